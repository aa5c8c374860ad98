// One legacy project, and the commits that every way of running the hook must block or pass.
import assert from 'node:assert/strict';
import { Repository } from './repository.ts';

export const LEGACY = 'def old(items=[]):\n    items.append(1)\n    return items\n';
export const BUGGY = `${LEGACY}\n\ndef new(seen={}):\n    seen[1] = 2\n    return seen\n`;
export const CLEAN = `${LEGACY}\n\ndef new(seen):\n    return seen\n`;

export function legacyRepository(files = {}) {
  return Repository.create({ 'app.py': LEGACY, '.gitignore': 'node_modules\n', ...files });
}

/** Runs a real `git commit -a`, hooks and all. */
export function tryCommit(repository, files, options = {}) {
  const head = repository.git('rev-parse', 'HEAD');
  const { status, stdout, stderr } = repository.write(files).run('git', ['commit', '-am', 'Change'], options);
  const committed = repository.git('rev-parse', 'HEAD') !== head;
  assert.equal(committed, status === 0);
  return { committed, output: stdout + stderr };
}

export function assertNewBugOnly(output) {
  assert.match(output, /B006/);
  assert.match(output, /app\.py:6\b/);
  assert.doesNotMatch(output, /app\.py:1\b/);
}

/** A commit with a new bug is blocked for that bug alone, and a clean one to the same legacy file passes. */
export function assertGuarded(repository, options = {}) {
  const buggy = tryCommit(repository, { 'app.py': BUGGY }, options);
  assert.equal(buggy.committed, false, buggy.output);
  assertNewBugOnly(buggy.output);
  const clean = tryCommit(repository, { 'app.py': CLEAN }, options);
  assert.equal(clean.committed, true, clean.output);
}

/** The result of a command that must succeed. */
export function succeeded(result) {
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result;
}
