import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildModel } from '../../src/python/model/build.ts';
import { parser } from '../support/analysis.ts';
import { modelOf, seenIn } from './support.ts';

function assertAnswers(cases, ask) {
  for (const [text, expected] of cases) {
    const model = modelOf(text);
    assert.deepEqual(ask(model, seenIn(model)[0]), expected, text);
  }
}

test('a name is followed through imports and aliases', () => {
  const cases = [
    ['import os.path\nsee(os.path.join)', 'os.path.join'],
    ['import os.path as paths\nsee(paths.join)', 'os.path.join'],
    ['from pdb import set_trace as stop\npause = stop\nsee(pause)', 'pdb.set_trace'],
    ['from ..shop import cart\nsee(cart.add)', '..shop.cart.add'],
    ['from typing_extensions import Never\nsee(Never)', 'typing.Never'],
    ['from pdb import *\nsee(set_trace)', 'pdb.set_trace'],
    ['try:\n    import yaml\nexcept ImportError:\n    yaml = None\nsee(yaml.load)', 'yaml.load'],
    ['see(open)\nopen = 1', 'builtins.open'],
    ['def f():\n    see(json.loads)\nimport json', 'json.loads'],
    ['class A:\n    open = 1\n    def f(self):\n        see(open)', 'builtins.open'],
    ['import os\ndef f(os):\n    see(os.sep)', undefined],
    ['def open(): ...\nsee(open)', undefined],
    ['if a:\n    import json as m\nelse:\n    import pickle as m\nsee(m.loads)', undefined],
  ];
  assertAnswers(cases, (model, node) => model.qualifiedName(node));
});

test('a read sees exactly the assignments that can reach it', () => {
  const cases = [
    ['x = 1\nx = 2\nsee(x)\nx = 3', [2]],
    ['x = 1\nif a:\n    x = 2\nsee(x)', [1, 2]],
    ['x = 1\nif a:\n    x = 2\nelse:\n    x = 3\nsee(x)', [2, 3]],
    ['x = 1\nif a:\n    x = 2\n    raise E\nsee(x)', [1]],
    ['x = 1\nwhile a:\n    see(x)\n    x = 2', [1, 2]],
    ['x = 1\nwhile a:\n    see(x)\n    x = 2\n    break', [1]],
    ['x = 1\nwhile True:\n    x = 2\n    break\nsee(x)', [2]],
    ['x = 1\ntry:\n    x = 2\n    f()\n    x = 3\nexcept E:\n    see(x)', [1, 2, 3]],
    ['x = 1\ntry:\n    x = 2\nfinally:\n    f()\nsee(x)', [2]],
    ['x = 1\na or (x := 2)\nsee(x)', [1, 2]],
    ['x = 1\ndef f():\n    see(x)\nx = 2', [1, 2]],
    ['x = 1\ndef f():\n    global x\n    x = 2\nsee(x)', [1, 2]],
    ['x = 1\ndel x\nsee(x)', []],
  ];
  assertAnswers(cases, (model, node) => model.reaching(node).map(({ value }) => value.value));
});

test('a value has a builtin type only where that is certain', () => {
  const cases = [
    ['name = input()\nsee(name.strip()[1:])', 'str'],
    ['a, b = 1, "b"\nsee(a / 2)', 'float'],
    ['n = 0\nn += 1\nsee(n)', 'int'],
    ['def f(*rest):\n    see(rest)', 'tuple'],
    ['see([] if a else ())', undefined],
    ['def f(n: int):\n    see(n)', undefined],
    ['see(a == b)', undefined],
  ];
  assertAnswers(cases, (model, node) => model.typeOf(node));
});

