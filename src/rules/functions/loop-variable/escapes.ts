// Follows a function object from where it is made, to learn whether it is still held when a loop's iteration ends.
import type {
  Attribute,
  Call,
  ClassDef,
  Expression,
  FunctionDef,
  FunctionNode,
  GeneratorExp,
  Name,
  Node,
} from '../../../python/ast.ts';
import { lastName, withoutCall } from '../../../python/calls.ts';
import { CALLBACK_SLOT, KEEPS_CALLBACK } from '../../../python/knowledge/callbacks.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding } from '../../../python/model/scope.ts';
import { contains } from '../../../text/span.ts';
import { enclosing, isKind, someOwn, statementOf } from '../../../python/tree.ts';
import { isWaitedFor, receiverOf, treatmentBy } from './callbacks.ts';
import { closuresBetween, isInLastIteration, isSkippable, type Loop, repeats } from './iterations.ts';

/** One iteration of a loop, or one call of a function. */
type Region = Loop | FunctionNode;

/**
 * How a value holds the closure. A `function` is done with once it is called, and a `factory` passes the closure on to
 * its result. An `iterator` is done with once it is consumed. A `holder` is a collection or another object.
 */
type Hold = 'function' | 'factory' | 'iterator' | 'holder';

/** How far one closure is followed, which keeps the question constant in time. */
const MAX_STEPS = 200;

function isFunction(region: Node): region is FunctionNode {
  return isKind(region, ['FunctionDef', 'Lambda']);
}

/** A decorated function that nothing else mentions is there for its decorator to keep. */
function isRegistered(node: FunctionDef | ClassDef, model: Model): boolean {
  if (node.decorators.length === 0 || node.parent?.kind === 'ClassDef') return false;
  const names = node.decorators.map((each) => lastName(withoutCall(each)) ?? '');
  return model.bindingOf(node)?.variable.references.length === 0 || names.some((name) => KEEPS_CALLBACK.test(name));
}

/** A loop takes the generator's items, at once or through a variable that serves nothing else. */
function isOnlyLoopedOver({ parent }: Expression, model: Model): boolean {
  const isLoop = (node: Node | null): boolean => node !== null && isKind(node, ['For', 'Comprehension']);
  const [target, other] = parent?.kind === 'Assign' ? parent.targets : [];
  const uses = target?.kind === 'Name' && !other ? model.bindingOf(target)?.variable.references : undefined;
  return uses ? uses.length > 0 && uses.every(({ node }) => node.parent?.kind === 'For') : isLoop(parent);
}

class Trail {
  /** The value is stored where it outlives the region. */
  isKept = false;
  /** How the result of the region, if that is a function, holds the value. */
  returned: Hold | undefined;
  readonly #region: Region;
  readonly #model: Model;
  readonly #budget: { steps: number };
  readonly #seen = new Set<Binding>();

  constructor(region: Region, model: Model, budget = { steps: MAX_STEPS }) {
    this.#region = region;
    this.#model = model;
    this.#budget = budget;
  }

