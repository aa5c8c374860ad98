/** About 10,000 lines. Below this, a run is over before optimised code has repaid its compiling. */
const SHORT_RUN_BYTES = 400_000;

let isTuned = false;

/** Fits V8 to a process that does this much work and ends. Its defaults are those of a server. */
export function tuneFor(bytes: number): void {
  if (isTuned) return;
  isTuned = true;
  // Our time is spread over hundreds of functions. Without inlining, V8 gets through them in half the time.
  process.getBuiltinModule('node:v8').setFlagsFromString(bytes < SHORT_RUN_BYTES ? '--no-opt' : '--no-turbo-inlining');
}
