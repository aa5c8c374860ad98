import type { PyFunction } from '../../project/function.ts';
import { sole } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { pointTo } from '../calls/callees.ts';
import { excerpt } from '../excerpt.ts';
import { calledFunction } from '../results/definitions.ts';
import { isDisplayed } from '../results/probes.ts';
import { readsOf, useOf } from '../results/uses.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';

const STARTER = /^asyncio\.(?:tasks\.|\w+\.\w+Loop\.)?(?:create_task|ensure_future)$/;
const RETURNS_NEW_TASK = /\breturn (?:asyncio|[\w.]*loop(?:\(\))?)\.(?:create_task|ensure_future)\(/;
const STARTED_NAME = /\.(?:create_task|ensure_future)\(\s*(\w+)\(/;

/** The coroutine deals with its own errors, as one does that is written to be started and forgotten. */
function handlesErrors(work: PyFunction | undefined): boolean {
  return work?.mentions(/\bexcept\b(?! (?:asyncio\.)?CancelledError)|\bsuppress\(/) === true;
}

/** A helper that starts such a coroutine, its own or one that it wraps around the caller's. */
function startsGuardedWork(helper: PyFunction): boolean {
  const name = STARTED_NAME.exec(helper.module.text!.slice(helper.summary))?.[1];
  const work = name ? sole(helper.module.lookUp(name), 'function')?.function : undefined;
  return handlesErrors(helper) || handlesErrors(work);
}

/** Undefined if the call starts no task, or one that a task group keeps. */
function starterOf(call: Call, context: Context): Pick<Report, 'related' | 'dependsOn'> | undefined {
  const { func } = call;
  const definition = calledFunction(call, context)?.function;
  if (definition?.module.isStandard) return STARTER.test(definition.qualifiedName) ? {} : undefined;
  if (definition) {
    const handsOnTask =
      !definition.summary.isAsync && definition.mentions(RETURNS_NEW_TASK) && definition.body?.returns.length === 1;
    return handsOnTask && !startsGuardedWork(definition) ? pointTo({ definition }, context) : undefined;
  }
  const isOnLoop =
    func.kind === 'Attribute' &&
    func.attr.id === 'create_task' &&
    /loop$/i.test(lastName(withoutCall(func.value)) ?? '');
  return isOnLoop || STARTER.test(context.model.qualifiedName(func) ?? '') ? {} : undefined;
}

function check(call: Call, context: Context): void {
  const use = useOf(call);
  const isLocal =
    use.kind === 'assigned' &&
    use.target.kind === 'Name' &&
    use.target.id !== '_' &&
    /^(?:create_task|ensure_future)$/.test(lastName(call.func) ?? '');
  if (isLocal ? readsOf(use.target, context.model).all?.length !== 0 : use.kind !== 'dropped') return;
  const starter = starterOf(call, context);
  // A test's loop ends with the test.
  if (!starter || isDisplayed(call, context) || isTestPath(context.path)) return;
  const work = call.args[0] && context.model.resolve(call.args[0]);
  if (work?.kind === 'Call' && handlesErrors(calledFunction(work, context)?.function)) return;
  context.report({
    at: call,
    message:
      'nothing keeps this task, so it can be collected or cancelled before it ends, and nothing sees its exception',
    help: 'keep the task and await it, or start it in an `asyncio.TaskGroup`',
    subject: excerpt(call.args[0] ? withoutCall(call.args[0]) : call.func, context.source),
    ...starter,
  });
}

export const danglingTask: SyntaxRule = {
  code: 'RUF006',
  name: 'asyncio-dangling-task',
  level: 'warning',
  summary: 'A task is started, and nothing keeps it.',
  explanation: `The event loop holds only a weak reference to a task. One that nothing else keeps can be collected while it waits, is cancelled when \`asyncio.run\` ends, and tells nobody of its exception.

Keep the task and await it, or use a task group. The rule also sees a function of the project that returns a new task. It leaves alone tests, and a coroutine that handles its own errors.`,
  bad: `import asyncio


async def save():
    await asyncio.sleep(0.01)
    print("saved")


async def main():
    asyncio.create_task(save())


asyncio.run(main())
`,
  good: `import asyncio


async def save():
    await asyncio.sleep(0.01)
    print("saved")


async def main():
    task = asyncio.create_task(save())
    await task


asyncio.run(main())
`,
  on: { Call: check },
};
