import type { Attribute, Call, Comprehension, Expression, For, Node } from '../ast.ts';
import { type Arrival, Dataflow } from '../flow/dataflow.ts';
import type { BasicBlock, Entry } from '../flow/graph.ts';
import { isPossible } from '../flow/reachability.ts';
import type { Slots } from '../flow/slots.ts';
import type { Model } from '../model/model.ts';
import type { Binding, BindingNode } from '../model/scope.ts';
import { checksArguments, mayStop } from './assertions.ts';
import { keyOf, keysBehindFlags, keysOf, mentionedKeys, rootOf } from './value-keys.ts';

/** The keys that a test shows to be safe. */
export interface Proof {
  readonly whenTrue: readonly string[];
  readonly whenFalse: readonly string[];
}

/** One way in which a value can be bad, such as being None or being empty. */
export interface NarrowingRules<Cause> {
  causeOf(binding: Binding, model: Model): Cause | undefined;
  /** The cause holds on only some of the paths to its binding. */
  isConditional?(cause: Cause): boolean;
  /** For a test with no `and`, `or` or `not` at its top. */
  proofOf(test: Expression, model: Model): Proof;
  /** The name or attribute that this outcome of a test shows to be bad. */
  refutedBy?(test: Expression, truth: boolean): readonly [Expression, Cause] | undefined;
  /** The keys that are safe once this expression has been evaluated, or inside this loop. */
  provenBy(node: Expression | For | Comprehension): readonly string[];
  /** The answers must not depend on other files, because the types of those may depend on the answers. */
  readonly staysInFile?: boolean;
}

/** A value that may be bad, for this cause. */
interface Unchecked<Cause> {
  readonly cause: Cause;
  /**
   * Set where it is bad on some paths only: how many tests had been passed then. Any later test may tell those paths
   * apart, so the value counts as safe from the next one on.
   */
  readonly doubtedAt?: number;
}

type Known<Cause> = Unchecked<Cause> | 'safe';

/** Undefined while nothing is known. */
export type Status<Cause> = Known<Cause> | undefined;

const MOST_REFUTED = 16;

function afterTests<Cause>(status: Status<Cause>, tests: number): Status<Cause> {
  return typeof status === 'object' && (status.doubtedAt ?? tests) < tests ? 'safe' : status;
}

/** Follows the values of one function or module from their tests to their uses. Where unsure, a value is safe. */
export class Narrowing<Cause> extends Dataflow<string, Known<Cause>> {
  readonly #model: Model;
  readonly #rules: NarrowingRules<Cause>;
  readonly #beforeSteps = new Map<Node, { readonly state: Slots<Known<Cause>>; readonly tests: number }>();
  readonly #testsAtExit = new Map<BasicBlock, number>();
  /** The keys of the attributes that tests have shown to be bad, by the variable that holds them. */
  readonly #refuted = new Map<string, Set<string>>();
  #tests = 0;
  #hasUnchecked = false;
  #lastTest: { readonly test: Expression; readonly proof: Proof; readonly flags: readonly string[] } | undefined;

  constructor(model: Model, rules: NarrowingRules<Cause>) {
    super();
    this.#model = model;
    this.#rules = rules;
  }

  statusAt(key: string, step: Node): Status<Cause> {
    const before = this.#beforeSteps.get(step);
    return before ? afterTests(this.get(key, before.state), before.tests) : 'safe';
  }

