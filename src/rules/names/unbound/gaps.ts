// Finds a believable path on which a read comes before any value.
import type { Call, ExceptHandler, Expression, If, Name, Node, Statement, Try, With } from '../../../python/ast.ts';
import { parameterOf } from '../../../python/callables/arguments.ts';
import { isInternal } from '../../../python/callables/callees.ts';
import { isTestFile } from '../../../python/entry-points.ts';
import { dottedName, lastName } from '../../../python/calls.ts';
import { conditionsAround } from '../../../python/flow/conditions.ts';
import type { BasicBlock, Entry } from '../../../python/flow/graph.ts';
import { pathTo, type PathVerdict } from '../../../python/flow/paths.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding, Variable } from '../../../python/model/scope.ts';
import { canStop, mayStop, reportsFailure } from '../../../python/narrowing/assertions.ts';
import { SIZE_GUARDS } from '../../../python/narrowing/emptiness.ts';
import { keysBehindFlags, mentionedKeys } from '../../../python/narrowing/value-keys.ts';
import { enclosing, holderOf, inBlock, isStatement, someOwn, walk } from '../../../python/tree.ts';
import { contains } from '../../../text/span.ts';
import { coversEveryCase } from '../../control/branch-coverage.ts';
import type { Context } from '../../rule.ts';
import { failsBefore } from './failures.ts';

/** Why the variable has no value on the path. */
export interface Gap {
  readonly kind: 'failure' | 'branch' | 'deletion';
  /** The binding that the path misses, or that Python undoes. */
  readonly binding: Binding;
  readonly isCertain: boolean;
}

/** A call that ends a branch under such a name is there to end the program. */
const LEAVES = /exit|quit|usage|fail|abort|fatal|raise|throw|panic|skip|bail|terminate/i;

function asksNamespace(key: string): boolean {
  return /^(?:locals|globals|vars|dir)$/.test(key);
}

function entriesOf<Kind extends Entry['kind']>(path: readonly BasicBlock[], kind: Kind): (Entry & { kind: Kind })[] {
  return path.flatMap(({ entry }) => (entry?.kind === kind ? (entry as Entry & { kind: Kind }) : []));
}

/** The outermost statement around the binding that is over, or has failed, by the time of the read. */
function setterOf({ node }: Binding, read: Name): Statement | undefined {
  let setter: Statement | undefined;
  for (let outer: Node | null = node; outer; outer = holderOf(outer)) {
    if (!isStatement(outer)) continue;
    const holdsRead = contains(outer, read);
    if (holdsRead && outer.kind === 'Try') {
      const part = [outer.body, outer.orelse, outer.finalbody, ...outer.handlers.map(({ body }) => body)].find(
        (block) => inBlock(block, read),
      );
      if (part && !inBlock(part, node) && part !== outer.orelse) return outer;
    }
    if (holdsRead) break;
    setter = outer;
  }
  return setter;
}

/** A loop that sets the variable may be known to run, or to have set it on an earlier turn. */
function isInLoop({ node }: Binding, within?: Node): boolean {
  const loop = enclosing(node, 'For', 'While', 'ListComp', 'SetComp', 'DictComp', 'GeneratorExp', 'FunctionDef');
  return loop !== undefined && loop.kind !== 'FunctionDef' && (!within || contains(within, loop));
}

/** The bindings lie in two statements of one block, and the second may make up for the first. */
function areSpread(bindings: readonly Binding[], setter: Statement): boolean {
  const starts = new Map<Node, Statement>();
  for (const { node } of bindings) {
    for (let outer: Node | null = node; outer && outer !== setter; outer = holderOf(outer)) {
      if (outer.kind !== 'If' && outer.kind !== 'Match') continue;
      if ((starts.get(outer.parent!) ?? outer) !== outer) return true;
      starts.set(outer.parent!, outer);
    }
  }
  return false;
}

function returnsOrNot(call: Call, model: Model): boolean | undefined {
  if (!mayStop(call)) return true;
  const stops = canStop(call, model);
  if (stops !== undefined) return !stops;
  return reportsFailure(call) || LEAVES.test(lastName(call.func) ?? '') ? false : undefined;
}