  /** Follows a function, a class or a generator expression from its definition. */
  definition(node: FunctionNode | ClassDef | GeneratorExp, hold: Hold): void {
    if (node.kind === 'Lambda' || node.kind === 'GeneratorExp') this.#value(node, hold);
    else if (isRegistered(node, this.#model)) this.isKept = true;
    else if (node.parent?.kind === 'ClassDef') this.definition(node.parent, 'factory');
    else this.#variable(this.#model.bindingOf(node), hold);
  }

  #variable(binding: Binding | undefined, hold: Hold): void {
    if (!binding || this.#seen.has(binding)) return;
    this.#seen.add(binding);
    this.isKept ||= binding.variable.scope.frame !== binding.scope.frame;
    for (const { node, scope } of binding.variable.references) {
      if (this.#budget.steps-- <= 0) return;
      if (!this.#model.reaching(node)?.includes(binding)) continue;
      const reader = closuresBetween(scope, binding.scope).at(-1);
      if (!reader) this.#read(node, binding, hold);
      else if (contains(this.#region, reader)) this.definition(reader, 'function');
    }
  }

  #read(node: Name, binding: Binding, hold: Hold): void {
    const region = this.#region;
    if (isFunction(region)) return this.#value(node, hold);
    const statement = statementOf(binding.node)!;
    const boundAt = binding.kind === 'walrus' ? binding.site.end : statement.end;
    // After the loop, the last closure and the last value agree, unless some iterations make no closure.
    if (!repeats(region, node)) this.isKept ||= isSkippable(statement, region);
    else if (node.start >= boundAt) this.#value(node, hold);
    // A read above the assignment gets the closure of the iteration before.
    else this.isKept ||= isSkippable(statement, region) || this.#model.reaching(node)!.length > 1;
  }

  #value(node: Expression, hold: Hold): void {
    const { parent } = node;
    if (!parent || this.isKept || this.#budget.steps-- <= 0) return;
    switch (parent.kind) {
      case 'IfExp':
      case 'BoolOp':
        return this.#value(parent, hold);
      case 'Starred':
        return hold === 'iterator' ? undefined : this.#value(parent, hold);
      case 'List':
      case 'Tuple':
      case 'Set':
      case 'Dict':
      case 'BinOp':
        return this.#value(parent, 'holder');
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'GeneratorExp':
        if (parent !== this.#region) return this.#value(parent, 'holder');
        // A loop over a generator is done with each item before the next is made.
        this.isKept = parent.kind !== 'GeneratorExp' || !isOnlyLoopedOver(parent, this.#model);
        return;
      case 'Assign':
        if (parent.value === node) for (const target of parent.targets) this.#store(target, hold);
        return;
      case 'AnnAssign':
      case 'NamedExpr':
        if (parent.value === node) this.#store(parent.target, hold);
        return;
      case 'AugAssign':
        if (parent.value === node && hold !== 'iterator') this.#putInto(parent.target);
        return;
      case 'Lambda':
      case 'Return':
        if (enclosing(node, 'FunctionDef', 'Lambda') === this.#region) this.returned = hold;
        return;
      case 'Yield':
        this.isKept = !parent.isFrom;
        return;
      case 'Keyword':
        if (parent.parent?.kind === 'Call') this.#argument(node, parent.parent, hold, parent.name?.id);
        return;
      case 'Call':
        if (parent.func !== node) this.#argument(node, parent, hold);
        else if (hold === 'factory') this.#value(parent, 'iterator');
    }
  }

  #store(target: Expression, hold: Hold): void {
    if (target.kind === 'Name') this.#variable(this.#model.bindingOf(target), hold);
    else if (target.kind === 'Attribute') this.#setAttribute(target);
    else if (target.kind === 'Subscript' && !this.#isOneSlot([target])) this.#putInto(target.value);
  }

  /** These name the same place in every iteration, so each closure that is put there drops the one before. */
  #isOneSlot(parts: readonly Node[]): boolean {
    const varies = (node: Node): boolean =>
      node.kind === 'Call' ||
      (node.kind === 'Name' && (this.#model.reaching(node)?.some(({ site }) => contains(this.#region, site)) ?? true));
    return !isFunction(this.#region) && !parts.some((part) => someOwn(part, varies));
  }

  /** Follows a variable that gets a new object in each run of the region. False if the node is no such variable. */
  #followFresh(node: Expression): boolean {
    const bindings = (node.kind === 'Name' && this.#model.reaching(node)) || [];
    const isFresh = ({ value }: Binding): boolean =>
      value !== undefined && contains(this.#region, value) && !isKind(value, ['Name', 'Attribute', 'Subscript']);
    if (bindings.length === 0 || !bindings.every(isFresh)) return false;
    for (const binding of bindings) this.#variable(binding, 'holder');
    return true;
  }

  #putInto(collection: Expression): void {
    if (!this.#model.typeOf(collection) || !this.#followFresh(collection)) this.isKept = true;
  }

  #setAttribute({ value: owner, attr }: Attribute): void {
    if (this.#isOneSlot([owner])) return;
    if (CALLBACK_SLOT.test(attr.id) || !this.#followFresh(owner)) this.isKept = true;
  }

  #argument(passed: Expression, call: Call, hold: Hold, keyword = ''): void {
    const [callee, parameter] = receiverOf(passed, call, this.#model) ?? [];
    if (callee && parameter) {
      const inner = new Trail(callee, this.#model, this.#budget);
      inner.#variable(this.#model.bindingOf(parameter), hold);
      this.isKept = inner.isKept;
      if (inner.returned) this.#value(call, inner.returned);
      return;
    }
    const receiver = call.func.kind === 'Attribute' ? call.func.value : call.func;
    switch (treatmentBy(call, keyword, this.#model)) {
      case 'starts':
        this.isKept = !isWaitedFor(call, this.#region);
        return;
      case 'registers':
        this.isKept = true;
        return;
      case 'replaces':
        this.isKept = !this.#isOneSlot([receiver, ...call.args.filter((each) => each !== passed)]);
        return;
      case 'adds':
        return this.#putInto(receiver);
      case 'adds-items':
        return hold === 'iterator' ? undefined : this.#putInto(receiver);
      case 'copies':
        return hold === 'holder' ? this.#value(call, hold) : undefined;
      case 'wraps':
        return this.#value(call, hold);
      case 'iterates':
        return this.#value(call, 'iterator');
      case 'builds':
        return hold === 'iterator' ? undefined : this.#value(call, 'holder');
    }
  }
}

/**
 * Whether code can still run after the iteration that defined it. `closures` are the functions around that code,
 * innermost first, and the last of them stands in the loop. A call that is not understood is taken to keep nothing.
 */
export function outlivesIteration(closures: readonly FunctionNode[], loop: Loop, model: Model): boolean {
  if (isInLastIteration(closures.at(-1)!, loop)) return false;
  let returnsInner = false;
  for (const [index, closure] of closures.entries()) {
    const isLazy = model.bodyScope(closure).isGenerator || (closure.kind === 'FunctionDef' && closure.isAsync);
    const trail = new Trail(closures[index + 1] ?? loop, model);
    trail.definition(closure, isLazy || returnsInner ? 'factory' : 'function');
    if (trail.isKept) return true;
    returnsInner = trail.returned !== undefined;
  }
  return false;
}

/** Whether a generator expression can still be walked after the iteration that made it. */
export function generatorOutlives(generator: GeneratorExp, loop: Loop, model: Model): boolean {
  if (isInLastIteration(generator, loop)) return false;
  const trail = new Trail(loop, model);
  trail.definition(generator, 'iterator');
  return trail.isKept;
}
