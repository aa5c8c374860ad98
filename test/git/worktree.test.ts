import assert from 'node:assert/strict';
import { renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';
import { LEGACY, buggy, clean, moduleOf } from '../support/scenes.ts';

test('--worktree checks the disk: untracked files too, but not ignored ones or environments', () => {
  const repository = Repository.create({ 'a.py': LEGACY, 'gone.py': LEGACY, '.gitignore': 'build/\n' });
  repository.stage({ 'mended.py': buggy('m') }).write({
    'mended.py': clean('m'),
    'a.py': moduleOf(buggy('first'), LEGACY),
    'new/b.py': buggy('b'),
    'build/c.py': buggy('c'),
    'env/pyvenv.cfg': '',
    'env/lib/d.py': buggy('d'),
    'node_modules/e.py': buggy('e'),
  });
  rmSync(join(repository.path, 'gone.py'));
  assert.deepEqual(repository.check(['--worktree']).brief, ['a.py:1 B006 introduced', 'new/b.py:1 B006 introduced']);
});

test('a file that was saved without a change is not checked', () => {
  const repository = Repository.create({ 'a.py': LEGACY });
  utimesSync(join(repository.path, 'a.py'), 1, 1);
  const { summary, stderr } = repository.check(['--worktree', '--scope', 'files']);
  assert.equal(summary.files, 0);
  assert.match(stderr, /nothing was checked/);
});

test('a file that is moved or untracked without an edit keeps its old findings silent', () => {
  const repository = Repository.create({ 'a.py': LEGACY, 'b.py': buggy('b') });
  renameSync(join(repository.path, 'a.py'), join(repository.path, 'moved.py'));
  repository.git('rm', '-q', '--cached', 'b.py');
  assert.deepEqual(repository.check(['--worktree']).brief, []);
});

test('--worktree works before the first commit', () => {
  assert.deepEqual(
    Repository.create()
      .write({ 'a.py': buggy('a') })
      .check(['--worktree']).brief,
    ['a.py:1 B006 introduced'],
  );
});

test('--worktree checks a file with conflicts as it is on disk', () => {
  const repository = Repository.create({ 'a.py': moduleOf('SIZE = 1\n', LEGACY) });
  repository.git('checkout', '-q', '-b', 'side');
  repository.commit({ 'a.py': moduleOf('SIZE = 2\n', LEGACY) }).git('checkout', '-q', 'main');
  repository.commit({ 'a.py': moduleOf('SIZE = 3\n', LEGACY) }).run('git', ['merge', 'side']);
  assert.deepEqual(repository.check(['--worktree']).brief, ['a.py:1 E999 introduced']);
  repository.write({ 'a.py': moduleOf('SIZE = 4\n', LEGACY) });
  assert.deepEqual(repository.check(['--worktree']).summary, { files: 1, errors: 0, warnings: 0, hidden: 2 });
});
