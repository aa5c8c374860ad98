import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, renameSync, statSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { replaceFile } from '../../src/fix/disk.ts';
import { ENV, Folder, FOOTGUN, Repository } from '../support/repository.ts';
import { blob, BUG, MENDED } from './support.ts';

const POSIX = { skip: process.platform === 'win32' };
const NAMES = Array.from({ length: 150 }, (_, index) => `m${index}.py`).sort();
const MANY = Object.fromEntries(NAMES.map((name) => [name, BUG]));

function start(folder, args) {
  return spawn(process.execPath, [FOOTGUN, ...args], { cwd: folder.path, env: ENV, stdio: 'ignore' });
}

test('a write that fails leaves the file whole, fixes the others and exits with 2', POSIX, () => {
  const large = BUG + '# filler\n'.repeat(5000);
  const folder = new Folder().write({ 'a.py': large, 'b.py': BUG });
  const limited = ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, FOOTGUN, '--fix', '--all'];
  const { status, stderr } = folder.run('sh', limited);
  assert.equal(status, 2);
  assert.match(stderr, /could not fix a\.py: EFBIG/i);
  assert.deepEqual([folder.read('a.py'), folder.read('b.py')], [large, MENDED]);
  assert.deepEqual(readdirSync(folder.path), ['a.py', 'b.py']);
});

for (const signal of ['SIGINT', 'SIGKILL']) {
  test(`after ${signal} each file is wholly old or wholly fixed, and the next run finishes`, POSIX, async () => {
    const folder = new Folder().write(MANY);
    const child = start(folder, ['--fix', '--all']);
    const watcher = watch(folder.path).once('change', () => child.kill(signal));
    const [status] = await once(child, 'exit');
    watcher.close();
    const contents = NAMES.map((name) => folder.read(name));
    assert.ok(contents.every((text) => text === BUG || text === MENDED));
    assert.ok(status !== 0 || !contents.includes(BUG));
    if (signal === 'SIGINT') assert.deepEqual(readdirSync(folder.path), NAMES);
    assert.equal(folder.footgun(['--fix', '--all']).status, 0);
    assert.deepEqual(readdirSync(folder.path), NAMES);
  });
}

test('two runs at once lose nothing, and neither passes unfinished work', async () => {
  const repository = Repository.create().stage(MANY);
  const runs = [1, 2].map(async () => {
    const [status] = await once(start(repository, ['--fix', '--stage']), 'exit');
    if (status === 0) assert.equal(blob(repository, `:${NAMES.at(-1)}`), MENDED);
    return status;
  });
  assert.ok((await Promise.all(runs)).includes(0));
  assert.deepEqual(new Set(NAMES.map((name) => repository.read(name))), new Set([MENDED]));
  assert.equal(repository.git('status', '--porcelain'), NAMES.map((name) => `A  ${name}`).join('\n'));
});

test('a file that was saved in the meantime is not overwritten', () => {
  const folder = new Folder().write({ 'a.py': 'saved' });
  assert.throws(() => replaceFile(folder.path, 'a.py', Buffer.from('read'), Buffer.from('fixed')), /it changed/);
  assert.equal(folder.read('a.py'), 'saved');
  assert.deepEqual(readdirSync(folder.path), ['a.py']);
});

test('the mode is kept, and a read-only file is a failure', POSIX, () => {
  const folder = new Folder().write({ 'a.py': BUG, 'b.py': BUG });
  chmodSync(join(folder.path, 'a.py'), 0o444);
  chmodSync(join(folder.path, 'b.py'), 0o751);
  const { status, stderr } = folder.footgun(['--fix', '--all']);
  assert.equal(status, 2);
  assert.match(stderr, /a\.py: it is read-only/);
  assert.deepEqual([folder.read('a.py'), folder.read('b.py')], [BUG, MENDED]);
  assert.equal(statSync(join(folder.path, 'b.py')).mode & 0o777, 0o751);
});

test('nothing is written through a link that leads out of the repository', POSIX, () => {
  const outside = new Folder();
  const repository = Repository.create().stage({ 'a.py': BUG, 'sub/b.py': BUG });
  for (const name of ['a.py', 'sub']) {
    renameSync(join(repository.path, name), join(outside.path, name));
    symlinkSync(join(outside.path, name), join(repository.path, name));
  }
  const { status, stderr } = repository.footgun(['--fix', '--stage']);
  assert.equal(status, 1);
  assert.match(stderr, /a\.py: not fixed: it is a symbolic link[^]*b\.py: not fixed: its path leads out/);
  for (const args of [['--all'], ['--worktree'], ['a.py'], ['sub'], ['sub/b.py']]) {
    repository.footgun(['--fix', ...args]);
    assert.deepEqual([outside.read('a.py'), outside.read('sub/b.py')], [BUG, BUG], args[0]);
  }
});

test('a file outside the repository is fixed when it is named directly', () => {
  const outside = new Folder().write({ 'a.py': BUG, 'sub/b.py': BUG });
  const paths = [join(outside.path, 'a.py'), join(outside.path, 'sub')];
  assert.equal(Repository.create().footgun(['--fix', ...paths]).status, 0);
  assert.deepEqual([outside.read('a.py'), outside.read('sub/b.py')], [MENDED, MENDED]);
});
