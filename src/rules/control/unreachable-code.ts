import type { Block, Statement } from '../../python/ast.ts';
import { isNone, lastName, withoutCall } from '../../python/calls.ts';
import { startWithDecorators } from '../../python/definitions.ts';
import { constantTruth } from '../../python/flow/certainties.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, indexInBlock, someOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

/** Code is parked behind these on purpose. */
const SWITCHES_OFF = /^(?:NotImplemented(?:Error)?|AssertionError|Skip\w*)$/;

/** Nobody waits for it to run: it is there for the syntax, for a checker, or to say that it is never reached. */
function isFiller(statement: Statement, model: Model): boolean {
  switch (statement.kind) {
    case 'Pass':
    case 'Break':
    case 'Continue':
    case 'Raise':
      return true;
    case 'Return':
      return !statement.value || isNone(statement.value);
    case 'Assert':
      return constantTruth(statement.test) === false;
    case 'Expr':
      return /^(?:Str|Constant)$/.test(statement.value.kind) || !model.canFinish(statement);
    default:
      return false;
  }
}

/** Its only `yield` makes the function a generator. */
function makesGenerator(rest: Block): boolean {
  return rest.length === 1 && someOwn(rest, ({ kind }) => kind === 'Yield');
}

function endsInJump(block: Block): boolean {
  return /^(?:Return|Raise|Break|Continue)$/.test(block.at(-1)?.kind ?? '');
}

function check(last: Statement, what: string, { model, report, notebook }: Context): void {
  const block = blockOf(last);
  if (block.at(-1) === last || !model.isReachable(last)) return;
  const rest = block.slice(indexInBlock(last) + 1);
  const lost = rest.find((statement) => !isFiller(statement, model));
  if (!lost || makesGenerator(rest) || model.isReachable(lost)) return;
  // It stops "Run All", and the later cells are run by hand.
  if (notebook?.inSameCell(last, lost) === false) return;
  // A last `return` after branches that all leave only makes sure.
  if (!endsInJump([last]) && lost.kind === 'Return' && lost.value?.kind !== 'Call') return;
  const next = rest[0]!;
  report({
    at: {
      start: startWithDecorators(next),
      end: 'headerEnd' in next ? next.headerEnd : next.kind === 'If' ? next.branches[0]!.headerEnd : next.end,
    },
    message: `this code never runs, because ${what} before it`,
    help: 'move it above the jump, mend its indentation, or remove it',
    related: [{ start: last.start, end: last.start + last.kind.length, label: 'control leaves here' }],
  });
}

export const unreachableCode: SyntaxRule = {
  code: 'FG309',
  name: 'unreachable-code',
  level: 'warning',
  summary: 'Statements after a `return`, `raise`, `break` or `continue`.',
  explanation: `They never run. The usual causes are a \`return\` left over from debugging, a line added below the last one, and wrong indentation. The rule also reports code after an \`if\` or a \`try\` whose every branch leaves.

It leaves alone the \`yield\` that makes an empty generator, code parked behind \`raise NotImplementedError\`, and statements that do no work, such as \`pass\` or \`assert False\`.`,
  bad: 'def save(rows, row):\n    return len(rows)\n    rows.append(row)\n',
  good: 'def save(rows, row):\n    rows.append(row)\n    return len(rows)\n',
  on: {
    Return: (node, context) => check(node, 'the function returns', context),
    Break: (node, context) => check(node, 'the loop is left', context),
    Continue: (node, context) => check(node, 'the loop goes on to its next turn', context),
    Raise(node, context) {
      const name = node.exc && lastName(withoutCall(node.exc));
      if (!SWITCHES_OFF.test(name ?? '')) check(node, 'an exception is raised', context);
    },
    If(node, context) {
      if (endsInJump(node.orelse) && node.branches.every(({ body }) => endsInJump(body)))
        check(node, 'every branch leaves', context);
    },
    Try(node, context) {
      if (
        endsInJump(node.orelse.length > 0 ? node.orelse : node.body) &&
        node.handlers.every(({ body }) => endsInJump(body))
      )
        check(node, 'every branch leaves', context);
    },
  },
};
