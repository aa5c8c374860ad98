import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { contains } from '../../src/text/span.ts';
import { RULES } from '../../src/rules/index.ts';
import { parser } from '../support/analysis.ts';
import { seededDraw } from '../support/mutations.ts';
import { needsNativeParser } from '../support/needs.ts';
import { assertBackEndsAgree, assertSound, disturb } from '../support/soundness.ts';

async function fuzz(rules, path, count, check = assertSound) {
  const draw = seededDraw(1);
  const statuses = new Set();
  for (let round = 0; round < count; round++) {
    const bytes = disturb(rules[draw(rules.length)].bad, draw);
    const failed = (error) => assert.fail(`${error.message}\non ${JSON.stringify(bytes.toString())}`);
    statuses.add(await check(bytes, path).catch(failed));
  }
  return [...statuses].sort();
}

test("mutants of the rules' examples are analysed and fixed soundly", async () => {
  const rules = RULES.filter((rule) => !('onDockerfile' in rule));
  assert.deepEqual(await fuzz(rules, 'module.py', 600), ['checked', 'unparsable', 'unreadable']);
});

test('both back ends give the same findings on those mutants', await needsNativeParser(), async () => {
  const rules = RULES.filter((rule) => !('onDockerfile' in rule));
  assert.deepEqual(await fuzz(rules, 'module.py', 600, assertBackEndsAgree), ['checked', 'unparsable', 'unreadable']);
});

test('mutants of Dockerfiles are analysed soundly', async () => {
  const rules = RULES.filter((rule) => 'onDockerfile' in rule);
  assert.ok((await fuzz(rules, 'Dockerfile', 300)).includes('checked'));
});

test('any run of tokens gives a tree whose nodes nest, or a fault inside the text', () => {
  const pieces = ['a', '1', '"', "'''", 'f"', '\\', '#', '\n', '\r', ' ', '😀', ' if ', 'lambda ', ...'()[]{}:,.*=!-'];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  const property = fc.property(texts, (text) => {
    const { fault, nodes } = parser.parse(text);
    if (fault) assert.ok(fault.start <= fault.end && contains({ start: 0, end: text.length }, fault));
    else for (const node of nodes) assert.ok(contains(node.parent ?? node, node));
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});
