// Which imports of a file an edit can have turned into a failing cycle.
import type { Span } from '../source/span.ts';
import { countUpTo } from '../source/text.ts';
import type { ImportStep, Step } from './steps.ts';
import type { Request } from './top-level.ts';

/** The text that an edit wrote. It is empty where the edit only removed. */
export interface Edit extends Span {
  readonly removes: boolean;
}

interface Start {
  readonly request: Request;
  /** The request stands for a name whose attribute is read, and which may be no module at all. */
  readonly isUse: boolean;
}

function requestFor(name: string, step: ImportStep): Request {
  const imported = step.names[step.bound.indexOf(name)];
  return { level: step.level, module: [step.module, imported].filter(Boolean).join('.'), names: [] };
}

/**
 * The imports that were edited, those whose module an edited line reads on import, and those that a definition may
 * have been moved below. The edits are in order.
 */
export function startsOf(steps: readonly Step[], edits: readonly Edit[]): Start[] {
  const editStarts = edits.map(({ start }) => start);
  const isEdited = ({ start, end }: Span): boolean => (edits[countUpTo(editStarts, end - 1) - 1]?.end ?? -1) > start;
  const firstRemoval = edits.find(({ removes }) => removes)?.start ?? Infinity;
  const newBinding = steps.findLast((step) => step.kind === 'bind' && isEdited(step));
  const lastBinding = newBinding?.kind === 'bind' ? newBinding.start : -1;

  const starts: Start[] = [];
  const origins = new Map<string, ImportStep[]>();
  const used = new Set<string>();
  for (const step of steps) {
    if (step.kind === 'use' && isEdited(step)) used.add(step.path[0]!);
    if (step.kind !== 'import' || !step.isCertain) continue;
    for (const name of step.bound) if (!origins.get(name)?.push(step)) origins.set(name, [step]);
    const isOvertaken = firstRemoval <= step.start && step.start < lastBinding;
    if (isEdited(step) || isOvertaken) starts.push({ request: step, isUse: false });
  }
  for (const name of used)
    for (const step of origins.get(name) ?? []) starts.push({ request: requestFor(name, step), isUse: true });
  return starts;
}
