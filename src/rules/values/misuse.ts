// Whether code that was written for one type goes wrong on a value of another.
import type { PyFunction } from '../../project/function.ts';
import { isInstanceOf, type Type, type Value } from '../../project/types/value.ts';
import type { Expression, Name } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { linkTree } from '../../python/tree.ts';
import { isUsedAsCollection, MAX_READS } from '../expressions/value-uses.ts';

export function isText(type: Type): boolean {
  return isInstanceOf(type, 'builtins.str', 'builtins.bytes');
}

export function isNumber(type: Type): boolean {
  return isInstanceOf(type, 'builtins.int', 'builtins.float', 'decimal.Decimal');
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
      return parent.op !== '%' || parent.left === use;
    case 'AugAssign':
      return true;
    case 'Compare':
      return parent.operators.some(({ op }) => /^[<>]/.test(op));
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
