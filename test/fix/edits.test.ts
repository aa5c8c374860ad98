import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compatible, overlapTest, Rewrite } from '../../src/fix/edits.ts';

const TEXT = 'abcdefghijklmnopqrst';
const fix = (...edits) => ({ title: '', safe: true, edits: edits.map(([start, end, text]) => ({ start, end, text })) });
const choose = (fixes) => compatible(fixes, (each) => each, TEXT.length);
const apply = (...fixes) => new Rewrite(TEXT, choose(fixes)).text.slice(0, 6);

test('neighbouring replacements go together, and overlapping ones wait', () => {
  assert.equal(apply(fix([0, 2, 'X']), fix([2, 3, 'Y']), fix([1, 4, 'Z'])), 'XYdefg');
});

test('a fix is applied whole or not at all', () => {
  assert.equal(apply(fix([3, 4, 'X']), fix([0, 1, 'Y'], [3, 5, 'Z'])), 'abcXef');
});

test('an edit that two fixes share is made once', () => {
  assert.equal(apply(fix([0, 0, '+'], [2, 3, 'X']), fix([0, 0, '+'], [4, 5, 'Y'])), '+abXdY');
});

test('an insertion waits for an edit that it touches', () => {
  assert.equal(apply(fix([1, 1, 'X']), fix([1, 1, 'Y']), fix([1, 2, '']), fix([0, 1, ''])), 'aXbcde');
});

test('an edit collides with kept text that it enters, not with text beside it', () => {
  const collides = overlapTest([
    { start: 2, end: 4 },
    { start: 8, end: 8 },
  ]);
  const spans = ['0-2', '2-2', '4-4', '4-8', '8-8', '8-9', '1-3', '3-3', '3-6', '7-9'];
  const colliding = spans.filter((span) => collides({ start: Number(span[0]), end: Number(span[2]) }));
  assert.deepEqual(colliding, ['1-3', '3-3', '3-6', '7-9']);
});

test('every character outside the edits survives, at the offset that `moved` gives', () => {
  const edit = fc.tuple(fc.nat(17), fc.nat(3), fc.constantFrom('', '1', '23'));
  const property = fc.property(fc.array(edit), (edits) => {
    const fixes = choose(edits.map(([start, length, text]) => fix([start, start + length, text])));
    const rewrite = new Rewrite(TEXT, fixes);
    const kept = [...TEXT].filter((_, at) => !fixes.some(({ edits: [{ start, end }] }) => start <= at && at < end));
    assert.equal(rewrite.text.replace(/\d/g, ''), kept.join(''));
    for (const letter of kept) assert.equal(rewrite.text[rewrite.moved(TEXT.indexOf(letter))], letter);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
