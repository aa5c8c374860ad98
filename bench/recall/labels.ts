// The model-made labels: one for each drawn candidate, in the order of the draw.
import { readFileSync } from 'node:fs';
import type { BugSet } from './draw.ts';
import type { Group } from './projects.ts';

interface Drawn {
  readonly project: string;
  /** The commit that was drawn. */
  readonly fix: string;
}

/** A real bug that first-party code and the standard library can show. */
export interface Bug extends Drawn {
  readonly verdict: 'bug';
  readonly kind: string;
  /** The commit that brought a crash. A silent bug has none: it is replayed by taking its fix back. */
  readonly commit?: string;
  /** Where the bug stands in `commit`, or else just before the fix. */
  readonly path: string;
  readonly lines: readonly number[];
  /** Given where the file was renamed before the fix. */
  readonly pathAtFix?: string;
  /** Rules whose findings the fix took away by chance. */
  readonly incidental?: readonly string[];
}

/** `other` is no bug of this set, or one that only a third-party library, run-time data or the author's intent shows. */
export type Label = Bug | (Drawn & { readonly verdict: 'python-2' | 'other' });

export function labelsOf(set: BugSet, group: Group): Label[] {
  return readFileSync(new URL(`labels/${set}-${group}.jsonl`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n')
    .map((row) => JSON.parse(row) as Label);
}
