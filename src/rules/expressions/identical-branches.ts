import type { Block, If, IfExp } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { commentsIn } from '../edits/text.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { structureOf } from './structure.ts';

const MESSAGE = 'both branches are the same, so the condition decides nothing';
const HELP = 'correct the branch that should differ, or remove the condition';

function checkExpression(node: IfExp, { source, report }: Context): void {
  const { test, body, orelse } = node;
  if (body.kind !== orelse.kind || test.kind === 'Num' || test.kind === 'Constant') return;
  if (structureOf(body, source) === structureOf(orelse, source)) report({ at: node, message: MESSAGE, help: HELP });
}

function lengthOf(block: Block): number {
  return block.at(-1)!.end - block[0]!.start;
}

function checkStatement(node: If, { source, layout, report }: Context): void {
  const { branches, orelse } = node;
  const { body, test } = branches[0]!;
  // A chain may list a case for the reader's sake, and a comment may say why the branches are kept apart.
  if (branches.length > 1 || body.length !== orelse.length || lengthOf(body) !== lengthOf(orelse)) return;
  if (body[0]!.kind === 'Pass' || test.kind === 'Num' || test.kind === 'Constant') return;
  // A test of the type may be there for a type checker or a compiler.
  if (test.kind === 'Call' && lastName(test.func) === 'isinstance') return;
  const lines = { start: node.start, end: source.lineEnd(source.lineAt(node.end)) };
  if (structureOf(body, source) !== structureOf(orelse, source)) return;
  if (commentsIn(lines, layout).length === 0) report({ at: test, message: MESSAGE, help: HELP, doubtful: true });
}

export const identicalBranches: SyntaxRule = {
  code: 'RUF034',
  name: 'if-expr-with-identical-branches',
  alias: 'useless-if-else',
  level: 'error',
  warns: 'about an `if` statement',
  summary: 'Both branches of a condition are the same.',
  explanation: `One branch was usually copied from the other and never edited, so one of the two cases gets the wrong result.

The rule reports a conditional expression, and an \`if\` whose \`else\` repeats its body. It leaves alone a statement that has a comment, or that tests a type.`,
  bad: 'child = True\nprint(10 if child else 10)\n',
  good: 'child = True\nprint(5 if child else 10)\n',
  on: { IfExp: checkExpression, If: checkStatement },
};
