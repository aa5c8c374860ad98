import { resolve } from 'node:path';
import { SourceText } from '../../src/text/source-text.ts';
import { render } from '../../src/report/render.ts';

export const ROOT = resolve('/project');

/** A finding at the part of `marked` that stands between « and ». */
export function finding(marked, fields = {}) {
  const source = new SourceText(marked.replace(/[«»]/g, ''));
  const at = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  const { line: endLine, column: endColumn } = source.positionAt(at.end);
  return {
    code: 'B006',
    name: 'mutable-argument-default',
    severity: 'error',
    reason: 'introduced',
    message: 'one list is shared',
    help: 'default to `None`',
    path: 'shop/cart.py',
    identity: { statement: 'statement', site: 'site', scope: '' },
    ...source.positionAt(at.start),
    endLine,
    endColumn,
    at,
    source,
    ...fields,
  };
}

/** What a run with these findings prints. */
export function printed(format, findings, { options = {}, ...fields } = {}) {
  const result = {
    root: ROOT,
    findings,
    sources: new Map(findings.map(({ path, source }) => [path, source])),
    files: 1,
    hidden: 0,
    blocked: findings.some(({ severity }) => severity === 'error'),
    notices: [],
    failures: [],
    ...fields,
  };
  return render(result, { format, cwd: ROOT, ...options });
}

export const SHARED_LIST = finding('import os\n\ndef add(item, cart=«[]»):\n    pass\n', {
  fix: { title: 'Default to `None`', safe: false, edits: [] },
});

export const LOST_USE = finding('import «os»\n', {
  code: 'F401',
  name: 'unused-import',
  reason: 'caused',
  message: '`os` is never used',
  help: 'remove the import',
  path: 'shop/tax.py',
  cause: {
    message: 'its last use was on the line removed at 41',
    edit: { kind: 'removed', line: 41, text: 'print(os.sep)' },
  },
  fix: { title: 'Remove the import', safe: true, edits: [] },
});

export const SHADOWED = finding('def list(): pass\n\n\n\n«list» = 1\n', {
  code: 'A001',
  name: 'builtin-variable-shadowing',
  severity: 'warning',
  reason: 'touched',
  message: '`list` hides the builtin',
  help: 'rename it',
  path: 'shop/café 100%.py',
  related: [{ start: 4, end: 8, label: 'first defined here' }],
});
