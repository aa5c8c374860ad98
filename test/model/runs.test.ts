// Runs random functions under Python. Whatever a read really saw must be among the assignments that the model allows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { needsPython, runPython } from '../support/python.ts';
import { modelOf, seenIn } from './support.ts';

const HARNESS = `
import random
from contextlib import suppress
random.seed(1)
sightings = set()
def maybe(): return random.random() < 0.5
def see(read, value): sightings.add((read, value))
def risk():
    if maybe(): raise ValueError
`;
const DRIVER = `
for task in [value for name, value in globals().items() if name.startswith("task_")]:
    for _ in range(100):
        with suppress(ValueError, NameError):
            task()
print([list(each) for each in sightings])
`;

function indent(text) {
  return text.replace(/^/gm, '    ');
}

function blocks(depth, inLoop) {
  // Each `#` becomes a number of its own.
  const simple = ['x = #', 'y = #', 'x = #', 'see(#, x)', 'see(#, y)', 'risk()', 'del x', 'maybe() and (x := #)'];
  const jumps = ['return', 'raise ValueError', ...(inLoop ? ['break', 'continue'] : [])];
  const leaves = fc.constantFrom(...simple, ...simple, ...jumps.map((jump) => `if maybe(): ${jump}`), ...jumps);
  if (depth === 0) return fc.array(leaves, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
  const [inner, body] = [blocks(depth - 1, inLoop), blocks(depth - 1, true)];
  const compound = (headers, first = inner) =>
    fc
      .tuple(first, ...headers.slice(1).map(() => inner))
      .map((bodies) => headers.map((header, index) => `${header}:\n${indent(bodies[index])}`).join('\n'));
  const statements = fc.oneof(
    { arbitrary: leaves, weight: 6 },
    compound(['if maybe()', 'elif maybe()', 'else']),
    compound(['while maybe()', 'else'], body),
    compound(['for _ in range(maybe() + maybe())'], body),
    compound(['try', 'except (ValueError, NameError)', 'else']),
    compound(['try', 'finally']),
    compound(['try', 'except ValueError', 'finally']),
    compound(['with suppress(ValueError)']),
  );
  return fc.array(statements, { minLength: 1, maxLength: 4 }).map((lines) => lines.join('\n'));
}

test('the model allows every assignment that a read saw in a real run', needsPython(), () => {
  let number = 0;
  const tasks = fc
    .sample(blocks(3, false), { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) })
    .map((body, index) => `def task_${index}():\n    x = y = #\n${indent(body)}\n    see(#, x)\n`)
    .map((task) => task.replaceAll('#', () => ++number));
  const { stdout, stderr } = runPython(HARNESS + tasks.join('') + DRIVER);
  assert.doesNotMatch(stderr, /Error/);

  const reads = new Map();
  for (const task of tasks) {
    const model = modelOf(`from contextlib import suppress\n${task}`);
    for (const node of seenIn(model))
      reads.set(node.parent.args[0].value, { task, allowed: model.reaching(node)?.map(({ value }) => value.value) });
  }
  const sightings = JSON.parse(stdout).filter(([read]) => reads.get(read).allowed);
  assert.ok(sightings.length > tasks.length);
  for (const [read, value] of sightings) {
    const { task, allowed } = reads.get(read);
    assert.ok(allowed.includes(value), `read ${read} saw ${value}, which is not among ${allowed}:\n${task}`);
  }
});
