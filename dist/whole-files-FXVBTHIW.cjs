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
  checkWholeFiles: () => checkWholeFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_FNSUK3WZ = require("./chunk-FNSUK3WZ.cjs");
var import_chunk_FFHTTRYU = require("./chunk-FFHTTRYU.cjs");
var import_chunk_GX2WWJWJ = require("./chunk-GX2WWJWJ.cjs");
var import_chunk_MHYVRTDW = require("./chunk-MHYVRTDW.cjs");
var import_chunk_3KXJXX4S = require("./chunk-3KXJXX4S.cjs");
var import_chunk_66Y3YPMS = require("./chunk-66Y3YPMS.cjs");
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_L3C2RBW3 = require("./chunk-L3C2RBW3.cjs");
var import_chunk_NVGUTTWI = require("./chunk-NVGUTTWI.cjs");
var import_chunk_H7J364WV = require("./chunk-H7J364WV.cjs");
var import_chunk_XBYN5NUT = require("./chunk-XBYN5NUT.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  Walk
} = require("./chunk-JDXH3DFC.cjs");
var {
  diskSnapshot,
  withImportCycles
} = require("./chunk-57UDLU3F.cjs");
var {
  conclude,
  shownPath
} = require("./chunk-MSFG2NC6.cjs");
var {
  withAnalyzer
} = require("./chunk-UK3TAQKZ.cjs");
var {
  openProject
} = require("./chunk-SHY7HNL2.cjs");
var {
  fromRoot
} = require("./chunk-MUZVJQKB.cjs");
var {
  faultOf,
  readFromDisk
} = require("./chunk-XKHNWSK2.cjs");
var {
  languageOf
} = require("./chunk-PI3XCOTC.cjs");
var {
  MAX_FILE_BYTES
} = require("./chunk-CYB646TF.cjs");
var {
  PREVIEW_BYTES
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
var { realpathSync, statSync } = require("node:fs");
var { resolve } = require("node:path");
var NO_SOURCE = new SourceText("");
var GONE = { bytes: new Uint8Array(), size: 0, fault: "it was removed during the check" };
function locate(cwd, typed) {
  try {
    const location = realpathSync.native(resolve(cwd, typed));
    return { location, stats: statSync(location) };
  } catch (error) {
    throw new UserError(`${typed}: ${faultOf(error)}`, "Name a file or a folder, or see `footgun --help`");
  }
}
async function findFiles(project, paths) {
  const walk = new Walk(project);
  const named = /* @__PURE__ */ new Set();
  for (const typed of paths) {
    const { location, stats } = locate(project.cwd, typed);
    if (stats.isDirectory()) await walk.add(location);
    else if (stats.isFile()) named.add(fromRoot(project.root, location));
    else throw new UserError(`${typed} is neither a file nor a folder`, "Save its content to a file first");
  }
  return { walk, named };
}
async function checkWholeFiles(request) {
  const project = await openProject(request);
  const { root } = project;
  await project.settings.forFolder(project.cwd);
  const { walk, named } = await findFiles(project, request.paths?.length ? request.paths : ["."]);
  const tasks = [];
  const notices = [];
  let excluded = 0;
  for (const path of /* @__PURE__ */ new Set([...named, ...walk.files])) {
    const start = readFromDisk(root, path, languageOf(path) ? 0 : PREVIEW_BYTES);
    if (!start || !languageOf(path, start.bytes)) {
      if (named.has(path))
        notices.push(`${shownPath(project, path)} was skipped: it is neither Python nor a Dockerfile`);
      continue;
    }
    const settings = await project.settings.forFile(path);
    if (settings.excluded && (request.forceExclude || !named.has(path))) excluded++;
    else {
      const read = () => readFromDisk(root, path, MAX_FILE_BYTES) ?? GONE;
      tasks.push({ path, size: start.size, settings: { ...settings, scope: "files" }, read });
    }
  }
  const analyzed = [];
  await withAnalyzer(
    request,
    (analyzer) => analyzer.run(tasks, ({ path, settings }, { source, analysis }) => {
      analyzed.push({ path, settings, analysis, source: analysis.diagnostics.length > 0 ? source : NO_SOURCE });
    })
  );
  const files = await withImportCycles(analyzed, diskSnapshot(root, MAX_FILE_BYTES));
  const findings = files.flatMap(
    ({ path, analysis }) => analysis.diagnostics.map((diagnostic) => ({ ...diagnostic, path, reason: "existing" }))
  );
  return conclude(project, {
    files,
    findings,
    notices,
    failures: walk.failures,
    excluded,
    whenEmpty: "no Python file was found"
  });
}
