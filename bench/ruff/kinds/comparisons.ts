import type { Expression, Node } from '../../../src/python/ast.ts';
import { someOwn, statementOf } from '../../../src/python/tree.ts';
import type { Kind, Place } from '../kind.ts';
import { assignedTo, calleeOf, nearest } from './syntax.ts';

function operandsAt({ node }: Place): readonly Expression[] {
  return nearest(node, 'Compare')?.operands ?? [];
}

function comparesByIdentity({ node }: Place): boolean {
  return nearest(node, 'Compare')?.operators.every(({ op }) => /^(?:is|is not|in|not in)$/.test(op)) ?? false;
}

function makesFloat(node: Node): boolean {
  if (node.kind === 'Num') return node.type === 'float';
  return node.kind === 'BinOp' ? node.op === '/' : calleeOf(node) === 'float';
}

export const COMPARISON_KINDS: readonly Kind[] = [
  {
    codes: ['E711'],
    title: 'a query or a mask',
    only: 'ruff',
    test: ({ node, path, source }) =>
      /\b(?:sqlalchemy|pandas|numpy)\b/.test(path + source.text) &&
      /^(?:Call|Keyword|Subscript|BinOp|List|Tuple|ListComp|GeneratorExp)$/.test(
        nearest(node, 'Compare')?.parent?.kind ?? '',
      ),
  },
  {
    codes: ['F632'],
    title: 'a literal behind a name',
    only: 'footgun',
    test: (place) =>
      operandsAt(place).some((operand) => operand.kind === 'Name' && assignedTo(operand.id, place).length > 0),
  },
  {
    codes: ['PLW0177'],
    title: 'one NaN object as a marker',
    only: 'ruff',
    test: (place) =>
      comparesByIdentity(place) &&
      (statementOf(place.node)?.kind === 'Assert' || operandsAt(place).every(({ kind }) => kind === 'Attribute')),
  },
  {
    codes: ['RUF069'],
    title: 'a test for exactly zero',
    only: 'ruff',
    test: (place) =>
      operandsAt(place).some((operand) => /^[-+]?(?:0+\.0*|\.0+)$/.test(place.source.slice(operand))) &&
      operandsAt(place).every(({ kind }) => kind !== 'BinOp'),
  },
  {
    codes: ['RUF069'],
    title: 'exact numbers, or a tolerance',
    only: 'ruff',
    test: (place) =>
      operandsAt(place).some((operand) => {
        const name = calleeOf(operand);
        return (
          /^(?:Fraction|Decimal|approx)$/.test(name) ||
          (name !== '' && new RegExp(`^${name} = .*(?:Fraction|Decimal)$`, 'm').test(place.source.text))
        );
      }),
  },
  {
    codes: ['RUF069'],
    title: 'float arithmetic in a variable',
    only: 'footgun',
    test: (place) =>
      operandsAt(place)
        .flatMap((operand) => (operand.kind === 'BinOp' ? [operand.left, operand.right] : [operand]))
        .flatMap((operand) => (operand.kind === 'Name' ? assignedTo(operand.id, place) : []))
        .some((value) => someOwn(value, makesFloat)),
  },
];
