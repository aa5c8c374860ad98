// Whether some values and classes, from `case` patterns or from tests, cover the type of their subject.
import type { PyClass } from '../../project/class.ts';
import { sole, type Type, type Value } from '../../project/types/value.ts';
import type { Expression, Match } from '../../python/ast.ts';
import { alternatives, isIrrefutable } from '../../python/model/exhaustiveness.ts';
import type { Context, Report } from '../rule.ts';

export interface Cases {
  readonly values: readonly Expression[];
  readonly classes: readonly Expression[];
}

export interface MissingMembers {
  readonly owner: PyClass;
  readonly names: readonly string[];
}

export function casesOf({ cases }: Match): Cases {
  const patterns = cases.flatMap(({ pattern, guard }) => (guard ? [] : alternatives(pattern)));
  return {
    values: patterns.flatMap((each) => (each.kind === 'MatchValue' ? each.value : [])),
    classes: patterns.flatMap((each) =>
      each.kind === 'MatchClass' && [...each.patterns, ...each.kwdPatterns].every(isIrrefutable) ? each.cls : [],
    ),
  };
}

function enumOf(value: Expression | undefined, { types }: Context): PyClass | undefined {
  const owner = value?.kind === 'Attribute' ? sole(types.of(value.value), 'class')?.class : undefined;
  return owner?.isEnum ? owner : undefined;
}

/** The members that the values leave out, if they name some of one enum. Undefined where one of them is an alias. */
export function missingMembers(values: readonly Expression[], context: Context): MissingMembers | undefined {
  const owner = enumOf(
    values.find(({ kind }) => kind === 'Attribute'),
    context,
  );
  return owner && missingFrom(owner, values, context);
}

function missingFrom(owner: PyClass, values: readonly Expression[], context: Context): MissingMembers | undefined {
  const members = new Set(owner.enumMembers);
  const named = new Set(
    values.flatMap((value) => (value.kind === 'Attribute' && enumOf(value, context) === owner ? value.attr.id : [])),
  );
  if (members.size === 0 || [...named].some((name) => !members.has(name))) return undefined;
  return { owner, names: [...members].filter((name) => !named.has(name)) };
}

/** A new member of a first-party enum explains the finding. */
export function dependencyOn(missing: MissingMembers | undefined): Pick<Report, 'dependsOn'> {
  const path = missing?.names[0] === undefined ? undefined : missing.owner.module.path;
  return path === undefined ? {} : { dependsOn: { path, name: missing!.owner.summary.localName } };
}

function literalsOf(values: readonly Expression[], { types }: Context): Set<unknown> {
  return new Set(
    values.map((value) => {
      const type = types.of(value);
      return sole(type, 'none') ? null : sole(type, 'instance')?.literal;
    }),
  );
}

function typeOfSubject(subject: Expression, { model, types }: Context): Type {
  const type = types.of(subject);
  // A test of its class makes a variable's type unknown.
  const annotation = type.some(({ kind }) => kind === 'unknown') ? model.annotationOf(subject) : undefined;
  return annotation ? types.declared(annotation) : type;
}

/** The subject is `member.value` or `member.name`, and the literals are those of all the members. */
function coversFieldOfEnum(subject: Expression, literals: ReadonlySet<unknown>, { types }: Context): boolean {
  if (subject.kind !== 'Attribute' || !/^(?:value|name)$/.test(subject.attr.id)) return false;
  const owner = sole(types.of(subject.value), 'instance')?.class;
  const fieldOf = (name: string): unknown =>
    subject.attr.id === 'name' ? name : (sole(owner!.ownMember(name) ?? [], 'instance')?.literal ?? owner);
  const members = owner?.enumMembers ?? [];
  return members.length > 0 && members.every((name) => literals.has(fieldOf(name)));
}

export function coversType(subject: Expression, { values, classes }: Cases, context: Context): boolean {
  const literals = literalsOf(values, context);
  if (coversFieldOfEnum(subject, literals, context)) return true;
  const tested = classes.flatMap((each) => sole(context.types.of(each), 'class')?.class ?? []);
  const covers = (value: Value): boolean => {
    if (value.kind !== 'instance') return value.kind === 'none' && literals.has(null);
    if (tested.some((each) => value.class.inheritsFrom(each))) return true;
    if (value.literal !== undefined) return literals.has(value.literal);
    if (value.class.qualifiedName === 'builtins.bool') return literals.has(true) && literals.has(false);
    return value.class.isEnum && missingFrom(value.class, values, context)?.names.length === 0;
  };
  const type = typeOfSubject(subject, context);
  // `Colour[name]` is a member, though it reads like a generic class.
  if (type.some((each) => each.kind === 'unknown' || (each.kind === 'class' && each.class.isEnum)))
    return missingMembers(values, context)?.names.length === 0;
  return type.length > 0 && type.every(covers);
}
