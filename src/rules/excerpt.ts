import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';

const MAX_LENGTH = 40;

/** Source text to quote in a message, or `fallback` where it is long, spans lines or holds a backtick. */
export function excerpt(span: Span, source: SourceText, fallback = '…'): string {
  if (span.end - span.start > MAX_LENGTH) return fallback;
  const text = source.slice(span);
  return /[\r\n`]/.test(text) ? fallback : text;
}
