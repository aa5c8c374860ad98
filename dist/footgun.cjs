#!/usr/bin/env node
"use strict";
let node_path = require("path");
let node_fs = require("fs");
let node_vm = require("vm");
let node_zlib = require("zlib");
// src/cli/launch/code-cache.ts
var KEPT_FOLDERS = 8;
var CHECKSUM_BYTES = 4;
function userCacheFolder() {
	const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
	if (XDG_CACHE_HOME && (0, node_path.isAbsolute)(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
	if (process.platform === "win32") return LOCALAPPDATA;
	if (!HOME || !(0, node_path.isAbsolute)(HOME)) return void 0;
	return (0, node_path.join)(HOME, process.platform === "darwin" ? (0, node_path.join)("Library", "Caches") : ".cache");
}
function isInRepository(folder) {
	return (0, node_fs.existsSync)((0, node_path.join)(folder, ".git")) || (0, node_path.dirname)(folder) !== folder && isInRepository((0, node_path.dirname)(folder));
}
function cacheFolder(build) {
	const base = userCacheFolder();
	if (!base || isInRepository(base)) return void 0;
	const flags = (0, node_zlib.crc32)([process.env.NODE_OPTIONS, ...process.execArgv].join(" ")).toString(36);
	return (0, node_path.join)(base, "footgun", `code-${build}-${process.version}-${process.arch}-${flags}`);
}
function checksum(source, bytecode) {
	return (0, node_zlib.crc32)(bytecode, (0, node_zlib.crc32)(source));
}
function readBytecode(file, source) {
	try {
		const stored = (0, node_fs.readFileSync)(file);
		const bytecode = stored.subarray(0, -4);
		return stored.readUInt32LE(bytecode.length) === checksum(source, bytecode) ? bytecode : void 0;
	} catch {
		return;
	}
}
function removeOldFolders(parent) {
	const folders = (0, node_fs.readdirSync)(parent).filter((name) => name.startsWith("code-")).map((name) => ({
		path: (0, node_path.join)(parent, name),
		time: (0, node_fs.statSync)((0, node_path.join)(parent, name)).mtimeMs
	})).sort((first, second) => second.time - first.time);
	for (const { path } of folders.slice(KEPT_FOLDERS)) (0, node_fs.rmSync)(path, {
		recursive: true,
		force: true
	});
}
function compileEagerly(code, filename) {
	const v8 = process.getBuiltinModule("node:v8");
	v8.setFlagsFromString("--no-lazy");
	try {
		return new node_vm.Script(code, { filename });
	} finally {
		v8.setFlagsFromString("--lazy");
	}
}
function compileAndStore(file, source, code, filename) {
	const draft = `${file}.${process.pid}`;
	let script;
	try {
		if ((0, node_fs.mkdirSync)((0, node_path.dirname)(file), {
			recursive: true,
			mode: 448
		})) removeOldFolders((0, node_path.dirname)((0, node_path.dirname)(file)));
		(0, node_fs.writeFileSync)(draft, "");
		script = compileEagerly(code, filename);
		const bytecode = script.createCachedData();
		const trailer = Buffer.alloc(CHECKSUM_BYTES);
		trailer.writeUInt32LE(checksum(source, bytecode));
		(0, node_fs.writeFileSync)(draft, Buffer.concat([bytecode, trailer]));
		(0, node_fs.renameSync)(draft, file);
	} catch {
		if ((0, node_fs.existsSync)(draft)) (0, node_fs.rmSync)(draft, { force: true });
	}
	return script;
}
function compileModule(filename, cache) {
	const source = (0, node_fs.readFileSync)(filename);
	const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
	const cachedData = cache && readBytecode(cache.file, source);
	if (cachedData) return new node_vm.Script(code, {
		filename,
		cachedData
	});
	return (cache === null || cache === void 0 ? void 0 : cache.writable) && compileAndStore(cache.file, source, code, filename) || new node_vm.Script(code, { filename });
}
// src/cli/launch/loader.ts
function loadChunk(entry, cacheUse) {
	const folder = cacheUse === "off" ? void 0 : cacheFolder("023b60d69f1b");
	const modules = new Map();
	function load(specifier) {
		if (!specifier.startsWith("./")) return require(specifier);
		const loaded = modules.get(specifier);
		if (loaded) return loaded.exports;
		const module = { exports: {} };
		modules.set(specifier, module);
		const filename = (0, node_path.join)(__dirname, specifier);
		const cache = folder === void 0 ? void 0 : {
			file: (0, node_path.join)(folder, `${specifier}.bin`),
			writable: cacheUse === "update"
		};
		compileModule(filename, cache).runInThisContext()(module.exports, load, module, filename, __dirname);
		return module.exports;
	}
	return load(entry);
}
// src/cli/launch/memory.ts
var FIXED_HEAP_BYTES = 15e7;
var HEAP_BYTES_PER_SOURCE_BYTE = 500;
var IS_CHILD = "FOOTGUN_MEMORY_WATCHED";
var ABORTS = [
	"SIGABRT",
	"SIGTRAP",
	"SIGILL",
	134
];
function guardHeap(sourceBytes) {
	if (process.env[IS_CHILD]) return;
	const limit = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
	if (FIXED_HEAP_BYTES + sourceBytes * HEAP_BYTES_PER_SOURCE_BYTE < limit) return;
	const { status, signal, error } = process.getBuiltinModule("node:child_process").spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
		stdio: "inherit",
		env: Object.assign({ [IS_CHILD]: "1" }, process.env)
	});
	if (error) return;
	if (ABORTS.includes(signal !== null && signal !== void 0 ? signal : status)) {
		process.stderr.write(`footgun: the work was not finished: Node ran out of memory for its heap\nCheck fewer or smaller files, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES\n`);
		process.exit(2);
	}
	if (signal === "SIGKILL") process.stderr.write("footgun: the work was not finished: it was killed, perhaps for want of memory\n");
	else if (signal) process.kill(process.pid, signal);
	process.exit(status !== null && status !== void 0 ? status : 2);
}
function isHeapSizeSet() {
	return /max[-_](?:old[-_]space|heap)[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join(" "));
}
// src/cli/launch/footgun.ts
process.exitCode = 2;
process.on("uncaughtException", (error) => {
	console.error("footgun: this is a bug in Footgun, or a damaged installation, and the work was not finished.\n", error);
	process.exit(2);
});
var [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || major === 20 && minor < 19 || !process.getBuiltinModule) {
	process.stderr.write(`footgun: this is Node ${process.versions.node}, and 20.19 or later is needed, but not 21.0 to 22.2\nInstall a newer one. Under pre-commit, give the hook a \`language_version\`, such as "22.12.0"\n`);
	process.exit();
}
if (isHeapSizeSet()) guardHeap(0);
if (process.platform === "win32") process.env.NoDefaultCurrentDirectoryInExePath = "1";
var args = process.argv.slice(2);
loadChunk("./main.cjs", args.includes("--no-cache") ? "off" : "update").main(args).then((status) => process.exit(status));
