import type { Block, Call, Expression, If, Node } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { type FileAccess, fileAccessOf } from '../../python/values/effects.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { LOADS_FILE, TAKES_OTHER_THAN_FILE } from '../../python/knowledge/effects.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, enclosing, inBlock, indexInBlock, someOwn, walkOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { type ExistenceTest, existenceTests, pathKey, testedPath } from './existence-tests.ts';
import { isListed, isStable } from './path-origins.ts';

const FILE_ERRORS = ['OSError', 'IOError', 'EnvironmentError', 'FileNotFoundError', ...ANY_ERROR];
/** A use further from the test than this many statements is seldom what the test is there for. */
const MOST_STATEMENTS = 4;
/** Each test in one condition costs a search of the code below it. */
const MOST_TESTS = 8;
const BUILD_SCRIPT = /(?:^|\/)(?:setup|noxfile|conf)\.py$/;

type Code = Block | Expression;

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

/** Cleaning up after a failure: the test asks whether this same code got as far as making the file. */
function isCleanup({ call }: ExistenceTest): boolean {
  const statement = enclosing(call, 'Try', 'FunctionDef');
  return statement?.kind === 'Try' && !inBlock(statement.body, call) && !inBlock(statement.orelse, call);
}

/** `isfile` on the entries of a folder tells files from folders, so it cannot be dropped. */
function picksFiles({ call, path }: ExistenceTest, model: Model): boolean {
  return /^is_?file$/.test(lastName(call.func) ?? '') && isListed(path, model);
}

/** The test looks for the first of several places that has the file: in a loop that ends at it, or in a chain of `elif`. */
function searches({ call }: ExistenceTest, present: Code, model: Model): boolean {
  if ('kind' in present) return false;
  const branches = enclosing(call, 'If')?.branches.slice(0, MOST_TESTS) ?? [];
  if (branches.filter(({ test }) => existenceTests(test, model).length > 0).length > 1) return true;
  const leavesLoop = (node: Node): boolean => node.kind === 'Return' || node.kind === 'Break';
  const guarded = present.slice(0, MOST_STATEMENTS);
  return (
    enclosing(call, 'For', 'FunctionDef')?.kind === 'For' && !model.canFinish(guarded) && someOwn(guarded, leavesLoop)
  );
}

/** The test chooses what to read, or the read loads a data set, which is seldom removed under a running program. */
function isIdleRead(read: Call, test: ExistenceTest, present: Code, model: Model): boolean {
  if (fileAccessOf(read, model)?.action !== 'read') return false;
  const condition = enclosing(read, 'IfBranch', 'For');
  const isNested =
    condition !== undefined && !('kind' in present) && inBlock(present, condition) && inBlock(condition.body, read);
  const loadsData = LOADS_FILE.has(model.qualifiedName(read.func) ?? '');
  return isNested || loadsData || searches(test, present, model);
}

function check(condition: Expression, sides: () => readonly [Code, Code], context: Context): void {
  const { model, path, report } = context;
  const reported = new Set<Call>();
  for (const test of existenceTests(condition, model).slice(0, MOST_TESTS)) {
    if (isTestFile(path, model) || BUILD_SCRIPT.test(path)) return;
    if (isStable(test, model) || isCleanup(test) || picksFiles(test, model)) continue;
    const [whenTrue, whenFalse] = sides();
    const [present, absent] = test.existsWhen ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    // Where a missing file is an error anyway, losing the race only changes the message.
    const isMoot = endsInError(absent, model) || usesOtherwise(absent, test, model);
    const found =
      (isMoot ? undefined : findRace(present, test, IF_PRESENT, model)) ??
      (test.isWholeCondition ? findRace(absent, test, IF_ABSENT, model) : undefined);
    if (!found) continue;
    const [use, { event, outcome, remedy }] = found;
    if (reported.has(use) || isIdleRead(use, test, present, model)) continue;
    reported.add(use);
    report({
      at: test.call,
      message: `the file can be ${event} just after this test, and then ${outcome}`,
      help: `drop the test: ${remedy}`,
      related: [{ start: use.func.start, end: use.func.end, label: 'the file is used here' }],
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

Use the file straight away and handle the error. The rule leaves alone a use inside \`try … except OSError\` or under a lock, clean-up in \`except\` and \`finally\`, tests, build scripts, system files such as those in \`/etc\`, files under a temporary name that the code made, \`isfile\` on the entries of a folder, and code that raises or exits anyway when the file is missing. It also leaves alone a read of the first of several places that has one, under a further condition, or by a loader such as \`pandas.read_csv\`.`,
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
