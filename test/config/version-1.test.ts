// `version-1/` holds settings and suppression comments as users of the first release stored them. Never edit it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { test } from 'node:test';
import { Folder } from '../support/repository.ts';

test('settings and suppression comments of format version 1 mean what they did', () => {
  const folder = new Folder();
  cpSync(new URL('version-1', import.meta.url), folder.path, { recursive: true });
  const { findings, stderr } = folder.check(['.']);
  assert.equal(stderr, '');
  assert.deepEqual(
    findings.map(({ path, line, code, severity }) => `${path}:${line} ${code} ${severity}`),
    [
      'comments.py:8 F401 error',
      'comments.py:18 F401 error',
      'comments.py:25 F401 error',
      'service/src/shop/cart.py:1 F401 error',
      'service/src/shop/cart.py:5 B006 error',
      'service/src/shop/cart.py:6 T100 error',
      'service/src/shop/cart.py:8 E711 warning',
      'service/tests/test_cart.py:4 F821 error',
      'tool/main.py:1 F401 warning',
      'tool/main.py:3 E731 error',
    ],
  );
});
