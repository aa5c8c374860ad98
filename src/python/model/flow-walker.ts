import type {
  Block,
  ComprehensionExpression,
  Expression,
  For,
  FunctionDef,
  If,
  Match,
  Name,
  Node,
  Try,
  While,
  With,
} from '../ast.ts';
import { elementsOf, forEachChild } from '../tree.ts';
import type { Binder } from './binder.ts';
import { isEndless, swallowsExceptions } from './completion.ts';
import { FlowState, type Held, Join, Merge, merged } from './flow-state.ts';
import { isPackageImport, isSubmoduleImport } from './imports.ts';
import type { Model } from './model.ts';
import type { Reference, Scope, Variable } from './scope.ts';

/** What each read saw, for the variables of its own frame. */
export interface Sightings {
  readonly variable: Map<Reference, Held>;
  readonly fallback: Map<Reference, Held>;
  /** Reads in dead code, where what a variable holds means nothing. */
  readonly unreachable: Set<Reference>;
}

/** Walks one function or module in the order of execution. */
export class FlowWalker {
  readonly #state = new FlowState();
  readonly #model: Model;
  readonly #binder: Binder;
  readonly #frame: Scope;
  readonly #sightings: Sightings;
  #loop: { readonly next: Join; readonly exit: Join } | undefined;

  constructor(model: Model, binder: Binder, frame: Scope, sightings: Sightings) {
    this.#model = model;
    this.#binder = binder;
    this.#frame = frame;
    this.#sightings = sightings;
  }

  run(): void {
    const { node } = this.#frame;
    if ('parameters' in node) for (const parameter of node.parameters) this.#bind(parameter);
    if (node.kind === 'Lambda') this.#visit(node.body);
    else if ('body' in node) this.#block(node.body);
  }

