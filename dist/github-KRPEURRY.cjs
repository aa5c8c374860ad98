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
  renderGithub: () => renderGithub
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  paragraphsOf
} = require("./chunk-XVONCPZR.cjs");
var {
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
var MAX_MESSAGE = 4096;
function escapeData(text) {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
  return escapeText(escapeData(text).replace(/[:,]/g, encodeURIComponent));
}
function annotation(finding) {
  const { severity, path, line, endLine, column, endColumn, code, name } = finding;
  const properties = {
    file: path,
    line,
    endLine,
    ...line === endLine && { col: column, endColumn },
    title: [code, name === code ? "" : name].filter(Boolean).join(" ") || "Footgun"
  };
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  const place = escapeText(`${path}:${line}:${column}: ${code}`.trimEnd());
  const message = `${place} ${paragraphsOf(finding).join("\n")}`;
  const fitted = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE - 3)}...` : message;
  return `::${severity} ${list.join(",")}::${escapeData(fitted)}
`;
}
function renderGithub(findings) {
  return findings.map(annotation).join("");
}
