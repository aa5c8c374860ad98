// The one place that knows in which order Python runs code.
import type {
  Block,
  ComprehensionExpression,
  ExceptHandler,
  Expression,
  For,
  If,
  Match,
  Node,
  Statement,
  Try,
  While,
  With,
} from '../ast.ts';
import { isIrrefutable } from '../model/exhaustiveness.ts';
import type { Model } from '../model/model.ts';
import type { Binding, Scope } from '../model/scope.ts';
import { elementsOf, forEachChild } from '../tree.ts';
import { canRaise, catchesAnyError, constantTruth, neverRunsOut, swallowsExceptions } from './certainties.ts';
import type { BasicBlock, Entry, FlowGraph } from './graph.ts';
import { runsAtLeastOnce } from './loops.ts';

/** The blocks that lead to a place which is not built yet. */
type Label = BasicBlock[];

type Jump = 'Break' | 'Continue' | 'Return';

/** What a jump meets on its way out: a loop or a `finally` that takes it, or a handler whose name it deletes. */
type Enclosure = Partial<Record<Jump, Label>> & { readonly handler?: ExceptHandler };

interface Catcher {
  readonly raised: Label;
  readonly interrupted: Label;
}

const JUMPS: readonly Jump[] = ['Break', 'Continue', 'Return'];

class GraphBuilder implements FlowGraph {
  readonly blocks: BasicBlock[] = [];
  readonly before = new Map<Statement, BasicBlock>();
  readonly after = new Map<Statement, BasicBlock>();
  readonly #model: Model;
  readonly #loopBindings: ReadonlyMap<Node, readonly Binding[]>;
  readonly #enclosures: Enclosure[] = [];
  #current = this.#add([]);
  #catcher: Catcher | undefined;
  /** The catcher already has an edge from the start of this block, and nothing has been bound since. */
  #covered: BasicBlock | undefined;

  constructor({ node }: Scope, model: Model, loopBindings: ReadonlyMap<Node, readonly Binding[]>) {
    this.#model = model;
    this.#loopBindings = loopBindings;
    if ('parameters' in node) for (const parameter of node.parameters) this.#bind(parameter);
    if (node.kind === 'Lambda') this.#visit(node.body);
    else if ('body' in node) this.#block(node.body);
  }

