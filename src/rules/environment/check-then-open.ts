import type { Block, Call, Expression, If, Node } from '../../python/ast.ts';
import { argument, keywordArgument } from '../../python/calls.ts';
import { ANY_ERROR, isCaught } from '../../python/facts/caught.ts';
import { type FileAccess, fileAccessOf } from '../../python/facts/effects.ts';
import { isTestPath } from '../../python/facts/entry-points.ts';
import { keyOf } from '../../python/facts/value-keys.ts';
import { PATH_CLASSES, TESTS_EXISTENCE } from '../../python/knowledge/effects.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, indexInBlock, walkOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const FILE_ERRORS = ['OSError', 'IOError', 'EnvironmentError', 'FileNotFoundError', ...ANY_ERROR];
/** A use further from the test than this many statements is seldom what the test is there for. */
const MOST_STATEMENTS = 4;

interface ExistenceTest {
  readonly call: Call;
  readonly path: Expression;
  /** The file exists where the whole condition has this value. */
  readonly existsWhen: boolean;
  readonly isWholeCondition: boolean;
}

function testedPath(call: Call, model: Model): Expression | undefined {
  const { func, args, keywords } = call;
  if (TESTS_EXISTENCE.has(model.qualifiedName(func) ?? '')) return argument(call, 0, 'path');
  const isMethod = func.kind === 'Attribute' && (func.attr.id === 'exists' || func.attr.id === 'is_file');
  return isMethod && args.length + keywords.length === 0 ? func.value : undefined;
}

function existenceTests(condition: Expression, model: Model): ExistenceTest[] {
  if (condition.kind === 'UnaryOp' && condition.op === 'not')
    return existenceTests(condition.operand, model).map((test) => ({ ...test, existsWhen: !test.existsWhen }));
  if (condition.kind === 'BoolOp') {
    return condition.values
      .flatMap((value) => existenceTests(value, model))
      .filter(({ existsWhen }) => existsWhen === (condition.op === 'and'))
      .map((test) => ({ ...test, isWholeCondition: false }));
  }
  const call = model.resolve(condition);
  const path = call.kind === 'Call' ? testedPath(call, model) : undefined;
  return call.kind === 'Call' && path ? [{ call, path, existsWhen: true, isWholeCondition: true }] : [];
}

/** Equal for `p`, `str(p)`, `Path(p)` and a variable that holds one of them. */
function pathKey(path: Expression, model: Model): Expression | string | undefined {
  const value = model.resolve(path);
  if (value.kind === 'Call' && value.args.length === 1) {
    const name = model.qualifiedName(value.func) ?? '';
    const inner = value.args[0]!;
    if (inner.end < path.start || value === path)
      if (PATH_CLASSES.has(name) || name === 'builtins.str' || name === 'os.fspath') return pathKey(inner, model);
  }
  const key = keyOf(value);
  return key === undefined || key.includes('?') ? value : key;
}

function findAccess(
  code: Block | Expression,
  test: ExistenceTest,
  actions: readonly FileAccess['action'][],
  model: Model,
): [Call, FileAccess] | undefined {
  const key = pathKey(test.path, model);
  let found: [Call, FileAccess] | undefined;
  let isRetested = false;
  walkOwn('kind' in code ? code : code.slice(0, MOST_STATEMENTS), (node: Node) => {
    if (found || isRetested) return 'skip';
    if (node.kind !== 'Call') return undefined;
    const tested = testedPath(node, model);
    isRetested = tested !== undefined && pathKey(tested, model) === key;
    const access = fileAccessOf(node, model);
    if (access && pathKey(access.path, model) === key) found = [node, access];
    return undefined;
  });
  if (!found || !actions.includes(found[1].action)) return undefined;
  return keywordArgument(found[0], 'missing_ok') || isCaught(found[0], FILE_ERRORS, model) ? undefined : found;
}

const REMEDIES = {
  read: ['removed', 'opening it raises `FileNotFoundError`', 'open it in a `try`, and handle `FileNotFoundError`'],
  remove: [
    'removed',
    'removing it raises `FileNotFoundError`',
    'use `Path.unlink(missing_ok=True)`, or catch `FileNotFoundError`',
  ],
  write: ['created', 'this code overwrites it', 'open it with mode `"x"`, and handle `FileExistsError`'],
} as const;

function check(
  condition: Expression,
  sides: () => readonly [Block | Expression, Block | Expression],
  context: Context,
): void {
  const { model, path, report } = context;
  for (const test of existenceTests(condition, model)) {
    if (isTestPath(path)) return;
    const [whenTrue, whenFalse] = sides();
    const [present, absent] = test.existsWhen ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    // Where a missing file is an error anyway, losing the race only changes the message.
    const found =
      (endsInError(absent, model) ? undefined : findAccess(present, test, ['read', 'remove'], model)) ??
      (test.isWholeCondition ? findAccess(absent, test, ['write'], model) : undefined);
    if (!found || found[1].action === 'create') continue;
    const [event, outcome, help] = REMEDIES[found[1].action];
    report({
      at: test.call,
      message: `the file can be ${event} just after this test, and then ${outcome}`,
      help: `drop the test: ${help}`,
      related: [{ start: found[0].func.start, end: found[0].func.end, label: 'the file is used here' }],
    });
  }
}

function endsInError(code: Block | Expression, model: Model): boolean {
  const last = 'kind' in code ? undefined : code.at(-1);
  return last?.kind === 'Raise' || (last?.kind === 'Expr' && !model.canFinish(last));
}

/** What runs only if the branch is not taken. */
function otherwise(statement: If, index: number, model: Model): Block {
  if (index + 1 < statement.branches.length) return [];
  if (statement.orelse.length > 0) return statement.orelse;
  const next = indexInBlock(statement) + 1;
  return model.canFinish(statement.branches[index]!.body) ? [] : blockOf(statement).slice(next, next + MOST_STATEMENTS);
}

export const checkThenOpen: SyntaxRule = {
  code: 'FG401',
  name: 'check-then-open',
  level: 'warning',
  summary: 'A test that a file exists, followed by opening or removing it.',
  explanation: `Another process or thread can remove or create the file between the test and the use. The code then raises the error that the test was there to prevent, or overwrites what the other one wrote. It happens rarely, and under load.

Use the file straight away and handle the error. The rule leaves alone a use inside \`try … except OSError\`, tests, and code that raises or exits anyway when the file is missing.`,
  bad: `import os


def discard(path):
    if os.path.exists(path):
        os.remove(path)
`,
  good: `import contextlib
import os


def discard(path):
    with contextlib.suppress(FileNotFoundError):
        os.remove(path)
`,
  on: {
    If(statement, context) {
      for (const [index, { test, body }] of statement.branches.entries())
        check(test, () => [body, otherwise(statement, index, context.model)], context);
    },
    IfExp: ({ test, body, orelse }, context) => check(test, () => [body, orelse], context),
  },
};
