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
  showSettings: () => showSettings
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GX2WWJWJ = require("./chunk-GX2WWJWJ.cjs");
var import_chunk_MHYVRTDW = require("./chunk-MHYVRTDW.cjs");
var import_chunk_3KXJXX4S = require("./chunk-3KXJXX4S.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  print
} = require("./chunk-ORMNZIHW.cjs");
var {
  openProject
} = require("./chunk-SHY7HNL2.cjs");
var {
  lastToSet
} = require("./chunk-FFHTTRYU.cjs");
var {
  specificity
} = require("./chunk-NVGUTTWI.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  RULES
} = require("./chunk-XBYN5NUT.cjs");
var {
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
var { existsSync, statSync } = require("node:fs");
var { join, resolve } = require("node:path");
function columns(rows) {
  const width = (column) => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd());
}
function originOf(layer) {
  return layer?.origin ?? "default";
}
function ruleRow(rule, { settings, layers, ignoredBy }) {
  const names = (selectors = []) => specificity(selectors, rule) > 0;
  const level = settings.rules[rule.code];
  const ignore = level ? void 0 : ignoredBy.find(({ selectors }) => names(selectors));
  const chooser = layers.findLast(
    ({ options }) => options.select !== void 0 || names(options["extend-select"]) || names(options.ignore)
  );
  const grader = level && layers.findLast(({ options }) => names(Object.keys(options.severity ?? {})));
  const notes = [
    ignore ? `per-file-ignores "${ignore.text}" in ${ignore.origin}` : originOf(chooser),
    ...grader ? [`severity from ${grader.origin}`] : [],
    ...level && rule.fix && settings.unfixable.includes(rule.code) ? ["unfixable"] : []
  ];
  return [rule.code, rule.name, level ?? "off", notes.join("; ")];
}
async function showSettings(request, path) {
  const project = await openProject(request);
  const file = resolve(project.cwd, path);
  if (!existsSync(file)) throw new UserError(`--show-settings: ${path} does not exist`, "Name a file or a folder.");
  const resolution = await project.settings.explain(statSync(file).isDirectory() ? join(file, "*") : file);
  const { settings, layers, excludedBy } = resolution;
  const files = layers.slice(0, -1).map(({ origin }) => origin);
  const values = [
    ["scope", settings.scope],
    ["strict", settings.strict],
    ["unsafe-fixes", settings.unsafeFixes],
    ["builtins", settings.builtins],
    ["required-keys", settings.requiredKeys],
    ["src", settings.src.map((folder) => folder || ".")]
  ];
  const lines = [
    `Settings for ${path}`,
    `Read from: ${files.toReversed().join(", which extends ") || "no file"}`,
    `Excluded: ${excludedBy ? `yes, by "${excludedBy.text}" in ${excludedBy.origin}` : "no"}`,
    "",
    "Values:",
    ...columns(values.map(([key, value]) => [`${key} = ${JSON.stringify(value)}`, originOf(lastToSet(layers, key))])),
    "",
    "Rules:",
    ...columns(
      RULES.toSorted((left, right) => left.code < right.code ? -1 : 1).map((rule) => ruleRow(rule, resolution))
    )
  ];
  await print(lines.map((line) => `${escapeText(line)}
`).join(""));
  return 0;
}
