import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FOOTGUN, Folder, Repository } from '../support/repository.ts';
import { assertRefused, buggy } from '../support/scenes.ts';

const functions = (count) => Array.from({ length: count }, (_, n) => buggy(`f${n}`)).join('');
const heapOf = (megabytes) => ({ NODE_OPTIONS: `--max-old-space-size=${megabytes}` });

test('a report that its file has no room for is no result', () => {
  const folder = new Folder().write({ 'a.py': functions(100) });
  const limited = ['-c', 'ulimit -f 8; "$@" >report', 'sh', process.execPath, FOOTGUN, 'a.py', '--no-cache'];
  for (const format of ['text', 'sarif'])
    assertRefused(folder.run('sh', [...limited, '--output-format', format]), /could not write to standard output/);
  assert.notEqual(folder.read('report'), '');
});

test('a heap that runs out gives exit 2 with the cause', () => {
  const folder = new Folder().write({ 'a.py': `x = [${'[a, 1], '.repeat(150_000)}]\n` });
  const noCoreDump = ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, FOOTGUN, 'a.py', '--no-cache'];
  const { status, stderr } = folder.run('sh', noCoreDump, { env: heapOf(24) });
  assert.equal(status, 2);
  assert.match(stderr, /^footgun: .*memory/m);
});

test('a small heap that is enough changes nothing', () => {
  const repository = Repository.create().stage({ 'a.py': buggy('a') });
  const { status, brief } = repository.check([], { env: heapOf(64) });
  assert.deepEqual([status, brief], [1, ['a.py:1 B006 introduced']]);
});
