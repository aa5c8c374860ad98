"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_main = require("./main.cjs");
const require_analysis = require("./analysis.cjs");
const require_snapshots = require("./snapshots.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_worker_threads = require("node:worker_threads");
// src/workspace/snapshots/transfer.ts
function packSnapshot({ store, layer, isPartial }) {
	const light = (entry) => entry.kind === "file" && entry.id !== void 0 ? {
		kind: "file",
		id: entry.id
	} : entry;
	return {
		address: store.address,
		layer: new Map(Array.from(layer, ([path, entry]) => [path, light(entry)])),
		isPartial
	};
}
function openStore(address) {
	if (address.kind === "commit") return new require_snapshots.CommitStore(address.repository, address.commit);
	return address.kind === "disk" ? new require_analysis.DiskStore(address.root, address.repository) : require_snapshots.NO_FILES;
}
function createUnpacker() {
	const stores = new Map();
	return ({ address, layer, isPartial }) => {
		const key = JSON.stringify(address);
		if (!stores.has(key)) stores.set(key, openStore(address));
		return new require_snapshots.LayeredSnapshot(stores.get(key), layer, isPartial);
	};
}
// src/engine/check-source.ts
async function checkContent(path, source, overrides) {
	const session = require_analysis.sessionIn(void 0, {
		cwd: ".",
		isolated: true,
		overrides: {
			...overrides,
			scope: "files"
		}
	});
	const chosen = [{
		path,
		settings: {
			...await session.settings.forFile(path),
			ignoresOtherTools: false
		}
	}];
	const content = typeof source === "string" ? source : {
		bytes: source,
		size: source.length
	};
	const snapshot = require_analysis.memorySnapshot(new Map([[path, content]])).partial;
	const judgement = await require_analysis.withAnalyzer({}, (analyzer) => require_analysis.judgeWholeFiles(analyzer, snapshot, chosen));
	return require_analysis.conclude(session, {
		...judgement,
		notices: [],
		excluded: 0,
		whenEmpty: ""
	});
}
// package.json
var package_exports = require_rolldown_runtime.__exportAll({ default: () => package_default });
var name = "footgun";
var version = "0.1.0";
var description = "A pre-commit hook and git-diff scanner that finds the Python bugs that run without an error";
var _private = true;
var type = "module";
var engines = { "node": "^20.19 || >=22.3" };
var bin = { "footgun": "dist/footgun.cjs" };
var types = "dist/index.d.ts";
var exports$1 = {
	".": {
		"types": "./dist/index.d.ts",
		"import": "./dist/index.js",
		"default": "./dist/library.cjs"
	},
	"./footgun.schema.json": "./footgun.schema.json",
	"./package.json": "./package.json"
};
var files = [
	"dist",
	"hooks",
	"footgun.schema.json"
];
var scripts = {
	"compile": "node scripts/compile.js",
	"format": "prettier --write --cache --log-level warn .",
	"format:check": "prettier --check .",
	"lint": "oxlint --deny-warnings",
	"typecheck": "tsc --noEmit",
	"test": "npm run compile && node scripts/test.js",
	"test:ecosystem": "npm run compile && node scripts/test.js test/ecosystem",
	"bench": "npm run -s compile && node --import tsx bench/speed/run.ts",
	"demo": "node examples/demo.js",
	"docs": "node --import tsx scripts/docs.ts && node --import tsx scripts/schema.ts"
};
var devDependencies = {
	"@types/ini": "^4.1.1",
	"@types/node": "^20.19.43",
	"@types/picomatch": "^4.0.3",
	"@types/yargs": "^17.0.35",
	"ajv": "^8.20.0",
	"ajv-draft-04": "^1.0.0",
	"ajv-formats": "^3.0.1",
	"diff": "^9.0.0",
	"fast-check": "^4.11.1",
	"fastest-levenshtein": "^1.0.16",
	"fflate": "^0.8.4",
	"iconv-lite": "^0.7.3",
	"ini": "^6.0.0",
	"js-yaml": "^5.6.1",
	"oxlint": "^1.98.0",
	"parse-diff": "^0.12.0",
	"picomatch": "^4.0.7",
	"prettier": "^3.10.3",
	"pyright": "^1.1.414",
	"rolldown": "^1.5.1",
	"simple-git": "^4.3.0",
	"smol-toml": "^1.9.1",
	"tsx": "^4.23.16",
	"typescript": "^7.1.2",
	"vscode-languageserver": "^11.0.2",
	"vscode-languageserver-textdocument": "^1.0.16",
	"web-tree-sitter": "^0.27.2",
	"yargs": "^18.2.1"
};
var optionalDependencies = {
	"tree-sitter": "0.25.1",
	"tree-sitter-python": "0.25.0"
};
var package_default = {
	name,
	version,
	description,
	"private": _private,
	type,
	engines,
	bin,
	types,
	exports: exports$1,
	files,
	scripts,
	devDependencies,
	optionalDependencies
};
// src/text/columns.ts
function offsetAt(source, { line, column }, unit) {
	const text = source.lineText(line);
	let length = 0;
	for (let counted = 1; counted < column && length < text.length;) {
		const character = String.fromCodePoint(text.codePointAt(length));
		length += character.length;
		counted += unit === "code point" ? 1 : unit === "UTF-8" ? Buffer.byteLength(character) : character.length;
	}
	return source.lineStart(line) + length;
}
// src/shell.ts
function shellWord(word) {
	return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
// src/workspace/git/history.ts
async function log(repository, args) {
	const output = await require_main.git(repository, [
		"rev-list",
		"--no-merges",
		...[
			"--format=%x00%H%x00%P%x00%ad%x00%s",
			"--date=short",
			"--encoding=UTF-8"
		],
		...args
	]);
	return require_main.linesOf(output).flatMap((line) => {
		const [opening, id = "", parent, date = "", subject = ""] = line.split("\0");
		return opening === "" ? {
			id,
			parent: parent || void 0,
			date,
			subject
		} : [];
	});
}
async function recentCommits(repository, head, count, pathspecs = []) {
	const found = await log(repository, [
		`--max-count=${count}`,
		head,
		"--",
		...pathspecs
	]);
	const ends = new Set(require_main.isShallow(repository) ? require_main.linesOf((0, node_fs.readFileSync)((0, node_path.join)(repository.commonDir, "shallow"))) : []);
	const commits = found.filter(({ id }) => !ends.has(id));
	return {
		commits,
		isCutShort: ends.size > 0 && commits.length < count
	};
}
function laterCommits(repository, commit, head, paths) {
	return log(repository, [
		"--reverse",
		"--topo-order",
		"--ancestry-path",
		`${commit}..${head}`,
		...require_main.pathspecsCovering(paths)
	]);
}
async function renamesBetween(repository, from, to) {
	const fields = require_main.splitFields(await require_main.git(repository, [
		"diff-tree",
		...[
			"-r",
			"-z",
			"--name-status",
			"--find-renames",
			"--diff-filter=R"
		],
		from,
		to
	]));
	return new Map(fields.flatMap((_, index) => index % 3 === 0 ? [[fields[index + 1], fields[index + 2]]] : []));
}
// src/engine/replay/removals.ts
function keyOf({ code, at, subject }) {
	return [
		code,
		at.start,
		at.end,
		subject
	].join("\0");
}
async function goneIn(store, followed, analyzer) {
	const { file, paths, findings, previous } = followed;
	const snapshot = new require_snapshots.LayeredSnapshot(store);
	const path = paths.find((each) => store.idOf(each));
	if (path === void 0) return () => true;
	const settings = require_analysis.limitedTo((code) => findings.some((finding) => finding.code === code), file.settings);
	const later = {
		path,
		...await analyzer.runOne({
			path,
			settings,
			snapshot,
			previous
		})
	};
	const blamed = require_analysis.blame([{
		before: later,
		after: file,
		hunks: require_snapshots.hunksBetween(later.source.text, file.source.text)
	}]);
	const gone = new Set(blamed.filter(({ reason }) => require_main.inScope(reason, "new")).map(keyOf));
	return (finding) => gone.has(keyOf(finding));
}
var RemovalFinder = class {
	#repository;
	#head;
	constructor(repository, head) {
		this.#repository = repository;
		this.#head = new require_snapshots.CommitStore(repository, head);
	}
	async find({ commit, change, files, findings }, analyzer) {
		const removals = new Map();
		const head = this.#head.address.commit;
		const groups = require_analysis.groupByPath(commit.id === head ? [] : findings.filter(({ reason }) => require_main.inScope(reason, "changed")));
		let renames;
		for (const file of files.filter(({ path }) => groups.has(path))) {
			const { path } = file;
			if (!this.#head.idOf(path)) renames ??= await renamesBetween(this.#repository, commit.id, head);
			const renamed = renames?.get(path);
			const paths = renamed === void 0 ? await this.#namesSince(commit.id, path) : [path, renamed];
			const followed = {
				file,
				paths,
				findings: groups.get(path),
				previous: change.parents[0].snapshot
			};
			const gone = followed.findings.filter(await goneIn(this.#head, followed, analyzer));
			if (gone.length === 0) continue;
			const causes = gone.flatMap(({ dependsOn, cause }) => [dependsOn?.path ?? [], cause?.path ?? []].flat());
			const candidates = await laterCommits(this.#repository, commit.id, head, [...paths, ...causes]);
			await this.#bisect(gone, candidates, void 0, {
				followed,
				analyzer,
				removals
			});
		}
		return removals;
	}
	async #namesSince(commit, path) {
		if (this.#head.idOf(path)) return [path];
		const last = (await laterCommits(this.#repository, commit, this.#head.address.commit, [path])).at(-1);
		const next = last && (await renamesBetween(this.#repository, `${last.id}^`, last.id)).get(path);
		return next ? [path, ...await this.#namesSince(last.id, next)] : [path];
	}
	async #bisect(findings, candidates, latest, search) {
		if (findings.length === 0 || candidates.length === 0) {
			for (const finding of findings) search.removals.set(finding, { by: latest });
			return;
		}
		const half = candidates.length - 1 >> 1;
		const middle = candidates[half];
		const isGone = await goneIn(new require_snapshots.CommitStore(this.#repository, middle.id), search.followed, search.analyzer);
		await this.#bisect(findings.filter(isGone), candidates.slice(0, half), middle, search);
		await this.#bisect(findings.filter((each) => !isGone(each)), candidates.slice(half + 1), latest, search);
	}
};
// src/engine/replay/replay.ts
async function changeOf(repository, request, commit) {
	const comparison = await require_main.compare(repository, request, {
		kind: "commit",
		...commit
	});
	return comparison.changedPaths.some(require_main.mayBeChecked) ? require_snapshots.readChange(comparison, request.overrides?.crossFile !== false) : void 0;
}
async function replayOne(repository, request, commit, finder) {
	const change = await changeOf(repository, request, commit);
	if (!change?.hasEdits) return {
		commit,
		result: require_main.emptyResult(repository.root),
		removals: new Map()
	};
	const settingsFiles = request.configFile === void 0 ? require_analysis.snapshotFiles(repository.root, change.snapshot.fetching) : void 0;
	const session = require_analysis.sessionIn(repository, request, settingsFiles);
	return require_analysis.withAnalyzer({}, async (analyzer) => {
		const evidence = await require_analysis.judgeChange({
			settings: session.settings,
			analyzer
		}, change, change.paths, () => true);
		const result = require_analysis.conclude(session, {
			...evidence,
			notices: [],
			whenEmpty: "no Python file is left"
		});
		const files = [...evidence.files, ...evidence.dependants?.files ?? []];
		return {
			commit,
			result,
			removals: await finder?.find({
				commit,
				change,
				files,
				findings: result.findings
			}, analyzer) ?? new Map()
		};
	});
}
async function replay(request) {
	const repository = await require_main.openRepository(request.cwd);
	const { settings } = require_analysis.sessionIn(repository, request);
	if (request.configFile !== void 0) await settings.forFolder("");
	const [head] = await require_main.resolveCommits(repository, [request.head ?? "HEAD"]);
	const { commits, isCutShort } = await recentCommits(repository, head, request.count, request.pathspecs);
	const finder = request.findsRemovals === false ? void 0 : new RemovalFinder(repository, head);
	const replayed = [];
	for (const commit of commits) {
		try {
			replayed.push(await replayOne(repository, request, commit, finder));
		} catch (error) {
			if (!(error instanceof require_main.UserError)) throw error;
			replayed.push({
				commit,
				result: {
					...require_main.emptyResult(repository.root),
					failures: [error.message]
				},
				removals: new Map()
			});
		}
		request.onProgress?.(replayed.length, commits.length);
	}
	return {
		commits: replayed,
		notices: isCutShort ? ["this shallow clone holds no older commits: `git fetch --unshallow` gets them"] : []
	};
}
// src/report/replay.ts
var SHORT_ID = 10;
var MAX_SHOWN_FINDINGS = 10;
function shortId({ id }) {
	return id.slice(0, SHORT_ID);
}
function blockers({ result: { blocked, findings } }) {
	const errors = findings.filter(({ severity }) => severity === "error");
	return blocked && errors.length === 0 ? findings : errors;
}
function summaryOf(commits) {
	return {
		commits: commits.length,
		checked: commits.filter(({ result }) => result.files > 0 || result.findings.length > 0).length,
		blocked: commits.filter(({ result }) => result.blocked).length,
		findings: commits.flatMap(blockers).length,
		removed: commits.flatMap((each) => blockers(each).filter((finding) => each.removals.has(finding))).length
	};
}
function renderReplayJson({ commits }) {
	const entries = commits.map(({ commit: { id, date, subject }, result, removals }) => ({
		commit: id,
		date,
		subject,
		blocked: result.blocked,
		files: result.files,
		findings: result.findings.map((finding) => {
			const by = removals.get(finding)?.by;
			return {
				...require_analysis.toJsonFinding(finding, result.sources),
				removed: removals.has(finding),
				...by && { removedBy: by.id }
			};
		}),
		...result.failures.length > 0 && { failures: result.failures }
	}));
	return require_main.printableJson({
		version: 1,
		commits: entries,
		summary: summaryOf(commits)
	});
}
function renderReplayText({ commits }, color) {
	const paint = require_analysis.painter(color);
	const sections = commits.filter(({ result }) => result.blocked).map((replayed) => {
		const { commit, removals } = replayed;
		const findings = blockers(replayed);
		const rows = findings.slice(0, MAX_SHOWN_FINDINGS).flatMap((finding) => {
			const { path, column, code, severity } = finding;
			const row = `  ${require_main.escapeText(path)}:${require_analysis.lineOf(finding)}:${column}: ${paint(severity, code)} ${require_main.escapeText(require_analysis.headlineOf(finding))}`;
			const removal = removals.get(finding);
			const by = removal?.by ? `by ${shortId(removal.by)} ${require_main.escapeText(removal.by.subject)}` : "later";
			return removal ? [row, `    ${paint("good", `removed ${by}`)}`] : row;
		});
		const rest = findings.length - MAX_SHOWN_FINDINGS;
		return `${[
			paint("bold", `${shortId(commit)} ${commit.date} ${require_main.escapeText(commit.subject)}`),
			...rows,
			...rest > 0 ? [`  and ${rest} more`] : []
		].join("\n")}\n\n`;
	});
	const summary = summaryOf(commits);
	const replayed = `Replayed ${require_analysis.counted(summary.commits, "commit")}, ${summary.checked} with files to check.`;
	const verdict = summary.blocked === 0 ? "None would have been blocked." : `${summary.blocked} would have been blocked, by ${require_analysis.counted(summary.findings, "finding")}, of which later commits removed ${summary.removed}.`;
	return `${sections.join("")}${replayed} ${verdict}\n`;
}
// src/report/rule-doc.ts
var DEFAULTS = {
	error: "An error by default: it blocks the commit.",
	warning: "A warning by default: it blocks only with `--strict`.",
	off: "Off by default: an error once it is selected."
};
function visible(example) {
	return example.trimEnd().replace(/[^\n -~]/gu, require_main.escapeCharacter);
}
function sections(rule, heading, code) {
	return [
		rule.summary,
		rule.explanation.trim(),
		...rule.before ? [`${heading("Before the change")}\n\n${code(visible(rule.before))}`] : [],
		`${heading("Bad")}\n\n${code(visible(rule.bad))}`,
		`${heading("Good")}\n\n${code(visible(rule.good))}`,
		...rule.fix ? [`${heading("Fix")} ${rule.fix.trim()}`] : [],
		rule.warns ? `${DEFAULTS[rule.level]} It only warns ${rule.warns.trim()}.` : DEFAULTS[rule.level]
	];
}
function ruleAsMarkdown(rule) {
	const language = "onDockerfile" in rule ? "dockerfile" : "python";
	const fenced = (text) => `\`\`\`${language}\n${text}\n\`\`\``;
	return `## ${rule.code} ${rule.name}\n\n${sections(rule, (title) => `**${title}:**`, fenced).join("\n\n")}\n`;
}
function ruleAsText(rule, paint) {
	const heading = (title) => paint("bold", `${title}:`);
	const indented = (text) => text.replace(/^(?=.)/gm, "    ");
	return `${paint("bold", `${rule.code} ${rule.name}`)}\n\n${sections(rule, heading, indented).join("\n\n")}\n`;
}
function sortedByCode(rules) {
	return rules.toSorted((first, second) => first.code < second.code ? -1 : 1);
}
function ruleAsJson({ code, name, level, summary, explanation, bad, good, warns, fix }) {
	return {
		code,
		name,
		level,
		summary,
		explanation,
		bad,
		good,
		...warns && { warns },
		...fix && { fix }
	};
}
// src/suppress/edit.ts
function suppressionEdit(source, layout, { code, offset, reason }) {
	const words = reason.replace(/\s+/g, " ").trim();
	const explained = words ? `${code} - ${words}` : code;
	if (!layout) {
		const start = source.lineStart(source.lineAt(offset));
		return {
			start,
			end: start,
			text: `# noqa: ${explained}${source.newline}`
		};
	}
	const line = new require_analysis.Lines(source, layout).commentLine(source.lineAt(offset));
	const end = source.lineEnd(line);
	const comment = layout.comments.find((each) => source.lineAt(each.start) === line);
	const noqa = (comment ? require_analysis.readDirectives(source, comment) : []).find((each) => each.verb === "noqa" && each.codes && !each.fault && !require_analysis.coversFile(each));
	if (noqa) {
		const hasReason = /^[^#]*\p{L}/u.test(source.text.slice(noqa.end, end));
		return {
			start: noqa.end,
			end: noqa.end,
			text: `, ${hasReason ? code : explained}`
		};
	}
	return {
		start: source.lineStart(line) + source.lineText(line).trimEnd().length,
		end,
		text: `  # noqa: ${explained}`
	};
}
// src/engine/tools/needed-comments.ts
var OWN_CODE = /^FG\d+$/;
function codesIn({ message }) {
	return message.match(/\b[A-Z]+\d+\b/g) ?? [];
}
async function withoutNeededComments(findings, file) {
	const { settings } = file;
	const isBlanket = ({ message }) => /\bblanket\b/.test(message);
	const suspects = findings.filter((each) => each.tool === "ruff" && (each.code === "RUF100" || each.code === "RUF102") && (isBlanket(each) || codesIn(each).some((code) => OWN_CODE.test(code) || code in settings.rules)));
	if (suspects.length === 0) return [...findings];
	const rules = {
		...settings.rules,
		RUF100: "error"
	};
	const { analysis } = await require_analysis.analyzeOne({
		...file,
		settings: {
			...settings,
			rules
		}
	});
	const isNeeded = (suspect) => {
		const own = analysis.diagnostics.filter(({ code, line }) => code === "RUF100" && line === suspect.line);
		if (isBlanket(suspect)) return own.length === 0;
		const unused = own.flatMap(codesIn);
		return codesIn(suspect).some((code) => OWN_CODE.test(code) || code in settings.rules && !unused.includes(code));
	};
	const needed = new Set(suspects.filter(isNeeded));
	return findings.filter((each) => !needed.has(each));
}
// src/workspace/git/stage.ts
function stagingObstacle(repository) {
	const file = require_main.indexFile(repository);
	return ["index", "index.lock"].includes((0, node_path.basename)(file)) && node_fs.realpathSync.native((0, node_path.dirname)(file)) === node_fs.realpathSync.native(repository.gitDir) ? void 0 : "git is using a temporary index, as it does for `git commit PATH`";
}
var BACKUP = /lefthook auto backup|lint-staged automatic backup/;
async function isIndexStashed(repository) {
	const [parents = "", subject = ""] = (await require_main.tryGit(repository, [
		"log",
		...[
			"--walk-reflogs",
			"--max-count=1",
			"--no-show-signature"
		],
		"--format=%P%n%gs",
		"refs/stash",
		"--"
	])).stdout.toString().split("\n");
	const [head, index] = parents.split(" ");
	if (!index || head !== repository.head || BACKUP.test(subject)) return false;
	return (await require_main.tryGit(repository, [
		"diff-index",
		"--cached",
		"--quiet",
		index,
		"--"
	])).status === 0;
}
async function isNothingStaged(repository) {
	if (!repository.head || (0, node_fs.existsSync)((0, node_path.join)(repository.gitDir, "MERGE_HEAD"))) return false;
	return (await require_main.tryGit(repository, [
		"diff-index",
		...[
			"--cached",
			"--quiet",
			"--ita-invisible-in-index"
		],
		repository.head,
		"--"
	])).status === 0;
}
async function readStaged(repository, paths, limit) {
	const wanted = new Set(paths);
	const entries = require_main.splitFields(await require_main.git(repository, [
		"ls-files",
		"--stage",
		"-z",
		...require_main.pathspecsCovering(paths)
	])).map((entry) => ({
		id: entry.split(" ")[1],
		path: entry.slice(entry.indexOf("	") + 1)
	})).filter(({ path }) => wanted.has(path));
	const ids = entries.map(({ id }) => id);
	const blobs = await require_main.readBlobs(repository, ids, {
		limit,
		required: true
	});
	return new Map(entries.map(({ id, path }) => [path, blobs.get(id)]));
}
async function stagePatch(repository, patch) {
	await require_main.git(repository, [
		"apply",
		"--cached",
		"--whitespace=nowarn",
		"--no-ignore-whitespace"
	], { input: patch });
}
// src/report/patch.ts
var WORKFLOW_COMMAND = /(?:^|[\r\n])[^\S\r\n]*::|##\[/;
function printablePatch(patch, to) {
	if (to.isTerminal) return Buffer.from(patch.toString().replace(/[^\t\n]+/g, require_main.escapeText));
	if (!to.isGithubLog || !WORKFLOW_COMMAND.test(patch.toString())) return patch;
	const token = crypto.randomUUID();
	return Buffer.concat([
		Buffer.from(`::stop-commands::${token}\n`),
		patch,
		Buffer.from(`::${token}::\n`)
	]);
}
// src/report/summary.ts
var MAX_SECTION_BYTES = 3e5;
function escapeHtml(text) {
	return text.replace(/[&<>"]/g, (character) => `&#${character.codePointAt(0)};`);
}
function prose(text) {
	return escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>");
}
function rowOf(finding) {
	return `<tr>${[
		finding.severity,
		`<code>${escapeHtml(require_main.escapeText(`${finding.path}:${require_analysis.lineOf(finding)}`))}</code>`,
		escapeHtml(require_main.escapeText(finding.code)),
		require_analysis.paragraphsOf(finding).map(prose).join("<br>")
	].map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
}
function fitting(lines) {
	let room = MAX_SECTION_BYTES;
	return lines.filter((line) => (room -= Buffer.byteLength(line)) >= 0);
}
function renderSummary(result) {
	const errorsFirst = result.findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
	const messages = [
		require_analysis.closingLine(result, require_analysis.painter(false)).trim(),
		...result.failures,
		...result.notices
	].filter(Boolean);
	const paragraphs = fitting(messages.map((message) => `<p>${prose(require_main.escapeText(message))}</p>`));
	const rows = fitting(errorsFirst.map(rowOf));
	const head = "<tr><th>Level</th><th>Place</th><th>Rule</th><th>Finding</th></tr>";
	const rest = messages.length + errorsFirst.length - paragraphs.length - rows.length;
	return `${[
		"<h2>Footgun</h2>",
		...paragraphs,
		...rows.length > 0 ? [
			"<table>",
			head,
			...rows,
			"</table>"
		] : [],
		...rest > 0 ? [`<p>The log has ${rest} more.</p>`] : []
	].join("\n")}\n\n`;
}
// src/engine/check-unsaved.ts
async function unsavedFile(session, name, bytes) {
	const typed = (0, node_path.resolve)(session.cwd, name);
	const exists = (0, node_fs.existsSync)(typed);
	if (exists && (0, node_fs.statSync)(typed).isDirectory()) throw new require_main.UserError(`${name} is a folder`, "Name the file in it");
	const path = require_main.fromRoot(session.root, exists ? node_fs.realpathSync.native(typed) : require_main.withRealFolders(typed));
	const layer = new Map([[path, {
		kind: "file",
		content: {
			bytes,
			size: bytes.length
		}
	}]]);
	return {
		path,
		settings: {
			...await session.settings.forFile(path),
			scope: "files",
			checksGenerated: true
		},
		snapshot: new require_snapshots.LayeredSnapshot(require_analysis.diskSnapshotOf(session).store, layer)
	};
}
async function checkUnsaved(session, { snapshot, ...file }) {
	const judgement = await require_analysis.withAnalyzer({}, (analyzer) => require_analysis.judgeWholeFiles(analyzer, snapshot, [file]));
	return require_analysis.conclude(session, {
		...judgement,
		notices: [],
		excluded: 0,
		whenEmpty: ""
	});
}
// src/engine/analysis/thread.ts
var thread_exports = require_rolldown_runtime.__exportAll({ Thread: () => Thread });
var WORKER = new URL(require("url").pathToFileURL(__filename).href.endsWith(".ts") ? "../../../dist/worker.cjs" : "worker.cjs", require("url").pathToFileURL(__filename).href);
var RESOURCE_LIMITS = { stackSizeMb: 256 };
function crashed(error) {
	const crashes = [{
		code: "analysis",
		line: 1,
		detail: `its worker thread stopped: ${error.stack ?? error.message}`
	}];
	return {
		source: new require_snapshots.SourceText(""),
		analysis: {
			diagnostics: [],
			status: "checked",
			crashes,
			notices: []
		}
	};
}
function revived(error) {
	if (error.name !== "UserError") return error;
	return new require_main.UserError(error.message, "remedy" in error && typeof error.remedy === "string" ? error.remedy : void 0);
}
var Thread = class {
	#worker;
	#sent = [];
	#waiting = [];
	run(job) {
		return new Promise((resolve, reject) => {
			this.#waiting.push({
				job,
				resolve,
				reject
			});
			(this.#worker ??= this.#start()).postMessage(this.#pack(job));
		});
	}
	async close() {
		await this.#worker?.removeAllListeners("exit").terminate();
	}
	#pack(job) {
		const known = this.#sent.length;
		const [snapshot, previous] = [job.snapshot, job.previous].map((each) => {
			if (each && !this.#sent.includes(each)) this.#sent.push(each);
			return each && this.#sent.indexOf(each);
		});
		return {
			...job,
			content: require_analysis.contentOf(job),
			snapshot,
			previous,
			newSnapshots: this.#sent.slice(known).map(packSnapshot)
		};
	}
	#start() {
		this.#sent = [];
		const argv = process.argv.filter((argument) => argument === "--no-cache");
		let ready = false;
		let cause;
		return new node_worker_threads.Worker(WORKER, {
			argv,
			resourceLimits: RESOURCE_LIMITS
		}).on("message", (message) => {
			if (message === "ready") ready = true;
			else this.#waiting.shift()?.resolve({
				source: new require_snapshots.SourceText(message.text),
				analysis: message.analysis
			});
		}).on("error", (error) => cause = error).on("exit", (status) => this.#recover(cause ?? new Error(`exit status ${status}`), ready && cause?.name !== "UserError"));
	}
	#recover(cause, isFilesFault) {
		this.#worker = void 0;
		if (isFilesFault) this.#waiting.shift()?.resolve(crashed(cause));
		for (const { job, resolve, reject } of this.#waiting.splice(0)) if (isFilesFault) this.run(job).then(resolve, reject);
		else reject(revived(cause));
	}
};
// src/workspace/git/auto-base.ts
var auto_base_exports = require_rolldown_runtime.__exportAll({ findBase: () => findBase });
function githubEvent({ GITHUB_EVENT_PATH: path }) {
	try {
		return path && JSON.parse((0, node_fs.readFileSync)(path, "utf8")) || {};
	} catch {
		return {};
	}
}
function isGithubRequest(env) {
	return Boolean(env.GITHUB_BASE_REF) || /^(?:pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? "");
}
function isPullRequest(env) {
	const { CI_MERGE_REQUEST_DIFF_BASE_SHA: base, CI_MERGE_REQUEST_TARGET_BRANCH_NAME: target } = env;
	return isGithubRequest(env) || Boolean(base || target || env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA);
}
async function githubBases(repository, remote) {
	const { env, head } = repository;
	const { pull_request: request, merge_group: group } = githubEvent(env);
	const isOnEventCommit = head !== void 0 && head === env.GITHUB_SHA;
	if (isOnEventCommit && env.GITHUB_EVENT_NAME === "pull_request_target") throw new require_main.UserError("the checkout is the target branch, as `pull_request_target` has it, and not the pull request", "Run the workflow on `pull_request`");
	const [merged] = require_main.linesOf((await require_main.tryGit(repository, [
		"rev-parse",
		"--verify",
		"--quiet",
		"HEAD^2"
	])).stdout);
	const isEventMerge = isOnEventCommit && /^refs\/pull\/\d+\/merge$/.test(env.GITHUB_REF ?? "");
	const isTrialMerge = merged !== void 0 && (isEventMerge || merged === request?.head?.sha);
	const target = env.GITHUB_BASE_REF && `${remote}/${env.GITHUB_BASE_REF}`;
	return [
		isTrialMerge && "HEAD^1",
		group?.base_sha,
		target,
		request?.base?.sha
	];
}
function gitlabBases({ env }, remote) {
	const { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: target } = env;
	return [env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA, target && `${remote}/${target}`];
}
function defaultBranchBases({ env }, remote) {
	const event = githubEvent(env);
	const branch = event.repository?.default_branch ?? env.CI_DEFAULT_BRANCH;
	if (!branch) return [
		"HEAD",
		"main",
		"master"
	].map((name) => `${remote}/${name}`);
	const isPushedTo = env.GITHUB_REF === `refs/heads/${branch}` || env.CI_COMMIT_BRANCH === branch;
	const before = event.before ?? env.CI_COMMIT_BEFORE_SHA ?? "";
	return [isPushedTo && /[^0]/.test(before) ? before : `${remote}/${branch}`];
}
async function candidatesFor(repository, remote) {
	const { env } = repository;
	if (isGithubRequest(env)) return githubBases(repository, remote);
	if (isPullRequest(env)) return gitlabBases(repository, remote);
	return [!(env.GITHUB_REF === "refs/heads/auto" || env.CI_COMMIT_BRANCH === "auto") && "auto", ...defaultBranchBases(repository, remote)];
}
async function findBase(repository) {
	const { env } = repository;
	const remotes = require_main.linesOf(await require_main.git(repository, ["remote"]));
	const remote = remotes.length === 1 ? remotes[0] : "origin";
	const isRequest = isPullRequest(env);
	const candidates = await candidatesFor(repository, remote);
	const base = await require_main.firstKnown(repository, candidates.flatMap((each) => each || []));
	if (base !== void 0) return base;
	const sought = isRequest ? "the pull request's base" : "a base on the remote's default branch";
	if (require_main.isShallow(repository)) throw new require_main.UserError(`this shallow clone lacks ${sought}`, require_main.DEEPEN);
	if (remotes.length === 0) throw new require_main.UserError("`--base auto` needs a remote", "Name a branch, as in `--base main`");
	const fetch = `git fetch ${remote}${isRequest ? "" : ` && git remote set-head ${remote} --auto`}`;
	throw new require_main.UserError(`this clone lacks ${sought}`, `Run \`${fetch}\`, or name a ref with \`--base\``);
}
// src/engine/changes/all-files.ts
var all_files_exports = require_rolldown_runtime.__exportAll({ compareForAllFiles: () => compareForAllFiles });
async function compareForAllFiles(nothingStaged, request) {
	const { repository, whenEmpty } = nothingStaged;
	if (!isPullRequest(repository.env) || repository.env.GIT_INDEX_FILE) return {
		...nothingStaged,
		whenEmpty: `${whenEmpty}; for \`pre-commit run --all-files\`, use the hook \`footgun-all\``
	};
	let base;
	try {
		base = await findBase(repository);
		await require_main.resolveRange(repository, base);
	} catch (error) {
		if (!(error instanceof require_main.UserError) || error instanceof require_main.GitError) throw error;
		const cause = require_main.isShallow(repository) ? "this shallow clone lacks the pull request's base" : error.message;
		return {
			...nothingStaged,
			whenEmpty: [cause, error.remedy].filter(Boolean).join(". ")
		};
	}
	return {
		...await require_main.compare(repository, request, {
			kind: "range",
			base
		}),
		notices: []
	};
}
// src/engine/walk.ts
var Walk = class {
	#session;
	#ignored;
	constructor(session) {
		this.files = new Set();
		this.failures = [];
		this.#ignored = new Map();
		this.#session = session;
	}
	async add(folder) {
		const top = require_main.enclosingRepository(folder);
		const ignored = top === void 0 ? void 0 : await this.#ignoredIn(top);
		await this.#visit(require_main.fromRoot(this.#session.root, folder), ignored);
	}
	async #ignoredIn(top) {
		if (this.#ignored.has(top)) return this.#ignored.get(top);
		const { root, repository } = this.#session;
		const isOurs = repository !== void 0 && top === root;
		let ignored;
		try {
			const paths = await require_main.listIgnored(isOurs ? repository : require_main.placeAt(top));
			ignored = new Set(paths.map((path) => require_main.fromRoot(root, (0, node_path.join)(top, path))));
		} catch (error) {
			if (isOurs || !(error instanceof require_main.GitError || error instanceof require_main.GitMissingError)) throw error;
		}
		this.#ignored.set(top, ignored);
		return ignored;
	}
	#list(folder) {
		try {
			return (0, node_fs.readdirSync)(require_main.diskPath(this.#session.root, folder), {
				withFileTypes: true,
				encoding: "latin1"
			}).filter((entry) => (entry.isFile() || entry.isDirectory()) && entry.name !== ".git").map((entry) => ({
				path: node_path.posix.join(folder, require_main.decodePath(Buffer.from(entry.name, "latin1"))),
				isFolder: entry.isDirectory()
			}));
		} catch (error) {
			this.failures.push(`the folder ${require_analysis.shownPath(this.#session, folder) || "."} cannot be read: ${require_snapshots.faultOf(error)}`);
			return [];
		}
	}
	async #visit(folder, ignored) {
		const { root } = this.#session;
		for (const { path, isFolder } of this.#list(folder)) {
			if (ignored?.has(path)) continue;
			if (!isFolder) {
				if (require_main.mayBeChecked(path)) this.files.add(path);
			} else if (require_main.isEnvironment(root, path)) continue;
			else if (!(0, node_fs.existsSync)(require_main.diskPath(root, `${path}/.git`))) await this.#visit(path, ignored);
			else if (!ignored) await this.add((0, node_path.join)(root, path));
		}
	}
};
// src/engine/check-files.ts
var check_files_exports = require_rolldown_runtime.__exportAll({ checkWholeFiles: () => checkWholeFiles });
function locate(cwd, typed) {
	try {
		const location = node_fs.realpathSync.native((0, node_path.resolve)(cwd, typed));
		return {
			location,
			stats: (0, node_fs.statSync)(location)
		};
	} catch (error) {
		throw new require_main.UserError(`${typed}: ${require_snapshots.faultOf(error)}`, "Name a file or a folder, or see `footgun --help`");
	}
}
async function findFiles(session, paths) {
	const walk = new Walk(session);
	const named = new Set();
	for (const typed of paths) {
		const { location, stats } = locate(session.cwd, typed);
		if (stats.isDirectory()) await walk.add(location);
		else if (stats.isFile()) named.add(require_main.fromRoot(session.root, location));
		else throw new require_main.UserError(`${typed} is neither a file nor a folder`, "Save its content to a file first");
	}
	return {
		walk,
		named
	};
}
async function checkWholeFiles(request) {
	const session = await require_analysis.openSession(request);
	const { root } = session;
	await session.settings.forFolder(session.cwd);
	const { walk, named } = await findFiles(session, request.paths?.length ? request.paths : ["."]);
	const chosen = [];
	const notices = [];
	const excluded = [];
	for (const path of new Set([...named, ...walk.files])) {
		const start = require_snapshots.readFromDisk(root, path, require_main.languageOf(path) ? 0 : require_main.PREVIEW_BYTES);
		if (!start || !require_main.languageOf(path, start.bytes)) {
			if (named.has(path)) notices.push(`${require_analysis.shownPath(session, path)} was skipped: it is neither Python nor a Dockerfile`);
			continue;
		}
		const settings = await session.settings.forFile(path);
		const isInsistedOn = named.has(path) && !request.forceExclude;
		if (settings.excluded && !isInsistedOn) excluded.push(settings);
		else chosen.push({
			path,
			size: start.size,
			settings: {
				...settings,
				scope: "files",
				...isInsistedOn && { checksGenerated: true }
			}
		});
	}
	const snapshot = require_analysis.diskSnapshotOf(session);
	const judgeOwn = async () => ({
		...await require_analysis.withAnalyzer(request, (analyzer) => require_analysis.judgeWholeFiles(analyzer, snapshot, chosen)),
		excluded: excluded.length
	});
	const tools = chosen.some(({ settings }) => settings.tools) && await Promise.resolve().then(() => require("./tools.cjs")).then((n) => n.judge_tools_exports);
	const evidence = await (tools ? tools.judgeWithTools(session, {
		snapshot,
		parents: [],
		files: chosen
	}, judgeOwn) : judgeOwn());
	return require_analysis.conclude(session, {
		...evidence,
		notices,
		failures: [...walk.failures, ...evidence.failures ?? []],
		waived: excluded.filter(({ waived }) => waived).length,
		whenEmpty: "no Python file was found"
	});
}
// src/report/github.ts
var github_exports = require_rolldown_runtime.__exportAll({ renderGithub: () => renderGithub });
var MAX_MESSAGE = 4096;
function escapeData(text) {
	return text.replace(/[%\r\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
	return escapeData(text).replace(/[:,]/g, encodeURIComponent).replace(/(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|##(?:vso)?\[/gu, require_main.escapeText);
}
function annotation(finding, sources) {
	const { severity, path, column, endColumn, code, name, inFile } = finding;
	const { line, endLine } = inFile ?? finding;
	const properties = {
		file: path,
		line,
		endLine,
		...line === endLine && !inFile && {
			col: column,
			endColumn
		},
		title: [code, name === code ? "" : name].filter(Boolean).join(" ") || "Footgun"
	};
	const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
	const message = `${require_main.escapeText(`${path}:${require_analysis.lineOf(finding)}:${column}: ${code}`.trimEnd())} ${require_analysis.paragraphsOf(finding, require_analysis.relatedPlaces(finding, sources)).join("\n")}`;
	const fitted = message.length > MAX_MESSAGE ? `${message.slice(0, 4093)}...` : message;
	return `::${severity} ${list.join(",")}::${escapeData(fitted)}\n`;
}
function renderGithub({ findings, sources }) {
	return findings.map((finding) => annotation(finding, sources)).join("");
}
// src/report/fingerprints.ts
function fingerprintsOf(findings) {
	const seen = new Map();
	return findings.map(({ path, code, identity, subject }) => {
		const key = [
			path,
			code,
			identity.scope,
			identity.statement,
			identity.site,
			subject
		].join("\0");
		const twins = seen.get(key) ?? 0;
		seen.set(key, twins + 1);
		return (0, node_crypto.createHash)("sha256").update(`${key}\0${twins}`).digest("hex").slice(0, 32);
	});
}
// src/report/gitlab.ts
var gitlab_exports = require_rolldown_runtime.__exportAll({ renderGitlab: () => renderGitlab });
function renderGitlab(findings) {
	const fingerprints = fingerprintsOf(findings);
	return require_main.printableJson(findings.map((finding, index) => {
		const { code, message, cause, severity, path, tool } = finding;
		const { line, endLine } = finding.inFile ?? finding;
		const notes = [
			tool,
			require_analysis.cellNote(finding),
			cause?.message
		].flatMap((note) => note ? ` (${note})` : []);
		return {
			description: require_main.escapeText((code ? `${code}: ` : "") + message + notes.join("")),
			check_name: code || "footgun",
			tool,
			fingerprint: fingerprints[index],
			severity: severity === "error" ? "major" : "minor",
			location: {
				path,
				lines: {
					begin: line,
					end: endLine
				}
			}
		};
	}));
}
// src/report/sarif.ts
var sarif_exports = require_rolldown_runtime.__exportAll({ renderSarif: () => renderSarif });
var SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
var MAX_DESCRIPTION = 1024;
function messageOf(text) {
	return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/[{}]/g, "$&$&") };
}
function ruleIdOf({ code }) {
	return code || "unknown";
}
function describeRule(finding) {
	const id = ruleIdOf(finding);
	const rule = require_analysis.findRule(id);
	if (rule?.code !== id) {
		const description = { text: `${require_main.escapeText(id)}, reported by another tool` };
		return {
			id,
			shortDescription: description,
			fullDescription: description,
			help: description
		};
	}
	const opening = rule.explanation.trim().split("\n\n")[0].replaceAll("\n", " ");
	const example = (title, code) => `${title}:\n\n\`\`\`python\n${code.trim()}\n\`\`\``;
	return {
		id,
		name: rule.name,
		shortDescription: { text: rule.summary },
		fullDescription: { text: opening.length > MAX_DESCRIPTION ? rule.summary : opening },
		help: {
			text: rule.explanation,
			markdown: [
				rule.explanation.trim(),
				example("Bad", rule.bad),
				example("Good", rule.good)
			].join("\n\n")
		},
		defaultConfiguration: { level: rule.level === "warning" ? "warning" : "error" }
	};
}
function physicalLocation(path, { line, column, endLine, endColumn }) {
	return {
		artifactLocation: { uri: Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/") },
		region: {
			startLine: line,
			startColumn: column,
			endLine,
			endColumn
		}
	};
}
function relatedLocations(finding, sources) {
	const { path, edit, message = "" } = finding.cause ?? {};
	const cause = path !== void 0 && edit?.kind === "added" && {
		path,
		message,
		line: edit.line,
		column: 1,
		endLine: edit.line,
		endColumn: [...edit.text].length + 1
	};
	return [...require_analysis.relatedPlaces(finding, sources), ...cause ? [cause] : []].map((place, id) => ({
		id,
		message: { text: require_main.escapeText(place.message) },
		physicalLocation: physicalLocation(place.path, place)
	}));
}
function renderSarif({ findings, sources, failures }) {
	const byRule = new Map(findings.map((finding) => [ruleIdOf(finding), finding]));
	const ruleIds = [...byRule.keys()];
	const fingerprints = fingerprintsOf(findings);
	const results = findings.map((finding, index) => {
		const related = relatedLocations(finding, sources);
		const note = require_analysis.cellNote(finding);
		return {
			ruleId: ruleIdOf(finding),
			ruleIndex: ruleIds.indexOf(ruleIdOf(finding)),
			level: finding.severity,
			message: messageOf([...require_analysis.paragraphsOf(finding), ...note ? [`note: ${note}`] : []].join("\n")),
			locations: [{ physicalLocation: physicalLocation(finding.path, finding.inFile ?? finding) }],
			...related.length > 0 && { relatedLocations: related },
			partialFingerprints: { "footgun/v1": fingerprints[index] },
			properties: {
				reason: finding.reason,
				cell: finding.inCell?.cell,
				tool: finding.tool
			}
		};
	});
	const run = {
		tool: { driver: {
			name: "Footgun",
			version,
			rules: [...byRule.values()].map(describeRule)
		} },
		invocations: [{
			executionSuccessful: failures.length === 0,
			toolExecutionNotifications: failures.map((text) => ({
				level: "error",
				message: messageOf(text)
			}))
		}],
		columnKind: "unicodeCodePoints",
		results
	};
	return require_main.printableJson({
		$schema: SCHEMA,
		version: "2.1.0",
		runs: [run]
	});
}
// src/report/statistics.ts
var statistics_exports = require_rolldown_runtime.__exportAll({ renderStatistics: () => renderStatistics });
function countByRule(findings) {
	const counts = new Map();
	for (const { tool, code, name, fix } of findings) {
		const key = `${tool} ${code}`;
		const entry = counts.get(key) ?? {
			...tool && { tool },
			code,
			name,
			count: 0,
			fixable: 0
		};
		entry.count++;
		if (fix) entry.fixable++;
		counts.set(key, entry);
	}
	return [...counts.values()].sort((a, b) => b.count - a.count || (a.code < b.code ? -1 : 1));
}
function renderStatistics(result, options) {
	const { format, color } = options;
	const counts = countByRule(result.findings);
	if (format === "json") return require_main.printableJson({
		version: 1,
		statistics: counts
	});
	const paint = require_analysis.painter(color);
	const countWidth = String(counts[0]?.count).length;
	const codeWidth = Math.max(0, ...counts.map(({ code }) => require_main.escapeText(code).length));
	return counts.map(({ tool, code, name, count, fixable }) => {
		return `${[
			paint("bold", String(count).padStart(countWidth)),
			paint("error", require_main.escapeText(code).padEnd(codeWidth)),
			fixable > 0 ? paint("hint", "[*]") : "   ",
			require_main.escapeText(tool ? `${name} (${tool})` : name)
		].join("  ").trimEnd()}\n`;
	}).join("") + (format === "text" ? require_analysis.renderClosing(result, options) : "");
}
Object.defineProperty(exports, "all_files_exports", {
	enumerable: true,
	get: function() {
		return all_files_exports;
	}
});
Object.defineProperty(exports, "auto_base_exports", {
	enumerable: true,
	get: function() {
		return auto_base_exports;
	}
});
Object.defineProperty(exports, "checkContent", {
	enumerable: true,
	get: function() {
		return checkContent;
	}
});
Object.defineProperty(exports, "checkUnsaved", {
	enumerable: true,
	get: function() {
		return checkUnsaved;
	}
});
Object.defineProperty(exports, "check_files_exports", {
	enumerable: true,
	get: function() {
		return check_files_exports;
	}
});
Object.defineProperty(exports, "createUnpacker", {
	enumerable: true,
	get: function() {
		return createUnpacker;
	}
});
Object.defineProperty(exports, "github_exports", {
	enumerable: true,
	get: function() {
		return github_exports;
	}
});
Object.defineProperty(exports, "gitlab_exports", {
	enumerable: true,
	get: function() {
		return gitlab_exports;
	}
});
Object.defineProperty(exports, "isIndexStashed", {
	enumerable: true,
	get: function() {
		return isIndexStashed;
	}
});
Object.defineProperty(exports, "isNothingStaged", {
	enumerable: true,
	get: function() {
		return isNothingStaged;
	}
});
Object.defineProperty(exports, "offsetAt", {
	enumerable: true,
	get: function() {
		return offsetAt;
	}
});
Object.defineProperty(exports, "package_exports", {
	enumerable: true,
	get: function() {
		return package_exports;
	}
});
Object.defineProperty(exports, "printablePatch", {
	enumerable: true,
	get: function() {
		return printablePatch;
	}
});
Object.defineProperty(exports, "readStaged", {
	enumerable: true,
	get: function() {
		return readStaged;
	}
});
Object.defineProperty(exports, "renderReplayJson", {
	enumerable: true,
	get: function() {
		return renderReplayJson;
	}
});
Object.defineProperty(exports, "renderReplayText", {
	enumerable: true,
	get: function() {
		return renderReplayText;
	}
});
Object.defineProperty(exports, "renderSummary", {
	enumerable: true,
	get: function() {
		return renderSummary;
	}
});
Object.defineProperty(exports, "replay", {
	enumerable: true,
	get: function() {
		return replay;
	}
});
Object.defineProperty(exports, "ruleAsJson", {
	enumerable: true,
	get: function() {
		return ruleAsJson;
	}
});
Object.defineProperty(exports, "ruleAsMarkdown", {
	enumerable: true,
	get: function() {
		return ruleAsMarkdown;
	}
});
Object.defineProperty(exports, "ruleAsText", {
	enumerable: true,
	get: function() {
		return ruleAsText;
	}
});
Object.defineProperty(exports, "sarif_exports", {
	enumerable: true,
	get: function() {
		return sarif_exports;
	}
});
Object.defineProperty(exports, "shellWord", {
	enumerable: true,
	get: function() {
		return shellWord;
	}
});
Object.defineProperty(exports, "shortId", {
	enumerable: true,
	get: function() {
		return shortId;
	}
});
Object.defineProperty(exports, "sortedByCode", {
	enumerable: true,
	get: function() {
		return sortedByCode;
	}
});
Object.defineProperty(exports, "stagePatch", {
	enumerable: true,
	get: function() {
		return stagePatch;
	}
});
Object.defineProperty(exports, "stagingObstacle", {
	enumerable: true,
	get: function() {
		return stagingObstacle;
	}
});
Object.defineProperty(exports, "statistics_exports", {
	enumerable: true,
	get: function() {
		return statistics_exports;
	}
});
Object.defineProperty(exports, "suppressionEdit", {
	enumerable: true,
	get: function() {
		return suppressionEdit;
	}
});
Object.defineProperty(exports, "thread_exports", {
	enumerable: true,
	get: function() {
		return thread_exports;
	}
});
Object.defineProperty(exports, "unsavedFile", {
	enumerable: true,
	get: function() {
		return unsavedFile;
	}
});
Object.defineProperty(exports, "version", {
	enumerable: true,
	get: function() {
		return version;
	}
});
Object.defineProperty(exports, "withoutNeededComments", {
	enumerable: true,
	get: function() {
		return withoutNeededComments;
	}
});
