import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needsNativeParser } from '../support/needs.ts';
import { Folder, PROJECT, Repository } from '../support/repository.ts';
import { assertRefused, buggy } from '../support/scenes.ts';

const repository = Repository.create({ 'README.md': '' }).stage({ 'a.py': `import os\n${buggy('a')}` });
const codes = (...args) => repository.check(args).findings.map(({ code }) => code);

const MISTAKES = [
  [['--stagd'], /unknown option `--stagd`\nDid you mean `--staged`/],
  [['--format', 'json'], /Did you mean `--output-format`/],
  [['--output-format', 'jsno'], /Did you mean `json`/],
  [['--scope', 'line'], /Did you mean `lines`/],
  [['--select', 'B06'], /Did you mean `B006`/],
  [['--select', 'mutable-argument-defaults'], /mutable-argument-default`/],
  [['--select'], /`--select` needs a value/],
  [['--base', 'a', '--base', 'b'], /more than once/],
  [['--strict=no'], /takes no value/],
  [['--head', 'main'], /--head needs --base/],
  [['--staged', '--base', 'main'], /do not go together/],
  [['--all', '--worktree'], /do not go together/],
  [['--stage'], /Did you mean `--staged`/],
  [['--config', 'none.toml'], /none\.toml/],
  [['instal'], /Did you mean `footgun install`/],
  [['chek', '.'], /Did you mean `footgun check`/],
  [['missing.py'], /missing\.py: no such file/],
  [['--staged', 'missing.py'], /missing\.py does not exist/],
  [['--staged', 'a.py/b.py'], /a\.py\/b\.py does not exist/],
  [['--staged', 'x'.repeat(300)], /does not exist/],
  [['--staged', '..'], /outside the repository/],
  [[''], /a path is empty/],
  [['--\x1b[2J'], /`--\\x1b\[2J`/],
];

for (const [args, message] of MISTAKES) {
  test(`footgun ${JSON.stringify(args)} is refused`, () => assertRefused(repository.footgun(args), message));
}

test('--help and --version need no repository', () => {
  const help = new Folder().footgun(['--help']);
  assert.equal(help.status, 0);
  assert.match(help.stdout, /--worktree[^]*--output-format[^]*footgun install[^]*Exit status/);
  const { version } = JSON.parse(new Folder(PROJECT).read('package.json'));
  assert.equal(new Folder().footgun(['--version']).stdout, `footgun ${version}\n`);
});

test('the manual has every option of --help', () => {
  const manual = new Folder(PROJECT).read('docs/usage.md');
  for (const [option] of repository.footgun(['--help']).stdout.matchAll(/(?<=^ +(?:-\w, )?)--[\w-]+/gm)) {
    assert.ok(manual.match(/--[\w-]+/g).includes(option), option);
  }
});

test('rules are chosen by lists and repeated options, which leave paths alone', () => {
  assert.deepEqual(codes(), ['F401', 'B006']);
  assert.deepEqual(codes('--select', 'B006', 'a.py'), ['B006']);
  assert.deepEqual(codes('--select', 'E722,F', '--extend-select', 'B006'), ['F401', 'B006']);
  assert.deepEqual(codes('--ignore', 'F401', '--ignore', 'B006'), []);
});

test('a switch takes no word after it for its value', () => {
  const folder = new Folder().write({ true: `#!/usr/bin/python\n${buggy('a')}`, 'b.py': buggy('b') });
  assert.deepEqual(folder.check(['--all', 'true']).brief, ['true:2 B006 existing']);
});

test('warnings block only under strict', () => {
  const folder = new Folder().write({ 'a.py': buggy('a'), 'footgun.toml': 'severity = { B006 = "warning" }\n' });
  assert.equal(folder.footgun(['a.py']).status, 0);
  assert.equal(folder.footgun(['a.py', '--strict']).status, 1);
  folder.write({ 'footgun.toml': 'strict = true\nseverity = { B006 = "warning" }\n' });
  assert.equal(folder.footgun(['a.py']).status, 1);
  assert.equal(folder.footgun(['a.py', '--no-strict']).status, 0);
});

test('GitHub Actions gets text and annotations, unless a format is given', () => {
  const env = { GITHUB_ACTIONS: 'true' };
  assert.match(repository.footgun([], { env }).stdout, /--> a\.py:2:[^]*^::error file=a\.py,line=2/m);
  assert.doesNotMatch(repository.footgun(['--output-format', 'text'], { env }).stdout, /::error/);
});

test('the compiled WebAssembly parser loads, and gives the same output', await needsNativeParser(), () => {
  const [native, { status, stdout, stderr }] = ['native', 'wasm'].map((name) =>
    repository.footgun([], { env: { FOOTGUN_PARSER: name } }),
  );
  assert.deepEqual([status, stdout, stderr], [1, native.stdout, '']);
});
