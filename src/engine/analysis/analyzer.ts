import { loadParser } from '../../python/syntax/parser.ts';
import { SourceText } from '../../text/source-text.ts';
import { MAX_FILE_BYTES } from '../../workspace/documents/decode.ts';
import { sizeOf } from '../../workspace/documents/document.ts';
import { isNotebook } from '../../workspace/documents/language.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import type { CheckRequest } from '../request.ts';
import type { Analyzed } from './analyze.ts';
import { contentOf, type Job, runJob } from './job.ts';
import type { Thread } from './thread.ts';
import { Shares } from './shares.ts';

/** A thread must compile its own copy of the code, which pays only with this much source for it. */
const BYTES_PER_THREAD = 1024 * 1024;
/** V8 compiles and collects garbage on a second one. */
const CORES_PER_THREAD = 2;
/** Each thread costs memory. */
const MAX_THREADS = 4;
/** A worker must not run out of files while this thread is busy with a long one. */
const JOBS_PER_THREAD = 12;
/** The native parser's trees are freed only when the event loop turns. */
const FILES_PER_TURN = 16;

type Observer = Pick<CheckRequest, 'onStart' | 'onProgress'>;

/** Most of a large notebook is output, which is passed over. */
const USUAL_NOTEBOOK_SOURCE_BYTES = 32 * 1024;

function bytesToAnalyze(path: string, size: number): number {
  if (isNotebook(path)) return Math.min(size, USUAL_NOTEBOOK_SOURCE_BYTES);
  return size > MAX_FILE_BYTES ? 0 : size;
}

function threadsFor(bytes: number, files: number): number {
  if (bytes < 2 * BYTES_PER_THREAD) return 1;
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  const worthwhile = Math.min(bytes / BYTES_PER_THREAD, cores / CORES_PER_THREAD);
  return Math.max(1, Math.floor(Math.min(worthwhile, files, MAX_THREADS)));
}

const NO_SOURCE = new SourceText('');

/** The last analysis of each old side. The editor asks for it again at every key. */
const blamed = new WeakMap<LayeredSnapshot, Map<string, { settings: string; analyzed: Analyzed }>>();

function recall({ path, settings, snapshot, skipped, isBlamed }: Job): Analyzed | undefined {
  const last = isBlamed && snapshot ? blamed.get(snapshot)?.get(path) : undefined;
  return last && last.settings === JSON.stringify([settings, skipped]) ? last.analyzed : undefined;
}

function keep({ path, settings, snapshot, skipped, isBlamed }: Job, analyzed: Analyzed): Analyzed {
  if (!isBlamed || !snapshot)
    return analyzed.analysis.diagnostics.length > 0 ? analyzed : { ...analyzed, source: NO_SOURCE };
  if (!blamed.has(snapshot)) blamed.set(snapshot, new Map());
  blamed.get(snapshot)!.set(path, { settings: JSON.stringify([settings, skipped]), analyzed });
  return analyzed;
}

/** Analyses files: on this thread, and if they are many, on worker threads too. Close it when done. */
export class Analyzer {
  readonly #observer: Observer;
  readonly #threads: Thread[] = [];
  #done = 0;
  #total = 0;

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  /** Tells the observer of work to come, before any of it is begun. */
  expect(files: readonly { readonly path: string; readonly size: number }[]): void {
    this.#observer.onStart?.(files.reduce((sum, { path, size }) => sum + bytesToAnalyze(path, size), 0));
  }

  /** The analysis of each job, in their order. Of a file without findings the text is dropped, unless it is blamed. */
  async run(jobs: readonly Job[]): Promise<Analyzed[]> {
    const results = jobs.map(recall);
    const open = jobs.flatMap((job, index) =>
      results[index] ? [] : { job, index, size: job.size ?? sizeOf(contentOf(job)) },
    );
    if (open.length === 0) return results as Analyzed[];
    this.#total += open.length;
    const bytes = open.reduce((sum, { job, size }) => sum + bytesToAnalyze(job.path, size), 0);
    // Here a parser that cannot load fails once, and not in every thread.
    await loadParser();
    this.#observer.onStart?.(bytes);
    const count = threadsFor(bytes, open.length);
    await this.#startThreads(count - 1);
    const shares = new Shares(open, count);
    const drain = async (share: number, analyze: (job: Job) => Promise<Analyzed>): Promise<void> => {
      for (let item = shares.take(share); item; item = shares.take(share)) {
        results[item.index] = keep(item.job, await analyze(item.job));
        this.#observer.onProgress?.(++this.#done, this.#total);
      }
    };
    const lanes = this.#threads
      .slice(0, count - 1)
      .flatMap((thread, index) =>
        Array.from({ length: JOBS_PER_THREAD }, () => drain(index + 1, (job) => thread.run(job))),
      );
    // This thread takes its share, which saves the memory of one more. Between its files it serves the others.
    const own = drain(0, async (job) => {
      if (count > 1 || this.#done % FILES_PER_TURN === FILES_PER_TURN - 1) await new Promise(setImmediate);
      return this.runOne(job);
    });
    await Promise.all([own, ...lanes]);
    return results as Analyzed[];
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }

  async #startThreads(count: number): Promise<void> {
    while (this.#threads.length < count) this.#threads.push(new (await import('./thread.ts')).Thread());
  }

  /** On this thread, unless the code nests too deeply for its stack. */
  async runOne(job: Job): Promise<Analyzed> {
    try {
      return runJob(job, await loadParser());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      await this.#startThreads(1);
      return this.#threads[0]!.run(job);
    }
  }
}

export async function withAnalyzer<T>(observer: Observer, work: (analyzer: Analyzer) => Promise<T>): Promise<T> {
  const analyzer = new Analyzer(observer);
  try {
    return await work(analyzer);
  } finally {
    await analyzer.close();
  }
}

export function analyzeOne(job: Job): Promise<Analyzed> {
  return withAnalyzer({}, (analyzer) => analyzer.runOne(job));
}
