import { countUpTo } from './source-text.ts';

/** A range of a file's decoded text, in UTF-16 offsets. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Tests whether a span starts in one of `spans`, which are in order and do not overlap. */
export function withinAny(spans: readonly Span[]): (span: Span) => boolean {
  const starts = spans.map(({ start }) => start);
  return ({ start }) => start < (spans[countUpTo(starts, start) - 1]?.end ?? 0);
}
