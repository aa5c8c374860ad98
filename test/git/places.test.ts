import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { LEGACY, buggy, hooked, moduleOf, spyOnGit, throughHook, withHook } from '../support/scenes.ts';

const FILES = { 'top.py': LEGACY, 'sub/inner.py': LEGACY };
const WORSE = moduleOf(LEGACY, buggy('more'));
const CHANGE = { 'top.py': WORSE, 'sub/inner.py': WORSE };
const BUGS = ['sub/inner.py:21 B006 introduced', 'top.py:21 B006 introduced'];
const COMMIT_ALL = ['commit', '-a', '-m', 'All'];

test('from a subfolder, pipelines get paths from the root and people get them from where they are', () => {
  const repository = Repository.create(FILES).stage(CHANGE);
  const printed = (format) => repository.footgun(['--output-format', format], { cwd: 'sub' }).stdout;
  assert.deepEqual(repository.check([], { cwd: 'sub' }).brief, BUGS);
  assert.match(printed('github'), /file=sub\/inner\.py,[^]*file=top\.py,/);
  assert.match(printed('concise'), /^inner\.py:21:.*\n\.\.\/top\.py:21:/);
  assert.deepEqual(repository.check(['--staged', '.'], { cwd: 'sub' }).brief, [BUGS[0]]);
});

for (const before of ['', 'cd sub']) {
  const hook = before ? 'a hook that changes folder' : 'the hook';

  test(`${hook} works in the main working tree`, () => {
    const repository = withHook(Repository.create(FILES), { before }).write(CHANGE);
    assert.deepEqual(throughHook(repository, COMMIT_ALL), BUGS);
    assert.deepEqual(throughHook(repository.stage(), undefined, { cwd: 'sub' }), BUGS);
  });

  test(`${hook} works in a linked worktree`, () => {
    const linked = new Repository();
    withHook(Repository.create(FILES), { before }).git('worktree', 'add', '-q', '-b', 'other', linked.path);
    assert.deepEqual(throughHook(linked.write(CHANGE), COMMIT_ALL), BUGS);
    assert.deepEqual(throughHook(linked.stage()), BUGS);
  });

  test(`${hook} works inside a submodule`, () => {
    const outer = Repository.create({ 'outer.py': '' });
    outer.git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', Repository.create(FILES).path, 'lib');
    const inner = new Repository(join(outer.path, 'lib'));
    inner.git('config', 'core.hooksPath', join(withHook(outer, { before }).path, '.git', 'hooks'));
    assert.deepEqual(throughHook(inner.stage(CHANGE)), BUGS);
  });
}

test('a git folder that is kept apart from its working tree works', () => {
  const repository = hooked(FILES);
  const files = new Folder().write(CHANGE);
  const location = [`--git-dir=${repository.path}/.git`, `--work-tree=${files.path}`];
  assert.deepEqual(throughHook(repository, ['-C', files.path, ...location, ...COMMIT_ALL]), BUGS);
});

test('a sparse checkout works, also for files that are not on disk', () => {
  const repository = hooked({ ...FILES, 'far/away.py': LEGACY }).commit({ 'far/away.py': WORSE });
  repository.git('sparse-checkout', 'set', '--sparse-index', 'sub');
  assert.ok(!existsSync(join(repository.path, 'far')));
  assert.deepEqual(throughHook(repository.stage(CHANGE)), BUGS);
  assert.deepEqual(repository.check(['--base', 'HEAD~']).brief, ['far/away.py:21 B006 introduced']);
  assert.deepEqual(repository.check(['--base', 'HEAD~', '--worktree']).brief, [
    'far/away.py:21 B006 introduced',
    ...BUGS,
  ]);
  repository.git('reset', '-q', '--soft', 'HEAD~');
  assert.deepEqual(throughHook(repository), ['far/away.py:21 B006 introduced', ...BUGS]);
});

test('a SHA-256 repository works, from its first commit on', () => {
  const repository = hooked(undefined, ['--object-format=sha256']);
  assert.deepEqual(throughHook(repository.stage({ 'top.py': buggy('a') })), ['top.py:1 B006 introduced']);
  assert.deepEqual(throughHook(repository.commit(FILES).stage(CHANGE)), BUGS);
  assert.deepEqual(repository.commit().check(['--base', 'HEAD~']).brief, BUGS);
});

test('unusual file names work in every mode', () => {
  const names = [
    'a b.py',
    'say "hi".py',
    "it's.py",
    'tab\t.py',
    'line\nbreak.py',
    'café.py',
    '*.py',
    '-n.py',
    ':(top).py',
    'back\\slash.py',
    'b/a b/c.py',
  ].sort();
  const all = (content) => Object.fromEntries(names.map((name) => [name, content]));
  const repository = hooked(all(LEGACY)).stage(all(WORSE));
  const expected = names.map((name) => `${name}:21 B006 introduced`);
  assert.deepEqual(throughHook(repository), expected);
  assert.deepEqual(repository.check(['--worktree']).brief, expected);
  assert.deepEqual(repository.check(['--staged', '--', '*.py', '-n.py']).brief, [
    '*.py:21 B006 introduced',
    '-n.py:21 B006 introduced',
  ]);
  assert.deepEqual(repository.commit().check(['--base', 'HEAD~']).brief, expected);
  assert.equal(repository.check(['--all']).summary.files, names.length);
});

test('a name that is not UTF-8 works', { skip: process.platform !== 'linux' }, () => {
  const repository = hooked();
  const path = Buffer.concat([Buffer.from(repository.path), Buffer.from('/caf\xe9.py', 'latin1')]);
  writeFileSync(path, LEGACY);
  repository.commit();
  writeFileSync(path, WORSE);
  assert.deepEqual(repository.check(['--worktree']).brief, ['caf\udce9.py:21 B006 introduced']);
  assert.deepEqual(throughHook(repository.stage()), ['caf\udce9.py:21 B006 introduced']);
  assert.equal(repository.check(['--all']).findings.length, 3);
});

test('5,000 changed files take as many git processes as two, and no long command line', () => {
  function commandsFor(count) {
    const files = (content) =>
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`package${n % 50}/module${n}.py`, content(n)]));
    const repository = Repository.create(files((n) => `SIZE = ${n}\n`));
    repository.stage({ ...files((n) => `SIZE = -${n}\n`), 'package1/module1.py': buggy('one') });
    const spy = spyOnGit();
    const { brief, summary } = repository.check([], { env: spy.env });
    assert.deepEqual([brief, summary.files], [['package1/module1.py:1 B006 introduced'], count]);
    return spy.commands();
  }
  const many = commandsFor(5000);
  assert.equal(many.length, commandsFor(2).length);
  assert.ok(many.every((command) => command.length < 1000));
});
