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
  ancestorsOf: () => ancestorsOf,
  baseNameOf: () => baseNameOf,
  childOf: () => childOf,
  idOfPath: () => idOfPath,
  isWithin: () => isWithin,
  parentOf: () => parentOf
});
module.exports = __toCommonJS(stdin_exports);
function idOfPath(path) {
  return path.replace(/(?:^|\/)__init__\.py$|\.py$/, "");
}
function childOf(id, dottedName) {
  const path = dottedName.replaceAll(".", "/");
  return id && path ? `${id}/${path}` : id || path;
}
function parentOf(id) {
  return id.slice(0, Math.max(0, id.lastIndexOf("/")));
}
function baseNameOf(id) {
  return id.slice(id.lastIndexOf("/") + 1);
}
function ancestorsOf(id) {
  const folders = [];
  for (let end = id.indexOf("/"); end >= 0; end = id.indexOf("/", end + 1)) folders.push(id.slice(0, end));
  return folders;
}
function isWithin(id, folder) {
  return folder === "" || id.startsWith(`${folder}/`);
}
