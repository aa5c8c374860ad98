// Searches the graph for one path that leads to a given step.
import type { Node } from '../ast.ts';
import type { Model } from '../model/model.ts';
import type { BasicBlock, FlowGraph } from './graph.ts';
import { isPossible } from './reachability.ts';

/** A longer way back is not followed, which keeps each search constant in time. */
const MOST_STEPS = 2000;

/** The path may start here, may not come this way, or goes on. */
export type PathVerdict = 'start' | 'blocked' | undefined;

export interface PathQuery {
  atStep(step: Node): PathVerdict;
  /** Asked when the search has come back to the top of a block. */
  atBlock(block: BasicBlock): PathVerdict;
  readonly followsBackEdges?: boolean;
}

interface Places {
  readonly steps: ReadonlyMap<Node, readonly [block: BasicBlock, position: number]>;
  readonly backEdges: ReadonlyMap<BasicBlock, BasicBlock>;
}

const placesByGraph = new WeakMap<FlowGraph, Places>();

function placesIn(graph: FlowGraph): Places {
  const known = placesByGraph.get(graph);
  if (known) return known;
  const places = { steps: new Map<Node, [BasicBlock, number]>(), backEdges: new Map<BasicBlock, BasicBlock>() };
  for (const block of graph.blocks) {
    if (block.entry?.kind === 'repeat') places.backEdges.set(block.entry.head, block);
    block.steps.forEach((step, position) => places.steps.set(step, [block, position]));
  }
  placesByGraph.set(graph, places);
  return places;
}

function verdictOn(block: BasicBlock, before: number, query: PathQuery, model: Model): PathVerdict {
  for (let position = before - 1; position >= 0; position--) {
    const verdict = query.atStep(block.steps[position]!);
    if (verdict) return verdict;
  }
  const { entry } = block;
  if (entry && (entry.kind === 'interrupted' || entry.kind === 'swallowed' || !isPossible(entry, model)))
    return 'blocked';
  return query.atBlock(block);
}

/** The blocks of a shortest path from a start that the query accepts to `step`. It leaves out a `finally` on the way. */
export function pathTo(step: Node, query: PathQuery, model: Model): BasicBlock[] | undefined {
  const { steps, backEdges } = placesIn(model.graphOf(model.scopeOf(step).frame));
  const place = steps.get(step);
  if (!place) return undefined;
  const pending: { block: BasicBlock; before: number; next?: number }[] = [{ block: place[0], before: place[1] }];
  const seen = new Set<BasicBlock>();
  let budget = MOST_STEPS;
  const limited: PathQuery = { ...query, atStep: (each) => (budget-- > 0 ? query.atStep(each) : 'blocked') };
  for (const [index, { block, before }] of pending.entries()) {
    const backEdge = query.followsBackEdges ? backEdges.get(block) : undefined;
    const verdict = verdictOn(block, before, limited, model);
    if (verdict === 'start') {
      const path: BasicBlock[] = [];
      for (let at: number | undefined = index; at !== undefined; at = pending[at]!.next) path.push(pending[at]!.block);
      return path;
    }
    if (verdict === 'blocked') continue;
    if ((budget -= block.predecessors.length) <= 0) return undefined;
    for (const each of backEdge ? [...block.predecessors, backEdge] : block.predecessors) {
      if (!seen.has(each)) pending.push({ block: each, before: each.steps.length, next: index });
      seen.add(each);
    }
  }
  return undefined;
}
