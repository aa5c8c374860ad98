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
  blame: () => blame,
  combineParents: () => combineParents,
  createMoveFilter: () => createMoveFilter,
  needsOldSide: () => needsOldSide,
  withNewSideCycles: () => withNewSideCycles,
  withOldSideCycles: () => withOldSideCycles
});
module.exports = __toCommonJS(stdin_exports);
var {
  DiffSide,
  linesOf,
  scopesAround
} = require("./chunk-RTEYXBFO.cjs");
var {
  isCycle,
  targetSnapshot,
  withImportCycles
} = require("./chunk-57UDLU3F.cjs");
var {
  inScope
} = require("./chunk-GX2WWJWJ.cjs");
var {
  withoutFormatting
} = require("./chunk-H7J364WV.cjs");
var {
  MAX_FILE_BYTES
} = require("./chunk-CYB646TF.cjs");
var {
  isWhole
} = require("./chunk-36S54KQB.cjs");
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
function keyOf({ path, code, at, subject: subject2 }) {
  return [path, code, at.start, at.end, subject2].join("\0");
}
function combineParents(perParent) {
  const [first = [], ...rest] = perParent;
  if (rest.length === 0) return [...first];
  const others = rest.map((findings) => new Map(findings.map((finding) => [keyOf(finding), finding])));
  return first.map((finding) => {
    const views = [finding, ...others.map((findings) => findings.get(keyOf(finding)))];
    const reasons = views.map((view) => view?.reason ?? "existing");
    if (reasons.every((reason) => inScope(reason, "new"))) {
      return views.find((view) => view?.reason === "caused") ?? finding;
    }
    const { cause: _cause, ...old } = finding;
    return { ...old, reason: reasons.every((reason) => inScope(reason, "lines")) ? "carried" : "existing" };
  });
}
function keyOf2(scope2, name) {
  return `${scope2} ${name}`;
}
var ChangedNames = class {
  #uses = /* @__PURE__ */ new Map();
  #bindings = /* @__PURE__ */ new Map();
  constructor(side) {
    const lines = side.outline;
    const bound = /* @__PURE__ */ new Set();
    for (const { name, role, scope: scope2 } of lines.flatMap(({ mentions }) => mentions)) {
      if (role === "binding") bound.add(keyOf2(scope2, name));
    }
    for (const { mentions, words } of lines) {
      for (const mention of mentions) {
        const { name, line, role, scope: scope2 } = mention;
        if (side.touching({ first: line, last: line }) === void 0) continue;
        if (role === "binding") this.#bindings.set(keyOf2(scope2, name), mention);
        else if (role === "use" || namesThings(words)) {
          const owner = scopesAround(scope2).find((around) => bound.has(keyOf2(around, name))) ?? "";
          this.#uses.set(keyOf2(owner, name), mention);
        }
      }
    }
  }
  /** The line of the last use of a name that `scope` binds. */
  lastUse(name, scope2) {
    return this.#uses.get(keyOf2(scope2, name))?.line;
  }
  /** The line of a binding that `scope` sees. */
  binding(name, scope2) {
    return scopesAround(scope2).map((around) => this.#bindings.get(keyOf2(around, name))?.line).find((line) => line !== void 0);
  }
};
function namesThings(words) {
  return words[0] === "__all__" || words[0] === "def" || words[1] === "def" || words[1] === ":";
}
var UNKNOWN = { message: "the finding is new, so an edit elsewhere caused it" };
var CIRCULAR_IMPORT = "FG502";
var MAX_HUNKS = 50;
var FILE_SUPPRESSION = /^\s*#\s*(?:(?:footgun|ruff|flake8)\s*:\s*noqa|ruff\s*:\s*file-ignore)(.*)/i;
var LOCAL_SUPPRESSION = /#\s*(?:noqa|ruff\s*:\s*(?:ignore|disable))(.*)/i;
var EXITS = ["return", "raise", "break", "continue"];
var GUARDS = ["if", "elif", "assert", "while", "except"];
function once(compute) {
  let value;
  return () => value ??= compute();
}
function silences(pattern, comment, { code, name }) {
  const rest = pattern.exec(comment)?.[1];
  if (rest === void 0) return false;
  return !/^\s*[:[]/.test(rest) || rest.split(/[^\w-]+/).some((word) => word === code || word === name);
}
var Causes = class {
  #file;
  #after;
  #removedNames = once(() => new ChangedNames(this.#file.removed));
  #addedNames = once(() => new ChangedNames(this.#file.added));
  #removedStatements = once(
    () => new Map(this.#file.removed.outline.map((logical) => [logical.line, logical]))
  );
  #fileSuppressions = once(
    () => this.#file.removed.changedLines().filter(({ text }) => FILE_SUPPRESSION.test(text))
  );
  /** The hunks that do more than reformat. */
  #realEdits = once(() => {
    const { removed, added } = this.#file;
    const code = (lines) => withoutFormatting(lines.map(({ text }) => text).join(""));
    const indents = (lines) => lines.find(({ text }) => text.trim())?.text.search(/\S/) ?? 0;
    const differs = (was, is) => code(was) !== code(is) || indents(was) !== indents(is);
    const parses = this.#after.analysis.status === "checked";
    return new Set(
      [...added.hunks.keys()].filter((index) => !parses || differs(removed.linesAt(index), added.linesAt(index)))
    );
  });
  #editsByScope = once(() => {
    const { removed, added } = this.#file;
    const edits = /* @__PURE__ */ new Map();
    for (const index of this.#realEdits()) {
      const side = added.hunks[index].first <= added.hunks[index].last ? added : removed;
      const scope2 = side.statementAt(side.hunks[index].first)?.scope ?? "";
      if (!edits.get(scope2)?.push(index)) edits.set(scope2, [index]);
    }
    return edits;
  });
  constructor(file2, after) {
    this.#file = file2;
    this.#after = after;
  }
  of(diagnostic) {
    return this.#suppression(diagnostic) ?? this.#suspect(diagnostic) ?? this.#related(diagnostic) ?? this.#relatedFunction(diagnostic) ?? this.#ownStatement(diagnostic) ?? this.#onlyEdit(diagnostic) ?? UNKNOWN;
  }
  #removal(what, line) {
    if (line === void 0) return void 0;
    const edit = { kind: "removed", line, text: this.#file.removed.text(line) };
    return { message: `${what} on the line removed at ${line}`, edit };
  }
  #statementAt({ start }) {
    return this.#file.added.statementAt(this.#after.source.gitLineAt(start));
  }
  #editsIn(span) {
    const hunks = this.#file.added.within(linesOf(this.#after.source, span), MAX_HUNKS + 1);
    return hunks.length > MAX_HUNKS ? [] : hunks.filter((index) => this.#realEdits().has(index));
  }
  #suppression(diagnostic) {
    const { source } = this.#after;
    const { removed, added } = this.#file;
    const { start, end } = diagnostic.identity.extent ?? diagnostic.at;
    const lineAbove = Math.max(0, source.lineStart(source.lineAt(start)) - 1);
    const nearby = this.#editsIn({ start: lineAbove, end }).flatMap((index) => {
      const isRewritten = added.linesAt(index).some(({ text }) => silences(LOCAL_SUPPRESSION, text, diagnostic));
      const lines = isRewritten ? [] : removed.linesAt(index);
      const { first, last } = added.hunks[index];
      const opening = source.gitLineAt(start);
      if (last < opening) return lines.slice(-1).filter(({ text }) => /^\s*#\s*ruff/.test(text));
      return first <= opening || !diagnostic.suspect ? lines : [];
    });
    const comment = this.#fileSuppressions().find(({ text }) => silences(FILE_SUPPRESSION, text, diagnostic)) ?? nearby.find(({ text }) => silences(LOCAL_SUPPRESSION, text, diagnostic));
    return this.#removal("a comment silenced this finding", comment?.number);
  }
  #suspect(diagnostic) {
    const { suspect, identity } = diagnostic;
    switch (suspect?.removed) {
      case "use": {
        const other = diagnostic.related?.[0];
        const isImport = other && /^(?:import|from)$/.test(this.#statementAt(other)?.words[0] ?? "");
        const scope2 = isImport ? this.#statementAt(other).scope : identity.scope;
        if (this.#addedNames().lastUse(suspect.name, scope2) !== void 0) return void 0;
        return this.#removal("its last use was", this.#removedNames().lastUse(suspect.name, scope2));
      }
      case "binding":
        return this.#removal(
          `\`${suspect.name}\` was defined`,
          this.#removedNames().binding(suspect.name, identity.scope)
        ) ?? this.#removal("a star import could supply the name", this.#removedNames().binding("*", ""));
      case "exit":
        return this.#lostStatement(diagnostic, suspect.within, EXITS);
      case "guard":
        return this.#related(diagnostic) ?? this.#lostStatement(diagnostic, suspect.within, GUARDS);
      default:
        return void 0;
    }
  }
  /** The one edit in `within` that took away a statement that starts with one of the keywords. */
  #lostStatement({ identity, at, subject: subject2 = "" }, within, keywords) {
    const { removed, added } = this.#file;
    const { source } = this.#after;
    const opening = source.lineText(source.lineAt(within.start));
    const isHeader = /^\s*(?:async|def|except|for|while|match)\b/.test(opening);
    const minIndent = opening.search(/\S/) + (isHeader ? 1 : 0);
    const names = new Set(`${source.slice(at)} ${subject2}`.match(/\w+/g));
    const isCandidate = (logical) => logical !== void 0 && logical.scope === identity.scope && logical.indent >= minIndent && keywords.includes(logical.words[0]) && (keywords === EXITS || logical.mentions.some(({ name }) => name !== "self" && names.has(name)));
    const losses = this.#editsIn(within).flatMap((index) => {
      const lost = removed.linesAt(index).map(({ number }) => this.#removedStatements().get(number)).filter(isCandidate);
      const last = lost.at(-1);
      const kept = added.linesAt(index).filter(({ text }) => /\w+/.exec(text)?.[0] === last?.words[0]);
      return last && lost.length > kept.length ? last : [];
    });
    return losses.length === 1 ? this.#removal(`it relied on the \`${losses[0].words[0]}\``, losses[0].line) : void 0;
  }
  #related({ related = [] }) {
    for (const place2 of related) {
      const line = this.#after.source.gitLineAt(place2.start);
      const index = this.#file.added.touching({ first: line, last: line });
      if (index === void 0 || !this.#realEdits().has(index)) continue;
      const edit = { kind: "added", line, text: this.#file.added.text(line) };
      return { message: `it depends on the edited line ${line}`, edit };
    }
    return void 0;
  }
  /** The finding depends on what another function of the file does. */
  #relatedFunction({ related = [], identity }) {
    const scope2 = related.map((place2) => this.#statementAt(place2)?.scope).find((each) => each && each !== identity.scope);
    const [index, ...others] = scope2 && this.#editsByScope().get(scope2) || [];
    if (index === void 0) return void 0;
    const owner = `it depends on \`${scope2}\`, which`;
    return others.length === 0 ? this.#wholeEdit(owner, index) : { message: `${owner} was edited` };
  }
  #ownStatement({ identity: { extent }, suspect, related }) {
    if (!extent || related?.length || suspect && "name" in suspect) return void 0;
    const { removed, added } = this.#file;
    const { first, last } = linesOf(this.#after.source, extent);
    const indent = added.text(first).search(/\S/);
    const edits = this.#editsIn(extent).filter((index) => {
      if (added.hunks[index].first <= last) return true;
      return (removed.linesAt(index).find(({ text }) => text.trim())?.text.search(/\S/) ?? 0) > indent;
    });
    return edits.length === 1 ? this.#wholeEdit("its statement", edits[0]) : void 0;
  }
  #onlyEdit({ code }) {
    if (code === CIRCULAR_IMPORT) return { message: "an edit elsewhere in the cycle makes it fail" };
    const [index] = this.#realEdits();
    return index !== void 0 && this.#realEdits().size === 1 ? this.#wholeEdit("the file", index) : void 0;
  }
  #wholeEdit(owner, index) {
    const [was, is] = [this.#file.removed, this.#file.added].map(
      (side) => side.linesAt(index).filter(({ text }) => text.trim())
    );
    const kind = is.length > 0 ? "added" : "removed";
    const lines = kind === "added" ? is : was;
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last) return void 0;
    const verb = kind === "removed" ? "lost" : was.length > 0 ? "was edited at" : "gained";
    if (first !== last) return { message: `${owner} ${verb} lines ${first.number} to ${last.number}` };
    return { message: `${owner} ${verb} line ${first.number}`, edit: { kind, line: first.number, text: first.text } };
  }
};
var COMPARED_CHARACTERS = 200;
var ALIKE = 0.6;
var DRIFT = [0, 1, -1, 2, -2, 3, -3];
function tokensOf(line) {
  const code = line.slice(0, COMPARED_CHARACTERS).replace(/\s#.*/s, "");
  return new Set(code.match(/[\p{L}\p{N}_]+|[^\s'"(),]/gu));
}
function areAlike(one, other) {
  const [ours, theirs] = [tokensOf(one), tokensOf(other)];
  const shared = [...ours].filter((token) => theirs.has(token)).length;
  return shared > 0 && 2 * shared >= ALIKE * (ours.size + theirs.size);
}
function haveAlikeLines(old, current) {
  return areAlike(old.file.removed.text(old.line), current.file.added.text(current.line));
}
function wasRewritten({ file: file2, hunk: hunk2, line, diagnostic }) {
  if (hunk2 === void 0) return false;
  const [removed, added] = [file2.removed.hunks[hunk2], file2.added.hunks[hunk2]];
  const text = file2.removed.text(line);
  return [added.first - removed.first, added.last - removed.last].flatMap((shift) => DRIFT.map((drift) => line + shift + drift)).filter((near) => added.first <= near && near <= added.last && areAlike(text, file2.added.text(near))).some((near) => (file2.added.statementAt(near)?.scope ?? "") === diagnostic.identity.scope);
}
var place = (site) => site.place;
var file = (site) => site.file.index;
var hunk = (site) => site.hunk === void 0 ? void 0 : `${site.file.index}.${site.hunk}`;
var changed = (site) => site.hunk === void 0 && !site.contested ? void 0 : "";
var subject = ({ diagnostic }) => withoutFormatting(diagnostic.subject ?? "");
var namedSubject = (site) => subject(site) || void 0;
var expression = ({ diagnostic }) => diagnostic.identity.site || void 0;
var tokens = (site) => `${site.diagnostic.identity.site} ${subject(site)}`;
var statement = (site) => `${site.diagnostic.identity.statement} ${tokens(site)}`;
var scope = ({ diagnostic }) => diagnostic.identity.scope;
var namedScope = (site) => scope(site) || void 0;
var body = ({ diagnostic }) => diagnostic.identity.body;
var bodyIfAny = (site) => site.diagnostic.identity.commonplace && body(site) || "";
var neighbours = ({ diagnostic }) => diagnostic.identity.neighbours?.join() || void 0;
var distinctive = ({ diagnostic }) => diagnostic.identity.commonplace ? void 0 : "";
var notMended = (old) => !wasRewritten(old);
var PASSES = [
  // Git may align the lines of one twin with the other's, so its word is final only where the surroundings agree.
  { same: [place, subject, scope, bodyIfAny] },
  { same: [file, statement, scope, bodyIfAny, neighbours] },
  { same: [hunk, statement, scope, bodyIfAny] },
  { same: [file, statement, scope, body] },
  { same: [file, statement, scope, bodyIfAny], from: notMended },
  { same: [changed, statement, namedScope, bodyIfAny, neighbours] },
  { same: [changed, statement, namedScope, bodyIfAny], from: notMended },
  { same: [place, subject] },
  // The subject may be the name of a definition that was renamed.
  { same: [place], accept: (old, current) => scope(old) !== scope(current) },
  // The same statement, in surroundings that changed too.
  { same: [hunk, statement, scope] },
  { same: [file, statement, scope], nextToSame: true },
  { same: [changed, statement, scope, bodyIfAny, neighbours] },
  { same: [file, statement, body] },
  { same: [changed, statement, body] },
  { same: [hunk, statement], nextToSame: true },
  { same: [changed, file, statement], nextToSame: true, from: notMended },
  { same: [changed, statement], nextToSame: true, from: notMended },
  { same: [hunk, statement, distinctive] },
  { same: [changed, file, statement, distinctive], from: notMended },
  { same: [changed, statement, distinctive], from: notMended },
  // An edited statement.
  { same: [hunk, scope, tokens], accept: haveAlikeLines },
  { same: [hunk, scope, subject], accept: haveAlikeLines },
  { same: [hunk, scope, expression], accept: haveAlikeLines },
  {
    same: [hunk, tokens],
    accept: (old, current) => statement(old) !== statement(current) && haveAlikeLines(old, current)
  },
  { same: [hunk, scope, namedSubject] },
  { same: [hunk, scope, subject, body] },
  { same: [changed, scope, tokens], nextToSame: true, accept: haveAlikeLines },
  // A finding about a name, such as an unused variable, passes to another statement when the first one goes.
  {
    same: [file, scope, namedSubject],
    accept: (old, current) => old.hunk !== void 0 && current.hunk === void 0
  }
];
var MAX_CANDIDATES = 8;
function keysOf(site, pass) {
  let key = site.diagnostic.code;
  for (const trait of pass.same) {
    const value = trait(site);
    if (value === void 0) return [];
    key += `\0${value}`;
  }
  return pass.nextToSame ? (site.diagnostic.identity.neighbours ?? []).map((hash) => `${key}\0${hash}`) : [key];
}
function run(pass, olds, currents) {
  const stacks = /* @__PURE__ */ new Map();
  for (const old of olds.toReversed()) {
    const keys = keysOf(old, pass);
    if (keys.length === 0 || pass.from?.(old) === false) continue;
    for (const key of keys) {
      const stack = stacks.get(key);
      if (stack) stack.push(old);
      else stacks.set(key, [old]);
    }
  }
  if (stacks.size === 0) return;
  for (const current of currents) {
    for (const key of keysOf(current, pass)) {
      const stack = stacks.get(key) ?? [];
      while (stack.at(-1)?.partner) stack.pop();
      const old = stack.slice(-MAX_CANDIDATES).findLast((site) => !site.partner && (pass.accept?.(site, current) ?? true));
      if (!old) continue;
      stack.splice(stack.lastIndexOf(old), 1);
      old.partner = current;
      current.partner = old;
      break;
    }
  }
}
function markContested(olds, currents) {
  const byPlace = new Map(olds.map((old) => [old.place, old]));
  for (const current of currents) {
    const old = current.place && byPlace.get(current.place);
    if (old && scope(old) !== scope(current)) old.contested = current.contested = true;
  }
}
function match(olds, currents) {
  markContested(olds, currents);
  for (const pass of PASSES) {
    olds = olds.filter((site) => !site.partner);
    currents = currents.filter((site) => !site.partner);
    if (olds.length === 0 || currents.length === 0) return;
    run(pass, olds, currents);
  }
}
function diffOf(change, index) {
  const empty = new SourceText("");
  const count = (side) => side?.source.gitLineAt(side.source.text.length) ?? 0;
  const [oldLines, newLines] = [count(change.before), count(change.after)];
  const whole = { oldStart: Math.min(oldLines, 1), oldLines, newStart: Math.min(newLines, 1), newLines };
  const hunks = change.before && change.after ? change.hunks : [whole];
  return {
    ...change,
    index,
    removed: new DiffSide(change.before?.source ?? empty, hunks, "old"),
    added: new DiffSide(change.after?.source ?? empty, hunks, "new")
  };
}
function sitesOf(file2, which) {
  const side = file2[which];
  if (!side) return [];
  const diff = which === "before" ? file2.removed : file2.added;
  return side.analysis.diagnostics.map((diagnostic) => {
    const lines = linesOf(side.source, diagnostic.at);
    const line = lines.first;
    const startsUnchanged = diff.touching({ first: line, last: line }) === void 0;
    const place2 = startsUnchanged ? `${file2.index} ${diagnostic.code} ${diff.lineIn(file2.added, line)}:${diagnostic.column}` : void 0;
    return { diagnostic, file: file2, line, hunk: diff.touching(lines), place: place2 };
  });
}
var LEADING_NAME = /^[A-Za-z_]\w*(?![\w'"])/;
function needsOldSide(after) {
  return after.diagnostics.length > 0;
}
function createMoveFilter(changes, findings) {
  const sources = new Map(changes.map(({ after }) => [after?.path, after?.source]));
  const names = /* @__PURE__ */ new Set();
  for (const { path, at, reason } of findings) {
    if (reason !== "introduced" && reason !== "touched") continue;
    const site = sources.get(path)?.slice(at) ?? "";
    names.add(LEADING_NAME.exec(site)?.[0]);
  }
  if (names.size === 0) return void 0;
  return (before, hunks) => {
    const removed = hunks === "deleted" ? [before.text] : new DiffSide(before, hunks, "old").changedLines().map(({ text }) => text);
    return removed.some((text) => names.has(void 0) || text.match(/\w+/g)?.some((name) => names.has(name)));
  };
}
var NOT_CHECKED = /* @__PURE__ */ new Set(["E999", "E902"]);
function blame(changes) {
  const files = changes.map(diffOf);
  const olds = files.flatMap((file2) => sitesOf(file2, "before"));
  const currents = files.map((file2) => sitesOf(file2, "after"));
  match(olds, currents.flat());
  const swapped = misalignedTwins(olds, currents.flat());
  return files.flatMap((file2) => {
    const { after } = file2;
    if (!after) return [];
    const causes = new Causes(file2, after);
    const reasonOf = file2.before && file2.before.analysis.status !== "checked" ? reasonsAfterUnchecked(file2) : reasonFor;
    return currents[file2.index].map((site) => {
      const reason = swapped.get(site) ?? reasonOf(site);
      const finding = { ...site.diagnostic, path: after.path, reason };
      return reason === "caused" ? { ...finding, cause: causes.of(site.diagnostic) } : finding;
    });
  });
}
function reasonFor({ diagnostic, file: file2, hunk: hunk2, partner }) {
  if (!partner) return hunk2 !== void 0 || file2.after?.analysis.status === "unreadable" ? "introduced" : "caused";
  if (hunk2 === void 0) return "existing";
  const [was, is] = [partner.diagnostic.identity, diagnostic.identity];
  const gainedImport = partner.file === file2 && (is.siblings ?? 0) > (was.siblings ?? 0);
  return was.statement === is.statement && !gainedImport ? "carried" : "touched";
}
function reasonsAfterUnchecked(file2) {
  const removed = new Set(file2.removed.changedLines().map(({ text }) => withoutFormatting(text)));
  const wasThere = new Set(
    file2.added.changedLines().flatMap(({ number, text }) => removed.has(withoutFormatting(text)) ? number : [])
  );
  return (site) => {
    if (site.hunk === void 0) return "existing";
    return NOT_CHECKED.has(site.diagnostic.code) || wasThere.has(site.line) ? "carried" : reasonFor(site);
  };
}
function misalignedTwins(olds, currents) {
  const displaced = /* @__PURE__ */ new Map();
  for (const { place: place2, partner } of olds) if (place2 && partner && partner.place !== place2) displaced.set(place2, partner);
  const reasons = /* @__PURE__ */ new Map();
  for (const site of currents) {
    const original = site.partner ? void 0 : displaced.get(site.place);
    if (original) reasons.set(site, "introduced").set(original, "existing");
  }
  return reasons;
}
function withNewSideCycles(files, { repository, target }, { before }) {
  const oldContents = /* @__PURE__ */ new Map();
  for (const { path, settings } of files) {
    const content = before.get(path)?.content;
    if (content && isWhole(content) && !inScope("carried", settings.scope)) oldContents.set(path, content.bytes);
  }
  return withImportCycles(files, targetSnapshot(repository, target, MAX_FILE_BYTES), oldContents);
}
function withOldSideCycles(sides, parent) {
  const queries = sides.map(({ analysis, ...side }) => {
    const diagnostics = analysis.diagnostics.filter((diagnostic) => !isCycle(diagnostic));
    return { ...side, analysis: { ...analysis, diagnostics } };
  });
  return withImportCycles(queries, parent);
}
