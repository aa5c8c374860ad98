"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  OUTPUT_FORMATS: () => OUTPUT_FORMATS,
  render: () => render,
  wantsColor: () => wantsColor
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  OUTPUT_FORMATS,
  wantsColor
} = require("./chunk-BJBYX3CD.cjs");
var {
  toJsonReport
} = require("./chunk-V5LI547Z.cjs");
var {
  painter
} = require("./chunk-FHSQ4TJW.cjs");
var {
  closingLine,
  placeOf,
  whyReported
} = require("./chunk-XVONCPZR.cjs");
var {
  escapeCharacter,
  escapeText,
  printableJson
} = require("./chunk-CGWB5WCW.cjs");
function renderConcise({ findings, root }, { cwd, color }) {
  const paint = painter(color);
  return findings.map((finding) => {
    const parts = [
      `${paint("bold", placeOf(finding, root, cwd))}:`,
      paint(finding.severity, escapeText(finding.code)),
      finding.fix && paint("hint", "[*]"),
      escapeText(finding.message)
    ];
    return `${parts.filter(Boolean).join(" ")}
`;
  }).join("");
}
var TAB = "    ";
var ELLIPSIS = "...";
var ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff]/u;
var WIDE = new RegExp("[\\u1100-\\u115f\\u2329\\u232a\\u2e80-\\u303e\\u3041-\\u4dbf\\u4e00-\\ua4cf\\ua960-\\ua97f\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe10-\\ufe19\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\u{16fe0}-\\u{1b2ff}\\u{1f200}-\\u{1f2ff}\\u{20000}-\\u{3fffd}]|(?!\\p{Regional_Indicator})\\p{Emoji_Presentation}", "u");
function show(line, offset, character) {
  if (character === "	") return TAB;
  if (character === "[" && (line.endsWith("##", offset) || line.endsWith("##vso", offset))) return "\\x5b";
  if (character >= " " && character <= "~") return character;
  if (character === "\uFE0F" && new RegExp("\\p{Extended_Pictographic}$", "u").test(line.slice(Math.max(0, offset - 2), offset)))
    return "";
  return escapeCharacter(character);
}
function cellsOf(line, start, end) {
  const cells = [];
  for (let offset = start; offset < Math.min(end, line.length); ) {
    const character = String.fromCodePoint(line.codePointAt(offset));
    const shown = show(line, offset, character);
    const isPlain = shown !== character || character <= "~";
    cells.push({
      offset,
      shown,
      width: isPlain ? shown.length : ZERO_WIDTH.test(shown) ? 0 : WIDE.test(shown) ? 2 : 1
    });
    offset += character.length;
  }
  return cells;
}
function widthOf(cells) {
  return cells.reduce((sum, { width }) => sum + width, 0);
}
function fitting(cells, room) {
  return cells.filter(({ width }) => (room -= width) >= 0);
}
function excerpt(line, span, room) {
  const reach = 3 * room;
  let before = cellsOf(line, Math.max(0, span.start - reach), span.start);
  let rest = cellsOf(line, span.start, span.start + reach);
  let [opening, closing] = ["", ""];
  if (span.start > reach || widthOf(before) + widthOf(rest) > room) {
    const marked = widthOf(rest.filter(({ offset }) => offset < span.end));
    const wanted = Math.min(widthOf(rest), marked + room / 4, room * 2 / 3);
    if (span.start > reach || widthOf(before) + wanted > room) {
      opening = ELLIPSIS;
      before = fitting(before.toReversed(), room - wanted - ELLIPSIS.length).toReversed();
    }
  }
  const indent = opening.length + widthOf(before);
  if (line.length > span.start + reach || indent + widthOf(rest) > room) {
    closing = ELLIPSIS;
    rest = fitting(rest, room - indent - ELLIPSIS.length);
  }
  return {
    text: opening + [...before, ...rest].map(({ shown }) => shown).join("") + closing,
    indent,
    width: Math.max(1, widthOf(rest.filter(({ offset }) => offset < span.end)))
  };
}
var DEFAULT_COLUMNS = 130;
var MIN_ROOM = 40;
var MAX_SITE_LINES = 4;
var MAX_RELATED = 3;
function underlinesOf(source, span, style, label = "") {
  const first = source.lineAt(span.start);
  const last = label ? first : source.lineAt(Math.max(span.start, span.end - 1));
  const count = last - first + 1;
  const lines = count > MAX_SITE_LINES ? [first, first + 1, last] : Array.from({ length: count }, (_, step) => first + step);
  return lines.map((line) => {
    const offset = source.lineStart(line);
    const start = line === first ? span.start - offset : Math.max(0, source.lineText(line).search(/\S/));
    return { line, start, end: span.end - offset, style, label };
  });
}
var Frame = class {
  constructor(paint, highestLine, columns) {
    this.rows = [];
    this.#paint = paint;
    this.#digits = String(highestLine).length;
    this.#room = Math.max(MIN_ROOM, columns - this.#digits - " | ".length);
  }
  #paint;
  #digits;
  #room;
  row(sign, text = "", line = "") {
    const gutter = this.#paint("frame", `${String(line).padStart(this.#digits)}${sign}`);
    this.rows.push(text ? `${gutter} ${text}` : gutter);
  }
  snippet(source, underlines) {
    let previous;
    this.row(" |");
    for (const underline of underlines.toSorted((a, b) => a.line - b.line)) {
      const { line, style, label } = underline;
      if (previous && line === previous.line + 2) this.row(" |", this.#fit(source.lineText(line - 1)), line - 1);
      else if (previous && line > previous.line + 2) this.rows.push(this.#paint("frame", "..."));
      const { text, indent, width } = excerpt(source.lineText(line), underline, this.#room);
      if (previous?.line !== line || previous.text !== text) this.row(" |", text, line);
      const marks = label ? `${"-".repeat(width)} ${escapeText(label)}` : "^".repeat(width);
      this.row(" |", " ".repeat(indent) + this.#paint(style, marks));
      previous = { line, text };
    }
  }
  note(title, text) {
    text.split("\n").forEach((line, index) => {
      const lead = index === 0 ? this.#paint("bold", `${title}:`) : " ".repeat(title.length + 1);
      this.row(" =", `${lead} ${escapeText(line)}`);
    });
  }
  edit(kind, line, text) {
    this.row(kind === "removed" ? " -" : " +", this.#paint(kind, this.#fit(text)), line);
  }
  #fit(line) {
    return excerpt(line, { start: 0, end: 0 }, this.#room).text;
  }
};
function renderFinding(finding, result, options, paint) {
  const { severity, code, message, help, fix, cause } = finding;
  const source = result.sources.get(finding.path);
  const related = finding.related?.slice(0, MAX_RELATED) ?? [];
  const underlines = source?.text ? [
    ...underlinesOf(source, finding.at, severity),
    ...related.flatMap((place) => underlinesOf(source, place, "frame", place.label))
  ] : [];
  const highestLine = Math.max(1, cause?.edit?.line ?? 1, ...underlines.map(({ line }) => line));
  const frame = new Frame(paint, highestLine, options.columns || DEFAULT_COLUMNS);
  const title = paint(severity, code ? `${severity}[${escapeText(code)}]` : severity);
  frame.rows.push(`${title}${paint("bold", `: ${escapeText(message)}`)}`);
  frame.row("-->", placeOf(finding, result.root, options.cwd));
  if (source?.text) frame.snippet(source, underlines);
  const why = whyReported(finding);
  if (why) frame.note(cause ? "cause" : "note", why);
  const edit = cause?.edit;
  const isShown = edit?.kind === "added" && underlines.some(({ line }) => line === edit.line);
  if (edit && !isShown) frame.edit(edit.kind, edit.line, edit.text);
  if (help) frame.note("help", help);
  if (fix) frame.note("fix", `${fix.title} (\`--fix${fix.safe ? "" : " --unsafe-fixes"}\`)`);
  return `${frame.rows.join("\n")}

`;
}
function renderFindings(result, options) {
  const paint = painter(options.color);
  return result.findings.map((finding) => renderFinding(finding, result, options, paint)).join("");
}
async function render(result, options) {
  if (options.statistics) return (await Promise.resolve().then(() => __toESM(require("./statistics-3LZRONDT.cjs")))).renderStatistics(result, options);
  switch (options.format) {
    case "text": {
      const annotations = options.annotate ? await render(result, { ...options, format: "github" }) : "";
      return renderFindings(result, options) + annotations + closingLine(result, painter(options.color));
    }
    case "concise":
      return renderConcise(result, options);
    case "json":
      return printableJson(toJsonReport(result));
    case "github":
      return (await Promise.resolve().then(() => __toESM(require("./github-KRPEURRY.cjs")))).renderGithub(result.findings);
    case "gitlab":
      return (await Promise.resolve().then(() => __toESM(require("./gitlab-WFJEAOTN.cjs")))).renderGitlab(result.findings);
    case "sarif":
      return (await Promise.resolve().then(() => __toESM(require("./sarif-E5MPCQQY.cjs")))).renderSarif(result);
  }
}
