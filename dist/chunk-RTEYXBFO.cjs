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
  DiffSide: () => DiffSide,
  linesOf: () => linesOf,
  scopesAround: () => scopesAround
});
module.exports = __toCommonJS(stdin_exports);
var {
  countUpTo
} = require("./chunk-X64SY6NE.cjs");
var TOKEN = /#[^\n]*|\\\r?\n|\n|([a-z]{0,2})("""|'''|"|')((?:\\[^]|[^\\])*?)\2|[\p{ID_Continue}]+|[:=!<>+\-*/%&|^@]=|\S/giu;
var NAME = new RegExp("^[\\p{ID_Start}_]\\p{ID_Continue}*$", "u");
var NAMES_IN_QUOTES = /^[\w.]+(?:\[.*\])?(?: ?\| ?[\w.]+)*$/;
function namesInString(prefix, content, line, depth) {
  if (!/[ft]/i.test(prefix)) {
    const names = NAMES_IN_QUOTES.test(content) ? content.match(/(?<![\w.])\w+/g) : [];
    return (names ?? []).map((text) => ({ text, line, depth, quoted: true }));
  }
  return content.split("\n").flatMap((part, step) => {
    const fields = part.replaceAll("{{", "").match(/\{[^{}]*/g) ?? [];
    return (fields.join().match(/(?<![\w.'"!:])\w+/g) ?? []).map((text) => ({
      text,
      line: line + step,
      depth: depth + 1
    }));
  });
}
function* tokenLines(text) {
  let [line, lineStart, depth, indent] = [1, 0, 0, 0];
  let tokens = [];
  for (const { 0: token, 1: prefix, 3: content, index } of `${text}
`.matchAll(TOKEN)) {
    if (tokens.length === 0) indent = index - lineStart;
    if (token === "\n" && depth === 0) {
      if (tokens.length > 0) yield { indent, tokens };
      [tokens, lineStart] = [[], index + 1];
    } else if (content !== void 0) {
      tokens.push({ text: '"', line, depth });
      for (const name of namesInString(prefix, content, line, depth)) tokens.push(name);
    } else if (!/^[#\\\n]/.test(token)) {
      if (")]}".includes(token)) depth = Math.max(0, depth - 1);
      tokens.push({ text: token, line, depth });
      if ("([{".includes(token)) depth++;
    }
    if (token.includes("\n")) line += token.split("\n").length - 1;
  }
}
function importedNames(tokens) {
  const names = [];
  for (let index = tokens.findIndex(({ text }) => text === "import") + 1; index < tokens.length; index++) {
    const before = tokens[index - 1]?.text ?? "";
    if (before === "as") names.pop();
    if (["import", ",", "(", "as"].includes(before)) names.push(tokens[index]);
  }
  return names.filter(({ text }) => text === "*" || NAME.test(text));
}
function mentionsIn(tokens, keyword, outer, inner) {
  if (keyword === "import" || keyword === "from") {
    return importedNames(tokens).map(({ text, line }) => ({ name: text, line, role: "binding", scope: outer }));
  }
  const targetsEnd = tokens.findLastIndex(
    ({ text, depth }) => depth === 0 && text === (keyword === "for" ? "in" : "=")
  );
  return tokens.flatMap(({ text: name, line, depth, quoted }, index) => {
    const [before = "", after = ""] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (quoted) return { name, line, role: "quoted", scope: outer };
    if (!NAME.test(name) || before === ".") return [];
    if (keyword === "def" && depth === 1 && "(,*".includes(before))
      return { name, line, role: "binding", scope: inner };
    if (after === "=" && depth > 0 && "(,".includes(before)) return [];
    const isTarget = index < targetsEnd && depth === 0 && before !== ":" && [",", "=", ":", "in"].includes(after);
    const binds = isTarget || after === ":=" || ["def", "class", "as"].includes(before);
    return { name, line, role: binds ? "binding" : "use", scope: outer };
  });
}
function outline(text) {
  const open = [];
  return Array.from(tokenLines(text), ({ indent, tokens }) => {
    while (indent <= (open.at(-1)?.indent ?? -1)) open.pop();
    const words = tokens.flatMap((token) => token.quoted ? [] : token.text);
    const [keyword = "", name = ""] = words[0] === "async" ? words.slice(1, 3) : words;
    const outer = open.at(-1)?.scope ?? "";
    const defines = keyword === "def" || keyword === "class";
    const scope = defines ? outer ? `${outer}.${name}` : name : outer;
    if (defines) open.push({ indent, scope });
    return { line: tokens[0].line, indent, scope, words, mentions: mentionsIn(tokens, keyword, outer, scope) };
  });
}
function scopesAround(scope) {
  const names = scope ? scope.split(".") : [];
  return [...names.map((_, index) => names.slice(0, names.length - index).join(".")), ""];
}
function linesOf(source, span) {
  return { first: source.gitLineAt(span.start), last: source.gitLineAt(Math.max(span.start, span.end - 1)) };
}
var DiffSide = class {
  #source;
  #lasts;
  #texts;
  #outline;
  #outlineStarts;
  constructor(source, hunks, side) {
    this.#source = source;
    this.hunks = hunks.map((hunk) => {
      const count = hunk[`${side}Lines`];
      const first = hunk[`${side}Start`] + (count === 0 ? 1 : 0);
      return { first, last: first + count - 1 };
    });
    this.#lasts = this.hunks.map(({ last }) => last);
  }
  /** How many hunks lie wholly before the line. */
  countBefore(line) {
    return countUpTo(this.#lasts, line - 1);
  }
  /** The first hunk that changes one of the lines, or stands between two of them. */
  touching({ first, last }) {
    const index = this.countBefore(first);
    return (this.hunks[index]?.first ?? Infinity) <= last ? index : void 0;
  }
  /** At most `limit` of the hunks that touch the lines, or delete what stood right after them. */
  within({ first, last }, limit) {
    const found = [];
    for (let index = this.countBefore(first); index < this.hunks.length && found.length < limit; index++) {
      const hunk = this.hunks[index];
      if (Math.min(hunk.first, hunk.last) > last) break;
      found.push(index);
    }
    return found;
  }
  /** Where an unchanged line stands on the other side. */
  lineIn(other, line) {
    const previous = this.countBefore(line) - 1;
    return previous < 0 ? line : line - this.hunks[previous].last + other.hunks[previous].last;
  }
  text(line) {
    return (this.#texts ??= this.#source.text.split(/\r?\n/))[line - 1] ?? "";
  }
  get outline() {
    return this.#outline ??= outline(this.#source.text);
  }
  /** The logical line that holds a line, or the one before it. */
  statementAt(line) {
    this.#outlineStarts ??= this.outline.map((logical) => logical.line);
    return this.outline[countUpTo(this.#outlineStarts, line) - 1];
  }
  /** The lines that one hunk has on this side. */
  linesAt(index) {
    const { first, last } = this.hunks[index];
    return Array.from({ length: last - first + 1 }, (_, step) => ({
      number: first + step,
      text: this.text(first + step)
    }));
  }
  /** All removed lines on the old side, all added ones on the new. */
  changedLines() {
    return this.hunks.flatMap((_, index) => this.linesAt(index));
  }
};
