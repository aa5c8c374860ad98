import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { wantsColor } from '../../src/report/render.ts';
import { finding, LOST_USE, printed, ROOT, SHADOWED, SHARED_LIST } from './support.ts';

/** The rows between the finding's place and its help. */
async function snippet(marked, columns = undefined) {
  const rows = (await printed('text', [finding(marked)], { options: { columns } })).split('\n');
  return rows.slice(
    3,
    rows.findLastIndex((row) => row.includes('= help')),
  );
}

test('shows the site, the cause, related places, the remedy and the count', async () => {
  assert.equal(
    await printed('text', [SHARED_LIST, LOST_USE, SHADOWED], { hidden: 4 }),
    `error[B006]: one list is shared
 --> shop/cart.py:3:20
  |
3 | def add(item, cart=[]):
  |                    ^^
  = help: default to \`None\`
  = fix: Default to \`None\` (\`--fix --unsafe-fixes\`)

error[F401]: \`os\` is never used
  --> shop/tax.py:1:8
   |
 1 | import os
   |        ^^
   = cause: this line did not change, but its last use was on the line removed at 41
41 - print(os.sep)
   = help: remove the import
   = fix: Remove the import (\`--fix\`)

warning[A001]: \`list\` hides the builtin
 --> shop/café 100%.py:5:1
  |
1 | def list(): pass
  |     ---- first defined here
...
5 | list = 1
  | ^^^^
  = note: this finding is old, but the change edits its statement
  = help: rename it

Found 2 errors and 1 warning (1 fixable with \`--fix\`, 1 more with \`--unsafe-fixes\`). 4 old findings left alone; see them with \`--scope files\`.
`,
  );
});

describe('the caret stands under the site', () => {
  const cases = {
    'after tabs': ['\tif\t«x»:', '    if    x:', '          ^'],
    'after wide characters': ['名前 = «値»', '名前 = 値', '       ^^'],
    'after an emoji': ['f("🎉", «x»)', 'f("🎉", x)', '        ^'],
    'after a combining mark': ['f("e\u0301", «x»)', 'f("e\u0301", x)', '       ^'],
    'after a symbol with the emoji selector': ['f("⚠\ufe0f", «x»)', 'f("⚠", x)', '       ^'],
    'after a terminal escape': ['f("\x1b[2J", «x»)', 'f("\\x1b[2J", x)', '             ^'],
    'on an invisible character': ['a = "«\u200b»"', 'a = "\\u200b"', '     ^^^^^^'],
    'on a direction override': ['# «\u202e» x', '# \\u202e x', '  ^^^^^^'],
    'past the end of the line': ['if x«»', 'if x', '    ^'],
    'before CRLF': ['«x»\r\ny', 'x', '^'],
  };
  for (const [name, [marked, line, carets]] of Object.entries(cases)) {
    test(name, async () => assert.deepEqual(await snippet(marked), [`1 | ${line}`, `  | ${carets}`]));
  }
});

test('a long site shows its first lines and its last', async () => {
  assert.deepEqual(await snippet('x = «[\n  1,\n  2,\n  3,\n  4,\n]» + y'), [
    '1 | x = [',
    '  |     ^',
    '2 |   1,',
    '  |   ^^',
    '...',
    '6 | ] + y',
    '  | ^',
  ]);
});

test('a very long line is cut around the site', async () => {
  const [line, carets] = await snippet(`${'a, '.repeat(300_000)}«site»${', b'.repeat(300_000)}`, 60);
  assert.match(line, /^1 \| \.\.\.[a, ]+site[b, ]+\.\.\.$/);
  assert.ok(line.length <= 60);
  assert.equal(carets, `  | ${' '.repeat(line.indexOf('site') - 4)}^^^^`);
});

test('whatever the length of the line, it fits and the carets mark the site', async () => {
  const length = fc.nat(400);
  const fits = async (before, site, after, columns) => {
    const [line, carets] = await snippet(`${'a'.repeat(before)}«${'S'.repeat(site + 1)}»${'b'.repeat(after)}`, columns);
    assert.ok(line.length <= columns);
    assert.deepEqual([carets.indexOf('^'), carets.lastIndexOf('^')], [line.indexOf('S'), line.lastIndexOf('S')]);
  };
  await fc.assert(fc.asyncProperty(length, length, length, fc.integer({ min: 50, max: 200 }), fits), { seed: 1 });
});

test('paths are relative to the current directory', async () => {
  const options = { cwd: join(ROOT, 'docs') };
  const path = join('..', 'shop', 'cart.py');
  assert.ok((await printed('text', [SHARED_LIST], { options })).includes(`--> ${path}:3:20\n`));
  assert.ok((await printed('concise', [SHARED_LIST], { options })).startsWith(`${path}:3:20: `));
});

describe('the closing line', () => {
  const cases = {
    'No findings in 1 file.\n': {},
    'No new findings in 3 files. 1 old finding left alone; see it with `--scope files`.\n': { files: 3, hidden: 1 },
    'The check is incomplete. No findings in 1 file.\n': { failures: ['a rule crashed'] },
  };
  for (const [line, fields] of Object.entries(cases)) {
    test(line.trim(), async () => assert.equal(await printed('text', [], fields), line));
  }
  test('claims nothing when nothing was checked', async () =>
    assert.equal(await printed('text', [], { files: 0 }), ''));
});

describe('colour', () => {
  test('adds nothing but colour', async () => {
    for (const format of ['text', 'concise']) {
      const findings = [SHARED_LIST, LOST_USE, SHADOWED];
      const coloured = await printed(format, findings, { options: { color: true } });
      assert.ok(coloured.includes('\x1b[1;31m'));
      assert.equal(stripVTControlCharacters(coloured), await printed(format, findings));
    }
  });

  test('follows the terminal, NO_COLOR and FORCE_COLOR', () => {
    const cases = [
      [true, {}, true],
      [undefined, {}, false],
      [true, { NO_COLOR: '1' }, false],
      [true, { NO_COLOR: '' }, true],
      [true, { TERM: 'dumb' }, false],
      [false, { FORCE_COLOR: '1' }, true],
      [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
      [true, { FORCE_COLOR: '0' }, false],
    ];
    for (const [isTerminal, env, wanted] of cases)
      assert.equal(wantsColor(isTerminal, env), wanted, JSON.stringify(env));
  });
});
