// Whether code that was written for one type goes wrong on a value of another.
import type { PyFunction } from '../../project/function.ts';
import { isInstanceOf, type Type, type Value } from '../../project/types/value.ts';
import type { BinaryOperator, Expression, Name } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { linkTree } from '../../python/tree.ts';
import { isUsedAsCollection, MAX_READS } from '../expressions/value-uses.ts';

export function isText(type: Type): boolean {
  return isInstanceOf(type, 'builtins.str', 'builtins.bytes');
}

export function isNumber(type: Type): boolean {
  return isInstanceOf(type, 'builtins.int', 'builtins.float', 'decimal.Decimal');
}

function breaksOperation(value: Value, op: BinaryOperator, other: Expression): boolean {
  const isOf = (name: string): boolean => isInstanceOf([value], `builtins.${name}`);
  // `%` may format anything.
  if (op === '%') return false;
  if (value.kind === 'none') return true;
  if (op !== '+') return isText([value]);
  if (other.kind === 'Str' || other.kind === 'FString')
    return !isOf(other.kind === 'Str' && other.isBytes ? 'bytes' : 'str');
  return other.kind === 'Num' ? !isNumber([value]) : other.kind === 'List' && !isOf('list');
}

function isMisuse(use: Expression, value: Value): boolean {
  const parent = use.parent!;
  const lacks = (name: string): boolean => value.kind !== 'instance' || !value.class.member(name);
  const isScalar = value.kind === 'none' || isText([value]);
  // Text is walked letter by letter where its items were meant.
  if (isUsedAsCollection(use)) return isScalar || lacks('__iter__');
  switch (parent.kind) {
    case 'Attribute':
      return lacks(parent.attr.id);
    case 'Subscript':
      if (parent.value !== use) return false;
      if (parent.ctx !== 'load') return lacks('__setitem__');
      return lacks('__getitem__') || (parent.slice.kind === 'Str' && lacks('keys'));
    case 'Call':
      if (parent.func === use) return lacks('__call__');
      return dottedName(parent.func) === 'len' ? lacks('__len__') : dottedName(parent.func) === 'range';
    case 'BinOp':
      return breaksOperation(value, parent.op, parent.left === use ? parent.right : parent.left);
    case 'AugAssign':
      return breaksOperation(value, parent.op, parent.target === use ? parent.value : parent.target);
    case 'Compare':
      if (!parent.operators.some(({ op }) => /^[<>]/.test(op))) return false;
      return value.kind === 'none' || (!isNumber([value]) && parent.operands.some(({ kind }) => kind === 'Num'));
    default:
      return false;
  }
}

/** The code around the read raises an error, or computes something else, on any of these values. */
export function isMisused(use: Expression, type: Type): boolean {
  return type.every((value) => isMisuse(use, value));
}

const readsByName = new WeakMap<PyFunction, Map<string, Name[]>>();

function namesIn(definition: PyFunction): Map<string, Name[]> {
  if (!readsByName.has(definition)) {
    const names = new Map<string, Name[]>();
    const tree = definition.module.text?.parseFunction(definition.summary.start);
    for (const node of tree ? linkTree(tree) : [])
      if (node.kind === 'Name' && !names.get(node.id)?.push(node)) names.set(node.id, [node]);
    readsByName.set(definition, names);
  }
  return readsByName.get(definition)!;
}

/** The function misuses such a value of its parameter, before it gives that name another. It parses the body. */
export function misusesParameter(definition: PyFunction, name: string, type: Type): boolean {
  const uses = namesIn(definition).get(name)?.slice(0, MAX_READS) ?? [];
  const replacement = uses.find(({ ctx, parent }) => ctx !== 'load' && parent!.kind !== 'AugAssign')?.parent;
  return uses.some((use) => use.start < (replacement?.end ?? Infinity) && isMisused(use, type));
}
