import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { SettingsResolver } from '../../src/config/resolver.ts';
import { RULES } from '../../src/rules/index.ts';
import { Folder } from '../support/repository.ts';

function resolverFor(files, options = {}) {
  const { path } = new Folder().write(files);
  return new SettingsResolver({ root: path, cwd: path, ...options });
}

/** The enabled codes, less the two that are always on. */
async function codes(resolver, path = 'a.py') {
  const { rules } = await resolver.forFile(path);
  return Object.keys(rules)
    .filter((code) => code !== 'E999' && code !== 'E902')
    .sort();
}

test('with no settings, each rule has its own level', async () => {
  const { rules, ...rest } = await resolverFor({}).forFile('a.py');
  const expected = RULES.filter(({ level }) => level !== 'off').map(({ code, level }) => [code, level]);
  assert.deepEqual(rules, Object.fromEntries(expected));
  assert.deepEqual(rest, {
    unfixable: [],
    builtins: [],
    requiredKeys: [],
    src: ['', 'src'],
    excluded: false,
    strict: false,
    scope: 'changed',
    unsafeFixes: false,
  });
});

const codesLike = (pattern) =>
  RULES.map(({ code }) => code)
    .filter((code) => pattern.test(code))
    .sort();

const SELECTIONS = [
  ['select = ["F"]', {}, codesLike(/^F\d/)],
  ['select = ["B"]', {}, codesLike(/^B\d/)],
  ['select = ["A"]', {}, ['A001', 'A002']],
  ['select = ["FG6", "bare-except"]', {}, ['E722', ...codesLike(/^FG6/)]],
  ['select = ["PL"]\nignore = ["PLE"]', {}, codesLike(/^PL[^E]/)],
  ['select = ["F401"]\nignore = ["F"]', {}, ['F401']],
  ['select = ["F8"]\nignore = ["F82", "unused-variable"]', {}, ['F811']],
  ['select = ["F401"]\nignore = ["unused-import"]', {}, []],
  ['ignore = ["ALL"]\nextend-select = ["B006"]', {}, ['B006']],
  ['select = ["F4"]\nignore = ["F401"]', { select: ['F4'] }, ['F401', 'F403']],
  ['select = ["F4"]\nignore = ["F401"]', { extendSelect: ['F4,T100'] }, ['F401', 'F403', 'T100']],
  ['select = ["F401", "T100"]', { ignore: ['F'] }, ['T100']],
  ['extend-select = ["F821"]', { select: ['F401, T100', 'B006'] }, ['B006', 'F401', 'T100']],
];

for (const [toml, overrides, expected] of SELECTIONS) {
  test(`selects by ${JSON.stringify(toml)} and ${JSON.stringify(overrides)}`, async () => {
    assert.deepEqual(await codes(resolverFor({ 'footgun.toml': toml }, { overrides })), expected);
  });
}

test('only their own code or name turns off the rules about unchecked files', async () => {
  const toml = 'ignore = ["ALL", "E9"]\n[per-file-ignores]\n"*" = ["ALL"]\n"templates/*" = ["syntax-error"]';
  const resolver = resolverFor({ 'footgun.toml': toml });
  assert.deepEqual((await resolver.forFile('a.py')).rules, { E999: 'error', E902: 'error' });
  assert.deepEqual((await resolver.forFile('templates/a.py')).rules, { E902: 'error' });
  const flagged = resolverFor({ 'footgun.toml': 'ignore = ["E902"]' }, { overrides: { select: ['T100'] } });
  assert.deepEqual((await flagged.forFile('a.py')).rules, { E999: 'error', T100: 'error' });
});

