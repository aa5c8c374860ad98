import type { Expression, FString, Node, Str, StringLiteral } from '../../python/ast.ts';
import type { Span } from '../../text/span.ts';
import type { Edit } from '../rule.ts';
import { replace } from '../edits/text.ts';

export function isString(node: Node | null | undefined): node is Str | FString {
  return node?.kind === 'Str' || node?.kind === 'FString';
}

/** It is written with some text, so its value is never empty. */
export function hasText(node: Expression): boolean {
  if (node.kind === 'Str') return node.value !== '';
  return node.kind === 'FString' && node.parts.some((part) => typeof part === 'string');
}

/** What stands between the quotes. */
export function insideQuotes({ start, end, prefix, quote }: StringLiteral): Span {
  return { start: start + prefix.length + quote.length, end: end - quote.length };
}

/** `u` goes with no other letter, and changes nothing. */
export function addPrefix({ start, prefix }: StringLiteral, letter: 'f' | 'r'): Edit {
  return replace({ start, end: start + Number(prefix === 'u') }, letter);
}
