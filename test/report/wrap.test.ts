import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wrap } from '../../src/report/wrap.ts';

test('wide characters count twice, and colours not at all', () => {
  assert.deepEqual(wrap('漢字漢字 ab cd', 10), ['漢字漢字', 'ab cd']);
  assert.deepEqual(wrap('\x1b[1mab\x1b[0m cd', 5), ['\x1b[1mab\x1b[0m cd']);
});

test('a long word and short code stay whole', () => {
  assert.deepEqual(wrap('see shop/prices/tables.py now', 10, '  '), ['see', '  shop/prices/tables.py', '  now']);
  assert.deepEqual(wrap(`${'a'.repeat(30)} \`--scope files\``, 40), ['a'.repeat(30), '`--scope files`']);
});

test('no line starts with what a runner takes for a command', () => {
  assert.deepEqual(wrap('one two ::error::x', 8), ['one', 'two ::error::x']);
});