function pathWithout(variable: Variable, read: Name, setter: Statement, model: Model): BasicBlock[] | undefined {
  const start = model.graphOf(variable.scope.frame).before.get(setter)!;
  const atStep = (step: Node): PathVerdict =>
    model.bindingOf(step as Name)?.variable === variable && model.bindingOf(step as Name)!.kind !== 'annotation'
      ? 'blocked'
      : undefined;
  const atBlock = (block: BasicBlock): PathVerdict => {
    const { entry } = block;
    if (block.index <= start.index) return block === start ? 'start' : 'blocked';
    if (entry?.kind === 'unmatched' && contains(setter, entry.match)) return 'blocked';
    const mayLeave = entry?.kind === 'returned' && entry.endsBlock && contains(setter, entry.call);
    return mayLeave && returnsOrNot(entry.call, model) === false ? 'blocked' : undefined;
  };
  return pathTo(read, { atStep, atBlock }, model);
}

const namesByStatement = new WeakMap<Statement, ReadonlySet<string>>();

/** The variables that a statement reads or sets. A later test of one may tell which way the statement went. */
function variablesIn(statement: Statement, model: Model): ReadonlySet<string> {
  const known = namesByStatement.get(statement);
  if (known) return known;
  const names = new Set<string>();
  walk(statement, (node) => {
    if (node.kind === 'Name' && !model.qualifiedName(node)) names.add(node.id);
  });
  namesByStatement.set(statement, names);
  return names;
}

/** The tests after the setter that can keep control from the read: those around it, and those of early exits. */
function guardsOf(read: Name, setter: Statement, path: readonly BasicBlock[], model: Model): Expression[] {
  const isEarlyExit = (test: Expression): boolean => {
    const outer = enclosing(test, 'If', 'Assert', 'FunctionDef');
    if (outer?.kind !== 'If') return outer?.kind === 'Assert';
    return !model.canFinish(outer.orelse) || outer.branches.some(({ body }) => !model.canFinish(body));
  };
  const after = setter.kind === 'Try' && contains(setter, read) ? setter.body.at(-1)!.end : setter.end;
  const passed = entriesOf(path, 'outcome').flatMap(({ test }) =>
    test.start >= after && isEarlyExit(test) ? test : [],
  );
  return [...conditionsAround(read, setter), ...passed];
}

/** Earlier code has looked at what the branches test, and may have ruled the other cases out. */
function isVettedEarlier({ branches }: If, model: Model): boolean {
  return someOwn(
    branches[0]!.test,
    (node) => node.kind === 'Name' && !model.qualifiedName(node) && SIZE_GUARDS.isChecked(node, node, model),
  );
}

/** The last `if` on the path that sets the variable in another of its branches. */
function decidingIf(path: readonly BasicBlock[], bindings: readonly Binding[], setter: Statement): If | undefined {
  return entriesOf(path, 'outcome')
    .flatMap(({ test }) => (contains(setter, test) && enclosing(test, 'If')) || [])
    .findLast((choice) => bindings.some(({ node }) => contains(choice, node)));
}

/** `except … as name` deletes the name, even if it had a value before. */
function deletionOn(variable: Variable, read: Name, model: Model): Gap | undefined {
  const isOwn = (handler: ExceptHandler): boolean => model.bindingOf(handler)?.variable === variable;
  const path = pathTo(
    read,
    {
      atStep: (step) => (model.bindingOf(step as Name)?.variable === variable ? 'blocked' : undefined),
      atBlock: ({ entry }) => (entry?.kind === 'handled' && isOwn(entry.handler) ? 'start' : undefined),
    },
    model,
  );
  const handler = path && entriesOf(path, 'handled')[0]?.handler;
  if (!handler) return undefined;
  const isCertain = guardsOf(read, handler.parent as Statement, path, model).length === 0;
  return isCertain ? { kind: 'deletion', binding: model.bindingOf(handler)!, isCertain } : undefined;
}

/** A path that reaches a read and passes none of the bindings. */
interface Route {
  readonly read: Name;
  readonly path: readonly BasicBlock[];
  readonly bindings: readonly Binding[];
  /** A test after the bindings can keep control from the read. */
  readonly isGuarded: boolean;
}

