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
  painter: () => painter
});
module.exports = __toCommonJS(stdin_exports);
var CODES = {
  bold: "1",
  error: "1;31",
  warning: "1;33",
  frame: "1;34",
  hint: "1;36",
  good: "1;32",
  removed: "31",
  added: "32"
};
function painter(color) {
  return (style, text) => color && text ? `\x1B[${CODES[style]}m${text}\x1B[0m` : text;
}
