// Which imports of a module an edit can have turned into a failing cycle.
import type { ImportListing } from '../../python/syntax/parsed.ts';
import type { ImportStep, Step } from './steps.ts';

export interface Start {
  readonly request: ImportListing;
  /** The request stands for a name whose attribute is read, and which may be no module at all. */
  readonly isUse: boolean;
}

/** Stands for the names that a star import or an `open` step may bind. */
const ANY_NAME = '*';

function namesBoundBy(step: Step): readonly string[] {
  if (step.kind === 'import') return step.bound;
  if (step.kind === 'use') return [];
  return [step.kind === 'bind' ? step.name : ANY_NAME];
}

function keyOf({ level, module, names, bound }: ImportStep): string {
  return JSON.stringify([level, module, names, bound]);
}

function certainImports(steps: readonly Step[]): ImportStep[] {
  return steps.filter((step) => step.kind === 'import').filter(({ isCertain }) => isCertain);
}

/** The imports that are new, or that now run before a name is bound which used to precede them. */
function disturbedImports(before: readonly Step[], after: readonly Step[]): ImportStep[] {
  const positions = new Map<string, number>();
  for (const [index, step] of after.entries())
    for (const name of namesBoundBy(step)) if (!positions.has(name)) positions.set(name, index);

  const safeFrom = new Map<string, number>();
  let lastBinding = -1;
  for (const step of before) {
    if (step.kind === 'import' && step.isCertain && !safeFrom.has(keyOf(step))) safeFrom.set(keyOf(step), lastBinding);
    for (const name of namesBoundBy(step))
      lastBinding = Math.max(lastBinding, positions.get(name) ?? (name === ANY_NAME ? Infinity : -1));
  }
  return certainImports(
    after.filter((step, index) => step.kind === 'import' && index < (safeFrom.get(keyOf(step)) ?? Infinity)),
  );
}

/** The first names of the dotted names that the module did not read on import before. */
function newlyUsedNames(before: readonly Step[], after: readonly Step[]): Set<string> {
  const known = new Set(before.flatMap((step) => (step.kind === 'use' ? step.path.join('.') : [])));
  return new Set(
    after.flatMap((step) => (step.kind === 'use' && !known.has(step.path.join('.')) ? step.path[0]! : [])),
  );
}

export function startsOf(before: readonly Step[], after: readonly Step[]): Start[] {
  const used = newlyUsedNames(before, after);
  const uses = certainImports(after).flatMap((step) =>
    step.bound.flatMap((name, index): Start | [] => {
      if (name === ANY_NAME) return used.size > 0 ? { request: step, isUse: false } : [];
      const module = [step.module, step.names[index]].filter(Boolean).join('.');
      return used.has(name) ? { request: { level: step.level, module, names: [] }, isUse: true } : [];
    }),
  );
  return [...disturbedImports(before, after).map((request) => ({ request, isUse: false })), ...uses];
}
