import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv';
import { parse } from 'smol-toml';
import { KEYS } from '../../src/config/keys.ts';
import { settingsSchema } from '../../src/config/schema.ts';
import { checkOptions } from '../../src/config/validate.ts';

function accepts(document) {
  try {
    checkOptions(document, '', assert.fail);
    return true;
  } catch {
    return false;
  }
}

test('the schema and the validator agree, and accept each example', () => {
  const validate = new Ajv({ strict: true }).compile(settingsSchema());
  const values = [...Object.values(KEYS).map(({ example }) => example), '""', '1', '[1]', '{ F401 = "loud" }'];
  for (const [key, { example }] of [...Object.entries(KEYS), ['unknown', {}]]) {
    for (const value of values) {
      const document = structuredClone(parse(`${key} = ${value}`));
      assert.equal(validate(document), accepts(document), `${key} = ${value}`);
      if (value === example) assert.ok(accepts(document), `${key} = ${value}`);
    }
  }
});
