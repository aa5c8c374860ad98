import type { Module } from '../python/ast.ts';
import type { Span } from '../text/span.ts';
import { countUpTo, type SourceText } from '../text/source-text.ts';
import type { Layout } from '../python/syntax/parsed.ts';
import { walk } from '../python/tree.ts';

function dockerfileComments(source: SourceText): Span[] {
  const comments = source.text.matchAll(/(?<!\S)#[^\r\n]*/g);
  return [...comments].map(({ 0: text, index }) => ({ start: index, end: index + text.length }));
}

/** How a file's lines hang together, as far as the placing of comments goes. Each part is worked out on first use. */
export class Lines {
  readonly source: SourceText;
  readonly layout: Layout;
  readonly #module: Module | undefined;
  #joined: { firsts: number[]; lasts: number[] } | undefined;
  #logicalStarts: number[] | undefined;
  #importHeads: Map<number, number> | undefined;

  /** A Dockerfile has no layout. */
  constructor(source: SourceText, layout: Layout | undefined, module?: Module) {
    this.source = source;
    this.layout = layout ?? { comments: dockerfileComments(source), strings: [], continuations: [] };
    this.#module = module;
  }

  /** Where a comment about `line` can go: after the strings and backslashes that run on from it. */
  commentLine(line: number): number {
    const { firsts, lasts } = (this.#joined ??= this.#findJoined());
    return Math.max(line, lasts[countUpTo(firsts, line) - 1] ?? line);
  }

  /** The first line of the `from … import (…)` that `line` is a later line of. */
  importHead(line: number): number | undefined {
    return (this.#importHeads ??= this.#findImportHeads()).get(line);
  }

  /** The line at which each statement, clause header or decorator starts, in order. */
  get logicalStarts(): readonly number[] {
    return (this.#logicalStarts ??= this.#findLogicalStarts());
  }

  /** The first line of the logical line that `line` lies in or after. */
  logicalStart(line: number): number {
    return this.logicalStarts[countUpTo(this.logicalStarts, line) - 1] ?? line;
  }

  /** The comment lines right above `line`, blank lines aside. */
  commentsAbove(line: number): number[] {
    const found: number[] = [];
    for (let above = line - 1; above >= 1; above--) {
      const text = this.source.lineText(above).trimStart();
      if (text.startsWith('#')) found.push(above);
      else if (text !== '') break;
    }
    return found;
  }

  #findJoined(): { firsts: number[]; lasts: number[] } {
    const { source, layout } = this;
    const runs = [
      ...layout.strings.map(({ start, end }) => [source.lineAt(start), source.lineAt(end - 1)] as const),
      ...layout.continuations.map((offset) => [source.lineAt(offset), source.lineAt(offset) + 1] as const),
    ].filter(([first, last]) => first < last);
    const firsts: number[] = [];
    const lasts: number[] = [];
    for (const [first, last] of runs.sort(([left], [right]) => left - right)) {
      if (first <= (lasts.at(-1) ?? 0)) lasts.push(Math.max(last, lasts.pop()!));
      else {
        firsts.push(first);
        lasts.push(last);
      }
    }
    return { firsts, lasts };
  }

  #findImportHeads(): Map<number, number> {
    const heads = new Map<number, number>();
    walk(this.#module ?? [], (node) => {
      if (node.kind !== 'ImportFrom')
        return 'body' in node || node.kind === 'If' || node.kind === 'Match' ? undefined : 'skip';
      const head = this.source.lineAt(node.start);
      for (let line = this.source.lineAt(node.end - 1); line > head; line--) heads.set(line, head);
      return 'skip';
    });
    return heads;
  }

  #findLogicalStarts(): number[] {
    const { source, layout } = this;
    const commentEnds = new Map(layout.comments.map(({ start, end }) => [start, end]));
    const stringEnds = new Map(layout.strings.map(({ start, end }) => [start, end]));
    const starts: number[] = [];
    const token = /\\(?:\r\n?|\n)|\w+|[\r\n\S]/g;
    let depth = 0;
    let open = false;
    for (let match = token.exec(source.text); match; match = token.exec(source.text)) {
      const { 0: character, index } = match;
      token.lastIndex = Math.max(token.lastIndex, commentEnds.get(index) ?? stringEnds.get(index) ?? 0);
      if (character === '\n' || character === '\r') open &&= depth > 0;
      else if (character !== '#') {
        if (!open) starts.push(source.lineAt(index));
        open = true;
        if ('([{'.includes(character)) depth++;
        else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
      }
    }
    return starts;
  }
}
