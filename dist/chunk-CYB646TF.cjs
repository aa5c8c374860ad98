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
  MAX_FILE_BYTES: () => MAX_FILE_BYTES,
  TOO_LARGE: () => TOO_LARGE,
  decode: () => decode,
  encode: () => encode
});
module.exports = __toCommonJS(stdin_exports);
var {
  SourceText
} = require("./chunk-X64SY6NE.cjs");
var { isUtf8 } = require("node:buffer");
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
  if (/^(?:latin|iso_8859|iso_latin)_1(?:_|$)/.test(name)) return { encoding: "latin-1", isComplete: true };
  const isListed = (names2) => names2.includes(name) || names2.includes(name.replaceAll(".", "_"));
  const names = READABLE.trim().split("\n").map((line) => line.split(" ")).find(isListed);
  if (names) return { encoding: names[0].replaceAll("_", "-"), isComplete: true };
  return isListed(ASCII_ONLY.trim().split(/\s/)) ? { encoding: "ascii", isComplete: false } : void 0;
}
var MAX_FILE_MEBIBYTES = 16;
var MAX_FILE_BYTES = MAX_FILE_MEBIBYTES * 1024 * 1024;
var TOO_LARGE = unreadable(
  `the file is larger than ${MAX_FILE_MEBIBYTES} MiB, so it was not checked`,
  "if it is generated, put it in `extend-exclude`"
);
var UTF_8 = "utf-8";
var BOM = Buffer.from("\uFEFF");
var SAVE_AS_UTF_8 = "save the file as UTF-8";
var MAX_LFS_POINTER_BYTES = 1024;
var LFS_POINTER = /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n[^]*oid sha256:\w+\r?\nsize \d+\s*$/;
var DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
var PLAIN_UTF_8 = /^utf[-_]8(?:[-_]|$)/i;
var ESCAPE = 27;
function unreadable(message, help) {
  return { kind: "unreadable", message, help };
}
async function loadIconv() {
  return (await Promise.resolve().then(() => __toESM(require("./lib-PLSRYQZT.cjs")))).default;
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
  const line = lineAt(bytes.toString("latin1", 0, nul), nul);
  return unreadable(`line ${line} holds a NUL byte`, "delete it; in a string, write `\\0`");
}
function declaredEncoding(bytes) {
  const secondLineFeed = bytes.indexOf("\n", bytes.indexOf("\n") + 1);
  return DECLARATION.exec(bytes.toString("latin1", 0, secondLineFeed < 0 ? bytes.length : secondLineFeed))?.[1];
}
function decodeUtf8(bytes, bom) {
  if (isUtf8(bytes)) return { kind: "text", text: bytes.toString(), encoding: UTF_8, bom };
  const repaired = Buffer.from(bytes.toString());
  const offset = bytes.findIndex((byte, index) => byte !== repaired[index]);
  const line = lineAt(bytes.toString("latin1"), offset < 0 ? bytes.length : offset);
  const help = `${SAVE_AS_UTF_8}, or declare its real encoding on line 1, as in \`# coding: latin-1\``;
  return unreadable(`line ${line} is not valid UTF-8`, help);
}
async function decodeDeclared(bytes, declared) {
  const codec = findCodec(declared);
  if (!codec) {
    const help = `${SAVE_AS_UTF_8} and delete the declaration, or correct the name`;
    return unreadable(`the file declares \`${declared}\`, which is no encoding that Python reads source code in`, help);
  }
  const { encoding, isComplete } = codec;
  if (encoding === UTF_8) return decodeUtf8(bytes, false);
  const text = (await loadIconv()).decode(bytes, encoding, { stripBOM: false });
  const invalid = text.indexOf("\uFFFD");
  if (!isComplete && (invalid >= 0 || bytes.includes(ESCAPE))) {
    return unreadable(
      `Footgun cannot read the encoding \`${declared}\``,
      `${SAVE_AS_UTF_8} and delete the declaration`
    );
  }
  if (invalid < 0) return { kind: "text", text, encoding, bom: false };
  const message = `line ${lineAt(text, invalid)} is not valid \`${declared}\`, the encoding that the file declares`;
  return unreadable(message, "declare its real encoding, or save the file as UTF-8 and delete the declaration");
}
async function decode(content, language = "python") {
  if (content.length > MAX_FILE_BYTES) return TOO_LARGE;
  const whole = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (whole.length < MAX_LFS_POINTER_BYTES && LFS_POINTER.test(whole.toString())) return { kind: "lfs-pointer" };
  const refusal = refuseBinary(whole);
  if (refusal) return refusal;
  const bom = BOM.equals(whole.subarray(0, BOM.length));
  const bytes = bom ? whole.subarray(BOM.length) : whole;
  if (language === "dockerfile") {
    return isUtf8(bytes) ? decodeUtf8(bytes, bom) : { kind: "text", text: bytes.toString("latin1"), encoding: "latin-1", bom };
  }
  const declared = declaredEncoding(bytes);
  if (declared === void 0 || PLAIN_UTF_8.test(declared)) return decodeUtf8(bytes, bom);
  if (!bom) return decodeDeclared(bytes, declared);
  const message = `the file starts with a UTF-8 byte-order mark, but declares \`${declared}\``;
  return unreadable(message, "declare `utf-8`, or save the file without the mark");
}
async function encode(text, { encoding, bom }) {
  const bytes = encoding === UTF_8 ? Buffer.from(text) : (await loadIconv()).encode(text, encoding);
  return bom ? Buffer.concat([BOM, bytes]) : bytes;
}
