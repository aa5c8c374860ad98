import type { PyClass, UnreadableClass } from './class.ts';
import { declaredType } from './types/annotations.ts';
import { typeVariablesIn } from './types/generics.ts';
import { type InstanceValue, qualifiedNameOf, sole, type Type } from './types/value.ts';

/** A base, with the type arguments that the class gives it. */
export type Base = InstanceValue | UnreadableClass;

export interface Bases {
  readonly bases: readonly Base[];
  readonly typeParameters: readonly string[];
  readonly isProtocol: boolean;
}

/** What the parentheses of a `class` statement say. */
export function basesOf(owner: PyClass): Bases {
  const { summary, module } = owner;
  const bases: Base[] = [];
  let listed: Type[] | undefined;
  let isProtocol = false;
  for (const term of summary.bases) {
    const head = module.evaluate(term.kind === 'subscript' ? term.of : term);
    const name = qualifiedNameOf(head);
    if (name === 'typing.Generic' || name === 'typing.Protocol') {
      isProtocol ||= name === 'typing.Protocol';
      if (term.kind !== 'subscript') continue;
      const items = term.index.kind === 'builtin' && term.index.items ? term.index.items : [term.index];
      listed = items.map((item) => module.evaluate(item));
      continue;
    }
    const options = declaredType(term, module);
    // A stub has a variant of some classes for each version. The first one is the newest.
    const base = sole(module.isStandard ? options.slice(0, 1) : options, 'instance');
    const isNamed =
      head.every(({ kind }) => kind !== 'class') || head.some((each) => each.kind === 'class' && each.isExact);
    if (base && isNamed && base.class !== owner) bases.push(base);
    if (!base || !isNamed || base.class === owner || options.length > 1) bases.push(sole(head, 'external')?.name ?? '');
  }
  const mentioned = listed ?? bases.flatMap((base) => (typeof base === 'string' ? [] : base.args));
  const typeParameters = summary.typeParameters.length > 0 ? summary.typeParameters : typeVariablesIn(mentioned);
  return { bases, typeParameters, isProtocol };
}
