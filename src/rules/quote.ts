import type { Span } from '../python/source/span.ts';
import type { SourceText } from '../python/source/text.ts';

const MAX_QUOTED_LENGTH = 40;

/** Code as it can stand in a one-line message: as written if it is short, else `standIn`. */
export function brief(span: Span, source: SourceText, standIn = '…'): string {
  const text = span.end - span.start > MAX_QUOTED_LENGTH ? undefined : source.slice(span);
  return text === undefined || /[\r\n`]/.test(text) ? standIn : text;
}
