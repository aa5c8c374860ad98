const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Calls `cleanUp` however the work ends: also by `process.exit`, or by a signal, which then takes its course. */
export async function withCleanup<T>(cleanUp: () => void, work: () => Promise<T>): Promise<T> {
  function release(): void {
    process.off('exit', cleanUp);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
  function onSignal(signal: NodeJS.Signals): void {
    cleanUp();
    release();
    // A program that uses the library may have a handler of its own.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
  process.on('exit', cleanUp);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work();
  } finally {
    cleanUp();
    // A signal that came during synchronous work is delivered by the next full turn of the event loop.
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    release();
  }
}
