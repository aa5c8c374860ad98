import { type ShownLine, shownLineOf } from '../text/cells.ts';
import type { Span } from '../text/span.ts';
import { countUpTo, type SourceText } from '../text/source-text.ts';
import { type LogicalLine, logicalLinesOf } from './logical-lines.ts';
import type { Hunk } from '../text/hunk.ts';

/** Git's lines from `first` to `last`. Where a hunk has none on one side, `last` is `first - 1`. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface Line {
  /** As git counts. */
  readonly number: number;
  readonly text: string;
}

export function linesOf(source: SourceText, span: Span): LineRange {
  return { first: source.gitLineAt(span.start), last: source.gitLineAt(Math.max(span.start, span.end - 1)) };
}

/** One side of a file's diff. Hunks are known by their index, which is the same on both sides. */
export class DiffSide {
  readonly hunks: readonly LineRange[];
  readonly #source: SourceText;
  readonly #lasts: readonly number[];
  #texts: string[] | undefined;
  #logicalLines: LogicalLine[] | undefined;
  #logicalStarts: number[] | undefined;

  constructor(source: SourceText, hunks: readonly Hunk[], side: 'old' | 'new') {
    this.#source = source;
    this.hunks = hunks.map((hunk) => {
      const count = hunk[`${side}Lines`];
      const first = hunk[`${side}Start`] + (count === 0 ? 1 : 0);
      return { first, last: first + count - 1 };
    });
    this.#lasts = this.hunks.map(({ last }) => last);
  }

  /** How many hunks lie wholly before the line. */
  countBefore(line: number): number {
    return countUpTo(this.#lasts, line - 1);
  }

  /** The first hunk that changes one of the lines, or stands between two of them. */
  touching({ first, last }: LineRange): number | undefined {
    const index = this.countBefore(first);
    return (this.hunks[index]?.first ?? Infinity) <= last ? index : undefined;
  }

  /** At most `limit` of the hunks that touch the lines, or delete what stood right after them. */
  within({ first, last }: LineRange, limit: number): number[] {
    const found: number[] = [];
    for (let index = this.countBefore(first); index < this.hunks.length && found.length < limit; index++) {
      const hunk = this.hunks[index]!;
      if (Math.min(hunk.first, hunk.last) > last) break;
      found.push(index);
    }
    return found;
  }

  /** Where an unchanged line stands on the other side. */
  lineIn(other: DiffSide, line: number): number {
    const previous = this.countBefore(line) - 1;
    return previous < 0 ? line : line - this.hunks[previous]!.last + other.hunks[previous]!.last;
  }

  shown(line: number): ShownLine {
    return shownLineOf(this.#source, line);
  }

  text(line: number): string {
    return (this.#texts ??= this.#source.text.split(/\r?\n/))[line - 1] ?? '';
  }

  get logicalLines(): readonly LogicalLine[] {
    return (this.#logicalLines ??= logicalLinesOf(this.#source));
  }

  /** The logical line that holds a line, or the one before it. */
  statementAt(line: number): LogicalLine | undefined {
    this.#logicalStarts ??= this.logicalLines.map((logical) => logical.line);
    return this.logicalLines[countUpTo(this.#logicalStarts, line) - 1];
  }

  /** The lines that one hunk has on this side. */
  linesAt(index: number): Line[] {
    const { first, last } = this.hunks[index]!;
    return Array.from({ length: last - first + 1 }, (_, step) => ({
      number: first + step,
      text: this.text(first + step),
    }));
  }

  /** All removed lines on the old side, all added ones on the new. */
  changedLines(): Line[] {
    return this.hunks.flatMap((_, index) => this.linesAt(index));
  }
}
