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
  renderStatistics: () => renderStatistics
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  painter
} = require("./chunk-FHSQ4TJW.cjs");
var {
  closingLine
} = require("./chunk-XVONCPZR.cjs");
var {
  escapeText,
  printableJson
} = require("./chunk-CGWB5WCW.cjs");
function countByRule(findings) {
  const counts = /* @__PURE__ */ new Map();
  for (const { code, name, fix } of findings) {
    const entry = counts.get(code) ?? { code, name, count: 0, fixable: 0 };
    entry.count++;
    if (fix) entry.fixable++;
    counts.set(code, entry);
  }
  return [...counts.values()].sort((a, b) => b.count - a.count || (a.code < b.code ? -1 : 1));
}
function renderStatistics(result, { format, color }) {
  const counts = countByRule(result.findings);
  if (format === "json") return printableJson({ version: 1, statistics: counts });
  const paint = painter(color);
  const countWidth = String(counts[0]?.count).length;
  const codeWidth = Math.max(0, ...counts.map(({ code }) => escapeText(code).length));
  const rows = counts.map(({ code, name, count, fixable }) => {
    const cells = [
      paint("bold", String(count).padStart(countWidth)),
      paint("error", escapeText(code).padEnd(codeWidth)),
      fixable > 0 ? paint("hint", "[*]") : "   ",
      escapeText(name)
    ];
    return `${cells.join("  ").trimEnd()}
`;
  });
  return rows.join("") + (format === "text" ? closingLine(result, paint) : "");
}
