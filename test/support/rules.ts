import assert from 'node:assert/strict';
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { Project } from '../../src/project/project.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';

/** The diagnostics of the given rules on one file. A syntax error that was not asked for, or a crash, fails the test. */
export async function lint(content, codes, { path = 'example.py', isWholeProject = false, ...options } = {}) {
  const rules = Object.fromEntries([codes].flat().map((code) => [code, 'error']));
  const settings = {
    rules: { E999: 'error', E902: 'error', ...rules },
    unfixable: [],
    builtins: [],
    requiredKeys: [],
    src: ['', 'src'],
    ...options,
  };
  const parser = await loadParser();
  const snapshot = memorySnapshot(new Map([[path, String(content)]]));
  const project = new Project({ snapshot, parser, src: settings.src, isPartial: !isWholeProject });
  const { analysis } = analyze({ path, content, settings, project }, parser);
  assert.deepEqual(analysis.crashes, []);
  assert.deepEqual(
    analysis.diagnostics.filter(({ code }) => !(code in rules)),
    [],
  );
  return analysis.diagnostics;
}

/** The lines on which the given rules fire. */
export async function linesOf(content, codes, options = {}) {
  return (await lint(content, codes, options)).map(({ line }) => line);
}

/** The text after one round of every fix that the rule offers, safe or not. Equal edits count once. */
export async function fixed(content, code, options = {}) {
  const edits = (await lint(content, code, options)).flatMap(({ fix }) => fix?.edits ?? []);
  const distinct = new Map(edits.map((edit) => [JSON.stringify([edit.start, edit.end, edit.text]), edit]));
  return [...distinct.values()]
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), content);
}
