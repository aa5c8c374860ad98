import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { RULES } from '../../src/rules/index.ts';
import { succeeded } from '../support/commits.ts';
import { Folder, PROJECT } from '../support/repository.ts';

const anywhere = new Folder();

test('footgun rules lists every rule once, with its level', () => {
  const rows = succeeded(anywhere.footgun(['rules']))
    .stdout.trimEnd()
    .split('\n');
  assert.deepEqual(
    rows.map((row) => row.split(/ +/, 3).join()),
    RULES.map(({ code, name, level }) => [code, name, level].join()).sort(),
  );
  const listed = JSON.parse(anywhere.footgun(['rules', '--output-format', 'json']).stdout);
  assert.deepEqual(listed.map(({ bad }) => bad).sort(), RULES.map(({ bad }) => bad).sort());
});

test('footgun rule explains one, by code or name in any letter case', () => {
  const { stdout } = succeeded(anywhere.footgun(['rule', 'b006']));
  assert.match(stdout, /^B006 mutable-argument-default\n[^]+\nBad:\n\n {4}def [^]+\nGood:\n[^]+\nFix: /);
  assert.equal(anywhere.footgun(['rule', 'mutable-argument-default']).stdout, stdout);
  assert.equal(JSON.parse(anywhere.footgun(['rule', 'B006', '--output-format', 'json']).stdout).level, 'error');
});

test('an invisible character in an example is shown', () => {
  assert.match(anywhere.footgun(['rule', 'PLE2515']).stdout, /Bad:[^]+\\u200b[^]+Good:/);
});

test('an unknown or missing rule is an error with a way on', () => {
  for (const [args, expected] of [
    [['mutable-argument-defualt'], /Did you mean `mutable-argument-default`/],
    [[], /footgun rules/],
  ]) {
    const { status, stdout, stderr } = anywhere.footgun(['rule', ...args]);
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, expected);
  }
});

test('the reference has a linked entry for every rule, and --check notices a stale one', () => {
  const folder = new Folder();
  const docs = (...args) =>
    new Folder(PROJECT).run(process.execPath, [
      '--import',
      'tsx',
      'scripts/docs.ts',
      ...args,
      join(folder.path, 'rules.md'),
    ]);
  succeeded(docs());
  const text = folder.read('rules.md');
  const anchors = [...text.matchAll(/^## (.*)/gm)].map(([, title]) => title.toLowerCase().replace(' ', '-'));
  assert.equal(anchors.length, RULES.length);
  assert.deepEqual(
    [...text.matchAll(/^\| \[\w+\]\(#(.*?)\)/gm)].map(([, anchor]) => anchor),
    anchors,
  );
  succeeded(docs('--check'));
  folder.write({ 'rules.md': text.replace('B006', 'B007') });
  assert.equal(docs('--check').status, 1);
});
