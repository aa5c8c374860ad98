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
  run: () => run
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_GREZIALZ = require("./chunk-GREZIALZ.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  ruleAsJson,
  sortedByCode
} = require("./chunk-F65PFNJT.cjs");
var {
  parseArguments
} = require("./chunk-72XLRXLC.cjs");
var {
  print
} = require("./chunk-ORMNZIHW.cjs");
var {
  wantsColor
} = require("./chunk-BJBYX3CD.cjs");
var {
  painter
} = require("./chunk-FHSQ4TJW.cjs");
var {
  RULES
} = require("./chunk-XBYN5NUT.cjs");
var {
  printableJson
} = require("./chunk-CGWB5WCW.cjs");
var COMMAND = {
  name: "footgun rules",
  usage: `footgun rules

Lists the rules with their default levels. [*] marks those with a fix. \`footgun rule CODE\` explains one.`,
  options: { "output-format": { choices: ["text", "json"], describe: "How to print them (default: text)" } }
};
function table(rules, paint) {
  const codeWidth = Math.max(...rules.map(({ code }) => code.length));
  const nameWidth = Math.max(...rules.map(({ name }) => name.length));
  const rows = rules.map(({ code, name, level, summary, fix }) => [
    paint("bold", code.padEnd(codeWidth)),
    name.padEnd(nameWidth),
    paint(level === "off" ? "frame" : level, level.padEnd("warning".length)),
    fix ? paint("hint", "[*]") : "   ",
    summary
  ]);
  return rows.map((cells) => `${cells.join(" ")}
`).join("");
}
async function run(args) {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const rules = sortedByCode(RULES);
  const paint = painter(wantsColor(process.stdout.isTTY, process.env));
  await print(parsed.options["output-format"] === "json" ? printableJson(rules.map(ruleAsJson)) : table(rules, paint));
  return 0;
}
