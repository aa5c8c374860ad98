import type { Expression, FunctionDef, FunctionNode, Node, Statement } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { classesOf, handedFunction } from './threads.ts';
import { OTHER_EXECUTORS, THREAD_EXECUTORS } from '../../python/knowledge/concurrency.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { someOwn } from '../../python/tree.ts';
import type { SyntaxRule } from '../rule.ts';

function isDiscarded(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'ListComp' || parent?.kind === 'SetComp') return parent.elt === node && isDiscarded(parent);
  if (parent?.kind === 'Assign') return parent.targets.every((target) => target.kind === 'Name' && target.id === '_');
  return parent?.kind === 'Expr';
}

function isExecutor(node: Expression, model: Model): boolean {
  const classes = classesOf(node, model).filter(Boolean);
  if (classes.length > 0) return classes.some((name) => THREAD_EXECUTORS.has(name) || OTHER_EXECUTORS.has(name));
  // Where the file does not show what made it, only the usual name tells.
  const name = lastName(node) ?? '';
  return model.importedPackages.has('concurrent')
    ? /executor$/i.test(name)
    : node.kind === 'Name' && name === 'executor' && !model.qualifiedName(node);
}

const methodsByName = perModel((model): ReadonlyMap<string, FunctionDef> => {
  const all = model.scopes.flatMap(({ node }) =>
    node.kind === 'FunctionDef' && node.parent?.kind === 'ClassDef' ? node : [],
  );
  return new Map(all.map((method) => [method.name.id, method]));
});

/** For `job.run` on an object of unknown class, the method of that name in this file is the best guess. */
function likelyTask(task: Expression, model: Model): FunctionNode | undefined {
  const known = handedFunction(task, model);
  if (known || task.kind !== 'Attribute') return known;
  return methodsByName(model).get(task.attr.id);
}

/** It has a `try` that catches everything, and raises nothing outside it. */
function catchesAll({ body }: FunctionDef, model: Model): boolean {
  const isNet = (statement: Statement): boolean =>
    statement.kind === 'Try' &&
    isCaught(statement.body[0]!, ANY_ERROR, model) &&
    statement.handlers.every((handler) => handler.body.at(-1)!.kind !== 'Raise');
  const raises = (statement: Statement): boolean =>
    statement.kind !== 'Try' && someOwn(statement, ({ kind }) => kind === 'Raise');
  return body.some(isNet) && !body.some(raises);
}

/** It only tidies up after a function that a caller elsewhere handed over, and that may well catch everything. */
function wrapsCallersTask(definition: FunctionDef, model: Model): boolean {
  const runsOuterParameter = (node: Node): boolean => {
    const task = node.kind === 'Call' && (lastName(node.func) === 'run' ? node.args[0] : node.func);
    const parameter = task && parameterOf(task, model);
    return !!parameter && parameter.parent !== definition;
  };
  return definition.body.some(
    (statement) =>
      statement.kind === 'Try' && statement.finalbody.length > 0 && someOwn(statement.body, runsOuterParameter),
  );
}

const verdicts = new WeakMap<FunctionDef, boolean>();

function handlesOwnErrors(task: Expression, model: Model): boolean {
  const definition = likelyTask(task, model);
  if (definition?.kind !== 'FunctionDef') return false;
  if (!verdicts.has(definition))
    verdicts.set(definition, catchesAll(definition, model) || wrapsCallersTask(definition, model));
  return verdicts.get(definition)!;
}

export const futureResultDropped: SyntaxRule = {
  code: 'FG602',
  name: 'future-result-dropped',
  level: 'error',
  summary: 'A call to `executor.submit` or `executor.map` whose result is thrown away.',
  explanation: `An executor catches whatever its task raises and stores it in the future. If nothing asks the future for its result, the exception is never seen: there is no traceback and no log line, and the program exits with status 0.

Keep the future and call \`result()\`, or loop over what \`map\` returns. For work that nobody waits for, attach a callback with \`add_done_callback\`. The rule leaves alone a future that is stored, awaited or returned, a same-file task that catches \`Exception\` itself or only tidies up after a caller's function, and tests.`,
  bad: `from concurrent.futures import ThreadPoolExecutor

with ThreadPoolExecutor() as executor:
    executor.submit(int, "twelve")
print("done")
`,
  good: `from concurrent.futures import ThreadPoolExecutor

with ThreadPoolExecutor() as executor:
    executor.submit(int, "twelve").result()
print("done")
`,
  on: {
    Call(call, { model, path, report }) {
      const { func, args } = call;
      if (func.kind !== 'Attribute' || (func.attr.id !== 'submit' && func.attr.id !== 'map') || args.length === 0)
        return;
      if (!isDiscarded(call) || !isExecutor(func.value, model)) return;
      if (isTestFile(path, model) || handlesOwnErrors(args[0]!, model)) return;
      const isMap = func.attr.id === 'map';
      report({
        at: func,
        message: `the ${isMap ? 'results are' : 'future is'} thrown away, so an exception in the task vanishes without a trace`,
        help: isMap
          ? 'read the results, as in `list(executor.map(…))`'
          : 'keep the future and call its `result()`, or attach `add_done_callback`',
      });
    },
  },
};
