import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { carryFixes } from '../../src/fix/carry.ts';
import { fixText } from '../../src/fix/fixer.ts';
import { SourceText } from '../../src/text/source-text.ts';
import { RULES } from '../../src/rules/index.ts';
import { check, settingsFor } from '../support/analysis.ts';
import { Folder } from '../support/repository.ts';

const settings = await settingsFor('ALL', { unsafeFixes: true });
const fix = (text, more = {}) => fixText({ path: 'a.py', text, settings, ...more });

test('a fix that brings a finding to light is followed by the fix of that one, and old findings stay', async () => {
  const text = 'import json\nimport os\n\n\ndef f():\n    unused = json\n    return 1\n';
  const outcome = await fix(text, { isReported: ({ code }) => code === 'F841' });
  assert.equal(outcome.text, 'import os\n\n\ndef f():\n    return 1\n');
  assert.deepEqual(outcome.fixed, ['F841', 'F401']);
});

test('of two equal findings only the reported one is fixed', async () => {
  const text = 'def f(x):\n    print(x is 1)\n    print(x is 1)\n';
  const outcome = await fix(text, { isReported: ({ line }) => line === 3 });
  assert.equal(outcome.text, 'def f(x):\n    print(x is 1)\n    print(x == 1)\n');
});

for (const [fault, replacement] of [
  ['does not parse', '('],
  ['has an undefined name', 'missing'],
]) {
  test(`a fix whose result ${fault} is refused, and the others are made`, async (context) => {
    const Pass = (node, { report }) => {
      const at = { start: node.start, end: node.end };
      report({ at, message: '', help: '', fix: { title: '', safe: true, edits: [{ ...at, text: replacement }] } });
    };
    RULES.push({ code: 'X1', name: 'faulty', level: 'error', on: { Pass } });
    context.after(() => RULES.pop());
    const faulty = { ...settings, rules: { X1: 'error', F632: 'error' } };
    const { text, refused } = await fix('x = 1\nx is 1\npass\nx is 2\n', { settings: faulty });
    assert.equal(text, 'x = 1\nx == 1\npass\nx == 2\n');
    assert.deepEqual(
      refused.map(({ code }) => code),
      ['X1'],
    );
  });
}

const HEADS = ['import os', 'import sys, json', 'from a import (b,\n    c)', 'import re  # noqa: F821', 'import pdb'];
const LINES = [
  'print(x is 1)',
  'print(x == None, sys)',
  'unused = os',
  'other = b(); breakpoint()',
  'if x:\n        return',
  'if y:\n        return c',
  'for i in x:\n        y.append(lambda: i)',
  'try:\n        pdb.set_trace()\n    except:\n        print(open(x))',
  'print(x == float("nan"))  # noqa: F632',
  'print("\u200b")',
];
const definition = fc
  .tuple(
    fc.constantFrom('y', 'y=[]', 'y: dict = {}'),
    fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 4 }),
  )
  .map(([parameter, body]) => `(x, ${parameter}):\n    ${body.join('\n    ')}`);
const program = fc
  .tuple(fc.shuffledSubarray(HEADS), fc.array(definition, { maxLength: 3 }))
  .map(([heads, definitions]) => `${[...heads, ...definitions.map((each, at) => `def f${at}${each}`)].join('\n')}\n`);

test('fixes settle, leave none to make, and keep to the line endings', () =>
  fc.assert(
    fc.asyncProperty(program, async (text) => {
      const outcome = await fix(text);
      assert.deepEqual([outcome.settled, outcome.refused], [true, []]);
      const { status, diagnostics } = await check(outcome.text, 'ALL');
      assert.deepEqual([status, diagnostics.filter((each) => each.fix)], ['checked', []]);
      assert.equal((await fix(text.replaceAll('\n', '\r\n'))).text, outcome.text.replaceAll('\n', '\r\n'));
    }),
    { seed: 6, numRuns: 100 },
  ));

test('every unstaged edit stays in the working file, and none reaches the staged text', () =>
  fc.assert(
    fc.asyncProperty(program, fc.array(fc.tuple(fc.nat(), fc.boolean()), { maxLength: 4 }), async (text, edits) => {
      const lines = text.split('\n');
      for (const [place, ownLine] of edits) {
        const at = place % lines.length;
        if (ownLine) lines.splice(at, 0, `# draft ${place}`);
        else lines[at] += `  # draft ${place}`;
      }
      const { source, diagnostics } = await check(text, 'ALL');
      const request = { path: 'a.py', settings, checked: source, findings: diagnostics };
      const { working, checked } = await carryFixes({ ...request, working: new SourceText(lines.join('\n')) });
      const drafts = (all) => all.filter((line) => line.includes('draft'));
      assert.deepEqual(drafts(working.text.split('\n')), drafts(lines));
      assert.deepEqual(drafts(checked.text.split('\n')), []);
      for (const each of [working, checked]) assert.equal((await check(each.text, 'F')).status, 'checked');
    }),
    { seed: 7, numRuns: 100 },
  ));

test('code too deep for the main thread is fixed too', () => {
  const deep = `x = 1${' + 1'.repeat(2500)}\n`;
  const folder = new Folder().write({ 'a.py': `import os\n${deep}` });
  assert.equal(folder.footgun(['--fix', 'a.py']).status, 0);
  assert.equal(folder.read('a.py'), deep);
});