  #add(predecessors: Label, entry?: Entry): BasicBlock {
    const block: BasicBlock = { index: this.blocks.length, predecessors, entry, steps: [] };
    this.blocks.push(block);
    return block;
  }

  /** Goes on in a new block. */
  #enter(predecessors: Label, entry?: Entry): BasicBlock {
    return (this.#current = this.#add(predecessors, entry));
  }

  /** Ends the current block, so that an edge can leave it here, and goes on in the next. */
  #split(): BasicBlock {
    const ended = this.#current;
    this.#enter([ended]);
    return ended;
  }

  #mayRaise(): void {
    if (!this.#catcher || this.#covered === this.#current) return;
    this.#catcher.raised.push(this.#split());
    this.#covered = this.#current;
  }

  #bind(node: Node): void {
    this.#current.steps.push(node);
    this.#catcher?.interrupted.push(this.#split());
  }

  #jump(kind: Jump): void {
    for (let depth = this.#enclosures.length - 1; depth >= 0; depth--) {
      const { handler, [kind]: label } = this.#enclosures[depth]!;
      if (handler) this.#enter([this.#current], { kind: 'handled', handler });
      if (!label) continue;
      label.push(this.#current);
      break;
    }
    this.#enter([]);
  }

  #raise(): void {
    this.#catcher?.raised.push(this.#current);
    this.#enter([]);
  }

  /** Builds `body`, and returns the edges of the exceptions that leave it. */
  #catching(body: () => void): Catcher {
    const outer = this.#catcher;
    const catcher = (this.#catcher = { raised: [], interrupted: [this.#split()] });
    body();
    this.#catcher = outer;
    this.#covered = undefined;
    return catcher;
  }

  #receive({ raised, interrupted }: Catcher, catcher: Try | With): BasicBlock {
    return this.#add([this.#add(raised, { kind: 'raised', catcher }), this.#add(interrupted, { kind: 'interrupted' })]);
  }

  #within(enclosure: Enclosure, body: () => void): void {
    this.#enclosures.push(enclosure);
    body();
    this.#enclosures.pop();
  }

  /** Sends control to one label or the other. */
  #test(test: Expression, whenTrue: Label, whenFalse: Label): void {
    if (test.kind === 'UnaryOp' && test.op === 'not') return this.#test(test.operand, whenFalse, whenTrue);
    if (test.kind === 'BoolOp') {
      const isAnd = test.op === 'and';
      for (const value of test.values.slice(0, -1)) this.#assume(value, isAnd, isAnd ? whenFalse : whenTrue);
      return this.#test(test.values.at(-1)!, whenTrue, whenFalse);
    }
    this.#visit(test);
    const tested = this.#current;
    const constant = constantTruth(test);
    if (constant === undefined) {
      whenFalse.push(this.#add([tested], { kind: 'outcome', test, truth: false }));
      whenTrue.push(this.#add([tested], { kind: 'outcome', test, truth: true }));
    } else {
      (constant ? whenTrue : whenFalse).push(tested);
      (constant ? whenFalse : whenTrue).push(this.#add([tested], { kind: 'disabled' }));
    }
  }

  /** Goes on where the test has this truth, and sends the other outcome to `otherwise`. */
  #assume(test: Expression, truth: boolean, otherwise: Label): void {
    const met: Label = [];
    this.#test(test, truth ? met : otherwise, truth ? otherwise : met);
    if (met.length === 1 && met[0] === this.blocks.at(-1)) this.#current = met[0]!;
    else this.#enter(met);
  }

  #block(block: Block): void {
    for (let index = 0; index < block.length; index++) {
      const statement = block[index]!;
      const start = this.#current;
      const endsBlock = index === block.length - 1;
      this.before.set(statement, start);
      this.#statement(statement, endsBlock);
      const end = this.#current;
      if (end !== start) this.after.set(statement, end);
      if (statement.kind === 'With' && !endsBlock && end !== start)
        this.#enter([end, this.#add([start], { kind: 'swallowed', end })]);
    }
  }

  #statement(node: Statement, endsBlock: boolean): void {
    switch (node.kind) {
      case 'Expr': {
        if (node.value.kind === 'Name') this.#mayRaise();
        this.#visit(node.value);
        const call = node.value.kind === 'Await' ? node.value.value : node.value;
        if (call.kind === 'Call') this.#enter([this.#current], { kind: 'returned', call, statement: node, endsBlock });
        return;
      }
      case 'Assign':
        this.#visit(node.value);
        return node.targets.forEach(this.#visit);
      case 'AugAssign':
        if (node.target.kind === 'Name') this.#current.steps.push(node);
        this.#visit(node.value);
        this.#mayRaise();
        return this.#visit(node.target);
      case 'AnnAssign':
        if (node.value) this.#visit(node.value);
        this.#withoutRaising(node.annotation);
        return this.#visit(node.target);
      case 'FunctionDef':
        node.decorators.forEach(this.#visit);
        node.typeParams.forEach(this.#visit);
        node.parameters.forEach(this.#visit);
        if (node.returns) this.#visit(node.returns);
        return this.#bind(node);
      case 'ClassDef': {
        [...node.decorators, ...node.typeParams, ...node.bases, ...node.keywords].forEach(this.#visit);
        const before = this.#split();
        this.#block(node.body);
        this.#enter([this.#current], { kind: 'after-scope', before });
        return this.#bind(node);
      }
      case 'If':
        return this.#if(node);
      case 'Match':
        return this.#match(node);
      case 'For':
        return this.#for(node);
      case 'While':
        return this.#while(node);
      case 'Try':
        return node.finalbody.length > 0 ? this.#tryFinally(node) : this.#tryExcept(node);
      case 'With':
        return this.#with(node);
      case 'Break':
      case 'Continue':
      case 'Return':
        forEachChild(node, this.#visit);
        return this.#jump(node.kind);
      case 'Raise':
        forEachChild(node, this.#visit);
        return this.#raise();
      case 'Assert': {
        const holds: Label = [];
        this.#assume(node.test, false, holds);
        if (node.msg) this.#visit(node.msg);
        this.#raise();
        if (constantTruth(node.test) !== false) this.#enter(holds);
        return;
      }
      default:
        return this.#visit(node);
    }
  }

  #withoutRaising(node: Node): void {
    const catcher = this.#catcher;
    this.#catcher = undefined;
    this.#visit(node);
    this.#catcher = catcher;
  }

  #if({ branches, orelse }: If): void {
    const end: Label = [];
    for (const { test, body } of branches) {
      const next: Label = [];
      this.#assume(test, true, next);
      this.#block(body);
      end.push(this.#current);
      this.#enter(next);
    }
    this.#block(orelse);
    this.#enter([...end, this.#current]);
  }

  #match(match: Match): void {
    this.#visit(match.subject);
    this.#current.steps.push(match);
    const end: Label = [];
    for (const { pattern, guard, body } of match.cases) {
      const next: Label = isIrrefutable(pattern) ? [] : [this.#split()];
      this.#visit(pattern);
      // Captures outlive a guard that fails.
      if (guard) this.#assume(guard, true, next);
      this.#block(body);
      end.push(this.#current);
      this.#enter(next);
    }
    this.#enter([...end, this.#add([this.#current], { kind: 'unmatched', match })]);
  }

  /** Builds one turn of a loop. Returns the loop's head and its back edge. */
  #repeat(loop: Node, turn: (next: Label) => void): { head: BasicBlock; backEdge: BasicBlock } {
    const head = this.#add([this.#current], { kind: 'loop', bindings: this.#loopBindings.get(loop) ?? [] });
    const next: Label = [];
    this.#enter([head]);
    turn(next);
    return { head, backEdge: this.#add([...next, this.#current], { kind: 'repeat', loop, head }) };
  }

  #leaveLoop({ orelse }: For | While, exhausted: Label, breaks: Label): void {
    this.#enter(exhausted);
    this.#block(orelse);
    if (breaks.length > 0) this.#enter([...breaks, this.#current]);
  }

  #for(loop: For): void {
    this.#visit(loop.iter);
    const before = this.#current;
    const breaks: Label = [];
    const { backEdge } = this.#repeat(loop, (next) => {
      this.#mayRaise();
      this.#visit(loop.target);
      this.#current.steps.push(loop);
      this.#within({ Break: breaks, Continue: next }, () => this.#block(loop.body));
    });
    if (neverRunsOut(loop, this.#model)) return this.#leaveLoop(loop, [], breaks);
    const skipped = runsAtLeastOnce(loop, this.#model) ? [] : [this.#add([before], { kind: 'no-items', loop })];
    this.#leaveLoop(loop, [...skipped, backEdge], breaks);
  }

  #while(loop: While): void {
    const exhausted: Label = [];
    const breaks: Label = [];
    this.#repeat(loop, (next) => {
      if (constantTruth(loop.test) !== true) this.#assume(loop.test, true, exhausted);
      this.#within({ Break: breaks, Continue: next }, () => this.#block(loop.body));
    });
    this.#leaveLoop(loop, exhausted, breaks);
  }

  #comprehension(node: ComprehensionExpression): void {
    this.#visit(node.generators[0]!.iter);
    this.#mayRaise();
    const before = this.#current;
    const { head } = this.#repeat(node, (next) => {
      node.generators.forEach((clause, index) => {
        if (index > 0) this.#visit(clause.iter);
        this.#visit(clause.target);
        this.#current.steps.push(clause);
        for (const test of clause.ifs) this.#assume(test, true, next);
      });
      elementsOf(node).forEach(this.#visit);
    });
    this.#enter([head], { kind: 'after-scope', before });
  }

  #tryExcept(node: Try): void {
    const { body, handlers, orelse } = node;
    if (handlers.length === 0) return this.#block(body);
    const exceptions = this.#catching(() => this.#block(body));
    const succeeded = this.#current;
    let pending = this.#receive(exceptions, node);
    this.#catcher?.[handlers.some(catchesAnyError) ? 'interrupted' : 'raised'].push(pending);
    const end: Label = [];
    for (const handler of handlers) {
      this.#enter([pending]);
      if (handler.type) this.#withoutRaising(handler.type);
      if (handler.name) this.#bind(handler);
      this.#within(handler.name ? { handler } : {}, () => this.#block(handler.body));
      end.push(this.#add([this.#current], { kind: 'handled', handler }));
      // Several `except*` clauses may run, one after another.
      if (node.isStar) pending = this.#add([pending, end.at(-1)!]);
    }
    this.#enter([succeeded]);
    this.#block(orelse);
    this.#enter([this.#current, ...end]);
  }

  #tryFinally(node: Try): void {
    const jumps: Record<Jump, Label> = { Break: [], Continue: [], Return: [] };
    const exceptions = this.#catching(() => this.#within(jumps, () => this.#tryExcept(node)));
    const finished = this.#current;
    const failed = this.#receive(exceptions, node);
    const start = this.#add([finished, failed, ...JUMPS.flatMap((jump) => jumps[jump])]);
    this.#enter([start]);
    this.#block(node.finalbody);
    const entry: Entry = { kind: 'after-finally', start, end: this.#current };
    this.#catcher?.raised.push(this.#add([failed], entry));
    for (const jump of JUMPS) {
      if (jumps[jump].length === 0) continue;
      this.#enter(jumps[jump], entry);
      this.#jump(jump);
    }
    this.#enter([finished], entry);
  }

  #with(node: With): void {
    for (const { context, target } of node.items) {
      this.#visit(context);
      this.#mayRaise();
      if (target) this.#visit(target);
    }
    if (!swallowsExceptions(node)) return this.#block(node.body);
    const exceptions = this.#catching(() => this.#block(node.body));
    const failed = this.#receive(exceptions, node);
    this.#catcher?.raised.push(failed);
    this.#enter([this.#current, failed]);
  }

  /** Builds paths of which exactly one runs. */
  #oneOf(paths: readonly Node[]): void {
    const start = this.#current;
    const ends = paths.map((path) => {
      this.#enter([start]);
      this.#visit(path);
      return this.#current;
    });
    this.#enter(ends);
  }

  readonly #visit = (node: Node): void => {
    switch (node.kind) {
      case 'Name':
        if (node.ctx === 'load') return void this.#current.steps.push(node);
        if (node.ctx === 'del') this.#mayRaise();
        return this.#bind(node);
      case 'Str':
      case 'Num':
      case 'Constant':
        return;
      case 'Attribute':
      case 'Subscript':
      case 'Call':
        this.#mayRaise();
        forEachChild(node, this.#visit);
        this.#mayRaise();
        return void this.#current.steps.push(node);
      case 'NamedExpr':
        this.#visit(node.value);
        return this.#bind(node.target);
      case 'Lambda':
        node.parameters.forEach(this.#visit);
        return void this.#current.steps.push(node);
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'GeneratorExp':
        return this.#comprehension(node);
      case 'BoolOp': {
        const end: Label = [];
        for (const value of node.values.slice(0, -1)) this.#assume(value, node.op === 'and', end);
        this.#visit(node.values.at(-1)!);
        return void this.#enter([...end, this.#current]);
      }
      case 'IfExp': {
        const otherwise: Label = [];
        this.#assume(node.test, true, otherwise);
        this.#visit(node.body);
        const chosen = this.#current;
        this.#enter(otherwise);
        this.#visit(node.orelse);
        return void this.#enter([chosen, this.#current]);
      }
      case 'MatchOr':
        return this.#oneOf(node.patterns);
      case 'Alias':
      case 'MatchAs':
      case 'MatchStar':
      case 'MatchMapping':
      case 'TypeAlias':
      case 'TypeParam':
        if (node.kind === 'Alias') this.#mayRaise();
        forEachChild(node, this.#visit);
        return this.#bind(node);
      default:
        if (this.#catcher && canRaise(node)) this.#mayRaise();
        forEachChild(node, this.#visit);
    }
  };
}

/** `model` must answer without a graph. */
export function buildGraph(frame: Scope, model: Model, loopBindings: ReadonlyMap<Node, readonly Binding[]>): FlowGraph {
  return new GraphBuilder(frame, model, loopBindings);
}