test('the nearest file wins alone, and a pyproject.toml without our section is passed over', async () => {
  const resolver = resolverFor({
    'pyproject.toml': '[tool.footgun]\nselect = ["T100"]\nstrict = true',
    'one/footgun.toml': 'select = ["F401"]',
    'one/.footgun.toml': 'select = ["B006"]',
    'two/pyproject.toml': '[project\ndependencies = ["footgun"]\n[tool.shotgun]',
    'three/pyproject.toml': '[tool]\nfootgun = { select = ["E722"] }',
  });
  assert.deepEqual(await codes(resolver, 'one/deep/a.py'), ['B006']);
  assert.deepEqual(await codes(resolver, 'two/a.py'), ['T100']);
  assert.deepEqual(await codes(resolver, 'three/a.py'), ['E722']);
  const { strict, src } = await resolver.forFile('one/a.py');
  assert.deepEqual({ strict, src }, { strict: false, src: ['one', 'one/src'] });
});

test('settings above the root apply', async () => {
  const root = join(new Folder().write({ 'footgun.toml': 'select = ["T100"]', 'inner/a.py': '' }).path, 'inner');
  assert.deepEqual(await codes(new SettingsResolver({ root, cwd: root })), ['T100']);
});

test('extend inherits, and each file keeps its own folder for its paths', async () => {
  const resolver = resolverFor({
    'footgun.toml': `select = ["F4"]\nstrict = true\nsrc = ["packages/*"]\nextend-exclude = ["app/old"]
severity = { F = "warning", F403 = "error" }\nper-file-ignores = { "app/tests/*" = ["F401"] }`,
    'app/footgun.toml': 'extend = "../footgun.toml"\nextend-select = ["T100"]\nextend-exclude = ["gen/*"]',
    'packages/one/a.py': '',
    'packages/two/a.py': '',
  });
  const { rules, strict, src } = await resolver.forFile('app/a.py');
  assert.deepEqual([rules.F401, rules.F403, rules.T100, strict], ['warning', 'error', 'error', true]);
  assert.deepEqual(src, ['packages/one', 'packages/two']);
  assert.deepEqual(await codes(resolver, 'app/tests/a.py'), ['F403', 'T100']);
  const settings = await Promise.all(
    ['app/old/a.py', 'app/gen/a.py', 'gen/a.py'].map((path) => resolver.forFile(path)),
  );
  assert.deepEqual(
    settings.map(({ excluded }) => excluded),
    [true, true, false],
  );
});

test('an excluded folder stays excluded, whatever its own settings say', async () => {
  const resolver = resolverFor({
    'footgun.toml': 'exclude = ["vendor"]',
    'vendor/one/footgun.toml': 'strict = true',
    'vendor/two/footgun.toml': 'broken',
  });
  assert.equal((await resolver.forFile('vendor/one/a.py')).excluded, true);
  assert.equal((await resolver.forFile('vendor/two/a.py')).excluded, true);
});

test('a negated pattern ignores a rule everywhere else', async () => {
  const resolver = resolverFor({ 'footgun.toml': 'select = ["T100"]\nper-file-ignores = { "!src/*" = ["T"] }' });
  assert.deepEqual([await codes(resolver, 'src/a.py'), await codes(resolver, 'a.py')], [['T100'], []]);
});

test('fixable and unfixable choose as select and ignore do', async () => {
  const { unfixable } = await resolverFor({ 'footgun.toml': 'fixable = ["F"]\nunfixable = ["F841"]' }).forFile('a.py');
  assert.deepEqual(
    ['F401', 'F841', 'B006'].filter((code) => unfixable.includes(code)),
    ['F841', 'B006'],
  );
});

test('--config replaces the search, --isolated drops it, and flags override a file', async () => {
  const files = { 'app/footgun.toml': 'broken', 'ci/lint.toml': 'strict = true\nscope = "new"\nexclude = ["app/*"]' };
  const given = await resolverFor(files, { configFile: 'ci/lint.toml', overrides: { strict: false } }).forFile(
    'app/a.py',
  );
  assert.deepEqual([given.strict, given.scope, given.excluded], [false, 'new', true]);
  assert.equal((await resolverFor(files, { isolated: true }).forFile('app/a.py')).scope, 'changed');
  await assert.rejects(resolverFor(files, { configFile: 'gone.toml' }).forFolder('.'), /gone.toml is missing/);
});