/** A chain of `elif` lists the values that are known to come, unless any caller can pass another. */
function listsKnownValues(choice: If, { model, path }: Context): boolean {
  const definition = enclosing(choice, 'FunctionDef');
  const readsArgument = (node: Node): boolean =>
    node.kind === 'Name' && !model.receiverClass(node) && parameterOf(node, model) !== undefined;
  // A decorator may supply or validate the arguments.
  const isPublic = definition && !isInternal(definition) && definition.decorators.length === 0;
  const isOpen = isPublic && !isTestFile(path, model) && someOwn(choice.branches[0]!.test, readsArgument);
  return choice.branches.length > 1 && choice.orelse.length === 0 && !isOpen;
}

function branchGap({ path, bindings, isGuarded }: Route, setter: Statement, context: Context): Gap | undefined {
  const { model } = context;
  const choice = decidingIf(path, bindings, setter);
  if (!choice && setter.kind === 'Match' && !isGuarded && !isInLoop(bindings[0]!))
    return { kind: 'branch', binding: bindings[0]!, isCertain: false };
  if (!choice || isGuarded || isInLoop(bindings[0]!) || mentionedKeys(choice.branches[0]!.test).some(asksNamespace))
    return undefined;
  if (listsKnownValues(choice, context) || coversEveryCase(choice, context) || isVettedEarlier(choice, model))
    return undefined;
  return { kind: 'branch', binding: bindings.find(({ node }) => contains(choice, node))!, isCertain: false };
}

/** Whether the path goes on past the handler. Undefined where a test or an unknown call in it may say otherwise. */
function passes(handler: ExceptHandler, { path, read }: Route, model: Model): boolean | undefined {
  if (someOwn(handler, (node) => node.kind === 'Call' && node.end < read.start && canStop(node, model) === true))
    return false;
  const mayLeave = entriesOf(path, 'returned').some(
    ({ call, endsBlock }) => endsBlock && contains(handler, call) && !returnsOrNot(call, model),
  );
  const chooses = entriesOf(path, 'outcome').some(({ test }) => contains(handler, test));
  return mayLeave || chooses ? undefined : true;
}

/** `old = os.umask(0)` and later `os.umask(old)`: a call that swaps a setting is not expected to fail. */
function restoresSetting(read: Name, { value }: Binding): boolean {
  const call = enclosing(read, 'Call');
  const name = value?.kind === 'Call' ? dottedName(value.func) : undefined;
  return name !== undefined && call !== undefined && dottedName(call.func) === name;
}

function failureGap(route: Route, catcher: Try | With, { model, path: file }: Context): Gap | undefined {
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
  return { kind: 'failure', binding, isCertain: likelihood === 'certain' && !isGuarded && goesOn === true && !isTest };
}

export function gapBefore(read: Name, variable: Variable, context: Context): Gap | undefined {
  const { model } = context;
  const reaching = model.reaching(read) ?? [];
  const earlier = reaching.filter(({ site }) => site.start < read.start);
  const deletion = reaching.length > 0 && deletionOn(variable, read, model);
  if (deletion) return deletion;
  const setter = earlier[0] && setterOf(earlier[0], read);
  if (!setter || !/^(?:If|Try|With|Match)$/.test(setter.kind) || areSpread(earlier, setter)) return undefined;
  if (earlier.some((binding) => setterOf(binding, read) !== setter || isInLoop(binding, setter))) return undefined;
  // An augmented assignment is no step that reads its target.
  const step = read.parent?.kind === 'AugAssign' && read.parent.target === read ? read.parent : read;
  const path = pathWithout(variable, step as Name, setter, model);
  if (!path) return undefined;

  const guards = guardsOf(read, setter, path, model);
  const related = variablesIn(setter, model);
  const tellsPath = (key: string): boolean => related.has(key) || asksNamespace(key);
  if (guards.some((test) => [...mentionedKeys(test), ...keysBehindFlags(test, model)].some(tellsPath)))
    return undefined;

  const route = { read, path, bindings: earlier, isGuarded: guards.length > 0 };
  const failure = entriesOf(path, 'raised').find(({ catcher }) => earlier.some(({ node }) => contains(catcher, node)));
  return failure ? failureGap(route, failure.catcher, context) : branchGap(route, setter, context);
}
