import assert from 'node:assert/strict';
import { chmodSync, copyFileSync, readFileSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';
import { LEGACY, assertRefused, buggy, clean, hooked, moduleOf, throughHook } from '../support/scenes.ts';

const WITH_BUG = moduleOf(clean('one'), buggy('two'));
const BUG = ['a.py:5 B006 introduced'];

test('a staged bug that is mended only on disk blocks, at its staged line', () => {
  const repository = hooked({ 'a.py': clean('one') }).stage({ 'a.py': WITH_BUG });
  repository.write({ 'a.py': `# Mended\n\n\n${clean('one')}` });
  assert.deepEqual(throughHook(repository), BUG);
});

test('a bug that is only on disk passes', () => {
  const repository = hooked({ 'a.py': '' }).stage({ 'a.py': clean('one') });
  assert.deepEqual(throughHook(repository.write({ 'a.py': WITH_BUG })), []);
});

test('git commit -a checks what it is about to add', () => {
  const repository = hooked({ 'a.py': clean('one') }).write({ 'a.py': WITH_BUG });
  assert.deepEqual(throughHook(repository, ['commit', '-a', '-m', 'All']), BUG);
});

test('git commit PATH checks that path, and not the rest of the index', () => {
  const repository = hooked({ 'a.py': clean('one'), 'b.py': '' }).stage({ 'a.py': WITH_BUG });
  assert.deepEqual(throughHook(repository.write({ 'b.py': clean('b') }), ['commit', '-m', 'One', 'b.py']), []);
  assert.deepEqual(throughHook(repository.write({ 'b.py': buggy('b') }), ['commit', '-m', 'One', 'b.py']), [
    'b.py:1 B006 introduced',
  ]);
});

for (const kind of ['relative', 'absolute']) {
  test(`GIT_INDEX_FILE is obeyed when it is ${kind}`, () => {
    const repository = hooked({ 'a.py': clean('one'), 'sub/keep.txt': '' });
    const index = join(repository.path, '.git', 'other');
    copyFileSync(join(repository.path, '.git', 'index'), index);
    const env = { GIT_INDEX_FILE: kind === 'absolute' ? index : '.git/other' };
    repository.write({ 'a.py': WITH_BUG }).run('git', ['add', 'a.py'], { env });
    assert.deepEqual(throughHook(repository, undefined, { env }), BUG);
    assert.deepEqual(repository.check([], { env, cwd: 'sub' }).brief, BUG);
    assert.deepEqual(repository.check().brief, []);
  });
}

test('a GIT_INDEX_FILE that does not exist is refused', () => {
  const repository = Repository.create({ 'a.py': '' });
  assertRefused(repository.footgun([], { env: { GIT_INDEX_FILE: '.git/none' } }), /GIT_INDEX_FILE/);
});

test('everything in the first commit is new', () => {
  assert.deepEqual(throughHook(hooked().stage({ 'a.py': WITH_BUG })), BUG);
  assert.deepEqual(throughHook(hooked().stage({ 'a.py': clean('one') })), []);
});

test('everything on an orphan branch is new', () => {
  const repository = hooked({ 'a.py': WITH_BUG });
  repository.git('checkout', '-q', '--orphan', 'fresh');
  assert.deepEqual(throughHook(repository), BUG);
});

test('git add -N, a deletion, a change of mode and an empty file pass', () => {
  const repository = hooked({ 'gone.py': LEGACY, 'mode.py': LEGACY });
  chmodSync(join(repository.path, 'mode.py'), 0o755);
  repository.git('rm', '-q', 'gone.py');
  repository.stage({ 'empty.py': '' }).write({ 'later.py': WITH_BUG }).git('add', '-N', 'later.py');
  assert.equal(repository.check().summary.files, 1);
  assert.deepEqual(throughHook(repository), []);
});

test('a submodule bump, and a symbolic link named x.py, pass', () => {
  const repository = hooked({ 'a.py': LEGACY });
  repository.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},lib.py`);
  repository.git('commit', '-q', '--no-verify', '-m', 'Add a submodule');
  repository.git('update-index', '--cacheinfo', `160000,${'2'.repeat(40)},lib.py`);
  symlinkSync('a.py', join(repository.path, 'x.py'));
  symlinkSync('not ( python', join(repository.path, 'y.py'));
  repository.git('add', 'x.py', 'y.py');
  assert.deepEqual(throughHook(repository), []);
});

test('a file that takes the place of a symbolic link is new', () => {
  const repository = hooked();
  symlinkSync('elsewhere', join(repository.path, 'a.py'));
  repository.commit().git('rm', '-q', 'a.py');
  assert.deepEqual(throughHook(repository.stage({ 'a.py': WITH_BUG })), BUG);
});

test('Python is known by its extension in any case, or by its shebang', () => {
  const script = `#!/usr/bin/env python3\n${buggy('run')}`;
  const files = { 'A.PY': buggy('a'), 'b.pyw': buggy('b'), tool: script, 'tool.sh': script, plain: buggy('c') };
  assert.deepEqual(throughHook(hooked().stage(files)), [
    'A.PY:1 B006 introduced',
    'b.pyw:1 B006 introduced',
    'tool:2 B006 introduced',
  ]);
});

test('no mode writes to the working tree or the git folder', () => {
  const repository = Repository.create({ 'a.py': LEGACY, 'stale.py': LEGACY }).commit({ 'b.py': buggy('b') });
  repository.stage({ 'a.py': LEGACY + buggy('a') }).write({ 'new.py': buggy('c') });
  utimesSync(join(repository.path, 'stale.py'), 1, 1);
  const state = () =>
    readdirSync(repository.path, { recursive: true }).map((name) => {
      const stats = statSync(join(repository.path, name));
      return [name, stats.mtimeMs, stats.isFile() && readFileSync(join(repository.path, name), 'hex')];
    });
  const before = state();
  for (const args of [[], ['--base', 'HEAD~'], ['--worktree'], ['--all']])
    assert.equal(repository.check(args).status, 1);
  assert.deepEqual(state(), before);
});

test('a locked index does not stop a check', () => {
  const repository = Repository.create({ 'a.py': clean('one') })
    .stage({ 'a.py': WITH_BUG })
    .write({ '.git/index.lock': '' });
  assert.deepEqual(repository.check().brief, BUG);
  assert.deepEqual(repository.check(['--worktree']).brief, BUG);
});
