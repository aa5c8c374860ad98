// What an annotation allows.
import type { PyModule } from '../module.ts';
import { standardClass } from '../standard-modules.ts';
import { substitute, typeVariablesIn } from './generics.ts';
import type { LiteralValue, Term } from '../summary/summary.ts';
import {
  type ClassValue,
  classOf,
  instanceOf,
  literalsOf,
  mapType,
  NONE,
  sole,
  type Type,
  union,
  UNKNOWN,
  type Value,
} from './value.ts';

/** The name under which `Self` waits for the receiver, like a type variable. */
export const SELF = 'Self';

/** A `Literal` of more values is kept as one member. */
const MAX_LITERALS = 8;
const QUALIFIER = /^typing\.(?:Annotated|ClassVar|Final|NotRequired|ReadOnly|Required)$/;

/** The instances of what a value names, where it is used as a type. */
export function instancesOf(value: Value): Type {
  switch (value.kind) {
    case 'class':
      // A plain `type` allows every class, and nothing is known of its attributes.
      return value.class.qualifiedName === 'builtins.type' ? UNKNOWN : instanceOf(value.class, value.args);
    case 'alias':
      return value.type;
    case 'none':
    case 'type-variable':
      return [value];
    case 'external':
      if (value.name === 'typing.NoReturn' || value.name === 'typing.Never') return [];
      if (value.name === 'typing.LiteralString') return instanceOf(standardClass('builtins', 'str'));
      return value.name === 'typing.Self' ? [{ kind: 'type-variable', name: SELF }] : UNKNOWN;
    default:
      return UNKNOWN;
  }
}

export function declaredType(annotation: Term, module: PyModule): Type {
  if (annotation.kind === 'binary' && annotation.op === '|')
    return union([declaredType(annotation.left, module), declaredType(annotation.right, module)]);
  const type = module.evaluate(annotation);
  // A name that may be None or something else is a stand-in for an import that failed.
  if (type.length > 1 && type.some(({ kind }) => kind === 'none')) return UNKNOWN;
  const instances = mapType(type, instancesOf);
  return module.isStandard
    ? instances
    : instances.map((each) => (each.kind === 'instance' ? { ...each, isDeclared: true } : each));
}

/** `Final`, `ClassVar` or `TypeAlias` alone, which leaves the type to the value. */
export function isBareQualifier(annotation: Term, module: PyModule): boolean {
  if (annotation.kind === 'subscript' || annotation.kind === 'binary') return false;
  return /^typing\.(?:Final|ClassVar|TypeAlias)$/.test(sole(module.evaluate(annotation), 'external')?.name ?? '');
}

function itemsOf(index: Term): readonly Term[] {
  return index.kind === 'builtin' && index.type === 'tuple' && index.items ? index.items : [index];
}

function alias(type: Type): Type {
  return [{ kind: 'alias', type }];
}

/** What `Optional[…]` and its like stand for. */
export function subscriptForm(form: string, index: Term, module: PyModule): Type {
  const items = itemsOf(index);
  const declared = (item: Term | undefined): Type => (item ? declaredType(item, module) : UNKNOWN);
  if (form === 'typing.Optional') return alias(union([declared(items[0]), NONE]));
  if (form === 'typing.Union') return alias(union(items.map(declared)));
  if (form === 'typing.TypeGuard' || form === 'typing.TypeIs')
    return alias(instanceOf(standardClass('builtins', 'bool')));
  if (QUALIFIER.test(form)) return alias(declared(items[0]));
  if (form !== 'typing.Literal') return UNKNOWN;
  return alias(
    literalType(
      items.flatMap((item) => module.evaluate(item).flatMap((each) => (each.kind === 'alias' ? each.type : each))),
    ),
  );
}

function literalType(values: Type): Type {
  const [first] = values;
  const choicesOf = (each: Value): readonly LiteralValue[] =>
    each.kind === 'instance' && first?.kind === 'instance' && each.class === first.class ? literalsOf(each) : [];
  const choices = values.flatMap(choicesOf);
  const isUniform = values.every((each) => choicesOf(each).length > 0);
  if (first?.kind !== 'instance' || !isUniform || choices.length <= MAX_LITERALS)
    return union(values.map((each) => [each]));
  return [{ kind: 'instance', class: first.class, args: [], isExact: true, choices }];
}

/** What `list[int]` stands for. */
export function subscriptClass(generic: ClassValue, index: Term, module: PyModule): Type {
  const items = itemsOf(index);
  const args = items.map((item) => declaredType(item, module));
  const { qualifiedName } = generic.class;
  if (generic.args.length > 0) {
    // It is a generic alias, whose own type variables are being filled in.
    const variables = typeVariablesIn(generic.args);
    return substitute([generic], new Map(variables.map((name, position) => [name, args[position] ?? UNKNOWN])));
  }
  if (qualifiedName === 'builtins.type') {
    return alias(
      mapType(args[0] ?? UNKNOWN, (each) =>
        each.kind === 'type-variable' ? [{ ...each, isClass: true }] : classOf(each),
      ),
    );
  }
  if (qualifiedName === 'dataclasses.InitVar') return alias(args[0] ?? UNKNOWN);
  if (qualifiedName !== 'builtins.tuple') return [{ ...generic, args }];
  if (items[1]?.kind === 'ellipsis') return [{ ...generic, args: args.slice(0, 1) }];
  const isUnpacked = (item: Term): boolean =>
    item.kind === 'subscript' && sole(module.evaluate(item.of), 'external')?.name === 'typing.Unpack';
  const isListed = index.kind !== 'builtin' || index.type !== 'tuple' || index.items !== undefined;
  if (!isListed || index.kind === 'unknown' || items.some(isUnpacked)) return [generic];
  return alias([{ kind: 'instance', class: generic.class, args: [union(args)], isExact: false, items: args }]);
}
