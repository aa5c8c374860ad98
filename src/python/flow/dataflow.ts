import type { BasicBlock, Entry, FlowGraph } from './graph.ts';
import { Slots } from './slots.ts';

/** A value that a predecessor brings to the place where paths meet. */
export interface Arrival<Value> {
  readonly value: Value | undefined;
  readonly from: BasicBlock;
}

/**
 * A forward analysis that keeps one value for each key. It visits each block once, in order, so it must settle at a
 * loop's head what the loop may change.
 */
export abstract class Dataflow<Key, Value> {
  /** What holds at the point that the analysis has come to. */
  protected state = new Slots<Value>();
  readonly #slots = new Map<Key, number>();
  /** Undefined for a block that is out of reach. */
  readonly #exits: (Slots<Value> | undefined)[] = [];

  /** Whether control can come in this way. */
  protected abstract admits(entry: Entry): boolean;
  /** Applies the block's entry and steps to `state`. */
  protected abstract transfer(block: BasicBlock): void;
  protected abstract merge(arrivals: readonly Arrival<Value>[]): Value | undefined;
  /** What one path holds after a `finally` that turned the value of all paths from `atStart` into `atEnd`. */
  protected abstract afterFinally(
    onPath: Value | undefined,
    atStart: Value | undefined,
    atEnd: Value | undefined,
  ): Value | undefined;

  protected get(key: Key, state: Slots<Value> = this.state): Value | undefined {
    const slot = this.#slots.get(key);
    return slot === undefined ? undefined : state.get(slot);
  }

  protected set(key: Key, value: Value | undefined): void {
    let slot = this.#slots.get(key);
    if (slot === undefined) this.#slots.set(key, (slot = this.#slots.size));
    this.state = this.state.set(slot, value);
  }

  protected exitOf(block: BasicBlock): Slots<Value> | undefined {
    return this.#exits[block.index];
  }

  run({ blocks }: FlowGraph): this {
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index]!;
      const state = index === 0 ? this.state : this.#stateAtStart(block, blocks);
      if (state) {
        this.state = state;
        this.transfer(block);
      }
      this.#exits.push(state && this.state);
    }
    return this;
  }

  #stateAtStart({ entry, predecessors }: BasicBlock, blocks: readonly BasicBlock[]): Slots<Value> | undefined {
    if (entry?.kind === 'swallowed')
      return this.exitOf(entry.end) ? undefined : this.#join(blocks.slice(predecessors[0]!.index, entry.end.index));
    let state = predecessors.length === 1 ? this.exitOf(predecessors[0]!) : this.#join(predecessors);
    if (!state || !entry) return state;
    if (entry.kind !== 'after-finally') return this.admits(entry) ? state : undefined;
    const start = this.exitOf(entry.start)!;
    const end = this.exitOf(entry.end);
    if (!end) return undefined;
    for (const slot of start.differences(end))
      state = state.set(slot, this.afterFinally(state.get(slot), start.get(slot), end.get(slot)));
    return state;
  }

  /** Compares each path with the one before it, so that many paths cost no more than what changes between them. */
  #join(predecessors: readonly BasicBlock[]): Slots<Value> | undefined {
    let disputed: Map<number, Arrival<Value>[]> | undefined;
    let previous: BasicBlock | undefined;
    let state: Slots<Value> | undefined;
    for (let index = 0; index < predecessors.length; index++) {
      const from = predecessors[index]!;
      const next = this.exitOf(from);
      if (!next) continue;
      if (state && state !== next) {
        for (const slot of state.differences(next)) {
          let arrivals = (disputed ??= new Map<number, Arrival<Value>[]>()).get(slot);
          if (!arrivals) disputed.set(slot, (arrivals = [{ value: state.get(slot), from: previous! }]));
          arrivals.push({ value: next.get(slot), from });
        }
      }
      previous = from;
      state = next;
    }
    if (disputed) for (const [slot, arrivals] of disputed) state = state!.set(slot, this.merge(arrivals));
    return state;
  }
}
