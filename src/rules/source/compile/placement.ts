// Statements and expressions that are allowed only in a function, a coroutine or a loop.
import type { Await, Break, Comprehension, Continue, For, Node, Return, With, Yield } from '../../../python/ast.ts';
import type { Scope } from '../../../python/model/scope.ts';
import { type Span, contains } from '../../../text/span.ts';
import { inBlock, isKind, statementOf } from '../../../python/tree.ts';
import type { Context } from '../../rule.ts';

const LOOPS = ['For', 'While'] as const;
const INDENT_IT = 'move it into a function, or correct its indentation';

function keywordOf({ start }: Node, word: string): Span {
  return { start, end: start + word.length };
}

function isCoroutine({ kind, node }: Scope): boolean {
  return kind === 'function' && node.kind === 'FunctionDef' && node.isAsync;
}

/** A generator expression may await anywhere. Any other comprehension awaits for the scope around it. */
function mayAwait(scope: Scope, atTopLevel: boolean): boolean {
  if (scope.kind !== 'comprehension') return scope.kind === 'module' ? atTopLevel : isCoroutine(scope);
  return scope.node.kind === 'GeneratorExp' || mayAwait(scope.parent!, atTopLevel);
}

/** Python 3.8 does not compile a local variable's annotation. */
function isInAnnotation(node: Node): boolean {
  const statement = statementOf(node);
  return statement?.kind === 'AnnAssign' && contains(statement.annotation, node);
}

function requireCoroutine(node: Node, word: string, { model, report, notebook }: Context): void {
  if (mayAwait(model.scopeOf(node), notebook !== undefined) || isInAnnotation(node)) return;
  const message = `\`${word}\` stands outside an \`async def\``;
  report({
    at: keywordOf(node, word.split(' ')[0]!),
    message,
    help: 'make the function `async`, or move this into one that is',
  });
}

export function checkAwait(node: Await, context: Context): void {
  requireCoroutine(node, 'await', context);
}

export function checkAsync(node: For | With | Comprehension, context: Context): void {
  if (node.isAsync) requireCoroutine(node, node.kind === 'With' ? 'async with' : 'async for', context);
}

export function checkYield(node: Yield, { model, report }: Context): void {
  const scope = model.scopeOf(node);
  const at = keywordOf(node, 'yield');
  if (scope.kind === 'comprehension') {
    report({ at, message: '`yield` cannot stand in a comprehension', help: 'write a `for` loop' });
  } else if (scope.kind !== 'function') {
    report({ at, message: '`yield` stands outside a function', help: INDENT_IT });
  } else if (node.isFrom && isCoroutine(scope)) {
    report({ at, message: '`yield from` cannot stand in an `async def`', help: 'loop over the items and yield each' });
  }
}

/** The loop, definition or `except*` handler that a jump meets first. */
function barrierOf(jump: Return | Break | Continue): Node | undefined {
  for (let outer = jump.parent; outer; outer = outer.parent) {
    if (outer.kind === 'FunctionDef' || outer.kind === 'ClassDef') return outer;
    if (outer.kind === 'ExceptHandler' && outer.parent?.kind === 'Try' && outer.parent.isStar) return outer;
    if (isKind(outer, LOOPS) && jump.kind !== 'Return' && inBlock(outer.body, jump)) return outer;
  }
  return undefined;
}

export function checkJump(node: Return | Break | Continue, { model, report }: Context): void {
  const barrier = barrierOf(node);
  const refuse = (fault: string, help: string): void => {
    const word = node.kind.toLowerCase();
    report({ at: keywordOf(node, word), message: `\`${word}\` ${fault}`, help });
  };
  if (barrier?.kind === 'ExceptHandler') {
    refuse('cannot leave an `except*` block', 'set a flag, and act on it after the `try`');
  } else if (node.kind !== 'Return') {
    if (barrier && isKind(barrier, LOOPS)) return;
    refuse('stands outside a loop', 'move it into a loop, or correct its indentation');
  } else if (barrier?.kind !== 'FunctionDef') {
    refuse('stands outside a function', INDENT_IT);
  } else if (node.value && barrier.isAsync && model.bodyScope(barrier).isGenerator) {
    refuse('cannot have a value in an async generator', 'yield the value, then write a bare `return`');
  }
}
