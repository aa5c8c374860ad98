import type { Call, Expression, Node } from '../../python/ast.ts';
import { argument } from '../../python/calls.ts';
import { isCpuBound } from './computation.ts';
import { creationOf } from '../../python/values/effects.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { loopsAround } from '../../python/flow/loops.ts';
import { classesOf, handedFunction, threadTarget } from './threads.ts';
import { POOL_METHODS, THREAD_EXECUTORS, THREAD_POOLS } from '../../python/knowledge/concurrency.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Scope } from '../../python/model/scope.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';

function poolTask({ func, args }: Call, model: Model): Expression | undefined {
  if (func.kind !== 'Attribute' || !POOL_METHODS.has(func.attr.id)) return undefined;
  if (!classesOf(func.value, model).some((name) => THREAD_EXECUTORS.has(name) || THREAD_POOLS.has(name)))
    return undefined;
  const creation = creationOf(func.value, model);
  const workers = creation && argument(creation, 0, 'max_workers');
  return workers && model.literalOf(workers) === 1 ? undefined : args[0];
}

function computes(task: Expression | undefined, model: Model): task is Expression {
  const definition = task && handedFunction(task, model);
  return definition !== undefined && isCpuBound(definition, model);
}

const busyThreadsByScope = perModel((model): ReadonlyMap<Scope, number> => {
  const counts = new Map<Scope, number>();
  const isBusyThread = (node: Node): boolean => node.kind === 'Call' && computes(threadTarget(node, model), model);
  for (const scope of model.nodes.filter(isBusyThread).map((node) => model.scopeOf(node)))
    counts.set(scope, (counts.get(scope) ?? 0) + 1);
  return counts;
});

/** One busy thread beside the main one may be there to keep it responsive. Several are meant to share the work. */
function isOneOfSeveral(call: Call, model: Model): boolean {
  return loopsAround(call).length > 0 || busyThreadsByScope(model).get(model.scopeOf(call))! > 1;
}

export const cpuBoundInThreads: SyntaxRule = {
  code: 'FG603',
  name: 'cpu-bound-in-threads',
  level: 'warning',
  summary: 'A function that only computes, handed to several threads or a thread pool.',
  explanation: `Outside the free-threaded build, CPython runs one thread's Python code at a time. Threads help while a task waits for the network or a disk, but loops of arithmetic take as long in four threads as in one, or longer.

Use \`ProcessPoolExecutor\` or \`multiprocessing\`. The rule reads same-file functions. It leaves alone one that does input or output, sleeps, takes a lock or makes any call that it does not understand, as well as a single thread, and tests.`,
  bad: `from concurrent.futures import ThreadPoolExecutor


def sum_of_squares(limit):
    return sum(n * n for n in range(limit))


if __name__ == "__main__":
    with ThreadPoolExecutor() as executor:
        print(list(executor.map(sum_of_squares, [1_000_000] * 4)))
`,
  good: `from concurrent.futures import ProcessPoolExecutor


def sum_of_squares(limit):
    return sum(n * n for n in range(limit))


if __name__ == "__main__":
    with ProcessPoolExecutor() as executor:
        print(list(executor.map(sum_of_squares, [1_000_000] * 4)))
`,
  on: {
    Call(call, { model, source, path, report }) {
      const target = model.importedPackages.has('threading') ? threadTarget(call, model) : undefined;
      const task = target ?? poolTask(call, model);
      if (!computes(task, model) || isTestFile(path, model) || (target && !isOneOfSeveral(call, model))) return;
      const name = excerpt(task, source, 'target');
      report({
        at: call.func,
        message: `\`${name}\` only computes, and threads take turns at Python code, so they make it no faster`,
        help: 'use `ProcessPoolExecutor` or `multiprocessing` to run it on several cores',
        subject: name,
      });
    },
  },
};
