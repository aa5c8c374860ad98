// What an adapter for another tool provides, and what it is given.
import type { Severity } from '../blame/diagnostic.ts';
import type { ToolName } from '../config/tool-names.ts';
import type { Fix } from '../rules/rule.ts';
import type { SourceText } from '../text/source-text.ts';
import type { ColumnUnit, Point } from '../text/columns.ts';
import type { Executable } from './process.ts';

/** The end is exclusive. Without one, the range is the word at its start. */
export interface ToolRange {
  readonly start: Point;
  readonly end?: Point | undefined;
}

/** One finding, as the tool gives it. */
export interface ToolReport extends ToolRange {
  /** Absolute, or from the folder that the tool ran in. */
  readonly path: string;
  /** In a notebook, the cell that the lines count in. */
  readonly cell?: number | undefined;
  readonly code: string;
  readonly name?: string | undefined;
  readonly severity: Severity;
  readonly message: string;
  readonly help?: string | undefined;
  /** The name at the site is unused, or undefined. */
  readonly lacks?: 'use' | 'binding' | undefined;
  readonly fix?: (Omit<Fix, 'edits'> & { readonly edits: readonly ToolEdit[] }) | undefined;
}

export interface ToolEdit extends ToolRange {
  readonly end: Point;
  readonly text: string;
}

interface Adapter {
  readonly name: ToolName;
  /** The executables that can serve, the likeliest first. */
  readonly programs: (settings: string) => readonly string[];
  readonly columns: ColumnUnit;
  readonly checksNotebooks?: boolean;
  /** The files that may hold its settings, in its own order, each with what shows that it does. */
  readonly settingsFiles: Readonly<Record<string, RegExp>>;
}

/** One version of a file. */
export interface LintedFile {
  /** From the root. The file's settings are those of this path. */
  readonly path: string;
  readonly source: SourceText;
  /** The working file holds just this text, so the tool may read it there. */
  readonly isOnDisk?: boolean;
}

/** Judges each file by itself. It runs in the working tree for its settings, and is handed the texts. */
export interface Linter extends Adapter {
  readonly kind: 'linter';
  lint(program: Executable, files: readonly LintedFile[]): Promise<ToolReport[]>;
}

export interface CheckedProject {
  /** The text of the tool's settings file, or nothing. */
  readonly settings: string;
  /** The project's folder in the working tree. It must not be written. */
  readonly home: string;
  /** The folders in it that are projects of their own, from `home`. */
  readonly inner: readonly string[];
  /** A path that is free for the tool's cache. Both sides of a change get the same one. */
  readonly cache: string;
  /** The interpreter whose packages the project uses, where the tool might take another. */
  readonly python: string | undefined;
}

/** Judges a whole project. It runs in a copy of the snapshot. */
export interface TypeChecker extends Adapter {
  readonly kind: 'type checker';
  /** Under these settings it runs the project's code, which may read any file. */
  readonly runsCode?: RegExp;
  check(program: Executable, project: CheckedProject): Promise<ToolReport[]>;
}

export type Tool = Linter | TypeChecker;
