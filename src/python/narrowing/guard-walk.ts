import type {
  Block,
  Comprehension,
  ComprehensionExpression,
  Expression,
  For,
  If,
  Match,
  Node,
  Statement,
  Try,
  While,
} from '../ast.ts';
import type { Model } from '../model/model.ts';
import type { Binding, BindingNode, Scope } from '../model/scope.ts';
import { elementsOf, forEachChild, walkOwn } from '../tree.ts';
import { callOf, checksArguments, mayStop } from './assertions.ts';
import { FlowState, Junction, type Moment } from './flow-state.ts';
import { runsAtLeastOnce } from '../flow/loops.ts';
import { keysBehindFlags, mentionedKeys } from './value-keys.ts';

/** The keys that a test shows to be safe. */
export interface Proof {
  readonly whenTrue: readonly string[];
  readonly whenFalse: readonly string[];
}

/** One way in which a value can be bad, such as being None or being empty. */
export interface Concern<Cause> {
  causeOf(binding: Binding, model: Model): Cause | undefined;
  /** The cause holds on only some of the paths to its binding. */
  isConditional?(cause: Cause): boolean;
  /** For a test with no `and`, `or` or `not` at its top. */
  proofOf(test: Expression, model: Model): Proof;
  /** The keys that are safe once this expression has been evaluated, or inside this loop. */
  provenBy(node: Expression | For | Comprehension): readonly string[];
}

/** Follows one concern through one function or module, in a single pass in the order of execution. */
export class GuardWalk<Cause> {
  readonly state = new FlowState<Cause>();
  /** When each reachable name, call and subscript is evaluated. */
  readonly moments = new Map<Node, Moment>();
  readonly #model: Model;
  readonly #concern: Concern<Cause>;
  #loopExit: Junction<Cause> | undefined;

  constructor(model: Model, concern: Concern<Cause>) {
    this.#model = model;
    this.#concern = concern;
  }

  run({ node }: Scope): void {
    if (node.kind === 'FunctionDef' || node.kind === 'Lambda') node.parameters.forEach((each) => this.#bind(each));
    if (node.kind === 'Lambda') this.#evaluate(node.body);
    else if ('body' in node) this.#block(node.body);
  }

  #junction(): Junction<Cause> {
    return new Junction(this.state);
  }

