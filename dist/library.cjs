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
  FootgunError: () => FootgunError,
  checkRepository: () => checkRepository,
  checkSource: () => checkSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FFHTTRYU = require("./chunk-FFHTTRYU.cjs");
var import_chunk_MHYVRTDW = require("./chunk-MHYVRTDW.cjs");
var import_chunk_3KXJXX4S = require("./chunk-3KXJXX4S.cjs");
var import_chunk_UUMEH2WY = require("./chunk-UUMEH2WY.cjs");
var import_chunk_MUZVJQKB = require("./chunk-MUZVJQKB.cjs");
var import_chunk_66Y3YPMS = require("./chunk-66Y3YPMS.cjs");
var import_chunk_XKHNWSK2 = require("./chunk-XKHNWSK2.cjs");
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_NVGUTTWI = require("./chunk-NVGUTTWI.cjs");
var import_chunk_H7J364WV = require("./chunk-H7J364WV.cjs");
var import_chunk_PI3XCOTC = require("./chunk-PI3XCOTC.cjs");
var import_chunk_CYB646TF = require("./chunk-CYB646TF.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_XBYN5NUT = require("./chunk-XBYN5NUT.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_XVONCPZR = require("./chunk-XVONCPZR.cjs");
var import_chunk_CGWB5WCW = require("./chunk-CGWB5WCW.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  toJsonReport
} = require("./chunk-V5LI547Z.cjs");
var {
  conclude
} = require("./chunk-MSFG2NC6.cjs");
var {
  analyzeOne
} = require("./chunk-UK3TAQKZ.cjs");
var {
  projectIn
} = require("./chunk-SHY7HNL2.cjs");
var {
  SCOPES
} = require("./chunk-GX2WWJWJ.cjs");
var {
  check
} = require("./chunk-CJCWRBT4.cjs");
var {
  inMemory
} = require("./chunk-L3C2RBW3.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var { statSync } = require("node:fs");
var { isUint8Array } = require("node:util/types");
async function checkContent(path, content, overrides) {
  const project = projectIn(void 0, { cwd: ".", isolated: true, overrides: { ...overrides, scope: "files" } });
  const settings = await project.settings.forFile(path);
  const { source, analysis } = await analyzeOne({ path, content: inMemory(content), settings });
  return conclude(project, {
    files: [{ path, settings, source, analysis }],
    findings: analysis.diagnostics.map((diagnostic) => ({ ...diagnostic, path, reason: "existing" })),
    notices: [],
    excluded: 0,
    whenEmpty: ""
  });
}
var TEXT = { description: "a string", fits: (value) => typeof value === "string" };
var FLAG = { description: "a boolean", fits: (value) => typeof value === "boolean" };
var LIST = {
  description: "an array of strings",
  fits: (value) => Array.isArray(value) && value.every(TEXT.fits)
};
function oneOf(choices) {
  return { description: `one of ${choices.join(", ")}`, fits: (value) => choices.some((choice) => choice === value) };
}
var RULE_OPTIONS = { select: LIST, extendSelect: LIST, ignore: LIST, strict: FLAG };
var SOURCE_OPTIONS = { ...RULE_OPTIONS, path: TEXT };
var REPOSITORY_OPTIONS = {
  ...RULE_OPTIONS,
  cwd: TEXT,
  mode: oneOf(["staged", "range", "worktree", "files"]),
  base: TEXT,
  head: TEXT,
  paths: LIST,
  scope: oneOf(SCOPES),
  config: TEXT,
  isolated: FLAG
};
function validateOptions(options, shapes) {
  if (typeof options !== "object" || options === null) throw new UserError("the options must be an object");
  for (const [key, value] of Object.entries(options)) {
    const shape = Object.hasOwn(shapes, key) ? shapes[key] : void 0;
    if (!shape) {
      const guess = nearest(key, Object.keys(shapes));
      throw new UserError(`unknown option \`${key}\``, guess && `Did you mean \`${guess}\`?`);
    }
    if (value !== void 0 && !shape.fits(value)) throw new UserError(`\`${key}\` must be ${shape.description}`);
  }
}
function modeOf({ base, head, mode = base === void 0 ? "staged" : "range" }) {
  if (mode === "range") {
    if (base === void 0) throw new UserError("the mode `range` needs a `base`");
    return { kind: mode, base, head };
  }
  if (head !== void 0) throw new UserError(`the mode \`${mode}\` takes no \`head\``);
  if (mode === "worktree") return { kind: mode, base };
  if (base !== void 0) throw new UserError(`the mode \`${mode}\` takes no \`base\``);
  return { kind: mode };
}
var FootgunError = class extends Error {
  constructor(message, remedy) {
    super(message);
    this.name = "FootgunError";
    this.remedy = remedy;
  }
};
async function publicResult(run) {
  try {
    const result = await run();
    if (result.failures.length > 0) throw new FootgunError(result.failures.join("\n"));
    const { findings, summary } = toJsonReport(result);
    return { findings, summary, blocked: result.blocked, notices: result.notices };
  } catch (error) {
    throw error instanceof UserError ? new FootgunError(error.message, error.remedy) : error;
  }
}
function checkSource(source, options = {}) {
  return publicResult(() => {
    if (typeof source !== "string" && !isUint8Array(source))
      throw new UserError("the source must be a string or bytes");
    validateOptions(options, SOURCE_OPTIONS);
    const { path = "source.py", ...overrides } = options;
    return checkContent(path, source, overrides);
  });
}
function checkRepository(options = {}) {
  return publicResult(() => {
    validateOptions(options, REPOSITORY_OPTIONS);
    const { cwd = process.cwd(), paths, config, isolated, select, extendSelect, ignore, strict, scope } = options;
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`\`cwd\` is no folder: ${cwd}`);
    const overrides = { select, extendSelect, ignore, strict, scope };
    return check({ cwd, mode: modeOf(options), paths, configFile: config, isolated, overrides });
  });
}
