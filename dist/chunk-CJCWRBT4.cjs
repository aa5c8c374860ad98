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
  check: () => check
});
module.exports = __toCommonJS(stdin_exports);
var {
  readVersions
} = require("./chunk-UUMEH2WY.cjs");
var {
  fromRoot,
  isAtOrUnder,
  mayBeChecked,
  outsideEnvironments,
  withRealFolders
} = require("./chunk-MUZVJQKB.cjs");
var {
  diskTarget,
  listUncommittedPython,
  listUntracked,
  nextParents,
  resolveRange
} = require("./chunk-66Y3YPMS.cjs");
var {
  languageOf
} = require("./chunk-PI3XCOTC.cjs");
var {
  ON_DISK,
  commandsStarted,
  listChanges,
  openRepository
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var { existsSync, lstatSync, realpathSync, statSync } = require("node:fs");
var { isAbsolute, resolve } = require("node:path");
function isOnDisk(path) {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}
function limitFor(typed, cwd, root, changed) {
  const given = resolve(cwd, typed);
  const isFolder = existsSync(given) && statSync(given).isDirectory();
  const limit = fromRoot(root, isFolder ? realpathSync.native(given) : withRealFolders(given));
  if (isAtOrUnder("..", limit) || isAbsolute(limit)) {
    throw new UserError(`${typed} is outside the repository at ${root}`, "Run Footgun from inside its own repository");
  }
  if (!isOnDisk(given) && !changed.some((path) => isAtOrUnder(limit, path))) {
    throw new UserError(`${typed} does not exist, and is not part of the change`, "Check the path");
  }
  return limit;
}
function pathFilter({ cwd, paths = [] }, root, changed) {
  if (paths.length === 0) return () => true;
  const limits = new Set(paths.map((typed) => limitFor(typed, cwd, root, changed)));
  const matches = (path) => limits.has(path) || path !== "" && matches(path.slice(0, Math.max(0, path.lastIndexOf("/"))));
  return matches;
}
async function endsOf(repository, mode) {
  if (mode.kind === "staged") {
    return { bases: await nextParents(repository), target: { kind: "index" }, wording: "is staged" };
  }
  if (mode.kind === "range") {
    const { mergeBases, head } = await resolveRange(repository, mode.base, mode.head);
    const wording = `changed between ${mode.base} and ${mode.head ?? "HEAD"}`;
    return { bases: mergeBases, target: { kind: "commit", id: head }, wording };
  }
  const [target, bases] = await Promise.all([
    diskTarget(repository),
    mode.base === void 0 ? nextParents(repository) : resolveRange(repository, mode.base).then((range) => range.mergeBases)
  ]);
  return { bases, target, wording: `differs from ${mode.base ?? "HEAD"}` };
}
async function untrackedFiles(repository) {
  const paths = outsideEnvironments(repository.root, (await listUntracked(repository)).filter(mayBeChecked));
  return paths.map((path) => ({ path, before: void 0, after: ON_DISK }));
}
function leftOutNotice(uncommitted) {
  const [first] = uncommitted;
  if (first === void 0) return [];
  const files = uncommitted.length === 1 ? first : `${first} and ${uncommitted.length - 1} more`;
  return [`--base checks commits, so uncommitted changes to ${files} were left out: add --worktree to check them`];
}
async function compare(request, mode) {
  const repository = await openRepository(request.cwd);
  const { bases, target, wording } = await endsOf(repository, mode);
  const [lists, untracked, uncommitted] = await Promise.all([
    Promise.all(bases.map((base) => listChanges(repository, base, target))),
    target.kind === "disk" ? untrackedFiles(repository) : [],
    target.kind === "commit" && target.id === repository.head ? listUncommittedPython(repository) : []
  ]);
  const changedPaths = lists[0].map(({ path }) => path);
  const isAskedFor = pathFilter(request, repository.root, changedPaths);
  const parents = bases.map((base, index) => {
    return { base, changes: [...lists[index].filter(({ path }) => mayBeChecked(path)), ...untracked] };
  });
  const [first, ...others] = parents.map(
    ({ changes }) => new Set(changes.flatMap(({ path, after }) => after ? path : []))
  );
  const candidates = [...first].filter((path) => isAskedFor(path) && others.every((paths) => paths.has(path)));
  const where = request.paths?.length ? " under the given paths" : "";
  const besides = others.length > 0 ? ", but for those that the merge takes whole from one side" : "";
  const isAllFilesRun = mode.kind === "staged" && changedPaths.length === 0 && repository.env.PRE_COMMIT === "1";
  const hint = isAllFilesRun ? "; for `pre-commit run --all-files`, use the hook `footgun-all`" : "";
  return {
    repository,
    target,
    parents,
    changedPaths,
    candidates,
    notices: leftOutNotice(outsideEnvironments(repository.root, uncommitted.filter(isAskedFor))),
    whenEmpty: `no Python file${where} ${wording}${besides}${hint}`
  };
}
function concernsSettings({ overrides = {}, configFile }, { changedPaths }) {
  const given = [configFile, ...Object.values(overrides)].some((value) => value !== void 0);
  return given || changedPaths.length === 0 || changedPaths.some((path) => path.endsWith(".toml"));
}
function loadChecker() {
  return Promise.resolve().then(() => __toESM(require("./changed-files-YIA5REXD.cjs")));
}
async function check(request) {
  const { mode } = request;
  if (mode.kind === "files") return (await Promise.resolve().then(() => __toESM(require("./whole-files-FXVBTHIW.cjs")))).checkWholeFiles(request);
  const comparison = await compare(request, mode);
  const { repository, candidates, notices, whenEmpty } = comparison;
  const [versions] = await Promise.all([
    candidates.length === 0 ? [] : readVersions(comparison),
    candidates.some((path) => languageOf(path)) && commandsStarted().then(loadChecker)
  ]);
  if (!candidates.some((path) => versions[0].after.has(path)) && !concernsSettings(request, comparison)) {
    const nothing = { findings: [], sources: /* @__PURE__ */ new Map(), files: 0, hidden: 0, blocked: false, failures: [] };
    return { ...nothing, root: repository.root, notices: [`nothing was checked: ${whenEmpty}`, ...notices] };
  }
  return (await loadChecker()).checkChangedFiles(request, comparison, versions);
}
