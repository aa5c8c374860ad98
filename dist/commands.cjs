"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_main = require("./main.cjs");
const require_analysis = require("./analysis.cjs");
const require_snapshots = require("./snapshots.cjs");
const require_extras = require("./extras.cjs");
const require_options = require("./options.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_os = require("node:os");
let node_stream_consumers = require("node:stream/consumers");
let node_util = require("node:util");
let node_url = require("node:url");
let node_crypto = require("node:crypto");
node_fs = require_rolldown_runtime.__toESM(node_fs, 1);
// src/cli/checkable.ts
var checkable_exports = require_rolldown_runtime.__exportAll({ isCheckable: () => isCheckable });
function isCheckable(name) {
	return (0, node_fs.statSync)(name).isDirectory() || require_main.languageOf(name, require_snapshots.readFromDisk(".", name, 1024)?.bytes) !== void 0;
}
// src/tools/filter/filter.ts
function locate$1(path, { repository, cwd }) {
	try {
		return require_analysis.pathWithin(repository.root, node_fs.realpathSync.native((0, node_path.resolve)(cwd, path)));
	} catch (error) {
		if (require_main.errorCode(error) === void 0) throw error;
		return;
	}
}
function atEachCopy(entries, repository) {
	const files = entries.some(({ copies }) => copies) ? require_main.listWorkingFiles(repository) : [];
	return entries.flatMap((entry) => {
		const placed = (entry.copies ?? []).map(({ module, line, endLine }) => {
			const stem = `/${module.replaceAll(".", "/")}`;
			const paths = files.filter((path) => [`${stem}.py`, `${stem}/__init__.py`].some((end) => `/${path}`.endsWith(end)));
			const path = paths.length === 1 ? paths[0] : paths.find((each) => `/${each}` === `${stem}.py`);
			return path === void 0 ? void 0 : {
				...entry,
				path: (0, node_path.join)(repository.root, path),
				line,
				endLine
			};
		});
		return placed.length > 0 && placed.every((copy) => copy !== void 0) ? placed : entry;
	});
}
function readSource(root, path) {
	const content = require_main.readWorkingFile(root, path, require_snapshots.MAX_FILE_BYTES);
	const decoded = content && content.size <= 16777216 ? require_snapshots.decode(content.bytes) : void 0;
	return new require_snapshots.SourceText(decoded?.kind === "text" ? decoded.text : "");
}
function spanOf$1({ line, column, columnUnit, endLine }, source) {
	const text = source.lineText(line);
	const indent = column === void 0 ? Math.max(0, text.search(/\S/)) : require_extras.offsetAt(source, {
		line,
		column
	}, columnUnit) - source.lineStart(line);
	const start = source.lineStart(line) + indent;
	if (endLine > line) return {
		start,
		end: source.lineEnd(endLine)
	};
	const rest = text.slice(indent).trimEnd();
	return {
		start,
		end: start + (column === void 0 ? rest : /^(?:[\p{L}\p{N}_]+|.)/u.exec(rest)?.[0] ?? "").length
	};
}
function toFinding(entry, path, source, changed) {
	const { line, endLine, column = 1, code = "", level, message, details } = entry;
	const at = spanOf$1(entry, source);
	const [start, end] = [source.positionAt(at.start), source.positionAt(at.end)];
	return {
		...start.line === line && source.text !== "" ? {
			...start,
			endLine: end.line,
			endColumn: end.column
		} : {
			line,
			column,
			endLine,
			endColumn: column
		},
		at,
		path,
		code,
		name: code,
		severity: level === "error" ? "error" : "warning",
		message,
		help: details.join("\n"),
		reason: changed ? "introduced" : "existing",
		identity: {
			statement: require_analysis.hashText(require_analysis.withoutFormatting(source.lineText(line))),
			site: "",
			scope: ""
		}
	};
}
function changedLines(source, hunks) {
	if (hunks === void 0 || hunks === "added") return () => hunks === "added";
	const diff = new require_analysis.DiffSide(source, hunks, "new");
	return ({ line, endLine, wholeFile }) => {
		if (wholeFile) return true;
		const span = {
			start: source.lineStart(line),
			end: source.lineEnd(endLine)
		};
		return diff.touching(source.text ? require_analysis.linesOf(source, span) : {
			first: line,
			last: endLine
		}) !== void 0;
	};
}
async function filterFindings(reading, request) {
	const { repository, cwd, base, keepAll } = request;
	const located = new Map();
	const byPath = new Map();
	const strays = new Set();
	for (const entry of atEachCopy(reading.entries, repository)) {
		if (!located.has(entry.path)) located.set(entry.path, locate$1(entry.path, request));
		const path = located.get(entry.path);
		if (path !== void 0) (byPath.get(path) ?? byPath.set(path, []).get(path)).push(entry);
		else if (entry.level !== "note") strays.add(entry.path);
	}
	const paths = [...byPath.keys()].sort();
	const hunks = await require_main.worktreeHunks(repository, paths, base);
	const sources = new Map();
	const findings = [];
	let total = 0;
	for (const path of paths) {
		const entries = byPath.get(path);
		total += entries.length;
		if (!keepAll && !hunks.has(path)) continue;
		const source = readSource(repository.root, path);
		const isChanged = /\.pyi?$/.test(path) && hunks.has(path) && !require_analysis.parseFile(source.text, await require_analysis.loadParser()).parsed.module ? () => true : changedLines(source, hunks.get(path));
		sources.set(path, source);
		for (const entry of entries.sort((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0))) if (keepAll || isChanged(entry)) findings.push(toFinding(entry, path, source, isChanged(entry)));
	}
	const failures = reading.trouble.slice(0, 1).map((line) => `the tool did not finish, or is not understood: ${line}`);
	const [stray] = strays;
	if (stray !== void 0) {
		const others = strays.size > 1 ? ` and ${strays.size - 1} more` : "";
		const folder = (0, node_path.relative)(repository.root, cwd) || "the root";
		failures.push(`the tool names ${stray}${others}, which from ${folder} is no file of this repository. Run both in one folder`);
	}
	const isSilent = total === 0 && failures.length === 0;
	return {
		root: repository.root,
		findings,
		sources,
		files: paths.length,
		hidden: total - findings.length,
		blocked: findings.length > 0,
		notices: isSilent ? [...reading.remarks, "the tool reported no findings"] : reading.remarks,
		failures
	};
}
// src/tools/filter/entry.ts
var PLACE = String.raw`(?<path>\S.{0,4095}?)(?<cell>:cell \d+)?:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?`;
var PYRIGHT = new RegExp(String.raw`^ *${PLACE} - (?<rest>(?:error|warning|information): .*)$`, "s");
var LOCATED = new RegExp(String.raw`^${PLACE}(?::(?<endLine>\d{1,9}):\d{1,9})?(?::| |$)(?<rest>.*)$`, "s");
var ARROW = new RegExp(String.raw`^ *--> ${PLACE}$`, "s");
var PYREFLY_LEVEL = /^(ERROR| ?WARN| ?INFO) (.*)$/s;
var PYREFLY_LINE = new RegExp(String.raw`^${PLACE}(?:-(?:(?<endLine>\d{1,9}):)?\d{1,9})?: (?<rest>.*)$`, "s");
var PYREFLY_LEVELS = {
	ERROR: "error",
	WARN: "warning",
	INFO: "info"
};
var PYLINT_CODE = /^[CEFIRW]\d{4}: /;
var LEVEL = /^(error|warning|note|information|info|hint)(?:\[([\w-]+)\]:?|:)(?: |$)/;
var LEADING_CODE = /^(?:\[?([A-Z]+\d+)(?:[\]:]|\([\w-]+\), [\w.]*\])?|([a-z][a-z\d]*(?:-[a-z\d]+)*|SyntaxError):) (?:\[\*\] )?/;
var TRAILING_CODE = / (?:\[([a-z][a-z\d-]*)\]|\((report[A-Za-z]+)\))$/;
var UNPARSED_CODES = new Set([
	"invalid-syntax",
	"SyntaxError",
	"E999",
	"E902",
	"io-error",
	"parse-error",
	"E0001",
	"F0010"
]);
function toEntry(place, rest, text, isPyright = false) {
	const level = LEVEL.exec(rest);
	const leading = level ? null : LEADING_CODE.exec(rest);
	const body = rest.slice((level ?? leading)?.[0].length ?? 0);
	const trailing = leading ? null : TRAILING_CODE.exec(body);
	const code = level?.[2] ?? leading?.[1] ?? leading?.[2] ?? trailing?.[1] ?? trailing?.[2];
	const word = level?.[1] ?? "error";
	const line = place.cell ? 1 : Math.max(1, Number(place.line));
	const isPylint = PYLINT_CODE.test(rest) && code !== "E0001";
	return {
		path: place.path ?? "",
		line,
		column: place.column && !place.cell ? Math.max(1, Number(place.column) + Number(isPylint)) : void 0,
		columnUnit: isPylint ? "UTF-8" : isPyright ? "UTF-16" : "code point",
		endLine: Math.max(line, Number(place.endLine ?? line)),
		wholeFile: place.cell !== void 0 || UNPARSED_CODES.has(code ?? ""),
		level: word === "error" || word === "warning" ? word : "note",
		code,
		message: body.slice(0, trailing?.index).trimEnd(),
		details: [],
		text
	};
}
function splitPyreflyLevel(line) {
	const [, level, rest] = PYREFLY_LEVEL.exec(line) ?? [];
	return level === void 0 ? void 0 : [`${PYREFLY_LEVELS[level.trim()]}: `, rest];
}
function parseLocated(line) {
	const [level, located] = splitPyreflyLevel(line) ?? [];
	const pyrefly = located === void 0 ? void 0 : PYREFLY_LINE.exec(located)?.groups;
	if (pyrefly) return toEntry(pyrefly, level + pyrefly.rest, line);
	const plain = LOCATED.exec(line)?.groups;
	const pyright = !plain || plain.rest?.startsWith("- ") ? PYRIGHT.exec(line)?.groups : void 0;
	const place = pyright ?? plain;
	return place && toEntry(place, (place.rest ?? "").trimStart(), line, pyright !== void 0);
}
function parseHeader(line, next) {
	const header = splitPyreflyLevel(line)?.join("") ?? line;
	const place = /^\S/.test(header) ? ARROW.exec(next)?.groups : void 0;
	return place && toEntry(place, header, `${line}\n${next}`);
}
function withTrailingCode(entry) {
	const last = entry.details.at(-1) ?? "";
	const match = entry.code === void 0 ? TRAILING_CODE.exec(last) : null;
	const isPyrightError = entry.columnUnit === "UTF-16" && entry.level === "error";
	if (!match?.[2]) return isPyrightError && entry.code === void 0 ? {
		...entry,
		wholeFile: true
	} : entry;
	return {
		...entry,
		code: match[2],
		details: entry.details.with(-1, last.slice(0, match.index))
	};
}
// src/tools/filter/remarks.ts
var UNFINISHED = [
	/^Found \d+ errors? in \d+ files? \(errors prevented further checking\)$/,
	/^(?:\S.*?: )?error: INTERNAL ERROR/,
	/^\S.*?: note: \(Skipping most remaining errors/,
	/^warning: (?:Failed to |No Python files found|Encountered error|Linting panicked)/,
	/^panic: /,
	/^ ?WARN (?:No [Pp]ython files|A fatal error)/,
	/^\S.*?:\d+(?::\d+)?: \[?F000[12][:(]/,
	/^\S+\.(?:toml|ini|cfg):\d+(?::\d+)?: error: /
];
var SUMMARIES = [
	/^Found (\d+) errors? in \d+ files? \(checked \d+ source files?\)$/,
	/^Success: no issues found in \d+ source files?$/,
	/^(\d+) errors?, (\d+) warnings?, \d+ (?:informations?|notes?)$/,
	/^Found (\d+) errors?\.$/,
	/^Found \d+ errors? \(\d+ fixed, (\d+) remaining\)\.$/,
	/^All checks passed!$/,
	/^(\d+) files? would be reformatted(?:, \d+ files? already formatted)?$/,
	/^\d+ files? already formatted$/,
	/^ ?INFO ([\d,]+) errors?(?: \(.*\))?$/,
	/^(\d+)$/
];
var TY_SUMMARY = /^Found (\d+) diagnostics?$/;
var WARNINGS = [
	/^warning: /,
	/^ {2}- '[\w.-]+' -> '[\w.-]+'$/,
	/^\S+\.(?:toml|ini|cfg): note: /,
	/^WARNING: there is a new pyright version available/,
	/^WARN ty is pre-release software/,
	/^No `pyrefly\.toml` found/,
	/^Please install the new version or set PYRIGHT_PYTHON_FORCE_VERSION/
];
var CHATTER = [
	/^\[\*\] \d+ fixable with /,
	/^No fixes available \(/,
	/^\d+ (?:hidden|unsafe) fix(?:es)? (?:can be enabled|available) with /,
	/^\S.*?: note: (?:In (?:function|class|member|module imported)\b.*|At top level:|\.\.\. from here[:,])$/,
	/^Found \d+ source files?$/,
	/^pyright \d[\d.]*$/,
	/^Completed in [\d.]+ ?sec$/,
	/^\*{13} Module \S/,
	/^-{20,}$/,
	/^Your code has been rated at /,
	/^Using config file |^No config file found, using default configuration$/,
	/^Checked \d+ files?\b.*, skipped \d+ files?/,
	/^::(?:error|warning)::\d+ (?:errors?|warnings?)$/,
	/^ ?INFO Checking (?:project configured at|current directory)/,
	/^Run `pyrefly init` to /,
	/^Docs: https:\/\/pyrefly\.org\//
];
function classify(line) {
	const matches = (pattern) => pattern.test(line);
	if (UNFINISHED.some(matches)) return { kind: "unfinished" };
	const summary = [...SUMMARIES, TY_SUMMARY].find(matches);
	if (summary) return {
		kind: "summary",
		count: summary.exec(line).slice(1).reduce((sum, each) => sum + Number(each.replaceAll(",", "")), 0),
		countsNotes: summary === TY_SUMMARY
	};
	if (WARNINGS.some(matches)) return { kind: "warning" };
	return CHATTER.some(matches) ? { kind: "chatter" } : void 0;
}
// src/tools/filter/read.ts
var GUTTER = /^ *(?:\d+ +)?\||^ *(?:\d+ +)?[-+](?: |$)|^ *\.\.\.$|^-{20,}$|^ *(?:::: |--> )/;
var CARETS = /^ +\^[~^]*(?:\.\.\.)?$/;
var RUFF_ADVICE = /^(?: *= )?(?:(?:help|note|info): )/;
var BAR = /^ *(?:\d+ +)?\|/;
var ANNOTATION = /^::(?:error|warning|notice) file=/;
var FLAKE8_CODE = /^[A-Z]+\d+$/;
var FLAKE8_STATISTIC = /^\d+ +([A-Z]+\d+) /;
var DUPLICATE = /^==(.+):\[(\d+):(\d+)\]$/;
var MOST_WRAPPED_LINES = 200;
var Reader = class {
	#lines;
	#codes;
	#next;
	#uncounted;
	constructor(lines) {
		this.entries = [];
		this.remarks = [];
		this.trouble = [];
		this.#codes = new Set();
		this.#next = 0;
		this.#uncounted = 0;
		this.#lines = lines;
	}
	read() {
		while (this.#next < this.#lines.length) {
			const line = this.#take();
			if (line.trim() === "" || this.#readRemark(line) || this.#skipReport(line)) continue;
			const headed = parseHeader(line, this.#peek());
			if (headed) this.#next++;
			if (!headed && this.#isStatistic(line)) continue;
			const entry = headed ?? parseLocated(line + this.#takeWrapped(line));
			if (entry) this.#readEntry(entry, headed !== void 0);
			else if (!this.#isPyrightHeading(line)) this.trouble.push(line);
		}
		const fatal = this.entries.slice(this.#uncounted).find(({ code }) => code === "syntax");
		if (fatal) this.trouble.push(fatal.text);
	}
	#peek(ahead = 0) {
		return this.#lines[this.#next + ahead] ?? "";
	}
	#take() {
		return this.#lines[this.#next++] ?? "";
	}
	#readRemark(line) {
		const remark = classify(line);
		if (!remark) return false;
		if (remark.kind === "warning") this.remarks.push(line);
		if (remark.kind === "unfinished") this.trouble.push(line);
		if (remark.kind === "summary") {
			if (this.entries.slice(this.#uncounted).filter(({ level }) => remark.countsNotes || level !== "note").length < remark.count) this.trouble.push(line);
			this.#uncounted = this.entries.length;
		}
		return true;
	}
	#skipReport(line) {
		if (line !== "Report" || this.#peek() !== "======") return false;
		while (this.#next < this.#lines.length && !/^\S.*:\d+:|^Traceback |^Your code /.test(this.#peek())) this.#next++;
		return true;
	}
	#isStatistic(line) {
		return this.#codes.has(FLAKE8_STATISTIC.exec(line)?.[1] ?? "");
	}
	#isPyrightHeading(line) {
		return this.#peek().startsWith(`  ${line.trim()}:`) && parseLocated(this.#peek()) !== void 0;
	}
	#takeWrapped(line) {
		if (!/:\d+: error:/.test(line)) return "";
		let count = 0;
		while (count < MOST_WRAPPED_LINES && /^ ?\S/.test(this.#peek(count)) && !parseLocated(this.#peek(count))) count++;
		if (!this.#peek(count).startsWith("    ") || !CARETS.test(this.#peek(count + 1))) return "";
		const wrapped = this.#lines.slice(this.#next, this.#next + count);
		this.#next += count + 2;
		return wrapped.map((part) => ` ${part}`).join("");
	}
	#skipShownSource() {
		const isCaret = (ahead) => /^\s*\^$/.test(this.#peek(ahead));
		let count = 1;
		while (count < MOST_WRAPPED_LINES && !isCaret(count) && !parseLocated(this.#peek(count - 1))) count++;
		if (isCaret(count)) this.#next += count + 1;
	}
	#readCopies(entry) {
		const last = this.#lines.findIndex((line, index) => index >= this.#next && line.endsWith("(duplicate-code)"));
		if (last < 0) return;
		entry.copies = this.#lines.slice(this.#next, last + 1).flatMap((text) => {
			const [, module, before, end] = DUPLICATE.exec(text) ?? [];
			return module === void 0 ? [] : {
				module,
				line: Number(before) + 1,
				endLine: Number(end)
			};
		});
		entry.details.push(...entry.copies.map(({ module, line, endLine }) => `${module}, lines ${line} to ${endLine}`));
		this.#next = last + 1;
	}
	#readEntry(entry, isHeaded) {
		this.#codes.add(entry.code);
		if (DUPLICATE.test(this.#peek())) this.#readCopies(entry);
		else if (!isHeaded && FLAKE8_CODE.test(entry.code ?? "")) this.#skipShownSource();
		this.#readContinuation(entry, isHeaded);
		if (ANNOTATION.test(this.#peek())) this.#next++;
		const last = this.entries.at(-1);
		if (entry.level === "note" && last && !isHeaded && explains(entry, last)) last.details.push(entry.message, ...entry.details);
		else this.entries.push(withTrailingCode(entry));
	}
	#readContinuation(entry, isHeaded) {
		let pictured = entry.line;
		let inFirstPicture = true;
		let hasPicture = isHeaded;
		for (;; this.#next++) {
			const line = this.#peek();
			hasPicture ||= BAR.test(line);
			if (GUTTER.test(line) && (hasPicture || !parseLocated(line))) {
				pictured = Number(/^ *(\d+) /.exec(line)?.[1] ?? pictured);
				if (inFirstPicture && !entry.wholeFile && /^ +\| [ |]*\|_+\^/.test(line)) {
					entry.endLine = Math.max(entry.line, pictured);
					inFirstPicture = false;
				}
			} else if (RUFF_ADVICE.test(line)) {
				inFirstPicture = false;
				if (/^(?: *= )?(help|info): /.test(line)) entry.details.push(line.replace(RUFF_ADVICE, ""));
			} else if (/^\s+\S/.test(line) && !parseLocated(line) && !classify(line) && !parseHeader(line, this.#peek(1))) {
				if (!CARETS.test(line)) entry.details.push(line.replaceAll("\u00A0", " ").replace(/^ {1,4}/, ""));
			} else return;
		}
	}
};
function explains(note, entry) {
	if (note.message.endsWith(" defined here")) return true;
	return note.path === entry.path && note.line === entry.line && note.text.includes(": note: ");
}
function withoutColor(output) {
	return (0, node_util.stripVTControlCharacters)(output.replace(/\x1b\(B|\x1b\]8;[^\x07\x1b\n]*(?:\x07|\x1b\\)/g, ""));
}
function readToolOutput(output) {
	const reader = new Reader(withoutColor(output).split(/\r\n?|\n/).map((line) => line.trimEnd()));
	reader.read();
	return reader;
}
// src/cli/commands/filter.ts
var filter_exports = require_rolldown_runtime.__exportAll({ run: () => run$5 });
var COMMAND$3 = {
	name: "footgun filter",
	usage: `TOOL | footgun filter [--base REF]

Reads the output of mypy, Pyright, ty, Pyrefly, Ruff, Pylint or any tool that prints path:line[:column], and keeps the findings on the working tree's changed lines.`,
	options: {
		base: {
			type: "string",
			describe: "Compare with the merge base with this ref, in place of HEAD"
		},
		scope: {
			choices: ["lines", "files"],
			describe: "Keep what is on changed lines (the default), or all"
		},
		"allow-empty": {
			type: "boolean",
			describe: "Take no input at all for a clean run"
		},
		"output-format": {
			choices: require_main.OUTPUT_FORMATS,
			describe: "How to print the findings"
		},
		statistics: {
			type: "boolean",
			describe: "Count the findings by rule"
		}
	},
	epilogue: "Exit status: 0 nothing is kept, 1 something is, 2 the input cannot be trusted."
};
async function readInput$1(allowEmpty) {
	if (process.stdin.isTTY) throw new require_main.UserError("the filter reads a pipe", "For example: `mypy . | footgun filter`");
	const input = require_analysis.decodeMarkedText(await (0, node_stream_consumers.buffer)(process.stdin));
	if (allowEmpty || /\S/.test(input)) return input;
	throw new require_main.UserError("the tool printed nothing, so it may have crashed or be missing", "If it is silent when it finds nothing, run `TOOL 2>&1 | footgun filter --allow-empty`");
}
async function run$5(args) {
	const parsed = await require_options.parseArguments(COMMAND$3, args);
	if (!parsed) return 0;
	const { base, scope, statistics, "allow-empty": allowEmpty = false, "output-format": format } = parsed.options;
	const input = await readInput$1(allowEmpty);
	const cwd = process.cwd();
	const request = {
		repository: await require_main.openRepository(cwd),
		cwd,
		base,
		keepAll: scope === "files"
	};
	const result = await filterFindings(readToolOutput(input), request);
	if (result.failures.length > 0) await require_main.printError(`${require_main.escapeLines(withoutColor(input).trimEnd())}\n`);
	return require_main.printResult(result, {
		format,
		statistics
	});
}
// src/cli/replace-file.ts
function replaceFile$1(path, content, mode, makeRoom) {
	(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
	const temporary = (0, node_path.join)((0, node_path.dirname)(path), `.footgun-${(0, node_crypto.randomUUID)()}`);
	try {
		(0, node_fs.writeFileSync)(temporary, content, { flag: "wx" });
		if (mode !== void 0) (0, node_fs.chmodSync)(temporary, mode);
		makeRoom?.();
		(0, node_fs.renameSync)(temporary, path);
	} finally {
		(0, node_fs.rmSync)(temporary, { force: true });
	}
}
// src/cli/install/script.ts
var PATHS_FILE = "footgun-paths";
var COPY_FOLDER = "footgun-program";
var SET_ASIDE = "before-footgun-pre-commit";
var FORMAT = 1;
var BLOCK = /^# >>> footgun hook, format (\d+), (\w+) >>>\r?\n[^]*?^# <<< footgun hook <<<(?:\r?\n|$)/m;
var USER = "# Used by: ";
var OTHER_HOOKS = "post-* | *-msg | pre-push | pre-rebase | pre-auto-gc | reference-transaction";
function firstOf(variable, test, paths) {
	const orElse = `[ ${test} "$${variable}" ] || `;
	return paths.map((path, index) => `${index > 0 ? orElse : ""}${variable}=${require_extras.shellWord(path)}\n`).join("");
}
var PATHS_HEADER = `# Read by the pre-commit hook of \`footgun install\`, format ${FORMAT}.\n`;
function pathsText(nodes, scripts, launcher) {
	const word = launcher && require_extras.shellWord(launcher);
	const fallback = word ? `[ -f "$footgun_script" ] || [ ! -x ${word} ] || exec ${word} --staged\n` : "";
	return PATHS_HEADER + firstOf("footgun_node", "-x", nodes) + firstOf("footgun_script", "-f", scripts) + fallback;
}
function copyPathsText(nodeName) {
	const folder = `"\${footgun_paths%/*}"/${COPY_FOLDER}`;
	return `${PATHS_HEADER}footgun_node=${folder}/${require_extras.shellWord(nodeName)}\nfootgun_script=${folder}/dist/footgun.cjs\n`;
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
      ${SET_ASIDE}) if [ -L "$file" ]; then cp -P "$file" "$mirror/pre-commit"; else ln -s "$file" "$mirror/pre-commit"; fi ;;
      *) [ ! -e "$file" ] || ln -s "$file" "$mirror/" ;;
    esac
  done
  name=pre-commit
  case \${0##*/} in ${OTHER_HOOKS} | pre-merge-commit) name=\${0##*/} && ln -sf pre-commit "$mirror/$name" ;; esac
  ${runner(husky)}"$mirror/$name" "$@"
) || exit; fi
`;
function blockText({ origin, husky, users }) {
	const optIn = users.length > 0 ? "  [ -f \"$footgun_paths\" ] || exit 0 # This repository did not ask for Footgun.\n" : "";
	return `# >>> footgun hook, format ${FORMAT}, ${origin} >>>
# Runs the rest of this file, then Footgun. \`footgun uninstall\` removes it.
${users.map((user) => `${USER}${user}\n`).join("")}if [ "\${FOOTGUN_HOOK:-}" != "$PWD:$0" ]; then
  FOOTGUN_HOOK="$PWD:$0" ${runner(husky)}"$0" "$@" || exit
  case \${0##*/} in ${OTHER_HOOKS}) exit 0 ;; esac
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
	return {
		origin,
		users: text.split(/\r?\n/).flatMap((line) => line.startsWith(USER) ? [line.slice(11)] : []),
		before: script.slice(0, match.index),
		after: script.slice(match.index + text.length)
	};
}
function isShellScript(script) {
	if (script.includes("\0") || /\bexec\b.*\$\{?0/.test(script.slice(0, 4096))) return false;
	return !script.startsWith("#!") || /^#!.*[/ ](?:ba|da|k|z|a)?sh(?:[ \t].*)?\r?\n/.test(script);
}
function insertionPoint(script) {
	return /^(?:#!.*\r?\n)?(?:\s*\. .*_\/husky\.sh"?\r?\n)?/.exec(script)?.[0].length ?? 0;
}
// src/cli/install/hook-file.ts
var SHEBANG = "#!/bin/sh\n";
var EXECUTABLE = 493;
function isPresent(path) {
	return (0, node_fs.lstatSync)(path, { throwIfNoEntry: false }) !== void 0;
}
function readScript(path) {
	return (0, node_fs.existsSync)(path) && (0, node_fs.statSync)(path).isFile() ? (0, node_fs.readFileSync)(path, "latin1") : "";
}
var HookFile = class {
	#script;
	#mode;
	#isRegular;
	constructor(path) {
		const stats = (0, node_fs.lstatSync)(path, { throwIfNoEntry: false });
		this.path = path;
		this.setAside = (0, node_path.join)((0, node_path.dirname)(path), SET_ASIDE);
		this.#isRegular = stats?.isFile() ?? false;
		this.#mode = (stats?.mode ?? EXECUTABLE) & 4095;
		this.#script = this.#isRegular ? readScript(path) : "";
		const block = findBlock(this.#script);
		if (block === "unknown") throw new require_main.UserError(`${path} holds a Footgun hook that was edited, or written by a later release`, "Use that release, or delete the lines from `>>> footgun hook` to `<<< footgun hook` yourself");
		this.block = block;
	}
	add(options) {
		const origin = this.block?.origin ?? this.#origin(options.husky);
		const block = blockText({
			...options,
			origin
		});
		if (this.block) {
			const mode = options.husky || this.#mode & 64 ? this.#mode : this.#mode | 73;
			this.#write(this.block.before + block + this.block.after, mode);
		} else if (origin === "inserted") {
			const at = insertionPoint(this.#script);
			this.#write(this.#script.slice(0, at) + block + this.#script.slice(at), this.#mode);
		} else if (origin === "created") this.#write(SHEBANG + block, EXECUTABLE);
		else {
			if (isPresent(this.setAside)) throw new require_main.UserError(`${this.setAside} is left from an earlier install, and ${this.path} has been replaced since`, "Remove the one that you no longer want, then run `footgun install` again");
			this.#write(SHEBANG + block, EXECUTABLE, () => (0, node_fs.renameSync)(this.path, this.setAside));
		}
		return origin;
	}
	remove() {
		if (!this.block) return;
		const { origin, before, after } = this.block;
		const rest = before + after;
		const holdsMore = rest.trim() !== SHEBANG.trim();
		if (origin === "wrapped" && isPresent(this.setAside)) {
			if (holdsMore) throw new require_main.UserError(`${this.path} has lines of yours, which restoring ${this.setAside} would overwrite`, "Move those lines elsewhere, then run `footgun uninstall` again");
			(0, node_fs.renameSync)(this.setAside, this.path);
		} else if (origin === "inserted" || holdsMore) this.#write(rest, this.#mode);
		else (0, node_fs.rmSync)(this.path);
	}
	#origin(husky) {
		if (!isPresent(this.path)) return "created";
		if (!this.#isRegular) return "wrapped";
		const runs = process.platform === "win32" || (this.#mode & 64) !== 0;
		return husky || runs && isShellScript(this.#script) ? "inserted" : "wrapped";
	}
	#write(script, mode, makeRoom) {
		if (script === this.#script && mode === this.#mode) return;
		replaceFile$1(this.path, Buffer.from(script, "latin1"), mode, makeRoom);
	}
};
// src/cli/install/managers.ts
var FILLED_IN = "with the git URL and a commit or tag of Footgun filled in";
function lefthookFiles() {
	const names = (stem) => [
		"",
		".",
		".config/"
	].flatMap((prefix) => [
		"yml",
		"yaml",
		"json",
		"jsonc",
		"toml"
	].map((extension) => `${prefix}${stem}.${extension}`));
	const chosen = process.env.LEFTHOOK_CONFIG;
	return [...chosen ? [chosen] : names("lefthook"), ...names("lefthook-local")];
}
function lefthookLines(file, run) {
	if ((0, node_path.extname)(file) === ".toml") return `[pre-commit.commands.footgun]\nrun = "${run}"\n`;
	if ((0, node_path.extname)(file).startsWith(".json")) return `${JSON.stringify({ "pre-commit": { commands: { footgun: { run } } } }, void 0, 2)}\n`;
	return `pre-commit:\n  commands:\n    footgun:\n      run: ${run}\n`;
}
var MANAGERS = [{
	name: "pre-commit",
	settingsFiles: () => [
		".pre-commit-config.yaml",
		".pre-commit-config.yml",
		"prek.toml"
	],
	signature: /^# File generated by (pre-commit|prek)\b/m,
	listsFootgun: /^[^#\n]*\bid *[:=] *["']?footgun(?:-python)?(?![\w-])/m,
	addition(file, isWheel) {
		const id = isWheel ? "footgun-python" : "footgun";
		return (0, node_path.extname)(file) === ".toml" ? {
			where: FILLED_IN,
			lines: `[[repos]]\nrepo = "<footgun-git-url>"\nrev = "<footgun-commit>"\nhooks = [{ id = "${id}" }]\n`
		} : {
			where: `under \`repos:\`, ${FILLED_IN}`,
			lines: `  - repo: <footgun-git-url>\n    rev: <footgun-commit>\n    hooks:\n      - id: ${id}\n`
		};
	}
}, {
	name: "lefthook",
	settingsFiles: lefthookFiles,
	signature: /^call_lefthook run /m,
	listsFootgun: /^(?![ \t]*\/\/)[^#\n]*\brun["']? *[:=](?:\s*[|>][-+]?\s)?[^#\n]*\bfootgun\b/m,
	addition: (file, isWheel) => isWheel ? {
		where: "with Footgun on PATH",
		lines: lefthookLines(file, "footgun --staged")
	} : {
		where: "with Footgun installed in the project",
		lines: lefthookLines(file, "node_modules/.bin/footgun --staged")
	}
}];
function managerAdvice(root, hook, isDefaultFolder, isWheel = false) {
	const script = readScript(hook);
	const settingsOf = (manager) => manager.settingsFiles().filter((name) => (0, node_fs.existsSync)((0, node_path.resolve)(root, name)));
	const active = MANAGERS.find(({ signature }) => signature.test(script));
	const manager = active ?? (isDefaultFolder ? MANAGERS.find((each) => settingsOf(each).length > 0) : void 0);
	if (!manager) return void 0;
	const files = settingsOf(manager);
	const activate = active ? "" : ` Its hook is not set up in this clone: run \`${manager.name} install\`.`;
	const listing = files.find((name) => manager.listsFootgun.test(readScript((0, node_path.resolve)(root, name))));
	if (listing) return { message: `${listing} lists Footgun already.${activate}` };
	const file = files[0] ?? manager.settingsFiles()[0];
	const { where, lines } = manager.addition(file, isWheel);
	return {
		message: `This repository uses ${manager.name}, so nothing was changed.${activate}\nAdd this to ${file}, ${where}:`,
		lines
	};
}
// src/cli/install/programs.ts
function realFile(path) {
	try {
		return (0, node_fs.statSync)(path).isFile() ? (0, node_fs.realpathSync)(path) : void 0;
	} catch {
		return;
	}
}
function nodePaths() {
	const { execPath, env } = process;
	const found = (env.PATH ?? "").split(node_path.delimiter).filter((folder) => (0, node_path.isAbsolute)(folder)).map((folder) => (0, node_path.join)(folder, (0, node_path.basename)(execPath))).filter(realFile);
	return [...new Set([
		execPath,
		...found.filter((path) => realFile(path) === realFile(execPath)),
		...found
	])];
}
function scriptPaths(executable) {
	const started = process.argv[1];
	return [...new Set([executable, ...started && realFile(started) === realFile(executable) ? [started] : []])];
}
// src/cli/install/wheel.ts
function foldersAbove(path) {
	const folder = (0, node_path.dirname)(path);
	return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
function isFromWheel(executable) {
	return (0, node_fs.existsSync)((0, node_path.join)(executable, "..", "..", "launcher.py"));
}
function launcherPath(executable) {
	const command = process.platform === "win32" ? (0, node_path.join)("Scripts", "footgun.exe") : (0, node_path.join)("bin", "footgun");
	return foldersAbove(executable).map((folder) => (0, node_path.join)(folder, command)).find((path) => (0, node_fs.existsSync)(path));
}
function isInCache(executable) {
	return foldersAbove(executable).some((folder) => (0, node_fs.existsSync)((0, node_path.join)(folder, "CACHEDIR.TAG")) && !(0, node_fs.existsSync)((0, node_path.join)(folder, "pyvenv.cfg")));
}
function linkOrCopy(source, target) {
	try {
		(0, node_fs.linkSync)((0, node_fs.realpathSync)(source), target);
	} catch {
		(0, node_fs.copyFileSync)(source, target);
	}
}
function removeCopy(gitFolder) {
	(0, node_fs.rmSync)((0, node_path.join)(gitFolder, COPY_FOLDER), {
		recursive: true,
		force: true
	});
}
function keepCopy(gitFolder, executable) {
	const draft = (0, node_path.join)(gitFolder, `.footgun-${(0, node_crypto.randomUUID)()}`);
	const dist = (0, node_path.dirname)(executable);
	try {
		(0, node_fs.mkdirSync)((0, node_path.join)(draft, "dist"), { recursive: true });
		linkOrCopy(process.execPath, (0, node_path.join)(draft, (0, node_path.basename)(process.execPath)));
		for (const name of (0, node_fs.readdirSync)(dist)) linkOrCopy((0, node_path.join)(dist, name), (0, node_path.join)(draft, "dist", name));
		removeCopy(gitFolder);
		(0, node_fs.renameSync)(draft, (0, node_path.join)(gitFolder, COPY_FOLDER));
	} finally {
		(0, node_fs.rmSync)(draft, {
			recursive: true,
			force: true
		});
	}
}
// src/cli/install/install.ts
async function findFolders(cwd) {
	const repository = await require_main.openRepository(cwd);
	return {
		root: repository.root,
		common: repository.commonDir,
		hooks: await require_main.hooksFolder(repository)
	};
}
function locate({ root, common, hooks }) {
	const husky = (0, node_path.basename)(hooks) === "_" && ((0, node_path.basename)((0, node_path.dirname)(hooks)) === ".husky" || (0, node_fs.existsSync)((0, node_path.join)(hooks, "h")));
	const folder = husky ? (0, node_path.dirname)(hooks) : hooks;
	const hook = (0, node_path.join)(folder, "pre-commit");
	const real = require_main.withRealFolders(hook);
	const within = (outer) => require_analysis.pathWithin((0, node_fs.realpathSync)(outer), real) !== void 0;
	const place = within(common) ? "git-folder" : within(root) ? "worktree" : "shared";
	if (place === "shared" && require_analysis.pathWithin(root, folder) !== void 0 && require_analysis.pathWithin(common, folder) === void 0) throw new require_main.UserError(`${folder} leads out of the repository through a symbolic link`, "If you trust where it leads, set `core.hooksPath` to that folder itself");
	return {
		hook,
		husky,
		place
	};
}
function shown(path, { root }) {
	return require_analysis.pathWithin(root, path) === void 0 ? path : (0, node_path.relative)(process.cwd(), path);
}
function install(folders, script) {
	const { root, common, hooks } = folders;
	if ((0, node_fs.existsSync)(hooks) && !(0, node_fs.statSync)(hooks).isDirectory()) throw new require_main.UserError(`git runs no hooks here, because ${hooks} is not a folder`, "See where that is set with `git config --show-origin core.hooksPath`");
	const { hook, husky, place } = locate(folders);
	const file = new HookFile(hook);
	const isWheel = isFromWheel(script);
	const advice = file.block ? void 0 : managerAdvice(root, hook, hooks === (0, node_path.join)(common, "hooks"), isWheel);
	if (advice) return advice;
	const users = place === "shared" ? [...new Set([...file.block?.users ?? [], userName(common)])] : [];
	const needsCopy = isWheel && isInCache(script);
	if (needsCopy) keepCopy(common, script);
	const origin = file.add({
		husky,
		users
	});
	const paths = needsCopy ? copyPathsText((0, node_path.basename)(process.execPath)) : pathsText(nodePaths(), scriptPaths(script), isWheel ? launcherPath(script) : void 0);
	replaceFile$1((0, node_path.join)(common, PATHS_FILE), Buffer.from(paths), 420);
	if (!needsCopy && require_analysis.pathWithin((0, node_fs.realpathSync)(common), script) === void 0) removeCopy(common);
	const lines = [`Footgun is ${file.block ? "already" : "now"} installed in ${shown(hook, folders)}.`];
	if (!file.block) {
		if (origin === "inserted") lines.push("The commands that were there run first, as before.");
		if (origin === "wrapped") lines.push(`The hook that was there is now ${shown(file.setAside, folders)}, and works as before.`);
		if (place === "worktree") lines.push("It holds no path of this machine: commit it, and other worktrees and clones get it too.");
	}
	if (needsCopy) lines.push(`It was run from a cache, so the hook uses a copy in ${shown((0, node_path.join)(common, COPY_FOLDER), folders)}.`);
	if (place === "shared") lines.push("Other repositories may share that folder: Footgun runs only in those where you install it.");
	if (husky && !(0, node_fs.existsSync)((0, node_path.join)(hooks, "pre-commit"))) lines.push("Husky is not set up in this worktree, so no hook runs yet: run `npm install`.");
	else if (place === "git-folder" && (0, node_fs.existsSync)((0, node_path.join)(root, ".husky"))) lines.push("Setting up husky in this clone will switch that hook off: run `footgun install` again afterwards.");
	return { message: lines.join("\n") };
}
function uninstall(folders) {
	const { root, common, hooks } = folders;
	const target = locate(folders);
	const defaultHook = (0, node_path.join)(common, "hooks", "pre-commit");
	const paths = new Set([
		target.hook,
		defaultHook,
		`${defaultHook}.legacy`,
		`${defaultHook}.old`
	]);
	const lines = [];
	for (const path of paths) {
		if (!(0, node_fs.existsSync)(path)) continue;
		const file = new HookFile(path);
		if (!file.block) continue;
		const others = file.block.users.filter((user) => user !== userName(common));
		if (others.length > 0) {
			file.add({
				husky: target.husky,
				users: others
			});
			lines.push(`Footgun no longer runs in this repository. Others still use it through ${shown(path, folders)}.`);
		} else {
			file.remove();
			lines.push(`Removed Footgun from ${shown(path, folders)}.`);
		}
	}
	(0, node_fs.rmSync)((0, node_path.join)(common, PATHS_FILE), { force: true });
	removeCopy(common);
	if (lines.length > 0) return lines.join("\n");
	const listed = managerAdvice(root, target.hook, hooks === (0, node_path.dirname)(defaultHook));
	return `No hook written by \`footgun install\` is here, so nothing was changed.${listed && !listed.lines ? " Your hook manager lists Footgun: remove it from those settings." : ""}`;
}
// src/cli/commands/install.ts
var install_exports = require_rolldown_runtime.__exportAll({ run: () => run$4 });
var USAGE$1 = `footgun install

Sets up the pre-commit hook under husky, core.hooksPath or .git/hooks. A hook that is there keeps running.
Where pre-commit or lefthook is in use, it prints the lines to add to their settings instead.`;
async function run$4(args) {
	if (!await require_options.parseArguments({
		name: "footgun install",
		usage: USAGE$1,
		options: {}
	}, args)) return 0;
	const executable = (0, node_url.fileURLToPath)(new URL("footgun.cjs", require("url").pathToFileURL(__filename).href));
	const { message, lines = "" } = install(await findFolders(process.cwd()), executable);
	await require_main.printError(`${require_main.escapeLines(message)}\n`);
	await require_main.print(lines);
	return 0;
}
// src/cli/commands/replay.ts
var replay_exports = require_rolldown_runtime.__exportAll({ run: () => run$3 });
var DEFAULT_COMMITS = 100;
var COMMAND$2 = {
	name: "footgun replay",
	usage: `footgun replay [--commits N] [--head REF]

Shows which recent commits the hook would have blocked, by what, and which of those findings a later commit removed. Each commit is checked under its own settings, and nothing is written.`,
	options: {
		commits: {
			type: "string",
			describe: `How many commits to replay, merges apart (${DEFAULT_COMMITS})`
		},
		head: {
			type: "string",
			describe: "The newest commit, in place of HEAD"
		},
		"output-format": {
			choices: ["text", "json"],
			describe: "One of text, json"
		},
		...require_options.SETTINGS_OPTIONS
	},
	epilogue: "Exit status: 0 every commit was replayed, blocked or not; 2 one could not be checked."
};
function countOf(typed = String(DEFAULT_COMMITS)) {
	if (/^[1-9]\d{0,8}$/.test(typed)) return Number(typed);
	throw new require_main.UserError(`\`${typed}\` is no value of \`--commits\``, "Give a whole number above zero");
}
async function run$3(args) {
	const parsed = await require_options.parseArguments(COMMAND$2, args);
	if (!parsed) return 0;
	const { "output-format": format, commits, ...options } = parsed.options;
	const request = {
		cwd: process.cwd(),
		count: countOf(commits),
		head: options.head,
		...require_main.settingsOf(options)
	};
	require_main.tuneForLongRun();
	const outcome = await require_main.withProgress("replaying", "commits", (onProgress) => require_extras.replay({
		...request,
		onProgress
	}));
	const color = require_main.wantsColor(process.stdout.isTTY, process.env);
	await require_main.print(format === "json" ? require_extras.renderReplayJson(outcome) : require_extras.renderReplayText(outcome, color));
	const failures = outcome.commits.flatMap(({ commit, result }) => result.failures.map((each) => `${require_extras.shortId(commit)}: ${each}`));
	return require_main.printVerdict({
		notices: outcome.notices,
		failures,
		blocked: false
	});
}
// src/cli/commands/rule.ts
var rule_exports = require_rolldown_runtime.__exportAll({ run: () => run$2 });
var COMMAND$1 = {
	name: "footgun rule",
	usage: "footgun rule CODE|NAME\n\nExplains a rule, with a bad and a good example.",
	options: { "output-format": {
		choices: ["text", "json"],
		describe: "How to print it (default: text)"
	} },
	maxOperands: 1
};
var SEE_LIST = "`footgun rules` lists the rules";
function ruleNamed(word) {
	if (word === void 0) throw new require_main.UserError("name a rule, as in `footgun rule B006`", SEE_LIST);
	const rule = require_analysis.findRule(word.toUpperCase()) ?? require_analysis.findRule(word.toLowerCase());
	if (rule) return rule;
	const known = require_analysis.RULES.flatMap(({ code, name }) => [code, name]);
	const guess = require_main.nearest(word, known) ?? known.find((name) => word.length > 3 && name.includes(word));
	throw new require_main.UserError(`unknown rule \`${word}\``, guess ? `Did you mean \`${guess}\`? ${SEE_LIST}` : SEE_LIST);
}
async function run$2(args) {
	const parsed = await require_options.parseArguments(COMMAND$1, args);
	if (!parsed) return 0;
	const rule = ruleNamed(parsed.operands[0]);
	const paint = require_analysis.painter(require_main.wantsColor(process.stdout.isTTY, process.env));
	await require_main.print(parsed.options["output-format"] === "json" ? require_main.printableJson(require_extras.ruleAsJson(rule)) : require_extras.ruleAsText(rule, paint));
	return 0;
}
// src/cli/commands/rules.ts
var rules_exports = require_rolldown_runtime.__exportAll({ run: () => run$1 });
var COMMAND = {
	name: "footgun rules",
	usage: `footgun rules

Lists the rules with their default levels. [*] marks those with a fix. \`footgun rule CODE\` explains one.`,
	options: { "output-format": {
		choices: ["text", "json"],
		describe: "How to print them (default: text)"
	} }
};
function table(rules, paint) {
	const codeWidth = Math.max(...rules.map(({ code }) => code.length));
	const nameWidth = Math.max(...rules.map(({ name }) => name.length));
	return rules.map(({ code, name, level, summary, fix }) => [
		paint("bold", code.padEnd(codeWidth)),
		name.padEnd(nameWidth),
		paint(level === "off" ? "frame" : level, level.padEnd(7)),
		fix ? paint("hint", "[*]") : "   ",
		summary
	]).map((cells) => `${cells.join(" ")}\n`).join("");
}
async function run$1(args) {
	const parsed = await require_options.parseArguments(COMMAND, args);
	if (!parsed) return 0;
	const rules = require_extras.sortedByCode(require_analysis.RULES);
	const paint = require_analysis.painter(require_main.wantsColor(process.stdout.isTTY, process.env));
	await require_main.print(parsed.options["output-format"] === "json" ? require_main.printableJson(rules.map(require_extras.ruleAsJson)) : table(rules, paint));
	return 0;
}
// src/fix/re-exports.ts
function nameRemovedBy({ code, identity, suspect }) {
	return code === "F401" && identity.scope === "" && suspect?.removed === "use" ? suspect.name : void 0;
}
var DOTTED_STRING = /(?<=["'])[\w.]+(?=["'])/g;
var ENTRY_POINT = /(?<=["'][\w.-]+ ?= ?)([\w.]+):(\w+)/g;
function takesByString(text, name, isModule) {
	if ([...text.matchAll(ENTRY_POINT)].some(([, module, object]) => object === name && isModule(module))) return true;
	return (/import_module|__import__|importorskip|sys\.modules/.test(text) ? text.includes(`.${name}`) : text.includes(`}.${name}`)) && (text.match(DOTTED_STRING)?.some(isModule) ?? false);
}
var COMPUTED_LOOKUP = /\b(?:getattr\(\s*[\w.]+(?=\s*,\s*(?:[^\s"']|(["'])\w*\1\s*[+%]))|getmembers\(\s*[\w.]+)/g;
function wordsFor(path, name) {
	if (name === void 0) return [];
	return require_analysis.STANDARD_MODULES.has(name) || !/^\w+$/.test(require_main.stemOf(path)) ? [name] : [name, require_main.stemOf(path)];
}
function moduleOf({ owner: { level, module }, name }) {
	return {
		level,
		module: module ? `${module}.${name}` : name
	};
}
function looksUpAnyName(text, stem) {
	return text.match(COMPUTED_LOOKUP)?.some((call) => /\w*$/.exec(call)[0] === stem) ?? false;
}
var ReExports = class {
	#snapshot;
	#fixedTexts = new Map();
	#references = new Map();
	#importersOf = require_analysis.memoize((project) => new require_analysis.Importers(project));
	constructor(snapshot, findings) {
		this.#snapshot = snapshot;
		this.#holdersOf(findings.flatMap((finding) => wordsFor(finding.path, nameRemovedBy(finding))));
	}
	#holdersOf(names) {
		return [...this.#snapshot.search(names), ...this.#snapshot.searchNotebooks(names)];
	}
	update(path, text) {
		this.#fixedTexts.set(path, text);
		this.#references.delete(path);
	}
	async importerOf(path, finding, { src }) {
		const name = nameRemovedBy(finding);
		if (name === void 0) return void 0;
		const project = require_analysis.projectOf(this.#snapshot, void 0, {
			src,
			crossFile: true
		}, await require_analysis.loadParser());
		const words = wordsFor(path, name);
		const holders = new Set(this.#holdersOf([name]));
		return this.#holdersOf(words).find((other) => {
			if (other === path) return false;
			const text = this.#fixedTexts.get(other) ?? this.#snapshot.read(other) ?? "";
			const takesAny = words.length > 1 && looksUpAnyName(text, require_main.stemOf(path));
			if (!takesAny && !holders.has(other)) return false;
			if (require_analysis.runsFile(text, path)) return true;
			const isModule = (dotted) => dotted.endsWith(require_main.stemOf(path)) && require_analysis.mayLeadTo(project, other, require_analysis.requestFor(dotted), path);
			if (takesByString(text, name, isModule)) return true;
			const mayTake = this.#importersOf(project).mayTake(other, name, path);
			if (!mayTake && !text.includes(require_main.stemOf(path))) return false;
			if (!this.#references.has(other)) this.#references.set(other, require_analysis.referencesIn(text, project));
			const takes = (each) => each.name === name ? require_analysis.mayLeadTo(project, other, each.owner, path) : takesAny && each.name === require_main.stemOf(path) && require_analysis.mayLeadTo(project, other, moduleOf(each), path);
			return this.#references.get(other)?.some(takes) ?? mayTake;
		});
	}
};
// src/fix/named-objects.ts
var FILES = [
	..."toml cfg ini yml yaml json tf sh service conf rst pyx".split(" ").map((extension) => `*.${extension}`),
	"*Dockerfile*",
	"*Procfile",
	"*Makefile"
];
var OPTIONS = [
	"--fixed-strings",
	"--word-regexp",
	"--null",
	"-I",
	"--no-textconv",
	"--no-color",
	"--no-line-number",
	"--no-column",
	"--no-recurse-submodules"
];
var MAX_LINE_LENGTH = 1e3;
function namesObject(text, path, name) {
	const [stem, word] = [require_main.stemOf(path), name].map((each) => each.replace(/[^\p{ID_Continue}]/gu, "."));
	return new RegExp(String.raw`\b${stem}(?:[.:]| import [\w, (]*\b)${word}\b`).test(text);
}
function namedObjectFinder({ root, repository }, modules) {
	let lines;
	function search() {
		const input = Buffer.from([...new Set(modules.map(require_main.stemOf))].filter(Boolean).join("\n"));
		const where = repository ? ["--untracked"] : ["--no-index", "--exclude-standard"];
		try {
			const { stdout } = require_main.tryGitSync(require_main.placeAt(root), [
				"grep",
				...where,
				...OPTIONS,
				"-f",
				"-",
				"--",
				...FILES
			], { input });
			return [...stdout.toString().matchAll(/([^\0]+)\0([^\n]*)\n/g)].map(([, file, text]) => [file, text.slice(0, MAX_LINE_LENGTH)]);
		} catch (error) {
			if (error instanceof require_main.GitMissingError) return [];
			throw error;
		}
	}
	return (path, finding) => {
		const name = nameRemovedBy(finding);
		return name === void 0 ? void 0 : (lines ??= search()).find(([, text]) => namesObject(text, path, name))?.[0];
	};
}
// src/fix/needed-imports.ts
function importerFinder(place, paths, reExports) {
	const namerOf = namedObjectFinder(place, paths);
	return async (path, finding, settings) => {
		for (const each of reExports) {
			const importer = await each.importerOf(path, finding, settings);
			if (importer !== void 0) return importer;
		}
		return namerOf(path, finding);
	};
}
// src/cli/commands/uninstall.ts
var uninstall_exports = require_rolldown_runtime.__exportAll({ run: () => run });
var USAGE = `footgun uninstall

Removes the hook that \`footgun install\` wrote, and restores what was there before.`;
async function run(args) {
	if (!await require_options.parseArguments({
		name: "footgun uninstall",
		usage: USAGE,
		options: {}
	}, args)) return 0;
	await require_main.printError(`${require_main.escapeLines(uninstall(await findFolders(process.cwd())))}\n`);
	return 0;
}
// src/fix/edits.ts
function keyOf$1({ start, end, text }) {
	return `${start}:${end}:${text}`;
}
function cellsOf(cells, { start, end }) {
	return start === end ? cells.subarray(Math.max(0, 2 * start - 1), 2 * end + 2) : cells.subarray(2 * start + 1, 2 * end);
}
function compatible(items, fixOf, textLength) {
	const cells = new Uint8Array(2 * textLength + 2);
	const taken = new Set();
	return items.filter((item) => {
		const edits = fixOf(item).edits.filter((edit) => !taken.has(keyOf$1(edit)));
		if (edits.some((edit) => cellsOf(cells, edit).includes(1))) return false;
		for (const edit of edits) {
			taken.add(keyOf$1(edit));
			cellsOf(cells, edit).fill(1);
		}
		return true;
	});
}
function overlapTest(spans) {
	const ends = spans.map(({ end }) => end);
	return ({ start, end }) => (spans[require_snapshots.countUpTo(ends, start)]?.start ?? 1e400) < end;
}
var Rewrite = class {
	#edits;
	#ends;
	constructor(text, fixes) {
		this.written = [];
		const distinct = new Map(fixes.flatMap(({ edits }) => edits).map((edit) => [keyOf$1(edit), edit]));
		this.#edits = [...distinct.values()].sort((left, right) => left.start - right.start || left.end - right.end);
		this.#ends = this.#edits.map(({ end }) => end);
		let result = "";
		let copied = 0;
		for (const edit of this.#edits) {
			result += text.slice(copied, edit.start) + edit.text;
			copied = edit.end;
			this.written.push({
				start: result.length - edit.text.length,
				end: result.length
			});
		}
		this.text = result + text.slice(copied);
	}
	moved(offset) {
		const before = require_snapshots.countUpTo(this.#ends, offset);
		if ((this.#edits[before]?.start ?? 1e400) <= offset) return this.written[before].start;
		return before === 0 ? offset : offset - this.#ends[before - 1] + this.written[before - 1].end;
	}
	movedSpan({ start, end }) {
		return {
			start: this.moved(start),
			end: this.moved(start) + end - start
		};
	}
};
// src/fix/track.ts
function pair(pairs, earlier, later) {
	const paired = new Set(pairs.values());
	const waiting = new Map();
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
function keyOf({ code, subject }, place) {
	return `${code}\0${subject}\0${place}`;
}
function follow(before, rewrite, after, scope) {
	const pairs = new Map();
	pair(pairs, before.findings.map((each) => [keyOf(each.diagnostic, rewrite.moved(each.diagnostic.at.start)), each]), after.diagnostics.map((each) => [keyOf(each, each.at.start), each]));
	pair(pairs, before.findings.map((each) => [keyOf(each.diagnostic, each.diagnostic.identity.scope), each]), after.diagnostics.map((each) => [keyOf(each, each.identity.scope), each]));
	const isWritten = overlapTest(rewrite.written);
	const isTouched = (old, now) => (scope === "lines" || scope === "changed" && old.identity.statement !== now.identity.statement) && before.source.lineText(old.line) !== after.source.lineText(now.line);
	const findings = after.diagnostics.map((diagnostic) => {
		const old = pairs.get(diagnostic);
		const reported = old ? old.reported || isTouched(old.diagnostic, diagnostic) : scope !== "lines" || isWritten(diagnostic.at);
		return {
			diagnostic,
			origin: old?.origin,
			reported
		};
	});
	const survivors = new Set(pairs.values());
	return {
		findings,
		gone: before.findings.filter((each) => !survivors.has(each))
	};
}
// src/fix/fixer.ts
var MAX_TRIALS = 200;
var JUDGES = {
	F821: "error",
	E999: "error"
};
function mayApply(fix, { unsafeFixes }) {
	return fix !== void 0 && (fix.safe || unsafeFixes);
}
function fixOf({ diagnostic }) {
	return diagnostic.fix;
}
function addsFault(before, after) {
	const balance = new Map();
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
		if (!first) return {
			text,
			fixed: [],
			resolved: [],
			refused: [],
			withheld: new Map(),
			settled: true,
			parses: false
		};
		const start = first.diagnostics.map((diagnostic) => ({
			diagnostic,
			origin: diagnostic,
			reported: isReported?.(diagnostic) ?? true
		}));
		let draft = {
			source: first.source,
			findings: start
		};
		let keepOut = this.#request.keepOut ?? [];
		let gone = [];
		for (;;) {
			const collides = overlapTest(keepOut);
			const offered = draft.findings.filter(({ reported, diagnostic: { code, fix } }) => reported && mayApply(fix, settings) && !settings.unfixable.includes(code) && !fix.edits.some(collides));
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
			gone = gone.concat(trial.gone.filter(({ reported, diagnostic }) => reported && (diagnostic.tool || diagnostic.code in settings.rules)));
			keepOut = keepOut.map((span) => trial.rewrite.movedSpan(span));
			draft = trial;
		}
	}
	async #withheld(offered) {
		const withheld = new Map();
		for (const { diagnostic } of offered) {
			const other = await this.#request.neededBy?.(diagnostic);
			if (other !== void 0) withheld.set(diagnostic, other);
		}
		return withheld;
	}
	async #pass(draft, wanted) {
		let waiting = wanted;
		while (waiting.length > 0 && this.#trials < MAX_TRIALS) {
			const batch = new Set(compatible(waiting, fixOf, draft.source.text.length));
			const trial = await this.#applySound(draft, [...batch].map(fixOf));
			if (trial) return trial;
			waiting = waiting.filter((each) => !batch.has(each));
		}
	}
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
		return addsFault(draft.findings, findings) ? void 0 : {
			source: after.source,
			findings,
			rewrite,
			gone
		};
	}
	async #analyze(content) {
		const { path, settings, snapshot, lint } = this.#request;
		const rules = {
			...JUDGES,
			...settings.rules
		};
		const { source, analysis } = await require_analysis.analyzeOne({
			path,
			content,
			snapshot,
			settings: {
				...settings,
				rules
			}
		});
		if (!(analysis.status === "checked" && analysis.crashes.length === 0)) return void 0;
		return {
			source,
			diagnostics: lint ? await require_extras.withoutNeededComments(await lint(path, {
				source,
				analysis
			}), {
				path,
				content,
				snapshot,
				settings
			}) : analysis.diagnostics
		};
	}
};
function fixText(request) {
	return new Fixer(request).run();
}
// src/fix/carry.ts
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
	return {
		start: source.lineStart(start + 1),
		end: source.lineStart(end + 1)
	};
}
function lineMapper(changes) {
	const starts = changes.map(({ oldStart }) => oldStart);
	return (line) => {
		const change = changes[require_snapshots.countUpTo(starts, line - 1) - 1];
		if (!change) return line;
		return line <= change.oldEnd ? 0 : line - change.oldEnd + change.newEnd;
	};
}
function signature({ oldStart, oldEnd, newStart, newEnd }, lines) {
	return [
		oldStart,
		oldEnd,
		...lines.slice(newStart, newEnd)
	].join("\n");
}
async function carryFixes(request) {
	const { checked, findings, working, ...file } = request;
	const ideal = await fixText({
		...file,
		text: checked.text,
		isReported: findings && among(findings)
	});
	if (working.text === checked.text) return {
		working: ideal,
		checked: ideal,
		collided: [],
		hasOtherEdits: false
	};
	const [oldLines, workingLines, idealLines] = [
		linesOf(checked.text),
		linesOf(working.text),
		linesOf(ideal.text)
	];
	const changes = require_snapshots.diffLines(oldLines, workingLines);
	const idealChanges = new Set(require_snapshots.diffLines(oldLines, idealLines).map((change) => signature(change, idealLines)));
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
	const isDone = (finding) => resolved.has(carried(finding)) || (finding.fix?.edits.some(({ start, end }) => wasFixed({
		start: start - 1,
		end: end + 1
	})) ?? false);
	const alike = edits.length === 0 ? ideal : await fixText({
		...file,
		text: checked.text,
		isReported: among(ideal.resolved.filter(isDone)),
		keepOut: edits.map(({ oldStart, oldEnd }) => spanOf(checked, oldStart, oldEnd))
	});
	const isFixed = among(alike.resolved);
	return {
		working: onDisk,
		checked: alike,
		collided: ideal.resolved.filter((finding) => !isFixed(finding)),
		hasOtherEdits: edits.length > 0
	};
}
// src/fix/boundary.ts
function passesThrough(root, path) {
	if ((0, node_fs.existsSync)(path) && require_analysis.pathWithin(root, node_fs.realpathSync.native(path)) !== void 0) return true;
	return (0, node_path.dirname)(path) !== path && passesThrough(root, (0, node_path.dirname)(path));
}
function writeBoundary({ root, cwd }, named) {
	const outside = named.map((typed) => (0, node_path.resolve)(cwd, typed)).filter((path) => (0, node_fs.existsSync)(path) && !passesThrough(root, path));
	const allowed = new Set([root, ...outside.map((path) => node_fs.realpathSync.native(path))]);
	const isAllowed = (path) => allowed.has(path) || (0, node_path.dirname)(path) !== path && isAllowed((0, node_path.dirname)(path));
	return (path) => isAllowed((0, node_path.resolve)(root, path));
}
// src/fix/processes.ts
function isRunning(pid) {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return require_main.errorCode(error) === "EPERM";
	}
}
// src/fix/disk.ts
var TEMPORARY = /^\.footgun-(\d+)-[\da-f]+\.tmp$/;
var LEADS_OUT = "its path leads out of the working tree";
var LeftAlone = class extends Error {};
function realPath(root, path) {
	return require_main.decodePath(node_fs.realpathSync.native(require_main.diskPath(root, path), "buffer"));
}
function statOwnFile(root, path) {
	let stats;
	try {
		stats = node_fs.lstatSync(require_main.diskPath(root, path));
	} catch (error) {
		if (require_main.errorCode(error) !== "ENOENT" && require_main.errorCode(error) !== "ENOTDIR") throw error;
		throw new LeftAlone("it is not in the working tree");
	}
	if (!stats.isFile()) throw new LeftAlone(`it is ${stats.isSymbolicLink() ? "a symbolic link" : "not a regular file"}`);
	const real = require_analysis.pathWithin(realPath(root, "."), realPath(root, path));
	if (require_analysis.pathWithin(root, (0, node_path.resolve)(root, path)) !== void 0 && (real === void 0 || /(?:^|\/)\.git\//i.test(real))) throw new LeftAlone(LEADS_OUT);
	return stats;
}
function readOwnFile(root, path) {
	if (statOwnFile(root, path).size > require_snapshots.byteLimitOf(path)) throw new LeftAlone("the working file is too large");
	return node_fs.readFileSync(require_main.diskPath(root, path));
}
function isWritable(file, { mode }) {
	try {
		node_fs.accessSync(file, node_fs.constants.W_OK);
		return (mode & 146) !== 0;
	} catch {
		return false;
	}
}
function fill(descriptor, bytes, { uid, gid, mode }) {
	try {
		node_fs.writeFileSync(descriptor, bytes);
		const made = node_fs.fstatSync(descriptor);
		if (made.uid !== uid || made.gid !== gid) node_fs.fchownSync(descriptor, uid, gid);
		if (made.mode !== mode) node_fs.fchmodSync(descriptor, mode & 4095);
		node_fs.fsyncSync(descriptor);
	} catch (error) {
		throw require_main.errorCode(error) === "EPERM" ? new require_main.UserError("its owner and mode cannot be kept") : error;
	} finally {
		node_fs.closeSync(descriptor);
	}
}
function replaceFile(root, path, before, after) {
	const file = require_main.diskPath(root, path);
	const stats = statOwnFile(root, path);
	if (!isWritable(file, stats)) throw new require_main.UserError("it is read-only");
	const name = `.footgun-${process.pid}-${(0, node_crypto.randomBytes)(4).toString("hex")}.tmp`;
	const temporary = require_main.diskPath(root, node_path.posix.join(node_path.posix.dirname(path), name));
	const descriptor = node_fs.openSync(temporary, "wx", 384);
	try {
		fill(descriptor, after, stats);
		const current = readOwnFile(root, path);
		if (current.equals(before)) node_fs.renameSync(temporary, file);
		else if (!current.equals(after)) throw new require_main.UserError("it changed while Footgun was running");
	} finally {
		node_fs.rmSync(temporary, { force: true });
	}
}
function isAnotherRun(pid) {
	return pid !== process.pid && isRunning(pid);
}
function sweep(root, folder) {
	for (const entry of node_fs.readdirSync(require_main.diskPath(root, folder), { withFileTypes: true })) {
		const pid = TEMPORARY.exec(entry.name)?.[1];
		if (!pid || !entry.isFile() || isAnotherRun(Number(pid))) continue;
		node_fs.rmSync(require_main.diskPath(root, node_path.posix.join(folder, entry.name)), { force: true });
	}
}
async function uninterrupted(work) {
	const signals = [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	];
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
// src/fix/notebook.ts
var NOT_ASCII = /[^\0-\x7f]/g;
function spelledLines(literal) {
	const inner = literal.slice(1, -1);
	const ends = [...inner.matchAll(/\\./g)].flatMap((match) => match[0] === "\\n" ? match.index + 2 : []);
	return [0, ...ends].map((start, index) => inner.slice(start, ends[index]));
}
function spell(line, isAscii) {
	const inner = JSON.stringify(line).slice(1, -1);
	return isAscii ? inner.replace(NOT_ASCII, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`) : inner;
}
function sourceValue(bytes, { value, pieces }, source) {
	const slice = (start, end) => bytes.toString("utf8", start, end);
	const old = pieces.flatMap(({ start, end }) => spelledLines(slice(start, end)));
	const spellings = new Map(old.map((line) => [JSON.parse(`"${line}"`), line]));
	const isAscii = old.every((line) => line.search(NOT_ASCII) < 0);
	const lines = source ? source.split(/(?<=\n)/).map((line) => spellings.get(line) ?? spell(line, isAscii)) : [];
	const [first, second] = pieces;
	if (first?.start === value.start) return `"${lines.join("")}"`;
	if (!first || lines.length === 0) return `[${lines.map((line) => `"${line}"`).join(", ")}]`;
	const opening = slice(value.start, first.start);
	const separator = second ? slice(first.end, second.start) : `,${opening.slice(1)}`;
	return opening + lines.map((line) => `"${line}"`).join(separator) + slice(pieces.at(-1).end, value.end);
}
function withSources({ bytes, cells }, text) {
	const parts = [];
	let copied = 0;
	for (const [index, { source }] of require_snapshots.splitCells(text).entries()) {
		const cell = cells[index];
		if (!cell || source === cell.source) continue;
		parts.push(bytes.subarray(copied, cell.value.start), Buffer.from(sourceValue(bytes, cell, source)));
		copied = cell.value.end;
	}
	return Buffer.concat([...parts, bytes.subarray(copied)]);
}
// src/fix/bytes.ts
function openNotebook(bytes) {
	const notebook = require_snapshots.decodeNotebook(bytes);
	if (notebook.kind !== "notebook") throw new LeftAlone("the working file cannot be read as a Python notebook");
	return {
		bytes,
		text: notebook.text,
		bytesFor: (text) => text === notebook.text ? bytes : withSources(notebook, text)
	};
}
function openForEditing(path, bytes) {
	if (require_main.isNotebook(path)) return openNotebook(bytes);
	const decoded = require_snapshots.decode(bytes);
	if (decoded.kind !== "text") throw new LeftAlone("the working file cannot be read as text");
	return {
		bytes,
		text: decoded.text,
		bytesFor(text) {
			if (text === decoded.text) return bytes;
			if (Buffer.compare(require_snapshots.encode(decoded.text, decoded), bytes) !== 0) throw new LeftAlone(`writing it as ${decoded.encoding} would change other bytes too`);
			const result = require_snapshots.encode(text, decoded);
			const reread = require_snapshots.decode(result);
			if (reread.kind !== "text" || reread.text !== text) throw new LeftAlone("the fix would change its encoding");
			return result;
		}
	};
}
// src/fix/hidden-edits.ts
var BARE_PATCHES = {
	lefthook: "info/lefthook-unstaged.patch",
	"lint-staged": "lint-staged_unstaged.patch",
	"nano-staged": "nano-staged_partial.patch"
};
var LONGEST_RUN_MS = 36e5;
function isRecent(file) {
	return Date.now() - ((0, node_fs.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < LONGEST_RUN_MS;
}
function frameworkPatches(env) {
	const cache = env.XDG_CACHE_HOME || (0, node_path.join)((0, node_os.homedir)(), ".cache");
	const prek = env.PREK_HOME || (0, node_path.join)(process.platform === "win32" && env.LOCALAPPDATA || cache, "prek");
	return [env.PRE_COMMIT_HOME || (0, node_path.join)(cache, "pre-commit"), (0, node_path.join)(prek, "patches")].filter(node_fs.existsSync).flatMap((folder) => (0, node_fs.readdirSync)(folder).flatMap((name) => {
		const pid = /^(?:patch)?\d+-(\d+)(?:\.patch)?$/.exec(name)?.[1];
		return pid && isRecent((0, node_path.join)(folder, name)) && isRunning(Number(pid)) ? (0, node_path.join)(folder, name) : [];
	}));
}
function addedBy(patches) {
	return require_main.addedLinesOf(Buffer.concat(patches.map((file) => (0, node_fs.readFileSync)(file))));
}
async function findHiddenEdits(repository) {
	const { gitDir, commonDir, env } = repository;
	for (const [manager, name] of Object.entries(BARE_PATCHES)) {
		const patch = [
			(0, node_path.join)(commonDir, name.replace(/patch$/, () => `${(0, node_path.basename)(gitDir)}.patch`)),
			(0, node_path.join)(gitDir, name),
			(0, node_path.join)(commonDir, name)
		].find(isRecent);
		if (!patch) continue;
		const added = addedBy([patch]);
		return {
			manager,
			added,
			isFrozen: (path) => manager !== "lefthook" || added.has(path)
		};
	}
	if (env.PRE_COMMIT === "1") return {
		manager: "the pre-commit framework",
		added: addedBy(frameworkPatches(env)),
		isFrozen: () => false
	};
	if (env.GIT_INDEX_FILE && await require_extras.isIndexStashed(repository)) return {
		manager: "`git stash --keep-index`",
		added: new Map(),
		isFrozen: () => true
	};
}
function mayNeed({ added }, path, { suspect }) {
	if (suspect?.removed !== "use") return false;
	const name = suspect.name.split(".")[0];
	const module = /([^/]+?)(?:\/__init__)?(?:\.\w+)?$/.exec(path)[1];
	return [...added].some(([file, lines]) => {
		if (!lines.includes(name)) return false;
		const words = new Set(lines.match(/[\p{L}\p{N}_]+/gu));
		return words.has(name) && (file === path || words.has(module) || /^\s*from\s+\.+\s/m.test(lines));
	});
}
// src/fix/files.ts
function explain(path, error) {
	if (error instanceof LeftAlone) return {
		path,
		reason: error.message,
		failed: false
	};
	if (error instanceof RangeError) return {
		path,
		reason: "its code is nested too deeply",
		failed: true
	};
	if (error instanceof require_main.UserError) return {
		path,
		reason: error.message,
		failed: true
	};
	if (error instanceof Error && require_main.errorCode(error)) return {
		path,
		reason: error.message.split(",")[0],
		failed: true
	};
	throw error;
}
async function workOut({ result, session, compared, hidden, lint }, path, findings, importerOf, snapshot) {
	if (hidden?.isFrozen(path)) throw new LeftAlone(`${hidden.manager} has put unstaged edits aside; run \`footgun --fix\` yourself`);
	const file = openForEditing(path, readOwnFile(session.root, path));
	const settings = await session.settings.forFile(path);
	const request = {
		path,
		settings,
		snapshot,
		lint,
		findings: compared ? findings : void 0,
		checked: result.sources.get(path),
		working: new require_snapshots.SourceText(file.text),
		async neededBy(finding) {
			if (hidden && mayNeed(hidden, path, finding)) return path;
			return importerOf(path, finding, settings);
		}
	};
	const carried = await carryFixes(request);
	return {
		...carried,
		path,
		before: file.bytes,
		after: file.bytesFor(carried.working.text)
	};
}
async function fixableByPath({ result, session }) {
	const groups = require_analysis.groupByPath(result.findings);
	for (const [path, findings] of groups) {
		const settings = await session.settings.forFile(path);
		if (!findings.some(({ fix }) => mayApply(fix, settings))) groups.delete(path);
	}
	return groups;
}
async function plan(request) {
	const groups = await fixableByPath(request);
	const mayWrite = writeBoundary(request.session, request.named);
	const snapshot = require_analysis.diskSnapshotOf(request.session);
	const findings = [...groups.values()].flat();
	const onDisk = new ReExports(snapshot, findings);
	const asChecked = request.result.snapshot && new ReExports(request.result.snapshot, findings);
	const importerOf = importerFinder(request.session, [...groups.keys()], asChecked ? [onDisk, asChecked] : [onDisk]);
	const planned = new Map();
	const unfixed = [];
	for (let due = [...groups.keys()]; due.length > 0;) {
		const changed = new Set();
		for (const path of due) {
			const earlier = planned.get(path);
			planned.delete(path);
			try {
				if (!mayWrite(path)) throw new LeftAlone(LEADS_OUT);
				const file = await workOut(request, path, groups.get(path), importerOf, snapshot);
				planned.set(path, file);
				if (file.working.text !== earlier?.working.text) changed.add(path);
				onDisk.update(path, file.working.text);
				asChecked?.update(path, file.checked.text);
			} catch (error) {
				unfixed.push(explain(path, error));
			}
		}
		const mayBeFreed = ({ working }) => [...working.withheld.values()].some((by) => changed.has(by));
		due = [...planned.values()].filter(mayBeFreed).map(({ path }) => path);
	}
	return {
		fixed: [...planned.values()],
		unfixed
	};
}
async function planWithLinters(request) {
	const { result, session } = request;
	const files = [];
	for (const [path, findings] of await fixableByPath(request)) {
		const tools = (await session.settings.forFile(path)).tools?.filter((name) => result.failures.length === 0 || findings.some(({ tool }) => tool === name));
		if (tools?.length) files.push({
			path,
			tools
		});
	}
	if (files.length === 0) return plan(request);
	const { withLinters } = await Promise.resolve().then(() => require("./tools.cjs")).then((n) => n.linters_exports);
	return withLinters({
		...session,
		snapshot: require_analysis.diskSnapshotOf(session),
		files
	}, (lint) => plan({
		...request,
		lint
	}));
}
async function fixFiles(request) {
	const planned = await planWithLinters(request);
	if (!request.write) return planned;
	const { root } = request.session;
	const fixed = [];
	const unfixed = [...planned.unfixed];
	const swept = new Set();
	for (const file of planned.fixed) {
		const { path, before, after } = file;
		try {
			if (after !== before) {
				const folder = node_path.posix.dirname(path);
				if (!swept.has(folder)) sweep(root, folder);
				swept.add(folder);
				await uninterrupted(() => replaceFile(root, path, before, after));
			}
			fixed.push(file);
		} catch (error) {
			unfixed.push(explain(path, error));
		}
	}
	return {
		fixed,
		unfixed
	};
}
// src/fix/patch.ts
var CONTEXT = 3;
function byteLines(bytes) {
	return Buffer.from(bytes).toString("latin1").match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function quoted(path) {
	const bytes = require_main.encodePath(path).toString("latin1");
	const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
	return escaped === bytes ? bytes : `"${escaped}"`;
}
function groupByContext(changes) {
	const groups = [];
	for (const change of changes) {
		const group = groups.at(-1);
		if (group && change.oldStart - group.at(-1).oldEnd <= 6) group.push(change);
		else groups.push([change]);
	}
	return groups;
}
function marked(mark, lines) {
	return lines.map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
}
function range(start, end) {
	return `${start === end ? start : start + 1},${end - start}`;
}
function hunk(old, now, group) {
	const [first, last] = [group[0], group.at(-1)];
	const lead = Math.min(CONTEXT, first.oldStart);
	const trail = Math.min(CONTEXT, old.length - last.oldEnd);
	let at = first.oldStart - lead;
	let text = `@@ -${range(at, last.oldEnd + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@\n`;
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
	const hunks = groupByContext(require_snapshots.diffLines(old, now)).map((group) => hunk(old, now, group));
	return Buffer.from(`diff --git ${from} ${to}\n--- ${from}${stop}\n+++ ${to}${stop}\n${hunks.join("")}`, "latin1");
}
// src/fix/staging.ts
function indexPatch(file, bytes, checked) {
	try {
		const staged = bytes && openForEditing(file.path, bytes);
		if (staged?.text === file.checked.text) return Buffer.alloc(0);
		if (staged?.text !== checked.text) throw new LeftAlone("it was staged again while Footgun was running");
		return patchFor(file.path, staged.bytes, staged.bytesFor(file.checked.text));
	} catch (error) {
		throw error instanceof LeftAlone ? new require_main.UserError(`${file.path}: ${error.message}`) : error;
	}
}
async function stageFixes(repository, files, sources) {
	const paths = files.map(({ path }) => path);
	const staged = await require_extras.readStaged(repository, paths, require_snapshots.byteLimitOf(paths.find(require_main.isNotebook) ?? ""));
	const patches = files.map((file) => indexPatch(file, staged.get(file.path)?.bytes, sources.get(file.path)));
	const patch = Buffer.concat(patches);
	if (patch.length > 0) await require_extras.stagePatch(repository, patch);
}
// src/cli/fix-notices.ts
var NAMED_FILES = 20;
function showFrom(session) {
	return (path) => require_analysis.shownPath(session, path);
}
function tally(codesByFile) {
	const codes = codesByFile.flat().sort();
	const counts = new Map();
	for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
	const byRule = [...counts].map(([code, count]) => `${count} ${code}`).join(", ");
	return `${require_analysis.counted(codes.length, "finding")} in ${require_analysis.counted(codesByFile.length, "file")} (${byRule})`;
}
function addCommand(command, paths) {
	if (paths.length > NAMED_FILES) return `\`${command}\` on the ${paths.length} files`;
	return `\`${command} ${paths.map((path) => require_extras.shellWord(/^[-:]/.test(path) ? `./${path}` : path)).join(" ")}\``;
}
function whatToAdd(files, show) {
	const paths = (mixed) => files.filter(({ hasOtherEdits }) => hasOtherEdits === mixed).map(({ path }) => show(path));
	const [whole, partly] = [paths(false), paths(true)];
	return `run ${[...whole.length > 0 ? [addCommand("git add", whole)] : [], ...partly.length > 0 ? [`${addCommand("git add -p", partly)} (there are other edits too)`] : []].join(" and ")}`;
}
function skipNotices({ fixed, unfixed }, show, edits) {
	const left = unfixed.filter(({ failed }) => !failed).map(({ path, reason }) => `${show(path)}: not fixed: ${reason}`);
	const skipped = fixed.flatMap(({ path, collided, working }) => {
		const because = (reason) => (finding) => `${show(path)}:${require_analysis.lineOf(finding)}: skipped the fix for ${finding.code}: ${reason}`;
		return [
			...collided.map(because(working.parses ? `it collides with ${edits} edits` : "the working file does not parse")),
			...working.refused.map(because("it would break the file")),
			...[...working.withheld].map(([finding, other]) => because(other === path ? "an unstaged line uses that name" : `${show(other)} takes that name from here`)(finding))
		];
	});
	return [...left, ...skipped];
}
function fixFailures({ fixed, unfixed }, show) {
	return [...unfixed.filter(({ failed }) => failed).map(({ path, reason }) => `could not fix ${show(path)}: ${reason}`), ...fixed.filter(({ working }) => !working.settled).map(({ path }) => `could not finish fixing ${show(path)}: run Footgun again for the rest`)];
}
// src/cli/fix.ts
var fix_exports = require_rolldown_runtime.__exportAll({ runFix: () => runFix });
function validate({ diff, stage }, mode) {
	if (stage && diff) throw new require_main.UserError("--diff writes nothing, so it cannot go with --stage", "Give one of them.");
	if (stage && mode.kind !== "staged") throw new require_main.UserError("--stage works only on staged changes", "Drop it, or check the index with --staged.");
}
function noting(result, notices, failures = []) {
	return {
		...result,
		notices: [...result.notices, ...notices],
		failures: [...result.failures, ...failures]
	};
}
function summary(verb, changed) {
	return changed.length === 0 ? [] : [`${verb} ${tally(changed.map(({ working }) => working.fixed))}`];
}
async function printPatch(patch) {
	const isGithubLog = process.env.GITHUB_ACTIONS === "true";
	await require_main.print(require_extras.printablePatch(patch, {
		isTerminal: process.stdout.isTTY,
		isGithubLog
	}));
}
async function preview(result, fixed, changed) {
	const patch = Buffer.concat(changed.map(({ path, before, after }) => patchFor(path, before, after)));
	const left = result.findings.length - fixed.reduce((sum, { checked }) => sum + checked.resolved.length, 0);
	const notices = [...changed.length > 0 ? summary("would fix", changed) : ["nothing to fix"], ...left > 0 ? [`${require_analysis.counted(left, "finding")} would be left: run without --diff for the list`] : []];
	await printPatch(patch);
	return noting({
		...result,
		blocked: result.blocked || patch.length > 0
	}, notices);
}
function withFixesSpent(result, files) {
	const resolvedIn = new Map(files.map(({ path, checked }) => [path, among(checked.resolved)]));
	const findings = result.findings.map((each) => resolvedIn.get(each.path)?.(each) ? {
		...each,
		fix: void 0,
		help: "this is already fixed in the working file"
	} : each);
	return {
		...result,
		findings
	};
}
async function verdict(request, session, { stage, hidden }, result, fixed) {
	const { mode } = request;
	const files = fixed.filter(({ checked }) => checked.fixed.length > 0);
	if (files.length === 0) return result;
	if (mode.kind === "files" || mode.kind === "worktree") return require_main.checkWithProgress(request);
	const stillThere = withFixesSpent(result, files);
	if (mode.kind === "range") return noting(stillThere, ["the fixes are in the working tree only: commit them"]);
	const unstaged = noting(stillThere, [`the fixes are not staged: ${whatToAdd(files, showFrom(session))}`]);
	const { repository } = session;
	if (!stage || !repository) return unstaged;
	const obstacle = hidden ? `${hidden.manager} needs the index to stay as it is` : require_extras.stagingObstacle(repository);
	if (obstacle) return noting({
		...unstaged,
		blocked: true
	}, [`skipped --stage: ${obstacle}`]);
	try {
		await stageFixes(repository, files, result.sources);
	} catch (error) {
		if (!(error instanceof require_main.UserError)) throw error;
		return noting(unstaged, [], [`could not stage the fixes: ${error.message}${error.remedy ? `. ${error.remedy}` : ""}`]);
	}
	const staged = `staged the fixes in ${require_analysis.counted(files.length, "file")}`;
	if (repository.env.GIT_INDEX_FILE && await require_extras.isNothingStaged(repository)) return noting({
		...await require_main.checkWithProgress(request),
		notices: [],
		blocked: true
	}, [`${staged}, which leaves nothing to commit`]);
	return noting(await require_main.checkWithProgress(request), [staged]);
}
async function runFix(request, flags, report) {
	const { mode } = request;
	validate(flags, mode);
	const session = await require_analysis.openSession(request);
	const found = await require_main.checkWithProgress(request);
	const hidden = session.repository && !flags.diff ? await findHiddenEdits(session.repository) : void 0;
	const run = await fixFiles({
		result: found,
		session,
		named: request.paths ?? [],
		compared: mode.kind !== "files",
		write: !flags.diff,
		hidden
	});
	const changed = run.fixed.filter(({ before, after }) => after !== before);
	const show = showFrom(session);
	const skips = skipNotices(run, show, mode.kind === "staged" ? "unstaged" : "uncommitted");
	const failures = fixFailures(run, show);
	if (flags.diff) return require_main.printVerdict(await preview(noting(found, skips, failures), run.fixed, changed));
	const result = await verdict(request, session, {
		stage: flags.stage,
		hidden
	}, found, run.fixed);
	return report({
		...result,
		blocked: result.blocked || flags.exitNonZeroOnFix && changed.length > 0,
		notices: [
			...skips,
			...flags.quiet ? [] : summary("fixed", changed),
			...result.notices
		],
		failures: [...result.failures, ...failures]
	});
}
// src/cli/report-files.ts
var report_files_exports = require_rolldown_runtime.__exportAll({
	appendSummary: () => appendSummary,
	writeReport: () => writeReport
});
function failureOf(path, write) {
	try {
		write();
		return [];
	} catch (error) {
		return [`could not write ${path}: ${require_snapshots.faultOf(error)}`];
	}
}
function replaceReport(path, text) {
	if (!(0, node_fs.existsSync)(path)) return replaceFile$1(path, Buffer.from(text));
	const stats = (0, node_fs.statSync)(path);
	if (!stats.isFile() || /^\/dev\/(?:std|fd\/)/.test((0, node_path.resolve)(path))) return (0, node_fs.appendFileSync)(path, text);
	(0, node_fs.accessSync)(path, node_fs.constants.W_OK);
	replaceFile$1(node_fs.realpathSync.native(path), Buffer.from(text), stats.mode & 4095);
}
function writeReport(path, text) {
	return failureOf(path, () => replaceReport(path, text));
}
function appendSummary(path, result) {
	return failureOf(path, () => (0, node_fs.appendFileSync)(path, require_extras.renderSummary(result)));
}
// src/cli/show-settings.ts
var show_settings_exports = require_rolldown_runtime.__exportAll({ showSettings: () => showSettings });
function columns(rows) {
	const width = (column) => Math.max(...rows.map((row) => row[column].length));
	return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd());
}
function originOf(layer) {
	return layer?.origin ?? "default";
}
function valueOrigin(key, { layers, waivers }) {
	const own = require_analysis.lastToSet(layers, key);
	const others = key === "builtins" ? waivers?.builtins ?? [] : [];
	return [...own ? [own] : [], ...others].map(({ origin }) => origin).join(", ") || originOf(void 0);
}
function ruleRow(rule, { settings, layers, ignoredBy, waivedIn }) {
	const names = (selectors = []) => require_analysis.specificity(selectors, rule) > 0;
	const level = settings.rules[rule.code];
	const ignore = level ? void 0 : ignoredBy.find(({ selectors }) => names(selectors));
	const chooser = layers.findLast(({ options }) => options.select !== void 0 || names(options["extend-select"]) || names(options.ignore));
	const grader = level && layers.findLast(({ options }) => names(Object.keys(options.severity ?? {})));
	const notes = [
		ignore ? `per-file-ignores "${ignore.text}" in ${ignore.origin}` : waivedIn?.get(rule.code) ?? originOf(chooser),
		...grader ? [`severity from ${grader.origin}`] : [],
		...level && rule.fix && settings.unfixable.includes(rule.code) ? ["unfixable"] : []
	];
	return [
		rule.code,
		rule.name,
		level ?? "off",
		notes.join("; ")
	];
}
async function showSettings(request, path) {
	const session = await require_analysis.openSession(request);
	const file = (0, node_path.resolve)(session.cwd, path);
	if (!(0, node_fs.existsSync)(file)) throw new require_main.UserError(`--show-settings: ${path} does not exist`, "Name a file or a folder.");
	const resolution = await session.settings.explain((0, node_fs.statSync)(file).isDirectory() ? (0, node_path.join)(file, "*") : file);
	const { settings, layers, excludedBy, waivers } = resolution;
	const isGenerated = !settings.checksGenerated && (0, node_fs.statSync)(file).isFile() && require_analysis.hasGeneratedHeader((0, node_fs.readFileSync)(file, "utf8"));
	const files = layers.slice(0, -1).map(({ origin }) => origin);
	const values = [
		["scope", settings.scope],
		["strict", settings.strict],
		["unsafe-fixes", settings.unsafeFixes],
		["cross-file", settings.crossFile !== false],
		["respect-waivers", waivers !== void 0],
		["with", settings.tools ?? []],
		["builtins", settings.builtins],
		["required-keys", settings.requiredKeys],
		["src", settings.src.map((folder) => folder || ".")]
	];
	const lines = [
		`Settings for ${path}`,
		`Read from: ${files.toReversed().join(", which extends ") || "no file"}`,
		`Excluded: ${excludedBy ? `yes, by "${excludedBy.text}" in ${excludedBy.origin}` : isGenerated ? "yes, its header says that it is generated" : "no"}`,
		"",
		"Values:",
		...columns(values.map(([key, value]) => [`${key} = ${JSON.stringify(value)}`, valueOrigin(key, resolution)])),
		"",
		"Rules:",
		...columns(require_analysis.RULES.toSorted((left, right) => left.code < right.code ? -1 : 1).map((rule) => ruleRow(rule, resolution)))
	];
	if (session.settings.notices.length > 0) lines.push("", "Notices:", ...columns(session.settings.notices.map((each) => [each])));
	await require_main.print(lines.map((line) => `${require_main.escapeText(line)}\n`).join(""));
	return 0;
}
// src/fix/unsaved.ts
async function fixUnsaved(session, { path, settings, snapshot }, bytes, findings) {
	const file = openForEditing(path, bytes);
	const importerOf = importerFinder(session, [path], [new ReExports(snapshot, findings)]);
	const neededBy = (finding) => importerOf(path, finding, settings);
	return file.bytesFor((await fixText({
		path,
		text: file.text,
		settings,
		snapshot,
		neededBy
	})).text);
}
// src/cli/stdin.ts
var stdin_exports = require_rolldown_runtime.__exportAll({ runOnInput: () => runOnInput });
var STDIN = 0;
async function readInput() {
	require_main.tuneFor(0);
	if ((0, node_fs.fstatSync)(STDIN).isDirectory()) throw new require_main.UserError("standard input is a folder", "Name it as a path instead");
	const bytes = await (0, node_stream_consumers.buffer)(process.stdin);
	require_main.tuneFor(bytes.length);
	return bytes;
}
async function runOnInput(request, name, options, report) {
	const bytes = await readInput();
	const session = await require_analysis.openSession(request);
	const file = await require_extras.unsavedFile(session, name, bytes);
	const notices = bytes.length === 0 ? ["nothing was checked: standard input is empty"] : [];
	const found = await require_extras.checkUnsaved(session, file);
	if (!options.fix && !options.diff) return report(noting(found, notices));
	const fixed = await fixUnsaved(session, file, bytes, found.findings).catch((error) => {
		if (!(error instanceof LeftAlone)) throw error;
		notices.push(`${name}: not fixed: ${error.message}`);
		return bytes;
	});
	const isChanged = !bytes.equals(fixed);
	if (options.diff) {
		if (isChanged) await printPatch(patchFor(file.path, bytes, fixed));
		else notices.push("nothing to fix");
		return require_main.printVerdict(noting({
			...found,
			blocked: found.blocked || isChanged
		}, notices));
	}
	const left = isChanged ? await require_extras.checkUnsaved(session, await require_extras.unsavedFile(session, name, fixed)) : found;
	await require_main.print(fixed);
	const blocked = left.blocked || isChanged && options["exit-non-zero-on-fix"] === true;
	return report(noting({
		...left,
		blocked
	}, notices));
}
Object.defineProperty(exports, "ReExports", {
	enumerable: true,
	get: function() {
		return ReExports;
	}
});
Object.defineProperty(exports, "checkable_exports", {
	enumerable: true,
	get: function() {
		return checkable_exports;
	}
});
Object.defineProperty(exports, "filter_exports", {
	enumerable: true,
	get: function() {
		return filter_exports;
	}
});
Object.defineProperty(exports, "fix_exports", {
	enumerable: true,
	get: function() {
		return fix_exports;
	}
});
Object.defineProperty(exports, "importerFinder", {
	enumerable: true,
	get: function() {
		return importerFinder;
	}
});
Object.defineProperty(exports, "install_exports", {
	enumerable: true,
	get: function() {
		return install_exports;
	}
});
Object.defineProperty(exports, "replay_exports", {
	enumerable: true,
	get: function() {
		return replay_exports;
	}
});
Object.defineProperty(exports, "report_files_exports", {
	enumerable: true,
	get: function() {
		return report_files_exports;
	}
});
Object.defineProperty(exports, "rule_exports", {
	enumerable: true,
	get: function() {
		return rule_exports;
	}
});
Object.defineProperty(exports, "rules_exports", {
	enumerable: true,
	get: function() {
		return rules_exports;
	}
});
Object.defineProperty(exports, "show_settings_exports", {
	enumerable: true,
	get: function() {
		return show_settings_exports;
	}
});
Object.defineProperty(exports, "stdin_exports", {
	enumerable: true,
	get: function() {
		return stdin_exports;
	}
});
Object.defineProperty(exports, "uninstall_exports", {
	enumerable: true,
	get: function() {
		return uninstall_exports;
	}
});
