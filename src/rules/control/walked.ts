// What a loop walks, and whether it goes on after a given statement.
import type { Block, Comprehension, Expression, For, Name, Node, Statement } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { foreignBases, heldValue, isEverStored, storedValues } from '../../python/classes/classes.ts';
import { isEnvironment } from '../../python/values/lookups.ts';
import { indexedSequence } from '../../python/flow/loops.ts';
import { GIVES_PLAIN_CONTAINER, SAFE_TO_RESIZE } from '../../python/knowledge/idioms.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import type { Model } from '../../python/model/model.ts';
import type { Binding } from '../../python/model/scope.ts';
import { contains } from '../../text/span.ts';
import { blockOf, enclosing, statementOf, walkOwn } from '../../python/tree.ts';

export type IteratingLoop = For | Comprehension;
type Container = 'list' | 'dict' | 'set' | 'deque';

export interface Walked {
  readonly collection: Expression;
  /** Undefined where the file does not show the type. */
  readonly container: Container | undefined;
  readonly order: 'forward' | 'reversed' | 'by-index';
}

const CONTAINERS: ReadonlyMap<string, Container> = new Map(
  Object.entries<Container>({
    list: 'list',
    sorted: 'list',
    mutablesequence: 'list',
    dict: 'dict',
    defaultdict: 'dict',
    ordereddict: 'dict',
    counter: 'dict',
    mutablemapping: 'dict',
    set: 'set',
    mutableset: 'set',
    deque: 'deque',
  }),
);
const DICT_VIEW = /^(?:keys|values|items)$/;
const LAZY_WRAPPER = /^builtins\.(enumerate|iter|zip|reversed|filter|map)$/;

/** An attribute of `self` that only a base class from elsewhere can have set. */
function isInherited(node: Expression, model: Model): boolean {
  const owner = node.kind === 'Attribute' ? model.receiverClass(node.value) : undefined;
  if (!owner || node.kind !== 'Attribute' || isEverStored(node.attr.id, model)) return false;
  return !model.member(owner, node.attr.id)?.length && foreignBases(owner, model).length > 0;
}

/** It comes, through any calls, attributes and items, from a library whose containers may change during a loop. */
function isSafeToResize(node: Expression, model: Model): boolean {
  const seen = new Set<Expression>();
  for (let part = heldValue(node, model); !seen.has(part);) {
    seen.add(part);
    const annotation = model.annotationOf(part);
    const library = model.qualifiedName((annotation && model.typeMembers(annotation)[0]) ?? part)?.split('.', 1)[0];
    if (library !== undefined) return SAFE_TO_RESIZE.has(library);
    if (part.kind === 'Attribute' && GIVES_PLAIN_CONTAINER.test(part.attr.id)) return false;
    if (part.kind === 'Call') part = part.func;
    else if (part.kind === 'Attribute' || part.kind === 'Subscript') part = heldValue(part.value, model);
  }
  return false;
}

/** `other` is a class of its own, which may well allow changes during a loop. */
function containerOf(node: Expression, model: Model): Container | 'other' | undefined {
  if (model.receiverClass(node) || isEnvironment(node, model)) return 'other';
  const held = heldValue(node, model);
  if (isInherited(held, model)) return 'other';
  if ([...SAFE_TO_RESIZE].some((name) => model.importedPackages.has(name)) && isSafeToResize(node, model))
    return 'other';
  const isOwnAttribute = held.kind === 'Attribute' && model.receiverClass(held.value);
  const firstStored = isOwnAttribute ? storedValues(held.attr.id, model)[0] : undefined;
  const value = firstStored?.kind === 'Call' ? firstStored : held;
  const type = model.typeOf(value);
  if (type && type !== 'None') return CONTAINERS.get(type) ?? 'other';
  const annotation = model.annotationOf(node);
  const maker = value.kind === 'Call' ? value.func : annotation && model.typeMembers(annotation)[0];
  const name = (maker && lastName(maker.kind === 'Subscript' ? maker.value : maker)) ?? '';
  return CONTAINERS.get(name.toLowerCase()) ?? (/^_?[A-Z]/.test(name) && name !== 'Any' ? 'other' : undefined);
}

function walkedBy(iter: Expression, order: Walked['order'], model: Model): Walked[] {
  const func = iter.kind === 'Call' ? iter.func : undefined;
  const wrapper = func && LAZY_WRAPPER.exec(model.qualifiedName(func) ?? '')?.[1];
  if (wrapper && iter.kind === 'Call')
    return iter.args.flatMap((inner) => walkedBy(inner, wrapper === 'reversed' ? 'reversed' : order, model));
  const isView = func?.kind === 'Attribute' && DICT_VIEW.test(func.attr.id);
  // Any other call may return a fresh collection each time.
  if (func && !isView) return [];
  const collection = isView ? func.value : iter;
  const container = containerOf(collection, model);
  return container === 'other' ? [] : [{ collection, container: isView ? 'dict' : container, order }];
}

/** What a loop's body does that bears on every change in it. */
interface Survey {
  readonly walked: readonly Walked[];
  /** The keys of the names and attributes that the body assigns to. */
  rebound?: ReadonlySet<string | undefined>;
  /** Where the body first reads each `mapping[key]`. */
  lookups?: ReadonlyMap<string | undefined, number>;
}

const surveys = new WeakMap<IteratingLoop, Survey>();

