import type { Analysis, Diagnostic, Location } from './diagnostic.ts';
import type { ShownLine } from '../text/cells.ts';
import type { Hunk } from '../text/hunk.ts';
import type { SourceText } from '../text/source-text.ts';

export type Reason = 'introduced' | 'caused' | 'touched' | 'carried' | 'existing';
export type BlameScope = 'changed' | 'new' | 'lines' | 'files';

export interface Side {
  readonly path: string;
  readonly source: SourceText;
  readonly analysis: Analysis;
}

/** One file of a change. An added file has no `before`, and a deleted one no `after`. */
export interface FileChange {
  readonly before?: Side;
  readonly after?: Side;
  readonly hunks: readonly Hunk[];
}

/** The edit that caused a finding on an untouched line. */
export interface Cause {
  /** "its last use was on the line removed at 41" */
  readonly message: string;
  /** The file of the edit, where that is not the finding's own. `message` then starts with it. */
  readonly path?: string;
  /** The line of the old file that an added one took the place of. */
  readonly replaced?: { readonly line: number; readonly text: string };
  /** The edit's line and its text: in the old file if it was removed, else in the new one. */
  readonly edit?: ShownLine & { readonly kind: 'removed' | 'added'; readonly text: string };
}

/** A diagnostic with its file and what the change has to do with it. */
export interface Finding extends Diagnostic, Location {
  /** Relative to the root, with `/`. */
  readonly path: string;
  readonly reason: Reason;
  readonly cause?: Cause;
}
