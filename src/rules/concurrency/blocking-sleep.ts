import type { PyFunction } from '../../project/function.ts';
import { attributeType } from '../../project/types/attributes.ts';
import { instanceOf, qualifiedNameOf, sole, type Type, UNKNOWN } from '../../project/types/value.ts';
import type { Call, Expression, FunctionDef } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { someOwn } from '../../python/tree.ts';
import { pointTo } from '../calls/callees.ts';
import { spellImported } from '../edits/add-import.ts';
import { replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import { calledFunction } from '../results/definitions.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';

const HALTS = 'stops the event loop, and every other task with it';

/** What a dotted name in the function's body means, as far as its module and its class tell. */
function calleeIn(definition: PyFunction, callee: Expression): Type {
  const [head, ...rest] = dottedName(callee)?.split('.') ?? [];
  if (head === undefined || (head !== 'self' && definition.slots.some(({ name }) => name === head))) return UNKNOWN;
  return rest.reduce(attributeType, head === 'self' ? instanceOf(definition.owner) : definition.module.lookUp(head));
}

const sleepers = new WeakMap<PyFunction, boolean>();

/** A plain function calls `time.sleep`, itself or through others of its module. */
function sleeps(definition: PyFunction): boolean {
  const { summary, module } = definition;
  if (!sleepers.has(definition)) {
    // The placeholder ends a recursion.
    sleepers.set(definition, false);
    const maySleep = !summary.isAsync && module.text?.content.includes('sleep') && !definition.isGenerator;
    const body = maySleep ? module.text!.parseFunction(summary.start)?.body : undefined;
    const reachesSleep = ({ func }: Call): boolean => {
      const callee = sole(calleeIn(definition, func), 'function')?.function;
      return callee?.qualifiedName === 'time.sleep' || (callee?.module === module && sleeps(callee));
    };
    sleepers.set(definition, !!body && someOwn(body, (node) => node.kind === 'Call' && reachesSleep(node)));
  }
  return sleepers.get(definition)!;
}

function fixOf(call: Call, context: Context): Fix | undefined {
  const { importedPackages } = context.model;
  const module = ['asyncio', 'anyio', 'trio'].find((name) => importedPackages.has(name)) ?? 'asyncio';
  const sleep =
    call.parent?.kind === 'Expr'
      ? spellImported({ module, member: 'sleep', form: 'import' }, call, context)
      : undefined;
  return (
    sleep && {
      title: `Use \`await ${sleep.text}\``,
      safe: false,
      edits: [...sleep.edits, replace(call.func, `await ${sleep.text}`)],
    }
  );
}

/** The function also awaits a sleep, so it has chosen this one in order to block. */
function knowsBothSleeps(definition: FunctionDef, { types }: Context): boolean {
  return types.functionOf(definition).mentions(/\bawait [\w.]*sleep\(/);
}

function check(call: Call, context: Context): void {
  const { model, types, path, source, report } = context;
  const frame = model.scopeOf(call).frame.node;
  if (frame.kind !== 'FunctionDef' || !frame.isAsync) return;
  if (qualifiedNameOf(types.of(call.func)) === 'time.sleep') {
    // `sleep(0)` only lets other threads run, and a test's helper stands in for blocking work.
    const isStandIn = isTestPath(path) && (!frame.name.id.startsWith('test') || knowsBothSleeps(frame, context));
    if (isStandIn || (call.args[0] && model.literalOf(call.args[0]) === 0)) return;
    return report({
      at: call.func,
      message: `\`time.sleep\` ${HALTS}`,
      help: 'write `await asyncio.sleep(…)`',
      doubtful: isTestPath(path),
      fix: fixOf(call, context),
    });
  }
  const definition = isTestPath(path) ? undefined : calledFunction(call, context)?.function;
  if (!definition || !sleeps(definition)) return;
  const name = excerpt(call.func, source, definition.name);
  report({
    at: call.func,
    message: `\`${name}\` calls \`time.sleep\`, which ${HALTS}`,
    help: 'run it with `await asyncio.to_thread(…)`, or make it a coroutine',
    subject: name,
    doubtful: true,
    ...pointTo({ definition }, context),
  });
}

const EXAMPLE = `

async def work(name):
    print(name, "starts")
    SLEEP(0.01)
    print(name, "ends")


async def main():
    await asyncio.gather(work("a"), work("b"))


asyncio.run(main())
`;

export const blockingSleep: SyntaxRule = {
  code: 'ASYNC251',
  name: 'blocking-sleep-in-async-function',
  level: 'error',
  summary: '`time.sleep` in a coroutine.',
  explanation: `All tasks share one thread. \`time.sleep\` holds that thread, so no other request, timer or heartbeat is served until it returns.

Await \`asyncio.sleep\`. A function that is handed to a thread or an executor is left alone, as are \`time.sleep(0)\` and the helpers of tests.`,
  warns: 'in tests, and where the coroutine calls a plain function that sleeps',
  fix: 'Awaits `asyncio.sleep`, or that of Trio or AnyIO. Unsafe, since other tasks then run in between.',
  bad: `import asyncio\nimport time\n${EXAMPLE.replace('SLEEP', 'time.sleep')}`,
  good: `import asyncio\n${EXAMPLE.replace('SLEEP', 'await asyncio.sleep')}`,
  on: { Call: check },
};