test('a function falls off its end unless every path stops first', () => {
  const falls = (body, before = '') => {
    const model = modelOf(`${before}\ndef f(a: Kind):\n${body.replace(/^/gm, '    ')}\n`);
    return model.fallsOffEnd(model.module.body.at(-1));
  };
  const kinds = 'import enum\nclass Kind(enum.Enum):\n    A = 1\n    B = 2';
  assert.equal(falls('if a:\n    return 1'), true);
  assert.equal(falls('while True:\n    if a:\n        break'), true);
  assert.equal(falls('try:\n    return 1\nexcept E:\n    pass'), true);
  assert.equal(falls('with suppress(E):\n    return 1'), true);
  assert.equal(falls('match a:\n    case Kind.A:\n        return 1', kinds), true);
  assert.equal(falls('match a:\n    case Kind.A | Kind.B:\n        return 1', kinds), false);
  assert.equal(falls('while True:\n    for b in a:\n        break'), false);
  assert.equal(falls('leave(1)', 'from sys import exit as leave'), false);
  assert.equal(falls('give_up()', 'def give_up():\n    raise E'), false);
});

test('None is ruled out only where every path has checked or replaced it', () => {
  const cases = [
    ['see(x)', false],
    ['if x:\n    see(x)', true],
    ['if x is None:\n    see(x)', false],
    ['if x is None:\n    return\nsee(x)', true],
    ['if x is None:\n    x = make()\nsee(x)', true],
    ['if x is None:\n    return\nx = make()\nsee(x)', false],
    ['if x.y is not None:\n    see(x.y)', true],
    ['if x.y is None:\n    see(x.y)', false],
    ['if x.y is not None:\n    see(x.z)', false],
    ['try:\n    assert x\nfinally:\n    see(x)', false],
    ['try:\n    assert x\nfinally:\n    close()\nsee(x)', true],
    ['if x:\n    later(lambda: see(x))', true],
  ].map(([body, expected]) => [`def f(x):\n${body.replace(/^/gm, '    ')}`, expected]);
  assertAnswers(cases, (model, node) => model.isNotNone(node));
});

test('a variable may be unbound only on a path that the code foresees', () => {
  const cases = [
    ['if a:\n    x = 1\nsee(x)', true],
    ['if a:\n    x = 1\nelse:\n    raise E\nsee(x)', false],
    ['try:\n    x = make()\nfinally:\n    see(x)', true],
    ['try:\n    x = 1\n    make()\nfinally:\n    see(x)', false],
    ['try:\n    x = make()\nfinally:\n    if a:\n        x = 2\nsee(x)', false],
    ['for _ in range(3):\n    x = 1\nsee(x)', false],
    ['for _ in a:\n    x = 1\nsee(x)', true],
    ['x = 1\nwhile True:\n    try:\n        return make()\n    except E as x:\n        break\nsee(x)', true],
  ].map(([body, expected]) => [`def f(a):\n${body.replace(/^/gm, '    ')}`, expected]);
  assertAnswers(cases, (model, node) => model.mayBeUnbound(model.referenceOf(node)));
});

test('other files are asked only about the calls on which an answer depends', () => {
  const asked = [];
  const { module, nodes } = parser.parse(
    'def f(a):\n    x = a\n    first()\n    if a:\n        return see(x)\n    last()\n',
  );
  const model = buildModel({
    module,
    nodes,
    isStub: false,
    parser,
    neverReturns: ({ func }) => asked.push(func.id) > 0,
  });
  const [read] = seenIn(model);
  assert.deepEqual([model.reaching(read).length, model.isNotNone(read), asked], [1, false, []]);
  assert.deepEqual([model.fallsOffEnd(module.body[0]), asked], [false, ['last']]);
});

test('a `finally` is in the graph once, however deep such blocks nest', () => {
  const depth = 90;
  const level = (index) =>
    ['try:', ' if a: return', ' x = make()', 'finally:'].map((line) => ' '.repeat(index + 1) + line);
  const lines = Array.from({ length: depth }, (_, index) => level(index)).flat();
  const model = modelOf(`def f(a):\n${lines.join('\n')}\n${' '.repeat(depth + 1)}see(x)\n`);
  const [read] = seenIn(model);
  const { blocks } = model.graphOf(model.scopeOf(read));
  assert.equal(blocks.filter(({ steps }) => steps.includes(read)).length, 1);
  assert.equal(model.fallsOffEnd(model.module.body[0]), true);
});
