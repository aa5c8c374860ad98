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
  checkWithProgress: () => checkWithProgress
});
module.exports = __toCommonJS(stdin_exports);
var {
  check
} = require("./chunk-CJCWRBT4.cjs");
var SHORT_RUN_BYTES = 4e5;
var LITTLE_INLINING = "--max-inlined-bytecode-size-cumulative=150";
var isTuned = false;
function tuneFor(bytes) {
  if (isTuned) return;
  isTuned = true;
  process.getBuiltinModule("node:v8").setFlagsFromString(bytes < SHORT_RUN_BYTES ? "--no-opt" : LITTLE_INLINING);
}
var QUIET_MS = 1e3;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
async function checkWithProgress(request) {
  let nextDraw = Date.now() + QUIET_MS;
  let shown = false;
  let status = "";
  function draw() {
    if (Date.now() < nextDraw || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    nextDraw = Date.now() + REDRAW_MS;
    shown = true;
    process.stderr.write(`${CLEAR_LINE}footgun: checking${status}`);
  }
  const timer = setInterval(draw, REDRAW_MS).unref();
  function onProgress(done, total) {
    status = ` ${done}/${total} files`;
    draw();
  }
  try {
    return await check({ ...request, onProgress, onStart: tuneFor });
  } finally {
    clearInterval(timer);
    if (shown) process.stderr.write(CLEAR_LINE);
  }
}
