"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_buffer = require("node:buffer");
let node_child_process = require("node:child_process");
let node_events = require("node:events");
// src/errors.ts
var UserError = class extends Error {
	constructor(cause, remedy) {
		super(cause);
		this.name = "UserError";
		this.remedy = remedy;
	}
};
// src/report/escape.ts
var LOG_COMMAND = /(?<=##(?:vso)?)\[/g;
var NAMED_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
function isInvisible(character) {
	return character !== " " && character !== "\u3000" && /[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character);
}
function escapeCharacter(character) {
	if (!isInvisible(character)) return character;
	const code = character.codePointAt(0);
	const [letter, digits] = code < 256 ? ["x", 2] : code < 65536 ? ["u", 4] : ["U", 8];
	return NAMED_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}
function escapeText(text) {
	return text.replace(/[^ -~]/gu, escapeCharacter).replace(LOG_COMMAND, "\\x5b").replace(/^(\s*)::/, "$1\\x3a:");
}
function escapeLines(text) {
	return text.split(/\r?\n/).map(escapeText).join("\n");
}
function jsonEscape(character) {
	return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function printableJson(value) {
	return `${JSON.stringify(value, void 0, 2).replace(/[^\n -~]/gu, (character) => isInvisible(character) ? jsonEscape(character) : character).replace(LOG_COMMAND, jsonEscape)}\n`;
}
// node_modules/fastest-levenshtein/mod.js
var require_fastest_levenshtein = require_rolldown_runtime.__commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}));
// src/suggest.ts
var import_fastest_levenshtein = require_fastest_levenshtein();
var MAX_WORD_LENGTH = 100;
function nearest(word, candidates) {
	if (word.length > MAX_WORD_LENGTH) return void 0;
	let best;
	let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
	for (const candidate of candidates) {
		if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
		const edits = (0, import_fastest_levenshtein.distance)(word.toLowerCase(), candidate.toLowerCase());
		if (edits < bestDistance && edits < Math.max(word.length, candidate.length)) {
			best = candidate;
			bestDistance = edits;
		}
	}
	return best;
}
var MIN_SLIP_LENGTH = 5;
function isOneSlip(word, other) {
	const stem = (text) => text.replace(/^_+|\d|[sd]$/g, "");
	if (word.length < MIN_SLIP_LENGTH || word.length > MAX_WORD_LENGTH || stem(word) === stem(other)) return false;
	if (Math.abs(word.length - other.length) > 1) return false;
	const first = [...word].findIndex((letter, index) => letter !== other[index]);
	return word.slice(0, first) + word.charAt(first + 1) + word.charAt(first) + word.slice(first + 2) === other || (0, import_fastest_levenshtein.distance)(word, other) === 1;
}
// src/report/options.ts
var OUTPUT_FORMATS = [
	"text",
	"concise",
	"json",
	"github",
	"gitlab",
	"sarif"
];
function wantsColor(isTerminal, env) {
	if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
	return !env.NO_COLOR && isTerminal === true && env.TERM !== "dumb";
}
// src/workspace/git/paths.ts
var ESCAPE_OFFSET = 56320;
var ESCAPED_BYTE = /[\udc80-\udcff]/u;
function decodePath(bytes) {
	if ((0, node_buffer.isUtf8)(bytes)) return bytes.toString();
	const escape = (byte) => String.fromCharCode(ESCAPE_OFFSET + byte.charCodeAt(0));
	return bytes.toString("latin1").replace(/[\x80-\xff]/g, escape);
}
function encodePath(path) {
	if (!ESCAPED_BYTE.test(path)) return Buffer.from(path);
	const bytesOf = (character) => ESCAPED_BYTE.test(character) ? Buffer.of(character.charCodeAt(0) - ESCAPE_OFFSET) : Buffer.from(character);
	return Buffer.concat(Array.from(path, bytesOf));
}
function diskPath(root, path) {
	const joined = (0, node_path.join)(root, path);
	return ESCAPED_BYTE.test(joined) ? encodePath(joined) : joined;
}
function splitFields(output) {
	if ((0, node_buffer.isUtf8)(output)) return output.toString().split("\0").slice(0, -1);
	return output.toString("latin1").split("\0").slice(0, -1).map((field) => decodePath(Buffer.from(field, "latin1")));
}
var C_ESCAPES = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
};
function unquotePath(quoted) {
	if (!quoted.startsWith("\"")) return quoted;
	const bytes = quoted.slice(1, -1).replace(/\\([0-7]{3}|.)/g, (_escape, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : C_ESCAPES[code] ?? code);
	return decodePath(Buffer.from(bytes, "latin1"));
}
var PATHSPEC_BUDGET = 4e3;
function exactly(path) {
	if (!ESCAPED_BYTE.test(path)) return `:(literal)${path}`;
	return `:()${path.replace(/[^\w./-]+/g, "*")}`;
}
function byEnding(path) {
	const ending = /\.?\w+$/.exec(path.slice(-6));
	return ending ? `:()*${ending[0]}` : exactly(path);
}
function pathspecsCovering(paths) {
	for (const describe of [exactly, byEnding]) {
		const pathspecs = new Set();
		let length = 0;
		const fits = (pathspec) => {
			if (!pathspecs.has(pathspec)) length += pathspec.length + 1;
			pathspecs.add(pathspec);
			return length <= PATHSPEC_BUDGET;
		};
		if (paths.every((path) => fits(describe(path)))) return ["--", ...pathspecs];
	}
	return ["--"];
}
// node_modules/@simple-git/args-pathspec/dist/index.mjs
var t = new WeakMap();
function c$1(...n) {
	const e = new String(n);
	return t.set(e, n), e;
}
function r(n) {
	return n instanceof String && t.has(n);
}
function o(n) {
	return t.get(n) ?? [];
}
// node_modules/@simple-git/argv-parser/dist/index.mjs
function* M$1(e, t) {
	const n = t === "global";
	for (const a of e) a.isGlobal === n && (yield a);
}
var Y$1 = new Set([
	"--add",
	"--edit",
	"--remove-section",
	"--rename-section",
	"--replace-all",
	"--unset",
	"--unset-all",
	"-e"
]);
var J$1 = new Set([
	"--get",
	"--get-all",
	"--get-color",
	"--get-colorbool",
	"--get-regexp",
	"--get-urlmatch",
	"--list",
	"-l"
]);
var X$1 = new Set([
	"edit",
	"remove-section",
	"rename-section",
	"set",
	"unset"
]);
var Q$1 = new Set([
	"get",
	"get-color",
	"get-colorbool",
	"list"
]);
function Z$1(e, t) {
	for (const { name: a } of M$1(e, "task")) {
		if (Y$1.has(a)) return S$1(!0, t, a === "--rename-section");
		if (J$1.has(a)) return S$1(!1, t);
	}
	const n = t.at(0)?.toLowerCase();
	return n === void 0 ? null : X$1.has(n) ? S$1(!0, t.slice(1), n === "rename-section") : Q$1.has(n) ? S$1(!1, t.slice(1)) : t.length === 1 ? S$1(!1, t) : S$1(!0, t);
}
function S$1(e = !1, t = [], n = !1) {
	const a = t.at(0)?.toLowerCase();
	return a === void 0 ? null : {
		isWrite: e,
		isRead: !e,
		key: a,
		value: t.at(1),
		rename: n
	};
}
function ee$1(e, t) {
	return t.isWrite && t.value !== void 0 ? {
		scope: e,
		key: t.key,
		value: t.value,
		rename: t.rename
	} : {
		key: t.key,
		scope: e
	};
}
function te$1(e) {
	const t = e?.indexOf("=") || -1;
	return !e || t < 0 ? null : {
		key: e.slice(0, t).trim().toLowerCase(),
		value: e.slice(t + 1)
	};
}
function ne$1(e) {
	for (const { name: t } of M$1(e, "task")) switch (t) {
		case "--global": return "global";
		case "--system": return "system";
		case "--worktree": return "worktree";
		case "--local": return "local";
		case "--file":
		case "-f": return "file";
	}
	return "local";
}
function ae$1({ name: e }) {
	if (e === "-c" || e === "--config") return "inline";
	if (e === "--config-env") return "env";
}
function* oe$1(e) {
	for (const t of e) {
		const n = ae$1(t), a = n && te$1(t.value);
		a && (yield {
			...a,
			scope: n
		});
	}
}
function se$1(e, t, n) {
	const a = {
		read: [],
		write: [...oe$1(t)]
	};
	return e === "config" && re$1(a, ne$1(t), Z$1(t, n)), a;
}
function re$1(e, t, n) {
	if (n === null) return;
	const a = ee$1(t, n);
	n.isWrite ? e.write.push(a) : e.read.push(a);
}
var O$1 = {
	short: new Map([
		["C", !0],
		["P", !1],
		["h", !1],
		["p", !1],
		["v", !1],
		["c", !0]
	]),
	long: new Set([
		"attr-source",
		"config-env",
		"exec-path",
		"git-dir",
		"list-cmds",
		"namespace",
		"super-prefix",
		"work-tree"
	])
};
var le$1 = {
	archive: {
		short: new Map([["c", !1]]),
		long: new Set()
	},
	clone: {
		short: new Map([
			["b", !0],
			["c", !0],
			["j", !0],
			["l", !1],
			["n", !1],
			["o", !0],
			["q", !1],
			["s", !1],
			["u", !0]
		]),
		long: new Set([
			"branch",
			"config",
			"jobs",
			"origin",
			"upload-pack",
			"u",
			"template"
		])
	},
	commit: {
		short: new Map([
			["C", !0],
			["F", !0],
			["c", !0],
			["m", !0],
			["t", !0]
		]),
		long: new Set([
			"file",
			"message",
			"reedit-message",
			"reuse-message",
			"template"
		])
	},
	config: {
		short: new Map([
			["e", !1],
			["f", !0],
			["l", !1]
		]),
		long: new Set([
			"blob",
			"comment",
			"default",
			"file",
			"type",
			"value"
		])
	},
	difftool: {
		short: new Map([
			["d", !1],
			["g", !1],
			["h", !1],
			["t", !0],
			["x", !0],
			["y", !1]
		]),
		long: new Set(["extcmd", "tool"])
	},
	fetch: {
		short: new Map(),
		long: new Set(["upload-pack"])
	},
	grep: {
		short: new Map([["c", !1]]),
		long: new Set()
	},
	init: {
		short: new Map(),
		long: new Set(["template"])
	},
	notes: {
		short: new Map([
			["C", !0],
			["F", !0],
			["c", !0],
			["m", !0]
		]),
		long: new Set([
			"file",
			"message",
			"reedit-message",
			"reuse-message"
		])
	},
	pull: {
		short: new Map(),
		long: new Set(["upload-pack"])
	},
	push: {
		short: new Map(),
		long: new Set(["exec", "receive-pack"])
	},
	rebase: {
		short: new Map([
			["X", !0],
			["f", !1],
			["i", !1],
			["k", !1],
			["m", !1],
			["n", !1],
			["q", !1],
			["r", !1],
			["s", !0],
			["v", !1],
			["x", !0]
		]),
		long: new Set([
			"exec",
			"onto",
			"strategy",
			"strategy-option"
		])
	},
	"send-email": {
		short: new Map(),
		long: new Set([
			"cc-cmd",
			"header-cmd",
			"sendmail-cmd",
			"to-cmd"
		])
	},
	switch: {
		short: new Map([["C", !0], ["c", !0]]),
		long: new Set([
			"create",
			"force-create",
			"orphan"
		])
	}
};
var ie$1 = {
	short: new Map(),
	long: new Set()
};
function j$1(e) {
	const t = le$1[e ?? ""] ?? ie$1;
	return {
		short: new Map([["c", !1], ...t.short.entries()]),
		long: t.long
	};
}
function $$1(e, t = O$1) {
	if (e.startsWith("--")) {
		const n = e.indexOf("=");
		if (n > 2) return [{
			name: e.slice(0, n),
			value: e.slice(n + 1),
			needsNext: !1
		}];
		const a = e.slice(2);
		return [{
			name: e,
			needsNext: t.long.has(a)
		}];
	}
	if (e.length === 2) {
		const n = e.charAt(1);
		return [{
			name: e,
			needsNext: t.short.get(n) === !0
		}];
	}
	return ce$1(e, t.short);
}
function ce$1(e, t) {
	const n = e.slice(1).split(""), a = [];
	for (let o = 0; o < n.length; o++) {
		const s = n[o], r = t.get(s);
		if (r === void 0) return [{
			name: e,
			needsNext: !1
		}];
		if (r) {
			const i = n.slice(o + 1).join("");
			if (i && ![...i].every((v) => t.has(v))) return a.push({
				name: `-${s}`,
				value: i,
				needsNext: !1
			}), a;
		}
		a.push({
			name: `-${s}`,
			needsNext: r
		});
	}
	return a;
}
function D$1(e, t = []) {
	let n = 0;
	for (; n < e.length;) {
		const a = String(e[n]);
		if (!a.startsWith("-") || a.length < 2) break;
		const o = $$1(a);
		let s = n + 1;
		for (const r of o) {
			const i = {
				name: r.name,
				value: r.value,
				absorbedNext: !1,
				isGlobal: !0
			};
			r.needsNext && i.value === void 0 && s < e.length && (i.value = String(e[s]), i.absorbedNext = !0, s++), t.push(i);
		}
		n = s;
	}
	return {
		flags: t,
		taskIndex: n
	};
}
var fe$1 = {
	pull: new Set(),
	remote: new Set(["update"]),
	subtree: new Set(["add", "pull"])
};
function A$1(e, t) {
	const n = e ? fe$1[e] : void 0;
	return !!n && (n.size === 0 || n.has(t[0]));
}
function Ke$1(...e) {
	const { taskIndex: t } = D$1(e);
	if (t >= e.length) return !1;
	const n = String(e[t]).toLowerCase(), a = e.slice(t + 1).find((o) => !r(o) && !String(o).startsWith("-"));
	return A$1(n, a === void 0 ? [] : [String(a)]);
}
function ue$1(e, t, n = []) {
	const a = j$1(t), o$2 = [], s = [];
	let r$3 = 0;
	for (; r$3 < e.length;) {
		const i = e[r$3];
		if (r(i)) {
			s.push(...o(i)), r$3++;
			continue;
		}
		const g = String(i);
		if (g === "--") {
			for (let w = r$3 + 1; w < e.length; w++) {
				const d = e[w];
				r(d) ? s.push(...o(d)) : s.push(String(d));
			}
			break;
		}
		if (!g.startsWith("-") || g.length < 2) {
			o$2.push(g), r$3++;
			continue;
		}
		const v = $$1(g, a);
		let p = r$3 + 1;
		for (const w of v) {
			const d = {
				name: w.name,
				value: w.value,
				absorbedNext: !1,
				isGlobal: !1
			};
			w.needsNext && d.value === void 0 && p < e.length && !r(e[p]) ? (d.value = String(e[p]), d.absorbedNext = !0, p++) : de$1(w, d, e[p]) && (d.value = String(e[p])), n.push(d);
		}
		r$3 = p;
	}
	if (A$1(t, o$2)) {
		for (const i of s) if (i.startsWith("-") && i.length > 1) for (const g of $$1(i, a)) n.push({
			name: g.name,
			value: g.value,
			absorbedNext: !1,
			isGlobal: !1
		});
	}
	return {
		flags: n,
		positionals: o$2,
		pathspecs: s
	};
}
function de$1(e, t, n) {
	return e.name === "-c" && !e.needsNext && t.value === void 0 && typeof n == "string" && !n.startsWith("-") && n.includes("=");
}
function* me$1({ write: e }) {
	for (const t of e) {
		if (t.rename) {
			yield {
				category: "allowUnsafeConfigRename",
				level: "default",
				message: `Renaming config section ${t.key} is not permitted without enabling allowUnsafeConfigRename`
			};
			continue;
		}
		for (const n of be$1) {
			const a = n(t.key);
			if (a) {
				yield a;
				break;
			}
		}
	}
}
function c(e, t, n = String(e), a = "default") {
	const o = typeof e == "string" ? new RegExp(`\\s*${e.toLowerCase()}`) : e;
	return function(r) {
		if (o.test(r)) return {
			category: t,
			level: a,
			message: `Configuring ${n} is not permitted without enabling ${t}`,
			configKey: r
		};
	};
}
function f$1(e, t) {
	return c(new RegExp(`\\s*${e.toLowerCase().replace(/\./g, "(..+)?.")}`), t, e);
}
var be$1 = [
	c(/^sendemail\.(.+\.)?(sendmailcmd|tocmd|cccmd|headercmd|smtpserver|smtpserveroption|smtpsslcertpath|smtpsslclientcert|smtpsslclientkey|aliasesfile|mailmap\.file)$/, "allowUnsafeSendEmailConfig", "sendemail.*"),
	c(/^imap\.(tunnel|host|sslverify)$/, "allowUnsafeSendEmailConfig", "imap.*"),
	c(/^instaweb\.(httpd|modulepath|gitwebdir)$/, "allowUnsafeWebServerConfig", "instaweb.*"),
	c(/^(browser|man)\..+\.(path|cmd)$/, "allowUnsafeBrowser", "browser.* / man.*"),
	c(/^gpg\.(ssh\.(allowedsignersfile|revocationfile)|mintrustlevel)$/, "allowUnsafeSignatureTrust", "gpg.* signature trust"),
	c("alias", "allowUnsafeAlias"),
	c("core.askPass", "allowUnsafeAskPass"),
	c("core.editor", "allowUnsafeEditor"),
	c("core.fsmonitor", "allowUnsafeFsMonitor"),
	c("core.gitProxy", "allowUnsafeGitProxy"),
	c("core.hooksPath", "allowUnsafeHooksPath"),
	c("core.pager", "allowUnsafePager"),
	c("core.sshCommand", "allowUnsafeSshCommand"),
	f$1("credential.helper", "allowUnsafeCredentialHelper"),
	f$1("diff.command", "allowUnsafeDiffExternal"),
	c("diff.external", "allowUnsafeDiffExternal"),
	f$1("difftool.cmd", "allowUnsafeDiffExternal"),
	f$1("difftool.path", "allowUnsafeDiffExternal"),
	f$1("diff.textconv", "allowUnsafeDiffTextConv"),
	f$1("filter.clean", "allowUnsafeFilter"),
	f$1("filter.process", "allowUnsafeFilter"),
	f$1("filter.smudge", "allowUnsafeFilter"),
	f$1("gpg.program", "allowUnsafeGpgProgram"),
	f$1("gpg.defaultKeyCommand", "allowUnsafeGpgProgram"),
	c("gc.recentObjectsHook", "allowUnsafeExec"),
	c("include.path", "allowUnsafeInclude"),
	f$1("includeIf", "allowUnsafeInclude"),
	c("init.templateDir", "allowUnsafeTemplateDir"),
	c("interactive.diffFilter", "allowUnsafePager"),
	f$1("pager.", "allowUnsafePager"),
	f$1("merge.driver", "allowUnsafeMergeDriver"),
	f$1("mergetool.path", "allowUnsafeMergeDriver"),
	f$1("mergetool.cmd", "allowUnsafeMergeDriver"),
	f$1("protocol.allow", "allowUnsafeProtocolOverride"),
	f$1("remote.receivepack", "allowUnsafePack"),
	f$1("remote.uploadpack", "allowUnsafePack"),
	c("uploadpack.packObjectsHook", "allowUnsafePack"),
	c("sequence.editor", "allowUnsafeEditor"),
	f$1("submodule.update", "allowUnsafeSubmodule"),
	f$1("tar.command", "allowUnsafeCommandBinaries"),
	f$1("trailer.cmd", "allowUnsafeCommandBinaries"),
	f$1("trailer.command", "allowUnsafeCommandBinaries"),
	f$1("url.insteadOf", "allowUnsafeUrlRewrite"),
	c(/command$/, "allowUnsafeCommandBinaries", "/command$/", "recommended"),
	c(/\.cmd$/, "allowUnsafeCommandBinaries", "/\\.cmd$/", "recommended"),
	c(/hook$/, "allowUnsafeCommandBinaries", "/hook$/", "recommended")
];
function* ye$1(e, t) {
	for (const n of t) for (const a of xe) {
		const o = a(e, n);
		o && (yield o);
	}
}
function u$1(e, t, n, { name: a = String(t), exceptTask: o, globalOnly: s = !1, withValue: r = !1, level: i = "default" } = {}) {
	const g = typeof t == "string" ? new RegExp(`\\s*${t.toLowerCase()}`) : t, v = `Use of ${e ? `${e} with option ` : ""}${a} is not permitted without enabling ${n}`;
	return function(w, d) {
		if (!(e && w !== e) && !(o && w === o) && !(s && !d.isGlobal) && !(r && d.value === void 0) && g.test(d.name)) return {
			category: n,
			level: i,
			message: v
		};
	};
}
var E$1 = {
	globalOnly: !0,
	withValue: !0
};
var xe = [
	u$1(null, /--(upload|receive)-pack/, "allowUnsafePack", { name: "--upload-pack or --receive-pack" }),
	u$1("clone", /^-\w*u/, "allowUnsafePack"),
	u$1("clone", "--u", "allowUnsafePack"),
	u$1(null, /^--exec$/, "allowUnsafePack", {
		name: "--exec",
		exceptTask: "rebase"
	}),
	u$1("rebase", /^(-x|--ex(ec?)?)$/, "allowUnsafeExec", { name: "-x or --exec" }),
	u$1("filter-branch", /^--(setup|(env|tree|index|parent|msg|commit|tag-name)-filter)$/, "allowUnsafeExec", { name: "--setup or --<type>-filter" }),
	u$1("send-email", /^--?(to-cm|cc-cm|hea|sendm)[a-z-]*(=|$)/, "allowUnsafeExec", { name: "--to-cmd, --cc-cmd, --header-cmd or --sendmail-cmd" }),
	u$1("difftool", /^(-[dghy]*x|--extcmd$)/, "allowUnsafeExec", { name: "-x or --extcmd" }),
	u$1("grep", /^-\w*O./, "allowUnsafePager", { name: "-O" }),
	u$1("grep", "--open-files-in-pager", "allowUnsafePager", { withValue: !0 }),
	u$1(null, /^--output$/, "allowUnsafeOutputPath", {
		name: "--output",
		level: "recommended"
	}),
	u$1("format-patch", /^(-\w*o|--output-directory$)/, "allowUnsafeOutputPath", {
		name: "-o or --output-directory",
		level: "recommended"
	}),
	u$1("archive", /^-\w*o/, "allowUnsafeOutputPath", {
		name: "-o",
		level: "recommended"
	}),
	u$1(null, "--template", "allowUnsafeTemplateDir"),
	u$1(null, "--exec-path", "allowUnsafeExec", E$1),
	u$1(null, "--git-dir", "allowUnsafeConfigPaths", E$1),
	u$1(null, "--work-tree", "allowUnsafeConfigPaths", E$1),
	u$1(null, /^-C$/, "allowUnsafeConfigPaths", {
		...E$1,
		name: "-C"
	})
];
function K$1(e, t, n) {
	return [...ye$1(e, t), ...me$1(n)];
}
function Ie$1(...e) {
	const { flags: t, taskIndex: n } = D$1(e), a = n < e.length ? String(e[n]).toLowerCase() : null, { positionals: s, pathspecs: r } = ue$1(a !== null ? e.slice(n + 1) : [], a, t), i = se$1(a, t, s);
	return {
		task: a,
		flags: t.map(Se$1),
		paths: r,
		config: i,
		vulnerabilities: Ue$1(K$1(a, t, i))
	};
}
function Ue$1(e) {
	return Object.defineProperty(e, "vulnerabilities", { value: e });
}
function Se$1({ value: e, name: t }) {
	return e !== void 0 ? {
		name: t,
		value: e
	} : { name: t };
}
var Ce = Object.freeze([
	"user.name",
	"user.email",
	"user.useconfigonly",
	"author.name",
	"author.email",
	"committer.name",
	"committer.email",
	"core.abbrev",
	"core.autocrlf",
	"core.bigfilethreshold",
	"core.commentchar",
	"core.commentstring",
	"core.compression",
	"core.eol",
	"core.filemode",
	"core.ignorecase",
	"core.logallrefupdates",
	"core.longpaths",
	"core.precomposeunicode",
	"core.preloadindex",
	"core.quotepath",
	"core.safecrlf",
	"core.untrackedcache",
	"core.whitespace",
	"advice.*",
	"color.*",
	"column.ui",
	"i18n.commitencoding",
	"i18n.logoutputencoding",
	"init.defaultbranch",
	"branch.autosetupmerge",
	"branch.autosetuprebase",
	"branch.sort",
	"checkout.defaultremote",
	"clone.defaultremotename",
	"fetch.prune",
	"fetch.prunetags",
	"merge.conflictstyle",
	"merge.ff",
	"merge.renamelimit",
	"pull.ff",
	"pull.rebase",
	"push.autosetupremote",
	"push.default",
	"push.followtags",
	"rebase.autosquash",
	"rebase.autostash",
	"rerere.enabled",
	"tag.sort",
	"versionsort.suffix",
	"diff.algorithm",
	"diff.colormoved",
	"diff.context",
	"diff.interhunkcontext",
	"diff.mnemonicprefix",
	"diff.noprefix",
	"diff.relative",
	"diff.renamelimit",
	"diff.renames",
	"grep.extendedregexp",
	"grep.linenumber",
	"grep.patterntype",
	"log.abbrevcommit",
	"log.date",
	"log.decorate",
	"log.follow",
	"status.branch",
	"status.renames",
	"status.short",
	"status.showuntrackedfiles",
	"feature.manyfiles",
	"gc.auto",
	"gc.autodetach",
	"http.lowspeedlimit",
	"http.lowspeedtime",
	"http.postbuffer",
	"http.version",
	"index.version",
	"pack.threads",
	"pack.windowmemory",
	"protocol.version",
	"http.extraheader",
	"http.*.extraheader",
	"fetch.fsckobjects",
	"receive.fsckobjects",
	"transfer.fsckobjects"
]);
function Ee$1(e) {
	const t = new Set(), n = [];
	for (const a of e) {
		const o = String(a).trim().toLowerCase();
		o && (o.includes("*") ? n.push(new RegExp(`^${o.split("*").map((s) => s.replace(/[.+?^${}()|[\]\\]/g, "\\$&")).join(".*")}$`)) : t.add(o));
	}
	return (a) => {
		const o = a.trim().toLowerCase();
		return t.has(o) || n.some((s) => s.test(o));
	};
}
var Be$1 = Ee$1(Ce);
var I$1 = {
	editor: "allowUnsafeEditor",
	git_askpass: "allowUnsafeAskPass",
	git_config_global: "allowUnsafeConfigPaths",
	git_config_system: "allowUnsafeConfigPaths",
	git_config_count: "allowUnsafeConfigEnvCount",
	git_config_parameters: "allowUnsafeConfigEnvCount",
	git_config: "allowUnsafeConfigPaths",
	git_editor: "allowUnsafeEditor",
	git_exec_path: "allowUnsafeExec",
	git_external_diff: "allowUnsafeDiffExternal",
	git_pager: "allowUnsafePager",
	git_proxy_command: "allowUnsafeGitProxy",
	git_template_dir: "allowUnsafeTemplateDir",
	git_sequence_editor: "allowUnsafeEditor",
	git_ssh: "allowUnsafeSshCommand",
	git_ssh_command: "allowUnsafeSshCommand",
	pager: "allowUnsafePager",
	prefix: "allowUnsafeConfigPaths",
	ssh_askpass: "allowUnsafeAskPass",
	visual: "allowUnsafeEditor"
};
var B$1 = {
	home: "allowUnsafeConfigPaths",
	xdg_config_home: "allowUnsafeConfigPaths"
};
function V$1(e) {
	return Object.hasOwn(B$1, e);
}
function* ke$1(e) {
	const t = parseInt(e.git_config_count ?? "0", 10);
	for (let n = 0; n < t; n++) {
		const a = e[`git_config_key_${n}`], o = e[`git_config_value_${n}`];
		a !== void 0 && (yield {
			key: a.toLowerCase().trim(),
			value: o,
			scope: "env"
		});
	}
}
function* _e$1(e, t) {
	for (const n of Object.keys(e)) if (V$1(n) && e[n] !== t[n]) {
		const a = B$1[n];
		yield {
			category: a,
			level: "recommended",
			message: `Use of "${n.toUpperCase()}" with a value other than the inherited one is not permitted without enabling ${a}`,
			envKey: n
		};
	}
}
function* $e(e) {
	for (const t of Object.keys(e)) if (z$1(t)) {
		const n = I$1[t];
		yield {
			category: n,
			level: "default",
			message: `Use of "${t.toUpperCase()}" is not permitted without enabling ${n}`,
			envKey: t
		};
	}
}
function z$1(e) {
	return Object.hasOwn(I$1, e);
}
function Pe(e) {
	const t = String(e).toLowerCase().trim();
	return t.startsWith("git_") || z$1(t);
}
function W$1(e) {
	const t = {};
	for (const [n, a] of Object.entries(e)) {
		const o = n.toLowerCase().trim();
		(Pe(o) || V$1(o)) && (t[o] = String(a));
	}
	return t;
}
function Ve$1(e, t = {}) {
	const n = W$1(e), a = {
		read: [],
		write: [...ke$1(n)]
	};
	return {
		config: a,
		vulnerabilities: [
			...$e(n),
			..._e$1(n, W$1(t)),
			...K$1(null, [], a)
		]
	};
}
var F$1 = class {
	constructor(t, n) {
		this.value = t, this.validate = n;
	}
};
var Re$1 = class extends Error {};
var We$1 = /[\u0000-\u001f\u007f]/;
var q$1 = /^[a-z][a-z0-9+.-]*::/i;
var Te$1 = new Set([
	"add",
	"am",
	"annotate",
	"apply",
	"bisect",
	"blame",
	"branch",
	"cat-file",
	"check-attr",
	"check-ignore",
	"checkout",
	"cherry",
	"cherry-pick",
	"clean",
	"commit",
	"commit-tree",
	"count-objects",
	"describe",
	"diff",
	"diff-files",
	"diff-index",
	"diff-tree",
	"difftool",
	"for-each-ref",
	"format-patch",
	"fsck",
	"gc",
	"grep",
	"hash-object",
	"init",
	"interpret-trailers",
	"log",
	"ls-files",
	"ls-tree",
	"merge",
	"merge-base",
	"mktree",
	"mv",
	"name-rev",
	"notes",
	"range-diff",
	"rebase",
	"reflog",
	"replace",
	"reset",
	"restore",
	"rev-list",
	"rev-parse",
	"revert",
	"rm",
	"shortlog",
	"show",
	"show-ref",
	"sparse-checkout",
	"stash",
	"status",
	"switch",
	"symbolic-ref",
	"tag",
	"update-index",
	"update-ref",
	"verify-commit",
	"verify-tag",
	"whatchanged",
	"worktree",
	"write-tree"
]);
function k(e) {
	return e === void 0 || !Te$1.has(e);
}
function P(e) {
	q$1.test(e) && m$1(`interpolated value ${b$1(e)} would select a git remote helper transport`);
}
var T = new Set([
	"-c",
	"--config",
	"--config-env"
]);
var N$1 = new Set([...[...O$1.short].filter(([, e]) => e).map(([e]) => `-${e}`), ...[...O$1.long].map((e) => `--${e}`)]);
function Ne(e, t) {
	if (!e.startsWith("-") || e === "--" || e.length < 2 || e.includes("=")) return !1;
	if (e.startsWith("--")) return !0;
	const n = j$1(t), a = $$1(e, n), o = a[a.length - 1];
	return a.length === 1 && o.name === e && e.length > 2 ? !0 : [...e.slice(1)].some((s) => !n.short.has(s)) || o.needsNext;
}
function m$1(e) {
	throw new Re$1(e);
}
function Ge$1(e) {
	return Array.isArray(e) && Array.isArray(e.raw) && Object.isFrozen(e);
}
function b$1(e) {
	return JSON.stringify(String(e));
}
function G$1(e) {
	let t;
	if (e instanceof F$1) {
		t = e.value;
		const n = e.validate(t);
		n && m$1(`interpolated value ${b$1(t)} is rejected: ${n}`);
	} else typeof e == "string" ? t = e : typeof e == "number" && Number.isFinite(e) ? t = String(e) : m$1(`interpolated values must be strings, finite numbers or arrays of them, received ${typeof e}`);
	return We$1.test(t) && m$1(`interpolated value ${b$1(t)} contains control characters`), t;
}
function Me(e, t) {
	const n = [];
	let a = [];
	const o = () => {
		a.length && (n.push(a), a = []);
	};
	return e.forEach((s, r) => {
		for (const i of s.split(/(\s+)/)) /^\s+$/.test(i) ? o() : i && a.push({ text: i });
		r < t.length && a.push({
			text: "",
			value: t[r]
		});
	}), o(), n;
}
function He$1(e, t) {
	Ge$1(e) || m$1("must be used as a tagged template literal");
	const n = [];
	let a, o$3 = !1, s, r$4 = !1, i = !1;
	const g = [], v = () => A$1(a, g);
	for (const p of Me(e, t)) {
		if (p.every((l) => !("value" in l))) {
			const l = p.map((x) => x.text).join("");
			n.push(l), s = l, a !== void 0 && !o$3 && (l === "--" ? (r$4 ? i = !0 : o$3 = !0, r$4 = !1) : r$4 ? r$4 = !1 : (r$4 = Ne(l, a), l.startsWith("-") || g.push(l))), a === void 0 && !l.startsWith("-") && !N$1.has(n.at(-2) ?? "") && (a = l);
			continue;
		}
		const d = !("value" in p[0]);
		s !== void 0 && T.has(s) && !d && m$1("configuration keys must be written literally, use \"-c some.key=${value}\" rather than \"-c ${value}\"");
		const H = d && (p[0].text.startsWith("-") || s !== void 0 && N$1.has(s));
		if (a === void 0 && !H && m$1("the git sub-command must be written literally, interpolated values before it can only be used as option values, for example \"-c user.name=${name}\""), r$4 = !1, p.length === 1) {
			const { value: l } = p[0];
			if (r(l)) (v() || i) && o(l).some((x) => x.startsWith("-")) && m$1(v() ? `pathspec value ${b$1(l)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"` : `pathspec value ${b$1(l)} would be read as an option, an earlier "--" is the value of an option rather than the end of the options`), k(a) && o(l).forEach(P), n.push(l);
			else for (const x of Array.isArray(l) ? l : [l]) {
				const U = G$1(x);
				k(a) && P(U), U.startsWith("-") && !o$3 && m$1(i ? `interpolated value ${b$1(U)} would be read as an option, the earlier "--" is the value of an option rather than the end of the options, write "--" after a non-option argument or use "--option=\${value}"` : `interpolated value ${b$1(U)} would be read as an option, values that may start with "-" must follow "--" or be wrapped with pathspec()`), U.startsWith("-") && v() && m$1(`interpolated value ${b$1(U)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"`), n.push(U);
			}
			s = void 0;
			continue;
		}
		let h = "", y = -1;
		for (const l of p) if ("value" in l) {
			(Array.isArray(l.value) || r(l.value)) && m$1("arrays and pathspecs must be interpolated as a standalone argument"), y < 0 && (y = h.length);
			const x = G$1(l.value);
			k(a) && P(x), h += x;
		} else h += l.text;
		if (y === 0 && h.startsWith("-") && (!o$3 || v()) && m$1(`interpolated value ${b$1(h)} would be read as an option`), y > 0 && h.startsWith("-") && !o$3) {
			const l = h.indexOf("=");
			(l < 0 || l >= y) && m$1("interpolated values in options must follow \"=\", for example \"--message=${value}\"");
		}
		if (s !== void 0 && T.has(s)) {
			const l = h.indexOf("=");
			(l < 0 || l >= y) && m$1("configuration keys must be written literally, use \"-c some.key=${value}\" rather than \"-c ${value}\"");
		}
		const L = k(a) ? q$1.exec(h)?.[0] : void 0;
		L && y < L.length && m$1(`interpolated value in ${b$1(h)} would select a git remote helper transport`);
		const R = /^(?:--config(?:-env)?=|-c(?=.))/.exec(h)?.[0];
		if (R && !o$3) {
			const l = h.indexOf("=", R.length);
			(l < 0 || l >= y) && m$1("configuration keys must be written literally, use \"--config=some.key=${value}\"");
		}
		n.push(h), s = void 0;
	}
	return a === void 0 && m$1("no git sub-command supplied"), n;
}
// scripts/compile/stand-ins/debug.js
var debug_exports = require_rolldown_runtime.__exportAll({ default: () => debug_default });
var createLog, debug_default;
var init_debug = require_rolldown_runtime.__esmMin((() => {
	createLog = (namespace) => Object.assign(() => {}, {
		namespace,
		extend: createLog
	});
	debug_default = Object.assign(createLog, { formatters: {} });
}));
// node_modules/@kwsites/file-exists/dist/src/index.js
var require_src = require_rolldown_runtime.__commonJSMin(((exports, module, this$1) => {
	var __importDefault = this$1 && this$1.__importDefault || function(mod) {
		return mod && mod.__esModule ? mod : { "default": mod };
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	var fs_1 = require("fs");
	var log = __importDefault((init_debug(), require_rolldown_runtime.__requireESM(debug_exports))).default("@kwsites/file-exists");
	function check(path, isFile, isDirectory) {
		log(`checking %s`, path);
		try {
			const stat = fs_1.statSync(path);
			if (stat.isFile() && isFile) {
				log(`[OK] path represents a file`);
				return true;
			}
			if (stat.isDirectory() && isDirectory) {
				log(`[OK] path represents a directory`);
				return true;
			}
			log(`[FAIL] path represents something other than a file or directory`);
			return false;
		} catch (e) {
			if (e.code === "ENOENT") {
				log(`[FAIL] path is not accessible: %o`, e);
				return false;
			}
			log(`[FATAL] %o`, e);
			throw e;
		}
	}
	function exists(path, type = exports.READABLE) {
		return check(path, (type & exports.FILE) > 0, (type & exports.FOLDER) > 0);
	}
	exports.exists = exists;
	exports.FILE = 1;
	exports.FOLDER = 2;
	exports.READABLE = exports.FILE + exports.FOLDER;
}));
// node_modules/@kwsites/file-exists/dist/index.js
var require_dist$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	function __export(m) {
		for (var p in m) if (!exports.hasOwnProperty(p)) exports[p] = m[p];
	}
	Object.defineProperty(exports, "__esModule", { value: true });
	__export(require_src());
}));
// node_modules/@kwsites/promise-deferred/dist/index.js
var require_dist = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.createDeferred = exports.deferred = void 0;
	function deferred() {
		let done;
		let fail;
		let status = "pending";
		return {
			promise: new Promise((_done, _fail) => {
				done = _done;
				fail = _fail;
			}),
			done(result) {
				if (status === "pending") {
					status = "resolved";
					done(result);
				}
			},
			fail(error) {
				if (status === "pending") {
					status = "rejected";
					fail(error);
				}
			},
			get fulfilled() {
				return status !== "pending";
			},
			get status() {
				return status;
			}
		};
	}
	exports.deferred = deferred;
	exports.createDeferred = deferred;
}));
// node_modules/simple-git/dist/index.mjs
var import_dist = require_dist$1();
init_debug();
var import_dist$1 = require_dist();
var A = class extends Error {
	constructor(e, n) {
		super(n), this.task = e, Object.setPrototypeOf(this, new.target.prototype);
	}
};
var ze = class extends A {
	constructor(e, n) {
		super(void 0, n), this.config = e;
	}
};
var x = class extends A {
	constructor(e, n, r) {
		super(e, r), this.task = e, this.plugin = n, Object.setPrototypeOf(this, new.target.prototype);
	}
};
var F = class extends A {
	constructor(e, n) {
		super(void 0, n || String(e)), this.git = e;
	}
};
var qe = class extends A {
	constructor(e) {
		super(void 0, e);
	}
};
var G = "\0";
var V = () => {};
function We(t) {
	return typeof t != "function" ? V : t;
}
function Ke(t) {
	return typeof t == "function" && t !== V;
}
function He(t, e) {
	const n = t.indexOf(e);
	return n <= 0 ? [t, ""] : [t.substr(0, n), t.substr(n + 1)];
}
function Ve(t, e = 0) {
	return Ut(t) && t.length > e ? t[e] : void 0;
}
function M(t, e = 0) {
	if (Ut(t) && t.length > e) return t[t.length - 1 - e];
}
function Ut(t) {
	return zt(t);
}
function Y(t = "", e = !0, n = `
`) {
	return t.split(n).reduce((r, s) => {
		const o = e ? s.trim() : s;
		return o && r.push(o), r;
	}, []);
}
function lt(t, e) {
	return Y(t, !0).map((n) => e(n));
}
function Ft(t) {
	return (0, import_dist.exists)(t, import_dist.FOLDER);
}
function O(t, e) {
	return Array.isArray(t) ? t.includes(e) || t.push(e) : t.add(e), e;
}
function Ye(t, e) {
	return Array.isArray(t) && !t.includes(e) && t.push(e), t;
}
function ht(t, e) {
	if (Array.isArray(t)) {
		const n = t.indexOf(e);
		n >= 0 && t.splice(n, 1);
	} else t.delete(e);
	return e;
}
var mt = Object.prototype.toString.call.bind(Object.prototype.toString);
function _(t) {
	return Array.isArray(t) ? t : [t];
}
function Gt(t) {
	return t.replace(/[\s-]+(.)/g, (e, n) => n.toUpperCase());
}
function j(t) {
	return _(t).map((e) => e instanceof String ? e : String(e));
}
function y(t, e = 0) {
	if (t == null) return e;
	const n = parseInt(t, 10);
	return Number.isNaN(n) ? e : n;
}
function z(t, e) {
	const n = [];
	for (let r = 0, s = t.length; r < s; r++) n.push(e, t[r]);
	return n;
}
function q(t) {
	return (Array.isArray(t) ? Buffer.concat(t) : t).toString("utf-8");
}
function Qe(t) {
	return t ? Buffer.isBuffer(t) ? t.length : Buffer.byteLength(t) : 0;
}
function Xe(t, e) {
	const n = {};
	return e.forEach((r) => {
		t[r] !== void 0 && (n[r] = t[r]);
	}), n;
}
function Tt(t = 0) {
	return new Promise((e) => setTimeout(e, t));
}
function kt(t) {
	if (t !== !1) return t;
}
function w(t, e, n) {
	return e(t) ? t : arguments.length > 2 ? n : void 0;
}
var Q = (t) => Array.isArray(t);
function ut(t, e) {
	const n = r(t) ? "string" : typeof t;
	return /number|string|boolean/.test(n) && (!e || !e.includes(n));
}
var p = (t) => typeof t == "string" || r(t);
var Je = (t) => p(t) || Buffer.isBuffer(t);
var W = (t) => p(t) || Array.isArray(t) && t.every(p);
function pt(t) {
	return !!t && mt(t) === "[object Object]";
}
function Ze(t) {
	return typeof t == "function";
}
var zt = (t) => t == null || "number|boolean|function".includes(typeof t) ? !1 : typeof t.length == "number";
var X = ((t) => (t[t.SUCCESS = 0] = "SUCCESS", t[t.ERROR = 1] = "ERROR", t[t.NOT_FOUND = -2] = "NOT_FOUND", t[t.UNCLEAN = 128] = "UNCLEAN", t))(X || {});
var K = class K {
	constructor(e, n) {
		this.stdOut = e, this.stdErr = n;
	}
	asStrings() {
		return new K(this.stdOut.toString("utf8"), this.stdErr.toString("utf8"));
	}
};
function tn() {
	throw new Error("LineParser:useMatches not implemented");
}
var l = class {
	constructor(e, n) {
		this.matches = [], this.useMatches = tn, this.parse = (r, s) => (this.resetMatches(), this._regExp.every((o, i) => this.addMatch(o, i, r(i))) ? this.useMatches(s, this.prepareMatches()) !== !1 : !1), this._regExp = Array.isArray(e) ? e : [e], n && (this.useMatches = n);
	}
	resetMatches() {
		this.matches.length = 0;
	}
	prepareMatches() {
		return this.matches;
	}
	addMatch(e, n, r) {
		const s = r && e.exec(r);
		return s && this.pushMatch(n, s), !!s;
	}
	pushMatch(e, n) {
		this.matches.push(...n.slice(1));
	}
};
var N = class extends l {
	addMatch(e, n, r) {
		return /^remote:\s/.test(String(r)) && super.addMatch(e, n, r);
	}
	pushMatch(e, n) {
		(e > 0 || n.length > 1) && super.pushMatch(e, n);
	}
};
var en = {
	binary: "git",
	maxConcurrentProcesses: 5,
	config: [],
	trimmed: !1
};
function nn(...t) {
	const e = process.cwd(), n = Object.assign({
		baseDir: e,
		...en
	}, ...t.filter((r) => typeof r == "object" && r));
	return n.baseDir = n.baseDir || e, n.trimmed = n.trimmed === !0, n;
}
function qt(t, e = []) {
	return pt(t) ? Object.keys(t).reduce((n, r$1) => {
		const s = t[r$1];
		if (r(s)) n.push(s);
		else if (ut(s, ["boolean"])) n.push(r$1 + "=" + s);
		else if (Array.isArray(s)) for (const o of s) ut(o, ["string", "number"]) || n.push(r$1 + "=" + o);
		else n.push(r$1);
		return n;
	}, e) : e;
}
function m(t, e = 0, n = !1) {
	const r = [];
	for (let s = 0, o = e < 0 ? t.length : e; s < o; s++) "string|number".includes(typeof t[s]) && r.push(String(t[s]));
	return qt(dt(t), r), n || r.push(...rn(t)), r;
}
function rn(t) {
	return j(w(M(t, typeof M(t) == "function" ? 1 : 0), Q, []));
}
function dt(t) {
	return w(M(t, Ze(M(t)) ? 1 : 0), pt);
}
function u(t, e = !0) {
	const n = We(M(t));
	return e || Ke(n) ? n : void 0;
}
function _t(t, e) {
	return t(e.stdOut, e.stdErr);
}
function S(t, e, n, r = !0) {
	return _(n).forEach((s) => {
		for (let o = Y(s, r), i = 0, a = o.length; i < a; i++) {
			const c = (h = 0) => {
				if (!(i + h >= a)) return o[i + h];
			};
			e.some(({ parse: h }) => h(c, t));
		}
	}), t;
}
var gt = ({ exitCode: t }, e, n, r) => {
	if (t === X.UNCLEAN && cn(e)) return n(Buffer.from("false"));
	r(e);
};
var Wt = (t) => t.trim() === "true";
function on(t) {
	switch (t) {
		case "bare": return un();
		case "root": return an();
	}
	return {
		commands: ["rev-parse", "--is-inside-work-tree"],
		format: "utf-8",
		onError: gt,
		parser: Wt
	};
}
function an() {
	return {
		commands: ["rev-parse", "--git-dir"],
		format: "utf-8",
		onError: gt,
		parser(e) {
			return /^\.(git)?$/.test(e.trim());
		}
	};
}
function un() {
	return {
		commands: ["rev-parse", "--is-bare-repository"],
		format: "utf-8",
		onError: gt,
		parser: Wt
	};
}
function cn(t) {
	return /(Not a git repository|Kein Git-Repository)/i.test(String(t));
}
var fn = class {
	constructor(e) {
		this.paths = [], this.files = [], this.folders = [], this.dryRun = e;
	}
};
var ln = /^[a-z]+\s*/i;
var hn = /^[a-z]+\s+[a-z]+\s*/i;
var mn = /\/$/;
function pn(t, e) {
	const n = new fn(t), r = t ? hn : ln;
	return Y(e).forEach((s) => {
		const o = s.replace(r, "");
		n.paths.push(o), (mn.test(o) ? n.folders : n.files).push(o);
	}), n;
}
var Kt = [];
function dn(t) {
	return {
		commands: Kt,
		format: "empty",
		parser: t
	};
}
function b(t) {
	return {
		commands: Kt,
		format: "empty",
		parser() {
			throw typeof t == "string" ? new qe(t) : t;
		}
	};
}
function g(t, e = !1) {
	return {
		commands: t,
		format: "utf-8",
		parser(n) {
			return e ? String(n).trim() : n;
		}
	};
}
function Ht(t) {
	return {
		commands: t,
		format: "buffer",
		parser(e) {
			return e;
		}
	};
}
function gn(t) {
	return t.format === "buffer";
}
function vt(t) {
	return t.format === "empty" || !t.commands.length;
}
var yn = "Git clean interactive mode is not supported";
var wn = "Git clean mode parameter (\"n\" or \"f\") is required";
var bn = "Git clean unknown option found in: ";
var Vt = ((t) => (t.DRY_RUN = "n", t.FORCE = "f", t.IGNORED_INCLUDED = "x", t.IGNORED_ONLY = "X", t.EXCLUDING = "e", t.QUIET = "q", t.RECURSIVE = "d", t))(Vt || {});
var Yt = new Set(["i", ...j(Object.values(Vt))]);
function Tn(t, e) {
	const { cleanMode: n, options: r, valid: s } = vn(t);
	return n ? s.options ? (r.push(...e), r.some(Rn) ? b(yn) : kn(n, r)) : b(bn + JSON.stringify(t)) : b(wn);
}
function kn(t, e) {
	return {
		commands: [
			"clean",
			`-${t}`,
			...e
		],
		format: "utf-8",
		parser(r) {
			return pn(t === "n", r);
		}
	};
}
function _n(t) {
	return Array.isArray(t) && t.every((e) => Yt.has(e));
}
function vn(t) {
	let e, n = [], r = {
		cleanMode: !1,
		options: !0
	};
	return t.replace(/[^a-z]i/g, "").split("").forEach((s) => {
		En(s) ? (e = s, r.cleanMode = !0) : r.options = r.options && Sn(n[n.length] = `-${s}`);
	}), {
		cleanMode: e,
		options: n,
		valid: r
	};
}
function En(t) {
	return t === "f" || t === "n";
}
function Sn(t) {
	return /^-[a-z]$/i.test(t) && Yt.has(t.charAt(1));
}
function Rn(t) {
	return /^-[^\-]/.test(t) ? t.indexOf("i") > 0 : t === "--interactive";
}
var On = class {
	constructor() {
		this.files = [], this.values = Object.create(null);
	}
	get all() {
		return this._all || (this._all = this.files.reduce((e, n) => Object.assign(e, this.values[n]), {})), this._all;
	}
	addFile(e) {
		if (!(e in this.values)) {
			const n = M(this.files);
			this.values[e] = n ? Object.create(this.values[n]) : {}, this.files.push(e);
		}
		return this.values[e];
	}
	addValue(e, n, r) {
		const s = this.addFile(e);
		Object.hasOwn(s, n) ? Array.isArray(s[n]) ? s[n].push(r) : s[n] = [s[n], r] : s[n] = r, this._all = void 0;
	}
};
function Cn(t) {
	const e = new On();
	for (const n of Qt(t)) e.addValue(n.file, String(n.key), n.value);
	return e;
}
function An(t, e) {
	let n = null;
	const r = [], s = new Map();
	for (const o of Qt(t, e)) o.key === e && (r.push(n = o.value), s.has(o.file) || s.set(o.file, []), s.get(o.file).push(n));
	return {
		key: e,
		paths: Array.from(s.keys()),
		scopes: s,
		value: n,
		values: r
	};
}
function xn(t) {
	return t.replace(/^(file):/, "");
}
function* Qt(t, e = null) {
	const n = t.split("\0");
	for (let r = 0, s = n.length - 1; r < s;) {
		const o = xn(n[r++]);
		let i = n[r++], a = e;
		if (i.includes(`
`)) {
			const c = He(i, `
`);
			a = c[0], i = c[1];
		}
		yield {
			file: o,
			key: a,
			value: i
		};
	}
}
var Xt = ((t) => (t.system = "system", t.global = "global", t.local = "local", t.worktree = "worktree", t))(Xt || {});
function Z(t, e) {
	return typeof t == "string" && Object.hasOwn(Xt, t) ? t : e;
}
function $n(t, e, n, r) {
	const s = ["config", `--${r}`];
	return n && s.push("--add"), s.push(t, e), {
		commands: s,
		format: "utf-8",
		parser(o) {
			return o;
		}
	};
}
function Nn(t, e) {
	const n = [
		"config",
		"--null",
		"--show-origin",
		"--get-all",
		t
	];
	return e && n.splice(1, 0, `--${e}`), {
		commands: n,
		format: "utf-8",
		parser(r) {
			return An(r, t);
		}
	};
}
function Pn(t) {
	const e = [
		"config",
		"--list",
		"--show-origin",
		"--null"
	];
	return t && e.push(`--${t}`), {
		commands: e,
		format: "utf-8",
		parser(n) {
			return Cn(n);
		}
	};
}
function Mn() {
	return {
		addConfig(t, e, ...n) {
			return this._runTask($n(t, e, n[0] === !0, Z(n[1], "local")), u(arguments));
		},
		getConfig(t, e) {
			return this._runTask(Nn(t, Z(e, void 0)), u(arguments));
		},
		listConfig(...t) {
			return this._runTask(Pn(Z(t[0], void 0)), u(arguments));
		}
	};
}
var Jt = ((t) => (t.ADDED = "A", t.COPIED = "C", t.DELETED = "D", t.MODIFIED = "M", t.RENAMED = "R", t.CHANGED = "T", t.UNMERGED = "U", t.UNKNOWN = "X", t.BROKEN = "B", t))(Jt || {});
var Dn = new Set(Object.values(Jt));
function Ln(t) {
	return Dn.has(t);
}
var Et;
var St;
var jn = ["-h"];
var B = Symbol("grepQuery");
var U = Symbol("grepTrees");
var Zt = class {
	constructor() {
		this[St] = [], this[Et] = [];
	}
	*[(St = B, Et = U, Symbol.iterator)]() {
		yield* this[B], yield* this[U];
	}
	and(...e) {
		return e.length && this[B].push("--and", "(", ...z(e, "-e"), ")"), this;
	}
	param(...e) {
		return this[B].push(...z(e, "-e")), this;
	}
	tree(...e) {
		return this[U].push(...e), this;
	}
};
function Bn(...t) {
	return new Zt().param(...t);
}
function In(t) {
	return t instanceof Zt ? t[U] : [];
}
function Un(t, e) {
	const n = [...e].sort((r, s) => s.length - r.length).find((r) => t.startsWith(`${r}:`));
	return n === void 0 ? { path: t } : {
		path: t.slice(n.length + 1),
		tree: n
	};
}
function Fn(t, e) {
	const n = new Set(), r = {};
	return lt(t, (s) => {
		const [o, i, a] = s.split(G), { path: c, tree: h } = Un(o, e);
		n.add(c), (r[c] = r[c] || []).push({
			line: y(i),
			path: c,
			preview: a,
			...h !== void 0 && { tree: h }
		});
	}), {
		paths: n,
		results: r
	};
}
function Gn() {
	return { grep(t) {
		const e = u(arguments), n = m(arguments);
		for (const i of jn) if (n.includes(i)) return this._runTask(b(`git.grep: use of "${i}" is not supported.`), e);
		typeof t == "string" && (t = Bn().param(t));
		const r = In(t), s = r.find((i) => !i || i.startsWith("-"));
		if (s !== void 0) return this._runTask(b(`git.grep: invalid tree "${s}"`), e);
		const o = [
			"grep",
			"--null",
			"-n",
			"--full-name",
			...n,
			...t
		];
		return this._runTask({
			commands: o,
			format: "utf-8",
			parser(i) {
				return Fn(i, r);
			}
		}, e);
	} };
}
var te = ((t) => (t.MIXED = "mixed", t.SOFT = "soft", t.HARD = "hard", t.MERGE = "merge", t.KEEP = "keep", t))(te || {});
var zn = j(Object.values(te));
function qn(t, e) {
	const n = ["reset"];
	return ee(t) && n.push(`--${t}`), n.push(...e), g(n);
}
function Wn(t) {
	if (ee(t)) return t;
	switch (typeof t) {
		case "string":
		case "undefined": return "soft";
	}
}
function ee(t) {
	return typeof t == "string" && zn.includes(t);
}
debug_default.formatters.L = (t) => String(zt(t) ? t.length : "-");
debug_default.formatters.B = (t) => Buffer.isBuffer(t) ? t.toString("utf8") : mt(t);
function Kn() {
	return debug_default("simple-git");
}
function Rt(t, e, n) {
	return !e || !String(e).replace(/\s*/, "") ? n ? (r, ...s) => {
		t(r, ...s), n(r, ...s);
	} : t : (r, ...s) => {
		t(`%s ${r}`, e, ...s), n && n(r, ...s);
	};
}
function Hn(t, e, { namespace: n }) {
	if (typeof t == "string") return t;
	const r = e && e.namespace || "";
	return r.startsWith(n) ? r.substr(n.length + 1) : r || n;
}
function $(t, e, n, r = Kn()) {
	const s = t && `[${t}]` || "", o = [], i = typeof e == "string" ? r.extend(e) : e, a = Hn(w(e, p), i, r);
	return h(n);
	function c(d, T) {
		return O(o, $(t, a.replace(/^[^:]+/, d), T, r));
	}
	function h(d) {
		const T = d && `[${d}]` || "", k = i && Rt(i, T) || V, R = Rt(r, `${s} ${T}`, k);
		return Object.assign(i ? k : R, {
			label: t,
			sibling: c,
			info: R,
			step: h
		});
	}
}
var L = class L {
	constructor(e = "GitExecutor") {
		this.logLabel = e, this._queue = new Map();
	}
	withProgress(e) {
		return this._queue.get(e);
	}
	createProgress(e) {
		const n = L.getName(e.commands[0]);
		return {
			task: e,
			logger: $(this.logLabel, n),
			name: n
		};
	}
	push(e) {
		const n = this.createProgress(e);
		return n.logger("Adding task to the queue, commands = %o", e.commands), this._queue.set(e, n), n;
	}
	fatal(e) {
		for (const [n, { logger: r }] of Array.from(this._queue.entries())) n === e.task ? (r.info("Failed %o", e), r("Fatal exception, any as-yet un-started tasks run through this executor will not be attempted")) : r.info("A fatal exception occurred in a previous task, the queue has been purged: %o", e.message), this.complete(n);
		if (this._queue.size !== 0) throw new Error(`Queue size should be zero after fatal: ${this._queue.size}`);
	}
	complete(e) {
		this.withProgress(e) && this._queue.delete(e);
	}
	attempt(e) {
		const n = this.withProgress(e);
		if (!n) throw new A(void 0, "TasksPendingQueue: attempt called for an unknown task");
		return n.logger("Starting task"), n;
	}
	static getName(e = "empty") {
		return `task:${e}:${++L.counter}`;
	}
};
L.counter = 0;
var ct = L;
var Vn = class {
	constructor(e, n, r) {
		this._executor = e, this._scheduler = n, this._plugins = r, this._chain = Promise.resolve(), this._queue = new ct();
	}
	get cwd() {
		return this._cwd || this._executor.cwd;
	}
	set cwd(e) {
		this._cwd = e;
	}
	get env() {
		return this._executor.env;
	}
	get outputHandler() {
		return this._executor.outputHandler;
	}
	chain() {
		return this;
	}
	push(e) {
		return this._queue.push(e), this._chain = this._chain.then(() => this.attemptTask(e));
	}
	async attemptTask(e) {
		const n = await this._scheduler.next(), r = () => this._queue.complete(e);
		try {
			const { logger: s } = this._queue.attempt(e);
			return await (vt(e) ? this.attemptEmptyTask(e, s) : this.attemptRemoteTask(e, s));
		} catch (s) {
			throw this.onFatalException(e, s);
		} finally {
			r(), n();
		}
	}
	onFatalException(e, n) {
		const r = n instanceof A ? Object.assign(n, { task: e }) : new A(e, n && String(n));
		return this._chain = Promise.resolve(), this._queue.fatal(r), r;
	}
	async attemptRemoteTask(e, n) {
		const r = this._plugins.exec("spawn.binary", "", this.taskContext(e, e.commands)), s = this._plugins.exec("spawn.args", [...e.commands], this.taskContext(e, e.commands)), o = await this.gitResponse(e, r, s, this.outputHandler, n.step("SPAWN")), i = await this.handleTaskData(e, s, o, n.step("HANDLE"));
		return n("passing response to task's parser as a %s", e.format), gn(e) ? _t(e.parser, i) : _t(e.parser, i.asStrings());
	}
	async attemptEmptyTask(e, n) {
		return n("empty task bypassing child process to call to task's parser"), e.parser(this);
	}
	handleTaskData(e, n, r, s) {
		const { exitCode: o, rejection: i, stdOut: a, stdErr: c } = r;
		return new Promise((h, d) => {
			s("Preparing to handle process response exitCode=%d stdOut=", o);
			const { error: T } = this._plugins.exec("task.error", { error: i }, {
				...this.taskContext(e, n),
				...r
			});
			if (T && e.onError) return s.info("exitCode=%s handling with custom error handler"), e.onError(r, T, (k) => {
				s.info("custom error handler treated as success"), s("custom error returned a %s", mt(k)), h(new K(Array.isArray(k) ? Buffer.concat(k) : k, Buffer.concat(c)));
			}, d);
			if (T) return s.info("handling as error: exitCode=%s stdErr=%s rejection=%o", o, c.length, i), d(T);
			s.info("retrieving task output complete"), h(new K(Buffer.concat(a), Buffer.concat(c)));
		});
	}
	async gitResponse(e, n, r, s, o) {
		const i = o.sibling("output"), a = this._plugins.exec("spawn.options", {
			cwd: this.cwd,
			env: this.env,
			windowsHide: !0
		}, this.taskContext(e, e.commands));
		return new Promise((c) => {
			const h = [], d = [];
			o.info("%s %o", n, r), o("%O", a);
			let T = this._beforeSpawn(e, r);
			if (T) return c({
				stdOut: h,
				stdErr: d,
				exitCode: 9901,
				rejection: T
			});
			this._plugins.exec("spawn.before", void 0, {
				...this.taskContext(e, r),
				kill(R) {
					T = R || T;
				}
			});
			const k = (0, node_child_process.spawn)(n, r, a);
			k.stdout.on("data", Ot(h, "stdOut", o, i.step("stdOut"))), k.stderr.on("data", Ot(d, "stdErr", o, i.step("stdErr"))), k.on("error", Yn(d, o)), s && (o("Passing child process stdOut/stdErr to custom outputHandler"), s(n, k.stdout, k.stderr, [...r])), this._plugins.exec("spawn.after", void 0, {
				...this.taskContext(e, r),
				spawned: k,
				close(R, v) {
					c({
						stdOut: h,
						stdErr: d,
						exitCode: R,
						rejection: T || v
					});
				},
				kill(R) {
					k.killed || (T = R, k.kill("SIGINT"));
				}
			});
		});
	}
	_beforeSpawn(e, n) {
		let r;
		return this._plugins.exec("spawn.before", void 0, {
			...this.taskContext(e, n),
			kill(s) {
				r = s || r;
			}
		}), r;
	}
	taskContext(e, n) {
		return {
			method: String(Ve(e.commands) || ""),
			commands: n,
			env: { ...this.env },
			input: vt(e) ? void 0 : e.input
		};
	}
};
function Yn(t, e) {
	return (n) => {
		e("[ERROR] child process exception %o", n), t.push(Buffer.from(String(n.stack), "ascii"));
	};
}
function Ot(t, e, n, r) {
	return (s) => {
		n("%s received %L bytes", e, s), r("%B", s), t.push(s);
	};
}
var Qn = class {
	constructor(e, n, r) {
		this.cwd = e, this._scheduler = n, this._plugins = r, this._chain = this.chain();
	}
	chain() {
		return new Vn(this, this._scheduler, this._plugins);
	}
	push(e) {
		return this._chain.push(e);
	}
};
function Xn(t, e, n = V) {
	const r = (o) => {
		n(null, o);
	}, s = (o) => {
		o?.task === t && n(o, void 0);
	};
	e.then(r, s);
}
function Ct(t, e) {
	return dn((n) => {
		if (!Ft(t)) throw new Error(`Git.cwd: cannot change to non-directory "${t}"`);
		return (e || n).cwd = t;
	});
}
function tt(t) {
	const e = ["checkout", ...t];
	return e[1] === "-b" && e.includes("-B") && (e[1] = ht(e, "-B")), g(e);
}
function Jn() {
	return {
		checkout() {
			return this._runTask(tt(m(arguments, 1)), u(arguments));
		},
		checkoutBranch(t, e) {
			return this._runTask(tt([
				"-b",
				t,
				e,
				...m(arguments)
			]), u(arguments));
		},
		checkoutLocalBranch(t) {
			return this._runTask(tt([
				"-b",
				t,
				...m(arguments)
			]), u(arguments));
		}
	};
}
var ne = (t, e, n) => {
	const r = ["clone", ...n];
	return p(t) && r.push(c$1(t)), p(e) && r.push(c$1(e)), g(r);
};
var Zn = (t, e, n) => (O(n, "--mirror"), ne(t, e, n));
function At(t, e, n, ...r) {
	return p(n) ? e(n, w(r[0], p), m(arguments)) : b(`git.${t}() requires a string 'repoPath'`);
}
function tr() {
	return {
		clone(t, ...e) {
			return this._runTask(At("clone", ne, w(t, p), ...e), u(arguments));
		},
		mirror(t, ...e) {
			return this._runTask(At("mirror", Zn, w(t, p), ...e), u(arguments));
		}
	};
}
function er(t, e, n = !1) {
	if (!Ge$1(t)) return b("git.cmd must be used as a tagged template literal, for example git.cmd`status`, use git.raw to supply an array of arguments");
	try {
		return g(He$1(t, e), n);
	} catch (r) {
		if (r instanceof Re$1) return b(`git.cmd: ${r.message}`);
		throw r;
	}
}
var nr = [
	new l(/^\[([^\s]+)( \([^)]+\))? ([^\]]+)/, (t, [e, n, r]) => {
		t.branch = e, t.commit = r, t.root = !!n;
	}),
	new l(/\s*Author:\s(.+)/i, (t, [e]) => {
		const n = e.split("<"), r = n.pop();
		!r || !r.includes("@") || (t.author = {
			email: r.substr(0, r.length - 1),
			name: n.join("<").trim()
		});
	}),
	new l(/(\d+)[^,]*(?:,\s*(\d+)[^,]*)(?:,\s*(\d+))/g, (t, [e, n, r]) => {
		t.summary.changes = parseInt(e, 10) || 0, t.summary.insertions = parseInt(n, 10) || 0, t.summary.deletions = parseInt(r, 10) || 0;
	}),
	new l(/^(\d+)[^,]*(?:,\s*(\d+)[^(]+\(([+-]))?/, (t, [e, n, r]) => {
		t.summary.changes = parseInt(e, 10) || 0;
		const s = parseInt(n, 10) || 0;
		r === "-" ? t.summary.deletions = s : r === "+" && (t.summary.insertions = s);
	})
];
function rr(t) {
	return S({
		author: null,
		branch: "",
		commit: "",
		root: !1,
		summary: {
			changes: 0,
			insertions: 0,
			deletions: 0
		}
	}, nr, t);
}
function sr(t, e, n) {
	return {
		commands: [
			"-c",
			"core.abbrev=40",
			"commit",
			...z(t, "-m"),
			...e,
			...n
		],
		format: "utf-8",
		parser: rr
	};
}
function or() {
	return { commit(e, ...n) {
		const r = u(arguments), s = t(e) || sr(_(e), _(w(n[0], W, [])), [...j(w(n[1], Q, [])), ...m(arguments, 0, !0)]);
		return this._runTask(s, r);
	} };
	function t(e) {
		return !W(e) && b("git.commit: requires the commit message to be supplied as a string/string[]");
	}
}
function ir() {
	return {
		count: 0,
		garbage: 0,
		inPack: 0,
		packs: 0,
		prunePackable: 0,
		size: 0,
		sizeGarbage: 0,
		sizePack: 0
	};
}
var ar = new l(/([a-z-]+): (\d+)$/, (t, [e, n]) => {
	const r = Gt(e);
	Object.hasOwn(t, r) && (t[r] = y(n));
});
function ur() {
	return { countObjects() {
		return this._runTask({
			commands: ["count-objects", "--verbose"],
			format: "utf-8",
			parser(t) {
				return S(ir(), [ar], t);
			}
		});
	} };
}
function cr() {
	return { emptyTreeCommit() {
		return this._runTask(g([
			"hash-object",
			"-t",
			"tree",
			"/dev/null"
		], !0), u(arguments));
	} };
}
function fr() {
	return { firstCommit() {
		return this._runTask(g([
			"rev-list",
			"--max-parents=0",
			"HEAD"
		], !0), u(arguments));
	} };
}
function lr(t, e) {
	const n = ["hash-object", t];
	return e && n.push("-w"), g(n, !0);
}
var et = class {
	constructor(e, n, r, s) {
		this.bare = e, this.path = n, this.existing = r, this.gitDir = s;
	}
};
var hr = /^Init.+ repository in (.+)$/;
var mr = /^Rein.+ in (.+)$/;
function pr(t, e, n) {
	const r = String(n).trim();
	let s;
	if (s = hr.exec(r)) return new et(t, e, !1, s[1]);
	if (s = mr.exec(r)) return new et(t, e, !0, s[1]);
	let o = "";
	const i = r.split(" ");
	for (; i.length;) if (i.shift() === "in") {
		o = i.join(" ");
		break;
	}
	return new et(t, e, /^re/i.test(r), o);
}
var re = "--bare";
function dr(t) {
	return t.includes(re);
}
function gr(t = !1, e, n) {
	const r = ["init", ...n];
	return t && !dr(r) && r.splice(1, 0, re), {
		commands: r,
		format: "utf-8",
		parser(s) {
			return pr(r.includes("--bare"), e, s);
		}
	};
}
function yr(t) {
	return t === void 0 ? b("interpretTrailers called without input content") : {
		format: "utf-8",
		parser(e) {
			return Object.fromEntries(lt(e, (n) => {
				const r = n.indexOf(":");
				return [Gt(n.substring(0, r).toLowerCase()), n.substring(r + 2).trim()];
			}));
		},
		commands: ["interpret-trailers", "--parse"],
		input: t
	};
}
function wr() {
	return { interpretTrailers(t) {
		return this._runTask(yr(w(t, Je)), u(arguments));
	} };
}
var C = ((t) => (t.NONE = "", t.STAT = "--stat", t.NUM_STAT = "--numstat", t.NAME_ONLY = "--name-only", t.NAME_STATUS = "--name-status", t))(C || {});
var se = /^--(stat|numstat|name-only|name-status)(=|$)/;
function yt(t) {
	for (let e = 0; e < t.length; e++) {
		const n = se.exec(t[e]);
		if (n) return `--${n[1]}`;
	}
	return "";
}
function br(t) {
	return se.test(t);
}
var Tr = class {
	constructor() {
		this.changed = 0, this.deletions = 0, this.insertions = 0, this.files = [];
	}
};
var xt = [
	new l(/^(.+)\s+\|\s+(\d+)(\s+[+\-]+)?$/, (t, [e, n, r = ""]) => {
		t.files.push({
			file: e.trim(),
			changes: y(n),
			insertions: r.replace(/[^+]/g, "").length,
			deletions: r.replace(/[^-]/g, "").length,
			binary: !1
		});
	}),
	new l(/^(.+) \|\s+Bin ([0-9.]+) -> ([0-9.]+) ([a-z]+)/, (t, [e, n, r]) => {
		t.files.push({
			file: e.trim(),
			before: y(n),
			after: y(r),
			binary: !0
		});
	}),
	new l(/^(.+)\s+\|\s+Bin\s*$/, (t, [e]) => {
		t.files.push({
			file: e.trim(),
			before: 0,
			after: 0,
			binary: !0
		});
	}),
	new l(/(\d+) files? changed\s*((?:, \d+ [^,]+){0,2})/, (t, [e, n]) => {
		const r = /(\d+) i/.exec(n), s = /(\d+) d/.exec(n);
		t.changed = y(e), t.insertions = y(r?.[1]), t.deletions = y(s?.[1]);
	})
];
var kr = [new l(/(\d+)\t(\d+)\t(.+)$/, (t, [e, n, r]) => {
	const s = y(e), o = y(n);
	t.changed++, t.insertions += s, t.deletions += o, t.files.push({
		file: r,
		changes: s + o,
		insertions: s,
		deletions: o,
		binary: !1
	});
}), new l(/-\t-\t(.+)$/, (t, [e]) => {
	t.changed++, t.files.push({
		file: e,
		after: 0,
		before: 0,
		binary: !0
	});
})];
var _r = [new l(/(.+)$/, (t, [e]) => {
	t.changed++, t.files.push({
		file: e,
		changes: 0,
		insertions: 0,
		deletions: 0,
		binary: !1
	});
})];
var vr = [new l(/([ACDMRTUXB])([0-9]{0,3})\t(.[^\t]*)(\t(.[^\t]*))?$/, (t, [e, n, r, s, o]) => {
	t.changed++, t.files.push({
		file: o ?? r,
		changes: 0,
		insertions: 0,
		deletions: 0,
		binary: !1,
		status: kt(Ln(e) && e),
		from: kt(!!o && r !== o && r),
		similarity: y(n)
	});
})];
var Er = {
	[C.NONE]: xt,
	[C.STAT]: xt,
	[C.NUM_STAT]: kr,
	[C.NAME_STATUS]: vr,
	[C.NAME_ONLY]: _r
};
function oe(t = C.NONE) {
	const e = Er[t];
	return (n) => S(new Tr(), e, n, !1);
}
var ie = "\u00F2\u00F2\u00F2\u00F2\u00F2\u00F2 ";
var ae = " \u00F2\u00F2";
var ue = " \u00F2 ";
var Sr = [
	"hash",
	"date",
	"message",
	"refs",
	"author_name",
	"author_email"
];
function Rr(t, e) {
	return e.reduce((n, r, s) => (n[r] = t[s] || "", n), Object.create({ diff: null }));
}
function ce(t = ue, e = Sr, n = C.NONE) {
	const r = oe(n);
	return function(s) {
		const o = Y(s.trim(), !1, ie).map(function(i) {
			const a = i.split(ae), c = Rr(a[0].split(t), e);
			return a.length > 1 && a[1].trim() && (c.diff = r(a[1])), c;
		});
		return {
			all: o,
			latest: o.length && o[0] || null,
			total: o.length
		};
	};
}
function Or(t) {
	let e = yt(t);
	const n = ["diff"];
	return e === C.NONE && (e = C.STAT, n.push("--stat=4096")), n.push(...t), wt(n) || {
		commands: n,
		format: "utf-8",
		parser: oe(e)
	};
}
function wt(t) {
	const e = t.filter(br);
	if (e.length > 1) return b(`Summary flags are mutually exclusive - pick one of ${e.join(",")}`);
	if (e.length && t.includes("-z")) return b(`Summary flag ${e} parsing is not compatible with null termination option '-z'`);
}
var fe = ((t) => (t[t["--pretty"] = 0] = "--pretty", t[t["max-count"] = 1] = "max-count", t[t.maxCount = 2] = "maxCount", t[t.n = 3] = "n", t[t.file = 4] = "file", t[t.format = 5] = "format", t[t.from = 6] = "from", t[t.to = 7] = "to", t[t.splitter = 8] = "splitter", t[t.symmetric = 9] = "symmetric", t[t.mailMap = 10] = "mailMap", t[t.multiLine = 11] = "multiLine", t[t.strictDate = 12] = "strictDate", t))(fe || {});
function Cr(t, e) {
	const n = [], r = [];
	return Object.keys(t).forEach((s) => {
		n.push(s), r.push(String(t[s]));
	}), [n, r.join(e)];
}
function Ar(t) {
	return Object.keys(t).reduce((e, n) => (n in fe || (e[n] = t[n]), e), {});
}
function le(t = {}, e = []) {
	const n = w(t.splitter, p, ue), [s, o] = Cr(pt(t.format) ? t.format : {
		hash: "%H",
		date: t.strictDate === !1 ? "%ai" : "%aI",
		message: "%s",
		refs: "%D",
		body: t.multiLine ? "%B" : "%b",
		author_name: t.mailMap !== !1 ? "%aN" : "%an",
		author_email: t.mailMap !== !1 ? "%aE" : "%ae"
	}, n), i = [], a = [`--pretty=format:${ie}${o}${ae}`, ...e], c = t.n || t["max-count"] || t.maxCount;
	if (c && a.push(`--max-count=${c}`), t.from || t.to) {
		const h = t.symmetric !== !1 ? "..." : "..";
		i.push(`${t.from || ""}${h}${t.to || ""}`);
	}
	return p(t.file) && a.push("--follow", c$1(t.file)), qt(Ar(t), a), {
		fields: s,
		splitter: n,
		commands: [...a, ...i]
	};
}
function xr(t, e, n) {
	const r = ce(t, e, yt(n));
	return {
		commands: ["log", ...n],
		format: "utf-8",
		parser: r
	};
}
function $r() {
	return { log(...n) {
		const r = u(arguments), s = le(dt(arguments), j(w(arguments[0], Q, []))), o = e(...n) || wt(s.commands) || t(s);
		return this._runTask(o, r);
	} };
	function t(n) {
		return xr(n.splitter, n.fields, n.commands);
	}
	function e(n, r) {
		return p(n) && p(r) && b("git.log(string, string) should be replaced with git.log({ from: string, to: string })");
	}
}
var nt = class {
	constructor(e, n = null, r) {
		this.reason = e, this.file = n, this.meta = r;
	}
	toString() {
		return `${this.file}:${this.reason}`;
	}
};
var Nr = class {
	constructor() {
		this.conflicts = [], this.merges = [], this.result = "success";
	}
	get failed() {
		return this.conflicts.length > 0;
	}
	get reason() {
		return this.result;
	}
	toString() {
		return this.conflicts.length ? `CONFLICTS: ${this.conflicts.join(", ")}` : "OK";
	}
};
var he = class {
	constructor() {
		this.remoteMessages = { all: [] }, this.created = [], this.deleted = [], this.files = [], this.deletions = {}, this.insertions = {}, this.summary = {
			changes: 0,
			deletions: 0,
			insertions: 0
		};
	}
};
var Pr = class {
	constructor() {
		this.remote = "", this.hash = {
			local: "",
			remote: ""
		}, this.branch = {
			local: "",
			remote: ""
		}, this.message = "";
	}
	toString() {
		return this.message;
	}
};
function rt(t) {
	return t.objects = t.objects || {
		compressing: 0,
		counting: 0,
		enumerating: 0,
		packReused: 0,
		reused: {
			count: 0,
			delta: 0
		},
		total: {
			count: 0,
			delta: 0
		}
	};
}
function $t(t) {
	const e = /^\s*(\d+)/.exec(t), n = /delta (\d+)/i.exec(t);
	return {
		count: y(e && e[1] || "0"),
		delta: y(n && n[1] || "0")
	};
}
var Mr = [
	new N(/^remote:\s*(enumerating|counting|compressing) objects: (\d+),/i, (t, [e, n]) => {
		const r = e.toLowerCase(), s = rt(t.remoteMessages);
		Object.assign(s, { [r]: y(n) });
	}),
	new N(/^remote:\s*(enumerating|counting|compressing) objects: \d+% \(\d+\/(\d+)\),/i, (t, [e, n]) => {
		const r = e.toLowerCase(), s = rt(t.remoteMessages);
		Object.assign(s, { [r]: y(n) });
	}),
	new N(/total ([^,]+), reused ([^,]+), pack-reused (\d+)/i, (t, [e, n, r]) => {
		const s = rt(t.remoteMessages);
		s.total = $t(e), s.reused = $t(n), s.packReused = y(r);
	})
];
var Dr = [
	new N(/^remote:\s*(.+)$/, (t, [e]) => (t.remoteMessages.all.push(e.trim()), !1)),
	...Mr,
	new N([/create a (?:pull|merge) request/i, /\s(https?:\/\/\S+)$/], (t, [e]) => {
		t.remoteMessages.pullRequestUrl = e;
	}),
	new N([/found (\d+) vulnerabilities.+\(([^)]+)\)/i, /\s(https?:\/\/\S+)$/], (t, [e, n, r]) => {
		t.remoteMessages.vulnerabilities = {
			count: y(e),
			summary: n,
			url: r
		};
	})
];
function me(t, e) {
	return S({ remoteMessages: new Lr() }, Dr, e);
}
var Lr = class {
	constructor() {
		this.all = [];
	}
};
var Ur = [
	new l(/^\s*(.+?)\s+\|\s+\d+\s*(\+*)(-*)/, (t, [e, n, r]) => {
		t.files.push(e), n && (t.insertions[e] = n.length), r && (t.deletions[e] = r.length);
	}),
	new l(/(\d+)\D+((\d+)\D+\(\+\))?(\D+(\d+)\D+\(-\))?/, (t, [e, , n, , r]) => n !== void 0 || r !== void 0 ? (t.summary.changes = +e || 0, t.summary.insertions = +n || 0, t.summary.deletions = +r || 0, !0) : !1),
	new l(/^(create|delete) mode \d+ (.+)/, (t, [e, n]) => {
		O(t.files, n), O(e === "create" ? t.created : t.deleted, n);
	})
];
var Fr = [
	new l(/^from\s(.+)$/i, (t, [e]) => {
		t.remote = e;
	}),
	new l(/^fatal:\s(.+)$/, (t, [e]) => {
		t.message = e;
	}),
	new l(/([a-z0-9]+)\.\.([a-z0-9]+)\s+(\S+)\s+->\s+(\S+)$/, (t, [e, n, r, s]) => {
		t.branch.local = r, t.hash.local = e, t.branch.remote = s, t.hash.remote = n;
	})
];
var Gr = (t, e) => S(new he(), Ur, [t, e]);
var pe = (t, e) => Object.assign(new he(), Gr(t, e), me(t, e));
function zr(t, e) {
	const n = S(new Pr(), Fr, [t, e]);
	return n.message && n;
}
var qr = [
	new l(/^Auto-merging\s+(.+)$/, (t, [e]) => {
		t.merges.push(e);
	}),
	new l(/^CONFLICT\s+\((.+)\): Merge conflict in (.+)$/, (t, [e, n]) => {
		t.conflicts.push(new nt(e, n));
	}),
	new l(/^CONFLICT\s+\((.+\/delete)\): (.+) deleted in (.+) and/, (t, [e, n, r]) => {
		t.conflicts.push(new nt(e, n, { deleteRef: r }));
	}),
	new l(/^CONFLICT\s+\((.+)\):/, (t, [e]) => {
		t.conflicts.push(new nt(e, null));
	}),
	new l(/^Automatic merge failed;\s+(.+)$/, (t, [e]) => {
		t.result = e;
	})
];
var de = (t, e) => Object.assign(Wr(t), pe(t, e));
var Wr = (t) => S(new Nr(), qr, t);
function Nt(t) {
	return t.length ? {
		commands: ["merge", ...t],
		format: "utf-8",
		parser(e, n) {
			const r = de(e, n);
			if (r.failed) throw new F(r);
			return r;
		}
	} : b("Git.merge requires at least one option");
}
function Kr(t, e, n) {
	const r = n.includes("deleted"), s = n.includes("tag") || /^refs\/tags/.test(t), o = !n.includes("new");
	return {
		deleted: r,
		tag: s,
		branch: !s,
		new: !o,
		alreadyUpdated: o,
		local: t,
		remote: e
	};
}
var Hr = [
	new l(/^Pushing to (.+)$/, (t, [e]) => {
		t.repo = e;
	}),
	new l(/^updating local tracking ref '(.+)'/, (t, [e]) => {
		t.ref = {
			...t.ref || {},
			local: e
		};
	}),
	new l(/^[=*-]\s+([^:]+):(\S+)\s+\[(.+)]$/, (t, [e, n, r]) => {
		t.pushed.push(Kr(e, n, r));
	}),
	new l(/^Branch '([^']+)' set up to track remote branch '([^']+)' from '([^']+)'/, (t, [e, n, r]) => {
		t.branch = {
			...t.branch || {},
			local: e,
			remote: n,
			remoteName: r
		};
	}),
	new l(/^([^:]+):(\S+)\s+([a-z0-9]+)\.\.([a-z0-9]+)$/, (t, [e, n, r, s]) => {
		t.update = {
			head: {
				local: e,
				remote: n
			},
			hash: {
				from: r,
				to: s
			}
		};
	})
];
var Vr = (t, e) => {
	const n = Yr(t, e), r = me(t, e);
	return {
		...n,
		...r
	};
};
var Yr = (t, e) => S({ pushed: [] }, Hr, [t, e]);
function Qr(t = {}, e) {
	return O(e, "--tags"), ge(t, e);
}
function ge(t = {}, e) {
	const n = ["push", ...e];
	return t.branch && n.splice(1, 0, t.branch), t.remote && n.splice(1, 0, t.remote), ht(n, "-v"), O(n, "--verbose"), O(n, "--porcelain"), {
		commands: n,
		format: "utf-8",
		parser: Vr
	};
}
function Xr() {
	return {
		showBuffer() {
			const t = ["show", ...m(arguments, 1)];
			return t.includes("--binary") || t.splice(1, 0, "--binary"), this._runTask(Ht(t), u(arguments));
		},
		show() {
			const t = ["show", ...m(arguments, 1)];
			return this._runTask(g(t), u(arguments));
		}
	};
}
var Jr = /^(.+)\0(.+)$/;
var Zr = class {
	constructor(e, n, r) {
		if (this.path = e, this.index = n, this.working_dir = r, n === "R" || r === "R") {
			const s = Jr.exec(e) || [
				null,
				e,
				e
			];
			this.from = s[2] || "", this.path = s[1] || "";
		}
	}
};
var ts = class {
	constructor() {
		this.not_added = [], this.conflicted = [], this.created = [], this.deleted = [], this.ignored = void 0, this.modified = [], this.renamed = [], this.files = [], this.staged = [], this.ahead = 0, this.behind = 0, this.current = null, this.tracking = null, this.detached = !1, this.isClean = () => !this.files.length;
	}
};
function Pt(t) {
	const [e, n] = t.split(G);
	return {
		from: n || e,
		to: e
	};
}
function E(t, e, n) {
	return [`${t}${e}`, n];
}
function st(t, ...e) {
	return e.map((n) => E(t, n, (r, s) => r.conflicted.push(s)));
}
var es = new Map([
	E(" ", "A", (t, e) => t.created.push(e)),
	E(" ", "D", (t, e) => t.deleted.push(e)),
	E(" ", "M", (t, e) => t.modified.push(e)),
	E("A", " ", (t, e) => {
		t.created.push(e), t.staged.push(e);
	}),
	E("A", "M", (t, e) => {
		t.created.push(e), t.staged.push(e), t.modified.push(e);
	}),
	E("D", " ", (t, e) => {
		t.deleted.push(e), t.staged.push(e);
	}),
	E("M", " ", (t, e) => {
		t.modified.push(e), t.staged.push(e);
	}),
	E("M", "M", (t, e) => {
		t.modified.push(e), t.staged.push(e);
	}),
	E("R", " ", (t, e) => {
		t.renamed.push(Pt(e));
	}),
	E("R", "M", (t, e) => {
		const n = Pt(e);
		t.renamed.push(n), t.modified.push(n.to);
	}),
	E("!", "!", (t, e) => {
		(t.ignored = t.ignored || []).push(e);
	}),
	E("?", "?", (t, e) => t.not_added.push(e)),
	...st("A", "A", "U"),
	...st("D", "D", "U"),
	...st("U", "A", "D", "U"),
	["##", (t, e) => {
		const n = /ahead (\d+)/, r = /behind (\d+)/, s = /^(.+?(?=(?:\.{3}|\s|$)))/, o = /\.{3}(\S*)/, i = /\son\s(\S+?)(?=\.{3}|$)/;
		let a = n.exec(e);
		t.ahead = a && +a[1] || 0, a = r.exec(e), t.behind = a && +a[1] || 0, a = s.exec(e), t.current = w(a?.[1], p, null), a = o.exec(e), t.tracking = w(a?.[1], p, null), a = i.exec(e), a && (t.current = w(a?.[1], p, t.current)), t.detached = /\(no branch\)/.test(e);
	}]
]);
var ns = function(t) {
	const e = t.split(G), n = new ts();
	for (let r = 0, s = e.length; r < s;) {
		let o = e[r++].trim();
		o && (o.charAt(0) === "R" && (o += G + (e[r++] || "")), rs(n, o));
	}
	return n;
};
function rs(t, e) {
	const n = e.trim();
	switch (" ") {
		case n.charAt(2): return r(n.charAt(0), n.charAt(1), n.slice(3));
		case n.charAt(1): return r(" ", n.charAt(0), n.slice(2));
		default: return;
	}
	function r(s, o, i) {
		const a = `${s}${o}`, c = es.get(a);
		c && c(t, i), a !== "##" && a !== "!!" && t.files.push(new Zr(i, s, o));
	}
}
var ss = ["--null", "-z"];
function os(t) {
	return {
		format: "utf-8",
		commands: [
			"status",
			"--porcelain",
			"-b",
			"-u",
			"--null",
			...t.filter((n) => !ss.includes(n))
		],
		parser(n) {
			return ns(n);
		}
	};
}
var ye = "installed=false";
function H(t = 0, e = 0, n = 0, r = "", s = !0) {
	return Object.defineProperty({
		major: t,
		minor: e,
		patch: n,
		agent: r,
		installed: s
	}, "toString", {
		value() {
			return `${this.major}.${this.minor}.${this.patch}`;
		},
		configurable: !1,
		enumerable: !1
	});
}
function is() {
	return H(0, 0, 0, "", !1);
}
function as() {
	return { version() {
		return this._runTask({
			commands: ["--version"],
			format: "utf-8",
			parser: cs,
			onError(t, e, n, r) {
				if (t.exitCode === X.NOT_FOUND) return n(Buffer.from(ye));
				r(e);
			}
		});
	} };
}
var us = [new l(/version (\d+)\.(\d+)\.(\d+)(?:\s*\((.+)\))?/, (t, [e, n, r, s = ""]) => {
	Object.assign(t, H(y(e), y(n), y(r), s));
}), new l(/version (\d+)\.(\d+)\.(\D+)(.+)?$/, (t, [e, n, r, s = ""]) => {
	Object.assign(t, H(y(e), y(n), r, s));
})];
function cs(t) {
	return t === ye ? is() : S(H(0, 0, 0, t), us, t);
}
var we = class {
	constructor(e) {
		this._executor = e, this._trimmed = !1;
	}
	_runTask(e, n) {
		const r = this._executor.chain(), s = r.push(e);
		return n && Xn(e, s, n), Object.create(this, {
			then: { value: s.then.bind(s) },
			catch: { value: s.catch.bind(s) },
			_executor: { value: r }
		});
	}
	add(e) {
		return this._runTask(g(["add", ..._(e)]), u(arguments));
	}
	cmd(e, ...n) {
		return this._runTask(er(e, n, this._trimmed));
	}
	cwd(e) {
		const n = u(arguments);
		return typeof e == "string" ? this._runTask(Ct(e, this._executor), n) : typeof e?.path == "string" ? this._runTask(Ct(e.path, e.root && this._executor || void 0), n) : this._runTask(b("Git.cwd: workingDirectory must be supplied as a string"), n);
	}
	hashObject(e, n) {
		return this._runTask(lr(e, n === !0), u(arguments));
	}
	init(e) {
		return this._runTask(gr(e === !0, this._executor.cwd, m(arguments)), u(arguments));
	}
	merge() {
		return this._runTask(Nt(m(arguments)), u(arguments));
	}
	mergeFromTo(e, n) {
		return p(e) && p(n) ? this._runTask(Nt([
			e,
			n,
			...m(arguments)
		]), u(arguments, !1)) : this._runTask(b("Git.mergeFromTo requires that the 'remote' and 'branch' arguments are supplied as strings"));
	}
	outputHandler(e) {
		return this._executor.outputHandler = e, this;
	}
	push() {
		const e = ge({
			remote: w(arguments[0], p),
			branch: w(arguments[1], p)
		}, m(arguments));
		return this._runTask(e, u(arguments));
	}
	stash() {
		return this._runTask(g(["stash", ...m(arguments)]), u(arguments));
	}
	status() {
		return this._runTask(os(m(arguments)), u(arguments));
	}
};
Object.assign(we.prototype, Jn(), tr(), or(), Mn(), ur(), cr(), fr(), Gn(), wr(), $r(), Xr(), as());
var fs = (() => {
	let t = 0;
	return () => {
		t++;
		const { promise: e, done: n } = (0, import_dist$1.createDeferred)();
		return {
			promise: e,
			done: n,
			id: t
		};
	};
})();
var ls = class {
	constructor(e = 2) {
		this.concurrency = e, this.logger = $("", "scheduler"), this.pending = [], this.running = [], this.logger("Constructed, concurrency=%s", e);
	}
	schedule() {
		if (!this.pending.length || this.running.length >= this.concurrency) {
			this.logger("Schedule attempt ignored, pending=%s running=%s concurrency=%s", this.pending.length, this.running.length, this.concurrency);
			return;
		}
		const e = O(this.running, this.pending.shift());
		this.logger("Attempting id=%s", e.id), e.done(() => {
			this.logger("Completing id=", e.id), ht(this.running, e), this.schedule();
		});
	}
	next() {
		const { promise: e, id: n } = O(this.pending, fs());
		return this.logger("Scheduling id=%s", n), this.schedule(), e;
	}
};
function hs(t, e) {
	return g([
		"apply",
		...e,
		...t
	]);
}
var be = ((t) => (t.CURRENT = "*", t.LINKED = "+", t))(be || {});
var ms = class {
	constructor() {
		this.all = [], this.branches = {}, this.current = "", this.detached = !1;
	}
	push(e, n, r, s, o) {
		e === "*" && (this.detached = n, this.current = r), this.all.push(r), this.branches[r] = {
			current: e === "*",
			linkedWorkTree: e === "+",
			name: r,
			commit: s,
			label: o
		};
	}
};
var ps = [new l(/^([*+]\s)?\((?:HEAD )?detached (?:from|at) (\S+)\)\s+([a-z0-9]+)\s(.*)$/, (t, [e, n, r, s]) => {
	t.push(Mt(e), !0, n, r, s);
}), new l(/^([*+]\s)?(\S+)\s+([a-z0-9]+)\s?(.*)$/s, (t, [e, n, r, s]) => {
	t.push(Mt(e), !1, n, r, s);
})];
var ds = new l(/^(\S+)$/s, (t, [e]) => {
	t.push(be.CURRENT, !1, e, "", "");
});
function Mt(t) {
	return t ? t.charAt(0) : "";
}
function Te(t, e = !1) {
	return S(new ms(), e ? [ds] : ps, t);
}
var gs = class {
	constructor() {
		this.all = [], this.branches = {}, this.errors = [];
	}
	get success() {
		return !this.errors.length;
	}
};
function ys(t, e) {
	return {
		branch: t,
		hash: e,
		success: !0
	};
}
function ws(t) {
	return {
		branch: t,
		hash: null,
		success: !1
	};
}
var bs = /(\S+)\s+\(\S+\s([^)]+)\)/;
var ke = /^error[^']+'([^']+)'/m;
var Ts = [new l(bs, (t, [e, n]) => {
	const r = ys(e, n);
	t.all.push(r), t.branches[e] = r;
}), new l(ke, (t, [e]) => {
	const n = ws(e);
	t.errors.push(n), t.all.push(n), t.branches[e] = n;
})];
var bt = (t, e) => S(new gs(), Ts, [t, e]);
function _e(t, e) {
	return e === X.ERROR && ke.test(t);
}
function ks(t) {
	const e = [
		"-d",
		"-D",
		"--delete"
	];
	return t.some((n) => e.includes(n));
}
function _s(t) {
	const e = ks(t), n = t.includes("--show-current"), r = ["branch", ...t];
	return r.length === 1 && r.push("-a"), r.includes("-v") || r.splice(1, 0, "-v"), {
		format: "utf-8",
		commands: r,
		parser(s, o) {
			return e ? bt(s, o).all[0] : Te(s, n);
		}
	};
}
function vs() {
	return {
		format: "utf-8",
		commands: ["branch", "-v"],
		parser(t) {
			return Te(t);
		}
	};
}
function Es(t, e = !1) {
	return {
		format: "utf-8",
		commands: [
			"branch",
			"-v",
			e ? "-D" : "-d",
			...t
		],
		parser(n, r) {
			return bt(n, r);
		},
		onError({ exitCode: n, stdOut: r }, s, o, i) {
			if (!_e(String(s), n)) return i(s);
			o(r);
		}
	};
}
function Ss(t, e = !1) {
	const n = {
		format: "utf-8",
		commands: [
			"branch",
			"-v",
			e ? "-D" : "-d",
			t
		],
		parser(r, s) {
			return bt(r, s).branches[t];
		},
		onError({ exitCode: r, stdErr: s, stdOut: o }, i, a, c) {
			if (!_e(String(i), r)) return c(i);
			throw new F(n.parser(q(o), q(s)), String(i));
		}
	};
	return n;
}
function Rs(t) {
	return {
		commands: ["check-ignore", ...t],
		format: "utf-8",
		parser: Os
	};
}
function Os(t) {
	return t.split(/\n/g).map(Cs).filter(Boolean);
}
function Cs(t) {
	const e = t.trim().replace(/^["']|["']$/g, "");
	return e && (0, node_path.normalize)(e);
}
var As = [
	new l(/From (.+)$/, (t, [e]) => {
		t.remote = e;
	}),
	new l(/\* \[new branch]\s+(\S+)\s*-> (.+)$/, (t, [e, n]) => {
		t.branches.push({
			name: e,
			tracking: n
		});
	}),
	new l(/\* \[new tag]\s+(\S+)\s*-> (.+)$/, (t, [e, n]) => {
		t.tags.push({
			name: e,
			tracking: n
		});
	}),
	new l(/- \[deleted]\s+\S+\s*-> (.+)$/, (t, [e]) => {
		t.deleted.push({ tracking: e });
	}),
	new l(/\s*([^.]+)\.\.(\S+)\s+(\S+)\s*-> (.+)$/, (t, [e, n, r, s]) => {
		t.updated.push({
			name: r,
			tracking: s,
			to: n,
			from: e
		});
	})
];
function xs(t, e) {
	return S({
		raw: t,
		remote: null,
		branches: [],
		tags: [],
		updated: [],
		deleted: []
	}, As, [t, e]);
}
function $s(t) {
	return /^--upload-pack(=|$)/.test(t);
}
function Ns(t, e, n) {
	const r = ["fetch", ...n];
	return t && e && r.push(t, e), r.find($s) ? b("git.fetch: potential exploit argument blocked.") : {
		commands: r,
		format: "utf-8",
		parser: xs
	};
}
var Ps = [new l(/^Renaming (.+) to (.+)$/, (t, [e, n]) => {
	t.moves.push({
		from: e,
		to: n
	});
})];
function Ms(t) {
	return S({ moves: [] }, Ps, t);
}
function Ds(t, e) {
	return {
		commands: [
			"mv",
			"-v",
			..._(t),
			e
		],
		format: "utf-8",
		parser: Ms
	};
}
function Ls(t, e, n) {
	const r = ["pull", ...n];
	return t && e && r.splice(1, 0, t, e), {
		commands: r,
		format: "utf-8",
		parser(s, o) {
			return pe(s, o);
		},
		onError(s, o, i, a) {
			const c = q(s.stdOut), h = q(s.stdErr), d = zr(c, h);
			if (d) return a(new F(d));
			const T = de(c, h);
			if (T.failed) return a(new F(T));
			a(o);
		}
	};
}
function js(t) {
	const e = {};
	return ve(t, ([n]) => e[n] = { name: n }), Object.values(e);
}
function Bs(t) {
	const e = {};
	return ve(t, ([n, r, s]) => {
		Object.hasOwn(e, n) || (e[n] = {
			name: n,
			refs: {
				fetch: "",
				push: ""
			}
		}), s && r && (e[n].refs[s.replace(/[^a-z]/g, "")] = r);
	}), Object.values(e);
}
function ve(t, e) {
	lt(t, (n) => e(n.split(/\s+/)));
}
function Is(t, e, n) {
	return g([
		"remote",
		"add",
		...n,
		t,
		e
	]);
}
function Us(t) {
	const e = ["remote"];
	return t && e.push("-v"), {
		commands: e,
		format: "utf-8",
		parser: t ? Bs : js
	};
}
function Fs(t) {
	const e = [...t];
	return e[0] !== "ls-remote" && e.unshift("ls-remote"), g(e);
}
function Gs(t) {
	const e = [...t];
	return e[0] !== "remote" && e.unshift("remote"), g(e);
}
function zs(t) {
	return g([
		"remote",
		"remove",
		t
	]);
}
function qs(t = {}, e) {
	const n = le(t), r = [
		"stash",
		"list",
		...n.commands,
		...e
	], s = ce(n.splitter, n.fields, yt(r));
	return wt(r) || {
		commands: r,
		format: "utf-8",
		parser: s
	};
}
function Ws(t, e) {
	return J([
		"add",
		t,
		e
	]);
}
function Ks(t) {
	return J(["init", ...t]);
}
function J(t) {
	const e = [...t];
	return e[0] !== "submodule" && e.unshift("submodule"), g(e);
}
function Hs(t) {
	return J(["update", ...t]);
}
var Vs = class {
	constructor(e, n) {
		this.all = e, this.latest = n;
	}
};
var Ys = function(t, e = !1) {
	const n = t.split(`
`).map(Xs).filter(Boolean);
	e || n.sort(function(s, o) {
		const i = s.split("."), a = o.split(".");
		if (i.length === 1 || a.length === 1) return Qs(I(i[0]), I(a[0]));
		for (let c = 0, h = Math.max(i.length, a.length); c < h; c++) {
			const d = Ee(I(i[c]), I(a[c]));
			if (d) return d;
		}
		return 0;
	});
	const r = e ? n[0] : [...n].reverse().find((s) => s.indexOf(".") >= 0);
	return new Vs(n, r);
};
function Qs(t, e) {
	const n = Number.isNaN(t);
	return n !== Number.isNaN(e) ? n ? 1 : -1 : n ? Ee(t, e) : 0;
}
function Ee(t, e) {
	return t === e ? 0 : t > e ? 1 : -1;
}
function Xs(t) {
	return t.trim();
}
function I(t) {
	return typeof t == "string" && parseInt(t.replace(/^\D+/g, ""), 10) || 0;
}
function Js(t = []) {
	const e = t.some((n) => /^--sort=/.test(n));
	return {
		format: "utf-8",
		commands: [
			"tag",
			"-l",
			...t
		],
		parser(n) {
			return Ys(n, e);
		}
	};
}
function Zs(t) {
	return {
		format: "utf-8",
		commands: ["tag", t],
		parser() {
			return { name: t };
		}
	};
}
function to(t, e) {
	return {
		format: "utf-8",
		commands: [
			"tag",
			"-a",
			"-m",
			e,
			t
		],
		parser() {
			return { name: t };
		}
	};
}
function f(t, e) {
	this._plugins = e, this._executor = new Qn(t.baseDir, new ls(t.maxConcurrentProcesses), e), this._trimmed = t.trimmed;
}
(f.prototype = Object.create(we.prototype)).constructor = f;
f.prototype.customBinary = function(t) {
	return this._plugins.reconfigure("binary", t), this;
};
f.prototype.env = function(t, e) {
	return arguments.length === 1 && typeof t == "object" ? this._executor.env = t : (this._executor.env = this._executor.env || {})[t] = e, this;
};
f.prototype.stashList = function(t) {
	return this._runTask(qs(dt(arguments) || {}, Q(t) && t || []), u(arguments));
};
f.prototype.mv = function(t, e) {
	return this._runTask(Ds(t, e), u(arguments));
};
f.prototype.checkoutLatestTag = function(t) {
	var e = this;
	return this.pull(function() {
		e.tags(function(n, r) {
			e.checkout(r.latest, t);
		});
	});
};
f.prototype.pull = function(t, e, n, r) {
	return this._runTask(Ls(w(t, p), w(e, p), m(arguments)), u(arguments));
};
f.prototype.fetch = function(t, e) {
	return this._runTask(Ns(w(t, p), w(e, p), m(arguments)), u(arguments));
};
f.prototype.tags = function(t, e) {
	return this._runTask(Js(m(arguments)), u(arguments));
};
f.prototype.rebase = function() {
	return this._runTask(g(["rebase", ...m(arguments)]), u(arguments));
};
f.prototype.reset = function(t) {
	return this._runTask(qn(Wn(t), m(arguments)), u(arguments));
};
f.prototype.revert = function(t) {
	const e = u(arguments);
	return typeof t != "string" ? this._runTask(b("Commit must be a string"), e) : this._runTask(g([
		"revert",
		...m(arguments, 0, !0),
		t
	]), e);
};
f.prototype.addTag = function(t) {
	const e = typeof t == "string" ? Zs(t) : b("Git.addTag requires a tag name");
	return this._runTask(e, u(arguments));
};
f.prototype.addAnnotatedTag = function(t, e) {
	return this._runTask(to(t, e), u(arguments));
};
f.prototype.deleteLocalBranch = function(t, e, n) {
	return this._runTask(Ss(t, typeof e == "boolean" ? e : !1), u(arguments));
};
f.prototype.deleteLocalBranches = function(t, e, n) {
	return this._runTask(Es(t, typeof e == "boolean" ? e : !1), u(arguments));
};
f.prototype.branch = function(t, e) {
	return this._runTask(_s(m(arguments)), u(arguments));
};
f.prototype.branchLocal = function(t) {
	return this._runTask(vs(), u(arguments));
};
f.prototype.raw = function(t) {
	const e = !Array.isArray(t), n = [].slice.call(e ? arguments : t, 0);
	for (let s = 0; s < n.length && e; s++) if (!ut(n[s])) {
		n.splice(s, n.length - s);
		break;
	}
	n.push(...m(arguments, 0, !0));
	var r = u(arguments);
	return n.length ? this._runTask(g(n, this._trimmed), r) : this._runTask(b("Raw: must supply one or more command to execute"), r);
};
f.prototype.submoduleAdd = function(t, e, n) {
	return this._runTask(Ws(t, e), u(arguments));
};
f.prototype.submoduleUpdate = function(t, e) {
	return this._runTask(Hs(m(arguments, !0)), u(arguments));
};
f.prototype.submoduleInit = function(t, e) {
	return this._runTask(Ks(m(arguments, !0)), u(arguments));
};
f.prototype.subModule = function(t, e) {
	return this._runTask(J(m(arguments)), u(arguments));
};
f.prototype.listRemote = function() {
	return this._runTask(Fs(m(arguments)), u(arguments));
};
f.prototype.addRemote = function(t, e, n) {
	return this._runTask(Is(t, e, m(arguments)), u(arguments));
};
f.prototype.removeRemote = function(t, e) {
	return this._runTask(zs(t), u(arguments));
};
f.prototype.getRemotes = function(t, e) {
	return this._runTask(Us(t === !0), u(arguments));
};
f.prototype.remote = function(t, e) {
	return this._runTask(Gs(m(arguments)), u(arguments));
};
f.prototype.tag = function(t, e) {
	const n = m(arguments);
	return n[0] !== "tag" && n.unshift("tag"), this._runTask(g(n), u(arguments));
};
f.prototype.updateServerInfo = function(t) {
	return this._runTask(g(["update-server-info"]), u(arguments));
};
f.prototype.pushTags = function(t, e) {
	const n = Qr({ remote: w(t, p) }, m(arguments));
	return this._runTask(n, u(arguments));
};
f.prototype.rm = function(t) {
	return this._runTask(g([
		"rm",
		"-f",
		..._(t)
	]), u(arguments));
};
f.prototype.rmKeepLocal = function(t) {
	return this._runTask(g([
		"rm",
		"--cached",
		..._(t)
	]), u(arguments));
};
f.prototype.catFile = function(t, e) {
	return this._catFile("utf-8", arguments);
};
f.prototype.binaryCatFile = function() {
	return this._catFile("buffer", arguments);
};
f.prototype._catFile = function(t, e) {
	var n = u(e), r = ["cat-file"], s = e[0];
	if (typeof s == "string") return this._runTask(b("Git.catFile: options must be supplied as an array of strings"), n);
	Array.isArray(s) && r.push.apply(r, s);
	const o = t === "buffer" ? Ht(r) : g(r);
	return this._runTask(o, n);
};
f.prototype.diff = function(t, e) {
	const n = p(t) ? b("git.diff: supplying options as a single string is no longer supported, switch to an array of strings") : g(["diff", ...m(arguments)]);
	return this._runTask(n, u(arguments));
};
f.prototype.diffSummary = function() {
	return this._runTask(Or(m(arguments, 1)), u(arguments));
};
f.prototype.applyPatch = function(t) {
	const e = W(t) ? hs(_(t), m([].slice.call(arguments, 1))) : b("git.applyPatch requires one or more string patches as the first argument");
	return this._runTask(e, u(arguments));
};
f.prototype.revparse = function() {
	const t = ["rev-parse", ...m(arguments, !0)];
	return this._runTask(g(t, !0), u(arguments));
};
f.prototype.clean = function(t, e, n) {
	const r = _n(t), s = r && t.join("") || w(t, p) || "", o = m([].slice.call(arguments, r ? 1 : 0));
	return this._runTask(Tn(s, o), u(arguments));
};
f.prototype.exec = function(t) {
	return this._runTask({
		commands: [],
		format: "utf-8",
		parser() {
			typeof t == "function" && t();
		}
	});
};
f.prototype.checkIgnore = function(t, e) {
	return this._runTask(Rs(_(w(t, W, []))), u(arguments));
};
f.prototype.checkIsRepo = function(t, e) {
	return this._runTask(on(w(t, p)), u(arguments));
};
function eo(t) {
	return t ? [{
		type: "spawn.before",
		action(r, s) {
			t.aborted && s.kill(new x(void 0, "abort", "Abort already signaled"));
		}
	}, {
		type: "spawn.after",
		action(r, s) {
			function o() {
				s.kill(new x(void 0, "abort", "Abort signal received"));
			}
			t.addEventListener("abort", o), s.spawned.on("close", () => t.removeEventListener("abort", o));
		}
	}] : void 0;
}
var no = $("", "plugin:allowEnvironment");
function ro(t, e = !1) {
	const n = new Set(t.map((r) => r.toLowerCase().trim()));
	return {
		type: "spawn.options",
		action(r, s) {
			const o = { ...r.env ?? process.env }, i = new Set(Object.keys(s.env).map((a) => a.toLowerCase().trim()));
			for (const a of Object.keys(o)) {
				const c = a.toLowerCase().trim();
				if (!(!Pe(c) || n.has(c))) {
					if (i.has(c)) throw new x(void 0, "allowEnvironment", `Use of "${a}" is blocked by the environment guard - add it to the allowEnvironment option to permit it`);
					no("removing ambient guarded environment variable %s", a), delete o[a];
				}
			}
			return {
				...r,
				env: {
					...o,
					GIT_TEST_DISALLOW_ABBREVIATED_OPTIONS: String(!e)
				}
			};
		}
	};
}
var so = $("", "plugin:unsafe");
var Se = new Set(["git_config_parameters"]);
var Dt = new Set();
function oo({ unsafe: t = {}, allowConfig: e = [], allowEnvironment: n = [], strict: r }) {
	const s = Ee$1(Lt(e)), o = new Set(Lt(n, (h) => h.toLowerCase())), i = t.recommended === !0 || r;
	function a(h) {
		return h.level !== "recommended" || i;
	}
	function c(h) {
		return t[h.category] === !0 ? !0 : h.configKey !== void 0 ? s(h.configKey) : h.envKey !== void 0 ? !Se.has(h.envKey) && o.has(h.envKey) : !1;
	}
	return {
		type: "spawn.args",
		action(h, { env: d }) {
			const T = Ie$1(...h), k = Ve$1(d ?? {}, process.env), R = new Set();
			for (const v of [...T.vulnerabilities, ...k.vulnerabilities]) {
				if (!c(v)) {
					if (!a(v)) continue;
					throw new x(void 0, "unsafe", io(v));
				}
				v.configKey !== void 0 && R.add(v.configKey);
			}
			for (const { key: v } of [...T.config.write, ...k.config.write]) if (!(R.has(v) || Be$1(v) || s(v))) {
				if (r) throw new x(void 0, "allowConfig", `Configuring "${v}" is not permitted without adding it to the allowConfig option`);
				ao(v);
			}
			return h;
		}
	};
}
function Lt(t, e = (n) => n) {
	return _(t ?? []).flatMap((n) => e(String(n ?? "").trim()) || []);
}
function io({ message: t, configKey: e, envKey: n }) {
	return e !== void 0 ? `${t} or adding "${e}" to the allowConfig option` : n !== void 0 && !Se.has(n) ? `${t} or adding "${n.toUpperCase()}" to the allowEnvironment option` : t;
}
function ao(t) {
	so("config key %s is not in the allowConfig list", t), !Dt.has(t) && (Dt.add(t), process.emitWarning(`simple-git: configuration key "${t}" is not in the list of known-safe keys. Add it to the allowConfig option to keep using it, it will be blocked by default in the next major version.`, { code: "SIMPLE_GIT_UNLISTED_CONFIG" }));
}
function uo(t) {
	const e = z(t, "-c");
	return {
		type: "spawn.args",
		action(n) {
			return [...e, ...n];
		}
	};
}
var jt = (0, import_dist$1.deferred)().promise;
function co({ onClose: t = !0, onExit: e = 50 } = {}) {
	function n() {
		let s = -1;
		const o = {
			close: (0, import_dist$1.deferred)(),
			closeTimeout: (0, import_dist$1.deferred)(),
			exit: (0, import_dist$1.deferred)(),
			exitTimeout: (0, import_dist$1.deferred)()
		}, i = Promise.race([t === !1 ? jt : o.closeTimeout.promise, e === !1 ? jt : o.exitTimeout.promise]);
		return r(t, o.close, o.closeTimeout), r(e, o.exit, o.exitTimeout), {
			close(a) {
				s = a, o.close.done();
			},
			exit(a) {
				s = a, o.exit.done();
			},
			get exitCode() {
				return s;
			},
			result: i
		};
	}
	function r(s, o, i) {
		s !== !1 && (s === !0 ? o.promise : o.promise.then(() => Tt(s))).then(i.done);
	}
	return {
		type: "spawn.after",
		async action(s, { spawned: o, close: i }) {
			const a = n();
			let c = !0, h = () => {
				c = !1;
			};
			o.stdout?.on("data", h), o.stderr?.on("data", h), o.on("error", h), o.on("close", (d) => a.close(d)), o.on("exit", (d) => a.exit(d));
			try {
				await a.result, c && await Tt(50), i(a.exitCode);
			} catch (d) {
				i(a.exitCode, d);
			}
		}
	};
}
var Re = $("", "plugin:binary");
var fo = "Invalid value supplied for custom binary, requires a single string or an array containing either one or two strings";
var lo = "Invalid value supplied for custom binary, restricted characters must be removed or supply the unsafe.allowUnsafeCustomBinary option";
var ho = /^([a-z]:)?([a-z0-9/.\\_~-]+)$/i;
var mo = /^([a-z]:)?([a-z0-9._~-]+( [a-z0-9._~-]+)*)?([/\\][a-z0-9._~-]+( [a-z0-9._~-]+)*)+$/i;
function po(t, e) {
	return !t || !(ho.test(t) || e === 0 && mo.test(t));
}
function Bt(t, e) {
	if (t.length < 1 || t.length > 2) throw new x(void 0, "binary", fo);
	if (t.some(po)) if (e) Re("permitted unsafe binary %o", t);
	else throw new x(void 0, "binary", lo);
	const [r, s] = t;
	return {
		binary: r,
		prefix: s
	};
}
function go(t, e = ["git"], n = !1) {
	let r = Bt(_(e), n);
	t.on("binary", (s) => {
		r = Bt(_(s), n), Re.info("reconfiguring %o", r);
	}), t.append("spawn.binary", () => r.binary), t.append("spawn.args", (s) => r.prefix ? [r.prefix, ...s] : s);
}
var Oe = {
	DISALLOWED_ABBREVIATED: {
		text: "disallowed abbreviated or ambiguous option",
		solution: "Unambiguous abbreviated options blocked with unsafe.allowAbbreviatedOptions setting: {message}"
	},
	UNKNOWN: {
		text: "~ unknown ~",
		solution: void 0
	}
};
function yo(t) {
	if (!t) return "UNKNOWN";
	for (const [e, { text: n }] of Object.entries(Oe)) if (t.startsWith(`fatal: ${n}`)) return e;
	return "UNKNOWN";
}
var wo = class extends A {
	constructor(e = "") {
		const n = yo(e);
		super(void 0, Oe[n].solution?.replace("{message}", e) ?? e), this.reason = n;
	}
};
function bo(t) {
	return !!(t.exitCode && t.stdErr.length);
}
function To(t) {
	return Buffer.concat([...t.stdOut, ...t.stdErr]);
}
function ko(t = !1, e = bo, n = To) {
	return (r, s) => !t && r || !e(s) ? r : n(s);
}
function _o(t, e) {
	return t === 128 && e.startsWith("fatal:") ? new wo(e) : new A(void 0, e);
}
function It(t) {
	return {
		type: "task.error",
		action(e, n) {
			const r = t(e.error, {
				stdErr: n.stdErr,
				stdOut: n.stdOut,
				exitCode: n.exitCode
			});
			return Buffer.isBuffer(r) ? { error: _o(n.exitCode, r.toString("utf-8")) } : { error: r };
		}
	};
}
var ot = $("", "plugin:input");
function vo(t) {
	return {
		type: "spawn.after",
		action(e, { commands: n, input: r, spawned: { stdin: s } }) {
			if (!s) return;
			const o = t?.([...n]) ?? r;
			if (!o) return ot("generated zero length content, not writing to stdin");
			ot("writing %s bytes to stdin", Qe(o)), s.on("error", (i) => {
				i.code !== "EPIPE" && ot("[ERROR] stdin error %o", i);
			}), s.end(o);
		}
	};
}
var Eo = class {
	constructor() {
		this.plugins = new Set(), this.events = new node_events.EventEmitter();
	}
	on(e, n) {
		this.events.on(e, n);
	}
	reconfigure(e, n) {
		this.events.emit(e, n);
	}
	append(e, n) {
		const r = O(this.plugins, {
			type: e,
			action: n
		});
		return () => this.plugins.delete(r);
	}
	add(e) {
		const n = [];
		return _(e).forEach((r) => {
			r && this.plugins.add(O(n, r));
		}), () => {
			n.forEach((r) => {
				this.plugins.delete(r);
			});
		};
	}
	exec(e, n, r) {
		let s = n;
		const o = Object.freeze(Object.create(r));
		for (const i of this.plugins) i.type === e && (s = i.action(s, o));
		return s;
	}
};
function So(t) {
	const e = "--progress", n = [
		"checkout",
		"clone",
		"fetch",
		"pull",
		"push"
	];
	return [{
		type: "spawn.args",
		action(o, i) {
			return n.includes(i.method) ? Ye(o, e) : o;
		}
	}, {
		type: "spawn.after",
		action(o, i) {
			i.commands.includes(e) && i.spawned.stderr?.on("data", (a) => {
				const c = /^([\s\S]+?):\s*(\d+)% \((\d+)\/(\d+)\)/.exec(a.toString("utf8"));
				c && t({
					method: i.method,
					stage: Ro(c[1]),
					progress: y(c[2]),
					processed: y(c[3]),
					total: y(c[4])
				});
			});
		}
	}];
}
function Ro(t) {
	return String(t.toLowerCase().split(" ", 1)) || "unknown";
}
function Oo(t) {
	const e = Xe(t, ["uid", "gid"]);
	return {
		type: "spawn.options",
		action(n) {
			return {
				...e,
				...n
			};
		}
	};
}
function Co() {
	return {
		type: "spawn.args",
		action(t) {
			const e = [];
			let n;
			function r$2(s) {
				(n = n || []).push(...s);
			}
			for (let s = 0; s < t.length; s++) {
				const o$1 = t[s];
				if (r(o$1)) {
					r$2(o(o$1));
					continue;
				}
				if (o$1 === "--") {
					r$2(t.slice(s + 1).flatMap((i) => r(i) && o(i) || i));
					break;
				}
				e.push(o$1);
			}
			if (n && Ao(t) && Ke$1(...t)) throw new x(void 0, "unsafe", `pathspec values starting with "-" can't be used with "git ${e.find((s) => !s.startsWith("-"))}", it passes the arguments after "--" to "git fetch" where they would be read as options`);
			return n ? [
				...e,
				"--",
				...n.map(String)
			] : e;
		}
	};
}
function Ao(t) {
	return t.some((e) => r(e) && o(e).some((n) => n.startsWith("-")));
}
function xo({ block: t, stdErr: e = !0, stdOut: n = !0 }) {
	if (t > 0) return {
		type: "spawn.after",
		action(r, s) {
			let o;
			function i() {
				o && clearTimeout(o), o = setTimeout(c, t);
			}
			function a() {
				s.spawned.stdout?.off("data", i), s.spawned.stderr?.off("data", i), s.spawned.off("exit", a), s.spawned.off("close", a), o && clearTimeout(o);
			}
			function c() {
				a(), s.kill(new x(void 0, "timeout", "block timeout reached"));
			}
			n && s.spawned.stdout?.on("data", i), e && s.spawned.stderr?.on("data", i), s.spawned.on("exit", a), s.spawned.on("close", a), i();
		}
	};
}
var Io = (t, e) => {
	const n = new Eo(), r = nn(t && (typeof t == "string" ? { baseDir: t } : t) || {}, e);
	if (!Ft(r.baseDir)) throw new ze(r, "Cannot use simple-git on a directory that does not exist");
	return Array.isArray(r.config) && n.add(uo(r.config)), n.add(oo({
		unsafe: r.unsafe,
		allowConfig: r.allowConfig,
		allowEnvironment: r.allowEnvironment,
		strict: r.strict === !0
	})), n.add(co(r.completion)), r.abort && n.add(eo(r.abort)), r.progress && n.add(So(r.progress)), r.timeout && n.add(xo(r.timeout)), r.spawnOptions && n.add(Oo(r.spawnOptions)), n.add(Co()), n.add(vo(r.input)), n.add(It(ko(!0))), r.errors && n.add(It(r.errors)), go(n, r.binary, r.unsafe?.allowUnsafeCustomBinary), n.add(ro(r.allowEnvironment ?? [], r.unsafe?.allowAbbreviatedOptions)), new f(r, n);
};
// src/workspace/git/process.ts
var GitError = class extends UserError {
	constructor(command, result, remedy) {
		super(`git ${command} failed: ${complaint(result)}`, remedy ?? remedyFor(result.stderr));
	}
};
var GitMissingError = class extends UserError {
	constructor() {
		super("git is not on PATH", "Install git, or check whole files without it: `footgun --all`");
	}
};
var SHOWN_COMPLAINTS = 3;
function complaint({ status, stderr }) {
	const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== "");
	const errors = lines.filter((line) => /^(?:fatal|error):/.test(line));
	return (errors.length > 0 ? [...new Set(errors)].slice(-3) : lines.slice(0, SHOWN_COMPLAINTS)).join("; ") || (status === null ? "it was killed" : `exit status ${status}`);
}
function remedyFor(stderr) {
	const trust = /git config --global --add safe\.directory .*/.exec(stderr);
	if (trust) return `If you trust the repository, run \`${trust[0]}\``;
	if (/promisor remote|lazy fetch/.test(stderr)) return "This is a partial clone: its remote must be reachable";
	if (/\.lock'?: File exists/.test(stderr)) return "Wait for the other git process to end, then try again";
	if (/corrupt|bad (?:tree )?object|unable to (?:read|unpack)|inflate|index file/.test(stderr)) return "Run `git fsck` to see what is damaged";
}
var NO_MONITOR = "core.fsmonitor=";
function watch(stdout, onOutput) {
	if (onOutput) stdout.removeAllListeners("data").on("data", (chunk) => {
		if (!stdout.destroyed && !onOutput(chunk)) stdout.destroy();
	});
	stdout.once("end", () => stdout.emit("data", Buffer.alloc(0)));
}
async function tryGit(place, args, options = {}) {
	let result;
	await Io({
		baseDir: place.cwd,
		config: args[0] === "rev-parse" ? [] : [NO_MONITOR, ...options.config ?? []],
		completion: {
			onClose: true,
			onExit: false
		},
		input: () => options.input,
		allowEnvironment: Object.keys(place.env),
		allowConfig: ["*"],
		unsafe: { allowUnsafeConfigEnvCount: true },
		errors: (_error, { exitCode, stdOut, stdErr }) => {
			result = {
				status: exitCode,
				stdout: Buffer.concat(stdOut),
				stderr: Buffer.concat(stdErr).toString()
			};
		}
	}).env(place.env).outputHandler((_command, stdout) => watch(stdout, options.onOutput)).raw([...args]);
	if (!result) throw new Error(`simple-git gave no result for git ${args[0]}`);
	if (result.status !== null && result.status < 0 && /ENOENT|EACCES/.test(result.stderr)) throw new GitMissingError();
	return result;
}
async function git(place, args, options) {
	const result = await tryGit(place, args, options);
	if (result.status !== 0) throw new GitError(args[0], result);
	return result.stdout;
}
function commandsStarted() {
	return new Promise((resolve) => setImmediate(resolve));
}
function linesOf(output) {
	return output.toString().split(/\r?\n/).filter(Boolean);
}
function tryGitSync(place, args, options = {}) {
	const { input, maxOutput: maxBuffer = 1e400 } = options;
	const { status, stdout, stderr, error } = (0, node_child_process.spawnSync)("git", [
		"-c",
		NO_MONITOR,
		...args
	], {
		cwd: place.cwd,
		env: place.env,
		input,
		maxBuffer,
		windowsHide: true
	});
	if (error && !stdout) throw /ENOENT|EACCES/.test(error.message) ? new GitMissingError() : error;
	return {
		status,
		stdout,
		stderr: stderr.toString()
	};
}
function gitSync(place, args) {
	const result = tryGitSync(place, args);
	if (result.status !== 0) throw new GitError(args[0], result);
	return result.stdout;
}
// src/workspace/git/repository.ts
var NoRepositoryError = class extends UserError {};
var STEERING = /^GIT_(?:DIFF_OPTS|EXTERNAL_DIFF|(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS|CONFIG)$/i;
function gitEnvironment() {
	const inherited = Object.entries(process.env).filter(([name]) => !STEERING.test(name));
	return {
		...Object.fromEntries(inherited),
		GIT_OPTIONAL_LOCKS: "0",
		LANGUAGE: "en"
	};
}
function withoutLocation(env) {
	const { GIT_DIR: _gitDir, GIT_WORK_TREE: _workTree, ...rest } = env;
	return rest;
}
function placeAt(cwd) {
	const { GIT_INDEX_FILE: _index, ...env } = withoutLocation(gitEnvironment());
	return {
		cwd,
		env
	};
}
async function locate(cwd, env) {
	const result = await tryGit({
		cwd,
		env
	}, ["rev-parse", ...[
		"--git-common-dir",
		"--show-toplevel",
		"--absolute-git-dir",
		"--verify",
		"--quiet",
		"HEAD"
	]]);
	if (/not a git repository|must be run in a work tree/.test(result.stderr)) throw new NoRepositoryError(new GitError("rev-parse", result).message, "Run Footgun inside a repository's working tree, or check whole files: `footgun --all`");
	if (result.status !== 0 && result.status !== 1) throw new GitError("rev-parse", result);
	const answers = result.stdout.toString().slice(0, -1);
	const pathsEnd = result.status === 0 ? answers.lastIndexOf("\n") : answers.length;
	const [commonDir, root, gitDir] = answers.slice(0, pathsEnd).split(/\n(?=\/|[A-Za-z]:\/)/);
	if (commonDir === void 0 || root === void 0 || gitDir === void 0) throw new GitError("rev-parse", result, "Footgun needs a working tree, and git 2.25 or later");
	if (!(0, node_fs.existsSync)(root)) throw new UserError(`the path of the repository is not UTF-8: ${root}`, "Rename the folder");
	return {
		cwd: (0, node_path.resolve)(root),
		env: env.GIT_DIR ? {
			...env,
			GIT_DIR: gitDir,
			GIT_WORK_TREE: root
		} : withoutLocation(env),
		root: (0, node_path.resolve)(root),
		gitDir: (0, node_path.resolve)(gitDir),
		commonDir: (0, node_path.resolve)(cwd, commonDir),
		head: answers.slice(pathsEnd + 1) || void 0
	};
}
async function rediscover(cwd, env) {
	if (!env.GIT_DIR || (0, node_path.isAbsolute)(env.GIT_WORK_TREE ?? "")) return void 0;
	try {
		const found = await locate(cwd, withoutLocation(env));
		const named = (0, node_path.resolve)(found.root, env.GIT_DIR);
		return (0, node_fs.existsSync)(named) && node_fs.realpathSync.native(named) === node_fs.realpathSync.native(found.gitDir) ? found : void 0;
	} catch (error) {
		if (error instanceof NoRepositoryError) return void 0;
		throw error;
	}
}
async function openRepository(folder) {
	const cwd = node_fs.realpathSync.native(folder);
	const env = gitEnvironment();
	return await rediscover(cwd, env) ?? locate(cwd, env);
}
async function findRepository(folder) {
	try {
		return await openRepository(folder);
	} catch (error) {
		if (error instanceof NoRepositoryError || error instanceof GitMissingError) return void 0;
		throw error;
	}
}
function indexFile({ root, gitDir, env }) {
	return env.GIT_INDEX_FILE ? (0, node_path.resolve)(root, env.GIT_INDEX_FILE) : (0, node_path.resolve)(gitDir, "index");
}
async function hooksFolder(repository) {
	const output = await git(repository, [
		"rev-parse",
		"--git-path",
		"hooks"
	]);
	return (0, node_path.resolve)(repository.root, output.toString().slice(0, -1));
}
// src/workspace/git/changes.ts
var ON_DISK = "disk";
var PATCH_CONFIG = ["core.quotePath=true", "index.sparse=false"];
function runDiff(repository, base, target, options, pathspecs = ["--"]) {
	const listsSubmodules = options.includes("--raw") && target.kind !== "disk";
	const flags = [...options, `--ignore-submodules=${listsSubmodules ? "none" : "all"}`];
	const config = options.includes("--patch") ? PATCH_CONFIG : [];
	switch (target.kind) {
		case "index": return git(repository, [
			"diff-index",
			"--cached",
			"--ita-invisible-in-index",
			...flags,
			base,
			...pathspecs
		], { config });
		case "commit": return git(repository, [
			"diff-tree",
			"-r",
			...flags,
			base,
			target.id,
			...pathspecs
		], { config });
		case "disk": return git(repository, [
			"diff-index",
			...flags,
			base,
			...pathspecs
		], { config: [...config, ...target.config] });
	}
}
function isRegularFile(mode) {
	return mode.startsWith("100");
}
var SHOWN_CONFLICTS = 10;
function conflictError(paths) {
	const more = paths.length > SHOWN_CONFLICTS ? ` and ${paths.length - SHOWN_CONFLICTS} more` : "";
	return new UserError(`the index has unresolved conflicts in ${paths.slice(0, SHOWN_CONFLICTS).join(", ")}${more}`, "Resolve them, then `git add` the files");
}
function assertIndexExists(repository) {
	if (repository.env.GIT_INDEX_FILE && repository.head && !(0, node_fs.existsSync)(indexFile(repository))) throw new UserError(`GIT_INDEX_FILE names ${indexFile(repository)}, which does not exist`, "Correct or unset it");
}
async function listChanges(repository, base, target) {
	if (target.kind !== "commit") assertIndexExists(repository);
	const fields = splitFields(await runDiff(repository, base, target, [
		"--raw",
		"-z",
		"--no-abbrev",
		"--no-renames"
	]));
	const changes = [];
	const conflicts = [];
	for (let index = 0; index < fields.length; index += 2) {
		const [oldMode = "", newMode = "", oldId, newId = "", status] = fields[index].slice(1).split(" ");
		const path = fields[index + 1];
		if (status === "U") conflicts.push(path);
		const before = isRegularFile(oldMode) ? oldId : void 0;
		const after = isRegularFile(newMode) ? /^0+$/.test(newId) ? ON_DISK : newId : void 0;
		const [wasLink, isLink] = [oldMode, newMode].map((mode) => !isRegularFile(mode) && !/^0+$/.test(mode));
		if (before !== after || wasLink !== isLink) changes.push({
			path,
			before,
			after,
			isLink
		});
	}
	if (conflicts.length > 0) throw conflictError(conflicts);
	return changes;
}
// src/workspace/git/blobs.ts
var PREVIEW_BYTES = 1024;
function isWhole({ bytes, size }) {
	return bytes.length === size;
}
var LINE_FEED = 10;
var SHA_1_DIGITS = 40;
var BatchReader = class {
	#limit;
	#isWanted;
	#header;
	#body;
	constructor(limit, isWanted = () => true) {
		this.answers = [];
		this.gaveUp = false;
		this.#header = "";
		this.#limit = limit;
		this.#isWanted = isWanted;
	}
	push(chunk) {
		let offset = 0;
		while (offset < chunk.length && !this.gaveUp) offset = this.#body ? this.#readBody(chunk, offset) : this.#readHeader(chunk, offset);
		return !this.gaveUp;
	}
	#readHeader(chunk, offset) {
		const end = chunk.indexOf(LINE_FEED, offset);
		this.#header += chunk.toString("latin1", offset, end < 0 ? chunk.length : end);
		if (end < 0) return chunk.length;
		const match = /^[\da-f]+ (\w+) (\d+)$/.exec(this.#header);
		this.#header = "";
		if (match) {
			const size = Number(match[2]);
			const kept = size > this.#limit ? Math.min(PREVIEW_BYTES, this.#limit) : size;
			this.#body = {
				isBlob: match[1] === "blob",
				size,
				bytes: Buffer.allocUnsafeSlow(kept + 1),
				filled: 0
			};
		} else this.answers.push(void 0);
		return end + 1;
	}
	#readBody(chunk, offset) {
		const body = this.#body;
		const copied = chunk.copy(body.bytes, body.filled, offset);
		body.filled += copied;
		if (body.filled === body.bytes.length) {
			const read = body.bytes.subarray(0, -1);
			const bytes = this.#isWanted(this.answers.length, read) ? read : new Uint8Array(read.subarray(0, PREVIEW_BYTES));
			this.answers.push(body.isBlob ? {
				bytes,
				size: body.size
			} : void 0);
			this.gaveUp = body.size > this.#limit;
			this.#body = void 0;
		}
		return offset + copied;
	}
};
async function readBlobs(repository, names, { limit, required, isWanted }) {
	const blobs = new Map();
	let waiting = [...new Set(names)];
	while (waiting.length > 0) {
		const reader = new BatchReader(limit, isWanted && ((index, bytes) => isWanted(waiting[index], bytes)));
		const input = encodePath(`${waiting.join("\n")}\n`);
		const result = await tryGit(repository, [
			"cat-file",
			"--batch",
			"--buffer"
		], {
			input,
			onOutput: (chunk) => reader.push(chunk)
		});
		if (!(result.status === 0 && reader.answers.length === waiting.length) && !reader.gaveUp) throw new GitError("cat-file", result);
		for (const [index, blob] of reader.answers.entries()) if (blob) blobs.set(waiting[index], blob);
		else if (required || /^error: .*(?:corrupt|unpack|inflate)/m.test(result.stderr)) throw new GitError("cat-file", {
			...result,
			stderr: `${result.stderr}\nerror: unable to read ${waiting[index]}`
		});
		waiting = waiting.slice(reader.answers.length);
	}
	return blobs;
}
function readBlobsSync(repository, ids, limit) {
	const input = Buffer.from(`${ids.join("\n")}\n`);
	const result = tryGitSync(repository, [
		"cat-file",
		"--batch",
		"--buffer"
	], {
		input,
		maxOutput: limit + PREVIEW_BYTES
	});
	const reader = new BatchReader(limit);
	reader.push(result.stdout);
	if (!reader.answers[0]) {
		const complaint = result.status === 0 ? `\nerror: unable to read ${ids[0]}` : "";
		throw new GitError("cat-file", {
			...result,
			stderr: result.stderr + complaint
		});
	}
	return new Map(reader.answers.flatMap((blob, index) => blob ? [[ids[index], blob]] : []));
}
function hasBlobId({ bytes, size }, id) {
	return process.getBuiltinModule("node:crypto").createHash(id.length === SHA_1_DIGITS ? "sha1" : "sha256").update(`blob ${size}\0`).update(bytes).digest("hex") === id;
}
function isPartialClone({ commonDir }) {
	const packs = (0, node_path.join)(commonDir, "objects", "pack");
	return (0, node_fs.existsSync)(packs) && (0, node_fs.readdirSync)(packs).some((name) => name.endsWith(".promisor"));
}
function listMissingObjects(repository, commit) {
	if (!isPartialClone(repository)) return new Set();
	const objects = gitSync(repository, [
		"rev-list",
		"--objects",
		"--no-object-names",
		"--no-walk",
		"--missing=print",
		commit
	]);
	return new Set(linesOf(objects).flatMap((line) => line.startsWith("?") ? line.slice(1) : []));
}
async function prefetchBlobs(repository, base, target, paths) {
	if (paths.length === 0 || !isPartialClone(repository)) return;
	await runDiff(repository, base, target, [
		"--shortstat",
		"--no-renames",
		"--no-textconv"
	], pathspecsCovering(paths));
}
// src/workspace/git/disk.ts
function errorCode(error) {
	return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function readWorkingFile(root, path, limit) {
	const location = diskPath(root, path);
	let descriptor;
	try {
		if (!(0, node_fs.lstatSync)(location, { throwIfNoEntry: false })?.isFile()) return void 0;
		descriptor = (0, node_fs.openSync)(location, node_fs.constants.O_RDONLY);
	} catch (error) {
		if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return void 0;
		throw error;
	}
	try {
		const { size } = (0, node_fs.fstatSync)(descriptor);
		if (size <= limit) {
			const bytes = (0, node_fs.readFileSync)(descriptor);
			return {
				bytes,
				size: bytes.length
			};
		}
		const preview = Buffer.alloc(Math.min(PREVIEW_BYTES, limit));
		return {
			bytes: preview.subarray(0, (0, node_fs.readSync)(descriptor, preview)),
			size
		};
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
// src/cli/output.ts
var STDOUT = 1;
var ClosedPipeError = class extends Error {};
function write(stream, text) {
	if (stream.listenerCount("error") === 0) stream.on("error", () => {});
	return new Promise((resolve, reject) => stream.write(text, (error) => error ? reject(error) : resolve()));
}
async function print(text) {
	if (text.length === 0) return;
	try {
		if ((0, node_fs.fstatSync)(STDOUT).isFile()) (0, node_fs.writeFileSync)(STDOUT, text);
		else await write(process.stdout, text);
	} catch (error) {
		if (errorCode(error) === "EPIPE") throw new ClosedPipeError();
		throw new UserError(`could not write to standard output: ${error instanceof Error ? error.message : error}`);
	}
}
async function printError(text) {
	await write(process.stderr, text).catch(() => {});
}
// src/cli/print-result.ts
async function findingsText(result, choice, stream) {
	const { format } = choice;
	if (format === void 0 && result.files === 0 && result.findings.length === 0) return "";
	const { render } = await Promise.resolve().then(() => require("./analysis.cjs")).then((n) => n.render_exports);
	const { env } = process;
	return render(result, {
		...choice,
		format: format ?? "text",
		cwd: process.cwd(),
		color: stream !== void 0 && wantsColor(stream.isTTY, env),
		columns: stream && (stream.columns || (/^[1-9]\d{0,3}$/.test(env.COLUMNS ?? "") ? Number(env.COLUMNS) : void 0)),
		annotate: format === void 0 && env.GITHUB_ACTIONS === "true"
	});
}
async function printVerdict({ notices, failures, blocked }) {
	const lines = [...notices.map(escapeText), ...failures.map(escapeLines)];
	if (lines.length > 0) await printError(lines.map((line) => `footgun: ${line}\n`).join(""));
	if (failures.length > 0) return 2;
	return blocked ? 1 : 0;
}
async function printResult(result, choice) {
	await print(await findingsText(result, choice, process.stdout));
	return printVerdict(result);
}
// src/workspace/relative-paths.ts
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function baseNameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function childOf(folder, name) {
	return folder && name ? `${folder}/${name}` : folder || name;
}
function isWithin(path, folder) {
	return folder === "" || path.startsWith(`${folder}/`);
}
function foldersAround(path) {
	const folders = [];
	for (let folder = path; folder;) folders.push(folder = parentOf(folder));
	return folders;
}
function stemOf(path) {
	return baseNameOf(path.replace(/(?:(?:^|\/)__init__)?\.py[iw]?$/, ""));
}
// src/workspace/documents/language.ts
var PYTHON_FILE = /\.py[iw]?$/i;
var NOTEBOOK = /\.ipynb$/i;
var DOCKERFILE = /^(?:docker|container)file(?:[._-].+)?$|\.(?:docker|container)file$/i;
var ABOUT_DOCKERFILE = /\.(?:dockerignore|md|rst|txt|html|[jt]sx?|json|ya?ml|toml|go|rs|rb|java|sh|lua|vim|bak|orig)$/i;
var PYTHON_SHEBANG = /^(?:\xEF\xBB\xBF)?#![^\r\n]*?(?:\b(?:python|pypy)[\d.]*[dtw]?(?:\.exe)?|\buv[ \t]+run)(?=\s|$)/;
var SHEBANG_BYTES = 256;
function isNotebook(path) {
	return NOTEBOOK.test(path);
}
function isManifest(path) {
	return ["pyproject.toml", "setup.cfg"].includes(baseNameOf(path));
}
function needsShebang(path) {
	const name = baseNameOf(path);
	return !name.includes(".", 1) && !DOCKERFILE.test(name) && !PYTHON_FILE.test(name);
}
function isPythonScript(firstBytes) {
	return PYTHON_SHEBANG.test(String.fromCharCode(...firstBytes.subarray(0, SHEBANG_BYTES)));
}
function languageOf(path, firstBytes) {
	const name = baseNameOf(path);
	if (PYTHON_FILE.test(name)) return "python";
	if (NOTEBOOK.test(name)) return "notebook";
	if (DOCKERFILE.test(name) && !ABOUT_DOCKERFILE.test(name)) return "dockerfile";
	return firstBytes && needsShebang(path) && isPythonScript(firstBytes) ? "python" : void 0;
}
// src/workspace/places.ts
function fromRoot(root, path) {
	return (0, node_path.relative)(root, path).replaceAll(node_path.sep, "/");
}
function withRealFolders(path) {
	const folder = (0, node_path.dirname)(path);
	if (folder === path) return path;
	return (0, node_path.join)((0, node_fs.existsSync)(folder) ? node_fs.realpathSync.native(folder) : withRealFolders(folder), (0, node_path.basename)(path));
}
function enclosingRepository(folder) {
	if ((0, node_fs.existsSync)((0, node_path.join)(folder, ".git"))) return folder;
	return (0, node_path.dirname)(folder) === folder ? void 0 : enclosingRepository((0, node_path.dirname)(folder));
}
function isAtOrUnder(folder, path) {
	return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
function mayBeChecked(path) {
	return languageOf(path) !== void 0 || needsShebang(path);
}
function isEnvironment(root, folder) {
	if ((0, node_path.basename)(folder) === "node_modules") return true;
	return ["pyvenv.cfg", "conda-meta"].some((marker) => (0, node_fs.existsSync)(diskPath(root, `${folder}/${marker}`)));
}
function outsideEnvironments(root, paths) {
	const verdicts = new Map([[".", false]]);
	function liesInOne(path) {
		const folder = (0, node_path.dirname)(path);
		let verdict = verdicts.get(folder);
		if (verdict === void 0) verdicts.set(folder, verdict = liesInOne(folder) || isEnvironment(root, folder));
		return verdict;
	}
	return paths.filter((path) => !liesInOne(path));
}
// src/workspace/git/revisions.ts
var OBJECT_ID = /^[\da-f]{40,64}$/;
var DEEPEN = "Fetch the history: `git fetch --unshallow`, `fetch-depth: 0` on GitHub Actions, `GIT_DEPTH: 0` on GitLab";
async function headOrEmptyTree(repository) {
	if (repository.head) return repository.head;
	const [tree] = await Promise.all([emptyTree(repository), git(repository, ["symbolic-ref", "HEAD"])]);
	return tree;
}
async function emptyTree(repository) {
	return (await git(repository, [
		"hash-object",
		"-t",
		"tree",
		"--stdin"
	], { input: Buffer.alloc(0) })).toString().trim();
}
function commitsBeingMerged({ gitDir, env }) {
	const mergeHead = (0, node_path.join)(gitDir, "MERGE_HEAD");
	if (!(0, node_fs.existsSync)(mergeHead)) return Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/.exec(name)?.[1] ?? []);
	const merged = linesOf((0, node_fs.readFileSync)(mergeHead));
	if (merged.every((id) => OBJECT_ID.test(id))) return merged;
	throw new UserError(`${mergeHead} is damaged`, "Start the merge again, after `git merge --abort`");
}
async function commitsBeingReplayed(repository) {
	const has = (name) => (0, node_fs.existsSync)((0, node_path.join)(repository.gitDir, name));
	const refs = Object.entries({
		CHERRY_PICK_HEAD: "",
		REVERT_HEAD: "^"
	}).flatMap(([ref, step]) => has(ref) || has("reftable") ? ref + step : []);
	if (refs.length === 0) return [];
	return (await lookUpCommits(repository, refs)).filter((id) => OBJECT_ID.test(id) && id !== repository.head);
}
async function nextParents(repository) {
	const others = [...commitsBeingMerged(repository), ...await commitsBeingReplayed(repository)];
	return [await headOrEmptyTree(repository), ...new Set(others)];
}
function isShallow(repository) {
	return (0, node_fs.existsSync)((0, node_path.join)(repository.commonDir, "shallow"));
}
async function remedyForUnknown(repository, ref) {
	if (/^0+$/.test(ref)) return "A pipeline gives all zeros for the first push of a branch: name the target instead, such as `origin/main`";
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
	return `${ref.replace(/[\r\n\0]/g, "?")}${ref.startsWith(":/") ? "" : "^{commit}"}\n`;
}
async function lookUpCommits(repository, refs) {
	const input = Buffer.from(refs.map(commitQuery).join(""));
	const result = await tryGit(repository, ["cat-file", "--batch-check=%(objectname)"], { input });
	if (result.status !== 0 || /corrupt|unable to unpack/.test(result.stderr)) throw new GitError("cat-file", result);
	return linesOf(result.stdout);
}
async function resolveCommits(repository, refs) {
	const ids = await lookUpCommits(repository, refs);
	const unknown = refs.find((_ref, index) => !OBJECT_ID.test(ids[index] ?? ""));
	if (unknown === void 0) return ids;
	throw new UserError(`git knows no commit \`${unknown}\``, await remedyForUnknown(repository, unknown));
}
async function firstKnown(repository, refs) {
	const ids = await lookUpCommits(repository, refs);
	return refs.find((_ref, index) => OBJECT_ID.test(ids[index] ?? ""));
}
async function baseRef(repository, base) {
	return base === "auto" ? (await Promise.resolve().then(() => require("./extras.cjs")).then((n) => n.auto_base_exports)).findBase(repository) : base;
}
async function resolveRange(repository, base, head = "HEAD") {
	const ids = await resolveCommits(repository, [base, head]);
	const result = await tryGit(repository, [
		"merge-base",
		"--all",
		...ids
	]);
	if (result.status === 0) return {
		mergeBases: linesOf(result.stdout),
		head: ids[1]
	};
	if (result.status !== 1 || /^(?:error|fatal):/m.test(result.stderr)) throw new GitError("merge-base", result);
	const cause = `\`${base}\` and \`${head}\` have no merge base`;
	if (isShallow(repository)) throw new UserError(`${cause} in this shallow clone`, DEEPEN);
	throw new UserError(`${cause}: their histories are unrelated`, "Name the branch that this one was started from");
}
async function resolvePush(repository, remote, base, head = "HEAD") {
	const [pushed, tip] = await resolveCommits(repository, [base, head]);
	const commits = linesOf(await git(repository, [
		"rev-list",
		"--boundary",
		tip,
		"--not",
		pushed,
		`--remotes=${remote}`,
		"--remotes=upstream",
		"--"
	]));
	if (commits.length === 0) return {
		mergeBases: [tip],
		head: tip
	};
	const under = commits.flatMap((line) => line.startsWith("-") ? line.slice(1) : []);
	if (under.length === 0) return resolveRange(repository, base, head);
	const newest = async (ids) => ids.length === 1 ? ids : linesOf(await git(repository, [
		"merge-base",
		"--independent",
		...ids
	]));
	const [bases, withPushed] = await Promise.all([newest(under), newest([...new Set([...under, pushed])])]);
	return {
		mergeBases: [...new Set([...bases, ...withPushed])],
		head: tip
	};
}
// src/workspace/spelling.ts
function folded(path) {
	return path.normalize("NFC").toLowerCase();
}
function identityOf(root, path) {
	try {
		const { dev, ino } = (0, node_fs.statSync)(diskPath(root, path), { bigint: true });
		return `${dev}:${ino}`;
	} catch {
		return;
	}
}
function spellingsAmong(root, known) {
	const alike = new Map();
	for (const path of new Set(known)) if (!alike.get(folded(path))?.push(path)) alike.set(folded(path), [path]);
	const isSameFile = (path, other) => {
		const identity = identityOf(root, path);
		return identity !== void 0 && identity === identityOf(root, other);
	};
	return (path) => alike.get(folded(path))?.filter((other) => other === path || isSameFile(path, other)) ?? [];
}
// node_modules/parse-diff/index.js
var require_parse_diff = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = (n) => {
		if (!n) return [];
		if (typeof n != "string" || n.match(/^\s+$/)) return [];
		const s = n.split(`
`);
		if (s.length === 0) return [];
		const a = [];
		let o = null, d = null, u = 0, m = 0, l = null;
		const g = (e) => {
			d?.changes.push({
				type: "normal",
				normal: !0,
				ln1: u++,
				ln2: m++,
				content: e
			}), l.oldLines--, l.newLines--;
		}, p = (e) => {
			const [t, r] = parseFiles(e) ?? [];
			o = {
				chunks: [],
				deletions: 0,
				additions: 0,
				from: t,
				to: r
			}, a.push(o);
		}, i = () => {
			(!o || o.chunks.length) && p();
		}, $ = (e, t) => {
			i(), o.new = !0, o.newMode = t[1], o.from = "/dev/null";
		}, N = (e, t) => {
			i(), o.deleted = !0, o.oldMode = t[1], o.to = "/dev/null";
		}, x = (e, t) => {
			i(), o.oldMode = t[1];
		}, F = (e, t) => {
			i(), o.newMode = t[1];
		}, S = (e, t) => {
			i(), o.index = e.split(" ").slice(1), t[1] && (o.oldMode = o.newMode = t[1].trim());
		}, k = (e) => {
			i(), o.from = parseOldOrNewFile(e);
		}, y = (e) => {
			i(), o.to = parseOldOrNewFile(e);
		}, f = (e) => +(e || 1), M = (e, t) => {
			o || p(e);
			const [r, c, w, L] = t.slice(1);
			u = +r, m = +w, d = {
				content: e,
				changes: [],
				oldStart: +r,
				oldLines: f(c),
				newStart: +w,
				newLines: f(L)
			}, l = {
				oldLines: f(c),
				newLines: f(L)
			}, o.chunks.push(d);
		}, R = (e) => {
			d && (d.changes.push({
				type: "del",
				del: !0,
				ln: u++,
				content: e
			}), o.deletions++, l.oldLines--);
		}, b = (e) => {
			d && (d.changes.push({
				type: "add",
				add: !0,
				ln: m++,
				content: e
			}), o.additions++, l.newLines--);
		}, h = (e) => {
			if (!d) return;
			const [t] = d.changes.slice(-1);
			d.changes.push({
				type: t.type,
				[t.type]: !0,
				ln1: t.ln1,
				ln2: t.ln2,
				ln: t.ln,
				content: e
			});
		}, _ = [
			[/^diff\s/, p],
			[/^new file mode (\d+)$/, $],
			[/^deleted file mode (\d+)$/, N],
			[/^old mode (\d+)$/, x],
			[/^new mode (\d+)$/, F],
			[/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/, S],
			[/^---\s/, k],
			[/^\+\+\+\s/, y],
			[/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/, M],
			[/^\\ No newline at end of file$/, h]
		], v = [
			[/^\\ No newline at end of file$/, h],
			[/^-/, R],
			[/^\+/, b],
			[/^\s*/, g]
		], C = (e) => {
			for (const [t, r] of v) {
				const c = e.match(t);
				if (c) {
					r(e, c);
					break;
				}
			}
			l.oldLines === 0 && l.newLines === 0 && (l = null);
		}, H = (e) => {
			for (const [t, r] of _) {
				const c = e.match(t);
				if (c) {
					r(e, c);
					break;
				}
			}
		}, O = (e) => {
			l ? C(e) : H(e);
		};
		for (const e of s) O(e);
		return a;
	};
	var fileNameDiffRegex = /(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g;
	var gitFileHeaderRegex = /^(a|b|i|w|c|o|1|2)\//;
	var parseFiles = (n) => n?.match(fileNameDiffRegex)?.map((a) => a.replace(gitFileHeaderRegex, "").replace(/("|')$/, ""));
	var qoutedFileNameRegex = /^\\?['"]|\\?['"]$/g;
	var parseOldOrNewFile = (n) => {
		let s = leftTrimChars(n, "-+").trim();
		return s = removeTimeStamp(s), s.replace(qoutedFileNameRegex, "").replace(gitFileHeaderRegex, "");
	};
	var leftTrimChars = (n, s) => {
		if (n = makeString(n), !s && String.prototype.trimLeft) return n.trimLeft();
		const a = formTrimmingString(s);
		return n.replace(new RegExp(`^${a}+`), "");
	};
	var timeStampRegex = /\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/;
	var removeTimeStamp = (n) => {
		const s = timeStampRegex.exec(n);
		return s && (n = n.substring(0, s.index).trim()), n;
	};
	var formTrimmingString = (n) => n == null ? "\\s" : n instanceof RegExp ? n.source : `[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g, "\\$1")}]`;
	var makeString = (n) => `${n ?? ""}`;
}));
// src/workspace/git/patch.ts
var import_parse_diff = require_rolldown_runtime.__toESM(require_parse_diff(), 1);
var RENAME_LIMIT = 2e3;
var NO_NOTEBOOKS = ":(exclude,icase)*.ipynb";
var PATCH_OPTIONS = [
	"--patch",
	"--unified=0",
	"--inter-hunk-context=0",
	"--diff-algorithm=myers",
	"--indent-heuristic",
	"--find-renames",
	`-l${RENAME_LIMIT}`,
	"--diff-filter=MR",
	"--text",
	"--no-color",
	"--no-ext-diff",
	"--no-textconv",
	"--src-prefix=a/",
	"--dst-prefix=b/"
];
function headerPath(header, label) {
	const quoted = new RegExp(`^${label} ([^\\t\\n]+)`, "m").exec(header)?.[1];
	return quoted === void 0 ? void 0 : unquotePath(quoted);
}
function parseHunks(body) {
	return ((0, import_parse_diff.default)(body)[0]?.chunks ?? []).map(({ oldStart, oldLines, newStart, newLines }) => ({
		oldStart,
		oldLines,
		newStart,
		newLines
	}));
}
function* sectionsOf(patch) {
	for (const section of patch.toString("latin1").split("\ndiff --git ")) {
		const bodyStart = section.indexOf("\n@@ ") + 1 || section.length;
		const header = section.slice(0, bodyStart);
		const path = headerPath(header, "rename to") ?? headerPath(header, "\\+\\+\\+")?.slice(2);
		if (path === void 0) continue;
		yield {
			path,
			oldPath: headerPath(header, "rename from") ?? path,
			body: section.slice(bodyStart)
		};
	}
}
function parsePatch(patch) {
	return new Map(Array.from(sectionsOf(patch), ({ path, oldPath, body }) => [path, {
		oldPath,
		hunks: () => parseHunks(body)
	}]));
}
function addedLinesOf(patch) {
	const added = new Map();
	for (const { path, body } of sectionsOf(patch)) {
		const lines = ((0, import_parse_diff.default)(body)[0]?.chunks.flatMap((chunk) => chunk.changes) ?? []).flatMap(({ type, content }) => type === "add" ? `${content.slice(1)}\n` : []);
		added.set(path, (added.get(path) ?? "") + Buffer.from(lines.join(""), "latin1").toString());
	}
	return added;
}
async function readPatch(repository, { base, target, paths, oversized = [], skipsNotebooks = false }) {
	if (paths.length === 0) return new Map();
	const pathspecs = [
		...pathspecsCovering(paths),
		...skipsNotebooks ? [NO_NOTEBOOKS] : [],
		...oversized.map((path) => `:(exclude,literal)${path}`)
	];
	return parsePatch(await runDiff(repository, base, target, PATCH_OPTIONS, pathspecs));
}
// src/workspace/git/worktree.ts
async function diskTarget(repository) {
	const result = await tryGit(repository, [
		"config",
		"--null",
		"--name-only",
		"--get-regexp",
		"^filter\\."
	]);
	if (result.status !== 0 && result.status !== 1) throw new GitError("config", result);
	return {
		kind: "disk",
		config: [...[...new Set(splitFields(result.stdout).map((key) => key.slice(0, key.lastIndexOf("."))))].flatMap((filter) => [
			`${filter}.clean=`,
			`${filter}.process=`,
			`${filter}.required=false`
		]), "core.safecrlf=false"]
	};
}
async function listUntracked(repository) {
	return splitFields(await git(repository, [
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard"
	])).filter((path) => !path.endsWith("/"));
}
async function listUntrackedChanges(repository) {
	return outsideEnvironments(repository.root, await listUntracked(repository)).map((path) => ({
		path,
		before: void 0,
		after: ON_DISK
	}));
}
function isSparse(repository) {
	if (!(0, node_fs.existsSync)((0, node_path.join)(repository.gitDir, "info", "sparse-checkout"))) return false;
	return tryGitSync(repository, [
		"config",
		"--bool",
		"core.sparseCheckout"
	]).stdout.toString().trim() === "true";
}
function listWorkingFiles(place) {
	const paths = splitFields(gitSync(place, [
		"ls-files",
		"-z",
		"--cached",
		"--others",
		"--exclude-standard"
	]));
	return [...new Set(paths)].filter((path) => !path.endsWith("/"));
}
async function listIgnored(place) {
	return splitFields(await git(place, [
		"ls-files",
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--directory"
	]));
}
async function listUncommittedPython(repository) {
	const config = [...(await diskTarget(repository)).config, "diff.orderFile=/dev/null"];
	const output = await git(repository, [
		"status",
		...[
			"--porcelain",
			"-z",
			"--no-renames",
			"--untracked-files=all",
			"--ignore-submodules=all"
		],
		"--",
		":(icase)*.py",
		":(icase)*.py[iw]",
		":(icase)*.ipynb"
	], { config });
	return splitFields(output).map((entry) => entry.slice(3));
}
async function worktreeHunks(repository, paths, base) {
	const [commit, target, untracked] = await Promise.all([
		base === void 0 ? headOrEmptyTree(repository) : baseRef(repository, base).then(async (ref) => (await resolveRange(repository, ref)).mergeBases[0]),
		diskTarget(repository),
		listUntracked(repository)
	]);
	const asAsked = spellingsAmong(repository.root, paths);
	const changes = (await listChanges(repository, commit, target)).filter(({ path, after }) => asAsked(path).length > 0 || !after);
	const patch = await readPatch(repository, {
		base: commit,
		target,
		paths: changes.map(({ path }) => path)
	});
	const hunks = new Map();
	for (const { path, before, after } of changes) {
		const edits = patch.get(path)?.hunks() ?? (before ? [] : "added");
		if (after && edits.length > 0) for (const asked of asAsked(path)) hunks.set(asked, edits);
	}
	for (const path of untracked.flatMap(asAsked)) hunks.set(path, "added");
	return hunks;
}
// src/engine/changes/path-filter.ts
function isOnDisk(path) {
	try {
		(0, node_fs.lstatSync)(path);
		return true;
	} catch {
		return false;
	}
}
function limitFor(typed, cwd, root, changed) {
	const given = (0, node_path.resolve)(cwd, typed);
	const isFolder = (0, node_fs.existsSync)(given) && (0, node_fs.statSync)(given).isDirectory();
	const limit = fromRoot(root, isFolder ? node_fs.realpathSync.native(given) : withRealFolders(given));
	if (isAtOrUnder("..", limit) || (0, node_path.isAbsolute)(limit)) throw new UserError(`${typed} is outside the repository at ${root}`, "Run Footgun from inside its own repository");
	if (!isOnDisk(given) && !changed.some((path) => isAtOrUnder(limit, path))) throw new UserError(`${typed} does not exist, and is not part of the change`, "Check the path");
	return limit;
}
function withFoldersAbove(path) {
	return path.split("/").map((_name, index, names) => names.slice(0, index + 1).join("/"));
}
function pathFilter({ cwd, paths = [] }, root, changed) {
	if (paths.length === 0) return () => true;
	const asked = paths.map((typed) => limitFor(typed, cwd, root, changed));
	const spellingsOf = spellingsAmong(root, changed.flatMap(withFoldersAbove));
	const limits = new Set([...asked, ...asked.flatMap(spellingsOf)]);
	const matches = (path) => limits.has(path) || path !== "" && matches(path.slice(0, Math.max(0, path.lastIndexOf("/"))));
	return matches;
}
// src/engine/changes/comparison.ts
async function endsOf(repository, mode) {
	if (mode.kind === "staged") return {
		bases: await nextParents(repository),
		target: { kind: "index" },
		wording: "is staged"
	};
	if (mode.kind === "commit") return {
		bases: [mode.parent ?? await emptyTree(repository)],
		target: {
			kind: "commit",
			id: mode.id
		},
		wording: `changed in ${mode.id}`
	};
	if (mode.kind === "range") {
		const { mergeBases, head } = await (mode.remote === void 0 ? resolveRange(repository, mode.base, mode.head) : resolvePush(repository, mode.remote, mode.base, mode.head));
		const wording = mode.remote === void 0 ? `changed between ${mode.base} and ${mode.head ?? "HEAD"}` : "is changed by the commits that the remote lacks";
		return {
			bases: mergeBases,
			target: {
				kind: "commit",
				id: head
			},
			wording
		};
	}
	const [target, bases] = await Promise.all([diskTarget(repository), mode.base === void 0 ? nextParents(repository) : resolveRange(repository, mode.base).then((range) => range.mergeBases)]);
	return {
		bases,
		target,
		wording: `differs from ${mode.base ?? "HEAD"}`
	};
}
function leftOutNotice(uncommitted) {
	const [first] = uncommitted;
	if (first === void 0) return [];
	return [`--base checks commits, so uncommitted changes to ${uncommitted.length === 1 ? first : `${first} and ${uncommitted.length - 1} more`} were left out: add --worktree to check them`];
}
async function compare(repository, request, asked) {
	const mode = "base" in asked && asked.base ? {
		...asked,
		base: await baseRef(repository, asked.base)
	} : asked;
	const { bases, target, wording } = await endsOf(repository, mode);
	const [lists, untracked, uncommitted] = await Promise.all([
		Promise.all(bases.map((base) => listChanges(repository, base, target))),
		target.kind === "disk" ? listUntrackedChanges(repository) : [],
		mode.kind === "range" && target.kind === "commit" && target.id === repository.head ? listUncommittedPython(repository) : []
	]);
	const changedPaths = lists[0].map(({ path }) => path);
	const isAskedFor = pathFilter(request, repository.root, [...changedPaths, ...untracked.map(({ path }) => path)]);
	const differences = bases.map((base, index) => ({
		base,
		changes: [...lists[index], ...untracked]
	}));
	const where = request.paths?.length ? " under the given paths" : "";
	const besides = bases.length > 1 ? ", but for those that are taken whole from another commit" : "";
	const isAllFilesRun = mode.kind === "staged" && changedPaths.length === 0 && repository.env.PRE_COMMIT === "1";
	const comparison = {
		repository,
		target,
		differences,
		changedPaths,
		isAskedFor,
		notices: leftOutNotice(outsideEnvironments(repository.root, uncommitted.filter(isAskedFor))),
		whenEmpty: `no Python file${where} ${wording}${besides}`
	};
	return isAllFilesRun ? (await Promise.resolve().then(() => require("./extras.cjs")).then((n) => n.all_files_exports)).compareForAllFiles(comparison, request) : comparison;
}
// src/blame/result.ts
function describeWaived(count) {
	return `${count} ${count === 1 ? "file" : "files"} left out as generated, vendored or excluded for another tool`;
}
function emptyResult(root) {
	return {
		root,
		findings: [],
		sources: new Map(),
		files: 0,
		hidden: 0,
		blocked: false,
		notices: [],
		failures: []
	};
}
// src/engine/check.ts
function concernsSettings({ overrides = {}, configFile }, { changedPaths }) {
	return [configFile, ...Object.values(overrides)].some((value) => value !== void 0) || changedPaths.length === 0 || changedPaths.some((path) => path.endsWith(".toml"));
}
async function readChange(comparison, crossesFiles) {
	return (await Promise.resolve().then(() => require("./snapshots.cjs")).then((n) => n.git_change_exports)).readChange(comparison, crossesFiles);
}
function loadChecker() {
	return Promise.resolve().then(() => require("./analysis.cjs")).then((n) => n.check_change_exports);
}
async function check(request) {
	const { mode } = request;
	if (mode.kind === "files") return (await Promise.resolve().then(() => require("./extras.cjs")).then((n) => n.check_files_exports)).checkWholeFiles(request);
	const comparison = await compare(await openRepository(request.cwd), request, mode);
	const { differences, isAskedFor, notices, whenEmpty } = comparison;
	const candidates = differences[0].changes.filter(({ path }) => mayBeChecked(path) && isAskedFor(path));
	const [change] = await Promise.all([candidates.length === 0 ? void 0 : readChange(comparison, request.overrides?.crossFile !== false), candidates.some(({ path }) => languageOf(path)) && commandsStarted().then(loadChecker)]);
	if (!change?.hasEdits && !concernsSettings(request, comparison)) return {
		...emptyResult(comparison.repository.root),
		notices: [`nothing was checked: ${whenEmpty}`, ...notices]
	};
	return (await loadChecker()).checkChangedFiles(request, comparison, change);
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
	if (ABORTS.includes(signal ?? status)) {
		process.stderr.write(`footgun: the work was not finished: Node ran out of memory for its heap\nCheck fewer or smaller files, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES\n`);
		process.exit(2);
	}
	if (signal === "SIGKILL") process.stderr.write("footgun: the work was not finished: it was killed, perhaps for want of memory\n");
	else if (signal) process.kill(process.pid, signal);
	process.exit(status ?? 2);
}
// src/cli/tuning.ts
var SHORT_RUN_BYTES = 4e5;
var LITTLE_INLINING = "--max-inlined-bytecode-size-cumulative=150";
var SLOW_HEAP_GROWTH = "--heap-growing-percent=25";
var NO_PRETENURING = "--no-allocation-site-pretenuring";
var tunedFor;
function tuneFor(bytes) {
	const length = bytes < SHORT_RUN_BYTES ? "short" : "long";
	if (tunedFor === "long" || tunedFor === length) return;
	if (!tunedFor) guardHeap(bytes);
	const flags = length === "short" ? ["--no-opt"] : [
		...tunedFor ? ["--opt"] : [],
		LITTLE_INLINING,
		SLOW_HEAP_GROWTH,
		NO_PRETENURING
	];
	for (const flag of flags) process.getBuiltinModule("node:v8").setFlagsFromString(flag);
	tunedFor = length;
}
function tuneForLongRun() {
	tuneFor(SHORT_RUN_BYTES);
}
// src/cli/progress.ts
var QUIET_MS = 1e3;
var REDRAW_MS = 100;
var CLEAR_LINE = "\r\x1B[K";
async function withProgress(activity, units, work) {
	let nextDraw = Date.now() + QUIET_MS;
	let shown = false;
	let status = "";
	function draw() {
		if (Date.now() < nextDraw || !process.stderr.isTTY || process.env.TERM === "dumb") return;
		nextDraw = Date.now() + REDRAW_MS;
		shown = true;
		process.stderr.write(`${CLEAR_LINE}footgun: ${activity}${status}`);
	}
	const timer = setInterval(draw, REDRAW_MS).unref();
	function onProgress(done, total) {
		status = ` ${done}/${total} ${units}`;
		draw();
	}
	try {
		return await work(onProgress);
	} finally {
		clearInterval(timer);
		if (shown) process.stderr.write(CLEAR_LINE);
	}
}
function checkWithProgress(request) {
	return withProgress("checking", "files", (onProgress) => check({
		...request,
		onProgress,
		onStart: tuneFor
	}));
}
// src/cli/request.ts
function modeOf({ options: { staged, worktree, all, base, head }, operands }) {
	if (staged) return { kind: "staged" };
	if (worktree) return {
		kind: "worktree",
		base
	};
	if (base !== void 0) return {
		kind: "range",
		base,
		head
	};
	if (all || operands.length > 0) return { kind: "files" };
	const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_REMOTE_NAME: remote } = process.env;
	return from ? {
		kind: "range",
		base: from,
		head: to || void 0,
		remote: remote || void 0
	} : { kind: "staged" };
}
function settingsOf(options) {
	return {
		configFile: options.config,
		isolated: options.isolated,
		overrides: {
			select: options.select,
			extendSelect: options["extend-select"],
			ignore: options.ignore,
			scope: options.scope,
			with: options.with,
			crossFile: options["no-cross-file"] ? false : void 0,
			strict: options["no-strict"] ? false : options.strict,
			unsafeFixes: options["no-unsafe-fixes"] ? false : options["unsafe-fixes"]
		}
	};
}
function requestOf(given) {
	const { options, operands } = given;
	return {
		cwd: process.cwd(),
		mode: modeOf(given),
		paths: operands,
		forceExclude: options.all,
		...settingsOf(options)
	};
}
// src/cli/check-command.ts
async function run(args) {
	const isStaged = args.length === 1 && args[0] === "--staged";
	if (args.length > 0 && !isStaged) return (await Promise.resolve().then(() => require("./options.cjs")).then((n) => n.check_with_flags_exports)).checkWithFlags(args);
	const request = requestOf({
		options: isStaged ? { staged: true } : {},
		operands: []
	});
	return printResult(await checkWithProgress({
		...request,
		countsOldFindings: false
	}), {});
}
// src/cli/main.ts
var SUBCOMMANDS = new Map([
	["install", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.install_exports)],
	["uninstall", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.uninstall_exports)],
	["rule", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.rule_exports)],
	["rules", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.rules_exports)],
	["replay", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.replay_exports)],
	["filter", () => Promise.resolve().then(() => require("./commands.cjs")).then((n) => n.filter_exports)],
	["server", () => Promise.resolve().then(() => require("./server.cjs"))]
]);
function rejectMisspeltCommand(word) {
	if (word === void 0 || word === "check" || !/^[a-z]+$/.test(word) || (0, node_fs.existsSync)(word)) return;
	const guess = nearest(word, ["check", ...SUBCOMMANDS.keys()]);
	throw new UserError(`\`${word}\` is no command, file or folder`, guess ? `Did you mean \`footgun ${guess}\`?` : "See `footgun --help`");
}
function assertFolderExists() {
	try {
		process.cwd();
	} catch {
		throw new UserError("the current folder no longer exists", "Change to one that does");
	}
}
function describe(error) {
	if (error instanceof UserError) return `footgun: ${escapeText(error.message)}\n${error.remedy ? `${escapeText(error.remedy)}\n` : ""}`;
	if (error instanceof Error && "syscall" in error) return `footgun: the work was not finished: ${escapeText(error.message)}\n`;
	const detail = error instanceof Error ? error.stack ?? error.message : String(error);
	return `footgun: this is a bug in Footgun, and the work was not finished.\n${escapeLines(detail)}\n`;
}
async function main(args) {
	try {
		assertFolderExists();
		const subcommand = SUBCOMMANDS.get(args[0] ?? "");
		if (subcommand) return await (await subcommand()).run(args.slice(1));
		rejectMisspeltCommand(args[0]);
		return await run(args);
	} catch (error) {
		if (!(error instanceof ClosedPipeError)) await printError(describe(error));
		return 2;
	}
}
// src/blame/scope.ts
var SCOPES = [
	"changed",
	"new",
	"lines",
	"files"
];
var REPORTED = {
	changed: [
		"introduced",
		"caused",
		"touched"
	],
	new: ["introduced", "caused"],
	lines: [
		"introduced",
		"touched",
		"carried"
	],
	files: [
		"introduced",
		"caused",
		"touched",
		"carried",
		"existing"
	]
};
function inScope(reason, scope) {
	return REPORTED[scope].includes(reason);
}
exports.DEEPEN = DEEPEN;
exports.GitError = GitError;
exports.GitMissingError = GitMissingError;
exports.ON_DISK = ON_DISK;
exports.OUTPUT_FORMATS = OUTPUT_FORMATS;
exports.PREVIEW_BYTES = PREVIEW_BYTES;
exports.SCOPES = SCOPES;
exports.UserError = UserError;
exports.addedLinesOf = addedLinesOf;
exports.baseNameOf = baseNameOf;
exports.check = check;
exports.checkWithProgress = checkWithProgress;
exports.childOf = childOf;
exports.commandsStarted = commandsStarted;
exports.compare = compare;
exports.decodePath = decodePath;
exports.describeWaived = describeWaived;
exports.diskPath = diskPath;
exports.diskTarget = diskTarget;
exports.emptyResult = emptyResult;
exports.enclosingRepository = enclosingRepository;
exports.encodePath = encodePath;
exports.errorCode = errorCode;
exports.escapeCharacter = escapeCharacter;
exports.escapeLines = escapeLines;
exports.escapeText = escapeText;
exports.findRepository = findRepository;
exports.findingsText = findingsText;
exports.firstKnown = firstKnown;
exports.foldersAround = foldersAround;
exports.fromRoot = fromRoot;
exports.git = git;
exports.gitSync = gitSync;
exports.hasBlobId = hasBlobId;
exports.hooksFolder = hooksFolder;
exports.inScope = inScope;
exports.indexFile = indexFile;
exports.isEnvironment = isEnvironment;
exports.isManifest = isManifest;
exports.isNotebook = isNotebook;
exports.isOneSlip = isOneSlip;
exports.isPythonScript = isPythonScript;
exports.isRegularFile = isRegularFile;
exports.isShallow = isShallow;
exports.isSparse = isSparse;
exports.isWhole = isWhole;
exports.isWithin = isWithin;
exports.languageOf = languageOf;
exports.linesOf = linesOf;
exports.listChanges = listChanges;
exports.listIgnored = listIgnored;
exports.listMissingObjects = listMissingObjects;
exports.listUntrackedChanges = listUntrackedChanges;
exports.listWorkingFiles = listWorkingFiles;
exports.main = main;
exports.mayBeChecked = mayBeChecked;
exports.nearest = nearest;
exports.needsShebang = needsShebang;
exports.nextParents = nextParents;
exports.openRepository = openRepository;
exports.outsideEnvironments = outsideEnvironments;
exports.parentOf = parentOf;
exports.pathspecsCovering = pathspecsCovering;
exports.placeAt = placeAt;
exports.prefetchBlobs = prefetchBlobs;
exports.print = print;
exports.printError = printError;
exports.printResult = printResult;
exports.printVerdict = printVerdict;
exports.printableJson = printableJson;
exports.readBlobs = readBlobs;
exports.readBlobsSync = readBlobsSync;
exports.readPatch = readPatch;
exports.readWorkingFile = readWorkingFile;
exports.requestOf = requestOf;
exports.resolveCommits = resolveCommits;
exports.resolveRange = resolveRange;
exports.settingsOf = settingsOf;
exports.splitFields = splitFields;
exports.stemOf = stemOf;
exports.tryGit = tryGit;
exports.tryGitSync = tryGitSync;
exports.tuneFor = tuneFor;
exports.tuneForLongRun = tuneForLongRun;
exports.wantsColor = wantsColor;
exports.withProgress = withProgress;
exports.withRealFolders = withRealFolders;
exports.worktreeHunks = worktreeHunks;
