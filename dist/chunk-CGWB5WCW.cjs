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
  escapeCharacter: () => escapeCharacter,
  escapeLines: () => escapeLines,
  escapeText: () => escapeText,
  printableJson: () => printableJson
});
module.exports = __toCommonJS(stdin_exports);
var LOG_COMMAND = /(?<=##(?:vso)?)\[/g;
var NAMED_ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
function isInvisible(character) {
  return character !== " " && character !== "\u3000" && /[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character);
}
function escapeCharacter(character) {
  if (!isInvisible(character)) return character;
  const code = character.codePointAt(0);
  const [letter, digits] = code < 256 ? ["x", 2] : code < 65536 ? ["u", 4] : ["U", 8];
  return NAMED_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}
function escapeText(text) {
  return text.replace(/[^ -~]/gu, escapeCharacter).replace(LOG_COMMAND, "\\x5b").replace(/^(\s*)::/, "$1\\x3a:");
}
function escapeLines(text) {
  return text.split(/\r?\n/).map(escapeText).join("\n");
}
function jsonEscape(character) {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function printableJson(value) {
  const json = JSON.stringify(value, void 0, 2).replace(/[^\n -~]/gu, (character) => isInvisible(character) ? jsonEscape(character) : character).replace(LOG_COMMAND, jsonEscape);
  return `${json}
`;
}
