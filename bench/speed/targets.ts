import { EMPTY_NODE, footgunName } from './contenders.ts';
import { race } from './measure.ts';
import { printResults } from './tables.ts';

export const ROUNDS = 11;
export const FEW_ROUNDS = 3;

/** Gives functions for the cost of a contender, and of Footgun with a back end. */
export function run(title, contenders, rounds) {
  const results = race(contenders, rounds);
  printResults(title, results);
  return { of: (name) => results.get(name), ours: (backEnd, label) => results.get(footgunName(backEnd, label)) };
}

export function speedUp(work, { of, ours }, peer, atLeast) {
  const measure = (end) => of(peer).wall / ours(end).wall;
  return { name: `${work}: times as fast as ${peer}`, measure, atLeast, digits: 2 };
}

export function overNode(work, { of, ours }, atMost, label = '') {
  const measure = (end) => ours(end, label).wall / of(EMPTY_NODE).wall;
  return { name: `${work}${label}: time over ${EMPTY_NODE}`, measure, atMost };
}
