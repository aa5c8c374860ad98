import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';
import { seededDraw } from '../support/mutations.ts';
import { Repository } from '../support/repository.ts';
import { buggy, clean, moduleOf } from '../support/scenes.ts';
import { withSlip } from '../support/slips.ts';

/** An old finding that shows whether its function was analysed. */
const BYSTANDER = buggy('bystander');

/** Each edit breaks a function that it does not touch: `[name, before, text to replace, replacement, finding]`. */
const BREAKS = [
  ['an import', 'from os import sep, path\n\ndef use():\n    return sep, path\n', 'sep, ', '', '4 F821'],
  ['a signature', 'def add(a):\n    return a\n\ndef use():\n    return add(1)\n', '(a)', '(a, b)', '5 FG205'],
  [
    'a result, through two functions',
    'def a():\n    return "a"\n\ndef b():\n    return a()\n\ndef c():\n    return b()\n\ndef use():\n    return c().upper\n',
    'return "a"',
    'return 1',
    '11 FG803',
  ],
  [
    'an attribute',
    'class A:\n    def __init__(self):\n        self.size = 1\n\n    def use(self):\n        return self.size\n',
    'size = 1',
    'length = 1',
    '6 FG803',
  ],
  [
    'a constructor that is called as `cls`',
    'class A:\n    def __init__(self, a):\n        pass\n\n    @classmethod\n    def use(cls):\n        return cls(1)\n',
    ', a)',
    ')',
    '7 FG205',
  ],
  ['a template', 'FORM = "%s"\n\ndef use(a):\n    return FORM % (a,)\n', '"%s"', '"%s %s"', '4 F507'],
  ['the last use of an import', 'import os\n\ndef use():\n    return os.sep\n', 'os.sep', '1', '1 F401'],
  ['the place of `__future__`', '"""A."""\nfrom __future__ import annotations\n', '"""A."""', 'A = 1', '2 E999'],
];

for (const [name, text, from, to, finding] of BREAKS) {
  test(`an edit to ${name} is followed to what it breaks, and the rest is skipped`, async () => {
    const before = { 'a.py': moduleOf(text, BYSTANDER) };
    const { brief, hidden, skipping } = await checkChange(before, { 'a.py': before['a.py'].replace(from, to) });
    assert.deepEqual(brief, [`a.py:${finding} caused`]);
    assert.deepEqual([hidden, skipping.hidden, skipping.skipsCode], [1, 0, true]);
  });
}

test('a changed result is followed through its file where no dependant is searched for', async () => {
  const [, text, from, to, finding] = BREAKS.find(([name]) => name.startsWith('a result'));
  for (const [path, overrides] of [['a.pyw'], ['a.py', { crossFile: false }]]) {
    const { brief } = await checkChange({ [path]: text }, { [path]: text.replace(from, to) }, overrides);
    assert.deepEqual(brief, [`${path}:${finding} caused`]);
  }
});

test('a change is followed through an untouched file into a changed one', async () => {
  const user = moduleOf('from middle import plus\n', 'def use():\n    return plus(1)\n', BYSTANDER);
  const before = {
    'core.py': 'def add(a):\n    return a\n',
    'middle.py': 'from core import add\n\nplus = add\n',
    'user.py': user,
  };
  const edits = { 'core.py': 'def add(a, b):\n    return a + b\n', 'user.py': `${user}# A note.\n` };
  const { brief, skipping } = await checkChange(before, edits);
  assert.deepEqual([brief, skipping.hidden], [['user.py:5 FG205 caused'], 0]);
});

for (const [name, line] of Object.entries({
  'a comment that silences the file': '# ruff: noqa: F821\n',
  'a star import': 'from elsewhere import *  # noqa: F403\n',
  'a write to the globals': 'def fill(values):\n    globals().update(values)\n',
})) {
  test(`nothing is skipped when ${name} goes`, async () => {
    const rest = moduleOf('def use():\n    return missing\n', BYSTANDER);
    const { brief, skipping } = await checkChange({ 'a.py': line + rest }, { 'a.py': rest });
    assert.deepEqual([brief, skipping.skipsCode], [['a.py:2 F821 caused'], false]);
  });
}

test('seeded slips in a project give the same findings with skipping and without', async () => {
  const read = (name) => readFileSync(new URL(`../rules/fixtures/${name}.py`, import.meta.url), 'utf8');
  const draw = seededDraw(1);
  const counts = { skipped: 0, caused: 0 };
  for (const name of ['FG205', 'FG104', 'RET503', 'B006']) {
    const text = read(name);
    for (let count = 0; count < 25; count++) {
      const { findings, skipping } = await checkChange({ 'a.py': text }, { 'a.py': withSlip(text, draw) });
      counts.skipped += Number(skipping.skipsCode);
      counts.caused += findings.filter(({ reason }) => reason === 'caused').length;
    }
  }
  assert.ok(counts.skipped > 50 && counts.caused > 10, JSON.stringify(counts));
});

test('only a long change skips code, and JSON and `--scope files` still count every old finding', () => {
  const long = moduleOf(BYSTANDER, ...Array.from({ length: 500 }, (_, index) => clean(`count_${index}`)));
  const repository = Repository.create({ 'long.py': long, 'short.py': BYSTANDER });
  repository.stage({ 'short.py': moduleOf(BYSTANDER, clean('added')) });
  assert.match(repository.footgun().stdout, /^No new findings in 1 file\. 1 old finding left alone/);

  repository.commit().stage({ 'long.py': moduleOf(long, buggy('added')) });
  const { status, stdout } = repository.footgun();
  assert.equal(status, 1);
  assert.match(stdout, /Found 1 error.*\. Any old findings were left alone; see them with `--scope files`\.\n$/);
  assert.equal(repository.check().summary.hidden, 1);
  assert.match(repository.footgun(['--scope', 'files']).stdout, /Found 2 errors/);
});
