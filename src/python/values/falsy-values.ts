// Which real values a truth test of a parameter mistakes for None.
import type { Expression, Parameter } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { valuesPassedFor } from '../callables/arguments.ts';
import { namedType } from './declared-types.ts';
import { typeName } from './lookups.ts';
import { isNumber, isNumberClass, numberOf } from './numbers.ts';

/** `anything` has no type that the code shows; `object` is never falsy, or not known to be. */
export type ValueKind = 'number' | 'flag' | 'text' | 'collection' | 'anything' | 'object';

const COLLECTION_TYPE = /\.(?:list|tuple|dict|(?:frozen)?set|(?:mutable)?(?:sequence|mapping)|iterable|collection)$/i;

/** A literal that is falsy, and is not None. */
export function isEmptyValue(node: Expression, model: Model): boolean {
  const value = model.resolve(node);
  if (value.kind === 'Constant') return value.value === 'False';
  if (value.kind === 'Str') return value.value === '';
  if (value.kind === 'Dict') return value.entries.length === 0;
  if (value.kind === 'Call' && value.args.length + value.keywords.length === 0)
    return model.typeOf(value) !== undefined && model.qualifiedName(value.func)?.startsWith('builtins.') === true;
  return 'elts' in value ? value.elts.length === 0 : numberOf(value, model) === 0;
}

function kindOfType(member: Expression, model: Model): ValueKind {
  if (isNumberClass(member, model)) return 'number';
  const type = namedType(member, model);
  if (type === 'bool') return 'flag';
  if (type === 'str' || type === 'bytes') return 'text';
  const name = typeName(member, model) ?? '';
  if (name === 'typing.Any' || name === 'builtins.object') return 'anything';
  return COLLECTION_TYPE.test(name) ? 'collection' : 'object';
}

export function kindOfValue(value: Expression, model: Model): ValueKind {
  if (isNumber(value, model)) return 'number';
  const type = model.typeOf(value);
  if (!type || type === 'None') return 'anything';
  if (type === 'bool') return 'flag';
  return type === 'str' || type === 'bytes' ? 'text' : 'collection';
}

function usesAsNumber(read: Expression, model: Model): boolean {
  const { parent } = read;
  if (parent?.kind === 'BinOp' && parent.op === '-') return true;
  if (parent?.kind === 'BinOp')
    return parent.op !== '*' && isNumber(parent.left === read ? parent.right : parent.left, model);
  if (parent?.kind === 'Compare') return parent.operands.slice(0, 3).some((operand) => isNumber(operand, model));
  return parent?.kind === 'Slice' || (parent?.kind === 'Call' && model.qualifiedName(parent.func) === 'builtins.range');
}

function findKind(parameter: Parameter, model: Model): ValueKind {
  if (parameter.annotation) {
    const members = model.typeMembers(parameter.annotation).filter(({ kind }) => kind !== 'Constant');
    const kinds = new Set(members.map((member) => kindOfType(member, model)));
    return kinds.size === 1 ? [...kinds][0]! : 'object';
  }
  const references = model.bindingOf(parameter)?.variable.references ?? [];
  if (references.some(({ node }) => usesAsNumber(node, model))) return 'number';
  const passed = valuesPassedFor(parameter, model).map((value) => kindOfValue(value, model));
  return passed.includes('number') ? 'number' : 'anything';
}

const kinds = new WeakMap<Parameter, ValueKind>();

/** What the parameter holds when it is not None, by its annotation or else by its uses and its callers. */
export function kindOfParameter(parameter: Parameter, model: Model): ValueKind {
  if (!kinds.has(parameter)) kinds.set(parameter, findKind(parameter, model));
  return kinds.get(parameter)!;
}