test('a byte-order mark, CRLF and UTF-16 make no difference', async () => {
  const text = '\uFEFF[tool.footgun]\r\nselect = ["T100"] # café\r\n';
  for (const content of [text, Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    assert.deepEqual(await codes(resolverFor({ 'pyproject.toml': content })), ['T100']);
  }
});

test('a wrong flag is refused before anything is read', () => {
  const refusal = (overrides) => () => resolverFor({}, { overrides });
  assert.throws(refusal({ ignore: ['F401,b006'] }), { message: 'unknown rule `b006` in --ignore', remedy: /`B006`/ });
  assert.throws(refusal({ select: [''] }), /--select names no rule/);
});

const FAULTS = [
  ['footgun.toml', 'strict = true\nselect = [', /^footgun.toml:2:\d+: invalid TOML/],
  ['footgun.toml', '# selct\n\nselct = []', /^footgun.toml:3: unknown key `selct`.*`select`/],
  ['footgun.toml', 'extend_select = []', /:1: .*`extend-select`/],
  ['footgun.toml', 'select = [\n  "F401",\n  "bare-exept",\n]', /:3: unknown rule `bare-exept`.*`bare-except`/],
  ['footgun.toml', 'select = "F401"', /:1: expected a list in `select`, found a string/],
  ['footgun.toml', 'select = ["F401,F821"]', /an item of its own/],
  ['footgun.toml', 'strict = "yes"', /expected true or false/],
  ['footgun.toml', 'scope = "line"', /`lines`/],
  ['footgun.toml', '[severity]\nF401 = "error"\nB006 = "warn"', /:3: unknown value `warn`.*`warning`/],
  ['footgun.toml', '[severity]\nF401 = "error"\nstrict = true', /:3: `strict` is inside the `severity` table/],
  ['footgun.toml', '[per-file-ignores]\n"a.py" = ["F401"]\n"b.py" = ["F4O1"]', /:3: unknown rule `F4O1`/],
  ['footgun.toml', '\n[footgun]\nstrict = true', /:2: .*at the top of this file/],
  ['footgun.toml', '[tool.footgun]\nstrict = true', /:1: .*at the top of this file/],
  ['footgun.toml', 'constructor = 1', /unknown key `constructor`/],
  ['footgun.toml', '\nextend = "gone.toml"', /:2: `extend` names gone.toml, which is missing/],
  ['footgun.toml', 'extend = "base.toml"', /^base.toml:1: .*loop: footgun.toml extends base.toml extends footgun.toml/],
  ['footgun.toml', Buffer.from('\n# caf\xe9', 'latin1'), /:2: this line is not UTF-8/],
  ['footgun.toml', '#'.repeat(2 ** 20 + 1), /larger than 1 MiB/],
  ['pyproject.toml', '[tool.ruff]\nselect = ["X"]\n[tool.footgun]\nselect = ["X"]', /:4: unknown rule `X`/],
  ['pyproject.toml', '[project]\n[footgun]\nstrict = true', /:2: settings under `\[footgun\]`.*`\[tool.footgun\]`/],
  ['pyproject.toml', '[tools.footgun]\nstrict = true', /:1: settings under `\[tools.footgun\]`/],
  ['pyproject.toml', '[tool.foot-gun]\nstrict = true', /:1: settings under `\[tool.foot-gun\]`/],
  ['pyproject.toml', '[tool.footgun]\n[tool.footgun.lint]\nselect = []', /:2: .*directly under `\[tool.footgun\]`/],
  ['pyproject.toml', '[[tool.footgun]]', /not a table/],
];

for (const [name, content, expected] of FAULTS) {
  test(`${name}: ${expected.source}`, async () => {
    const resolver = resolverFor({ [name]: content, 'base.toml': 'extend = "footgun.toml"' });
    await assert.rejects(resolver.forFile('a.py'), (error) => {
      assert.equal(error.name, 'UserError');
      assert.match(`${error.message} ${error.remedy}`, expected);
      return true;
    });
  });
}
