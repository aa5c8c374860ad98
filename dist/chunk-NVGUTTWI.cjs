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
  allSelectors: () => allSelectors,
  isChosen: () => isChosen,
  reportsUncheckedFile: () => reportsUncheckedFile,
  selectorRemedy: () => selectorRemedy,
  specificity: () => specificity
});
module.exports = __toCommonJS(stdin_exports);
var {
  RULES
} = require("./chunk-XBYN5NUT.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var EXACT = Number.MAX_SAFE_INTEGER;
function reportsUncheckedFile(code) {
  return code === "E999" || code === "E902";
}
function prefixesOf(code) {
  const prefixes = code.startsWith("PL") ? ["ALL", "PL"] : ["ALL"];
  for (let length = code.search(/\d/); length < code.length; length++) prefixes.push(code.slice(0, length));
  return prefixes;
}
function specificity(selectors, { code, name, alias = name }) {
  if (selectors.length === 0) return 0;
  if ([code, name, alias].some((word) => selectors.includes(word))) return EXACT;
  return prefixesOf(code).findLastIndex((prefix) => selectors.includes(prefix)) + 1;
}
function allSelectors() {
  return [...new Set(RULES.flatMap(({ code, name, alias = name }) => [code, name, alias, ...prefixesOf(code)]))];
}
function selectorRemedy(word) {
  if (/\w[\s,]+\w/.test(word)) return "Give each rule as an item of its own.";
  const near = nearest(word, [...RULES.map(({ code }) => code), ...allSelectors()]);
  return `${near ? `Did you mean \`${near}\`? ` : ""}\`footgun rules\` lists the rules; other linters' codes do not apply.`;
}
function isChosen(rule, byDefault, choices) {
  const protectedRule = reportsUncheckedFile(rule.code);
  let chosen = byDefault;
  for (const { only, add = [], remove = [] } of choices) {
    const wanted = specificity([...only ?? [], ...add], rule);
    const unwanted = specificity(remove, rule);
    if (wanted > unwanted) chosen = true;
    else if (protectedRule ? unwanted === EXACT : unwanted > 0 || only) chosen = false;
  }
  return chosen;
}
