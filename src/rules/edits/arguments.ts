import type { Call, FunctionNode } from '../../python/ast.ts';
import type { Edit, TextContext } from '../rule.ts';
import { commentsIn, insert } from './text.ts';

/** The offset just past the last token before `end`, which is at or after `start`. */
export function endOfCode(start: number, end: number, { source, layout }: TextContext): number {
  const comments = [...commentsIn({ start, end }, layout)];
  while (end > start) {
    if (comments.at(-1)?.end === end) end = comments.pop()!.start;
    else if (/[\s\\]/.test(source.text.charAt(end - 1))) end--;
    else break;
  }
  return end;
}

/** Adds a keyword argument after the others. Undefined where a generator borrows the call's parentheses. */
export function appendArgument(call: Call, text: string, context: TextContext): Edit | undefined {
  if (call.args[0]?.end === call.end) return undefined;
  const offset = endOfCode(call.func.end, call.end - 1, context);
  if (call.args.length + call.keywords.length === 0) return insert(offset, text);
  return insert(offset, context.source.text[offset - 1] === ',' ? ` ${text},` : `, ${text}`);
}

/** The offset just past the parenthesis that opens the parameters of a `def` that has none. */
function insideParentheses(start: number, { source }: TextContext): number {
  const upToParenthesis = /(?:[^(#]|#.*)*\(/y;
  upToParenthesis.lastIndex = start;
  upToParenthesis.test(source.text);
  return upToParenthesis.lastIndex;
}

/** Adds parameters with defaults after the others, and before `**kwargs`. */
export function appendParameters(definition: FunctionNode, text: string, context: TextContext): Edit {
  const last = definition.parameters.at(-1);
  if (last) return last.role === 'kwarg' ? insert(last.start, `${text}, `) : insert(last.end, `, ${text}`);
  if (definition.kind === 'Lambda') return insert(definition.start + 'lambda'.length, ` ${text}`);
  return insert(insideParentheses((definition.typeParams.at(-1) ?? definition.name).end, context), text);
}
