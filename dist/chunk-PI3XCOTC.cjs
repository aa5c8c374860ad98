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
  languageOf: () => languageOf,
  needsShebang: () => needsShebang
});
module.exports = __toCommonJS(stdin_exports);
var PYTHON_FILE = /\.py[iw]?$/i;
var DOCKERFILE = /^(?:docker|container)file(?:[._-].+)?$|\.(?:docker|container)file$/i;
var ABOUT_DOCKERFILE = /\.(?:dockerignore|md|rst|txt|html|[jt]sx?|json|ya?ml|toml|go|rs|rb|java|sh|lua|vim|bak|orig)$/i;
var PYTHON_SHEBANG = /^(?:\xEF\xBB\xBF)?#![^\r\n]*?(?:\b(?:python|pypy)[\d.]*[dtw]?(?:\.exe)?|\buv[ \t]+run)(?=\s|$)/;
var SHEBANG_BYTES = 256;
function fileName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function needsShebang(path) {
  const name = fileName(path);
  return !name.includes(".", 1) && !DOCKERFILE.test(name) && !PYTHON_FILE.test(name);
}
function languageOf(path, firstBytes) {
  const name = fileName(path);
  if (PYTHON_FILE.test(name)) return "python";
  if (DOCKERFILE.test(name) && !ABOUT_DOCKERFILE.test(name)) return "dockerfile";
  if (!firstBytes || !needsShebang(path)) return void 0;
  return PYTHON_SHEBANG.test(String.fromCharCode(...firstBytes.subarray(0, SHEBANG_BYTES))) ? "python" : void 0;
}
