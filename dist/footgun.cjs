#!/usr/bin/env node
// src/cli/launch/loader.ts
var import_node_path2 = require("node:path");

// src/cli/launch/code-cache.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
var import_node_zlib = require("node:zlib");
var KEPT_FOLDERS = 8;
var CHECKSUM_BYTES = 4;
function userCacheFolder() {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (XDG_CACHE_HOME && (0, import_node_path.isAbsolute)(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32") return LOCALAPPDATA;
  if (!HOME || !(0, import_node_path.isAbsolute)(HOME)) return void 0;
  return (0, import_node_path.join)(HOME, process.platform === "darwin" ? (0, import_node_path.join)("Library", "Caches") : ".cache");
}
function isInRepository(folder) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git")) || (0, import_node_path.dirname)(folder) !== folder && isInRepository((0, import_node_path.dirname)(folder));
}
function cacheFolder(build) {
  const base = userCacheFolder();
  if (!base || isInRepository(base)) return void 0;
  const flags = (0, import_node_zlib.crc32)([process.env.NODE_OPTIONS, ...process.execArgv].join(" ")).toString(36);
  return (0, import_node_path.join)(base, "footgun", `code-${build}-${process.version}-${process.arch}-${flags}`);
}
function checksum(source, bytecode) {
  return (0, import_node_zlib.crc32)(bytecode, (0, import_node_zlib.crc32)(source));
}
function readBytecode(file, source) {
  try {
    const stored = (0, import_node_fs.readFileSync)(file);
    const bytecode = stored.subarray(0, -CHECKSUM_BYTES);
    return stored.readUInt32LE(bytecode.length) === checksum(source, bytecode) ? bytecode : void 0;
  } catch {
    return void 0;
  }
}
function removeOldFolders(parent) {
  const folders = (0, import_node_fs.readdirSync)(parent).filter((name) => name.startsWith("code-")).map((name) => ({ path: (0, import_node_path.join)(parent, name), time: (0, import_node_fs.statSync)((0, import_node_path.join)(parent, name)).mtimeMs })).sort((first, second) => second.time - first.time);
  for (const { path } of folders.slice(KEPT_FOLDERS)) (0, import_node_fs.rmSync)(path, { recursive: true, force: true });
}
function compileEagerly(code, filename) {
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--no-lazy");
  try {
    return new import_node_vm.Script(code, { filename });
  } finally {
    v8.setFlagsFromString("--lazy");
  }
}
function compileAndStore(file, source, code, filename) {
  const draft = `${file}.${process.pid}`;
  let script;
  try {
    if ((0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(file), { recursive: true, mode: 448 })) removeOldFolders((0, import_node_path.dirname)((0, import_node_path.dirname)(file)));
    (0, import_node_fs.writeFileSync)(draft, "");
    script = compileEagerly(code, filename);
    const bytecode = script.createCachedData();
    const trailer = Buffer.alloc(CHECKSUM_BYTES);
    trailer.writeUInt32LE(checksum(source, bytecode));
    (0, import_node_fs.writeFileSync)(draft, Buffer.concat([bytecode, trailer]));
    (0, import_node_fs.renameSync)(draft, file);
  } catch {
    if ((0, import_node_fs.existsSync)(draft)) (0, import_node_fs.rmSync)(draft, { force: true });
  }
  return script;
}
function compileModule(filename, cache) {
  const source = (0, import_node_fs.readFileSync)(filename);
  const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}
})`;
  const cachedData = cache && readBytecode(cache.file, source);
  if (cachedData) return new import_node_vm.Script(code, { filename, cachedData });
  return cache?.writable && compileAndStore(cache.file, source, code, filename) || new import_node_vm.Script(code, { filename });
}

// src/cli/launch/loader.ts
function loadChunk(entry, cacheUse) {
  const folder = cacheUse === "off" ? void 0 : cacheFolder("c897630884d0");
  const modules = /* @__PURE__ */ new Map();
  function load(specifier) {
    if (!specifier.startsWith("./")) return require(specifier);
    const loaded = modules.get(specifier);
    if (loaded) return loaded.exports;
    const module2 = { exports: {} };
    modules.set(specifier, module2);
    const filename = (0, import_node_path2.join)(__dirname, specifier);
    const cache = folder === void 0 ? void 0 : { file: (0, import_node_path2.join)(folder, `${specifier}.bin`), writable: cacheUse === "update" };
    compileModule(filename, cache).runInThisContext()(module2.exports, load, module2, filename, __dirname);
    return module2.exports;
  }
  return load(entry);
}

// src/cli/launch/footgun.ts
process.exitCode = 2;
process.on("uncaughtException", (error) => {
  console.error(
    "footgun: this is a bug in Footgun, or a damaged installation, and the work was not finished.\n",
    error
  );
  process.exit(2);
});
var [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || major === 20 && minor < 19) {
  const remedy = 'Install a newer one. Under pre-commit, give the hook a `language_version`, such as "22.12.0"';
  process.stderr.write(`footgun: this is Node ${process.versions.node}, and 20.19 or later is needed
${remedy}
`);
  process.exit();
}
if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";
var args = process.argv.slice(2);
loadChunk("./main.cjs", args.includes("--no-cache") ? "off" : "update").main(args).then((status) => process.exit(status));
