// Whether code really goes on to a read after the statement that sets the variable has failed.
import type { ExceptHandler, Name, Try, With } from '../../../python/ast.ts';
import { isTestFile } from '../../../python/entry-points.ts';
import { dottedName } from '../../../python/calls.ts';
import { namesCleanUp } from '../../../python/knowledge/clean-up.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding } from '../../../python/model/scope.ts';
import { canStop } from '../../../python/narrowing/assertions.ts';
import { enclosing, someOwn } from '../../../python/tree.ts';
import { contains } from '../../../text/span.ts';
import type { Context } from '../../rule.ts';
import { failsBefore } from './failures.ts';
import { entriesOf, type Gap, returnsOrNot, type Route } from './route.ts';

/** Whether the path goes on past the handler. Undefined where a test or an unknown call in it may say otherwise. */
function passes(handler: ExceptHandler, { path, read }: Route, model: Model): boolean | undefined {
  if (someOwn(handler, (node) => node.kind === 'Call' && node.end < read.start && canStop(node, model) === true))
    return false;
  const mayLeave = entriesOf(path, 'returned').some(
    ({ call, endsBlock }) => endsBlock && contains(handler, call) && !returnsOrNot(call, model),
  );
  const chooses = entriesOf(path, 'outcome').some(({ test }) => contains(handler, test));
  const mayRaise = handler.body.some(
    (each) => each.kind === 'For' && each.end < read.start && someOwn(each, ({ kind }) => kind === 'Raise'),
  );
  return mayLeave || chooses || mayRaise ? undefined : true;
}

/** `old = os.umask(0)` and later `os.umask(old)`: a call that swaps a setting is not expected to fail. */
function restoresSetting(read: Name, { value }: Binding): boolean {
  const call = enclosing(read, 'Call');
  const name = value?.kind === 'Call' ? dottedName(value.func) : undefined;
  return name !== undefined && call !== undefined && dottedName(call.func) === name;
}

/** The `finally` asks a timer or the like for what it has gathered, which is there only once its `with` has ended. */
function isReadAfterExit({ node }: Binding, { parent }: Name): boolean {
  return node.parent?.kind === 'WithItem' && parent?.kind === 'Attribute' && !namesCleanUp(parent.attr.id);
}

export function failureGap(route: Route, catcher: Try | With, { model, path: file }: Context): Gap | undefined {
  const { read, path, bindings } = route;
  const binding = bindings.find(({ node }) => contains(catcher, node))!;
  const handlers = catcher.kind === 'Try' ? catcher.handlers : [];
  const reading = handlers.find((each) => contains(each, read));
  const handler = reading ?? entriesOf(path, 'handled').find((each) => each.handler.parent === catcher)?.handler;
  // A handler that sets it too shows which failure is expected, and so does a body that ends by raising.
  if (!handler && bindings.some(({ node }) => handlers.some((each) => contains(each, node)))) return undefined;
  if (!contains(catcher, read) && catcher.body.at(-1)!.kind === 'Raise') return undefined;
  if (enclosing(binding.node, 'Try') !== (catcher.kind === 'Try' ? catcher : enclosing(catcher, 'Try')))
    return undefined;

  const likelihood = failsBefore(binding, catcher, handler, model);
  const goesOn = !handler || passes(handler, route, model);
  if (!likelihood || goesOn === false) return undefined;
  const isGuarded =
    route.isGuarded || (!reading && enclosing(read, 'ExceptHandler', 'FunctionDef')?.kind === 'ExceptHandler');
  const isPlain = binding.scope.kind === 'function' && enclosing(binding.node, 'If', 'Try', 'With') === catcher;
  if ((isGuarded && !isPlain) || restoresSetting(read, binding)) return undefined;
  const isTest = isTestFile(file, model);
  if (likelihood === 'possible' && (reading || !handler || isGuarded || isTest)) return undefined;
  const isCertain = likelihood === 'certain' && !isGuarded && goesOn === true && !isTest;
  return { kind: 'failure', binding, isCertain: isCertain && (!!handler || !isReadAfterExit(binding, read)) };
}
