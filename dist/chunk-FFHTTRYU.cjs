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
  SettingsResolver: () => SettingsResolver,
  lastToSet: () => lastToSet
});
module.exports = __toCommonJS(stdin_exports);
var {
  SCOPES
} = require("./chunk-GX2WWJWJ.cjs");
var {
  decodeMarkedText
} = require("./chunk-MHYVRTDW.cjs");
var {
  compilePattern,
  expandFolders,
  pathWithin
} = require("./chunk-3KXJXX4S.cjs");
var {
  allSelectors,
  isChosen,
  selectorRemedy,
  specificity
} = require("./chunk-NVGUTTWI.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  RULES,
  unsortedImports
} = require("./chunk-XBYN5NUT.cjs");
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var { join } = require("node:path");
var { readdirSync, statSync } = require("node:fs");
function modulesIn(folders) {
  return folders.filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory()).flatMap((folder) => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => (entry.isFile() ? /^([^.]+)\.pyi?$/ : /^([^.]+)$/).exec(entry.name)?.[1] ?? []);
}
function lastToSet(layers, key) {
  return layers.findLast(({ options }) => options[key] !== void 0);
}
function severityOf(rule, layers) {
  let result = rule.level === "warning" ? "warning" : "error";
  for (const { options } of layers) {
    let closest = 0;
    for (const [selector, severity] of Object.entries(options.severity ?? {})) {
      const closeness = specificity([selector], rule);
      if (closeness > closest) [closest, result] = [closeness, severity];
    }
  }
  return result;
}
function compileExcludes(layers) {
  const replacing = lastToSet(layers, "exclude");
  return Promise.all(
    layers.flatMap((layer) => {
      const { origin, base, options } = layer;
      const texts = [...layer === replacing && options.exclude || [], ...options["extend-exclude"] ?? []];
      return texts.map(async (text) => ({ text, origin, matches: await compilePattern(text, base) }));
    })
  );
}
async function compilePerFileIgnores(layer) {
  if (!layer) return [];
  return Promise.all(
    Object.entries(layer.options["per-file-ignores"] ?? {}).map(async ([text, selectors]) => {
      const negated = text.startsWith("!");
      const matches = await compilePattern(negated ? text.slice(1) : text, layer.base);
      return { text, origin: layer.origin, selectors, matches: (path) => matches(path) !== negated };
    })
  );
}
async function sourceFolders(layers, root) {
  const layer = lastToSet(layers, "src");
  const nearestFile = layers.at(-2)?.base ?? root;
  const project = pathWithin(root, nearestFile) === void 0 ? root : nearestFile;
  const folders = layer?.options.src ? (await Promise.all(layer.options.src.map((pattern) => expandFolders(pattern, layer.base)))).flat() : [project, join(project, "src")];
  return folders.flatMap((folder) => pathWithin(root, folder) ?? []);
}
async function buildProfile(layers, root) {
  const all = layers.map(({ options }) => options);
  const value = (key) => lastToSet(layers, key)?.options[key];
  const selections = all.map((each) => ({ only: each.select, add: each["extend-select"], remove: each.ignore }));
  const fixables = all.map((each) => ({ only: each.fixable, remove: each.unfixable }));
  const selected = RULES.filter((rule) => isChosen(rule, rule.level !== "off", selections));
  const src = await sourceFolders(layers, root);
  return {
    layers,
    excludes: await compileExcludes(layers),
    perFileIgnores: await compilePerFileIgnores(lastToSet(layers, "per-file-ignores")),
    settings: {
      rules: Object.fromEntries(selected.map((rule) => [rule.code, severityOf(rule, layers)])),
      unfixable: RULES.filter((rule) => !isChosen(rule, true, fixables)).map(({ code }) => code),
      builtins: value("builtins") ?? [],
      requiredKeys: value("required-keys") ?? [],
      src,
      ...selected.includes(unsortedImports) && { firstParty: modulesIn(src.map((folder) => join(root, folder))) },
      excluded: false,
      strict: value("strict") ?? false,
      scope: value("scope") ?? "changed",
      unsafeFixes: value("unsafe-fixes") ?? false
    }
  };
}
function withoutRules(settings, selectors) {
  const kept = RULES.filter((rule) => rule.code in settings.rules && isChosen(rule, true, [{ remove: selectors }]));
  return { ...settings, rules: Object.fromEntries(kept.map(({ code }) => [code, settings.rules[code]])) };
}
var { realpathSync } = require("node:fs");
var { homedir } = require("node:os");
var { basename: basename2, dirname, join: join2, relative, resolve } = require("node:path");
var { readFileSync, statSync: statSync2 } = require("node:fs");
var { basename } = require("node:path");
var SEVERITIES = ["error", "warning"];
var BOOLEAN = { kind: "boolean" };
var TEXT = { kind: "text" };
var SELECTOR = { kind: "selector" };
var TEXTS = { kind: "list", items: TEXT };
var SELECTORS = { kind: "list", items: SELECTOR };
var KEYS = {
  extend: { shape: TEXT, description: "A settings file to inherit from.", example: '"../footgun.toml"' },
  select: { shape: SELECTORS, description: "The rules to run, in place of the default set.", example: '["F", "B006"]' },
  "extend-select": { shape: SELECTORS, description: "Rules to run as well.", example: '["I001"]' },
  ignore: { shape: SELECTORS, description: "Rules not to run.", example: '["A001"]' },
  "per-file-ignores": {
    shape: { kind: "table", keys: TEXT, values: SELECTORS },
    description: "Rules not to run on the files that a pattern matches.",
    example: '{ "tests/*" = ["S608"] }'
  },
  exclude: { shape: TEXTS, description: "Patterns of files and folders to leave out.", example: '["vendor"]' },
  "extend-exclude": {
    shape: TEXTS,
    description: "Patterns to leave out besides the inherited ones.",
    example: '["*_pb2.py"]'
  },
  severity: {
    shape: { kind: "table", keys: SELECTOR, values: { kind: "choice", choices: SEVERITIES } },
    description: "Whether a rule blocks (error) or is only shown (warning).",
    example: '{ B008 = "error" }'
  },
  strict: { shape: BOOLEAN, description: "Whether warnings block too.", example: "true" },
  scope: {
    shape: { kind: "choice", choices: SCOPES },
    description: "Which findings a change is blamed for.",
    example: '"new"'
  },
  fixable: { shape: SELECTORS, description: "The rules that may be fixed. All, by default.", example: '["F401"]' },
  unfixable: { shape: SELECTORS, description: "Rules that are never fixed.", example: '["F841"]' },
  "unsafe-fixes": {
    shape: BOOLEAN,
    description: "Whether to apply fixes that may change behaviour.",
    example: "true"
  },
  builtins: { shape: TEXTS, description: "Names that are defined in every file.", example: '["_"]' },
  "required-keys": {
    shape: TEXTS,
    description: "More keys that must have no made-up fallback (FG102).",
    example: '["tenant_id"]'
  },
  src: { shape: TEXTS, description: "The folders that hold first-party packages.", example: '[".", "src"]' }
};
function isKey(name) {
  return Object.hasOwn(KEYS, name);
}
var TOKEN = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*|[\w-]+|[[\]{}=\n]/g;
function* statements(toml) {
  let header = [];
  let words = [];
  let depth = 0;
  let assigns = false;
  for (const { 0: token, index: offset } of `${toml}
`.matchAll(TOKEN)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (token === "=") assigns = true;
    else if (token === "\n") {
      if (depth > 0 || words.length === 0) continue;
      yield assigns ? [...header, ...words] : header = words;
      words = [];
      assigns = false;
    } else if (!token.startsWith("#")) words.push({ text: token.replace(/^["']+|["']+$/g, ""), offset });
  }
}
function lineAt(text, offset) {
  return text.slice(0, offset).split("\n").length;
}
function lineOf(toml, place) {
  let best = { matched: 0, offset: 0 };
  for (const words of statements(toml)) {
    let matched = 0;
    for (const { text, offset } of words) {
      if (text !== place[matched] && matched < Math.min(place.length, place[0] === "tool" ? 3 : 1)) break;
      if (text === place[matched] && ++matched > best.matched) best = { matched, offset };
    }
  }
  return lineAt(toml, best.offset);
}
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function typeName(value) {
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return "a date";
  return isTable(value) ? "a table" : `a ${typeof value}`;
}
function checkValue(key, shape, value, place, reject) {
  const wrongType = (expected) => reject(
    place,
    `expected ${expected} in \`${key}\`, found ${typeName(value)}`,
    `For example: ${key} = ${KEYS[key].example}`
  );
  switch (shape.kind) {
    case "boolean":
      return typeof value === "boolean" ? void 0 : wrongType("true or false");
    case "list":
      if (!Array.isArray(value)) return wrongType("a list");
      for (const item of value) checkValue(key, shape.items, item, [...place, String(item)], reject);
      return;
    case "table":
      if (!isTable(value)) return wrongType("a table");
      for (const [name, entry] of Object.entries(value)) {
        if (isKey(name) && (shape.keys.kind === "selector" || !Array.isArray(entry))) {
          reject([...place, name], `\`${name}\` is inside the \`${key}\` table`, "Move it above that table's header.");
        }
        checkValue(key, shape.keys, name, [...place, name], reject);
        checkValue(key, shape.values, entry, [...place, name], reject);
      }
      return;
  }
  if (typeof value !== "string") return wrongType("a string");
  if (value === "") reject(place, `\`${key}\` holds an empty string`, "Remove it.");
  if (shape.kind === "selector" && !allSelectors().includes(value)) {
    reject(place, `unknown rule \`${value}\` in \`${key}\``, selectorRemedy(value));
  }
  if (shape.kind === "choice" && !shape.choices.includes(value)) {
    const near = nearest(value, shape.choices) ?? shape.choices.find((choice) => choice.startsWith(value));
    const remedy = `${near ? `Did you mean \`${near}\`? ` : ""}The choices are ${shape.choices.join(", ")}.`;
    reject(place, `unknown value \`${value}\` in \`${key}\``, remedy);
  }
}
function checkOptions(table, home, reject) {
  for (const [name, value] of Object.entries(table)) {
    if (isKey(name)) {
      checkValue(name, KEYS[name].shape, value, [name], reject);
      continue;
    }
    const near = nearest(name, Object.keys(KEYS)) ?? Object.keys(KEYS).find((key) => name === `extend-${key}`);
    if (near) reject([name], `unknown key \`${name}\``, `Did you mean \`${near}\`?`);
    if (isTable(value)) reject([name], `Footgun has no \`${name}\` section`, `Put the keys ${home}.`);
    reject([name], `unknown key \`${name}\``, `The keys are ${Object.keys(KEYS).join(", ")}.`);
  }
}
var MAX_BYTES = 1024 * 1024;
function readBytes(path, shown) {
  try {
    const stats = statSync2(path);
    if (stats.isDirectory()) return void 0;
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than 1 MiB");
    return readFileSync(path);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if ("code" in error && (error.code === "ENOENT" || error.code === "ENOTDIR")) return void 0;
    throw new UserError(`${shown}: cannot read the settings: ${error.message}`, "Mend the file, or pass --isolated.");
  }
}
function resemblesFootgun(name) {
  return /^f/i.test(name) && nearest(name, ["footgun"]) !== void 0;
}
function mayHoldSettings(text) {
  if (/^[ \t]*(?:tool\b.*footgun|["']?footgun["']?[ \t]*(?:\.|=[ \t]*\{))/im.test(text)) return true;
  const headers = text.matchAll(/^[ \t]*\[[[ \t"']*(?:tools?[ \t"']*[.:][ \t"']*)?([\w-]+)/gim);
  return [...headers].some((header) => resemblesFootgun(header[1]));
}
async function parseToml(text, shown) {
  const undecodable = text.replaceAll("\uFFFD", "\0").indexOf("\0");
  if (undecodable >= 0) {
    throw new UserError(`${shown}:${lineAt(text, undecodable)}: this line is not UTF-8`, "Save the file as UTF-8.");
  }
  const { parse, TomlError } = await Promise.resolve().then(() => __toESM(require("./dist-XOR6K3ES.cjs")));
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    const found = text.split("\n")[error.line - 1]?.charAt(error.column - 1) ?? "";
    const remedy = found > "~" ? `Outside a string TOML takes only plain ASCII, and \`${found}\` is not.` : void 0;
    throw new UserError(`${shown}:${error.line}:${error.column}: invalid TOML: ${cause}`, remedy);
  }
}
function rejectStraySections(document, reject) {
  const owners = Object.keys(document).filter((name) => /^tools?$/i.test(name));
  for (const owner of [void 0, ...owners]) {
    const tables = owner === void 0 ? document : document[owner];
    for (const [name, table] of Object.entries(isTable(tables) ? tables : {})) {
      const place = owner === void 0 ? [name] : [owner, name];
      if (place.join(".") === "tool.footgun" || !isTable(table)) continue;
      if (name.toLowerCase() === "footgun" || resemblesFootgun(name) && Object.keys(table).some(isKey)) {
        reject(place, `settings under \`[${place.join(".")}]\` are not read`, "Did you mean `[tool.footgun]`?");
      }
    }
  }
}
async function readSettingsFile(path, shown) {
  const bytes = readBytes(path, shown);
  if (!bytes) return void 0;
  const text = decodeMarkedText(bytes).replace(/\r\n?/g, "\n");
  const isPyproject = basename(path) === "pyproject.toml";
  if (isPyproject && !mayHoldSettings(text)) return void 0;
  const rejectUnder = (...section) => (place, cause, remedy) => {
    throw new UserError(`${shown}:${lineOf(text, [...section, ...place])}: ${cause}`, remedy);
  };
  const document = await parseToml(text, shown);
  if (!isPyproject) {
    const reject2 = rejectUnder();
    checkOptions(document, "at the top of this file, with no header: `[tool.footgun]` is for pyproject.toml", reject2);
    return { options: document, reject: reject2 };
  }
  rejectStraySections(document, rejectUnder());
  const options = isTable(document.tool) ? document.tool.footgun : void 0;
  if (options === void 0) return void 0;
  const reject = rejectUnder("tool", "footgun");
  if (!isTable(options)) return reject([], "`tool.footgun` is not a table", "Write its header as `[tool.footgun]`.");
  checkOptions(options, "directly under `[tool.footgun]`", reject);
  return { options, reject };
}
var SETTINGS_FILES = [".footgun.toml", "footgun.toml", "pyproject.toml"];
function flagSelectors(flag, items) {
  const selectors = items?.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  const unknown = selectors?.find((selector) => !allSelectors().includes(selector));
  if (unknown !== void 0) throw new UserError(`unknown rule \`${unknown}\` in ${flag}`, selectorRemedy(unknown));
  return selectors;
}
function flagOptions({ select, extendSelect, ignore, strict, scope, unsafeFixes }) {
  const selected = flagSelectors("--select", select);
  if (selected?.length === 0 && !extendSelect?.length) {
    throw new UserError("--select names no rule", "Give it codes, prefixes, names or ALL.");
  }
  return {
    select: selected,
    "extend-select": flagSelectors("--extend-select", extendSelect),
    ignore: flagSelectors("--ignore", ignore),
    strict,
    scope,
    "unsafe-fixes": unsafeFixes
  };
}
function absence(path) {
  return basename2(path) === "pyproject.toml" ? "is missing, or has no `[tool.footgun]`" : "is missing, or is a folder";
}
var SettingsResolver = class {
  #options;
  #flags;
  #folders = /* @__PURE__ */ new Map();
  /** Throws if a flag is wrong. Reads nothing. */
  constructor(options) {
    if (options.isolated && options.configFile !== void 0) {
      throw new UserError("--config and --isolated contradict each other", "Give one of them.");
    }
    this.#options = options;
    this.#flags = { origin: "the command line", base: options.cwd, options: flagOptions(options.overrides ?? {}) };
  }
  /** `path` is absolute, or relative to the root. The file need not exist. */
  async forFile(path) {
    return (await this.explain(path)).settings;
  }
  /** A folder's settings, less `per-file-ignores`. It shows a faulty settings file even with nothing to check. */
  async forFolder(path) {
    const { profile, excludedBy } = await this.#folder(resolve(this.#options.root, path));
    return { ...profile.settings, excluded: excludedBy !== void 0 };
  }
  async explain(path) {
    const file = resolve(this.#options.root, path);
    const folder = await this.#folder(dirname(file));
    const { layers, excludes, perFileIgnores } = folder.profile;
    const excludedBy = folder.excludedBy ?? excludes.find(({ matches }) => matches(file));
    const ignoredBy = perFileIgnores.filter(({ matches }) => matches(file));
    let { settings } = folder.profile;
    for (const { selectors } of ignoredBy) settings = withoutRules(settings, selectors);
    return { settings: excludedBy ? { ...settings, excluded: true } : settings, layers, excludedBy, ignoredBy };
  }
  #folder(folder) {
    let found = this.#folders.get(folder);
    if (!found) this.#folders.set(folder, found = this.#resolveFolder(folder));
    return found;
  }
  async #resolveFolder(folder) {
    const { root, isolated, configFile } = this.#options;
    const searches = !isolated && configFile === void 0;
    if (!pathWithin(root, folder)) {
      if (!searches) return folder === root ? { profile: await this.#givenProfile() } : this.#folder(root);
      const profile = await this.#profileIn(folder);
      if (profile) return { profile };
      return dirname(folder) === folder ? { profile: await this.#profile([]) } : this.#folder(dirname(folder));
    }
    const outer = await this.#folder(dirname(folder));
    const excludedBy = outer.excludedBy ?? outer.profile.excludes.find(({ matches }) => matches(folder));
    try {
      return { profile: searches && await this.#profileIn(folder) || outer.profile, excludedBy };
    } catch (error) {
      if (excludedBy && error instanceof UserError) return { profile: outer.profile, excludedBy };
      throw error;
    }
  }
  async #givenProfile() {
    const { cwd, configFile } = this.#options;
    if (configFile === void 0) return this.#profile([]);
    const path = resolve(cwd, configFile);
    const file = await this.#read(path);
    if (!file) throw new UserError(`--config: ${configFile} ${absence(path)}`, "Name a file that holds settings.");
    return this.#profile(await this.#inherit(path, file));
  }
  async #profileIn(folder) {
    for (const name of SETTINGS_FILES) {
      const path = join2(folder, name);
      const file = await this.#read(path);
      if (file) return this.#profile(await this.#inherit(path, file));
    }
    return void 0;
  }
  /** The layers of a file and of those that it extends, the furthest first. */
  async #inherit(path, { options, reject }, heirs = []) {
    const { cwd, configFile } = this.#options;
    const layer = { origin: this.#shown(path), base: configFile === void 0 ? dirname(path) : cwd, options };
    if (options.extend === void 0) return [layer];
    const parentPath = resolve(
      dirname(path),
      options.extend.replace(/^~(?=[\\/])/, () => homedir())
    );
    const parent = await this.#read(parentPath);
    if (!parent) {
      const cause = `\`extend\` names ${this.#shown(parentPath)}, which ${absence(parentPath)}`;
      return reject(["extend"], cause, "The path is relative to this file.");
    }
    const chain = [...heirs, path];
    if (chain.some((heir) => realpathSync(heir) === realpathSync(parentPath))) {
      const loop = [...chain, parentPath].map((each) => this.#shown(each)).join(" extends ");
      return reject(["extend"], `\`extend\` makes a loop: ${loop}`, "Remove one of them.");
    }
    return [...await this.#inherit(parentPath, parent, chain), layer];
  }
  #profile(layers) {
    return buildProfile([...layers, this.#flags], this.#options.root);
  }
  #read(path) {
    return readSettingsFile(path, this.#shown(path));
  }
  #shown(path) {
    return relative(this.#options.cwd, path);
  }
};
