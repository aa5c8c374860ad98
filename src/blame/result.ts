import type { Finding } from './types.ts';
import type { SourceText } from '../text/source-text.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';

/** What a run found: the input of every output format. */
export interface CheckResult {
  /** The absolute path that the findings' paths are relative to. */
  readonly root: string;
  /** Those in scope, sorted by path, line, column and code. */
  readonly findings: readonly Finding[];
  /** The checked text of each file that has a finding or a related place, by path. */
  readonly sources: ReadonlyMap<string, SourceText>;
  /** The new side of the change that was checked. Absent for whole files. */
  readonly snapshot?: LayeredSnapshot;
  /** How many files were checked. */
  readonly files: number;
  /** How many old findings the scope left alone. */
  readonly hidden: number;
  /** Code that the change cannot affect was skipped, so there may be more of them. */
  readonly skipsCode?: boolean | undefined;
  /** How many files were left out as generated, vendored or excluded for another tool. */
  readonly waived?: number;
  /** Whether a finding blocks: an error, or a warning where `strict` is set. */
  readonly blocked: boolean;
  /** Lines for standard error. */
  readonly notices: readonly string[];
  /** Why the check is incomplete, one entry a cause. Any entry means exit status 2. */
  readonly failures: readonly string[];
}

export function describeWaived(count: number): string {
  return `${count} ${count === 1 ? 'file' : 'files'} left out as generated, vendored or excluded for another tool`;
}

/** The result of a check of no file. */
export function emptyResult(root: string): CheckResult {
  return { root, findings: [], sources: new Map(), files: 0, hidden: 0, blocked: false, notices: [], failures: [] };
}
