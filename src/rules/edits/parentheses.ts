import type { Expression } from '../../python/ast.ts';
import type { Edit, TextContext } from '../rule.ts';
import { endOfCode } from './arguments.ts';
import { insert } from './text.ts';

const CLOSING = /(?:\s|\\|#[^\r\n]*[\r\n])*\)/y;

/** The expression stands in parentheses of its own, and not just in those of a call. */
export function isParenthesized(node: Expression, context: TextContext): boolean {
  const { text } = context.source;
  const parent = node.parent!;
  CLOSING.lastIndex = node.end;
  if (!CLOSING.test(text) || CLOSING.lastIndex > parent.end - Number(parent.kind === 'Call')) return false;
  const opening = endOfCode(parent.start, node.start, context) - 1;
  return opening >= parent.start && text[opening] === '(';
}

export function parenthesize(start: number, end: number): Edit[] {
  return [insert(start, '('), insert(end, ')')];
}
