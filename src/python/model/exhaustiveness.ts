import type { ClassDef, Expression, Match, Pattern } from '../ast.ts';
import { dottedName } from '../calls.ts';
import { ENUM_BASES } from '../knowledge/exits.ts';
import type { Model } from './model.ts';

/** A value or a class, as a string that is equal for a pattern and for the type member that it covers. */
type Key = string;

export function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === 'MatchOr') return pattern.patterns.some(isIrrefutable);
  return pattern.kind === 'MatchAs' && (!pattern.pattern || isIrrefutable(pattern.pattern));
}

function isEnum(definition: ClassDef, model: Model, depth = 0): boolean {
  return definition.bases.some((base) => {
    const parent = model.definitionOf(base);
    if (parent?.kind === 'ClassDef') return depth < 5 && isEnum(parent, model, depth + 1);
    return ENUM_BASES.has(model.qualifiedName(base) ?? '');
  });
}

/** The members of a same-file enum, without its aliases. */
function enumMembers(definition: ClassDef, model: Model): string[] | undefined {
  if (!isEnum(definition, model)) return undefined;
  return [...model.bodyScope(definition).variables.values()]
    .filter(
      ({ name, bindings }) =>
        !name.startsWith('_') &&
        bindings.some(
          ({ kind, value }) =>
            (kind === 'assignment' || kind === 'unpacked') &&
            !(value?.kind === 'Name' && model.referenceOf(value)?.variable?.scope.node === definition),
        ),
    )
    .map(({ name }) => name);
}

function classOf(node: Expression, model: Model): ClassDef | undefined {
  const definition = model.receiverClass(node) ?? model.definitionOf(node);
  return definition?.kind === 'ClassDef' ? definition : undefined;
}

function valueKey(node: Expression, model: Model): Key | undefined {
  if (node.kind === 'Constant') return node.value;
  if (node.kind !== 'Attribute') return JSON.stringify(model.literalOf(node));
  const owner = classOf(node.value, model);
  return owner ? `${owner.name.id}.${node.attr.id}` : dottedName(node);
}

function enumKeys(definition: ClassDef | undefined, model: Model): Key[] | undefined {
  const members = definition && enumMembers(definition, model);
  return members?.length ? members.map((member) => `${definition!.name.id}.${member}`) : undefined;
}

export function alternatives(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'MatchOr') return pattern.patterns.flatMap(alternatives);
  return pattern.kind === 'MatchAs' && pattern.pattern ? alternatives(pattern.pattern) : [pattern];
}

function patternKey(pattern: Pattern, model: Model): Key | undefined {
  if (pattern.kind === 'MatchValue') return valueKey(pattern.value, model);
  if (pattern.kind !== 'MatchClass' || ![...pattern.patterns, ...pattern.kwdPatterns].every(isIrrefutable))
    return undefined;
  return `${dottedName(pattern.cls)}()`;
}

/** The values of one member of a type, where they can be listed. */
function valuesOf(member: Expression, model: Model): (Key | undefined)[] | undefined {
  if (member.kind === 'Constant') return [member.value];
  if (model.qualifiedName(member) === 'builtins.bool') return ['True', 'False'];
  if (member.kind === 'Subscript' && model.qualifiedName(member.value) === 'typing.Literal') {
    return (member.slice.kind === 'Tuple' ? member.slice.elts : [member.slice]).map((value) => valueKey(value, model));
  }
  return enumKeys(classOf(member, model), model);
}

/** The declared type of a subject: also what a same-file function returns, or the field of a same-file class. */
export function subjectType(subject: Expression, model: Model): Expression | undefined {
  const declared = model.annotationOf(subject);
  if (declared) return declared;
  const value = model.resolve(subject);
  if (value.kind === 'Call') {
    const callee = model.definitionOf(value.func);
    return (callee?.kind === 'FunctionDef' && callee.returns) || undefined;
  }
  if (value.kind !== 'Attribute') return undefined;
  const ownerType = model.annotationOf(value.value);
  const owner = ownerType && classOf(ownerType, model);
  return owner && model.member(owner, value.attr.id)?.[0]?.annotation;
}

export function isExhaustive(match: Match, model: Model): boolean {
  const patterns = match.cases.filter(({ guard }) => !guard).flatMap(({ pattern }) => alternatives(pattern));
  if (patterns.some(isIrrefutable)) return true;
  const covered = new Set(patterns.map((pattern) => patternKey(pattern, model)));
  covered.delete(undefined);
  const coversAll = (keys: (Key | undefined)[] | undefined): boolean => keys?.every((key) => covered.has(key)) === true;

  const annotation = subjectType(match.subject, model);
  if (annotation) {
    const coversMember = (member: Expression): boolean =>
      covered.has(`${dottedName(member.kind === 'Subscript' ? member.value : member)}()`) ||
      coversAll(valuesOf(member, model));
    if (model.typeMembers(annotation).every(coversMember)) return true;
    if (model.annotationOf(match.subject)) return false;
  }
  if (covered.has('True') && covered.has('False')) return true;
  const first = patterns.find((pattern) => pattern.kind === 'MatchValue' && pattern.value.kind === 'Attribute');
  return (
    first?.kind === 'MatchValue' &&
    first.value.kind === 'Attribute' &&
    coversAll(enumKeys(classOf(first.value.value, model), model))
  );
}
