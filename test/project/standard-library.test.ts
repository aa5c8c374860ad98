import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gapsOf } from '../../scripts/typeshed/gaps.ts';
import { standardModule, standardModuleNames } from '../../src/project/standard-library.ts';
import { standardClass, standardType } from '../../src/project/standard-modules.ts';
import { isBuiltinSubclass } from '../../src/python/knowledge/builtins.ts';
import { STANDARD_MODULES } from '../../src/python/knowledge/standard-names.ts';
import { PYTHON, needsPython } from '../support/python.ts';

const has = (module, name) => standardModule(module).definitions.some((each) => each.name === name);

test('the table has the names of every version and platform', () => {
  const names = 'os.fork os.startfile builtins.frozendict fractions.gcd sys.getcheckinterval itertools.batched';
  for (const name of names.split(' ')) assert.ok(has(...name.split('.')), name);
  assert.ok(standardClass('threading', 'Thread').member('isAlive'));
  assert.equal(has('os', 'getcdw'), false);
  assert.equal(standardClass('builtins', 'list').member('push'), undefined);
});

test('a parameter that only an old version has is optional', () => {
  const [{ overloads }] = standardType('asyncio', 'sleep');
  const { role, default: fallback } = overloads[0].summary.parameters.find(({ name }) => name === 'loop');
  assert.deepEqual([role, fallback], ['keyword-only', { kind: 'unknown' }]);
});

test('a module without a stub may have any name, and other packages are not there', () => {
  assert.ok(has('formatter', '__getattr__'));
  for (const name of ['requests', 'os.nothing', 'constructor', '__proto__', ''])
    assert.equal(standardModule(name), undefined);
});

test('a method knows its class', () => {
  const { summary } = standardClass('pathlib', 'Path');
  const method = summary.definitions.find(({ name }) => name === 'read_text');
  assert.equal(method.value.summary.owner, summary.start);
});

test('the lists of names agree with the table', () => {
  const unlisted = new Set(standardModuleNames().map((name) => name.split('.')[0])).values();
  assert.deepEqual(
    [...unlisted].filter((name) => !STANDARD_MODULES.has(name)),
    ['_typeshed', 'typing_extensions', 'xxlimited'],
  );
  assert.ok(isBuiltinSubclass('builtins.BrokenPipeError', 'builtins.Exception'));
  assert.ok(!isBuiltinSubclass('builtins.KeyboardInterrupt', 'builtins.Exception'));
});

test('the table has all that Python has in the common modules', needsPython(), () => {
  const modules = 'builtins collections datetime functools json math os re threading'.split(' ');
  const probe = JSON.parse(execFileSync(PYTHON, ['-I', '-B', 'scripts/typeshed/probe.py', ...modules]));
  assert.deepEqual(gapsOf([probe]), []);
  probe.modules.os.members.getcdw = {};
  assert.deepEqual(gapsOf([probe]), [{ list: 'names', module: 'os', word: 'getcdw' }]);
});

test('the licence notice credits typeshed', () => {
  assert.match(readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8'), /stubs of typeshed[^]*Apache License/);
});
