// Compares the class order and the argument binder with Python's own, on seeded random programs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { argumentsOf, bindArguments, slotsOf } from '../../src/python/callables/bind.ts';
import { parser } from '../support/analysis.ts';
import { needsPython, runPython } from '../support/python.ts';
import { projectWith } from './support.ts';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 12 });

/** The value of `result` after each program, or null where it raises TypeError. */
function resultsOf(programs) {
  const driver = `
import json, sys
def run(program):
    names = {}
    try:
        exec(program, names)
    except TypeError:
        return None
    return names["result"]
print(json.dumps([run(each) for each in json.load(sys.stdin)]))`;
  const { stdout, stderr } = runPython(driver, { input: JSON.stringify(programs) });
  assert.equal(stderr, '');
  return JSON.parse(stdout);
}

test("classes in different modules get Python's method resolution order", needsPython(), () => {
  const basesOf = (index) => fc.shuffledSubarray([...Array(index).keys()], { maxLength: Math.min(index, 3) });
  const hierarchies = sample(fc.tuple(...[0, 1, 2, 3, 4, 5].map(basesOf)), 400);
  const define = (bases, index) => `class C${index}(${bases.map((base) => `C${base}`)}): pass\n`;
  const expected = resultsOf(
    hierarchies.map((classes) => `${classes.map(define).join('')}result = [each.__name__ for each in C5.__mro__]`),
  );
  assert.ok(expected.filter((order) => order?.length > 4).length > 20);
  for (const [index, classes] of hierarchies.entries()) {
    if (!expected[index]) continue;
    const files = classes.map((bases, at) => [
      `m${at}.py`,
      bases.map((base) => `from m${base} import C${base}\n`).join('') + define(bases, at),
    ]);
    const { order } = projectWith(Object.fromEntries(files)).moduleAt('m5.py').classNamed('C5');
    assert.deepEqual(
      order.map(({ name }) => name),
      expected[index],
      classes.map(define).join(''),
    );
  }
});

test('arguments land on the parameters that Python gives them to', needsPython(), () => {
  const parameters = fc
    .tuple(
      fc.constantFrom('', 'a, /', 'a, b', 'a, b=0', 'a, /, b', 'a=0, /, b=0'),
      fc.constantFrom('', '*rest', '*, c', '*, c=0', '*rest, c'),
      fc.constantFrom('', '**more'),
    )
    .map((parts) => parts.filter(Boolean).join(', '));
  const passed = fc
    .tuple(fc.subarray(['1', '2', '3']), fc.shuffledSubarray(['a=4', 'b=5', 'c=6', 'd=7'], { maxLength: 2 }))
    .map((parts) => parts.flat().join(', '));
  const programs = sample(fc.tuple(parameters, passed), 1500).map(
    ([declared, given]) => `def f(${declared}): return locals()\nresult = f(${given})\n`,
  );
  const expected = resultsOf(programs);
  assert.ok(expected.filter(Boolean).length > 200 && expected.includes(null));
  for (const [index, program] of programs.entries()) {
    const [definition, { value: call }] = parser.parse(program).module.body;
    const { pairs, mismatch } = bindArguments(argumentsOf(call), slotsOf(definition), false);
    assert.equal(mismatch === undefined, expected[index] !== null, program);
    if (mismatch) continue;
    const received = Object.entries(expected[index]).flatMap(([name, held]) =>
      (typeof held === 'number' ? [held] : Object.values(held)).filter(Boolean).map((value) => `${name} ${value}`),
    );
    assert.deepEqual(pairs.map(([{ value }, { name }]) => `${name} ${value}`).sort(), received.sort(), program);
  }
});
