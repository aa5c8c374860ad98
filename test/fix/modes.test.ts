import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { blob, BUG, LEGACY, MENDED, withStagedBug } from './support.ts';

test('staged: fixes the new finding on disk, leaves the index alone and says what to add', () => {
  const repository = withStagedBug();
  const index = repository.read('.git/index', null);
  const { status, stdout, stderr } = repository.footgun(['--fix']);
  assert.equal(status, 1);
  assert.match(stderr, /fixed 1 finding in 1 file \(1 F632\)[^]*`git add a\.py`/i);
  assert.doesNotMatch(stdout, /--fix/);
  assert.equal(repository.read('a.py'), LEGACY + MENDED);
  assert.deepEqual(repository.read('.git/index', null), index);

  const again = repository.footgun(['--fix']);
  assert.equal(again.status, 1);
  assert.match(again.stderr, /`git add a\.py`/);
  assert.doesNotMatch(again.stderr, /collides/);
  assert.equal(repository.stage().footgun().status, 0);
});

test('staged: carries the fix past unstaged edits, and leaves their findings', () => {
  const edited = (bug) => `import sys\n${LEGACY}${bug}\n\nflag = new(1) is 3\n`;
  const repository = withStagedBug().write({ 'a.py': edited(BUG) });
  assert.match(repository.footgun(['--fix']).stderr, /`git add -p a\.py`/);
  assert.equal(repository.read('a.py'), edited(MENDED));
});

test('staged: skips a fix that collides with an unstaged edit, and makes the others', () => {
  const working = `import json\n${LEGACY}${BUG.replace('200', '404')}`;
  const repository = withStagedBug()
    .stage({ 'a.py': `import json\n${LEGACY}${BUG}` })
    .write({ 'a.py': working });
  const { status, stderr } = repository.footgun(['--fix', '--stage']);
  assert.equal(status, 1);
  assert.match(stderr, /a\.py:14: skipped the fix for F632: it collides with unstaged edits/);
  assert.equal(repository.read('a.py'), working.replace('import json\n', ''));
  assert.equal(blob(repository, ':a.py'), LEGACY + BUG);
});

test('staged: keeps an import that only an unstaged line uses', () => {
  const working = 'import json\n\nx = 1\ny = json.dumps(x)\n';
  const repository = Repository.create().stage({ 'a.py': 'import json\n\nx = 1\n' }).write({ 'a.py': working });
  const { status, stderr } = repository.footgun(['--fix', '--stage']);
  assert.equal(status, 1);
  assert.match(stderr, /skipped the fix for F401/);
  assert.equal(repository.read('a.py'), working);
});

test('staged: a working file that is gone or half-typed is left, with a word', () => {
  const repository = withStagedBug().write({ 'a.py': `${LEGACY}${BUG}def (` });
  assert.match(repository.footgun(['--fix', '--stage']).stderr, /the working file does not parse/);
  assert.equal(repository.read('a.py'), `${LEGACY}${BUG}def (`);
  rmSync(join(repository.path, 'a.py'));
  const { status, stderr } = repository.footgun(['--fix', '--stage']);
  assert.equal(status, 1);
  assert.match(stderr, /a\.py: not fixed: it is not in the working tree/);
  assert.equal(blob(repository, ':a.py'), LEGACY + BUG);
});

test('a finding that the change caused on an untouched line is fixed', () => {
  const repository = Repository.create({ 'a.py': 'import os\nimport sys\n\nx = 1\nsys.exit()\n' });
  repository.write({ 'a.py': 'import os\nimport sys\n\nx = 1\n' });
  assert.equal(repository.footgun(['--worktree', '--fix']).status, 0);
  assert.equal(repository.read('a.py'), 'import os\n\nx = 1\n');
});

test('--worktree fixes new code and untracked files, from a subfolder too', () => {
  const repository = Repository.create({ 'a.py': LEGACY }).write({ 'a.py': LEGACY + BUG, 'sub/b.py': BUG });
  assert.equal(repository.footgun(['--worktree', '--fix'], { cwd: 'sub' }).status, 0);
  assert.deepEqual([repository.read('a.py'), repository.read('sub/b.py')], [LEGACY + MENDED, MENDED]);
});

test('--base fixes the working file, and blocks until that is committed', () => {
  const repository = withStagedBug().commit();
  const { status, stderr } = repository.footgun(['--base', 'HEAD~1', '--fix']);
  assert.equal(status, 1);
  assert.match(stderr, /commit them/);
  assert.equal(repository.read('a.py'), LEGACY + MENDED);
  assert.equal(repository.commit().footgun(['--base', 'HEAD~2']).status, 0);
});

test('whole files: reports what is left where it now is, and unsafe fixes wait to be asked for', () => {
  const folder = new Folder().write({ 'a.py': 'import os\ndef f(x):\n    return x == None\n' });
  assert.deepEqual(folder.check(['--fix', 'a.py']).brief, ['a.py:2 E711 existing']);
  folder.write({ 'footgun.toml': 'unsafe-fixes = true' });
  assert.equal(folder.footgun(['--fix', '--no-unsafe-fixes', 'a.py']).status, 1);
  assert.equal(folder.footgun(['--fix', '--exit-non-zero-on-fix', 'a.py']).status, 1);
  assert.equal(folder.read('a.py'), 'def f(x):\n    return x is None\n');
  assert.equal(folder.footgun(['--fix', '--exit-non-zero-on-fix', 'a.py']).status, 0);
});

test('each file is fixed by its own settings', () => {
  const folder = new Folder().write({ 'a.py': BUG, 'kept/a.py': BUG, 'kept/footgun.toml': 'unfixable = ["F6"]' });
  assert.deepEqual(folder.check(['--fix', '--all']).brief, ['kept/a.py:4 F632 existing']);
});

test('--diff writes nothing, and git applies its patch over unstaged edits', () => {
  const repository = withStagedBug()
    .stage({ 'sub dir/é.py': BUG })
    .write({ 'a.py': `# draft\n${LEGACY}${BUG}` });
  const { status, stdout } = repository.footgun(['--diff']);
  assert.equal(status, 1);
  assert.equal(repository.read('sub dir/é.py'), BUG);
  assert.equal(repository.run('git', ['apply'], { input: stdout }).status, 0);
  assert.deepEqual([repository.read('a.py'), repository.read('sub dir/é.py')], [`# draft\n${LEGACY}${MENDED}`, MENDED]);
  const after = repository.stage().footgun(['--diff']);
  assert.deepEqual([after.status, after.stdout], [0, '']);
});

test('--diff does not pass a finding that has no fix', () => {
  const { status, stdout, stderr } = new Folder().write({ 'a.py': 'missing\n' }).footgun(['--diff', 'a.py']);
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /1 finding would be left/);
});

test('--stage is refused where it has no meaning', () => {
  const repository = withStagedBug();
  for (const flags of [[], ['--diff'], ['--fix', '--all'], ['--fix', '--worktree']]) {
    const { status, stderr } = repository.footgun(['--stage', ...flags]);
    assert.equal(status, 2);
    assert.match(stderr, /--stage/);
  }
  assert.equal(repository.read('a.py'), LEGACY + BUG);
});
