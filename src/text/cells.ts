// A notebook's text is its cells' sources, each after a line that starts with a NUL, which no Python source may hold.
// So the text alone tells where the cells are, even after a fix has rewritten it.
import { countUpTo, type SourceText } from './source-text.ts';
import type { Span } from './span.ts';

export const CELL_MARK = '\0';

/** What the notebook's metadata says of a cell: where it runs, and that it is meant to fail. */
export type CellTrait = 'databricks' | 'spark' | 'raises';

export interface CellSource {
  /** Empty for a cell that holds no Python. */
  readonly source: string;
  readonly traits: readonly CellTrait[];
}

/** The span is that of the source, with the line break that ends it. */
export interface Cell extends CellSource, Span {}

export function hasCells(text: string): boolean {
  return text.startsWith(CELL_MARK);
}

export function joinCells(cells: readonly CellSource[]): string {
  return cells.map(({ source, traits }) => `${CELL_MARK}${traits.join(' ')}\n${source && `${source}\n`}`).join('');
}

/** Every cell of the notebook, so that the first is cell 1. */
export function splitCells(text: string): Cell[] {
  let end = 0;
  return text
    .split(CELL_MARK)
    .slice(1)
    .map((piece) => {
      const header = piece.slice(0, piece.indexOf('\n'));
      const start = end + CELL_MARK.length + header.length + 1;
      end += CELL_MARK.length + piece.length;
      const traits = (header ? header.split(' ') : []) as CellTrait[];
      return { start, end, traits, source: text.slice(start, end).replace(/\n$/, '') };
    });
}

/** The old text, with the cells that are unchanged put in their new order. */
export function alignCells(oldText: string, newText: string): string {
  const old = splitCells(oldText);
  const unmatched = new Map<string, Cell[]>();
  for (const cell of old.toReversed()) {
    if (cell.source && !unmatched.get(cell.source)?.push(cell)) unmatched.set(cell.source, [cell]);
  }
  const inNewOrder = splitCells(newText).flatMap(({ source }) => unmatched.get(source)?.pop() ?? []);
  const unchanged = new Set(inNewOrder);
  let next = 0;
  return joinCells(old.map((cell) => (unchanged.has(cell) ? inNewOrder[next++]! : cell)));
}

/** Both are counted from 1, and cells without code count too. */
export interface CellLine {
  readonly cell: number;
  readonly line: number;
}

const firstLines = new WeakMap<SourceText, number[]>();

/** Where a line of the text lies. Undefined unless the text is a notebook's. */
export function cellLineOf(source: SourceText, line: number): CellLine | undefined {
  if (!hasCells(source.text)) return undefined;
  if (!firstLines.has(source)) {
    firstLines.set(
      source,
      splitCells(source.text).map(({ start }) => source.lineAt(start)),
    );
  }
  const lines = firstLines.get(source)!;
  const cell = Math.max(1, countUpTo(lines, line));
  return { cell, line: Math.max(1, line - lines[cell - 1]! + 1) };
}

/** A line as its reader counts it: in a notebook, within its cell. */
export interface ShownLine {
  readonly cell?: number;
  readonly line: number;
}

export function shownLineOf(source: SourceText, line: number): ShownLine {
  return cellLineOf(source, line) ?? { line };
}

/** What follows the word "line" in a message: `4`, or `4 of cell 2`. */
export function lineName({ cell, line }: ShownLine): string {
  return cell === undefined ? String(line) : `${line} of cell ${cell}`;
}
