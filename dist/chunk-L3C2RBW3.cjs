"use strict";var __moduleUrl = require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target2, all) => {
  for (var name2 in all)
    __defProp(target2, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target2) => (target2 = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target2, "default", { value: mod, enumerable: true }) : target2,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  Lines: () => Lines,
  buildModel: () => buildModel,
  byPlace: () => byPlace,
  coversFile: () => coversFile,
  inMemory: () => inMemory,
  loadParser: () => loadParser,
  readDirectives: () => readDirectives,
  runJob: () => runJob,
  suppress: () => suppress,
  toDiagnostics: () => toDiagnostics
});
module.exports = __toCommonJS(stdin_exports);
var {
  reportsUncheckedFile
} = require("./chunk-NVGUTTWI.cjs");
var {
  hashText,
  withoutFormatting
} = require("./chunk-H7J364WV.cjs");
var {
  languageOf
} = require("./chunk-PI3XCOTC.cjs");
var {
  MAX_FILE_BYTES,
  TOO_LARGE,
  decode
} = require("./chunk-CYB646TF.cjs");
var {
  isWhole
} = require("./chunk-36S54KQB.cjs");
var {
  UserError
} = require("./chunk-GREZIALZ.cjs");
var {
  BUILTINS,
  Completion,
  DefinitionSearch,
  RULES,
  Types,
  blockOf,
  chainTop,
  contains,
  enclosing,
  findExports,
  findRule,
  forEachChild,
  givesValue,
  holderOf,
  importedName,
  indexInBlock,
  isEndless,
  isExhaustive,
  isNone,
  isPackageImport,
  isStatement,
  isStubBody,
  isSubmoduleImport,
  lastName,
  linkTree,
  literalOf,
  mangling,
  origins,
  receiverClass,
  statementOf,
  swallowsExceptions,
  syntaxError,
  typePosition,
  unreadableFile,
  walk
} = require("./chunk-XBYN5NUT.cjs");
var {
  SourceText,
  countUpTo
} = require("./chunk-X64SY6NE.cjs");
var Refusal = class extends Error {
  constructor(fault) {
    super(fault.message);
    this.fault = fault;
  }
};
function syntaxFault(at, message, help) {
  return { start: at.start, end: at.end, message, help, overLimit: false };
}
function limitFault(at, message) {
  const help = "split the code into smaller parts, or put the file in `extend-exclude` if it is generated";
  return { start: at.start, end: at.end, message, help, overLimit: true };
}
function refuse(at, message, help) {
  throw new Refusal(syntaxFault(at, message, help));
}
var MARKER = /(?<![^\r\n])(?:<{7,}|\|{7,}|={7,}|>{7,})(?!\S)/g;
function conflictMarker(text, { strings: strings2 }) {
  const starts = strings2.map(({ start }) => start);
  for (const { 0: marker, index: start } of text.matchAll(MARKER)) {
    if (start < (strings2[countUpTo(starts, start) - 1]?.end ?? 0)) continue;
    const help = "keep the lines that you want, and delete the marker lines";
    return syntaxFault({ start, end: start + marker.length }, "a merge conflict marker is still in the file", help);
  }
  return void 0;
}
var { existsSync, readFileSync } = require("node:fs");
var { createRequire } = require("node:module");
var { basename } = require("node:path");
var load = createRequire(__moduleUrl);
function loadNative() {
  const Parser = load("tree-sitter");
  const parser = new Parser();
  parser.setLanguage(Object.assign(load("tree-sitter-python"), { nodeTypeInfo: [] }));
  return {
    name: "native",
    parse(text, read) {
      const root = parser.parse(text, void 0, { bufferSize: text.length + 2 }).rootNode;
      return read(root.walk(), root.hasError);
    }
  };
}
function readWasm(path) {
  const beside = new URL(basename(path), __moduleUrl);
  return readFileSync(existsSync(beside) ? beside : load.resolve(path));
}
async function loadWasm() {
  const { Language, Parser } = await Promise.resolve().then(() => __toESM(require("./web-tree-sitter-G5Q3QHEB.cjs")));
  process.getBuiltinModule("node:v8").setFlagsFromString("--liftoff-only");
  await Parser.init({ wasmBinary: readWasm("web-tree-sitter/web-tree-sitter.wasm") });
  const parser = new Parser();
  parser.setLanguage(await Language.load(readWasm("tree-sitter-python/tree-sitter-python.wasm")));
  return {
    name: "wasm",
    parse(text, read) {
      const tree = parser.parse(text);
      const cursor = tree.walk();
      try {
        return read(cursor, tree.rootNode.hasError);
      } finally {
        cursor.delete();
        tree.delete();
      }
    }
  };
}
function firstLine(error) {
  return (error instanceof Error ? error.message : String(error)).trim().split("\n")[0];
}
async function loadBackend(choice) {
  if (choice && choice !== "native" && choice !== "wasm") {
    throw new UserError(
      `FOOTGUN_PARSER is \`${choice}\`, which is no parser`,
      "Set it to `native` or `wasm`, or unset it"
    );
  }
  try {
    if (choice !== "wasm") return loadNative();
  } catch (error) {
    if (choice) {
      const remedy = "Unset FOOTGUN_PARSER, or install Footgun again with a C++ compiler at hand";
      throw new UserError(`The native parser cannot load: ${firstLine(error)}`, remedy);
    }
  }
  try {
    return await loadWasm();
  } catch (error) {
    throw new UserError(`The WebAssembly parser cannot load: ${firstLine(error)}`, "Install Footgun again");
  }
}
var MAX_BRACKET_DEPTH = 200;
var MAX_INDENT_DEPTH = 99;
var MAX_CHAIN_LENGTH = 2e5;
var MAX_UNLISTED_WORDS = 5e5;
function startsAtom(kind) {
  return kind >= 5 && kind <= 13;
}
function isString(kind) {
  return kind === 9 || kind === 10;
}
function isKeyword(kind) {
  return kind >= 42 || kind === 7;
}
var KEYWORDS = /* @__PURE__ */ new Map([
  [
    "None",
    7
    /* Constant */
  ],
  [
    "True",
    7
    /* Constant */
  ],
  [
    "False",
    7
    /* Constant */
  ],
  [
    "and",
    42
    /* And */
  ],
  [
    "as",
    43
    /* As */
  ],
  [
    "assert",
    44
    /* Assert */
  ],
  [
    "async",
    45
    /* Async */
  ],
  [
    "await",
    46
    /* Await */
  ],
  [
    "break",
    47
    /* Break */
  ],
  [
    "class",
    48
    /* Class */
  ],
  [
    "continue",
    49
    /* Continue */
  ],
  [
    "def",
    50
    /* Def */
  ],
  [
    "del",
    51
    /* Del */
  ],
  [
    "elif",
    52
    /* Elif */
  ],
  [
    "else",
    53
    /* Else */
  ],
  [
    "except",
    54
    /* Except */
  ],
  [
    "finally",
    55
    /* Finally */
  ],
  [
    "for",
    56
    /* For */
  ],
  [
    "from",
    57
    /* From */
  ],
  [
    "global",
    58
    /* Global */
  ],
  [
    "if",
    59
    /* If */
  ],
  [
    "import",
    60
    /* Import */
  ],
  [
    "in",
    61
    /* In */
  ],
  [
    "is",
    62
    /* Is */
  ],
  [
    "lambda",
    63
    /* Lambda */
  ],
  [
    "nonlocal",
    64
    /* Nonlocal */
  ],
  [
    "not",
    65
    /* Not */
  ],
  [
    "or",
    66
    /* Or */
  ],
  [
    "pass",
    67
    /* Pass */
  ],
  [
    "raise",
    68
    /* Raise */
  ],
  [
    "return",
    69
    /* Return */
  ],
  [
    "try",
    70
    /* Try */
  ],
  [
    "while",
    71
    /* While */
  ],
  [
    "with",
    72
    /* With */
  ],
  [
    "yield",
    73
    /* Yield */
  ]
]);
var OPERATORS = /* @__PURE__ */ new Map([
  [
    ",",
    22
    /* Comma */
  ],
  [
    ":",
    23
    /* Colon */
  ],
  [
    ";",
    24
    /* Semicolon */
  ],
  [
    ".",
    25
    /* Dot */
  ],
  [
    "...",
    8
    /* Ellipsis */
  ],
  [
    "=",
    26
    /* Equals */
  ],
  [
    ":=",
    28
    /* Walrus */
  ],
  [
    "->",
    29
    /* Arrow */
  ],
  [
    "*",
    30
    /* Star */
  ],
  [
    "**",
    31
    /* DoubleStar */
  ],
  [
    "/",
    32
    /* Slash */
  ],
  [
    "@",
    33
    /* At */
  ],
  [
    "%",
    34
    /* Modulo */
  ],
  [
    "//",
    34
    /* Modulo */
  ],
  [
    "+",
    35
    /* Sign */
  ],
  [
    "-",
    35
    /* Sign */
  ],
  [
    "~",
    36
    /* Tilde */
  ],
  [
    "<<",
    37
    /* Shift */
  ],
  [
    ">>",
    37
    /* Shift */
  ],
  [
    "&",
    38
    /* Ampersand */
  ],
  [
    "^",
    39
    /* Caret */
  ],
  [
    "|",
    40
    /* Bar */
  ],
  [
    "<",
    41
    /* Comparison */
  ],
  [
    ">",
    41
    /* Comparison */
  ],
  [
    "<=",
    41
    /* Comparison */
  ],
  [
    ">=",
    41
    /* Comparison */
  ],
  [
    "==",
    41
    /* Comparison */
  ],
  [
    "!=",
    41
    /* Comparison */
  ]
]);
var OPERATOR = /->|\.\.\.|!=|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?|[,;.~]/y;
function form(open, close, depth, isList = false) {
  return { open, close: ` ${close}`, depth, isList };
}
var STATEMENT = form("", "", 1);
var IMPORT = form("", "", 1);
var TYPE_ALIAS = form("type", "", 1);
var CONDITION = form("if", ":", 2);
var FOR = form("for", ":", 1);
var WITH = form("with", ":", 2);
var EXCEPT = form("try:\nexcept", ":", 2);
var DEF = form("def", ":", 1);
var CLASS = form("class", ":", 1);
var PARAMETERS = form("def	a(", "):", 2, true);
var ARGUMENTS = form("a(", ")", 3, true);
var SUBSCRIPT = form("a[", "]", 2, true);
var PARENTHESES = form("(", ")", 2, true);
var BRACKETS = form("[", "]", 2, true);
var BRACES = form("{", "}", 2, true);
var ASSIGNMENT_HELP = "assign to a name, an attribute or an item; `==` compares";
var MAX_TRIALS = 200;
var FOREIGN_OPERATORS = {
  "<>": "!=",
  "&&": "and",
  "||": "or",
  "===": "==",
  "!==": "!=",
  "=>": ">=",
  "=<": "<=",
  "++": "+= 1",
  "--": "-= 1"
};
var EXPRESSION_KEYWORDS = /* @__PURE__ */ new Set([
  42,
  43,
  45,
  46,
  7,
  53,
  56,
  57,
  59,
  61,
  62,
  63,
  65,
  66,
  73
  /* Yield */
]);
function unexpected(tokens, token) {
  const kind = tokens.kind(token);
  if (kind === 2) {
    return refuse(
      tokens.span(token - 1),
      "the statement ends too early",
      "complete it; to go on in the next line, use parentheses"
    );
  }
  const at = tokens.span(token);
  if (kind === 26) refuse(at, "`=` cannot assign here", "write `==` to compare");
  const what = isString(kind) ? "a string" : kind === 6 ? "a number" : `\`${tokens.text(token)}\``;
  return refuse(at, `${what} cannot stand here`, "remove it, or add what is missing before it");
}
function refusePython2Statement(tokens, first) {
  const word = tokens.text(first);
  const next = tokens.kind(first + 1);
  if (word !== "print" && word !== "exec" || !startsAtom(next) || next === 11) return;
  refuse(tokens.span(first), `\`${word}\` without parentheses is Python 2 syntax`, `write \`${word}(\u2026)\``);
}
function refuseForeignOperator(tokens, token) {
  const at = tokens.span(token - 1, token);
  const spelled = tokens.slice(at.start, at.end);
  if (!Object.hasOwn(FOREIGN_OPERATORS, spelled)) return;
  const message = spelled === "<>" ? "`<>` is Python 2 syntax" : `\`${spelled}\` is not an operator in Python`;
  refuse(at, message, `write \`${FOREIGN_OPERATORS[spelled]}\``);
}
function refuseNeighbours(tokens, item, token, isListed) {
  if (isString(tokens.kind(token)) && tokens.text(token - 1).toLowerCase() === "ur") {
    refuse(tokens.span(token - 1), "the `ur` prefix is Python 2 syntax", "write `r`");
  }
  if (isListed) refuse(tokens.span(item, token - 1), "a comma or an operator is missing after this", "add it");
  return refuse(tokens.span(token), "an operator, a comma or a line break is missing before this", "add it");
}
function refuseKeywordAsName(tokens, token) {
  const kind = tokens.kind(token);
  if (!isKeyword(kind) || kind === 7) return;
  if (tokens.kind(token + 1) === 26 || tokens.kind(token - 1) === 25) {
    refuse(tokens.span(token), `\`${tokens.text(token)}\` is a keyword and cannot be a name`, "choose another name");
  }
}
function takesTwoOperands(kind) {
  if (kind >= 25 && kind <= 41) return kind !== 35 && kind !== 36;
  return kind === 42 || kind === 66 || kind === 62 || kind === 61 || kind === 59 || kind === 53 || kind === 43;
}
function needsOperandAfter(kind) {
  return takesTwoOperands(kind) || kind === 35 || kind === 36 || kind === 65 || kind === 46 || kind === 56;
}
function lacksOperand(tokens, previous, token) {
  const kind = tokens.kind(token);
  if (previous === void 0 && kind === 26) return true;
  const before = previous === void 0 ? 22 : tokens.kind(previous);
  if (startsAtom(before) || before === 65 && kind === 61) return false;
  const isMarker = (each) => each === 30 || each === 32;
  if (kind === 22) return before === 22 || needsOperandAfter(before) && !isMarker(before);
  if (before === 22 && (kind === 26 || kind === 61 || isMarker(kind) || kind === 31))
    return false;
  return takesTwoOperands(kind);
}
function refuseMisfit(tokens, form2, words) {
  const isListed = form2.isList && form2 !== PARAMETERS;
  let item = words[1];
  let inLambda = false;
  for (let index2 = 1; index2 < words.length - 1; index2++) {
    const token = words[index2];
    const previous = index2 > 1 ? words[index2 - 1] : void 0;
    const kind = tokens.kind(token);
    const afterOperand = previous !== void 0 && startsAtom(tokens.kind(previous));
    refuseKeywordAsName(tokens, token);
    if (afterOperand && startsAtom(kind) && kind !== 11 && kind !== 12) {
      refuseNeighbours(tokens, item, token, isListed);
    }
    if (lacksOperand(tokens, previous, token)) {
      refuseForeignOperator(tokens, token);
      unexpected(tokens, token);
    }
    if (isKeyword(kind) && !EXPRESSION_KEYWORDS.has(kind) && (index2 > 1 || form2 !== STATEMENT))
      unexpected(tokens, token);
    inLambda ||= kind === 63;
    const mayAssign = form2 === STATEMENT || form2 === PARAMETERS || form2 === TYPE_ALIAS || inLambda;
    if (kind === 26 && !mayAssign && (form2 !== ARGUMENTS || previous !== item)) unexpected(tokens, token);
    if (kind === 22 || kind === 23 || kind === 26) item = token + 1;
  }
}
function refuseUnfinished(tokens, form2, words) {
  const [last, closer] = [words.at(-2), words.at(-1)];
  if (words.length === 2 || needsOperandAfter(tokens.kind(last))) {
    refuseForeignOperator(tokens, last);
    unexpected(tokens, closer);
  }
  const has = (kind) => words.some((word, index2) => index2 > 0 && tokens.kind(word) === kind);
  const keyword = words.find(
    (word, index2) => index2 > 1 && tokens.kind(word) === 59
    /* If */
  );
  if (keyword !== void 0 && !has(
    53
    /* Else */
  ) && !has(
    56
    /* For */
  )) {
    refuse(tokens.span(keyword), "this `if` expression has no `else`", "add `else` and the other value");
  }
  if (form2 === FOR && !has(
    61
    /* In */
  ))
    refuse(tokens.span(words[0]), "this `for` has no `in`", "write `for item in items:`");
  if (form2 === DEF && words.length === 3) {
    refuse(tokens.span(last), "parentheses must follow the name of a function", "add `()`");
  }
  if (form2 === STATEMENT && tokens.kind(last) === 23) {
    const help = "check the spelling of its first word, or remove the colon";
    refuse(tokens.span(words[1], last), "this line ends in a colon, but opens no block", help);
  }
}
function refuseImport(tokens, words) {
  const opener = words.findIndex(
    (word) => tokens.kind(word) === 11
    /* OpenParen */
  );
  if (opener > 0) refuseMisfit(tokens, IMPORT, words.slice(opener, words.indexOf(tokens.closer(words[opener])) + 1));
  return refuse(
    tokens.span(words[1]),
    "this import is malformed",
    "write `import module` or `from module import name`"
  );
}
function explainRejection(tokens, form2, words, accepts) {
  if (form2 === STATEMENT) refusePython2Statement(tokens, words[1]);
  if (form2 === IMPORT) refuseImport(tokens, words);
  refuseMisfit(tokens, form2, words);
  refuseUnfinished(tokens, form2, words);
  const culprit = words.slice(2, Math.min(MAX_TRIALS, words.length - 1)).findLast(accepts) ?? words[1];
  if (form2 === STATEMENT && tokens.kind(culprit) === 26) {
    refuse(tokens.span(words[1], culprit - 1), "Python cannot assign to this expression", ASSIGNMENT_HELP);
  }
  return unexpected(tokens, culprit);
}
var LONG_TUPLE = 100;
var SPELLINGS = Array.from({ length: 73 + 1 }, () => " ?");
for (const [text, kind] of [...KEYWORDS, ...OPERATORS]) SPELLINGS[kind] = ` ${text}`;
SPELLINGS[
  27
  /* AugmentedEquals */
] = " +=";
SPELLINGS[
  38
  /* Ampersand */
] = " ^";
SPELLINGS[
  39
  /* Caret */
] = " &";
function lastOfWord(tokens, token) {
  let last = tokens.closer(token);
  if (isString(tokens.kind(token))) while (isString(tokens.kind(last + 1))) last = tokens.closer(last + 1);
  return last;
}
function importSkeleton(tokens, opener, closer) {
  const words = [opener];
  let text = "";
  for (let token = opener + 1; token < closer && words.length <= MAX_UNLISTED_WORDS; token++) {
    const kind = tokens.kind(token);
    if (kind === 5) text += " a";
    else if (kind === 11 || kind === 14) text += ` ${tokens.text(token)}`;
    else text += SPELLINGS[kind];
    words.push(token);
  }
  words.push(closer);
  return { text: text + IMPORT.close, words };
}
function skeletonOf(tokens, form2, opener, closer, prefixes) {
  if (form2 === IMPORT) return importSkeleton(tokens, opener, closer);
  const words = [opener];
  let text = form2.open;
  let afterOperand = false;
  let openLambdas = 0;
  let commas = 0;
  let mayCut = form2.isList;
  let token = opener + 1;
  for (; token < closer && words.length <= MAX_UNLISTED_WORDS; token++) {
    const kind = tokens.kind(token);
    if (startsAtom(kind)) {
      if (kind === 5 && tokens.kind(token + 1) === 28 && tokens.kind(token - 1) !== 25) {
        prefixes.add(++token);
        continue;
      }
      if (kind === 12 && token === opener + 2 && (form2 === DEF || form2 === CLASS || form2 === TYPE_ALIAS)) {
        token = tokens.closer(token);
        continue;
      }
      words.push(token);
      if (afterOperand && kind === 11) text += " ()";
      else text += afterOperand && kind === 12 ? " .a" : " a";
      if (kind >= 9) token = lastOfWord(tokens, token);
      afterOperand = true;
      continue;
    }
    if (!afterOperand && isPrefixStar(tokens, token, form2 === BRACES && openLambdas === 0)) {
      prefixes.add(token);
      continue;
    }
    words.push(token);
    text += kind === 43 && (form2 === WITH || form2 === EXCEPT) ? " ," : SPELLINGS[kind];
    afterOperand = false;
    if (kind === 22) {
      if (form2 === STATEMENT && ++commas === LONG_TUPLE) mayCut = endsInTuple(tokens, opener, token, closer);
      if (mayCut && openLambdas === 0 && token + 1 < closer) break;
    } else if (kind === 63) openLambdas++;
    else if (kind === 23 && openLambdas > 0) openLambdas--;
    else if (kind === 56 || kind === 73) mayCut = false;
  }
  words.push(Math.min(token, closer));
  return { text: text + form2.close, words };
}
function endsInTuple(tokens, opener, comma, closer) {
  const lacks = (kind, from) => tokens.find(kind, from, closer) === closer;
  const first = tokens.kind(opener + 1);
  if (first !== 69 && !startsAtom(first) || !lacks(73, opener + 1)) return false;
  return [
    26,
    27,
    23
    /* Colon */
  ].every((kind) => lacks(kind, comma));
}
function isPrefixStar(tokens, token, inDict) {
  const kind = tokens.kind(token);
  if (kind === 31) return !inDict;
  const next = tokens.kind(token + 1);
  return kind === 30 && next !== 22 && next !== 14;
}
var Reader = class {
  constructor(tokens, shapes) {
    this.prefixes = /* @__PURE__ */ new Set();
    this.tokens = tokens;
    this.shapes = shapes;
    this.isAscii = !/[^\0-\x7f]/.test(tokens.source);
  }
  /** Parses the tokens between `opener` and `closer`. */
  read(form2, opener, closer) {
    const { text, words } = skeletonOf(this.tokens, form2, opener, closer, this.prefixes);
    if (words.length > MAX_UNLISTED_WORDS) {
      const message = `one statement has more than ${MAX_UNLISTED_WORDS.toLocaleString("en")} names, values and commas in a row`;
      throw new Refusal(limitFault(this.tokens.span(words[1]), message));
    }
    let shape = this.shapes.of(text);
    for (let level = 0; level < form2.depth; level++) shape = shape?.children[0];
    return new Phrase(
      this,
      form2,
      words,
      closer,
      shape ?? explainRejection(this.tokens, form2, words, (limit) => this.accepts(form2, opener, limit))
    );
  }
  accepts(form2, opener, closer) {
    return this.shapes.of(skeletonOf(this.tokens, form2, opener, closer, /* @__PURE__ */ new Set()).text) !== void 0;
  }
  /** Parses what stands in the bracket that `opener` opens. */
  readBracket(form2, opener) {
    return this.read(form2, opener, this.tokens.closer(opener));
  }
  /** Takes `token` if it is a left-out prefix of this kind. */
  claim(token, kind) {
    return this.tokens.kind(token) === kind && this.prefixes.delete(token);
  }
  /** A prefix that no construct has claimed stands where Python allows none. */
  refuseUnclaimed() {
    if (this.prefixes.size === 0) return;
    for (const token of this.prefixes) {
      const at = this.tokens.span(token);
      if (this.tokens.kind(token) === 28) {
        refuse(at, "`:=` cannot stand here without parentheses", "put the assignment in parentheses, or write `=`");
      }
      refuse(
        at,
        `nothing can be unpacked with \`${this.tokens.text(token)}\` here`,
        "remove it, or put it in a list, tuple or call"
      );
    }
  }
  /** The name that this token spells, as Python compares names. */
  name(token) {
    const text = this.tokens.text(token);
    return this.isAscii || !/[^\0-\x7f]/.test(text) ? text : text.normalize("NFKC");
  }
  identifier(token) {
    const { tokens } = this;
    const kind = tokens.kind(token);
    if (kind === 5) return { start: tokens.start(token), end: tokens.end(token), id: this.name(token) };
    if (!isKeyword(kind)) return refuse(tokens.span(token), "a name must stand here", "write a plain name");
    return refuse(
      tokens.span(token),
      `\`${tokens.text(token)}\` is a keyword and cannot be a name`,
      "choose another name"
    );
  }
};
var Phrase = class {
  constructor(reader, form2, words, closer, shape) {
    this.reader = reader;
    this.tokens = reader.tokens;
    this.shape = shape;
    this.words = words;
    this.form = form2;
    this.closer = closer;
  }
  first(shape) {
    return this.words[shape.first];
  }
  /** The token that follows the shape. */
  after(shape) {
    return this.words[shape.last + 1];
  }
  start(shape) {
    return this.tokens.start(this.words[shape.first]);
  }
  end(shape) {
    return this.tokens.end(lastOfWord(this.tokens, this.words[shape.last]));
  }
  span(shape) {
    return { start: this.start(shape), end: this.end(shape) };
  }
  identifier(shape) {
    return shape.first === shape.last ? this.reader.identifier(this.first(shape)) : this.reject(shape);
  }
  /** Takes the left-out prefix of this kind before the shape, if there is one. */
  claim(shape, kind) {
    return this.reader.claim(this.first(shape) - 1, kind);
  }
  /** Refuses a shape that the grammar accepts and Python does not. */
  reject(shape) {
    return unexpected(this.tokens, this.first(shape));
  }
  /** The next item of a list. */
  rest(form2 = this.form) {
    const stop = this.words[this.words.length - 1];
    return stop === this.closer ? void 0 : this.reader.read(form2, stop, this.closer);
  }
};
function mapItems(list, lower) {
  const items = [];
  for (let phrase = list; phrase; phrase = phrase.rest()) {
    if (list.tokens.kind(phrase.words[1]) === 22) unexpected(list.tokens, phrase.words[1]);
    for (const item of phrase.shape.children) items.push(lower(phrase, item));
  }
  return items;
}
var MAX_REMEMBERED = 2e4;
var MAX_REMEMBERED_LENGTH = 400;
function wordIndexes(skeleton) {
  const indexes = [];
  for (let offset = 0, word = 0; offset <= skeleton.length; offset++) {
    indexes.push(word);
    if (skeleton[offset] === " ") word++;
  }
  return indexes;
}
function copyTree(cursor, words) {
  const top = [];
  const outer = [];
  let siblings = top;
  for (; ; ) {
    if (cursor.nodeIsNamed) {
      const children = [];
      const { nodeType: type, startIndex, endIndex } = cursor;
      const last = words[endIndex - 1];
      if (last > 0 && type !== "block") siblings.push({ type, first: words[startIndex], last, children });
      if (type !== "identifier" && cursor.gotoFirstChild()) {
        outer.push(siblings);
        siblings = children;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return top[0];
      siblings = outer.pop();
    }
  }
}
var Shapes = class {
  constructor(backend) {
    this.known = /* @__PURE__ */ new Map();
    this.backend = backend;
  }
  /** The skeleton's `module` node, unless the grammar rejects it. */
  of(skeleton) {
    return this.known.get(skeleton) ?? this.parse(skeleton);
  }
  parse(skeleton) {
    const shape = this.backend.parse(
      `${skeleton}
`,
      (cursor, hasError) => hasError ? void 0 : copyTree(cursor, wordIndexes(skeleton))
    );
    if (this.known.size === MAX_REMEMBERED) this.known.clear();
    if (shape && skeleton.length <= MAX_REMEMBERED_LENGTH) this.known.set(skeleton, shape);
    return shape;
  }
};
var TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|[^])/g;
var BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|[^])/g;
var LAST_CODE_POINT = 1114111;
var SIMPLE_ESCAPES = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "	",
  v: "\v"
};
function unescape(escape, literal, isBytes) {
  const letter = escape[1];
  if (letter >= "0" && letter <= "7")
    return String.fromCharCode(parseInt(escape.slice(1), 8) & (isBytes ? 255 : 511));
  if (!(isBytes ? "x" : "xuUN").includes(letter)) return SIMPLE_ESCAPES[letter] ?? escape;
  if (letter === "N" && escape.length > 2) return escape;
  const code = parseInt(escape.slice(2), 16);
  if (code <= LAST_CODE_POINT) return String.fromCodePoint(code);
  const message = `this string has a malformed \`\\${letter}\` escape`;
  return refuse(literal, message, "double the backslash, or make the string raw with an `r` prefix");
}
function stringValue(source, literal) {
  const isBytes = literal.prefix.includes("b");
  if (isBytes && /[^\0-\x7f]/.test(source)) {
    refuse(
      literal,
      "a bytes literal can hold only ASCII characters",
      "write `\\x` escapes, or call `.encode()` on a string"
    );
  }
  const text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  if (!text.includes("\\") || literal.prefix.includes("r")) return text;
  return text.replace(isBytes ? BYTES_ESCAPE : TEXT_ESCAPE, (escape) => unescape(escape, literal, isBytes));
}
function number(tokens, token) {
  const start = tokens.start(token);
  const end = tokens.end(token);
  const text = tokens.text(token);
  if (/^\d+$/.test(text)) return { kind: "Num", start, end, parent: null, type: "int", value: Number(text) };
  const type = /j$/i.test(text) ? "complex" : /^[\d_]*[.e]/i.test(text) ? "float" : "int";
  return { kind: "Num", start, end, parent: null, type, value: Number(text.replace(/[_j]/gi, "")) };
}
function stringLiteral(tokens, token) {
  const text = tokens.text(token);
  let length = 0;
  while (text[length] !== '"' && text[length] !== "'") length++;
  const mark = text[length];
  return {
    start: tokens.start(token),
    end: tokens.end(tokens.closer(token)),
    prefix: length === 0 ? "" : text.slice(0, length).toLowerCase(),
    quote: text[length + 1] === mark && text[length + 2] === mark ? mark === '"' ? '"""' : "'''" : mark
  };
}
function plainValue(tokens, literal) {
  const { start, end, prefix, quote } = literal;
  return stringValue(tokens.slice(start + prefix.length + quote.length, end - quote.length), literal);
}
function addText(parts, text) {
  const last = parts.at(-1);
  if (typeof last === "string") parts[parts.length - 1] = last + text;
  else if (text) parts.push(text);
}
function addParts(parts, reader, literal, first, limit) {
  const { tokens } = reader;
  for (let token = first; token < limit; token = tokens.closer(token) + 1) {
    if (tokens.kind(token) === 17) parts.push(field(reader, literal, token));
    else addText(parts, stringValue(tokens.text(token).replace(/([{}])\1/g, "$1"), literal));
  }
}
function field(reader, literal, opener) {
  const { tokens } = reader;
  const closer = tokens.closer(opener);
  const { start, end } = tokens.span(opener, closer);
  const colon = tokens.find(20, opener + 1, closer);
  let stop = colon;
  const letter = tokens.kind(stop - 1) === 19 ? tokens.text(--stop)[1] : "";
  const conversion = letter === "s" || letter === "r" || letter === "a" ? letter : "";
  const text = tokens.kind(stop - 1) === 18 ? tokens.slice(start + 1, tokens.end(--stop)) : "";
  if (stop === opener + 1) {
    refuse(
      { start, end },
      "this f-string field is empty",
      "put an expression in it, or write `{{}}` for literal braces"
    );
  }
  const value = bareExpression(reader, opener, stop);
  const spec = [];
  addParts(spec, reader, literal, colon + 1, closer);
  return { kind: "FormattedValue", start, end, parent: null, value, text, conversion, spec };
}
function family({ prefix }) {
  return prefix.includes("b") ? "bytes" : prefix.includes("t") ? "a t-string" : "text";
}
function strings(reader, first) {
  const { tokens } = reader;
  const literals = [stringLiteral(tokens, first)];
  let isFormatted = tokens.kind(first) === 10;
  const kind = family(literals[0]);
  for (let token2 = tokens.closer(first) + 1; isString(tokens.kind(token2)); token2 = tokens.closer(token2) + 1) {
    const literal = stringLiteral(tokens, token2);
    if (family(literal) !== kind) {
      const message = `adjacent literals cannot join ${kind} and ${family(literal)}`;
      refuse(literal, message, "give them the same prefix, or put a comma between them");
    }
    literals.push(literal);
    isFormatted ||= tokens.kind(token2) === 10;
  }
  const start = tokens.start(first);
  const end = literals[literals.length - 1].end;
  if (!isFormatted) {
    let value = "";
    for (const literal of literals) value += plainValue(tokens, literal);
    return { kind: "Str", start, end, parent: null, isBytes: kind === "bytes", value, literals };
  }
  const parts = [];
  let token = first;
  for (const literal of literals) {
    if (tokens.kind(token) === 9) addText(parts, plainValue(tokens, literal));
    else addParts(parts, reader, literal, token + 1, tokens.closer(token));
    token = tokens.closer(token) + 1;
  }
  return { kind: "FString", start, end, parent: null, isTemplate: kind === "a t-string", parts, literals };
}
function declaration(phrase, shape) {
  const { reader, tokens } = phrase;
  const token = phrase.first(shape);
  if (tokens.kind(token) === 11) {
    refuse(phrase.span(shape), "a parameter cannot be a tuple: that is Python 2 syntax", "unpack it in the body");
  }
  const stars = phrase.claim(
    shape,
    30
    /* Star */
  ) ? "*" : phrase.claim(
    shape,
    31
    /* DoubleStar */
  ) ? "**" : "";
  const name2 = reader.identifier(token);
  let annotation = null;
  let value = null;
  for (let index2 = 1; index2 < shape.children.length; index2++) {
    const part = shape.children[index2];
    const node = stars === "*" && starred(phrase, part) || expression(phrase, part);
    if (part.type === "type") annotation = node;
    else value = node;
  }
  return {
    start: stars ? tokens.start(token - 1) : name2.start,
    end: phrase.end(shape),
    stars,
    name: name2,
    annotation,
    value
  };
}
function misplaced(at, what) {
  return refuse(at, `${what} cannot stand here`, "keep the order `a, /, b, *args, c, **kwargs`, with each marker once");
}
function defParameters(reader, opener) {
  return parameters(mapItems(reader.readBracket(PARAMETERS, opener), (phrase, item) => ({ phrase, item })));
}
function lambdaParameters(phrase, list) {
  return parameters(list.children.map((item) => ({ phrase, item })));
}
function parameters(list) {
  const result = [];
  const slash = list.findIndex(({ item }) => item.type === "positional_separator");
  let section = slash > 0 ? "positional-only" : "positional";
  let bareStar;
  for (const { phrase, item } of list) {
    if (section === "kwarg") misplaced(phrase.span(item), "after `**`, a parameter");
    if (item.type === "positional_separator") {
      if (section !== "positional-only") misplaced(phrase.span(item), "`/`");
      section = "positional";
      continue;
    }
    if (item.type === "keyword_separator") {
      if (section === "keyword-only") misplaced(phrase.span(item), "a second `*`");
      section = "keyword-only";
      bareStar = phrase.span(item);
      continue;
    }
    const declared = declaration(phrase, item);
    const { start, end, stars, name: name2, annotation, value } = declared;
    checkDefault(declared, section === "keyword-only" ? void 0 : result.at(-1));
    if (stars === "*" && section === "keyword-only") misplaced(declared, "a second `*`");
    const role = stars === "*" ? "vararg" : stars === "**" ? "kwarg" : section;
    if (stars) section = stars === "*" ? "keyword-only" : "kwarg";
    else bareStar = void 0;
    result.push({ kind: "Parameter", start, end, parent: null, role, name: name2, annotation, default: value });
  }
  if (bareStar) refuse(bareStar, "a named parameter must follow a bare `*`", "add one, or remove the `*`");
  return result;
}
function checkDefault({ stars, name: name2, value }, previous) {
  if (stars && value) refuse(value, `\`${stars}${name2.id}\` cannot have a default`, "remove the default");
  if (!stars && !value && previous?.default) {
    const message = `\`${name2.id}\` has no default, but follows a parameter that has one`;
    refuse(name2, message, "give it a default, or move it before those that have one");
  }
}
function typeParameters(reader, nameToken) {
  const opener = nameToken + 1;
  if (reader.tokens.kind(opener) !== 12) return [];
  const list = reader.readBracket(PARAMETERS, opener);
  if (list.shape.children.length === 0) {
    refuse(reader.tokens.span(opener, opener + 1), "a list of type parameters cannot be empty", "remove the brackets");
  }
  return mapItems(list, (phrase, item) => {
    const { start, end, stars, name: name2, annotation: bound, value } = declaration(phrase, item);
    if (stars && bound) refuse(bound, `\`${stars}${name2.id}\` cannot have a bound`, "remove the bound");
    return { kind: "TypeParam", start, end, parent: null, stars, name: name2, bound, default: value };
  });
}
function spelling(phrase, token) {
  return phrase.tokens.text(token);
}
function name(reader, token, ctx) {
  const { tokens } = reader;
  return {
    kind: "Name",
    start: tokens.start(token),
    end: tokens.end(token),
    parent: null,
    id: reader.name(token),
    ctx
  };
}
function atom(phrase, token, ctx) {
  const { reader, tokens } = phrase;
  switch (tokens.kind(token)) {
    case 5:
      return name(reader, token, ctx);
    case 9:
    case 10:
      return strings(reader, token);
    case 6:
      return number(tokens, token);
    case 7:
    case 8: {
      const value = spelling(phrase, token);
      return { kind: "Constant", start: tokens.start(token), end: tokens.end(token), parent: null, value };
    }
    case 11:
      return parentheses(reader, token, ctx);
    case 12:
      return brackets(reader, token, ctx);
    case 13:
      return braces(reader, token);
    default:
      return unexpected(tokens, token);
  }
}
function expression(phrase, shape, ctx = "load") {
  switch (shape.type) {
    case "identifier":
      return atom(phrase, phrase.first(shape), ctx);
    case "attribute":
      return attributeOrSubscript(phrase, shape, ctx);
    case "call":
      return call(phrase, shape);
    case "binary_operator":
      return binary(phrase, shape, expression(phrase, shape.children[0]), phrase.start(shape));
    case "comparison_operator":
      return comparison(phrase, shape);
    case "boolean_operator":
      return boolean(phrase, shape);
    case "not_operator":
    case "unary_operator":
      return unary(phrase, shape);
    case "conditional_expression":
      return conditional(phrase, shape);
    case "lambda":
      return lambda(phrase, shape);
    case "await":
      return awaited(phrase, shape);
    case "type":
      return expression(phrase, shape.children[0]);
    case "yield":
      return refuse(phrase.span(shape), "`yield` cannot stand here without parentheses", "put it in parentheses");
    default:
      return shape.type === "as_pattern" || shape.type === "named_expression" ? unexpected(phrase.tokens, phrase.after(shape.children[0])) : phrase.reject(shape);
  }
}
function optionalExpression(phrase, shape) {
  return shape ? expression(phrase, shape) : null;
}
function namedExpression(phrase, shape, ctx = "load") {
  if (!phrase.claim(
    shape,
    28
    /* Walrus */
  )) return expression(phrase, shape, ctx);
  const target2 = name(phrase.reader, phrase.first(shape) - 2, "store");
  const value = expression(phrase, shape);
  return { kind: "NamedExpr", start: target2.start, end: phrase.end(shape), parent: null, target: target2, value };
}
function starred(phrase, shape, ctx = "load") {
  if (!phrase.claim(
    shape,
    30
    /* Star */
  )) return void 0;
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: "Starred", start, end: phrase.end(shape), parent: null, value: expression(phrase, shape, ctx) };
}
var LOOSE_TYPES = /* @__PURE__ */ new Set([
  "comparison_operator",
  "not_operator",
  "boolean_operator",
  "conditional_expression",
  "lambda"
]);
function requireTight(phrase, shape) {
  if (LOOSE_TYPES.has(shape.type)) {
    refuse(phrase.span(shape), "this cannot be unpacked without parentheses", "put it in parentheses");
  }
}
function element(phrase, shape, ctx, mayBeNamed) {
  const unpacked = starred(phrase, shape, ctx);
  if (!unpacked) return mayBeNamed ? namedExpression(phrase, shape, ctx) : expression(phrase, shape, ctx);
  requireTight(phrase, shape);
  return unpacked;
}
function bareTuple(phrase, shape, ctx) {
  const lower = (part, item) => element(part, item, ctx, false);
  const elts = shape.children.map((item) => lower(phrase, item));
  const rest = ctx === "load" ? phrase.rest(PARENTHESES) : void 0;
  return {
    kind: "Tuple",
    start: Math.min(elts[0].start, phrase.start(shape)),
    end: rest ? phrase.tokens.end(phrase.closer - 1) : phrase.end(shape),
    parent: null,
    elts: rest ? elts.concat(mapItems(rest, lower)) : elts
  };
}
function expressions(phrase, shape, ctx = "load") {
  const isList = shape.type === "expression_list" || shape.type === "pattern_list";
  return isList ? bareTuple(phrase, shape, ctx) : expression(phrase, shape, ctx);
}
function yieldOrExpressions(phrase, shape) {
  if (shape.type !== "yield") return expressions(phrase, shape);
  const isFrom = phrase.tokens.kind(phrase.first(shape) + 1) === 57;
  const operand = shape.children[0];
  const value = operand ? (isFrom ? expression : expressions)(phrase, operand) : null;
  return { kind: "Yield", start: phrase.start(shape), end: phrase.end(shape), parent: null, isFrom, value };
}
function disjunction(phrase, shape) {
  if (shape.type === "lambda" || shape.type === "conditional_expression") {
    refuse(phrase.span(shape), "this expression cannot stand here without parentheses", "put it in parentheses");
  }
  return expression(phrase, shape);
}
function attributeOrSubscript(phrase, shape, ctx) {
  const { reader, tokens } = phrase;
  const value = expression(phrase, shape.children[0]);
  const start = phrase.start(shape);
  const token = phrase.words[shape.last];
  if (tokens.kind(token) === 12 && tokens.kind(token - 1) !== 25) {
    const slice2 = subscriptIndex(reader, token);
    return { kind: "Subscript", start, end: tokens.end(tokens.closer(token)), parent: null, value, slice: slice2, ctx };
  }
  const attr = reader.identifier(token);
  return { kind: "Attribute", start, end: attr.end, parent: null, value, attr, ctx };
}
function call(phrase, shape) {
  const func = expression(phrase, shape.children[0]);
  const { args, keywords } = callArguments(phrase.reader, phrase.words[shape.last]);
  return { kind: "Call", start: phrase.start(shape), end: phrase.end(shape), parent: null, func, args, keywords };
}
function binary(phrase, shape, left, start) {
  const op = spelling(phrase, phrase.after(shape.children[0]));
  const right = expression(phrase, shape.children[1]);
  return { kind: "BinOp", start, end: phrase.end(shape), parent: null, left, op, right };
}
function unary(phrase, shape) {
  const op = spelling(phrase, phrase.first(shape));
  const operand = disjunction(phrase, shape.children[0]);
  return { kind: "UnaryOp", start: phrase.start(shape), end: phrase.end(shape), parent: null, op, operand };
}
function awaited(phrase, shape) {
  const start = phrase.start(shape);
  const inner = shape.children[0];
  const operand = inner.type === "binary_operator" ? inner.children[0] : inner;
  if (operand.type === "unary_operator" || operand.type === "await") phrase.reject(operand);
  const node = {
    kind: "Await",
    start,
    end: phrase.end(operand),
    parent: null,
    value: expression(phrase, operand)
  };
  return operand === inner ? node : binary(phrase, inner, node, start);
}
function comparison(phrase, shape) {
  const { tokens } = phrase;
  const operands = shape.children.map((operand) => expression(phrase, operand));
  const operators = [];
  for (let index2 = 1; index2 < operands.length; index2++) {
    const first = phrase.after(shape.children[index2 - 1]);
    const last = phrase.first(shape.children[index2]) - 1;
    const twoWords = tokens.kind(first) === 62 ? "is not" : "not in";
    const op = first === last ? spelling(phrase, first) : twoWords;
    operators.push({ start: tokens.start(first), end: tokens.end(last), op });
  }
  return { kind: "Compare", start: phrase.start(shape), end: phrase.end(shape), parent: null, operands, operators };
}
function boolean(phrase, shape) {
  const operatorOf = (link2) => phrase.tokens.kind(phrase.after(link2.children[0]));
  const operator = operatorOf(shape);
  const operands = [];
  let link = shape;
  for (; link.type === "boolean_operator" && operatorOf(link) === operator; link = link.children[0]) {
    operands.push(link.children[1]);
  }
  operands.push(link);
  const values = operands.reverse().map((operand) => disjunction(phrase, operand));
  const op = operator === 42 ? "and" : "or";
  return { kind: "BoolOp", start: phrase.start(shape), end: phrase.end(shape), parent: null, op, values };
}
function conditional(phrase, shape) {
  const body = disjunction(phrase, shape.children[0]);
  const test = disjunction(phrase, shape.children[1]);
  const orelse = expression(phrase, shape.children[2]);
  return { kind: "IfExp", start: phrase.start(shape), end: phrase.end(shape), parent: null, test, body, orelse };
}
function lambda(phrase, shape) {
  const { children } = shape;
  return {
    kind: "Lambda",
    start: phrase.start(shape),
    end: phrase.end(shape),
    parent: null,
    parameters: children.length > 1 ? lambdaParameters(phrase, children[0]) : [],
    body: expression(phrase, children[children.length - 1])
  };
}
function describe(node) {
  switch (node.kind) {
    case "Call":
      return "a call";
    case "Constant":
      return `\`${node.value}\``;
    case "Num":
    case "Str":
    case "FString":
    case "Dict":
    case "Set":
      return "a literal";
    case "Starred":
      return "a starred name";
    default:
      return "this expression";
  }
}
function refuseSecondStar([, second]) {
  if (second) refuse(second, "only one starred name can take the remaining items", "remove one of the stars");
}
function checkTarget(node, ctx) {
  if (node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript") return;
  if (node.kind === "Tuple" || node.kind === "List") {
    for (const item of node.elts) checkTarget(item, ctx);
    return refuseSecondStar(node.elts.filter(({ kind }) => kind === "Starred"));
  }
  if (node.kind === "Starred" && ctx === "store") return checkTarget(node.value, ctx);
  if (ctx === "del") refuse(node, `Python cannot delete ${describe(node)}`, "delete a name, an attribute or an item");
  refuse(node, `Python cannot assign to ${describe(node)}`, ASSIGNMENT_HELP);
}
function target(phrase, shape) {
  const node = expressions(phrase, shape, "store");
  checkTarget(node, "store");
  return node;
}
function singleTarget(phrase, shape) {
  const node = target(phrase, shape);
  if (node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript") return node;
  return refuse(node, "this kind of assignment takes only one target", "write one statement for each target");
}
function generators(phrase) {
  const clauses = phrase.shape.children;
  const result = [];
  for (let index2 = 1; index2 < clauses.length; ) {
    const clause = clauses[index2++];
    const bound = target(phrase, clause.children[0]);
    const source = clause.children[1];
    if (source.last < clause.last) {
      const help = "put the generator, or the tuple that it loops over, in parentheses";
      refuse(phrase.span(source), "a comma cannot follow the iterable of a comprehension", help);
    }
    const iter = disjunction(phrase, source);
    const ifs = [];
    for (; clauses[index2]?.type === "if_clause"; index2++) {
      const test = clauses[index2].children[0];
      ifs.push((test.type === "lambda" ? expression : disjunction)(phrase, test));
    }
    const isAsync = phrase.tokens.kind(phrase.first(clause)) === 45;
    const start = phrase.start(clause);
    const end = phrase.end(clauses[index2 - 1]);
    result.push({ kind: "Comprehension", start, end, parent: null, isAsync, target: bound, iter, ifs });
  }
  return result;
}
function comprehension(kind, phrase) {
  const { shape } = phrase;
  const elt = namedExpression(phrase, shape.children[0]);
  return {
    kind,
    start: phrase.start(shape),
    end: phrase.end(shape),
    parent: null,
    elt,
    generators: generators(phrase)
  };
}
function generator(phrase) {
  return comprehension("GeneratorExp", phrase);
}
function elements(list, ctx) {
  return mapItems(list, (phrase, item) => element(phrase, item, ctx, true));
}
function enclosed(phrase, start, end, ctx) {
  const { type, children } = phrase.shape;
  if (type === "generator_expression") return generator(phrase);
  if (type === "tuple") return { kind: "Tuple", start, end, parent: null, elts: elements(phrase, ctx) };
  const inner = children[0];
  return inner.type === "yield" ? yieldOrExpressions(phrase, inner) : namedExpression(phrase, inner, ctx);
}
function parentheses(reader, opener, ctx) {
  const { tokens } = reader;
  return enclosed(
    reader.readBracket(PARENTHESES, opener),
    tokens.start(opener),
    tokens.end(tokens.closer(opener)),
    ctx
  );
}
function bareExpression(reader, opener, closer) {
  const { tokens } = reader;
  return enclosed(reader.read(PARENTHESES, opener, closer), tokens.start(opener + 1), tokens.end(closer - 1), "load");
}
function brackets(reader, opener, ctx) {
  const { tokens } = reader;
  const phrase = reader.readBracket(BRACKETS, opener);
  if (phrase.shape.type === "list_comprehension") return comprehension("ListComp", phrase);
  const end = tokens.end(tokens.closer(opener));
  return { kind: "List", start: tokens.start(opener), end, parent: null, elts: elements(phrase, ctx) };
}
function entry(phrase, shape) {
  const { type, children } = shape;
  if (type === "pair") return { key: expression(phrase, children[0]), value: expression(phrase, children[1]) };
  if (type !== "dictionary_splat") phrase.reject(shape);
  requireTight(phrase, children[0]);
  return { key: null, value: expression(phrase, children[0]) };
}
function braces(reader, opener) {
  const { tokens } = reader;
  const phrase = reader.readBracket(BRACES, opener);
  const start = tokens.start(opener);
  const end = tokens.end(tokens.closer(opener));
  switch (phrase.shape.type) {
    case "dictionary":
      return { kind: "Dict", start, end, parent: null, entries: mapItems(phrase, entry) };
    case "set":
      return { kind: "Set", start, end, parent: null, elts: elements(phrase, "load") };
    case "set_comprehension":
      return comprehension("SetComp", phrase);
    default: {
      const { key, value } = entry(phrase, phrase.shape.children[0]);
      return { kind: "DictComp", start, end, parent: null, key, value, generators: generators(phrase) };
    }
  }
}
function slice(phrase, shape) {
  const bounds = [null, null, null];
  let position = 0;
  let next = shape.first;
  for (const bound of shape.children) {
    position += bound.first - next;
    bounds[position] = expression(phrase, bound);
    next = bound.last + 1;
  }
  const [lower, upper, step] = bounds;
  return { kind: "Slice", start: phrase.start(shape), end: phrase.end(shape), parent: null, lower, upper, step };
}
function index(phrase, shape) {
  return shape.type === "slice" ? slice(phrase, shape) : starred(phrase, shape) ?? namedExpression(phrase, shape);
}
function subscriptIndex(reader, opener) {
  const { tokens } = reader;
  const elts = mapItems(reader.readBracket(SUBSCRIPT, opener), index);
  const last = tokens.closer(opener) - 1;
  if (elts.length === 1 && elts[0].kind !== "Starred" && tokens.kind(last) !== 22) return elts[0];
  return { kind: "Tuple", start: tokens.start(opener + 1), end: tokens.end(last), parent: null, elts };
}
function argument(phrase, shape) {
  if (shape.type === "for_in_clause") {
    refuse(
      phrase.span(phrase.shape.children[0]),
      "a generator beside other arguments needs its own parentheses",
      "add them"
    );
  }
  if (shape.type === "keyword_argument") {
    const name2 = phrase.identifier(shape.children[0]);
    const value = expression(phrase, shape.children[1]);
    return { kind: "Keyword", start: name2.start, end: phrase.end(shape), parent: null, name: name2, value };
  }
  if (!phrase.claim(
    shape,
    31
    /* DoubleStar */
  )) return starred(phrase, shape) ?? namedExpression(phrase, shape);
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: "Keyword", start, end: phrase.end(shape), parent: null, name: null, value: expression(phrase, shape) };
}
function callArguments(reader, opener) {
  const args = [];
  const keywords = [];
  if (reader.tokens.closer(opener) === opener + 1) return { args, keywords };
  const phrase = reader.readBracket(ARGUMENTS, opener);
  if (phrase.shape.type === "generator_expression") return { args: [generator(phrase)], keywords };
  let unpacksMapping = false;
  for (const item of mapItems(phrase, argument)) {
    if (item.kind === "Keyword") {
      keywords.push(item);
      unpacksMapping ||= !item.name;
    } else if (item.kind === "Starred" ? unpacksMapping : keywords.length > 0) {
      refuse(item, "a positional argument cannot follow a keyword argument", "move it before the keywords, or name it");
    } else {
      args.push(item);
    }
  }
  return { args, keywords };
}
function headerColon(tokens, keyword) {
  let openLambdas = 0;
  for (let token = keyword; ; token = tokens.closer(token) + 1) {
    const kind = tokens.kind(token);
    if (kind === 2 || kind === 23 && openLambdas-- === 0) return token;
    if (kind === 63) openLambdas++;
  }
}
function condition(reader, opener, closer) {
  const phrase = reader.read(CONDITION, opener, closer);
  return namedExpression(phrase, phrase.shape);
}
function enclosesItems(tokens, opener, colon) {
  const closer = colon - 1;
  if (tokens.kind(opener) !== 11 || tokens.closer(opener) !== closer || closer === opener + 1)
    return false;
  for (let token = opener + 1; token < closer; token = tokens.closer(token) + 1) {
    const kind = tokens.kind(token);
    if (kind === 56 || kind === 73 || kind === 28) return false;
    if (kind === 30 && (token === opener + 1 || tokens.kind(token - 1) === 22)) return false;
  }
  return true;
}
function withItems(reader, keyword, colon) {
  const { tokens } = reader;
  if (tokens.kind(colon - 1) === 22) unexpected(tokens, colon);
  const isEnclosed = enclosesItems(tokens, keyword + 1, colon);
  const phrase = isEnclosed ? reader.readBracket(WITH, keyword + 1) : reader.read(WITH, keyword, colon);
  const parts = phrase.shape.children.map((item) => item.children[0]);
  const items = [];
  for (let index2 = 0; index2 < parts.length; index2++) {
    const first = parts[index2];
    const context = expression(phrase, first);
    const isBound = tokens.kind(phrase.after(first)) === 43;
    const last = isBound ? parts[++index2] ?? unexpected(tokens, phrase.after(first)) : first;
    if (isBound && tokens.kind(phrase.after(last)) === 43) unexpected(tokens, phrase.after(last));
    const bound = isBound ? target(phrase, last) : null;
    items.push({
      kind: "WithItem",
      start: phrase.start(first),
      end: phrase.end(last),
      parent: null,
      context,
      target: bound
    });
  }
  return items;
}
function caught(reader, opener, colon) {
  const { tokens } = reader;
  if (colon === opener + 1) return { type: null, name: null };
  const as = tokens.find(43, opener + 1, colon);
  const hasLastComma = tokens.kind(colon - 1) === 22 && colon > opener + 2;
  const phrase = reader.read(EXCEPT, opener, hasLastComma ? colon - 1 : colon);
  const { children } = phrase.shape;
  if (as < colon) {
    if (children.length > 2 || hasLastComma) {
      const message = "several exception types need parentheses before `as`";
      refuse(tokens.span(opener + 1, as), message, "write `except (A, B) as error:`");
    }
    return { type: expression(phrase, children[0]), name: phrase.identifier(children[1]) };
  }
  const elts = children.map((type) => expression(phrase, type));
  if (elts.length === 1 && !hasLastComma) return { type: elts[0], name: null };
  const { start, end } = tokens.span(opener + 1, colon - 1);
  return { type: { kind: "Tuple", start, end, parent: null, elts }, name: null };
}
function notPattern(at) {
  return refuse(at, "this is not a pattern", "match a literal, a dotted name or a class, or test it in an `if` guard");
}
function isDottedName(node) {
  return node.kind === "Name" || node.kind === "Attribute" && isDottedName(node.value);
}
function isSignedNumber(node) {
  return node.kind === "Num" || node.kind === "UnaryOp" && node.op === "-" && node.operand.kind === "Num";
}
function isMatchable(node) {
  switch (node.kind) {
    case "Str":
      return true;
    case "Constant":
      return node.value !== "...";
    case "Attribute":
      return isDottedName(node);
    case "BinOp":
      return "+-".includes(node.op) && isSignedNumber(node.left) && node.right.kind === "Num" && node.right.type === "complex";
    default:
      return isSignedNumber(node);
  }
}
function matchable(phrase, shape) {
  const node = expression(phrase, shape);
  return isMatchable(node) ? node : notPattern(node);
}
function capture(phrase, shape) {
  const name2 = phrase.identifier(shape);
  return name2.id === "_" ? null : name2;
}
function namedCapture(phrase, shape) {
  return capture(phrase, shape) ?? refuse(phrase.span(shape), "`_` cannot be bound here", "choose another name, or remove it");
}
function sequenceItem(phrase, shape) {
  if (!phrase.claim(
    shape,
    30
    /* Star */
  )) return pattern(phrase, shape);
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: "MatchStar", start, end: phrase.end(shape), parent: null, name: capture(phrase, shape) };
}
function sequence(list, { start, end }) {
  const { type, children } = list.shape;
  if (type === "parenthesized_expression") return pattern(list, children[0]);
  const patterns = mapItems(list, sequenceItem);
  refuseSecondStar(patterns.filter(({ kind }) => kind === "MatchStar"));
  return { kind: "MatchSequence", start, end, parent: null, patterns };
}
function mapping(list, { start, end }) {
  const keys = [];
  const patterns = [];
  let rest = null;
  mapItems(list, (phrase, item) => {
    if (rest || item.type !== "pair" && item.type !== "dictionary_splat") notPattern(phrase.span(item));
    if (item.type === "pair") {
      keys.push(matchable(phrase, item.children[0]));
      patterns.push(pattern(phrase, item.children[1]));
    } else {
      rest = namedCapture(phrase, item.children[0]);
    }
  });
  return { kind: "MatchMapping", start, end, parent: null, keys, patterns, rest };
}
function instance(outer, shape) {
  const cls = expression(outer, shape.children[0]);
  if (!isDottedName(cls)) notPattern(cls);
  const patterns = [];
  const kwdAttrs = [];
  const kwdPatterns = [];
  mapItems(outer.reader.readBracket(ARGUMENTS, outer.words[shape.last]), (phrase, item) => {
    if (item.type === "keyword_argument") {
      kwdAttrs.push(phrase.identifier(item.children[0]));
      kwdPatterns.push(pattern(phrase, item.children[1]));
    } else if (kwdAttrs.length > 0) {
      refuse(phrase.span(item), "a positional pattern cannot follow a keyword pattern", "move it first, or name it");
    } else {
      patterns.push(pattern(phrase, item));
    }
  });
  return {
    kind: "MatchClass",
    start: cls.start,
    end: outer.end(shape),
    parent: null,
    cls,
    patterns,
    kwdAttrs,
    kwdPatterns
  };
}
function isAlternation(phrase, shape) {
  return shape.type === "binary_operator" && phrase.tokens.kind(phrase.after(shape.children[0])) === 40;
}
function alternatives(phrase, shape) {
  const shapes = [];
  let link = shape;
  for (; isAlternation(phrase, link); link = link.children[0]) shapes.push(link.children[1]);
  shapes.push(link);
  return shapes.reverse().map((alternative) => pattern(phrase, alternative));
}
function pattern(phrase, shape) {
  const { reader, tokens } = phrase;
  const span = phrase.span(shape);
  const { start, end } = span;
  if (shape.type === "call") return instance(phrase, shape);
  if (isAlternation(phrase, shape))
    return { kind: "MatchOr", start, end, parent: null, patterns: alternatives(phrase, shape) };
  if (shape.type === "as_pattern") {
    const inner = pattern(phrase, shape.children[0]);
    return {
      kind: "MatchAs",
      start,
      end,
      parent: null,
      pattern: inner,
      name: namedCapture(phrase, shape.children[1])
    };
  }
  const token = phrase.first(shape);
  switch (shape.type === "identifier" && tokens.kind(token)) {
    case 5:
      return { kind: "MatchAs", start, end, parent: null, pattern: null, name: capture(phrase, shape) };
    case 11:
      return sequence(reader.readBracket(PARENTHESES, token), span);
    case 12:
      return sequence(reader.readBracket(BRACKETS, token), span);
    case 13:
      return mapping(reader.readBracket(BRACES, token), span);
    default:
      return { kind: "MatchValue", start, end, parent: null, value: matchable(phrase, shape) };
  }
}
function casePattern(reader, opener, closer) {
  if (closer === opener + 1) notPattern(reader.tokens.span(opener, closer));
  return sequence(reader.read(PARENTHESES, opener, closer), reader.tokens.span(opener + 1, closer - 1));
}
function dottedName(phrase, shape) {
  const id = shape.children.map((part) => phrase.identifier(part).id).join(".");
  return { start: phrase.start(shape), end: phrase.end(shape), id };
}
function alias(phrase, shape, readName) {
  const { start, end } = phrase.span(shape);
  if (shape.type === "wildcard_import") {
    return { kind: "Alias", start, end, parent: null, name: { start, end, id: "*" }, asname: null };
  }
  const isRenamed = shape.type === "aliased_import";
  const name2 = readName(isRenamed ? shape.children[0] : shape);
  return {
    kind: "Alias",
    start,
    end,
    parent: null,
    name: name2,
    asname: isRenamed ? phrase.identifier(shape.children[1]) : null
  };
}
function importedName2(phrase, shape) {
  if (shape.first === shape.last) return phrase.identifier(shape);
  return refuse(phrase.span(shape), "`from \u2026 import` takes no dotted name", "move the first parts before `import`");
}
function importStatement(reader, first, limit) {
  const { tokens } = reader;
  const { start, end } = tokens.span(first, limit - 1);
  if (tokens.kind(limit - 1) === 22) {
    refuse(tokens.span(limit - 1), "an import without parentheses cannot end in a comma", "remove the comma");
  }
  const phrase = reader.read(IMPORT, first - 1, limit);
  const { children } = phrase.shape;
  if (tokens.kind(first) === 60) {
    const names2 = children.map((item) => alias(phrase, item, (name2) => dottedName(phrase, name2)));
    return { kind: "Import", start, end, parent: null, names: names2 };
  }
  let level = 0;
  for (let dot = first + 1; tokens.kind(dot) === 25 || tokens.kind(dot) === 8; dot++) {
    level += tokens.text(dot).length;
  }
  const path = level > 0 ? children[0].children[1] : children[0];
  const module2 = path ? dottedName(phrase, path).id : "";
  const names = children.slice(1).map((item) => alias(phrase, item, (name2) => importedName2(phrase, name2)));
  return { kind: "ImportFrom", start, end, parent: null, module: module2, level, names };
}
function assignedValue(phrase, shape) {
  if (shape.type === "assignment" || shape.type === "augmented_assignment") {
    unexpected(phrase.tokens, phrase.after(shape.children[0]));
  }
  return yieldOrExpressions(phrase, shape);
}
function isPlainAssignment(shape) {
  return shape.type === "assignment" && shape.children[1].type !== "type";
}
function expressionStatement(phrase, start, end) {
  const { shape, tokens } = phrase;
  let inner = shape.children[0];
  if (isPlainAssignment(inner)) {
    const targets = [];
    for (; isPlainAssignment(inner); inner = inner.children[1]) targets.push(target(phrase, inner.children[0]));
    return { kind: "Assign", start, end, parent: null, targets, value: assignedValue(phrase, inner) };
  }
  if (inner.type === "assignment") {
    const [left, type, right] = inner.children;
    const bound = singleTarget(phrase, left);
    const annotation = expression(phrase, type);
    const value2 = right ? assignedValue(phrase, right) : null;
    return { kind: "AnnAssign", start, end, parent: null, target: bound, annotation, value: value2 };
  }
  if (inner.type === "augmented_assignment") {
    const [left, right] = inner.children;
    const bound = singleTarget(phrase, left);
    const op = tokens.text(phrase.after(left)).slice(0, -1);
    return { kind: "AugAssign", start, end, parent: null, target: bound, op, value: assignedValue(phrase, right) };
  }
  const isTuple = tokens.kind(phrase.after(inner)) === 22;
  const value = isTuple ? bareTuple(phrase, shape, "load") : yieldOrExpressions(phrase, inner);
  return { kind: "Expr", start, end, parent: null, value };
}
function deleteTargets(phrase, shape) {
  return (shape.type === "expression_list" ? shape.children : [shape]).map((item) => {
    const node = expression(phrase, item, "del");
    checkTarget(node, "del");
    return node;
  });
}
function raise(phrase, start, end) {
  const [exc, cause] = phrase.shape.children;
  if (exc?.type === "expression_list") {
    refuse({ start, end }, "`raise Error, message` is Python 2 syntax", "write `raise Error(message)`");
  }
  if (phrase.tokens.kind(phrase.words[2]) === 57) unexpected(phrase.tokens, phrase.words[2]);
  return {
    kind: "Raise",
    start,
    end,
    parent: null,
    exc: optionalExpression(phrase, exc),
    cause: optionalExpression(phrase, cause)
  };
}
function typeAlias(reader, first, limit) {
  const phrase = reader.read(TYPE_ALIAS, first, limit);
  const { start, end } = reader.tokens.span(first, limit - 1);
  const [left, right] = phrase.shape.children;
  const name2 = phrase.identifier(left);
  const typeParams = typeParameters(reader, first + 1);
  return { kind: "TypeAlias", start, end, parent: null, name: name2, typeParams, value: expression(phrase, right) };
}
function simpleStatement(reader, first, limit) {
  const { tokens } = reader;
  const kind = tokens.kind(first);
  if (kind === 60 || kind === 57) return importStatement(reader, first, limit);
  if (kind === 5 && tokens.kind(first + 1) === 5 && tokens.text(first) === "type") {
    return typeAlias(reader, first, limit);
  }
  const phrase = reader.read(STATEMENT, first - 1, limit);
  const { type, children } = phrase.shape;
  const start = tokens.start(first);
  const end = tokens.end(limit - 1);
  switch (type) {
    case "expression_statement":
      return expressionStatement(phrase, start, end);
    case "return_statement":
      return { kind: "Return", start, end, parent: null, value: children[0] ? expressions(phrase, children[0]) : null };
    case "raise_statement":
      return raise(phrase, start, end);
    case "assert_statement":
      if (children.length > 2) phrase.reject(children[2]);
      return {
        kind: "Assert",
        start,
        end,
        parent: null,
        test: expression(phrase, children[0]),
        msg: optionalExpression(phrase, children[1])
      };
    case "pass_statement":
      return { kind: "Pass", start, end, parent: null };
    case "break_statement":
      return { kind: "Break", start, end, parent: null };
    case "continue_statement":
      return { kind: "Continue", start, end, parent: null };
    case "delete_statement":
      return { kind: "Delete", start, end, parent: null, targets: deleteTargets(phrase, children[0]) };
    case "global_statement":
      return { kind: "Global", start, end, parent: null, names: children.map((name2) => phrase.identifier(name2)) };
    case "nonlocal_statement":
      return { kind: "Nonlocal", start, end, parent: null, names: children.map((name2) => phrase.identifier(name2)) };
    default:
      return phrase.reject(phrase.shape);
  }
}
function lowerModule(reader) {
  const body = new BlockBuilder(reader).statements();
  return { kind: "Module", start: 0, end: reader.tokens.source.length, parent: null, body };
}
var BlockBuilder = class {
  constructor(reader) {
    this.next = 1;
    this.end = 0;
    this.reader = reader;
    this.tokens = reader.tokens;
  }
  at(kind) {
    return this.tokens.kind(this.next) === kind;
  }
  atSoftKeyword(word) {
    return this.at(
      5
      /* Name */
    ) && this.tokens.text(this.next) === word;
  }
  /** Lowers up to the end of the block, and passes it. */
  statements() {
    const body = [];
    while (!this.at(
      4
      /* Dedent */
    ) && !this.at(
      0
      /* End */
    )) {
      const compound = this.compoundStatement();
      if (compound) body.push(compound);
      else this.simpleStatements(body);
    }
    this.next++;
    return body;
  }
  simpleStatements(body) {
    const { reader, tokens } = this;
    let first = this.next;
    do {
      let limit = first;
      while (tokens.kind(limit) !== 2 && tokens.kind(limit) !== 24) {
        limit = tokens.closer(limit) + 1;
      }
      if (limit === first) unexpected(tokens, limit);
      body.push(simpleStatement(reader, first, limit));
      this.end = tokens.end(limit - 1);
      first = tokens.kind(limit) === 24 ? limit + 1 : limit;
    } while (tokens.kind(first) !== 2);
    reader.refuseUnclaimed();
    this.next = first + 1;
    return body;
  }
  compoundStatement() {
    const { tokens, next } = this;
    const isAsync = this.at(
      45
      /* Async */
    );
    switch (tokens.kind(isAsync ? next + 1 : next)) {
      case 50:
        return this.functionDef([]);
      case 56:
        return this.forLoop(isAsync);
      case 72:
        return this.withBlock(isAsync);
    }
    switch (tokens.kind(next)) {
      case 59:
        return this.ifChain();
      case 71:
        return this.whileLoop();
      case 70:
        return this.tryBlock();
      case 48:
        return this.classDef([]);
      case 33:
        return this.decorated();
      case 5:
        return this.atMatch() ? this.match() : void 0;
      case 1:
        return unexpected(tokens, next);
      case 3:
        return refuse(
          tokens.span(next + 1),
          "this line is indented, but no block opens here",
          "line it up with the code above"
        );
      case 52:
      case 53:
      case 54:
      case 55: {
        const help = "line it up with the statement that it belongs to, and keep the clauses in order";
        return refuse(tokens.span(next), `this \`${tokens.text(next)}\` continues no statement`, help);
      }
      default:
        return void 0;
    }
  }
  /** The colon of the header that starts at the next token. */
  colon() {
    const { tokens, next } = this;
    const colon = headerColon(tokens, next);
    if (tokens.kind(colon) === 23) return colon;
    return refuse(
      tokens.span(colon - 1),
      `this \`${tokens.text(next)}\` line lacks its colon`,
      "end the header with `:`"
    );
  }
  /** The first code from `token` on or else the end of the last line. */
  codeFrom(token) {
    const { tokens } = this;
    let found = token;
    while (tokens.kind(found) === 4 || tokens.kind(found) === 3) found++;
    if (tokens.kind(found) !== 0) return tokens.span(found);
    const end = tokens.source.replace(/\r?\n$|\r$/, "").length;
    return { start: end, end };
  }
  enterBlock(colon) {
    const { tokens } = this;
    if (tokens.kind(colon + 2) !== 3) {
      refuse(
        this.codeFrom(colon + 2),
        `an indented block must follow the \`${tokens.text(this.next)}\` line`,
        "indent its body, or add `pass`"
      );
    }
    this.next = colon + 3;
  }
  body(colon) {
    this.reader.refuseUnclaimed();
    if (this.tokens.kind(colon + 1) === 2) {
      this.enterBlock(colon);
      return this.statements();
    }
    this.next = colon + 1;
    return this.simpleStatements([]);
  }
  /** The body of an `else`, `try` or `finally`, if that comes next. */
  bareClause(keyword) {
    if (!this.at(keyword)) return [];
    const { tokens, next } = this;
    if (tokens.kind(next + 1) === 59)
      refuse(tokens.span(next, next + 1), "Python has no `else if`", "write `elif`");
    const colon = this.colon();
    return colon === next + 1 ? this.body(colon) : unexpected(tokens, next + 1);
  }
  ifChain() {
    const { reader, tokens } = this;
    const branches = [];
    do {
      const start = tokens.start(this.next);
      const colon = this.colon();
      const test = condition(reader, this.next, colon);
      const body = this.body(colon);
      branches.push({ kind: "IfBranch", start, end: this.end, parent: null, headerEnd: tokens.end(colon), test, body });
    } while (this.at(
      52
      /* Elif */
    ));
    const orelse = this.bareClause(
      53
      /* Else */
    );
    return { kind: "If", start: branches[0].start, end: this.end, parent: null, branches, orelse };
  }
  whileLoop() {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const test = condition(reader, next, colon);
    const body = this.body(colon);
    const orelse = this.bareClause(
      53
      /* Else */
    );
    const headerEnd = tokens.end(colon);
    return { kind: "While", start: tokens.start(next), end: this.end, parent: null, headerEnd, test, body, orelse };
  }
  forLoop(isAsync) {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const header = reader.read(FOR, isAsync ? next + 1 : next, colon);
    const bound = target(header, header.shape.children[0]);
    const iter = expressions(header, header.shape.children[1]);
    const body = this.body(colon);
    const orelse = this.bareClause(
      53
      /* Else */
    );
    const start = tokens.start(next);
    const headerEnd = tokens.end(colon);
    return { kind: "For", start, end: this.end, parent: null, headerEnd, isAsync, target: bound, iter, body, orelse };
  }
  withBlock(isAsync) {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const items = withItems(reader, isAsync ? next + 1 : next, colon);
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return { kind: "With", start: tokens.start(next), end: this.end, parent: null, headerEnd, isAsync, items, body };
  }
  tryBlock() {
    const { tokens, next } = this;
    const body = this.bareClause(
      70
      /* Try */
    );
    const isStar = this.at(
      54
      /* Except */
    ) && tokens.kind(this.next + 1) === 30;
    const handlers = [];
    while (this.at(
      54
      /* Except */
    )) handlers.push(this.handler(isStar));
    const orelse = handlers.length > 0 ? this.bareClause(
      53
      /* Else */
    ) : [];
    const finalbody = this.bareClause(
      55
      /* Finally */
    );
    if (handlers.length + finalbody.length === 0) {
      const at = this.codeFrom(this.next);
      refuse(at, "a `try` block must be followed by `except` or `finally`", "add one, lined up with the `try`");
    }
    const start = tokens.start(next);
    const headerEnd = tokens.end(next + 1);
    return { kind: "Try", start, end: this.end, parent: null, headerEnd, isStar, body, handlers, orelse, finalbody };
  }
  handler(isStar) {
    const { reader, tokens, next } = this;
    if (isStar !== (tokens.kind(next + 1) === 30)) {
      refuse(
        tokens.span(next),
        "one `try` cannot have both `except` and `except*`",
        "use one kind for all its handlers"
      );
    }
    const colon = this.colon();
    const { type, name: name2 } = caught(reader, isStar ? next + 1 : next, colon);
    if (isStar && !type)
      refuse(tokens.span(next, colon), "`except*` needs an exception type", "name the type to catch");
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return {
      kind: "ExceptHandler",
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd,
      type,
      name: name2,
      body
    };
  }
  decorated() {
    const { reader, tokens } = this;
    const decorators = [];
    while (this.at(
      33
      /* At */
    )) {
      const newline = tokens.find(2, this.next, tokens.count);
      decorators.push(condition(reader, this.next, newline));
      this.next = newline + 1;
    }
    if (this.at(
      48
      /* Class */
    )) return this.classDef(decorators);
    if (tokens.kind(this.at(
      45
      /* Async */
    ) ? this.next + 1 : this.next) === 50)
      return this.functionDef(decorators);
    const at = this.codeFrom(this.next);
    return refuse(
      at,
      "a decorator must be followed by a `def` or a `class`",
      "put the definition right below it, lined up"
    );
  }
  functionDef(decorators) {
    const { reader, tokens, next } = this;
    const isAsync = this.at(
      45
      /* Async */
    );
    const keyword = isAsync ? next + 1 : next;
    const colon = this.colon();
    const header = reader.read(DEF, keyword, colon);
    const [, parentheses2, annotation] = header.shape.children;
    const name2 = reader.identifier(keyword + 1);
    const typeParams = typeParameters(reader, keyword + 1);
    const parameters2 = defParameters(reader, header.first(parentheses2));
    const returns = optionalExpression(header, annotation);
    const body = this.body(colon);
    return {
      kind: "FunctionDef",
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd: tokens.end(colon),
      isAsync,
      decorators,
      name: name2,
      typeParams,
      parameters: parameters2,
      returns,
      body
    };
  }
  classDef(decorators) {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const header = reader.read(CLASS, next, colon);
    const name2 = reader.identifier(next + 1);
    const typeParams = typeParameters(reader, next + 1);
    const parentheses2 = header.shape.children[1];
    const { args: bases, keywords } = parentheses2 ? callArguments(reader, header.first(parentheses2)) : { args: [], keywords: [] };
    const body = this.body(colon);
    return {
      kind: "ClassDef",
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd: tokens.end(colon),
      decorators,
      name: name2,
      typeParams,
      bases,
      keywords,
      body
    };
  }
  /** `match` is a keyword only on a line that ends in a colon. */
  atMatch() {
    if (!this.atSoftKeyword("match")) return false;
    const { tokens, next } = this;
    const colon = headerColon(tokens, next);
    return colon > next + 1 && tokens.kind(colon) === 23 && tokens.kind(colon + 1) === 2;
  }
  match() {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    if (tokens.kind(next + 1) === 73) unexpected(tokens, next + 1);
    const subject = bareExpression(reader, next, colon);
    this.enterBlock(colon);
    const cases = [];
    while (!this.at(
      4
      /* Dedent */
    )) cases.push(this.matchCase());
    this.next++;
    const headerEnd = tokens.end(colon);
    return { kind: "Match", start: tokens.start(next), end: this.end, parent: null, headerEnd, subject, cases };
  }
  matchCase() {
    const { reader, tokens, next } = this;
    if (!this.atSoftKeyword("case")) {
      refuse(
        tokens.span(next),
        "only `case` clauses can stand in a `match` block",
        "move this into a case, or out of the block"
      );
    }
    const colon = this.colon();
    const guardKeyword = tokens.find(59, next, colon);
    const pattern2 = casePattern(reader, next, guardKeyword);
    const guard = guardKeyword < colon ? condition(reader, guardKeyword, colon) : null;
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return {
      kind: "MatchCase",
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd,
      pattern: pattern2,
      guard,
      body
    };
  }
};
function isDigit(char) {
  return char >= 48 && char <= 57;
}
function isLineBreak(char) {
  return char === 10 || char === 13;
}
function isAsciiNamePart(char) {
  if (char >= 97) return char <= 122;
  if (char >= 65) return char <= 90 || char === 95;
  return char >= 48 && char <= 57;
}
function matchEnd(pattern2, text, offset) {
  pattern2.lastIndex = offset;
  return pattern2.test(text) ? pattern2.lastIndex : offset;
}
function pastLineBreak(text, offset) {
  return text.charCodeAt(offset) === 13 && text.charCodeAt(offset + 1) === 10 ? offset + 2 : offset + 1;
}
var Chain = class {
  constructor() {
    this.length = 0;
    this.base = 0;
    this.peak = 0;
    this.outer = [];
  }
  reset() {
    this.length = this.base = this.peak = 0;
  }
  open() {
    this.outer.push(this.base, this.peak);
    this.base = this.peak = this.length;
  }
  /** The commas of a lambda's parameters end no item. */
  holdItem() {
    this.base = this.length;
  }
  nextItem() {
    this.peak = Math.max(this.peak, this.length);
    this.length = this.base;
  }
  close() {
    this.length = Math.max(this.peak, this.length);
    this.peak = this.outer.pop() ?? 0;
    this.base = this.outer.pop() ?? 0;
  }
};
function mixedTabs(at) {
  return syntaxFault(at, "the indentation mixes tabs and spaces", "indent the whole file with spaces");
}
var Indentation = class {
  constructor() {
    this.columns = [0];
    this.lengths = [0];
  }
  get depth() {
    return this.columns.length - 1;
  }
  /** Opens or closes blocks for a line whose first token is at `offset`. */
  moveTo(column, length, offset) {
    const { columns, lengths } = this;
    let top = columns.length - 1;
    if (column > columns[top]) {
      if (length <= lengths[top]) return mixedTabs(firstCharacter(offset));
      if (top === MAX_INDENT_DEPTH) {
        return limitFault(firstCharacter(offset), `blocks nest more than ${MAX_INDENT_DEPTH} deep`);
      }
      columns.push(column);
      lengths.push(length);
      return void 0;
    }
    for (; column < columns[top]; top--) {
      columns.pop();
      lengths.pop();
    }
    if (column !== columns[top]) {
      const message = "this indentation matches no enclosing block";
      return syntaxFault(firstCharacter(offset), message, "line it up with the block that it belongs to");
    }
    return length === lengths[top] ? void 0 : mixedTabs(firstCharacter(offset));
  }
};
function firstCharacter(offset) {
  return { start: offset, end: offset + 1 };
}
function strayCharacter(at, character) {
  if (character === "`") return syntaxFault(at, "backticks are Python 2 syntax", "call `repr()` instead");
  if (character === "!") return syntaxFault(at, "`!` is not an operator in Python", "write `not`, or `!=`");
  const code = `U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) {
    const message = `the invisible character ${code} cannot stand outside a string or comment`;
    return syntaxFault(at, message, "delete it, or type an ordinary space");
  }
  const help = /[‘’“”]/.test(character) ? "type a straight quote" : "delete it, or put it in a string";
  return syntaxFault(at, `\`${character}\` (${code}) cannot stand outside a string or comment`, help);
}
function badNumber(at, text) {
  if (/^(?:\d+|0x[\da-f]+)l$/i.test(text)) {
    return syntaxFault(at, "the `L` suffix is Python 2 syntax", "remove it: an `int` has no size limit");
  }
  if (/^0[\d_]*\d$/.test(text)) {
    const help = "write `0o` before an octal number, or drop the zeros from a decimal one";
    return syntaxFault(at, "an integer cannot start with a zero", help);
  }
  return syntaxFault(at, "this is neither a number nor a name", "correct the number; a name cannot start with a digit");
}
function unterminatedString(at, quote) {
  const help = quote.length === 1 ? `add the closing \`${quote}\` on this line` : `add the closing \`${quote}\``;
  return syntaxFault(at, "this string is never closed", help);
}
var STRING_PREFIX = /^(?:[ubft]|r[bft]?|[bft]r)$/i;
var PLAIN_TEXT = /[^'"\\\r\n]*/y;
var TRIPLE_QUOTED_TEXT = /[^'"\\]*/y;
var FSTRING_TEXT = /[^'"\\\r\n{}]*/y;
var NAMED_ESCAPE = /\\N\{[^}'"\r\n]*\}/y;
var SELF_DOCUMENTING = /=(?!=)\s*/y;
var CONVERSION = /![sra](?!\w)/y;
var MAX_SPEC_DEPTH = 2;
function scanString(scanner, start, prefix) {
  const { text, offset } = scanner;
  const mark = text[offset];
  const quote = text[offset + 1] === mark && text[offset + 2] === mark ? text.slice(offset, offset + 3) : mark;
  const content = offset + quote.length;
  const isNested = scanner.fStringDepth > 0;
  scanner.offset = content;
  if (prefix && !scanner.fault && /[ft]/i.test(prefix)) {
    scanFString(scanner, { start, quote, isRaw: /r/i.test(prefix) });
    if (!isNested && isBroken(scanner)) {
      scanner.rewind(content);
      scanPlain(scanner, start, quote);
    }
  } else {
    scanPlain(scanner, start, quote);
  }
  if (!isNested) scanner.strings.push({ start, end: scanner.offset });
}
function isBroken({ fault }) {
  return fault !== void 0 && !fault.overLimit;
}
function pastEscape(text, backslash) {
  return Math.min(pastLineBreak(text, backslash + 1), text.length);
}
function scanPlain(scanner, start, quote) {
  const { text } = scanner;
  const ordinary = quote.length === 1 ? PLAIN_TEXT : TRIPLE_QUOTED_TEXT;
  let offset = scanner.offset;
  for (; ; ) {
    offset = matchEnd(ordinary, text, offset);
    if (text.startsWith(quote, offset)) {
      offset += quote.length;
      break;
    }
    if (offset === text.length || isLineBreak(text.charCodeAt(offset))) {
      scanner.report(unterminatedString({ start, end: scanner.offset }, quote));
      break;
    }
    offset = text.charCodeAt(offset) === 92 ? pastEscape(text, offset) : offset + 1;
  }
  scanner.offset = offset;
  scanner.tokens.add(9, start, offset);
}
function scanFString(scanner, literal) {
  const { tokens } = scanner;
  const opener = tokens.add(10, literal.start, scanner.offset);
  scanner.fStringDepth++;
  scanParts(scanner, literal, 0);
  scanner.fStringDepth--;
  if (scanner.fault) return;
  if (scanner.text.startsWith(literal.quote, scanner.offset)) {
    tokens.pair(opener, scanner.take(15, literal.quote.length));
  } else {
    scanner.report(unterminatedString(tokens.span(opener), literal.quote));
  }
}
function scanParts(scanner, literal, specDepth) {
  while (!scanner.fault) {
    const length = textEnd(scanner, literal, specDepth > 0) - scanner.offset;
    if (length > 0) scanner.take(16, length);
    const char = scanner.text.charCodeAt(scanner.offset);
    if (char === 125 && specDepth === 0) {
      scanner.reportHere("a single `}` in an f-string closes no field", "write `}}` for a literal brace");
    }
    if (char !== 123) return;
    scanField(scanner, literal, specDepth);
  }
}
function textEnd(scanner, { quote, isRaw }, inSpec) {
  const { text } = scanner;
  let offset = scanner.offset;
  for (; ; ) {
    offset = matchEnd(FSTRING_TEXT, text, offset);
    if (offset === text.length || text.startsWith(quote, offset)) return offset;
    const char = text.charCodeAt(offset);
    const next = text.charCodeAt(offset + 1);
    if (char === 123 || char === 125) {
      if (inSpec || next !== char) return offset;
      offset += 2;
    } else if (char === 92 && next !== 123 && next !== 125) {
      offset = Math.max(pastEscape(text, offset), isRaw ? 0 : matchEnd(NAMED_ESCAPE, text, offset));
    } else if (isLineBreak(char) && quote.length === 1) {
      return offset;
    } else {
      offset++;
    }
  }
}
function endsFieldExpression(text, offset) {
  const char = text.charCodeAt(offset);
  if (char === 58 || char === 125) return true;
  if (char === 33) return text.charCodeAt(offset + 1) !== 61;
  return char === 61 && matchEnd(SELF_DOCUMENTING, text, offset) > offset;
}
function scanField(scanner, literal, specDepth) {
  const { text, tokens, brackets: brackets2 } = scanner;
  if (specDepth > MAX_SPEC_DEPTH) {
    return scanner.reportHere("fields nest too deeply in this format spec", "build the spec in a variable first");
  }
  const opener = scanner.open(
    17
    /* FieldOpen */
  );
  const depth = brackets2.length;
  for (; ; ) {
    scanner.skipSpace();
    if (scanner.fault || scanner.offset >= text.length) break;
    if (brackets2.length === depth && endsFieldExpression(text, scanner.offset)) break;
    scanner.scanToken();
  }
  scanFieldOption(
    scanner,
    SELF_DOCUMENTING,
    18
    /* FieldEquals */
  );
  scanFieldOption(
    scanner,
    CONVERSION,
    19
    /* FieldConversion */
  );
  if (text[scanner.offset] === "!") {
    scanner.reportHere("an f-string knows no such conversion", "write `!r`, `!s` or `!a`");
  } else if (text[scanner.offset] === ":") {
    scanner.take(20, 1);
    scanParts(scanner, literal, specDepth + 1);
    scanner.skipSpace();
  }
  scanner.chain.close();
  brackets2.length = Math.min(brackets2.length, depth - 1);
  if (text[scanner.offset] === "}") return tokens.pair(opener, scanner.take(21, 1));
  const help = "add the `}`, or write `{{` for a literal brace";
  scanner.report(syntaxFault(tokens.span(opener), "this f-string field is never closed", help));
}
function scanFieldOption(scanner, pattern2, kind) {
  const length = matchEnd(pattern2, scanner.text, scanner.offset) - scanner.offset;
  if (length === 0) return;
  scanner.take(kind, length);
  scanner.skipSpace();
}
var FIELDS = 4;
var START = 1;
var END = 2;
var CLOSER = 3;
var Tokens = class {
  constructor(source, origin) {
    this.count = 0;
    this.source = source;
    this.origin = origin;
    this.table = new Int32Array(FIELDS * (4 + (source.length >> 2)));
  }
  add(kind, start, end) {
    const row = this.count * FIELDS;
    if (row + FIELDS >= this.table.length) this.grow();
    const table = this.table;
    table[row] = kind;
    table[row + START] = start;
    table[row + END] = end;
    table[row + CLOSER] = this.count;
    return this.count++;
  }
  grow() {
    const table = new Int32Array(this.table.length * 2);
    table.set(this.table);
    this.table = table;
  }
  setKind(token, kind) {
    this.table[token * FIELDS] = kind;
  }
  pair(opener, closer) {
    this.table[opener * FIELDS + CLOSER] = closer;
  }
  kind(token) {
    return this.table[token * FIELDS];
  }
  /** The token that closes this bracket, f-string or field. Any other token closes itself. */
  closer(token) {
    return this.table[token * FIELDS + CLOSER];
  }
  start(token) {
    return this.table[token * FIELDS + START] + this.origin;
  }
  end(token) {
    return this.table[token * FIELDS + END] + this.origin;
  }
  span(first, last = first) {
    return { start: this.start(first), end: this.end(last) };
  }
  text(token) {
    return this.source.slice(this.table[token * FIELDS + START], this.table[token * FIELDS + END]);
  }
  slice(start, end) {
    return this.source.slice(start - this.origin, end - this.origin);
  }
  /** The first token of this kind from `first` on that is outside brackets, or `limit`. */
  find(kind, first, limit) {
    let token = first;
    while (token < limit && this.kind(token) !== kind) token = this.closer(token) + 1;
    return token;
  }
};
var REST_OF_LINE = /[^\r\n]*/y;
var NUMBER = /0(?:x[\da-f_]+|o[0-7_]+|b[01_]+)|(?:\d[\d_]*\.?|\.)(?:\d[\d_]*)?(?:e[-+]?\d[\d_]*)?j?/iy;
var MALFORMED_NUMBER = /^0x.*_(?![\da-f])|^(?!0x).*_(?!\d)|^0[0_]*[1-9][\d_]*$/i;
var KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|not|or/y;
var WORD = /\w*/y;
var CLOSERS = { "(": ")", "[": "]", "{": "}" };
var unicodeName;
function scan(text, origin = 0) {
  const scanner = new Scanner(text, origin);
  scanner.scanFile();
  const { tokens, comments, strings: strings2, continuations, fault, soundUntil } = scanner;
  return { tokens, layout: { comments, strings: strings2, continuations }, fault, soundUntil };
}
var Scanner = class {
  constructor(text, origin) {
    this.comments = [];
    this.strings = [];
    this.continuations = [];
    this.brackets = [];
    this.offset = 0;
    this.fStringDepth = 0;
    this.fault = void 0;
    this.soundUntil = Infinity;
    this.indentation = new Indentation();
    this.chain = new Chain();
    this.text = text;
    this.tokens = new Tokens(text, origin);
  }
  report(fault) {
    this.fault ??= fault;
  }
  /** Past a limit, nothing more is read. */
  giveUp(token, message) {
    this.report(limitFault(this.tokens.span(token), message));
    this.offset = this.text.length;
  }
  reportHere(message, help, length = 1) {
    this.fault ??= syntaxFault({ start: this.offset, end: this.offset + length }, message, help);
  }
  take(kind, length) {
    return this.tokens.add(kind, this.offset, this.offset += length);
  }
  /** Goes back, and forgets the layout that was seen from there on. */
  rewind(offset) {
    this.offset = offset;
    while ((this.comments.at(-1)?.start ?? -1) >= offset) this.comments.pop();
    while ((this.continuations.at(-1) ?? -1) >= offset) this.continuations.pop();
  }
  scanFile() {
    const { text, tokens } = this;
    tokens.add(2, 0, 0);
    while (this.offset < text.length && !this.fault?.overLimit) this.scanLine();
    for (let depth = this.indentation.depth; depth > 0; depth--) this.take(4, 0);
    this.take(0, 0);
  }
  scanLine() {
    const { text, tokens } = this;
    const hasCode = this.scanIndentation();
    const first = tokens.count;
    if (hasCode) {
      this.chain.reset();
      while (this.offset < text.length && !isLineBreak(text.charCodeAt(this.offset))) {
        this.scanToken();
        this.skipSpace();
      }
      this.reportUnclosed();
    }
    if (hasCode || this.fault) this.take(2, 0);
    if (this.fault && this.soundUntil === Infinity) {
      tokens.setKind(
        first,
        1
        /* Fault */
      );
      this.soundUntil = tokens.start(first);
    }
    if (this.offset < text.length) this.offset = pastLineBreak(text, this.offset);
  }
  reportUnclosed() {
    const opener = this.brackets.at(-1);
    if (opener === void 0) return;
    const bracket = this.tokens.text(opener);
    this.report(
      syntaxFault(this.tokens.span(opener), `this \`${bracket}\` is never closed`, `add its \`${CLOSERS[bracket]}\``)
    );
  }
  /** False for a line without code. */
  scanIndentation() {
    const { text, indentation } = this;
    let column = 0;
    let length = 0;
    let offset = this.offset;
    for (; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (char === 32 || char === 9) {
        column += char === 32 ? 1 : 8 - column % 8;
        length++;
      } else if (char === 12) {
        column = length = 0;
      } else if (char === 92 && column === 0 && isLineBreak(text.charCodeAt(offset + 1))) {
        this.offset = offset;
        this.scanContinuation();
        offset = this.offset - 1;
      } else break;
    }
    this.offset = offset;
    this.skipSpace();
    if (this.offset === text.length || isLineBreak(text.charCodeAt(this.offset))) return false;
    const before = indentation.depth;
    const fault = indentation.moveTo(column, length, this.offset);
    if (fault) this.report(fault);
    if (indentation.depth > before) this.take(3, 0);
    for (let depth = indentation.depth; depth < before; depth++) this.take(4, 0);
    return true;
  }
  /** Passes over blanks, comments, continuations, and line breaks inside brackets. */
  skipSpace() {
    const { text } = this;
    while (this.offset < text.length) {
      const char = text.charCodeAt(this.offset);
      if (char > 35) {
        if (char !== 92) return;
        this.scanContinuation();
      } else if (char === 32 || char === 9 || char === 12) {
        this.offset++;
      } else if (char === 35) {
        this.comments.push({ start: this.offset, end: this.offset = matchEnd(REST_OF_LINE, text, this.offset) });
      } else if (this.brackets.length > 0 && isLineBreak(char)) {
        this.offset++;
      } else return;
    }
  }
  scanContinuation() {
    const { text, offset } = this;
    if (!isLineBreak(text.charCodeAt(offset + 1))) {
      this.reportHere(
        "a backslash outside a string must be the last character of its line",
        "delete it, or what follows it"
      );
      this.offset++;
      return;
    }
    const next = pastLineBreak(text, offset + 1);
    if (next === text.length) this.reportHere("this backslash continues past the end of the file", "delete it");
    this.continuations.push(offset);
    this.offset = next;
  }
  scanToken() {
    const { text, offset } = this;
    const char = text.charCodeAt(offset);
    switch (char) {
      case 40:
        return void this.open(
          11
          /* OpenParen */
        );
      case 91:
        return void this.open(
          12
          /* OpenBracket */
        );
      case 123:
        return void this.open(
          13
          /* OpenBrace */
        );
      case 41:
        return this.close(
          11
          /* OpenParen */
        );
      case 93:
        return this.close(
          12
          /* OpenBracket */
        );
      case 125:
        return this.close(
          13
          /* OpenBrace */
        );
      case 44:
        this.chain.nextItem();
        return void this.take(22, 1);
      case 39:
      case 34:
        return scanString(this, offset, "");
      case 46: {
        const next = text.charCodeAt(offset + 1);
        if (isDigit(next)) return this.scanNumber();
        return next === 46 ? this.scanOperator() : this.link(this.take(25, 1));
      }
      default:
        if (isDigit(char)) return this.scanNumber();
        return isAsciiNamePart(char) || char >= 128 ? this.scanName() : this.scanOperator();
    }
  }
  open(kind) {
    const token = this.take(kind, 1);
    this.link(token);
    this.chain.open();
    if (this.brackets.push(token) > MAX_BRACKET_DEPTH)
      this.giveUp(token, `brackets nest more than ${MAX_BRACKET_DEPTH} deep`);
    return token;
  }
  /** Counts a token that can make the tree one level deeper. */
  link(token) {
    if (++this.chain.length <= MAX_CHAIN_LENGTH) return;
    const limit = MAX_CHAIN_LENGTH.toLocaleString("en");
    this.giveUp(token, `one expression chains more than ${limit} operators, calls and attributes`);
  }
  close(expected) {
    const { tokens } = this;
    const opener = this.brackets.pop();
    const closer = this.take(14, 1);
    this.chain.close();
    if (opener !== void 0 && tokens.kind(opener) === expected) return tokens.pair(opener, closer);
    if (this.fault) return;
    const bracket = tokens.text(closer);
    if (opener === void 0) {
      return this.report(
        syntaxFault(tokens.span(closer), `this \`${bracket}\` closes nothing`, "delete it, or open it")
      );
    }
    const open = tokens.text(opener);
    const message = `this \`${bracket}\` does not match the open \`${open}\``;
    this.report(syntaxFault(tokens.span(closer), message, `close that with \`${CLOSERS[open]}\` first`));
  }
  scanName() {
    const { text, offset: start } = this;
    let end = start;
    let next = text.charCodeAt(end);
    while (isAsciiNamePart(next)) next = ++end < text.length ? text.charCodeAt(end) : 0;
    if (next >= 128) {
      end = matchEnd(unicodeName ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy"), text, start);
      if (end === start) return this.skipStray();
    }
    const word = text.slice(start, end);
    if ((next === 39 || next === 34) && STRING_PREFIX.test(word)) {
      this.offset = end;
      return scanString(this, start, word);
    }
    const kind = KEYWORDS.get(word) ?? 5;
    const token = this.take(kind, end - start);
    if (kind >= 42) this.link(token);
    if (kind === 63) this.chain.holdItem();
  }
  scanNumber() {
    const { text, offset: start } = this;
    const end = matchEnd(NUMBER, text, start);
    const runsOn = isAsciiNamePart(text.charCodeAt(end)) && matchEnd(KEYWORD_AFTER_NUMBER, text, end) === end;
    const token = this.take(6, (runsOn ? matchEnd(WORD, text, end) : end) - start);
    if (runsOn || end - start > 1 && MALFORMED_NUMBER.test(this.tokens.text(token))) {
      this.fault ??= badNumber(this.tokens.span(token), this.tokens.text(token));
    }
  }
  scanOperator() {
    const { text, offset } = this;
    const operator = text.slice(offset, matchEnd(OPERATOR, text, offset));
    if (!operator) return this.skipStray();
    const kind = OPERATORS.get(operator) ?? 27;
    const token = this.take(kind, operator.length);
    if (kind === 24) this.chain.reset();
    else if (kind >= 26) this.link(token);
  }
  skipStray() {
    const character = String.fromCodePoint(this.text.codePointAt(this.offset));
    this.fault ??= strayCharacter({ start: this.offset, end: this.offset + character.length }, character);
    this.offset += character.length;
  }
};
function parse(text, shapes) {
  const { tokens, layout, fault, soundUntil } = scan(text);
  if (fault?.overLimit) return { layout, fault };
  try {
    const module2 = lowerModule(new Reader(tokens, shapes));
    return { layout, module: module2, nodes: linkTree(module2) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const first = fault && error.fault.start >= soundUntil ? fault : error.fault;
    return { layout, fault: conflictMarker(text, layout) ?? first };
  }
}
function parseExpression(text, offset, shapes) {
  const { tokens, fault } = scan(`(${text}
)`, offset - 1);
  const opener = 1;
  const closer = tokens.closer(opener);
  if (fault || closer === opener + 1 || tokens.start(closer) <= offset + text.length) return void 0;
  try {
    const reader = new Reader(tokens, shapes);
    const expression2 = bareExpression(reader, opener, closer);
    reader.refuseUnclaimed();
    return expression2;
  } catch (error) {
    if (error instanceof Refusal) return void 0;
    throw error;
  }
}
var loaded = /* @__PURE__ */ new Map();
async function createParser(choice) {
  const backend = await loadBackend(choice);
  const shapes = new Shapes(backend);
  return {
    backend: backend.name,
    parse: (text) => parse(text, shapes),
    parseExpression: (text, offset) => parseExpression(text, offset, shapes)
  };
}
function loadParser(choice = process.env["FOOTGUN_PARSER"]) {
  if (!loaded.has(choice)) loaded.set(choice, createParser(choice));
  return loaded.get(choice);
}
var MOST_ALIASES = 20;
var WRAPPERS = /^typing\.(?:Annotated|Final|ClassVar|Required|NotRequired|ReadOnly)$/;
function unquoted(node, model) {
  return node.kind === "Str" && model.quotedType(node) || node;
}
function aliasedType(node, model) {
  const bindings = node.kind === "Name" ? model.reaching(node) : void 0;
  if (bindings?.length !== 1) return void 0;
  const { node: definition, value } = bindings[0];
  if (definition.kind === "TypeAlias") return definition.value;
  return value?.kind === "Subscript" || value?.kind === "BinOp" || value?.kind === "Name" ? value : void 0;
}
function typeMembers(annotation, model) {
  const members = [];
  let aliases = 0;
  const open = (type) => {
    const node = unquoted(type, model);
    if (node.kind === "BinOp" && node.op === "|") return [node.left, node.right].forEach(open);
    if (node.kind === "Subscript") {
      const generic = model.qualifiedName(node.value) ?? "";
      const items = node.slice.kind === "Tuple" ? node.slice.elts : [node.slice];
      if (generic === "typing.Union") return items.forEach(open);
      if (WRAPPERS.test(generic) && items[0]) return open(items[0]);
      if (generic === "typing.Optional") {
        items.forEach(open);
        members.push({ kind: "Constant", value: "None", start: node.start, end: node.end, parent: node });
        return;
      }
    }
    const aliased = aliasedType(node, model);
    if (aliased && ++aliases <= MOST_ALIASES) open(aliased);
    else members.push(node);
  };
  open(annotation);
  return members;
}
var Declarations = class {
  #model;
  #attributes;
  #variables = /* @__PURE__ */ new Map();
  constructor(model) {
    this.#model = model;
  }
  of(node) {
    const model = this.#model;
    let annotation;
    if (node.kind === "Name") {
      const variable = (model.referenceOf(node) ?? model.bindingOf(node))?.variable;
      if (variable && !this.#variables.has(variable))
        this.#variables.set(variable, variable.bindings.find((binding) => binding.annotation)?.annotation);
      annotation = variable && this.#variables.get(variable);
    } else if (node.kind === "Attribute") {
      const owner = model.receiverClass(node.value);
      annotation = owner && (model.member(owner, node.attr.id)?.[0]?.annotation ?? this.#assignedOnSelf().get(owner)?.get(node.attr.id));
    }
    return annotation && unquoted(annotation, model);
  }
  /** The annotations of the form `self.name: T = …`. */
  #assignedOnSelf() {
    if (this.#attributes) return this.#attributes;
    const attributes = /* @__PURE__ */ new Map();
    for (const node of this.#model.nodes) {
      if (node.kind !== "AnnAssign" || node.target.kind !== "Attribute") continue;
      const owner = this.#model.receiverClass(node.target.value);
      if (owner)
        attributes.set(
          owner,
          (attributes.get(owner) ?? /* @__PURE__ */ new Map()).set(node.target.attr.id, node.annotation)
        );
    }
    return this.#attributes = attributes;
  }
};
function lookUp(name2, from, seesClass) {
  let isGlobal = false;
  for (let scope = from; scope; scope = scope.parent) {
    if (scope.kind === "module") return scope.variables.get(name2);
    if (!isGlobal && (seesClass || scope.kind !== "class")) {
      const variable = scope.variables.get(name2);
      if (variable) return variable;
      isGlobal = scope.declared?.get(name2) === "global";
    }
    seesClass &&= scope.kind === "type-parameters";
  }
  return void 0;
}
function variableRead(name2, scope, postponed) {
  const variable = lookUp(name2, scope, true);
  const mangled = postponed ? void 0 : mangling(name2, scope);
  if (!mangled || variable?.bindings.some(({ site }) => contains(mangled.owner, site))) return variable;
  return lookUp(mangled.name, scope, true);
}
var Binder = class {
  constructor(module2) {
    this.scopes = [];
    this.references = [];
    this.bodyScopes = /* @__PURE__ */ new Map();
    this.bindingsByNode = /* @__PURE__ */ new Map();
    this.referencesByNode = /* @__PURE__ */ new Map();
    this.loopBindings = /* @__PURE__ */ new Map();
    this.#bindings = [];
    this.#functions = [];
    this.#reads = [];
    this.#postponed = false;
    this.#visit = (node) => {
      switch (node.kind) {
        case "Name":
          this.#reads.push({ node, scope: this.#scope, postponed: this.#postponed });
          return;
        case "Assign":
          this.#visit(node.value);
          for (const target2 of node.targets) this.#bindTarget("assignment", target2, node.value);
          return;
        case "AnnAssign":
          this.#visitPostponed(node.annotation);
          if (node.value) this.#visit(node.value);
          if (node.target.kind !== "Name") return this.#visit(node.target);
          return this.#bind(
            node.value ? "assignment" : "annotation",
            node.target,
            node.target,
            node.value,
            node.annotation
          );
        case "AugAssign":
          this.#visit(node.value);
          return this.#bindTarget("augmented", node.target);
        case "NamedExpr":
          this.#visit(node.value);
          return this.#bindTarget("walrus", node.target, node.value);
        case "Delete":
          return node.targets.forEach((target2) => this.#bindTarget("del", target2));
        case "FunctionDef":
        case "Lambda":
          return this.#visitFunction(node);
        case "ClassDef":
          return this.#visitClass(node);
        case "ListComp":
        case "SetComp":
        case "DictComp":
        case "GeneratorExp":
          return this.#visitComprehension(node);
        case "For":
        case "While": {
          if (node.kind === "For") this.#visit(node.iter);
          const first = this.#bindings.length;
          if (node.kind === "For") this.#bindTarget("loop", node.target);
          else this.#visit(node.test);
          node.body.forEach(this.#visit);
          this.loopBindings.set(node, this.#bindings.slice(first));
          return node.orelse.forEach(this.#visit);
        }
        case "WithItem":
          this.#visit(node.context);
          if (node.target) this.#bindTarget("with", node.target);
          return;
        case "Alias": {
          if (node.name.id === "*") this.#scope.hasStarImport = true;
          else this.#bind("import", node, node.asname ?? { ...node.name, id: node.name.id.split(".", 1)[0] });
          return;
        }
        case "Global":
        case "Nonlocal":
          if (this.#scope.kind === "module") return;
          for (const { id } of node.names) {
            (this.#scope.declared ??= /* @__PURE__ */ new Map()).set(id, node.kind === "Global" ? "global" : "nonlocal");
            const outer = node.kind === "Nonlocal" && lookUp(id, this.#scope.parent, false);
            if (outer) outer.isNonlocal = true;
          }
          return;
        case "TypeAlias": {
          const outer = this.#scope;
          this.#enterTypeParameters(node);
          this.#visitPostponed(node.value);
          this.#scope = outer;
          return this.#bind("type", node, node.name);
        }
        case "ExceptHandler":
          if (node.name) this.#bind("except", node, node.name);
          break;
        case "MatchAs":
        case "MatchStar":
          if (node.name) this.#bind("capture", node, node.name);
          break;
        case "MatchMapping":
          if (node.rest) this.#bind("capture", node, node.rest);
          break;
        case "Return":
          this.#scope.frame.returns.push(node);
          break;
        case "Yield":
          this.#scope.frame.isGenerator = true;
          break;
      }
      forEachChild(node, this.#visit);
    };
    this.#scope = this.#open("module", module2, void 0);
    module2.body.forEach(this.#visit);
    this.#finish();
  }
  #bindings;
  #functions;
  #reads;
  #scope;
  #postponed;
  /** Adds the tree of a quoted type, which reads names where its string stands. */
  addQuotedType(tree, where) {
    this.#scope = this.scopeOf(where);
    this.#visitPostponed(tree);
    this.#finish();
  }
  scopeOf(node) {
    let [child, grandchild] = [chainTop(node), void 0];
    for (let outer = child.parent; outer; grandchild = child, child = chainTop(outer), outer = child.parent) {
      const scope = this.bodyScopes.get(outer);
      if (!scope) continue;
      if ("generators" in outer) {
        if (child !== outer.generators[0] || grandchild !== outer.generators[0].iter) return scope;
      } else if (outer.kind === "Lambda") {
        if (child === outer.body) return scope;
      } else if (outer.kind === "FunctionDef" || outer.kind === "ClassDef") {
        if (child.start >= outer.headerEnd) return scope;
        const isDefault = child.kind === "Parameter" && child.default === grandchild;
        if (outer.typeParams.length > 0 && child.start > outer.start && !isDefault) return scope.parent;
      } else return scope;
    }
    return this.scopes[0];
  }
  /** A function's body is bound after the scopes around it, so that `nonlocal` finds a name that is bound further down. */
  #finish() {
    for (const [node, scope] of this.#functions) {
      this.#scope = scope;
      for (const parameter of node.parameters) {
        const isPacked = parameter.role === "vararg" || parameter.role === "kwarg";
        this.#bind("parameter", parameter, parameter.name, null, isPacked ? null : parameter.annotation);
      }
      if (node.kind === "Lambda") this.#visit(node.body);
      else node.body.forEach(this.#visit);
    }
    this.#functions.length = 0;
    for (const { node, scope, postponed } of this.#reads) {
      const variable = variableRead(node.id, scope, postponed);
      const fallback = variable?.scope.kind === "class" ? lookUp(node.id, scope, false) : void 0;
      const reference = { node, scope, variable, fallback, postponed };
      variable?.references.push(reference);
      fallback?.references.push(reference);
      this.references.push(reference);
      this.referencesByNode.set(node, reference);
    }
    this.#reads = [];
  }
  #open(kind, node, parent) {
    const scope = {
      kind,
      node,
      parent,
      frame: parent?.frame,
      variables: /* @__PURE__ */ new Map(),
      returns: [],
      isGenerator: false,
      hasStarImport: false,
      declared: void 0
    };
    if (kind === "module" || kind === "function") scope.frame = scope;
    this.scopes.push(scope);
    this.bodyScopes.set(node, scope);
    return scope;
  }
  #bind(kind, node, name2, value = null, annotation = null) {
    let owner = this.#scope;
    if (kind === "walrus") while (owner.kind === "comprehension") owner = owner.parent;
    const declared = owner.declared?.get(name2.id);
    if (declared === "global") owner = this.scopes[0];
    let variable = declared === "nonlocal" ? lookUp(name2.id, owner.parent, false) : owner.variables.get(name2.id);
    if (!variable) {
      variable = { name: name2.id, scope: owner, bindings: [], references: [], isNonlocal: false };
      owner.variables.set(name2.id, variable);
    }
    const binding = {
      kind,
      variable,
      node,
      site: name2,
      scope: this.#scope,
      value: value ?? void 0,
      annotation: annotation ?? void 0
    };
    variable.bindings.push(binding);
    this.#bindings.push(binding);
    this.bindingsByNode.set(node, binding);
  }
  #bindTarget(kind, target2, value = null) {
    if (target2.kind === "Name") {
      if (kind === "del" || kind === "augmented") this.#visit(target2);
      this.#bind(kind, target2, target2, value);
    } else if (target2.kind === "Starred") this.#bindTarget(kind, target2.value);
    else if (target2.kind === "Tuple" || target2.kind === "List") {
      const values = value?.kind === "Tuple" || value?.kind === "List" ? value.elts : [];
      const pairs = values.length === target2.elts.length && !values.some((item) => item.kind === "Starred");
      const inner = kind === "assignment" ? "unpacked" : kind;
      target2.elts.forEach((item, index2) => this.#bindTarget(inner, item, pairs ? values[index2] : null));
    } else this.#visit(target2);
  }
  #visitPostponed(node) {
    const was = this.#postponed;
    this.#postponed = true;
    if (node) this.#visit(node);
    this.#postponed = was;
  }
  #enterTypeParameters(node) {
    if (node.typeParams.length === 0) return;
    this.#scope = this.#open("type-parameters", node, this.#scope);
    for (const parameter of node.typeParams) {
      this.#bind("type", parameter, parameter.name);
      this.#visitPostponed(parameter);
    }
  }
  #visitFunction(node) {
    const outer = this.#scope;
    if (node.kind === "FunctionDef") node.decorators.forEach(this.#visit);
    for (const parameter of node.parameters) if (parameter.default) this.#visit(parameter.default);
    if (node.kind === "FunctionDef") {
      this.#enterTypeParameters(node);
      for (const parameter of node.parameters) this.#visitPostponed(parameter.annotation);
      this.#visitPostponed(node.returns);
    }
    this.#functions.push([node, this.#open("function", node, this.#scope)]);
    this.#scope = outer;
    if (node.kind === "FunctionDef") this.#bind("function", node, node.name);
  }
  #visitClass(node) {
    const outer = this.#scope;
    node.decorators.forEach(this.#visit);
    this.#enterTypeParameters(node);
    node.bases.forEach(this.#visit);
    node.keywords.forEach(this.#visit);
    this.#scope = this.#open("class", node, this.#scope);
    node.body.forEach(this.#visit);
    this.#scope = outer;
    this.#bind("class", node, node.name);
  }
  #visitComprehension(node) {
    const outer = this.#scope;
    this.#visit(node.generators[0].iter);
    const first = this.#bindings.length;
    this.#scope = this.#open("comprehension", node, outer);
    node.generators.forEach((generator2, index2) => {
      if (index2 > 0) this.#visit(generator2.iter);
      this.#bindTarget("loop", generator2.target);
      generator2.ifs.forEach(this.#visit);
    });
    (node.kind === "DictComp" ? [node.key, node.value] : [node.elt]).forEach(this.#visit);
    this.#scope = outer;
    this.loopBindings.set(node, this.#bindings.slice(first));
  }
  #visit;
};
var Merge = class {
  constructor(inputs) {
    this.inputs = inputs;
  }
};
function merged(inputs) {
  return inputs.every((input) => input === inputs[0]) ? inputs[0] : new Merge(inputs);
}
var FlowState = class {
  constructor() {
    this.reachable = true;
    this.journal = [];
    this.#held = /* @__PURE__ */ new Map();
  }
  #held;
  get mark() {
    return this.journal.length;
  }
  get(variable) {
    return this.#held.get(variable);
  }
  set(variable, after) {
    const before = this.#held.get(variable);
    if (before === after) return;
    this.journal.push({ variable, before, after });
    this.#held.set(variable, after);
  }
  /** For each variable changed since `mark`, all that it has held since, the oldest first. */
  historySince(mark) {
    const history = /* @__PURE__ */ new Map();
    for (let index2 = mark; index2 < this.journal.length; index2++) {
      const { variable, before, after } = this.journal[index2];
      const held = history.get(variable);
      if (held) held.push(after);
      else history.set(variable, [before, after]);
    }
    return history;
  }
  rewind(mark) {
    if (mark < this.mark) for (const [variable, [first]] of this.historySince(mark)) this.set(variable, first);
  }
  /** Becomes the state of an exception raised anywhere since `mark`. */
  widen(mark) {
    for (const [variable, held] of this.historySince(mark)) this.set(variable, new Merge(held));
  }
};
var Join = class {
  constructor(state) {
    this.#inputs = /* @__PURE__ */ new Map();
    this.arrivals = 0;
    this.#state = state;
    this.#seen = state.mark;
  }
  #state;
  #inputs;
  #seen;
  /** The current path leads here. */
  arrive() {
    const state = this.#state;
    if (!state.reachable) return;
    for (; this.#seen < state.mark; this.#seen++) {
      const { variable, before } = state.journal[this.#seen];
      let inputs = this.#inputs.get(variable);
      if (!inputs) this.#inputs.set(variable, inputs = this.arrivals > 0 ? [before] : []);
      const held = state.get(variable);
      if (inputs.length === 0 || inputs.at(-1) !== held) inputs.push(held);
    }
    this.arrivals++;
  }
  /** Goes on from this point. */
  resume() {
    const state = this.#state;
    state.reachable = this.arrivals > 0;
    if (!state.reachable) return;
    state.rewind(this.#seen);
    for (const [variable, inputs] of this.#inputs) state.set(variable, merged(inputs));
  }
};
var FlowWalker = class {
  #state = new FlowState();
  #model;
  #binder;
  #frame;
  #sightings;
  #loop;
  constructor(model, binder, frame, sightings) {
    this.#model = model;
    this.#binder = binder;
    this.#frame = frame;
    this.#sightings = sightings;
  }
  run() {
    const { node } = this.#frame;
    if ("parameters" in node) for (const parameter of node.parameters) this.#bind(parameter);
    if (node.kind === "Lambda") this.#visit(node.body);
    else if ("body" in node) this.#block(node.body);
  }
  #owns(variable) {
    return variable?.scope.frame === this.#frame;
  }
  #read(node) {
    const reference = this.#binder.referencesByNode.get(node);
    if (!reference) return;
    const { variable, fallback } = reference;
    if (this.#owns(variable)) this.#sightings.variable.set(reference, this.#state.get(variable));
    if (this.#owns(fallback)) this.#sightings.fallback.set(reference, this.#state.get(fallback));
    if (!this.#state.reachable) this.#sightings.unreachable.add(reference);
  }
  #bind(node) {
    const binding = this.#binder.bindingsByNode.get(node);
    if (!binding || binding.kind === "annotation" || !this.#owns(binding.variable)) return;
    const before = this.#state.get(binding.variable);
    const addsUp = before && isPackageImport(binding) && (isSubmoduleImport(binding) || before instanceof Merge || isSubmoduleImport(before));
    this.#state.set(
      binding.variable,
      binding.kind === "del" ? void 0 : addsUp ? new Merge([before, binding]) : binding
    );
  }
  #block(block) {
    let mayResume = false;
    for (const statement of block) {
      if (mayResume) this.#state.reachable = true;
      mayResume = this.#state.reachable && statement.kind === "With";
      this.#visit(statement);
    }
  }
  /** Runs `body` as one of the paths to `join`, then returns to the state before it. */
  #branch(join, body) {
    const { mark, reachable } = this.#state;
    body();
    join.arrive();
    this.#state.rewind(mark);
    this.#state.reachable = reachable;
  }
  #if(node) {
    const end = new Join(this.#state);
    for (const { test, body } of node.branches) {
      this.#visit(test);
      this.#branch(end, () => this.#block(body));
    }
    this.#block(node.orelse);
    end.arrive();
    end.resume();
  }
  #match(node) {
    this.#visit(node.subject);
    const end = new Join(this.#state);
    for (const { pattern: pattern2, guard, body } of node.cases) {
      const attempt = () => {
        this.#visit(pattern2);
        if (guard) this.#visit(guard);
      };
      const failed = new Join(this.#state);
      failed.arrive();
      this.#branch(end, () => {
        attempt();
        if (guard) failed.arrive();
        this.#block(body);
      });
      failed.resume();
    }
    if (!this.#model.isExhaustive(node)) end.arrive();
    end.resume();
  }
  /** Runs `body` from a state that also holds whatever a pass of it leaves behind. */
  #repeat(node, body) {
    const heads = /* @__PURE__ */ new Map();
    for (const { variable } of this.#binder.loopBindings.get(node) ?? []) {
      if (heads.has(variable) || !this.#owns(variable) || variable.scope.kind === "comprehension") continue;
      const head = new Merge([this.#state.get(variable)]);
      heads.set(variable, head);
      this.#state.set(variable, head);
    }
    body();
    if (this.#state.reachable) for (const [variable, head] of heads) head.inputs.push(this.#state.get(variable));
  }
  #loopStatement(node) {
    const state = this.#state;
    if (node.kind === "For") this.#visit(node.iter);
    const outer = this.#loop;
    const [next, exit, exhausted] = [new Join(state), new Join(state), new Join(state)];
    this.#loop = { next, exit };
    this.#repeat(node, () => {
      if (node.kind === "While") this.#visit(node.test);
      if (!isEndless(node, this.#model)) exhausted.arrive();
      if (node.kind === "For") this.#visit(node.target);
      this.#block(node.body);
      next.arrive();
      next.resume();
    });
    this.#loop = outer;
    exhausted.resume();
    this.#block(node.orelse);
    exit.arrive();
    exit.resume();
  }
  #comprehension(node) {
    this.#visit(node.generators[0].iter);
    const end = new Join(this.#state);
    this.#repeat(node, () => {
      end.arrive();
      node.generators.forEach(({ iter, target: target2, ifs }, index2) => {
        if (index2 > 0) this.#visit(iter);
        this.#visit(target2);
        ifs.forEach(this.#visit);
      });
      (node.kind === "DictComp" ? [node.key, node.value] : [node.elt]).forEach(this.#visit);
    });
    end.resume();
  }
  #try(node) {
    const state = this.#state;
    const { mark, reachable } = state;
    const loop = this.#loop;
    const jumps = [loop?.next.arrivals, loop?.exit.arrivals];
    const [end, succeeded] = [new Join(state), new Join(state)];
    this.#block(node.body);
    succeeded.arrive();
    state.widen(mark);
    state.reachable = reachable;
    for (const handler of node.handlers) {
      this.#branch(end, () => {
        if (handler.type) this.#visit(handler.type);
        this.#bind(handler);
        this.#block(handler.body);
        const caught2 = this.#binder.bindingsByNode.get(handler)?.variable;
        if (this.#owns(caught2)) state.set(caught2, void 0);
      });
    }
    succeeded.resume();
    this.#block(node.orelse);
    end.arrive();
    end.resume();
    if (node.finalbody.length === 0) return;
    const finishes = state.reachable;
    const normal = [...state.historySince(mark).keys()].map((variable) => [variable, state.get(variable)]);
    state.widen(mark);
    state.reachable = reachable;
    const widened = normal.map(([variable]) => state.get(variable));
    this.#block(node.finalbody);
    if (loop?.next.arrivals !== jumps[0]) loop?.next.arrive();
    if (loop?.exit.arrivals !== jumps[1]) loop?.exit.arrive();
    normal.forEach(([variable, held], index2) => {
      if (state.get(variable) === widened[index2]) state.set(variable, held);
    });
    state.reachable &&= finishes;
  }
  #with(node) {
    node.items.forEach(this.#visit);
    const { mark, reachable } = this.#state;
    this.#block(node.body);
    if (!swallowsExceptions(node)) return;
    this.#state.widen(mark);
    this.#state.reachable = reachable;
  }
  /** Expressions that may not run, so a walrus in them may not bind. */
  #optional(nodes) {
    const { mark } = this.#state;
    nodes.forEach(this.#visit);
    if (mark === this.#state.mark) return;
    for (const [variable, held] of this.#state.historySince(mark)) this.#state.set(variable, merged(held));
  }
  #signature(node) {
    node.decorators.forEach(this.#visit);
    node.typeParams.forEach(this.#visit);
    node.parameters.forEach(this.#visit);
    if (node.returns) this.#visit(node.returns);
  }
  #visit = (node) => {
    switch (node.kind) {
      case "Name":
        if (node.ctx !== "store") this.#read(node);
        if (node.ctx !== "load") this.#bind(node);
        return;
      case "Assign":
        this.#visit(node.value);
        return node.targets.forEach(this.#visit);
      case "AugAssign":
        if (node.target.kind === "Name") this.#read(node.target);
        this.#visit(node.value);
        return this.#visit(node.target);
      case "AnnAssign":
      case "NamedExpr":
        if (node.value) this.#visit(node.value);
        if (node.kind === "AnnAssign") this.#visit(node.annotation);
        return this.#visit(node.target);
      case "FunctionDef":
        this.#signature(node);
        return this.#bind(node);
      case "Lambda":
        return node.parameters.forEach(this.#visit);
      case "ClassDef":
        [...node.decorators, ...node.typeParams, ...node.bases, ...node.keywords].forEach(this.#visit);
        this.#block(node.body);
        return this.#bind(node);
      case "If":
        return this.#if(node);
      case "Match":
        return this.#match(node);
      case "For":
      case "While":
        return this.#loopStatement(node);
      case "Try":
        return this.#try(node);
      case "With":
        return this.#with(node);
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.#comprehension(node);
      case "BoolOp":
        this.#visit(node.values[0]);
        return this.#optional(node.values.slice(1));
      case "IfExp":
        this.#visit(node.test);
        return this.#optional([node.body, node.orelse]);
      case "MatchOr":
        return this.#alternatives(node.patterns);
      case "Alias":
      case "MatchAs":
      case "MatchStar":
      case "MatchMapping":
      case "TypeAlias":
      case "TypeParam":
        forEachChild(node, this.#visit);
        return this.#bind(node);
      case "Break":
      case "Continue":
        this.#loop?.[node.kind === "Break" ? "exit" : "next"].arrive();
        this.#state.reachable = false;
        return;
      case "Return":
      case "Raise":
      case "Assert":
      case "Expr":
        forEachChild(node, this.#visit);
        this.#state.reachable &&= this.#model.canFinish(node);
        return;
      default:
        forEachChild(node, this.#visit);
    }
  };
  #alternatives(patterns) {
    const end = new Join(this.#state);
    for (const pattern2 of patterns) this.#branch(end, () => this.#visit(pattern2));
    end.resume();
  }
};
var MOST_STEPS = 100;
function bindingsIn(held) {
  if (!(held instanceof Merge)) return held ? [held] : [];
  const bindings = [];
  const seen = /* @__PURE__ */ new Set([held]);
  for (const next of seen) {
    if (next instanceof Merge) {
      if (seen.size + next.inputs.length > MOST_STEPS) return void 0;
      for (const input of next.inputs) seen.add(input);
    } else if (next) bindings.push(next);
  }
  return bindings.sort((a, b) => a.site.start - b.site.start);
}
function possibleBindings(variable) {
  if (!variable) return [];
  return variable.bindings.length > MOST_STEPS ? void 0 : variable.bindings.filter(givesValue);
}
var Flow = class {
  #sightings = { variable: /* @__PURE__ */ new Map(), fallback: /* @__PURE__ */ new Map(), unreachable: /* @__PURE__ */ new Set() };
  /** Bindings made from another frame, through `global` or `nonlocal`: they may run at any time. */
  #foreign = /* @__PURE__ */ new Map();
  #readInFrame = /* @__PURE__ */ new Set();
  #readAnyTime = /* @__PURE__ */ new Set();
  constructor(model, binder) {
    for (const scope of binder.scopes) {
      if (scope.frame === scope) new FlowWalker(model, binder, scope, this.#sightings).run();
    }
    for (const binding of binder.bindingsByNode.values()) {
      const { variable } = binding;
      if (binding.scope.frame === variable.scope.frame || !givesValue(binding)) continue;
      if (!this.#foreign.get(variable)?.push(binding)) this.#foreign.set(variable, [binding]);
    }
    for (const reference of binder.references) this.#markRead(reference);
    for (const held of this.#readInFrame) {
      if (held instanceof Merge) for (const input of held.inputs) this.#readInFrame.add(input);
    }
  }
  #markRead(reference) {
    const { variable, fallback, unreachable } = this.#sightings;
    const anyTime = reference.postponed || unreachable.has(reference) || runsLazily(reference);
    const held = variable.get(reference);
    this.#readInFrame.add(held);
    if (anyTime || !held && !variable.has(reference)) this.#readAnyTime.add(reference.variable);
    const isShadowed = held && !(held instanceof Merge) && !reference.postponed;
    if (!reference.fallback || isShadowed) return;
    this.#readInFrame.add(fallback.get(reference));
    if (anyTime || !fallback.has(reference)) this.#readAnyTime.add(reference.fallback);
  }
  #seenBy(reference, role) {
    const variable = reference[role];
    const sightings = this.#sightings[role];
    if (!variable || !sightings.has(reference)) return possibleBindings(variable);
    const own = bindingsIn(sightings.get(reference));
    const foreign = this.#foreign.get(variable);
    if (!own || !foreign) return own;
    return foreign.length > MOST_STEPS ? void 0 : [...own, ...foreign];
  }
  reaching(reference) {
    const { variable, fallback, postponed } = reference;
    if (fallback && !this.#sightings.variable.has(reference)) return possibleBindings(fallback);
    let bindings = this.#seenBy(reference, "variable");
    if (fallback && bindings?.length === 0) bindings = this.#seenBy(reference, "fallback");
    if (bindings?.length !== 0) return bindings;
    const mayRunLater = postponed || this.#sightings.unreachable.has(reference) || runsLazily(reference);
    return mayRunLater ? possibleBindings(fallback ?? variable) : bindings;
  }
  isReadInFrame(binding) {
    return this.#readInFrame.has(binding);
  }
  isRead(binding) {
    const { variable } = binding;
    if (binding.scope.frame !== variable.scope.frame) return variable.references.length > 0;
    return this.#readInFrame.has(binding) || this.#readAnyTime.has(variable);
  }
};
var EAGER_CONSUMERS = /^(?:list|tuple|set|frozenset|dict|sorted|sum|min|max|any|all|next|join|extend|update)$/;
function runsLazily(reference) {
  for (let scope = reference.scope; scope.kind === "comprehension" && scope !== reference.variable?.scope; scope = scope.parent) {
    const { kind, parent } = scope.node;
    if (kind === "GeneratorExp" && !(parent?.kind === "Call" && EAGER_CONSUMERS.test(lastName(parent.func) ?? "")))
      return true;
  }
  return false;
}
var MOST_PARTS = 12;
var QualifiedNames = class {
  #model;
  #starModules;
  #known = /* @__PURE__ */ new Map();
  #lastNode;
  #lastName;
  constructor(model, starModules) {
    this.#model = model;
    this.#starModules = starModules;
  }
  /** A dozen rules ask about each call in turn, so the last answer is kept. */
  of(node) {
    if (node !== this.#lastNode) {
      this.#lastName = this.#ofChain(node);
      this.#lastNode = node;
    }
    return this.#lastName;
  }
  #ofChain(node) {
    let attributes = "";
    for (let parts = 0; node.kind === "Attribute"; node = node.value) {
      if (++parts > MOST_PARTS) return void 0;
      attributes = `.${node.attr.id}${attributes}`;
    }
    const base = node.kind === "Name" ? this.#ofName(node) : void 0;
    return base && base + attributes;
  }
  #ofName(node) {
    const reference = this.#model.referenceOf(node);
    if (!reference) return void 0;
    const { variable } = reference;
    if (!variable) return this.#ofUnbound(node.id);
    if (variable.bindings.length === 1 && variable.bindings[0].kind === "parameter") return void 0;
    const bindings = this.#model.reaching(node);
    if (!bindings) return this.#remember(variable, () => this.#agreedBy(variable.bindings.filter(givesValue)));
    if (bindings.length > 0) return this.#agreedBy(bindings);
    return variable.scope.kind === "function" ? void 0 : this.#ofUnbound(node.id);
  }
  #ofUnbound(name2) {
    if (BUILTINS.has(name2)) return `builtins.${name2}`;
    return this.#starModules.length === 1 ? this.#starModules[0] + name2 : void 0;
  }
  /** A stand-in for an import that failed does not change what the name means. */
  #agreedBy(bindings) {
    if (bindings.length > 1 && bindings.some(({ kind }) => kind === "import")) {
      const main = bindings.filter(({ node, value }) => !isNone(value) && !enclosing(node, "ExceptHandler"));
      if (main.length > 0) bindings = main;
    }
    const name2 = bindings[0] && this.#ofBinding(bindings[0]);
    return name2 && bindings.every((binding) => this.#ofBinding(binding) === name2) ? name2 : void 0;
  }
  #ofBinding(binding) {
    const { node, value } = binding;
    if (node.kind === "Alias") {
      return this.#remember(
        binding,
        () => (isPackageImport(binding) ? binding.variable.name : importedName(node)).replace(
          /^typing_extensions\b/,
          "typing"
        )
      );
    }
    return value?.kind === "Name" || value?.kind === "Attribute" ? this.#remember(binding, () => this.of(value)) : void 0;
  }
  #remember(key, find) {
    if (!this.#known.has(key)) {
      this.#known.set(key, void 0);
      const name2 = find();
      if (name2 && name2.split(".").length <= MOST_PARTS) this.#known.set(key, name2);
    }
    return this.#known.get(key);
  }
};
var FileModel = class {
  constructor({ module: module2, nodes, isStub, parser }) {
    this.importedPackages = /* @__PURE__ */ new Set();
    this.#quoted = /* @__PURE__ */ new Map();
    this.#completion = new Completion(this);
    this.#declarations = new Declarations(this);
    this.#types = new Types(this);
    this.module = module2;
    this.nodes = nodes;
    this.isStub = isStub;
    this.#binder = new Binder(module2);
    this.scopes = this.#binder.scopes;
    this.references = this.#binder.references;
    this.exports = findExports(this.scopes[0]);
    const strings2 = [];
    const starModules = [];
    for (const node of nodes) {
      if (node.kind === "Str") strings2.push(node);
      if (node.kind !== "Alias") continue;
      const name2 = importedName(node);
      if (!name2.startsWith(".")) this.importedPackages.add(name2.split(".", 1)[0]);
      if (name2.endsWith("*")) starModules.push(name2.slice(0, -1));
    }
    this.#names = new QualifiedNames(this, starModules);
    this.#addQuotedTypes(strings2, parser);
    this.#flow = new Flow(this, this.#binder);
    this.#names = new QualifiedNames(this, starModules);
  }
  #binder;
  #quoted;
  #completion;
  #declarations;
  #types;
  #names;
  /** Missing while the model is built: quoted types and the flow itself are found with every binding taken as possible. */
  #flow;
  #addQuotedTypes(strings2, parser) {
    for (const node of strings2) {
      if (node.isBytes || typePosition(node, this) === "no") continue;
      const { prefix, quote } = node.literals[0];
      const tree = parser.parseExpression(node.value, node.start + prefix.length + quote.length);
      if (!tree) continue;
      tree.parent = node;
      for (const inner of linkTree(tree)) if (inner.kind === "Str") strings2.push(inner);
      this.#quoted.set(node, tree);
      this.#binder.addQuotedType(tree, node);
    }
  }
  scopeOf(node) {
    return this.#binder.scopeOf(node);
  }
  bodyScope(node) {
    return this.#binder.bodyScopes.get(node);
  }
  bindingOf(node) {
    return this.#binder.bindingsByNode.get(node);
  }
  referenceOf(node) {
    return this.#binder.referencesByNode.get(node);
  }
  quotedType(node) {
    return this.#quoted.get(node);
  }
  inTypeCheckingBlock(node) {
    for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
      if (outer.kind !== "IfBranch" || node.start < outer.headerEnd) continue;
      if (lastName(outer.test) === "TYPE_CHECKING" || this.qualifiedName(outer.test) === "typing.TYPE_CHECKING")
        return true;
    }
    return false;
  }
  qualifiedName(node) {
    return this.#names.of(node);
  }
  definitionOf(node) {
    return new DefinitionSearch(this).definitionOf(node);
  }
  receiverClass(node) {
    return receiverClass(node, this);
  }
  member(owner, name2) {
    return new DefinitionSearch(this).member(owner, name2);
  }
  reaching(node) {
    const reference = this.referenceOf(node);
    if (!reference?.variable) return [];
    if (this.#flow) return this.#flow.reaching(reference);
    return possibleBindings(reference.postponed && reference.fallback || reference.variable);
  }
  isUnbound(reference) {
    return this.reaching(reference.node)?.length === 0;
  }
  isRead(binding) {
    return this.#flow.isRead(binding);
  }
  isReadInFrame(binding) {
    return this.#flow.isReadInFrame(binding);
  }
  canFinish(code) {
    return "kind" in code ? this.#completion.statement(code) : this.#completion.block(code);
  }
  neverReturns(call2) {
    return this.#completion.neverReturns(call2);
  }
  isExhaustive(match) {
    return isExhaustive(match, this);
  }
  fallsOffEnd(definition) {
    return !this.bodyScope(definition).isGenerator && !isStubBody(definition.body) && this.canFinish(definition.body);
  }
  origins(node) {
    return origins(node, this);
  }
  resolve(node) {
    const found = origins(node, this);
    return found.length === 1 ? found[0] : node;
  }
  typeOf(node) {
    return this.#types.of(node);
  }
  literalOf(node) {
    return literalOf(node, this);
  }
  annotationOf(node) {
    return this.#declarations.of(node);
  }
  typeMembers(annotation) {
    return typeMembers(annotation, this);
  }
};
function buildModel(input) {
  return new FileModel(input);
}
var OTHER_PRAGMA = /#\s*(?:noqa|nosec|(?:type|pragma|pylint|pyright|mypy|ty|fmt|isort|ruff|flake8|footgun)\s*:)[^#]*/gi;
var WORD2 = new RegExp("\\p{L}", "u");
function restOfComment(source, { end, comment }) {
  return source.text.slice(end, comment.end);
}
function removal(source, directive) {
  const { start, end, comment, line, indent, codes } = directive;
  const reason = restOfComment(source, directive).split("#", 1)[0];
  let edit = { start, end: end + reason.length, text: "" };
  if (edit.end === comment.end) {
    const lineStart = source.lineStart(line);
    edit = start === comment.start && indent !== void 0 ? { ...edit, start: lineStart, end: source.lineStart(line + 1) } : { ...edit, start: lineStart + source.text.slice(lineStart, start).trimEnd().length };
  }
  return { title: "Remove the `noqa`", safe: codes !== void 0 && !WORD2.test(reason), edits: [edit] };
}
function narrowing(source, codes, unused) {
  const kept = codes.filter((listed) => !unused.has(listed)).map((listed) => source.slice(listed));
  const edit = { start: codes[0].start, end: codes.at(-1).end, text: kept.join(", ") };
  return { title: "Remove the unused codes", safe: true, edits: [edit] };
}
function unusedReport(source, directive, unused) {
  const { start, end, codes } = directive;
  const names = unused.map(({ code }) => `\`${code}\``).join(", ");
  const partly = codes !== void 0 && unused.length < codes.length;
  return {
    at: { start, end },
    message: codes ? `this \`noqa\` has no ${names} to silence` : "this `noqa` silences nothing",
    help: `remove ${partly ? names : "it"}, so that it cannot hide a later finding`,
    subject: names,
    fix: partly ? narrowing(source, codes, new Set(unused)) : removal(source, directive)
  };
}
function unexplainedReport(source, directive) {
  const at = { start: directive.start, end: directive.end };
  if (!directive.codes) {
    const message = "this `noqa` has no code, so it also hides every later finding";
    return { at, message, help: "name the rule and say why: `# noqa: F401 registers the plugin`" };
  }
  if (WORD2.test(restOfComment(source, directive).replace(OTHER_PRAGMA, ""))) return void 0;
  return { at, message: "this `noqa` gives no reason", help: "say after the codes why the finding does not apply" };
}
var OPENING = /#\s*(?:(?:(footgun|ruff|flake8)\s*:\s*)?noqa(?![\w-])(\s*:)?|ruff\s*:\s*(ignore|file-ignore|disable|enable)\s*\[)/gi;
var ITEM = /[\s,]*(?:([A-Z]+\d+)(?![a-z\d_])|([a-z]+(?:-[a-z]+)*)(?![\w-]))/y;
var MAX_PER_COMMENT = 16;
var BRACKET_VERBS = ["ignore", "file-ignore", "disable", "enable"];
function mayHoldDirective(text) {
  return /noqa|ruff\s*:/i.test(text);
}
function readCodes(text, index2, offset, bracketed) {
  const codes = [];
  ITEM.lastIndex = index2;
  for (let item = ITEM.exec(text); item; item = ITEM.exec(text)) {
    const word = item[1] ?? item[2];
    const isName = item[2] !== void 0 && (codes.length === 0 || item[0].includes(","));
    const code = item[1] ?? (isName ? findRule(word)?.code : void 0) ?? (bracketed ? word : void 0);
    if (code === void 0) break;
    codes.push({ code, start: offset + ITEM.lastIndex - word.length, end: offset + ITEM.lastIndex });
  }
  return codes;
}
function faultOf({ verb, tool, codes, indent }, closed) {
  const name2 = `\`# ${tool ? `${tool}: ` : ""}${verb}\``;
  if (codes?.length === 0) return `${name2} lists no rule code such as F401`;
  if (!closed) return `${name2} needs codes separated by commas, then \`]\``;
  if (tool && verb !== "ignore" && indent === void 0) return `${name2} must stand on a line of its own`;
  if (verb === "file-ignore" && indent !== "") return `${name2} must not be indented`;
  return void 0;
}
function readDirectives(source, comment) {
  const text = source.slice(comment);
  if (!mayHoldDirective(text)) return [];
  const line = source.lineAt(comment.start);
  const before = source.text.slice(source.lineStart(line), comment.start);
  const indent = /\S/.test(before) ? void 0 : before;
  return [...text.matchAll(OPENING)].slice(0, MAX_PER_COMMENT).map(({ 0: opening, 1: tool, 2: colon, 3: word, index: index2 }) => {
    const verb = BRACKET_VERBS.find((each) => each === word?.toLowerCase()) ?? "noqa";
    const bracketed = verb !== "noqa";
    const codes = colon || bracketed ? readCodes(text, index2 + opening.length, comment.start, bracketed) : void 0;
    const start = comment.start + index2;
    const end = codes?.at(-1)?.end ?? start + opening.length;
    const directive = {
      verb,
      tool: bracketed ? "ruff" : tool?.toLowerCase(),
      codes,
      start,
      end,
      comment,
      line,
      indent
    };
    const closed = !bracketed || /^[\s,]*\]/.test(source.text.slice(end, comment.end));
    return { ...directive, fault: faultOf(directive, closed) };
  });
}
function coversFile({ verb, tool }) {
  return verb === "file-ignore" || verb === "noqa" && tool !== void 0;
}
function lists(directive, code) {
  return directive.codes?.some((listed) => listed.code === code) ?? false;
}
function disabledRanges(directives, lines) {
  const bounds = /* @__PURE__ */ new Map();
  const switches = directives.filter(({ verb }) => verb === "disable" || verb === "enable");
  if (switches.length === 0) return bounds;
  const openAtIndent = /* @__PURE__ */ new Map();
  const toggle = (code, line) => {
    if (!bounds.has(code)) bounds.set(code, []);
    bounds.get(code).push(line);
  };
  const switchAt = new Map(switches.map((directive) => [directive.line, directive]));
  for (const line of [.../* @__PURE__ */ new Set([...lines.logicalStarts, ...switchAt.keys()])].sort((left, right) => left - right)) {
    const indent = lines.source.lineText(line).search(/\S|$/);
    const directive = switchAt.get(line);
    for (const [code, opened] of openAtIndent) {
      const ends = directive ? directive.verb === "enable" && indent <= opened && lists(directive, code) : indent < opened;
      if (ends && openAtIndent.delete(code)) toggle(code, line);
    }
    for (const { code } of directive?.verb === "disable" && directive.codes || []) {
      if (openAtIndent.has(code)) continue;
      openAtIndent.set(code, indent);
      toggle(code, line);
    }
  }
  return bounds;
}
var Coverage = class {
  #lines;
  #isDockerfile;
  #wholeFile = [];
  #onLine = /* @__PURE__ */ new Map();
  /** Those on a line of their own that are about the code below them. */
  #leading = /* @__PURE__ */ new Map();
  #reaching = /* @__PURE__ */ new Map();
  #disabled;
  constructor(directives, lines, isDockerfile) {
    this.#lines = lines;
    this.#isDockerfile = isDockerfile;
    this.#disabled = disabledRanges(directives, lines);
    for (const directive of directives) {
      if (coversFile(directive)) this.#wholeFile.push(directive);
      else if (directive.verb === "noqa" || directive.verb === "ignore") {
        const byLine = this.#leads(directive) ? this.#leading : this.#onLine;
        if (!byLine.has(directive.line)) byLine.set(directive.line, []);
        byLine.get(directive.line).push(directive);
      }
    }
  }
  /** The directives that silence a finding of this code which starts on this line. */
  silencers(code, line) {
    return [...this.reaching(line), ...this.#wholeFile].filter(
      (directive) => directive.codes ? lists(directive, code) : !reportsUncheckedFile(code)
    );
  }
  isDisabled(code, line) {
    return countUpTo(this.#disabled.get(code) ?? [], line) % 2 === 1;
  }
  /** The directives about this line in particular, whatever their codes. */
  reaching(line) {
    let found = this.#reaching.get(line);
    if (!found) this.#reaching.set(line, found = this.#findReaching(line));
    return found;
  }
  #leads({ verb, indent }) {
    return indent !== void 0 && (verb === "ignore" || this.#isDockerfile);
  }
  #findReaching(line) {
    const lines = this.#lines;
    const own = [line, lines.importHead(line) ?? line].flatMap((each) => [each, lines.commentLine(each)]);
    const trailing = [...new Set(own)].flatMap((each) => this.#onLine.get(each) ?? []);
    if (this.#leading.size === 0) return trailing;
    const above = [.../* @__PURE__ */ new Set([line, lines.logicalStart(line)])].flatMap((each) => lines.commentsAbove(each));
    return [...trailing, ...above.flatMap((each) => this.#leading.get(each) ?? [])];
  }
};
function dockerfileComments(source) {
  const comments = source.text.matchAll(/(?<!\S)#[^\r\n]*/g);
  return [...comments].map(({ 0: text, index: index2 }) => ({ start: index2, end: index2 + text.length }));
}
var Lines = class {
  #module;
  #joined;
  #logicalStarts;
  #importHeads;
  /** A Dockerfile has no layout. */
  constructor(source, layout, module2) {
    this.source = source;
    this.layout = layout ?? { comments: dockerfileComments(source), strings: [], continuations: [] };
    this.#module = module2;
  }
  /** Where a comment about `line` can go: after the strings and backslashes that run on from it. */
  commentLine(line) {
    const { firsts, lasts } = this.#joined ??= this.#findJoined();
    return Math.max(line, lasts[countUpTo(firsts, line) - 1] ?? line);
  }
  /** The first line of the `from … import (…)` that `line` is a later line of. */
  importHead(line) {
    return (this.#importHeads ??= this.#findImportHeads()).get(line);
  }
  /** The line at which each statement, clause header or decorator starts, in order. */
  get logicalStarts() {
    return this.#logicalStarts ??= this.#findLogicalStarts();
  }
  /** The first line of the logical line that `line` lies in or after. */
  logicalStart(line) {
    return this.logicalStarts[countUpTo(this.logicalStarts, line) - 1] ?? line;
  }
  /** The comment lines right above `line`, blank lines aside. */
  commentsAbove(line) {
    const found = [];
    for (let above = line - 1; above >= 1; above--) {
      const text = this.source.lineText(above).trimStart();
      if (text.startsWith("#")) found.push(above);
      else if (text !== "") break;
    }
    return found;
  }
  #findJoined() {
    const { source, layout } = this;
    const runs = [
      ...layout.strings.map(({ start, end }) => [source.lineAt(start), source.lineAt(end - 1)]),
      ...layout.continuations.map((offset) => [source.lineAt(offset), source.lineAt(offset) + 1])
    ].filter(([first, last]) => first < last);
    const firsts = [];
    const lasts = [];
    for (const [first, last] of runs.sort(([left], [right]) => left - right)) {
      if (first <= (lasts.at(-1) ?? 0)) lasts.push(Math.max(last, lasts.pop()));
      else {
        firsts.push(first);
        lasts.push(last);
      }
    }
    return { firsts, lasts };
  }
  #findImportHeads() {
    const heads = /* @__PURE__ */ new Map();
    walk(this.#module ?? [], (node) => {
      if (node.kind !== "ImportFrom")
        return "body" in node || node.kind === "If" || node.kind === "Match" ? void 0 : "skip";
      const head = this.source.lineAt(node.start);
      for (let line = this.source.lineAt(node.end - 1); line > head; line--) heads.set(line, head);
      return "skip";
    });
    return heads;
  }
  #findLogicalStarts() {
    const { source, layout } = this;
    const commentEnds = new Map(layout.comments.map(({ start, end }) => [start, end]));
    const stringEnds = new Map(layout.strings.map(({ start, end }) => [start, end]));
    const starts = [];
    const token = /\\(?:\r\n?|\n)|[\r\n\S]/g;
    let depth = 0;
    let open = false;
    for (let match = token.exec(source.text); match; match = token.exec(source.text)) {
      const { 0: character, index: index2 } = match;
      token.lastIndex = Math.max(token.lastIndex, commentEnds.get(index2) ?? stringEnds.get(index2) ?? 0);
      if (character === "\n" || character === "\r") open &&= depth > 0;
      else if (character !== "#") {
        if (!open) starts.push(source.lineAt(index2));
        open = true;
        if ("([{".includes(character)) depth++;
        else if (")]}".includes(character)) depth = Math.max(0, depth - 1);
      }
    }
    return starts;
  }
};
function canJudge(code) {
  return !["FG502", "RUF100", "FG001"].includes(code) && !reportsUncheckedFile(code) && findRule(code) !== void 0;
}
function findUnused(input, directives, coverage) {
  const { source, rules, reports, probe } = input;
  const ours = directives.filter(({ verb, tool }) => verb === "noqa" && (tool ?? "footgun") === "footgun");
  const idle = RULES.filter(
    ({ code, level }) => ours.some((each) => each.codes ? lists(each, code) : level !== "off")
  ).map(({ code }) => code).filter((code) => !(code in rules) && canJudge(code));
  const used = new Map(ours.map((directive) => [directive, /* @__PURE__ */ new Set()]));
  for (const { code, report } of [...reports, ...idle.length > 0 && probe?.(idle) || []]) {
    for (const directive of coverage.silencers(code, source.lineAt(report.at.start))) used.get(directive)?.add(code);
  }
  const found = /* @__PURE__ */ new Map();
  for (const [directive, silenced] of used) {
    const unused = directive.codes?.filter(
      ({ code }) => !silenced.has(code) && canJudge(code) && (probe !== void 0 || code in rules)
    );
    const mayHideCycle = coversFile(directive) || /^\s*(?:from|import)\b/.test(source.lineText(directive.line));
    if (unused ? unused.length > 0 : silenced.size === 0 && !("FG502" in rules && mayHideCycle)) {
      found.set(directive, unusedReport(source, directive, unused ?? []));
    }
  }
  return found;
}
function audit(input, directives, coverage) {
  const { source, layout, module: module2, rules } = input;
  const found = [];
  const add = (code, directive, report) => {
    if (!report || lists(directive, code) || coverage.isDisabled(code, directive.line)) return;
    const silencers = coverage.silencers(code, directive.line);
    if (!silencers.some((other) => other !== directive && (other.codes || coversFile(other))))
      found.push({ code, report });
  };
  if ("RUF100" in rules && (module2 || !layout)) {
    for (const [directive, report] of findUnused(input, directives, coverage)) add("RUF100", directive, report);
  }
  if ("FG001" in rules) {
    for (const each of directives) if (each.verb === "noqa") add("FG001", each, unexplainedReport(source, each));
  }
  return found;
}
function explainFaults(faulty, reports, lines) {
  if (faulty.length === 0 || reports.length === 0) return [];
  const reported = new Set(reports.map(({ report }) => lines.commentLine(lines.source.lineAt(report.at.start))));
  return faulty.filter(({ tool, line }) => tool !== void 0 || reported.has(line)).map(({ line, fault }) => `line ${line}: ${fault}, so it silences nothing`);
}
function suppress(input) {
  const { source, layout, module: module2, rules, reports } = input;
  const audits = "RUF100" in rules || "FG001" in rules;
  if (reports.length === 0 && !audits || !mayHoldDirective(source.text)) return { reports, notices: [] };
  const lines = new Lines(source, layout, module2);
  const directives = lines.layout.comments.flatMap((comment) => readDirectives(source, comment));
  const sound = directives.filter(({ fault }) => fault === void 0);
  const faulty = directives.filter(({ fault }) => fault !== void 0);
  const coverage = new Coverage(sound, lines, layout === void 0);
  const kept = reports.filter(({ code, report }) => {
    const line = source.lineAt(report.at.start);
    return !coverage.isDisabled(code, line) && coverage.silencers(code, line).length === 0;
  });
  return { reports: [...kept, ...audit(input, sound, coverage)], notices: explainFaults(faulty, kept, lines) };
}
var IGNORED_FIELDS = /* @__PURE__ */ new Set(["parent", "start", "end", "headerEnd", "literals", "decorators"]);
var BLOCK_FIELDS = /* @__PURE__ */ new Set(["body", "orelse", "finalbody", "handlers", "cases", "branches"]);
function isStatementOrClause(node) {
  return isStatement(node) || "headerEnd" in node;
}
function isNode(value) {
  return "kind" in value;
}
function stringContent(value) {
  const text = value.replace(/\\N\{[\w -]+\}/g, (escape) => escape.toUpperCase());
  if (!/[\r\n]/.test(text)) return text;
  return text.split(/\r\n?|\n/).map((line) => line.trim()).join("\n");
}
function operandsOf(node) {
  return node.values.flatMap((value) => value.kind === "BoolOp" && value.op === node.op ? operandsOf(value) : value);
}
function deletedBy(targets) {
  return targets.flatMap((target2) => target2.kind === "Tuple" ? deletedBy(target2.elts) : target2);
}
var fieldsByKind = /* @__PURE__ */ new Map();
function meaningfulFields(record) {
  let fields = isNode(record) ? fieldsByKind.get(record.kind) : void 0;
  if (!fields) {
    fields = Object.keys(record).filter((field2) => !IGNORED_FIELDS.has(field2)).sort();
    if (isNode(record)) fieldsByKind.set(record.kind, fields);
  }
  return fields;
}
var CodeHashes = class {
  #own = /* @__PURE__ */ new Map();
  #whole = /* @__PURE__ */ new Map();
  /** An expression or a simple statement; of a compound statement or a clause, the header. */
  own(node) {
    let hash = this.#own.get(node);
    if (hash === void 0) this.#own.set(node, hash = hashText(this.#describe(node)));
    return hash;
  }
  /** The block's statements, with all that is nested in them. */
  block(block) {
    let hash = this.#whole.get(block);
    if (hash === void 0) this.#whole.set(block, hash = hashText(block.map((node) => this.whole(node)).join()));
    return hash;
  }
  whole(node) {
    let hash = this.#whole.get(node);
    if (hash !== void 0) return hash;
    let text = this.own(node);
    forEachChild(node, (child) => {
      if (isStatementOrClause(child)) text += this.whole(child);
    });
    this.#whole.set(node, hash = hashText(text));
    return hash;
  }
  #describe(node) {
    switch (node.kind) {
      case "Name":
        return `Name ${node.id}`;
      case "Str":
        return `${node.isBytes ? "Bytes" : "Str"} ${stringContent(node.value)}`;
      case "FString":
        return `${node.isTemplate ? "Template" : "Str"} ${this.#interpolated(node.parts)}`;
      case "BoolOp":
        return `${node.op} ${this.#value(operandsOf(node))}`;
      case "Delete":
        return `Delete ${this.#value(deletedBy(node.targets))}`;
      case "Import":
        return `Import ${node.names.map((alias2) => this.own(alias2)).sort()}`;
      case "ImportFrom":
        return `From ${node.level} ${node.module} ${node.names.map((alias2) => this.own(alias2)).sort()}`;
      case "Alias": {
        const origin = node.parent?.kind === "ImportFrom" ? node.parent.module : "";
        return `Alias ${origin} ${node.name.id} ${node.asname?.id}`;
      }
      case "Expr":
        if (node.value.kind === "Str") return `Docstring ${node.value.value.replace(/[\s\\]+/g, "")}`;
        return this.#fields(node);
      default:
        return this.#fields(node);
    }
  }
  #interpolated(parts) {
    return stringContent(parts.map((part) => typeof part === "string" ? part : `\0${this.own(part)}`).join(""));
  }
  #fields(record) {
    let text = "";
    for (const field2 of meaningfulFields(record)) {
      const value = Reflect.get(record, field2);
      if (!Array.isArray(value) || !BLOCK_FIELDS.has(field2)) text += `${this.#value(value)},`;
    }
    return text;
  }
  #value(value) {
    if (typeof value !== "object" || value === null) return String(value);
    if (Array.isArray(value)) return value.length === 0 ? "[]" : `[${value.map((item) => this.#value(item))}]`;
    if (!isNode(value)) return "id" in value ? String(value.id) : `{${this.#fields(value)}}`;
    return value.kind === "Name" ? `<${value.id}>` : this.own(value);
  }
};
var DISTINCTIVE_NODES = 5;
var MAX_HASHED_LENGTH = 1e5;
var MAX_JOINED_LINES = 50;
function createIdentifier(source, parsed) {
  const comments = parsed?.layout.comments ?? [];
  const tree = parsed?.module && new TreeIdentifier(parsed.module, parsed.nodes);
  const textHashes = /* @__PURE__ */ new Map();
  let commentStarts;
  const byText = (around) => {
    let statement = textHashes.get(around.start);
    statement ??= hashText(withoutFormatting(source.slice(around).slice(0, MAX_HASHED_LENGTH)));
    textHashes.set(around.start, statement);
    return { statement, site: "", scope: "" };
  };
  return ({ at }) => {
    if (at.end === 0) return { statement: "file", site: "", scope: "", commonplace: true };
    commentStarts ??= comments.map(({ start }) => start);
    const comment = comments[countUpTo(commentStarts, at.start) - 1];
    if (comment && at.start < comment.end) return byText(comment);
    if (tree) return tree.identify(at);
    return byText(continuedLine(source, source.lineAt(at.start)));
  };
}
function continuedLine(source, first) {
  let last = first;
  while (last < source.lineCount && last - first < MAX_JOINED_LINES && /\\\s*$/.test(source.lineText(last).slice(-8)))
    last++;
  return { start: source.lineStart(first), end: source.lineEnd(last) };
}
function startOf(node) {
  return "decorators" in node ? (node.decorators[0] ?? node).start : node.start;
}
function isUnit(node) {
  const isDecorator = node.parent !== null && node.end <= node.parent.start;
  return isDecorator || node.kind === "Alias" || isStatementOrClause(node);
}
function scopeOf(node) {
  const names = [];
  for (let outer = node; outer; outer = outer.parent) {
    if (outer.kind === "FunctionDef" || outer.kind === "ClassDef") names.unshift(outer.name.id);
  }
  return names.join(".");
}
function bodyOf(unit) {
  if (unit.kind === "ExceptHandler" && unit.parent?.kind === "Try") return unit.parent.body;
  return "headerEnd" in unit && unit.kind !== "Match" ? unit.body : void 0;
}
function isCommonplace(unit) {
  if (unit.kind === "ExceptHandler") return true;
  if (["Alias", "Import", "ImportFrom", "FunctionDef", "ClassDef"].includes(unit.kind)) return false;
  let size = 0;
  walk(
    unit,
    (node) => node !== unit && isStatementOrClause(node) || ++size >= DISTINCTIVE_NODES ? "skip" : void 0
  );
  return size < DISTINCTIVE_NODES || "headerEnd" in unit;
}
function isFiller(node) {
  if (node.kind === "Return" || node.kind === "Expr") return !node.value || node.value.kind === "Constant";
  return node.kind === "Pass" || node.kind === "Break" || node.kind === "Continue";
}
var TreeIdentifier = class {
  #lastFound;
  #nodes;
  #hashes = new CodeHashes();
  #children = /* @__PURE__ */ new Map();
  #units = /* @__PURE__ */ new Map();
  #importCounts;
  constructor(module2, nodes) {
    this.#lastFound = module2;
    this.#nodes = nodes;
  }
  identify(at) {
    let site = this.#nodeAt(at.start);
    while (site.parent && !isUnit(site) && !contains(site, at)) site = site.parent;
    let unit = chainTop(site);
    while (unit.parent && !isUnit(unit)) unit = chainTop(unit.parent);
    let shared = this.#units.get(unit);
    if (!shared) this.#units.set(unit, shared = this.#describe(unit));
    const isAboutBody = site === unit || unit.kind === "ExceptHandler";
    const end = "headerEnd" in unit && !isAboutBody ? unit.headerEnd : unit.end;
    return {
      ...shared,
      site: site === unit ? "" : this.#hashes.own(site),
      extent: { start: unit.kind === "Alias" ? unit.parent.start : unit.start, end }
    };
  }
  #nodeAt(offset) {
    let node = this.#lastFound;
    while (node.parent && (offset < node.start || node.end <= offset)) node = node.parent;
    for (; ; ) {
      const { nodes, starts } = this.#childrenOf(node);
      const child = nodes[countUpTo(starts, offset) - 1];
      if (!child || child.end <= offset) return this.#lastFound = node;
      node = child;
    }
  }
  #childrenOf(node) {
    let children = this.#children.get(node);
    if (!children) {
      const nodes = [];
      forEachChild(node, (child) => nodes.push(child));
      nodes.sort((a, b) => startOf(a) - startOf(b));
      this.#children.set(node, children = { nodes, starts: nodes.map(startOf) });
    }
    return children;
  }
  #describe(unit) {
    const body = bodyOf(unit);
    const statement = statementOf(unit);
    const beside = statement ? [-1, 1].map((step) => blockOf(statement)[indexInBlock(statement) + step]) : [];
    const neighbours = [body?.[0], body?.at(-1), ...beside].flatMap(
      (node) => node && !isFiller(node) ? this.#hashes.whole(node) : []
    );
    return {
      statement: this.#hashes.own(unit),
      scope: scopeOf(unit),
      neighbours: [...new Set(neighbours)],
      commonplace: isCommonplace(unit),
      ...body && !body.every(isFiller) && { body: this.#hashes.block(body) },
      ...unit.kind === "Alias" && { siblings: this.#siblingsOf(unit) }
    };
  }
  #siblingsOf({ parent }) {
    if (parent?.kind !== "ImportFrom") return parent?.kind === "Import" ? parent.names.length : 1;
    if (!this.#importCounts) {
      this.#importCounts = /* @__PURE__ */ new Map();
      for (const node of this.#nodes) {
        if (node.kind !== "ImportFrom") continue;
        this.#importCounts.set(node.module, (this.#importCounts.get(node.module) ?? 0) + node.names.length);
      }
    }
    return this.#importCounts.get(parent.module) ?? 1;
  }
};
function byPlace(a, b) {
  return a.at.start - b.at.start || Number(a.code > b.code) - Number(a.code < b.code);
}
function toDiagnostics(reports, source, parsed, settings) {
  if (reports.length === 0) return [];
  const identify = createIdentifier(source, parsed);
  const diagnostics = [];
  for (const { code, report } of reports) {
    const severity = settings.rules[code];
    if (!severity) continue;
    const { at, message, help, subject, related, suspect, fix } = report;
    const end = source.positionAt(at.end);
    diagnostics.push({
      code,
      name: findRule(code).name,
      severity,
      message,
      help,
      at: { start: at.start, end: at.end },
      ...source.positionAt(at.start),
      endLine: end.line,
      endColumn: end.column,
      identity: identify(report),
      ...subject !== void 0 && { subject },
      ...related && { related: related.map(({ start, end: end2, label }) => ({ start, end: end2, label })) },
      ...suspect && {
        suspect: "within" in suspect ? { ...suspect, within: { start: suspect.within.start, end: suspect.within.end } } : suspect
      },
      ...fix && !settings.unfixable.includes(code) && { fix }
    });
  }
  return diagnostics.sort(byPlace);
}
function describeCrash(code, line, error) {
  if (error instanceof RangeError && error.message.includes("call stack")) throw error;
  return { code, line, detail: error instanceof Error ? error.stack ?? error.message : String(error) };
}
function dispatch(nodes, listeners, noteCrash) {
  for (let index2 = 0; index2 < nodes.length; index2++) {
    const node = nodes[index2];
    const waiting = listeners.get(node.kind);
    for (let turn = 0; waiting && turn < waiting.length; turn++) {
      const { code, handle, context } = waiting[turn];
      try {
        handle(node, context);
      } catch (error) {
        noteCrash(code, node.start, error);
      }
    }
  }
}
function runRules(rules, { path, source, options, layout, model }) {
  const reports = [];
  const crashes = /* @__PURE__ */ new Map();
  const noteCrash = (code, offset, error) => {
    if (!crashes.has(code)) crashes.set(code, describeCrash(code, source.lineAt(offset), error));
  };
  const listeners = /* @__PURE__ */ new Map();
  for (const rule of rules) {
    const { code } = rule;
    const report = (found) => void reports.push({ code, report: found });
    try {
      if ("onDockerfile" in rule && !layout) rule.onDockerfile({ path, source, options, report });
      if ("onText" in rule && layout) rule.onText({ path, source, options, report, layout });
    } catch (error) {
      noteCrash(code, 0, error);
    }
    if (!("on" in rule) || !layout || !model) continue;
    const context = { path, source, options, report, layout, model };
    for (const [kind, handle] of Object.entries(rule.on)) {
      const listener = { code, handle, context };
      if (!listeners.get(kind)?.push(listener)) listeners.set(kind, [listener]);
    }
  }
  if (listeners.size > 0) dispatch(model.nodes, listeners, noteCrash);
  return { reports, crashes: [...crashes.values()] };
}
var NOTHING_FOUND = { diagnostics: [], status: "checked", crashes: [], notices: [] };
function unreadable(cause, settings) {
  const source = new SourceText("");
  const report = { at: { start: 0, end: 0 }, message: cause.message, help: cause.help };
  const diagnostics = toDiagnostics([{ code: unreadableFile.code, report }], source, void 0, settings);
  return { source, analysis: { ...NOTHING_FOUND, status: "unreadable", diagnostics } };
}
function statusOf(parsed) {
  if (!parsed?.fault) return "checked";
  return parsed.fault.overLimit ? "unreadable" : "unparsable";
}
function analyzeSource(path, source, settings, parser) {
  const parsed = parser?.parse(source.text);
  const isStub = /\.pyi$/i.test(path);
  const model = parser && parsed?.module && buildModel({ module: parsed.module, nodes: parsed.nodes, isStub, parser });
  const subject = { path, source, options: settings, layout: parsed?.layout, model };
  const enabled = parsed?.fault?.overLimit ? [] : RULES.filter(({ code }) => code in settings.rules);
  const { reports, crashes } = runRules(enabled, subject);
  if (parsed?.fault) {
    const { start, end, message, help, overLimit } = parsed.fault;
    reports.push({
      code: (overLimit ? unreadableFile : syntaxError).code,
      report: { at: { start, end }, message, help }
    });
  }
  const kept = suppress({
    source,
    layout: parsed?.layout,
    module: parsed?.module,
    rules: settings.rules,
    reports,
    probe(codes) {
      const idle = RULES.filter(({ code }) => codes.includes(code));
      const outcome = runRules(idle, subject);
      crashes.push(...outcome.crashes);
      return outcome.reports;
    }
  });
  const diagnostics = toDiagnostics(kept.reports, source, parsed, settings);
  return { diagnostics, status: statusOf(parsed), crashes, notices: kept.notices };
}
async function analyze({ path, content, settings }, parser) {
  const language = languageOf(path) ?? "python";
  let text;
  if (typeof content === "string") text = content.startsWith("\uFEFF") ? content.slice(1) : content;
  else {
    const decoded = await decode(content, language);
    if (decoded.kind === "unreadable") return unreadable(decoded, settings);
    if (decoded.kind === "lfs-pointer")
      return { source: new SourceText(""), analysis: { ...NOTHING_FOUND, status: "lfs-pointer" } };
    text = decoded.text;
  }
  const source = new SourceText(text);
  try {
    return { source, analysis: analyzeSource(path, source, settings, language === "python" ? parser : void 0) };
  } catch (error) {
    return { source, analysis: { ...NOTHING_FOUND, crashes: [describeCrash("analysis", 1, error)] } };
  }
}
function inMemory(content) {
  return typeof content === "string" ? content : { bytes: content.subarray(0, MAX_FILE_BYTES), size: content.length };
}
async function runJob({ path, content, settings }, parser) {
  if (typeof content === "string") {
    if (Buffer.byteLength(content) > MAX_FILE_BYTES) return unreadable(TOO_LARGE, settings);
    return analyze({ path, content, settings }, parser);
  }
  if (content.fault !== void 0) {
    const help = "mend its permissions, or put it in `extend-exclude`";
    return unreadable({ message: `the file cannot be read: ${content.fault}`, help }, settings);
  }
  if (!isWhole(content)) return unreadable(TOO_LARGE, settings);
  return analyze({ path, content: content.bytes, settings }, parser);
}
