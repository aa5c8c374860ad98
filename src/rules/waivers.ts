import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';

const TYPE_CHECKER_WAIVER = /#\s*(?:type|pyright|ty):\s*ignore/;

/** Its first or last line tells a type checker that the author knows better. */
export function isWaivedForTypeCheckers({ start, end }: Span, source: SourceText): boolean {
  return [start, end].some((at) => TYPE_CHECKER_WAIVER.test(source.lineText(source.lineAt(at))));
}
