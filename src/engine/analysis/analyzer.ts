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

/** A thread must compile its own copy of the code, which pays only with this much source for it. */
const BYTES_PER_THREAD = 4 * 1024 * 1024;
/** Less is enough where there is a second core for V8 to compile on. */
const BYTES_PER_PAIR_OF_CORES = 1024 * 1024;
/** Each thread costs memory. */
const MAX_THREADS = 4;
/** A thread's next file is on its way while it works. */
const JOBS_PER_THREAD = 2;

type Observer = Pick<CheckRequest, 'onStart' | 'onProgress'>;

/** Most of a large notebook is output, which is passed over. */
const USUAL_NOTEBOOK_SOURCE_BYTES = 32 * 1024;

function bytesToAnalyze(path: string, size: number): number {
  if (isNotebook(path)) return Math.min(size, USUAL_NOTEBOOK_SOURCE_BYTES);
  return size > MAX_FILE_BYTES ? 0 : size;
}

function threadsFor(bytes: number, files: number): number {
  if (bytes < 2 * BYTES_PER_PAIR_OF_CORES) return 0;
  const cores = process.getBuiltinModule('node:os').availableParallelism();
  const worthwhile = Math.max(
    Math.min(bytes / BYTES_PER_THREAD, cores),
    Math.min(bytes / BYTES_PER_PAIR_OF_CORES, cores / 2),
  );
  const count = Math.floor(Math.min(worthwhile, files, MAX_THREADS));
  return count < 2 ? 0 : count;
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

/** Analyses files: a few on this thread, and many on worker threads. Close it when done. */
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
    // The largest go first, so that the threads finish together.
    const queue = open.toSorted((first, second) => second.size - first.size).values();
    const drain = async (analyze: (job: Job) => Promise<Analyzed>): Promise<void> => {
      for (const { job, index } of queue) {
        results[index] = keep(job, await analyze(job));
        this.#observer.onProgress?.(++this.#done, this.#total);
      }
    };

    const bytes = open.reduce((sum, { job, size }) => sum + bytesToAnalyze(job.path, size), 0);
    // Here a parser that cannot load fails once, and not in every thread.
    await loadParser();
    this.#observer.onStart?.(bytes);
    await this.#startThreads(threadsFor(bytes, open.length));
    const lanes = Array.from({ length: JOBS_PER_THREAD }, () => this.#threads).flat();
    if (this.#threads.length < 2) await drain((job) => this.runOne(job));
    else await Promise.all(lanes.map((thread) => drain((job) => thread.run(job))));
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
