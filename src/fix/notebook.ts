// Writes fixed sources back into a notebook. Every other byte stays, and so does the spelling of each unchanged line.
import { splitCells } from '../text/cells.ts';
import type { NotebookCell, NotebookFile } from '../workspace/documents/notebook.ts';

const NOT_ASCII = /[^\0-\x7f]/g;

/** The lines of a JSON string as the file spells them, each with its `\n`. */
function spelledLines(literal: string): string[] {
  const inner = literal.slice(1, -1);
  const ends = [...inner.matchAll(/\\./g)].flatMap((match) => (match[0] === '\\n' ? match.index + 2 : []));
  return [0, ...ends].map((start, index) => inner.slice(start, ends[index]));
}

function spell(line: string, isAscii: boolean): string {
  const inner = JSON.stringify(line).slice(1, -1);
  return isAscii ? inner.replace(NOT_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`) : inner;
}

function sourceValue(bytes: Buffer, { value, pieces }: NotebookCell, source: string): string {
  const slice = (start: number, end: number): string => bytes.toString('utf8', start, end);
  const old = pieces.flatMap(({ start, end }) => spelledLines(slice(start, end)));
  const spellings = new Map<string, string>(old.map((line) => [JSON.parse(`"${line}"`), line]));
  const isAscii = old.every((line) => line.search(NOT_ASCII) < 0);
  const lines = source ? source.split(/(?<=\n)/).map((line) => spellings.get(line) ?? spell(line, isAscii)) : [];

  const [first, second] = pieces;
  if (first?.start === value.start) return `"${lines.join('')}"`;
  if (!first || lines.length === 0) return `[${lines.map((line) => `"${line}"`).join(', ')}]`;
  const opening = slice(value.start, first.start);
  const separator = second ? slice(first.end, second.start) : `,${opening.slice(1)}`;
  return opening + lines.map((line) => `"${line}"`).join(separator) + slice(pieces.at(-1)!.end, value.end);
}

/** `text` is the notebook's text after its fixes, which have left every cell in its place. */
export function withSources({ bytes, cells }: NotebookFile, text: string): Buffer {
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (const [index, { source }] of splitCells(text).entries()) {
    const cell = cells[index];
    if (!cell || source === cell.source) continue;
    parts.push(bytes.subarray(copied, cell.value.start), Buffer.from(sourceValue(bytes, cell, source)));
    copied = cell.value.end;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
