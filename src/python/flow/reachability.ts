import type { Block, Node, Statement } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { statementOf } from '../tree.ts';
import { Dataflow } from './dataflow.ts';
import type { BasicBlock, Entry, FlowGraph } from './graph.ts';
import { FrameCache } from './frame-cache.ts';

/** Whether control can come into a block this way, by all that the model knows. */
export function isPossible(entry: Entry, model: Model): boolean {
  switch (entry.kind) {
    case 'disabled':
      return false;
    case 'returned':
      // Code that follows a call shows that it is expected back, so no other file is asked about it.
      return !(entry.endsBlock ? model : model.lexical).neverReturns(entry.call);
    case 'unmatched':
      return !model.isExhaustive(entry.match);
    default:
      return true;
  }
}

class ReachedBlocks extends Dataflow<never, never> {
  readonly #model: Model;

  constructor(model: Model) {
    super();
    this.#model = model;
  }

  has(block: BasicBlock): boolean {
    return this.exitOf(block) !== undefined;
  }

  protected admits(entry: Entry): boolean {
    return isPossible(entry, this.#model);
  }

  protected transfer(): void {}

  protected merge(): undefined {}

  protected afterFinally(): undefined {}
}

export class Reachability {
  readonly #model: Model;
  readonly #reached = new FrameCache<ReachedBlocks>();
  /** By the block at the end of a path, and then by the one at its start. */
  readonly #paths = new WeakMap<BasicBlock, Map<BasicBlock, boolean>>();

  constructor(model: Model) {
    this.#model = model;
  }

  isReachable(node: Node): boolean {
    const statement = statementOf(node);
    if (!statement) return true;
    const { frame } = this.#model.scopeOf(statement);
    const graph = this.#model.graphOf(frame);
    let reached = this.#reached.get(frame);
    if (!reached) this.#reached.keep(frame, (reached = new ReachedBlocks(this.#model).run(graph)));
    return reached.has(graph.before.get(statement)!) && this.isReachable(frame.node);
  }

  canFinish(code: Block | Statement, isRuledOut?: (entry: Entry) => boolean): boolean {
    const [first, last] = 'kind' in code ? [code, code] : [code[0], code.at(-1)];
    if (!first || !last) return true;
    if (last.kind === 'Return' || last.kind === 'Raise') return false;
    const { before, after }: FlowGraph = this.#model.graphOf(this.#model.scopeOf(first).frame);
    const [start, end] = [before.get(first)!, after.get(last) ?? before.get(last)!];
    return this.#leadsTo(start, end) && (!isRuledOut || this.#searchBack(start, end, isRuledOut));
  }

  #leadsTo(start: BasicBlock, end: BasicBlock): boolean {
    const known = this.#paths.get(end) ?? this.#paths.set(end, new Map()).get(end)!;
    return known.get(start) ?? known.set(start, this.#searchBack(start, end)).get(start)!;
  }

  /** Depth first and from the end, so that only the calls on one path are asked about. */
  #searchBack(start: BasicBlock, end: BasicBlock, isRuledOut?: (entry: Entry) => boolean): boolean {
    const seen = new Set<BasicBlock>();
    const pending = [end];
    for (let block = pending.pop(); block; block = pending.pop()) {
      if (block === start) return true;
      if (block.index < start.index || seen.has(block)) continue;
      seen.add(block);
      const { entry } = block;
      if (entry?.kind === 'after-finally' && !this.#leadsTo(entry.start, entry.end)) continue;
      if (!entry || (isPossible(entry, this.#model) && !isRuledOut?.(entry)))
        for (const each of block.predecessors) pending.push(each);
    }
    return false;
  }
}
