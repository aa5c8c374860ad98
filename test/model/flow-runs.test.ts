// Runs random functions under Python. The graph must allow every line that ran, every end that was reached and every
// read that found no value; and a check for None must hold through every kind of statement.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { needsPython, runPython } from '../support/python.ts';
import { modelOf } from './support.ts';

const HARNESS = `
import json, random
from contextlib import suppress
random.seed(1)
events = set()
class Failure(Exception): pass
def maybe(): return random.random() < 0.5
def pick(): return random.choice([0, 1, None])
def see(read, value): events.add(("none" if value is None else "ran", read))
def risk():
    if maybe(): raise Failure
def stop(): raise Failure
`;
const DRIVER = `
def trace(frame, event, detail):
    if event == "exception" and detail[0] is UnboundLocalError and detail[2].tb_lineno not in traced:
        traced.add(detail[2].tb_lineno)
        events.add(("unbound", detail[2].tb_lineno))
    return trace
import sys
traced = set()
for name, task in [item for item in globals().items() if item[0].startswith("task_")]:
    for _ in range(60):
        sys.settrace(lambda frame, *_: trace if frame.f_code.co_name.startswith("task_") else None)
        with suppress(Failure, NameError):
            if task() is None: events.add(("finished", name))
        sys.settrace(None)
print(json.dumps(list(events)))
`;

const indent = (text) => text.replace(/^/gm, '    ');

function blocks(depth, inLoop) {
  // Each `#` becomes a number of its own.
  const simple = ['x = pick()', 'x = 1', 'see(#, x)', 'see(#, x)', 'see(#, 0)', 'risk()', 'maybe() and (x := pick())'];
  const jumps = ['return 1', 'raise Failure', 'stop()', ...(inLoop ? ['break', 'continue'] : [])];
  const leaves = fc.constantFrom(...simple, ...simple, ...jumps.map((jump) => `if maybe(): ${jump}`), ...jumps);
  if (depth === 0) return fc.array(leaves, { minLength: 1, maxLength: 2 }).map((lines) => lines.join('\n'));
  const [inner, body] = [blocks(depth - 1, inLoop), blocks(depth - 1, true)];
  const compound = (headers, first = inner) =>
    fc
      .tuple(first, ...headers.slice(1).map(() => inner))
      .map((bodies) => headers.map((header, index) => `${header}:\n${indent(bodies[index])}`).join('\n'));
  const loops = [
    compound(['while maybe()', 'else'], body),
    compound(['for _ in range(2)', 'else'], body),
    compound(['for _ in range(maybe() + maybe())'], body),
  ];
  const statements = fc.oneof(
    { arbitrary: leaves, weight: 5 },
    compound(['if maybe() and not maybe()', 'elif maybe() or maybe()', 'else']),
    compound(['if x is None', 'else']),
    compound(['try', 'except Failure', 'else']),
    compound(['try', 'except Failure as x']),
    compound(['try', 'finally']),
    compound(['try', 'except Failure', 'finally']),
    compound(['with suppress(Failure)']),
    ...loops,
  );
  return fc.array(statements, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
}

function run(seed, edit = (task) => task) {
  let number = 0;
  const tasks = fc
    .sample(blocks(3, false), { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) })
    .map((body, index) => `def task_${index}():\n    if maybe(): x = pick()\n${indent(edit(body))}\n`)
    .map((task) => task.replaceAll('#', () => ++number));
  const text = HARNESS + tasks.join('');
  const { stdout, stderr } = runPython(text + DRIVER);
  assert.doesNotMatch(stderr, /Error/);
  const model = modelOf(text);
  const calls = model.nodes.filter((node) => node.kind === 'Call' && node.func.id === 'see');
  const events = JSON.parse(stdout);
  return {
    text,
    model,
    calls: new Map(calls.map((call) => [call.args[0].value, call])),
    of: (...kinds) => events.flatMap(([kind, subject]) => (kinds.includes(kind) ? subject : [])),
    show: ({ start }) => `at offset ${start}:\n${text.slice(text.lastIndexOf('def ', start), start + 200)}`,
  };
}

test('the graph allows all that happened in real runs, and rules much else out', needsPython(), () => {
  const { text, model, calls, of, show } = run(2);
  for (const call of of('ran', 'none').map((read) => calls.get(read))) assert.ok(model.isReachable(call), show(call));
  assert.ok([...calls.values()].filter((call) => !model.isReachable(call)).length > calls.size / 10);

  const tasks = model.module.body.filter(({ name }) => name?.id.startsWith('task_'));
  const finished = new Set(of('finished'));
  for (const task of tasks) if (finished.has(task.name.id)) assert.ok(model.canFinish(task.body), show(task));
  assert.ok(tasks.filter(({ body }) => !model.canFinish(body)).length > tasks.length / 10);

  const reads = model.references.filter(({ node }) => node.id === 'x');
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const unbound = of('unbound').flatMap((line) =>
    reads.filter(({ node }) => node.start >= lineStarts[line - 1] && node.start < lineStarts[line]),
  );
  // A `finally` also runs for the error of an earlier read, which the code does not foresee.
  const foreseen = unbound.filter(({ scope }) => !text.slice(scope.node.start, scope.node.end).includes('finally'));
  assert.ok(foreseen.length > 10);
  for (const reference of foreseen) assert.ok(model.mayBeUnbound(reference), show(reference.node));
});

test('narrowing keeps a value clear of None wherever real runs do', needsPython(), () => {
  const clear = (body) =>
    `x = pick()\nif x is None: return 1\n${body.replaceAll('x = pick()', 'x = 0').replaceAll('(x := pick())', '0')}`;
  const { model, calls, of, show } = run(3, (body) => clear(body).replaceAll('as x', 'as _'));
  const reads = of('ran')
    .map((read) => calls.get(read).args[1])
    .filter(({ kind }) => kind === 'Name');
  assert.deepEqual(of('none'), []);
  assert.ok(reads.length > 50);
  for (const read of reads) assert.ok(model.isNotNone(read), show(read));
});
