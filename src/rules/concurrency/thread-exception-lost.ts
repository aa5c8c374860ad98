import type { Assert, Call, FunctionNode, Node, WithItem } from '../../python/ast.ts';
import { keywordArgument, lastName, withoutCall } from '../../python/calls.ts';
import { effectOf, fileAccessOf } from '../../python/values/effects.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { handedFunction, threadTarget } from './threads.ts';
import { MOVES_FILE, PARSES_TEXT } from '../../python/knowledge/effects.ts';
import { isStubBody } from '../../python/definitions.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { enclosing, someOwn, walkOwn } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';

/** How many calls deep a failure is looked for. */
const MOST_CALLS = 3;
const DIVISIONS: ReadonlySet<string> = new Set(['/', '//']);

/** As in `assert self.socket is not None`: a word to the type checker, which is not expected to fail. */
function onlyNarrows({ test, msg }: Assert): boolean {
  if (test.kind === 'Compare') return test.operators[0]!.op === 'is not';
  return test.kind === 'Call' ? lastName(test.func) === 'isinstance' : test.kind === 'Attribute' && !msg;
}

function parsesNumber({ args: [text] }: Call, model: Model): boolean {
  if (text?.kind === 'Subscript') return text.slice.kind === 'Str';
  return text?.kind === 'Name' && [undefined, 'str'].includes(model.typeOf(text));
}

function canFail(node: Node, model: Model, depth: number): boolean {
  if (node.kind === 'Raise') return !node.exc || lastName(withoutCall(node.exc)) !== 'SystemExit';
  if (node.kind === 'BinOp') return DIVISIONS.has(node.op) && model.literalOf(node.right) === 0;
  if (node.kind !== 'Call') return node.kind === 'Assert' && !onlyNarrows(node);
  const name = model.qualifiedName(node.func) ?? '';
  if (name === 'builtins.open') return fileAccessOf(node, model) !== undefined;
  if (PARSES_TEXT.has(name) || MOVES_FILE.has(name) || lastName(node.func) === 'raise_for_status') return true;
  if (name === 'builtins.int' || name === 'builtins.float') return parsesNumber(node, model);
  const effect = effectOf(node, model);
  if (effect) return effect !== 'thread';
  const callee = depth < MOST_CALLS ? handedFunction(node.func, model) : undefined;
  return callee !== undefined && unhandledFailure(callee, model, depth + 1) !== undefined;
}

function isHandled(node: Node): boolean {
  if (node.kind === 'Try') return node.handlers.length > 0;
  const isQuiet = ({ context }: WithItem): boolean =>
    context.kind === 'Call' && /suppress|raises/i.test(lastName(context.func) ?? '');
  return node.kind === 'With' && node.items.some(isQuiet);
}

const failures = new WeakMap<FunctionNode, Node | undefined>();

/** The first thing that can raise. Where the author handles some errors, only a `raise` of their own counts. */
function unhandledFailure(definition: FunctionNode, model: Model, depth = 0): Node | undefined {
  if (!failures.has(definition)) {
    let failure: Node | undefined;
    // The placeholder ends a recursion.
    failures.set(definition, undefined);
    if (definition.kind === 'FunctionDef' && isStubBody(definition.body)) return undefined;
    const handlesSome = someOwn(definition.body, isHandled);
    walkOwn(definition.body, (node) => {
      if (!failure && (!handlesSome || node.kind === 'Raise') && canFail(node, model, depth)) failure = node;
      return failure || isHandled(node) ? 'skip' : undefined;
    });
    failures.set(definition, failure);
  }
  return failures.get(definition);
}

/** A division by a parameter for which the thread's `args` pass zero. */
function divisionByZero(call: Call, definition: FunctionNode, model: Model): Node | undefined {
  const args = keywordArgument(call, 'args');
  const position = args && 'elts' in args ? args.elts.findIndex((value) => model.literalOf(value) === 0) : -1;
  const parameter = definition.parent?.kind === 'ClassDef' ? undefined : definition.parameters[position];
  const [use, other] = (parameter && model.bindingOf(parameter)?.variable.references) ?? [];
  const division = other ? undefined : use?.node.parent;
  const divides = division?.kind === 'BinOp' && DIVISIONS.has(division.op) && division.right === use?.node;
  return divides && !enclosing(division, 'Try') ? division : undefined;
}

const setsExceptHook = perModel((model): boolean => {
  const isHook = (node: Node): boolean =>
    node.kind === 'Attribute' &&
    node.ctx === 'store' &&
    node.attr.id === 'excepthook' &&
    model.qualifiedName(node.value) === 'threading';
  return model.nodes.some(isHook);
});

export const threadExceptionLost: SyntaxRule = {
  code: 'FG601',
  name: 'thread-exception-lost',
  level: 'warning',
  summary: 'A thread whose function can raise and has no handler.',
  explanation: `An exception in a thread ends that thread alone. \`join()\` returns as if the work were done, a \`try\` around \`start()\` catches nothing, and the program exits with status 0. All that is left is a traceback on standard error, outside your logs.

Run the function with \`ThreadPoolExecutor\` and call \`result()\`, which raises the exception again, or handle it inside the function. The rule reads same-file functions, and looks for \`raise\`, \`assert\`, input and output, and parsing. In a function that has an \`except\`, only a \`raise\` outside it counts, and in tests only an \`assert\`. The rule leaves alone a file that sets \`threading.excepthook\`.`,
  bad: `import threading


def save(order):
    if not order:
        raise ValueError("empty order")


thread = threading.Thread(target=save, args=({},))
thread.start()
thread.join()
print("saved")
`,
  good: `from concurrent.futures import ThreadPoolExecutor


def save(order):
    if not order:
        raise ValueError("empty order")


with ThreadPoolExecutor() as executor:
    executor.submit(save, {}).result()
print("saved")
`,
  on: {
    Call(call, { model, source, path, report }) {
      const target = model.importedPackages.has('threading') ? threadTarget(call, model) : undefined;
      const definition = target && handedFunction(target, model);
      const failure = definition && (unhandledFailure(definition, model) ?? divisionByZero(call, definition, model));
      if (!failure || setsExceptHook(model)) return;
      // Tests raise in threads on purpose, but an assertion there is one that cannot fail its test.
      if (failure.kind !== 'Assert' && isTestFile(path, model)) return;
      const name = excerpt(target, source, 'target');
      report({
        at: call.func,
        message: `if \`${name}\` raises, its thread dies and the rest of the program carries on as if it had succeeded`,
        help: 'use `ThreadPoolExecutor` and call `result()`, or catch the exception in the function and report it',
        subject: name,
        related: [
          {
            start: failure.start,
            end: failure.kind === 'Call' ? failure.func.end : failure.end,
            label: 'this can raise',
          },
        ],
      });
    },
  },
};
