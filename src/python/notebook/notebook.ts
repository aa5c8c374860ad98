import type { Node } from '../ast.ts';
import { countUpTo } from '../../text/source-text.ts';
import type { Span } from '../../text/span.ts';
import { indexInBlock } from '../tree.ts';
import { isInjected, type Platform } from './magics.ts';

export interface NotebookParts {
  readonly isScript: boolean;
  readonly platform: Platform;
  /** Each of these lists is in order. */
  readonly cellStarts: readonly number[];
  readonly magics: readonly Span[];
  /** Text that is not Python, or whose place matters. Spans may overlap. */
  readonly fixed: readonly Span[];
  readonly bindsUnknownNames: boolean;
}

function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((first, second) => first.start - second.start)) {
    const last = result.at(-1);
    if (last && span.start < last.end) result[result.length - 1] = { ...last, end: Math.max(last.end, span.end) };
    else result.push(span);
  }
  return result;
}

/** What rules need to know of code that runs cell by cell. */
export class Notebook {
  /** A Python file with `# %%` lines, which may also be run or imported whole. */
  readonly isScript: boolean;
  readonly #parts: NotebookParts;
  readonly #magicStarts: readonly number[];
  readonly #fixed: readonly Span[];
  readonly #fixedEnds: readonly number[];

  constructor(parts: NotebookParts) {
    this.isScript = parts.isScript;
    this.#parts = parts;
    this.#magicStarts = parts.magics.map(({ start }) => start);
    this.#fixed = merged([...parts.fixed, ...parts.magics]);
    this.#fixedEnds = this.#fixed.map(({ end }) => end);
  }

  /** The kernel, or code that a magic runs, may give the name a value. */
  provides(name: string): boolean {
    return this.#parts.bindsUnknownNames || isInjected(name, this.#parts.platform);
  }

  inSameCell(first: Span, second: Span): boolean {
    const { cellStarts } = this.#parts;
    return countUpTo(cellStarts, first.start) === countUpTo(cellStarts, second.start);
  }

  /** The statement is the expression that ends its cell, so its value is shown. */
  displays(statement: Node | null | undefined): boolean {
    if (statement?.kind !== 'Expr' || statement.parent?.kind !== 'Module') return false;
    const next = statement.parent.body[indexInBlock(statement) + 1];
    return !next || !this.inSameCell(statement, next);
  }

  inMagic({ start, end }: Span): boolean {
    const magic = this.#parts.magics[countUpTo(this.#magicStarts, start) - 1];
    return magic !== undefined && end <= magic.end;
  }

  /** An edit here leaves the magics and the cells as they are. */
  mayEdit({ start, end }: Span): boolean {
    return (this.#fixed[countUpTo(this.#fixedEnds, start)]?.start ?? Infinity) >= end;
  }
}
