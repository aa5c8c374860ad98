"use strict";var __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Thread: () => Thread
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
var { Worker } = require("node:worker_threads");
var WORKER = new URL(__moduleUrl.endsWith(".ts") ? "../../dist/worker.cjs" : "worker.cjs", __moduleUrl);
var RESOURCE_LIMITS = { stackSizeMb: 256 };
function crashed(error) {
  const crashes = [{ code: "analysis", line: 1, detail: `its worker thread stopped: ${error.stack ?? error.message}` }];
  return { source: new SourceText(""), analysis: { diagnostics: [], status: "checked", crashes, notices: [] } };
}
function revived(error) {
  if (error.name !== "UserError") return error;
  return new UserError(error.message, "remedy" in error && typeof error.remedy === "string" ? error.remedy : void 0);
}
var Thread = class {
  #worker;
  #waiting = [];
  run(job) {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ job, resolve, reject });
      (this.#worker ??= this.#start()).postMessage(job);
    });
  }
  async close() {
    await this.#worker?.removeAllListeners("exit").terminate();
  }
  #start() {
    const argv = process.argv.filter((argument) => argument === "--no-cache");
    let ready = false;
    let cause;
    return new Worker(WORKER, { argv, resourceLimits: RESOURCE_LIMITS }).on("message", (message) => {
      if (message === "ready") ready = true;
      else this.#waiting.shift()?.resolve({ source: new SourceText(message.text), analysis: message.analysis });
    }).on("error", (error) => cause = error).on("exit", (status) => this.#recover(cause ?? new Error(`exit status ${status}`), ready));
  }
  #recover(cause, wasReady) {
    this.#worker = void 0;
    if (wasReady) this.#waiting.shift()?.resolve(crashed(cause));
    for (const { job, resolve, reject } of this.#waiting.splice(0)) {
      if (wasReady) this.run(job).then(resolve, reject);
      else reject(revived(cause));
    }
  }
};
