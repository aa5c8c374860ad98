// Splits what a formatter did to a file into parts that can each be done alone. A diff of lines will not do: it may
// put an opening bracket in one hunk, and the closing one in the next.
import { isStatementOrClause } from '../blame/identity/code-hashes.ts';
import type { Parsed, PythonParser } from '../python/syntax/parsed.ts';
import { walk } from '../python/tree.ts';
import { diffLines } from '../text/line-diff.ts';
import { SourceText } from '../text/source-text.ts';
import type { ToolEdit, ToolRange } from './adapter.ts';

export interface UnformattedPart extends ToolRange {
  readonly edits: readonly ToolEdit[];
}

/** Indexes of lines, from 0. The end is exclusive. */
interface Lines {
  readonly start: number;
  readonly end: number;
}

/** The same code before and after formatting. */
interface Stretch {
  readonly old: Lines;
  readonly now: Lines;
}

class Version {
  /** Each with a line feed for its ending, which is git's business. */
  readonly lines: readonly string[];
  /** For each statement in order, the index of the line that it opens, or undefined if it follows other code. */
  readonly starts: (number | undefined)[];
  readonly #commentLines: ReadonlySet<number | undefined>;

  constructor(source: SourceText, { module, layout }: Parsed) {
    this.lines = source.text.replace(/\r\n?/g, '\n').split(/(?<=\n)/);
    const opened = (offset: number): number | undefined => {
      const line = source.lineAt(offset);
      return /^\s*@?$/.test(source.text.slice(source.lineStart(line), offset)) ? line - 1 : undefined;
    };
    const offsets: number[] = [];
    if (module) {
      walk(module, (node) => {
        if ('decorators' in node) offsets.push(...node.decorators.map(({ start }) => start));
        if (isStatementOrClause(node)) offsets.push(node.start);
      });
    }
    this.starts = offsets.sort((first, second) => first - second).map(opened);
    this.#commentLines = new Set(layout.comments.map(({ start }) => opened(start)));
  }

  slice({ start, end }: Lines): string[] {
    return this.lines.slice(start, end);
  }

  indentAt(index: number): string {
    return /^[ \t]*/.exec(this.lines[index] ?? '')![0];
  }

  isBlank(index: number): boolean {
    return this.lines[index]?.trim() === '';
  }

  /** Where the blank lines and comments start that end these lines. */
  endOfCode({ start, end }: Lines): number {
    while (end > start && (this.isBlank(end - 1) || this.#commentLines.has(end - 1))) end--;
    return end;
  }
}

/** From each statement that opens a line in both versions to the next. The first is what comes before any. */
function stretchesOf(old: Version, now: Version): Stretch[] {
  const cuts = old.starts.flatMap((line, index) => {
    const other = now.starts[index];
    return line === undefined || other === undefined ? [] : { old: line, now: other };
  });
  return [{ old: 0, now: 0 }, ...cuts].map((cut, index) => ({
    old: { start: cut.old, end: cuts[index]?.old ?? old.lines.length },
    now: { start: cut.now, end: cuts[index]?.now ?? now.lines.length },
  }));
}

/** The lines that differ within a stretch. */
function differencesIn(old: Version, now: Version, stretch: Stretch): Stretch[] {
  const [from, to] = [stretch.old.start, stretch.now.start];
  return diffLines(old.slice(stretch.old), now.slice(stretch.now)).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    old: { start: from + oldStart, end: from + oldEnd },
    now: { start: to + newStart, end: to + newEnd },
  }));
}

/** Where blank lines are missing, the code after them stands for them. */
function siteOf(version: Version, { start, end }: Lines): ToolRange {
  const last = version.lines.length - 1;
  if (end > start && version.slice({ start, end }).every((line) => line.trim() === '')) {
    return { start: { line: start + 1, column: 1 }, end: { line: end + 1, column: 1 } };
  }
  while (start < last && version.isBlank(start)) start++;
  while (end > start && version.isBlank(end - 1)) end--;
  const line = Math.min(start, last);
  return {
    start: { line: line + 1, column: version.indentAt(line).length + 1 },
    end: end > start ? { line: end, column: Infinity } : undefined,
  };
}

/** Undefined if `formatted` is not the same program. */
export function unformattedParts(
  source: SourceText,
  parsed: Parsed,
  formatted: string,
  parser: PythonParser,
): UnformattedPart[] | undefined {
  const reparsed = parser.parse(formatted);
  const [old, now] = [new Version(source, parsed), new Version(new SourceText(formatted), reparsed)];
  if (!reparsed.module || old.starts.length !== now.starts.length) return undefined;
  const editOf = (difference: Stretch): ToolEdit => ({
    start: { line: difference.old.start + 1, column: 1 },
    end: { line: difference.old.end + 1, column: 1 },
    text: now.slice(difference.now).join('').replaceAll('\n', source.newline),
  });

  const parts: UnformattedPart[] = [];
  // One statement cannot be indented anew without the rest of its top-level statement, so they share their edits.
  let reindented: ToolEdit[] = [];
  for (const stretch of stretchesOf(old, now)) {
    if (old.indentAt(stretch.old.start) === '') reindented = [];
    const [oldEnd, newEnd] = [old.endOfCode(stretch.old), now.endOfCode(stretch.now)];
    const code = { old: { ...stretch.old, end: oldEnd }, now: { ...stretch.now, end: newEnd } };
    const gap = { old: { ...stretch.old, start: oldEnd }, now: { ...stretch.now, start: newEnd } };
    const differences = differencesIn(old, now, code);
    if (differences.length > 0) {
      const edits = old.indentAt(code.old.start) === now.indentAt(code.now.start) ? [] : reindented;
      edits.push(...differences.map(editOf));
      parts.push({ ...siteOf(old, { start: differences[0]!.old.start, end: differences.at(-1)!.old.end }), edits });
    }
    parts.push(...differencesIn(old, now, gap).map((each) => ({ ...siteOf(old, each.old), edits: [editOf(each)] })));
  }
  return parts;
}
