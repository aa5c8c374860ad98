import type { Block, Call, Expression, If, Node } from '../../python/ast.ts';
import { argument, keywordArgument, lastName } from '../../python/calls.ts';
import { ANY_ERROR, isCaught } from '../../python/facts/caught.ts';
import { type FileAccess, fileAccessOf } from '../../python/facts/effects.ts';
import { isTestFile } from '../../python/facts/entry-points.ts';
import { keyOf } from '../../python/facts/value-keys.ts';
import { PATH_CLASSES, TAKES_OTHER_THAN_FILE, TESTS_EXISTENCE } from '../../python/knowledge/effects.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, enclosing, inBlock, indexInBlock, someOwn, walkOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const FILE_ERRORS = ['OSError', 'IOError', 'EnvironmentError', 'FileNotFoundError', ...ANY_ERROR];
/** A use further from the test than this many statements is seldom what the test is there for. */
const MOST_STATEMENTS = 4;
/** Each test in one condition costs a search of the code below it. */
const MOST_TESTS = 8;
const SYSTEM_PATH = /^\/(?:etc|proc|sys|usr|dev)\//;
const BUILD_SCRIPT = /(?:^|\/)(?:setup|noxfile|conf)\.py$/;
const LOCK = /(?:^|_|[a-z](?=L))(?:lock|Lock|LOCK|mutex)$/;

type Code = Block | Expression;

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

interface Race {
  readonly event: 'removed' | 'created';
  readonly outcome: string;
  readonly remedy: string;
}
type Races = Partial<Record<FileAccess['action'], Race>>;

const RECREATED: Race = {
  event: 'removed',
  outcome: 'this code creates it anew',
  remedy: 'open it with mode `"r+"`, and handle `FileNotFoundError`',
};
const IF_PRESENT: Races = {
  read: {
    event: 'removed',
    outcome: 'opening it raises `FileNotFoundError`',
    remedy: 'open it in a `try`, and handle `FileNotFoundError`',
  },
  remove: {
    event: 'removed',
    outcome: 'removing it raises `FileNotFoundError`',
    remedy: 'use `Path.unlink(missing_ok=True)`, or catch `FileNotFoundError`',
  },
  write: RECREATED,
  append: RECREATED,
};
const IF_ABSENT: Races = {
  write: {
    event: 'created',
    outcome: 'this code overwrites it',
    remedy: 'open it with mode `"x"`, and handle `FileExistsError`',
  },
};

/** The first thing that the code does to the tested file, if that can lose a race. */
function findRace(code: Code, test: ExistenceTest, races: Races, model: Model): [Call, Race] | undefined {
  const key = pathKey(test.path, model);
  let use: [Call, Race | undefined] | undefined;
  walkOwn('kind' in code ? code : code.slice(0, MOST_STATEMENTS), (node) => {
    if (use || node.kind === 'ExceptHandler') return 'skip';
    if (node.kind !== 'Call') return undefined;
    const access = fileAccessOf(node, model);
    const path = access?.path ?? testedPath(node, model);
    if (path && pathKey(path, model) === key) use = [node, access && races[access.action]];
    return undefined;
  });
  const [call, race] = use ?? [];
  if (!call || !race || keywordArgument(call, 'missing_ok') || isCaught(call, FILE_ERRORS, model)) return undefined;
  return [call, race];
}

/** As in `open(source) if isfile(source) else parse(source)`: the test tells a path from other data. */
function usesOtherwise(code: Code, { path }: ExistenceTest, model: Model): boolean {
  const isUse = (node: Node): boolean => {
    if (node.kind !== 'Name' || path.kind !== 'Name' || node.id !== path.id) return false;
    const { parent } = node;
    if (parent?.kind === 'Assign') return parent.value === node;
    return parent?.kind === 'Call' && TAKES_OTHER_THAN_FILE.has(model.qualifiedName(parent.func) ?? '');
  };
  return someOwn('kind' in code ? code : code.slice(0, MOST_STATEMENTS), isUse);
}

/** Nothing else is about to change the file: it is part of the system, or a lock is held. */
function isStable({ call, path }: ExistenceTest, model: Model): boolean {
  const holdsLock = enclosing(call, 'With')?.items.some(({ context }) =>
    LOCK.test(lastName(context.kind === 'Call' ? context.func : context) ?? ''),
  );
  return holdsLock === true || SYSTEM_PATH.test(String(model.literalOf(path)));
}

/** Cleaning up after a failure: the test asks whether this same code got as far as making the file. */
function isCleanup({ call }: ExistenceTest): boolean {
  const statement = enclosing(call, 'Try', 'FunctionDef');
  return statement?.kind === 'Try' && !inBlock(statement.body, call) && !inBlock(statement.orelse, call);
}

function check(condition: Expression, sides: () => readonly [Code, Code], context: Context): void {
  const { model, path, report } = context;
  for (const test of existenceTests(condition, model).slice(0, MOST_TESTS)) {
    if (isTestFile(path, model) || BUILD_SCRIPT.test(path) || isStable(test, model) || isCleanup(test)) continue;
    const [whenTrue, whenFalse] = sides();
    const [present, absent] = test.existsWhen ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    // Where a missing file is an error anyway, losing the race only changes the message.
    const isMoot = endsInError(absent, model) || usesOtherwise(absent, test, model);
    const found =
      (isMoot ? undefined : findRace(present, test, IF_PRESENT, model)) ??
      (test.isWholeCondition ? findRace(absent, test, IF_ABSENT, model) : undefined);
    if (!found) continue;
    const [{ func }, { event, outcome, remedy }] = found;
    report({
      at: test.call,
      message: `the file can be ${event} just after this test, and then ${outcome}`,
      help: `drop the test: ${remedy}`,
      related: [{ start: func.start, end: func.end, label: 'the file is used here' }],
    });
  }
}

function endsInError(code: Code, model: Model): boolean {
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

Use the file straight away and handle the error. The rule leaves alone a use inside \`try … except OSError\` or under a lock, clean-up in \`except\` and \`finally\`, tests, build scripts, system files such as those in \`/etc\`, and code that raises or exits anyway when the file is missing.`,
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
