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
  compilePattern: () => compilePattern,
  expandFolders: () => expandFolders,
  pathWithin: () => pathWithin
});
module.exports = __toCommonJS(stdin_exports);
var { readdirSync, statSync } = require("node:fs");
var { basename, isAbsolute, join, parse, relative, resolve, sep } = require("node:path");
var WILDCARD = /[*?[{]/;
function pathWithin(folder, path) {
  const inner = relative(folder, path);
  const parts = inner.split(sep);
  return parts[0] === ".." || isAbsolute(inner) ? void 0 : parts.join("/");
}
async function compileGlob(glob) {
  if (!WILDCARD.test(glob)) return (text) => text === glob;
  const { default: picomatch } = await Promise.resolve().then(() => __toESM(require("./picomatch-MCLCK7A6.cjs")));
  const options = { bash: true, dot: true, posix: true, noextglob: true, nonegate: true, fastpaths: false, flags: "s" };
  const pattern = picomatch.makeRe(glob.replace(/[()|+"]/g, "\\$&"), options);
  return (text) => text === glob || pattern.test(text);
}
function anchor(pattern, base) {
  const { root } = parse(pattern);
  let folder = resolve(base, root);
  const parts = [];
  for (const part of pattern.slice(root.length).split(/[\\/]/)) {
    if (part !== "..") parts.push(...part === "" || part === "." ? [] : [part]);
    else if (parts.pop() === void 0) folder = resolve(folder, "..");
  }
  return { folder, glob: parts.join("/") || "*" };
}
async function compilePattern(pattern, base) {
  const { folder, glob } = anchor(pattern, base);
  const matches = await compileGlob(glob);
  const matchesNames = !/[\\/]|^\.\.?$/.test(pattern);
  return (path) => {
    const parts = pathWithin(folder, path)?.split("/");
    if (!parts) return matchesNames && matches(basename(path));
    return parts.some((name, index) => matchesNames && matches(name) || matches(parts.slice(0, index + 1).join("/")));
  };
}
function subfolders(folder) {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.flatMap((entry) => entry.isDirectory() ? [entry.name] : []).sort();
}
async function expandFolders(pattern, base) {
  if (!WILDCARD.test(pattern)) return [resolve(base, pattern)];
  const { folder, glob } = anchor(pattern, base);
  let folders = [folder];
  for (const part of glob.split("/")) {
    const matches = await compileGlob(part);
    folders = folders.flatMap(
      (outer) => subfolders(outer).filter(matches).map((name) => join(outer, name))
    );
  }
  return folders;
}
