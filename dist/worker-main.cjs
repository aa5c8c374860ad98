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
  serve: () => serve
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NVGUTTWI = require("./chunk-NVGUTTWI.cjs");
var import_chunk_H7J364WV = require("./chunk-H7J364WV.cjs");
var import_chunk_PI3XCOTC = require("./chunk-PI3XCOTC.cjs");
var import_chunk_CYB646TF = require("./chunk-CYB646TF.cjs");
var import_chunk_36S54KQB = require("./chunk-36S54KQB.cjs");
var import_chunk_GREZIALZ = require("./chunk-GREZIALZ.cjs");
var import_chunk_XBYN5NUT = require("./chunk-XBYN5NUT.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  loadParser,
  runJob
} = require("./chunk-L3C2RBW3.cjs");
async function serve(port) {
  const send = (message) => port.postMessage(message);
  const parser = await loadParser();
  let previous = Promise.resolve();
  port.on("message", (job) => {
    previous = previous.then(async () => {
      const { source, analysis } = await runJob(job, parser);
      send({ text: source.text, analysis });
    });
  });
  send("ready");
}
