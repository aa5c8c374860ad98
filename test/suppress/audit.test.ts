import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Rewrite } from '../../src/fix/edits.ts';
import { suppressionEdit } from '../../src/suppress/edit.ts';
import { check, parser } from '../support/analysis.ts';

const NEEDED = [
  'import readline  # noqa: F401 Enables line editing',
  'import readline  # noqa',
  'x = 1  # noqa: E501, WPS100',
  'x = 1  # noqa: F401, RUF100',
  'x = 1  # ruff: ignore[F401]',
  'import os; os.sep  # noqa: FG502',
  'x = lambda: 1  # noqa: E731',
  '# flake8: noqa\nx = 1  # noqa: F401',
  'x = = 1  # noqa: F401, E999',
];

for (const text of NEEDED) {
  test(`RUF100 leaves ${text}`, async () => assert.deepEqual((await check(text, 'RUF100,F401')).brief, []));
}

const UNUSED = [
  ['x = 1  # noqa: F401\n', 'x = 1\n', true],
  ['x = 1  # noqa: E731\r\n', 'x = 1\r\n', true],
  ['x = 1  # noqa\n', 'x = 1\n', false],
  ['x = 1  # noqa: F401 a reason\n', 'x = 1\n', false],
  ['x = 1  # noqa: F401  # type: ignore\n', 'x = 1  # type: ignore\n', true],
  ['x = 1  # type: ignore  # noqa: F401\n', 'x = 1  # type: ignore\n', true],
  ['import os  # noqa: E501,F821,F401 why\n', 'import os  # noqa: E501, F401 why\n', true],
  ['# footgun: noqa: F401\nx = 1\n', 'x = 1\n', true],
];

for (const [text, fixed, safe] of UNUSED) {
  test(`RUF100 mends ${JSON.stringify(text)}`, async () => {
    const { brief, diagnostics } = await check(text, 'RUF100,F401');
    assert.deepEqual(brief, ['1 RUF100']);
    assert.deepEqual([new Rewrite(text, [diagnostics[0].fix]).text, diagnostics[0].fix.safe], [fixed, safe]);
  });
}

test('FG001 wants a code and words', async () => {
  const text = `a = 1  # noqa
b = 1  # noqa: F401
c = 1  # noqa: F401 -
d = 1  # noqa: F401  # type: ignore[misc]
e = 1  # noqa for good reasons
f = 1  # noqa: F401 needed
g = 1  # noqa: F401  # 必要
h = 1  # noqa: F401, FG001
`;
  assert.deepEqual((await check(text, 'FG001')).brief, ['1 FG001', '2 FG001', '3 FG001', '4 FG001', '5 FG001']);
});

const piece = fc.constantFrom(
  ...'# ,#,noqa,NOQA,ruff:,footgun: ,:, ,F821,F401,E501,ignore[,disable[,enable[,],unused-import,why,😀'.split(','),
  ',',
  '  # noqa: ',
);
const comment = fc.array(piece, { maxLength: 7 }).map((pieces) => (pieces.length > 0 ? `  # ${pieces.join('')}` : ''));
const code = fc.constantFrom('', 'missing', 'import os', 'missing, """\n"""', 'missing + \\\n  1', 'x = 1');
const file = fc.array(fc.tuple(code, comment)).map((lines) => lines.map((line) => `${line.join('')}\n`).join(''));
const others = ({ diagnostics }) => diagnostics.filter((each) => each.code !== 'RUF100').map((each) => each.code);

test('removing an unused noqa uncovers nothing', () =>
  fc.assert(
    fc.asyncProperty(file, async (text) => {
      const before = await check(text, 'RUF100,F401,F821');
      assert.deepEqual(before.crashes, []);
      for (const { fix, at } of before.diagnostics.filter((each) => each.code === 'RUF100')) {
        assert.equal(text[at.start], '#');
        assert.deepEqual(others(await check(new Rewrite(text, [fix]).text, 'F401,F821')), others(before));
      }
    }),
    { seed: 4, numRuns: 300 },
  ));

test('the suppressing edit silences its finding and no other code', () =>
  fc.assert(
    fc.asyncProperty(file, async (text) => {
      const before = await check(text, 'F401,F821');
      for (const finding of before.diagnostics) {
        const request = { code: finding.code, offset: finding.at.start, reason: 'two\nlines' };
        const edit = suppressionEdit(before.source, parser.parse(text).layout, request);
        const after = await check(new Rewrite(text, [{ edits: [edit] }]).text, 'F401,F821');
        assert.deepEqual(after.brief, before.brief.toSpliced(before.diagnostics.indexOf(finding), 1));
      }
    }),
    { seed: 5, numRuns: 200 },
  ));
