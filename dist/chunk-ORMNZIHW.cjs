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
  ClosedPipeError: () => ClosedPipeError,
  print: () => print,
  printError: () => printError
});
module.exports = __toCommonJS(stdin_exports);
var {
  errorCode
} = require("./chunk-VGUNJJ3I.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var ClosedPipeError = class extends Error {
};
function write(stream, text) {
  if (stream.listenerCount("error") === 0) stream.on("error", () => {
  });
  return new Promise((resolve, reject) => stream.write(text, (error) => error ? reject(error) : resolve()));
}
async function print(text) {
  if (text.length === 0) return;
  try {
    await write(process.stdout, text);
  } catch (error) {
    if (errorCode(error) === "EPIPE") throw new ClosedPipeError();
    throw new UserError(`could not write to standard output: ${error instanceof Error ? error.message : error}`);
  }
}
async function printError(text) {
  await write(process.stderr, text).catch(() => {
  });
}
