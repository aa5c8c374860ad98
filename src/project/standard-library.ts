import type { ModuleSummary } from './summary/summary.ts';

/** The summary of a module of the standard library, by its dotted name. */
export function standardModule(_name: string): ModuleSummary | undefined {
  return undefined;
}
