import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { LEGACY, assertRefused, buggy, clean, hooked, moduleOf, throughHook, withHook } from '../support/scenes.ts';

const MIDDLE = moduleOf(clean('one'), clean('two'));
const MERGED = moduleOf(buggy('ours'), MIDDLE, buggy('theirs'));

/** `main` and `side` have each added findings, and disagree about `version.py`. */
function diverged({ conflict = true } = {}) {
  const repository = hooked({ 'a.py': MIDDLE, 'version.py': 'VERSION = 1\n' });
  repository.git('checkout', '-q', '-b', 'side');
  repository.commit({ 'a.py': moduleOf(MIDDLE, buggy('theirs')), 'side.py': LEGACY, 'version.py': 'VERSION = 2\n' });
  repository.git('checkout', '-q', 'main');
  return repository.commit({
    'a.py': moduleOf(buggy('ours'), MIDDLE),
    'version.py': `VERSION = ${conflict ? 3 : 2}\n`,
  });
}

test('unresolved conflicts are refused, by name', () => {
  const repository = diverged();
  repository.run('git', ['merge', 'side']);
  assertRefused(repository.footgun(), /unresolved conflicts in version\.py/);
});

test('a merge is blamed only for what is new against every parent, and MERGE_HEAD survives', () => {
  const repository = diverged();
  repository.run('git', ['merge', 'side']);
  repository.stage({ 'version.py': 'VERSION = 4\n', 'a.py': moduleOf(MERGED, buggy('neither')) });
  assert.deepEqual(throughHook(repository), ['a.py:19 B006 introduced']);
  assert.deepEqual(repository.check(['--worktree']).brief, ['a.py:19 B006 introduced']);
  assert.ok(existsSync(join(repository.path, '.git', 'MERGE_HEAD')));

  assert.deepEqual(throughHook(repository.stage({ 'a.py': MERGED })), []);
  assert.equal(repository.git('rev-parse', 'HEAD^2'), repository.git('rev-parse', 'side'));
});

test('as the pre-merge-commit hook, it knows the other parent', () => {
  const repository = withHook(diverged({ conflict: false }), { name: 'pre-merge-commit' });
  assert.deepEqual(throughHook(repository, ['merge', 'side']), []);
});

test('a merge of three branches has three parents', () => {
  const repository = hooked({ 'a.py': '' });
  for (const name of ['left', 'right', 'main']) {
    repository.git('checkout', '-q', '-B', name, 'main');
    repository.commit({ [`${name}.py`]: buggy(name) });
  }
  repository.git('merge', '-q', '--no-commit', 'left', 'right');
  assert.deepEqual(throughHook(repository.stage({ 'a.py': buggy('a') })), ['a.py:1 B006 introduced']);
});

test('during a cherry-pick, only what the picked commit did not hold is blamed', () => {
  const repository = diverged();
  repository.run('git', ['cherry-pick', 'side']);
  const resolved = repository.stage({ 'version.py': 'VERSION = 4\n', 'new.py': buggy('new') });
  assert.deepEqual(throughHook(resolved), ['new.py:1 B006 introduced']);
});

test('during a rebase, the staged change is checked as usual', () => {
  const repository = diverged();
  repository.run('git', ['rebase', 'side']);
  assert.deepEqual(throughHook(repository.stage({ 'version.py': 'VERSION = 4\n' })), ['a.py:1 B006 introduced']);
});

test('--amend checks what is staged on top of the commit', () => {
  const repository = hooked({ 'a.py': '' }).commit({ 'a.py': LEGACY });
  const amend = ['commit', '--amend', '-m', 'Again'];
  assert.deepEqual(throughHook(repository.stage({ 'b.py': clean('b') }), amend), []);
  assert.deepEqual(throughHook(repository.stage({ 'c.py': buggy('c') }), amend), ['c.py:1 B006 introduced']);
});
