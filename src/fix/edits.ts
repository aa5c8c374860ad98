import type { Span } from '../text/span.ts';
import { countUpTo } from '../text/source-text.ts';
import type { Edit, Fix } from '../rules/rule.ts';

function keyOf({ start, end, text }: Edit): string {
  return `${start}:${end}:${text}`;
}

/** Even cells are the gaps between characters. An insertion also takes its neighbours, so it touches no other edit. */
function cellsOf(cells: Uint8Array, { start, end }: Span): Uint8Array {
  return start === end
    ? cells.subarray(Math.max(0, 2 * start - 1), 2 * end + 2)
    : cells.subarray(2 * start + 1, 2 * end);
}

/** Takes, in order, each item whose fix overlaps none taken before it. Equal edits do not count as overlapping. */
export function compatible<T>(items: readonly T[], fixOf: (item: T) => Fix, textLength: number): T[] {
  const cells = new Uint8Array(2 * textLength + 2);
  const taken = new Set<string>();
  return items.filter((item) => {
    const edits = fixOf(item).edits.filter((edit) => !taken.has(keyOf(edit)));
    if (edits.some((edit) => cellsOf(cells, edit).includes(1))) return false;
    for (const edit of edits) {
      taken.add(keyOf(edit));
      cellsOf(cells, edit).fill(1);
    }
    return true;
  });
}

/** Whether `span` shares text with one of the ordered, disjoint `spans`, or an empty one lies inside the other. */
export function overlapTest(spans: readonly Span[]): (span: Span) => boolean {
  const ends = spans.map(({ end }) => end);
  return ({ start, end }) => (spans[countUpTo(ends, start)]?.start ?? Infinity) < end;
}

/** A text after compatible fixes, and where its parts went. */
export class Rewrite {
  readonly text: string;
  /** Where each edit's text now is, in order. */
  readonly written: Span[] = [];
  readonly #edits: readonly Edit[];
  readonly #ends: readonly number[];

  constructor(text: string, fixes: readonly Fix[]) {
    const distinct = new Map(fixes.flatMap(({ edits }) => edits).map((edit) => [keyOf(edit), edit]));
    this.#edits = [...distinct.values()].sort((left, right) => left.start - right.start || left.end - right.end);
    this.#ends = this.#edits.map(({ end }) => end);
    let result = '';
    let copied = 0;
    for (const edit of this.#edits) {
      result += text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
      this.written.push({ start: result.length - edit.text.length, end: result.length });
    }
    this.text = result + text.slice(copied);
  }

  /** The new offset of the character at `offset`, or of the text that replaced it. */
  moved(offset: number): number {
    const before = countUpTo(this.#ends, offset);
    if ((this.#edits[before]?.start ?? Infinity) <= offset) return this.written[before]!.start;
    return before === 0 ? offset : offset - this.#ends[before - 1]! + this.written[before - 1]!.end;
  }

  /** The new place of a span that no edit overlaps. Text that was inserted at its edges stays outside it. */
  movedSpan({ start, end }: Span): Span {
    return { start: this.moved(start), end: this.moved(start) + end - start };
  }
}
