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
  main: () => main
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BJBYX3CD = require("./chunk-BJBYX3CD.cjs");
var import_chunk_CJCWRBT4 = require("./chunk-CJCWRBT4.cjs");
var import_chunk_UUMEH2WY = require("./chunk-UUMEH2WY.cjs");
var import_chunk_MUZVJQKB = require("./chunk-MUZVJQKB.cjs");
var import_chunk_66Y3YPMS = require("./chunk-66Y3YPMS.cjs");
var import_chunk_XKHNWSK2 = require("./chunk-XKHNWSK2.cjs");
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_PI3XCOTC = require("./chunk-PI3XCOTC.cjs");
var import_chunk_CYB646TF = require("./chunk-CYB646TF.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  checkWithProgress
} = require("./chunk-DQR7JA3N.cjs");
var {
  printResult
} = require("./chunk-T52TL7QS.cjs");
var {
  ClosedPipeError,
  print,
  printError
} = require("./chunk-ORMNZIHW.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var {
  escapeLines,
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
var { existsSync } = require("node:fs");
var CONFLICTS = [
  ["staged", "base"],
  ["staged", "worktree"],
  ["staged", "all"],
  ["all", "base"],
  ["all", "worktree"],
  ["worktree", "head"],
  ["strict", "no-strict"],
  ["unsafe-fixes", "no-unsafe-fixes"],
  ["diff", "statistics"]
];
function rejectConflicts(options) {
  const conflict = CONFLICTS.find((flags) => flags.every((flag) => options[flag] !== void 0));
  if (conflict) throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together`, "Give one of them");
  if (options.stage && !options.fix) throw new UserError("--stage needs --fix", "Did you mean `--staged`?");
  if (options.head !== void 0 && options.base === void 0) {
    throw new UserError("--head needs --base", "Name what to compare it with, such as `--base origin/main`");
  }
}
function modeOf({ options: { staged, worktree, all, base, head }, operands }) {
  if (staged) return { kind: "staged" };
  if (worktree) return { kind: "worktree", base };
  if (base !== void 0) return { kind: "range", base, head };
  if (all || operands.length > 0) return { kind: "files" };
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  return from ? { kind: "range", base: from, head: to || void 0 } : { kind: "staged" };
}
function requestOf(given) {
  const { options, operands } = given;
  rejectConflicts(options);
  if (operands.includes(""))
    throw new UserError("a path is empty", "If it came from a variable, that variable is not set");
  return {
    cwd: process.cwd(),
    mode: modeOf(given),
    paths: operands,
    // A hook manager names every file to `footgun --all`, whether or not the settings exclude it.
    forceExclude: options.all,
    configFile: options.config,
    isolated: options.isolated,
    overrides: {
      select: options.select,
      extendSelect: options["extend-select"],
      ignore: options.ignore,
      scope: options.scope,
      strict: options["no-strict"] ? false : options.strict,
      unsafeFixes: options["no-unsafe-fixes"] ? false : options["unsafe-fixes"]
    }
  };
}
async function parse(args) {
  if (args.length === 0) return { options: {}, operands: [] };
  if (args.length === 1 && args[0] === "--staged") return { options: { staged: true }, operands: [] };
  return (await Promise.resolve().then(() => __toESM(require("./check-options-PHXUTKSD.cjs")))).parseCheckArguments(args);
}
async function printVersion() {
  const { default: manifest } = await Promise.resolve().then(() => __toESM(require("./package-TBT7BCYE.cjs")));
  await print(`footgun ${manifest.version}
`);
  return 0;
}
async function run(args) {
  const given = await parse(args);
  if (!given) return 0;
  const { options } = given;
  if (options.version) return printVersion();
  const request = requestOf(given);
  const settingsOf = options["show-settings"];
  if (settingsOf !== void 0) return (await Promise.resolve().then(() => __toESM(require("./show-settings-HYBGMNZ6.cjs")))).showSettings(request, settingsOf);
  const report = (result) => printResult(result, { format: options["output-format"], statistics: options.statistics });
  const { fix, diff = false, stage = false, "exit-non-zero-on-fix": exitNonZeroOnFix = false } = options;
  if (!fix && !diff) return report(await checkWithProgress(request));
  return (await Promise.resolve().then(() => __toESM(require("./fix-2XCYNKFJ.cjs")))).runFix(request, { diff, stage, exitNonZeroOnFix }, report);
}
var SUBCOMMANDS = /* @__PURE__ */ new Map([
  ["install", () => Promise.resolve().then(() => __toESM(require("./install-VCVYZL6Q.cjs")))],
  ["uninstall", () => Promise.resolve().then(() => __toESM(require("./uninstall-VP4QQS7S.cjs")))],
  ["rule", () => Promise.resolve().then(() => __toESM(require("./rule-O6TGMJVN.cjs")))],
  ["rules", () => Promise.resolve().then(() => __toESM(require("./rules-IKSXT2GS.cjs")))],
  ["filter", () => Promise.resolve().then(() => __toESM(require("./filter-USHROA7Z.cjs")))],
  ["server", () => Promise.resolve().then(() => __toESM(require("./server-377NUNJ6.cjs")))]
]);
function rejectMisspeltCommand(word) {
  if (word === void 0 || !/^[a-z]+$/.test(word) || existsSync(word)) return;
  const guess = nearest(word, SUBCOMMANDS.keys());
  const otherwise = word === "check" ? "Checking needs no command: `footgun [PATH...]`" : "See `footgun --help`";
  throw new UserError(
    `\`${word}\` is no command, file or folder`,
    guess ? `Did you mean \`footgun ${guess}\`?` : otherwise
  );
}
function assertFolderExists() {
  try {
    process.cwd();
  } catch {
    throw new UserError("the current folder no longer exists", "Change to one that does");
  }
}
function describe(error) {
  if (error instanceof UserError) {
    return `footgun: ${escapeText(error.message)}
${error.remedy ? `${escapeText(error.remedy)}
` : ""}`;
  }
  if (error instanceof Error && "syscall" in error)
    return `footgun: the work was not finished: ${escapeText(error.message)}
`;
  const detail = error instanceof Error ? error.stack ?? error.message : String(error);
  return `footgun: this is a bug in Footgun, and the work was not finished.
${escapeLines(detail)}
`;
}
async function main(args) {
  try {
    assertFolderExists();
    const subcommand = SUBCOMMANDS.get(args[0] ?? "");
    if (subcommand) return await (await subcommand()).run(args.slice(1));
    rejectMisspeltCommand(args[0]);
    return await run(args);
  } catch (error) {
    if (!(error instanceof ClosedPipeError)) await printError(describe(error));
    return 2;
  }
}
