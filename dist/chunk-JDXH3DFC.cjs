"use strict";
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
  Walk: () => Walk
});
module.exports = __toCommonJS(stdin_exports);
var {
  shownPath
} = require("./chunk-MSFG2NC6.cjs");
var {
  enclosingRepository,
  fromRoot,
  isEnvironment,
  mayBeChecked
} = require("./chunk-MUZVJQKB.cjs");
var {
  listIgnored
} = require("./chunk-66Y3YPMS.cjs");
var {
  faultOf
} = require("./chunk-XKHNWSK2.cjs");
var {
  GitError,
  GitMissingError,
  decodePath,
  diskPath,
  placeAt
} = require("./chunk-36S54KQB.cjs");
var { existsSync, readdirSync } = require("node:fs");
var { join, posix } = require("node:path");
var Walk = class {
  constructor(project) {
    this.files = /* @__PURE__ */ new Set();
    this.failures = [];
    this.#ignored = /* @__PURE__ */ new Map();
    this.#project = project;
  }
  #project;
  #ignored;
  /** `folder` is absolute. It is entered even if git ignores it. */
  async add(folder) {
    const top = enclosingRepository(folder);
    const ignored = top === void 0 ? void 0 : await this.#ignoredIn(top);
    await this.#visit(fromRoot(this.#project.root, folder), ignored);
  }
  /** Gives nothing if git is not there, or finds no repository after all. */
  async #ignoredIn(top) {
    if (this.#ignored.has(top)) return this.#ignored.get(top);
    const { root, repository } = this.#project;
    const isOurs = repository !== void 0 && top === root;
    let ignored;
    try {
      const paths = await listIgnored(isOurs ? repository : placeAt(top));
      ignored = new Set(paths.map((path) => fromRoot(root, join(top, path))));
    } catch (error) {
      if (isOurs || !(error instanceof GitError || error instanceof GitMissingError)) throw error;
    }
    this.#ignored.set(top, ignored);
    return ignored;
  }
  #list(folder) {
    try {
      return readdirSync(diskPath(this.#project.root, folder), { withFileTypes: true, encoding: "latin1" }).filter((entry) => (entry.isFile() || entry.isDirectory()) && entry.name !== ".git").map((entry) => ({
        path: posix.join(folder, decodePath(Buffer.from(entry.name, "latin1"))),
        isFolder: entry.isDirectory()
      }));
    } catch (error) {
      this.failures.push(`the folder ${shownPath(this.#project, folder) || "."} cannot be read: ${faultOf(error)}`);
      return [];
    }
  }
  /** `ignored` is absent outside a repository. */
  async #visit(folder, ignored) {
    const { root } = this.#project;
    for (const { path, isFolder } of this.#list(folder)) {
      if (ignored?.has(path)) continue;
      if (!isFolder) {
        if (mayBeChecked(path)) this.files.add(path);
      } else if (isEnvironment(root, path)) continue;
      else if (!existsSync(diskPath(root, `${path}/.git`))) await this.#visit(path, ignored);
      else if (!ignored) await this.add(join(root, path));
    }
  }
};
