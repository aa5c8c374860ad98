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
  toJsonReport: () => toJsonReport
});
module.exports = __toCommonJS(stdin_exports);
var {
  countSeverities
} = require("./chunk-XVONCPZR.cjs");
function toJsonFinding(finding) {
  const { code, name, severity, reason, message, path, line, column, endLine, endColumn, help, cause, fix } = finding;
  return {
    code,
    name,
    severity,
    reason,
    message,
    path,
    line,
    column,
    endLine,
    endColumn,
    help,
    ...cause && { cause },
    ...fix && { fix: { title: fix.title, safe: fix.safe } }
  };
}
function toJsonReport({ findings, files, hidden, failures }) {
  return {
    version: 1,
    findings: findings.map(toJsonFinding),
    summary: { files, ...countSeverities(findings), hidden },
    ...failures.length > 0 && { failures }
  };
}
