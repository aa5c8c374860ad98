import type { Analyzed } from './analysis/analyze.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { loadParser } from '../python/syntax/parser.ts';
import type { FileContent } from '../workspace/content.ts';
import { type Job, runJob } from './job.ts';
import type { CheckRequest } from './request.ts';
import type { Thread } from './thread.ts';

/** A file to analyse. It is read when its turn comes, so that a large run holds few files at a time. */
export interface Task {
  readonly path: string;
  readonly size: number;
  readonly settings: FileSettings;
  read(): FileContent;
}

/** A thread must compile its own copy of the code, which pays only with this much source for it. */
const BYTES_PER_THREAD = 4 * 1024 * 1024;
/** Less is enough where there is a second core for V8 to compile on. */
const BYTES_PER_PAIR_OF_CORES = 1024 * 1024;
/** Each thread costs memory. */
const MAX_THREADS = 4;
/** A thread's next file is on its way while it works. */
const JOBS_PER_THREAD = 2;

type Observer = Pick<CheckRequest, 'onStart' | 'onProgress'>;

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

/** Analyses files: a few on this thread, and many on worker threads. Close it when done. */
export class Analyzer {
  readonly #observer: Observer;
  readonly #threads: Thread[] = [];
  #done = 0;
  #total = 0;

  constructor(observer: Observer) {
    this.#observer = observer;
  }

  /** Calls `take` for each task, in no fixed order. */
  async run<T extends Task>(tasks: readonly T[], take: (task: T, analyzed: Analyzed) => void): Promise<void> {
    this.#total += tasks.length;
    // The largest go first, so that the threads finish together.
    const queue = tasks.toSorted((first, second) => second.size - first.size).values();
    const drain = async (analyze: (job: Job) => Promise<Analyzed>): Promise<void> => {
      for (const task of queue) {
        take(task, await analyze({ path: task.path, content: task.read(), settings: task.settings }));
        this.#observer.onProgress?.(++this.#done, this.#total);
      }
    };

    const bytes = tasks.reduce((sum, { size }) => sum + (size > MAX_FILE_BYTES ? 0 : size), 0);
    // Here a parser that cannot load fails once, and not in every thread.
    await loadParser();
    this.#observer.onStart?.(bytes);
    await this.#startThreads(threadsFor(bytes, tasks.length));
    if (this.#threads.length < 2) return drain((job) => this.runOne(job));
    const lanes = Array.from({ length: JOBS_PER_THREAD }, () => this.#threads).flat();
    await Promise.all(lanes.map((thread) => drain((job) => thread.run(job))));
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
      return await runJob(job, await loadParser());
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
