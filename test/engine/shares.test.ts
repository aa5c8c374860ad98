import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Shares } from '../../src/engine/analysis/shares.ts';

test('each item is taken once, in whatever order the threads ask', () => {
  const sizes = fc.array(fc.nat(1000), { maxLength: 30 });
  fc.assert(
    fc.property(sizes, fc.infiniteStream(fc.nat(3)), (list, askers) => {
      const items = list.map((size, index) => ({ size, index }));
      const shares = new Shares(items, 4);
      const taken = items.map(() => shares.take(askers.next().value));
      assert.deepEqual(
        taken.toSorted((first, second) => first.index - second.index),
        items,
      );
      assert.equal(shares.take(0), undefined);
    }),
  );
});

test('a thread gets neighbours, and then the far end of another share', () => {
  const shares = new Shares(
    [...'abcdef'].map((name) => ({ name, size: 1 })),
    2,
  );
  assert.equal([1, 1, 1, 1, 0, 0].map((share) => shares.take(share).name).join(''), 'defcab');
});
