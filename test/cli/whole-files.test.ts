import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { buggy } from '../support/scenes.ts';

const withBugs = (...names) => Object.fromEntries(names.map((name) => [name, buggy('a')]));
const reported = (folder, args, options) => folder.check(args, options).findings.map(({ path }) => path);

const repository = Repository.create({
  ...withBugs('a.py', 'sub/b.py', 'kept_pb2.py', 'vendor/v.py'),
  'notes.txt': '(',
});
repository.write({
  ...withBugs(
    'new/c.py',
    'new/c_pb2.py',
    'build/d.py',
    'build/deep/e.py',
    'env/lib/f.py',
    'node_modules/g.py',
    'nested/h.py',
  ),
  'env/pyvenv.cfg': '',
  '.gitignore': 'build/\n*_pb2.py\n',
  'footgun.toml': 'extend-exclude = ["vendor"]\n',
});
repository.git('init', '-q', 'nested');
symlinkSync('a.py', join(repository.path, 'link.py'));
symlinkSync('.', join(repository.path, 'loop'));

test('a walk skips what git ignores, environments, links, submodules and what the settings exclude', () => {
  assert.deepEqual(reported(repository, ['--all']), ['a.py', 'kept_pb2.py', 'new/c.py', 'sub/b.py']);
});

test('a walk starts from the current folder', () => {
  assert.deepEqual(reported(repository, ['--all'], { cwd: 'new' }), ['new/c.py']);
});

test('what is named is checked all the same, and once', () => {
  const named = ['build', 'env/lib/f.py', 'link.py', 'a.py', 'nested', 'vendor/v.py'];
  assert.deepEqual(reported(repository, named), [
    'a.py',
    'build/d.py',
    'build/deep/e.py',
    'env/lib/f.py',
    'nested/h.py',
    'vendor/v.py',
  ]);
});

test('--all applies exclude to named files, as a hook manager needs', () => {
  const { status, stderr } = repository.check(['--all', 'vendor/v.py']);
  assert.equal(status, 0);
  assert.match(stderr, /nothing was checked: the settings exclude/);
});

test('a named file that is not Python is skipped with a word', () => {
  assert.match(repository.check(['notes.txt', 'a.py']).stderr, /notes\.txt was skipped/);
});

test('outside git, each repository below has its own ignore rules', () => {
  const folder = new Folder().write({
    ...withBugs('a.py', 'project/b.py', 'project/c.py'),
    'project/.gitignore': 'c.py\n',
  });
  folder.run('git', ['init', '-q', 'project']);
  assert.deepEqual(reported(folder, ['.']), ['a.py', 'project/b.py']);
});

test('each file has the settings nearest to it', () => {
  const folder = new Folder().write({ ...withBugs('a/x.py', 'b/x.py'), 'b/footgun.toml': 'ignore = ["B006"]\n' });
  assert.deepEqual(reported(folder, ['--all']), ['a/x.py']);
});
