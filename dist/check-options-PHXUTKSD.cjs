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
  parseCheckArguments: () => parseCheckArguments
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ORMNZIHW = require("./chunk-ORMNZIHW.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_GREZIALZ = require("./chunk-GREZIALZ.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  parseArguments
} = require("./chunk-72XLRXLC.cjs");
var {
  OUTPUT_FORMATS
} = require("./chunk-BJBYX3CD.cjs");
var {
  SCOPES
} = require("./chunk-GX2WWJWJ.cjs");
var USAGE = `Footgun finds the Python bugs that run without an error, in the change that you are about to commit.

Usage:
  footgun [--staged] [PATH...]                The index, against HEAD
  footgun --base REF [--head REF] [PATH...]   Commits, against the merge base
  footgun --worktree [--base REF] [PATH...]   Files on disk, against HEAD or the merge base
  footgun PATH... | --all                     Whole files on disk`;
var EPILOGUE = `Commands:
  footgun install, uninstall   Set up or remove the git hook
  footgun rules, rule CODE     List the rules, or explain one
  footgun filter               Keep another tool's findings on changed lines
  footgun server               Run the language server

Exit status: 0 nothing blocks, 1 a finding blocks, 2 the check could not be made.`;
var WHAT = "What to check:";
var RULES = "Rules and settings:";
var FIXES = "Fixes:";
var OUTPUT = "Output:";
var OTHER = "Other:";
var OPTIONS = {
  staged: { group: WHAT, type: "boolean", describe: "The index: what would be committed (the default)" },
  base: { group: WHAT, type: "string", describe: "The commits since the merge base with this ref" },
  head: { group: WHAT, type: "string", describe: "The last commit for --base, in place of HEAD" },
  worktree: { group: WHAT, type: "boolean", describe: "Changed files on disk, untracked ones too" },
  all: { group: WHAT, type: "boolean", describe: "Whole files on disk, compared with nothing" },
  scope: { group: WHAT, choices: SCOPES, describe: `Which findings to report: ${SCOPES.join(", ")}` },
  select: { group: RULES, type: "array", string: true, describe: "Run only these: codes, prefixes, names or ALL" },
  "extend-select": { group: RULES, type: "array", string: true, describe: "Run these rules too" },
  ignore: { group: RULES, type: "array", string: true, describe: "Do not run these rules" },
  strict: { group: RULES, type: "boolean", describe: "Let warnings block too" },
  "no-strict": { group: RULES, type: "boolean", hidden: true },
  config: { group: RULES, type: "string", describe: "Use this settings file for every file" },
  isolated: { group: RULES, type: "boolean", describe: "Read no settings file" },
  "show-settings": { group: RULES, type: "string", describe: "Print the settings of this file, and their origins" },
  fix: { group: FIXES, type: "boolean", describe: "Apply the safe fixes of the reported findings" },
  "unsafe-fixes": { group: FIXES, type: "boolean", describe: "Also those that may change behaviour" },
  "no-unsafe-fixes": { group: FIXES, type: "boolean", hidden: true },
  diff: { group: FIXES, type: "boolean", describe: "Print the fixes as a patch, and write nothing" },
  stage: { group: FIXES, type: "boolean", describe: "With --fix, put the fixes in the index too" },
  "exit-non-zero-on-fix": { group: FIXES, type: "boolean", describe: "Exit with 1 if anything was fixed" },
  "output-format": { group: OUTPUT, choices: OUTPUT_FORMATS, describe: `One of ${OUTPUT_FORMATS.join(", ")}` },
  statistics: { group: OUTPUT, type: "boolean", describe: "Count the findings by rule" },
  "no-cache": { group: OTHER, type: "boolean", describe: "Neither read nor write the cache of compiled code" },
  version: { group: OTHER, type: "boolean", alias: "V", describe: "Show the version" }
};
function parseCheckArguments(args) {
  return parseArguments(
    { name: "footgun", usage: USAGE, epilogue: EPILOGUE, options: OPTIONS, maxOperands: Infinity },
    args
  );
}
