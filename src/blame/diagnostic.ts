import type { Span } from '../text/span.ts';
import type { Fix, Report } from '../rules/rule.ts';

export type Severity = 'error' | 'warning';

/** Lines and columns start at 1, columns count code points, and the end column is exclusive. */
export interface Location {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** What recognises a finding after its code moves or is reformatted. Only `extent` depends on a position. */
export interface Identity {
  /** A hash of the code of the statement at the site; of its header, for a compound statement. */
  readonly statement: string;
  /** A hash of the code at the site. Empty where the site is the statement itself, or the file has no tree. */
  readonly site: string;
  /** The dotted names of the definitions around the site. */
  readonly scope: string;
  /** A hash of the block that a header stands for: its own body, or for `except` the body of the `try`. */
  readonly body?: string;
  /** Hashes of the statements next to this one, and at both ends of that block. */
  readonly neighbours?: readonly string[];
  /** The statement is too ordinary, like `except:`, for an equal one elsewhere to prove a move. */
  readonly commonplace?: boolean;
  /** The code in which an edit would explain the finding. */
  readonly extent?: Span;
}

/** One rule's report on one file's content. Plain data, so that it crosses threads and can be cached. */
export interface Diagnostic extends Location, Omit<Report, 'fix'> {
  /** The other tool that reported it, and whose code this is. */
  readonly tool?: string;
  readonly code: string;
  readonly name: string;
  readonly severity: Severity;
  /** The settings gave the rule this severity, so no doubt lowers it. */
  readonly isGraded?: boolean;
  readonly identity: Identity;
  /** In a notebook, `line` counts through all the cells. These are the lines in the cell, and in the JSON file. */
  readonly inCell?: { readonly cell: number; readonly line: number; readonly endLine: number };
  readonly inFile?: { readonly line: number; readonly endLine: number };
  /** Absent where the settings forbid it. An unsafe fix is present whether or not it may be applied. */
  readonly fix?: Fix;
}

/** A rule that threw: a bug in Footgun. */
export interface Crash {
  readonly code: string;
  readonly line: number;
  readonly detail: string;
}

export interface Analysis {
  /** Suppressed findings are left out. Sorted by line, column and code. */
  readonly diagnostics: readonly Diagnostic[];
  /** `unreadable` and `unparsable` hold whether or not E902 and E999 are selected or suppressed. */
  readonly status: 'checked' | 'unparsable' | 'unreadable' | 'lfs-pointer' | 'encrypted' | 'foreign' | 'generated';
  /** Why a `foreign` notebook holds nothing to check. */
  readonly why?: string;
  /** An `unreadable` file holds a merge's conflict marker. */
  readonly hasConflict?: boolean;
  /** The cells of a notebook that do not parse, and were left out. */
  readonly brokenCells?: readonly number[];
  readonly crashes: readonly Crash[];
  /** Things worth a line on standard error, such as a malformed suppression comment. */
  readonly notices: readonly string[];
}
