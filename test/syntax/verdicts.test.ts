// In valid.txt a line `--- [VERSION]` starts a file that Python 3.13, or that version, compiles.
// In invalid.txt a line `--- LINE WORDS` starts a file that no Python compiles, with the line and words of its finding.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { ask } from '../../bench/syntax/cpython.ts';
import { treeDifference } from '../../bench/syntax/tree.ts';
import { check, parser } from '../support/analysis.ts';
import { PYTHON, needsPython } from '../support/python.ts';

function casesOf(name) {
  const text = readFileSync(new URL(name, import.meta.url), 'utf8');
  return [...text.matchAll(/^--- ?(.*)\n((?:(?!---).*\n)*)/gm)].map(([, heading, source]) => ({ heading, source }));
}

const ITEMS = 'a, *b.c, -1, '.repeat(50);
const LONG_TUPLES = [
  'x = y = ITEMS 1',
  'ITEMS',
  'x += ITEMS',
  'x: T = ITEMS lambda a, b: c',
  'def f(): return ITEMS',
  'def f(): yield ITEMS',
].map((form) => ({ source: `${form.replace('ITEMS', ITEMS)}\n` }));
const VALID = [...casesOf('valid.txt'), ...LONG_TUPLES, { source: `${'a, '.repeat(150)} = ${ITEMS}\n` }];
const INVALID = casesOf('invalid.txt');
const NEWLINES = ['\n', '\r\n', '\r'];

for (const { source } of VALID) {
  test(`accepts ${JSON.stringify(source.slice(0, 50))}`, async () => {
    for (const newline of NEWLINES) {
      const { diagnostics, status, crashes } = await check(source.replaceAll('\n', newline), 'E999');
      assert.deepEqual({ diagnostics, status, crashes }, { diagnostics: [], status: 'checked', crashes: [] });
    }
  });
}

for (const { heading, source } of INVALID) {
  const [, line, words] = /(\d+) (.*)/.exec(heading);
  test(`refuses ${JSON.stringify(source.slice(0, 50))}`, async () => {
    for (const newline of NEWLINES) {
      const { brief, diagnostics } = await check(source.replaceAll('\n', newline), 'E999');
      assert.deepEqual(brief, [`${line} E999`]);
      const said = `${diagnostics[0].message}. ${diagnostics[0].help}`;
      assert.ok(said.includes(words), said);
    }
  });
}

test('CPython refuses each invalid file', needsPython(), () => {
  const answers = ask(
    PYTHON,
    INVALID.map(({ source }) => Buffer.from(source)),
  );
  assert.deepEqual(
    INVALID.filter((_, index) => !answers[index].error),
    [],
  );
});

test('each valid file has the tree that CPython gives it', needsPython(10), () => {
  const sources = VALID.map(({ source }) => source);
  const answers = ask(
    PYTHON,
    sources.map((source) => Buffer.from(source)),
    true,
  );
  const compared = sources.flatMap((source, index) => (answers[index].nodes ? [[source, answers[index].nodes]] : []));
  for (const [source, nodes] of compared)
    assert.equal(treeDifference(source, parser.parse(source).nodes, nodes), undefined);
  assert.ok(compared.length > VALID.length / 2);
});

test('a file that does not parse gets one finding, and the rules that read text', async () => {
  const { brief, status } = await check('import os\nprint "a"\nprint missing\n# \u202E\n', 'ALL');
  assert.deepEqual({ brief, status }, { brief: ['2 E999', '4 PLE2502'], status: 'unparsable' });
});

test('a file that parses but does not compile is checked in full', async () => {
  assert.deepEqual((await check('import os\nawait missing\n', 'E999,F')).brief, ['1 F401', '2 E999', '2 F821']);
});
