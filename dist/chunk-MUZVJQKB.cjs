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
  enclosingRepository: () => enclosingRepository,
  fromRoot: () => fromRoot,
  isAtOrUnder: () => isAtOrUnder,
  isEnvironment: () => isEnvironment,
  mayBeChecked: () => mayBeChecked,
  outsideEnvironments: () => outsideEnvironments,
  withRealFolders: () => withRealFolders
});
module.exports = __toCommonJS(stdin_exports);
var {
  languageOf,
  needsShebang
} = require("./chunk-PI3XCOTC.cjs");
var {
  diskPath
} = require("./chunk-36S54KQB.cjs");
var { existsSync, realpathSync } = require("node:fs");
var { basename, dirname, join, relative, sep } = require("node:path");
function fromRoot(root, path) {
  return relative(root, path).replaceAll(sep, "/");
}
function withRealFolders(path) {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(existsSync(folder) ? realpathSync.native(folder) : withRealFolders(folder), basename(path));
}
function enclosingRepository(folder) {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? void 0 : enclosingRepository(dirname(folder));
}
function isAtOrUnder(folder, path) {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
function mayBeChecked(path) {
  return languageOf(path) !== void 0 || needsShebang(path);
}
function isEnvironment(root, folder) {
  if (basename(folder) === "node_modules") return true;
  return ["pyvenv.cfg", "conda-meta"].some((marker) => existsSync(diskPath(root, `${folder}/${marker}`)));
}
function outsideEnvironments(root, paths) {
  const verdicts = /* @__PURE__ */ new Map([[".", false]]);
  function liesInOne(path) {
    const folder = dirname(path);
    let verdict = verdicts.get(folder);
    if (verdict === void 0) verdicts.set(folder, verdict = liesInOne(folder) || isEnvironment(root, folder));
    return verdict;
  }
  return paths.filter((path) => !liesInOne(path));
}
