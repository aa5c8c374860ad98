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
  diskTarget: () => diskTarget,
  listIgnored: () => listIgnored,
  listUncommittedPython: () => listUncommittedPython,
  listUntracked: () => listUntracked,
  nextParents: () => nextParents,
  resolveRange: () => resolveRange,
  worktreeHunks: () => worktreeHunks
});
module.exports = __toCommonJS(stdin_exports);
var {
  readPatch
} = require("./chunk-SFPSBVV2.cjs");
var {
  GitError,
  git,
  linesOf,
  listChanges,
  splitFields,
  tryGit
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var { existsSync, readFileSync } = require("node:fs");
var { join } = require("node:path");
var OBJECT_ID = /^[\da-f]{40,64}$/;
var DEEPEN = "Fetch the history: `git fetch --unshallow`, `fetch-depth: 0` on GitHub Actions, `GIT_DEPTH: 0` on GitLab";
async function headOrEmptyTree(repository) {
  if (repository.head) return repository.head;
  const [emptyTree] = await Promise.all([
    git(repository, ["hash-object", "-t", "tree", "--stdin"], { input: Buffer.alloc(0) }),
    git(repository, ["symbolic-ref", "HEAD"])
  ]);
  return emptyTree.toString().trim();
}
function commitsBeingMerged({ gitDir, env }) {
  const mergeHead = join(gitDir, "MERGE_HEAD");
  if (!existsSync(mergeHead)) {
    return Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/.exec(name)?.[1] ?? []);
  }
  const merged = linesOf(readFileSync(mergeHead));
  if (merged.every((id) => OBJECT_ID.test(id))) return merged;
  throw new UserError(`${mergeHead} is damaged`, "Start the merge again, after `git merge --abort`");
}
async function nextParents(repository) {
  return [await headOrEmptyTree(repository), ...commitsBeingMerged(repository)];
}
function isShallow(repository) {
  return existsSync(join(repository.commonDir, "shallow"));
}
async function remedyForUnknown(repository, ref) {
  if (/^0+$/.test(ref)) {
    return "A pipeline gives all zeros for the first push of a branch: name the target instead, such as `origin/main`";
  }
  if (ref === "") return "Name a branch, such as `origin/main`; if it came from a variable, that variable is not set";
  if (!repository.head && ref === "HEAD") return "There is no commit yet: check the index with `footgun --staged`";
  const [base, head] = ref.split(/\.{2,3}/);
  if (head !== void 0) return `Give a range as two options: \`--base ${base || "HEAD"} --head ${head || "HEAD"}\``;
  const names = linesOf(await git(repository, ["for-each-ref", "--format=%(refname:lstrip=2)"]));
  const known = names.find((name) => name.endsWith(`/${ref}`)) ?? nearest(ref, names);
  const branch = ref.replace(/^origin\//, "");
  const fetch = /^\w[\w./-]*$/.test(branch) && !OBJECT_ID.test(branch) ? `origin ${branch}:refs/remotes/origin/${branch}` : "origin";
  const otherwise = isShallow(repository) ? DEEPEN : `Check the name, or fetch it: \`git fetch ${fetch}\``;
  return known === void 0 ? otherwise : `Did you mean \`${known}\`? ${otherwise}`;
}
function commitQuery(ref) {
  return `${ref.replace(/[\r\n\0]/g, "?")}${ref.startsWith(":/") ? "" : "^{commit}"}
`;
}
async function resolveCommits(repository, refs) {
  const input = Buffer.from(refs.map(commitQuery).join(""));
  const result = await tryGit(repository, ["cat-file", "--batch-check=%(objectname)"], { input });
  if (result.status !== 0 || /corrupt|unable to unpack/.test(result.stderr)) throw new GitError("cat-file", result);
  const ids = linesOf(result.stdout);
  const unknown = refs.find((_ref, index) => !OBJECT_ID.test(ids[index] ?? ""));
  if (unknown === void 0) return ids;
  throw new UserError(`git knows no commit \`${unknown}\``, await remedyForUnknown(repository, unknown));
}
async function resolveRange(repository, base, head = "HEAD") {
  const ids = await resolveCommits(repository, [base, head]);
  const result = await tryGit(repository, ["merge-base", "--all", ...ids]);
  if (result.status === 0) return { mergeBases: linesOf(result.stdout), head: ids[1] };
  if (result.status !== 1 || /^(?:error|fatal):/m.test(result.stderr)) throw new GitError("merge-base", result);
  const cause = `\`${base}\` and \`${head}\` have no merge base`;
  if (isShallow(repository)) throw new UserError(`${cause} in this shallow clone`, DEEPEN);
  throw new UserError(`${cause}: their histories are unrelated`, "Name the branch that this one was started from");
}
async function diskTarget(repository) {
  const result = await tryGit(repository, ["config", "--null", "--name-only", "--get-regexp", "^filter\\."]);
  if (result.status !== 0 && result.status !== 1) throw new GitError("config", result);
  const filters = new Set(splitFields(result.stdout).map((key) => key.slice(0, key.lastIndexOf("."))));
  const config = [...filters].flatMap((filter) => [
    `${filter}.clean=`,
    `${filter}.process=`,
    `${filter}.required=false`
  ]);
  return { kind: "disk", config: [...config, "core.safecrlf=false"] };
}
async function listUntracked(repository) {
  const paths = splitFields(await git(repository, ["ls-files", "-z", "--others", "--exclude-standard"]));
  return paths.filter((path) => !path.endsWith("/"));
}
async function listIgnored(place) {
  return splitFields(
    await git(place, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"])
  );
}
async function listUncommittedPython(repository) {
  const config = [...(await diskTarget(repository)).config, "diff.orderFile=/dev/null"];
  const options = ["--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignore-submodules=all"];
  const output = await git(repository, ["status", ...options, "--", ":(icase)*.py", ":(icase)*.py[iw]"], { config });
  return splitFields(output).map((entry) => entry.slice("XY ".length));
}
async function worktreeHunks(repository, paths, base) {
  const [commit, target, untracked] = await Promise.all([
    base === void 0 ? headOrEmptyTree(repository) : resolveRange(repository, base).then((range) => range.mergeBases[0]),
    diskTarget(repository),
    listUntracked(repository)
  ]);
  const wanted = new Set(paths);
  const changes = (await listChanges(repository, commit, target)).filter(
    ({ path, after }) => wanted.has(path) || !after
  );
  const patch = await readPatch(repository, { base: commit, target, paths: changes.map(({ path }) => path) });
  const hunks = /* @__PURE__ */ new Map();
  for (const { path, before, after } of changes) {
    const edits = patch.get(path)?.hunks() ?? (before ? [] : "added");
    if (after && edits.length > 0) hunks.set(path, edits);
  }
  for (const path of untracked) {
    if (wanted.has(path)) hunks.set(path, "added");
  }
  return hunks;
}
