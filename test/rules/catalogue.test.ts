import assert from 'node:assert/strict';
import { test } from 'node:test';
import { RULES } from '../../src/rules/index.ts';
import { checkChange } from '../support/changes.ts';
import { filesOf, spansFiles } from '../support/examples.ts';
import { lint } from '../support/rules.ts';

test('codes and names are unique', () => {
  const words = RULES.flatMap(({ code, name }) => [code, name]);
  assert.equal(new Set(words).size, words.length);
});

for (const rule of RULES) {
  test(`${rule.code} fires on its bad example and not on its good one`, async () => {
    const path = 'onDockerfile' in rule ? 'Dockerfile' : 'example.py';
    const codes = rule.code === 'RUF100' ? RULES.map(({ code }) => code) : [rule.code];
    const findingsIn = async (source) =>
      rule.before || spansFiles(source)
        ? (await checkChange(filesOf(rule.before ?? '', path), filesOf(source, path), { select: codes })).findings
        : lint(Buffer.from(source), codes, { path });
    const run = async (source) => (await findingsIn(source)).filter(({ code }) => code === rule.code);

    const findings = await run(rule.bad);
    assert.ok(findings.length > 0);
    for (const { message, help, fix } of findings) {
      assert.match(message, /^[^\n]+$/);
      assert.match(help, /^[^\n]+$/);
      assert.ok(!fix || rule.fix, 'a rule that offers a fix documents it');
    }
    assert.deepEqual(await run(rule.good), []);
  });
}
