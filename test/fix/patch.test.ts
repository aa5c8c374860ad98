import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { diffLines } from '../../src/text/line-diff.ts';
import { patchFor } from '../../src/fix/patch.ts';
import { Repository } from '../support/repository.ts';

const line = fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', '-- a/x\n', 'caf\xe9\n', 'lone\r', 'open');
const lines = fc.array(line, { maxLength: 30, size: 'max' });

function replay(old, now) {
  const result = [...old];
  for (const { oldStart, oldEnd, newStart, newEnd } of diffLines(old, now).toReversed()) {
    result.splice(oldStart, oldEnd - oldStart, ...now.slice(newStart, newEnd));
  }
  return result;
}

test('the changes turn the old lines into the new', () => {
  fc.assert(
    fc.property(lines, lines, (old, now) => assert.deepEqual(replay(old, now), now)),
    { seed: 1, numRuns: 500 },
  );
});

test('thousands of rewritten lines stay separate changes', () => {
  const old = Array.from({ length: 20000 }, (_, index) => (index % 2 ? `x${index} == None` : ''));
  const now = old.map((text) => text.replace('==', 'is'));
  assert.equal(diffLines(old, now).length, 10000);
});

test('git applies the patch, whatever the bytes and the name', () => {
  const names = ['a.py', 'with space.py', 'café.py', '-dash.py'];
  if (process.platform !== 'win32') names.push('quo"te\\\t\n.py');
  const files = fc
    .sample(fc.tuple(lines, lines), { seed: 2, numRuns: 200 })
    .map((sides) => sides.map((side) => Buffer.from(side.join(''), 'latin1')))
    .filter(([before, after]) => !before.equals(after))
    .map(([before, after], index) => ({ path: `${index}/${names[index % names.length]}`, before, after }));
  const repository = Repository.create().write(Object.fromEntries(files.map(({ path, before }) => [path, before])));
  const input = Buffer.concat(files.map(({ path, before, after }) => patchFor(path, before, after)));
  const { status, stderr } = repository.run('git', ['apply'], { input });
  assert.equal(status, 0, stderr);
  for (const { path, after } of files) assert.deepEqual(repository.read(path, null), after);
});
