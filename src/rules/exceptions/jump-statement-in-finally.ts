import type { Break, Continue, Node, Return } from '../../python/ast.ts';
import { inBlock, isKind } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

function leavesFinally(jump: Break | Continue | Return): boolean {
  for (let outer: Node | null = jump.parent; outer && outer.kind !== 'FunctionDef'; outer = outer.parent) {
    if (outer.kind === 'Try' && inBlock(outer.finalbody, jump)) return true;
    if (jump.kind !== 'Return' && isKind(outer, ['For', 'While']) && inBlock(outer.body, jump)) return false;
  }
  return false;
}

function checkJump(jump: Break | Continue | Return, { report }: Context): void {
  if (!leavesFinally(jump)) return;
  const keyword = jump.kind.toLowerCase();
  report({
    at: { start: jump.start, end: jump.start + keyword.length },
    message: `\`${keyword}\` in \`finally\` discards any exception on its way out of the \`try\``,
    help: `move the \`${keyword}\` below the \`finally\` block`,
    subject: keyword,
  });
}

export const jumpStatementInFinally: SyntaxRule = {
  code: 'B012',
  name: 'jump-statement-in-finally',
  level: 'error',
  summary: 'A `return`, `break` or `continue` that leaves a `finally` block.',
  explanation: `Jumping out of \`finally\` cancels whatever was under way: an exception is dropped, and a value that the \`try\` returned is replaced.

Keep \`finally\` for cleaning up, and jump after it. A \`break\` or \`continue\` of a loop that lies inside the block is left alone.`,
  bad: 'def save(db):\n    try:\n        db.commit()\n    finally:\n        db.close()\n        return True\n',
  good: 'def save(db):\n    try:\n        db.commit()\n    finally:\n        db.close()\n    return True\n',
  on: { Return: checkJump, Break: checkJump, Continue: checkJump },
};
