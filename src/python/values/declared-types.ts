// What annotations say about builtin types.
import type { Expression } from '../ast.ts';
import { isNone } from '../calls.ts';
import type { BuiltinType, Model } from '../model/model.ts';
import { parameterOf } from '../callables/arguments.ts';
import { isFullyKnown } from '../classes/classes.ts';
import { typeName } from './lookups.ts';
import { isTypeTested } from '../narrowing/type-tests.ts';

const NAMED_TYPES = new Map<string | undefined, BuiltinType>([
  ...(['bool', 'int', 'float', 'complex', 'str', 'bytes', 'list', 'tuple', 'dict', 'set', 'frozenset'] as const).map(
    (type) => [`builtins.${type}`, type] as const,
  ),
  ['typing.Dict', 'dict'],
  ['typing.FrozenSet', 'frozenset'],
  ['typing.List', 'list'],
  ['typing.Set', 'set'],
  ['typing.Tuple', 'tuple'],
]);

/** The types that may stand in for another. */
const PROMOTED: Partial<Record<BuiltinType, readonly BuiltinType[]>> = {
  int: ['bool'],
  float: ['bool', 'int'],
  complex: ['bool', 'int', 'float'],
};

/** The builtin type that one member of an annotation names. */
export function namedType(member: Expression, model: Model): BuiltinType | undefined {
  return isNone(member) ? 'None' : NAMED_TYPES.get(typeName(member, model));
}

export function allowsNone(annotation: Expression, model: Model): boolean {
  return model.typeMembers(annotation).some(isNone);
}

/** A class of this file that no builtin value is an instance of. */
function isOwnClass(member: Expression, model: Model): boolean {
  const owner = model.definitionOf(member);
  return owner?.kind === 'ClassDef' && owner.bases.length + owner.keywords.length === 0 && isFullyKnown(owner, model);
}

/** The annotation certainly does not allow a value of this type. */
export function excludes(annotation: Expression, type: BuiltinType, model: Model): boolean {
  return model.typeMembers(annotation).every((member) => {
    const named = namedType(member, model);
    return named ? named !== type && !PROMOTED[named]?.includes(type) : isOwnClass(member, model);
  });
}

/** Like `model.typeOf`, but it also takes the word of a parameter's annotation. */
export function declaredTypeOf(node: Expression, model: Model): BuiltinType | undefined {
  const parameter = parameterOf(node, model);
  if (!parameter?.annotation || isTypeTested(node, model)) return model.typeOf(node);
  const [member, other] = model.typeMembers(parameter.annotation);
  return model.typeOf(node) ?? (member && !other && !isNone(parameter.default) ? namedType(member, model) : undefined);
}
