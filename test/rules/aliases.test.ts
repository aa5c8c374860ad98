import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../support/analysis.ts';

test("Ruff's newer name for a rule selects it and silences it", async () => {
  const source = 'def a(cart=[]): ...\ndef b(cart=[]): ...  # ruff: ignore[mutable-parameter-default]\n';
  assert.deepEqual((await check(source, 'mutable-parameter-default')).brief, ['1 B006']);
});
