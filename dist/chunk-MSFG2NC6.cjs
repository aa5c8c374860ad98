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
  conclude: () => conclude,
  groupByPath: () => groupByPath,
  shownPath: () => shownPath
});
module.exports = __toCommonJS(stdin_exports);
var {
  inScope
} = require("./chunk-GX2WWJWJ.cjs");
var {
  reportsUncheckedFile
} = require("./chunk-NVGUTTWI.cjs");
var { join, relative } = require("node:path");
var GAPS = {
  unparsable: { code: "E999", now: "does not parse", before: "did not parse before this change either" },
  unreadable: { code: "E902", now: "cannot be read", before: "could not be read before this change either" }
};
function shownPath({ root, cwd }, path) {
  return relative(cwd, join(root, path));
}
function gapNotice(name, { analysis, settings }, findings) {
  if (analysis.status === "checked") return [];
  if (analysis.status === "lfs-pointer") return [`${name} was skipped: it is a Git LFS pointer`];
  const { code, now, before } = GAPS[analysis.status];
  const finding = findings.find((each) => each.code === code);
  if (!finding) return [`${name} was not fully checked: it ${now}, and ${code} is ignored`];
  if (inScope(finding.reason, settings.scope)) return [];
  return [
    `${name} was not fully checked: it ${inScope(finding.reason, "new") ? now : before} (line ${finding.line}: ${finding.message})`
  ];
}
function crashReports(name, { crashes }) {
  return crashes.map(
    ({ code, line, detail }) => `${name}:${line}: ${code} crashed, which is a bug in Footgun
${detail}`
  );
}
function byPath(first, second) {
  return first.path < second.path ? -1 : Number(first.path > second.path);
}
function groupByPath(findings) {
  const groups = /* @__PURE__ */ new Map();
  for (const finding of findings) {
    if (!groups.get(finding.path)?.push(finding)) groups.set(finding.path, [finding]);
  }
  return groups;
}
function emptyNotice({ excluded, whenEmpty }) {
  if (excluded === 0) return `nothing was checked: ${whenEmpty}`;
  return `nothing was checked: the settings exclude ${excluded === 1 ? "the only Python file" : `all ${excluded} Python files`}`;
}
function noRuleNotice(files) {
  const hasRule = ({ settings }) => Object.keys(settings.rules).some((code) => !reportsUncheckedFile(code));
  return files.some(hasRule) ? [] : ["nothing but syntax was checked: no other rule is selected for these files"];
}
function conclude(project, evidence) {
  const groups = groupByPath(evidence.findings);
  const files = evidence.files.toSorted(byPath).map((file) => {
    const { path, analysis, settings } = file;
    const all = groups.get(path) ?? [];
    const reported = all.filter(({ reason }) => inScope(reason, settings.scope));
    const name = shownPath(project, path);
    return {
      ...file,
      reported,
      hidden: all.length - reported.length,
      blocks: reported.some(({ severity }) => severity === "error" || settings.strict),
      notices: [...gapNotice(name, file, all), ...analysis.notices.map((notice) => `${name}: ${notice}`)],
      failures: crashReports(name, analysis)
    };
  });
  const oldFailures = (evidence.oldSides ?? []).filter(({ analysis }) => analysis.crashes.length > 0).sort(byPath).flatMap(({ path, analysis }) => crashReports(`the old version of ${shownPath(project, path)}`, analysis));
  return {
    root: project.root,
    findings: files.flatMap(({ reported }) => reported),
    sources: new Map(files.filter(({ reported }) => reported.length > 0).map(({ path, source }) => [path, source])),
    files: files.filter(({ analysis }) => analysis.status !== "lfs-pointer").length,
    hidden: files.reduce((sum, { hidden }) => sum + hidden, 0),
    blocked: files.some(({ blocks }) => blocks),
    notices: [
      ...files.length === 0 ? [emptyNotice(evidence)] : noRuleNotice(files),
      ...files.flatMap(({ notices }) => notices),
      ...evidence.notices
    ],
    failures: [...files.flatMap(({ failures }) => failures), ...oldFailures, ...evidence.failures ?? []]
  };
}
