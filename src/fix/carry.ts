import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Span } from '../text/span.ts';
import { countUpTo, type SourceText } from '../text/source-text.ts';
import { overlapTest } from './edits.ts';
import { fixText, type FixOutcome, type FixRequest } from './fixer.ts';
import { diffLines, type LineChange } from '../text/line-diff.ts';

export interface CarryRequest extends Pick<FixRequest, 'path' | 'settings' | 'snapshot' | 'lint' | 'neededBy'> {
  /** The text that was checked: the staged or committed one, say. */
  readonly checked: SourceText;
  /** Its reported findings. Undefined if nothing was compared, so that all are. */
  readonly findings: readonly Diagnostic[] | undefined;
  /** The file on disk, which may hold other edits. */
  readonly working: SourceText;
}

export interface Carried {
  readonly working: FixOutcome;
  /** The checked text with those same fixes, and none of the other edits. */
  readonly checked: FixOutcome;
  /** Findings of the checked text whose fixes the other edits stand in the way of. */
  readonly collided: readonly Diagnostic[];
  /** Whether the working file holds more than the checked text and its fixes. */
  readonly hasOtherEdits: boolean;
}

/** Tells a finding from the others of one text, or of its twin with other line endings. */
function placeOf({ code, column, subject }: Diagnostic, line: number): string {
  return `${code}\0${line}\0${column}\0${subject}`;
}

export function among(findings: readonly Diagnostic[]): (diagnostic: Diagnostic) => boolean {
  const places = new Set(findings.map((each) => placeOf(each, each.line)));
  return (diagnostic) => places.has(placeOf(diagnostic, diagnostic.line));
}

/** Without their endings, which `core.autocrlf` makes differ between the index and the disk. */
function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

function spanOf(source: SourceText, start: number, end: number): Span {
  return { start: source.lineStart(start + 1), end: source.lineStart(end + 1) };
}

/** Gives the new number of an old line, or 0 if it was changed. */
function lineMapper(changes: readonly LineChange[]): (line: number) => number {
  const starts = changes.map(({ oldStart }) => oldStart);
  return (line) => {
    const change = changes[countUpTo(starts, line - 1) - 1];
    if (!change) return line;
    return line <= change.oldEnd ? 0 : line - change.oldEnd + change.newEnd;
  };
}

function signature({ oldStart, oldEnd, newStart, newEnd }: LineChange, lines: readonly string[]): string {
  return [oldStart, oldEnd, ...lines.slice(newStart, newEnd)].join('\n');
}

/**
 * Fixes the checked text's findings in the working file. The findings are carried over, not their edits: each fix is
 * worked out afresh from the working file, so an import that only an unstaged line uses is not removed.
 */
export async function carryFixes(request: CarryRequest): Promise<Carried> {
  const { checked, findings, working, ...file } = request;
  const ideal = await fixText({ ...file, text: checked.text, isReported: findings && among(findings) });
  if (working.text === checked.text) return { working: ideal, checked: ideal, collided: [], hasOtherEdits: false };

  const [oldLines, workingLines, idealLines] = [linesOf(checked.text), linesOf(working.text), linesOf(ideal.text)];
  const changes = diffLines(oldLines, workingLines);
  const idealChanges = new Set(diffLines(oldLines, idealLines).map((change) => signature(change, idealLines)));
  // The rest are fixes that an earlier run made, and that are not staged yet.
  const edits = changes.filter((change) => !idealChanges.has(signature(change, workingLines)));

  const toWorking = lineMapper(changes);
  const carried = (finding: Diagnostic): string => placeOf(finding, toWorking(finding.line));
  const wanted = new Set((findings ?? ideal.resolved).map(carried));
  const onDisk = await fixText({
    ...file,
    text: working.text,
    isReported: (each) => wanted.has(placeOf(each, each.line)),
    keepOut: edits.map(({ newStart, newEnd }) => spanOf(working, newStart, newEnd)),
  });

  const resolved = new Set(onDisk.resolved.map((each) => placeOf(each, each.line)));
  const userEdits = new Set(edits);
  const earlierFixes = changes.filter((change) => !userEdits.has(change));
  const wasFixed = overlapTest(earlierFixes.map(({ oldStart, oldEnd }) => spanOf(checked, oldStart, oldEnd)));
  const isDone = (finding: Diagnostic): boolean =>
    resolved.has(carried(finding)) ||
    (finding.fix?.edits.some(({ start, end }) => wasFixed({ start: start - 1, end: end + 1 })) ?? false);
  const alike =
    edits.length === 0
      ? ideal
      : await fixText({
          ...file,
          text: checked.text,
          isReported: among(ideal.resolved.filter(isDone)),
          keepOut: edits.map(({ oldStart, oldEnd }) => spanOf(checked, oldStart, oldEnd)),
        });
  const isFixed = among(alike.resolved);
  const collided = ideal.resolved.filter((finding) => !isFixed(finding));
  return { working: onDisk, checked: alike, collided, hasOtherEdits: edits.length > 0 };
}
