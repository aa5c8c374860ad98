import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WITHIN_LIMITS } from '../../bench/syntax/shapes.ts';
import { MAX_BRACKET_DEPTH, MAX_CHAIN_LENGTH, MAX_INDENT_DEPTH } from '../../src/python/syntax/limits.ts';
import { check } from '../support/analysis.ts';
import { Repository } from '../support/repository.ts';

const brackets = (depth) => `x = ${'['.repeat(depth)}missing${']'.repeat(depth)}\n`;
const blocks = (depth) =>
  Array.from({ length: depth + 1 }, (_, level) => ' '.repeat(level) + (level < depth ? 'if 1:\n' : 'missing\n')).join(
    '',
  );

test('brackets and blocks nest as deep as CPython lets them, and no deeper', async () => {
  for (const [nest, limit] of [
    [brackets, MAX_BRACKET_DEPTH],
    [blocks, MAX_INDENT_DEPTH],
  ]) {
    const codes = async (depth) => (await check(nest(depth), 'E9,F821')).diagnostics.map(({ code }) => code);
    assert.deepEqual([await codes(limit), await codes(limit + 1)], [['F821'], ['E902']]);
  }
});

test('the limit on chains counts through brackets, but not along a list', async () => {
  const half = '+1'.repeat(MAX_CHAIN_LENGTH / 2);
  assert.deepEqual((await check(`x = (0, 1${half}, 0)${half}\n`, 'E9')).brief, ['1 E902']);
  assert.deepEqual((await check(`x = [${'-1,'.repeat(MAX_CHAIN_LENGTH + 1)}]\n`, 'E9')).brief, []);
});

test('a commit of long chains is checked in full, beside a file past a limit', () => {
  const chains = ['operands', 'chained calls', 'elifs'].map((name) => [
    `${name}.py`,
    `${WITHIN_LIMITS[name].source(8000)}missing\n`,
  ]);
  const repository = Repository.create().stage({ ...Object.fromEntries(chains), 'deep.py': brackets(100_000) });
  const found = repository.check(['--select', 'F821']).findings.map(({ path, code }) => `${path} ${code}`);
  assert.deepEqual(found, ['chained calls.py F821', 'deep.py E902', 'elifs.py F821', 'operands.py F821']);
});
