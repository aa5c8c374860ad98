import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { RULES } from '../../src/rules/index.ts';
import { parser } from '../support/analysis.ts';
import { seededDraw } from '../support/mutations.ts';
import { disturb } from '../support/soundness.ts';

const whole = (node) => JSON.stringify(node, (key, value) => (key === 'parent' ? undefined : value));

function withoutBodies(module) {
  return JSON.stringify(module, function (key, value) {
    if (key === 'parent') return undefined;
    return key === 'body' && this.kind === 'FunctionDef' ? value.at(-1).end : value;
  });
}

function assertAgrees(text) {
  const outline = parser.parseOutline(text);
  const { module, nodes } = parser.parse(text);
  if (!module) return false;
  assert.equal(withoutBodies(outline?.module), withoutBodies(module), text);
  for (const { start, body } of outline.nodes.filter(({ kind }) => kind === 'FunctionDef')) {
    assert.deepEqual(
      body.map(({ kind }) => kind),
      ['Pass'],
    );
    const expected = nodes.find((node) => node.kind === 'FunctionDef' && node.start === start);
    assert.equal(whole(outline.parseFunction(start)), whole(expected), text);
  }
  return true;
}

const BODIES = [
  'def f(): return 1; g() ;  # note\nx = 1',
  'def f():\n    x = (1,\n2)\n# note\n\n    return [\n]  # note\n    # more\ny = 2\n',
  'def f():\n    """\ndef g(): pass\n"""\nz = 1\n',
  'def f():\n    return f"{x["#"]:{"(" !r}}" rf\'\\{y}\' "\\\n"\nz = 1\n',
  'def f():\n    return 1if"{"else x \\\n+ 1 \\\n ;\nz = 1\n',
  'class A:\n\t@a\n\n\t# note\n\t@(b\n)\n\tasync def f[T](x: int = (lambda: 1)) -> lambda: 2:\n\t\t@c\n\t\tdef g(): ...\n\ty = 1',
  'if a:\n  def f():\n    pass\n\f\nelse:\n  @a\n  class B:\n    def g(): \\\n pass\n',
  'def f():\n    a\n\\\n    b\n\\\ndef g():\n    c',
  `def f():\n    return ${'g(a) + '.repeat(500)}1\n`,
];

test('an outline and its functions have the trees of the full parse', () => {
  for (const newline of ['\n', '\r\n', '\r']) {
    for (const source of BODIES) assert.ok(assertAgrees(source.replaceAll('\n', newline)), source);
  }
});

test('every valid form is passed over inside a function', () => {
  const cases = readFileSync(new URL('valid.txt', import.meta.url), 'utf8').split(/^---.*\n/m);
  const agreed = cases.filter((source) => assertAgrees(`def outer():\n${source.replace(/^/gm, ' ')}\nafter = 1\n`));
  assert.ok(agreed.length > cases.length / 2);
});

test("the outlines of the rules' examples and their mutants agree too", () => {
  const draw = seededDraw(2);
  const examples = RULES.filter((rule) => !('onDockerfile' in rule)).map(({ bad }) => bad);
  const mutants = Array.from({ length: 1500 }, () => disturb(examples[draw(examples.length)], draw).toString());
  assert.ok([...examples, ...mutants].filter(assertAgrees).length > examples.length);
});

test('a fault outside the bodies, or one that hides where a body ends, gives no outline', () => {
  for (const source of ['x = = 1', 'def f():\nx', 'def f()\n  x', 'def f():\n  "a\nx', 'def f():\n  (\nx', 'def']) {
    assert.equal(parser.parseOutline(source), undefined, source);
  }
});

test('a fault inside a body spoils that function alone', () => {
  const outline = parser.parseOutline('def f():\n  x = = 1\ndef g():\n  return 1\n');
  const [broken, sound] = outline.module.body.map(({ start }) => outline.parseFunction(start));
  assert.deepEqual([broken, sound.body[0].kind, outline.parseFunction(1)], [undefined, 'Return', undefined]);
});
