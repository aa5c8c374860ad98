import type { Span } from './span.ts';

/** Lines and columns start at 1. Columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function offsetsAfter(pattern: RegExp, text: string): number[] {
  const offsets: number[] = [];
  while (pattern.test(text)) offsets.push(pattern.lastIndex);
  return offsets;
}

/** A file's decoded text, without its byte-order mark and with its own line endings. */
export class SourceText {
  readonly text: string;
  #lineBreaks: number[] | undefined;
  #lineFeeds: number[] | undefined;
  #surrogatePairs: number[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** Python ends a line at LF, CRLF or a lone CR. */
  get #breaks(): number[] {
    return (this.#lineBreaks ??= offsetsAfter(/\r\n?|\n/g, this.text));
  }

  get lineCount(): number {
    return this.#breaks.length + 1;
  }

  /** The file's first line ending, for text that a fix adds. */
  get newline(): string {
    return this.text.slice(this.lineEnd(1), this.lineStart(2)) || '\n';
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  lineAt(offset: number): number {
    return countUpTo(this.#breaks, offset) + 1;
  }

  /** The line as git and its hunks count it: by LF alone. */
  gitLineAt(offset: number): number {
    return countUpTo((this.#lineFeeds ??= offsetsAfter(/\n/g, this.text)), offset) + 1;
  }

  /** Past the last line, this is the end of the text. */
  lineStart(line: number): number {
    return line <= 1 ? 0 : (this.#breaks[line - 2] ?? this.text.length);
  }

  /** Where the line's text stops, before its line ending. */
  lineEnd(line: number): number {
    const next = this.#breaks[line - 1];
    if (next === undefined) return this.text.length;
    return this.text.endsWith('\r\n', next) ? next - 2 : next - 1;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    const start = this.lineStart(line);
    const pairs = (this.#surrogatePairs ??= offsetsAfter(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, this.text));
    return { line, column: offset - start - (countUpTo(pairs, offset) - countUpTo(pairs, start)) + 1 };
  }
}
