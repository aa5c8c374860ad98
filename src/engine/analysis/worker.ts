import type { MessagePort } from 'node:worker_threads';
import type { Analysis } from '../../blame/diagnostic.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { createUnpacker, type PackedSnapshot } from '../../workspace/snapshots/transfer.ts';
import { type Job, runJob } from './job.ts';

/** A job as plain data. It names a snapshot by its place among all that the worker has been sent. */
export interface PackedJob extends Omit<Job, 'snapshot' | 'previous'> {
  readonly newSnapshots: readonly PackedSnapshot[];
  readonly snapshot: number | undefined;
  readonly previous: number | undefined;
}

/** A worker says that it is ready, and then answers each job in turn. Any error ends it. */
export type WorkerMessage = 'ready' | { readonly text: string; readonly analysis: Analysis };

export async function serve(port: MessagePort): Promise<void> {
  const send = (message: WorkerMessage): void => port.postMessage(message);
  const parser = await loadParser();
  const unpack = createUnpacker();
  const snapshots: LayeredSnapshot[] = [];
  port.on('message', ({ newSnapshots, snapshot = -1, previous = -1, ...job }: PackedJob) => {
    snapshots.push(...newSnapshots.map(unpack));
    const { source, analysis } = runJob(
      { ...job, snapshot: snapshots[snapshot], previous: snapshots[previous] },
      parser,
    );
    send({ text: source.text, analysis });
  });
  send('ready');
}
