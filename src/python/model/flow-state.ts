import type { Binding, Variable } from './scope.ts';

/** A point where paths meet: the variable holds any of these. */
export class Merge {
  readonly inputs: Held[];

  constructor(inputs: Held[]) {
    this.inputs = inputs;
  }
}

/** What a variable holds at one point of a run. Undefined is no value. */
export type Held = Binding | Merge | undefined;

export function merged(inputs: Held[]): Held {
  return inputs.every((input) => input === inputs[0]) ? inputs[0] : new Merge(inputs);
}

/**
 * What each variable holds at the point that a walk has reached. Changes go to a journal, so a branch costs what it
 * changes and never a copy of all variables: that keeps a function with many names and many branches linear.
 */
export class FlowState {
  reachable = true;
  readonly journal: { readonly variable: Variable; readonly before: Held; readonly after: Held }[] = [];
  readonly #held = new Map<Variable, Held>();

  get mark(): number {
    return this.journal.length;
  }

  get(variable: Variable): Held {
    return this.#held.get(variable);
  }

  set(variable: Variable, after: Held): void {
    const before = this.#held.get(variable);
    if (before === after) return;
    this.journal.push({ variable, before, after });
    this.#held.set(variable, after);
  }

  /** For each variable changed since `mark`, all that it has held since, the oldest first. */
  historySince(mark: number): Map<Variable, Held[]> {
    const history = new Map<Variable, Held[]>();
    for (let index = mark; index < this.journal.length; index++) {
      const { variable, before, after } = this.journal[index]!;
      const held = history.get(variable);
      if (held) held.push(after);
      else history.set(variable, [before, after]);
    }
    return history;
  }

  rewind(mark: number): void {
    if (mark < this.mark) for (const [variable, [first]] of this.historySince(mark)) this.set(variable, first);
  }

  /** Becomes the state of an exception raised anywhere since `mark`. */
  widen(mark: number): void {
    for (const [variable, held] of this.historySince(mark)) this.set(variable, new Merge(held));
  }
}

/** Gathers the paths that lead to one point. */
export class Join {
  readonly #state: FlowState;
  readonly #inputs = new Map<Variable, Held[]>();
  #seen: number;
  arrivals = 0;

  constructor(state: FlowState) {
    this.#state = state;
    this.#seen = state.mark;
  }

  /** The current path leads here. */
  arrive(): void {
    const state = this.#state;
    if (!state.reachable) return;
    for (; this.#seen < state.mark; this.#seen++) {
      const { variable, before } = state.journal[this.#seen]!;
      let inputs = this.#inputs.get(variable);
      // A variable that changes for the first time held `before` on every earlier path.
      if (!inputs) this.#inputs.set(variable, (inputs = this.arrivals > 0 ? [before] : []));
      const held = state.get(variable);
      if (inputs.length === 0 || inputs.at(-1) !== held) inputs.push(held);
    }
    this.arrivals++;
  }

  /** Goes on from this point. */
  resume(): void {
    const state = this.#state;
    state.reachable = this.arrivals > 0;
    if (!state.reachable) return;
    state.rewind(this.#seen);
    for (const [variable, inputs] of this.#inputs) state.set(variable, merged(inputs));
  }
}
