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
  openProject: () => openProject,
  projectIn: () => projectIn
});
module.exports = __toCommonJS(stdin_exports);
var {
  SettingsResolver
} = require("./chunk-FFHTTRYU.cjs");
var {
  findRepository
} = require("./chunk-36S54KQB.cjs");
var { realpathSync } = require("node:fs");
function projectIn(repository, request) {
  const { overrides, configFile, isolated } = request;
  const cwd = realpathSync.native(request.cwd);
  const root = repository?.root ?? cwd;
  return { root, cwd, repository, settings: new SettingsResolver({ root, cwd, overrides, configFile, isolated }) };
}
async function openProject(request) {
  return projectIn(await findRepository(request.cwd), request);
}
