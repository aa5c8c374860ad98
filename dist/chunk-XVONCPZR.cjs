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
  closingLine: () => closingLine,
  countSeverities: () => countSeverities,
  counted: () => counted,
  paragraphsOf: () => paragraphsOf,
  placeOf: () => placeOf,
  whyReported: () => whyReported
});
module.exports = __toCommonJS(stdin_exports);
var {
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
var { join, relative } = require("node:path");
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function countSeverities(findings) {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  return { errors, warnings: findings.length - errors };
}
function placeOf({ path, line, column }, root, cwd) {
  return escapeText(`${relative(cwd, join(root, path))}:${line}:${column}`);
}
function whyReported({ reason, cause }) {
  if (cause) return `this line did not change, but ${cause.message}`;
  return reason === "touched" ? "this finding is old, but the change edits its statement" : void 0;
}
function paragraphsOf(finding) {
  const why = whyReported(finding);
  const help = finding.help ? `help: ${finding.help}`.split("\n") : [];
  return [finding.message, ...why ? [`note: ${why}`] : [], ...help].map(escapeText);
}
function fixHint(findings) {
  const safe = findings.filter(({ fix }) => fix?.safe).length;
  const unsafe = findings.filter(({ fix }) => fix && !fix.safe).length;
  if (unsafe === 0) return safe === 0 ? void 0 : `${safe} fixable with \`--fix\``;
  if (safe === 0) return `${unsafe} fixable with \`--fix --unsafe-fixes\``;
  return `${safe} fixable with \`--fix\`, ${unsafe} more with \`--unsafe-fixes\``;
}
function closingLine({ findings, files, hidden, blocked, failures }, paint) {
  if (files === 0 && findings.length === 0) return "";
  const { errors, warnings } = countSeverities(findings);
  const counts = [errors && counted(errors, "error"), warnings && counted(warnings, "warning")].filter(Boolean);
  const verdict = counts.length > 0 ? paint(blocked ? "error" : "warning", `Found ${counts.join(" and ")}`) : paint(
    failures.length > 0 ? "warning" : "good",
    `No ${hidden > 0 ? "new " : ""}findings in ${counted(files, "file")}`
  );
  const fixes = fixHint(findings);
  const sentences = [
    failures.length > 0 && paint("error", "The check is incomplete"),
    fixes ? `${verdict} (${fixes})` : verdict,
    hidden > 0 && `${counted(hidden, "old finding")} left alone; see ${hidden === 1 ? "it" : "them"} with \`--scope files\``
  ];
  return `${sentences.filter(Boolean).join(". ")}.
`;
}
