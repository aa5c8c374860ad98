import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { compilePattern } from '../../src/config/patterns.ts';

const BASE = resolve('/pro[j]ect');

const CASES = [
  ['tests/*', ['tests/a.py', 'tests/deep/a.py', 'tests/.a.py'], ['src/tests/a.py', 'tests2/a.py']],
  ['tests/*.py', ['tests/a.py', 'tests/deep/a.py'], ['tests/a.pyi']],
  ['tests/**/*.py', ['tests/a.py', 'tests/deep/er/a.py'], ['a.py']],
  ['tests/**.py', ['tests/a.py', 'tests/deep/a.py'], ['a.py']],
  ['**/migrations/*', ['migrations/a.py', 'shop/migrations/a.py'], ['shop/migrations.py']],
  ['*/migrations/*', ['shop/migrations/a.py', 'a/b/migrations/a.py'], ['migrations/a.py']],
  ['**/{tests,docs}/*', ['docs/a.py', 'a/tests/b.py'], ['a/b.py']],
  ['__init__.py', ['__init__.py', 'a/b/__init__.py', '../beside/__init__.py'], ['a/x__init__.py']],
  ['*_pb2.py', ['a_pb2.py', 'a/b_pb2.py', 'a/new\nline_pb2.py'], ['a_pb2.pyi']],
  ['test_?.py', ['a/test_1.py'], ['test_12.py']],
  ['[!_]*.pyi', ['a.pyi'], ['_a.pyi']],
  ['vendor', ['vendor/a.py', 'lib/vendor/a.py'], ['vendored/a.py', 'vendor.py']],
  ['vendor/', ['vendor/a.py'], ['lib/vendor/a.py', 'vendor.py']],
  ['./vendor', ['vendor/a.py'], ['lib/vendor/a.py']],
  ['lib\\vendor', ['lib/vendor/a.py'], ['vendor/a.py']],
  ['../beside/*.py', ['../beside/a.py'], ['beside/a.py']],
  ['old (copy)/*', ['old (copy)/a.py'], ['old copy/a.py']],
  ['c++|x/*', ['c++|x/a.py'], ['c/a.py', 'x/a.py']],
  ['app/[id].py', ['app/[id].py', 'app/i.py'], ['app/x.py']],
  [resolve('/elsewhere/*.py'), ['/elsewhere/a.py'], ['elsewhere/a.py']],
  ['pro*', ['product/a.py'], ['a.py']],
];

for (const [pattern, matching, others] of CASES) {
  test(`the pattern ${pattern}`, async () => {
    const matches = await compilePattern(pattern, BASE);
    assert.deepEqual(
      [...matching, ...others].filter((path) => matches(resolve(BASE, path))),
      matching,
    );
  });
}
