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
  checkChangedFiles: () => checkChangedFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_RTEYXBFO = require("./chunk-RTEYXBFO.cjs");
var import_chunk_FNSUK3WZ = require("./chunk-FNSUK3WZ.cjs");
var import_chunk_FFHTTRYU = require("./chunk-FFHTTRYU.cjs");
var import_chunk_GX2WWJWJ = require("./chunk-GX2WWJWJ.cjs");
var import_chunk_MHYVRTDW = require("./chunk-MHYVRTDW.cjs");
var import_chunk_3KXJXX4S = require("./chunk-3KXJXX4S.cjs");
var import_chunk_XKHNWSK2 = require("./chunk-XKHNWSK2.cjs");
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_VGUNJJ3I = require("./chunk-VGUNJJ3I.cjs");
var import_chunk_L3C2RBW3 = require("./chunk-L3C2RBW3.cjs");
var import_chunk_NVGUTTWI = require("./chunk-NVGUTTWI.cjs");
var import_chunk_H7J364WV = require("./chunk-H7J364WV.cjs");
var import_chunk_GREZIALZ = require("./chunk-GREZIALZ.cjs");
var import_chunk_XBYN5NUT = require("./chunk-XBYN5NUT.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  blame,
  combineParents,
  createMoveFilter,
  needsOldSide,
  withNewSideCycles,
  withOldSideCycles
} = require("./chunk-QYUQQXK5.cjs");
var {
  isCycle,
  storedSnapshot
} = require("./chunk-57UDLU3F.cjs");
var {
  conclude
} = require("./chunk-MSFG2NC6.cjs");
var {
  withAnalyzer
} = require("./chunk-UK3TAQKZ.cjs");
var {
  projectIn
} = require("./chunk-SHY7HNL2.cjs");
var {
  haveSameContent,
  readEdits
} = require("./chunk-UUMEH2WY.cjs");
var {
  languageOf
} = require("./chunk-PI3XCOTC.cjs");
var {
  MAX_FILE_BYTES,
  decode
} = require("./chunk-CYB646TF.cjs");
var {
  commandsStarted,
  isWhole
} = require("./chunk-36S54KQB.cjs");
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
function taskFor({ path, content }, settings) {
  return { path, size: content.size, settings, read: () => content };
}
function changeOf({ edit, before, after }) {
  return { before, after, hunks: edit.hunks() };
}
function limitedTo(codes, settings) {
  return { ...settings, rules: Object.fromEntries(Object.entries(settings.rules).filter(([code]) => codes.has(code))) };
}
async function analyzeMissingSides(analyzer, pairs) {
  const tasks = pairs.flatMap((pair) => {
    const { edit, settings, after } = pair;
    const { path } = edit.after ?? edit.before;
    if (edit.before && after && haveSameContent(edit.before, edit.after)) {
      pair.before = { ...after, path: edit.before.path };
    }
    return ["before", "after"].flatMap((side) => {
      const version = edit[side];
      return version && !pair[side] ? { ...taskFor(version, settings), path, pair, side } : [];
    });
  });
  await analyzer.run(tasks, ({ pair, side }, analyzed) => pair[side] = { ...analyzed, path: pair.edit[side].path });
}
async function addOldCycles(pairs, parent) {
  const entangled = pairs.filter(({ before, after }) => before && after.analysis.diagnostics.some(isCycle));
  const sides = entangled.map(({ before, settings }) => ({ ...before, settings }));
  const found = await withOldSideCycles(sides, parent);
  for (const [index, pair] of entangled.entries()) pair.before = found[index];
}
async function textOf({ path, content }) {
  const decoded = isWhole(content) ? await decode(content.bytes, languageOf(path, content.bytes)) : void 0;
  return decoded?.kind === "text" ? new SourceText(decoded.text) : void 0;
}
async function possibleOrigins({ project, checked }, edits, suspects, findings) {
  const mayBeOrigin = createMoveFilter(suspects.map(changeOf), findings);
  if (!mayBeOrigin) return [];
  const onChangedLines = findings.filter(({ reason }) => reason === "introduced" || reason === "touched");
  const wanted = [...new Map(onChangedLines.map(({ code, severity }) => [code, severity]))];
  const analysedFor = new Map(suspects.map(({ edit, settings }) => [edit, settings.rules]));
  const origins = [];
  for (const edit of edits) {
    const { before, after } = edit;
    const rules = wanted.filter(([code]) => !analysedFor.get(edit)?.[code]);
    if (!before || rules.length === 0 || after && edit.hunks().every(({ oldLines }) => oldLines === 0)) continue;
    const text = await textOf(before);
    if (!text || !mayBeOrigin(text, after ? edit.hunks() : "deleted")) continue;
    const own = await project.settings.forFile((after ?? before).path);
    const file = after && checked.get(after.path);
    const isKnownClean = file && !analysedFor.has(edit) && rules.every(([code]) => code in own.rules);
    origins.push({
      edit,
      settings: { ...own, rules: Object.fromEntries(rules) },
      after: isKnownClean ? file : void 0
    });
  }
  return origins;
}
async function blameAgainst(run, edits, parent) {
  const codes = new Set(
    [...run.checked.values()].flatMap(({ analysis }) => analysis.diagnostics.map(({ code }) => code))
  );
  const suspects = edits.flatMap((edit) => {
    const after = edit.after && run.checked.get(edit.after.path);
    return after && needsOldSide(after.analysis) ? [{ edit, settings: limitedTo(codes, after.settings), after }] : [];
  });
  await analyzeMissingSides(run.analyzer, suspects);
  await addOldCycles(suspects, parent);
  const findings = blame(suspects.map(changeOf));
  const origins = await possibleOrigins(run, edits, suspects, findings);
  await analyzeMissingSides(run.analyzer, origins);
  const pairs = [...suspects, ...origins];
  return {
    findings: origins.length === 0 ? findings : blame(pairs.map(changeOf)).slice(0, findings.length),
    oldSides: pairs.flatMap(({ before, after }) => before && before.analysis !== after?.analysis ? before : [])
  };
}
async function withSettings(project, candidates, versions) {
  const chosen = [];
  for (const path of candidates) {
    const [version, ...others] = versions.map(({ after }) => after.get(path));
    if (version && others.every(Boolean)) chosen.push({ version, settings: await project.settings.forFile(path) });
  }
  return chosen;
}
async function analyzeNewSides(analyzer, chosen) {
  const files = /* @__PURE__ */ new Map();
  const tasks = chosen.map(({ version, settings }) => ({ ...taskFor(version, settings), settings }));
  await commandsStarted();
  await analyzer.run(tasks, ({ path, settings }, analyzed) => files.set(path, { path, settings, ...analyzed }));
  return tasks.map(({ path }) => files.get(path));
}
async function checkChangedFiles(request, comparison, versions) {
  const { repository, parents, candidates, changedPaths, notices, whenEmpty } = comparison;
  const project = projectIn(repository, request);
  await project.settings.forFolder(project.cwd);
  for (const path of changedPaths) if (path.endsWith(".toml")) await project.settings.forFile(path);
  if (candidates.length === 0) return conclude(project, { files: [], findings: [], notices, excluded: 0, whenEmpty });
  const found = await withSettings(project, candidates, versions);
  const chosen = found.filter(({ settings }) => !settings.excluded);
  return withAnalyzer(request, async (analyzer) => {
    const [edits, files] = await Promise.all([
      Promise.all(parents.map((parent, index) => readEdits(comparison, parent, versions[index]))),
      analyzeNewSides(analyzer, chosen).then((analyzed) => withNewSideCycles(analyzed, comparison, versions[0]))
    ]);
    const run = { project, analyzer, checked: new Map(files.map((file) => [file.path, file])) };
    const blames = [];
    for (const [index, { base }] of parents.entries()) {
      blames.push(await blameAgainst(run, edits[index], storedSnapshot(repository, base, MAX_FILE_BYTES)));
    }
    const excluded = found.length - chosen.length;
    return conclude(project, {
      files,
      findings: combineParents(blames.map(({ findings }) => findings)),
      oldSides: blames.flatMap(({ oldSides }) => oldSides),
      notices,
      excluded,
      whenEmpty
    });
  });
}
