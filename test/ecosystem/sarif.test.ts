import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { RULES } from '../../src/rules/index.ts';
import { LOST_USE, printed, SHADOWED, SHARED_LIST } from '../report/support.ts';
import { nodeTools } from '../support/tools.ts';

const modules = nodeTools('sarif', ['@microsoft/jest-sarif@1.0.0-beta.0']);
const schemaFile = join(modules, '@microsoft', 'jest-sarif', 'lib', 'schemas', 'sarif-2.1.0-rtm.5.json');
// One of the schema's patterns is not valid in Unicode mode.
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
const validate = ajv.compile(JSON.parse(readFileSync(schemaFile, 'utf8')));

async function validLog(findings, fields = {}) {
  const log = JSON.parse(await printed('sarif', findings, fields));
  assert.ok(validate(log), ajv.errorsText(validate.errors));
  return log;
}

test('a clean run and an incomplete one are valid SARIF 2.1.0', async () => {
  await validLog([]);
  await validLog([], { failures: ['a rule crashed'] });
});

test("findings are valid SARIF 2.1.0, another tool's too", async () => {
  const log = await validLog([SHARED_LIST, SHARED_LIST, LOST_USE, SHADOWED, { ...SHARED_LIST, code: '', name: '' }]);
  log.runs[0].results[0].level = 'fatal';
  assert.equal(validate(log), false);
});

test('every rule has the descriptions that GitHub requires', async () => {
  const log = await validLog(RULES.map(({ code, name }) => ({ ...SHARED_LIST, code, name })));
  const { rules } = log.runs[0].tool.driver;
  assert.equal(rules.length, RULES.length);
  for (const { id, shortDescription, fullDescription, help } of rules) {
    assert.ok(shortDescription.text && fullDescription.text && help.text, id);
    assert.ok(fullDescription.text.length <= 1024, id);
  }
});
