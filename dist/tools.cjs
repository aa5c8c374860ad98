"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_main = require("./main.cjs");
const require_analysis = require("./analysis.cjs");
const require_snapshots = require("./snapshots.cjs");
const require_extras = require("./extras.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
let node_child_process = require("node:child_process");
let node_os = require("node:os");
// src/tools/duplicates.ts
var SYNTAX_CODES = ["invalid-syntax", "syntax"];
function meansTheSame(own, { tool, code }) {
	if (tool === "ruff") return [
		own.code,
		...require_analysis.equivalentsOf(own.code, "codes"),
		...require_analysis.equivalentsOf(own.code, "noqa")
	].includes(code);
	return (tool === "ty" || tool === "mypy" || tool === "pyright") && require_analysis.equivalentsOf(own.code, tool).includes(code);
}
function overlap({ at: first }, { at: second }) {
	return first.start <= second.end && second.start <= first.end;
}
function withoutDuplicates(own, others) {
	const byLine = new Map();
	for (const finding of own) for (let { line } = finding; line <= finding.endLine; line++) if (!byLine.get(line)?.push(finding)) byLine.set(line, [finding]);
	const twins = new Map();
	const pairOff = (findings, isNear) => findings.filter((other) => {
		const isFree = (finding) => !twins.get(finding)?.some(({ tool }) => tool === other.tool);
		const twin = [other.line, other.endLine].flatMap((line) => byLine.get(line) ?? []).find((each) => isNear(each, other) && meansTheSame(each, other) && isFree(each));
		if (twin) twins.set(twin, [...twins.get(twin) ?? [], other]);
		return !twin;
	});
	const isUnparsable = own.some(({ code }) => code === "E999");
	const distinct = pairOff(pairOff(others.filter(({ code }) => !(isUnparsable && SYNTAX_CODES.includes(code))), overlap), (first, second) => first.line === second.line);
	return [...own.map((finding) => !finding.isGraded && twins.get(finding)?.some(({ severity }) => severity === "error") ? {
		...finding,
		severity: "error"
	} : finding), ...distinct];
}
// src/tools/process.ts
var RefusedCode = class extends require_main.UserError {};
var SHOWN_LINES = 30;
var SHOWN_LINE_LENGTH = 500;
var MAX_PROCESSES = 8;
function ownWords({ stdout, stderr }) {
	const lines = `${stderr}\n${stdout}`.split(/\r?\n/).filter((line) => line.trim() !== "");
	if (lines.length > SHOWN_LINES) lines.splice(SHOWN_LINES / 2, lines.length - SHOWN_LINES, "...");
	return lines.map((line) => `\n  ${line.slice(0, SHOWN_LINE_LENGTH)}`).join("");
}
function failureOf(output, what = `exited with status ${output.status}`) {
	const words = ownWords(output);
	return new require_main.UserError(`it ${output.signal ? `was killed by ${output.signal}` : what}${words && ":"}${words}`);
}
function readFindings(output, read) {
	if (output.status !== 0 && output.status !== 1) throw failureOf(output);
	let findings;
	try {
		findings = read(output.stdout);
	} catch (error) {
		if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
		throw failureOf(output, `exited with status ${output.status}, and printed no report that can be read`);
	}
	if (output.status === 1 && findings.length === 0) throw failureOf(output);
	return findings.filter((finding) => finding !== void 0);
}
async function inParallel(items, work) {
	const results = [];
	const queue = items.entries();
	const drain = async () => {
		for (const [index, item] of queue) results[index] = await work(item);
	};
	await Promise.all(Array.from({ length: Math.min(2 * (0, node_os.availableParallelism)(), MAX_PROCESSES) }, drain));
	return results;
}
var Executable = class {
	#cwd;
	#env;
	#running = new Set();
	#isStopped = false;
	constructor(path, cwd, env) {
		this.path = path;
		this.#cwd = cwd;
		this.#env = {
			...env,
			PWD: cwd
		};
	}
	run(args, input = "") {
		return new Promise((resolve, reject) => {
			if (this.#isStopped) throw new require_main.UserError("it was stopped");
			const detached = process.platform !== "win32";
			const child = (0, node_child_process.spawn)(this.path, args, {
				cwd: this.#cwd,
				env: this.#env,
				detached,
				windowsHide: true
			});
			this.#running.add(child);
			const [stdout, stderr] = [[], []];
			child.on("error", (error) => reject(new require_main.UserError(`it could not be started: ${error.message}`)));
			child.stdout.on("data", (chunk) => stdout.push(chunk));
			child.stderr.on("data", (chunk) => stderr.push(chunk));
			child.stdin.on("error", () => {}).end(input);
			child.on("close", (status, signal) => {
				this.#running.delete(child);
				resolve({
					status,
					signal,
					stdout: Buffer.concat(stdout).toString(),
					stderr: Buffer.concat(stderr).toString()
				});
			});
		});
	}
	stop() {
		this.#isStopped = true;
		for (const child of this.#running) try {
			if (child.pid !== void 0) process.kill(-child.pid, "SIGKILL");
		} catch {
			child.kill("SIGKILL");
		}
	}
};
// src/tools/snapshots/contents.ts
var SOURCE = /\.pyi?$|(?:^|\/)py\.typed$/;
var SETTINGS = /\.(?:toml|ini|cfg)$|pyright[^/]*\.json$|(?:^|\/)\.(?:gitignore|ignore|python-version|tool-versions|env)$/;
var BY_PRODUCT = /(?:^|\/)(?:build|dist|__pycache__|\.[^/]*)$/;
var MAX_IGNORED_FOLDERS = 2e3;
var UNSAFE_NAME = process.platform === "win32" ? /^(?:\.\.?|\.git)$|[\\:]/i : /^(?:\.\.?|\.git)$/i;
function isSettingsFile(path) {
	return SETTINGS.test(path);
}
function unlessMissing(read) {
	try {
		return read();
	} catch (error) {
		if (require_main.errorCode(error) === void 0) throw error;
		return;
	}
}
function targetOf(root, path) {
	const target = unlessMissing(() => (0, node_fs.readlinkSync)((0, node_path.join)(root, path)));
	if (target === void 0) return (0, node_path.join)(root, path);
	return (0, node_path.isAbsolute)(target) || node_path.posix.join(node_path.posix.dirname(path), target).startsWith("..") ? (0, node_path.resolve)(root, path, "..", target) : target;
}
function collect(snapshot, folders, options, limit = 1e400) {
	const { root, wantsAll, isSkipped } = options;
	const contents = {
		files: new Set(),
		links: new Map()
	};
	for (let index = 0; index < Math.min(folders.length, limit); index++) {
		const folder = folders[index];
		if (folder !== "" && require_main.isEnvironment(root, folder)) contents.links.set(folder, (0, node_path.join)(root, folder));
		else if (!isSkipped(folder)) for (const [name, kind] of snapshot.list(folder)) {
			const path = folder ? `${folder}/${name}` : name;
			if (UNSAFE_NAME.test(name)) continue;
			if (kind === "folder") folders.push(path);
			else if (kind === "other") contents.links.set(path, targetOf(root, path));
			else if (wantsAll || SOURCE.test(path) || SETTINGS.test(path)) contents.files.add(path);
		}
	}
	return contents;
}
async function ignoredContents(repository) {
	const { root } = repository;
	const ignored = await require_main.listIgnored(repository);
	const folders = ignored.flatMap((path) => path.endsWith("/") ? path.slice(0, -1) : []);
	const options = {
		root,
		wantsAll: false,
		isSkipped: (folder) => BY_PRODUCT.test(folder)
	};
	const contents = collect(new require_analysis.DiskStore(root, repository), [...folders], options, MAX_IGNORED_FOLDERS);
	for (const path of ignored) if (SOURCE.test(path) || SETTINGS.test(path)) contents.files.add(path);
	else if (!path.endsWith("/") && require_main.isEnvironment(root, path)) contents.links.set(path, (0, node_path.join)(root, path));
	return {
		...contents,
		folders: new Set(folders)
	};
}
function snapshotContents(snapshot, root, ignoredFolders, wantsAll) {
	const isDisk = snapshot.store.address.kind === "disk";
	return collect(snapshot, [""], {
		root,
		wantsAll,
		isSkipped: (folder) => isDisk && ignoredFolders.has(folder)
	});
}
function workingBytes(root, path) {
	return unlessMissing(() => {
		const location = require_main.diskPath(root, path);
		return (0, node_fs.statSync)(location, { throwIfNoEntry: false })?.isFile() ? (0, node_fs.readFileSync)(location) : void 0;
	});
}
function snapshotBytes(snapshot, root, path) {
	if (snapshot.content(path) === void 0) snapshot.fetching.read(path);
	const content = snapshot.content(path);
	if (typeof content !== "object") return void 0;
	if (!require_main.isWhole(content) || content.isEncrypted || content.fault) return workingBytes(root, path);
	const text = SOURCE.test(path) && !(0, node_buffer.isUtf8)(content.bytes) ? snapshot.read(path) : void 0;
	return text === void 0 ? content.bytes : Buffer.from(text.replace(/(coding[:=][ \t]*)[-\w.]+/, "$1utf-8"));
}
function settingsBytes(snapshot, root, path) {
	return workingBytes(root, path) ?? snapshotBytes(snapshot, root, path);
}
// src/tools/adapters/mypy.ts
var FLAGS = [
	"--output=json",
	"--no-error-summary",
	"--no-pretty",
	"--no-install-types",
	"--interactive"
];
var NAMES_TARGETS = /^\s*(?:files|packages|modules)\s*[=:]/m;
var SETTINGS_FAULT$1 = /^\S+\.(?:toml|ini|cfg):(?! note:)/m;
var NO_SOURCES = /^(?:mypy: error: )?There are no \.py\[i\] files in directory '\.'/m;
var CLASH = /Duplicate module named|Source file found twice/;
var REFUSAL = /"severity": "error"|: error: (?!INTERNAL)|Can(?:'t|not) (?:read|find)/i;
function toReport$3(line) {
	const { file, column, end_line: endLine, end_column: endColumn, ...finding } = JSON.parse(line);
	if (finding.severity === "note") return void 0;
	return {
		path: file,
		start: {
			line: finding.line,
			column: column + 1
		},
		end: endLine && endColumn && column >= 0 ? {
			line: endLine,
			column: endColumn + 1
		} : void 0,
		code: finding.code ?? "misc",
		severity: "error",
		message: finding.message,
		help: finding.hint ?? ""
	};
}
function ownSection(settings) {
	return /^\[(?:tool\.)?mypy\][^]*?(?=^\[|(?![^]))/m.exec(settings)?.[0] ?? "";
}
function excluding(folder) {
	return `--exclude=^${folder.replace(/[^\w/\u0080-\uffff]/g, "\\$&")}/`;
}
function seedCache({ home, cache }, section) {
	const named = /^\s*cache_dir\s*[=:]\s*["']?([^"'\r\n]+)/m.exec(section)?.[1];
	const own = (0, node_path.resolve)(home, process.env.MYPY_CACHE_DIR || named || ".mypy_cache");
	if ((0, node_fs.existsSync)(cache) || !(0, node_fs.existsSync)((0, node_path.resolve)(own, "CACHEDIR.TAG"))) return;
	unlessMissing(() => (0, node_fs.cpSync)(own, cache, {
		recursive: true,
		dereference: true,
		mode: node_fs.constants.COPYFILE_FICLONE
	}));
}
var mypy = {
	kind: "type checker",
	name: "mypy",
	programs: () => ["mypy"],
	columns: "UTF-8",
	settingsFiles: {
		"mypy.ini": /^/,
		".mypy.ini": /^/,
		"pyproject.toml": /\btool\.mypy\b/,
		"setup.cfg": /^\[mypy\]/m
	},
	runsCode: /^\s*plugins\s*[=:]/m,
	async check(program, project) {
		const section = ownSection(project.settings);
		const namesTargets = NAMES_TARGETS.test(section);
		seedCache(project, section);
		const output = await program.run([
			...FLAGS,
			`--cache-dir=${project.cache}`,
			...project.python && !/^\s*python_executable\b/m.test(section) ? [`--python-executable=${project.python}`] : [],
			...namesTargets ? [] : [...project.inner.map(excluding), "."]
		]);
		if (SETTINGS_FAULT$1.test(output.stderr)) throw failureOf(output, "found a fault in its settings");
		if (output.status === 2 && NO_SOURCES.test(output.stderr + output.stdout)) return [];
		if (output.status === 2 && !output.stderr.includes("INTERNAL ERROR") && REFUSAL.test(output.stdout + output.stderr)) {
			const words = output.stdout.replace(/^\{.*\}$/gm, (line) => {
				const { file, line: number, message } = JSON.parse(line);
				return `${file}${number > 0 ? `:${number}` : ""}: ${message}`;
			});
			const advice = !namesTargets && CLASH.test(words) ? "\nIt was given `.`: name what it should check with `files` in mypy's settings" : "";
			throw new RefusedCode(failureOf({
				...output,
				stdout: words
			}, "stopped early").message + advice);
		}
		const isFinding = (line) => line.trim() !== "" && !/^\S+: note: /.test(line);
		return readFindings(output, (stdout) => stdout.split("\n").filter(isFinding).map(toReport$3));
	}
};
// src/tools/adapters/pyright.ts
var SETTINGS_FAULT = /^(?:Config|Pyproject|Invalid|Unknown)\b|could not be (?:parsed|read)/m;
function pointOf({ line, character } = {
	line: 0,
	character: 0
}) {
	return {
		line: line + 1,
		column: character + 1
	};
}
function toReport$2({ file, severity, message, rule, range }) {
	if (severity !== "error" && severity !== "warning") return void 0;
	const [headline = "", ...details] = message.replaceAll("\u00A0", " ").split("\n");
	return {
		path: file,
		start: pointOf(range?.start),
		end: pointOf(range?.end),
		code: rule ?? "syntax",
		severity,
		message: headline,
		help: details.map((line) => line.replace(/^ {2}/, "")).join("\n")
	};
}
var pyright = {
	kind: "type checker",
	name: "pyright",
	programs: (settings) => /\btool\.basedpyright\b/.test(settings) ? ["basedpyright"] : ["pyright", "basedpyright"],
	columns: "UTF-16",
	settingsFiles: {
		"pyrightconfig.json": /^/,
		"pyproject.toml": /\btool\.(?:based)?pyright\b/
	},
	async check(program, { python }) {
		const output = await program.run(["--outputjson", ...python ? ["--pythonpath", python] : []]);
		if (SETTINGS_FAULT.test(output.stderr)) throw failureOf({
			...output,
			stdout: ""
		}, "found a fault in its settings");
		return readFindings(output, (stdout) => {
			return JSON.parse(stdout.slice(Math.max(0, stdout.search(/^\{\s*"/m)))).generalDiagnostics.map(toReport$2);
		});
	}
};
// src/tools/unformatted.ts
var Version = class {
	#commentLines;
	constructor(source, { module, layout }) {
		this.lines = source.text.replace(/\r\n?/g, "\n").split(/(?<=\n)/);
		const opened = (offset) => {
			const line = source.lineAt(offset);
			return /^\s*@?$/.test(source.text.slice(source.lineStart(line), offset)) ? line - 1 : void 0;
		};
		const offsets = [];
		if (module) require_analysis.walk(module, (node) => {
			if ("decorators" in node) offsets.push(...node.decorators.map(({ start }) => start));
			if (require_analysis.isStatementOrClause(node)) offsets.push(node.start);
		});
		this.starts = offsets.sort((first, second) => first - second).map(opened);
		this.#commentLines = new Set(layout.comments.map(({ start }) => opened(start)));
	}
	slice({ start, end }) {
		return this.lines.slice(start, end);
	}
	indentAt(index) {
		return /^[ \t]*/.exec(this.lines[index] ?? "")[0];
	}
	isBlank(index) {
		return this.lines[index]?.trim() === "";
	}
	endOfCode({ start, end }) {
		while (end > start && (this.isBlank(end - 1) || this.#commentLines.has(end - 1))) end--;
		return end;
	}
};
function stretchesOf(old, now) {
	const cuts = old.starts.flatMap((line, index) => {
		const other = now.starts[index];
		return line === void 0 || other === void 0 ? [] : {
			old: line,
			now: other
		};
	});
	return [{
		old: 0,
		now: 0
	}, ...cuts].map((cut, index) => ({
		old: {
			start: cut.old,
			end: cuts[index]?.old ?? old.lines.length
		},
		now: {
			start: cut.now,
			end: cuts[index]?.now ?? now.lines.length
		}
	}));
}
function differencesIn(old, now, stretch) {
	const [from, to] = [stretch.old.start, stretch.now.start];
	return require_snapshots.diffLines(old.slice(stretch.old), now.slice(stretch.now)).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
		old: {
			start: from + oldStart,
			end: from + oldEnd
		},
		now: {
			start: to + newStart,
			end: to + newEnd
		}
	}));
}
function siteOf(version, { start, end }) {
	const last = version.lines.length - 1;
	if (end > start && version.slice({
		start,
		end
	}).every((line) => line.trim() === "")) return {
		start: {
			line: start + 1,
			column: 1
		},
		end: {
			line: end + 1,
			column: 1
		}
	};
	while (start < last && version.isBlank(start)) start++;
	while (end > start && version.isBlank(end - 1)) end--;
	const line = Math.min(start, last);
	return {
		start: {
			line: line + 1,
			column: version.indentAt(line).length + 1
		},
		end: end > start ? {
			line: end,
			column: 1e400
		} : void 0
	};
}
function unformattedParts(source, parsed, formatted, parser) {
	const reparsed = parser.parse(formatted);
	const [old, now] = [new Version(source, parsed), new Version(new require_snapshots.SourceText(formatted), reparsed)];
	if (!reparsed.module || old.starts.length !== now.starts.length) return void 0;
	const editOf = (difference) => ({
		start: {
			line: difference.old.start + 1,
			column: 1
		},
		end: {
			line: difference.old.end + 1,
			column: 1
		},
		text: now.slice(difference.now).join("").replaceAll("\n", source.newline)
	});
	const parts = [];
	let reindented = [];
	for (const stretch of stretchesOf(old, now)) {
		if (old.indentAt(stretch.old.start) === "") reindented = [];
		const [oldEnd, newEnd] = [old.endOfCode(stretch.old), now.endOfCode(stretch.now)];
		const code = {
			old: {
				...stretch.old,
				end: oldEnd
			},
			now: {
				...stretch.now,
				end: newEnd
			}
		};
		const gap = {
			old: {
				...stretch.old,
				start: oldEnd
			},
			now: {
				...stretch.now,
				start: newEnd
			}
		};
		const differences = differencesIn(old, now, code);
		if (differences.length > 0) {
			const edits = old.indentAt(code.old.start) === now.indentAt(code.now.start) ? [] : reindented;
			edits.push(...differences.map(editOf));
			parts.push({
				...siteOf(old, {
					start: differences[0].old.start,
					end: differences.at(-1).old.end
				}),
				edits
			});
		}
		parts.push(...differencesIn(old, now, gap).map((each) => ({
			...siteOf(old, each.old),
			edits: [editOf(each)]
		})));
	}
	return parts;
}
// src/tools/adapters/ruff.ts
var CHECK = [
	"check",
	"--no-cache",
	"--no-fix",
	"--no-fix-only",
	"--force-exclude",
	"--output-format=json"
];
var FILES_PER_RUN = 150;
var UNFINISHED = /^(?:warning|error): (?:Failed to|Encountered error|.*panick)/m;
var LACKS = {
	F401: "use",
	F841: "use",
	F821: "binding"
};
function rangeOf({ location: start, end_location: end }) {
	return {
		start: {
			line: start.row,
			column: start.column
		},
		end: {
			line: end.row,
			column: end.column
		}
	};
}
function mayLoseEffect({ code, message }) {
	const name = /^`([\w.]+)`/.exec(message)?.[1] ?? "";
	return code === "F401" && (!require_analysis.isInStandardLibrary(name) || require_analysis.registersOnImport(name));
}
function sharedRemovals(findings) {
	const placeOf = ({ filename, fix }) => JSON.stringify([filename, fix?.edits[0]?.location]);
	const counts = new Map();
	for (const each of findings) if (each.code === "F401") counts.set(placeOf(each), (counts.get(placeOf(each)) ?? 0) + 1);
	return (finding) => finding.code === "F401" && counts.get(placeOf(finding)) > 1;
}
function toReport$1(finding, isShared) {
	const { filename, cell, name, severity = "error", message, url, fix } = finding;
	const code = finding.code ?? name ?? "invalid-syntax";
	const isApplicable = fix && !cell && ["safe", "unsafe"].includes(fix.applicability);
	return {
		...rangeOf(finding),
		path: filename,
		cell: cell ?? void 0,
		code,
		name: name ?? url?.split("/").at(-1),
		severity: ["error", "fatal"].includes(severity) ? "error" : "warning",
		message,
		help: !isApplicable && fix?.message || url || "",
		lacks: LACKS[code],
		fix: isApplicable ? {
			title: fix.message ?? "Apply Ruff's fix",
			safe: fix.applicability === "safe" && !isShared && !mayLoseEffect(finding),
			edits: fix.edits.map((edit) => ({
				...rangeOf(edit),
				text: edit.content
			}))
		} : void 0
	};
}
function read(output) {
	if (UNFINISHED.test(output.stderr)) throw failureOf({
		...output,
		stdout: ""
	}, "did not check every file");
	return readFindings(output, (stdout) => {
		const findings = JSON.parse(stdout);
		const isShared = sharedRemovals(findings);
		return findings.map((finding) => toReport$1(finding, isShared(finding)));
	});
}
function inputOf({ source: { text } }) {
	if (!require_snapshots.hasCells(text)) return text;
	const cell = {
		cell_type: "code",
		execution_count: null,
		metadata: {},
		outputs: []
	};
	const cells = require_snapshots.splitCells(text).map(({ source }) => ({
		...cell,
		source
	}));
	return JSON.stringify({
		cells,
		metadata: {},
		nbformat: 4,
		nbformat_minor: 4
	});
}
var ruff = {
	kind: "linter",
	checksNotebooks: true,
	name: "ruff",
	programs: () => ["ruff"],
	columns: "code point",
	settingsFiles: {
		".ruff.toml": /^/,
		"ruff.toml": /^/,
		"pyproject.toml": /\btool\.ruff\b/
	},
	async lint(program, files) {
		const onDisk = files.flatMap(({ path, isOnDisk }) => isOnDisk ? path : []);
		const runs = files.filter(({ isOnDisk }) => !isOnDisk).map((file) => ({
			args: [`--stdin-filename=${file.path}`, "-"],
			input: inputOf(file)
		}));
		while (onDisk.length > 0) runs.push({
			args: ["--", ...onDisk.splice(0, FILES_PER_RUN).map((path) => `./${path}`)],
			input: ""
		});
		return (await inParallel(runs, async ({ args, input }) => read(await program.run([...CHECK, ...args], input)))).flat();
	}
};
// src/tools/adapters/ruff-format.ts
async function lintOne(program, { path, source }) {
	const args = [
		"format",
		"--no-cache",
		"--force-exclude",
		`--stdin-filename=${path}`,
		"-"
	];
	const output = await program.run(args, source.text);
	if (output.status === 0 && output.stdout === source.text) return [];
	const parser = await require_analysis.loadParser();
	const parsed = parser.parse(source.text);
	if (!parsed.module && (output.status === 0 || /Failed to parse/.test(output.stderr))) return [];
	if (output.status !== 0) throw failureOf(output);
	const parts = unformattedParts(source, parsed, output.stdout, parser);
	if (!parts) throw failureOf(output, `printed other code than that of ${path}`);
	return parts.map(({ edits, ...range }) => ({
		...range,
		path,
		code: "unformatted",
		severity: "error",
		message: "Ruff would format this differently",
		fix: {
			title: "Format it",
			safe: true,
			edits
		}
	}));
}
var ruffFormat = {
	...ruff,
	name: "ruff-format",
	checksNotebooks: false,
	async lint(program, files) {
		return (await inParallel(files, (file) => lintOne(program, file))).flat();
	}
};
// src/tools/adapters/ty.ts
function toReport({ check_name: code, description, severity, location }) {
	if (severity === "info") return void 0;
	return {
		path: location.path,
		start: location.positions.begin,
		end: location.positions.end,
		code,
		severity: severity === "minor" && code !== "unknown-rule" ? "warning" : "error",
		message: description.startsWith(`${code}: `) ? description.slice(`${code}: `.length) : description
	};
}
var ty = {
	kind: "type checker",
	name: "ty",
	programs: () => ["ty"],
	columns: "code point",
	settingsFiles: {
		"ty.toml": /^/,
		"pyproject.toml": /\btool\.ty\b/
	},
	async check(program) {
		const output = await program.run(["check", "--output-format=gitlab"]);
		if (/^(?:WARN|ERROR) A fatal error/m.test(output.stderr)) throw failureOf(output, "did not check every file");
		return readFindings(output, (stdout) => JSON.parse(stdout).map(toReport));
	}
};
// src/tools/adapters/index.ts
var TOOLS = {
	ruff,
	"ruff-format": ruffFormat,
	ty,
	mypy,
	pyright
};
// src/tools/run.ts
function reportsByPath(reports, pathOf) {
	const groups = new Map();
	for (const report of reports) {
		const { path: named, start, code, message } = report;
		if (![
			named,
			code,
			message
		].every((text) => typeof text === "string") || !Number.isInteger(start?.line)) throw new require_main.UserError(`it printed a finding that cannot be read: ${JSON.stringify(report)}`);
		const path = pathOf(report);
		if (path !== void 0 && !groups.get(path)?.push(report)) groups.set(path, [report]);
	}
	return groups;
}
function failedRun(tool, error) {
	if (!(error instanceof require_main.UserError)) throw error;
	const fail = () => Promise.reject(error);
	return {
		tool,
		onNewSide: fail,
		onOldSide: fail,
		onText: fail
	};
}
// src/tools/snapshots/copy.ts
var FIRST_TIME = 1e9;
var NOTHING_IGNORED = {
	files: new Set(),
	links: new Map(),
	folders: new Set()
};
var SnapshotCopy = class SnapshotCopy {
	#options;
	#ignored;
	#folders = new Set();
	#snapshot;
	#contents;
	#time = FIRST_TIME;
	static async of(snapshot, options) {
		const { repository } = options;
		return new SnapshotCopy(snapshot, options, repository ? await ignoredContents(repository) : NOTHING_IGNORED);
	}
	constructor(snapshot, options, ignored) {
		const { root, folder, settingsPaths } = options;
		this.#options = options;
		this.#ignored = ignored;
		this.#snapshot = snapshot;
		this.#contents = this.#contentsOf(snapshot);
		(0, node_fs.mkdirSync)((0, node_path.join)(folder, ".git"), { recursive: true });
		for (const path of ignored.files) this.#write(path, workingBytes(root, path));
		for (const path of new Set([...this.#contents.files, ...settingsPaths])) this.#write(path, (isSettingsFile(path) ? settingsBytes : snapshotBytes)(snapshot, root, path));
		this.#link();
	}
	get paths() {
		return this.#contents.files;
	}
	turnInto(snapshot) {
		const [shown, was] = [this.#snapshot, this.#contents];
		if (snapshot === shown) return;
		for (const path of this.#links().keys()) this.#remove(path);
		this.#snapshot = snapshot;
		this.#contents = this.#contentsOf(snapshot);
		this.#time += 2;
		const { files } = this.#contents;
		for (const path of was.files) if (!files.has(path) && !isSettingsFile(path)) this.#remove(path);
		for (const path of files) {
			if (snapshot.store === shown.store && !shown.layer.has(path) && !snapshot.layer.has(path) || isSettingsFile(path)) continue;
			this.#remove(path);
			this.#write(path, snapshotBytes(snapshot, this.#options.root, path));
		}
		this.#link();
	}
	#contentsOf(snapshot) {
		return snapshotContents(snapshot, this.#options.root, this.#ignored.folders, this.#options.wantsAll);
	}
	#links() {
		return new Map([...this.#ignored.links, ...this.#contents.links]);
	}
	#makeFolderFor(path) {
		const folder = node_path.posix.dirname(path);
		if (!this.#folders.has(folder)) (0, node_fs.mkdirSync)(require_main.diskPath(this.#options.folder, folder), { recursive: true });
		this.#folders.add(folder);
	}
	#write(path, bytes) {
		if (!bytes) return;
		this.#makeFolderFor(path);
		const location = require_main.diskPath(this.#options.folder, path);
		(0, node_fs.writeFileSync)(location, bytes);
		(0, node_fs.utimesSync)(location, this.#time, this.#time);
	}
	#remove(path) {
		(0, node_fs.rmSync)(require_main.diskPath(this.#options.folder, path), {
			recursive: true,
			force: true
		});
	}
	#link() {
		const links = this.#links();
		for (const path of links.keys()) this.#makeFolderFor(path);
		for (const [path, target] of links) try {
			(0, node_fs.symlinkSync)(this.#options.standIns.get(target) ?? target, require_main.diskPath(this.#options.folder, path), "junction");
		} catch (error) {
			if (require_main.errorCode(error) !== "EEXIST") throw error;
		}
	}
};
// src/tools/environment.ts
var IS_WINDOWS = process.platform === "win32";
var PROGRAMS_FOLDER = IS_WINDOWS ? "Scripts" : "bin";
var PYTHON_NAMES = ["python", "python3"];
var HOOK_ENVIRONMENT = /[\\/](?:py_env-[^\\/]*|hooks[\\/]python-[^\\/]*)$/;
var STEERING = /^(?:PATH|GIT_(?:DIR|WORK_TREE|INDEX_FILE)|RUFF_OUTPUT_FILE|GITHUB_ACTIONS|CI_PROJECT_DIR|\w*FORCE_COLOR|CLICOLOR_FORCE)$/i;
function searchPath() {
	return (process.env.PATH ?? "").split(node_path.delimiter).filter((folder) => (0, node_path.isAbsolute)(folder));
}
function isExecutable(path) {
	try {
		if (!(0, node_fs.statSync)(path, { throwIfNoEntry: false })?.isFile()) return false;
		(0, node_fs.accessSync)(path, node_fs.constants.X_OK);
		return true;
	} catch {
		return false;
	}
}
function findExecutable(names, folders) {
	return folders.flatMap((folder) => names.map((name) => (0, node_path.join)(folder, IS_WINDOWS ? `${name}.exe` : name))).find(isExecutable);
}
function isUsersOwn(folder) {
	try {
		const { status, stdout } = require_main.tryGitSync(require_main.placeAt(folder), [
			"ls-files",
			"-z",
			"--",
			":(icase).venv"
		]);
		return status === 0 && require_main.splitFields(stdout).every((path) => /^\.venv\/\.git(?:keep|ignore)$/.test(path));
	} catch (error) {
		if (error instanceof require_main.GitMissingError) return false;
		throw error;
	}
}
var ProjectEnvironment = class {
	#folders;
	#distrusted;
	constructor(root, home) {
		let folder = home;
		while (folder.length > root.length && !(0, node_fs.existsSync)((0, node_path.join)(folder, ".venv"))) folder = (0, node_path.dirname)(folder);
		const local = (0, node_fs.existsSync)((0, node_path.join)(folder, ".venv")) ? (0, node_path.join)(folder, ".venv") : void 0;
		this.#distrusted = local && !isUsersOwn(folder) ? local : void 0;
		const { VIRTUAL_ENV: active = "", CONDA_PREFIX: conda = "" } = process.env;
		const usable = [
			HOOK_ENVIRONMENT.test(active) ? "" : active,
			!this.#distrusted && local || "",
			conda
		].filter((prefix) => (0, node_path.isAbsolute)(prefix));
		this.prefix = usable.find((prefix) => findExecutable(PYTHON_NAMES, [(0, node_path.join)(prefix, PROGRAMS_FOLDER), prefix]));
		this.#folders = [...new Set([...usable.map((prefix) => (0, node_path.join)(prefix, PROGRAMS_FOLDER)), ...searchPath()])];
	}
	find(names) {
		const found = findExecutable(names, this.#folders);
		if (found) return found;
		const why = this.#distrusted && `; ${this.#distrusted} may have come with the project, so activate it to use it`;
		throw new require_main.UserError(`\`${names[0]}\` is not installed in the project's virtual environment or on PATH${why ?? ""}`);
	}
	python(program) {
		const folders = this.prefix ? [(0, node_path.join)(this.prefix, PROGRAMS_FOLDER), this.prefix] : [(0, node_path.dirname)(program), ...this.#folders];
		return findExecutable(PYTHON_NAMES, folders);
	}
	get variables() {
		return {
			...Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name))),
			PATH: this.#folders.join(node_path.delimiter),
			NO_COLOR: "1",
			PYTHONDONTWRITEBYTECODE: "1",
			PYTHONIOENCODING: "utf-8"
		};
	}
};
// src/tools/snapshots/stand-in.ts
var DESCRIBE = `
import sys
standard = [entry for entry in sys.path if entry]
sys.path[:] = standard
import json, os, site, sysconfig
site.main()
scheme = "nt" if os.name == "nt" else "posix_prefix"
print("\\n" + json.dumps({
    "base": os.path.realpath(getattr(sys, "_base_executable", sys.executable)),
    "version": "%d.%d.%d" % sys.version_info[:3],
    "packages": sysconfig.get_path("purelib", scheme, {"base": "."}),
    "path": [entry for entry in sys.path if entry not in standard],
}))
`;
async function describe(python) {
	const output = await python.run([
		"-E",
		"-S",
		"-B",
		"-c",
		DESCRIBE
	]);
	if (output.status !== 0) throw failureOf(output, "could not ask the project's Python for its packages");
	return readFindings(output, (stdout) => [JSON.parse(stdout.trimEnd().split("\n").at(-1))])[0];
}
function inCopy(entry, root, copy) {
	const path = (0, node_path.isAbsolute)(entry) ? require_analysis.pathWithin(root, unlessMissing(() => node_fs.realpathSync.native(entry)) ?? entry) : void 0;
	return path === void 0 || require_main.outsideEnvironments(root, [(0, node_path.join)(path, "*")]).length === 0 ? entry : (0, node_path.join)(copy, path);
}
function searchPathInCopy(value, root, copy) {
	return value?.split(node_path.delimiter).map((entry) => inCopy(entry, root, copy)).join(node_path.delimiter);
}
async function makeStandIn(python, prefix, root, copy) {
	const { base, version, packages, path } = await describe(python);
	const redirected = path.map((entry) => inCopy(entry, root, copy));
	if (redirected.every((entry, index) => entry === path[index])) return void 0;
	for (const folder of [PROGRAMS_FOLDER, packages]) (0, node_fs.mkdirSync)((0, node_path.join)(prefix, folder), { recursive: true });
	const settings = [
		`home = ${(0, node_path.dirname)(base)}`,
		"include-system-site-packages = false",
		`version = ${version}`
	];
	(0, node_fs.writeFileSync)((0, node_path.join)(prefix, "pyvenv.cfg"), `${settings.join("\n")}\n`);
	(0, node_fs.writeFileSync)((0, node_path.join)(prefix, packages, "project.pth"), `${redirected.join("\n")}\n`);
	const executable = (0, node_path.join)(prefix, PROGRAMS_FOLDER, process.platform === "win32" ? (0, node_path.basename)(python.path) : "python");
	if (process.platform === "win32") (0, node_fs.copyFileSync)(python.path, executable);
	else (0, node_fs.symlinkSync)(base, executable);
	return executable;
}
// src/tools/checker-runs.ts
async function prepareCheck({ root, adopt }, { tool, project, environment, paths, isOwn }, { copy, own, standIns }) {
	const stray = [...paths].find((path) => path.startsWith("../"));
	if (stray) throw new require_main.UserError(`${stray} lies outside the project, so run Footgun in its folder`);
	const { prefix, variables } = environment;
	const path = environment.find(tool.programs(project.settings));
	const [home, cwd] = [(0, node_path.join)(root, project.folder), (0, node_path.join)(copy, project.folder)];
	for (const folder of [own, cwd]) (0, node_fs.mkdirSync)(folder, { recursive: true });
	const real = environment.python(path);
	const standIn = real && await makeStandIn(adopt(new Executable(real, root, variables)), (0, node_path.join)(own, "venv"), root, copy);
	const standInPrefix = standIn && (0, node_path.dirname)((0, node_path.dirname)(standIn));
	if (standInPrefix && prefix) standIns.set(prefix, standInPrefix);
	const program = new Executable(path, cwd, {
		...variables,
		VIRTUAL_ENV: standInPrefix ?? (prefix === variables.CONDA_PREFIX ? void 0 : prefix),
		PYTHONPATH: searchPathInCopy(variables.PYTHONPATH, root, copy),
		MYPYPATH: searchPathInCopy(variables.MYPYPATH, root, copy),
		TMPDIR: own
	});
	adopt(program);
	const checked = {
		settings: project.settings,
		home,
		cache: (0, node_path.join)(own, "cache"),
		python: standIn ?? (prefix && real)
	};
	const inProject = (text = "") => text.replaceAll(copy + node_path.sep, "").replaceAll(copy, root);
	const pathOf = ({ path: named, severity, message }) => {
		const found = require_analysis.pathWithin(copy, (0, node_path.resolve)(cwd, named)) ?? require_analysis.pathWithin(root, (0, node_path.resolve)(cwd, named));
		if (/\.(?:pyi?|ipynb)$/.test(named)) return found !== void 0 && isOwn(found) ? found : void 0;
		if (severity === "error") throw new require_main.UserError(`it found a fault: ${named && `${named}: `}${message}`);
	};
	return async ({ paths: copied }) => {
		const inner = [...copied].filter((file) => Object.hasOwn(tool.settingsFiles, node_path.posix.basename(file)) && !isOwn(file)).flatMap((file) => require_analysis.pathWithin(home, (0, node_path.join)(root, (0, node_path.dirname)(file))) || []);
		try {
			const reports = [...reportsByPath(await tool.check(program, {
				...checked,
				inner
			}), pathOf)];
			const reworded = (each) => ({
				...each,
				message: inProject(each.message),
				help: inProject(each.help)
			});
			return new Map(reports.map(([file, group]) => [file, group.map(reworded)]));
		} catch (error) {
			if (error instanceof require_main.UserError) error.message = inProject(error.message);
			throw error;
		}
	};
}
function runOf(tool, check, copy) {
	const oldSides = new Map();
	const checkOld = (before) => {
		copy.turnInto(before);
		return check(copy).catch((error) => error instanceof RefusedCode ? void 0 : Promise.reject(error));
	};
	return {
		tool,
		onNewSide: () => check(copy),
		onOldSide: (before) => oldSides.get(before) ?? oldSides.set(before, checkOld(before)).get(before)
	};
}
async function checkerRuns(workplace, assignments, scratch) {
	const { root, repository, snapshot } = workplace;
	const folder = (0, node_path.join)(scratch, "project");
	const standIns = new Map();
	const checks = await Promise.allSettled(assignments.map((each, index) => prepareCheck(workplace, each, {
		copy: folder,
		own: (0, node_path.join)(scratch, String(index)),
		standIns
	})));
	const copy = await SnapshotCopy.of(snapshot, {
		root,
		repository,
		folder,
		standIns,
		wantsAll: assignments.some(({ tool, project }) => tool.runsCode?.test(project.settings)),
		settingsPaths: assignments.flatMap(({ project: { settingsPath } }) => settingsPath === void 0 || settingsPath.startsWith("../") ? [] : settingsPath)
	});
	return checks.map((check, index) => {
		const { tool } = assignments[index];
		return check.status === "fulfilled" ? runOf(tool, check.value, copy) : failedRun(tool, check.reason);
	});
}
// src/tools/cleanup.ts
var SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP",
	"SIGQUIT"
];
async function withCleanup(cleanUp, work) {
	function release() {
		process.off("exit", cleanUp);
		for (const signal of SIGNALS) process.off(signal, onSignal);
	}
	function onSignal(signal) {
		cleanUp();
		release();
		if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
	}
	process.on("exit", cleanUp);
	for (const signal of SIGNALS) process.on(signal, onSignal);
	try {
		return await work();
	} finally {
		cleanUp();
		await new Promise((done) => setImmediate(() => setImmediate(done)));
		release();
	}
}
// src/tools/linter-run.ts
function linterRun({ root, snapshot, adopt }, { tool, project, environment, paths }) {
	let program;
	try {
		program = adopt(new Executable(environment.find(tool.programs(project.settings)), root, environment.variables));
	} catch (error) {
		return failedRun(tool, error);
	}
	const lint = async (files) => reportsByPath(await tool.lint(program, files), ({ path }) => require_main.fromRoot(root, (0, node_path.resolve)(root, path)));
	const newSideOf = (path) => {
		const source = snapshot.document(path)?.source;
		const bytes = source && workingBytes(root, path);
		return source ? {
			path,
			source,
			isOnDisk: bytes !== void 0 && Buffer.from(source.text).equals(bytes)
		} : [];
	};
	return {
		tool,
		onNewSide: () => lint([...paths].flatMap(newSideOf)),
		onText: async (file) => paths.has(file.path) ? (await lint([file])).get(file.path) : void 0,
		async onOldSide(before, files) {
			const reports = await lint(files.flatMap(({ oldPath, path = oldPath }) => {
				const source = before.document(oldPath)?.source;
				return source ? {
					path,
					source
				} : [];
			}));
			return new Map(files.map(({ oldPath, path = oldPath }) => [oldPath, reports.get(path) ?? []]));
		}
	};
}
// src/tools/projects.ts
function projectFinder(tool, snapshot, root) {
	const known = new Map();
	const read = (path) => {
		const bytes = settingsBytes(snapshot, root, path);
		return bytes && Buffer.from(bytes).toString();
	};
	function find(folder) {
		for (const [name, marker] of Object.entries(tool.settingsFiles)) {
			const settingsPath = node_path.posix.join(folder, name);
			const settings = read(settingsPath);
			if (settings !== void 0 && marker.test(settings)) return {
				folder,
				settingsPath,
				settings
			};
		}
		return (folder === "." ? void 0 : projectOf(node_path.posix.dirname(folder))) ?? (read(node_path.posix.join(folder, "pyproject.toml")) === void 0 ? void 0 : {
			folder,
			settings: ""
		});
	}
	function projectOf(folder) {
		if (!known.has(folder)) known.set(folder, find(folder));
		return known.get(folder);
	}
	const whole = {
		folder: ".",
		settings: ""
	};
	return (path) => projectOf(node_path.posix.dirname(path)) ?? whole;
}
// src/tools/snapshots/scratch.ts
var PREFIX = "footgun-snapshot-";
var LONGEST_RUN_MS = 864e5;
function removeFolder(path) {
	(0, node_fs.rmSync)(path, {
		recursive: true,
		force: true,
		maxRetries: 5
	});
}
function sweep(parent) {
	try {
		for (const name of (0, node_fs.readdirSync)(parent).filter((each) => each.startsWith(PREFIX))) {
			const { uid, mtimeMs } = (0, node_fs.lstatSync)((0, node_path.join)(parent, name));
			if (uid === (process.getuid?.() ?? uid) && Date.now() - mtimeMs > LONGEST_RUN_MS) removeFolder((0, node_path.join)(parent, name));
		}
	} catch (error) {
		if (require_main.errorCode(error) === void 0) throw error;
	}
}
function makeScratchFolder() {
	try {
		const parent = node_fs.realpathSync.native((0, node_os.tmpdir)());
		sweep(parent);
		return (0, node_fs.mkdtempSync)((0, node_path.join)(parent, PREFIX));
	} catch (error) {
		const code = require_main.errorCode(error);
		if (code === void 0) throw error;
		throw new require_main.UserError(`a type checker needs a temporary folder, and none can be made in ${(0, node_os.tmpdir)()} (${code})`, "Set `TMPDIR` to a folder that can be written");
	}
}
// src/tools/runs.ts
function assignmentsOf({ root, snapshot, files }) {
	const environmentOf = require_analysis.memoize((folder) => new ProjectEnvironment(root, (0, node_path.join)(root, folder)));
	return Object.values(TOOLS).flatMap((tool) => {
		const projectOf = projectFinder(tool, snapshot, root);
		const byProject = new Map();
		for (const { path, tools } of files) {
			if (!tools.includes(tool.name) || require_main.isNotebook(path) && !tool.checksNotebooks) continue;
			byProject.set(projectOf(path), (byProject.get(projectOf(path)) ?? new Set()).add(path));
		}
		return Array.from(byProject, ([project, paths]) => ({
			tool,
			project,
			environment: environmentOf(project.folder),
			paths,
			isOwn: (path) => projectOf(path) === project
		}));
	});
}
function notebookNotices(files) {
	const asked = new Set(files.flatMap(({ path, tools }) => require_main.isNotebook(path) ? tools : []));
	const idle = Object.values(TOOLS).filter(({ name, checksNotebooks }) => asked.has(name) && !checksNotebooks);
	return idle.length === 0 ? [] : [`notebooks were not checked with ${idle.map(({ name }) => name).join(", ")}`];
}
function withToolRuns(request, work) {
	const executables = [];
	let scratch;
	function adopt(executable) {
		executables.push(executable);
		return executable;
	}
	function cleanUp() {
		for (const executable of executables) executable.stop();
		if (scratch !== void 0) removeFolder(scratch);
	}
	return withCleanup(cleanUp, async () => {
		const workplace = {
			...request,
			adopt
		};
		const assignments = assignmentsOf(request);
		const linters = assignments.flatMap(({ tool, ...rest }) => tool.kind === "linter" ? linterRun(workplace, {
			...rest,
			tool
		}) : []);
		const checks = assignments.flatMap(({ tool, ...rest }) => tool.kind === "type checker" ? {
			...rest,
			tool
		} : []);
		if (checks.length === 0) return work(linters);
		scratch = makeScratchFolder();
		return work([...linters, ...await checkerRuns(workplace, checks, scratch)]);
	});
}
// src/tools/diagnostics.ts
var NAME = /[\p{ID_Start}_]\p{ID_Continue}*/gu;
var QUOTED = /`[^`]*`|"[^"]*"/g;
var MAX_SEARCHED_SITE = 1e4;
function subjectOf(message, site, identity) {
	if (identity.site === "" && identity.body !== void 0) return "";
	const written = new Set(site.slice(0, MAX_SEARCHED_SITE).match(NAME));
	const quoted = message.match(QUOTED)?.join().match(NAME) ?? [];
	return [...new Set(quoted)].filter((name) => written.has(name)).join(" ");
}
function diagnosticsOf(tool, reports, source, parsed) {
	const identify = require_analysis.createIdentifier(source, parsed);
	const cells = reports.some(({ cell }) => cell) ? require_snapshots.splitCells(source.text) : [];
	const spanOf = (range, cell) => {
		const above = cell ? source.lineAt(cells[cell - 1]?.start ?? 0) - 1 : 0;
		const offsetOf = ({ line, column }) => require_extras.offsetAt(source, {
			line: above + Math.max(1, line),
			column
		}, tool.columns);
		const start = offsetOf(range.start);
		if (range.end) return {
			start,
			end: Math.max(start, offsetOf(range.end))
		};
		return {
			start,
			end: start + /^(?:\p{ID_Continue}+|\S)?/u.exec(source.text.slice(start, source.lineEnd(source.lineAt(start))))[0].length
		};
	};
	const editLists = new Map();
	const editsOf = (edits) => {
		if (!editLists.has(edits)) editLists.set(edits, edits.map((edit) => ({
			...spanOf(edit),
			text: edit.text
		})));
		return editLists.get(edits);
	};
	return reports.map((report) => {
		const { code, name = code, severity, message, help = "", lacks, fix } = report;
		const at = spanOf(report, report.cell);
		const identity = identify({
			at,
			message,
			help
		});
		const end = source.positionAt(at.end);
		return {
			tool: tool.name,
			code,
			name,
			severity,
			message,
			help,
			at,
			...source.positionAt(at.start),
			endLine: end.line,
			endColumn: end.column,
			identity,
			subject: subjectOf(message, source.slice(at), identity),
			...lacks && { suspect: {
				removed: lacks,
				name: source.slice(at)
			} },
			...fix && { fix: {
				...fix,
				edits: editsOf(fix.edits)
			} }
		};
	});
}
// src/engine/tools/blame-run.ts
var CLEAN = {
	diagnostics: [],
	status: "checked",
	crashes: [],
	notices: []
};
function sideOf(tool, snapshot, path, reports, parser) {
	const document = snapshot.document(path);
	if (!document) return {
		path,
		source: new require_snapshots.SourceText(""),
		analysis: {
			...CLEAN,
			status: "unreadable"
		}
	};
	const { source } = document;
	if (!reports) return {
		path,
		source,
		analysis: {
			...CLEAN,
			status: "unparsable"
		}
	};
	const { parsed } = require_analysis.parseFile(source.text, parser);
	const diagnostics = require_analysis.withCellPlaces(diagnosticsOf(tool, reports, source, parsed), document).sort(require_analysis.byPlace);
	return {
		path,
		source,
		analysis: {
			...CLEAN,
			diagnostics,
			status: parsed.fault ? "unparsable" : "checked"
		}
	};
}
function placesOf(reports = []) {
	return reports.map(({ code, start }) => `${code} ${start.line}:${start.column}`).sort().join();
}
async function blameRun(run, reports, step, parser) {
	const { before, after } = step;
	const onOldSide = (edits) => {
		const files = edits.flatMap(({ oldPath, path }) => oldPath === void 0 ? [] : {
			oldPath,
			path
		});
		return files.length === 0 ? Promise.resolve(new Map()) : run.onOldSide(before, files);
	};
	const newSideOf = ({ path }) => path === void 0 ? void 0 : sideOf(run.tool, after, path, reports.get(path) ?? [], parser);
	const changeOf = (edit, old, now = newSideOf(edit)) => {
		const { oldPath } = edit;
		return {
			before: oldPath === void 0 ? void 0 : sideOf(run.tool, before, oldPath, old && (old.get(oldPath) ?? []), parser),
			after: now,
			hunks: edit.hunks()
		};
	};
	const edits = new Map(step.edits.map((edit) => [edit.path, edit]));
	const suspects = Array.from(reports.keys(), (path) => edits.get(path) ?? {
		oldPath: path,
		path,
		hunks: () => []
	});
	const [old, edited] = await Promise.all([onOldSide(suspects), require_main.commandsStarted().then(() => new Map(suspects.flatMap((edit) => edits.has(edit.path) ? [[edit, newSideOf(edit)]] : [])))]);
	const changes = suspects.filter((edit) => edited.has(edit) || old && placesOf(reports.get(edit.path)) !== placesOf(old.get(edit.path))).map((edit) => changeOf(edit, old, edited.get(edit)));
	const distant = require_analysis.distantCausesOf(step);
	const findings = require_analysis.blame(changes, distant);
	const mayBeOrigin = require_analysis.createMoveFilter(changes, findings);
	const origins = step.edits.filter((edit) => {
		const { oldPath, path } = edit;
		if (!mayBeOrigin || oldPath === void 0 || edited.has(edit) || require_main.languageOf(oldPath) === "dockerfile") return false;
		const source = before.document(oldPath)?.source;
		return source && mayBeOrigin(source, path === void 0 ? "deleted" : edit.hunks());
	});
	if (origins.length === 0) return {
		findings,
		isRefused: !old
	};
	const inOrigins = await onOldSide(origins);
	return {
		findings: require_analysis.blame([...changes, ...origins.map((edit) => changeOf(edit, inOrigins))], distant),
		isRefused: !old
	};
}
// src/engine/tools/judge-tools.ts
var judge_tools_exports = require_rolldown_runtime.__exportAll({ judgeWithTools: () => judgeWithTools });
async function judgeRuns({ snapshot, parents, files }, runs) {
	const failures = new Map();
	const notices = new Set();
	async function attempt(run, where, work) {
		try {
			return failures.has(run) ? void 0 : await work();
		} catch (error) {
			if (!(error instanceof require_main.UserError)) throw error;
			failures.set(run, `${run.tool.name} could not check ${where}: ${error.message}`);
			return;
		}
	}
	const reports = await Promise.all(runs.map((run) => attempt(run, "the code", () => run.onNewSide())));
	const parser = await require_analysis.loadParser();
	const perParent = runs.map(() => []);
	for (const parent of parents) {
		const step = {
			before: parent.snapshot,
			after: snapshot,
			edits: await parent.edits()
		};
		const blameOne = async (run, index) => {
			const { findings, isRefused } = await blameRun(run, reports[index], step, parser);
			if (isRefused) notices.add(`${run.tool.name} stops early on the old code, so it was held to the changed lines`);
			perParent[index].push(findings);
		};
		await Promise.all(runs.map((run, index) => attempt(run, "the code before the change", () => blameOne(run, index))));
	}
	const asOld = ({ tool }, found) => files.flatMap(({ path }) => found.has(path) ? sideOf(tool, snapshot, path, found.get(path), parser).analysis.diagnostics.map((diagnostic) => ({
		...diagnostic,
		path,
		reason: "existing"
	})) : []);
	return {
		findings: runs.flatMap((run, index) => {
			if (failures.has(run)) return [];
			return parents.length === 0 ? asOld(run, reports[index]) : require_analysis.combineParents(perParent[index]);
		}),
		notices: [...notices],
		failures: [...new Set(runs.flatMap((run) => failures.get(run) ?? []))]
	};
}
function joined({ settings }, own, others) {
	const asked = others.filter(({ tool }) => settings.tools?.some((name) => name === tool)).map((finding) => settings.unfixable.includes(finding.code) ? {
		...finding,
		fix: void 0
	} : finding);
	return [true, false].flatMap((isReported) => {
		const isAlike = ({ reason }) => require_main.inScope(reason, settings.scope) === isReported;
		return withoutDuplicates(own.filter(isAlike), asked.filter(isAlike));
	}).sort(require_analysis.byPlace);
}
function addTo(judgement, snapshot, added) {
	const own = require_analysis.groupByPath(judgement.findings);
	return {
		...judgement,
		files: judgement.files.map((file) => added.has(file.path) ? {
			...file,
			source: snapshot.document(file.path)?.source ?? file.source
		} : file),
		findings: judgement.files.flatMap((file) => joined(file, own.get(file.path) ?? [], added.get(file.path) ?? []))
	};
}
async function moreDependants(session, snapshot, paths) {
	return (await require_analysis.choose(session.settings, paths)).filter(require_analysis.reportsCausedFindings).flatMap((file) => {
		const source = snapshot.document(file.path)?.source;
		if (!source || !file.settings.checksGenerated && require_analysis.hasGeneratedHeader(source.text)) return [];
		return {
			...file,
			source,
			analysis: {
				diagnostics: [],
				status: "checked",
				crashes: [],
				notices: []
			}
		};
	});
}
function judgeWithTools(session, subject, judgeOwn) {
	const { snapshot } = subject;
	const files = subject.files.flatMap(({ path, settings: { tools = [] } }) => require_main.languageOf(path) === "dockerfile" ? [] : {
		path,
		tools
	});
	return withToolRuns({
		...session,
		snapshot,
		files
	}, async (runs) => {
		const [verdicts, own] = await Promise.all([judgeRuns(subject, runs), require_main.commandsStarted().then(judgeOwn)]);
		const added = require_analysis.groupByPath(verdicts.findings);
		for (const { path, settings } of own.files) {
			const findings = added.get(path);
			if (findings) added.set(path, await require_extras.withoutNeededComments(findings, {
				path,
				settings,
				snapshot
			}));
		}
		const checked = new Set(own.files.map(({ path }) => path));
		const caused = require_analysis.groupByPath(verdicts.findings.filter(({ path, reason }) => reason === "caused" && !checked.has(path)));
		const known = own.dependants?.files ?? [];
		const unknown = [...caused.keys()].filter((path) => !known.some((file) => file.path === path));
		const dependants = own.dependants && {
			...own.dependants,
			files: [...known, ...await moreDependants(session, snapshot, unknown)]
		};
		return {
			...addTo(own, snapshot, added),
			...dependants && { dependants: addTo(dependants, snapshot, caused) },
			toolNotices: [...verdicts.notices, ...notebookNotices(files)],
			failures: verdicts.failures
		};
	});
}
// src/engine/tools/linters.ts
var linters_exports = require_rolldown_runtime.__exportAll({ withLinters: () => withLinters });
function withLinters(request, work) {
	const files = request.files.map(({ path, tools }) => ({
		path,
		tools: tools.filter((name) => TOOLS[name].kind === "linter")
	}));
	return withToolRuns({
		...request,
		files
	}, (runs) => work(async (path, { source, analysis }) => {
		const reports = await Promise.all(runs.map(async (run) => await run.onText?.({
			path,
			source
		}) ?? []));
		if (reports.every(({ length }) => length === 0)) return [...analysis.diagnostics];
		const { parsed } = require_analysis.parseFile(source.text, await require_analysis.loadParser());
		const others = runs.flatMap(({ tool }, index) => diagnosticsOf(tool, reports[index], source, parsed));
		return withoutDuplicates(analysis.diagnostics, others).sort(require_analysis.byPlace);
	}));
}
Object.defineProperty(exports, "judge_tools_exports", {
	enumerable: true,
	get: function() {
		return judge_tools_exports;
	}
});
Object.defineProperty(exports, "linters_exports", {
	enumerable: true,
	get: function() {
		return linters_exports;
	}
});
