import type { MessagePort } from 'node:worker_threads';
import type { Analysis } from '../blame/diagnostic.ts';
import { loadParser } from '../python/syntax/parser.ts';
import { type Job, runJob } from './job.ts';

/** A worker says that it is ready, and then answers each job in turn. Any error ends it. */
export type WorkerMessage = 'ready' | { readonly text: string; readonly analysis: Analysis };

export async function serve(port: MessagePort): Promise<void> {
  const send = (message: WorkerMessage): void => port.postMessage(message);
  const parser = await loadParser();
  let previous = Promise.resolve();
  port.on('message', (job: Job) => {
    previous = previous.then(async () => {
      const { source, analysis } = await runJob(job, parser);
      send({ text: source.text, analysis });
    });
  });
  send('ready');
}
