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
  SourceText: () => SourceText,
  countUpTo: () => countUpTo
});
module.exports = __toCommonJS(stdin_exports);
function countUpTo(values, limit) {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = low + high >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
function offsetsAfter(pattern, text) {
  const offsets = [];
  while (pattern.test(text)) offsets.push(pattern.lastIndex);
  return offsets;
}
var SourceText = class {
  #lineBreaks;
  #lineFeeds;
  #surrogatePairs;
  constructor(text) {
    this.text = text;
  }
  /** Python ends a line at LF, CRLF or a lone CR. */
  get #breaks() {
    return this.#lineBreaks ??= offsetsAfter(/\r\n?|\n/g, this.text);
  }
  get lineCount() {
    return this.#breaks.length + 1;
  }
  /** The file's first line ending, for text that a fix adds. */
  get newline() {
    return this.text.slice(this.lineEnd(1), this.lineStart(2)) || "\n";
  }
  slice(span) {
    return this.text.slice(span.start, span.end);
  }
  lineAt(offset) {
    return countUpTo(this.#breaks, offset) + 1;
  }
  /** The line as git and its hunks count it: by LF alone. */
  gitLineAt(offset) {
    return countUpTo(this.#lineFeeds ??= offsetsAfter(/\n/g, this.text), offset) + 1;
  }
  /** Past the last line, this is the end of the text. */
  lineStart(line) {
    return line <= 1 ? 0 : this.#breaks[line - 2] ?? this.text.length;
  }
  /** Where the line's text stops, before its line ending. */
  lineEnd(line) {
    const next = this.#breaks[line - 1];
    if (next === void 0) return this.text.length;
    return this.text.endsWith("\r\n", next) ? next - 2 : next - 1;
  }
  lineText(line) {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }
  positionAt(offset) {
    const line = this.lineAt(offset);
    const start = this.lineStart(line);
    const pairs = this.#surrogatePairs ??= offsetsAfter(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, this.text);
    return { line, column: offset - start - (countUpTo(pairs, offset) - countUpTo(pairs, start)) + 1 };
  }
};
