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
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  ruleAsJson,
  ruleAsText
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
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  painter
} = require("./chunk-FHSQ4TJW.cjs");
var {
  RULES,
  findRule
} = require("./chunk-XBYN5NUT.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var {
  printableJson
} = require("./chunk-CGWB5WCW.cjs");
var COMMAND = {
  name: "footgun rule",
  usage: "footgun rule CODE|NAME\n\nExplains a rule, with a bad and a good example.",
  options: { "output-format": { choices: ["text", "json"], describe: "How to print it (default: text)" } },
  maxOperands: 1
};
var SEE_LIST = "`footgun rules` lists the rules";
function ruleNamed(word) {
  if (word === void 0) throw new UserError("name a rule, as in `footgun rule B006`", SEE_LIST);
  const rule = findRule(word.toUpperCase()) ?? findRule(word.toLowerCase());
  if (rule) return rule;
  const known = RULES.flatMap(({ code, name }) => [code, name]);
  const guess = nearest(word, known) ?? known.find((name) => word.length > 3 && name.includes(word));
  throw new UserError(`unknown rule \`${word}\``, guess ? `Did you mean \`${guess}\`? ${SEE_LIST}` : SEE_LIST);
}
async function run(args) {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const rule = ruleNamed(parsed.operands[0]);
  const paint = painter(wantsColor(process.stdout.isTTY, process.env));
  await print(parsed.options["output-format"] === "json" ? printableJson(ruleAsJson(rule)) : ruleAsText(rule, paint));
  return 0;
}
