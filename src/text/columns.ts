import type { SourceText } from './source-text.ts';

/** What a tool's columns count. */
export type ColumnUnit = 'code point' | 'UTF-8' | 'UTF-16';

/** A place as a tool gives it. Both numbers start at 1. */
export interface Point {
  readonly line: number;
  readonly column: number;
}

/** A column past the end of its line stands for that end. */
export function offsetAt(source: SourceText, { line, column }: Point, unit: ColumnUnit): number {
  const text = source.lineText(line);
  let length = 0;
  for (let counted = 1; counted < column && length < text.length;) {
    const character = String.fromCodePoint(text.codePointAt(length)!);
    length += character.length;
    counted += unit === 'code point' ? 1 : unit === 'UTF-8' ? Buffer.byteLength(character) : character.length;
  }
  return source.lineStart(line) + length;
}
