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
  diskSnapshot: () => diskSnapshot,
  isCycle: () => isCycle,
  storedSnapshot: () => storedSnapshot,
  targetSnapshot: () => targetSnapshot,
  withImportCycles: () => withImportCycles
});
module.exports = __toCommonJS(stdin_exports);
var {
  ancestorsOf,
  baseNameOf,
  childOf,
  idOfPath,
  isWithin,
  parentOf
} = require("./chunk-FNSUK3WZ.cjs");
var {
  errorCode,
  readWorkingFile
} = require("./chunk-VGUNJJ3I.cjs");
var {
  byPlace,
  loadParser,
  suppress,
  toDiagnostics
} = require("./chunk-L3C2RBW3.cjs");
var {
  decode
} = require("./chunk-CYB646TF.cjs");
var {
  git,
  isRegularFile,
  isWhole,
  pathspecsCovering,
  readBlobs,
  splitFields
} = require("./chunk-36S54KQB.cjs");
var {
  BUILTINS,
  STANDARD_MODULES,
  circularImport,
  describeCycle,
  dottedName,
  forEachChild,
  isMainGuard,
  isStatement,
  lastName,
  walk
} = require("./chunk-XBYN5NUT.cjs");
var {
  SourceText,
  countUpTo
} = require("./chunk-X64SY6NE.cjs");
function couldBeLink({ bytes, size }) {
  return size > 0 && size <= 4096 && !bytes.includes(10);
}
async function listRegularFiles(repository, revision, paths) {
  if (paths.length === 0) return /* @__PURE__ */ new Map();
  const pathspecs = pathspecsCovering(paths);
  const literal = pathspecs.every((pathspec) => !pathspec.startsWith(":()")) ? pathspecs : [];
  const command = revision ? ["ls-tree", "-r", "-z", revision, ...literal] : ["ls-files", "--stage", "-z", ...pathspecs];
  const wanted = new Set(paths);
  const ids = /* @__PURE__ */ new Map();
  for (const entry of splitFields(await git(repository, command))) {
    const path = entry.slice(entry.indexOf("	") + 1);
    if (wanted.has(path) && isRegularFile(entry)) ids.set(path, /[\da-f]{40,64}/.exec(entry)[0]);
  }
  return ids;
}
function storedSnapshot(repository, revision, limit) {
  const options = { limit, required: false };
  const nameOf = (path) => `${revision ?? ":0"}:${path}`;
  return {
    async read(paths) {
      const inside = paths.filter((path) => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path));
      const nameable = new Set(inside.filter((path) => !/[\r\n]/.test(path)));
      const blobs = await readBlobs(repository, [...nameable].map(nameOf), options);
      const files = /* @__PURE__ */ new Map();
      const doubtful = [];
      for (const path of inside) {
        const blob = blobs.get(nameOf(path));
        if (!nameable.has(path) || blob && couldBeLink(blob)) doubtful.push(path);
        else if (blob && isWhole(blob)) files.set(path, blob.bytes);
      }
      const ids = await listRegularFiles(repository, revision, doubtful);
      const confirmed = await readBlobs(repository, ids.values(), { limit, required: true });
      for (const [path, id] of ids) {
        if (isWhole(confirmed.get(id))) files.set(path, confirmed.get(id).bytes);
      }
      return files;
    }
  };
}
function targetSnapshot(repository, target, limit) {
  if (target.kind === "disk") return diskSnapshot(repository.root, limit);
  return storedSnapshot(repository, target.kind === "commit" ? target.id : void 0, limit);
}
function diskSnapshot(root, limit) {
  return {
    async read(paths) {
      const files = /* @__PURE__ */ new Map();
      for (const path of paths) {
        try {
          const content = readWorkingFile(root, path, limit);
          if (content && isWhole(content)) files.set(path, content.bytes);
        } catch (error) {
          if (errorCode(error) === void 0) throw error;
        }
      }
      return files;
    }
  };
}
var ANY_NAME = "*";
function namesBoundBy(step) {
  if (step.kind === "import") return step.bound;
  if (step.kind === "use") return [];
  return [step.kind === "bind" ? step.name : ANY_NAME];
}
function keyOf({ level, module: module2, names, bound }) {
  return JSON.stringify([level, module2, names, bound]);
}
function certainImports(steps) {
  return steps.filter((step) => step.kind === "import").filter(({ isCertain }) => isCertain);
}
function disturbedImports(before, after) {
  const positions = /* @__PURE__ */ new Map();
  for (const [index, step] of after.entries())
    for (const name of namesBoundBy(step)) if (!positions.has(name)) positions.set(name, index);
  const safeFrom = /* @__PURE__ */ new Map();
  let lastBinding = -1;
  for (const step of before) {
    if (step.kind === "import" && step.isCertain && !safeFrom.has(keyOf(step))) safeFrom.set(keyOf(step), lastBinding);
    for (const name of namesBoundBy(step))
      lastBinding = Math.max(lastBinding, positions.get(name) ?? (name === ANY_NAME ? Infinity : -1));
  }
  return certainImports(
    after.filter((step, index) => step.kind === "import" && index < (safeFrom.get(keyOf(step)) ?? Infinity))
  );
}
function newlyUsedNames(before, after) {
  const known = new Set(before.flatMap((step) => step.kind === "use" ? step.path.join(".") : []));
  return new Set(
    after.flatMap((step) => step.kind === "use" && !known.has(step.path.join(".")) ? step.path[0] : [])
  );
}
function startsOf(before, after) {
  const used = newlyUsedNames(before, after);
  const uses = certainImports(after).flatMap(
    (step) => step.bound.flatMap((name, index) => {
      if (name === ANY_NAME) return used.size > 0 ? { request: step, isUse: false } : [];
      const module2 = [step.module, step.names[index]].filter(Boolean).join(".");
      return used.has(name) ? { request: { level: step.level, module: module2, names: [] }, isUse: true } : [];
    })
  );
  return [...disturbedImports(before, after).map((request) => ({ request, isUse: false })), ...uses];
}
function reversed(edges) {
  const importers = new Map([...edges.keys()].map((id) => [id, /* @__PURE__ */ new Set()]));
  for (const [id, targets] of edges) for (const target of targets) importers.get(target)?.add(id);
  return importers;
}
function deadEnds(edges, importers) {
  const left = new Map([...edges].map(([id, targets]) => [id, targets.size]));
  const ends = new Set([...edges.keys()].filter((id) => left.get(id) === 0));
  for (const end of ends) {
    for (const id of importers.get(end)) {
      left.set(id, left.get(id) - 1);
      if (left.get(id) === 0) ends.add(id);
    }
  }
  return ends;
}
var ImportGraph = class {
  #project;
  #edges = /* @__PURE__ */ new Map();
  constructor(project) {
    this.#project = project;
  }
  /** The modules that an import may run, or take a name from. The packages around the importer have started already. */
  targetsOf(importer, request) {
    const project = this.#project;
    const target = project.resolve(importer, request);
    if (target === void 0) return [];
    const submodules = request.names.map((name) => childOf(target, name)).filter((id) => project.file(id));
    const takesName = submodules.length < Math.max(1, request.names.length);
    const packages = [...ancestorsOf(target), target].filter(
      (id) => !isWithin(importer.id, id) || id === target && takesName
    );
    return [...packages, ...submodules].filter((id) => id !== importer.id && project.file(id));
  }
  /** Adds these modules and all that they reach, with one read for each step away from them. */
  async explore(ids) {
    const project = this.#project;
    const unexplored = (found) => [...new Set(found)].flatMap((id) => this.#edges.has(id) ? [] : project.file(id) ?? []);
    for (let files = unexplored(ids); files.length > 0; ) {
      await project.find(files.flatMap((file) => project.candidates(file, file.requests)));
      for (const file of files)
        this.#edges.set(file.id, new Set(file.requests.flatMap((request) => this.targetsOf(file, request))));
      files = unexplored(files.flatMap(({ id }) => [...this.#edges.get(id)]));
    }
  }
  /** The modules that lie on a cycle, or on a path from one cycle to another. */
  entangled() {
    const importers = reversed(this.#edges);
    const [last, first] = [deadEnds(this.#edges, importers), deadEnds(importers, this.#edges)];
    return new Set([...this.#edges.keys()].filter((id) => !last.has(id) && !first.has(id)));
  }
  /** These modules, and those that reach them. */
  leadingTo(ids) {
    const importers = reversed(this.#edges);
    const found = new Set(ids);
    for (const id of found) for (const importer of importers.get(id) ?? []) found.add(importer);
    return found;
  }
};
var MOST_NESTED = 200;
var PRESET_NAME = /^__(?:name|doc|file|path|package|spec|loader|dict)__$/;
var Replay = class {
  #program;
  #entry;
  #modules = /* @__PURE__ */ new Map();
  #paused = [];
  #misses = [];
  constructor(program, entry) {
    this.#program = program;
    this.#entry = entry;
    this.#load(entry);
  }
  hasLoaded(id) {
    return this.#modules.has(id);
  }
  /** A miss is the cycle's fault only if the name turns up later, and not as a submodule that has no source. */
  failures() {
    return this.#misses.filter(({ cycle, name }) => {
      const { id } = cycle[0];
      return name === void 0 || this.#modules.get(id).names.has(name) && !this.hasLoaded(childOf(id, name));
    });
  }
  #load(target) {
    for (const id of this.hasLoaded(target) ? [] : [...ancestorsOf(target), target]) {
      if (this.hasLoaded(id)) continue;
      const isOpen = this.#program.project.file(id) !== void 0;
      const namespace = { id, state: "skipped", names: /* @__PURE__ */ new Map(), isOpen, origins: /* @__PURE__ */ new Map() };
      this.#modules.set(id, namespace);
      if (this.#program.relevant.has(id)) this.#run(namespace);
      this.#modules.get(parentOf(id))?.names.set(baseNameOf(id), id);
    }
    return this.#modules.get(target);
  }
  #run(namespace) {
    const file = this.#program.project.file(namespace.id);
    const steps = file && this.#paused.length < MOST_NESTED ? this.#program.stepsOf(file.code) : void 0;
    if (!file || !steps) return;
    namespace.state = "running";
    namespace.isOpen = false;
    for (const name of file.code.globals) namespace.names.set(name, void 0);
    for (const step of steps) {
      if (step.kind === "import") this.#import(step, file, namespace);
      else if (step.kind === "use") this.#use(step, namespace);
      else if (step.kind === "open") namespace.isOpen = true;
      else {
        if (step.name === "__all__") namespace.exports = namespace.names.has("__all__") ? void 0 : step.strings;
        namespace.names.set(step.name, void 0);
      }
    }
    namespace.state = "done";
  }
  /** The links from an unfinished module to the running one, if each import on the way there is certain. */
  #cycleFrom(id, last) {
    const links = [...this.#paused, last];
    const first = links.findIndex((link) => link.id === id);
    return id !== last.id && links.every(({ step }) => step.isCertain) ? links.slice(first) : void 0;
  }
  #miss(cycle, name, use) {
    if (cycle) this.#misses.push({ entry: this.#entry, cycle, name, use });
  }
  #lacks({ state, names, isOpen }, name) {
    return state === "running" && !isOpen && !names.has(name) && !PRESET_NAME.test(name);
  }
  #import(step, file, importer) {
    const link = { id: importer.id, step };
    const whilePaused = (run) => {
      this.#paused.push(link);
      const result = run();
      this.#paused.pop();
      return result;
    };
    const bind = (index, value) => {
      importer.names.set(step.bound[index], step.isCertain ? value : void 0);
      importer.origins.set(step.bound[index], step);
    };
    const target = this.#program.project.resolve(file, step);
    const source = target === void 0 ? void 0 : whilePaused(() => this.#load(target));
    if (step.names[0] === "*") {
      if (source?.state === "skipped") whilePaused(() => this.#run(source));
      return this.#importAll(source, importer, link);
    }
    if (!source) return step.bound.forEach((_, index) => bind(index, void 0));
    if (step.names.length === 0) {
      const depth = step.bindsTopPackage ? step.module.split(".").length : 1;
      return bind(0, [...ancestorsOf(source.id), source.id].at(-depth));
    }
    for (const [index, name] of step.names.entries()) {
      const child = childOf(source.id, name);
      const isSubmodule = !source.names.has(name) && (source === importer || this.#program.project.file(child));
      if (isSubmodule) whilePaused(() => this.#load(child));
      else if (this.#lacks(source, name)) this.#miss(this.#cycleFrom(source.id, link), name);
      bind(index, isSubmodule ? child : source.names.get(name));
    }
  }
  #importAll(source, importer, link) {
    if (!source || source.state === "skipped" || source.isOpen) importer.isOpen = true;
    if (!source) return;
    const cycle = source.state === "running" ? this.#cycleFrom(source.id, link) : void 0;
    importer.unfinishedStar ??= cycle;
    for (const name of source.exports ?? [...source.names.keys()]) {
      if (this.#lacks(source, name)) this.#miss(cycle, name);
      if (name !== "__all__") importer.names.set(name, void 0);
    }
  }
  #use(use, user) {
    const [root, ...attributes] = use.path;
    if (this.#lacks(user, root)) return this.#miss(user.unfinishedStar, root, use);
    const step = user.origins.get(root);
    let held = user.names.get(root);
    for (const [index, name] of attributes.entries()) {
      const owner = held === void 0 ? void 0 : this.#modules.get(held);
      if (!owner || !step) return;
      if (use.stores && index === attributes.length - 1) return void owner.names.set(name, void 0);
      const child = childOf(owner.id, name);
      const link = { id: user.id, step };
      if (!owner.isOpen && !owner.names.has(name) && this.#modules.get(child)?.state === "running")
        return this.#miss(this.#cycleFrom(child, link), void 0, use);
      if (this.#lacks(owner, name)) return this.#miss(this.#cycleFrom(owner.id, link), name, use);
      held = owner.names.get(name);
    }
  }
};
var EDITS_NAMESPACE = /^(?:globals|locals|vars|exec|setattr|sys\.modules\b.*)$/;
function truthOnImport(test) {
  if (lastName(test) === "TYPE_CHECKING" || isMainGuard(test)) return false;
  if (test.kind === "Constant") return test.value === "True";
  const negated = test.kind === "UnaryOp" && test.op === "not" ? truthOnImport(test.operand) : void 0;
  return negated === void 0 ? void 0 : !negated;
}
function stringsOf(node) {
  const value = node?.kind === "Assign" || node?.kind === "AnnAssign" ? node.value : void 0;
  if (!value || !("elts" in value)) return void 0;
  const strings = value.elts.flatMap((item) => item.kind === "Str" ? item.value : []);
  return strings.length === value.elts.length ? strings : void 0;
}
var StepFinder = class {
  constructor(code) {
    this.steps = [];
    this.#imported = /* @__PURE__ */ new Set();
    this.#isCertain = true;
    this.#evaluatesAnnotations = true;
    this.#isAnnotation = false;
    this.#code = code;
  }
  #code;
  #imported;
  #classNames;
  #isCertain;
  #evaluatesAnnotations;
  #isAnnotation;
  block(block) {
    for (const statement of block) this.#statement(statement);
  }
  #uncertain(run) {
    const wasCertain = this.#isCertain;
    this.#isCertain = false;
    run();
    this.#isCertain = wasCertain;
  }
  #bind(name, at, strings) {
    if (this.#classNames) this.#classNames.add(name);
    else if (name === "__getattr__") this.steps.push({ kind: "open" });
    else this.steps.push({ kind: "bind", name, strings, ...this.#code.originalSpan(at) });
  }
  #statement(node) {
    switch (node.kind) {
      case "Import":
      case "ImportFrom":
        return this.#import(node);
      case "If":
        return this.#branch(node);
      case "FunctionDef": {
        const annotations = [...node.parameters.map(({ annotation }) => annotation), node.returns];
        this.#visitAll([...node.decorators, ...node.parameters.map((parameter) => parameter.default)]);
        this.#visitAnnotations(annotations);
        return this.#bind(node.name.id, node.name);
      }
      case "ClassDef": {
        this.#visitAll([...node.decorators, ...node.bases, ...node.keywords]);
        const outer = this.#classNames;
        this.#classNames = /* @__PURE__ */ new Set();
        this.block(node.body);
        this.#classNames = outer;
        return this.#bind(node.name.id, node.name);
      }
      case "Assign":
        return this.#visitAll([node.value, ...node.targets]);
      case "AnnAssign":
        this.#visitAll([node.value, node.value && node.target]);
        return this.#visitAnnotations([node.annotation]);
      case "TypeAlias":
        return this.#bind(node.name.id, node.name);
      case "Expr":
      case "AugAssign":
        return this.#visit(node);
      default:
        return this.#uncertain(() => this.#visit(node));
    }
  }
  #branch({ branches, orelse }) {
    const wasCertain = this.#isCertain;
    const taken = branches.some(({ test, body }) => {
      const truth = truthOnImport(test);
      this.#visit(test);
      this.#isCertain &&= truth !== void 0;
      if (truth !== false) this.block(body);
      return truth;
    });
    if (!taken) this.block(orelse);
    this.#isCertain = wasCertain;
  }
  #import(node) {
    const add = (request, bound, bindsTopPackage) => {
      for (const name of bound) (this.#classNames ?? this.#imported).add(name);
      const span = this.#code.originalSpan(node);
      this.steps.push({ kind: "import", ...request, ...span, isCertain: this.#isCertain, bound, bindsTopPackage });
    };
    if (node.kind === "Import") {
      for (const { name, asname } of node.names)
        add({ level: 0, module: name.id, names: [] }, [asname?.id ?? name.id.split(".")[0]], !asname);
      return;
    }
    const names = node.names.map(({ name }) => name.id);
    if (node.module === "__future__" && names.includes("annotations")) this.#evaluatesAnnotations = false;
    add(
      { level: node.level, module: node.module, names },
      node.names.map(({ name, asname }) => (asname ?? name).id),
      false
    );
  }
  #use(node, name, stores) {
    const path = name.split(".");
    const root = path[0];
    if (EDITS_NAMESPACE.test(name)) this.steps.push({ kind: "open" });
    if (root === "__all__") this.#bind(root, node);
    const mayFail = path.length > 1 && this.#imported.has(root) || this.#imported.has("*") && !BUILTINS.has(root);
    if (mayFail && (this.#isCertain || stores) && !this.#classNames?.has(root))
      this.steps.push({
        kind: "use",
        path,
        stores,
        isAnnotation: this.#isAnnotation,
        ...this.#code.originalSpan(node)
      });
  }
  #visitAll(nodes) {
    for (const node of nodes) if (node) this.#visit(node);
  }
  #visitAnnotations(annotations) {
    this.#isAnnotation = true;
    if (this.#evaluatesAnnotations) this.#visitAll(annotations);
    this.#isAnnotation = false;
  }
  #visit(root) {
    walk(root, (node) => {
      const name = node.kind === "Name" || node.kind === "Attribute" ? dottedName(node) : void 0;
      if (node.kind === "Name" && node.ctx === "store") this.#bind(node.id, node, stringsOf(node.parent));
      else if (name && "ctx" in node) this.#use(node, name, node.ctx === "store");
      else if (node !== root && isStatement(node)) this.#statement(node);
      else if ("generators" in node) this.#visit(node.generators[0].iter);
      else if (node.kind === "IfExp" || node.kind === "BoolOp")
        this.#uncertain(() => forEachChild(node, (child) => this.#visit(child)));
      else if (node.kind !== "Lambda") return void 0;
      return "skip";
    });
  }
};
function stepsOf(module2, code) {
  const finder = new StepFinder(code);
  finder.block(module2.body);
  return finder.steps;
}
var quoted = (mark) => String.raw`${mark}{3}[^${mark}\\]*(?:(?:\\[^]|${mark}(?!${mark}{2}))[^${mark}\\]*)*${mark}{3}|${mark}[^${mark}\\\r\n]*(?:\\(?:\r\n|[^])[^${mark}\\\r\n]*)*${mark}?`;
var STRING_OR_COMMENT = String.raw`${quoted('"')}|${quoted("'")}|#[^\r\n]*`;
var TOKEN = new RegExp(String.raw`${STRING_OR_COMMENT}|\\(?:\r\n?|\n)|[()[\]{}]|[\r\n][ \t\f]*(?=[^\s#])`, "g");
var RUNS_LATER = /(?:async\s+)?def\s|if (?:(?:\w+\.)?TYPE_CHECKING|__name__ == ["']__main__["']):/y;
var INERT_HEADER = /^def (\w+)\([\w\s,*]*(?:=(?:None|True|False|\d+)(?:,[\w\s,*]*)?){0,20}\):\s*$/;
var GLOBAL = /\bglobal[ \t]+([^\r\n;#]+)/g;
var NAME = String.raw`[\w.\x80-\uffff]`;
var IMPORT = new RegExp(
  String.raw`(?:^|[;:])[ \t]*(?:from[ \t]*(\.*)[ \t]*(${NAME}*)(?:[ \t]|\\\s+)*)?\bimport\b[ \t]*(\([^()]*\)|(?:\\\r?\n|[^;\r\n])*)`,
  "gm"
);
function runsLater(text, offset) {
  RUNS_LATER.lastIndex = offset;
  return RUNS_LATER.test(text);
}
var blockPieces = /* @__PURE__ */ new Map();
function endOfBlock(text, start, indent) {
  let pieces = blockPieces.get(indent);
  if (!pieces) {
    const innerBreak = String.raw`[\r\n](?![ \t\f]{0,${indent}}[^\s#)\]}])`;
    pieces = new RegExp(String.raw`(?:[^"'#\\\r\n]+|${innerBreak}|${STRING_OR_COMMENT}|\\(?:\r\n|[^])?){1,500}`, "y");
    blockPieces.set(indent, pieces);
  }
  let end = pieces.lastIndex = start;
  while (pieces.test(text)) end = pieces.lastIndex;
  return end;
}
var TopLevelCode = class {
  #original;
  #globals;
  /** Where each kept piece starts, here and in the whole text. */
  #starts = [0];
  #originalStarts = [0];
  /** Statements that start after the offset `until` are left out. */
  constructor(original, until = Infinity) {
    let text = "";
    const cut = (start, end, replacement) => {
      text += original.slice(this.#originalStarts.at(-1), start) + replacement;
      this.#starts.push(text.length);
      this.#originalStarts.push(end);
    };
    let depth = 0;
    let lineStart = 0;
    let isDecorated = false;
    let headerIndent = runsLater(original, 0) ? 0 : Infinity;
    const cutBody = (start) => {
      const end = endOfBlock(original, start, headerIndent);
      const name = isDecorated ? void 0 : INERT_HEADER.exec(original.slice(lineStart, start))?.[1];
      if (name) cut(lineStart, lineStart + "def ".length, "");
      cut(name ? lineStart + `def ${name}`.length : start, end, name ? "=0" : "...");
      return end;
    };
    TOKEN.lastIndex = 0;
    for (let match; match = TOKEN.exec(original); ) {
      const { 0: token, index } = match;
      const first = token.charAt(0);
      const end = TOKEN.lastIndex;
      if (first === "(" || first === "[" || first === "{") depth++;
      else if (first === ")" || first === "]" || first === "}") depth--;
      else if (first === "#") cut(index, end, "");
      else if (first === '"' || first === "'") {
        if (token.startsWith(first.repeat(3))) cut(index, end, '""');
      } else if (first !== "\\" && depth === 0) {
        const indent = token.length - 1;
        if (end > until) cut(index, TOKEN.lastIndex = original.length, "");
        else if (indent > headerIndent) TOKEN.lastIndex = cutBody(end);
        else {
          isDecorated = original[lineStart] === "@";
          lineStart = end;
          headerIndent = runsLater(original, end) ? indent : Infinity;
        }
      }
    }
    this.#original = original;
    this.text = text + original.slice(this.#originalStarts.at(-1));
  }
  /** The names that its functions declare `global`, and so may bind at any time. */
  get globals() {
    return this.#globals ??= [...this.#original.matchAll(GLOBAL)].flatMap(
      ([, names]) => names.split(",").map((name) => name.trim())
    );
  }
  /** Where a span of this text stands in the whole one. */
  originalSpan({ start, end }) {
    const original = (offset) => {
      const piece = countUpTo(this.#starts, offset) - 1;
      return this.#originalStarts[piece] + offset - this.#starts[piece];
    };
    return { start: original(start), end: original(end - 1) + 1 };
  }
};
function requestsOf(original) {
  const { text } = new TopLevelCode(original, [...original.matchAll(/\bimport\b/g)].at(-1)?.index ?? 0);
  return [...text.matchAll(IMPORT)].flatMap(([, dots, module2, list]) => {
    const names = list.split(",").flatMap((item) => /[^\s()\\]+/.exec(item)?.[0] ?? []);
    if (dots !== void 0) return { level: dots.length, module: module2, names };
    return names.map((name) => ({ level: 0, module: name, names: [] }));
  });
}
function createStepReader(parser) {
  const known = /* @__PURE__ */ new Map();
  return (code) => {
    if (!known.has(code)) {
      known.set(code, void 0);
      try {
        const { module: module2 } = parser.parse(code.text);
        known.set(code, module2 && stepsOf(module2, code));
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return known.get(code);
  };
}
function startsIn({ file, oldText }, readSteps) {
  const old = oldText === void 0 ? void 0 : new TopLevelCode(oldText);
  if (old?.text === file.code.text) return [];
  const before = old && readSteps(old);
  return before ? startsOf(before, readSteps(file.code) ?? []) : file.requests.map((request) => ({ request, isUse: false }));
}
function replayEach(entries, program) {
  const packages = /* @__PURE__ */ new Map();
  const replayPackage = (id) => packages.get(id) ?? packages.set(id, new Replay(program, id)).get(id);
  const failures = entries.flatMap(
    (entry) => ancestorsOf(entry).some((id) => replayPackage(id).hasLoaded(entry)) ? [] : new Replay(program, entry).failures()
  );
  return [...[...packages.values()].flatMap((replay) => replay.failures()), ...failures];
}
async function findFailingCycles(subjects, project, parser) {
  const readSteps = createStepReader(parser);
  const graph = new ImportGraph(project);
  const starts = subjects.flatMap(
    (subject) => startsIn(subject, readSteps).map((start) => ({ file: subject.file, ...start }))
  );
  await project.find(starts.flatMap(({ file, request }) => project.candidates(file, [request])));
  await graph.explore(
    starts.flatMap(({ file, request, isUse }) => {
      const targets = graph.targetsOf(file, request);
      return isUse && !targets.includes(project.resolve(file, request) ?? file.id) ? [] : targets;
    })
  );
  const entangled = graph.entangled();
  const closing = subjects.map(({ file }) => file.id).filter((id) => entangled.has(id));
  const entries = [...graph.leadingTo(closing)].filter((id) => entangled.has(id)).sort();
  const packages = entries.flatMap(ancestorsOf);
  await graph.explore(packages);
  const relevant = /* @__PURE__ */ new Set([...graph.leadingTo(closing), ...packages]);
  return replayEach(entries, { project, stepsOf: readSteps, relevant });
}
var ModuleFile = class {
  #text;
  #code;
  constructor(path, text) {
    this.id = idOfPath(path);
    this.path = path;
    this.isPackage = path !== `${this.id}.py`;
    this.requests = requestsOf(text);
    this.#text = text;
  }
  /** Only a changed module, or one on a cycle, needs it. */
  get code() {
    return this.#code ??= new TopLevelCode(this.#text);
  }
};
var Project = class {
  #sourceFolders;
  #read;
  /** Undefined for a module that was looked for in vain. */
  #files = /* @__PURE__ */ new Map();
  #roots = /* @__PURE__ */ new Map();
  #resolved = /* @__PURE__ */ new Map();
  constructor(sourceFolders, read) {
    this.#sourceFolders = sourceFolders;
    this.#read = read;
  }
  file(id) {
    return this.#files.get(id);
  }
  add(path, text) {
    const file = new ModuleFile(path, text);
    if (!this.file(file.id)?.isPackage) this.#files.set(file.id, file);
  }
  /** Looks for these modules and the packages around them, in one read. */
  async find(ids) {
    const paths = [];
    for (const id of new Set(ids)) {
      for (const each of [...ancestorsOf(id), id]) {
        if (this.file(each)?.isPackage === false) break;
        if (this.#files.has(each)) continue;
        this.#files.set(each, void 0);
        paths.push(`${each}.py`, each ? `${each}/__init__.py` : "__init__.py");
      }
    }
    if (paths.length > 0) for (const [path, text] of await this.#read(paths)) this.add(path, text);
  }
  /** Every module that must have been looked for before `resolve` can answer. */
  candidates(importer, requests) {
    const unsettled = ancestorsOf(importer.id).some((folder) => !this.#files.has(folder));
    const roots = unsettled ? ["", ...ancestorsOf(importer.id), ...this.#sourceFolders] : this.#rootsOf(importer);
    const ids = [];
    for (const request of requests) {
      for (const target of this.#targets(importer, request, roots)) {
        ids.push(target);
        if (this.file(target)?.isPackage !== false) {
          for (const name of request.names) if (name !== "*") ids.push(childOf(target, name));
        }
        if (!unsettled && this.#isFound(target, request)) break;
      }
    }
    return ids.length > 0 ? [importer.id, ...ids] : [];
  }
  /** Undefined for a module from outside the project. A namespace package or a compiled module has an id but no file. */
  resolve(importer, request) {
    if (!this.#resolved.has(request)) this.#resolved.set(request, this.#search(importer, request));
    return this.#resolved.get(request);
  }
  #search(importer, request) {
    const targets = this.#targets(importer, request, request.level > 0 ? [] : this.#rootsOf(importer));
    return request.level > 0 ? targets[0] : targets.find((target) => this.#isFound(target, request));
  }
  /** Some part of what the request names has a file at this place. */
  #isFound(target, { module: module2, names }) {
    let id = target;
    for (let depth = module2.split(".").length; depth > 0; depth--, id = parentOf(id)) if (this.file(id)) return true;
    return names.some((name) => this.file(childOf(target, name)));
  }
  /** The name by which the module is imported. */
  nameOf(id) {
    const file = this.file(id);
    const root = (file && this.#rootsOf(file).find((folder) => isWithin(id, folder))) ?? "";
    return id.slice(root ? root.length + 1 : 0).replaceAll("/", ".") || "__init__";
  }
  #targets(importer, { level, module: module2 }, roots) {
    if (level === 0)
      return STANDARD_MODULES.has(module2.split(".", 1)[0]) ? [] : roots.map((root) => childOf(root, module2));
    const folders = ["", ...ancestorsOf(importer.id), ...importer.isPackage && importer.id ? [importer.id] : []];
    const base = folders.at(-level);
    return base === void 0 ? [] : [childOf(base, module2)];
  }
  /** Python also searches the folder of the script that it runs: the one that holds the file's outermost package. */
  #rootsOf(file) {
    let roots = this.#roots.get(file);
    if (!roots) {
      let own = parentOf(file.id);
      while (own && this.file(own)?.isPackage) own = parentOf(own);
      const topNames = new Set(file.requests.map(({ level, module: module2 }) => level > 0 ? "." : module2.split(".", 1)[0]));
      const namedPackage = [...ancestorsOf(own), own].findLast((folder) => topNames.has(baseNameOf(folder)));
      const isLoose = !file.isPackage && own === parentOf(file.id);
      if (namedPackage !== void 0) own = parentOf(namedPackage);
      else if (isLoose && topNames.has(".")) own = parentOf(own);
      roots = [.../* @__PURE__ */ new Set([own, ...this.#sourceFolders])];
      this.#roots.set(file, roots);
    }
    return roots;
  }
};
var VERSION_FILES = ["pyproject.toml", ".python-version"];
var FROM_3_14 = /^(?:(?:requires-)?python[ \t]*=[ \t]*["'][>=~^ ]*)?3\.(?:1[4-9]|[2-9]\d)\b/m;
async function defersAnnotations(ids, read) {
  const folders = /* @__PURE__ */ new Set(["", ...ids.flatMap(ancestorsOf).map((folder) => `${folder}/`)]);
  const texts = await read([...folders].flatMap((folder) => VERSION_FILES.map((name) => folder + name)));
  return [...texts.values()].some((text) => FROM_3_14.test(text));
}
var DIRECTIVE = /#\s*(?:noqa|(?:footgun|ruff|flake8)\s*:)[^\r\n]*/gi;
function isCycle({ code }) {
  return code === circularImport.code;
}
async function textOf(bytes) {
  const decoded = bytes && await decode(bytes);
  return decoded?.kind === "text" ? decoded.text : void 0;
}
function createReader(snapshot) {
  return async (paths) => {
    const texts = /* @__PURE__ */ new Map();
    for (const [path, bytes] of paths.length > 0 ? await snapshot.read(paths) : []) {
      const text = await textOf(bytes);
      if (text !== void 0) texts.set(path, text);
    }
    return texts;
  };
}
function keepsDirectives(before, after) {
  return before.match(DIRECTIVE)?.join() === after.match(DIRECTIVE)?.join();
}
async function subjectsOf(queries, project, old) {
  for (const { path, source } of queries) if (source.text) project.add(path, source.text);
  await project.find(queries.flatMap(({ path, source }) => source.text ? [] : idOfPath(path)));
  const subjects = [];
  for (const { path, source } of queries) {
    const file = project.file(idOfPath(path));
    const oldText = await textOf(old.get(path));
    const isComparable = oldText !== void 0 && keepsDirectives(oldText, source.text);
    if (file?.path === path) subjects.push({ file, oldText: isComparable ? oldText : void 0 });
  }
  return subjects;
}
async function onProjectsPython(failures, read) {
  const inAnnotations = failures.flatMap(({ use, cycle }) => use?.isAnnotation ? cycle.at(-1).id : []);
  const areDeferred = inAnnotations.length > 0 && await defersAnnotations(inAnnotations, read);
  return areDeferred ? failures.filter(({ use }) => !use?.isAnnotation) : failures;
}
function reportsOf(failures, project) {
  const reports = /* @__PURE__ */ new Map();
  for (const failure of failures) {
    for (const link of failure.cycle) {
      const { path } = project.file(link.id);
      const own = reports.get(path) ?? reports.set(path, /* @__PURE__ */ new Map()).get(path);
      if (!own.has(link.step.start)) own.set(link.step.start, describeCycle(failure, link, project));
    }
  }
  return reports;
}
function withReports({ source, analysis, settings }, found, parser) {
  const parsed = parser.parse(source.text);
  const { reports } = suppress({
    source,
    layout: parsed.layout,
    module: parsed.module,
    rules: { [circularImport.code]: true },
    reports: Array.from(found, (report) => ({ code: circularImport.code, report }))
  });
  const diagnostics = [...analysis.diagnostics, ...toDiagnostics(reports, source, parsed, settings)];
  return { ...analysis, diagnostics: diagnostics.sort(byPlace) };
}
async function checkProject(queries, read, old) {
  const parser = await loadParser();
  const project = new Project(queries[0].settings.src, read);
  const failures = await findFailingCycles(await subjectsOf(queries, project, old), project, parser);
  const reports = reportsOf(await onProjectsPython(failures, read), project);
  const faulty = queries.filter(({ path }) => reports.has(path));
  const texts = await read(faulty.flatMap(({ path, source }) => source.text ? [] : path));
  return faulty.map((query) => {
    const source = query.source.text ? query.source : new SourceText(texts.get(query.path) ?? "");
    const analysis = withReports({ ...query, source }, reports.get(query.path).values(), parser);
    return { ...query, source, analysis };
  });
}
async function withImportCycles(queries, snapshot, old = /* @__PURE__ */ new Map()) {
  const projects = /* @__PURE__ */ new Map();
  for (const query of queries) {
    const { path, settings, analysis } = query;
    if (!(circularImport.code in settings.rules) || analysis.status !== "checked" || !path.endsWith(".py")) continue;
    const key = settings.src.join("\0");
    if (!projects.get(key)?.push(query)) projects.set(key, [query]);
  }
  const faulty = /* @__PURE__ */ new Map();
  for (const group of projects.values())
    for (const query of await checkProject(group, createReader(snapshot), old)) faulty.set(query.path, query);
  return queries.map((query) => faulty.get(query.path) ?? query);
}
