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
var import_chunk_HWX5DBD4 = require("./chunk-HWX5DBD4.cjs");
var import_chunk_3KXJXX4S = require("./chunk-3KXJXX4S.cjs");
var import_chunk_MUZVJQKB = require("./chunk-MUZVJQKB.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_PI3XCOTC = require("./chunk-PI3XCOTC.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_GREZIALZ = require("./chunk-GREZIALZ.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  findFolders,
  uninstall
} = require("./chunk-M6V5FTNM.cjs");
var {
  parseArguments
} = require("./chunk-72XLRXLC.cjs");
var {
  printError
} = require("./chunk-ORMNZIHW.cjs");
var {
  escapeLines
} = require("./chunk-CGWB5WCW.cjs");
var USAGE = `footgun uninstall

Removes the hook that \`footgun install\` wrote, and restores what was there before.`;
async function run(args) {
  if (!await parseArguments({ name: "footgun uninstall", usage: USAGE, options: {} }, args)) return 0;
  await printError(`${escapeLines(uninstall(await findFolders(process.cwd())))}
`);
  return 0;
}
