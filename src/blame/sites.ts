import type { Diagnostic } from './diagnostic.ts';
import { SourceText } from '../text/source-text.ts';
import { DiffSide, linesOf } from './hunks.ts';
import type { FileChange } from './types.ts';

/** One file of a change, ready for questions about its lines. */
export interface FileDiff extends FileChange {
  readonly index: number;
  readonly removed: DiffSide;
  readonly added: DiffSide;
}

/** A diagnostic on one side of a diff. */
export interface Site {
  readonly diagnostic: Diagnostic;
  readonly file: FileDiff;
  /** Where it starts, as git counts lines on its own side. */
  readonly line: number;
  /** The hunk that touches it. */
  readonly hunk: number | undefined;
  /** If it starts on an unchanged line: its rule and position, in terms that are the same on both sides. */
  readonly place: string | undefined;
  /** Git takes its line for unchanged, yet it stands in another definition on the other side. */
  contested?: boolean;
  /** The same finding on the other side. */
  partner?: Site;
}

export function diffOf(change: FileChange, index: number): FileDiff {
  const empty = new SourceText('');
  // An added or deleted file is one hunk, whether or not git was asked for it.
  const count = (side: FileChange['after']): number => side?.source.gitLineAt(side.source.text.length) ?? 0;
  const [oldLines, newLines] = [count(change.before), count(change.after)];
  const whole = { oldStart: Math.min(oldLines, 1), oldLines, newStart: Math.min(newLines, 1), newLines };
  const hunks = change.before && change.after ? change.hunks : [whole];
  return {
    ...change,
    index,
    removed: new DiffSide(change.before?.source ?? empty, hunks, 'old'),
    added: new DiffSide(change.after?.source ?? empty, hunks, 'new'),
  };
}

export function sitesOf(file: FileDiff, which: 'before' | 'after'): Site[] {
  const side = file[which];
  if (!side) return [];
  const diff = which === 'before' ? file.removed : file.added;
  return side.analysis.diagnostics.map((diagnostic) => {
    const lines = linesOf(side.source, diagnostic.at);
    const line = lines.first;
    const startsUnchanged = diff.touching({ first: line, last: line }) === undefined;
    const place = startsUnchanged
      ? `${file.index} ${diagnostic.code} ${diff.lineIn(file.added, line)}:${diagnostic.column}`
      : undefined;
    return { diagnostic, file, line, hunk: diff.touching(lines), place };
  });
}
