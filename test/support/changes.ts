import assert from 'node:assert/strict';
import { snapshotFiles } from '../../src/config/files.ts';
import { SettingsResolver } from '../../src/config/resolver.ts';
import { withAnalyzer } from '../../src/engine/analysis/analyzer.ts';
import { judgeChange } from '../../src/engine/check-change.ts';
import { conclude } from '../../src/engine/conclude.ts';
import { editsBetween } from '../../src/engine/changes/text-edits.ts';
import { languageOfFile } from '../../src/workspace/documents/document.ts';
import { memorySnapshot } from '../../src/workspace/snapshots/memory-snapshot.ts';

const root = process.cwd();

async function judge(before, edits, overrides, skipping) {
  const old = memorySnapshot(new Map(Object.entries(before)));
  const now = Object.entries({ ...before, ...edits }).filter(([, text]) => text !== null);
  const snapshot = memorySnapshot(new Map(now));
  const compared = Object.keys(edits).filter((path) => languageOfFile(path, edits[path] ?? before[path]));
  const found = editsBetween(old, snapshot, compared);
  const change = { snapshot, parents: [{ snapshot: old, edits: async () => found }] };
  const paths = found.flatMap(({ path }) => path ?? []);
  const settings = new SettingsResolver({ root, cwd: root, overrides, files: snapshotFiles(root, snapshot) });
  const evidence = await withAnalyzer({}, (analyzer) =>
    judgeChange({ settings, analyzer }, change, paths, () => true, skipping),
  );
  const result = conclude({ root, cwd: root, settings }, { ...evidence, notices: [], whenEmpty: 'no Python file' });
  assert.deepEqual(result.failures, []);
  return {
    ...result,
    brief: result.findings.map(({ path, line, code, reason }) => `${path}:${line} ${code} ${reason}`),
  };
}

/**
 * Runs the engine on a change in memory, with no git. `before` is `{ path: text }`, and `edits` the files that differ:
 * null deletes one. `overrides` are the command's flags. `brief` has one `path:line CODE reason` for each finding.
 * Skipping the code that the change cannot affect must give the same findings, and `skipping` is that result.
 */
export async function checkChange(before, edits, overrides = {}) {
  const whole = await judge(before, edits, overrides, 'nowhere');
  const skipping = await judge(before, edits, overrides, 'everywhere');
  assert.deepEqual(skipping.findings, whole.findings);
  return { ...whole, skipping };
}
