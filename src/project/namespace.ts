// What the bindings of one name, in a module or a class, make of it.
import { functionType } from './function.ts';
import type { PyModule } from './module.ts';
import type { Definition, Term } from './summary/summary.ts';
import { declaredType, isBareQualifier } from './types/annotations.ts';
import { type Type, union, UNKNOWN } from './types/value.ts';

export function groupByName(definitions: readonly Definition[]): Map<string, Definition[]> {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) {
    if (!groups.get(definition.name)?.push(definition)) groups.set(definition.name, [definition]);
  }
  return groups;
}

function lastNameOf(term: Term): string | undefined {
  return term.kind === 'name' || term.kind === 'attribute' ? term.name : undefined;
}

function isDecorated({ value }: Definition, pattern: RegExp): boolean {
  return value?.kind === 'function' && value.summary.decorators.some((each) => pattern.test(lastNameOf(each) ?? ''));
}

/** The bindings whose value may last: none before the last one that always runs, and no setter or overload. */
export function lastingDefinitions(definitions: readonly Definition[]): readonly Definition[] {
  if (definitions.length === 1) return definitions;
  const givers = definitions.filter((each) => each.value && !isDecorated(each, /^(?:setter|deleter|overload)$/));
  return givers.slice(
    Math.max(
      0,
      givers.findLastIndex(({ isConditional }) => !isConditional),
    ),
  );
}

/** The type that an annotation gives the name, if one does. */
export function annotatedType(definitions: readonly Definition[], module: PyModule): Type | undefined {
  const annotations = definitions.flatMap(({ annotation }) =>
    annotation && !isBareQualifier(annotation, module) ? annotation : [],
  );
  return annotations.length > 0 ? union(annotations.map((each) => declaredType(each, module))) : undefined;
}

export function typeOfDefinitions(definitions: readonly Definition[], module: PyModule): Type {
  const declared = annotatedType(definitions, module);
  if (declared) return declared;
  const overloads = definitions.flatMap((each) => {
    const isVariant = module.summary.isStub
      ? !isDecorated(each, /^(?:setter|deleter)$/)
      : isDecorated(each, /^overload$/);
    return isVariant && each.kind === 'function' && each.value?.kind === 'function'
      ? module.functionOf(each.value.summary)
      : [];
  });
  if (module.summary.isStub && overloads.length > 1) return functionType(overloads[0]!, overloads);

  const types = lastingDefinitions(definitions).map(({ value }) => {
    if (value?.kind === 'function' && !module.summary.isStub)
      return functionType(module.functionOf(value.summary), overloads);
    return value && value.kind !== 'ellipsis' ? module.evaluate(value) : UNKNOWN;
  });
  const type = union(types);
  // A name that only starts as None is there for other code to set.
  return type.every(({ kind }) => kind === 'none') ? union([type, UNKNOWN]) : type;
}
