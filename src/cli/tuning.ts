import { guardHeap } from './launch/memory.ts';

/** About 10,000 lines. Below this, a run is over before optimised code has repaid its compiling. */
const SHORT_RUN_BYTES = 400_000;
/** Our time is spread over hundreds of functions. This halves the cost of optimising them, and they run as fast. */
const LITTLE_INLINING = '--max-inlined-bytecode-size-cumulative=150';

let isTuned = false;

/** Fits V8 to a process that does this much work and ends. Its defaults are those of a server. */
export function tuneFor(bytes: number): void {
  if (isTuned) return;
  isTuned = true;
  guardHeap(bytes);
  process.getBuiltinModule('node:v8').setFlagsFromString(bytes < SHORT_RUN_BYTES ? '--no-opt' : LITTLE_INLINING);
}
