"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let node_fs = require("node:fs");
let node_util_types = require("node:util/types");
const require_main = require("./main.cjs");
const require_extras = require("./extras.cjs");
const require_analysis = require("./analysis.cjs");
// src/library/options.ts
var TEXT = {
	description: "a string",
	fits: (value) => typeof value === "string"
};
var FLAG = {
	description: "a boolean",
	fits: (value) => typeof value === "boolean"
};
var LIST = {
	description: "an array of strings",
	fits: (value) => Array.isArray(value) && value.every(TEXT.fits)
};
function oneOf(choices) {
	return {
		description: `one of ${choices.join(", ")}`,
		fits: (value) => choices.some((choice) => choice === value)
	};
}
var RULE_OPTIONS = {
	select: LIST,
	extendSelect: LIST,
	ignore: LIST,
	strict: FLAG
};
var SOURCE_OPTIONS = {
	...RULE_OPTIONS,
	path: TEXT
};
var REPOSITORY_OPTIONS = {
	...RULE_OPTIONS,
	cwd: TEXT,
	mode: oneOf([
		"staged",
		"range",
		"worktree",
		"files"
	]),
	base: TEXT,
	head: TEXT,
	paths: LIST,
	scope: oneOf(require_main.SCOPES),
	crossFile: FLAG,
	with: LIST,
	config: TEXT,
	isolated: FLAG
};
function validateOptions(options, shapes) {
	if (typeof options !== "object" || options === null) throw new require_main.UserError("the options must be an object");
	for (const [key, value] of Object.entries(options)) {
		const shape = Object.hasOwn(shapes, key) ? shapes[key] : void 0;
		if (!shape) {
			const guess = require_main.nearest(key, Object.keys(shapes));
			throw new require_main.UserError(`unknown option \`${key}\``, guess && `Did you mean \`${guess}\`?`);
		}
		if (value !== void 0 && !shape.fits(value)) throw new require_main.UserError(`\`${key}\` must be ${shape.description}`);
	}
}
function modeOf({ base, head, mode = base === void 0 ? "staged" : "range" }) {
	if (mode === "range") {
		if (base === void 0) throw new require_main.UserError("the mode `range` needs a `base`");
		return {
			kind: mode,
			base,
			head
		};
	}
	if (head !== void 0) throw new require_main.UserError(`the mode \`${mode}\` takes no \`head\``);
	if (mode === "worktree") return {
		kind: mode,
		base
	};
	if (base !== void 0) throw new require_main.UserError(`the mode \`${mode}\` takes no \`base\``);
	return { kind: mode };
}
// src/library/types.ts
var FootgunError = class extends Error {
	constructor(message, remedy) {
		super(message);
		this.name = "FootgunError";
		this.remedy = remedy;
	}
};
// src/library/check.ts
async function publicResult(run) {
	try {
		const result = await run();
		if (result.failures.length > 0) throw new FootgunError(result.failures.join("\n"));
		const { findings, summary } = require_analysis.toJsonReport(result);
		return {
			findings,
			summary,
			blocked: result.blocked,
			notices: result.notices
		};
	} catch (error) {
		throw error instanceof require_main.UserError ? new FootgunError(error.message, error.remedy) : error;
	}
}
function checkSource(source, options = {}) {
	return publicResult(() => {
		if (typeof source !== "string" && !(0, node_util_types.isUint8Array)(source)) throw new require_main.UserError("the source must be a string or bytes");
		validateOptions(options, SOURCE_OPTIONS);
		const { path = "source.py", ...overrides } = options;
		return require_extras.checkContent(path, source, overrides);
	});
}
function checkRepository(options = {}) {
	return publicResult(() => {
		validateOptions(options, REPOSITORY_OPTIONS);
		const { cwd = process.cwd(), paths, config, isolated, select, extendSelect, ignore, strict, scope, crossFile } = options;
		if (!(0, node_fs.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new require_main.UserError(`\`cwd\` is no folder: ${cwd}`);
		const overrides = {
			select,
			extendSelect,
			ignore,
			strict,
			scope,
			crossFile,
			with: options.with
		};
		return require_main.check({
			cwd,
			mode: modeOf(options),
			paths,
			configFile: config,
			isolated,
			overrides
		});
	});
}
exports.FootgunError = FootgunError;
exports.checkRepository = checkRepository;
exports.checkSource = checkSource;