function surveyOf(loop: IteratingLoop, model: Model): Survey {
  let survey = surveys.get(loop);
  if (!survey) {
    const indexed = indexedSequence(loop, model);
    survey = { walked: loop.isAsync ? [] : walkedBy(indexed ?? loop.iter, indexed ? 'by-index' : 'forward', model) };
    surveys.set(loop, survey);
  }
  return survey;
}

function reboundIn(loop: IteratingLoop): Set<string | undefined> {
  const keys = new Set<string | undefined>();
  walkOwn(loop, (node) => {
    const isStore = (node.kind === 'Name' || node.kind === 'Attribute') && node.ctx === 'store';
    if (isStore && node.parent?.kind !== 'AugAssign') keys.add(keyOf(node));
  });
  return keys;
}

function lookupsIn(loop: IteratingLoop): Map<string | undefined, number> {
  const lookups = new Map<string | undefined, number>();
  walkOwn(loop, (node) => {
    if (node.kind === 'Subscript' && node.ctx === 'load' && !lookups.has(keyOf(node)))
      lookups.set(keyOf(node), node.start);
  });
  lookups.delete(undefined);
  return lookups;
}

/** The loop reads this very item before it stores it, so the key is there already. */
export function isReadFirst(item: Expression, loop: IteratingLoop, model: Model): boolean {
  const lookups = (surveyOf(loop, model).lookups ??= lookupsIn(loop));
  return (lookups.get(keyOf(item)) ?? Infinity) < statementOf(item)!.end;
}

function isSameObject(a: Expression, b: Expression, model: Model): boolean {
  if (a.kind === 'Name' && b.kind === 'Name' && a.id === b.id)
    return model.referenceOf(a)?.variable === model.referenceOf(b)?.variable;
  if (a.kind !== 'Name' && b.kind !== 'Name') return keyOf(a) !== undefined && keyOf(a) === keyOf(b);
  const [first, second] = [model.resolve(a), model.resolve(b)];
  if (first === second) return true;
  // An alias of a parameter. An attribute that was saved in a variable has often been replaced since.
  const isParameter = first.kind === 'Name' && model.referenceOf(first)?.variable?.bindings.length === 1;
  return isParameter && second.kind === 'Name' && first.id === second.id;
}

/** On the loop's first turn, the name still means the collection that the loop took. */
function isReboundOnlyLater(name: Name, loop: IteratingLoop, model: Model): boolean {
  const bindings = model.reaching(name) ?? [];
  const isAbove = ({ kind, site }: Binding): boolean =>
    kind !== 'augmented' && site.start >= loop.start && site.start < name.start;
  return contains(loop, name) && bindings.length > 0 && !bindings.some(isAbove);
}

/** How the loop walks this very collection, if it does. */
export function walkOver(loop: IteratingLoop, collection: Expression, model: Model): Walked | undefined {
  const survey = surveyOf(loop, model);
  const walked = survey.walked.find((each) => isSameObject(each.collection, collection, model));
  if (!walked) return undefined;
  const rebound = (survey.rebound ??= reboundIn(loop));
  if (collection.kind === 'Name' && rebound.has(collection.id))
    return isReboundOnlyLater(collection, loop, model) ? walked : undefined;
  for (let part = collection; ; part = part.value) {
    if (rebound.has(keyOf(part) ?? '') || (part.kind === 'Subscript' && rebound.has(keyOf(part.slice) ?? '')))
      return undefined;
    if (part.kind !== 'Attribute' && part.kind !== 'Subscript') return walked;
  }
}

/** Where the last `continue` of a block, and its last `break` under a plain flag, stand. */
interface Jumps {
  lastContinue: number;
  lastFlaggedExit: number;
}

const jumpsByBlock = new WeakMap<Block, Jumps>();

function jumpsIn(block: Block, model: Model): Jumps {
  const known = jumpsByBlock.get(block);
  if (known) return known;
  const jumps = { lastContinue: -1, lastFlaggedExit: -1 };
  walkOwn(block, (node) => {
    if (node.kind === 'Continue') jumps.lastContinue = node.start;
    if (node.kind === 'IfBranch' && !model.canFinish(node.body) && node.body.at(-1)!.kind !== 'Continue') {
      const flag = node.test.kind === 'UnaryOp' ? node.test.operand : node.test;
      if (flag.kind === 'Name') jumps.lastFlaggedExit = node.start;
    }
    return node.kind === 'For' || node.kind === 'While' ? 'skip' : undefined;
  });
  jumpsByBlock.set(block, jumps);
  return jumps;
}

/** The loop may take another item after the node has run. */
export function goesOnAfter(node: Node, loop: IteratingLoop, model: Model): boolean {
  if (loop.kind === 'Comprehension') return true;
  for (let statement: Statement = statementOf(node)!; statement !== loop; statement = statementOf(statement.parent!)!) {
    const block = blockOf(statement);
    const { lastContinue, lastFlaggedExit } = jumpsIn(block, model);
    if (lastFlaggedExit > node.start) return false;
    if (model.canFinish(block)) continue;
    const last = block.at(-1)!;
    const isOwnLevel =
      enclosing(statement, 'For', 'While') === loop ||
      (statement.parent?.kind === 'For' && statement.parent.orelse === block);
    if (isOwnLevel) return lastContinue > node.start;
    if (last.kind === 'Return' || last.kind === 'Raise') return false;
  }
  return true;
}