  protected admits(entry: Entry): boolean {
    if (entry.kind === 'interrupted') return false;
    if (entry.kind !== 'returned')
      return isPossible(entry, this.#rules.staysInFile ? this.#model.lexical : this.#model);
    if (entry.endsBlock && entry.statement.parent?.kind === 'ExceptHandler' && mayStop(entry.call)) return false;
    return isPossible(entry, this.#hasUnchecked && !this.#rules.staysInFile ? this.#model : this.#model.lexical);
  }

  protected merge(arrivals: readonly Arrival<Known<Cause>>[]): Status<Cause> {
    const statuses = arrivals.map(({ value, from }) => afterTests(value, this.#testsAtExit.get(from)!));
    const unchecked = statuses.find((status) => typeof status === 'object');
    if (!unchecked) return statuses.includes(undefined) ? undefined : 'safe';
    const isCertain = statuses.every((status) => typeof status === 'object' && status.doubtedAt === undefined);
    return isCertain ? unchecked : { cause: unchecked.cause, doubtedAt: this.#tests };
  }

  protected afterFinally(onPath: Status<Cause>, atStart: Status<Cause>, atEnd: Status<Cause>): Status<Cause> {
    const isCarried = typeof atStart === 'object' && typeof atEnd === 'object' && atStart.cause === atEnd.cause;
    return onPath === 'safe' && (isCarried || !atEnd) ? onPath : atEnd;
  }

  protected transfer(block: BasicBlock): void {
    if (block.entry) this.#enter(block.entry);
    for (const node of block.steps) {
      this.#beforeSteps.set(node, { state: this.state, tests: this.#tests });
      this.#step(node);
    }
    this.#testsAtExit.set(block, this.#tests);
  }

  #enter(entry: Entry): void {
    switch (entry.kind) {
      case 'outcome':
        return this.#assume(entry.test, entry.truth);
      case 'returned':
        return this.#afterCall(entry);
      case 'loop':
        // A turn may count on an earlier one to have replaced a value.
        return this.#secure(entry.bindings.map(({ variable }) => variable.name));
      case 'after-scope':
        this.state = this.exitOf(entry.before)!;
    }
  }

  #step(node: Node): void {
    switch (node.kind) {
      case 'Name':
        return node.ctx === 'load' ? this.#secure(this.#rules.provenBy(node)) : this.#bind(node);
      case 'Attribute':
        return node.ctx === 'load' ? this.#secure(this.#rules.provenBy(node)) : this.#store(node);
      case 'Call':
        this.#forgetRefuted(node);
        return this.#secure(this.#rules.provenBy(node));
      case 'Subscript':
        return this.#secure(this.#rules.provenBy(node));
      case 'For':
      case 'Comprehension':
        this.#tests++;
        return this.#secure(this.#rules.provenBy(node));
      case 'Match':
        this.#tests++;
        return this.#trust(node.subject);
      case 'AugAssign':
      case 'Lambda':
        return;
      default:
        return this.#bind(node as BindingNode);
    }
  }

  #secure(keys: readonly string[]): void {
    for (const key of keys) this.set(key, 'safe');
  }

  /** For a test that is not understood: whatever it reads counts as checked. */
  #trust(test: Expression): void {
    this.#secure([...mentionedKeys(test), ...keysBehindFlags(test, this.#model)]);
  }

  #bind(node: BindingNode): void {
    const binding = this.#model.bindingOf(node);
    if (!binding || binding.kind === 'annotation') return;
    const cause = this.#rules.causeOf(binding, this.#model);
    const doubt = cause && this.#rules.isConditional?.(cause) ? { doubtedAt: this.#tests } : {};
    this.#hasUnchecked ||= cause !== undefined;
    this.#secure([...(this.#refuted.get(binding.variable.name) ?? [])]);
    this.set(binding.variable.name, cause ? { cause, ...doubt } : 'safe');
  }

  /** Code that sets an attribute knows what it holds. */
  #store(target: Attribute): void {
    this.#secure(keysOf(target));
  }

  #assume(test: Expression, truth: boolean): void {
    if (this.#lastTest?.test !== test) {
      this.#tests++;
      const flags = keysBehindFlags(test, this.#model);
      this.#lastTest = { test, proof: this.#rules.proofOf(test, this.#model), flags };
    }
    const { proof, flags } = this.#lastTest;
    const [value, cause] = this.#rules.refutedBy?.(test, truth) ?? [];
    if (value && cause) this.#refute(value, cause);
    this.#secure(flags);
    this.#secure(truth ? proof.whenTrue : proof.whenFalse);
  }

  #refute(value: Expression, cause: Cause): void {
    const [key, root] = [keyOf(value), rootOf(value)];
    if (!key || !root || typeof this.get(key) === 'object') return;
    if (value.kind === 'Attribute') {
      const keys = this.#refuted.get(root) ?? this.#refuted.set(root, new Set()).get(root)!;
      if (!keys.has(key) && keys.size >= MOST_REFUTED) return;
      keys.add(key);
    }
    this.#hasUnchecked = true;
    this.set(key, { cause });
  }

  /** A call that is given an object may fill its attributes in. */
  #forgetRefuted({ func, args }: Call): void {
    if (this.#refuted.size === 0) return;
    for (const passed of [func, ...args]) {
      for (const key of this.#refuted.get(rootOf(passed) ?? '') ?? [])
        if (typeof this.get(key) === 'object') this.set(key, 'safe');
    }
  }

  /** A call may check its arguments, or may never come back from the branch that it ends. */
  #afterCall({ call, statement: { parent }, endsBlock }: Extract<Entry, { kind: 'returned' }>): void {
    if (checksArguments(call, this.#model)) this.#trust(call);
    if (!endsBlock || !mayStop(call)) return;
    if (parent?.kind === 'IfBranch') this.#trust(parent.test);
    else if (parent?.kind === 'If') for (const { test } of parent.branches) this.#trust(test);
  }
}