  #secure(keys: readonly string[]): void {
    for (const key of keys) this.state.set(key, 'safe');
  }

  /** For a test that is not understood: whatever it reads counts as checked. */
  #trust(test: Expression): void {
    this.#secure([...mentionedKeys(test), ...keysBehindFlags(test, this.#model)]);
  }

  #bind(node: BindingNode): void {
    const binding = this.#model.bindingOf(node);
    if (!binding || binding.kind === 'annotation') return;
    const cause = this.#concern.causeOf(binding, this.#model);
    const doubt = cause && this.#concern.isConditional?.(cause) ? { doubtedAt: this.state.now.tests } : {};
    this.state.set(binding.variable.name, cause ? { cause, ...doubt } : 'safe');
  }

  #block(block: Block): void {
    for (const statement of block) if (this.state.reachable) this.#execute(statement);
  }

  #execute(statement: Statement): void {
    switch (statement.kind) {
      case 'If':
        return this.#if(statement);
      case 'For':
      case 'While':
        return this.#loop(statement);
      case 'Try':
        return this.#try(statement);
      case 'Match':
        return this.#match(statement);
      case 'With':
        statement.items.forEach((item) => this.#evaluate(item));
        return this.#block(statement.body);
      case 'FunctionDef':
        return this.#bind(statement);
      case 'ClassDef':
        this.#aside(() => this.#block(statement.body));
        return this.#bind(statement);
      case 'Assert':
        return this.#assume(statement.test, true, this.#junction());
      case 'Assign':
        this.#evaluate(statement.value);
        return statement.targets.forEach((target) => this.#evaluate(target));
      case 'AnnAssign':
      case 'AugAssign':
        if (statement.value) this.#evaluate(statement.value);
        return this.#evaluate(statement.target);
      case 'Expr': {
        this.#evaluate(statement.value);
        const call = callOf(statement.value);
        if (call && this.#model.neverReturns(call)) this.state.reachable = false;
        else if (call && checksArguments(call, this.#model)) this.#trust(call);
        return;
      }
      case 'Break':
        return this.#loopExit?.jump();
      case 'Return':
      case 'Raise':
      case 'Continue':
        this.#evaluate(statement);
        this.state.reachable = false;
        return;
      default:
        return this.#evaluate(statement);
    }
  }

  /** Runs code whose effects do not outlast it. */
  #aside(code: () => void): void {
    const before = this.#junction();
    before.arrive();
    code();
    before.resume();
  }

  #if({ branches, orelse }: If): void {
    const end = this.#junction();
    for (const { test, body } of branches) {
      const next = this.#junction();
      this.#assume(test, true, next);
      this.#block(body);
      if (mayStop(body)) this.#trust(test);
      end.jump();
      next.resume();
    }
    this.#block(orelse);
    if (mayStop(orelse)) branches.forEach(({ test }) => this.#trust(test));
    end.join();
  }

  #loop(loop: For | While): void {
    const [done, exit, outerExit] = [this.#junction(), this.#junction(), this.#loopExit];
    if (loop.kind === 'For') {
      this.#evaluate(loop.iter);
      if (!runsAtLeastOnce(loop, this.#model)) done.arrive();
      this.#forgetRebound(loop);
      done.arrive();
      this.#iterate(loop);
    } else {
      this.#forgetRebound(loop);
      this.#assume(loop.test, true, done);
    }
    this.#loopExit = exit;
    this.#block(loop.body);
    this.#loopExit = outerExit;
    done.resume();
    this.#block(loop.orelse);
    exit.join();
  }

  /** The body is walked once, and may count on an earlier iteration to have replaced a value. */
  #forgetRebound(loop: For | While): void {
    walkOwn(loop.body, (node) => {
      if (node.kind === 'Name' && node.ctx === 'store') this.#secure([node.id]);
    });
  }

  #iterate(loop: For | Comprehension): void {
    this.state.passTest();
    this.#evaluate(loop.target);
    this.#secure(this.#concern.provenBy(loop));
  }

  #try({ body, handlers, orelse, finalbody }: Try): void {
    const [raised, end] = [this.#junction(), this.#junction()];
    for (const statement of body) {
      raised.arrive();
      this.#block([statement]);
    }
    this.#block(orelse);
    end.jump();
    raised.resume();
    for (const handler of handlers) {
      this.#aside(() => {
        this.#bind(handler);
        this.#block(handler.body);
        if (!mayStop(handler.body)) end.jump();
      });
    }
    end.resume();
    this.#block(finalbody);
  }

  #match(match: Match): void {
    const end = this.#junction();
    this.#evaluate(match.subject);
    this.#trust(match.subject);
    this.state.passTest();
    for (const { pattern, guard, body } of match.cases) {
      this.#aside(() => {
        this.#evaluate(pattern);
        if (guard) this.#assume(guard, true, this.#junction());
        this.#block(body);
        end.jump();
      });
    }
    if (!this.#model.isExhaustive(match)) end.arrive();
    end.resume();
  }

  /** Goes on where `test` has the `expected` truth, and sends the other outcome to `otherwise`. */
  #assume(test: Expression, expected: boolean, otherwise: Junction<Cause>): void {
    if (test.kind === 'UnaryOp' && test.op === 'not') return this.#assume(test.operand, !expected, otherwise);
    if (test.kind === 'BoolOp') {
      const needsAll = (test.op === 'and') === expected;
      if (needsAll) return test.values.forEach((value) => this.#assume(value, expected, otherwise));
      const met = this.#junction();
      for (const value of test.values) this.#assume(value, !expected, met);
      otherwise.jump();
      return met.resume();
    }
    if (test.kind === 'Constant' || test.kind === 'Num') {
      const truth = test.value !== 0 && test.value !== 'False' && test.value !== 'None';
      return truth === expected ? undefined : otherwise.jump();
    }
    this.#evaluate(test);
    this.state.passTest();
    this.#secure(keysBehindFlags(test, this.#model));
    const { whenTrue, whenFalse } = this.#concern.proofOf(test, this.#model);
    this.#aside(() => {
      this.#secure(expected ? whenFalse : whenTrue);
      otherwise.arrive();
    });
    this.#secure(expected ? whenTrue : whenFalse);
  }

  #comprehend(node: ComprehensionExpression): void {
    this.#evaluate(node.generators[0]!.iter);
    this.#aside(() => {
      for (const [index, generator] of node.generators.entries()) {
        if (index > 0) this.#evaluate(generator.iter);
        this.#iterate(generator);
        for (const test of generator.ifs) this.#assume(test, true, this.#junction());
      }
      for (const part of elementsOf(node)) this.#evaluate(part);
    });
  }

  readonly #evaluate = (node: Node): void => {
    if (!this.state.reachable) return;
    switch (node.kind) {
      case 'Name':
        this.moments.set(node, this.state.now);
        return node.ctx === 'load' ? this.#secure(this.#concern.provenBy(node)) : this.#bind(node);
      case 'Call':
      case 'Subscript':
        this.moments.set(node, this.state.now);
        forEachChild(node, this.#evaluate);
        return this.#secure(this.#concern.provenBy(node));
      case 'NamedExpr':
        this.#evaluate(node.value);
        return this.#bind(node.target);
      case 'BoolOp': {
        const end = this.#junction();
        for (const value of node.values.slice(0, -1)) this.#assume(value, node.op === 'and', end);
        this.#evaluate(node.values.at(-1)!);
        return end.join();
      }
      case 'IfExp': {
        const [other, end] = [this.#junction(), this.#junction()];
        this.#assume(node.test, true, other);
        this.#evaluate(node.body);
        end.jump();
        other.resume();
        this.#evaluate(node.orelse);
        return end.join();
      }
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'GeneratorExp':
        return this.#comprehend(node);
      case 'Lambda':
        return;
      case 'Alias':
      case 'MatchAs':
      case 'MatchStar':
      case 'MatchMapping':
        forEachChild(node, this.#evaluate);
        return this.#bind(node);
      default:
        return forEachChild(node, this.#evaluate);
    }
  };
}
