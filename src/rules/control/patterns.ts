// Which `case` patterns match all that another one does.
import type { Expression, MatchClass, MatchMapping, MatchSequence, Pattern } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { isBuiltinSubclass } from '../../python/knowledge/builtins.ts';
import { alternatives, isIrrefutable } from '../../python/model/exhaustiveness.ts';
import type { Model } from '../../python/model/model.ts';
import { foreignBases, lineageOf } from '../../python/classes/classes.ts';

/** Wider patterns are not compared item by item, which would be quadratic. */
const MOST_ITEMS = 64;

/** Equal for two values that a pattern cannot tell apart. */
export function valueKey(value: Expression): string | undefined {
  if (value.kind === 'Constant') return value.value;
  if (value.kind === 'Str') return `${value.isBytes ? 'b' : ''}"${value.value}`;
  if (value.kind === 'Num') {
    const isExact = value.type !== 'complex' && value.value <= Number.MAX_SAFE_INTEGER;
    return isExact ? String(value.value) : undefined;
  }
  const negated = value.kind === 'UnaryOp' ? valueKey(value.operand) : undefined;
  return negated ? `-${negated}` : dottedName(value);
}

function isSubclass(child: Expression, parent: Expression, model: Model): boolean {
  if (dottedName(child) === dottedName(parent)) return true;
  const definition = model.definitionOf(child);
  const parentName = model.qualifiedName(parent);
  if (definition?.kind !== 'ClassDef')
    return !!parentName && isBuiltinSubclass(model.qualifiedName(child) ?? '', parentName);
  if (parentName) return foreignBases(definition, model).some((base) => isBuiltinSubclass(base, parentName));
  const ancestor = model.definitionOf(parent);
  return ancestor?.kind === 'ClassDef' && lineageOf(definition, model).includes(ancestor);
}

function classCovers(general: MatchClass, specific: Pattern, model: Model): boolean {
  const name = model.qualifiedName(general.cls);
  // As in `int(n)`, the one positional pattern of a builtin type stands for the whole value.
  const takesAll = general.kwdPatterns.length === 0 && general.patterns.every(isIrrefutable);
  if (takesAll && name === 'builtins.object') return true;
  if (specific.kind === 'MatchValue') {
    return takesAll && !!name && isBuiltinSubclass(`builtins.${model.typeOf(specific.value)}`, name);
  }
  if (specific.kind !== 'MatchClass' || !isSubclass(specific.cls, general.cls, model)) return false;
  if (takesAll && name?.startsWith('builtins.')) return true;

  // An attribute that the later pattern does not ask for may be missing, unless the class declares it.
  const definition = model.definitionOf(general.cls);
  const isDeclared = (attribute: string): boolean =>
    definition?.kind === 'ClassDef' && definition.decorators.length > 0 && !!model.member(definition, attribute);
  const coversPart = (part: Pattern, other: Pattern | undefined, isPresent: boolean): boolean =>
    other ? covers(part, other, model) : isPresent && isIrrefutable(part);
  return (
    general.patterns.every((part, index) => coversPart(part, specific.patterns[index], definition !== undefined)) &&
    general.kwdAttrs.every(({ id }, index) => {
      const other = specific.kwdPatterns[specific.kwdAttrs.findIndex((attribute) => attribute.id === id)];
      return coversPart(general.kwdPatterns[index]!, other, isDeclared(id));
    })
  );
}

function mappingCovers(general: MatchMapping, specific: MatchMapping, model: Model): boolean {
  const parts = new Map(specific.keys.map((key, index) => [valueKey(key), specific.patterns[index]!]));
  parts.delete(undefined);
  return general.keys.every((key, index) => {
    const other = parts.get(valueKey(key));
    return other !== undefined && covers(general.patterns[index]!, other, model);
  });
}

export function starIndex({ patterns }: MatchSequence): number {
  return patterns.findIndex(({ kind }) => kind === 'MatchStar');
}

function sequenceCovers(general: MatchSequence, specific: MatchSequence, model: Model): boolean {
  const [star, otherStar] = [starIndex(general), starIndex(specific)];
  const needed = general.patterns.length - Number(star >= 0);
  const given = specific.patterns.length - Number(otherStar >= 0);
  if (star < 0 ? otherStar >= 0 || given !== needed : given < needed) return false;
  return general.patterns.every((part, index) => {
    if (index === star || isIrrefutable(part)) return true;
    const isAfterStar = star >= 0 && index > star;
    const position = isAfterStar ? specific.patterns.length - (general.patterns.length - index) : index;
    const isFixed = otherStar < 0 || (isAfterStar ? position > otherStar : position < otherStar);
    return isFixed && covers(part, specific.patterns[position]!, model);
  });
}

function simpleCovers(general: Pattern, specific: Pattern, model: Model): boolean {
  switch (general.kind) {
    case 'MatchValue': {
      const key = valueKey(general.value);
      return key !== undefined && specific.kind === 'MatchValue' && key === valueKey(specific.value);
    }
    case 'MatchClass':
      return general.kwdAttrs.length <= MOST_ITEMS && classCovers(general, specific, model);
    case 'MatchMapping':
      return specific.kind === 'MatchMapping' && mappingCovers(general, specific, model);
    case 'MatchSequence':
      return specific.kind === 'MatchSequence' && sequenceCovers(general, specific, model);
    default:
      return isIrrefutable(general);
  }
}

/** Every value that `specific` matches, `general` matches too. False where that is not certain. */
export function covers(general: Pattern, specific: Pattern, model: Model): boolean {
  const options = alternatives(general).slice(0, MOST_ITEMS);
  return alternatives(specific).every((each) => options.some((option) => simpleCovers(option, each, model)));
}
