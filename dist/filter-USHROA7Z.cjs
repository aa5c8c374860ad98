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
  run: () => run
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var {
  parseArguments
} = require("./chunk-72XLRXLC.cjs");
var {
  DiffSide,
  linesOf
} = require("./chunk-RTEYXBFO.cjs");
var {
  printResult
} = require("./chunk-T52TL7QS.cjs");
var {
  printError
} = require("./chunk-ORMNZIHW.cjs");
var {
  OUTPUT_FORMATS
} = require("./chunk-BJBYX3CD.cjs");
var {
  decodeMarkedText
} = require("./chunk-MHYVRTDW.cjs");
var {
  pathWithin
} = require("./chunk-3KXJXX4S.cjs");
var {
  worktreeHunks
} = require("./chunk-66Y3YPMS.cjs");
var {
  errorCode,
  readWorkingFile
} = require("./chunk-VGUNJJ3I.cjs");
var {
  hashText,
  withoutFormatting
} = require("./chunk-H7J364WV.cjs");
var {
  MAX_FILE_BYTES,
  decode
} = require("./chunk-CYB646TF.cjs");
var {
  openRepository
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
var {
  escapeLines
} = require("./chunk-CGWB5WCW.cjs");
var { buffer } = require("node:stream/consumers");
var { realpathSync } = require("node:fs");
var { relative, resolve } = require("node:path");
function locate(path, { repository, cwd }) {
  try {
    return pathWithin(repository.root, realpathSync.native(resolve(cwd, path)));
  } catch (error) {
    if (errorCode(error) === void 0) throw error;
    return void 0;
  }
}
async function readSource(root, path) {
  const content = readWorkingFile(root, path, MAX_FILE_BYTES);
  const decoded = content && content.size <= MAX_FILE_BYTES ? await decode(content.bytes) : void 0;
  return new SourceText(decoded?.kind === "text" ? decoded.text : "");
}
function spanOf({ line, column, endLine }, source) {
  const text = source.lineText(line);
  const indent = column === void 0 ? Math.max(0, text.search(/\S/)) : [...text].slice(0, column - 1).join("").length;
  const start = source.lineStart(line) + indent;
  if (endLine > line) return { start, end: source.lineEnd(endLine) };
  const rest = text.slice(indent).trimEnd();
  return {
    start,
    end: start + (column === void 0 ? rest : /^(?:[\p{L}\p{N}_]+|.)/u.exec(rest)?.[0] ?? "").length
  };
}
function toFinding(entry, path, source, changed) {
  const { line, endLine, column = 1, code = "", level, message, details } = entry;
  const at = spanOf(entry, source);
  const [start, end] = [source.positionAt(at.start), source.positionAt(at.end)];
  const isInText = start.line === line && source.text !== "";
  return {
    ...isInText ? { ...start, endLine: end.line, endColumn: end.column } : { line, column, endLine, endColumn: column },
    at,
    path,
    code,
    name: code,
    severity: level === "error" ? "error" : "warning",
    message,
    help: details.join("\n"),
    reason: changed ? "introduced" : "existing",
    identity: { statement: hashText(withoutFormatting(source.lineText(line))), site: "", scope: "" }
  };
}
function changedLines(source, hunks) {
  if (hunks === void 0 || hunks === "added") return () => hunks === "added";
  const diff = new DiffSide(source, hunks, "new");
  return ({ line, endLine, wholeFile }) => {
    if (wholeFile) return true;
    const span = { start: source.lineStart(line), end: source.lineEnd(endLine) };
    return diff.touching(source.text ? linesOf(source, span) : { first: line, last: endLine }) !== void 0;
  };
}
async function filterFindings(reading, request) {
  const { repository, cwd, base, keepAll } = request;
  const located = /* @__PURE__ */ new Map();
  const byPath = /* @__PURE__ */ new Map();
  const strays = /* @__PURE__ */ new Set();
  for (const entry of reading.entries) {
    if (!located.has(entry.path)) located.set(entry.path, locate(entry.path, request));
    const path = located.get(entry.path);
    if (path !== void 0) (byPath.get(path) ?? byPath.set(path, []).get(path)).push(entry);
    else if (entry.level !== "note") strays.add(entry.path);
  }
  const paths = [...byPath.keys()].sort();
  const hunks = await worktreeHunks(repository, paths, base);
  const sources = /* @__PURE__ */ new Map();
  const findings = [];
  let total = 0;
  for (const path of paths) {
    const entries = byPath.get(path);
    total += entries.length;
    if (!keepAll && !hunks.has(path)) continue;
    const source = await readSource(repository.root, path);
    const isChanged = changedLines(source, hunks.get(path));
    sources.set(path, source);
    for (const entry of entries.sort((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0))) {
      if (keepAll || isChanged(entry)) findings.push(toFinding(entry, path, source, isChanged(entry)));
    }
  }
  const failures = reading.trouble.slice(0, 1).map((line) => `the tool did not finish, or is not understood: ${line}`);
  const [stray] = strays;
  if (stray !== void 0) {
    const others = strays.size > 1 ? ` and ${strays.size - 1} more` : "";
    const folder = relative(repository.root, cwd) || "the root";
    failures.push(
      `the tool names ${stray}${others}, which from ${folder} is no file of this repository. Run both in one folder`
    );
  }
  const isSilent = total === 0 && failures.length === 0;
  return {
    root: repository.root,
    findings,
    sources,
    files: paths.length,
    hidden: total - findings.length,
    blocked: findings.length > 0,
    notices: isSilent ? [...reading.remarks, "the tool reported no findings"] : reading.remarks,
    failures
  };
}
var { stripVTControlCharacters } = require("node:util");
var PLACE = String.raw`(?<path>\S.{0,4095}?)(?<cell>:cell \d+)?:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?`;
var PYRIGHT = new RegExp(String.raw`^ *${PLACE} - (?<rest>(?:error|warning|information): .*)$`, "s");
var LOCATED = new RegExp(String.raw`^${PLACE}(?::(?<endLine>\d{1,9}):\d{1,9})?(?::| |$)(?<rest>.*)$`, "s");
var RUFF_ARROW = new RegExp(String.raw`^ *--> ${PLACE}$`, "s");
var LEVEL = /^(error|warning|note|information|info|hint)(?:\[([\w-]+)\]:?|:)(?: |$)/;
var LEADING_CODE = /^(?:\[?([A-Z]+\d+)[\]:]?|([a-z][a-z\d]*(?:-[a-z\d]+)*|SyntaxError):) (?:\[\*\] )?/;
var TRAILING_CODE = / (?:\[([a-z][a-z\d-]*)\]|\((report[A-Za-z]+)\))$/;
var UNPARSED_CODES = /* @__PURE__ */ new Set(["invalid-syntax", "SyntaxError", "E999", "E902", "io-error"]);
function toEntry(place, rest, text) {
  const level = LEVEL.exec(rest);
  const leading = level ? null : LEADING_CODE.exec(rest);
  const body = rest.slice((level ?? leading)?.[0].length ?? 0);
  const trailing = leading ? null : TRAILING_CODE.exec(body);
  const code = level?.[2] ?? leading?.[1] ?? leading?.[2] ?? trailing?.[1] ?? trailing?.[2];
  const word = level?.[1] ?? "error";
  const line = place.cell ? 1 : Math.max(1, Number(place.line));
  return {
    path: place.path ?? "",
    line,
    column: place.column && !place.cell ? Math.max(1, Number(place.column)) : void 0,
    endLine: Math.max(line, Number(place.endLine ?? line)),
    wholeFile: place.cell !== void 0 || UNPARSED_CODES.has(code ?? ""),
    level: word === "error" || word === "warning" ? word : "note",
    code,
    message: body.slice(0, trailing?.index).trimEnd(),
    details: [],
    text
  };
}
function parseLocated(line) {
  const plain = LOCATED.exec(line)?.groups;
  const pyright = !plain || plain.rest?.startsWith("- ") ? PYRIGHT.exec(line)?.groups : void 0;
  const place = pyright ?? plain;
  return place && toEntry(place, (place.rest ?? "").trimStart(), line);
}
function parseRuffHeader(line, next) {
  const place = /^\S/.test(line) ? RUFF_ARROW.exec(next)?.groups : void 0;
  return place && toEntry(place, line, `${line}
${next}`);
}
function withTrailingCode(entry) {
  const last = entry.details.at(-1) ?? "";
  const match = entry.code === void 0 ? TRAILING_CODE.exec(last) : null;
  if (!match?.[2]) return entry;
  return { ...entry, code: match[2], details: entry.details.with(-1, last.slice(0, match.index)) };
}
var UNFINISHED = [
  /^Found \d+ errors? in \d+ files? \(errors prevented further checking\)$/,
  /^(?:\S.*?: )?error: INTERNAL ERROR/,
  /^\S.*?: note: \(Skipping most remaining errors/,
  /^warning: (?:Failed to |No Python files found|Encountered error|Linting panicked)/,
  /^panic: /,
  /^\S+\.(?:toml|ini|cfg):\d+(?::\d+)?: error: /
];
var SUMMARIES = [
  /^Found (\d+) errors? in \d+ files? \(checked \d+ source files?\)$/,
  /^Success: no issues found in \d+ source files?$/,
  /^(\d+) errors?, (\d+) warnings?, \d+ (?:informations?|notes?)$/,
  /^Found (\d+) errors?\.$/,
  /^Found \d+ errors? \(\d+ fixed, (\d+) remaining\)\.$/,
  /^All checks passed!$/
];
var WARNINGS = [
  /^warning: /,
  /^ {2}- '[\w.-]+' -> '[\w.-]+'$/,
  /^\S+\.(?:toml|ini|cfg): note: /,
  /^WARNING: there is a new pyright version available/,
  /^Please install the new version or set PYRIGHT_PYTHON_FORCE_VERSION/
];
var CHATTER = [
  /^\[\*\] \d+ fixable with /,
  /^No fixes available \(/,
  /^\d+ (?:hidden|unsafe) fix(?:es)? (?:can be enabled|available) with /,
  /^\S.*?: note: (?:In (?:function|class|member|module imported)\b.*|At top level:|\.\.\. from here[:,])$/,
  /^Found \d+ source files?$/,
  /^pyright \d[\d.]*$/,
  /^Completed in [\d.]+ ?sec$/,
  /^\*{13} Module \S+$/,
  /^-{20,}$/,
  /^Your code has been rated at /
];
function classify(line) {
  const matches = (pattern) => pattern.test(line);
  if (UNFINISHED.some(matches)) return { kind: "unfinished" };
  const counts = SUMMARIES.find(matches)?.exec(line)?.slice(1);
  if (counts) return { kind: "summary", count: counts.reduce((sum, count) => sum + Number(count), 0) };
  if (WARNINGS.some(matches)) return { kind: "warning" };
  return CHATTER.some(matches) ? { kind: "chatter" } : void 0;
}
var GUTTER = /^ *(?:\d+ +)?\||^ *(?:\d+ +)?[-+](?: |$)|^ *\.\.\.$|^-{20,}$|^ *(?:::: |--> )/;
var CARETS = /^ +\^[~^]*(?:\.\.\.)?$/;
var RUFF_ADVICE = /^(?: *= )?(?:(?:help|note|info): )/;
var MOST_WRAPPED_LINES = 200;
var Reader = class {
  constructor(lines) {
    this.entries = [];
    this.remarks = [];
    this.trouble = [];
    this.#next = 0;
    this.#uncounted = 0;
    this.#lines = lines;
  }
  #lines;
  #next;
  #uncounted;
  read() {
    while (this.#next < this.#lines.length) {
      const line = this.#take();
      if (line.trim() === "" || this.#readRemark(line)) continue;
      const ruff = parseRuffHeader(line, this.#peek());
      if (ruff) this.#next++;
      const entry = ruff ?? parseLocated(line + this.#takeWrapped(line));
      if (entry) this.#readEntry(entry);
      else if (!this.#isPyrightHeading(line)) this.trouble.push(line);
    }
    const fatal = this.entries.slice(this.#uncounted).find(({ code }) => code === "syntax");
    if (fatal) this.trouble.push(fatal.text);
  }
  #peek(ahead = 0) {
    return this.#lines[this.#next + ahead] ?? "";
  }
  #take() {
    return this.#lines[this.#next++] ?? "";
  }
  #readRemark(line) {
    const remark = classify(line);
    if (!remark) return false;
    if (remark.kind === "warning") this.remarks.push(line);
    if (remark.kind === "unfinished") this.trouble.push(line);
    if (remark.kind === "summary") {
      const read = this.entries.slice(this.#uncounted).filter(({ level }) => level !== "note").length;
      if (read < remark.count) this.trouble.push(line);
      this.#uncounted = this.entries.length;
    }
    return true;
  }
  #isPyrightHeading(line) {
    return this.#peek().startsWith(`  ${line.trim()}:`) && parseLocated(this.#peek()) !== void 0;
  }
  /** `mypy --pretty` wraps a message with no indentation; only the source and carets after it show where it ends. */
  #takeWrapped(line) {
    if (!/:\d+: error:/.test(line)) return "";
    let count = 0;
    while (count < MOST_WRAPPED_LINES && /^ ?\S/.test(this.#peek(count)) && !parseLocated(this.#peek(count))) count++;
    if (!this.#peek(count).startsWith("    ") || !CARETS.test(this.#peek(count + 1))) return "";
    const wrapped = this.#lines.slice(this.#next, this.#next + count);
    this.#next += count + 2;
    return wrapped.map((part) => ` ${part}`).join("");
  }
  #readEntry(entry) {
    this.#readContinuation(entry);
    const last = this.entries.at(-1);
    if (entry.level === "note" && last && explains(entry, last)) last.details.push(entry.message, ...entry.details);
    else this.entries.push(withTrailingCode(entry));
  }
  #readContinuation(entry) {
    let pictured = entry.line;
    let inFirstPicture = true;
    for (; ; this.#next++) {
      const line = this.#peek();
      if (GUTTER.test(line)) {
        pictured = Number(/^ *(\d+) /.exec(line)?.[1] ?? pictured);
        if (inFirstPicture && !entry.wholeFile && /^ +\| [ |]*\|_+\^/.test(line)) {
          entry.endLine = Math.max(entry.line, pictured);
          inFirstPicture = false;
        }
      } else if (RUFF_ADVICE.test(line)) {
        inFirstPicture = false;
        if (/^(?: *= )?(help|info): /.test(line)) entry.details.push(line.replace(RUFF_ADVICE, ""));
      } else if (/^\s+\S/.test(line) && !parseLocated(line) && !classify(line)) {
        if (!CARETS.test(line)) entry.details.push(line.replaceAll("\xA0", " ").replace(/^ {1,4}/, ""));
      } else return;
    }
  }
};
function explains(note, entry) {
  if (note.message.endsWith(" defined here")) return true;
  return note.path === entry.path && note.line === entry.line && !note.text.startsWith(" ");
}
function withoutColor(output) {
  return stripVTControlCharacters(output.replace(/\x1b\(B|\x1b\]8;[^\x07\x1b\n]*(?:\x07|\x1b\\)/g, ""));
}
function readToolOutput(output) {
  const reader = new Reader(
    withoutColor(output).split(/\r\n?|\n/).map((line) => line.trimEnd())
  );
  reader.read();
  return reader;
}
var COMMAND = {
  name: "footgun filter",
  usage: `TOOL | footgun filter [--base REF]

Reads the output of mypy, Pyright, Ruff or any tool that prints path:line[:column], and keeps the findings on the working tree's changed lines.`,
  options: {
    base: { type: "string", describe: "Compare with the merge base with this ref, in place of HEAD" },
    scope: { choices: ["lines", "files"], describe: "Keep what is on changed lines (the default), or all" },
    "allow-empty": { type: "boolean", describe: "Take no input at all for a clean run" },
    "output-format": { choices: OUTPUT_FORMATS, describe: "How to print the findings" },
    statistics: { type: "boolean", describe: "Count the findings by rule" }
  },
  epilogue: "Exit status: 0 nothing is kept, 1 something is, 2 the input cannot be trusted."
};
async function readInput(allowEmpty) {
  if (process.stdin.isTTY) throw new UserError("the filter reads a pipe", "For example: `mypy . | footgun filter`");
  const input = decodeMarkedText(await buffer(process.stdin));
  if (allowEmpty || /\S/.test(input)) return input;
  throw new UserError(
    "the tool printed nothing, so it may have crashed or be missing",
    "If it is silent when it finds nothing, run `TOOL 2>&1 | footgun filter --allow-empty`"
  );
}
async function run(args) {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const { base, scope, statistics, "allow-empty": allowEmpty = false, "output-format": format } = parsed.options;
  const input = await readInput(allowEmpty);
  const cwd = process.cwd();
  const request = { repository: await openRepository(cwd), cwd, base, keepAll: scope === "files" };
  const result = await filterFindings(readToolOutput(input), request);
  if (result.failures.length > 0) await printError(`${escapeLines(withoutColor(input).trimEnd())}
`);
  return printResult(result, { format, statistics });
}
