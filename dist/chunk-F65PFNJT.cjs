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
  ruleAsJson: () => ruleAsJson,
  ruleAsMarkdown: () => ruleAsMarkdown,
  ruleAsText: () => ruleAsText,
  sortedByCode: () => sortedByCode
});
module.exports = __toCommonJS(stdin_exports);
var {
  escapeCharacter
} = require("./chunk-CGWB5WCW.cjs");
var DEFAULTS = {
  error: "An error by default: it blocks the commit.",
  warning: "A warning by default: it blocks only with `--strict`.",
  off: "Off by default: an error once it is selected."
};
function visible(example) {
  return example.trimEnd().replace(/[^\n -~]/gu, escapeCharacter);
}
function sections(rule, heading, code) {
  return [
    rule.summary,
    rule.explanation.trim(),
    `${heading("Bad")}

${code(visible(rule.bad))}`,
    `${heading("Good")}

${code(visible(rule.good))}`,
    ...rule.fix ? [`${heading("Fix")} ${rule.fix.trim()}`] : [],
    DEFAULTS[rule.level]
  ];
}
function ruleAsMarkdown(rule) {
  const language = "onDockerfile" in rule ? "dockerfile" : "python";
  const fenced = (text) => `\`\`\`${language}
${text}
\`\`\``;
  return `## ${rule.code} ${rule.name}

${sections(rule, (title) => `**${title}:**`, fenced).join("\n\n")}
`;
}
function ruleAsText(rule, paint) {
  const heading = (title) => paint("bold", `${title}:`);
  const indented = (text) => text.replace(/^(?=.)/gm, "    ");
  return `${paint("bold", `${rule.code} ${rule.name}`)}

${sections(rule, heading, indented).join("\n\n")}
`;
}
function sortedByCode(rules) {
  return rules.toSorted((first, second) => first.code < second.code ? -1 : 1);
}
function ruleAsJson({ code, name, level, summary, explanation, bad, good, fix }) {
  return { code, name, level, summary, explanation, bad, good, ...fix && { fix } };
}
