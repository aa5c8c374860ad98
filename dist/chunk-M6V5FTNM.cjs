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
  findFolders: () => findFolders,
  install: () => install,
  uninstall: () => uninstall
});
module.exports = __toCommonJS(stdin_exports);
var {
  shellWord
} = require("./chunk-HWX5DBD4.cjs");
var {
  pathWithin
} = require("./chunk-3KXJXX4S.cjs");
var {
  withRealFolders
} = require("./chunk-MUZVJQKB.cjs");
var {
  hooksFolder,
  openRepository
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var { existsSync: existsSync3, realpathSync, rmSync: rmSync2, statSync: statSync2 } = require("node:fs");
var { basename, dirname: dirname2, join: join3, relative } = require("node:path");
var { randomUUID } = require("node:crypto");
var {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} = require("node:fs");
var { dirname, join } = require("node:path");
var PATHS_FILE = "footgun-paths";
var SET_ASIDE = "before-footgun-pre-commit";
var FORMAT = 1;
var BLOCK = /^# >>> footgun hook, format (\d+), (\w+) >>>\r?\n[^]*?^# <<< footgun hook <<<(?:\r?\n|$)/m;
var USER = "# Used by: ";
function pathsText(node, script) {
  return `# Read by the pre-commit hook of \`footgun install\`, format ${FORMAT}.
footgun_node=${shellWord(node)}
footgun_script=${shellWord(script)}
`;
}
function userName(gitFolder) {
  return encodeURI(gitFolder);
}
var runner = (husky) => husky ? "sh -e " : "";
var runSetAside = (husky) => `if [ ${husky ? "-f" : "-x"} "$(dirname "$0")/${SET_ASIDE}" ]; then (
  hooks=$(CDPATH='' cd "$(dirname "$0")" && pwd -P) && mirror=$(mktemp -d "$hooks.XXXXXX") || exit
  restore() {
    for file in "$mirror"/* "$mirror"/.[!.]*; do
      case \${file##*/} in .gitignore) continue ;; esac
      [ -L "$file" ] || [ ! -e "$file" ] || [ -e "$hooks/\${file##*/}" ] || mv "$file" "$hooks/"
    done
    rm -rf "$mirror"
  }
  trap restore EXIT
  trap 'exit 130' HUP INT TERM
  echo '*' >"$mirror/.gitignore"
  for file in "$hooks"/* "$hooks"/.[!.]*; do
    case \${file##*/} in
      pre-commit | .gitignore) ;;
      ${SET_ASIDE}) ln -s "$file" "$mirror/pre-commit" ;;
      *) [ ! -e "$file" ] || ln -s "$file" "$mirror/" ;;
    esac
  done
  ${runner(husky)}"$mirror/pre-commit" "$@"
) || exit; fi
`;
function blockText({ origin, husky, users }) {
  const optIn = users.length > 0 ? '  [ -f "$footgun_paths" ] || exit 0 # This repository did not ask for Footgun.\n' : "";
  return `# >>> footgun hook, format ${FORMAT}, ${origin} >>>
# Runs the rest of this file, then Footgun. \`footgun uninstall\` removes it.
${users.map((user) => `${USER}${user}
`).join("")}if [ "\${FOOTGUN_HOOK:-}" != "$PWD:$0" ]; then
  FOOTGUN_HOOK="$PWD:$0" ${runner(husky)}"$0" "$@" || exit
  footgun_node='' footgun_script='' footgun_paths="$(git rev-parse --git-common-dir)/${PATHS_FILE}"
${optIn}  [ ! -f "$footgun_paths" ] || . "$footgun_paths"
  [ -x "$footgun_node" ] || footgun_node=node
  [ ! -f "$footgun_script" ] || exec "$footgun_node" "$footgun_script" --staged
  [ ! -x node_modules/.bin/footgun ] || exec node_modules/.bin/footgun --staged
  ! command -v footgun >/dev/null 2>&1 || exec footgun --staged
  echo 'footgun: not found, so the commit was not checked. Install Footgun, then run: footgun install' >&2
  exit 2
fi
${origin === "wrapped" ? runSetAside(husky) : ""}# <<< footgun hook <<<
`;
}
function findBlock(script) {
  const match = BLOCK.exec(script);
  if (!match) return /^# (>>>|<<<) footgun hook/m.test(script) ? "unknown" : void 0;
  const [text, format, origin] = match;
  if (Number(format) !== FORMAT) return "unknown";
  if (origin !== "created" && origin !== "inserted" && origin !== "wrapped") return "unknown";
  const users = text.split(/\r?\n/).flatMap((line) => line.startsWith(USER) ? [line.slice(USER.length)] : []);
  return { origin, users, before: script.slice(0, match.index), after: script.slice(match.index + text.length) };
}
function isShellScript(script) {
  if (script.includes("\0") || /\bexec\b.*\$\{?0/.test(script.slice(0, 4096))) return false;
  return !script.startsWith("#!") || /^#!.*[/ ](?:ba|da|k|z|a)?sh(?:[ \t].*)?\r?\n/.test(script);
}
function insertionPoint(script) {
  return /^(?:#!.*\r?\n)?(?:\s*\. .*_\/husky\.sh"?\r?\n)?/.exec(script)?.[0].length ?? 0;
}
var SHEBANG = "#!/bin/sh\n";
var EXECUTABLE = 493;
function isPresent(path) {
  return lstatSync(path, { throwIfNoEntry: false }) !== void 0;
}
function readScript(path) {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, "latin1") : "";
}
function replaceFile(path, content, mode, makeRoom) {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.footgun-${randomUUID()}`);
  try {
    writeFileSync(temporary, content, { flag: "wx" });
    chmodSync(temporary, mode);
    makeRoom?.();
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
var HookFile = class {
  #script;
  #mode;
  #isRegular;
  constructor(path) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    this.path = path;
    this.setAside = join(dirname(path), SET_ASIDE);
    this.#isRegular = stats?.isFile() ?? false;
    this.#mode = (stats?.mode ?? EXECUTABLE) & 4095;
    this.#script = this.#isRegular ? readScript(path) : "";
    const block = findBlock(this.#script);
    if (block === "unknown") {
      throw new UserError(
        `${path} holds a Footgun hook that was edited, or written by a later release`,
        "Use that release, or delete the lines from `>>> footgun hook` to `<<< footgun hook` yourself"
      );
    }
    this.block = block;
  }
  /** Adds the block, or brings it up to date. */
  add(options) {
    const origin = this.block?.origin ?? this.#origin(options.husky);
    const block = blockText({ ...options, origin });
    if (this.block) {
      const mode = options.husky || this.#mode & 64 ? this.#mode : this.#mode | 73;
      this.#write(this.block.before + block + this.block.after, mode);
    } else if (origin === "inserted") {
      const at = insertionPoint(this.#script);
      this.#write(this.#script.slice(0, at) + block + this.#script.slice(at), this.#mode);
    } else if (origin === "created") {
      this.#write(SHEBANG + block, EXECUTABLE);
    } else {
      if (isPresent(this.setAside)) {
        throw new UserError(
          `${this.setAside} is left from an earlier install, and ${this.path} has been replaced since`,
          "Remove the one that you no longer want, then run `footgun install` again"
        );
      }
      this.#write(SHEBANG + block, EXECUTABLE, () => renameSync(this.path, this.setAside));
    }
    return origin;
  }
  /** Takes the block out and restores what was there, keeping any lines that were added since. */
  remove() {
    if (!this.block) return;
    const { origin, before, after } = this.block;
    const rest = before + after;
    const holdsMore = rest.trim() !== SHEBANG.trim();
    if (origin === "wrapped" && isPresent(this.setAside)) {
      if (holdsMore) {
        throw new UserError(
          `${this.path} has lines of yours, which restoring ${this.setAside} would overwrite`,
          "Move those lines elsewhere, then run `footgun uninstall` again"
        );
      }
      renameSync(this.setAside, this.path);
    } else if (origin === "inserted" || holdsMore) this.#write(rest, this.#mode);
    else rmSync(this.path);
  }
  #origin(husky) {
    if (!isPresent(this.path)) return "created";
    if (!this.#isRegular) return "wrapped";
    const runs = process.platform === "win32" || (this.#mode & 64) !== 0;
    return husky || runs && isShellScript(this.#script) ? "inserted" : "wrapped";
  }
  #write(script, mode, makeRoom) {
    if (script === this.#script && mode === this.#mode) return;
    replaceFile(this.path, Buffer.from(script, "latin1"), mode, makeRoom);
  }
};
var { existsSync: existsSync2 } = require("node:fs");
var { join: join2 } = require("node:path");
var MANAGERS = [
  {
    name: "pre-commit",
    settingsFiles: [".pre-commit-config.yaml", ".pre-commit-config.yml", "prek.toml"],
    signature: /^# File generated by (pre-commit|prek)\b/m,
    listsFootgun: /^[^#\n]*\bid *[:=] *["']?footgun(?![\w-])/m,
    where: "under `repos:`, with the git URL and a commit or tag of Footgun filled in",
    lines: `  - repo: <footgun-git-url>
    rev: <footgun-commit>
    hooks:
      - id: footgun
`
  },
  {
    name: "lefthook",
    settingsFiles: ["lefthook.yml", "lefthook.yaml", ".lefthook.yml", ".lefthook.yaml"],
    signature: /^call_lefthook run /m,
    listsFootgun: /^[^#\n]*\brun:.*\bfootgun\b/m,
    where: "with Footgun installed in the project",
    lines: `pre-commit:
  commands:
    footgun:
      run: node_modules/.bin/footgun --staged
`
  }
];
function managerAdvice(root, hook, isDefaultFolder) {
  const script = readScript(hook);
  const settingsOf = (manager2) => manager2.settingsFiles.find((name) => existsSync2(join2(root, name)));
  const active = MANAGERS.find(({ signature }) => signature.test(script));
  const manager = active ?? (isDefaultFolder ? MANAGERS.find(settingsOf) : void 0);
  if (!manager) return void 0;
  const file = settingsOf(manager) ?? manager.settingsFiles[0];
  const activate = active ? "" : ` Its hook is not set up in this clone: run \`${manager.name} install\`.`;
  if (manager.listsFootgun.test(readScript(join2(root, file)))) {
    return { message: `${file} lists Footgun already.${activate}` };
  }
  return {
    message: `This repository uses ${manager.name}, so nothing was changed.${activate}
Add this to ${file}, ${manager.where}:`,
    lines: manager.lines
  };
}
async function findFolders(cwd) {
  const repository = await openRepository(cwd);
  return { root: repository.root, common: repository.commonDir, hooks: await hooksFolder(repository) };
}
function locate({ root, common, hooks }) {
  const husky = basename(hooks) === "_" && (basename(dirname2(hooks)) === ".husky" || existsSync3(join3(hooks, "h")));
  const folder = husky ? dirname2(hooks) : hooks;
  const hook = join3(folder, "pre-commit");
  const real = withRealFolders(hook);
  const within = (outer) => pathWithin(realpathSync(outer), real) !== void 0;
  const place = within(common) ? "git-folder" : within(root) ? "worktree" : "shared";
  if (place === "shared" && pathWithin(root, folder) !== void 0 && pathWithin(common, folder) === void 0) {
    throw new UserError(
      `${folder} leads out of the repository through a symbolic link`,
      "If you trust where it leads, set `core.hooksPath` to that folder itself"
    );
  }
  return { hook, husky, place };
}
function shown(path, { root }) {
  return pathWithin(root, path) === void 0 ? path : relative(process.cwd(), path);
}
function install(folders, script) {
  const { root, common, hooks } = folders;
  if (existsSync3(hooks) && !statSync2(hooks).isDirectory()) {
    throw new UserError(
      `git runs no hooks here, because ${hooks} is not a folder`,
      "See where that is set with `git config --show-origin core.hooksPath`"
    );
  }
  const { hook, husky, place } = locate(folders);
  const file = new HookFile(hook);
  const advice = file.block ? void 0 : managerAdvice(root, hook, hooks === join3(common, "hooks"));
  if (advice) return advice;
  const users = place === "shared" ? [.../* @__PURE__ */ new Set([...file.block?.users ?? [], userName(common)])] : [];
  const origin = file.add({ husky, users });
  replaceFile(join3(common, PATHS_FILE), Buffer.from(pathsText(process.execPath, script)), 420);
  const lines = [`Footgun is ${file.block ? "already" : "now"} installed in ${shown(hook, folders)}.`];
  if (!file.block) {
    if (origin === "inserted") lines.push("The commands that were there run first, as before.");
    if (origin === "wrapped")
      lines.push(`The hook that was there is now ${shown(file.setAside, folders)}, and works as before.`);
    if (place === "worktree")
      lines.push("It holds no path of this machine: commit it, and other worktrees and clones get it too.");
  }
  if (place === "shared")
    lines.push("Other repositories may share that folder: Footgun runs only in those where you install it.");
  if (husky && !existsSync3(join3(hooks, "pre-commit"))) {
    lines.push("Husky is not set up in this worktree, so no hook runs yet: run `npm install`.");
  } else if (place === "git-folder" && existsSync3(join3(root, ".husky"))) {
    lines.push("Setting up husky in this clone will switch that hook off: run `footgun install` again afterwards.");
  }
  return { message: lines.join("\n") };
}
function uninstall(folders) {
  const { root, common, hooks } = folders;
  const target = locate(folders);
  const defaultHook = join3(common, "hooks", "pre-commit");
  const paths = /* @__PURE__ */ new Set([target.hook, defaultHook, `${defaultHook}.legacy`, `${defaultHook}.old`]);
  const lines = [];
  for (const path of paths) {
    if (!existsSync3(path)) continue;
    const file = new HookFile(path);
    if (!file.block) continue;
    const others = file.block.users.filter((user) => user !== userName(common));
    if (others.length > 0) {
      file.add({ husky: target.husky, users: others });
      lines.push(`Footgun no longer runs in this repository. Others still use it through ${shown(path, folders)}.`);
    } else {
      file.remove();
      lines.push(`Removed Footgun from ${shown(path, folders)}.`);
    }
  }
  rmSync2(join3(common, PATHS_FILE), { force: true });
  if (lines.length > 0) return lines.join("\n");
  const listed = managerAdvice(root, target.hook, hooks === dirname2(defaultHook));
  const hint = listed && !listed.lines ? " Your hook manager lists Footgun: remove it from those settings." : "";
  return `No hook written by \`footgun install\` is here, so nothing was changed.${hint}`;
}