  #owns(variable: Variable | undefined): variable is Variable {
    return variable?.scope.frame === this.#frame;
  }

  #read(node: Name): void {
    const reference = this.#binder.referencesByNode.get(node);
    if (!reference) return;
    const { variable, fallback } = reference;
    if (this.#owns(variable)) this.#sightings.variable.set(reference, this.#state.get(variable));
    if (this.#owns(fallback)) this.#sightings.fallback.set(reference, this.#state.get(fallback));
    if (!this.#state.reachable) this.#sightings.unreachable.add(reference);
  }

  #bind(node: Node): void {
    const binding = this.#binder.bindingsByNode.get(node);
    if (!binding || binding.kind === 'annotation' || !this.#owns(binding.variable)) return;
    const before = this.#state.get(binding.variable);
    // `import a.b` and `import a.c` add up: neither hides the other.
    const addsUp =
      before &&
      isPackageImport(binding) &&
      (isSubmoduleImport(binding) || before instanceof Merge || isSubmoduleImport(before));
    this.#state.set(
      binding.variable,
      binding.kind === 'del' ? undefined : addsUp ? new Merge([before, binding]) : binding,
    );
  }

  #block(block: Block): void {
    let mayResume = false;
    for (const statement of block) {
      // Code that follows `with …: raise` shows that the manager swallows the exception.
      if (mayResume) this.#state.reachable = true;
      mayResume = this.#state.reachable && statement.kind === 'With';
      this.#visit(statement);
    }
  }

  /** Runs `body` as one of the paths to `join`, then returns to the state before it. */
  #branch(join: Join, body: () => void): void {
    const { mark, reachable } = this.#state;
    body();
    join.arrive();
    this.#state.rewind(mark);
    this.#state.reachable = reachable;
  }

  #if(node: If): void {
    const end = new Join(this.#state);
    for (const { test, body } of node.branches) {
      this.#visit(test);
      this.#branch(end, () => this.#block(body));
    }
    this.#block(node.orelse);
    end.arrive();
    end.resume();
  }

  #match(node: Match): void {
    this.#visit(node.subject);
    const end = new Join(this.#state);
    for (const { pattern, guard, body } of node.cases) {
      const attempt = (): void => {
        this.#visit(pattern);
        if (guard) this.#visit(guard);
      };
      // Captures outlive a guard that fails.
      const failed = new Join(this.#state);
      failed.arrive();
      this.#branch(end, () => {
        attempt();
        if (guard) failed.arrive();
        this.#block(body);
      });
      failed.resume();
    }
    if (!this.#model.isExhaustive(node)) end.arrive();
    end.resume();
  }

  /** Runs `body` from a state that also holds whatever a pass of it leaves behind. */
  #repeat(node: Node, body: () => void): void {
    const heads = new Map<Variable, Merge>();
    for (const { variable } of this.#binder.loopBindings.get(node) ?? []) {
      if (heads.has(variable) || !this.#owns(variable) || variable.scope.kind === 'comprehension') continue;
      const head = new Merge([this.#state.get(variable)]);
      heads.set(variable, head);
      this.#state.set(variable, head);
    }
    body();
    if (this.#state.reachable) for (const [variable, head] of heads) head.inputs.push(this.#state.get(variable));
  }

  #loopStatement(node: For | While): void {
    const state = this.#state;
    if (node.kind === 'For') this.#visit(node.iter);
    const outer = this.#loop;
    const [next, exit, exhausted] = [new Join(state), new Join(state), new Join(state)];
    this.#loop = { next, exit };
    this.#repeat(node, () => {
      if (node.kind === 'While') this.#visit(node.test);
      if (!isEndless(node, this.#model)) exhausted.arrive();
      if (node.kind === 'For') this.#visit(node.target);
      this.#block(node.body);
      next.arrive();
      next.resume();
    });
    this.#loop = outer;
    exhausted.resume();
    this.#block(node.orelse);
    exit.arrive();
    exit.resume();
  }

  #comprehension(node: ComprehensionExpression): void {
    this.#visit(node.generators[0]!.iter);
    const end = new Join(this.#state);
    this.#repeat(node, () => {
      end.arrive();
      node.generators.forEach(({ iter, target, ifs }, index) => {
        if (index > 0) this.#visit(iter);
        this.#visit(target);
        ifs.forEach(this.#visit);
      });
      elementsOf(node).forEach(this.#visit);
    });
    end.resume();
  }

  #try(node: Try): void {
    const state = this.#state;
    const { mark, reachable } = state;
    const loop = this.#loop;
    const jumps = [loop?.next.arrivals, loop?.exit.arrivals];
    const [end, succeeded] = [new Join(state), new Join(state)];
    this.#block(node.body);
    succeeded.arrive();
    state.widen(mark);
    state.reachable = reachable;
    for (const handler of node.handlers) {
      this.#branch(end, () => {
        if (handler.type) this.#visit(handler.type);
        this.#bind(handler);
        this.#block(handler.body);
        const caught = this.#binder.bindingsByNode.get(handler)?.variable;
        if (this.#owns(caught)) state.set(caught, undefined);
      });
    }
    succeeded.resume();
    this.#block(node.orelse);
    end.arrive();
    end.resume();
    if (node.finalbody.length === 0) return;

    // The `finally` block sees every state of the statement, but only the normal one goes on after it.
    const finishes = state.reachable;
    const normal = [...state.historySince(mark).keys()].map((variable) => [variable, state.get(variable)] as const);
    state.widen(mark);
    state.reachable = reachable;
    const widened = normal.map(([variable]) => state.get(variable));
    this.#block(node.finalbody);
    if (loop?.next.arrivals !== jumps[0]) loop?.next.arrive();
    if (loop?.exit.arrivals !== jumps[1]) loop?.exit.arrive();
    normal.forEach(([variable, held], index) => {
      if (state.get(variable) === widened[index]) state.set(variable, held);
    });
    state.reachable &&= finishes;
  }

  #with(node: With): void {
    node.items.forEach(this.#visit);
    const { mark, reachable } = this.#state;
    this.#block(node.body);
    if (!swallowsExceptions(node)) return;
    this.#state.widen(mark);
    this.#state.reachable = reachable;
  }

  /** Expressions that may not run, so a walrus in them may not bind. */
  #optional(nodes: readonly Expression[]): void {
    const { mark } = this.#state;
    nodes.forEach(this.#visit);
    if (mark === this.#state.mark) return;
    for (const [variable, held] of this.#state.historySince(mark)) this.#state.set(variable, merged(held));
  }

  #signature(node: FunctionDef): void {
    node.decorators.forEach(this.#visit);
    node.typeParams.forEach(this.#visit);
    node.parameters.forEach(this.#visit);
    if (node.returns) this.#visit(node.returns);
  }

  readonly #visit = (node: Node): void => {
    switch (node.kind) {
      case 'Name':
        if (node.ctx !== 'store') this.#read(node);
        if (node.ctx !== 'load') this.#bind(node);
        return;
      case 'Assign':
        this.#visit(node.value);
        return node.targets.forEach(this.#visit);
      case 'AugAssign':
        if (node.target.kind === 'Name') this.#read(node.target);
        this.#visit(node.value);
        return this.#visit(node.target);
      case 'AnnAssign':
      case 'NamedExpr':
        if (node.value) this.#visit(node.value);
        if (node.kind === 'AnnAssign') this.#visit(node.annotation);
        return this.#visit(node.target);
      case 'FunctionDef':
        this.#signature(node);
        return this.#bind(node);
      case 'Lambda':
        return node.parameters.forEach(this.#visit);
      case 'ClassDef':
        [...node.decorators, ...node.typeParams, ...node.bases, ...node.keywords].forEach(this.#visit);
        this.#block(node.body);
        return this.#bind(node);
      case 'If':
        return this.#if(node);
      case 'Match':
        return this.#match(node);
      case 'For':
      case 'While':
        return this.#loopStatement(node);
      case 'Try':
        return this.#try(node);
      case 'With':
        return this.#with(node);
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'GeneratorExp':
        return this.#comprehension(node);
      case 'BoolOp':
        this.#visit(node.values[0]!);
        return this.#optional(node.values.slice(1));
      case 'IfExp':
        this.#visit(node.test);
        return this.#optional([node.body, node.orelse]);
      case 'MatchOr':
        return this.#alternatives(node.patterns);
      case 'Alias':
      case 'MatchAs':
      case 'MatchStar':
      case 'MatchMapping':
      case 'TypeAlias':
      case 'TypeParam':
        forEachChild(node, this.#visit);
        return this.#bind(node);
      case 'Break':
      case 'Continue':
        this.#loop?.[node.kind === 'Break' ? 'exit' : 'next'].arrive();
        this.#state.reachable = false;
        return;
      case 'Return':
      case 'Raise':
      case 'Assert':
      case 'Expr':
        forEachChild(node, this.#visit);
        this.#state.reachable &&= this.#model.canFinish(node);
        return;
      default:
        forEachChild(node, this.#visit);
    }
  };

  #alternatives(patterns: readonly Node[]): void {
    const end = new Join(this.#state);
    for (const pattern of patterns) this.#branch(end, () => this.#visit(pattern));
    end.resume();
  }
}
