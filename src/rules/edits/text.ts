import type { Span } from '../../text/span.ts';
import type { SourceText } from '../../text/source-text.ts';
import { countUpTo } from '../../text/source-text.ts';
import type { Layout } from '../../python/syntax/parsed.ts';
import type { Edit } from '../rule.ts';

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Replaces a span, with a space wherever the new text would otherwise run into a neighbouring word. */
export function replaceWords(span: Span, text: string, source: SourceText): Edit {
  const gap = (pair: string): string => (/^[\p{ID_Continue}]{2}$/u.test(pair) ? ' ' : '');
  const before = gap(source.text.charAt(span.start - 1) + text.charAt(0));
  return replace(span, before + text + gap(text.slice(-1) + source.text.charAt(span.end)));
}

/** The indentation of the line that holds this offset. */
export function indentationAt(offset: number, source: SourceText): string {
  const blanks = /[ \t\f]*/y;
  blanks.lastIndex = source.lineStart(source.lineAt(offset));
  return blanks.exec(source.text)![0];
}

/** Only indentation stands before this offset, on a line that continues no other. */
export function startsLine(offset: number, source: SourceText, layout: Layout): boolean {
  const line = source.lineAt(offset);
  if (source.lineStart(line) + indentationAt(offset, source).length !== offset) return false;
  if (line === 1) return true;
  const backslash = source.lineEnd(line - 1) - 1;
  return layout.continuations[countUpTo(layout.continuations, backslash) - 1] !== backslash;
}

/** Only a semicolon and a comment may follow this offset on its line. */
export function endsLine(offset: number, source: SourceText): boolean {
  const rest = /[ \t\f]*(?:;[ \t\f]*)?(?:[#\r\n]|$)/y;
  rest.lastIndex = offset;
  return rest.test(source.text);
}

/** Adds lines below the one that holds this offset, also where the file has no final line ending. */
export function insertLinesAfter(offset: number, lines: readonly string[], source: SourceText): Edit {
  return insert(source.lineEnd(source.lineAt(offset)), lines.map((line) => source.newline + line).join(''));
}

const commentStarts = new WeakMap<Layout, number[]>();

export function commentsIn(span: Span, layout: Layout): readonly Span[] {
  let starts = commentStarts.get(layout);
  if (!starts) commentStarts.set(layout, (starts = layout.comments.map(({ start }) => start)));
  return layout.comments.slice(countUpTo(starts, span.start - 1), countUpTo(starts, span.end - 1));
}
