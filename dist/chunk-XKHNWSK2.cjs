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
  faultOf: () => faultOf,
  readFromDisk: () => readFromDisk
});
module.exports = __toCommonJS(stdin_exports);
var {
  errorCode,
  readWorkingFile
} = require("./chunk-VGUNJJ3I.cjs");
function faultOf(error) {
  if (!(error instanceof Error) || errorCode(error) === void 0) throw error;
  return /^\w+: ([^,]+),/.exec(error.message)?.[1] ?? error.message;
}
function readFromDisk(root, path, limit) {
  try {
    return readWorkingFile(root, path, limit);
  } catch (error) {
    return { bytes: new Uint8Array(), size: 0, fault: faultOf(error) };
  }
}
