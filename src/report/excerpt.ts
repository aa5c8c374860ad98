import type { Span } from '../text/span.ts';
import { escapeCharacter } from './escape.ts';

const TAB = '    ';
const ELLIPSIS = '...';
/** Combining marks, and the vowels and finals of decomposed Hangul. */
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff]/u;
/** Unicode's East Asian Wide and Fullwidth blocks, and emoji. A flag is two narrow letters. */
const WIDE =
  /[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\u4dbf\u4e00-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}]|(?!\p{Regional_Indicator})\p{Emoji_Presentation}/u;

interface Cell {
  readonly offset: number;
  readonly shown: string;
  readonly width: number;
}

/** A source line as it is printed, with the terminal columns that a span of it takes. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

function show(line: string, offset: number, character: string): string {
  if (character === '\t') return TAB;
  if (character === '[' && (line.endsWith('##', offset) || line.endsWith('##vso', offset))) return '\\x5b';
  if (character >= ' ' && character <= '~') return character;
  // Terminals disagree on the width of a symbol with the emoji selector, but agree on the symbol's own.
  if (character === '\ufe0f' && /\p{Extended_Pictographic}$/u.test(line.slice(Math.max(0, offset - 2), offset)))
    return '';
  return escapeCharacter(character);
}

function cellsOf(line: string, start: number, end: number): Cell[] {
  const cells: Cell[] = [];
  for (let offset = start; offset < Math.min(end, line.length);) {
    const character = String.fromCodePoint(line.codePointAt(offset)!);
    const shown = show(line, offset, character);
    const isPlain = shown !== character || character <= '~';
    cells.push({
      offset,
      shown,
      width: isPlain ? shown.length : ZERO_WIDTH.test(shown) ? 0 : WIDE.test(shown) ? 2 : 1,
    });
    offset += character.length;
  }
  return cells;
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, { width }) => sum + width, 0);
}

export function displayWidth(text: string): number {
  return widthOf(cellsOf(text, 0, text.length));
}

function fitting(cells: readonly Cell[], room: number): Cell[] {
  return cells.filter(({ width }) => (room -= width) >= 0);
}

/** Fits a line into `room` columns, keeping the start of `span` in view. The cost does not depend on the line's length. */
export function excerpt(line: string, span: Span, room: number): Excerpt {
  const reach = 3 * room;
  let before = cellsOf(line, Math.max(0, span.start - reach), span.start);
  let rest = cellsOf(line, span.start, span.start + reach);
  let [opening, closing] = ['', ''];

  if (span.start > reach || widthOf(before) + widthOf(rest) > room) {
    const marked = widthOf(rest.filter(({ offset }) => offset < span.end));
    const wanted = Math.min(widthOf(rest), marked + room / 4, (room * 2) / 3);
    if (span.start > reach || widthOf(before) + wanted > room) {
      opening = ELLIPSIS;
      before = fitting(before.toReversed(), room - wanted - ELLIPSIS.length).toReversed();
    }
  }
  const indent = opening.length + widthOf(before);
  if (line.length > span.start + reach || indent + widthOf(rest) > room) {
    closing = ELLIPSIS;
    rest = fitting(rest, room - indent - ELLIPSIS.length);
  }
  return {
    text: opening + [...before, ...rest].map(({ shown }) => shown).join('') + closing,
    indent,
    width: Math.max(1, widthOf(rest.filter(({ offset }) => offset < span.end))),
  };
}
