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
  errorCode: () => errorCode,
  readWorkingFile: () => readWorkingFile
});
module.exports = __toCommonJS(stdin_exports);
var {
  PREVIEW_BYTES,
  diskPath
} = require("./chunk-36S54KQB.cjs");
var { closeSync, constants, fstatSync, lstatSync, openSync, readFileSync, readSync } = require("node:fs");
function errorCode(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function readWorkingFile(root, path, limit) {
  const location = diskPath(root, path);
  let descriptor;
  try {
    if (!lstatSync(location, { throwIfNoEntry: false })?.isFile()) return void 0;
    descriptor = openSync(location, constants.O_RDONLY);
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return void 0;
    throw error;
  }
  try {
    const { size } = fstatSync(descriptor);
    if (size <= limit) {
      const bytes = readFileSync(descriptor);
      return { bytes, size: bytes.length };
    }
    const preview = Buffer.alloc(Math.min(PREVIEW_BYTES, limit));
    return { bytes: preview.subarray(0, readSync(descriptor, preview)), size };
  } finally {
    closeSync(descriptor);
  }
}
