import { fstatSync, writeFileSync } from 'node:fs';
import { UserError } from '../errors.ts';
import { errorCode } from '../workspace/git/disk.ts';

const STDOUT = 1;

/** The reader of standard output has gone, as `head` does. There is nobody to tell. */
export class ClosedPipeError extends Error {}

function write(stream: NodeJS.WriteStream, text: string | Uint8Array): Promise<void> {
  // A failed write is also an event, which would otherwise end the process with a stack trace.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

/** Writes to standard output, and throws unless all of it was written. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (text.length === 0) return;
  try {
    // Node's stream for a file takes a write that was cut short, as on a full disk, for a whole one.
    if (fstatSync(STDOUT).isFile()) writeFileSync(STDOUT, text);
    else await write(process.stdout, text);
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw new ClosedPipeError();
    throw new UserError(`could not write to standard output: ${error instanceof Error ? error.message : error}`);
  }
}

/** Writes to standard error, as far as that is possible: the exit status still tells the result. */
export async function printError(text: string | Uint8Array): Promise<void> {
  await write(process.stderr, text).catch(() => {});
}
