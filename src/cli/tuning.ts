import { guardHeap } from './launch/memory.ts';

/** About 10,000 lines. Below this, a run is over before optimised code has repaid its compiling. */
const SHORT_RUN_BYTES = 400_000;
/** Our time is spread over hundreds of functions. This halves the cost of optimising them, and they run as fast. */
const LITTLE_INLINING = '--max-inlined-bytecode-size-cumulative=150';
/** By default each thread's heap may grow to four times what it holds before it is collected. */
const SLOW_HEAP_GROWTH = '--heap-growing-percent=25';
/** V8 learns from a long-lived tree that all trees live long, and puts them where only a full collection frees them. */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

let tunedFor: 'short' | 'long' | undefined;

/**
 * Fits V8 to a process that does this much work and ends. Its defaults are those of a server. A small commit may prove
 * to have many dependants, so a short run can still become a long one.
 */
export function tuneFor(bytes: number): void {
  const length = bytes < SHORT_RUN_BYTES ? 'short' : 'long';
  if (tunedFor === 'long' || tunedFor === length) return;
  if (!tunedFor) guardHeap(bytes);
  const flags =
    length === 'short'
      ? ['--no-opt']
      : [...(tunedFor ? ['--opt'] : []), LITTLE_INLINING, SLOW_HEAP_GROWTH, NO_PRETENURING];
  for (const flag of flags) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
  tunedFor = length;
}

export function tuneForLongRun(): void {
  tuneFor(SHORT_RUN_BYTES);
}
