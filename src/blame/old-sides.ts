// Which old sides are worth analysing. First give `blame` those that `needsOldSide` asks for. Then add those of the
// other files, deleted ones too, that pass `createMoveFilter`, and blame again.
import type { Analysis } from './diagnostic.ts';
import type { SourceText } from '../text/source-text.ts';
import { DiffSide, linesOf } from './hunks.ts';
import type { FileChange, Finding, Side } from './types.ts';
import type { Hunk } from '../text/hunk.ts';

/** Plain names only: a formatter may respell a number or a string's prefix. */
const LEADING_NAME = /^[A-Za-z_]\w*(?![\w'"])/;

export function needsOldSide(after: Analysis): boolean {
  return after.diagnostics.length > 0;
}

/** An error stands on a line that replaced another, so the old side's findings of every rule bear on its severity. */
export function mayHaveMended({ source, analysis }: Side, hunks: readonly Hunk[]): boolean {
  const replaced = new DiffSide(
    source,
    hunks.filter(({ oldLines }) => oldLines > 0),
    'new',
  );
  return analysis.diagnostics.some(
    ({ severity, at }) => severity === 'error' && replaced.touching(linesOf(source, at)) !== undefined,
  );
}

/**
 * Tells from a file's old text and its hunks whether one of the findings could have
 * moved out of it. Undefined if no finding could have moved at all, so that no other old side needs reading.
 */
export function createMoveFilter(
  changes: readonly FileChange[],
  findings: readonly Finding[],
): ((before: SourceText, hunks: readonly Hunk[] | 'deleted') => boolean) | undefined {
  const sources = new Map(changes.map(({ after }) => [after?.path, after?.source]));
  const names = new Set<string | undefined>();
  for (const { path, at, reason } of findings) {
    if (reason !== 'introduced' && reason !== 'touched') continue;
    // A site that does not start with a name, such as `[]`, could have come from any removed line.
    const site = sources.get(path)?.slice(at) ?? '';
    names.add(LEADING_NAME.exec(site)?.[0]);
  }
  if (names.size === 0) return undefined;

  return (before, hunks) => {
    const removed =
      hunks === 'deleted' ? [before.text] : new DiffSide(before, hunks, 'old').changedLines().map(({ text }) => text);
    return removed.some((text) => names.has(undefined) || text.match(/\w+/g)?.some((name) => names.has(name)));
  };
}
