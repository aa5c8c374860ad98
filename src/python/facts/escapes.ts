// Follows a function object from where it is made, to learn whether it is still held when a loop's iteration ends.
import type { Attribute, Call, ClassDef, Expression, FunctionDef, FunctionNode, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import * as known from '../knowledge/callbacks.ts';
import type { Model } from '../model/model.ts';
import type { Binding } from '../model/scope.ts';
import { contains } from '../source/span.ts';
import { enclosing, isKind, statementOf, walkOwn } from '../tree.ts';
import { receivingParameter } from './arguments.ts';
import { isInLastIteration, type Loop, repeats } from './iterations.ts';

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

function calleeName({ func }: Call): string {
  return (lastName(func) ?? '').replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
}

const lastWaits = new WeakMap<Region, number>();

/** The offset at which the region last waits for a thread, a future or a task. */
function lastWaitIn(region: Region): number {
  let last = lastWaits.get(region) ?? -1;
  if (lastWaits.has(region)) return last;
  walkOwn(isFunction(region) ? region.body : region, (node) => {
    const waits =
      node.kind === 'Call'
        ? known.WAITS_FOR_WORK.has(calleeName(node)) && !(calleeName(node) === 'join' && node.args.length > 0)
        : node.kind === 'Await' && node.value.kind === 'Name';
    if (waits) last = Math.max(last, node.end);
  });
  lastWaits.set(region, last);
  return last;
}

function isWaitedFor(call: Call, region: Region): boolean {
  if (call.parent?.kind === 'Await' || lastWaitIn(region) >= call.end) return true;
  for (let block = enclosing(call, 'With'); block && contains(region, block); block = enclosing(block, 'With')) {
    const managers = block.items.map(({ context }) => (context.kind === 'Call' && lastName(context.func)) || '');
    if (managers.some((name) => known.WAITING_MANAGER.test(name))) return true;
  }
  return false;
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

  /** Follows a function or class from its definition. */
  definition(node: FunctionNode | ClassDef, hold: Hold): void {
    if (node.kind === 'Lambda') return this.#value(node, hold);
    if (this.#isRegistered(node)) this.isKept = true;
    else if (node.parent?.kind === 'ClassDef') this.definition(node.parent, 'factory');
    else this.#variable(this.#model.bindingOf(node), hold);
  }

  /** A decorated function that nothing else mentions is there for its decorator to keep. */
  #isRegistered(node: FunctionDef | ClassDef): boolean {
    if (node.decorators.length === 0 || node.parent?.kind === 'ClassDef') return false;
    const names = node.decorators.map((each) => lastName(each.kind === 'Call' ? each.func : each) ?? '');
    const isUnused = this.#model.bindingOf(node)?.variable.references.length === 0;
    return isUnused || names.some((name) => known.KEEPS_CALLBACK.test(name));
  }

  #variable(binding: Binding | undefined, hold: Hold): void {
    if (!binding || this.#seen.has(binding)) return;
    this.#seen.add(binding);
    const region = this.#region;
    const statement = statementOf(binding.node)!;
    if (binding.variable.scope.frame !== binding.scope.frame) this.isKept = true;
    for (const { node, scope } of binding.variable.references) {
      if (this.#budget.steps-- <= 0) return;
      if (!this.#model.reaching(node)?.includes(binding)) continue;
      const isNested = scope.frame !== binding.scope.frame;
      if (isFunction(region)) this.#value(node, hold);
      // After the loop, the last closure and the last value agree, unless some iterations make no closure.
      else if (!repeats(region, node)) this.isKept ||= !isNested && this.#isSkippable(statement, region);
      else if (
        isNested ||
        (node.start >= binding.site.end && !(statement.kind === 'Assign' && contains(statement, node)))
      )
        this.#value(node, hold);
      // A read above the assignment gets the closure of the iteration before.
      else this.isKept ||= this.#isSkippable(statement, region) || this.#model.reaching(node)!.length > 1;
    }
  }

  #isSkippable(statement: Node, loop: Loop): boolean {
    const choice = statement.parent?.parent;
    return (
      choice?.kind === 'If' &&
      choice.orelse.length === 0 &&
      contains(loop, choice) &&
      !isInLastIteration(statement, loop)
    );
  }

  #value(node: Node, hold: Hold): void {
    const { parent } = node;
    if (!parent || this.isKept || this.#budget.steps-- <= 0) return;
    if (parent === this.#region && parent.kind !== 'For' && parent.kind !== 'While') {
      if (parent.kind === 'Lambda') this.returned = hold;
      // A generator makes each item as it is asked for, so only a collection of the items keeps them all.
      else this.isKept = parent.kind !== 'GeneratorExp' || !this.#isWalkedOnce(parent);
      return;
    }
    switch (parent.kind) {
      case 'IfExp':
      case 'BoolOp':
      case 'Starred':
        return this.#value(parent, hold);
      case 'List':
      case 'Tuple':
      case 'Set':
      case 'Dict':
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'BinOp':
        return this.#value(parent, 'holder');
      case 'Assign':
        return parent.targets.forEach((target) => parent.value === node && this.#store(target, hold));
      case 'AnnAssign':
      case 'NamedExpr':
        return parent.value === node ? this.#store(parent.target, hold) : undefined;
      case 'AugAssign':
        return parent.value === node ? this.#putInto(parent.target) : undefined;
      case 'Return':
        if (enclosing(parent, 'FunctionDef') === this.#region) this.returned = hold;
        return;
      case 'Yield':
        this.isKept = !parent.isFrom;
        return;
      case 'Keyword':
        if (parent.parent?.kind === 'Call') this.#argument(parent.value, parent.parent, hold, parent.name?.id);
        return;
      case 'Call':
        if (parent.func !== node)
          return this.#argument(
            parent.args.find((each) => each === node)!,
            parent,
            hold,
          );
        return hold === 'factory' ? this.#value(parent, 'iterator') : undefined;
    }
  }

  #isWalkedOnce({ parent }: Node): boolean {
    return parent?.kind === 'For' || parent?.kind === 'Comprehension';
  }

  #store(target: Expression, hold: Hold): void {
    if (target.kind === 'Name') this.#variable(this.#model.bindingOf(target), hold);
    else if (target.kind === 'Subscript') this.#putInto(target.value);
    else if (target.kind === 'Attribute') this.#setAttribute(target);
  }

  /** The bindings of a variable that gets a new object in each run of the region. */
  #freshBindings(node: Expression): readonly Binding[] | undefined {
    const bindings = node.kind === 'Name' ? this.#model.reaching(node) : undefined;
    const isFresh = ({ value }: Binding): boolean =>
      value !== undefined && contains(this.#region, value) && !isKind(value, ['Name', 'Attribute', 'Subscript']);
    return bindings?.length && bindings.every(isFresh) ? bindings : undefined;
  }

  #putInto(collection: Expression): void {
    const fresh = this.#model.typeOf(collection) && this.#freshBindings(collection);
    if (fresh) for (const binding of fresh) this.#variable(binding, 'holder');
    else this.isKept = true;
  }

  #setAttribute({ value: owner, attr }: Attribute): void {
    const fresh = this.#freshBindings(owner);
    if (fresh && !known.CALLBACK_SLOT.test(attr.id)) for (const binding of fresh) this.#variable(binding, 'holder');
    else this.isKept = isFunction(this.#region) || !this.#isSameEachTime(owner);
  }

  /** Each iteration overwrites the attribute of such an object, so no old closure stays in it. */
  #isSameEachTime(owner: Expression): boolean {
    while (owner.kind === 'Attribute') owner = owner.value;
    return owner.kind === 'Name' && !this.#model.reaching(owner)?.some(({ node }) => contains(this.#region, node));
  }

  #argument(passed: Expression, call: Call, hold: Hold, keyword = ''): void {
    const parameter = receivingParameter(passed, call, this.#model);
    if (parameter?.parent && isFunction(parameter.parent)) {
      const inner = new Trail(parameter.parent, this.#model, this.#budget);
      inner.#variable(this.#model.bindingOf(parameter), hold);
      const isConstructor = this.#model.definitionOf(call.func)?.kind === 'ClassDef';
      if (inner.isKept && !isConstructor) this.isKept = true;
      else if (inner.isKept || inner.returned) this.#value(call, inner.returned ?? 'holder');
      return;
    }
    const name = calleeName(call);
    if (keyword === 'key' && name !== 'groupby') return;
    if (known.STARTS_WORK.has(name)) this.isKept = !isWaitedFor(call, this.#region);
    else if (known.COPIES_ITEMS.has(name) && call.func.kind === 'Name') {
      if (hold === 'holder') this.#value(call, hold);
    } else if (hold === 'iterator' && /^(?:extend|update)$/.test(name)) return;
    else if (known.CALLBACK_SLOT.test(keyword)) this.isKept = true;
    else if (known.KEEPS_CALLBACK.test(name)) this.#putInto(call.func.kind === 'Attribute' ? call.func.value : call);
    else if (known.WRAPS_CALLBACK.has(name) && (call.func.kind === 'Name' || this.#model.qualifiedName(call.func)))
      this.#value(call, /^(?:partial|.*cache$)/.test(name) ? hold : name.endsWith('dict') ? 'holder' : 'iterator');
    else if (/^_*[A-Z]/.test(lastName(call.func) ?? '')) this.#value(call, 'holder');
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
