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
  haveSameContent: () => haveSameContent,
  readEdits: () => readEdits,
  readVersions: () => readVersions
});
module.exports = __toCommonJS(stdin_exports);
var {
  readFromDisk
} = require("./chunk-XKHNWSK2.cjs");
var {
  readPatch
} = require("./chunk-SFPSBVV2.cjs");
var {
  languageOf
} = require("./chunk-PI3XCOTC.cjs");
var {
  MAX_FILE_BYTES
} = require("./chunk-CYB646TF.cjs");
var {
  ON_DISK,
  isWhole,
  prefetchBlobs,
  readBlobs
} = require("./chunk-36S54KQB.cjs");
function haveSameContent({ content: first }, { content: second }) {
  return first === second || isWhole(first) && !second.fault && Buffer.compare(first.bytes, second.bytes) === 0;
}
async function readVersions({ repository, target, parents }) {
  await Promise.all(
    parents.map(
      ({ base, changes }) => prefetchBlobs(
        repository,
        base,
        target,
        changes.map(({ path }) => path)
      )
    )
  );
  const ids = parents.flatMap(({ changes }) => changes.flatMap(({ before, after }) => [before, after])).filter((id) => id !== void 0).filter((id) => id !== ON_DISK);
  const blobs = await readBlobs(repository, ids, { limit: MAX_FILE_BYTES, required: true });
  const readAfter = (path, id) => (
    // A sparse checkout leaves files off the disk.
    target.kind === "disk" && readFromDisk(repository.root, path, MAX_FILE_BYTES) || blobs.get(id)
  );
  const versionOf = (path, content) => content && languageOf(path, content.bytes) ? { path, content } : void 0;
  return parents.map(({ changes }) => {
    const versions = { before: /* @__PURE__ */ new Map(), after: /* @__PURE__ */ new Map() };
    for (const { path, before, after } of changes) {
      const old = before === void 0 ? void 0 : versionOf(path, blobs.get(before));
      const current = after === void 0 ? void 0 : versionOf(path, readAfter(path, after));
      if (old && current && after === ON_DISK && haveSameContent(old, current)) continue;
      if (old) versions.before.set(path, old);
      if (current) versions.after.set(path, current);
    }
    return versions;
  });
}
async function readEdits({ repository, target }, { base, changes }, { before, after }) {
  const isOversized = (path) => !isWhole((after.get(path) ?? before.get(path)).content);
  const paths = before.size === 0 ? [] : [.../* @__PURE__ */ new Set([...before.keys(), ...after.keys()])];
  const patch = await readPatch(repository, {
    base,
    target,
    paths: paths.filter((path) => !isOversized(path)),
    oversized: paths.filter(isOversized)
  });
  const deleted = new Set(changes.flatMap(({ path, after: id }) => id ? [] : path));
  const deletedByContent = new Map(
    [...before.values()].filter(({ path }) => deleted.has(path)).map((old) => [old.content, old])
  );
  const unpaired = new Set(before.values());
  const edits = [...after.values()].map((current) => {
    const { path, content } = current;
    const file = patch.get(path);
    const old = file ? before.get(file.oldPath) : (deleted.has(path) ? void 0 : before.get(path)) ?? deletedByContent.get(content);
    const isPair = old && languageOf(old.path, old.content.bytes) === languageOf(path, content.bytes) && unpaired.delete(old);
    let hunks;
    return { before: isPair ? old : void 0, after: current, hunks: () => hunks ??= file?.hunks() ?? [] };
  });
  return [...edits, ...[...unpaired].map((old) => ({ before: old, hunks: () => [] }))];
}
