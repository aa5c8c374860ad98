"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  analyzeOne: () => analyzeOne,
  withAnalyzer: () => withAnalyzer
});
module.exports = __toCommonJS(stdin_exports);
var {
  loadParser,
  runJob
} = require("./chunk-L3C2RBW3.cjs");
var {
  MAX_FILE_BYTES
} = require("./chunk-CYB646TF.cjs");
var BYTES_PER_THREAD = 4 * 1024 * 1024;
var BYTES_PER_PAIR_OF_CORES = 1024 * 1024;
var MAX_THREADS = 4;
var JOBS_PER_THREAD = 2;
function threadsFor(bytes, files) {
  if (bytes < 2 * BYTES_PER_PAIR_OF_CORES) return 0;
  const cores = process.getBuiltinModule("node:os").availableParallelism();
  const worthwhile = Math.max(
    Math.min(bytes / BYTES_PER_THREAD, cores),
    Math.min(bytes / BYTES_PER_PAIR_OF_CORES, cores / 2)
  );
  const count = Math.floor(Math.min(worthwhile, files, MAX_THREADS));
  return count < 2 ? 0 : count;
}
var Analyzer = class {
  #observer;
  #threads = [];
  #done = 0;
  #total = 0;
  constructor(observer) {
    this.#observer = observer;
  }
  /** Calls `take` for each task, in no fixed order. */
  async run(tasks, take) {
    this.#total += tasks.length;
    const queue = tasks.toSorted((first, second) => second.size - first.size).values();
    const drain = async (analyze) => {
      for (const task of queue) {
        take(task, await analyze({ path: task.path, content: task.read(), settings: task.settings }));
        this.#observer.onProgress?.(++this.#done, this.#total);
      }
    };
    const bytes = tasks.reduce((sum, { size }) => sum + (size > MAX_FILE_BYTES ? 0 : size), 0);
    await loadParser();
    this.#observer.onStart?.(bytes);
    await this.#startThreads(threadsFor(bytes, tasks.length));
    if (this.#threads.length < 2) return drain((job) => this.runOne(job));
    const lanes = Array.from({ length: JOBS_PER_THREAD }, () => this.#threads).flat();
    await Promise.all(lanes.map((thread) => drain((job) => thread.run(job))));
  }
  async close() {
    await Promise.all(this.#threads.map((thread) => thread.close()));
  }
  async #startThreads(count) {
    while (this.#threads.length < count) this.#threads.push(new (await Promise.resolve().then(() => __toESM(require("./thread-ILLMOTD7.cjs")))).Thread());
  }
  /** On this thread, unless the code nests too deeply for its stack. */
  async runOne(job) {
    try {
      return await runJob(job, await loadParser());
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      await this.#startThreads(1);
      return this.#threads[0].run(job);
    }
  }
};
async function withAnalyzer(observer, work) {
  const analyzer = new Analyzer(observer);
  try {
    return await work(analyzer);
  } finally {
    await analyzer.close();
  }
}
function analyzeOne(job) {
  return withAnalyzer({}, (analyzer) => analyzer.runOne(job));
}
