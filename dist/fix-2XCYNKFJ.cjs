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
  runFix: () => runFix
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BJBYX3CD = require("./chunk-BJBYX3CD.cjs");
var import_chunk_FFHTTRYU = require("./chunk-FFHTTRYU.cjs");
var import_chunk_GX2WWJWJ = require("./chunk-GX2WWJWJ.cjs");
var import_chunk_MHYVRTDW = require("./chunk-MHYVRTDW.cjs");
var import_chunk_CJCWRBT4 = require("./chunk-CJCWRBT4.cjs");
var import_chunk_UUMEH2WY = require("./chunk-UUMEH2WY.cjs");
var import_chunk_MUZVJQKB = require("./chunk-MUZVJQKB.cjs");
var import_chunk_66Y3YPMS = require("./chunk-66Y3YPMS.cjs");
var import_chunk_SFPSBVV2 = require("./chunk-SFPSBVV2.cjs");
var import_chunk_NVGUTTWI = require("./chunk-NVGUTTWI.cjs");
var import_chunk_H7J364WV = require("./chunk-H7J364WV.cjs");
var import_chunk_PI3XCOTC = require("./chunk-PI3XCOTC.cjs");
var import_chunk_TUJYN4BU = require("./chunk-TUJYN4BU.cjs");
var import_chunk_I3UVOPCV = require("./chunk-I3UVOPCV.cjs");
var fs = __toESM(require("node:fs"));
var {
  diffLines
} = require("./chunk-3ZDR4CFO.cjs");
var {
  shellWord
} = require("./chunk-HWX5DBD4.cjs");
var {
  Walk
} = require("./chunk-JDXH3DFC.cjs");
var {
  ancestorsOf,
  baseNameOf,
  childOf,
  idOfPath
} = require("./chunk-FNSUK3WZ.cjs");
var {
  checkWithProgress
} = require("./chunk-DQR7JA3N.cjs");
var {
  printVerdict
} = require("./chunk-T52TL7QS.cjs");
var {
  print
} = require("./chunk-ORMNZIHW.cjs");
var {
  groupByPath,
  shownPath
} = require("./chunk-MSFG2NC6.cjs");
var {
  analyzeOne
} = require("./chunk-UK3TAQKZ.cjs");
var {
  openProject
} = require("./chunk-SHY7HNL2.cjs");
var {
  pathWithin
} = require("./chunk-3KXJXX4S.cjs");
var {
  readFromDisk
} = require("./chunk-XKHNWSK2.cjs");
var {
  errorCode
} = require("./chunk-VGUNJJ3I.cjs");
var {
  buildModel,
  loadParser
} = require("./chunk-L3C2RBW3.cjs");
var {
  MAX_FILE_BYTES,
  decode,
  encode
} = require("./chunk-CYB646TF.cjs");
var {
  decodePath,
  diskPath,
  encodePath,
  git,
  indexFile,
  pathspecsCovering,
  readBlobs,
  splitFields
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  importedName
} = require("./chunk-XBYN5NUT.cjs");
var {
  SourceText,
  countUpTo
} = require("./chunk-X64SY6NE.cjs");
var {
  counted
} = require("./chunk-XVONCPZR.cjs");
var {
  escapeText
} = require("./chunk-CGWB5WCW.cjs");
function keyOf({ start, end, text }) {
  return `${start}:${end}:${text}`;
}
function cellsOf(cells, { start, end }) {
  return start === end ? cells.subarray(Math.max(0, 2 * start - 1), 2 * end + 2) : cells.subarray(2 * start + 1, 2 * end);
}
function compatible(items, fixOf2, textLength) {
  const cells = new Uint8Array(2 * textLength + 2);
  const taken = /* @__PURE__ */ new Set();
  return items.filter((item) => {
    const edits = fixOf2(item).edits.filter((edit) => !taken.has(keyOf(edit)));
    if (edits.some((edit) => cellsOf(cells, edit).includes(1))) return false;
    for (const edit of edits) {
      taken.add(keyOf(edit));
      cellsOf(cells, edit).fill(1);
    }
    return true;
  });
}
function overlapTest(spans) {
  const ends = spans.map(({ end }) => end);
  return ({ start, end }) => (spans[countUpTo(ends, start)]?.start ?? Infinity) < end;
}
var Rewrite = class {
  constructor(text, fixes) {
    this.written = [];
    const distinct = new Map(fixes.flatMap(({ edits }) => edits).map((edit) => [keyOf(edit), edit]));
    this.#edits = [...distinct.values()].sort((left, right) => left.start - right.start || left.end - right.end);
    this.#ends = this.#edits.map(({ end }) => end);
    let result = "";
    let copied = 0;
    for (const edit of this.#edits) {
      result += text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
      this.written.push({ start: result.length - edit.text.length, end: result.length });
    }
    this.text = result + text.slice(copied);
  }
  #edits;
  #ends;
  /** The new offset of the character at `offset`, or of the text that replaced it. */
  moved(offset) {
    const before = countUpTo(this.#ends, offset);
    if ((this.#edits[before]?.start ?? Infinity) <= offset) return this.written[before].start;
    return before === 0 ? offset : offset - this.#ends[before - 1] + this.written[before - 1].end;
  }
  /** The new place of a span that no edit overlaps. Text that was inserted at its edges stays outside it. */
  movedSpan({ start, end }) {
    return { start: this.moved(start), end: this.moved(start) + end - start };
  }
};
function pair(pairs, earlier, later) {
  const paired = new Set(pairs.values());
  const waiting = /* @__PURE__ */ new Map();
  for (const [key, tracked] of earlier.toReversed()) {
    if (paired.has(tracked)) continue;
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key).push(tracked);
  }
  for (const [key, diagnostic] of later) {
    const tracked = pairs.has(diagnostic) ? void 0 : waiting.get(key)?.pop();
    if (tracked) pairs.set(diagnostic, tracked);
  }
}
function keyOf2({ code, subject }, place) {
  return `${code}\0${subject}\0${place}`;
}
function follow(before, rewrite, after, scope) {
  const pairs = /* @__PURE__ */ new Map();
  pair(
    pairs,
    before.findings.map((each) => [keyOf2(each.diagnostic, rewrite.moved(each.diagnostic.at.start)), each]),
    after.diagnostics.map((each) => [keyOf2(each, each.at.start), each])
  );
  pair(
    pairs,
    before.findings.map((each) => [keyOf2(each.diagnostic, each.diagnostic.identity.scope), each]),
    after.diagnostics.map((each) => [keyOf2(each, each.identity.scope), each])
  );
  const isWritten = overlapTest(rewrite.written);
  const isTouched = (old, now) => (scope === "lines" || scope === "changed" && old.identity.statement !== now.identity.statement) && before.source.lineText(old.line) !== after.source.lineText(now.line);
  const findings = after.diagnostics.map((diagnostic) => {
    const old = pairs.get(diagnostic);
    const reported = old ? old.reported || isTouched(old.diagnostic, diagnostic) : scope !== "lines" || isWritten(diagnostic.at);
    return { diagnostic, origin: old?.origin, reported };
  });
  const survivors = new Set(pairs.values());
  return { findings, gone: before.findings.filter((each) => !survivors.has(each)) };
}
var MAX_TRIALS = 200;
var JUDGES = { F821: "error", E999: "error" };
function mayApply(fix, { unsafeFixes }) {
  return fix !== void 0 && (fix.safe || unsafeFixes);
}
function fixOf({ diagnostic }) {
  return diagnostic.fix;
}
function addsFault(before, after) {
  const balance = /* @__PURE__ */ new Map();
  const count = (findings, step) => {
    for (const { diagnostic } of findings) {
      const key = `${diagnostic.code} ${diagnostic.subject}`;
      if (diagnostic.code in JUDGES) balance.set(key, (balance.get(key) ?? 0) + step);
    }
  };
  count(before, -1);
  count(after, 1);
  return [...balance.values()].some((added) => added > 0);
}
var Fixer = class {
  #request;
  #trials = 0;
  constructor(request) {
    this.#request = request;
  }
  async run() {
    const { text, settings, isReported } = this.#request;
    const first = await this.#analyze(text);
    if (!first)
      return { text, fixed: [], resolved: [], refused: [], withheld: /* @__PURE__ */ new Map(), settled: true, parses: false };
    const start = first.diagnostics.map((diagnostic) => ({
      diagnostic,
      origin: diagnostic,
      reported: isReported?.(diagnostic) ?? true
    }));
    let draft = { source: first.source, findings: start };
    let keepOut = this.#request.keepOut ?? [];
    let gone = [];
    for (; ; ) {
      const collides = overlapTest(keepOut);
      const offered = draft.findings.filter(
        ({ reported, diagnostic: { fix } }) => reported && mayApply(fix, settings) && !fix.edits.some(collides)
      );
      const withheld = await this.#withheld(offered);
      const wanted = offered.filter(({ diagnostic }) => !withheld.has(diagnostic));
      const trial = await this.#pass(draft, wanted);
      if (!trial) {
        const settled = this.#trials < MAX_TRIALS;
        return {
          text: draft.source.text,
          fixed: gone.map(({ diagnostic }) => diagnostic.code),
          resolved: gone.flatMap(({ origin }) => origin ?? []),
          refused: settled ? wanted.map(({ diagnostic }) => diagnostic) : [],
          withheld,
          settled,
          parses: true
        };
      }
      gone = gone.concat(
        trial.gone.filter(({ reported, diagnostic }) => reported && diagnostic.code in settings.rules)
      );
      keepOut = keepOut.map((span) => trial.rewrite.movedSpan(span));
      draft = trial;
    }
  }
  async #withheld(offered) {
    const withheld = /* @__PURE__ */ new Map();
    for (const { diagnostic } of offered) {
      const other = await this.#request.neededBy?.(diagnostic);
      if (other !== void 0) withheld.set(diagnostic, other);
    }
    return withheld;
  }
  /** Undefined if none of the fixes can be applied. */
  async #pass(draft, wanted) {
    let waiting = wanted;
    while (waiting.length > 0 && this.#trials < MAX_TRIALS) {
      const batch = new Set(compatible(waiting, fixOf, draft.source.text.length));
      const trial = await this.#applySound(draft, [...batch].map(fixOf));
      if (trial) return trial;
      waiting = waiting.filter((each) => !batch.has(each));
    }
    return void 0;
  }
  /** Applies all the fixes, or else finds by halving those that leave the file sound. */
  async #applySound(draft, fixes) {
    let accepted = [];
    let best;
    const groups = [fixes];
    for (let group = groups.pop(); group && this.#trials < MAX_TRIALS; group = groups.pop()) {
      const trial = await this.#attempt(draft, [...accepted, ...group]);
      if (trial) [accepted, best] = [[...accepted, ...group], trial];
      else if (group.length > 1) groups.push(group.slice(group.length >> 1), group.slice(0, group.length >> 1));
    }
    return best;
  }
  async #attempt(draft, fixes) {
    this.#trials++;
    const { settings, isReported } = this.#request;
    const rewrite = new Rewrite(draft.source.text, fixes);
    const after = rewrite.text === draft.source.text ? void 0 : await this.#analyze(rewrite.text);
    if (!after) return void 0;
    const { findings, gone } = follow(draft, rewrite, after, isReported ? settings.scope : "files");
    return addsFault(draft.findings, findings) ? void 0 : { source: after.source, findings, rewrite, gone };
  }
  /** Undefined unless every rule ran. */
  async #analyze(content) {
    const { path, settings } = this.#request;
    const rules = { ...JUDGES, ...settings.rules };
    const { source, analysis } = await analyzeOne({ path, content, settings: { ...settings, rules } });
    const sound = analysis.status === "checked" && analysis.crashes.length === 0;
    return sound ? { source, diagnostics: analysis.diagnostics } : void 0;
  }
};
function fixText(request) {
  return new Fixer(request).run();
}
function placeOf({ code, column, subject }, line) {
  return `${code}\0${line}\0${column}\0${subject}`;
}
function among(findings) {
  const places = new Set(findings.map((each) => placeOf(each, each.line)));
  return (diagnostic) => places.has(placeOf(diagnostic, diagnostic.line));
}
function linesOf(text) {
  return text.split(/\r\n?|\n/);
}
function spanOf(source, start, end) {
  return { start: source.lineStart(start + 1), end: source.lineStart(end + 1) };
}
function lineMapper(changes) {
  const starts = changes.map(({ oldStart }) => oldStart);
  return (line) => {
    const change = changes[countUpTo(starts, line - 1) - 1];
    if (!change) return line;
    return line <= change.oldEnd ? 0 : line - change.oldEnd + change.newEnd;
  };
}
function signature({ oldStart, oldEnd, newStart, newEnd }, lines) {
  return [oldStart, oldEnd, ...lines.slice(newStart, newEnd)].join("\n");
}
async function carryFixes(request) {
  const { checked, findings, working, ...file } = request;
  const ideal = await fixText({ ...file, text: checked.text, isReported: findings && among(findings) });
  if (working.text === checked.text) return { working: ideal, checked: ideal, collided: [], hasOtherEdits: false };
  const [oldLines, workingLines, idealLines] = [linesOf(checked.text), linesOf(working.text), linesOf(ideal.text)];
  const changes = diffLines(oldLines, workingLines);
  const idealChanges = new Set(diffLines(oldLines, idealLines).map((change) => signature(change, idealLines)));
  const edits = changes.filter((change) => !idealChanges.has(signature(change, workingLines)));
  const toWorking = lineMapper(changes);
  const carried = (finding) => placeOf(finding, toWorking(finding.line));
  const wanted = new Set((findings ?? ideal.resolved).map(carried));
  const onDisk = await fixText({
    ...file,
    text: working.text,
    isReported: (each) => wanted.has(placeOf(each, each.line)),
    keepOut: edits.map(({ newStart, newEnd }) => spanOf(working, newStart, newEnd))
  });
  const resolved = new Set(onDisk.resolved.map((each) => placeOf(each, each.line)));
  const userEdits = new Set(edits);
  const earlierFixes = changes.filter((change) => !userEdits.has(change));
  const wasFixed = overlapTest(earlierFixes.map(({ oldStart, oldEnd }) => spanOf(checked, oldStart, oldEnd)));
  const isDone = (finding) => resolved.has(carried(finding)) || (finding.fix?.edits.some(({ start, end }) => wasFixed({ start: start - 1, end: end + 1 })) ?? false);
  const alike = edits.length === 0 ? ideal : await fixText({
    ...file,
    text: checked.text,
    isReported: among(ideal.resolved.filter(isDone)),
    keepOut: edits.map(({ oldStart, oldEnd }) => spanOf(checked, oldStart, oldEnd))
  });
  const isFixed = among(alike.resolved);
  const collided = ideal.resolved.filter((finding) => !isFixed(finding));
  return { working: onDisk, checked: alike, collided, hasOtherEdits: edits.length > 0 };
}
var { posix: posix3 } = require("node:path");
var { existsSync } = require("node:fs");
var { posix } = require("node:path");
var DOTTED_NAME = /^\w+(?:[.:]\w+){1,20}$/;
function namesInString(text) {
  const parts = DOTTED_NAME.test(text) ? text.split(/[.:]/) : [];
  return parts.map((_, index) => parts.slice(0, index + 1).join("."));
}
function namesAt(node, model) {
  switch (node.kind) {
    case "Alias": {
      const name = importedName(node);
      if (!name.endsWith("*")) return [name];
      return model.references.flatMap((each) => each.variable ? [] : name.replace("*", each.node.id));
    }
    case "Attribute":
      return [model.qualifiedName(node) ?? []].flat();
    case "Str":
      return namesInString(node.value);
    case "Call": {
      const [owner, name] = node.args;
      const module2 = owner && name?.kind === "Str" && model.qualifiedName(owner);
      return module2 ? [`${module2}.${name.value}`] : [];
    }
    default:
      return [];
  }
}
function asPath(name, folder) {
  const level = name.search(/[^.]|$/);
  const path = name.slice(level).replaceAll(".", "/");
  return level === 0 ? path : `./${posix.join(folder, "../".repeat(level - 1), path)}`;
}
function mentionsIn(path, text, parser) {
  const parsed = parser.parse(text);
  if (!parsed.module) return /* @__PURE__ */ new Set();
  const { module: module2, nodes } = parsed;
  const model = buildModel({ module: module2, nodes, isStub: false, parser });
  return new Set(nodes.flatMap((node) => namesAt(node, model)).map((name) => asPath(name, posix.dirname(path))));
}
var WORD = /[\p{L}\p{N}_]+/gu;
var Borrowers = class {
  #project;
  #modules;
  #readers = /* @__PURE__ */ new Map();
  /** By a module's own name: the files that hold that word, or lie in a package of that name. */
  #byModule;
  /** `paths` are the files that may be asked about. */
  constructor(project, paths) {
    this.#project = project;
    this.#modules = new Set(paths.map((path) => baseNameOf(idOfPath(path))));
  }
  /** Takes `text` for the file's content from now on. */
  update(path, text) {
    this.#readers.set(path, Object.assign(this.#readers.get(path) ?? { path }, { text, mentions: void 0 }));
  }
  /** Another file that would break without the finding's import. */
  async of(path, { code, identity, suspect }) {
    if (code !== "F401" || identity.scope !== "" || suspect?.removed !== "use") return void 0;
    const id = idOfPath(path);
    const readers = (await (this.#byModule ??= this.#readProject())).get(baseNameOf(id)) ?? [];
    const spellings = this.#spellingsOf(childOf(id, suspect.name));
    const parser = await loadParser();
    return readers.find((reader) => {
      if (reader.path === path || !reader.text.includes(suspect.name)) return false;
      const mentions = reader.mentions ??= mentionsIn(reader.path, reader.text, parser);
      return spellings.some((spelling) => mentions.has(spelling));
    })?.path;
  }
  /** Any folder that is no package may be on Python's path. */
  #spellingsOf(target) {
    const isPackage = (folder) => existsSync(diskPath(this.#project.root, `${folder}/__init__.py`));
    const roots = ancestorsOf(target).slice(0, -1).filter((folder) => !isPackage(folder));
    return [`./${target}`, target, ...roots.map((root) => target.slice(root.length + 1))];
  }
  async #readProject() {
    const walk = new Walk(this.#project);
    await walk.add(this.#project.root);
    const byModule = new Map([...this.#modules].map((module2) => [module2, []]));
    for (const path of [...walk.files].filter((each) => each.endsWith(".py")).sort()) {
      const reader = this.#readers.get(path) ?? { path, text: await this.#read(path) };
      const words = /* @__PURE__ */ new Set([...path.split("/").slice(0, -1), ...reader.text.match(WORD) ?? []]);
      for (const word of words) if (byModule.get(word)?.push(reader)) this.#readers.set(path, reader);
    }
    return byModule;
  }
  async #read(path) {
    const content = readFromDisk(this.#project.root, path, MAX_FILE_BYTES);
    const decoded = content && await decode(content.bytes);
    return decoded?.kind === "text" ? decoded.text : "";
  }
};
var { existsSync: existsSync2, realpathSync } = require("node:fs");
var { dirname, resolve } = require("node:path");
function passesThrough(root, path) {
  if (existsSync2(path) && pathWithin(root, realpathSync.native(path)) !== void 0) return true;
  return dirname(path) !== path && passesThrough(root, dirname(path));
}
function writeBoundary({ root, cwd }, named) {
  const outside = named.map((typed) => resolve(cwd, typed)).filter((path) => existsSync2(path) && !passesThrough(root, path));
  const allowed = /* @__PURE__ */ new Set([root, ...outside.map((path) => realpathSync.native(path))]);
  const isAllowed = (path) => allowed.has(path) || dirname(path) !== path && isAllowed(dirname(path));
  return (path) => isAllowed(resolve(root, path));
}
var { randomBytes } = require("node:crypto");
var { posix: posix2, resolve: resolve2 } = require("node:path");
var TEMPORARY = /^\.footgun-(\d+)-[\da-f]+\.tmp$/;
var LEADS_OUT = "its path leads out of the working tree";
var LeftAlone = class extends Error {
};
function realPath(root, path) {
  return decodePath(fs.realpathSync.native(diskPath(root, path), "buffer"));
}
function statOwnFile(root, path) {
  let stats;
  try {
    stats = fs.lstatSync(diskPath(root, path));
  } catch (error) {
    if (errorCode(error) !== "ENOENT" && errorCode(error) !== "ENOTDIR") throw error;
    throw new LeftAlone("it is not in the working tree");
  }
  if (!stats.isFile())
    throw new LeftAlone(`it is ${stats.isSymbolicLink() ? "a symbolic link" : "not a regular file"}`);
  const real = pathWithin(realPath(root, "."), realPath(root, path));
  if (pathWithin(root, resolve2(root, path)) !== void 0 && (real === void 0 || /(?:^|\/)\.git\//i.test(real))) {
    throw new LeftAlone(LEADS_OUT);
  }
  return stats;
}
function readOwnFile(root, path) {
  if (statOwnFile(root, path).size > MAX_FILE_BYTES) throw new LeftAlone("the working file is too large");
  return fs.readFileSync(diskPath(root, path));
}
function isWritable(file, { mode }) {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (mode & 146) !== 0;
  } catch {
    return false;
  }
}
function fill(descriptor, bytes, { uid, gid, mode }) {
  try {
    fs.writeFileSync(descriptor, bytes);
    const made = fs.fstatSync(descriptor);
    if (made.uid !== uid || made.gid !== gid) fs.fchownSync(descriptor, uid, gid);
    if (made.mode !== mode) fs.fchmodSync(descriptor, mode & 4095);
    fs.fsyncSync(descriptor);
  } catch (error) {
    throw errorCode(error) === "EPERM" ? new UserError("its owner and mode cannot be kept") : error;
  } finally {
    fs.closeSync(descriptor);
  }
}
function replaceFile(root, path, before, after) {
  const file = diskPath(root, path);
  const stats = statOwnFile(root, path);
  if (!isWritable(file, stats)) throw new UserError("it is read-only");
  const name = `.footgun-${process.pid}-${randomBytes(4).toString("hex")}.tmp`;
  const temporary = diskPath(root, posix2.join(posix2.dirname(path), name));
  const descriptor = fs.openSync(temporary, "wx", 384);
  try {
    fill(descriptor, after, stats);
    const current = readOwnFile(root, path);
    if (current.equals(before)) fs.renameSync(temporary, file);
    else if (!current.equals(after)) throw new UserError("it changed while Footgun was running");
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
function isAnotherRun(pid) {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
function sweep(root, folder) {
  for (const entry of fs.readdirSync(diskPath(root, folder), { withFileTypes: true })) {
    const pid = TEMPORARY.exec(entry.name)?.[1];
    if (!pid || !entry.isFile() || isAnotherRun(Number(pid))) continue;
    fs.rmSync(diskPath(root, posix2.join(folder, entry.name)), { force: true });
  }
}
async function uninterrupted(work) {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  let received;
  const hold = (signal) => void (received = signal);
  for (const signal of signals) process.on(signal, hold);
  try {
    work();
  } finally {
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
async function openForEditing(bytes) {
  const decoded = await decode(bytes);
  if (decoded.kind !== "text") throw new LeftAlone("the working file cannot be read as text");
  return {
    bytes,
    text: decoded.text,
    async bytesFor(text) {
      if (text === decoded.text) return bytes;
      if (Buffer.compare(await encode(decoded.text, decoded), bytes) !== 0) {
        throw new LeftAlone(`writing it as ${decoded.encoding} would change other bytes too`);
      }
      const result = await encode(text, decoded);
      const reread = await decode(result);
      if (reread.kind !== "text" || reread.text !== text) throw new LeftAlone("the fix would change its encoding");
      return result;
    }
  };
}
function explain(path, error) {
  if (error instanceof LeftAlone) return { path, reason: error.message, failed: false };
  if (error instanceof RangeError) return { path, reason: "its code is nested too deeply", failed: true };
  if (error instanceof UserError) return { path, reason: error.message, failed: true };
  if (error instanceof Error && errorCode(error)) return { path, reason: error.message.split(",")[0], failed: true };
  throw error;
}
async function workOut({ result, project, compared }, path, findings, borrowers) {
  const file = await openForEditing(readOwnFile(project.root, path));
  const request = {
    path,
    settings: await project.settings.forFile(path),
    findings: compared ? findings : void 0,
    checked: result.sources.get(path),
    working: new SourceText(file.text),
    neededBy: (diagnostic) => borrowers.of(path, diagnostic)
  };
  const carried = await carryFixes(request);
  return { ...carried, path, before: file.bytes, after: await file.bytesFor(carried.working.text) };
}
async function fixableByPath({ result, project }) {
  const groups = groupByPath(result.findings);
  for (const [path, findings] of groups) {
    const settings = await project.settings.forFile(path);
    if (!findings.some(({ fix }) => mayApply(fix, settings))) groups.delete(path);
  }
  return groups;
}
async function plan(request) {
  const groups = await fixableByPath(request);
  const mayWrite = writeBoundary(request.project, request.named);
  const borrowers = new Borrowers(request.project, [...groups.keys()]);
  const planned = /* @__PURE__ */ new Map();
  const unfixed = [];
  for (let due = [...groups.keys()]; due.length > 0; ) {
    const changed = /* @__PURE__ */ new Set();
    for (const path of due) {
      const earlier = planned.get(path);
      planned.delete(path);
      try {
        if (!mayWrite(path)) throw new LeftAlone(LEADS_OUT);
        const file = await workOut(request, path, groups.get(path), borrowers);
        planned.set(path, file);
        if (file.working.text !== earlier?.working.text) changed.add(path);
        borrowers.update(path, file.working.text);
      } catch (error) {
        unfixed.push(explain(path, error));
      }
    }
    const mayBeFreed = ({ working }) => [...working.withheld.values()].some((by) => changed.has(by));
    due = [...planned.values()].filter(mayBeFreed).map(({ path }) => path);
  }
  return { fixed: [...planned.values()], unfixed };
}
async function fixFiles(request) {
  const planned = await plan(request);
  if (!request.write) return planned;
  const { root } = request.project;
  const fixed = [];
  const unfixed = [...planned.unfixed];
  const swept = /* @__PURE__ */ new Set();
  for (const file of planned.fixed) {
    const { path, before, after } = file;
    try {
      if (after !== before) {
        const folder = posix3.dirname(path);
        if (!swept.has(folder)) sweep(root, folder);
        swept.add(folder);
        await uninterrupted(() => replaceFile(root, path, before, after));
      }
      fixed.push(file);
    } catch (error) {
      unfixed.push(explain(path, error));
    }
  }
  return { fixed, unfixed };
}
var CONTEXT = 3;
function byteLines(bytes) {
  return Buffer.from(bytes).toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function quoted(path) {
  const bytes = encodePath(path).toString("latin1");
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return escaped === bytes ? bytes : `"${escaped}"`;
}
function groupByContext(changes) {
  const groups = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && change.oldStart - group.at(-1).oldEnd <= 2 * CONTEXT) group.push(change);
    else groups.push([change]);
  }
  return groups;
}
function marked(mark, lines) {
  return lines.map((line) => mark + (line.endsWith("\n") ? line : `${line}
\\ No newline at end of file
`)).join("");
}
function range(start, end) {
  return `${start === end ? start : start + 1},${end - start}`;
}
function hunk(old, now, group) {
  const [first, last] = [group[0], group.at(-1)];
  const lead = Math.min(CONTEXT, first.oldStart);
  const trail = Math.min(CONTEXT, old.length - last.oldEnd);
  let at = first.oldStart - lead;
  let text = `@@ -${range(at, last.oldEnd + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@
`;
  for (const { oldStart, oldEnd, newStart, newEnd } of group) {
    text += marked(" ", old.slice(at, oldStart));
    text += marked("-", old.slice(oldStart, oldEnd)) + marked("+", now.slice(newStart, newEnd));
    at = oldEnd;
  }
  return text + marked(" ", old.slice(at, at + trail));
}
function patchFor(path, before, after) {
  const [old, now] = [byteLines(before), byteLines(after)];
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  const stop = path.includes(" ") ? "	" : "";
  const hunks = groupByContext(diffLines(old, now)).map((group) => hunk(old, now, group));
  return Buffer.from(`diff --git ${from} ${to}
--- ${from}${stop}
+++ ${to}${stop}
${hunks.join("")}`, "latin1");
}
var { realpathSync: realpathSync3 } = require("node:fs");
var { basename, dirname: dirname2 } = require("node:path");
function stagingObstacle(repository) {
  if (repository.env.PRE_COMMIT === "1") return "the pre-commit framework needs the index to stay as it is";
  const file = indexFile(repository);
  const lasts = ["index", "index.lock"].includes(basename(file)) && realpathSync3.native(dirname2(file)) === realpathSync3.native(repository.gitDir);
  return lasts ? void 0 : "git is using a temporary index, as it does for `git commit PATH`";
}
async function readStaged(repository, paths, limit) {
  const wanted = new Set(paths);
  const entries = splitFields(await git(repository, ["ls-files", "--stage", "-z", ...pathspecsCovering(paths)])).map((entry) => ({ id: entry.split(" ")[1], path: entry.slice(entry.indexOf("	") + 1) })).filter(({ path }) => wanted.has(path));
  const ids = entries.map(({ id }) => id);
  const blobs = await readBlobs(repository, ids, { limit, required: true });
  return new Map(entries.map(({ id, path }) => [path, blobs.get(id)]));
}
async function stagePatch(repository, patch) {
  await git(repository, ["apply", "--cached", "--whitespace=nowarn", "--no-ignore-whitespace"], { input: patch });
}
async function indexPatch(file, bytes, checked) {
  try {
    const staged = bytes && await openForEditing(bytes);
    if (staged?.text === file.checked.text) return Buffer.alloc(0);
    if (staged?.text !== checked.text) throw new LeftAlone("it was staged again while Footgun was running");
    return patchFor(file.path, staged.bytes, await staged.bytesFor(file.checked.text));
  } catch (error) {
    throw error instanceof LeftAlone ? new UserError(`${file.path}: ${error.message}`) : error;
  }
}
async function stageFixes(repository, files, sources) {
  const paths = files.map(({ path }) => path);
  const staged = await readStaged(repository, paths, MAX_FILE_BYTES);
  const patches = files.map((file) => indexPatch(file, staged.get(file.path)?.bytes, sources.get(file.path)));
  const patch = Buffer.concat(await Promise.all(patches));
  if (patch.length > 0) await stagePatch(repository, patch);
}
var NAMED_FILES = 20;
function showFrom(project) {
  return (path) => shownPath(project, path);
}
function tally(codesByFile) {
  const codes = codesByFile.flat().sort();
  const counts = /* @__PURE__ */ new Map();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  const byRule = [...counts].map(([code, count]) => `${count} ${code}`).join(", ");
  return `${counted(codes.length, "finding")} in ${counted(codesByFile.length, "file")} (${byRule})`;
}
function addCommand(command, paths) {
  if (paths.length > NAMED_FILES) return `\`${command}\` on the ${paths.length} files`;
  const words = paths.map((path) => shellWord(/^[-:]/.test(path) ? `./${path}` : path));
  return `\`${command} ${words.join(" ")}\``;
}
function whatToAdd(files, show) {
  const paths = (mixed) => files.filter(({ hasOtherEdits }) => hasOtherEdits === mixed).map(({ path }) => show(path));
  const [whole, partly] = [paths(false), paths(true)];
  const commands = [
    ...whole.length > 0 ? [addCommand("git add", whole)] : [],
    ...partly.length > 0 ? [`${addCommand("git add -p", partly)} (there are other edits too)`] : []
  ];
  return `run ${commands.join(" and ")}`;
}
function skipNotices({ fixed, unfixed }, show, edits) {
  const left = unfixed.filter(({ failed }) => !failed).map(({ path, reason }) => `${show(path)}: not fixed: ${reason}`);
  const skipped = fixed.flatMap(({ path, collided, working }) => {
    const because = (reason) => ({ line, code }) => `${show(path)}:${line}: skipped the fix for ${code}: ${reason}`;
    return [
      ...collided.map(because(working.parses ? `it collides with ${edits} edits` : "the working file does not parse")),
      ...working.refused.map(because("it would break the file")),
      ...[...working.withheld].map(([finding, other]) => because(`${show(other)} takes that name from here`)(finding))
    ];
  });
  return [...left, ...skipped];
}
function fixFailures({ fixed, unfixed }, show) {
  return [
    ...unfixed.filter(({ failed }) => failed).map(({ path, reason }) => `could not fix ${show(path)}: ${reason}`),
    ...fixed.filter(({ working }) => !working.settled).map(({ path }) => `could not finish fixing ${show(path)}: run Footgun again for the rest`)
  ];
}
function validate({ diff, stage }, mode) {
  if (stage && diff) throw new UserError("--diff writes nothing, so it cannot go with --stage", "Give one of them.");
  if (stage && mode.kind !== "staged") {
    throw new UserError("--stage works only on staged changes", "Drop it, or check the index with --staged.");
  }
}
function noting(result, notices, failures = []) {
  return { ...result, notices: [...result.notices, ...notices], failures: [...result.failures, ...failures] };
}
function summary(verb, changed) {
  return changed.length === 0 ? [] : [`${verb} ${tally(changed.map(({ working }) => working.fixed))}`];
}
function printable(patch) {
  return process.stdout.isTTY ? Buffer.from(patch.toString().replace(/[^\t\n]+/g, escapeText)) : patch;
}
async function preview(result, fixed, changed) {
  const patch = Buffer.concat(changed.map(({ path, before, after }) => patchFor(path, before, after)));
  const left = result.findings.length - fixed.reduce((sum, { checked }) => sum + checked.resolved.length, 0);
  const notices = [
    ...changed.length > 0 ? summary("would fix", changed) : ["nothing to fix"],
    ...left > 0 ? [`${counted(left, "finding")} would be left: run without --diff for the list`] : []
  ];
  await print(printable(patch));
  return noting({ ...result, blocked: result.blocked || patch.length > 0 }, notices);
}
function withFixesSpent(result, files) {
  const resolvedIn = new Map(files.map(({ path, checked }) => [path, among(checked.resolved)]));
  const findings = result.findings.map(
    (each) => resolvedIn.get(each.path)?.(each) ? { ...each, fix: void 0, help: "this is already fixed in the working file" } : each
  );
  return { ...result, findings };
}
async function verdict(request, project, stage, result, fixed) {
  const { mode } = request;
  const files = fixed.filter(({ checked }) => checked.fixed.length > 0);
  if (files.length === 0) return result;
  if (mode.kind === "files" || mode.kind === "worktree") return checkWithProgress(request);
  const stillThere = withFixesSpent(result, files);
  if (mode.kind === "range") return noting(stillThere, ["the fixes are in the working tree only: commit them"]);
  const unstaged = noting(stillThere, [`the fixes are not staged: ${whatToAdd(files, showFrom(project))}`]);
  const { repository } = project;
  if (!stage || !repository) return unstaged;
  const obstacle = stagingObstacle(repository);
  if (obstacle) return noting({ ...unstaged, blocked: true }, [`skipped --stage: ${obstacle}`]);
  try {
    await stageFixes(repository, files, result.sources);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return noting(
      unstaged,
      [],
      [`could not stage the fixes: ${error.message}${error.remedy ? `. ${error.remedy}` : ""}`]
    );
  }
  return noting(await checkWithProgress(request), [`staged the fixes in ${counted(files.length, "file")}`]);
}
async function runFix(request, flags, report) {
  const { mode } = request;
  validate(flags, mode);
  const project = await openProject(request);
  const found = await checkWithProgress(request);
  const run = await fixFiles({
    result: found,
    project,
    named: request.paths ?? [],
    compared: mode.kind !== "files",
    write: !flags.diff
  });
  const changed = run.fixed.filter(({ before, after }) => after !== before);
  const show = showFrom(project);
  const skips = skipNotices(run, show, mode.kind === "staged" ? "unstaged" : "uncommitted");
  const failures = fixFailures(run, show);
  if (flags.diff) return printVerdict(await preview(noting(found, skips, failures), run.fixed, changed));
  const result = await verdict(request, project, flags.stage, found, run.fixed);
  return report({
    ...result,
    blocked: result.blocked || flags.exitNonZeroOnFix && changed.length > 0,
    notices: [...skips, ...summary("fixed", changed), ...result.notices],
    failures: [...result.failures, ...failures]
  });
}
