import { Worker } from 'node:worker_threads';
import type { Analyzed } from './analyze.ts';
import { UserError } from '../../errors.ts';
import { SourceText } from '../../text/source-text.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { packSnapshot } from '../../workspace/snapshots/transfer.ts';
import { contentOf, type Job } from './job.ts';
import type { PackedJob, WorkerMessage } from './worker.ts';

/** A worker runs compiled code, even when this file does not. */
const WORKER = new URL(import.meta.url.endsWith('.ts') ? '../../../dist/worker.cjs' : 'worker.cjs', import.meta.url);

/** The stack is address space until it is used. Code may chain tens of thousands of operators. */
const RESOURCE_LIMITS = { stackSizeMb: 256 };

interface Waiter {
  readonly job: Job;
  resolve(analyzed: Analyzed): void;
  reject(error: Error): void;
}

function crashed(error: Error): Analyzed {
  const crashes = [{ code: 'analysis', line: 1, detail: `its worker thread stopped: ${error.stack ?? error.message}` }];
  return { source: new SourceText(''), analysis: { diagnostics: [], status: 'checked', crashes, notices: [] } };
}

/** An error that crosses threads keeps its fields, and loses its class. */
function revived(error: Error): Error {
  if (error.name !== 'UserError') return error;
  return new UserError(error.message, 'remedy' in error && typeof error.remedy === 'string' ? error.remedy : undefined);
}

/** A worker thread with a large stack. If a file makes it crash, that file fails and a new worker does the rest. */
export class Thread {
  #worker: Worker | undefined;
  /** The snapshots that the worker has. */
  #sent: LayeredSnapshot[] = [];
  readonly #waiting: Waiter[] = [];

  run(job: Job): Promise<Analyzed> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ job, resolve, reject });
      (this.#worker ??= this.#start()).postMessage(this.#pack(job));
    });
  }

  async close(): Promise<void> {
    await this.#worker?.removeAllListeners('exit').terminate();
  }

  #pack(job: Job): PackedJob {
    const known = this.#sent.length;
    const [snapshot, previous] = [job.snapshot, job.previous].map((each) => {
      if (each && !this.#sent.includes(each)) this.#sent.push(each);
      return each && this.#sent.indexOf(each);
    });
    return {
      ...job,
      content: contentOf(job),
      snapshot,
      previous,
      newSnapshots: this.#sent.slice(known).map(packSnapshot),
    };
  }

  #start(): Worker {
    this.#sent = [];
    const argv = process.argv.filter((argument) => argument === '--no-cache');
    let ready = false;
    let cause: Error | undefined;
    return new Worker(WORKER, { argv, resourceLimits: RESOURCE_LIMITS })
      .on('message', (message: WorkerMessage) => {
        if (message === 'ready') ready = true;
        else this.#waiting.shift()?.resolve({ source: new SourceText(message.text), analysis: message.analysis });
      })
      .on('error', (error) => (cause = error))
      .on('exit', (status) =>
        this.#recover(cause ?? new Error(`exit status ${status}`), ready && cause?.name !== 'UserError'),
      );
  }

  #recover(cause: Error, isFilesFault: boolean): void {
    this.#worker = undefined;
    if (isFilesFault) this.#waiting.shift()?.resolve(crashed(cause));
    for (const { job, resolve, reject } of this.#waiting.splice(0)) {
      if (isFilesFault) this.run(job).then(resolve, reject);
      else reject(revived(cause));
    }
  }
}
