import type { Expr, Node, WithItem } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { isTestProp } from '../../python/test-code.ts';
import { enclosing, inBlock, statementOf } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

const PROBED_ERRORS = ['TypeError', 'AttributeError', 'NameError'];

function expectsWarning({ context }: WithItem): boolean {
  return context.kind === 'Call' && /warn/i.test(lastName(context.func) ?? '');
}

/** The code around the node waits for the error or the warning that a misuse brings. */
export function isMisuseExpected(node: Node, { model }: Context): boolean {
  return isCaught(node, PROBED_ERRORS, model) || enclosing(node, 'With')?.items.some(expectsWarning) === true;
}

/** A notebook shows the value of the statement that holds the node. */
export function isDisplayed(node: Node, { notebook }: Context): boolean {
  const statement = notebook && statementOf(node);
  return statement?.kind === 'Expr' && notebook!.displays(statement);
}

/** The statement may be there to see whether it raises. */
export function mayBeProbe(statement: Expr, context: Context): boolean {
  const attempt = enclosing(statement, 'Try', 'FunctionDef');
  const isTried = attempt?.kind === 'Try' && attempt.handlers.length > 0 && inBlock(attempt.body, statement);
  // Among other statements, under a handler of any error, it is as much a slip as anywhere else.
  const isSpecific =
    isTried && attempt.handlers.some(({ type }) => type && !/^(?:Base)?Exception$/.test(lastName(type) ?? ''));
  return (
    (isTried && (isSpecific || attempt.body.length <= 2)) ||
    (isTestPath(context.path) && statement.parent?.kind === 'With' && statement.parent.body.length === 1) ||
    isMisuseExpected(statement, context) ||
    isTestProp(statement, context.path)
  );
}
