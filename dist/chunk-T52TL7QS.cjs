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
  printResult: () => printResult,
  printVerdict: () => printVerdict
});
module.exports = __toCommonJS(stdin_exports);
var {
  print,
  printError
} = require("./chunk-ORMNZIHW.cjs");
var {
  wantsColor
} = require("./chunk-BJBYX3CD.cjs");
var {
  escapeLines,
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
async function printFindings(result, { format, statistics = false }) {
  if (format === void 0 && result.files === 0 && result.findings.length === 0) return;
  const { render } = await Promise.resolve().then(() => __toESM(require("./render-WFKYLYJK.cjs")));
  const { isTTY, columns } = process.stdout;
  await print(
    await render(result, {
      format: format ?? "text",
      cwd: process.cwd(),
      color: wantsColor(isTTY, process.env),
      columns,
      statistics,
      annotate: format === void 0 && process.env.GITHUB_ACTIONS === "true"
    })
  );
}
async function printVerdict({ notices, failures, blocked }) {
  const lines = [...notices.map(escapeText), ...failures.map(escapeLines)];
  if (lines.length > 0) await printError(lines.map((line) => `footgun: ${line}
`).join(""));
  if (failures.length > 0) return 2;
  return blocked ? 1 : 0;
}
async function printResult(result, choice) {
  await printFindings(result, choice);
  return printVerdict(result);
}
