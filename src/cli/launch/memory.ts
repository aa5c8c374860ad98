// When its heap is full, V8 aborts the process, and nothing inside can report that. So a run that may come to that is
// made in a child process, and this one reports for it.

/** The program, and other files of the project that the checked ones lead to. */
const FIXED_HEAP_BYTES = 150e6;
/** With room to spare: the densest code needs about half. */
const HEAP_BYTES_PER_SOURCE_BYTE = 500;
const IS_CHILD = 'FOOTGUN_MEMORY_WATCHED';
/** How V8 aborts. On Windows it exits with the status that a shell gives for the first. */
const ABORTS = ['SIGABRT', 'SIGTRAP', 'SIGILL', 134];

/** Returns if the heap surely holds this much source. Otherwise runs the command again, and exits as that does. */
export function guardHeap(sourceBytes: number): void {
  if (process.env[IS_CHILD]) return;
  const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  if (FIXED_HEAP_BYTES + sourceBytes * HEAP_BYTES_PER_SOURCE_BYTE < limit) return;

  const { status, signal, error } = process
    .getBuiltinModule('node:child_process')
    .spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      stdio: 'inherit',
      env: Object.assign({ [IS_CHILD]: '1' }, process.env),
    });
  if (error) return;
  if (ABORTS.includes(signal ?? status!)) {
    const remedy = 'Check fewer or smaller files, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES';
    process.stderr.write(`footgun: the work was not finished: Node ran out of memory for its heap\n${remedy}\n`);
    process.exit(2);
  }
  if (signal === 'SIGKILL') {
    process.stderr.write('footgun: the work was not finished: it was killed, perhaps for want of memory\n');
  } else if (signal) process.kill(process.pid, signal);
  process.exit(status ?? 2);
}

/** Whether the user set the heap's size, so that it may be too small for any work. */
export function isHeapSizeSet(): boolean {
  return /max[-_](?:old[-_]space|heap)[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join(' '));
}
