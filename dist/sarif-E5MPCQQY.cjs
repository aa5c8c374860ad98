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
  renderSarif: () => renderSarif
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_X64SY6NE = require("./chunk-X64SY6NE.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  findRule
} = require("./chunk-XBYN5NUT.cjs");
var {
  paragraphsOf
} = require("./chunk-XVONCPZR.cjs");
var {
  fingerprintsOf
} = require("./chunk-FPRYHSTR.cjs");
var {
  escapeText,
  printableJson
} = require("./chunk-CGWB5WCW.cjs");
var {
  package_default
} = require("./chunk-EGRHNOG6.cjs");
var SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
var MAX_DESCRIPTION = 1024;
function ruleIdOf({ code }) {
  return code || "unknown";
}
function describeRule(finding) {
  const id = ruleIdOf(finding);
  const rule = findRule(id);
  if (rule?.code !== id) {
    const description = { text: `${escapeText(id)}, reported by another tool` };
    return { id, shortDescription: description, fullDescription: description, help: description };
  }
  const opening = rule.explanation.trim().split("\n\n")[0].replaceAll("\n", " ");
  const example = (title, code) => `${title}:

\`\`\`python
${code.trim()}
\`\`\``;
  return {
    id,
    name: rule.name,
    shortDescription: { text: rule.summary },
    fullDescription: { text: opening.length > MAX_DESCRIPTION ? rule.summary : opening },
    help: {
      text: rule.explanation,
      markdown: [rule.explanation.trim(), example("Bad", rule.bad), example("Good", rule.good)].join("\n\n")
    },
    defaultConfiguration: { level: rule.level === "warning" ? "warning" : "error" }
  };
}
function physicalLocation(path, { line, column, endLine, endColumn }) {
  const uri = Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column, endLine, endColumn } };
}
function relatedLocations({ path, related = [] }, source) {
  return related.map(({ start, end, label }, id) => {
    const { line: endLine, column: endColumn } = source.positionAt(end);
    const location = { ...source.positionAt(start), endLine, endColumn };
    return { id, message: { text: escapeText(label) }, physicalLocation: physicalLocation(path, location) };
  });
}
function renderSarif({ findings, sources, failures }) {
  const byRule = new Map(findings.map((finding) => [ruleIdOf(finding), finding]));
  const ruleIds = [...byRule.keys()];
  const fingerprints = fingerprintsOf(findings);
  const results = findings.map((finding, index) => {
    const source = sources.get(finding.path);
    return {
      ruleId: ruleIdOf(finding),
      ruleIndex: ruleIds.indexOf(ruleIdOf(finding)),
      level: finding.severity,
      // In a SARIF message, `[text](target)` is a link.
      message: {
        text: paragraphsOf(finding).join("\n").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]")
      },
      locations: [{ physicalLocation: physicalLocation(finding.path, finding) }],
      ...source && finding.related?.length && { relatedLocations: relatedLocations(finding, source) },
      partialFingerprints: { "footgun/v1": fingerprints[index] },
      properties: { reason: finding.reason }
    };
  });
  const run = {
    tool: { driver: { name: "Footgun", version: package_default.version, rules: [...byRule.values()].map(describeRule) } },
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: failures.map((text) => ({ level: "error", message: { text } }))
      }
    ],
    columnKind: "unicodeCodePoints",
    results
  };
  return printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
