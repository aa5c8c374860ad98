"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.cjs");
const require_main = require("./main.cjs");
let node_buffer = require("node:buffer");
let node_path = require("node:path");
// src/text/source-text.ts
function countUpTo(values, limit) {
	let low = 0;
	let high = values.length;
	while (low < high) {
		const middle = low + high >>> 1;
		if (values[middle] <= limit) low = middle + 1;
		else high = middle;
	}
	return low;
}
function offsetsAfter(pattern, text) {
	const offsets = [];
	while (pattern.test(text)) offsets.push(pattern.lastIndex);
	return offsets;
}
var SourceText = class {
	#lineBreaks;
	#lineFeeds;
	#surrogatePairs;
	constructor(text) {
		this.text = text;
	}
	get #breaks() {
		return this.#lineBreaks ??= offsetsAfter(/\r\n?|\n/g, this.text);
	}
	get lineCount() {
		return this.#breaks.length + 1;
	}
	get newline() {
		return this.text.slice(this.lineEnd(1), this.lineStart(2)) || "\n";
	}
	slice(span) {
		return this.text.slice(span.start, span.end);
	}
	lineAt(offset) {
		return countUpTo(this.#breaks, offset) + 1;
	}
	gitLineAt(offset) {
		return countUpTo(this.#lineFeeds ??= offsetsAfter(/\n/g, this.text), offset) + 1;
	}
	lineStart(line) {
		return line <= 1 ? 0 : this.#breaks[line - 2] ?? this.text.length;
	}
	lineEnd(line) {
		const next = this.#breaks[line - 1];
		if (next === void 0) return this.text.length;
		return this.text.endsWith("\r\n", next) ? next - 2 : next - 1;
	}
	lineText(line) {
		return this.text.slice(this.lineStart(line), this.lineEnd(line));
	}
	positionAt(offset) {
		const line = this.lineAt(offset);
		const start = this.lineStart(line);
		const pairs = this.#surrogatePairs ??= offsetsAfter(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, this.text);
		return {
			line,
			column: offset - start - (countUpTo(pairs, offset) - countUpTo(pairs, start)) + 1
		};
	}
};
// src/workspace/content.ts
function faultOf(error) {
	if (!(error instanceof Error) || require_main.errorCode(error) === void 0) throw error;
	return /^\w+: ([^,]+),/.exec(error.message)?.[1] ?? error.message;
}
function readFromDisk(root, path, limit) {
	try {
		return require_main.readWorkingFile(root, path, limit);
	} catch (error) {
		return {
			bytes: new Uint8Array(),
			size: 0,
			fault: faultOf(error)
		};
	}
}
// src/workspace/documents/codecs.ts
var READABLE = `
utf_8 u8 utf utf8 utf8_ucs2 utf8_ucs4 cp65001
utf_7 u7 utf7 unicode_1_1_utf_7
ascii 646 ansi_x3.4_1968 ansi_x3_4_1968 ansi_x3.4_1986 cp367 csascii ibm367 iso646_us iso_646.irv_1991 iso_ir_6 us us_ascii
latin_1 8859 charmap cp819 csisolatin1 ibm819 iso8859 iso8859_1 iso_8859_1 iso_8859_1_1987 iso_ir_100 l1 latin latin1
iso8859_2 csisolatin2 iso_8859_2 iso_8859_2_1987 iso_ir_101 l2 latin2
iso8859_3 csisolatin3 iso_8859_3 iso_8859_3_1988 iso_ir_109 l3 latin3
iso8859_4 csisolatin4 iso_8859_4 iso_8859_4_1988 iso_ir_110 l4 latin4
iso8859_5 csisolatincyrillic cyrillic iso_8859_5 iso_8859_5_1988 iso_ir_144
iso8859_6 arabic asmo_708 csisolatinarabic ecma_114 iso_8859_6 iso_8859_6_1987 iso_ir_127
iso8859_7 csisolatingreek ecma_118 elot_928 greek greek8 iso_8859_7 iso_8859_7_1987 iso_ir_126
iso8859_8 csisolatinhebrew hebrew iso_8859_8 iso_8859_8_1988 iso_ir_138 iso_8859_8_e iso_8859_8_i
iso8859_9 csisolatin5 iso_8859_9 iso_8859_9_1989 iso_ir_148 l5 latin5
iso8859_10 csisolatin6 iso_8859_10 iso_8859_10_1992 iso_ir_157 l6 latin6
iso8859_11 thai iso_8859_11 iso_8859_11_2001
iso8859_13 iso_8859_13 l7 latin7
iso8859_14 iso_8859_14 iso_8859_14_1998 iso_celtic iso_ir_199 l8 latin8
iso8859_15 iso_8859_15 l9 latin9
iso8859_16 iso_8859_16 iso_8859_16_2001 iso_ir_226 l10 latin10
cp437 437 cspc8codepage437 ibm437
cp720
cp737
cp775 775 cspc775baltic ibm775
cp850 850 cspc850multilingual ibm850
cp852 852 cspcp852 ibm852
cp855 855 csibm855 ibm855
cp856
cp857 857 csibm857 ibm857
cp858 858 csibm858 ibm858
cp860 860 csibm860 ibm860
cp861 861 cp_is csibm861 ibm861
cp862 862 cspc862latinhebrew ibm862
cp863 863 csibm863 ibm863
cp864 864 csibm864 ibm864
cp865 865 csibm865 ibm865
cp866 866 csibm866 ibm866
cp869 869 cp_gr csibm869 ibm869
cp874 874 ms874 windows_874
cp1125 1125 ibm1125 cp866u ruscii
cp1250 1250 windows_1250
cp1251 1251 windows_1251
cp1252 1252 windows_1252
cp1253 1253 windows_1253
cp1254 1254 windows_1254
cp1255 1255 windows_1255
cp1256 1256 windows_1256
cp1257 1257 windows_1257
cp1258 1258 windows_1258
koi8_r cskoi8r
koi8_t
koi8_u
rk1048 kz1048 kz_1048 strk1048_2002
pt154 ptcp154 csptcp154 cp154 cyrillic_asian
tis_620 tis620 tis_620_0 tis_620_2529_0 tis_620_2529_1 iso_ir_166
hp_roman8 roman8 r8 cp1051 ibm1051
mac_roman macintosh macroman
mac_centeuro mac_latin2 maccentraleurope maclatin2
mac_croatian
mac_cyrillic maccyrillic
mac_greek macgreek
mac_iceland maciceland
mac_turkish macturkish
shift_jis csshiftjis shiftjis sjis s_jis x_mac_japanese
cp932 932 ms932 mskanji ms_kanji windows_31j
euc_jp eucjp ujis u_jis
euc_kr euckr cseuckr korean ksc5601 ks_c_5601 ks_c_5601_1987 ksx1001 ks_x_1001 x_mac_korean
cp949 949 ms949 uhc
gb2312 chinese csiso58gb231280 euc_cn euccn eucgb2312_cn gb2312_1980 gb2312_80 iso_ir_58 x_mac_simp_chinese
gbk 936 cp936 ms936
gb18030 gb18030_2000
big5 big5_tw csbig5 x_mac_trad_chinese
big5hkscs big5_hkscs hkscs
cp950 950 ms950`;
var ASCII_ONLY = `
cp1006 palmos mac_arabic mac_farsi mac_romanian idna unicode_escape raw_unicode_escape
johab cp1361 ms1361 hz hzgb hz_gb hz_gb_2312 iso2022_kr csiso2022kr iso2022kr iso_2022_kr
euc_jis_2004 jisx0213 eucjis2004 euc_jis2004 euc_jisx0213 eucjisx0213
shift_jis_2004 shiftjis2004 sjis_2004 s_jis_2004 shift_jisx0213 shiftjisx0213 sjisx0213 s_jisx0213
iso2022_jp csiso2022jp iso2022jp iso_2022_jp iso2022_jp_1 iso2022jp_1 iso_2022_jp_1
iso2022_jp_2 iso2022jp_2 iso_2022_jp_2 iso2022_jp_3 iso2022jp_3 iso_2022_jp_3
iso2022_jp_2004 iso2022jp_2004 iso_2022_jp_2004 iso2022_jp_ext iso2022jp_ext iso_2022_jp_ext
mbcs ansi dbcs oem`;
function findCodec(declared) {
	const name = declared.toLowerCase().replace(/[-_]+/g, "_").replace(/^_|_$/g, "");
	if (/^(?:latin|iso_8859|iso_latin)_1(?:_|$)/.test(name)) return {
		encoding: "latin-1",
		isComplete: true
	};
	const isListed = (names) => names.includes(name) || names.includes(name.replaceAll(".", "_"));
	const names = READABLE.trim().split("\n").map((line) => line.split(" ")).find(isListed);
	if (names) return {
		encoding: names[0].replaceAll("_", "-"),
		isComplete: true
	};
	return isListed(ASCII_ONLY.trim().split(/\s/)) ? {
		encoding: "ascii",
		isComplete: false
	} : void 0;
}
// src/workspace/documents/conflicts.ts
function fileLinesAt(bytes, offsets) {
	let line = 1;
	let feed = bytes.indexOf(10);
	return offsets.map((offset) => {
		for (; feed >= 0 && feed < offset; feed = bytes.indexOf(10, feed + 1)) line++;
		return line;
	});
}
function conflictIn(bytes, marks) {
	const starts = [...marks].map((mark) => bytes.indexOf(`\n${mark.repeat(7)}`) + 1).filter(Boolean);
	if (bytes.toString("latin1", 0, 7) === "<<<<<<<") starts.push(0);
	if (starts.length === 0) return void 0;
	const [line] = fileLinesAt(bytes, [Math.min(...starts)]);
	return {
		kind: "unreadable",
		message: `line ${line} holds a conflict marker`,
		help: "finish the merge",
		hasConflict: true
	};
}
// src/workspace/documents/decode.ts
var MAX_FILE_MEBIBYTES = 16;
var MAX_FILE_BYTES = MAX_FILE_MEBIBYTES * 1024 * 1024;
var MAX_NOTEBOOK_MEBIBYTES = 500;
function byteLimitOf(path) {
	return require_main.isNotebook(path) ? MAX_NOTEBOOK_MEBIBYTES * 1024 * 1024 : MAX_FILE_BYTES;
}
var TOO_LARGE = unreadable(`the file is larger than ${MAX_FILE_MEBIBYTES} MiB, so it was not checked`, "if it is generated, put it in `extend-exclude`");
var NOTEBOOK_TOO_LARGE = unreadable(`the notebook is larger than ${MAX_NOTEBOOK_MEBIBYTES} MiB, so it was not checked`, "clear its outputs");
var UTF_8 = "utf-8";
var BOM$1 = Buffer.from("\uFEFF");
var SAVE_AS_UTF_8 = "save the file as UTF-8";
var MAX_LFS_POINTER_BYTES = 1024;
var LFS_POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n[^]*oid sha256:\w+\r?\nsize \d+\s*$/;
var DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
var PLAIN_UTF_8 = /^utf[-_]8(?:[-_]|$)/i;
var ESCAPE = 27;
function unreadable(message, help) {
	return {
		kind: "unreadable",
		message,
		help
	};
}
function loadIconv() {
	return process.getBuiltinModule("node:module").createRequire(require("url").pathToFileURL(__filename).href)(require("url").pathToFileURL(__filename).href.endsWith(".ts") ? "iconv-lite" : "./encodings.cjs");
}
function lineAt(text, offset) {
	return new SourceText(text.slice(0, offset)).lineCount;
}
function wideEncoding(bytes) {
	const start = bytes.toString("latin1", 0, 8);
	if (/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF|(?:[^\0]\0{3}){2}|(?:\0{3}[^\0]){2})/.test(start)) return "UTF-32";
	return /^(?:\xFF\xFE|\xFE\xFF|(?:[^\0]\0){3}|(?:\0[^\0]){3})/.test(start) ? "UTF-16" : void 0;
}
function refuseBinary(bytes) {
	const wide = wideEncoding(bytes);
	if (wide) return unreadable(`the file is saved as ${wide}, which cannot be read as source code`, SAVE_AS_UTF_8);
	const nul = bytes.indexOf(0);
	if (nul < 0) return void 0;
	return unreadable(`line ${lineAt(bytes.toString("latin1", 0, nul), nul)} holds a NUL byte`, "delete it; in a string, write `\\0`");
}
function declaredEncoding(bytes) {
	const secondLineFeed = bytes.indexOf("\n", bytes.indexOf("\n") + 1);
	return DECLARATION.exec(bytes.toString("latin1", 0, secondLineFeed < 0 ? bytes.length : secondLineFeed))?.[1];
}
function decodeUtf8(bytes, bom) {
	if ((0, node_buffer.isUtf8)(bytes)) return {
		kind: "text",
		text: bytes.toString(),
		encoding: UTF_8,
		bom
	};
	const repaired = Buffer.from(bytes.toString());
	const offset = bytes.findIndex((byte, index) => byte !== repaired[index]);
	const line = lineAt(bytes.toString("latin1"), offset < 0 ? bytes.length : offset);
	const help = `${SAVE_AS_UTF_8}, or declare its real encoding on line 1, as in \`# coding: latin-1\``;
	return unreadable(`line ${line} is not valid UTF-8`, help);
}
function decodeDeclared(bytes, declared) {
	const codec = findCodec(declared);
	if (!codec) {
		const help = `${SAVE_AS_UTF_8} and delete the declaration, or correct the name`;
		return unreadable(`the file declares \`${declared}\`, which is no encoding that Python reads source code in`, help);
	}
	const { encoding, isComplete } = codec;
	if (encoding === UTF_8) return decodeUtf8(bytes, false);
	const text = loadIconv().decode(bytes, encoding, { stripBOM: false });
	const invalid = text.indexOf("\uFFFD");
	if (!isComplete && (invalid >= 0 || bytes.includes(ESCAPE))) return unreadable(`Footgun cannot read the encoding \`${declared}\``, `${SAVE_AS_UTF_8} and delete the declaration`);
	if (invalid < 0) return {
		kind: "text",
		text,
		encoding,
		bom: false
	};
	return unreadable(`line ${lineAt(text, invalid)} is not valid \`${declared}\`, the encoding that the file declares`, "declare its real encoding, or save the file as UTF-8 and delete the declaration");
}
function isLfsPointer(bytes) {
	return bytes.length < MAX_LFS_POINTER_BYTES && LFS_POINTER.test(bytes.toString());
}
function decode(content, language = "python") {
	if (content.length > 16777216) return TOO_LARGE;
	const whole = Buffer.from(content.buffer, content.byteOffset, content.length);
	if (isLfsPointer(whole)) return { kind: "lfs-pointer" };
	const decoded = decodeSource(whole, language);
	return decoded.kind === "unreadable" && conflictIn(whole, "<>") || decoded;
}
function decodeSource(whole, language) {
	const refusal = refuseBinary(whole);
	if (refusal) return refusal;
	const bom = BOM$1.equals(whole.subarray(0, BOM$1.length));
	const bytes = bom ? whole.subarray(BOM$1.length) : whole;
	if (language === "dockerfile") return (0, node_buffer.isUtf8)(bytes) ? decodeUtf8(bytes, bom) : {
		kind: "text",
		text: bytes.toString("latin1"),
		encoding: "latin-1",
		bom
	};
	const declared = declaredEncoding(bytes);
	if (declared === void 0 || PLAIN_UTF_8.test(declared)) return decodeUtf8(bytes, bom);
	if (!bom) return decodeDeclared(bytes, declared);
	return unreadable(`the file starts with a UTF-8 byte-order mark, but declares \`${declared}\``, "declare `utf-8`, or save the file without the mark");
}
function encode(text, { encoding, bom }) {
	const bytes = encoding === UTF_8 ? Buffer.from(text) : loadIconv().encode(text, encoding);
	return bom ? Buffer.concat([BOM$1, bytes]) : bytes;
}
// src/workspace/git/grep.ts
var OPTIONS = [[
	"--fixed-strings",
	"--word-regexp",
	"--only-matching",
	"--null"
], [
	"--text",
	"--no-textconv",
	"--no-color",
	"--no-line-number",
	"--no-column",
	"--no-recurse-submodules"
]].flat();
function grepWords(place, commit, words, paths) {
	const holders = new Map();
	if (paths.length === 0) return holders;
	const patterns = words.flatMap((word) => ["-e", word]);
	const result = require_main.tryGitSync(place, [
		"grep",
		...OPTIONS,
		...patterns,
		commit,
		...require_main.pathspecsCovering(paths)
	]);
	if (result.status !== 0 && result.status !== 1 || /^error:/m.test(result.stderr)) throw new require_main.GitError("grep", result);
	const wanted = new Set(paths);
	for (const match of new Set(result.stdout.toString("latin1").match(/[^\0]+\0\w+\n/g))) {
		const [name = "", word = ""] = match.slice(commit.length + 1, -1).split("\0");
		const path = require_main.decodePath(Buffer.from(name, "latin1"));
		if (wanted.has(path) && !holders.get(word)?.push(path)) holders.set(word, [path]);
	}
	return holders;
}
// src/workspace/git/tree.ts
var HIGH_BYTE = /[\x80-\xff]/;
function listing(commit) {
	return [
		"ls-tree",
		"-r",
		"-z",
		"--full-tree",
		commit
	];
}
function nameOf(bytes) {
	return HIGH_BYTE.test(bytes) ? require_main.decodePath(Buffer.from(bytes, "latin1")) : bytes;
}
function pathIn(row) {
	return row.slice(row.indexOf("	") + 1);
}
var Tree = class Tree {
	#rows;
	#folders = new Map();
	#files;
	constructor(output) {
		this.#rows = output.toString("latin1").split("\0").slice(0, -1);
	}
	static async read(place, commit) {
		return new Tree(await require_main.git(place, listing(commit)));
	}
	static readSync(place, commit) {
		return new Tree(require_main.gitSync(place, listing(commit)));
	}
	entries(folder) {
		let entries = this.#folders.get(folder);
		if (entries) return entries;
		this.#folders.set(folder, entries = new Map());
		const prefix = folder && require_main.encodePath(`${folder}/`).toString("latin1");
		for (let index = this.#firstFrom(prefix); index < this.#rows.length;) {
			const row = this.#rows[index];
			const path = pathIn(row);
			if (!path.startsWith(prefix)) break;
			const slash = path.indexOf("/", prefix.length);
			if (slash < 0) {
				const id = row.slice(row.indexOf(" ", 7) + 1, row.indexOf("	"));
				entries.set(nameOf(path.slice(prefix.length)), require_main.isRegularFile(row) ? {
					kind: "file",
					id
				} : { kind: "other" });
				index++;
			} else {
				entries.set(nameOf(path.slice(prefix.length, slash)), { kind: "folder" });
				index = this.#firstFrom(`${path.slice(0, slash)}0`);
			}
		}
		return entries;
	}
	files() {
		return this.#files ??= this.#rows.filter(require_main.isRegularFile).map((row) => nameOf(pathIn(row)));
	}
	#firstFrom(path) {
		let [low, high] = [0, this.#rows.length];
		while (low < high) {
			const middle = low + high >>> 1;
			if (pathIn(this.#rows[middle]) < path) low = middle + 1;
			else high = middle;
		}
		return low;
	}
};
// src/workspace/snapshots/content-cache.ts
var ContentCache = class {
	#recent = new Map();
	#older = new Map();
	#bytes = 0;
	#generationBytes;
	constructor(mebibytes) {
		this.#generationBytes = mebibytes * 1024 * 1024;
	}
	get(key) {
		const older = this.#recent.has(key) ? void 0 : this.#older.get(key);
		return older ? this.keep(key, older) : this.#recent.get(key);
	}
	keep(key, content) {
		if (this.#bytes > this.#generationBytes) [this.#older, this.#recent, this.#bytes] = [
			this.#recent,
			new Map(),
			0
		];
		this.#recent.set(key, content);
		this.#bytes += content.bytes.length;
		return content;
	}
};
// src/workspace/snapshots/ignored.ts
function ignoreTest(place) {
	const verdicts = new Map();
	return (paths) => {
		if (!place) return false;
		const question = paths.map((path) => `./${path}\0`).join("");
		if (!verdicts.has(question)) {
			const input = require_main.encodePath(question);
			verdicts.set(question, require_main.tryGitSync(place, [
				"check-ignore",
				"--no-index",
				"--stdin",
				"-z"
			], { input }).status === 0);
		}
		return verdicts.get(question);
	};
}
// src/text/cells.ts
var CELL_MARK = "\0";
function hasCells(text) {
	return text.startsWith("\0");
}
function joinCells(cells) {
	return cells.map(({ source, traits }) => `${"\0"}${traits.join(" ")}\n${source && `${source}\n`}`).join("");
}
function splitCells(text) {
	let end = 0;
	return text.split("\0").slice(1).map((piece) => {
		const header = piece.slice(0, piece.indexOf("\n"));
		const start = end + 1 + header.length + 1;
		end += 1 + piece.length;
		const traits = header ? header.split(" ") : [];
		return {
			start,
			end,
			traits,
			source: text.slice(start, end).replace(/\n$/, "")
		};
	});
}
function alignCells(oldText, newText) {
	const old = splitCells(oldText);
	const unmatched = new Map();
	for (const cell of old.toReversed()) if (cell.source && !unmatched.get(cell.source)?.push(cell)) unmatched.set(cell.source, [cell]);
	const inNewOrder = splitCells(newText).flatMap(({ source }) => unmatched.get(source)?.pop() ?? []);
	const unchanged = new Set(inNewOrder);
	let next = 0;
	return joinCells(old.map((cell) => unchanged.has(cell) ? inNewOrder[next++] : cell));
}
var firstLines = new WeakMap();
function cellLineOf(source, line) {
	if (!hasCells(source.text)) return void 0;
	if (!firstLines.has(source)) firstLines.set(source, splitCells(source.text).map(({ start }) => source.lineAt(start)));
	const lines = firstLines.get(source);
	const cell = Math.max(1, countUpTo(lines, line));
	return {
		cell,
		line: Math.max(1, line - lines[cell - 1] + 1)
	};
}
function shownLineOf(source, line) {
	return cellLineOf(source, line) ?? { line };
}
function lineName({ cell, line }) {
	return cell === void 0 ? String(line) : `${line} of cell ${cell}`;
}
// src/workspace/documents/json-reader.ts
var SPACE = /[ \t\r\n]*/y;
var SCALAR = /true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
var LISTED_STRINGS = /(?:[ \t\r\n]*"[^"\\]{0,1000}(?:\\.[^"\\]{0,1000}){0,100}",){0,100}/y;
var BACKSLASH = 92;
var MAX_DEPTH = 1e3;
var JsonFault = class extends Error {
	constructor(offset) {
		super("invalid JSON");
		this.offset = offset;
	}
};
var JsonReader = class {
	#bytes;
	#text;
	#offset;
	#depth = 0;
	constructor(bytes, offset) {
		this.#bytes = bytes;
		this.#text = bytes.toString("latin1");
		this.#offset = offset;
	}
	peek() {
		if (this.#text.charCodeAt(this.#offset) <= 32) {
			SPACE.lastIndex = this.#offset;
			SPACE.test(this.#text);
			this.#offset = SPACE.lastIndex;
		}
		return this.#text[this.#offset];
	}
	get offset() {
		return this.#offset;
	}
	items(readItem) {
		this.#list("[", "]", readItem);
	}
	members(readValue) {
		this.#list("{", "}", () => readValue(String(this.parse(this.#key()))));
	}
	skip() {
		const first = this.peek();
		const start = this.#offset;
		if (first === "\"") this.#skipString();
		else if (first === "[") this.items(() => this.#skipItems());
		else if (first === "{") this.#list("{", "}", () => this.#key() && this.skip());
		else {
			SCALAR.lastIndex = start;
			if (!SCALAR.test(this.#text)) throw new JsonFault(start);
			this.#offset = SCALAR.lastIndex;
		}
		return {
			start,
			end: this.#offset
		};
	}
	parse({ start, end }) {
		try {
			return JSON.parse(this.#bytes.toString("utf8", start, end));
		} catch {
			throw new JsonFault(start);
		}
	}
	expectEnd() {
		if (this.peek() !== void 0) throw new JsonFault(this.#offset);
	}
	#takes(mark) {
		if (this.peek() !== mark) return false;
		this.#offset++;
		return true;
	}
	#expect(mark) {
		if (!this.#takes(mark)) throw new JsonFault(this.#offset);
	}
	#key() {
		if (this.peek() !== "\"") throw new JsonFault(this.#offset);
		const key = this.skip();
		this.#expect(":");
		return key;
	}
	#list(opener, closer, readItem) {
		this.#expect(opener);
		if (this.#takes(closer)) return;
		if (++this.#depth > MAX_DEPTH) throw new JsonFault(this.#offset);
		do
			readItem();
		while (this.#takes(","));
		this.#depth--;
		this.#expect(closer);
	}
	#skipItems() {
		LISTED_STRINGS.lastIndex = this.#offset;
		LISTED_STRINGS.test(this.#text);
		this.#offset = LISTED_STRINGS.lastIndex;
		this.skip();
	}
	#skipString() {
		const text = this.#text;
		for (let quote = text.indexOf("\"", this.#offset + 1); quote >= 0; quote = text.indexOf("\"", quote + 1)) {
			let backslashes = 0;
			while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
			if (backslashes % 2 > 0) continue;
			this.#offset = quote + 1;
			return;
		}
		throw new JsonFault(text.length);
	}
};
// src/workspace/documents/notebook.ts
var BOM = Buffer.from("\uFEFF");
var DATABRICKS = "application/vnd.databricks.v1+notebook";
var PYTHON = /^(?:i?python|pyspark)/i;
var OTHER_KERNEL = /^(?:ir$|julia)/;
var MEND_JSON = "mend the JSON, or restore the notebook from git";
var NotANotebook = class extends Error {};
function at(value, ...keys) {
	return keys.reduce((inner, key) => inner instanceof Object ? Reflect.get(inner, key) : void 0, value);
}
function textAt(value, ...keys) {
	const found = at(value, ...keys);
	return typeof found === "string" && found ? found : void 0;
}
function readSource(reader, cell) {
	const readPiece = () => {
		const span = reader.skip();
		const text = reader.parse(span);
		if (typeof text !== "string") throw new NotANotebook("a cell's `source` is not text");
		cell.pieces.push({
			...span,
			text
		});
	};
	const isList = reader.peek() === "[";
	const start = reader.offset;
	cell.pieces = [];
	if (isList) reader.items(readPiece);
	else readPiece();
	cell.value = {
		start,
		end: reader.offset
	};
}
function readCell(reader) {
	const cell = { pieces: [] };
	reader.members((key) => {
		if (key === "source") readSource(reader, cell);
		else if (key === "cell_type") cell.type = reader.parse(reader.skip());
		else if (key === "metadata") cell.metadata = readMetadata(reader, ["tags", "vscode"]);
		else reader.skip();
	});
	return cell;
}
function readMetadata(reader, keys) {
	if (reader.peek() !== "{") return void reader.skip();
	const metadata = {};
	reader.members((key) => {
		const span = reader.skip();
		if (keys.includes(key)) metadata[key] = reader.parse(span);
	});
	return metadata;
}
function readNotebook(reader) {
	const notebook = {};
	if (reader.peek() === void 0) return { cells: [] };
	reader.members((key) => {
		notebook.hasWorksheets ||= key === "worksheets";
		if (key === "cells" && reader.peek() === "[") {
			const cells = notebook.cells = [];
			reader.items(() => cells.push(readCell(reader)));
		} else if (key === "metadata") notebook.metadata = readMetadata(reader, [
			"kernelspec",
			"language_info",
			"notebookId",
			DATABRICKS
		]);
		else reader.skip();
	});
	reader.expectEnd();
	return notebook;
}
function otherLanguage(metadata) {
	const kernel = textAt(metadata, "kernelspec", "name") ?? "";
	const language = textAt(metadata, DATABRICKS, "language") ?? textAt(metadata, "kernelspec", "language") ?? textAt(metadata, "language_info", "name");
	if (language === void 0 ? OTHER_KERNEL.test(kernel) : !PYTHON.test(language)) return language ?? kernel;
	const version = textAt(metadata, "language_info", "version");
	return (version ? version.startsWith("2.") : kernel === "python2") ? "Python 2" : void 0;
}
function platformTraits(metadata) {
	if (at(metadata, DATABRICKS) ?? at(metadata, "notebookId")) return ["databricks"];
	const names = [textAt(metadata, "kernelspec", "name"), textAt(metadata, "language_info", "name")];
	return /spark/i.test(names.join()) ? ["spark"] : [];
}
function toCell({ type, metadata, value, pieces }, platform) {
	if (!(type === "code" && PYTHON.test(textAt(metadata, "vscode", "languageId") ?? "python")) || !value) return {
		source: "",
		traits: [],
		value: {
			start: 0,
			end: 0
		},
		pieces: []
	};
	const tags = at(metadata, "tags");
	const raises = Array.isArray(tags) && tags.includes("raises-exception");
	return {
		source: pieces.map(({ text }) => text).join(""),
		traits: raises ? [...platform, "raises"] : platform,
		value,
		pieces
	};
}
function describeFault(bytes, { offset }) {
	const conflict = conflictIn(bytes, "<=>");
	if (conflict) return conflict;
	const [line] = fileLinesAt(bytes, [offset]);
	return {
		kind: "unreadable",
		message: `the notebook is not valid JSON: ${offset >= bytes.length ? "it ends too early" : `line ${line} cannot be read`}`,
		help: MEND_JSON
	};
}
function interpret(bytes, raw) {
	if (!raw.cells && raw.hasWorksheets) return {
		kind: "foreign",
		why: "it has a notebook format older than 4"
	};
	if (!raw.cells) throw new NotANotebook("it has no list of `cells`");
	const language = otherLanguage(raw.metadata);
	if (language) return {
		kind: "foreign",
		why: `its kernel is for ${language.slice(0, 40)}`
	};
	const platform = platformTraits(raw.metadata);
	const cells = raw.cells.map((cell) => toCell(cell, platform));
	const withNul = cells.findIndex(({ source }) => source.includes("\0"));
	if (withNul >= 0) return {
		kind: "unreadable",
		message: `cell ${withNul + 1} holds a NUL character`,
		help: "delete it; in a string, write `\\0`"
	};
	const text = joinCells(cells);
	return text.length > 16777216 ? TOO_LARGE : {
		kind: "notebook",
		bytes,
		cells,
		text
	};
}
function decodeNotebook(content) {
	const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
	if (isLfsPointer(bytes)) return { kind: "lfs-pointer" };
	if (!(0, node_buffer.isUtf8)(bytes)) return {
		kind: "unreadable",
		message: "the notebook is not valid UTF-8",
		help: "save it as UTF-8"
	};
	try {
		return interpret(bytes, readNotebook(new JsonReader(bytes, BOM.equals(bytes.subarray(0, 3)) ? BOM.length : 0)));
	} catch (error) {
		if (error instanceof JsonFault) return describeFault(bytes, error);
		if (!(error instanceof NotANotebook)) throw error;
		return {
			kind: "unreadable",
			message: `the file is not a notebook: ${error.message}`,
			help: MEND_JSON
		};
	}
}
function fileLineFinder({ bytes, cells, text }) {
	const starts = [];
	const offsets = [];
	for (const [index, cell] of splitCells(text).entries()) {
		let { start } = cell;
		for (const piece of cells[index].pieces) {
			starts.push(start);
			offsets.push(piece.start);
			start += piece.text.length;
		}
	}
	const lines = fileLinesAt(bytes, offsets);
	return (offset) => lines[Math.max(0, countUpTo(starts, offset) - 1)] ?? 1;
}
// src/workspace/documents/document.ts
var opened = new WeakMap();
function fromText(text, language) {
	return {
		kind: "text",
		language,
		source: new SourceText(text)
	};
}
function fromNotebook(bytes) {
	const notebook = decodeNotebook(bytes);
	return notebook.kind === "notebook" ? {
		...fromText(notebook.text, "notebook"),
		notebook
	} : notebook;
}
function fromBytes(content, language) {
	if (content.isEncrypted) return { kind: "encrypted" };
	if (content.fault !== void 0) return {
		kind: "unreadable",
		message: `the file cannot be read: ${content.fault}`,
		help: "mend its permissions, or put it in `extend-exclude`"
	};
	if (language === "notebook") return require_main.isWhole(content) ? fromNotebook(content.bytes) : NOTEBOOK_TOO_LARGE;
	const decoded = require_main.isWhole(content) ? decode(content.bytes, language) : TOO_LARGE;
	return decoded.kind === "text" ? fromText(decoded.text, language) : decoded;
}
function languageOfFile(path, content) {
	return require_main.languageOf(path, typeof content === "string" ? Buffer.from(content.split("\n", 1)[0]) : content.bytes);
}
function openDocument(path, content) {
	const language = require_main.languageOf(path) ?? "python";
	if (typeof content === "string") {
		if (language === "notebook" && content !== "" && !hasCells(content)) return fromNotebook(Buffer.from(content));
		if (Buffer.byteLength(content) > 16777216) return TOO_LARGE;
		return fromText(content.startsWith("\uFEFF") ? content.slice(1) : content, language);
	}
	const known = opened.get(content);
	if (known?.language === language) return known.result;
	const result = fromBytes(content, language);
	opened.set(content, {
		language,
		result
	});
	return result;
}
function sizeOf(content) {
	return typeof content === "string" ? content.length : content.size;
}
// src/workspace/snapshots/word-search.ts
var PASSES_BEFORE_INDEX = 6;
var WORDS_IN_A_PASS = 40;
var LARGE_FILE_BYTES = 1048576;
var ASCII_WORDS = /\w+/g;
var WORDS = /\p{ID_Continue}+/gu;
function mayBePython(path) {
	const language = path.endsWith(".py") ? "python" : require_main.languageOf(path);
	return language === void 0 ? require_main.needsShebang(path) : language === "python";
}
function isLargeBinary(root, path) {
	const start = !path.endsWith(".py") && require_main.needsShebang(path) ? readFromDisk(root, path, require_main.PREVIEW_BYTES) : void 0;
	return start !== void 0 && start.size > LARGE_FILE_BYTES && !require_main.isPythonScript(start.bytes);
}
function isSearchedNotebook(root, path) {
	return require_main.isNotebook(path) && (readFromDisk(root, path, 0)?.size ?? 0) <= LARGE_FILE_BYTES;
}
function searchedText(path, content) {
	if (content === void 0 || typeof content === "string") return content;
	const document = openDocument(path, content);
	if (document.kind === "text") return document.source.text;
	return require_main.isWhole(content) && !content.fault ? Buffer.from(content.bytes).toString("latin1") : void 0;
}
var WordSearch = class {
	#skipped = new Set();
	#found = new Set();
	#files;
	#holders = new Map();
	#isIndexed = false;
	#passes = 0;
	constructor(files) {
		this.#files = files;
	}
	find(words) {
		const fresh = this.#isIndexed ? [] : [...new Set(words)].filter((word) => !this.#holders.has(word));
		if (fresh.length > 0) this.#learn(fresh);
		const holders = new Set(words.flatMap((word) => this.#holders.get(word) ?? []));
		for (const path of holders) this.#found.add(path);
		return holders;
	}
	unreadable(isWanted = () => true) {
		const givesText = (path) => {
			const content = this.#files.content(path);
			return content !== void 0 && openDocument(path, content).kind === "text";
		};
		return [...this.#skipped, ...this.#found].filter((path) => isWanted(path) && (this.#skipped.has(path) || !givesText(path)));
	}
	#learn(words) {
		if (!words.every((word) => /^\w+$/.test(word)) || words.length > WORDS_IN_A_PASS || ++this.#passes > PASSES_BEFORE_INDEX) {
			this.#holders = this.#scan((text) => text.match(/[^\0-\x7f]/.test(text) ? WORDS : ASCII_WORDS));
			this.#isIndexed = true;
			return;
		}
		const pattern = new RegExp(`\\b(?:${words.join("|")})\\b`, "g");
		const found = this.#files.grep?.(words) ?? this.#scan((text) => text.match(pattern));
		for (const word of words) this.#holders.set(word, found.get(word)?.filter((path) => this.#isPython(path)) ?? []);
	}
	#scan(wordsIn) {
		const holders = new Map();
		for (const path of this.#files.paths()) {
			if (!this.#isPython(path)) continue;
			const text = searchedText(path, this.#files.content(path));
			if (text === void 0) this.#skipped.add(path);
			for (const word of new Set(wordsIn(text ?? ""))) if (!holders.get(word)?.push(path)) holders.set(Buffer.from(word).toString(), [path]);
		}
		return holders;
	}
	#isPython(path) {
		if (!require_main.needsShebang(path)) return true;
		const content = this.#files.content(path);
		return content !== void 0 && languageOfFile(path, content) !== void 0;
	}
};
// src/workspace/snapshots/commit-store.ts
var NEIGHBOURS = 60;
var caches = new WeakMap();
var CommitStore = class {
	#cache;
	#tree;
	#missing;
	constructor(repository, commit) {
		this.address = {
			kind: "commit",
			repository,
			commit
		};
		this.ignoresAny = ignoreTest(repository);
		this.#cache = caches.get(repository) ?? new ContentCache(16);
		caches.set(repository, this.#cache);
		this.words = this.#searchOf((path) => mayBePython(path) && !isLargeBinary(repository.root, path));
		this.notebookWords = this.#searchOf((path) => isSearchedNotebook(repository.root, path));
	}
	#searchOf(isSearched) {
		const { repository, commit } = this.address;
		let searched;
		const paths = () => searched ??= this.#listing.files().filter(isSearched);
		return new WordSearch({
			paths,
			content: (path) => this.content(path),
			grep: (words) => this.#missingBlobs.size > 0 ? void 0 : grepWords(repository, commit, words, paths())
		});
	}
	async prefetch() {
		this.#tree ??= await Tree.read(this.address.repository, this.address.commit);
	}
	list(folder) {
		return new Map(Array.from(this.#listing.entries(folder), ([name, { kind }]) => [name, kind]));
	}
	content(path, id = this.idOf(path)) {
		if (id === void 0) return void 0;
		return this.#cache.get(id) ?? this.#fromWorkingFile(path, id) ?? this.#fromGit(path, id);
	}
	remember(id, content) {
		this.#cache.keep(id, content);
	}
	fetch(path, id = this.idOf(path)) {
		if (id === void 0 || this.content(path, id)) return;
		this.#cache.keep(id, require_main.readBlobsSync(this.address.repository, [id], byteLimitOf(path)).get(id));
	}
	get #listing() {
		return this.#tree ??= Tree.readSync(this.address.repository, this.address.commit);
	}
	get #missingBlobs() {
		return this.#missing ??= require_main.listMissingObjects(this.address.repository, this.address.commit);
	}
	idOf(path) {
		return this.#listing.entries(require_main.parentOf(path)).get(node_path.posix.basename(path))?.id;
	}
	#fromWorkingFile(path, id) {
		const content = readFromDisk(this.address.repository.root, path, byteLimitOf(path));
		return content && !content.fault && require_main.hasBlobId(content, id) ? this.#cache.keep(id, content) : void 0;
	}
	#fromGit(path, id) {
		if (this.#missingBlobs.has(id)) return void 0;
		const neighbours = [...this.#listing.entries(require_main.parentOf(path))].flatMap(([name, { id: other }]) => other && require_main.languageOf(name) === "python" && !this.#cache.get(other) && !this.#missingBlobs.has(other) ? other : []);
		const start = neighbours.length > NEIGHBOURS ? Math.max(0, neighbours.indexOf(id)) : 0;
		const ids = [id, ...neighbours.slice(start, start + NEIGHBOURS)];
		const blobs = require_main.readBlobsSync(this.address.repository, ids, byteLimitOf(path));
		for (const [each, content] of blobs) this.#cache.keep(each, content);
		return blobs.get(id);
	}
};
function layerEntryOf({ after, isLink }) {
	if (after === void 0) return { kind: isLink ? "other" : "deleted" };
	return {
		kind: "file",
		id: after === "disk" ? void 0 : after
	};
}
// src/workspace/snapshots/layered-snapshot.ts
var NO_FILES = {
	address: { kind: "nowhere" },
	words: new WordSearch({
		paths: () => [],
		content: () => void 0
	}),
	notebookWords: new WordSearch({
		paths: () => [],
		content: () => void 0
	}),
	list: () => new Map(),
	content: () => void 0,
	ignoresAny: () => false
};
function namesByFolder(paths) {
	const names = new Map();
	for (let path of paths) for (let isKnown = false; path !== "" && !isKnown;) {
		const slash = path.lastIndexOf("/");
		const folder = path.slice(0, Math.max(0, slash));
		isKnown = names.has(folder);
		names.set(folder, (names.get(folder) ?? new Set()).add(path.slice(slash + 1)));
		path = folder;
	}
	return names;
}
var LayeredSnapshot = class LayeredSnapshot {
	#words;
	#notebookWords;
	#listings = new Map();
	#layerNames;
	#partial;
	constructor(store, layer = new Map(), isPartial = false) {
		this.store = store;
		this.layer = layer;
		this.isPartial = isPartial;
		const searchOf = (isSearched) => new WordSearch({
			paths: () => [...layer].flatMap(([path, { kind }]) => kind === "file" && isSearched(path) ? path : []),
			content: (path) => this.content(path)
		});
		this.#words = searchOf(mayBePython);
		this.#notebookWords = searchOf(require_main.isNotebook);
	}
	get partial() {
		return this.isPartial ? this : this.#partial ??= new LayeredSnapshot(this.store, this.layer, true);
	}
	get fetching() {
		return {
			list: (folder) => this.list(folder),
			read: (path) => {
				const entry = this.layer.get(path);
				if (!entry || entry.kind === "file" && entry.id !== void 0) this.store.fetch?.(path, entry?.id);
				return this.read(path);
			}
		};
	}
	get unsearched() {
		return this.#visible(this.#base.words.unreadable((path) => !this.layer.has(path)), this.#words.unreadable());
	}
	list(folder) {
		let entries = this.#listings.get(folder);
		if (!entries) this.#listings.set(folder, entries = this.#merged(folder));
		return entries;
	}
	content(path) {
		const entry = this.layer.get(path);
		if (!entry) return this.#base.content(path);
		if (entry.kind !== "file") return void 0;
		if (entry.content !== void 0) return entry.content;
		const { address } = this.store;
		if (entry.id !== void 0 || address.kind !== "commit") return this.store.content(path, entry.id);
		return readFromDisk(address.repository.root, path, byteLimitOf(path));
	}
	document(path) {
		const content = this.content(path);
		const opened = content === void 0 ? void 0 : openDocument(path, content);
		return opened?.kind === "text" ? opened : void 0;
	}
	read(path) {
		return this.document(path)?.source.text;
	}
	search(words) {
		return this.#visible(this.#base.words.find(words), this.#words.find(words));
	}
	searchNotebooks(words) {
		return this.#visible(this.#base.notebookWords.find(words), this.#notebookWords.find(words));
	}
	ignoresAny(paths) {
		return this.store.ignoresAny(paths);
	}
	get #base() {
		return this.isPartial ? NO_FILES : this.store;
	}
	#visible(inStore, inLayer) {
		return [...[...inStore].filter((path) => !this.layer.has(path)), ...inLayer].sort();
	}
	#merged(folder) {
		const names = (this.#layerNames ??= namesByFolder(this.layer.keys())).get(folder);
		if (!names) return this.#base.list(folder);
		const entries = new Map(this.#base.list(folder));
		for (const name of names) {
			const path = folder ? `${folder}/${name}` : name;
			const kind = this.layer.get(path)?.kind;
			if (kind === "file" || kind === "other") entries.set(name, kind);
			else if (this.list(path).size > 0) entries.set(name, "folder");
			else if (kind === "deleted" || entries.get(name) === "folder") entries.delete(name);
		}
		return entries;
	}
};
// src/workspace/git/filters.ts
var ENCODED = /^(?:[\w+/=\r\n-]{8,}$|-----BEGIN |age-encryption\.org\/|\$ANSIBLE_VAULT;)/;
function looksEncrypted(bytes) {
	const sample = Buffer.from(bytes.subarray(0, require_main.PREVIEW_BYTES));
	return sample.includes(0) || ENCODED.test(sample.toString("latin1"));
}
async function withFilter(repository, paths) {
	if (paths.length === 0) return new Set();
	const input = require_main.encodePath(paths.map((path) => `${path}\0`).join(""));
	const fields = require_main.splitFields(await require_main.git(repository, [
		"check-attr",
		"--stdin",
		"-z",
		"filter"
	], { input }));
	return new Set(paths.filter((_path, index) => ![
		"unspecified",
		"unset",
		"set"
	].includes(fields[3 * index + 2])));
}
function encryptedAmong(repository, changes, blobs, isOnDisk) {
	return withFilter(repository, changes.filter(({ path, before, after }) => {
		const stored = blobs.get((isOnDisk ? before : after) ?? "");
		return stored && (isOnDisk || require_main.languageOf(path)) && looksEncrypted(stored.bytes);
	}).map(({ path }) => path));
}
// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
var characterDiff = new CharacterDiff();
// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
var extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
var tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
var wordDiff = new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const deletionWsSuffix = trailingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(deletionWsSuffix, endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const startKeepWsSuffix = trailingWs(startKeep.value, segmenter);
		const deletionWsPrefix = leadingWs(deletion.value, segmenter);
		const overlap = maximumOverlap(startKeepWsSuffix, deletionWsPrefix);
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
var wordsWithSpaceDiff = new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
var lineDiff = new LineDiff();
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
var sentenceDiff = new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
var cssDiff = new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
var jsonDiff = new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
	return arrayDiff.diff(oldArr, newArr, options);
}
// src/text/line-diff.ts
var MAX_EDIT_LENGTH = 2e3;
function shared(lines, start, end, other) {
	return Array.from({ length: end - start }, (_, index) => start + index).filter((index) => other.has(lines[index]));
}
function diffLines(old, now) {
	let start = 0;
	let oldEnd = old.length;
	let newEnd = now.length;
	while (start < oldEnd && start < newEnd && old[start] === now[start]) start++;
	while (start < oldEnd && start < newEnd && old[oldEnd - 1] === now[newEnd - 1]) [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
	const oldShared = shared(old, start, oldEnd, new Set(now.slice(start, newEnd)));
	const newShared = shared(now, start, newEnd, new Set(old.slice(start, oldEnd)));
	const parts = diffArrays(oldShared.map((index) => old[index]), newShared.map((index) => now[index]), { maxEditLength: MAX_EDIT_LENGTH });
	const changes = [];
	let [oldStart, newStart] = [start, start];
	const keep = (oldIndex, newIndex) => {
		if (oldStart < oldIndex || newStart < newIndex) changes.push({
			oldStart,
			oldEnd: oldIndex,
			newStart,
			newEnd: newIndex
		});
		[oldStart, newStart] = [oldIndex + 1, newIndex + 1];
	};
	let [oldAt, newAt] = [0, 0];
	for (const { added, removed, count } of parts ?? []) if (added) newAt += count;
	else if (removed) oldAt += count;
	else for (let left = count; left > 0; left--) keep(oldShared[oldAt++], newShared[newAt++]);
	keep(oldEnd, newEnd);
	return changes;
}
// src/engine/changes/text-edits.ts
var RENAME_LIKENESS = .5;
function linesIn(text = "") {
	return text.split(/\r?\n/);
}
function hunksBetween(old, now) {
	return diffLines(linesIn(old), linesIn(now)).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
		oldStart: oldStart + Number(oldEnd > oldStart),
		oldLines: oldEnd - oldStart,
		newStart: newStart + Number(newEnd > newStart),
		newLines: newEnd - newStart
	}));
}
function likeliestOrigin(lines, deleted) {
	const now = [...new Set(lines)];
	let best = { likeness: RENAME_LIKENESS };
	for (const [path, old] of deleted) {
		const likeness = now.filter((line) => old.has(line)).length / Math.max(old.size, now.length);
		if (likeness >= best.likeness) best = {
			path,
			likeness
		};
	}
	return best.path;
}
function editsBetween(before, after, paths) {
	const has = (snapshot, path) => snapshot.content(path) !== void 0;
	const gone = paths.filter((path) => has(before, path) && !has(after, path));
	const deleted = new Map(gone.map((path) => [path, new Set(linesIn(before.read(path)))]));
	const renamedFrom = (path) => {
		const alike = [...deleted].filter(([old]) => (require_main.languageOf(old) ?? "python") === (require_main.languageOf(path) ?? "python"));
		const origin = alike.length === 0 ? void 0 : likeliestOrigin(linesIn(after.read(path)), alike);
		if (origin !== void 0) deleted.delete(origin);
		return origin;
	};
	return [...paths.filter((path) => has(after, path) && (!has(before, path) || before.read(path) !== after.read(path))).map((path) => {
		const oldPath = has(before, path) ? path : renamedFrom(path);
		let hunks;
		const compute = () => oldPath === void 0 ? [] : hunksBetween(before.read(oldPath), after.read(path));
		return {
			oldPath,
			path,
			hunks: () => hunks ??= compute()
		};
	}), ...Array.from(deleted.keys(), (oldPath) => ({
		oldPath,
		hunks: () => []
	}))];
}
// src/engine/changes/git-change.ts
var git_change_exports = require_rolldown_runtime.__exportAll({ readChange: () => readChange });
function checkable({ changes }) {
	return changes.filter(({ path }) => require_main.mayBeChecked(path));
}
function sourceTest(changes) {
	const named = new Set(changes.flatMap(({ path, before, after }) => require_main.needsShebang(path) ? [] : [before, after]));
	return (id, bytes) => named.has(id) || require_main.isPythonScript(bytes);
}
async function readVersions({ repository, target, differences }) {
	const lists = differences.map(checkable);
	await Promise.all(differences.map(({ base }, index) => require_main.prefetchBlobs(repository, base, target, lists[index].map(({ path }) => path))));
	const all = lists.flat();
	const ids = all.flatMap(({ before, after }) => [before ?? [], after === "disk" ? [] : after ?? []].flat());
	const limit = all.reduce((most, { path }) => Math.max(most, byteLimitOf(path)), 0);
	const blobs = await require_main.readBlobs(repository, ids, {
		limit,
		required: true,
		isWanted: sourceTest(all)
	});
	const encrypted = await encryptedAmong(repository, all, blobs, target.kind === "disk");
	const readAfter = (path, id) => target.kind === "disk" && readFromDisk(repository.root, path, byteLimitOf(path)) || blobs.get(id);
	return lists.map((changes) => {
		const versions = {
			before: new Map(),
			after: new Map()
		};
		for (const { path, before, after } of changes) {
			const old = before === void 0 ? void 0 : blobs.get(before);
			const current = after === void 0 ? void 0 : readAfter(path, after);
			if (old && current && after === "disk" && haveSameBytes(old, current)) continue;
			if (old && require_main.languageOf(path, old.bytes)) versions.before.set(path, old);
			if (current && require_main.languageOf(path, current.bytes)) versions.after.set(path, encrypted.has(path) ? {
				...current,
				isEncrypted: true
			} : current);
		}
		return versions;
	});
}
function haveSameBytes(old, current) {
	return require_main.isWhole(old) && !current.fault && Buffer.compare(old.bytes, current.bytes) === 0;
}
function withoutNotebooks(files) {
	return new Map([...files].filter(([path]) => !require_main.isNotebook(path)));
}
async function readEdits({ repository, target }, { base, changes }, versions) {
	const [before, after] = [withoutNotebooks(versions.before), withoutNotebooks(versions.after)];
	const isOversized = (path) => (after.get(path) ?? before.get(path)).size > MAX_FILE_BYTES;
	const paths = before.size === 0 ? [] : [...new Set([...before.keys(), ...after.keys()])];
	const patch = await require_main.readPatch(repository, {
		base,
		target,
		paths: paths.filter((path) => !isOversized(path)),
		oversized: paths.filter(isOversized),
		skipsNotebooks: true
	});
	const deleted = new Set(changes.flatMap(({ path, after: id }) => id ? [] : path));
	const deletedByContent = new Map([...before].flatMap(([path, old]) => deleted.has(path) ? [[old, path]] : []));
	const unpaired = new Set(before.keys());
	return [...Array.from(after, ([path, content]) => {
		const file = patch.get(path);
		const oldPath = file?.oldPath ?? (before.has(path) && !deleted.has(path) ? path : deletedByContent.get(content));
		const isPair = oldPath !== void 0 && require_main.languageOf(oldPath, before.get(oldPath)?.bytes) === require_main.languageOf(path, content.bytes) && unpaired.delete(oldPath);
		let hunks;
		return {
			oldPath: isPair ? oldPath : void 0,
			path,
			hunks: () => hunks ??= file?.hunks() ?? []
		};
	}), ...Array.from(unpaired, (oldPath) => ({
		oldPath,
		hunks: () => []
	}))];
}
function newSide({ target, differences }, store, { after }) {
	const entries = differences[0].changes.map((change) => {
		const content = change.after === void 0 ? void 0 : after.get(change.path);
		if (!content) return [change.path, layerEntryOf(change)];
		return [change.path, {
			kind: "file",
			content,
			id: target.kind === "disk" || content.isEncrypted ? void 0 : change.after
		}];
	});
	return new LayeredSnapshot(store, new Map(entries));
}
function oldNotebook(path, { before, after }) {
	const [old, now] = [before.get(path), after.get(path)].map((content) => content && openDocument(path, content));
	if (old?.kind !== "text" || now?.kind !== "text") return void 0;
	return {
		kind: "file",
		content: alignCells(old.source.text, now.source.text)
	};
}
function oldSide({ changes }, store, versions) {
	for (const { path, before: id } of changes) {
		const content = versions.before.get(path);
		if (id !== void 0 && content) store.remember(id, content);
	}
	const entries = changes.flatMap(({ path, before: id }) => id === void 0 ? [] : [[path, require_main.isNotebook(path) && oldNotebook(path, versions) || {
		kind: "file",
		id,
		content: versions.before.get(path)
	}]]);
	return new LayeredSnapshot(store, new Map(entries));
}
async function readChange(comparison, crossesFiles) {
	const { repository, differences, isAskedFor } = comparison;
	const stores = differences.map(({ base }) => new CommitStore(repository, base));
	const needsListing = crossesFiles && differences[0].changes.some(({ path }) => require_main.languageOf(path) === "python" || require_main.isNotebook(path));
	const [versions] = await Promise.all([readVersions(comparison), needsListing && stores[0].prefetch()]);
	const { before, after } = versions[0];
	const snapshot = newSide(comparison, stores[0], versions[0]);
	return {
		snapshot,
		parents: differences.map((difference, index) => {
			let edits;
			const own = versions[index];
			const old = oldSide(difference, stores[index], own);
			const notebooks = [...new Set([...own.before.keys(), ...own.after.keys()])].filter(require_main.isNotebook);
			const withNotebooks = (others) => [...others, ...editsBetween(old, snapshot, notebooks)];
			return {
				snapshot: old,
				edits: () => edits ??= readEdits(comparison, difference, own).then(withNotebooks)
			};
		}),
		paths: [...after.keys()].filter((path) => isAskedFor(path) && versions.every((each) => each.after.has(path))),
		hasEdits: [...before.keys(), ...after.keys()].some(isAskedFor)
	};
}
Object.defineProperty(exports, "CommitStore", {
	enumerable: true,
	get: function() {
		return CommitStore;
	}
});
Object.defineProperty(exports, "ContentCache", {
	enumerable: true,
	get: function() {
		return ContentCache;
	}
});
Object.defineProperty(exports, "LayeredSnapshot", {
	enumerable: true,
	get: function() {
		return LayeredSnapshot;
	}
});
Object.defineProperty(exports, "MAX_FILE_BYTES", {
	enumerable: true,
	get: function() {
		return MAX_FILE_BYTES;
	}
});
Object.defineProperty(exports, "NO_FILES", {
	enumerable: true,
	get: function() {
		return NO_FILES;
	}
});
Object.defineProperty(exports, "SourceText", {
	enumerable: true,
	get: function() {
		return SourceText;
	}
});
Object.defineProperty(exports, "WordSearch", {
	enumerable: true,
	get: function() {
		return WordSearch;
	}
});
Object.defineProperty(exports, "byteLimitOf", {
	enumerable: true,
	get: function() {
		return byteLimitOf;
	}
});
Object.defineProperty(exports, "cellLineOf", {
	enumerable: true,
	get: function() {
		return cellLineOf;
	}
});
Object.defineProperty(exports, "countUpTo", {
	enumerable: true,
	get: function() {
		return countUpTo;
	}
});
Object.defineProperty(exports, "decode", {
	enumerable: true,
	get: function() {
		return decode;
	}
});
Object.defineProperty(exports, "decodeNotebook", {
	enumerable: true,
	get: function() {
		return decodeNotebook;
	}
});
Object.defineProperty(exports, "diffLines", {
	enumerable: true,
	get: function() {
		return diffLines;
	}
});
Object.defineProperty(exports, "editsBetween", {
	enumerable: true,
	get: function() {
		return editsBetween;
	}
});
Object.defineProperty(exports, "encode", {
	enumerable: true,
	get: function() {
		return encode;
	}
});
Object.defineProperty(exports, "faultOf", {
	enumerable: true,
	get: function() {
		return faultOf;
	}
});
Object.defineProperty(exports, "fileLineFinder", {
	enumerable: true,
	get: function() {
		return fileLineFinder;
	}
});
Object.defineProperty(exports, "git_change_exports", {
	enumerable: true,
	get: function() {
		return git_change_exports;
	}
});
Object.defineProperty(exports, "hasCells", {
	enumerable: true,
	get: function() {
		return hasCells;
	}
});
Object.defineProperty(exports, "hunksBetween", {
	enumerable: true,
	get: function() {
		return hunksBetween;
	}
});
Object.defineProperty(exports, "ignoreTest", {
	enumerable: true,
	get: function() {
		return ignoreTest;
	}
});
Object.defineProperty(exports, "isSearchedNotebook", {
	enumerable: true,
	get: function() {
		return isSearchedNotebook;
	}
});
Object.defineProperty(exports, "languageOfFile", {
	enumerable: true,
	get: function() {
		return languageOfFile;
	}
});
Object.defineProperty(exports, "layerEntryOf", {
	enumerable: true,
	get: function() {
		return layerEntryOf;
	}
});
Object.defineProperty(exports, "lineName", {
	enumerable: true,
	get: function() {
		return lineName;
	}
});
Object.defineProperty(exports, "mayBePython", {
	enumerable: true,
	get: function() {
		return mayBePython;
	}
});
Object.defineProperty(exports, "openDocument", {
	enumerable: true,
	get: function() {
		return openDocument;
	}
});
Object.defineProperty(exports, "readChange", {
	enumerable: true,
	get: function() {
		return readChange;
	}
});
Object.defineProperty(exports, "readFromDisk", {
	enumerable: true,
	get: function() {
		return readFromDisk;
	}
});
Object.defineProperty(exports, "shownLineOf", {
	enumerable: true,
	get: function() {
		return shownLineOf;
	}
});
Object.defineProperty(exports, "sizeOf", {
	enumerable: true,
	get: function() {
		return sizeOf;
	}
});
Object.defineProperty(exports, "splitCells", {
	enumerable: true,
	get: function() {
		return splitCells;
	}
});
