"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  BUILTINS: () => BUILTINS,
  Completion: () => Completion,
  DefinitionSearch: () => DefinitionSearch,
  RULES: () => RULES,
  STANDARD_MODULES: () => STANDARD_MODULES,
  Types: () => Types,
  blockOf: () => blockOf,
  chainTop: () => chainTop,
  circularImport: () => circularImport,
  contains: () => contains,
  describeCycle: () => describeCycle,
  dottedName: () => dottedName,
  enclosing: () => enclosing,
  findExports: () => findExports,
  findRule: () => findRule,
  forEachChild: () => forEachChild,
  givesValue: () => givesValue,
  holderOf: () => holderOf,
  importedName: () => importedName,
  indexInBlock: () => indexInBlock,
  isEndless: () => isEndless,
  isExhaustive: () => isExhaustive,
  isMainGuard: () => isMainGuard,
  isNone: () => isNone,
  isPackageImport: () => isPackageImport,
  isStatement: () => isStatement,
  isStubBody: () => isStubBody,
  isSubmoduleImport: () => isSubmoduleImport,
  lastName: () => lastName,
  linkTree: () => linkTree,
  literalOf: () => literalOf,
  mangling: () => mangling,
  origins: () => origins,
  receiverClass: () => receiverClass,
  statementOf: () => statementOf,
  swallowsExceptions: () => swallowsExceptions,
  syntaxError: () => syntaxError,
  typePosition: () => typePosition,
  unreadableFile: () => unreadableFile,
  unsortedImports: () => unsortedImports,
  walk: () => walk
});
module.exports = __toCommonJS(stdin_exports);
var {
  nearest
} = require("./chunk-TUJYN4BU.cjs");
var {
  countUpTo
} = require("./chunk-X64SY6NE.cjs");
function keywordArgument(call, name) {
  return call.keywords.find((keyword) => keyword.name?.id === name)?.value;
}
function argument(call, position, name) {
  const isShifted = call.args.slice(0, position + 1).some((passed) => passed.kind === "Starred");
  return (isShifted ? void 0 : call.args[position]) ?? (name ? keywordArgument(call, name) : void 0);
}
function hasUnpacking(call) {
  return call.args.some((passed) => passed.kind === "Starred") || call.keywords.some((keyword) => !keyword.name);
}
function withoutCall(node) {
  return node.kind === "Call" ? node.func : node;
}
function lastName(node) {
  if (node.kind === "Name") return node.id;
  return node.kind === "Attribute" ? node.attr.id : void 0;
}
function dottedName(node) {
  let path = "";
  for (; node.kind === "Attribute"; node = node.value) path = `.${node.attr.id}${path}`;
  return node.kind === "Name" ? node.id + path : void 0;
}
function isNone(node) {
  return node?.kind === "Constant" && node.value === "None";
}
var MAX_LENGTH = 40;
function excerpt(span, source, fallback = "\u2026") {
  if (span.end - span.start > MAX_LENGTH) return fallback;
  const text = source.slice(span);
  return /[\r\n`]/.test(text) ? fallback : text;
}
var ARITHMETIC = /* @__PURE__ */ new Set(["+", "-", "*", "/", "//", "%", "**"]);
var TOLERANT = /^(?:approx|Approx\w*|ANY|Decimal|Fraction|int|inf|infty)$/;
var MAX_DEPTH = 8;
function unsigned(node) {
  return node.kind === "UnaryOp" && node.op !== "not" ? node.operand : node;
}
function isConversion(node, model) {
  return node.kind === "Call" && /^builtins\.(?:float|complex)$/.test(model.qualifiedName(node.func) ?? "");
}
function isObject(node, model) {
  const origin = model.resolve(node);
  return origin.kind === "Call" && /^[A-Z]|^timedelta$/.test(lastName(origin.func) ?? "");
}
function isFloat(expression, model, depth = 0) {
  const node = unsigned(depth > 0 ? model.resolve(expression) : expression);
  if (node.kind === "Num") return node.type !== "int";
  if (node.kind !== "BinOp") return isConversion(node, model);
  if (depth >= MAX_DEPTH || !ARITHMETIC.has(node.op)) return false;
  if (node.op === "%" && (node.left.kind === "Str" || model.typeOf(node.left) === "str")) return false;
  if ([node.left, node.right].some((operand) => isObject(operand, model))) return false;
  if (node.op === "/" && model.typeOf(node) === "float") return true;
  return isFloat(node.left, model, depth + 1) || isFloat(node.right, model, depth + 1);
}
function isTolerant(node, model) {
  const value = unsigned(model.resolve(node));
  if (value.kind !== "Call") return TOLERANT.test(lastName(value) ?? "");
  const [text] = value.args;
  if (text?.kind === "Str" && /inf|nan/i.test(text.value)) return isConversion(value, model);
  return TOLERANT.test(model.qualifiedName(value.func)?.split(".").at(-1) ?? lastName(value.func) ?? "");
}
function isComputed(node, model) {
  if (node.kind === "Name" && model.reaching(node)?.some(({ kind }) => kind === "augmented")) return true;
  return model.origins(node).some((origin) => origin.kind === "BinOp" || origin.kind === "Call" && lastName(origin.func) === "sum");
}
function isZero(node) {
  const literal = unsigned(node);
  return literal.kind === "Num" && literal.value === 0;
}
function risksRounding(left, right, model) {
  const sides = [left, right];
  const hasFloat = sides.some((side) => {
    if (side.kind !== "Name") return isFloat(side, model);
    const origin = model.resolve(side);
    return origin.kind === "BinOp" && isFloat(origin, model) && !sides.some((each2) => isObject(each2, model));
  });
  if (!hasFloat || sides.some((side) => isTolerant(side, model))) return false;
  return !sides.some(isZero) || sides.some((side) => isComputed(side, model));
}
var floatEqualityComparison = {
  code: "RUF069",
  name: "float-equality-comparison",
  level: "warning",
  summary: "An exact comparison of floating-point numbers.",
  explanation: `Floats are rounded at every step, so \`0.1 + 0.2 == 0.3\` is false.

Compare with \`math.isclose\` or \`pytest.approx\`, or count money in \`Decimal\`. Infinity is left alone, and so is \`0.0\` when the other side shows no arithmetic.`,
  bad: "def is_paid(first, second):\n    return first + second == 0.3\n",
  good: "import math\n\n\ndef is_paid(first, second):\n    return math.isclose(first + second, 0.3)\n",
  on: {
    Compare(compare, { model, source, report: report2 }) {
      compare.operators.forEach(({ op }, index) => {
        if (op !== "==" && op !== "!=") return;
        const left = compare.operands[index];
        const right = compare.operands[index + 1];
        if (!risksRounding(left, right, model)) return;
        const operands = `${excerpt(left, source, "a")}, ${excerpt(right, source, "b")}`;
        report2({
          at: compare.operators.length === 1 ? compare : { start: left.start, end: right.end },
          message: `\`${op}\` on floats turns on rounding: \`0.1 + 0.2\` is not \`0.3\``,
          help: `write \`${op === "!=" ? "not " : ""}math.isclose(${operands})\``
        });
      });
    }
  }
};
function replace({ start, end }, text) {
  return { start, end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function replaceWords(span, text, source) {
  const gap = (pair) => /^[\p{ID_Continue}]{2}$/u.test(pair) ? " " : "";
  const before = gap(source.text.charAt(span.start - 1) + text.charAt(0));
  return replace(span, before + text + gap(text.slice(-1) + source.text.charAt(span.end)));
}
function indentationAt(offset, source) {
  const blanks = /[ \t\f]*/y;
  blanks.lastIndex = source.lineStart(source.lineAt(offset));
  return blanks.exec(source.text)[0];
}
function startsLine(offset, source, layout) {
  const line = source.lineAt(offset);
  if (source.lineStart(line) + indentationAt(offset, source).length !== offset) return false;
  if (line === 1) return true;
  const backslash = source.lineEnd(line - 1) - 1;
  return layout.continuations[countUpTo(layout.continuations, backslash) - 1] !== backslash;
}
function endsLine(offset, source) {
  const rest = /[ \t\f]*(?:;[ \t\f]*)?(?:[#\r\n]|$)/y;
  rest.lastIndex = offset;
  return rest.test(source.text);
}
function insertLinesAfter(offset, lines, source) {
  return insert(source.lineEnd(source.lineAt(offset)), lines.map((line) => source.newline + line).join(""));
}
var commentStarts = /* @__PURE__ */ new WeakMap();
function commentsIn(span, layout) {
  let starts = commentStarts.get(layout);
  if (!starts) commentStarts.set(layout, starts = layout.comments.map(({ start }) => start));
  return layout.comments.slice(countUpTo(starts, span.start - 1), countUpTo(starts, span.end - 1));
}
var FRESH_KINDS = /* @__PURE__ */ new Set(["FString", "List", "Set", "Dict", "ListComp", "SetComp", "DictComp"]);
function isLiteralValue(node) {
  if (node.kind === "UnaryOp") return node.op !== "not" && node.operand.kind === "Num";
  return node.kind === "Num" || node.kind === "Str" || node.kind === "Tuple" || FRESH_KINDS.has(node.kind);
}
var isLiteral = {
  code: "F632",
  name: "is-literal",
  level: "error",
  summary: "A comparison with a literal by `is` or `is not`.",
  explanation: `\`is\` asks whether two values are one object. CPython happens to share small integers and some strings, so \`code is 200\` passes a quick test while \`code is 404\` fails in production. A list, set or dict display is a new object each time, so nothing is ever identical to it.

Compare with \`==\`. \`None\`, \`True\`, \`False\` and \`...\` are singletons and are left alone.`,
  bad: "def is_missing(code):\n    return code is 404\n",
  good: "def is_missing(code):\n    return code == 404\n",
  fix: "Writes `==` or `!=`. Safe.",
  on: {
    Compare(compare, { source, layout, report: report2 }) {
      compare.operators.forEach((operator, index) => {
        if (operator.op !== "is" && operator.op !== "is not") return;
        const right = compare.operands[index + 1];
        const literal = [right, compare.operands[index]].find(isLiteralValue);
        if (!literal) return;
        const equality = operator.op === "is" ? "==" : "!=";
        const text = excerpt(literal, source, "...");
        const edits = [replace(operator, equality)];
        report2({
          at: { start: compare.start, end: index === compare.operators.length - 1 ? compare.end : right.end },
          message: `\`${operator.op} ${text}\` compares identity, and an equal value can be another object`,
          help: `write \`${equality} ${text}\``,
          fix: commentsIn(operator, layout).length > 0 ? void 0 : { title: `Use \`${equality}\``, safe: true, edits }
        });
      });
    }
  }
};
function each(nodes, visit) {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (typeof node !== "string") visit(node);
  }
}
function forEachChild(node, visit) {
  switch (node.kind) {
    case "Name":
    case "Str":
    case "Num":
    case "Constant":
    case "Alias":
    case "Pass":
    case "Break":
    case "Continue":
    case "Global":
    case "Nonlocal":
    case "MatchStar":
      return;
    case "Attribute":
    case "Expr":
    case "Keyword":
    case "Starred":
    case "Await":
    case "MatchValue":
      return visit(node.value);
    case "Call":
      visit(node.func);
      each(node.args, visit);
      return each(node.keywords, visit);
    case "Assign":
      each(node.targets, visit);
      return visit(node.value);
    case "Parameter":
      if (node.annotation) visit(node.annotation);
      if (node.default) visit(node.default);
      return;
    case "Return":
    case "Yield":
      if (node.value) visit(node.value);
      return;
    case "List":
    case "Tuple":
    case "Set":
      return each(node.elts, visit);
    case "Subscript":
      visit(node.value);
      return visit(node.slice);
    case "Compare":
      return each(node.operands, visit);
    case "BinOp":
      visit(node.left);
      return visit(node.right);
    case "If":
      each(node.branches, visit);
      return each(node.orelse, visit);
    case "IfBranch":
      visit(node.test);
      return each(node.body, visit);
    case "FunctionDef":
      each(node.decorators, visit);
      each(node.typeParams, visit);
      each(node.parameters, visit);
      if (node.returns) visit(node.returns);
      return each(node.body, visit);
    case "ClassDef":
      each(node.decorators, visit);
      each(node.typeParams, visit);
      each(node.bases, visit);
      each(node.keywords, visit);
      return each(node.body, visit);
    case "UnaryOp":
      return visit(node.operand);
    case "BoolOp":
      return each(node.values, visit);
    case "Import":
    case "ImportFrom":
      return each(node.names, visit);
    case "Dict":
      for (const { key, value } of node.entries) {
        if (key) visit(key);
        visit(value);
      }
      return;
    case "Module":
      return each(node.body, visit);
    case "For":
      visit(node.target);
      visit(node.iter);
      each(node.body, visit);
      return each(node.orelse, visit);
    case "While":
      visit(node.test);
      each(node.body, visit);
      return each(node.orelse, visit);
    case "With":
      each(node.items, visit);
      return each(node.body, visit);
    case "WithItem":
      visit(node.context);
      if (node.target) visit(node.target);
      return;
    case "Try":
      each(node.body, visit);
      each(node.handlers, visit);
      each(node.orelse, visit);
      return each(node.finalbody, visit);
    case "ExceptHandler":
      if (node.type) visit(node.type);
      return each(node.body, visit);
    case "Match":
      visit(node.subject);
      return each(node.cases, visit);
    case "MatchCase":
      visit(node.pattern);
      if (node.guard) visit(node.guard);
      return each(node.body, visit);
    case "Delete":
      return each(node.targets, visit);
    case "AugAssign":
    case "NamedExpr":
      visit(node.target);
      return visit(node.value);
    case "AnnAssign":
      visit(node.target);
      visit(node.annotation);
      if (node.value) visit(node.value);
      return;
    case "TypeAlias":
      each(node.typeParams, visit);
      return visit(node.value);
    case "TypeParam":
      if (node.bound) visit(node.bound);
      if (node.default) visit(node.default);
      return;
    case "Raise":
      if (node.exc) visit(node.exc);
      if (node.cause) visit(node.cause);
      return;
    case "Assert":
      visit(node.test);
      if (node.msg) visit(node.msg);
      return;
    case "Slice":
      if (node.lower) visit(node.lower);
      if (node.upper) visit(node.upper);
      if (node.step) visit(node.step);
      return;
    case "Lambda":
      each(node.parameters, visit);
      return visit(node.body);
    case "IfExp":
      visit(node.body);
      visit(node.test);
      return visit(node.orelse);
    case "ListComp":
    case "SetComp":
    case "GeneratorExp":
      visit(node.elt);
      return each(node.generators, visit);
    case "DictComp":
      visit(node.key);
      visit(node.value);
      return each(node.generators, visit);
    case "Comprehension":
      visit(node.target);
      visit(node.iter);
      return each(node.ifs, visit);
    case "FString":
      return each(node.parts, visit);
    case "FormattedValue":
      visit(node.value);
      return each(node.spec, visit);
    case "MatchSequence":
    case "MatchOr":
      return each(node.patterns, visit);
    case "MatchMapping":
      return node.keys.forEach((key, index) => each([key, node.patterns[index]], visit));
    case "MatchClass":
      visit(node.cls);
      each(node.patterns, visit);
      return each(node.kwdPatterns, visit);
    case "MatchAs":
      if (node.pattern) visit(node.pattern);
      return;
    default:
      return node;
  }
}
function linkTree(root) {
  const nodes = [];
  let parent = root.parent;
  const link = (node) => {
    const outer = parent;
    node.parent = outer;
    nodes.push(node);
    parent = node;
    forEachChild(node, link);
    parent = outer;
  };
  link(root);
  return nodes;
}
function isBlock(root) {
  return Array.isArray(root);
}
function walk(root, visit) {
  const enter = (node) => {
    if (visit(node) !== "skip") forEachChild(node, enter);
  };
  if (isBlock(root)) root.forEach(enter);
  else enter(root);
}
function walkOwn(root, visit) {
  walk(root, (node) => {
    const verdict = visit(node);
    return node.kind === "FunctionDef" || node.kind === "Lambda" || node.kind === "ClassDef" ? "skip" : verdict;
  });
}
function someOwn(root, test) {
  let found = false;
  walkOwn(root, (node) => {
    found ||= test(node);
    return found ? "skip" : void 0;
  });
  return found;
}
function isKind(node, kinds2) {
  return kinds2.some((kind) => kind === node.kind);
}
var LINKS = /* @__PURE__ */ new Set(["Attribute", "Await", "BinOp", "Call", "Subscript", "UnaryOp"]);
var SHORT_CHAIN = 16;
var chainTops = /* @__PURE__ */ new WeakMap();
function chainTop(node) {
  const passed = [];
  let top = node;
  for (let steps = 0; top.parent && LINKS.has(top.parent.kind); steps++) {
    if (steps > SHORT_CHAIN) passed.push(top);
    top = steps > SHORT_CHAIN && chainTops.get(top) || top.parent;
  }
  for (const link of passed) chainTops.set(link, top);
  return top;
}
function holderOf(node) {
  return chainTop(node).parent;
}
function enclosing(node, ...kinds2) {
  const up = kinds2.some((kind) => LINKS.has(kind)) ? ({ parent }) => parent : holderOf;
  for (let outer = up(node); outer; outer = up(outer)) if (isKind(outer, kinds2)) return outer;
  return void 0;
}
var STATEMENT_KINDS = /* @__PURE__ */ new Set([
  "FunctionDef",
  "ClassDef",
  "If",
  "For",
  "While",
  "With",
  "Try",
  "Match",
  "Return",
  "Delete",
  "Assign",
  "AugAssign",
  "AnnAssign",
  "TypeAlias",
  "Raise",
  "Assert",
  "Import",
  "ImportFrom",
  "Global",
  "Nonlocal",
  "Expr",
  "Pass",
  "Break",
  "Continue"
]);
function isStatement(node) {
  return STATEMENT_KINDS.has(node.kind);
}
function statementOf(node) {
  for (let outer = node; outer; outer = holderOf(outer)) if (isStatement(outer)) return outer;
  return void 0;
}
function inBlock(block, node) {
  const first = block[0];
  if (!first) return false;
  const start = "decorators" in first ? (first.decorators[0] ?? first).start : first.start;
  return start <= node.start && node.end <= block.at(-1).end;
}
function blockOf(statement) {
  const owner = statement.parent;
  if (!owner) return [];
  if ("orelse" in owner && owner.kind !== "IfExp" && inBlock(owner.orelse, statement)) return owner.orelse;
  if (owner.kind === "Try" && inBlock(owner.finalbody, statement)) return owner.finalbody;
  return "body" in owner && isBlock(owner.body) ? owner.body : [];
}
function indexInBlock(statement) {
  const block = blockOf(statement);
  let low = 0;
  let high = block.length - 1;
  while (low < high) {
    const middle = low + high >>> 1;
    if (block[middle].start < statement.start) low = middle + 1;
    else high = middle;
  }
  return low;
}
function docstringOf(body) {
  const first = body[0];
  return first?.kind === "Expr" && first.value.kind === "Str" && !first.value.isBytes ? first : void 0;
}
function hasDecorator(definition, model, ...names) {
  return definition.decorators.some((decorator) => names.includes(model.qualifiedName(withoutCall(decorator)) ?? ""));
}
function startWithDecorators(statement) {
  return ("decorators" in statement ? statement.decorators[0] ?? statement : statement).start;
}
function perModel(find) {
  const answers = /* @__PURE__ */ new WeakMap();
  return (model, ...rest) => {
    if (!answers.has(model)) answers.set(model, find(model, ...rest));
    return answers.get(model);
  };
}
function variableAt(name, place, model) {
  const own = model.scopeOf(place);
  for (let scope = own; scope; scope = scope.parent) {
    const variable = scope.variables.get(name);
    if (variable && (scope === own || scope.kind !== "class")) return variable;
  }
  return void 0;
}
var topLevelImports = perModel((model) => {
  const imports = /* @__PURE__ */ new Map();
  for (const variable of model.bodyScope(model.module).variables.values()) {
    const alias = variable.bindings[0]?.node;
    const statement = alias?.parent;
    if (alias?.kind !== "Alias" || statement?.parent !== model.module) continue;
    if (variable.bindings.some(({ kind }) => kind !== "import")) continue;
    if (statement.kind === "Import") imports.set(alias.asname ? alias.name.id : variable.name, variable);
    else if (statement.kind === "ImportFrom" && !statement.level)
      imports.set(`${statement.module}.${alias.name.id}`, variable);
  }
  return imports;
});
function isFutureImport(statement) {
  return statement.kind === "ImportFrom" && statement.module === "__future__";
}
function hasPostponedAnnotations(model) {
  return topLevelImports(model).has("__future__.annotations");
}
var HEADER_COMMENT = /^#!|coding[:=]|copyright|licen[sc]e|^# \/\/\//i;
function addImport(line, { model, source, layout }) {
  const { body } = model.module;
  const docstring = docstringOf(body);
  const index = body.findIndex((statement) => statement !== docstring && !isFutureImport(statement));
  const first = body[index];
  const start = startWithDecorators(first);
  const isImport2 = first.kind === "Import" || first.kind === "ImportFrom";
  if (isImport2 && startsLine(start, source, layout)) return insert(start, line + source.newline);
  const previous = body[index - 1];
  if (previous) return endsLine(previous.end, source) ? insertLinesAfter(previous.end, [line], source) : void 0;
  const codeLine = source.lineAt(start);
  if (start !== first.start && !source.lineText(codeLine).startsWith("@")) return void 0;
  let top = codeLine;
  while (top > 1 && source.lineText(top - 1).startsWith("#") && !HEADER_COMMENT.test(source.lineText(top - 1))) top--;
  const endsHeader = top > 1 && source.lineText(top - 1).startsWith("#");
  return insert(source.lineStart(endsHeader ? codeLine : top), line + source.newline);
}
function spellImported({ module: module2, member, form }, place, context) {
  const { model } = context;
  for (const [qualified, suffix] of [
    [`${module2}.${member}`, ""],
    [module2, `.${member}`]
  ]) {
    const variable = topLevelImports(model).get(qualified);
    if (variable && variable.bindings[0].site.end < place.start && variableAt(variable.name, place, model) === variable)
      return { text: variable.name + suffix, edits: [] };
  }
  if (variableAt(form === "from" ? member : module2, place, model)) return void 0;
  const edit = addImport(form === "from" ? `from ${module2} import ${member}` : `import ${module2}`, context);
  return edit && { text: form === "from" ? member : `${module2}.${member}`, edits: [edit] };
}
function isTruthTested(node) {
  const { parent } = node;
  if (!parent) return false;
  if (parent.kind === "Comprehension") return parent.iter !== node;
  if (parent.kind === "BoolOp") return true;
  return parent.kind === "UnaryOp" ? parent.op === "not" : "test" in parent && parent.test === node;
}
var NAN_CONSTANT = /^(?:(?:math|cmath|torch)\.nan|numpy\.(?:nan|NaN|NAN))$/;
var NAN_CONSTRUCTOR = /^(?:builtins\.float|numpy\.float(?:16|32|64))$/;
function isNanCall(node, model) {
  if (node.kind !== "Call" || node.args.length !== 1) return false;
  const [text] = node.args;
  if (text?.kind !== "Str" || !/^[+-]?nan$/i.test(text.value.trim())) return false;
  return NAN_CONSTRUCTOR.test(model.qualifiedName(node.func) ?? "");
}
function isNan(node, model) {
  if (node.kind === "Call") return isNanCall(node, model);
  const name = lastName(node);
  if (!name) return false;
  if (NAN_CONSTANT.test(model.qualifiedName(node) ?? "")) return true;
  if (node.kind !== "Name" || name !== name.toUpperCase() && !/nan/i.test(name)) return false;
  const origin = model.resolve(node);
  return isNanCall(origin, model) || NAN_CONSTANT.test(model.qualifiedName(origin) ?? "");
}
function seeksSentinel(compare, nan, other) {
  return statementOf(compare)?.kind === "Assert" || nan.kind !== "Call" && other.kind === "Attribute";
}
function spellIsNan(nan, context) {
  const origin = context.model.resolve(nan);
  const qualified = context.model.qualifiedName(withoutCall(origin));
  const module2 = /^(?:numpy|torch|cmath)\b/.exec(qualified ?? "")?.[0] ?? "math";
  if (nan.kind === "Attribute" && dottedName(nan)) return { text: `${dottedName(nan.value)}.isnan`, edits: [] };
  return spellImported({ module: module2, member: "isnan", form: "import" }, nan, context);
}
function fixWithIsNan(compare, nan, other, context) {
  const { source, layout, model } = context;
  const { op } = compare.operators[0];
  if (compare.operators.length > 1 || !/^(?:[=!]=|is|is not)$/.test(op)) return void 0;
  if (other.kind === "Yield" || isNan(other, model) || commentsIn(compare, layout).length > 0) return void 0;
  const isNegated = op === "!=" || op === "is not";
  const isnan = spellIsNan(nan, context);
  if (!isnan || isNegated && /^(?:numpy|torch)\./.test(model.qualifiedName(model.resolve(nan)) ?? "") && !isTruthTested(compare))
    return void 0;
  const text = `${isNegated ? "not " : ""}${isnan.text}(${source.slice(other)})`;
  return { title: `Use \`${isnan.text}\``, safe: false, edits: [...isnan.edits, replaceWords(compare, text, source)] };
}
var nanComparison = {
  code: "PLW0177",
  name: "nan-comparison",
  level: "error",
  summary: "A comparison with NaN, which has the same answer for every value.",
  explanation: `NaN equals nothing, not even itself. \`x == math.nan\` is always false, \`x != math.nan\` is always true, and \`case math.nan\` never matches.

Use \`math.isnan\`, or \`numpy.isnan\` for arrays. \`is\` and \`in\` find only that very object. They are left alone where that is likely meant: in an \`assert\`, and against an attribute such as \`dtype.na_value\`. So is the idiom \`x != x\`.`,
  bad: "import math\n\n\ndef is_missing(reading):\n    return reading == math.nan\n",
  good: "import math\n\n\ndef is_missing(reading):\n    return math.isnan(reading)\n",
  fix: "Calls `isnan`, and imports `math` if needed. Unsafe, because the test starts to work, and raises on a value that is no number.",
  on: {
    Compare(compare, context) {
      const { model, source, report: report2 } = context;
      compare.operators.forEach(({ op }, index) => {
        const left = compare.operands[index];
        const right = compare.operands[index + 1];
        const nan = (op.endsWith("in") ? [left] : [right, left]).find((operand) => isNan(operand, model));
        if (!nan || left.kind === "Name" && right.kind === "Name" && left.id === right.id) return;
        const other = nan === right ? left : right;
        const findsObject = /^(?:is|in|not)/.test(op);
        if (findsObject && seeksSentinel(compare, nan, other)) return;
        report2({
          at: nan,
          message: findsObject ? `\`${op}\` knows only this very NaN object, and not one that was computed or read` : `\`${op}\` with NaN is always ${op === "!="}, even when the other side is NaN`,
          help: `test with \`math.isnan(${op.endsWith("in") ? "item" : excerpt(other, source, "value")})\``,
          fix: fixWithIsNan(compare, nan, other, context)
        });
      });
    },
    MatchValue({ value }, { model, report: report2 }) {
      if (!isNan(value, model)) return;
      report2({
        at: value,
        message: "this pattern never matches, because NaN equals nothing",
        help: "use a guard: `case float(value) if math.isnan(value):`"
      });
    }
  }
};
var QUERY_PACKAGES = [
  "sqlalchemy",
  "flask_sqlalchemy",
  "sqlmodel",
  "peewee",
  "pypika",
  "beanie"
];
var ARRAY_PACKAGES = ["numpy", "pandas", "polars", "xarray", "pyspark", "dask"];
var CONDITION_TAKERS = /^(?:filter|where|having|and_|or_|not_|case|when|join|outerjoin|join_from|on|has|exists|mask|onclause|whereclause|primaryjoin|secondaryjoin|\w+_where)$/;
var MAX_STEPS = 12;
function isUsedAsCondition(node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "BinOp":
      return parent.op === "&" || parent.op === "|";
    case "UnaryOp":
    case "Attribute":
    case "Subscript":
      return true;
    case "Call":
      return CONDITION_TAKERS.test(lastName(parent.func) ?? "");
    case "Keyword":
      return CONDITION_TAKERS.test(parent.name?.id ?? "") || isUsedAsCondition(parent);
    case "List":
    case "Tuple":
    case "Starred":
    case "IfExp":
    case "ListComp":
    case "GeneratorExp":
      return isUsedAsCondition(parent);
    default:
      return false;
  }
}
function comesFromLibrary(operand, model) {
  let node = operand;
  for (let step = 0; step < MAX_STEPS; step++) {
    const library = model.qualifiedName(node)?.split(".")[0];
    if (library) return QUERY_PACKAGES.includes(library) || ARRAY_PACKAGES.includes(library);
    if (node.kind === "Call") node = node.func;
    else if (node.kind === "BinOp") node = node.left;
    else if (node.kind === "Subscript") node = node.value;
    else if (node.kind === "Attribute") node = model.annotationOf(node) ?? node.value;
    else if (node.kind === "Name") node = model.annotationOf(node) ?? model.resolve(node);
    else break;
  }
  return false;
}
function looksLikeColumn(operand, model) {
  if (operand.kind !== "Attribute") return false;
  if (/^(?:[A-Z][A-Za-z\d]*[a-z]\w*|c|columns)$/.test(lastName(operand.value) ?? "")) return true;
  return dottedName(operand.value) !== void 0 && QUERY_PACKAGES.some((name) => model.importedPackages.has(name));
}
function isOverloaded(compare, operand, model) {
  if (isTruthTested(compare)) return false;
  return isUsedAsCondition(compare) || looksLikeColumn(operand, model) || comesFromLibrary(operand, model);
}
var noneComparison = {
  code: "E711",
  name: "none-comparison",
  level: "error",
  summary: "A comparison with `None` by `==` or `!=`.",
  explanation: `\`==\` asks the object's own \`__eq__\`, which may answer anything: an array gives an array, and \`mock.ANY\` says yes. \`is None\` always tests for \`None\` itself.

SQLAlchemy filters and NumPy or pandas expressions are left alone, because there \`==\` builds a query or a mask and \`is\` would break it.`,
  bad: 'def greet(user):\n    if user == None:\n        print("hello, stranger")\n',
  good: 'def greet(user):\n    if user is None:\n        print("hello, stranger")\n',
  fix: "Writes `is` or `is not`. Unsafe, because the object may overload `==` on purpose.",
  on: {
    Compare(compare, { model, source, report: report2 }) {
      compare.operators.forEach((operator, index) => {
        if (operator.op !== "==" && operator.op !== "!=") return;
        const left = compare.operands[index];
        const right = compare.operands[index + 1];
        const [none, other] = isNone(right) ? [right, left] : [left, right];
        if (!isNone(none) || isOverloaded(compare, other, model)) return;
        const identity = operator.op === "==" ? "is" : "is not";
        const value = excerpt(other, source, "value");
        const isLiteral2 = other.kind === "Num" || other.kind === "Str";
        report2({
          at: none,
          message: `\`${operator.op} None\` lets \`${value}\` decide the answer through its \`__eq__\``,
          help: `write \`${value} ${identity} None\``,
          fix: isLiteral2 ? void 0 : { title: `Use \`${identity}\``, safe: false, edits: [replaceWords(operator, identity, source)] }
        });
      });
    }
  }
};
var COMPARISON_RULES = [floatEqualityComparison, isLiteral, nanComparison, noneComparison];
function words(text) {
  return new Set(text.trim().split(/\s+/));
}
function qualify(namesByModule) {
  return new Set(
    Object.entries(namesByModule).flatMap(([module2, names]) => [...words(names)].map((name) => `${module2}.${name}`))
  );
}
function wordsOfName(name) {
  return name.replace(/([a-z])([A-Z])/g, "$1 $2").replace(/[^a-z\d]+/gi, " ").toLowerCase();
}
var THREAD_EXECUTORS = qualify({ "concurrent.futures": "ThreadPoolExecutor thread.ThreadPoolExecutor" });
var OTHER_EXECUTORS = qualify({
  "concurrent.futures": "Executor ProcessPoolExecutor process.ProcessPoolExecutor InterpreterPoolExecutor"
});
var THREAD_POOLS = qualify({ multiprocessing: "pool.ThreadPool dummy.Pool" });
var POOL_METHODS = words("submit map imap imap_unordered starmap map_async starmap_async apply_async");
var COMPUTING_FUNCTIONS = qualify({
  builtins: `abs all any bin bool chr complex dict divmod enumerate float frozenset hash hex int isinstance len list max
    min ord pow range reversed round set sorted str sum tuple zip ValueError TypeError`,
  time: "time perf_counter monotonic process_time"
});
var COMPUTING_MODULES = /^(?:math|cmath|random|itertools|operator|heapq|bisect|statistics|fractions|decimal|collections)\./;
var COMPUTING_METHODS = words(`
  append extend items keys values lower upper strip split startswith endswith isdigit isalpha bit_length bit_count
`);
var ARRAY_LIBRARIES = words("numpy pandas polars scipy torch jax tensorflow pyarrow xarray cv2");
var NONE_WHEN = /* @__PURE__ */ new Map([
  ["importlib.util.find_spec", "the module is not installed"],
  ["inspect.getdoc", "there is no docstring"],
  ["os.cpu_count", "the count is unknown"],
  ["shutil.which", "the program is not found"]
]);
var SYSTEM_VARIABLES = words(`
  APPDATA COMPUTERNAME COMSPEC LOCALAPPDATA PATH PATHEXT PROGRAMDATA PROGRAMFILES SYSTEMDRIVE SYSTEMROOT
  USERPROFILE WINDIR
`);
var REGEX_SEARCHES = /* @__PURE__ */ new Set(["match", "search", "fullmatch"]);
var REGEX_MODULES = /* @__PURE__ */ new Set(["re", "regex"]);
var IN_PLACE_METHODS = /* @__PURE__ */ new Set([
  "add",
  "append",
  "clear",
  "extend",
  "insert",
  "remove",
  "reverse",
  "sort",
  "update"
]);
var TRANSPARENT_DECORATORS = /* @__PURE__ */ new Set([
  "builtins.classmethod",
  "builtins.staticmethod",
  "functools.cache",
  "functools.lru_cache",
  "functools.total_ordering",
  "typing.final",
  "typing.override"
]);
var NEVER_RETURNING_FUNCTIONS = words(`
  builtins.exit builtins.quit sys.exit os._exit os.abort posix._exit posix.abort _thread.exit _winapi.ExitProcess
  os.execl os.execle os.execlp os.execlpe os.execv os.execve os.execvp os.execvpe
  typing.assert_never pytest.exit pytest.fail pytest.skip pytest.xfail
  flask.abort flask_restful.abort flask_restx.abort flask_smorest.abort quart.abort bottle.abort bottle.redirect
  werkzeug.exceptions.abort six.reraise six.raise_from future.utils.raise_from streamlit.stop streamlit.rerun
`);
var NEVER_RETURNING_METHODS = /* @__PURE__ */ new Map([
  ["fail", /^(?:self|ctx|context)$/],
  ["skipTest", /^self$/],
  ["error", /parser$/i],
  ["exit", /parser$|^(?:ctx|context)$/i],
  ["abort", /^(?:ctx|context)$/],
  ["fail_json", /^/],
  ["exit_json", /^/]
]);
var NEVER_RETURNING_NAME = /^_*(?:assert_never|unreachable|reraise|raise_(?!for_|if_|on_|unless_)(?!.*_if_)\w+)$/;
var ENDLESS_ITERATORS = words("itertools.count itertools.cycle");
var SWALLOWING_MANAGERS = words(
  "suppress raises assertRaises assertRaisesRegex assertRaisesRegexp assertRaisesMessage"
);
var ENUM_BASES = words(`
  enum.Enum enum.IntEnum enum.StrEnum django.db.models.TextChoices django.db.models.IntegerChoices
`);
function constantTruth(node) {
  if (node.kind === "Constant") return node.value === "True" || node.value === "...";
  if (node.kind === "Num" || node.kind === "Str") return Boolean(node.value);
  const operand = node.kind === "UnaryOp" && node.op === "not" ? constantTruth(node.operand) : void 0;
  return operand === void 0 ? void 0 : !operand;
}
function isEndless(loop, model) {
  if (loop.kind === "While") return constantTruth(loop.test) === true;
  return loop.iter.kind === "Call" && ENDLESS_ITERATORS.has(model.qualifiedName(loop.iter.func) ?? "");
}
function swallowsExceptions(node) {
  return node.items.some(
    ({ context }) => context.kind === "Call" && SWALLOWING_MANAGERS.has(lastName(context.func) ?? "")
  );
}
function breaks(body) {
  let found = false;
  walkOwn(body, (node) => {
    if (node.kind === "For" || node.kind === "While") {
      found ||= breaks(node.orelse);
      return "skip";
    }
    found ||= node.kind === "Break";
    return found || isStatement(node) && !("body" in node || node.kind === "If" || node.kind === "Match") ? "skip" : void 0;
  });
  return found;
}
function isStubBody(body) {
  return body.every((statement) => {
    if (statement.kind === "Expr") return statement.value.kind === "Str" || statement.value.kind === "Constant";
    if (statement.kind !== "Raise" || !statement.exc) return statement.kind === "Pass";
    return lastName(withoutCall(statement.exc))?.startsWith("NotImplemented");
  });
}
var Completion = class {
  #model;
  #finishes = /* @__PURE__ */ new Map();
  #neverReturns = /* @__PURE__ */ new Map();
  constructor(model) {
    this.#model = model;
  }
  block(block) {
    let finishes = this.#finishes.get(block);
    if (finishes === void 0) {
      finishes = block.every(
        (statement, index) => this.statement(statement) || statement.kind === "With" && index + 1 < block.length
      );
      this.#finishes.set(block, finishes);
    }
    return finishes;
  }
  statement(node) {
    switch (node.kind) {
      case "Return":
      case "Raise":
      case "Break":
      case "Continue":
        return false;
      case "Expr": {
        const call = node.value.kind === "Await" ? node.value.value : node.value;
        return call.kind !== "Call" || !this.neverReturns(call);
      }
      case "Assert":
        return constantTruth(node.test) !== false;
      case "If":
        return this.block(node.orelse) || node.branches.some(({ body }) => this.block(body));
      case "For":
      case "While":
        return !isEndless(node, this.#model) && this.block(node.orelse) || breaks(node.body);
      case "With":
        return swallowsExceptions(node) || this.block(node.body);
      case "Try":
        if (!this.block(node.finalbody)) return false;
        return this.block(node.body) && this.block(node.orelse) || node.handlers.some(({ body }) => this.block(body));
      case "Match":
        return node.cases.some(({ body }) => this.block(body)) || !this.#model.isExhaustive(node);
      default:
        return true;
    }
  }
  neverReturns(call) {
    const { func } = call;
    const definition = this.#model.definitionOf(func);
    if (definition) {
      return definition.kind === "FunctionDef" && definition.isAsync === (call.parent?.kind === "Await") && this.#neverReturning(definition);
    }
    if (NEVER_RETURNING_FUNCTIONS.has(this.#model.qualifiedName(func) ?? "")) return true;
    if (NEVER_RETURNING_NAME.test(lastName(func) ?? "")) return true;
    return func.kind === "Attribute" && NEVER_RETURNING_METHODS.get(func.attr.id)?.test(lastName(func.value) ?? "") === true;
  }
  #neverReturning(definition) {
    let never = this.#neverReturns.get(definition);
    if (never === void 0) {
      this.#neverReturns.set(definition, false);
      const { returns, isGenerator } = this.#model.bodyScope(definition);
      const declared = definition.returns ? this.#model.typeMembers(definition.returns).map(lastName) : [];
      const isWrapped = definition.decorators.some(
        (decorator) => !/^(?:static|class)method$/.test(lastName(decorator) ?? "")
      );
      never = declared[0] === "NoReturn" || declared[0] === "Never" || returns.length === 0 && !isGenerator && !isWrapped && !isStubBody(definition.body) && !this.block(definition.body);
      this.#neverReturns.set(definition, never);
    }
    return never;
  }
};
var INERT_BASES = /* @__PURE__ */ new Set(["builtins.object", "abc.ABC", "typing.Generic", "typing.NamedTuple"]);
var PLAIN_BASE = /^builtins\.\w*(?:Error|Exception|Warning)$|^unittest\.\w*TestCase$|^threading\.Thread$/;
var BASE_NAME = /Base|Abstract|Mix[iI]n/;
var REFLECTION = /* @__PURE__ */ new Set(["setattr", "__setattr__", "__dict__", "vars"]);
var MAX_LINEAGE = 32;
function decoratorNames({ decorators }, model) {
  return decorators.map((each2) => model.qualifiedName(withoutCall(each2)) ?? "");
}
function isUndecorated(definition, model) {
  return decoratorNames(definition, model).every((name) => TRANSPARENT_DECORATORS.has(name));
}
function withoutArguments(base) {
  return base.kind === "Subscript" ? base.value : base;
}
function lineageOf(owner, model) {
  const lineage = /* @__PURE__ */ new Set();
  const add = (each2) => {
    if (lineage.has(each2) || lineage.size > MAX_LINEAGE) return;
    lineage.add(each2);
    for (const base of each2.bases) {
      const definition = model.definitionOf(withoutArguments(base));
      if (definition?.kind === "ClassDef") add(definition);
    }
  };
  add(owner);
  return [...lineage];
}
function foreignBases(owner, model) {
  return lineageOf(owner, model).flatMap(({ bases }) => bases.map(withoutArguments)).filter((base) => model.definitionOf(base)?.kind !== "ClassDef").map((base) => model.qualifiedName(base) ?? "");
}
function inheritsConstructor(owner, model) {
  return foreignBases(owner, model).some((name) => PLAIN_BASE.test(name));
}
function isFullyKnown(owner, model) {
  const isPlain = (each2) => each2.keywords.every(({ value }) => model.qualifiedName(value) === "abc.ABCMeta") && !model.bodyScope(each2).variables.has("__init_subclass__") && decoratorNames(each2, model).every((name) => name === "dataclasses.dataclass" || TRANSPARENT_DECORATORS.has(name));
  const lineage = lineageOf(owner, model);
  return lineage.length <= MAX_LINEAGE && lineage.every(isPlain) && foreignBases(owner, model).every((name) => INERT_BASES.has(name) || PLAIN_BASE.test(name));
}
function isBlank(member) {
  return member.kind === "FunctionDef" ? isStubBody(member.body) : member.kind === "Assign" && isNone(member.value);
}
var indexOf = perModel((model) => {
  const index = {
    stores: /* @__PURE__ */ new Map(),
    reads: /* @__PURE__ */ new Map(),
    unfinished: /* @__PURE__ */ new Set(),
    reflects: false,
    overridden: /* @__PURE__ */ new Map()
  };
  const { stores: stores2, reads, unfinished, overridden } = index;
  const store = (name, value) => {
    if (!stores2.get(name)?.push(value)) stores2.set(name, [value]);
  };
  for (const node of model.nodes) {
    if (node.kind === "Name" || node.kind === "Attribute") index.reflects ||= REFLECTION.has(lastName(node) ?? "");
    if (node.kind === "Attribute" && node.ctx === "store") {
      const { parent } = node;
      store(
        node.attr.id,
        parent?.kind === "Assign" || parent?.kind === "AnnAssign" ? parent.value ?? void 0 : void 0
      );
    } else if (node.kind === "Attribute") {
      if (!reads.get(node.attr.id)?.push(node)) reads.set(node.attr.id, [node]);
    } else if (node.parent?.kind === "ClassDef" && isBlank(node)) {
      unfinished.add(node.parent);
    } else if (node.kind === "Call" && node.args[1]?.kind === "Str") {
      const name = node.func.kind === "Name" ? node.func.id : node.func.kind === "Attribute" && node.func.attr.id;
      if (name === "setattr" || name === "object") store(node.args[1].value, void 0);
    } else if (node.kind === "ClassDef") {
      for (const ancestor of lineageOf(node, model).slice(1)) {
        const names = overridden.get(ancestor) ?? /* @__PURE__ */ new Set();
        for (const name of model.bodyScope(node).variables.keys()) names.add(name);
        overridden.set(ancestor, names);
      }
    }
  }
  return index;
});
function isEverStored(name, model) {
  return indexOf(model).stores.has(name);
}
function storedValues(name, model) {
  return indexOf(model).stores.get(name) ?? [];
}
function attributeReads(name, model) {
  return indexOf(model).reads.get(name) ?? [];
}
function isMeantAsBase(owner, model) {
  const { overridden, unfinished } = indexOf(model);
  return overridden.has(owner) || unfinished.has(owner) || BASE_NAME.test(owner.name.id);
}
function isOverridden(owner, name, model) {
  return indexOf(model).overridden.get(owner)?.has(name) ?? false;
}
function heldValue(node, model) {
  const value = model.resolve(node);
  const owner = value.kind === "Attribute" ? model.receiverClass(value.value) ?? model.definitionOf(value.value) : void 0;
  if (owner?.kind !== "ClassDef" || value.kind !== "Attribute") return value;
  const stored = indexOf(model).stores.get(value.attr.id) ?? [];
  const declared = (model.member(owner, value.attr.id) ?? []).filter(({ kind }) => kind !== "annotation");
  return (stored.length + declared.length === 1 ? stored[0] ?? declared[0]?.value : void 0) ?? value;
}
function soleValue(node, model) {
  const owner = model.receiverClass(node.value);
  const value = owner && heldValue(node, model);
  if (!owner || value === node || isMeantAsBase(owner, model) || !isFullyKnown(owner, model)) return void 0;
  return isEverStored(node.attr.id, model) && !indexOf(model).reflects ? value : void 0;
}
var TYPE_TEST = /^(?:type|hasattr|callable|_?is_?[a-z]\w*)$/;
var testedVariables = /* @__PURE__ */ new WeakMap();
function testsType({ node: { parent } }) {
  if (parent?.kind === "Match") return parent.cases.some(({ pattern }) => pattern.kind === "MatchClass");
  return parent?.kind === "Call" && TYPE_TEST.test(lastName(parent.func) ?? "");
}
function isTypeTested(node, model) {
  const variable = node.kind === "Name" ? model.referenceOf(node)?.variable : void 0;
  if (!variable) return false;
  if (!testedVariables.has(variable)) testedVariables.set(variable, variable.references.some(testsType));
  return testedVariables.get(variable) === true;
}
var IMPLICIT_CLASS_METHODS = /* @__PURE__ */ new Set(["__init_subclass__", "__class_getitem__"]);
function kindOfMethod(method, model) {
  const names = decoratorNames(method, model);
  if (names.includes("builtins.staticmethod") || method.name.id === "__new__") return "static";
  return names.includes("builtins.classmethod") || IMPLICIT_CLASS_METHODS.has(method.name.id) ? "class" : "instance";
}
function classOf(node, model) {
  const definition = model.definitionOf(node);
  return definition?.kind === "ClassDef" ? definition : void 0;
}
function receiverInMethod(node, model) {
  const isSuper = node.kind === "Call" && node.args.length === 0 && model.qualifiedName(node.func) === "builtins.super";
  let owner = model.receiverClass(node);
  if (!owner && !isSuper) return void 0;
  let method = enclosing(node, "FunctionDef");
  while (method && method.parent?.kind !== "ClassDef") method = enclosing(method, "FunctionDef");
  if (method?.parent?.kind !== "ClassDef" || owner && owner !== method.parent) return void 0;
  const [base, otherBase] = method.parent.bases;
  owner ??= base && !otherBase ? classOf(base, model) : void 0;
  return owner && { owner, isInstance: kindOfMethod(method, model) === "instance", isOpen: !isSuper };
}
function declaredClass(node, model) {
  const [binding, other] = node.kind === "Name" && model.reaching(node) || [];
  const parameter = binding?.node.kind === "Parameter" && !other ? binding.node : void 0;
  if (!parameter?.annotation || parameter.role === "vararg" || parameter.role === "kwarg") return void 0;
  const [member, rest] = model.typeMembers(parameter.annotation).filter((each2) => !isNone(each2));
  return member && !rest && !isTypeTested(node, model) ? classOf(member, model) : void 0;
}
function receiverOf(node, model) {
  const inMethod = receiverInMethod(node, model);
  if (inMethod) return inMethod;
  const named = classOf(node, model);
  if (named) return { owner: named, isInstance: false, isOpen: false };
  const declared = declaredClass(node, model);
  if (declared) return { owner: declared, isInstance: true, isOpen: true };
  const value = heldValue(node, model);
  const owner = value.kind === "Call" ? classOf(value.func, model) : void 0;
  return owner && !model.member(owner, "__new__")?.length ? { owner, isInstance: true, isOpen: false } : void 0;
}
function methodOf(owner, name, model) {
  const lineage = lineageOf(owner, model);
  const definers = lineage.flatMap((each2) => model.bodyScope(each2).variables.get(name) ?? []);
  const isDefinedByOwner = definers[0]?.scope.node === owner;
  if (definers.length > 1 && !isDefinedByOwner && lineage.some(({ bases }) => bases.length > 1)) return void 0;
  const [binding, other] = definers[0]?.bindings ?? [];
  const isPlain = binding?.node.kind === "FunctionDef" && !other && isUndecorated(binding.node, model);
  return isPlain && !isEverStored(name, model) ? binding.node : void 0;
}
function calledMethod({ value, attr }, model) {
  const receiver = receiverOf(value, model);
  const definition = receiver && methodOf(receiver.owner, attr.id, model);
  if (!definition || receiver.isOpen && isOverridden(receiver.owner, attr.id, model)) return void 0;
  const kind = kindOfMethod(definition, model);
  return {
    definition,
    owner: receiver.owner,
    isBound: kind === "class" || kind === "instance" && receiver.isInstance
  };
}
var callees = /* @__PURE__ */ new WeakMap();
function calleeOf(call, model) {
  if (!callees.has(call.func)) callees.set(call.func, findCallee(call, model));
  return callees.get(call.func);
}
function findCallee(call, model) {
  const func = model.resolve(call.func);
  if (func.kind === "Attribute") return calledMethod(func, model);
  const definition = model.definitionOf(call.func);
  if (!definition || definition.kind === "FunctionDef" && !isUndecorated(definition, model)) return void 0;
  return definition.kind === "FunctionDef" && definition.parent?.kind === "ClassDef" ? void 0 : { definition, isBound: false };
}
function constructedByCls({ func }, model) {
  const receiver = func.kind === "Name" ? receiverInMethod(func, model) : void 0;
  if (!receiver || receiver.isInstance || isMeantAsBase(receiver.owner, model)) return void 0;
  const { owner } = receiver;
  const hasConstructor = decoratorNames(owner, model).includes("dataclasses.dataclass") || methodOf(owner, "__init__", model) !== void 0;
  return hasConstructor ? { definition: owner, isBound: false } : void 0;
}
function callsOwnMethod({ func }, model) {
  return func.kind === "Attribute" && receiverInMethod(func.value, model) !== void 0;
}
function calledFunction(call, model) {
  const definition = calleeOf(call, model)?.definition;
  return definition?.kind === "FunctionDef" ? definition : void 0;
}
function passedFor(parameter, call, { definition, isBound }) {
  if (definition.kind === "ClassDef" || parameter.role === "vararg" || parameter.role === "kwarg") return void 0;
  if (parameter.role === "keyword-only") return keywordArgument(call, parameter.name.id);
  const position = definition.parameters.indexOf(parameter) - Number(isBound);
  return position < 0 ? void 0 : argument(call, position, parameter.name.id);
}
function isInternal(definition) {
  const { id } = definition.name;
  if (id.startsWith("_")) return !id.endsWith("__");
  return enclosing(definition, "FunctionDef", "ClassDef")?.kind === "FunctionDef";
}
var OPENS_CONNECTION = qualify({
  sqlite3: "connect Connection",
  psycopg: "connect Connection.connect",
  psycopg2: "connect pool.SimpleConnectionPool pool.ThreadedConnectionPool",
  pymysql: "connect Connect Connection",
  MySQLdb: "connect Connect",
  "mysql.connector": "connect MySQLConnection pooling.MySQLConnectionPool",
  mariadb: "connect",
  pyodbc: "connect",
  pymssql: "connect",
  oracledb: "connect",
  cx_Oracle: "connect",
  duckdb: "connect",
  "snowflake.connector": "connect",
  pymongo: "MongoClient mongo_client.MongoClient",
  pika: "BlockingConnection",
  kafka: "KafkaConsumer KafkaProducer",
  socket: "create_connection create_server",
  smtplib: "SMTP SMTP_SSL",
  imaplib: "IMAP4 IMAP4_SSL",
  poplib: "POP3 POP3_SSL",
  ftplib: "FTP FTP_TLS",
  shelve: "open",
  serial: "Serial",
  websocket: "create_connection"
});
var CONNECTS_BY_NAME = /^(?:connect(?:_to_\w+|_db|_database)?|(?:create|open|make)_(?:db_|database_)?connection)$/;
var CONNECTABLES = qualify({
  socket: "socket",
  sqlalchemy: "create_engine engine.create_engine",
  sqlmodel: "create_engine",
  paramiko: "SSHClient",
  redis: "Redis StrictRedis from_url Redis.from_url",
  "http.client": "HTTPConnection HTTPSConnection",
  "paho.mqtt.client": "Client"
});
var CONNECTING_METHODS = words("connect raw_connection bind ping request");
var HTTP_VERBS = "get post put patch delete head options request";
var HTTP_METHODS = words(HTTP_VERBS);
var HTTP_CLIENTS = qualify({ requests: "Session session", httpx: "Client", urllib3: "PoolManager" });
var CALLS_NETWORK = qualify({
  requests: HTTP_VERBS,
  httpx: HTTP_VERBS,
  urllib3: "request",
  "urllib.request": "urlopen urlretrieve",
  socket: "gethostbyname gethostbyname_ex gethostbyaddr getaddrinfo",
  nltk: "download"
});
var RUNS_PROCESS = qualify({
  subprocess: "run call check_call check_output getoutput getstatusoutput Popen",
  os: "system popen fork",
  multiprocessing: "Pool Manager pool.Pool"
});
var THREAD_CLASSES = qualify({ threading: "Thread Timer" });
var PROCESS_CLASSES = qualify({ multiprocessing: "Process" });
var OPENS_FILE = qualify({
  builtins: "open",
  io: "open",
  codecs: "open",
  gzip: "open",
  bz2: "open",
  lzma: "open",
  aiofiles: "open"
});
var LOADS_FILE = qualify({
  pandas: "read_csv read_excel read_json read_parquet read_pickle read_table read_feather",
  polars: "read_csv read_parquet read_json",
  numpy: "load loadtxt genfromtxt",
  joblib: "load",
  torch: "load",
  toml: "load",
  openpyxl: "load_workbook"
});
var CONFIG_PARSERS = qualify({ configparser: "ConfigParser RawConfigParser" });
var REMOVES_FILE = qualify({ os: "remove unlink" });
var MOVES_FILE = qualify({ os: "rename replace", shutil: "copy copy2 copyfile copytree move" });
var TESTS_EXISTENCE = qualify({ "os.path": "exists lexists isfile", os: "access" });
var TAKES_OTHER_THAN_FILE = qualify({ json: "loads", io: "StringIO BytesIO", shutil: "rmtree", os: "rmdir" });
var MAKES_PRIVATE_PATH = qualify({ tempfile: "mkdtemp TemporaryDirectory NamedTemporaryFile" });
var LISTS_FOLDER = qualify({ os: "listdir scandir", glob: "glob iglob" });
var PATH_CLASSES = qualify({ pathlib: "Path PosixPath WindowsPath" });
var PARSES_TEXT = qualify({
  json: "load loads",
  yaml: "safe_load",
  pickle: "load loads",
  datetime: "datetime.strptime"
});
var UNLESS_BINARY = /^[^b]*$/;
var IF_GIVEN = /^[^b]+$/;
var OPEN = { mode: 1, encoding: 3, textMode: UNLESS_BINARY };
var TEMPORARY = { mode: 0, encoding: 2, textMode: IF_GIVEN };
var COMPRESSED = { mode: 1, encoding: 3, textMode: /t/ };
var OPENERS = /* @__PURE__ */ new Map([
  ["builtins.open", OPEN],
  ["io.open", OPEN],
  ["aiofiles.open", OPEN],
  ["codecs.open", { ...OPEN, encoding: 2 }],
  ["io.TextIOWrapper", { encoding: 1 }],
  ["tempfile.TemporaryFile", TEMPORARY],
  ["tempfile.NamedTemporaryFile", TEMPORARY],
  ["tempfile.SpooledTemporaryFile", { ...TEMPORARY, mode: 1, encoding: 3 }],
  ["gzip.open", COMPRESSED],
  ["bz2.open", COMPRESSED],
  ["lzma.open", COMPRESSED]
]);
var PATH_OPENERS = /* @__PURE__ */ new Map([
  ["open", { mode: 0, encoding: 2, textMode: UNLESS_BINARY }],
  ["read_text", { encoding: 0 }],
  ["write_text", { encoding: 1 }]
]);
var PATH_DERIVERS = words(
  "absolute cwd expanduser home joinpath parent relative_to resolve with_name with_stem with_suffix"
);
var PATH_LISTERS = words("glob iterdir rglob");
var MAX_STEPS2 = 16;
function isPathClass(node, model) {
  return PATH_CLASSES.has(model.qualifiedName(node) ?? "");
}
function isDeclaredPath(node, model) {
  const annotation = model.annotationOf(node);
  const members = annotation ? model.typeMembers(annotation).filter((member) => !isNone(member)) : [];
  return members.some((member) => isPathClass(member, model));
}
function listedFolder(node, model) {
  const loop = node.kind === "Name" ? model.reaching(node)?.[0]?.node.parent : void 0;
  if (loop?.kind !== "For" && loop?.kind !== "Comprehension") return void 0;
  let listing = model.resolve(loop.iter);
  if (listing.kind === "Call" && /^(?:sorted|list)$/.test(lastName(listing.func) ?? ""))
    listing = listing.args[0] ?? listing;
  const method = listing.kind === "Call" ? listing.func : void 0;
  return method?.kind === "Attribute" && PATH_LISTERS.has(method.attr.id) ? method.value : void 0;
}
function isPath(start, model) {
  let node = start;
  for (let step = 0; node && step < MAX_STEPS2; step++) {
    if (isDeclaredPath(node, model)) return true;
    const value = heldValue(node, model);
    if (value.kind === "BinOp") return value.op === "/";
    const maker = withoutCall(value);
    if (isPathClass(maker, model)) return value !== start || value.kind === "Call";
    node = maker.kind === "Attribute" && PATH_DERIVERS.has(maker.attr.id) ? maker.value : listedFolder(value, model);
  }
  return false;
}
function creationOf(node, model) {
  const value = heldValue(node, model);
  if (value.kind !== "Name") return value.kind === "Call" ? value : void 0;
  const [binding, other] = model.reaching(value) ?? [];
  const item = other ? void 0 : binding?.node.parent;
  const manager = item?.kind === "WithItem" ? heldValue(item.context, model) : void 0;
  return manager?.kind === "Call" ? manager : void 0;
}
function makersOf(node, model) {
  const func = creationOf(node, model)?.func;
  const definition = func && model.definitionOf(func);
  if (definition?.kind === "ClassDef") return foreignBases(definition, model);
  return func ? [model.qualifiedName(func) ?? ""] : [];
}
function actionOfMode(mode, model) {
  const letters = mode ? String(model.literalOf(mode) ?? "") : "r";
  if (letters.includes("x")) return "create";
  if (letters.includes("a")) return "append";
  return letters.includes("r") ? "read" : "write";
}
function fileAccessOf(call, model) {
  const { func } = call;
  const name = model.qualifiedName(func) ?? "";
  const path = argument(call, 0, "file") ?? argument(call, 0, "path");
  if (OPENS_FILE.has(name)) return path && { path, action: actionOfMode(argument(call, 1, "mode"), model) };
  if (LOADS_FILE.has(name)) return path && { path, action: "read" };
  if (REMOVES_FILE.has(name)) return path && { path, action: "remove" };
  if (func.kind !== "Attribute") return void 0;
  const method = func.attr.id;
  if (method === "read_text" || method === "read_bytes") return { path: func.value, action: "read" };
  if (method === "write_text" || method === "write_bytes") return { path: func.value, action: "write" };
  if (method === "unlink") return { path: func.value, action: "remove" };
  return method === "open" ? { path: func.value, action: actionOfMode(argument(call, 0, "mode"), model) } : void 0;
}
function fileReadBy(call, model) {
  const { func } = call;
  if (func.kind === "Attribute" && func.attr.id === "read")
    return makersOf(func.value, model).some((maker) => CONFIG_PARSERS.has(maker)) ? call.args[0] : void 0;
  const access = fileAccessOf(call, model);
  if (access?.action !== "read") return void 0;
  const isAnyOpen = func.kind === "Attribute" && func.attr.id === "open" && access.path === func.value;
  return isAnyOpen && !isPath(access.path, model) ? void 0 : access.path;
}
function effectOfMethod(receiver, method, model) {
  const isOneOf = (classes) => makersOf(receiver, model).some((maker) => classes.has(maker));
  if (method === "start" && isOneOf(THREAD_CLASSES)) return "thread";
  if (method === "start" && isOneOf(PROCESS_CLASSES)) return "process";
  if (CONNECTING_METHODS.has(method) && isOneOf(CONNECTABLES)) return "connection";
  return HTTP_METHODS.has(method) && isOneOf(HTTP_CLIENTS) ? "network" : void 0;
}
function effectOf(call, model) {
  const { func, args, keywords } = call;
  const name = model.qualifiedName(func) ?? "";
  if (OPENS_CONNECTION.has(name)) {
    const isIdle = args.length + keywords.length === 0 && !/connect$|MongoClient$/.test(name);
    return isIdle ? void 0 : "connection";
  }
  const isKept2 = call.parent?.kind === "Assign" || call.parent?.kind === "AnnAssign";
  if (isKept2 && func.kind === "Name" && CONNECTS_BY_NAME.test(func.id) && !model.definitionOf(func))
    return "connection";
  if (CALLS_NETWORK.has(name)) return "network";
  if (RUNS_PROCESS.has(name)) return "process";
  if (fileReadBy(call, model)) return "file";
  return func.kind === "Attribute" ? effectOfMethod(func.value, func.attr.id, model) : void 0;
}
var MAPPING_TYPES = /* @__PURE__ */ new Set([
  "builtins.dict",
  "collections.ChainMap",
  "collections.Counter",
  "collections.OrderedDict",
  "collections.abc.Mapping",
  "collections.abc.MutableMapping",
  "collections.defaultdict",
  "types.MappingProxyType",
  "typing.DefaultDict",
  "typing.Dict",
  "typing.Mapping",
  "typing.MutableMapping",
  "typing.OrderedDict"
]);
var DOCUMENT_LOADERS = /* @__PURE__ */ new Set([
  "json.load",
  "json.loads",
  "tomllib.load",
  "tomllib.loads",
  "yaml.safe_load"
]);
var DICT_READERS = /* @__PURE__ */ new Set(["copy", "get", "items", "keys", "pop", "values"]);
var PRINTERS = words(`
  builtins.bool builtins.isinstance builtins.len builtins.print builtins.repr builtins.str builtins.type
  json.dump json.dumps pprint.pformat pprint.pprint
`);
var ARGUMENT_READERS = words("builtins.dict builtins.list builtins.set builtins.sorted");
function isEnvironment(node, model) {
  return model.qualifiedName(node) === "os.environ";
}
function lookupOf(call, model) {
  const { func } = call;
  const count = call.args.length + call.keywords.length;
  if (count === 0 || count > 2) return void 0;
  const key = argument(call, 0, "key");
  const fallback = argument(call, 1, "default");
  if (!key || count === 2 && !fallback || hasUnpacking(call)) return void 0;
  const method = lastName(func);
  if (func.kind === "Attribute" && (method === "get" || method === "setdefault" || method === "pop" && fallback)) {
    return { method, mapping: isEnvironment(func.value, model) ? void 0 : func.value, key, fallback };
  }
  if (!model.importedPackages.has("os") || func.kind !== "Name" && method !== "getenv") return void 0;
  const name = model.qualifiedName(func);
  return name === "os.getenv" || name === "os.environ.get" ? { method: "get", mapping: void 0, key, fallback } : void 0;
}
function typeName(type, model) {
  return model.qualifiedName(type.kind === "Subscript" ? type.value : type);
}
function isKnownMapping(node, model) {
  const value = heldValue(node, model);
  if (model.typeOf(value) === "dict") return true;
  if (value.kind === "Call") {
    const name = model.qualifiedName(value.func) ?? "";
    return MAPPING_TYPES.has(name) || DOCUMENT_LOADERS.has(name);
  }
  const annotation = model.annotationOf(node);
  const members = annotation ? model.typeMembers(annotation).filter(({ kind }) => kind !== "Constant") : [];
  return members.length > 0 && members.every((member) => MAPPING_TYPES.has(typeName(member, model) ?? ""));
}
var MAX_CALLS = 16;
function isPositional({ role }) {
  return role === "positional" || role === "positional-only";
}
function mismatchOf({ args, keywords }, { slots, isBound }) {
  const positional = slots.filter(isPositional);
  const count = args.length + Number(isBound);
  const filled = new Set(positional.slice(0, count));
  const byName2 = new Map(keywords.length > 0 ? slots.map((slot) => [slot.name, slot]) : []);
  const takesAnyKeyword = slots.at(-1)?.role === "kwarg";
  for (const keyword of keywords.flatMap(({ name }) => name ?? [])) {
    const slot = byName2.get(keyword.id);
    if (slot?.role === "positional" || slot?.role === "keyword-only") {
      if (filled.has(slot)) return { kind: "repeated", keyword };
      filled.add(slot);
    } else if (!takesAnyKeyword) return { kind: slot?.role === "positional-only" ? slot.role : "unknown", keyword };
  }
  if (count > positional.length && !slots.some(({ role }) => role === "vararg")) return { kind: "surplus" };
  const missing = slots.filter((slot) => slot.isRequired && !filled.has(slot));
  return missing.length > 0 ? { kind: "missing", slots: missing } : void 0;
}
function valueFor(parameter, definition, call) {
  if (hasUnpacking(call) || parameter.role === "vararg" || parameter.role === "kwarg") return void 0;
  const passed = isPositional(parameter) ? argument(call, definition.parameters.indexOf(parameter), parameter.name.id) : keywordArgument(call, parameter.name.id);
  return passed ?? parameter.default ?? void 0;
}
function callsOf(definition, model) {
  const references = model.bindingOf(definition)?.variable.references;
  if (!references || references.length > MAX_CALLS || definition.parent?.kind === "ClassDef") return void 0;
  const calls = references.flatMap(({ node }) => {
    const call = node.parent;
    return call?.kind === "Call" && call.func === node && calleeOf(call, model)?.definition === definition ? call : [];
  });
  return calls.length === references.length ? calls : void 0;
}
function parameterOf(node, model) {
  const [binding, other] = node.kind === "Name" && model.reaching(node) || [];
  return binding?.node.kind === "Parameter" && !other ? binding.node : void 0;
}
function valuesPassedFor(parameter, model) {
  const definition = parameter.parent;
  if (definition?.kind !== "FunctionDef") return [];
  const calls = callsOf(definition, model) ?? [];
  const values = calls.flatMap((call) => valueFor(parameter, definition, call) ?? []);
  return values.length === calls.length ? values : [];
}
function receivingParameter(passed, call, model) {
  const callee = calleeOf(call, model);
  if (callee?.definition.kind !== "FunctionDef" || callee.owner) return void 0;
  const { definition } = callee;
  return definition.parameters.find((parameter) => valueFor(parameter, definition, call) === passed);
}
var CHECKING_NAME = /assert|check|valid|ensure|require|verify|expect|raise|must|guard|abort|skip|fail(?:If|Unless)/i;
var RETURNING_NAME = /^(?:print|debug|info|warn|warning|exception|log|append|add|extend|update|write|sleep)$/;
var FAILING_NAME = /^_?(?:error|fail|abort|fatal|die|raise)/;
var LOGGER_NAME = /log/i;
var raisingFunctions = /* @__PURE__ */ new WeakMap();
function canStop(call, model) {
  const definition = model.definitionOf(call.func);
  if (definition?.kind !== "FunctionDef") return void 0;
  let stops = raisingFunctions.get(definition.body);
  if (stops === void 0) {
    stops = someOwn(
      definition.body,
      (node) => node.kind === "Raise" || node.kind === "Assert" || node.kind === "Call" && model.neverReturns(node)
    );
    raisingFunctions.set(definition.body, stops);
  }
  return stops;
}
function callOf(node) {
  const called = node.kind === "Await" ? node.value : node;
  return called.kind === "Call" ? called : void 0;
}
function checksArguments(call, model) {
  return CHECKING_NAME.test(lastName(call.func) ?? "") || canStop(call, model) === true;
}
function isOnLogger(func) {
  return func.kind === "Attribute" && LOGGER_NAME.test(lastName(func.value) ?? "");
}
function reportsFailure(node) {
  const func = callOf(node)?.func;
  return func !== void 0 && !isOnLogger(func) && FAILING_NAME.test(lastName(func) ?? "");
}
function mayStop(block) {
  const last = block.at(-1);
  const call = last?.kind === "Expr" ? callOf(last.value) : void 0;
  if (!call) return false;
  const { func } = call;
  if (isOnLogger(func)) return lastName(func) === "fatal";
  return !RETURNING_NAME.test(lastName(func) ?? "");
}
var MAX_STEPS3 = 64;
function returnedBy(node, model) {
  const call = callOf(node);
  const definition = call && calledFunction(call, model);
  if (!definition || definition.isAsync !== (node.kind === "Await")) return [];
  const { returns, isGenerator } = model.bodyScope(definition);
  if (isGenerator || returns.length > MAX_STEPS3 || model.fallsOffEnd(definition)) return [];
  const values = returns.flatMap(({ value }) => value ?? []);
  return values.length === returns.length ? values : [];
}
function expand(node, model, stepBack) {
  const sources = /* @__PURE__ */ new Set();
  const pending = /* @__PURE__ */ new Set([node]);
  for (const next of pending) {
    for (const origin of model.origins(next)) {
      const earlier = stepBack(origin);
      if (earlier.length === 0) sources.add(origin);
      for (const value of earlier) pending.add(value);
      if (pending.size > MAX_STEPS3) return [node];
    }
  }
  return sources.size > 0 ? [...sources] : [node];
}
function sourcesOf(node, model) {
  return expand(node, model, (origin) => returnedBy(origin, model));
}
function originsInCallers(node, model) {
  return expand(node, model, (origin) => {
    const parameter = parameterOf(origin, model);
    return parameter ? valuesPassedFor(parameter, model) : [];
  });
}
function collectionBehind(node, model) {
  const [binding, other] = node.kind === "Name" && model.reaching(node) || [];
  const holder = other ? void 0 : binding?.node.parent;
  if (holder?.kind === "For" || holder?.kind === "Comprehension") return holder.iter;
  const statement = holder?.kind === "Tuple" || holder?.kind === "List" ? holder.parent : void 0;
  return statement?.kind === "Assign" ? statement.value : void 0;
}
function threadTarget(call, model) {
  const name = model.qualifiedName(call.func);
  if (name === "threading.Thread") return argument(call, 1, "target");
  return name === "threading.Timer" ? argument(call, 1, "function") : void 0;
}
function handedFunction(node, model) {
  const value = model.resolve(node);
  const isPartial = value.kind === "Call" && model.qualifiedName(value.func) === "functools.partial";
  const func = isPartial ? value.args[0] : node;
  const definition = func && calleeOf({ func }, model)?.definition;
  if (!definition || definition.kind === "ClassDef" || model.bodyScope(definition).isGenerator) return void 0;
  return definition.kind === "FunctionDef" && definition.isAsync ? void 0 : definition;
}
function classesOf(node, model) {
  const annotation = model.annotationOf(node);
  const declared = annotation ? model.typeMembers(annotation).flatMap((member) => typeName(member, model) ?? []) : [];
  const makers = originsInCallers(node, model).flatMap((origin) => {
    const creation = creationOf(origin, model);
    return creation ? sourcesOf(creation, model).flatMap((source) => makersOf(source, model)) : [];
  });
  return [...makers, ...declared];
}
var MOST_FUNCTIONS = 12;
function onlyComputes({ func }, model) {
  const name = model.qualifiedName(func);
  if (name) return COMPUTING_FUNCTIONS.has(name) || COMPUTING_MODULES.test(name);
  return func.kind === "Attribute" && (COMPUTING_METHODS.has(func.attr.id) || model.typeOf(func.value) !== void 0);
}
function isLoop(node) {
  return node.kind === "For" || node.kind === "While" || node.kind === "Comprehension";
}
function mayWait(node, model) {
  if (node.kind === "While") {
    const flag = node.test.kind === "UnaryOp" ? node.test.operand : node.test;
    return flag.kind === "Attribute" || flag !== node.test && flag.kind === "Name" && !enclosing(node, "For");
  }
  if (node.kind !== "For" && node.kind !== "Comprehension")
    return node.kind === "With" || node.kind === "Await" || node.kind === "Yield";
  const { iter } = node;
  return iter.kind === "Attribute" ? model.receiverClass(iter.value) === void 0 : iter.kind === "Name" && /^(?:f|fp|.*(?:file|stream|sock|queue|cursor|reader|pipe|response).*)$/.test(iter.id);
}
var works = /* @__PURE__ */ new WeakMap();
function workOf(definition, model) {
  const known = works.get(definition);
  if (known) return known;
  const work = { isOpaque: false, loops: false, counts: false, calculates: false, callees: /* @__PURE__ */ new Set() };
  walkOwn(definition.body, (node) => {
    work.isOpaque ||= mayWait(node, model) || node.kind === "BinOp" && node.op === "@";
    work.loops ||= isLoop(node);
    work.counts ||= node.kind === "While";
    work.calculates ||= node.kind === "BinOp" || node.kind === "AugAssign" || node.kind === "Pass" && node.parent?.kind === "For";
    if (node.kind !== "Call") return;
    const callee = handedFunction(node.func, model);
    if (callee) work.callees.add(callee);
    else work.isOpaque ||= !onlyComputes(node, model);
    work.calculates ||= /^(?:math\.|builtins\.(?:sum|pow)$)/.test(model.qualifiedName(node.func) ?? "");
    work.counts ||= callee === definition || model.qualifiedName(node.func) === "builtins.range";
  });
  works.set(definition, work);
  return work;
}
function isCpuBound(definition, model) {
  const parts = [];
  const functions = /* @__PURE__ */ new Set([definition]);
  for (const each2 of functions) {
    const work = workOf(each2, model);
    if (work.isOpaque || functions.size + work.callees.size > MOST_FUNCTIONS) return false;
    parts.push(work);
    for (const callee of work.callees) functions.add(callee);
  }
  const hasArrays = [...ARRAY_LIBRARIES].some((name) => model.importedPackages.has(name));
  return parts.some(({ loops, counts }) => counts || loops && !hasArrays) && parts.some(({ calculates }) => calculates);
}
var TEST_NAME = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests?)\.py$/;
var TEST_FOLDER = /(?:^|\/)(?:tests?|\w*_tests?|testing)\/|(?:^|\/)conftest\.py$/;
var holdsTests = perModel((model, path) => {
  const isTest = ({ node }) => node.kind === "FunctionDef" && node.name.id.startsWith("test");
  return TEST_FOLDER.test(path) || TEST_NAME.test(path) && model.scopes.some(isTest);
});
function isTestFile(path, model) {
  return holdsTests(model, path);
}
function isTestPath(path) {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}
function isMainGuard(test) {
  if (test.kind === "BoolOp") return test.op === "and" && test.values.some(isMainGuard);
  if (test.kind !== "Compare" || test.operators[0].op !== "==" && test.operators[0].op !== "in") return false;
  const isMain = (node) => "elts" in node ? node.elts.some(isMain) : node.kind === "Str" && node.value === "__main__";
  return test.operands.some((node) => node.kind === "Name" && node.id === "__name__") && test.operands.some(isMain);
}
function isCallTo(node, name, model) {
  return node.kind === "Call" && model.qualifiedName(node.func) === name;
}
function indexedSequence({ iter }, model) {
  if (iter.kind !== "Call" || !isCallTo(iter, "builtins.range", model)) return void 0;
  const [first, second, step] = iter.args;
  if (!first || second && model.literalOf(first) !== 0 || step && model.literalOf(step) !== 1) return void 0;
  const length = model.resolve(second ?? first);
  return length.kind === "Call" && isCallTo(length, "builtins.len", model) ? length.args[0] : void 0;
}
function runsAtLeastOnce({ iter }, model) {
  if ("elts" in iter) return iter.elts.some(({ kind }) => kind !== "Starred");
  if (iter.kind !== "Call" || !isCallTo(iter, "builtins.range", model) || iter.args.length > 2) return false;
  const bounds = iter.args.map((bound) => Number(model.literalOf(bound)));
  return (bounds.at(-1) ?? 0) > (bounds.at(-2) ?? 0);
}
function loopsAround(node) {
  const loops = [];
  for (let inner = node, outer = holderOf(node); outer; inner = outer, outer = holderOf(outer)) {
    if (outer.kind === "FunctionDef" || outer.kind === "Lambda") break;
    if (outer.kind === "For" && inBlock(outer.body, node)) loops.push(outer);
    if ("generators" in outer && inner.kind !== "Comprehension")
      for (const clause of outer.generators.toReversed()) loops.push(clause);
  }
  return loops;
}
function poolTask({ func, args }, model) {
  if (func.kind !== "Attribute" || !POOL_METHODS.has(func.attr.id)) return void 0;
  if (!classesOf(func.value, model).some((name) => THREAD_EXECUTORS.has(name) || THREAD_POOLS.has(name)))
    return void 0;
  const creation = creationOf(func.value, model);
  const workers = creation && argument(creation, 0, "max_workers");
  return workers && model.literalOf(workers) === 1 ? void 0 : args[0];
}
function computes(task, model) {
  const definition = task && handedFunction(task, model);
  return definition !== void 0 && isCpuBound(definition, model);
}
var busyThreadsByScope = perModel((model) => {
  const counts = /* @__PURE__ */ new Map();
  const isBusyThread = (node) => node.kind === "Call" && computes(threadTarget(node, model), model);
  for (const scope of model.nodes.filter(isBusyThread).map((node) => model.scopeOf(node)))
    counts.set(scope, (counts.get(scope) ?? 0) + 1);
  return counts;
});
function isOneOfSeveral(call, model) {
  return loopsAround(call).length > 0 || busyThreadsByScope(model).get(model.scopeOf(call)) > 1;
}
var cpuBoundInThreads = {
  code: "FG603",
  name: "cpu-bound-in-threads",
  level: "warning",
  summary: "A function that only computes, handed to several threads or a thread pool.",
  explanation: `Outside the free-threaded build, CPython runs one thread's Python code at a time. Threads help while a task waits for the network or a disk, but loops of arithmetic take as long in four threads as in one, or longer.

Use \`ProcessPoolExecutor\` or \`multiprocessing\`. The rule reads same-file functions. It leaves alone one that does input or output, sleeps, takes a lock or makes any call that it does not understand, as well as a single thread, and tests.`,
  bad: `from concurrent.futures import ThreadPoolExecutor


def sum_of_squares(limit):
    return sum(n * n for n in range(limit))


if __name__ == "__main__":
    with ThreadPoolExecutor() as executor:
        print(list(executor.map(sum_of_squares, [1_000_000] * 4)))
`,
  good: `from concurrent.futures import ProcessPoolExecutor


def sum_of_squares(limit):
    return sum(n * n for n in range(limit))


if __name__ == "__main__":
    with ProcessPoolExecutor() as executor:
        print(list(executor.map(sum_of_squares, [1_000_000] * 4)))
`,
  on: {
    Call(call, { model, source, path, report: report2 }) {
      const target = model.importedPackages.has("threading") ? threadTarget(call, model) : void 0;
      const task = target ?? poolTask(call, model);
      if (!computes(task, model) || isTestFile(path, model) || target && !isOneOfSeveral(call, model)) return;
      const name = excerpt(task, source, "target");
      report2({
        at: call.func,
        message: `\`${name}\` only computes, and threads take turns at Python code, so they make it no faster`,
        help: "use `ProcessPoolExecutor` or `multiprocessing` to run it on several cores",
        subject: name
      });
    }
  }
};
var EXPECTS_ERROR = /raises|(?:assert|expect|check)\w*(?:error|exception|fail)/i;
var ANY_ERROR = ["Exception", "BaseException"];
function namesOneOf(type, errors, model) {
  const resolved = model.resolve(type);
  const members = resolved.kind === "Tuple" ? resolved.elts : [resolved];
  return members.some((member) => errors.includes(lastName(member) ?? ""));
}
function expectsError(node, errors, model) {
  if (node.kind !== "Call") return false;
  const name = lastName(node.func) ?? "";
  return name === "suppress" ? node.args.some((type) => namesOneOf(type, errors, model)) : EXPECTS_ERROR.test(name);
}
function findCatch(catcher, errors, model) {
  if (catcher.kind === "FunctionDef") return catcher.decorators.some((each2) => expectsError(each2, errors, model));
  if (catcher.kind === "With") return catcher.items.some(({ context }) => expectsError(context, errors, model));
  return catcher.handlers.some(
    ({ type }) => type ? namesOneOf(type, errors, model) : errors.includes("BaseException")
  );
}
var verdicts = /* @__PURE__ */ new WeakMap();
function catches(catcher, errors, model) {
  const known = verdicts.get(catcher) ?? verdicts.set(catcher, /* @__PURE__ */ new Map()).get(catcher);
  const key = errors.join();
  return known.get(key) ?? known.set(key, findCatch(catcher, errors, model)).get(key);
}
function isCaught(node, errors, model) {
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    if (outer.kind === "FunctionDef") return catches(outer, errors, model);
    if (outer.parent?.kind === "Call" && expectsError(outer.parent, errors, model)) return true;
    if (outer.kind === "With" && catches(outer, errors, model)) return true;
    if (outer.kind === "Try" && inBlock(outer.body, node) && catches(outer, errors, model)) return true;
  }
  return false;
}
function isDiscarded(node) {
  const { parent } = node;
  if (parent?.kind === "ListComp" || parent?.kind === "SetComp") return parent.elt === node && isDiscarded(parent);
  if (parent?.kind === "Assign") return parent.targets.every((target) => target.kind === "Name" && target.id === "_");
  return parent?.kind === "Expr";
}
function isExecutor(node, model) {
  const classes = classesOf(node, model).filter(Boolean);
  if (classes.length > 0) return classes.some((name2) => THREAD_EXECUTORS.has(name2) || OTHER_EXECUTORS.has(name2));
  const name = lastName(node) ?? "";
  return model.importedPackages.has("concurrent") ? /executor$/i.test(name) : node.kind === "Name" && name === "executor" && !model.qualifiedName(node);
}
var methodsByName = perModel((model) => {
  const all = model.scopes.flatMap(
    ({ node }) => node.kind === "FunctionDef" && node.parent?.kind === "ClassDef" ? node : []
  );
  return new Map(all.map((method) => [method.name.id, method]));
});
function likelyTask(task, model) {
  const known = handedFunction(task, model);
  if (known || task.kind !== "Attribute") return known;
  return methodsByName(model).get(task.attr.id);
}
function catchesAll({ body }, model) {
  const isNet = (statement) => statement.kind === "Try" && isCaught(statement.body[0], ANY_ERROR, model) && statement.handlers.every((handler) => handler.body.at(-1).kind !== "Raise");
  const raises = (statement) => statement.kind !== "Try" && someOwn(statement, ({ kind }) => kind === "Raise");
  return body.some(isNet) && !body.some(raises);
}
function wrapsCallersTask(definition, model) {
  const runsOuterParameter = (node) => {
    const task = node.kind === "Call" && (lastName(node.func) === "run" ? node.args[0] : node.func);
    const parameter = task && parameterOf(task, model);
    return !!parameter && parameter.parent !== definition;
  };
  return definition.body.some(
    (statement) => statement.kind === "Try" && statement.finalbody.length > 0 && someOwn(statement.body, runsOuterParameter)
  );
}
var verdicts2 = /* @__PURE__ */ new WeakMap();
function handlesOwnErrors(task, model) {
  const definition = likelyTask(task, model);
  if (definition?.kind !== "FunctionDef") return false;
  if (!verdicts2.has(definition))
    verdicts2.set(definition, catchesAll(definition, model) || wrapsCallersTask(definition, model));
  return verdicts2.get(definition);
}
var futureResultDropped = {
  code: "FG602",
  name: "future-result-dropped",
  level: "error",
  summary: "A call to `executor.submit` or `executor.map` whose result is thrown away.",
  explanation: `An executor catches whatever its task raises and stores it in the future. If nothing asks the future for its result, the exception is never seen: there is no traceback and no log line, and the program exits with status 0.

Keep the future and call \`result()\`, or loop over what \`map\` returns. For work that nobody waits for, attach a callback with \`add_done_callback\`. The rule leaves alone a future that is stored, awaited or returned, a same-file task that catches \`Exception\` itself or only tidies up after a caller's function, and tests.`,
  bad: `from concurrent.futures import ThreadPoolExecutor

with ThreadPoolExecutor() as executor:
    executor.submit(int, "twelve")
print("done")
`,
  good: `from concurrent.futures import ThreadPoolExecutor

with ThreadPoolExecutor() as executor:
    executor.submit(int, "twelve").result()
print("done")
`,
  on: {
    Call(call, { model, path, report: report2 }) {
      const { func, args } = call;
      if (func.kind !== "Attribute" || func.attr.id !== "submit" && func.attr.id !== "map" || args.length === 0)
        return;
      if (!isDiscarded(call) || !isExecutor(func.value, model)) return;
      if (isTestFile(path, model) || handlesOwnErrors(args[0], model)) return;
      const isMap = func.attr.id === "map";
      report2({
        at: func,
        message: `the ${isMap ? "results are" : "future is"} thrown away, so an exception in the task vanishes without a trace`,
        help: isMap ? "read the results, as in `list(executor.map(\u2026))`" : "keep the future and call its `result()`, or attach `add_done_callback`"
      });
    }
  }
};
var MOST_CALLS = 3;
var DIVISIONS = /* @__PURE__ */ new Set(["/", "//"]);
function onlyNarrows({ test, msg }) {
  if (test.kind === "Compare") return test.operators[0].op === "is not";
  return test.kind === "Call" ? lastName(test.func) === "isinstance" : test.kind === "Attribute" && !msg;
}
function parsesNumber({ args: [text] }, model) {
  if (text?.kind === "Subscript") return text.slice.kind === "Str";
  return text?.kind === "Name" && [void 0, "str"].includes(model.typeOf(text));
}
function canFail(node, model, depth) {
  if (node.kind === "Raise") return !node.exc || lastName(withoutCall(node.exc)) !== "SystemExit";
  if (node.kind === "BinOp") return DIVISIONS.has(node.op) && model.literalOf(node.right) === 0;
  if (node.kind !== "Call") return node.kind === "Assert" && !onlyNarrows(node);
  const name = model.qualifiedName(node.func) ?? "";
  if (name === "builtins.open") return fileAccessOf(node, model) !== void 0;
  if (PARSES_TEXT.has(name) || MOVES_FILE.has(name) || lastName(node.func) === "raise_for_status") return true;
  if (name === "builtins.int" || name === "builtins.float") return parsesNumber(node, model);
  const effect = effectOf(node, model);
  if (effect) return effect !== "thread";
  const callee = depth < MOST_CALLS ? handedFunction(node.func, model) : void 0;
  return callee !== void 0 && unhandledFailure(callee, model, depth + 1) !== void 0;
}
function isHandled(node) {
  if (node.kind === "Try") return node.handlers.length > 0;
  const isQuiet = ({ context }) => context.kind === "Call" && /suppress|raises/i.test(lastName(context.func) ?? "");
  return node.kind === "With" && node.items.some(isQuiet);
}
var failures = /* @__PURE__ */ new WeakMap();
function unhandledFailure(definition, model, depth = 0) {
  if (!failures.has(definition)) {
    let failure;
    failures.set(definition, void 0);
    if (definition.kind === "FunctionDef" && isStubBody(definition.body)) return void 0;
    const handlesSome = someOwn(definition.body, isHandled);
    walkOwn(definition.body, (node) => {
      if (!failure && (!handlesSome || node.kind === "Raise") && canFail(node, model, depth)) failure = node;
      return failure || isHandled(node) ? "skip" : void 0;
    });
    failures.set(definition, failure);
  }
  return failures.get(definition);
}
function divisionByZero(call, definition, model) {
  const args = keywordArgument(call, "args");
  const position = args && "elts" in args ? args.elts.findIndex((value) => model.literalOf(value) === 0) : -1;
  const parameter = definition.parent?.kind === "ClassDef" ? void 0 : definition.parameters[position];
  const [use, other] = (parameter && model.bindingOf(parameter)?.variable.references) ?? [];
  const division = other ? void 0 : use?.node.parent;
  const divides = division?.kind === "BinOp" && DIVISIONS.has(division.op) && division.right === use?.node;
  return divides && !enclosing(division, "Try") ? division : void 0;
}
var setsExceptHook = perModel((model) => {
  const isHook = (node) => node.kind === "Attribute" && node.ctx === "store" && node.attr.id === "excepthook" && model.qualifiedName(node.value) === "threading";
  return model.nodes.some(isHook);
});
var threadExceptionLost = {
  code: "FG601",
  name: "thread-exception-lost",
  level: "warning",
  summary: "A thread whose function can raise and has no handler.",
  explanation: `An exception in a thread ends that thread alone. \`join()\` returns as if the work were done, a \`try\` around \`start()\` catches nothing, and the program exits with status 0. All that is left is a traceback on standard error, outside your logs.

Run the function with \`ThreadPoolExecutor\` and call \`result()\`, which raises the exception again, or handle it inside the function. The rule reads same-file functions, and looks for \`raise\`, \`assert\`, input and output, and parsing. In a function that has an \`except\`, only a \`raise\` outside it counts, and in tests only an \`assert\`. The rule leaves alone a file that sets \`threading.excepthook\`.`,
  bad: `import threading


def save(order):
    if not order:
        raise ValueError("empty order")


thread = threading.Thread(target=save, args=({},))
thread.start()
thread.join()
print("saved")
`,
  good: `from concurrent.futures import ThreadPoolExecutor


def save(order):
    if not order:
        raise ValueError("empty order")


with ThreadPoolExecutor() as executor:
    executor.submit(save, {}).result()
print("saved")
`,
  on: {
    Call(call, { model, source, path, report: report2 }) {
      const target = model.importedPackages.has("threading") ? threadTarget(call, model) : void 0;
      const definition = target && handedFunction(target, model);
      const failure = definition && (unhandledFailure(definition, model) ?? divisionByZero(call, definition, model));
      if (!failure || setsExceptHook(model)) return;
      if (failure.kind !== "Assert" && isTestFile(path, model)) return;
      const name = excerpt(target, source, "target");
      report2({
        at: call.func,
        message: `if \`${name}\` raises, its thread dies and the rest of the program carries on as if it had succeeded`,
        help: "use `ThreadPoolExecutor` and call `result()`, or catch the exception in the function and report it",
        subject: name,
        related: [
          {
            start: failure.start,
            end: failure.kind === "Call" ? failure.func.end : failure.end,
            label: "this can raise"
          }
        ]
      });
    }
  }
};
var CONCURRENCY_RULES = [threadExceptionLost, futureResultDropped, cpuBoundInThreads];
var BUILTINS = words(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError BrokenPipeError
  BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError ConnectionRefusedError
  ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning EnvironmentError Exception ExceptionGroup
  False FileExistsError FileNotFoundError FloatingPointError FutureWarning GeneratorExit IOError ImportError
  ImportWarning IndentationError IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError
  MemoryError ModuleNotFoundError NameError None NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError PythonFinalizationError RecursionError
  ReferenceError ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError
  SyntaxWarning SystemError SystemExit TabError TimeoutError True TypeError UnboundLocalError UnicodeDecodeError
  UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning WindowsError
  ZeroDivisionError _IncompleteInputError __build_class__ __debug__ __doc__ __import__ __loader__ __name__ __package__
  __spec__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex
  copyright credits delattr dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals
  hasattr hash help hex id input int isinstance issubclass iter len license list locals map max memoryview min next
  object oct open ord pow print property quit range repr reversed round set setattr slice sorted staticmethod str sum
  super tuple type vars zip
`);
var MODULE_GLOBALS = words(`
  __annotate__ __annotations__ __builtins__ __cached__ __conditional_annotations__ __file__ __warningregistry__
`);
var CLASS_LOCALS = words("__module__ __qualname__ __firstlineno__ __type_params__");
var PYTHON_2_BUILTINS = words(`
  StandardError apply basestring buffer cmp coerce execfile file intern long raw_input reduce reload unichr unicode xrange
`);
var BUILTIN_SUBCLASSES = new Map(
  Object.entries({
    int: "bool",
    ArithmeticError: "FloatingPointError OverflowError ZeroDivisionError",
    ConnectionError: "BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError",
    ImportError: "ModuleNotFoundError",
    LookupError: "IndexError KeyError",
    OSError: `BlockingIOError ChildProcessError ConnectionError FileExistsError FileNotFoundError InterruptedError
      IsADirectoryError NotADirectoryError PermissionError ProcessLookupError TimeoutError`,
    RuntimeError: "NotImplementedError RecursionError",
    UnicodeError: "UnicodeDecodeError UnicodeEncodeError UnicodeTranslateError",
    ValueError: "UnicodeError"
  }).map(([parent, children]) => [`builtins.${parent}`, qualify({ builtins: children })])
);
function isIrrefutable(pattern) {
  if (pattern.kind === "MatchOr") return pattern.patterns.some(isIrrefutable);
  return pattern.kind === "MatchAs" && (!pattern.pattern || isIrrefutable(pattern.pattern));
}
function isEnum(definition, model, depth = 0) {
  return definition.bases.some((base) => {
    const parent = model.definitionOf(base);
    if (parent?.kind === "ClassDef") return depth < 5 && isEnum(parent, model, depth + 1);
    return ENUM_BASES.has(model.qualifiedName(base) ?? "");
  });
}
function enumMembers(definition, model) {
  if (!isEnum(definition, model)) return void 0;
  return [...model.bodyScope(definition).variables.values()].filter(
    ({ name, bindings }) => !name.startsWith("_") && bindings.some(
      ({ kind, value }) => (kind === "assignment" || kind === "unpacked") && !(value?.kind === "Name" && model.referenceOf(value)?.variable?.scope.node === definition)
    )
  ).map(({ name }) => name);
}
function classOf2(node, model) {
  const definition = model.receiverClass(node) ?? model.definitionOf(node);
  return definition?.kind === "ClassDef" ? definition : void 0;
}
function valueKey(node, model) {
  if (node.kind === "Constant") return node.value;
  if (node.kind !== "Attribute") return JSON.stringify(model.literalOf(node));
  const owner = classOf2(node.value, model);
  return owner ? `${owner.name.id}.${node.attr.id}` : dottedName(node);
}
function enumKeys(definition, model) {
  const members = definition && enumMembers(definition, model);
  return members?.length ? members.map((member) => `${definition.name.id}.${member}`) : void 0;
}
function alternatives(pattern) {
  if (pattern.kind === "MatchOr") return pattern.patterns.flatMap(alternatives);
  return pattern.kind === "MatchAs" && pattern.pattern ? alternatives(pattern.pattern) : [pattern];
}
function patternKey(pattern, model) {
  if (pattern.kind === "MatchValue") return valueKey(pattern.value, model);
  if (pattern.kind !== "MatchClass" || ![...pattern.patterns, ...pattern.kwdPatterns].every(isIrrefutable))
    return void 0;
  return `${dottedName(pattern.cls)}()`;
}
function valuesOf(member, model) {
  if (member.kind === "Constant") return [member.value];
  if (model.qualifiedName(member) === "builtins.bool") return ["True", "False"];
  if (member.kind === "Subscript" && model.qualifiedName(member.value) === "typing.Literal") {
    return (member.slice.kind === "Tuple" ? member.slice.elts : [member.slice]).map((value) => valueKey(value, model));
  }
  return enumKeys(classOf2(member, model), model);
}
function subjectType(subject, model) {
  const declared = model.annotationOf(subject);
  if (declared) return declared;
  const value = model.resolve(subject);
  if (value.kind === "Call") {
    const callee = model.definitionOf(value.func);
    return callee?.kind === "FunctionDef" && callee.returns || void 0;
  }
  if (value.kind !== "Attribute") return void 0;
  const ownerType = model.annotationOf(value.value);
  const owner = ownerType && classOf2(ownerType, model);
  return owner && model.member(owner, value.attr.id)?.[0]?.annotation;
}
function isExhaustive(match, model) {
  const patterns = match.cases.filter(({ guard }) => !guard).flatMap(({ pattern }) => alternatives(pattern));
  if (patterns.some(isIrrefutable)) return true;
  const covered = new Set(patterns.map((pattern) => patternKey(pattern, model)));
  covered.delete(void 0);
  const coversAll = (keys) => keys?.every((key) => covered.has(key)) === true;
  const annotation = subjectType(match.subject, model);
  if (annotation) {
    const coversMember = (member) => covered.has(`${dottedName(member.kind === "Subscript" ? member.value : member)}()`) || coversAll(valuesOf(member, model));
    if (model.typeMembers(annotation).every(coversMember)) return true;
    if (model.annotationOf(match.subject)) return false;
  }
  if (covered.has("True") && covered.has("False")) return true;
  const first = patterns.find((pattern) => pattern.kind === "MatchValue" && pattern.value.kind === "Attribute");
  return first?.kind === "MatchValue" && first.value.kind === "Attribute" && coversAll(enumKeys(classOf2(first.value.value, model), model));
}
var MOST_ITEMS = 64;
var ERROR_CLASS = /^builtins\.\w+Error$/;
function valueKey2(value) {
  if (value.kind === "Constant") return value.value;
  if (value.kind === "Str") return `${value.isBytes ? "b" : ""}"${value.value}`;
  if (value.kind === "Num") {
    const isExact = value.type !== "complex" && value.value <= Number.MAX_SAFE_INTEGER;
    return isExact ? String(value.value) : void 0;
  }
  const negated2 = value.kind === "UnaryOp" ? valueKey2(value.operand) : void 0;
  return negated2 ? `-${negated2}` : dottedName(value);
}
function isBuiltinSubclass(child, parent) {
  if (child === parent) return true;
  if (parent === "builtins.Exception") return ERROR_CLASS.test(child);
  return [...BUILTIN_SUBCLASSES.get(parent) ?? []].some((subclass) => isBuiltinSubclass(child, subclass));
}
function isSubclass(child, parent, model) {
  if (dottedName(child) === dottedName(parent)) return true;
  const definition = model.definitionOf(child);
  const parentName = model.qualifiedName(parent);
  if (definition?.kind !== "ClassDef")
    return !!parentName && isBuiltinSubclass(model.qualifiedName(child) ?? "", parentName);
  if (parentName) return foreignBases(definition, model).some((base) => isBuiltinSubclass(base, parentName));
  const ancestor = model.definitionOf(parent);
  return ancestor?.kind === "ClassDef" && lineageOf(definition, model).includes(ancestor);
}
function classCovers(general, specific, model) {
  const name = model.qualifiedName(general.cls);
  const takesAll = general.kwdPatterns.length === 0 && general.patterns.every(isIrrefutable);
  if (takesAll && name === "builtins.object") return true;
  if (specific.kind === "MatchValue") {
    return takesAll && !!name && isBuiltinSubclass(`builtins.${model.typeOf(specific.value)}`, name);
  }
  if (specific.kind !== "MatchClass" || !isSubclass(specific.cls, general.cls, model)) return false;
  if (takesAll && name?.startsWith("builtins.")) return true;
  const definition = model.definitionOf(general.cls);
  const isDeclared = (attribute) => definition?.kind === "ClassDef" && definition.decorators.length > 0 && !!model.member(definition, attribute);
  const coversPart = (part, other, isPresent2) => other ? covers(part, other, model) : isPresent2 && isIrrefutable(part);
  return general.patterns.every((part, index) => coversPart(part, specific.patterns[index], definition !== void 0)) && general.kwdAttrs.every(({ id }, index) => {
    const other = specific.kwdPatterns[specific.kwdAttrs.findIndex((attribute) => attribute.id === id)];
    return coversPart(general.kwdPatterns[index], other, isDeclared(id));
  });
}
function mappingCovers(general, specific, model) {
  const parts = new Map(specific.keys.map((key, index) => [valueKey2(key), specific.patterns[index]]));
  parts.delete(void 0);
  return general.keys.every((key, index) => {
    const other = parts.get(valueKey2(key));
    return other !== void 0 && covers(general.patterns[index], other, model);
  });
}
function starIndex({ patterns }) {
  return patterns.findIndex(({ kind }) => kind === "MatchStar");
}
function sequenceCovers(general, specific, model) {
  const [star, otherStar] = [starIndex(general), starIndex(specific)];
  const needed = general.patterns.length - Number(star >= 0);
  const given = specific.patterns.length - Number(otherStar >= 0);
  if (star < 0 ? otherStar >= 0 || given !== needed : given < needed) return false;
  return general.patterns.every((part, index) => {
    if (index === star || isIrrefutable(part)) return true;
    const isAfterStar = star >= 0 && index > star;
    const position = isAfterStar ? specific.patterns.length - (general.patterns.length - index) : index;
    const isFixed = otherStar < 0 || (isAfterStar ? position > otherStar : position < otherStar);
    return isFixed && covers(part, specific.patterns[position], model);
  });
}
function simpleCovers(general, specific, model) {
  switch (general.kind) {
    case "MatchValue": {
      const key = valueKey2(general.value);
      return key !== void 0 && specific.kind === "MatchValue" && key === valueKey2(specific.value);
    }
    case "MatchClass":
      return general.kwdAttrs.length <= MOST_ITEMS && classCovers(general, specific, model);
    case "MatchMapping":
      return specific.kind === "MatchMapping" && mappingCovers(general, specific, model);
    case "MatchSequence":
      return specific.kind === "MatchSequence" && sequenceCovers(general, specific, model);
    default:
      return isIrrefutable(general);
  }
}
function covers(general, specific, model) {
  const options = alternatives(general).slice(0, MOST_ITEMS);
  return alternatives(specific).every((each2) => options.some((option2) => simpleCovers(option2, each2, model)));
}
var MUTABLE_CONSTRUCTORS = qualify({
  builtins: "list dict set bytearray dict.fromkeys",
  collections: "deque defaultdict OrderedDict Counter ChainMap"
});
var IN_PLACE_METHODS2 = new Set(
  `append appendleft extend extendleft insert add update setdefault pop popleft popitem remove discard clear sort
   reverse rotate difference_update intersection_update symmetric_difference_update`.split(/\s+/)
);
var READ_ONLY_PROTOCOLS = "Sequence Mapping Iterable Collection Container Reversible Sized Hashable Callable ByteString KeysView ValuesView ItemsView";
var READ_ONLY_TYPES = qualify({
  builtins: "bool int float complex str bytes tuple frozenset range object type",
  typing: `${READ_ONLY_PROTOCOLS} AbstractSet FrozenSet Tuple Type Literal LiteralString Pattern`,
  "collections.abc": `${READ_ONLY_PROTOCOLS} Set`,
  re: "Pattern"
});
var IMMUTABLE_RESULTS = qualify({
  builtins: "bool int float complex str bytes tuple frozenset range slice object type len abs min max sum round pow ord chr repr hash getattr",
  datetime: "date time datetime timedelta timezone",
  decimal: "Decimal",
  fractions: "Fraction",
  pathlib: "Path PosixPath WindowsPath PurePath PurePosixPath PureWindowsPath Path.home",
  re: "compile escape",
  operator: "attrgetter itemgetter methodcaller",
  functools: "partial",
  types: "MappingProxyType",
  struct: "Struct calcsize pack",
  uuid: "UUID",
  weakref: "ref",
  zoneinfo: "ZoneInfo",
  logging: "getLogger",
  ipaddress: "ip_address ip_network IPv4Address IPv6Address IPv4Network IPv6Network",
  "os.path": "join dirname basename abspath realpath normpath expanduser",
  numpy: "dtype",
  yarl: "URL",
  "django.utils.translation": "gettext_lazy pgettext_lazy ngettext_lazy"
});
var VOLATILE_RESULTS = qualify({
  time: "time time_ns monotonic monotonic_ns perf_counter perf_counter_ns process_time localtime gmtime ctime strftime",
  datetime: "datetime.now datetime.utcnow datetime.today date.today",
  random: "random randint randrange choice choices sample uniform gauss getrandbits randbytes",
  secrets: "token_bytes token_hex token_urlsafe choice randbelow randbits",
  uuid: "uuid1 uuid4 uuid6 uuid7",
  os: "urandom",
  "django.utils.timezone": "now localtime localdate",
  pandas: "Timestamp.now Timestamp.today",
  arrow: "now utcnow",
  pendulum: "now today"
});
var MARKER_PACKAGES = /^(?:fastapi|typer|ninja|litestar|pydantic|dependency_injector|fast_depends|cyclopts)\.(?!.*\bmodels\.)/;
var MARKER_NAMES = /* @__PURE__ */ new Set(["Depends", "Security"]);
function isChanged(item) {
  const { parent } = item;
  if (parent?.kind === "AugAssign") return parent.target === item;
  if (parent?.kind !== "Subscript" && parent?.kind !== "Attribute" || parent.value !== item) return false;
  return parent.ctx !== "load" || parent.kind === "Attribute" && IN_PLACE_METHODS2.has(parent.attr.id) || isChanged(parent);
}
function fateOfUses(uses, model) {
  const found = new Set(uses.map((use) => fateOf(use, model)));
  return ["replaced", "changed", "kept"].find((fate) => found.has(fate));
}
var attributesOf = perModel((model) => {
  const reads = /* @__PURE__ */ new Map();
  for (const node of model.nodes) {
    if (node.kind === "Attribute" && node.ctx === "load" && !reads.get(node.attr.id)?.push(node))
      reads.set(node.attr.id, [node]);
  }
  return reads;
});
function fateOfAttribute(name, model) {
  const known = attributesOf(model);
  const uses = known.get(name) ?? [];
  if (typeof uses === "string") return uses;
  known.set(name, "kept");
  const fate = fateOfUses(uses, model) ?? "kept";
  known.set(name, fate);
  return fate;
}
var fates = /* @__PURE__ */ new WeakMap();
function fateOfVariable(variable, model) {
  if (!fates.has(variable)) {
    fates.set(variable, "read");
    const uses = variable.references.map(({ node }) => node);
    const isUnknown = uses.length === 0 || variable.scope.kind !== "function";
    fates.set(variable, fateOfUses(uses, model) ?? (isUnknown ? "kept" : "read"));
  }
  return fates.get(variable);
}
function fateOfTarget(target, model) {
  const variable = target.kind === "Name" ? model.bindingOf(target)?.variable : void 0;
  if (variable) return fateOfVariable(variable, model);
  if (target.kind === "Attribute") return fateOfAttribute(target.attr.id, model);
  return target.kind === "Subscript" ? "read" : "kept";
}
function replacesItem(item, model) {
  return item.ctx === "store" && !isChanged(item) && model.literalOf(item.slice) === void 0;
}
function fateOfItem(item, model) {
  const { parent } = item;
  return isChanged(item) || parent?.kind === "Assign" && changesThrough(parent.targets[0], model) ? "changed" : "read";
}
function fateOfArgument(rows, call, model) {
  const name = lastName(call.func);
  if (name === "enumerate" || name === "zip") return fateOf(call, model);
  const callee = calleeOf(call, model);
  if (!callee) return name === "print" ? "kept" : "read";
  if (callee.definition.kind === "ClassDef") return "kept";
  const parameter = callee.definition.parameters.find((each2) => passedFor(each2, call, callee) === rows);
  return parameter ? fateOfVariable(model.bindingOf(parameter).variable, model) : "read";
}
function fateOf(rows, model) {
  while (rows.parent?.kind === "BinOp") rows = rows.parent;
  const parent = rows.parent;
  switch (parent.kind) {
    case "Assign":
      return fateOfTarget(parent.targets[0], model);
    case "AnnAssign":
    case "NamedExpr":
      return fateOfTarget(parent.target, model);
    case "AugAssign":
      return parent.value === rows ? fateOfTarget(parent.target, model) : "read";
    case "Subscript":
      return replacesItem(parent, model) ? "replaced" : fateOfItem(parent, model);
    case "Attribute":
      if (parent.parent?.kind !== "Call") return "read";
      if (parent.attr.id === "get") return fateOfItem(parent.parent, model);
      return parent.attr.id === "values" || parent.attr.id === "items" ? fateOf(parent.parent, model) : "read";
    case "For":
      return changesThrough(parent.target, model) ? "changed" : "read";
    case "IfExp":
    case "BoolOp":
    case "List":
    case "Tuple":
    case "ListComp":
    case "Dict":
    case "DictComp":
      return fateOf(parent, model);
    case "Call":
      return fateOfArgument(rows, parent, model);
    case "Expr":
    case "FormattedValue":
    case "Return":
    case "Lambda":
    case "Parameter":
      return "kept";
    default:
      return "read";
  }
}
var changedVariables = /* @__PURE__ */ new WeakMap();
function changesThrough(target, model) {
  if (target.kind === "Tuple") return target.elts.some((part) => part.kind === "Name" && changesThrough(part, model));
  const variable = target.kind === "Name" ? model.bindingOf(target)?.variable : void 0;
  if (!variable) return false;
  if (!changedVariables.has(variable))
    changedVariables.set(
      variable,
      variable.references.some(({ node }) => isChanged(node))
    );
  return changedVariables.get(variable);
}
var FROM_KEYS = /^(?:builtins\.dict|collections\.(?:OrderedDict|defaultdict))\.fromkeys$/;
var BLANK_ARRAY = /^numpy\.(?:zeros|ones|empty|full)$/;
function isBlank2(value) {
  if (value.kind === "List")
    return new Set(value.elts.map(valueKey2)).size <= 1 && !value.elts.some(({ kind }) => kind === "Name");
  if (value.kind === "Dict")
    return value.entries.every((entry) => /^(?:0|None|False|")$/.test(valueKey2(entry.value) ?? "0"));
  if (value.kind === "BinOp") return value.op === "*";
  return value.kind === "Call" ? value.args.length === 0 || lastName(value.func) !== "list" : value.kind === "ListComp";
}
function mutableItem(node, model) {
  const value = model.resolve(node);
  const isRepeatedList = value.kind === "BinOp" && value.op === "*" && [value.left, value.right].some(({ kind }) => kind === "List");
  const type = isRepeatedList ? "list" : model.typeOf(value);
  if (type === "list" || type === "dict" || type === "set") return { noun: type, isBlank: isBlank2(value) };
  if (value.kind !== "Call") return void 0;
  const name = model.qualifiedName(value.func) ?? "";
  if (MUTABLE_CONSTRUCTORS.has(name)) return { noun: lastName(value.func), isBlank: true };
  if (BLANK_ARRAY.test(name)) return { noun: "array", isBlank: true };
  return model.definitionOf(value.func)?.kind === "ClassDef" ? { noun: "object", isBlank: false } : void 0;
}
function sharedItem(rows, item, model) {
  const found = mutableItem(item, model);
  const fate = found && fateOf(rows, model);
  return fate === "changed" || fate === "kept" && found?.isBlank ? found : void 0;
}
var aliasedRows = {
  code: "FG304",
  name: "aliased-rows",
  level: "error",
  summary: "One list, dict or set repeated with `*` or `dict.fromkeys`, where separate ones were meant.",
  explanation: `\`[row] * 3\` does not copy \`row\`: it holds the same object three times, so a change to one row shows in all of them. \`dict.fromkeys(keys, [])\` gives every key the same list.

Build each item in a comprehension. The rule leaves alone immutable items, and repeated data that is only read or handed to a library, as in \`numpy.array([[0] * 3] * 3)\`.`,
  bad: "grid = [[0] * 3] * 3\ngrid[0][0] = 1\nprint(grid)\n",
  good: "grid = [[0] * 3 for _ in range(3)]\ngrid[0][0] = 1\nprint(grid)\n",
  on: {
    BinOp(node, { model, report: report2 }) {
      if (node.op !== "*") return;
      const isDisplay = ({ kind }) => kind === "List" || kind === "Tuple";
      const [display, count] = isDisplay(node.left) ? [node.left, node.right] : [node.right, node.left];
      if (display.kind !== "List" && display.kind !== "Tuple" || [0, 1].some((few) => model.literalOf(count) === few))
        return;
      for (const element of display.elts) {
        const item = sharedItem(node, element, model);
        if (!item) continue;
        return report2({
          at: node,
          message: `\`*\` repeats one ${item.noun} without copying it, so a change to one item shows in all of them`,
          help: "build each item on its own: `[\u2026 for _ in range(count)]`"
        });
      }
    },
    Call(node, { model, report: report2 }) {
      const { func, args } = node;
      if (func.kind !== "Attribute" || func.attr.id !== "fromkeys" || !args[1]) return;
      if (!FROM_KEYS.test(model.qualifiedName(func) ?? "") && model.typeOf(func.value) !== "dict") return;
      const item = sharedItem(node, args[1], model);
      if (!item) return;
      report2({
        at: node,
        message: `\`fromkeys\` gives every key the same ${item.noun}, so a change under one key shows under all of them`,
        help: "build each value on its own: `{key: \u2026 for key in keys}`"
      });
    }
  }
};
var REMOVING_METHODS = words("remove pop popleft popitem discard clear difference_update");
var ADDING_METHODS = words("append appendleft extend insert add update setdefault");
function resizeOf(node) {
  if (node.kind === "Call" && node.func.kind === "Attribute") {
    const how = node.func.attr.id;
    if (!REMOVING_METHODS.has(how) && !ADDING_METHODS.has(how)) return void 0;
    const effect = REMOVING_METHODS.has(how) ? "removes" : "adds";
    return { site: node, collection: node.func.value, effect, how, item: node.args[0] };
  }
  if (node.kind === "AugAssign" && node.op === "+" && node.value.kind === "List") {
    return { site: node.target, collection: node.target, effect: "adds", how: "+=", item: node.value.elts[0] };
  }
  if (node.kind === "AugAssign" && node.op === "-" && node.value.kind === "Set") {
    return { site: node.target, collection: node.target, effect: "removes", how: "discard", item: node.value.elts[0] };
  }
  if (node.kind !== "Subscript" || node.ctx === "load" || node.parent?.kind === "AugAssign") return void 0;
  const change = node.ctx === "del" ? { effect: "removes", how: "del" } : { effect: "adds", how: "=" };
  return { site: node, collection: node.value, item: node.slice, ...change };
}
var MOST_REMOVALS = 16;
var removalsByFunction = /* @__PURE__ */ new WeakMap();
function removalsIn(definition) {
  const known = removalsByFunction.get(definition);
  if (known) return known;
  const removals = [];
  walkOwn(definition.body, (node) => {
    const resize = resizeOf(node);
    if (resize?.effect === "removes" && removals.length < MOST_REMOVALS) removals.push(resize);
  });
  removalsByFunction.set(definition, removals);
  return removals;
}
function removalsByCall(call, model) {
  const callee = calleeOf(call, model);
  if (!callee || callee.definition.kind === "ClassDef") return [];
  const { definition } = callee;
  const scope = model.bodyScope(definition);
  if (scope.isGenerator || definition.kind === "FunctionDef" && definition.isAsync && call.parent?.kind !== "Await")
    return [];
  const inCallersTerms = (collection) => {
    if (collection.kind === "Attribute") {
      const isOnSelf = call.func.kind === "Attribute" && model.receiverClass(call.func.value);
      return isOnSelf && model.receiverClass(collection.value) ? collection : void 0;
    }
    const variable = collection.kind === "Name" ? model.referenceOf(collection)?.variable : void 0;
    if (variable?.bindings.length !== 1) return void 0;
    if (variable.scope !== scope) return collection;
    const { node } = variable.bindings[0];
    return node.kind === "Parameter" ? passedFor(node, call, callee) : void 0;
  };
  return removalsIn(definition).flatMap((removal) => {
    const collection = inCallersTerms(removal.collection);
    return collection ? { ...removal, site: call, collection, item: void 0 } : [];
  });
}
var MAX_DEPTH2 = 6;
var MAX_SOURCES = 24;
var MAX_BINDINGS = 4;
var MAX_ITEMS = 4;
var CONSUMING_CALLS = /* @__PURE__ */ new Set(["fetchone", "next", "pop"]);
function entryKey(mapping, entry, depth = 0) {
  const [outer, inner] = [keyOf(mapping, depth + 1), keyOf(entry, depth + 1)];
  if (!outer || !inner) return void 0;
  return outer === "os.environ" || outer === "environ" ? `getenv[${inner}]` : `${outer}[${inner}]`;
}
function memberKey(key) {
  return `${key} in`;
}
function keyOf(node, depth = 0) {
  if (depth > MAX_DEPTH2) return void 0;
  switch (node.kind) {
    case "Name":
      return node.id;
    case "NamedExpr":
      return node.target.id;
    case "Str":
    case "Num":
    case "Constant":
      return JSON.stringify(node.value);
    case "Await":
      return keyOf(node.value, depth + 1);
    case "Attribute": {
      const owner = keyOf(node.value, depth + 1);
      return owner && `${owner}.${node.attr.id}`;
    }
    case "Tuple":
      if (node.elts.length > MAX_ITEMS) return void 0;
      return `(${node.elts.map((item) => keyOf(item, depth + 1) ?? "?").join()})`;
    case "Subscript":
      return entryKey(node.value, node.slice, depth);
    case "Call": {
      const { func, args, keywords } = node;
      const name = lastName(func);
      if (!name || CONSUMING_CALLS.has(name)) return void 0;
      if (name === "get" && func.kind === "Attribute" && args[0]) return entryKey(func.value, args[0], depth);
      const passed = [...args, ...keywords.map(({ value }) => value)].map((part) => keyOf(part, depth + 1) ?? "?");
      return name === "getenv" ? `getenv[${passed[0]}]` : `${keyOf(func, depth + 1) ?? "?"}(${passed.join()})`;
    }
    default:
      return void 0;
  }
}
function keysOf(...nodes) {
  return nodes.flatMap((node) => (node && keyOf(node)) ?? []);
}
function keyedCollection(node) {
  while (node.kind === "Call") {
    const { func, args } = node;
    if (func.kind === "Attribute" && (func.attr.id === "keys" || func.attr.id === "items")) return func.value;
    if (func.kind !== "Name" || !args[0]) break;
    node = args[0];
  }
  return node;
}
function mentionedKeys(root) {
  const keys = [];
  walk(root, (node) => {
    if (node.kind === "Name" || node.kind === "Call" || node.kind === "Subscript") keys.push(...keysOf(node));
    if (node.kind !== "Compare" || !node.operators[0].op.endsWith("in")) return;
    const entry = entryKey(keyedCollection(node.operands[1]), node.operands[0]);
    if (entry) keys.push(entry);
  });
  return keys;
}
function assignedValues(node, model) {
  const bindings = node.kind === "Name" ? model.reaching(node) : void 0;
  return bindings && bindings.length <= MAX_BINDINGS ? bindings.flatMap(({ value }) => value ?? []) : [];
}
var sourcesOfValues = /* @__PURE__ */ new WeakMap();
function sourcesOf2(value, model) {
  let keys = sourcesOfValues.get(value);
  if (!keys) {
    const direct = mentionedKeys(value);
    walk(value, (node) => {
      if (node.kind !== "Name" || direct.length > MAX_SOURCES) return;
      for (const earlier of assignedValues(node, model)) direct.push(...ownKeys(earlier));
    });
    const own = keyOf(value);
    keys = [...new Set(direct)].filter((key) => key !== own).slice(0, MAX_SOURCES);
    sourcesOfValues.set(value, keys);
  }
  return keys;
}
var keysOfValues = /* @__PURE__ */ new WeakMap();
function ownKeys(value) {
  let keys = keysOfValues.get(value);
  if (!keys) keysOfValues.set(value, keys = mentionedKeys(value).slice(0, MAX_SOURCES));
  return keys;
}
function keysBehindFlags(test, model) {
  const keys = [];
  walk(test, (node) => {
    if (node.kind === "Attribute") keys.push(...keysOf(heldValue(node, model)));
    if (node.kind !== "Name") return;
    for (const value of assignedValues(node, model))
      keys.push(...sourcesOf2(value, model).filter((key) => key !== node.id));
  });
  return keys;
}
function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
var CONTAINERS = new Map(
  Object.entries({
    list: "list",
    sorted: "list",
    mutablesequence: "list",
    dict: "dict",
    defaultdict: "dict",
    ordereddict: "dict",
    counter: "dict",
    mutablemapping: "dict",
    set: "set",
    mutableset: "set",
    deque: "deque"
  })
);
var DICT_VIEW = /^(?:keys|values|items)$/;
var LAZY_WRAPPER = /^builtins\.(enumerate|iter|zip|reversed|filter|map)$/;
function isInherited(node, model) {
  const owner = node.kind === "Attribute" ? model.receiverClass(node.value) : void 0;
  if (!owner || node.kind !== "Attribute" || isEverStored(node.attr.id, model)) return false;
  return !model.member(owner, node.attr.id)?.length && foreignBases(owner, model).length > 0;
}
function containerOf(node, model) {
  if (model.receiverClass(node) || isEnvironment(node, model)) return "other";
  const held = heldValue(node, model);
  if (isInherited(held, model)) return "other";
  const isOwnAttribute = held.kind === "Attribute" && model.receiverClass(held.value);
  const firstStored = isOwnAttribute ? storedValues(held.attr.id, model)[0] : void 0;
  const value = firstStored?.kind === "Call" ? firstStored : held;
  const type = model.typeOf(value);
  if (type && type !== "None") return CONTAINERS.get(type) ?? "other";
  const annotation = model.annotationOf(node);
  const maker = value.kind === "Call" ? value.func : annotation && model.typeMembers(annotation)[0];
  const name = (maker && lastName(maker.kind === "Subscript" ? maker.value : maker)) ?? "";
  return CONTAINERS.get(name.toLowerCase()) ?? (/^_?[A-Z]/.test(name) && name !== "Any" ? "other" : void 0);
}
function walkedBy(iter, order, model) {
  const func = iter.kind === "Call" ? iter.func : void 0;
  const wrapper = func && LAZY_WRAPPER.exec(model.qualifiedName(func) ?? "")?.[1];
  if (wrapper && iter.kind === "Call")
    return iter.args.flatMap((inner) => walkedBy(inner, wrapper === "reversed" ? "reversed" : order, model));
  const isView = func?.kind === "Attribute" && DICT_VIEW.test(func.attr.id);
  if (func && !isView) return [];
  const collection = isView ? func.value : iter;
  const container = containerOf(collection, model);
  return container === "other" ? [] : [{ collection, container: isView ? "dict" : container, order }];
}
var surveys = /* @__PURE__ */ new WeakMap();
function surveyOf(loop, model) {
  let survey = surveys.get(loop);
  if (!survey) {
    const indexed = indexedSequence(loop, model);
    survey = { walked: loop.isAsync ? [] : walkedBy(indexed ?? loop.iter, indexed ? "by-index" : "forward", model) };
    surveys.set(loop, survey);
  }
  return survey;
}
function reboundIn(loop) {
  const keys = /* @__PURE__ */ new Set();
  walkOwn(loop, (node) => {
    const isStore = (node.kind === "Name" || node.kind === "Attribute") && node.ctx === "store";
    if (isStore && node.parent?.kind !== "AugAssign") keys.add(keyOf(node));
  });
  return keys;
}
function lookupsIn(loop) {
  const lookups = /* @__PURE__ */ new Map();
  walkOwn(loop, (node) => {
    if (node.kind === "Subscript" && node.ctx === "load" && !lookups.has(keyOf(node)))
      lookups.set(keyOf(node), node.start);
  });
  lookups.delete(void 0);
  return lookups;
}
function isReadFirst(item, loop, model) {
  const lookups = surveyOf(loop, model).lookups ??= lookupsIn(loop);
  return (lookups.get(keyOf(item)) ?? Infinity) < statementOf(item).end;
}
function isSameObject(a, b, model) {
  if (a.kind === "Name" && b.kind === "Name" && a.id === b.id)
    return model.referenceOf(a)?.variable === model.referenceOf(b)?.variable;
  if (a.kind !== "Name" && b.kind !== "Name") return keyOf(a) !== void 0 && keyOf(a) === keyOf(b);
  const [first, second] = [model.resolve(a), model.resolve(b)];
  if (first === second) return true;
  const isParameter = first.kind === "Name" && model.referenceOf(first)?.variable?.bindings.length === 1;
  return isParameter && second.kind === "Name" && first.id === second.id;
}
function walkOver(loop, collection, model) {
  const survey = surveyOf(loop, model);
  const walked = survey.walked.find((each2) => isSameObject(each2.collection, collection, model));
  if (!walked) return void 0;
  const rebound = survey.rebound ??= reboundIn(loop);
  for (let part = collection; ; part = part.value) {
    if (rebound.has(keyOf(part) ?? "") || part.kind === "Subscript" && rebound.has(keyOf(part.slice) ?? ""))
      return void 0;
    if (part.kind !== "Attribute" && part.kind !== "Subscript") return walked;
  }
}
var jumpsByBlock = /* @__PURE__ */ new WeakMap();
function jumpsIn(block, model) {
  const known = jumpsByBlock.get(block);
  if (known) return known;
  const jumps = { lastContinue: -1, lastFlaggedExit: -1 };
  walkOwn(block, (node) => {
    if (node.kind === "Continue") jumps.lastContinue = node.start;
    if (node.kind === "IfBranch" && !model.canFinish(node.body) && node.body.at(-1).kind !== "Continue") {
      const flag = node.test.kind === "UnaryOp" ? node.test.operand : node.test;
      if (flag.kind === "Name") jumps.lastFlaggedExit = node.start;
    }
    return node.kind === "For" || node.kind === "While" ? "skip" : void 0;
  });
  jumpsByBlock.set(block, jumps);
  return jumps;
}
function goesOnAfter(node, loop, model) {
  if (loop.kind === "Comprehension") return true;
  for (let statement = statementOf(node); statement !== loop; statement = statementOf(statement.parent)) {
    const block = blockOf(statement);
    const { lastContinue, lastFlaggedExit } = jumpsIn(block, model);
    if (lastFlaggedExit > node.start) return false;
    if (model.canFinish(block)) continue;
    const last = block.at(-1);
    const isOwnLevel = enclosing(statement, "For", "While") === loop || statement.parent?.kind === "For" && statement.parent.orelse === block;
    if (isOwnLevel) return lastContinue > node.start;
    if (last.kind === "Return" || last.kind === "Raise") return false;
  }
  return true;
}
var MOST_CHARACTERS = 2e3;
var WORK_LIST = /queue|stack|todo|to_(?:do|visit|process|check)|work|pending|frontier|^q$|bfs/i;
function feedsWorkList({ site, collection, how, item }, loop, model) {
  if (how === "insert") {
    const added2 = site.kind === "Call" ? site.args[1] : void 0;
    const isNextPlace = item?.kind === "BinOp" && item.op === "+" && loop.target.kind === "Tuple";
    return isNextPlace && added2?.kind === "Name" && loop.target.elts.every((own) => keyOf(own) !== keyOf(added2));
  }
  if (WORK_LIST.test(lastName(collection) ?? "") || enclosing(site, "For", "While") !== loop) return true;
  const added = item && model.resolve(item);
  if (how === "extend" && added?.kind !== "List") return true;
  if (statementOf(site)?.parent === loop) return false;
  const isMembershipTest = (node) => node.kind === "Compare" && node.operators[0].op === "not in";
  const guard = enclosing(site, "IfBranch");
  if (guard && contains(loop, guard) && someOwn(guard.test, isMembershipTest)) return true;
  return added?.kind === "Attribute" || added?.kind === "Subscript";
}
function lacksKey(mapping, key, { model, source }) {
  const literal = model.resolve(mapping);
  if (literal.kind !== "Dict" || key.start - literal.start > MOST_CHARACTERS) return false;
  const isWrittenOut = literal.entries.length > 0 && literal.entries.every((entry) => entry.key?.kind === "Str");
  return isWrittenOut && !source.text.slice(literal.start, key.start).includes(key.value);
}
function isNewKey(key, loop, context) {
  const own = loop.target.kind === "Tuple" ? loop.target.elts : [loop.target];
  const value = context.model.resolve(key);
  const isPairs = loop.iter.kind === "Call" && lastName(loop.iter.func) === "items";
  if (value.kind === "Name") return isPairs && own[1]?.kind === "Name" && own[1].id === value.id;
  if (value.kind === "Str") return key.parent?.kind === "Subscript" && lacksKey(key.parent.value, value, context);
  return value.kind === "BinOp" || value.kind === "FString" || value.kind === "Call" && value.func.kind === "Attribute";
}
function emptiesUnknownMapping({ site, collection }, loop, model) {
  const isOverKeys = loop.iter.kind === "Call" && lastName(loop.iter.func) === "keys";
  if (!isOverKeys || statementOf(site)?.parent !== loop || isKnownMapping(collection, model)) return false;
  return model.origins(collection).every((origin) => origin.kind === "Call" && !model.definitionOf(origin.func));
}
function removesAhead({ item }, { target }, model) {
  const range = item && collectionBehind(item, model);
  const start = range?.kind === "Call" && lastName(range.func) === "range" ? range.args[0] : void 0;
  const position = target.kind === "Tuple" ? target.elts[0] : void 0;
  return !!position && start?.kind === "BinOp" && start.op === "+" && keyOf(start.left) === keyOf(position);
}
function disturbs(resize, { container, order }, loop, context) {
  const { model } = context;
  const { effect, how, item } = resize;
  const isKeyed = container === "dict" || container === "set" || how === "add" || how === "discard";
  if (order === "by-index") return effect === "removes" && !!item && !isKeyed && removesAtIndex(item, loop, model);
  if (order === "reversed" && !isKeyed) return false;
  if (effect === "removes") return !emptiesUnknownMapping(resize, loop, model) && !removesAhead(resize, loop, model);
  if (how === "=" && isReadFirst(resize.site, loop, model)) return false;
  if (how === "=" || how === "setdefault") return container === "dict" && !!item && isNewKey(item, loop, context);
  if (how === "update") {
    const keys = item?.kind === "Dict" ? item.entries.flatMap(({ key }) => key ?? []) : [];
    return container === "set" || container === "dict" && keys.some((key) => isNewKey(key, loop, context));
  }
  if (how === "add") return container !== "dict" && (!item || keyOf(item) !== keyOf(loop.target));
  return container === "deque" || !feedsWorkList(resize, loop, model);
}
function removesAtIndex(item, { target }, model) {
  const value = model.resolve(item);
  return keyOf(value.kind === "Subscript" ? value.slice : value) === keyOf(target);
}
function consequence({ effect, how }, { container, order }) {
  if (order === "by-index") return "skips items and then runs past the end";
  if (container && container !== "list" || how === "add" || how === "discard") return "raises `RuntimeError`";
  if (effect === "adds") return "walks the new items too, and may never end";
  return container ? "skips the next item" : "skips the next item or raises `RuntimeError`";
}
function check(node, context) {
  const { model, source, report: report2 } = context;
  const own = resizeOf(node);
  if (!own && node.kind !== "Call") return;
  const loops = loopsAround(node);
  if (loops.length === 0) return;
  const resizes = [...own ? [own] : [], ...node.kind === "Call" ? removalsByCall(node, model) : []];
  for (const resize of resizes) {
    for (const loop of loops) {
      const walked = walkOver(loop, resize.collection, model);
      if (!walked || !disturbs(resize, walked, loop, context) || !goesOnAfter(node, loop, model)) continue;
      if (isCaught(loop, ["RuntimeError"], model)) return;
      const name = excerpt(walked.collection, source, "items");
      const statement = statementOf(node);
      const verb = resize.effect === "adds" ? "adds to" : "removes from";
      return report2({
        at: { start: statement.kind === "Delete" ? statement.start : node.start, end: resize.site.end },
        message: `this ${verb} \`${name}\` while the loop walks it, so the loop ${consequence(resize, walked)}`,
        help: `loop over a copy, such as \`list(${excerpt(walked.order === "by-index" ? walked.collection : loop.iter, source, name)})\`, or build a new collection`,
        related: [{ start: loop.iter.start, end: loop.iter.end, label: "the loop walks it here" }],
        suspect: { removed: "exit", within: loop }
      });
    }
  }
}
var changedWhileIterating = {
  code: "FG305",
  name: "changed-while-iterating",
  level: "error",
  summary: "Removing from or adding to the list, dict or set that the loop walks.",
  explanation: `A loop over a list keeps a position. Removing an item shifts the rest down, so the next one is skipped without an error; adding items can keep the loop going for ever. A dict or set raises \`RuntimeError\`, but only on the runs where the change happens.

Loop over a copy, or build a new collection. The rule leaves alone a change that a \`break\` or \`return\` follows, a new value for a key that exists, removal in a \`reversed\` loop, and a work list that is extended on purpose to walk a tree or a graph.`,
  bad: "scores = [40, 45, 90]\nfor score in scores:\n    if score < 50:\n        scores.remove(score)\nprint(scores)\n",
  good: "scores = [40, 45, 90]\nscores = [score for score in scores if score >= 50]\nprint(scores)\n",
  on: { Call: check, Subscript: check, AugAssign: check }
};
var MOST_COMBINATIONS = 64;
var ORDERINGS = {
  "<": "<",
  "<=": "<=",
  "==": "=",
  "!=": "<>",
  ">=": ">=",
  ">": ">"
};
var constantsOfVariables = /* @__PURE__ */ new WeakMap();
function constantsOf(subject, model) {
  const variable = subject.kind === "Name" ? model.referenceOf(subject)?.variable : void 0;
  if (!variable) return void 0;
  if (!constantsOfVariables.has(variable)) {
    const keys = variable.bindings.flatMap(
      ({ kind, value }) => kind === "assignment" && (value?.kind === "Str" || value?.kind === "Num") ? valueKey2(value) ?? [] : []
    );
    const isState = keys.length > 1 && keys.length === variable.bindings.length;
    constantsOfVariables.set(variable, isState ? [...new Set(keys)] : void 0);
  }
  return constantsOfVariables.get(variable);
}
function possibleValues(subject, model) {
  const value = model.resolve(subject);
  const annotation = model.annotationOf(subject);
  const isBool = annotation ? lastName(annotation) === "bool" : value.kind === "Compare" || model.typeOf(value) === "bool";
  if (isBool) return ["True", "False"];
  const constants = constantsOf(subject, model);
  if (constants) return constants;
  const divisor = value.kind === "BinOp" && value.op === "%" ? model.literalOf(value.right) : void 0;
  if (typeof divisor !== "number" || divisor > MOST_COMBINATIONS) return void 0;
  return Array.from({ length: divisor }, (_, remainder) => String(remainder));
}
function accepts(pattern, key) {
  return alternatives(pattern).some(
    (option2) => option2.kind === "MatchValue" ? valueKey2(option2.value) === key : isIrrefutable(option2)
  );
}
function coversCombinations(subjects, rows, model) {
  let groups = [rows];
  for (const [column, subject] of subjects.entries()) {
    const isFlag = rows.some((row) => accepts(row[column], "True") && !isIrrefutable(row[column]));
    const values = possibleValues(subject, model) ?? (isFlag && subjects.length > 1 ? ["True", "False"] : [""]);
    if (groups.length * values.length > MOST_COMBINATIONS) return false;
    groups = groups.flatMap((group) => values.map((key) => group.filter((row) => accepts(row[column], key))));
  }
  return groups.every((group) => group.length > 0);
}
function coversLengths(patterns) {
  const lengths = /* @__PURE__ */ new Set();
  let openFrom = Infinity;
  for (const pattern of patterns) {
    if (pattern.kind !== "MatchSequence") continue;
    if (!pattern.patterns.every((item) => item.kind === "MatchStar" || isIrrefutable(item))) continue;
    if (starIndex(pattern) < 0) lengths.add(pattern.patterns.length);
    else openFrom = Math.min(openFrom, pattern.patterns.length - 1);
  }
  return [...lengths].filter((length) => length < openFrom).length === openFrom;
}
function coversOrderings(cases) {
  const seen = /* @__PURE__ */ new Map();
  const add = (bound, signs = "") => seen.set(bound, (seen.get(bound) ?? "") + signs);
  for (const { pattern, guard } of cases) {
    if (!guard && pattern.kind === "MatchValue") add(valueKey2(pattern.value), "=");
    if (guard?.kind === "Compare" && guard.operators.length === 1 && isIrrefutable(pattern))
      add(valueKey2(guard.operands[1]), ORDERINGS[guard.operators[0].op]);
  }
  return [...seen].some(([bound, signs]) => bound !== void 0 && new Set(signs).size === 3);
}
function keyOfAll(values) {
  return JSON.stringify(values.map(valueKey2).sort());
}
var literalTypes = perModel((model) => {
  const keys = model.nodes.flatMap(
    (node) => node.kind === "Subscript" && node.slice.kind === "Tuple" && model.qualifiedName(node.value) === "typing.Literal" ? keyOfAll(node.slice.elts) : []
  );
  return new Set(keys);
});
function listsLiteral(patterns, model) {
  return literalTypes(model).has(keyOfAll(patterns.flatMap((each2) => each2.kind === "MatchValue" ? each2.value : [])));
}
function coversEveryValue(match, model) {
  if (model.isExhaustive(match) || coversOrderings(match.cases)) return true;
  const patterns = match.cases.flatMap(({ pattern, guard }) => guard ? [] : alternatives(pattern));
  if (patterns.some((each2) => each2.kind === "MatchClass" && lastName(each2.cls) === "object")) return true;
  const { subject } = match;
  if (!subjectType(subject, model) && listsLiteral(patterns, model)) return true;
  if (subject.kind !== "Tuple" && subject.kind !== "List") {
    return coversLengths(patterns) || coversCombinations(
      [subject],
      patterns.map((each2) => [each2]),
      model
    );
  }
  const rows = patterns.flatMap(
    (each2) => each2.kind === "MatchSequence" && each2.patterns.length === subject.elts.length ? [each2.patterns] : []
  );
  return coversLengths(patterns) || coversCombinations(subject.elts, rows, model);
}
var OPEN_ENDED = /^(?:builtins|typing|collections|http)\./;
var MOST_READS = 32;
function isForeign(node, model) {
  const name = model.qualifiedName(node);
  return name !== void 0 && !OPEN_ENDED.test(name);
}
function mayCoverForeignType({ subject, cases }, model) {
  const type = subjectType(subject, model);
  if (type && model.typeMembers(type).some((member) => isForeign(member, model))) return true;
  return cases.flatMap(({ pattern }) => alternatives(pattern)).every((pattern) => {
    if (pattern.kind === "MatchClass") return isForeign(pattern.cls, model);
    return pattern.kind === "MatchValue" && (isNone(pattern.value) || isForeign(pattern.value, model));
  });
}
function setsFlag(statement) {
  return statement.kind === "Assign" && statement.value.kind === "Constant" && statement.value.value === "True";
}
function picksKeys({ subject, parent }) {
  if (parent?.kind !== "For" || parent.target.kind !== "Tuple" || !parent.target.elts[0]) return false;
  const key = keyOf(parent.target.elts[0]);
  const pairs = lastName(withoutCall(parent.iter)) ?? "";
  return /^(?:items|fields|headers)$/.test(pairs) && someOwn(subject, (node) => node.kind === "Name" && keyOf(node) === key);
}
function isOptional(subject) {
  if (subject.kind !== "Call" || !/^(?:get|getattr)$/.test(lastName(subject.func) ?? "")) return false;
  const fallback = subject.args.at(-1);
  return fallback?.kind === "Dict" && !someOwn(fallback, (node) => node !== fallback);
}
function isProbe({ subject, cases, parent }, model) {
  const bodies = cases.map(({ body }) => body);
  if (bodies.every((body) => body.every(setsFlag)) || bodies.every((body) => body.at(-1).kind === "Raise"))
    return true;
  const patterns = cases.flatMap(({ pattern }) => alternatives(pattern));
  const outer = parent?.kind === "MatchCase" ? parent.parent : void 0;
  if (outer?.kind === "Match" && outer.parent?.kind === "For" && outer.cases.every(({ pattern }) => pattern.kind === "MatchMapping"))
    return true;
  if (patterns.some(({ kind }) => kind === "MatchValue")) return false;
  const visitsSyntax = patterns.some(
    (each2) => each2.kind === "MatchClass" && model.qualifiedName(each2.cls)?.startsWith("ast.")
  );
  return cases.length === 1 || parent?.kind === "For" || visitsSyntax || isOptional(subject);
}
function testsOtherMembers(match, model) {
  const values = match.cases.flatMap(({ pattern }) => alternatives(pattern)).flatMap((pattern) => pattern.kind === "MatchValue" && pattern.value.kind === "Attribute" ? pattern.value : []);
  const owner = values[0] && model.definitionOf(values[0].value);
  const members = owner?.kind === "ClassDef" ? enumMembers(owner, model) : void 0;
  const subject = keyOf(match.subject);
  const testsSubject = (read) => read.parent?.kind === "Compare" && keyOf(read.parent.operands[0]) === subject && model.scopeOf(read) === model.scopeOf(match);
  const isDealtWith = (member) => values.some(({ attr }) => attr.id === member) || attributeReads(member, model).slice(0, MOST_READS).some(testsSubject);
  return subject !== void 0 && members !== void 0 && members.length > 0 && members.every(isDealtWith);
}
function nextStatement(statement) {
  const next = blockOf(statement)[indexInBlock(statement) + 1];
  if (next) return next;
  const owner = statementOf(statement.parent);
  return owner && ["If", "With", "Try", "Match"].includes(owner.kind) ? nextStatement(owner) : void 0;
}
function isHandledAfter(match, model) {
  const next = nextStatement(match);
  if (!next) return false;
  if (!model.canFinish(next) || match.cases.every(({ body }) => !model.canFinish(body))) return true;
  const subject = keyOf(match.subject);
  return match.cases.some(({ body }) => someOwn(body, ({ kind }) => kind === "Continue")) && someOwn(next, (node) => node.kind === "Name" && node.id === subject);
}
function isHandledBefore(match, model) {
  const previous = blockOf(match)[indexInBlock(match) - 1];
  const assigned = (statement) => {
    if (statement?.kind === "AnnAssign") return statement.value ? keyOf(statement.target) : void 0;
    return statement?.kind === "Assign" ? keyOf(statement.targets[0]) : void 0;
  };
  const preset = assigned(previous);
  if (preset && preset !== keyOf(match.subject))
    return match.cases.every(({ body }) => body.some((statement) => assigned(statement) === preset));
  const branch = previous?.kind === "If" && !model.canFinish(previous.branches[0].body) ? previous.branches[0] : void 0;
  const test = previous?.kind === "Assert" ? previous.test : branch?.test;
  const subject = keyOf(match.subject);
  if (!test || !subject) return false;
  return someOwn(test, (node) => {
    if (node.kind === "Call")
      return lastName(node.func) === "isinstance" && !!node.args[0] && keyOf(node.args[0]) === subject;
    return node.kind === "Compare" && node.operators[0].op === (branch ? "not in" : "in") && keyOf(node.operands[0]) === subject;
  });
}
var matchWithoutDefault = {
  code: "FG301",
  name: "match-without-default",
  level: "warning",
  summary: "A `match` that an unexpected value passes through in silence.",
  explanation: `When no case fits, \`match\` does nothing and raises nothing. A typo or a new kind of value is then ignored, and the damage shows somewhere else.

End with \`case _:\` and raise there, or write \`case _: pass\` to say that other values are ignored on purpose. The rule leaves alone a \`match\` that covers every member of a same-file enum, a \`Literal\` or a \`bool\`, or every constant that its variable is given, one whose function tests for the other members, and one whose default stands next to it: a \`raise\` or \`return\` after it, a use of the value that some case skips with \`continue\`, or a check or a preset value before it. It is also silent on an enum, a type or classes from another module, where it cannot see whether there are more, on tests, and on a \`match\` that serves as an \`if\`: one that only raises or sets flags, looks for some keys of a mapping, or picks out a shape with its only case, from an optional mapping or from the items of a loop.`,
  bad: `def apply(command, account):
    match command:
        case "open":
            account["open"] = True
        case "close":
            account["open"] = False
`,
  good: `def apply(command, account):
    match command:
        case "open":
            account["open"] = True
        case "close":
            account["open"] = False
        case _:
            raise ValueError(f"unknown command: {command}")
`,
  on: {
    Match(match, { model, source, path, report: report2 }) {
      if (coversEveryValue(match, model) || isHandledAfter(match, model) || isHandledBefore(match, model)) return;
      if (testsOtherMembers(match, model)) return;
      if (mayCoverForeignType(match, model) || isProbe(match, model) || picksKeys(match) || isTestFile(path, model))
        return;
      const subject = excerpt(match.subject, source, "");
      report2({
        at: { start: match.start, end: match.headerEnd },
        message: `if ${subject ? `\`${subject}\`` : "the value"} fits no \`case\`, this \`match\` does nothing and raises nothing`,
        help: "end with `case _:` and raise an error there, or `pass` if other values are meant to be ignored"
      });
    }
  }
};
function readsItem(index, sequence) {
  const { parent } = index;
  return parent?.kind === "Subscript" && parent.slice === index && parent.ctx === "load" && keyOf(parent.value) === sequence;
}
function isReadAfter(index, loop, model) {
  if (!someOwn(loop.body, ({ kind }) => kind === "Break")) return false;
  const binding = model.bindingOf(index);
  const next = binding.variable.references.find(({ node }) => node.start > loop.end);
  return next !== void 0 && (model.reaching(next.node)?.includes(binding) ?? true);
}
function check2(loop, { model, source, report: report2 }) {
  const { target, iter } = loop;
  const sequence = indexedSequence(loop, model);
  const key = sequence && keyOf(sequence);
  if (!key || target.kind !== "Name" || model.typeOf(sequence) === "dict") return;
  if (model.receiverClass(sequence) || loop.kind === "For" && isReadAfter(target, loop, model)) return;
  const repeated = loop.kind === "For" ? loop.body : loop.parent;
  const uses = [];
  walk(repeated, (node) => {
    if (node.kind === "Name" && node.id === target.id && node !== target) uses.push(node);
  });
  if (uses.length === 0 || !uses.every((use) => readsItem(use, key))) return;
  const changesSequence = someOwn(repeated, (node) => {
    if (node.kind === "Attribute" && IN_PLACE_METHODS2.has(node.attr.id)) return keyOf(node.value) === key;
    return (node.kind === "Name" || node.kind === "Attribute") && node.ctx !== "load" && keyOf(node) === key;
  });
  if (changesSequence) return;
  const name = excerpt(sequence, source, "items");
  report2({
    at: iter,
    message: `\`${target.id}\` is only used to read \`${name}[${target.id}]\`, which fails on a set, a dict or a generator`,
    help: `loop over the items themselves: \`for item in ${name}\``
  });
}
var rangeLenLoop = {
  code: "FG303",
  name: "range-len-loop",
  level: "off",
  summary: "A loop over `range(len(x))` that only reads `x[i]`.",
  explanation: `Counting positions only to look each item up invites off-by-one mistakes, and works on sequences alone: a set, a dict's keys or a generator raises \`TypeError\`.

Loop over the items. A loop that assigns to \`x[i]\`, changes \`x\`, or uses the index for anything else is left alone.`,
  bad: 'def greet(names):\n    for i in range(len(names)):\n        print("Hello", names[i])\n',
  good: 'def greet(names):\n    for name in names:\n        print("Hello", name)\n',
  on: { For: check2, Comprehension: check2 }
};
var MOST_SHAPES = 200;
var EarlierCases = class {
  #model;
  #values = /* @__PURE__ */ new Map();
  #shapes = /* @__PURE__ */ new Map();
  constructor(model) {
    this.#model = model;
  }
  add(pattern, owner) {
    const key = pattern.kind === "MatchValue" ? valueKey2(pattern.value) : void 0;
    if (key !== void 0) this.#values.set(key, this.#values.get(key) ?? owner);
    else if (this.#shapes.size < MOST_SHAPES) this.#shapes.set(pattern, owner);
  }
  covering(pattern) {
    const key = pattern.kind === "MatchValue" ? valueKey2(pattern.value) : void 0;
    const equal = key === void 0 ? void 0 : this.#values.get(key);
    if (equal) return equal;
    for (const [shape, owner] of this.#shapes) if (covers(shape, pattern, this.#model)) return owner;
    return void 0;
  }
};
var unreachableCase = {
  code: "FG302",
  name: "unreachable-case",
  level: "error",
  summary: "A `case` that never runs, because an earlier one takes all of its values.",
  explanation: `\`match\` runs the first case that fits, not the best one. A capture fits any value, a mapping pattern ignores extra keys, and a class pattern fits subclasses too, so a general case hides each specific one below it.

Put the specific case first. An earlier case with an \`if\` guard hides nothing.`,
  bad: `def describe(response):
    match response:
        case {"status": status}:
            return f"status {status}"
        case {"status": 404}:
            return "not found"
        case _:
            return "no status"
`,
  good: `def describe(response):
    match response:
        case {"status": 404}:
            return "not found"
        case {"status": status}:
            return f"status {status}"
        case _:
            return "no status"
`,
  on: {
    Match({ cases }, { model, report: report2 }) {
      const earlier = new EarlierCases(model);
      for (const current of cases) {
        const options = alternatives(current.pattern);
        const [first, ...others] = options.map((option2) => earlier.covering(option2));
        if (first && others.every(Boolean)) {
          report2({
            at: { start: current.start, end: current.pattern.end },
            message: "this `case` never runs, because an earlier one matches every value that it would",
            help: "move it above the more general `case`, or remove it",
            related: [{ start: first.start, end: first.pattern.end, label: "this case matches first" }]
          });
        }
        if (!current.guard) for (const option2 of options) earlier.add(option2, current);
      }
    }
  }
};
var CONTROL_RULES = [
  matchWithoutDefault,
  unreachableCase,
  rangeLenLoop,
  aliasedRows,
  changedWhileIterating
];
var DIRECTIVE = /^\s*#\s*(syntax|escape|check)\s*=\s*(\S.*)$/i;
var BLANK_OR_COMMENT = /^\s*(?:#|$)/;
var TAKES_HEREDOCS = /^(?:RUN|COPY|ADD|ONBUILD)$/;
var QUOTED_OR_HEREDOC = /"[^"]*"|'[^']*'|(?<!\S)\d*<<(-?)[ \t]*(["']?)([^\s"'<]+)\2(?!\S)/g;
function escapeOf(source) {
  for (let line = 1; line <= source.lineCount; line++) {
    const [, name, value] = DIRECTIVE.exec(source.lineText(line)) ?? [];
    if (!name) break;
    if (name.toLowerCase() === "escape" && value.trim() === "`") return "`";
  }
  return "\\";
}
function skipHeredocs(source, { keyword, text }, line) {
  if (!TAKES_HEREDOCS.test(keyword)) return line;
  for (const [, dash, , delimiter] of text.matchAll(QUOTED_OR_HEREDOC)) {
    if (delimiter === void 0) continue;
    const bodyLine = (number) => source.lineText(number).replace(dash ? /^\t+/ : "", "");
    let last = line;
    while (last <= source.lineCount && bodyLine(last) !== delimiter) last++;
    line = last + 1;
  }
  return line;
}
function readDockerfile(source) {
  const escape = escapeOf(source);
  const instructions = [];
  for (let line = 1; line <= source.lineCount; ) {
    const start = source.lineStart(line) + source.lineText(line).search(/\S|$/);
    let joined = "";
    let end = start;
    for (let continues = true; continues && line <= source.lineCount; line++) {
      const text = source.lineText(line).trimEnd();
      if (BLANK_OR_COMMENT.test(text)) {
        continues = end > start;
        continue;
      }
      continues = text.endsWith(escape) && !text.endsWith(escape + escape);
      joined += continues ? text.slice(0, -1) : text;
      end = source.lineStart(line) + text.length;
    }
    const [head, keyword] = /^\s*(\S+)/.exec(joined) ?? [];
    if (!head) continue;
    const instruction = { start, end, keyword: keyword.toUpperCase(), text: joined.slice(head.length).trim() };
    instructions.push(instruction);
    line = skipHeredocs(source, instruction, line);
  }
  return { escape, instructions };
}
var OPERATOR = /^(?:&&|\|\||[;&|()\n])$/;
function tokenPattern(escape, operators) {
  const mark = escape === "`" ? "`" : "\\\\";
  const word = `(?:"(?:[^"${mark}]|${mark}[^])*"?|'[^']*'?|${mark}[^]?|[<>]&|&>|[^\\s"'${mark}${operators}])+`;
  return new RegExp(operators ? `${word}|&&|\\|\\||[${operators}]` : word, "g");
}
function unquote(word) {
  return word.replace(/["']/g, "");
}
function splitWords(text, escape) {
  return (text.match(tokenPattern(escape, "")) ?? []).map(unquote);
}
function lastingCommands(script) {
  const lasting = [];
  let last = [];
  let current = [];
  for (const token of [...script.match(tokenPattern("\\", ";&|()\\n")) ?? [], ";"]) {
    if (!OPERATOR.test(token)) {
      current.push(/^(["'])[^]*\1$/.test(token) ? token.slice(1, -1) : unquote(token));
    } else if (current.length > 0) {
      const runsAlongside = token === "&" || token === "|" || token === "||";
      if (runsAlongside) lasting.push(current);
      last = runsAlongside ? [] : current;
      current = [];
    }
  }
  return last.length > 0 ? [...lasting, last] : lasting;
}
var PYTHON = /^(?:python|pypy)[\d.]*(?:\.exe)?$/;
var SHELL = /^(?:ba|da|a|z)?sh$/;
var LAUNCHER = /^(?:exec|env|nohup|nice|time|tini|dumb-init|gosu|su-exec|uv|poetry|pipenv|pdm|hatch|rye|pixi|conda|mamba|micromamba|xvfb-run|ddtrace-run|opentelemetry-instrument|newrelic-admin|.*entry-?point.*|wait-for.*)$/;
var MOST_SHELLS = 4;
var MOST_WORDS = 64;
function programOf(word) {
  return word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1);
}
function buffersOutput(args) {
  for (let index = 0; index < args.length; index++) {
    const word = args[index];
    if (!word.startsWith("-")) return !/^\$.*(?:OPT|FLAG|ARG)/i.test(word);
    const [, flags = "", valued, value] = /^-([^-cmWX]*)([cmWX]?)(.*)$/.exec(word) ?? [];
    if (/[uiVh]/.test(flags) || word.startsWith("--")) return false;
    if (valued === "m" || valued === "c") return true;
    if (valued && !value) index++;
  }
  return false;
}
function bufferedPythonIn(words2, shells = 0) {
  let isLaunched = false;
  for (const [index, word] of words2.slice(0, MOST_WORDS).entries()) {
    const program = programOf(word);
    if (/^\w+=/.test(word)) continue;
    if (PYTHON.test(program)) return buffersOutput(words2.slice(index + 1)) ? index : void 0;
    if (SHELL.test(program)) {
      const script = words2.findIndex((each2, at) => at > index && /^-[a-z]*c$/.test(each2)) + 1;
      if (script === 0 && LAUNCHER.test(programOf(words2[index + 1] ?? ""))) continue;
      const commands = script > 0 && shells < MOST_SHELLS ? lastingCommands(words2[script] ?? "") : [];
      return commands.some((command) => bufferedPythonIn(command, shells + 1) !== void 0) ? script : void 0;
    }
    isLaunched ||= LAUNCHER.test(program);
    if (!isLaunched) break;
  }
  return void 0;
}
function execForm(text) {
  try {
    const value = JSON.parse(text);
    return Array.isArray(value) && value.every((word) => typeof word === "string") ? value : void 0;
  } catch {
    return void 0;
  }
}
function commandOf(instruction) {
  return { instruction, words: execForm(instruction.text) ?? ["sh", "-c", instruction.text] };
}
function assignments([first = "", ...rest]) {
  if (!first.includes("=")) return [[first, rest.join(" ")]];
  return [first, ...rest].map((word) => [word.split("=", 1)[0], word.slice(word.indexOf("=") + 1)]);
}
function expand2(text, values) {
  return text.replace(
    /\$\{(\w+)(?::?-([^${}]*))?\}|\$(\w+)/g,
    (whole, braced, fallback, bare) => values.get(braced ?? bare) || fallback || whole
  );
}
function finalStage({ instructions, escape }) {
  const named = /* @__PURE__ */ new Map();
  const globalArguments = /* @__PURE__ */ new Map();
  let stage = { image: void 0, variables: /* @__PURE__ */ new Map() };
  for (const instruction of instructions) {
    const { keyword, text } = instruction;
    if (keyword === "FROM") {
      const [base = "", , name] = splitWords(text, escape).filter((word) => !word.startsWith("--"));
      const image = expand2(base, globalArguments);
      const parent = named.get(image.toLowerCase());
      stage = { image, ...parent, ...parent && { parent }, variables: /* @__PURE__ */ new Map() };
      if (name) named.set(name.toLowerCase(), stage);
    } else if (keyword === "ENV" || keyword === "ARG" && stage.image === void 0) {
      const values = keyword === "ENV" ? stage.variables : globalArguments;
      for (const [name, value] of assignments(splitWords(text, escape))) values.set(name, value);
    } else if (keyword === "CMD") {
      stage.command = commandOf(instruction);
    } else if (keyword === "ENTRYPOINT") {
      stage.entrypoint = commandOf(instruction);
      if (stage.command === stage.parent?.command) stage.command = void 0;
    }
  }
  return stage;
}
function variableOf(stage, name) {
  let owner = stage;
  while (owner && !owner.variables.has(name)) owner = owner.parent;
  return owner?.variables.get(name);
}
var VARIABLE = "PYTHONUNBUFFERED";
var PLAIN_IMAGE = /(?:^|\/)(?:python\d*|pypy|ubuntu|debian|alpine|fedora|centos|rockylinux|almalinux|amazonlinux|archlinux|buildpack-deps|node|scratch)(?:$|[:@])|(?:^|\/)(?:distroless|nvidia|pytorch|tensorflow|continuumio|condaforge|mambaorg|astral-sh)\//;
var bufferedPythonInDocker = {
  code: "FG701",
  name: "buffered-python-in-docker",
  level: "warning",
  summary: "A container that runs Python with its output buffered.",
  explanation: `In a container, standard output is a pipe, so Python holds back what is printed until several kilobytes have gathered. \`docker logs\` shows nothing for minutes, and when the container is killed the last lines, which would say why, are lost.

Set \`ENV PYTHONUNBUFFERED=1\` in the final stage or one that it is built from, or run \`python -u\`. An \`ARG\`, an empty value and \`0\` do not count. The rule leaves alone an interactive \`python\`, and a base image that it does not know, since that may set the variable.`,
  bad: 'FROM python:3.13-slim\nCOPY app.py .\nCMD ["python", "app.py"]\n',
  good: 'FROM python:3.13-slim\nENV PYTHONUNBUFFERED=1\nCOPY app.py .\nCMD ["python", "app.py"]\n',
  onDockerfile({ source, report: report2 }) {
    const stage = finalStage(readDockerfile(source));
    const value = variableOf(stage, VARIABLE);
    if (value === void 0 ? !PLAIN_IMAGE.test(stage.image ?? "python") : !/^0*$/.test(value)) return;
    const { entrypoint, command } = stage;
    const words2 = [...entrypoint?.words ?? [], ...command?.words ?? []];
    const index = words2.some((word) => word.includes(`${VARIABLE}=`)) ? void 0 : bufferedPythonIn(words2);
    if (index === void 0) return;
    const { instruction } = entrypoint && index < entrypoint.words.length ? entrypoint : command;
    report2({
      at: instruction,
      message: "Python buffers its output in a container, so logs come late and the last lines are lost when it is killed",
      help: `add \`ENV ${VARIABLE}=1\` to this stage, or run \`python -u\``
    });
  }
};
function testedPath(call, model) {
  const { func, args, keywords } = call;
  if (TESTS_EXISTENCE.has(model.qualifiedName(func) ?? "")) return argument(call, 0, "path");
  const isMethod2 = func.kind === "Attribute" && (func.attr.id === "exists" || func.attr.id === "is_file");
  return isMethod2 && args.length + keywords.length === 0 ? func.value : void 0;
}
function existenceTests(condition, model) {
  if (condition.kind === "UnaryOp" && condition.op === "not")
    return existenceTests(condition.operand, model).map((test) => ({ ...test, existsWhen: !test.existsWhen }));
  if (condition.kind === "BoolOp") {
    return condition.values.flatMap((value) => existenceTests(value, model)).filter(({ existsWhen }) => existsWhen === (condition.op === "and")).map((test) => ({ ...test, isWholeCondition: false }));
  }
  const call = model.resolve(condition);
  const path = call.kind === "Call" ? testedPath(call, model) : void 0;
  return call.kind === "Call" && path ? [{ call, path, existsWhen: true, isWholeCondition: true }] : [];
}
function pathKey(path, model) {
  const value = model.resolve(path);
  if (value.kind === "Call" && value.args.length === 1) {
    const name = model.qualifiedName(value.func) ?? "";
    const inner = value.args[0];
    if (inner.end < path.start || value === path) {
      if (PATH_CLASSES.has(name) || name === "builtins.str" || name === "os.fspath") return pathKey(inner, model);
    }
  }
  const key = keyOf(value);
  return key === void 0 || key.includes("?") ? value : key;
}
var SYSTEM_PATH = /^\/(?:etc|proc|sys|usr|dev)(?:\/|$)/;
var LOCK = /(?:^|_|[a-z](?=L))(?:lock|Lock|LOCK|mutex)$/;
var MOST_STEPS = 4;
function isBuiltFrom(path, test, model) {
  const seen = /* @__PURE__ */ new Set();
  const search = (root, steps) => someOwn(root, (node) => {
    if (node.kind !== "Name" && node.kind !== "Attribute") return false;
    if (test(node)) return true;
    const value = steps < MOST_STEPS ? heldValue(node, model) : node;
    return value !== node && !seen.has(value) && seen.add(value) && search(value, steps + 1);
  });
  return search(path, 0);
}
function isPackaged(path, model) {
  const isOfPackage = (part) => /^__(?:file|path)__$/.test(lastName(part)) || /^(?:importlib|pkg_resources)/.test(model.qualifiedName(part) ?? "");
  return isBuiltFrom(path, isOfPackage, model);
}
function isListed(path, model) {
  const lists = (node) => node.kind === "Call" && (LISTS_FOLDER.has(model.qualifiedName(node.func) ?? "") || PATH_LISTERS.has(lastName(node.func) ?? ""));
  const isEntry = (part) => {
    const loop = part.kind === "Name" ? model.reaching(part)?.[0]?.node.parent : void 0;
    return loop?.kind === "For" && someOwn(model.resolve(loop.iter), lists);
  };
  return isBuiltFrom(path, isEntry, model);
}
function rootOf(path, model, steps = 0) {
  const value = heldValue(path, model);
  const maker = value.kind === "Call" ? model.qualifiedName(value.func) ?? "" : "";
  const joins = maker === "os.path.join" || PATH_CLASSES.has(maker);
  const first = value.kind === "BinOp" ? value.left : value.kind === "Call" && joins ? value.args[0] : void 0;
  return first && steps < MOST_STEPS ? rootOf(first, model, steps + 1) : value;
}
function isStable({ call, path }, model) {
  const holdsLock = enclosing(call, "With")?.items.some(
    ({ context }) => LOCK.test(lastName(withoutCall(context)) ?? "")
  );
  if (holdsLock) return true;
  const root = rootOf(path, model);
  const maker = creationOf(root.kind === "Attribute" && root.attr.id === "name" ? root.value : root, model)?.func;
  const isPrivate = maker !== void 0 && MAKES_PRIVATE_PATH.has(model.qualifiedName(maker) ?? "");
  return isPrivate || SYSTEM_PATH.test(String(model.literalOf(root)));
}
var FILE_ERRORS = ["OSError", "IOError", "EnvironmentError", "FileNotFoundError", ...ANY_ERROR];
var MOST_STATEMENTS = 4;
var MOST_TESTS = 8;
var BUILD_SCRIPT = /(?:^|\/)(?:setup|noxfile|conf)\.py$/;
var RECREATED = {
  event: "removed",
  outcome: "this code creates it anew",
  remedy: 'open it with mode `"r+"`, and handle `FileNotFoundError`'
};
var IF_PRESENT = {
  read: {
    event: "removed",
    outcome: "opening it raises `FileNotFoundError`",
    remedy: "open it in a `try`, and handle `FileNotFoundError`"
  },
  remove: {
    event: "removed",
    outcome: "removing it raises `FileNotFoundError`",
    remedy: "use `Path.unlink(missing_ok=True)`, or catch `FileNotFoundError`"
  },
  write: RECREATED,
  append: RECREATED
};
var IF_ABSENT = {
  write: {
    event: "created",
    outcome: "this code overwrites it",
    remedy: 'open it with mode `"x"`, and handle `FileExistsError`'
  }
};
function findRace(code, test, races, model) {
  const key = pathKey(test.path, model);
  let use;
  walkOwn("kind" in code ? code : code.slice(0, MOST_STATEMENTS), (node) => {
    if (use || node.kind === "ExceptHandler") return "skip";
    if (node.kind !== "Call") return void 0;
    const access = fileAccessOf(node, model);
    const path = access?.path ?? testedPath(node, model);
    if (path && pathKey(path, model) === key) use = [node, access && races[access.action]];
    return void 0;
  });
  const [call, race] = use ?? [];
  if (!call || !race || keywordArgument(call, "missing_ok") || isCaught(call, FILE_ERRORS, model)) return void 0;
  return [call, race];
}
function usesOtherwise(code, { path }, model) {
  const isUse = (node) => {
    if (node.kind !== "Name" || path.kind !== "Name" || node.id !== path.id) return false;
    const { parent } = node;
    if (parent?.kind === "Assign") return parent.value === node;
    return parent?.kind === "Call" && TAKES_OTHER_THAN_FILE.has(model.qualifiedName(parent.func) ?? "");
  };
  return someOwn("kind" in code ? code : code.slice(0, MOST_STATEMENTS), isUse);
}
function isCleanup({ call }) {
  const statement = enclosing(call, "Try", "FunctionDef");
  return statement?.kind === "Try" && !inBlock(statement.body, call) && !inBlock(statement.orelse, call);
}
function picksFiles({ call, path }, model) {
  return /^is_?file$/.test(lastName(call.func) ?? "") && isListed(path, model);
}
function searches({ call }, present, model) {
  if ("kind" in present) return false;
  const branches = enclosing(call, "If")?.branches.slice(0, MOST_TESTS) ?? [];
  if (branches.filter(({ test }) => existenceTests(test, model).length > 0).length > 1) return true;
  const leavesLoop = (node) => node.kind === "Return" || node.kind === "Break";
  const guarded = present.slice(0, MOST_STATEMENTS);
  return enclosing(call, "For", "FunctionDef")?.kind === "For" && !model.canFinish(guarded) && someOwn(guarded, leavesLoop);
}
function isIdleRead(read, test, present, model) {
  if (fileAccessOf(read, model)?.action !== "read") return false;
  const condition = enclosing(read, "IfBranch", "For");
  const isNested = condition !== void 0 && !("kind" in present) && inBlock(present, condition) && inBlock(condition.body, read);
  const loadsData = LOADS_FILE.has(model.qualifiedName(read.func) ?? "");
  return isNested || loadsData || searches(test, present, model);
}
function check3(condition, sides, context) {
  const { model, path, report: report2 } = context;
  const reported = /* @__PURE__ */ new Set();
  for (const test of existenceTests(condition, model).slice(0, MOST_TESTS)) {
    if (isTestFile(path, model) || BUILD_SCRIPT.test(path)) return;
    if (isStable(test, model) || isCleanup(test) || picksFiles(test, model)) continue;
    const [whenTrue, whenFalse] = sides();
    const [present, absent] = test.existsWhen ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    const isMoot = endsInError(absent, model) || usesOtherwise(absent, test, model);
    const found = (isMoot ? void 0 : findRace(present, test, IF_PRESENT, model)) ?? (test.isWholeCondition ? findRace(absent, test, IF_ABSENT, model) : void 0);
    if (!found) continue;
    const [use, { event, outcome, remedy }] = found;
    if (reported.has(use) || isIdleRead(use, test, present, model)) continue;
    reported.add(use);
    report2({
      at: test.call,
      message: `the file can be ${event} just after this test, and then ${outcome}`,
      help: `drop the test: ${remedy}`,
      related: [{ start: use.func.start, end: use.func.end, label: "the file is used here" }]
    });
  }
}
function endsInError(code, model) {
  const last = "kind" in code ? void 0 : code.at(-1);
  return last?.kind === "Raise" || last?.kind === "Expr" && !model.canFinish(last);
}
function otherwise(statement, index, model) {
  if (index + 1 < statement.branches.length) return [];
  if (statement.orelse.length > 0) return statement.orelse;
  const next = indexInBlock(statement) + 1;
  return model.canFinish(statement.branches[index].body) ? [] : blockOf(statement).slice(next, next + MOST_STATEMENTS);
}
var checkThenOpen = {
  code: "FG401",
  name: "check-then-open",
  level: "warning",
  summary: "A test that a file exists, followed by opening or removing it.",
  explanation: `Another process or thread can remove or create the file between the test and the use. The code then raises the error that the test was there to prevent, or overwrites what the other one wrote. It happens rarely, and under load.

Use the file straight away and handle the error. The rule leaves alone a use inside \`try \u2026 except OSError\` or under a lock, clean-up in \`except\` and \`finally\`, tests, build scripts, system files such as those in \`/etc\`, files under a temporary name that the code made, \`isfile\` on the entries of a folder, and code that raises or exits anyway when the file is missing. It also leaves alone a read of the first of several places that has one, under a further condition, or by a loader such as \`pandas.read_csv\`.`,
  bad: `import os


def discard(path):
    if os.path.exists(path):
        os.remove(path)
`,
  good: `import contextlib
import os


def discard(path):
    with contextlib.suppress(FileNotFoundError):
        os.remove(path)
`,
  on: {
    If(statement, context) {
      for (const [index, { test, body }] of statement.branches.entries())
        check3(test, () => [body, otherwise(statement, index, context.model)], context);
    },
    IfExp: ({ test, body, orelse }, context) => check3(test, () => [body, orelse], context)
  }
};
function describeCycle({ entry, cycle, name, use }, link, project) {
  const names = cycle.map(({ id }) => project.nameOf(id));
  const [unready, needy] = [names[0], names.at(-1)];
  const need = name === void 0 ? `\`${unready}\` before it has finished` : `\`${name}\` before \`${unready}\` has defined it`;
  const { start, end, level, module: module2 } = link.step;
  return {
    at: { start, end },
    message: `\`import ${project.nameOf(entry)}\` fails in the cycle ${[...names, unready].join(" -> ")}: \`${needy}\` needs ${need}`,
    help: "move what both need into a third module, or import it inside the function that uses it",
    subject: ".".repeat(level) + module2,
    ...use && link === cycle.at(-1) && { related: [{ start: use.start, end: use.end, label: "this runs on import" }] }
  };
}
var circularImport = {
  code: "FG502",
  name: "circular-import",
  level: "error",
  summary: "A first-party import that closes a cycle which fails at import time.",
  explanation: `Python runs a module from the top, and pauses it at each import. If the imported module asks for a name that the paused one has not reached yet, the import fails. Often it fails only when one particular module is imported first, so the tests pass and another entry point breaks.

Move what both need into a third module, import inside the function that uses the name, or write \`import module\` and use \`module.name\` inside functions.

The rule replays the imports, starting from each module of the cycle, and reports only a cycle that fails. It leaves alone imports in functions, under \`TYPE_CHECKING\` or another condition, and in a \`try\`, and an annotation where \`pyproject.toml\` or \`.python-version\` asks for Python 3.14 or later. It finds modules in the \`src\` folders and beside the file's own top-level package, and reads them from the commit or index that is being checked.`,
  bad: `# orders.py
from customers import discount


def total(order):
    return order.price - discount(order.customer)


# customers.py
from orders import total


def discount(customer):
    return 5 if sum(map(total, customer.orders)) > 100 else 0
`,
  good: `# orders.py
import customers


def total(order):
    return order.price - customers.discount(order.customer)


# customers.py
import orders


def discount(customer):
    return 5 if sum(map(orders.total, customer.orders)) > 100 else 0
`
};
var SCRIPT_FOLDER = /(?:^|\/)(?:scripts?|bin|examples?|demos?|notebooks|benchmarks?|docs?|alembic|migrations)\//;
var SCRIPT_NAME = /(?:^|\/)(?:[^/.]+|[^/]*(?:[-\s()]|\.\d)[^/]*|\d[^/]*|(?:__main__|setup|manage|noxfile|fabfile|wsgi|asgi)\.py)$|\.pyw$/;
var SETTINGS_PATH = /(?:^|\/)(?:settings\/|(?:[^/]*[_.])?(?:settings|conf)\.py$|settings_[^/]*$)/;
var MOST_STEPS2 = 3;
var MOST_PRINTS = 2;
var APPLICATION_NAME = /^(?:app|application)$/;
var TALKS_TO_USER = /^(?:builtins\.input|sys\.argv|sys\.stdin|streamlit\.(?:title|write|set_page_config))$/;
var TAKES_OVER = /^(?:time\.sleep|os\.chdir)$/;
function runsOnImport(node, model) {
  if (model.scopeOf(node).frame.kind !== "module" || model.inTypeCheckingBlock(node)) return false;
  for (let outer = holderOf(node); outer; outer = holderOf(outer))
    if (outer.kind === "IfBranch" && isMainGuard(outer.test) && inBlock(outer.body, node)) return false;
  return true;
}
function onlyActs(loop, model) {
  return !someOwn(loop.body, (node) => {
    if (node.kind === "AugAssign" || node.kind === "FunctionDef" || node.kind === "ClassDef") return true;
    if (node.kind !== "Subscript" && node.kind !== "Attribute") return false;
    const [binding] = node.value.kind === "Name" && model.reaching(node.value) || [];
    return node.ctx === "store" || binding?.kind === "assignment" && binding.node.start < loop.start;
  });
}
function endsLikeScript(model) {
  const last = model.module.body.at(-1);
  if (!last || last.kind === "FunctionDef" || last.kind === "ClassDef" || last.kind === "If") return false;
  if (last.kind === "For" && onlyActs(last, model)) return true;
  const talks = (node) => node.kind === "Call" && /^builtins\.(?:print|input)$/.test(model.qualifiedName(node.func) ?? "");
  if (last.kind === "While" || last.kind !== "Try" && someOwn(last, talks)) return true;
  const called = last.kind === "Expr" && last.value.kind === "Call" ? calledFunction(last.value, model) : void 0;
  return called !== void 0 && someOwn(called.body, talks);
}
function takesOver(statement, model) {
  if (statement.kind !== "Expr" || statement.value.kind !== "Call") return false;
  if (TAKES_OVER.test(model.qualifiedName(statement.value.func) ?? "")) return true;
  const called = calledFunction(statement.value, model);
  const last = called?.kind === "FunctionDef" ? called.body.at(-1) : void 0;
  return last?.kind === "While" && !model.canFinish(last) && !someOwn(last, ({ kind }) => kind === "Return");
}
function actsLikeScript(model) {
  const definesNothing = model.scopes.every(({ node }) => node.kind !== "FunctionDef" && node.kind !== "ClassDef");
  const steps = model.module.body.filter(({ kind }) => kind === "Expr" || kind === "For" || kind === "With");
  if (definesNothing && steps.length > MOST_STEPS2) return true;
  if (steps.some((step) => takesOver(step, model))) return true;
  const isSign = (node) => {
    if (node.kind === "Call")
      return /^(?:parse_args|mainloop)$/.test(lastName(node.func) ?? "") || node.parent?.kind === "Expr" && /^(?:main|join)$/.test(lastName(node.func) ?? "");
    if (node.kind !== "Name" && node.kind !== "Attribute") return false;
    return TALKS_TO_USER.test(model.qualifiedName(node) ?? "");
  };
  const prints = model.nodes.filter(
    (node) => node.kind === "Name" && model.qualifiedName(node) === "builtins.print" && runsOnImport(node, model)
  );
  if (prints.length > (definesNothing ? 0 : MOST_PRINTS)) return true;
  return endsLikeScript(model) || model.nodes.some((node) => isSign(node) && runsOnImport(node, model));
}
function endsInApplication(model) {
  const last = model.module.body.at(-1);
  if (last?.kind !== "Assign" || last.value.kind !== "Call") return false;
  if (APPLICATION_NAME.test(lastName(last.targets[0]) ?? "")) return true;
  return model.module.body.some(
    (node) => node.kind === "ClassDef" && decoratorNames(node, model).includes("ray.serve.deployment")
  );
}
var isScript = perModel((model, text) => /^# \/\/\/ script/m.test(text) || actsLikeScript(model));
function isMeantToRun({ path, source, model }) {
  if (source.text.startsWith("#!") || isTestFile(path, model)) return true;
  if ([SCRIPT_FOLDER, SCRIPT_NAME, SETTINGS_PATH].some((pattern) => pattern.test(path))) return true;
  return isScript(model, source.text);
}
var CONSEQUENCES = {
  connection: "opens a connection, so every import fails or hangs while the other end is down",
  network: "calls the network, so every import waits for it, and fails without it",
  thread: "starts a thread in every program and test that imports it",
  process: "starts a process in every program and test that imports it",
  file: "reads a file, so the import fails or goes wrong wherever that file is missing",
  environment: "reads a required environment variable, so the import raises `KeyError` wherever it is not set"
};
var CONFIG_PATH = /(?:^|\/)(?:[^/]*_)?(?:config|configuration|env)(?:\.py$|\/)/;
var FILE_ERRORS2 = ["OSError", "IOError", "FileNotFoundError", ...ANY_ERROR];
var MOST_STEPS3 = 4;
function isConditional(node) {
  const outer = enclosing(node, "If", "IfExp", "BoolOp", "ExceptHandler", "FunctionDef");
  return outer !== void 0 && outer.kind !== "FunctionDef";
}
function ownEffect(node, model) {
  if (node.kind === "Subscript") {
    if (node.ctx !== "load" || !isEnvironment(node.value, model) || isConditional(node)) return void 0;
    return isCaught(node, ["KeyError", ...ANY_ERROR], model) || isSetByModule(node, model) ? void 0 : "environment";
  }
  const effect = effectOf(node, model);
  if (effect === "connection" && node.args[0] && model.literalOf(node.args[0]) === ":memory:") return void 0;
  if (effect !== "file") return effect;
  const isSafe = isConditional(node) || isCaught(node, FILE_ERRORS2, model) || isPackaged(fileReadBy(node, model), model);
  return isSafe ? void 0 : effect;
}
var presentVariables = perModel((model) => {
  const keys = model.nodes.flatMap((node) => {
    if (node.kind === "Subscript" && node.ctx === "store" && isEnvironment(node.value, model)) return node.slice;
    if (node.kind === "Compare" && isEnvironment(node.operands[1], model)) return node.operands[0];
    return node.kind === "Call" && model.qualifiedName(node.func) === "os.environ.setdefault" ? node.args.slice(0, 1) : [];
  });
  return /* @__PURE__ */ new Set(["PATH", ...keys.map((key) => model.literalOf(key) ?? "")]);
});
function isSetByModule({ slice }, model) {
  return presentVariables(model).has(model.literalOf(slice));
}
var effectsOfFunctions = /* @__PURE__ */ new WeakMap();
function calledEffect(call, model, steps) {
  const called = calleeOf(call, model)?.definition;
  const definition = called?.kind === "ClassDef" ? methodOf(called, "__init__", model) : called;
  if (!definition || steps > MOST_STEPS3 || model.bodyScope(definition).isGenerator) return void 0;
  if (definition.kind === "FunctionDef" && definition.isAsync) return void 0;
  if (!effectsOfFunctions.has(definition)) {
    let effect;
    effectsOfFunctions.set(definition, void 0);
    walkOwn(definition.body, (node) => {
      if (node.kind === "Call" || node.kind === "Subscript") effect ??= ownEffect(node, model);
      if (node.kind === "Call") effect ??= calledEffect(node, model, steps + 1);
      return effect || node.kind === "If" ? "skip" : void 0;
    });
    effectsOfFunctions.set(definition, effect);
  }
  return effectsOfFunctions.get(definition);
}
function check4(node, context) {
  const { model, path, report: report2 } = context;
  if (model.scopeOf(node).frame.kind !== "module") return;
  const own = ownEffect(node, model);
  const effect = own ?? (node.kind === "Call" ? calledEffect(node, model, 0) : void 0);
  if (!effect || !runsOnImport(node, model) || isMeantToRun(context)) return;
  const onlyReads = effect === "file" || effect === "environment";
  if (onlyReads && (CONFIG_PATH.test(path) || isConditional(node) || !own && isCaught(node, FILE_ERRORS2, model)))
    return;
  if (!own && effect === "file" && isPackaged(node, model)) return;
  if (effect === "environment" && statementOf(node) === model.module.body.at(-1) && endsInApplication(model)) return;
  report2({
    at: node.kind === "Call" ? node.func : node,
    message: `importing this module ${CONSEQUENCES[effect]}`,
    help: 'do it in a function that is called when it is needed, or under `if __name__ == "__main__":`',
    subject: effect
  });
}
var importTimeSideEffect = {
  code: "FG501",
  name: "import-time-side-effect",
  level: "warning",
  summary: "A connection, network call, thread, process, file read or required environment variable at import time.",
  explanation: `Code at module or class level runs on \`import\`: in every test, every worker and every tool that only wanted one name from the module. If it needs a server, a file or an environment variable, they all fail without it, before any of them can set one up or replace it.

Move the work into a function, with \`functools.cache\` if it should happen once. Calls to same-file functions are followed. The rule leaves alone \`if __name__ == "__main__"\`, scripts, tests, \`setup.py\` and settings modules, clients that connect on first use, files that ship beside the module, reads that are guarded or stand in a \`config\` module, and the environment variables with which a module's last statement builds a server's \`app\` or a Ray Serve deployment.`,
  bad: 'import os\n\nDATABASE_URL = os.environ["SHOP_DATABASE_URL"]\n\n\ndef with_tax(price):\n    return price * 1.2\n',
  good: 'import os\n\n\ndef database_url():\n    return os.environ["SHOP_DATABASE_URL"]\n\n\ndef with_tax(price):\n    return price * 1.2\n',
  on: { Call: check4, Subscript: check4 }
};
var MAY_CHANGE = /[\u0300-\uffff]/;
var CLUSTER = /[^][\p{M}\u1160-\u11ff]*/gu;
function escaped(text) {
  return text.replace(/[^ -~]/gu, (character) => {
    const digits = character.codePointAt(0).toString(16);
    return digits.length > 4 ? `\\U${digits.padStart(8, "0")}` : `\\u${digits.padStart(4, "0")}`;
  });
}
function isHarmless({ parent }, { model, path }) {
  return isTestFile(path, model) || parent?.kind === "Expr" || parent?.kind === "Call" && (model.qualifiedName(parent.func) ?? "").startsWith("unicodedata.");
}
function check5(node, context) {
  const { source, report: report2 } = context;
  const ownText = node.kind === "Str" ? node.value : node.parts.filter((part) => typeof part === "string").join(" ");
  if (!MAY_CHANGE.test(ownText) || ownText === ownText.normalize("NFC") || isHarmless(node, context)) return;
  const isFaulty = (span) => source.slice(span) !== source.slice(span).normalize("NFC");
  const literal = node.literals.find(isFaulty);
  const cluster = literal && source.slice(literal).match(CLUSTER)?.find((each2) => each2 !== each2.normalize("NFC"));
  if (!literal || !cluster) return;
  const [written, usual] = [cluster, cluster.normalize("NFC")].map((text) => escaped(text.slice(0, 8)));
  report2({
    at: literal,
    message: `this string holds \`${written}\` where typed text has \`${usual}\`, so the two look alike but are not equal`,
    help: "retype it, or write the characters as escapes if they are meant",
    subject: written
  });
}
var unnormalizedText = {
  code: "FG402",
  name: "unnormalized-text",
  level: "warning",
  summary: "A string literal whose text is not in Unicode normal form C.",
  explanation: `An accented letter can be one character, or a letter and a combining mark. Both look the same, but they are not equal, differ in length and are different dict keys. Keyboards give the composed form (NFC); the other arrives by pasting from a PDF or a macOS file name.

Retype the text, and pass text from outside through \`unicodedata.normalize("NFC", \u2026)\`. The rule leaves alone escapes such as \`"e\\u0301"\`, docstrings, tests, and a literal that is handed to \`unicodedata\`.`,
  bad: 'print("cafe\u0301" == "caf\\u00e9")\n',
  good: 'print("caf\xE9" == "caf\\u00e9")\n',
  on: { Str: check5, FString: check5 }
};
var ENVIRONMENT_RULES = [
  checkThenOpen,
  unnormalizedText,
  importTimeSideEffect,
  circularImport,
  bufferedPythonInDocker
];
function blindTypeIn(type, model) {
  for (const node of type.kind === "Tuple" ? type.elts : [type]) {
    const name = /^builtins\.((?:Base)?Exception)$/.exec(model.qualifiedName(node) ?? "")?.[1];
    if (name) return { node, name };
  }
  return void 0;
}
function headerOf(handler) {
  return { start: handler.start, end: handler.headerEnd };
}
function onSilentHandler(kind, message) {
  return {
    ExceptHandler(handler, { model, report: report2 }) {
      const only = handler.body[0];
      if (handler.body.length > 1 || only.kind !== kind) return;
      if (handler.type && !blindTypeIn(handler.type, model)) return;
      report2({
        at: headerOf(handler),
        message,
        help: "catch only the exception that you expect, or log it with `logging.exception(...)`",
        related: [{ start: only.start, end: only.end, label: "the error is dropped here" }],
        suspect: { removed: "exit", within: { start: handler.start, end: handler.end } }
      });
    }
  };
}
function expectedType(call, model) {
  if (call.func.kind === "Attribute" && call.func.attr.id === "assertRaises") return argument(call, 0, "exception");
  if (!model.importedPackages.has("pytest") || model.qualifiedName(call.func) !== "pytest.raises") return void 0;
  const isNarrowed = keywordArgument(call, "match") ?? keywordArgument(call, "check");
  return isNarrowed ? void 0 : argument(call, 0, "expected_exception");
}
var assertRaisesException = {
  code: "B017",
  name: "assert-raises-exception",
  alias: "assert-raises-exception-or-base-exception",
  level: "error",
  summary: "A test that expects any `Exception`.",
  explanation: `The test passes on every error, including a typo in the test itself, so it proves nothing about the code.

Expect the specific exception, or check the message with \`match=\` or \`assertRaisesRegex\`. A test that keeps the exception with \`as\`, to look at it afterwards, is left alone.`,
  bad: 'import pytest\n\n\ndef test_parse():\n    with pytest.raises(Exception):\n        int("x")\n',
  good: 'import pytest\n\n\ndef test_parse():\n    with pytest.raises(ValueError):\n        int("x")\n',
  on: {
    Call(call, { model, report: report2 }) {
      const expected = expectedType(call, model);
      const blind = expected && blindTypeIn(expected, model);
      if (!blind) return;
      const { parent } = call;
      if (parent?.kind === "WithItem" ? parent.target : parent?.kind === "Assign" && call.args.length > 1) return;
      report2({
        at: { start: call.start, end: blind.node.end },
        message: `expecting \`${blind.name}\` lets this test pass on any error, even a typo in the test`,
        help: "expect the specific exception, or check its message too"
      });
    }
  }
};
function reraises(block) {
  return block.some((statement) => {
    switch (statement.kind) {
      case "Raise":
        return !statement.exc;
      case "If":
        return reraises(statement.orelse) && statement.branches.every(({ body }) => reraises(body));
      case "With":
        return reraises(statement.body);
      case "Try":
        return reraises(statement.finalbody) || statement.handlers.length === 0 && reraises(statement.body);
      default:
        return false;
    }
  });
}
var bareExcept = {
  code: "E722",
  name: "bare-except",
  level: "error",
  summary: "An `except:` that names no exception.",
  explanation: `A bare \`except:\` also catches \`KeyboardInterrupt\` and \`SystemExit\`, so Ctrl-C and \`sys.exit()\` stop working inside the \`try\`. It hides typos too, since \`NameError\` is caught with the rest.

Name the exceptions that you expect. A handler that cleans up and then re-raises with \`raise\` is left alone.`,
  bad: "def parse(text):\n    try:\n        return int(text)\n    except:\n        return 0\n",
  good: "def parse(text):\n    try:\n        return int(text)\n    except ValueError:\n        return 0\n",
  fix: "Writes `except Exception:`. Unsafe, because Ctrl-C and `sys.exit()` then pass the handler by.",
  on: {
    ExceptHandler(handler, { model, report: report2 }) {
      if (handler.type || reraises(handler.body)) return;
      const edits = [insert(handler.start + "except".length, " Exception")];
      report2({
        at: headerOf(handler),
        message: "a bare `except` also catches Ctrl-C and `sys.exit()`",
        help: "name the exception that you expect, or write `except Exception:`",
        suspect: { removed: "exit", within: { start: handler.start, end: handler.end } },
        fix: variableAt("Exception", handler, model) ? void 0 : { title: "Catch `Exception`", safe: false, edits }
      });
    }
  }
};
var LOGGER_NAME2 = /^(?:log|LOG)|(?:logger|logging|LOGGER|LOGGING|_log|_LOG)$/;
function loggingMethod({ func }, model) {
  const qualified = /^logging\.(\w+)$/.exec(model.qualifiedName(func) ?? "");
  if (qualified) return qualified[1];
  if (func.kind !== "Attribute") return void 0;
  const origin = model.resolve(func.value);
  const isLogger = origin.kind === "Call" && lastName(origin.func) === "getLogger" || LOGGER_NAME2.test(lastName(func.value) ?? "");
  return isLogger ? func.attr.id : void 0;
}
function passesExcInfo(call) {
  const value = keywordArgument(call, "exc_info");
  if (value?.kind === "Constant") return value.value === "True";
  return value?.kind === "Num" ? value.value !== 0 : value !== void 0;
}
var READS_TRACEBACK = /^(?:a?exception|exc_info|print_exc|format_exc|(?:print|format|capture)_exception|handleError)$/;
var TAKES_TEXT = /^(?:p?print|str|repr|ascii|format|type|isinstance|[gs]etattr|hasattr|debug|info|warn|warning|error|critical|fatal|log|write|s?echo|exit|fail|skip|to_text|to_native)$/;
var SHOWS_TEXT = /^(?!.*(?:exc|traceback))_*(?:log|print|echo|warn|show|display)_/;
function takesText(call) {
  const first = call.args[0]?.kind;
  return first === "Str" || first === "FString" || [TAKES_TEXT, SHOWS_TEXT].some((names) => names.test(lastName(call.func) ?? ""));
}
function isHandedOn(node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "Tuple":
    case "List":
    case "Dict":
    case "Keyword":
    case "IfExp":
      return isHandedOn(parent);
    case "Call":
      return !takesText(parent);
    case "Attribute":
      return parent.attr.id === "__traceback__";
    case "Assign":
    case "AnnAssign":
    case "Return":
    case "Yield":
    case "Raise":
      return true;
    default:
      return false;
  }
}
function keepsTraceback(handler, model) {
  return someOwn(handler.body, (node) => {
    switch (node.kind) {
      case "Raise":
        return !isNone(node.cause);
      case "Call":
        return passesExcInfo(node) || READS_TRACEBACK.test(model.qualifiedName(node.func)?.split(".").at(-1) ?? lastName(node.func) ?? "");
      case "Name":
        return node.id === handler.name?.id && node.ctx === "load" && isHandedOn(node);
      default:
        return false;
    }
  });
}
var blindExcept = {
  code: "BLE001",
  name: "blind-except",
  alias: "catch-exception-or-base-exception",
  level: "warning",
  summary: "An `except Exception` that loses the traceback.",
  explanation: `The handler catches bugs along with the failure that it was written for, and throws away the one record of where they happened.

Catch a narrower exception, or keep the traceback. The rule is silent when the handler raises (unless a new exception is raised \`from None\`), calls \`logger.exception\` or \`traceback.print_exc\`, passes \`exc_info=\`, or hands the exception object on.`,
  bad: 'def run(job):\n    try:\n        job()\n    except Exception as error:\n        print("failed:", error)\n',
  good: 'import logging\n\n\ndef run(job):\n    try:\n        job()\n    except Exception:\n        logging.exception("failed")\n',
  on: {
    ExceptHandler(handler, { model, report: report2 }) {
      const blind = handler.type && blindTypeIn(handler.type, model);
      if (!blind || keepsTraceback(handler, model)) return;
      report2({
        at: blind.node,
        message: `\`except ${blind.name}\` catches bugs too, and their traceback is lost`,
        help: "catch a narrower exception, re-raise, or record it with `logging.exception(...)`",
        suspect: { removed: "exit", within: { start: handler.start, end: handler.end } }
      });
    }
  }
};
var errorInsteadOfException = {
  code: "TRY400",
  name: "error-instead-of-exception",
  alias: "logging-error-instead-of-exception",
  level: "off",
  summary: "A handler that logs with `error`, which leaves out the traceback.",
  explanation: `Inside an \`except\` block, \`logger.exception\` logs at the same level and adds the traceback. A call that passes \`exc_info=\` is left alone.`,
  bad: 'import logging\n\ntry:\n    sync()\nexcept OSError:\n    logging.error("sync failed")\n',
  good: 'import logging\n\ntry:\n    sync()\nexcept OSError:\n    logging.exception("sync failed")\n',
  on: {
    Call(call, { model, report: report2 }) {
      if (call.func.kind !== "Name" && lastName(call.func) !== "error") return;
      if (enclosing(call, "ExceptHandler", "FunctionDef", "Lambda")?.kind !== "ExceptHandler") return;
      if (loggingMethod(call, model) !== "error" || passesExcInfo(call)) return;
      report2({
        at: call.func,
        message: "this log record will not hold the traceback",
        help: "call `exception(...)` instead of `error(...)`"
      });
    }
  }
};
function leavesFinally(jump) {
  for (let outer = jump.parent; outer && outer.kind !== "FunctionDef"; outer = outer.parent) {
    if (outer.kind === "Try" && inBlock(outer.finalbody, jump)) return true;
    if (jump.kind !== "Return" && isKind(outer, ["For", "While"]) && inBlock(outer.body, jump)) return false;
  }
  return false;
}
function checkJump(jump, { report: report2 }) {
  if (!leavesFinally(jump)) return;
  const keyword = jump.kind.toLowerCase();
  report2({
    at: { start: jump.start, end: jump.start + keyword.length },
    message: `\`${keyword}\` in \`finally\` discards any exception on its way out of the \`try\``,
    help: `move the \`${keyword}\` below the \`finally\` block`,
    subject: keyword
  });
}
var jumpStatementInFinally = {
  code: "B012",
  name: "jump-statement-in-finally",
  level: "error",
  summary: "A `return`, `break` or `continue` that leaves a `finally` block.",
  explanation: `Jumping out of \`finally\` cancels whatever was under way: an exception is dropped, and a value that the \`try\` returned is replaced.

Keep \`finally\` for cleaning up, and jump after it. A \`break\` or \`continue\` of a loop that lies inside the block is left alone.`,
  bad: "def save(db):\n    try:\n        db.commit()\n    finally:\n        db.close()\n        return True\n",
  good: "def save(db):\n    try:\n        db.commit()\n    finally:\n        db.close()\n    return True\n",
  on: { Return: checkJump, Break: checkJump, Continue: checkJump }
};
var tryExceptContinue = {
  code: "S112",
  name: "try-except-continue",
  level: "error",
  summary: "A handler that catches everything and skips to the next item.",
  explanation: `Any bug in the \`try\` drops the item silently. If the bug hits every item, the loop does nothing and still looks successful.

Catch the one exception that means "skip this item", or log the failure. Handlers for specific exceptions are left alone.`,
  bad: "for row in rows:\n    try:\n        total += int(row)\n    except Exception:\n        continue\n",
  good: "for row in rows:\n    try:\n        total += int(row)\n    except ValueError:\n        continue\n",
  on: onSilentHandler("Continue", "any error in the `try` block skips the item without a trace")
};
var tryExceptPass = {
  code: "S110",
  name: "try-except-pass",
  level: "error",
  summary: "A handler that catches everything and does nothing.",
  explanation: `Whatever goes wrong in the \`try\`, a typo included, vanishes without a trace, and the program carries on as if the work had been done.

Catch the one exception that is harmless here, or log the failure. Handlers for specific exceptions are left alone.`,
  bad: "def checkout(order):\n    try:\n        order.save()\n    except Exception:\n        pass\n",
  good: "def checkout(order):\n    try:\n        order.save()\n    except FileExistsError:\n        pass\n",
  on: onSilentHandler("Pass", "every error in the `try` block vanishes without a trace")
};
var EXCEPTION_RULES = [
  assertRaisesException,
  bareExcept,
  blindExcept,
  errorInsteadOfException,
  jumpStatementInFinally,
  tryExceptContinue,
  tryExceptPass
];
function mutableNoun(node, model) {
  switch (node.kind) {
    case "List":
    case "ListComp":
      return "list";
    case "Dict":
    case "DictComp":
      return "dict";
    case "Set":
    case "SetComp":
      return "set";
    case "GeneratorExp":
      return "generator";
    case "Call": {
      const name = model.qualifiedName(node.func.kind === "Subscript" ? node.func.value : node.func);
      return name && MUTABLE_CONSTRUCTORS.has(name) ? name.split(".")[1] : void 0;
    }
    case "NamedExpr":
      return mutableNoun(node.value, model);
    case "Tuple":
      return node.elts.map((item) => mutableNoun(item, model)).find(Boolean);
    case "IfExp":
      return mutableNoun(node.body, model) ?? mutableNoun(node.orelse, model);
    case "BinOp":
      return node.op === "%" ? void 0 : mutableNoun(node.left, model) ?? mutableNoun(node.right, model);
    default:
      return void 0;
  }
}
function isReadOnlyType(annotation, model) {
  const members = model.typeMembers(annotation);
  return members.length > 0 && members.every(
    (member) => isNone(member) || READ_ONLY_TYPES.has(model.qualifiedName(member.kind === "Subscript" ? member.value : member) ?? "")
  );
}
function isDeclaredReadOnly({ annotation }, model) {
  return annotation !== null && isReadOnlyType(annotation, model);
}
var IMMUTABLE_BASE = /^(?:typing\.NamedTuple|enum\.\w+|builtins\.(?:int|float|str|bytes|tuple|frozenset))$/;
function isImmutableClass({ bases, decorators }, model) {
  const isFrozen = (decorator) => {
    if (decorator.kind !== "Call") return lastName(decorator) === "frozen";
    const frozen = keywordArgument(decorator, "frozen");
    return lastName(decorator.func) === "frozen" || frozen?.kind === "Constant" && frozen.value === "True";
  };
  return decorators.some(isFrozen) || bases.some((base) => IMMUTABLE_BASE.test(model.qualifiedName(base) ?? ""));
}
function hasImmutableResult({ func }, model) {
  if (IMMUTABLE_RESULTS.has(model.qualifiedName(func) ?? "")) return true;
  if (func.kind === "Attribute") {
    if (func.value.kind === "Call") return hasImmutableResult(func.value, model);
    if (model.typeOf(func.value) === "str") return !/split/.test(func.attr.id);
  }
  const definition = model.definitionOf(func);
  if (definition?.kind === "ClassDef") return isImmutableClass(definition, model);
  if (definition?.kind === "FunctionDef")
    return definition.returns !== null && isReadOnlyType(definition.returns, model);
  const factory = model.resolve(func);
  if (factory.kind !== "Call") return false;
  const maker = model.qualifiedName(factory.func);
  const base = factory.args[1];
  return maker === "collections.namedtuple" || maker === "typing.NewType" && base !== void 0 && isReadOnlyType(base, model);
}
function isMarker({ func }, model) {
  return MARKER_NAMES.has(lastName(func) ?? "") || MARKER_PACKAGES.test(model.qualifiedName(func) ?? "");
}
function callsIn(value, stopsAt) {
  const calls = [];
  walk(value, (node) => {
    if (node.kind === "Call") calls.push(node);
    return node.kind === "Lambda" || node.kind === "Call" && stopsAt(node) ? "skip" : void 0;
  });
  return calls;
}
var functionCallInDefaultArgument = {
  code: "B008",
  name: "function-call-in-default-argument",
  alias: "function-call-in-parameter-default",
  level: "warning",
  summary: "A default value that is built by a call.",
  explanation: `The call runs once, when Python defines the function. \`when=time.time()\` is the moment of import for ever, and \`cart=Cart()\` is one cart for all callers.

Default to \`None\` and make the call in the body. Immutable results, read-only annotations, the defaults of lambdas, and the markers of FastAPI, Typer and similar frameworks are left alone. A clock or a random value is reported whatever its annotation.`,
  bad: "import time\n\n\ndef stamp(when=time.time()):\n    return when\n",
  good: "import time\n\n\ndef stamp(when=None):\n    return time.time() if when is None else when\n",
  on: {
    Parameter(parameter, { model, source, report: report2 }) {
      const value = parameter.default;
      if (!value || model.isStub || parameter.parent?.kind === "Lambda") return;
      const nameOf2 = (call) => model.qualifiedName(call.func) ?? "";
      const isVolatile = (call) => VOLATILE_RESULTS.has(nameOf2(call));
      const stale = callsIn(value, isVolatile).filter(isVolatile);
      const shared = stale.length > 0 || isDeclaredReadOnly(parameter, model) ? [] : callsIn(value, () => true).filter(
        (call) => !MUTABLE_CONSTRUCTORS.has(nameOf2(call)) && !isMarker(call, model) && !hasImmutableResult(call, model)
      );
      const name = parameter.name.id;
      for (const call of [...stale, ...shared]) {
        const text = excerpt(call, source, `${excerpt(call.func, source, "call")}(...)`);
        report2({
          at: call.args.length + call.keywords.length === 0 ? call : call.func,
          message: `\`${text}\` runs once, when the function is defined, so every call gets the same \`${name}\``,
          help: `default to \`None\`, and make the call in the body when \`${name} is None\``,
          subject: name
        });
      }
    }
  }
};
var STARTS_WORK = words(`
  thread timer process submit apply_async map_async create_task ensure_future run_in_executor run_coroutine_threadsafe
  start_soon start_new_thread spawn
`);
var WAITS_FOR_WORK = words("join joinall result wait wait_for as_completed gather run_until_complete");
var WAITING_MANAGER = /Executor$|Pool$|TaskGroup$|^open_nursery$|^create_task_group$/;
var KEEPING_VERBS = [
  "append(?:left)?|insert|add|(?:heap)?push|put|enqueue|setdefault|set_timeout|set_interval|store",
  "register|subscribe|connect|bind|listens?|attach|schedule|defer|after|on|once"
].join("|");
var KEEPING_NAMES = "call_(?:at|later|soon\\w*)|route|command|(?:\\w+_)?button|callback|handler|listener|hook|enter(?:abs)?|do|finalize";
var KEEPS_CALLBACK = new RegExp(`^_*(?:(?:${KEEPING_VERBS})(?:_|$)|(?:${KEEPING_NAMES})$)`);
var REPLACES_CALLBACK = /^(?:set(?:attr|item|_(?!timeout|interval)\w+)?|signal)$/;
var CALLBACK_SLOT = /^(?:command|target|listener|handler|on_\w+|on[A-Z]\w+|onclick)$|callback$/;
var WRAPS_FUNCTION = words("partial partialmethod staticmethod classmethod cache lru_cache wraps");
var ITERATES_LAZILY = words(
  "map filter filterfalse starmap takewhile dropwhile groupby accumulate iter zip enumerate chain islice"
);
var BUILDS_HOLDER = words("dict defaultdict property");
var MAKER_NAME = /^_*(?:[A-Z]|(?:make|create|new|wrap)_)/;
var COPIES_ITEMS = words("list tuple set sorted");
function calleeName({ func }) {
  return (lastName(func) ?? "").replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}
function treatmentBy(call, keyword, model) {
  const name = calleeName(call);
  if (keyword === "key" && name !== "groupby" || name.includes("retry")) return void 0;
  if (call.func.kind === "Call") return WRAPS_FUNCTION.has(calleeName(call.func)) ? "wraps" : void 0;
  if (STARTS_WORK.has(name)) return "starts";
  if (call.func.kind === "Name" || model.qualifiedName(call.func)) {
    if (COPIES_ITEMS.has(name)) return "copies";
    if (WRAPS_FUNCTION.has(name)) return "wraps";
    if (ITERATES_LAZILY.has(name)) return "iterates";
    if (BUILDS_HOLDER.has(name)) return "builds";
  }
  if (CALLBACK_SLOT.test(keyword)) return "registers";
  if (name === "extend" || name === "update") return "adds-items";
  if (REPLACES_CALLBACK.test(name)) return "replaces";
  if (KEEPS_CALLBACK.test(name)) return call.func.kind === "Attribute" ? "adds" : "registers";
  return MAKER_NAME.test(lastName(call.func) ?? "") ? "builds" : void 0;
}
function receiverOf2(passed, call, model) {
  const callee = calleeOf(call, model);
  if (callee?.definition.kind !== "FunctionDef") return void 0;
  const parameter = callee.definition.parameters.slice(callee.isBound ? 1 : 0).find((each2, index) => {
    const name = each2.name.id;
    return passed === (isPositional(each2) ? argument(call, index, name) : keywordArgument(call, name));
  });
  return parameter && [callee.definition, parameter];
}
function waits(node) {
  if (node.kind !== "Call") return node.kind === "Await" && node.value.kind === "Name";
  const name = calleeName(node);
  return WAITS_FOR_WORK.has(name) && !(name === "join" && node.args.length > 0);
}
var lastWaits = /* @__PURE__ */ new WeakMap();
function lastWaitIn(region) {
  let last = lastWaits.get(region) ?? -1;
  if (lastWaits.has(region)) return last;
  walkOwn(isKind(region, ["FunctionDef", "Lambda"]) ? region.body : region, (node) => {
    if (waits(node)) last = Math.max(last, node.end);
  });
  lastWaits.set(region, last);
  return last;
}
function isWaitedFor(call, region) {
  if (call.parent?.kind === "Await" || lastWaitIn(region) >= call.end) return true;
  for (let block = enclosing(call, "With"); block && contains(region, block); block = enclosing(block, "With")) {
    const managers = block.items.map(({ context }) => context.kind === "Call" && lastName(context.func) || "");
    if (managers.some((name) => WAITING_MANAGER.test(name))) return true;
  }
  return false;
}
function repeats(loop, node) {
  const once = loop.kind === "While" ? void 0 : loop.kind === "For" ? loop.iter : loop.generators[0].iter;
  if (once && contains(once, node)) return false;
  return contains(loop, node) && !("orelse" in loop && inBlock(loop.orelse, node));
}
function repeatingLoops(node) {
  const loops = [];
  for (let outer = holderOf(node); outer && !isKind(outer, ["FunctionDef", "Lambda"]); outer = holderOf(outer))
    if ((isKind(outer, ["For", "While"]) || "generators" in outer) && repeats(outer, node)) loops.push(outer);
  return loops;
}
var loopsByVariable = /* @__PURE__ */ new WeakMap();
function rebindingLoops(variable) {
  const known = loopsByVariable.get(variable);
  if (known) return known;
  const loops = /* @__PURE__ */ new Map();
  for (const { kind, node, scope } of variable.bindings) {
    if (scope.frame !== variable.scope.frame || /^(?:function|class|import|annotation|del)$/.test(kind)) continue;
    for (const loop of repeatingLoops(node)) {
      if (!loops.has(loop)) loops.set(loop, node);
      if (loop === variable.scope.node) break;
    }
  }
  loopsByVariable.set(variable, loops);
  return loops;
}
function isInLastIteration(node, loop) {
  for (let inner = node; inner && inner !== loop; inner = inner.parent) {
    const last = isStatement(inner) ? blockOf(inner).at(-1) : void 0;
    if (last?.kind === "Return" || last?.kind === "Raise") return true;
    if (last?.kind === "Break" && enclosing(last, "For", "While") === loop) return true;
  }
  return false;
}
function isSkippable(statement, loop) {
  const choice = statement.parent?.parent;
  if (choice?.kind !== "If" || choice.orelse.length > 0) return false;
  return contains(loop, choice) && !isInLastIteration(statement, loop);
}
function closuresBetween(inner, outer) {
  const closures = [];
  for (let { frame } = inner; frame !== outer.frame && frame.parent; { frame } = frame.parent)
    if (isKind(frame.node, ["FunctionDef", "Lambda"])) closures.push(frame.node);
  return closures;
}
var MAX_STEPS4 = 200;
function isFunction(region) {
  return isKind(region, ["FunctionDef", "Lambda"]);
}
function isRegistered(node, model) {
  if (node.decorators.length === 0 || node.parent?.kind === "ClassDef") return false;
  const names = node.decorators.map((each2) => lastName(withoutCall(each2)) ?? "");
  return model.bindingOf(node)?.variable.references.length === 0 || names.some((name) => KEEPS_CALLBACK.test(name));
}
var Trail = class _Trail {
  constructor(region, model, budget = { steps: MAX_STEPS4 }) {
    this.isKept = false;
    this.#seen = /* @__PURE__ */ new Set();
    this.#region = region;
    this.#model = model;
    this.#budget = budget;
  }
  #region;
  #model;
  #budget;
  #seen;
  /** Follows a function or class from its definition. */
  definition(node, hold) {
    if (node.kind === "Lambda") this.#value(node, hold);
    else if (isRegistered(node, this.#model)) this.isKept = true;
    else if (node.parent?.kind === "ClassDef") this.definition(node.parent, "factory");
    else this.#variable(this.#model.bindingOf(node), hold);
  }
  #variable(binding, hold) {
    if (!binding || this.#seen.has(binding)) return;
    this.#seen.add(binding);
    this.isKept ||= binding.variable.scope.frame !== binding.scope.frame;
    for (const { node, scope } of binding.variable.references) {
      if (this.#budget.steps-- <= 0) return;
      if (!this.#model.reaching(node)?.includes(binding)) continue;
      const reader = closuresBetween(scope, binding.scope).at(-1);
      if (!reader) this.#read(node, binding, hold);
      else if (contains(this.#region, reader)) this.definition(reader, "function");
    }
  }
  #read(node, binding, hold) {
    const region = this.#region;
    if (isFunction(region)) return this.#value(node, hold);
    const statement = statementOf(binding.node);
    const boundAt = binding.kind === "walrus" ? binding.site.end : statement.end;
    if (!repeats(region, node)) this.isKept ||= isSkippable(statement, region);
    else if (node.start >= boundAt) this.#value(node, hold);
    else this.isKept ||= isSkippable(statement, region) || this.#model.reaching(node).length > 1;
  }
  #value(node, hold) {
    const { parent } = node;
    if (!parent || this.isKept || this.#budget.steps-- <= 0) return;
    switch (parent.kind) {
      case "IfExp":
      case "BoolOp":
        return this.#value(parent, hold);
      case "Starred":
        return hold === "iterator" ? void 0 : this.#value(parent, hold);
      case "List":
      case "Tuple":
      case "Set":
      case "Dict":
      case "BinOp":
        return this.#value(parent, "holder");
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        if (parent !== this.#region) return this.#value(parent, "holder");
        this.isKept = parent.kind !== "GeneratorExp" || !isKind(parent.parent, ["For", "Comprehension"]);
        return;
      case "Assign":
        if (parent.value === node) for (const target of parent.targets) this.#store(target, hold);
        return;
      case "AnnAssign":
      case "NamedExpr":
        if (parent.value === node) this.#store(parent.target, hold);
        return;
      case "AugAssign":
        if (parent.value === node && hold !== "iterator") this.#putInto(parent.target);
        return;
      case "Lambda":
      case "Return":
        if (enclosing(node, "FunctionDef", "Lambda") === this.#region) this.returned = hold;
        return;
      case "Yield":
        this.isKept = !parent.isFrom;
        return;
      case "Keyword":
        if (parent.parent?.kind === "Call") this.#argument(node, parent.parent, hold, parent.name?.id);
        return;
      case "Call":
        if (parent.func !== node) this.#argument(node, parent, hold);
        else if (hold === "factory") this.#value(parent, "iterator");
    }
  }
  #store(target, hold) {
    if (target.kind === "Name") this.#variable(this.#model.bindingOf(target), hold);
    else if (target.kind === "Attribute") this.#setAttribute(target);
    else if (target.kind === "Subscript" && !this.#isOneSlot([target])) this.#putInto(target.value);
  }
  /** These name the same place in every iteration, so each closure that is put there drops the one before. */
  #isOneSlot(parts) {
    const varies = (node) => node.kind === "Call" || node.kind === "Name" && (this.#model.reaching(node)?.some(({ site }) => contains(this.#region, site)) ?? true);
    return !isFunction(this.#region) && !parts.some((part) => someOwn(part, varies));
  }
  /** Follows a variable that gets a new object in each run of the region. False if the node is no such variable. */
  #followFresh(node) {
    const bindings = node.kind === "Name" && this.#model.reaching(node) || [];
    const isFresh = ({ value }) => value !== void 0 && contains(this.#region, value) && !isKind(value, ["Name", "Attribute", "Subscript"]);
    if (bindings.length === 0 || !bindings.every(isFresh)) return false;
    for (const binding of bindings) this.#variable(binding, "holder");
    return true;
  }
  #putInto(collection) {
    if (!this.#model.typeOf(collection) || !this.#followFresh(collection)) this.isKept = true;
  }
  #setAttribute({ value: owner, attr }) {
    if (this.#isOneSlot([owner])) return;
    if (CALLBACK_SLOT.test(attr.id) || !this.#followFresh(owner)) this.isKept = true;
  }
  #argument(passed, call, hold, keyword = "") {
    const [callee, parameter] = receiverOf2(passed, call, this.#model) ?? [];
    if (callee && parameter) {
      const inner = new _Trail(callee, this.#model, this.#budget);
      inner.#variable(this.#model.bindingOf(parameter), hold);
      this.isKept = inner.isKept;
      if (inner.returned) this.#value(call, inner.returned);
      return;
    }
    const receiver = call.func.kind === "Attribute" ? call.func.value : call.func;
    switch (treatmentBy(call, keyword, this.#model)) {
      case "starts":
        this.isKept = !isWaitedFor(call, this.#region);
        return;
      case "registers":
        this.isKept = true;
        return;
      case "replaces":
        this.isKept = !this.#isOneSlot([receiver, ...call.args.filter((each2) => each2 !== passed)]);
        return;
      case "adds":
        return this.#putInto(receiver);
      case "adds-items":
        return hold === "iterator" ? void 0 : this.#putInto(receiver);
      case "copies":
        return hold === "holder" ? this.#value(call, hold) : void 0;
      case "wraps":
        return this.#value(call, hold);
      case "iterates":
        return this.#value(call, "iterator");
      case "builds":
        return hold === "iterator" ? void 0 : this.#value(call, "holder");
    }
  }
};
function outlivesIteration(closures, loop, model) {
  if (isInLastIteration(closures.at(-1), loop)) return false;
  let returnsInner = false;
  for (const [index, closure] of closures.entries()) {
    const isLazy = model.bodyScope(closure).isGenerator || closure.kind === "FunctionDef" && closure.isAsync;
    const trail = new Trail(closures[index + 1] ?? loop, model);
    trail.definition(closure, isLazy || returnsInner ? "factory" : "function");
    if (trail.isKept) return true;
    returnsInner = trail.returned !== void 0;
  }
  return false;
}
function endOfCode(start, end, { source, layout }) {
  const comments = [...commentsIn({ start, end }, layout)];
  while (end > start) {
    if (comments.at(-1)?.end === end) end = comments.pop().start;
    else if (/[\s\\]/.test(source.text.charAt(end - 1))) end--;
    else break;
  }
  return end;
}
function appendArgument(call, text, context) {
  if (call.args[0]?.end === call.end) return void 0;
  const offset = endOfCode(call.func.end, call.end - 1, context);
  if (call.args.length + call.keywords.length === 0) return insert(offset, text);
  return insert(offset, context.source.text[offset - 1] === "," ? ` ${text},` : `, ${text}`);
}
function insideParentheses(start, { source }) {
  const upToParenthesis = /(?:[^(#]|#.*)*\(/y;
  upToParenthesis.lastIndex = start;
  upToParenthesis.test(source.text);
  return upToParenthesis.lastIndex;
}
function appendParameters(definition, text, context) {
  const last = definition.parameters.at(-1);
  if (last) return last.role === "kwarg" ? insert(last.start, `${text}, `) : insert(last.end, `, ${text}`);
  if (definition.kind === "Lambda") return insert(definition.start + "lambda".length, ` ${text}`);
  return insert(insideParentheses((definition.typeParams.at(-1) ?? definition.name).end, context), text);
}
function isShared({ bindings, scope }) {
  return bindings.some((binding) => binding.scope.frame !== scope.frame);
}
function staleReads(model) {
  const reads = /* @__PURE__ */ new Map();
  for (const variable of model.scopes.flatMap(({ variables }) => [...variables.values()])) {
    const captured = variable.references.filter(
      ({ scope, postponed }) => scope.frame !== variable.scope.frame && !postponed
    );
    if (captured.length === 0 || rebindingLoops(variable).size === 0 || isShared(variable)) continue;
    const loops = rebindingLoops(variable);
    for (const reference of captured) {
      const closures = closuresBetween(reference.scope, variable.scope);
      const outermost = closures.at(-1);
      if (!outermost) continue;
      const loop = repeatingLoops(outermost).find(
        (each2) => loops.has(each2) && outlivesIteration(closures, each2, model)
      );
      const read = loop && { node: reference.node, loop, target: loops.get(loop) };
      if (read && !reads.get(outermost)?.push(read)) reads.set(outermost, [read]);
    }
  }
  return reads;
}
function isSetBefore({ loop, target }, closure) {
  if ("generators" in loop) return true;
  const statement = statementOf(target);
  return ("body" in statement ? target : statement).end <= closure.start;
}
var functionUsesLoopVariable = {
  code: "B023",
  name: "function-uses-loop-variable",
  level: "error",
  summary: "A closure that outlives its iteration and reads a variable of the loop.",
  explanation: `A function looks a variable up when it is called, not when it is defined. Functions that are made in a loop and called later all see the last value.

Bind the value with a default, as in \`lambda i=i: i\`, or with \`functools.partial\`. The rule follows the function: it reports one that is stored, yielded, registered as a callback or started as a thread or task. One that is called, passed as a \`key\` or waited for in the same iteration is left alone, and so is one that is handed to a function of which nothing is known.`,
  bad: 'handlers = []\nfor name in ("save", "quit"):\n    handlers.append(lambda: print(name))\n',
  good: 'handlers = []\nfor name in ("save", "quit"):\n    handlers.append(lambda name=name: print(name))\n',
  fix: "Binds the variable as a default. Unsafe, because a caller that passes one more argument would replace it.",
  on: {
    Module(_module, context) {
      for (const [closure, reads] of staleReads(context.model)) {
        const names = new Set(reads.filter((read) => isSetBefore(read, closure)).map(({ node }) => node.id));
        const edits = [appendParameters(closure, [...names].map((name) => `${name}=${name}`).join(", "), context)];
        for (const { node, target } of reads) {
          context.report({
            at: node,
            message: `\`${node.id}\` is read when the function is called, and by then the loop has changed it`,
            help: `bind it now, with the parameter \`${node.id}=${node.id}\``,
            subject: node.id,
            related: [{ start: target.start, end: target.end, label: "each iteration sets it here" }],
            fix: names.has(node.id) ? { title: "Bind it as a default", safe: false, edits } : void 0
          });
        }
      }
    }
  }
};
function isNothing(value, model) {
  const call = value.kind === "Await" ? value.value : value;
  if (call.kind !== "Call") return isNone(value);
  if (model.qualifiedName(call.func) === "builtins.print" || model.neverReturns(call)) return true;
  const callee = model.definitionOf(call.func);
  if (callee?.kind !== "FunctionDef" || callee.decorators.length > 0 || callee.isAsync !== (call !== value))
    return false;
  if (callee.returns) return isNone(callee.returns);
  return model.fallsOffEnd(callee) && model.bodyScope(callee).returns.every((exit) => !exit.value || isNone(exit.value));
}
function firstValueReturn(definition, model) {
  const scope = model.bodyScope(definition);
  if (scope.isGenerator || isNone(definition.returns)) return void 0;
  return scope.returns.find(({ value }) => value && !isNothing(value, model));
}
function relatedReturn({ start }) {
  return { start, end: start + "return".length, label: "a value is returned here" };
}
var implicitReturnValue = {
  code: "RET502",
  name: "implicit-return-value",
  level: "error",
  summary: "A bare `return` in a function that returns a value elsewhere.",
  explanation: `Callers expect a value and get \`None\` on this path, which fails later and somewhere else.

Return a real value or raise. If \`None\` is the answer, say \`return None\`. Generators and functions annotated \`-> None\` are left alone.`,
  bad: "def price(item):\n    if not item:\n        return\n    return item.price\n",
  good: "def price(item):\n    if not item:\n        return 0\n    return item.price\n",
  fix: "Writes `return None`. Safe.",
  on: {
    FunctionDef(definition, { model, report: report2 }) {
      const bare = model.bodyScope(definition).returns.filter(({ value }) => !value);
      const valued = bare.length > 0 && firstValueReturn(definition, model);
      if (!valued) return;
      for (const statement of bare) {
        report2({
          at: statement,
          message: `\`${definition.name.id}\` returns \`None\` here, and a value on another path`,
          help: "return a value, or write `return None` if that is the answer",
          related: [relatedReturn(valued)],
          fix: { title: "Write `return None`", safe: true, edits: [insert(statement.end, " None")] }
        });
      }
    }
  }
};
function fileIndentStep({ model, source }) {
  for (const statement of model.module.body) {
    const block = statement.kind === "If" ? statement.branches[0] : statement;
    if (!block || !("body" in block)) continue;
    const step = indentationAt(startWithDecorators(block.body[0]), source);
    if (step && endsLine(block.headerEnd, source)) return step;
  }
  return "    ";
}
function bodyIndentation(definition, context) {
  const outer = indentationAt(definition.start, context.source);
  if (!endsLine(definition.headerEnd, context.source)) {
    const step = outer.includes("	") ? "	" : fileIndentStep(context);
    return { indent: outer + step, step };
  }
  const indent = indentationAt(startWithDecorators(definition.body[0]), context.source);
  return { indent, step: indent.startsWith(outer) ? indent.slice(outer.length) : "	" };
}
function moveBodyDown(definition, lines, context) {
  const { indent } = bodyIndentation(definition, context);
  const text = [...lines, indent].map((line) => context.source.newline + line).join("");
  return replace({ start: definition.headerEnd, end: definition.body[0].start }, text);
}
function prependToBody(definition, lines, context) {
  const { source } = context;
  const { indent } = bodyIndentation(definition, context);
  const indented = lines.map((line) => indent + line);
  const docstring = docstringOf(definition.body);
  if (!endsLine(definition.headerEnd, source))
    return docstring ? void 0 : moveBodyDown(definition, indented, context);
  const anchor = docstring?.end ?? definition.headerEnd;
  return endsLine(anchor, source) ? insertLinesAfter(anchor, indented, source) : void 0;
}
function appendToBody(definition, line, context) {
  const { source } = context;
  if (!endsLine(definition.headerEnd, source) || !endsLine(definition.end, source)) return void 0;
  return insertLinesAfter(definition.end, [bodyIndentation(definition, context).indent + line], source);
}
var implicitReturn = {
  code: "RET503",
  name: "implicit-return",
  level: "error",
  summary: "A function that returns a value on one path and runs off its end on another.",
  explanation: `A path with no \`return\` gives the caller \`None\`, which fails later and somewhere else. The usual causes are an \`if\` with no \`else\`, a search loop that finds nothing, a \`match\` with no wildcard and an \`except\` block that only logs.

End the function with a \`return\` or a \`raise\`. Calls that never return, endless loops, exhaustive \`match\` statements, generators and functions annotated \`-> None\` are left alone.`,
  bad: "def discount(total):\n    if total > 100:\n        return 10\n",
  good: "def discount(total):\n    if total > 100:\n        return 10\n    return 0\n",
  fix: "Adds `return None` at the end. Unsafe, because it hides the finding where a real value was forgotten.",
  on: {
    FunctionDef(definition, context) {
      const { model, report: report2 } = context;
      if (definition.body.at(-1).kind === "Return") return;
      const valued = firstValueReturn(definition, model);
      if (!valued || !model.fallsOffEnd(definition)) return;
      const edit = appendToBody(definition, "return None", context);
      report2({
        // Ruff reports the line of the first decorator, so that is where a `noqa` stands.
        at: { start: startWithDecorators(definition), end: definition.name.end },
        message: `\`${definition.name.id}\` returns a value on one path, and \`None\` when it runs off its end`,
        help: "end it with a `return` or a `raise`; write `return None` if that is the answer",
        subject: definition.name.id,
        related: [relatedReturn(valued)],
        suspect: { removed: "exit", within: { start: definition.start, end: definition.end } },
        fix: edit && { title: "Add `return None`", safe: false, edits: [edit] }
      });
    }
  }
};
function isMovable(value, definition, model) {
  const locals = model.bodyScope(definition).variables;
  let movable = true;
  walk(value, (node) => {
    if (node.kind === "NamedExpr" || node.kind === "Await" || node.kind === "Yield") movable = false;
    if (node.kind !== "Name" || node.ctx !== "load") return;
    const variable = model.referenceOf(node)?.variable;
    if (variable && contains(value, variable.scope.node)) return;
    const isSettled = !variable || variable.scope.kind !== "class" && variable.bindings.length === 1 && variable.bindings[0].kind !== "loop";
    if (locals.has(node.id) || !isSettled) movable = false;
  });
  return movable;
}
function admitNone(annotation, context) {
  const { model } = context;
  if (annotation.kind === "Subscript" && annotation.slice.kind === "Tuple" && model.qualifiedName(annotation.value) === "typing.Annotated")
    return admitNone(annotation.slice.elts[0], context);
  if (model.typeMembers(annotation).some((member) => isNone(member) || model.qualifiedName(member) === "typing.Any"))
    return [];
  if (annotation.kind === "BinOp" || annotation.kind !== "Str" && hasPostponedAnnotations(model))
    return [insert(annotation.end, " | None")];
  const optional = spellImported({ module: "typing", member: "Optional", form: "from" }, annotation, context);
  return optional && [...optional.edits, replace(annotation, `${optional.text}[${context.source.slice(annotation)}]`)];
}
function reindented(value, indent, { source }) {
  const text = source.slice(value);
  if (/^[[{]\s*[\]}]$/.test(text)) return text.replace(/\s+/, "");
  if (/"""|'''|\\[\r\n]/.test(text)) return text;
  const old = indentationAt(value.start, source);
  return text.replace(
    /(\r\n?|\n)([ \t]*)(?=\S)/g,
    (_, newline, own) => own.startsWith(old) ? newline + indent + own.slice(old.length) : newline + indent
  );
}
function noneSentinelFix(parameter, value, context) {
  const definition = parameter.parent;
  if (definition?.kind !== "FunctionDef" || !isMovable(value, definition, context.model)) return void 0;
  const annotationEdits = parameter.annotation ? admitNone(parameter.annotation, context) : [];
  if (!annotationEdits) return void 0;
  const edits = [...annotationEdits, replace(value, "None")];
  if (!isStubBody(definition.body)) {
    const { indent, step } = bodyIndentation(definition, context);
    const name = context.source.slice(parameter.name);
    const code = reindented(value, indent + step, context);
    const needsParentheses = /[\r\n]/.test(code) && (value.kind === "BinOp" || value.kind === "IfExp" || !/^[\w.]*[[{(]/.test(code));
    const guard = prependToBody(
      definition,
      [`if ${name} is None:`, `${step}${name} = ${needsParentheses ? `(${code})` : code}`],
      context
    );
    if (!guard) return void 0;
    edits.push(guard);
  }
  return { title: "Default to `None`, and build the value in the body", safe: false, edits };
}
function isChangedInPlace(node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "Attribute":
      return parent.parent?.kind === "Call" && parent.parent.func === parent && IN_PLACE_METHODS2.has(parent.attr.id);
    case "Subscript":
      return parent.value === node && (parent.ctx !== "load" || isChangedInPlace(parent));
    case "AugAssign":
      return parent.target === node;
    default:
      return false;
  }
}
function firstChange(parameter, model) {
  const binding = model.bindingOf(parameter);
  return binding?.variable.references.find(
    ({ node }) => isChangedInPlace(node) && model.reaching(node)?.includes(binding)
  )?.node;
}
function checkNamedDefault(parameter, value, { model, report: report2 }) {
  if (model.referenceOf(value)?.variable?.scope.kind !== "module") return;
  const origin = model.resolve(value);
  const noun = origin.kind === "Tuple" ? void 0 : mutableNoun(origin, model);
  const change = noun && firstChange(parameter, model);
  if (!change) return;
  const name = parameter.name.id;
  report2({
    at: value,
    message: `changing \`${name}\` changes the module's ${noun} \`${value.id}\`, for every later call`,
    help: `default to \`None\`, and start with \`if ${name} is None: ${name} = ${value.id}.copy()\``,
    subject: name,
    related: [{ start: change.start, end: change.end, label: "changed here" }]
  });
}
var mutableArgumentDefault = {
  code: "B006",
  name: "mutable-argument-default",
  alias: "mutable-parameter-default",
  level: "error",
  summary: "A list, dict, set or other mutable object as a default value.",
  explanation: `Python builds a default once, when it defines the function. Every call that leaves the argument out gets that same object, with whatever earlier calls put into it.

Default to \`None\` and build the object in the body. A module-level collection used as a default is reported when the body changes it. Parameters with a read-only annotation such as \`Sequence\` or \`Mapping\`, and stub files, are left alone.`,
  bad: "def add(item, cart=[]):\n    cart.append(item)\n    return cart\n",
  good: "def add(item, cart=None):\n    if cart is None:\n        cart = []\n    cart.append(item)\n    return cart\n",
  fix: "Makes `None` the default, builds the value after the docstring, and lets the annotation admit `None`. Unsafe, because the shared object may be a deliberate cache.",
  on: {
    Parameter(parameter, context) {
      const { model, source, report: report2 } = context;
      const value = parameter.default;
      if (!value || model.isStub) return;
      if (value.kind === "Name") return checkNamedDefault(parameter, value, context);
      const noun = mutableNoun(value, model);
      if (!noun || isDeclaredReadOnly(parameter, model)) return;
      const name = parameter.name.id;
      report2({
        at: value,
        message: `\`${name}\` ${value.kind === "Tuple" ? "holds" : "is"} one ${noun}, shared by every call`,
        help: `default to \`None\`, and start with \`if ${name} is None: ${name} = ${excerpt(value, source, "...")}\``,
        subject: name,
        fix: noneSentinelFix(parameter, value, context)
      });
    }
  }
};
var FUNCTION_RULES = [
  functionCallInDefaultArgument,
  functionUsesLoopVariable,
  implicitReturnValue,
  implicitReturn,
  mutableArgumentDefault
];
var bidirectionalUnicode = {
  code: "PLE2502",
  name: "bidirectional-unicode",
  level: "error",
  summary: "An invisible character that changes the direction of text.",
  explanation: `These characters make an editor show a line in another order than Python reads it, so that code can pose as a comment or as part of a string.

Delete the character, or write it as an escape such as \`\\u202e\` where a string needs it. The rule also runs on a file that does not parse, and reports a line once.`,
  bad: 'role = "user\u202E"\n',
  good: 'role = "user\\u202e"\n',
  onText({ source, report: report2 }) {
    const control = /[\u061C\u200F\u202A-\u202E\u2066-\u2069]/g;
    for (let match = control.exec(source.text); match; match = control.exec(source.text)) {
      const hex = match[0].charCodeAt(0).toString(16).padStart(4, "0");
      report2({
        at: { start: match.index, end: match.index + 1 },
        message: `the invisible U+${hex.toUpperCase()} can show this line in another order than Python reads it`,
        help: `delete it, or write \`\\u${hex}\` if a string needs it`,
        subject: hex
      });
      control.lastIndex = source.lineEnd(source.lineAt(match.index));
    }
  }
};
function checkShadowing({ id, start, end }, { report: report2 }) {
  if (!BUILTINS.has(id) || id.startsWith("_") || id === "WindowsError") return;
  report2({
    at: { start, end },
    message: `\`${id}\` hides the builtin, so a later \`${id}(...)\` in this scope gets this one instead`,
    help: `choose another name, such as \`${id}_\``,
    subject: id
  });
}
var builtinArgumentShadowing = {
  code: "A002",
  name: "builtin-argument-shadowing",
  alias: "builtin-parameter-shadowing",
  level: "off",
  summary: "A parameter with the name of a builtin.",
  explanation: `Inside the function, the name means the argument, so a call to the builtin fails.

Choose another name. Lambdas are left alone, and so are functions marked \`@override\` or \`@overload\`, whose names are chosen elsewhere.`,
  bad: 'def describe(type):\n    return f"a {type}"\n',
  good: 'def describe(kind):\n    return f"a {kind}"\n',
  on: {
    FunctionDef(definition, context) {
      if (hasDecorator(definition, context.model, "typing.override", "typing.overload")) return;
      for (const { name } of definition.parameters) checkShadowing(name, context);
    }
  }
};
var OTHER_KINDS = /* @__PURE__ */ new Set(["import", "parameter", "del"]);
var builtinVariableShadowing = {
  code: "A001",
  name: "builtin-variable-shadowing",
  level: "warning",
  summary: "A variable, function or class with the name of a builtin.",
  explanation: `After \`list = [1, 2]\`, \`list(rows)\` fails with "'list' object is not callable", often far from the assignment.

Choose another name. Class attributes and methods hide nothing from other code, and are left alone.`,
  bad: "list = [1, 2]\nprint(list)\n",
  good: "numbers = [1, 2]\nprint(numbers)\n",
  on: {
    Module(_module, context) {
      for (const scope of context.model.scopes) {
        if (scope.kind === "class") continue;
        for (const { name, bindings } of scope.variables.values())
          for (const { kind, site } of bindings)
            if (!OTHER_KINDS.has(kind)) checkShadowing({ id: name, start: site.start, end: site.end }, context);
      }
    }
  }
};
var DEBUGGER_MODULES = /* @__PURE__ */ new Set(["pdb", "ipdb", "pudb", "debugpy", "ptvsd"]);
var DEBUGGER_CALLS = /* @__PURE__ */ new Set([
  "builtins.breakpoint",
  "sys.breakpointhook",
  "sys.__breakpointhook__",
  "pdb.set_trace",
  "ipdb.set_trace",
  "pudb.set_trace",
  "ipdb.sset_trace",
  "pudb.remote.set_trace",
  "pytest.set_trace",
  "debugpy.breakpoint",
  "debugpy.listen",
  "debugpy.wait_for_client",
  "ptvsd.break_into_debugger",
  "ptvsd.wait_for_attach",
  "celery.contrib.rdb.set_trace",
  "IPython.core.debugger.set_trace",
  "IPython.terminal.embed.InteractiveShellEmbed",
  "IPython.frontend.terminal.embed.InteractiveShellEmbed"
]);
function importedName(alias) {
  const statement = alias.parent;
  if (statement?.kind !== "ImportFrom") return alias.name.id;
  return ".".repeat(statement.level) + (statement.module && `${statement.module}.`) + alias.name.id;
}
function isPackageImport({ node }) {
  return node.kind === "Alias" && node.parent?.kind === "Import" && !node.asname;
}
function isSubmoduleImport({ node }) {
  return node.kind === "Alias" && !node.asname && node.name.id.includes(".");
}
function attributesOn(name) {
  const attributes = [];
  for (let outer = name.parent; outer?.kind === "Attribute"; outer = outer.parent) attributes.push(outer);
  return attributes;
}
function wholeLines({ start, end }, source) {
  return { start: source.lineStart(source.lineAt(start)), end: source.lineStart(source.lineAt(end) + 1) };
}
function removeWithin(removed, covered, { text }) {
  return replace(covered, text.slice(covered.start, removed.start) + text.slice(removed.end, covered.end));
}
function removeStatement(statement, { source, layout }) {
  const block = blockOf(statement);
  const index = indexInBlock(statement);
  const [previous, next] = [block[index - 1], block[index + 1]];
  const mayBeEmpty = statement.parent?.kind === "Module";
  if (block.length === 1 && !mayBeEmpty) return replace(statement, "pass");
  if (next && !endsLine(statement.end, source)) return replace({ start: statement.start, end: next.start }, "");
  if (!startsLine(statement.start, source, layout))
    return previous && !endsLine(previous.end, source) ? replace({ start: previous.end, end: statement.end }, "") : replace(statement, "pass");
  const lines = wholeLines(statement, source);
  if (previous || !next || mayBeEmpty) return replace(lines, "");
  return removeWithin(lines, { start: lines.start, end: startWithDecorators(next) }, source);
}
function spanOfName(alias, previous, next, context) {
  const { source, layout } = context;
  const comma = /[ \t]*,/y;
  comma.lastIndex = alias.end;
  const withComma = { start: alias.start, end: comma.test(source.text) ? comma.lastIndex : alias.end };
  const hasComma = withComma.end > alias.end;
  if (startsLine(alias.start, source, layout) && endsLine(withComma.end, source) && (hasComma || !next))
    return wholeLines(alias, source);
  const withGapAfter = next && { start: alias.start, end: next.start };
  const withGapBefore = previous && { start: previous.end, end: alias.end };
  const endsRow = !next || source.lineAt(next.start) > source.lineAt(alias.end);
  const choices = endsRow ? [withGapBefore, withGapAfter] : [withGapAfter];
  return choices.find((span) => span && commentsIn(span, layout).length === 0) ?? withComma;
}
function removeImport(alias, statement, index, context) {
  const [previous, next] = [statement.names[index - 1], statement.names[index + 1]];
  if (!previous && !next) return removeStatement(statement, context);
  const span = spanOfName(alias, previous, next, context);
  const start = previous && !next ? Math.min(previous.end, span.start) : span.start;
  return removeWithin(span, { start, end: span.end }, context.source);
}
function importFix(alias, statement, index, context) {
  if (context.model.bindingOf(alias)?.variable.references.length !== 0) return void 0;
  return { title: "Remove the import", safe: false, edits: [removeImport(alias, statement, index, context)] };
}
function checkImport(statement, context) {
  const debuggers = statement.kind === "Import" ? DEBUGGER_MODULES : DEBUGGER_CALLS;
  statement.names.forEach((alias, index) => {
    const name = importedName(alias);
    if (!debuggers.has(name)) return;
    context.report({
      at: { start: statement.start, end: alias.end },
      message: `\`${name}\` is imported only to debug`,
      help: "remove the import",
      subject: name,
      fix: importFix(alias, statement, index, context)
    });
  });
}
function calledName({ func }, model) {
  if (func.kind !== "Attribute" || func.value.kind !== "Call") return model.qualifiedName(func);
  const [module2] = func.value.args;
  const isImport2 = module2?.kind === "Str" && model.qualifiedName(func.value.func) === "builtins.__import__";
  return isImport2 ? `${module2.value}.${func.attr.id}` : void 0;
}
var debuggerRule = {
  code: "T100",
  name: "debugger",
  level: "error",
  summary: "A breakpoint, or the import of a debugger.",
  explanation: `The program stops at the call and waits for someone to type. In a server or a pipeline nobody does, so it hangs or dies.

Remove it. The rule knows \`breakpoint()\`, pdb, ipdb, pudb, debugpy and their like under any alias. A function of your own that is called \`breakpoint\` is left alone.`,
  bad: "def total(prices):\n    breakpoint()\n    return sum(prices)\n",
  good: "def total(prices):\n    return sum(prices)\n",
  fix: "Removes the call, and then the import. Unsafe, because the stop may be a feature, as behind a `--debug` flag.",
  on: {
    Import: checkImport,
    ImportFrom: checkImport,
    Call(call, context) {
      const qualified = calledName(call, context.model);
      if (!qualified || !DEBUGGER_CALLS.has(qualified)) return;
      const name = qualified.replace("builtins.", "");
      const edit = call.parent?.kind === "Expr" ? removeStatement(call.parent, context) : void 0;
      context.report({
        at: call,
        message: `\`${name}()\` hands the program to a debugger, and it hangs where nobody is there to type`,
        help: "remove the call",
        subject: name,
        fix: edit && { title: "Remove the call", safe: false, edits: [edit] }
      });
    }
  }
};
var HOLE = "_hole_";
var MAX_LENGTH2 = 4e3;
var NAME = String.raw`[\w."'\`[\]$%{}-]+`;
var TABLE = String.raw`${NAME}(?: (?:as )?\w+)?`;
var END_OF_TABLE = String.raw` ?(?:$|${HOLE}$|[;,()]|(?:where|join|inner|left|right|cross|group|order|limit|union|using|returning)\b)`;
var VERB = /(?:select|delete|insert|replace|update)\s/i;
var CAPITALS = /\b(?:SELECT .*\bFROM\b|DELETE FROM\b|(?:INSERT|REPLACE) (?:OR \w+ |IGNORE )?INTO\b|(?:INSERT|REPLACE) .*\bVALUES\b|UPDATE .* SET\b)/;
var GRAMMAR = new RegExp(
  String.raw`(?:^(?:${HOLE})?|[;()]|^explain|^create .* as) ?(?:${[
    String.raw`select (?:distinct |top \w+ )?(?:${NAME}(?: as ${NAME})?|(?:${TABLE} ?)?[*,(|+].*) from (?:\(|${TABLE}${END_OF_TABLE})`,
    `select .* from ${TABLE} where ${NAME} ?[=<>]`,
    `delete from ${TABLE}${END_OF_TABLE}`,
    String.raw`(?:insert|replace) (?:or \w+ |ignore )?into ${NAME} ?(?:\(|values\b|select\b|set\b|${HOLE})`,
    `update ${TABLE} set (?:${NAME} ?=|${HOLE})`
  ].join("|")})`,
  "i"
);
var SENTENCE = /^[A-Z][a-z][^*=(]*$/;
function isSql(text, isExecuted2 = false) {
  if (!VERB.test(text)) return false;
  const flat = text.replace(/^[ \t]*--.*$/gm, "").replace(/\s+/g, " ").trim().slice(0, MAX_LENGTH2);
  return CAPITALS.test(flat) || GRAMMAR.test(flat) && (isExecuted2 || !SENTENCE.test(flat));
}
var PARAMETER_MARK = /^[\s,(]*(?:\?|%s)[\s,)]*$/;
var FIELD = /\{[^{}]*\}|%(?:\(\w+\))?[sdrif]/g;
function isSum(node) {
  return node?.kind === "BinOp" && node.op === "+";
}
function piecesOf(root) {
  const pieces = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "BinOp" && node.op === "+") pending.push(node.right, node.left);
    else if (node.kind === "Str" && !node.isBytes) pieces.push(node.value);
    else if (node.kind !== "FString" || node.isTemplate) pieces.push(node);
    else for (const part of node.parts) pieces.push(typeof part === "string" ? part : part.value);
  }
  return pieces;
}
function textOf(pieces) {
  return pieces.map((piece) => typeof piece === "string" ? piece : HOLE).join("");
}
function isParameterList(node, model) {
  const call = model.resolve(node);
  if (call.kind !== "Call" || call.func.kind !== "Attribute" || call.func.attr.id !== "join") return false;
  const [items] = call.args;
  const item = items && "elt" in items ? items.elt : items?.kind === "BinOp" && items.op === "*" ? items : void 0;
  if (!item || item.kind !== "Str" && item !== items) return false;
  return someOwn(item, (inner) => inner.kind === "Str" && PARAMETER_MARK.test(inner.value));
}
function hasValue(pieces, model) {
  return pieces.some((piece) => typeof piece !== "string" && !isParameterList(piece, model));
}
function holdsQuery(node, model) {
  if (typeof node !== "object" || node.kind !== "Name") return false;
  const bindings = model.reaching(node) ?? [];
  const first = bindings.find(({ value }) => value?.kind === "Str") ?? bindings[0]?.variable.bindings[0];
  return first?.value?.kind === "Str" && isSql(first.value.value + HOLE);
}
function isExecuted({ parent }) {
  return parent?.kind === "Call" && /^execute(?:many|script)?$/.test(lastName(parent.func) ?? "");
}
function reportQuery(at, { report: report2 }) {
  report2({
    at,
    message: "a value that is pasted into SQL can change the query: `' OR 1=1 --` matches every row",
    help: 'write a placeholder, and pass the value apart: `execute("... WHERE id = ?", (value,))`'
  });
}
function checkJoined(node, context) {
  if (isSum(node.parent)) return;
  const { model } = context;
  const pieces = piecesOf(node);
  if (!pieces.some((piece) => typeof piece === "string")) return;
  if (hasValue(pieces, model) && isSql(textOf(pieces), isExecuted(node))) return reportQuery(node, context);
  const extended = node.parent?.kind === "AugAssign" ? [node.parent.target, ...pieces] : pieces;
  if (holdsQuery(extended[0], model) && hasValue(extended.slice(1), model)) reportQuery(node, context);
}
function checkFilled(node, template, values, context) {
  const { model } = context;
  const origin = model.resolve(template);
  if (origin.kind !== "Str" || origin.isBytes || !hasValue(values, model)) return;
  const text = origin.value.replace(FIELD, HOLE);
  const extendsQuery = node.parent?.kind === "AugAssign" && holdsQuery(node.parent.target, model);
  if (/[{%]/.test(origin.value) && (extendsQuery || isSql(text, isExecuted(node)))) reportQuery(node, context);
}
var hardcodedSqlExpression = {
  code: "S608",
  name: "hardcoded-sql-expression",
  alias: "suspicious-sql-string-construction",
  level: "warning",
  summary: "SQL that is built with an f-string, `%`, `+` or `format`.",
  explanation: `A value that is pasted into a query becomes part of its code. A quote in a name breaks the query, and a chosen value reads or deletes what it likes.

Write placeholders and pass the values apart. English sentences, strings with nothing pasted in, and lists of placeholders such as \`", ".join("?" * len(ids))\` are left alone.`,
  bad: `def find(db, name):
    return db.execute(f"SELECT * FROM users WHERE name = '{name}'")
`,
  good: 'def find(db, name):\n    return db.execute("SELECT * FROM users WHERE name = ?", (name,))\n',
  on: {
    FString: checkJoined,
    BinOp(node, context) {
      if (node.op === "+") checkJoined(node, context);
      else if (node.op === "%") checkFilled(node, node.left, [node.right], context);
    },
    Call(call, context) {
      const { func, args, keywords } = call;
      if (func.kind !== "Attribute" || func.attr.id !== "format" && func.attr.id !== "format_map") return;
      checkFilled(call, func.value, [...args, ...keywords.map(({ value }) => value)], context);
    }
  }
};
var ZERO_WIDTH_SPACE = "\u200B";
function escapableOffsets(literal, { source }) {
  const text = source.slice(literal);
  const prefix = /^[a-z]*/i.exec(text)[0];
  if (!text.includes(ZERO_WIDTH_SPACE) || /[rb]/i.test(prefix)) return [];
  const hasFields = /[ft]/i.test(prefix);
  const offsets = [];
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === ZERO_WIDTH_SPACE && depth === 0) offsets.push(literal.start + index);
    else if (character === "\\" && text[index + 1] !== "{") index++;
    else if (!hasFields) continue;
    else if (character === "{" && depth === 0 && text[index + 1] === "{") index++;
    else if (character === "{") depth++;
    else if (character === "}" && depth > 0) depth--;
    else if (depth > 0 && (character === '"' || character === "'")) {
      index = text.indexOf(character, index + 1);
      if (index < 0) break;
    }
  }
  return offsets;
}
var invalidCharacterZeroWidthSpace = {
  code: "PLE2515",
  name: "invalid-character-zero-width-space",
  alias: "unescaped-zero-width-space-character",
  level: "error",
  summary: "A zero-width space in a string or in code.",
  explanation: `The character cannot be seen, and mostly arrives with text pasted from a web page. A string that holds one looks equal to another and is not, so keys and comparisons fail.

Delete it, or write \`\\u200b\` where it is meant. Comments are left alone. The rule also runs on a file that does not parse.`,
  bad: 'role = "admin\u200B"\n',
  good: 'role = "admin"\n',
  fix: "Writes the escape `\\u200b`. Safe. Not offered in a raw string, in a field of an f-string, or after a backslash.",
  onText(context) {
    const { source, layout, report: report2 } = context;
    let offset = source.text.indexOf(ZERO_WIDTH_SPACE);
    if (offset < 0) return;
    const escapable = new Set(layout.strings.flatMap((literal) => escapableOffsets(literal, context)));
    for (let comment = 0; offset >= 0; offset = source.text.indexOf(ZERO_WIDTH_SPACE, offset + 1)) {
      while ((layout.comments[comment]?.end ?? Infinity) <= offset) comment++;
      if ((layout.comments[comment]?.start ?? Infinity) <= offset) continue;
      const at = { start: offset, end: offset + 1 };
      report2({
        at,
        message: "an invisible zero-width space makes this text differ from what it looks like",
        help: "delete it, or write `\\u200b` if a string needs it",
        fix: escapable.has(offset) ? { title: "Write it as an escape", safe: true, edits: [replace(at, "\\u200b")] } : void 0
      });
    }
  }
};
var undefinedLocalWithImportStar = {
  code: "F403",
  name: "undefined-local-with-import-star",
  alias: "star-import",
  level: "error",
  summary: "A `from module import *`.",
  explanation: `A star import silently replaces names that you already have: after \`from os import *\`, \`open\` is another function. It also keeps every checker from finding undefined names in the file.

Import the names that you use, or the module itself.`,
  bad: 'from os.path import *\n\nprint(join("a", "b"))\n',
  good: 'from os.path import join\n\nprint(join("a", "b"))\n',
  on: {
    ImportFrom(statement, { report: report2 }) {
      if (statement.names[0]?.name.id !== "*") return;
      const module2 = ".".repeat(statement.level) + statement.module;
      report2({
        at: statement,
        message: `every name of \`${module2}\` lands here, and silently replaces any that is spelled the same`,
        help: `list the names that you use: \`from ${module2} import a, b\``,
        subject: module2
      });
    }
  }
};
function isPathMethod(call, { value, attr }, model) {
  if (isPath(value, model)) return true;
  const maker = creationOf(value, model)?.func;
  if (model.receiverClass(value) || maker && /^_*[A-Z]/.test(lastName(maker) ?? "")) return false;
  const imported = model.qualifiedName(value);
  if (imported && imported === imported.toLowerCase()) return false;
  const [first, second] = call.args;
  return attr.id !== "open" || first?.kind === "Str" && !second && /^[rwax][t+]{0,2}$/.test(first.value);
}
function openerOf(call, model) {
  const { func } = call;
  const opener = OPENERS.get(model.qualifiedName(func) ?? "");
  if (opener || func.kind !== "Attribute") return opener;
  const method = PATH_OPENERS.get(func.attr.id);
  return method && isPathMethod(call, func, model) ? method : void 0;
}
function opensText(call, { mode: position, textMode }, model) {
  if (position === void 0 || !textMode) return true;
  const mode = argument(call, position, "mode");
  if (!mode) return textMode.test("");
  return model.origins(mode).every((origin) => origin.kind === "Str" && textMode.test(origin.value));
}
var unspecifiedEncoding = {
  code: "PLW1514",
  name: "unspecified-encoding",
  level: "warning",
  summary: "A text file that is opened with no `encoding`.",
  explanation: `Python then uses the encoding of the machine's locale. A file that reads well on Linux turns \`\xE9\` into \`\xC3\xA9\` on Windows, or raises \`UnicodeDecodeError\`.

Pass \`encoding="utf-8"\`. The rule knows \`open\`, the methods of \`Path\`, and the openers of \`io\`, \`tempfile\` and \`gzip\`. Binary modes, modes that it cannot work out, and calls with \`*\` or \`**\` are left alone.`,
  bad: "def load(path):\n    with open(path) as file:\n        return file.read()\n",
  good: 'def load(path):\n    with open(path, encoding="utf-8") as file:\n        return file.read()\n',
  fix: 'Adds `encoding="utf-8"`. Unsafe, because the file may be in the locale\'s encoding.',
  on: {
    Call(call, context) {
      const { model, report: report2 } = context;
      const opener = openerOf(call, model);
      if (!opener || hasUnpacking(call) || argument(call, opener.encoding, "encoding")) return;
      if (!opensText(call, opener, model)) return;
      const edit = appendArgument(call, 'encoding="utf-8"', context);
      report2({
        at: call.func,
        message: `\`${lastName(call.func)}\` uses the locale's encoding, so the text differs from machine to machine`,
        help: 'pass `encoding="utf-8"`',
        fix: edit && { title: 'Add `encoding="utf-8"`', safe: false, edits: [edit] }
      });
    }
  }
};
var HYGIENE_RULES = [
  bidirectionalUnicode,
  builtinArgumentShadowing,
  builtinVariableShadowing,
  debuggerRule,
  hardcodedSqlExpression,
  invalidCharacterZeroWidthSpace,
  undefinedLocalWithImportStar,
  unspecifiedEncoding
];
var STANDARD_MODULES = words(`
  __future__ __main__ _abc _aix_support _android_support _ast _asyncio _bisect _blake2 _bootsubprocess _bz2 _codecs
  _codecs_cn _codecs_hk _codecs_iso2022 _codecs_jp _codecs_kr _codecs_tw _collections _collections_abc _colorize
  _compat_pickle _compression _contextvars _crypt _csv _ctypes _curses _curses_panel _datetime _dbm _decimal
  _dummy_thread _elementtree _frozen_importlib _frozen_importlib_external _functools _gdbm _hashlib _heapq _imp
  _interpchannels _interpqueues _interpreters _io _ios_support _json _locale _lsprof _lzma _markupbase _md5 _msi
  _multibytecodec _multiprocessing _opcode _opcode_metadata _operator _osx_support _overlapped _pickle _posixshmem
  _posixsubprocess _py_abc _pydatetime _pydecimal _pyio _pylong _pyrepl _queue _random _scproxy _sha1 _sha2 _sha256
  _sha3 _sha512 _signal _sitebuiltins _socket _sqlite3 _sre _ssl _stat _statistics _string _strptime _struct
  _suggestions _symtable _sysconfig _thread _threading_local _tkinter _tokenize _tracemalloc _typing _uuid _warnings
  _weakref _weakrefset _winapi _wmi _zoneinfo abc aifc annotationlib antigravity argparse array ast asynchat asyncio
  asyncore atexit audioop base64 bdb binascii binhex bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd
  code codecs codeop collections colorsys compileall compression concurrent configparser contextlib contextvars copy
  copyreg crypt csv ctypes curses dataclasses datetime dbm decimal difflib dis distutils doctest dummy_threading email
  encodings ensurepip enum errno faulthandler fcntl filecmp fileinput fnmatch formatter fractions ftplib functools gc
  genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox mailcap marshal
  math mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode
  operator optparse os ossaudiodev parser pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix
  posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re readline
  reprlib resource rlcompleter runpy sched secrets select selectors shelve shlex shutil signal site smtpd smtplib
  sndhdr socket socketserver spwd sqlite3 sre_compile sre_constants sre_parse ssl stat statistics string stringprep
  struct subprocess sunau symbol symtable sys sysconfig syslog tabnanny tarfile telnetlib tempfile termios textwrap
  this threading time timeit tkinter token tokenize tomllib trace traceback tracemalloc tty turtle turtledemo types
  typing unicodedata unittest urllib uu uuid venv warnings wave weakref webbrowser winreg winsound wsgiref xdrlib xml
  xmlrpc zipapp zipfile zipimport zlib zoneinfo
`);
function findExports(module2) {
  const variable = module2.variables.get("__all__");
  if (!variable) return [];
  const values = [];
  for (const { node, value } of variable.bindings) {
    if (value) values.push(value);
    else if (node.parent?.kind === "AugAssign") values.push(node.parent.value);
  }
  for (const { node } of variable.references) {
    const [method, call] = [node.parent, node.parent?.parent];
    if (method?.kind !== "Attribute" || call?.kind !== "Call") continue;
    if (/^(?:append|extend|insert)$/.test(method.attr.id)) values.push(...call.args);
  }
  const exports = [];
  const followed = /* @__PURE__ */ new Set(["__all__"]);
  for (const value of values) {
    walk(value, (node) => {
      if (node.kind === "Str") exports.push(node);
      if (node.kind === "Name" && !followed.has(node.id)) {
        followed.add(node.id);
        for (const binding of module2.variables.get(node.id)?.bindings ?? [])
          if (binding.value) values.push(binding.value);
      }
      const isCopy = node.kind === "Call" && node.func.kind === "Name" && /^(?:list|tuple|sorted)$/.test(node.func.id);
      return isCopy || /^(?:List|Tuple|Set|BinOp|Starred)$/.test(node.kind) ? void 0 : "skip";
    });
  }
  return exports;
}
var exportedNames = perModel((model) => new Set(model.exports.map(({ value }) => value)));
var IMPORT_ERRORS = ["ImportError", "ModuleNotFoundError"];
var TYPE_COMMENT = /^#\s*type:\s*(?!ignore\b)/;
var DOCTEST_CODE = /^[ \t]*(?:>>>|\.\.\.) .*/gm;
var RUNS_STRINGS = /* @__PURE__ */ new Set(["eval", "exec", "globals"]);
var WORD = new RegExp("[\\p{ID_Start}_]\\p{ID_Continue}*", "gu");
function isProbeStep(statement) {
  if (statement.kind === "Assign" || statement.kind === "Return") return statement.value?.kind === "Constant";
  return statement.kind === "Import" || statement.kind === "ImportFrom";
}
function isProbe2(alias, model) {
  const owner = alias.parent?.parent;
  if (owner?.kind === "Try" && owner.handlers.length > 0 && inBlock(owner.body, alias) && owner.body.every(isProbeStep))
    return true;
  return isCaught(alias, IMPORT_ERRORS, model);
}
function takesFixtures({ name, decorators }) {
  return name.id.startsWith("test") || decorators.some((each2) => lastName(withoutCall(each2)) === "fixture");
}
var HiddenUses = class {
  #path;
  #source;
  #layout;
  #model;
  #typeCommentWords;
  #fixtureNames;
  #dottedNames;
  #namesInTypes;
  #wordsInCodeStrings;
  constructor(file) {
    this.#path = file.path;
    this.#source = file.source;
    this.#layout = file.layout;
    this.#model = file.model;
  }
  /** Other modules take names from this one, or pytest collects fixtures from it. */
  get isHub() {
    return /(?:^|\/)(?:__init__|conftest)\.pyi?$/i.test(this.#path);
  }
  isExported({ variable }) {
    return variable.scope.kind === "module" && exportedNames(this.#model).has(variable.name);
  }
  covers(binding) {
    const { node, variable, scope } = binding;
    if (node.kind !== "Alias") return false;
    const name = importedName(node);
    if (name.startsWith("__future__.") || node.asname?.id === node.name.id) return true;
    if (scope.kind === "class" || scope !== variable.scope || this.isExported(binding)) return true;
    if (scope.kind === "module" && this.#isTakenByName(node, name, variable.name)) return true;
    if (isSubmoduleImport(binding) && this.#isReachedByAlias(name)) return true;
    return isProbe2(node, this.#model) || this.#inTypeComment(variable.name) || this.#isForTypeChecker(binding);
  }
  /** A doctest has the name, or a string does in a file that may run its strings. */
  mayRunInString(name) {
    if (!this.#wordsInCodeStrings) {
      const runs = this.#model.references.some(({ node, variable }) => !variable && RUNS_STRINGS.has(node.id));
      const strings = this.#layout.strings.map((span) => this.#source.slice(span).replaceAll("\\n", "\n"));
      const code = runs ? strings : strings.flatMap((text) => text.match(DOCTEST_CODE) ?? []);
      this.#wordsInCodeStrings = new Set(code.flatMap((text) => text.match(WORD) ?? []));
    }
    return this.#wordsInCodeStrings.has(name);
  }
  /** `import a.b` is what makes `x.b` work after `import a as x`. */
  #isReachedByAlias(submodule) {
    const model = this.#model;
    this.#dottedNames ??= new Set(
      model.references.flatMap(({ node, variable }) => {
        const isAliased = variable?.bindings.some((each2) => each2.kind === "import" && !isPackageImport(each2));
        return isAliased ? attributesOn(node).map((attribute) => model.qualifiedName(attribute)) : [];
      })
    );
    return this.#dottedNames.has(submodule);
  }
  /** A function that imports the name again, to have it at run time, does not make this import a mistake. */
  #isForTypeChecker({ node, variable }) {
    if (!this.#model.inTypeCheckingBlock(node)) return false;
    this.#namesInTypes ??= new Set(
      this.#model.references.flatMap(
        (each2) => each2.postponed && each2.variable?.bindings[0]?.kind === "import" && each2.variable.scope.kind === "function" ? each2.node.id : []
      )
    );
    return this.#namesInTypes.has(variable.name);
  }
  #isTakenByName(alias, imported, name) {
    const isFrom = alias.parent?.kind === "ImportFrom";
    const top = imported.split(".", 1)[0];
    if (STANDARD_MODULES.has(top) || top === "pytest" || top === "typing_extensions") return false;
    if (this.isHub) return true;
    if (!isFrom) return false;
    this.#fixtureNames ??= new Set(
      this.#model.scopes.flatMap(
        ({ node }) => node.kind === "FunctionDef" && takesFixtures(node) ? node.parameters.map((each2) => each2.name.id) : []
      )
    );
    return this.#fixtureNames.has(name);
  }
  #inTypeComment(name) {
    this.#typeCommentWords ??= new Set(
      this.#layout.comments.flatMap((comment) => {
        const text = this.#source.slice(comment);
        return TYPE_COMMENT.test(text) ? text.replace(TYPE_COMMENT, "").split("#", 1)[0].match(WORD) ?? [] : [];
      })
    );
    return this.#typeCommentWords.has(name);
  }
};
var REGISTERING_DECORATOR = /dispatch|overload|regist|^(?:listens_for|receiver|connect|callback|effect|event|on|route|get|post|put|delete|when|then|step)$/;
function givesValue(binding) {
  return binding.kind !== "annotation" && binding.kind !== "del";
}
var MOST_STEPS4 = 40;
function receiverClass(node, model) {
  const bindings = node.kind === "Name" ? model.referenceOf(node)?.variable?.bindings : void 0;
  const parameter = bindings?.length === 1 ? bindings[0].node : void 0;
  const method = parameter?.parent;
  if (parameter?.kind !== "Parameter" || method?.kind !== "FunctionDef" || method.parameters[0] !== parameter)
    return void 0;
  if (!parameter.role.startsWith("positional")) return void 0;
  if (method.decorators.some((decorator) => lastName(decorator) === "staticmethod")) return void 0;
  const owner = model.scopeOf(method).node;
  return owner.kind === "ClassDef" ? owner : void 0;
}
var DefinitionSearch = class {
  #model;
  #steps = 0;
  constructor(model) {
    this.#model = model;
  }
  definitionOf(node) {
    if (++this.#steps > MOST_STEPS4) return void 0;
    if (node.kind === "Lambda") return node;
    if (node.kind === "Name") return this.#definedBy(this.#model.reaching(node));
    if (node.kind !== "Attribute") return void 0;
    const owner = receiverClass(node.value, this.#model) ?? this.definitionOf(node.value);
    return owner?.kind === "ClassDef" ? this.#definedBy(this.member(owner, node.attr.id)) : void 0;
  }
  member(owner, name) {
    if (++this.#steps > MOST_STEPS4) return void 0;
    const own = this.#model.bodyScope(owner).variables.get(name)?.bindings;
    if (own) return own;
    const inherited = /* @__PURE__ */ new Set();
    for (const base of owner.bases) {
      const generic = base.kind === "Subscript" ? base.value : base;
      const definition = this.definitionOf(generic);
      if (definition?.kind === "ClassDef") {
        const found = this.member(definition, name);
        if (found) inherited.add(found);
      } else if (inherited.size === 0 && !/^(?:object|Generic|Protocol|ABC)$/.test(lastName(generic) ?? "")) {
        return void 0;
      }
    }
    return inherited.size === 1 ? [...inherited][0] : void 0;
  }
  #definedBy(bindings) {
    if (!bindings || bindings.length > MOST_STEPS4) return void 0;
    const [only, ...others] = bindings.filter((binding) => givesValue(binding) && !isOverload(binding));
    if (!only || others.length > 0) return void 0;
    if (only.node.kind === "FunctionDef" || only.node.kind === "ClassDef") return only.node;
    return only.value && this.definitionOf(only.value);
  }
};
function isOverload({ node }) {
  return node.kind === "FunctionDef" && node.decorators.some((decorator) => lastName(decorator) === "overload");
}
function isDefinition({ kind }) {
  return kind === "import" || kind === "function" || kind === "class";
}
function isBranch(owner) {
  if (owner.kind === "With") return swallowsExceptions(owner);
  return owner.kind !== "For" && owner.kind !== "While";
}
function branchOf(node) {
  let statement = statementOf(node);
  while (!isBranch(statement.parent)) statement = statementOf(statement.parent);
  return blockOf(statement);
}
function decoratorsOf({ node }) {
  return "decorators" in node ? node.decorators : [];
}
function isKept(first, second, { source }) {
  if (isOverload(first)) return true;
  const others = new Set(decoratorsOf(second).map((each2) => source.slice(each2)));
  return decoratorsOf(first).some((each2) => {
    const name = lastName(withoutCall(each2)) ?? "";
    return REGISTERING_DECORATOR.test(name) && !(each2.kind === "Call" && others.has(source.slice(each2)));
  });
}
function addsUp(first, second) {
  if (first.node.kind !== "Alias" || second.node.kind !== "Alias")
    return first.kind === "assignment" && isSubmoduleImport(second);
  return isPackageImport(first) && isPackageImport(second) && first.node.name.id !== second.node.name.id;
}
function isSameImport({ node: first }, { node: second }) {
  return first.kind === "Alias" && second.kind === "Alias" && importedName(first) === importedName(second);
}
function indirectReads({ references, scope: home }, model) {
  const readers = /* @__PURE__ */ new Set();
  for (const reference of references) {
    if (reference.scope.frame === home.frame) continue;
    let scope = reference.scope;
    while (scope.parent && scope.parent !== home) scope = scope.parent;
    const { node } = scope;
    if (node.kind === "FunctionDef" || node.kind === "ClassDef") readers.add(model.bindingOf(node)?.variable);
  }
  return [...readers].flatMap((reader) => reader?.references.filter(({ scope }) => scope.frame === home.frame) ?? []).map(({ node }) => node.start).sort((a, b) => a - b);
}
function repeatsForTypeChecker(first, second, model) {
  if (first.node.parent?.parent !== model.module || !isSameImport(first, second)) return false;
  const isUsedBefore = () => first.variable.references.some(({ node }) => node.start < second.node.start);
  return model.inTypeCheckingBlock(second.node) && !isUsedBefore();
}
function replaces(first, second, context) {
  const isStore = ({ kind }) => kind === "assignment" || kind === "with";
  if (!isDefinition(first) ? !(isStore(first) && isDefinition(second)) : !(isDefinition(second) || isStore(second)))
    return false;
  if (first.node.parent?.kind === "ImportFrom" && first.node.parent.module === "__future__") return false;
  if (first.scope !== second.scope) return false;
  if (repeatsForTypeChecker(first, second, context.model)) return true;
  if (context.model.isReadInFrame(first)) return false;
  return branchOf(first.node) === branchOf(second.node) && !addsUp(first, second) && !isKept(first, second, context);
}
function reportRedefinition(first, second, { report: report2 }) {
  const { name } = second.variable;
  const what = first.kind === "import" ? "import" : "definition";
  report2({
    at: second.site,
    message: isSameImport(first, second) ? `\`${name}\` is imported again before its first import is used` : `\`${name}\` hides an earlier ${what} that is never used`,
    help: isSameImport(first, second) ? "remove one of the two imports" : "rename one of the two, or remove the one that is not meant",
    subject: name,
    related: [{ start: first.site.start, end: first.site.end, label: `the earlier ${what}` }],
    suspect: { removed: "use", name }
  });
}
function checkSequence(variable, context) {
  const bindings = variable.bindings.filter(({ kind }) => kind !== "annotation");
  let calls;
  for (let index = 1; index < bindings.length; index++) {
    const [first, second] = [bindings[index - 1], bindings[index]];
    if (!replaces(first, second, context)) continue;
    calls ??= indirectReads(variable, context.model);
    const isCalledBetween = countUpTo(calls, statementOf(second.node).end) > countUpTo(calls, first.node.end);
    if (!isCalledBetween || isSameImport(first, second)) reportRedefinition(first, second, context);
  }
}
function checkHidingOfImport({ name, bindings }, hidden, context) {
  const { model } = context;
  const inner = bindings[0];
  const outer = isDefinition(inner) && model.bodyScope(model.module).variables.get(name);
  const imported = outer && outer.references.length === 0 && outer.bindings.findLast(givesValue);
  if (!imported || imported.kind !== "import" || addsUp(imported, inner)) return;
  if (!model.inTypeCheckingBlock(imported.node) && !hidden.covers(imported))
    reportRedefinition(imported, inner, context);
}
var redefinedWhileUnused = {
  code: "F811",
  name: "redefined-while-unused",
  level: "error",
  summary: "A definition or import that hides an earlier one which was never used.",
  explanation: `Python keeps the last one without a word. A copied test that kept its name means that the first test never runs; a second method of one name replaces the first.

The rule leaves alone \`@overload\`, property setters, functions that a decorator registers, definitions in different branches, and the name \`_\`.`,
  bad: "def test_total():\n    assert sum([1, 2]) == 3\n\n\ndef test_total():\n    assert sum([]) == 0\n",
  good: "def test_total():\n    assert sum([1, 2]) == 3\n\n\ndef test_empty_total():\n    assert sum([]) == 0\n",
  on: {
    Module(_module, context) {
      const hidden = new HiddenUses(context);
      for (const scope of context.model.scopes) {
        for (const variable of scope.variables.values()) {
          if (variable.bindings.length > 1 && !/^_+$/.test(variable.name)) checkSequence(variable, context);
          if (scope.kind === "function") checkHidingOfImport(variable, hidden, context);
        }
      }
    }
  }
};
function mayBeWritten(node) {
  const { parent } = node;
  if (parent?.kind === "Subscript") return parent.ctx === "store";
  if (parent?.kind === "Attribute") return /^(?:update|setdefault|__setitem__)$/.test(parent.attr.id);
  if (parent?.kind === "Call") return lastName(parent.func) === "exec";
  return parent?.kind === "Assign";
}
function createsGlobals(call, name, model) {
  const atTopLevel = () => model.scopeOf(call).kind === "module";
  switch (name) {
    case "globals":
      return mayBeWritten(call) || call.parent?.kind === "Call" && call.parent.parent?.kind === "Expr";
    case "locals":
    case "vars":
      return call.args.length === 0 && mayBeWritten(call) && atTopLevel();
    case "exec":
      return call.args.length === 1 && atTopLevel();
    case "setattr": {
      const target = call.args[0] && model.resolve(call.args[0]);
      return target?.kind === "Subscript" && lastName(target.slice) === "__name__";
    }
    default:
      return false;
  }
}
function findNamespaceUse(model) {
  const exposed = /* @__PURE__ */ new Set();
  const evaluated = /* @__PURE__ */ new Map();
  let makesGlobals = false;
  for (const node of model.nodes) {
    if (node.kind === "ClassDef") makesGlobals ||= node.decorators.some((each2) => lastName(each2) === "global_enum");
    if (node.kind === "Attribute" && node.attr.id === "f_locals") exposed.add(model.scopeOf(node).frame);
    if (node.kind !== "Call") continue;
    const name = lastName(node.func) ?? "";
    if (node.func.kind === "Name") makesGlobals ||= createsGlobals(node, name, model);
    if ((name === "locals" || name === "vars") && node.args.length === 0) exposed.add(model.scopeOf(node).frame);
    if (!node.args[0] || name !== "eval" && name !== "exec" && name !== "query") continue;
    const code = model.resolve(node.args[0]);
    const { frame } = model.scopeOf(node);
    if (code.kind !== "Str" && node.func.kind === "Name" && name !== "query" && node.args.length === 1)
      exposed.add(frame);
    const text = code.kind === "Str" ? code.value : code.kind === "FString" ? code.parts.filter((part) => typeof part === "string").join(" ") : "";
    const words2 = evaluated.get(frame) ?? /* @__PURE__ */ new Set();
    for (const word of text.match(name === "query" ? /(?<=@)\w+/g : /\w+/g) ?? []) words2.add(word);
    evaluated.set(frame, words2);
  }
  return { exposed, evaluated, makesGlobals };
}
var namespaceUse = perModel(findNamespaceUse);
function isReadDynamically(name, scope, model) {
  const { exposed, evaluated } = namespaceUse(model);
  return exposed.has(scope.frame) || evaluated.get(scope.frame)?.has(name) === true;
}
var STANDARD_GENERIC = /^(?:typing\.|collections\.|builtins\.(?:list|dict|set|frozenset|tuple|type)$)/;
function isTypeArgument(call, argument2, model) {
  const name = model.qualifiedName(call.func);
  if (!name?.startsWith("typing.")) return false;
  const position = call.args.findIndex((passed) => passed === argument2);
  const keyword = argument2.kind === "Keyword" ? argument2.name?.id : void 0;
  switch (name.slice("typing.".length)) {
    case "cast":
      return position === 0 || keyword === "typ";
    case "assert_type":
    case "NewType":
    case "TypeAliasType":
    case "TypedDict":
    case "NamedTuple":
      return position === 1 || argument2.kind === "Keyword" && keyword !== "name";
    case "TypeVar":
    case "ParamSpec":
    case "TypeVarTuple":
      return position > 0 || keyword === "bound" || keyword === "default";
    default:
      return false;
  }
}
function isFieldName(node, pair) {
  return pair.kind === "Tuple" && pair.elts[0] === node && pair.parent?.parent?.kind === "Call";
}
function typePosition(node, model) {
  let certainty = "yes";
  let child = node;
  let item = node;
  for (let outer = node.parent; outer; item = child, child = outer, outer = outer.parent) {
    switch (outer.kind) {
      case "Parameter":
        return outer.annotation === child ? certainty : "no";
      case "FunctionDef":
        return outer.returns === child ? certainty : "no";
      case "AnnAssign":
        return outer.annotation === child || model.qualifiedName(outer.annotation) === "typing.TypeAlias" ? certainty : "no";
      case "TypeAlias":
      case "TypeParam":
      case "Str":
        return certainty;
      case "Call":
        return isTypeArgument(outer, child, model) ? certainty : "no";
      case "Subscript": {
        if (outer.slice !== child) return "no";
        const generic = model.qualifiedName(outer.value) ?? "";
        const name = generic.startsWith("typing.") ? generic.slice("typing.".length) : lastName(outer.value);
        if (name === "Literal" || name === "Annotated" && child.kind === "Tuple" && child.elts[0] !== item)
          return "no";
        if (STANDARD_GENERIC.test(generic)) return certainty;
        if (model.definitionOf(outer.value)?.kind !== "ClassDef") certainty = "maybe";
        break;
      }
      case "ClassDef":
        return child.kind === "Subscript" ? "maybe" : "no";
      case "Dict":
        if (outer.parent?.kind !== "Call" || lastName(outer.parent.func) !== "TypedDict" || outer.entries.some(({ key }) => key === child))
          return "no";
        break;
      case "BinOp":
        if (outer.op !== "|") return "no";
        break;
      case "Tuple":
        if (isFieldName(child, outer)) return "no";
        break;
      case "List":
      case "Starred":
      case "Keyword":
        break;
      default:
        return "no";
    }
  }
  return "no";
}
function mangling(name, from) {
  if (!name.startsWith("__") || name.endsWith("__")) return void 0;
  let scope = from;
  while (scope && scope.kind !== "class") scope = scope.parent;
  if (scope?.node.kind !== "ClassDef") return void 0;
  const prefix = scope.node.name.id.replace(/^_+/, "");
  return prefix ? { name: `_${prefix}${name}`, owner: scope.node } : void 0;
}
var MOST_SEARCHES = 30;
var SHORTEST_MISSPELLING = 4;
function* namesInSight(from) {
  for (let scope = from; scope; scope = scope.parent) {
    if (scope === from || scope.kind !== "class") yield* scope.variables.keys();
  }
  yield* BUILTINS;
}
var Explainer = class {
  #model;
  #searches = 0;
  constructor(model) {
    this.#model = model;
  }
  explain(reference) {
    const variable = reference.fallback ?? reference.variable;
    if (variable) return this.#explainUnbound(reference, variable);
    const { id } = reference.node;
    return { message: `\`${id}\` is not defined, so this raises \`NameError\``, help: this.#remedy(reference) };
  }
  #remedy({ node, scope }) {
    const { id, parent } = node;
    if (STANDARD_MODULES.has(id) && parent?.kind === "Attribute") return `add \`import ${id}\``;
    const owner = scope.frame.parent;
    if (owner?.kind === "class" && owner.variables.has(id))
      return `a method does not see its class's names: write \`self.${id}\``;
    const mangled = mangling(id, scope);
    if (mangled) return `inside a class it means \`${mangled.name}\`: give it one leading underscore`;
    const maySearch = id.length >= SHORTEST_MISSPELLING && this.#searches++ < MOST_SEARCHES;
    const near = maySearch && nearest(id, namesInSight(scope));
    return near ? `did you mean \`${near}\`? If not, define or import it` : "define or import it";
  }
  #explainUnbound({ node }, { name, scope, bindings }) {
    const isLocal = scope.kind === "function";
    const outcome = `so this raises \`${isLocal ? "UnboundLocalError" : "NameError"}\``;
    const earlier = bindings.findLast(({ site }) => site.end <= node.start);
    if (earlier?.kind === "except") {
      return {
        message: `\`${name}\` is deleted when its \`except\` block ends, ${outcome}`,
        help: "copy the exception to another name inside the block",
        related: [{ ...earlier.site, label: "bound for the block alone" }]
      };
    }
    if (earlier?.kind === "del") {
      return {
        message: `\`${name}\` has been deleted, ${outcome}`,
        help: "read it before the `del`, or give it a new value",
        related: [{ ...earlier.site, label: "deleted here" }]
      };
    }
    const hidesGlobal = isLocal && this.#model.bodyScope(this.#model.module).variables.has(name);
    return {
      message: hidesGlobal ? `\`${name}\` is assigned in this function, which makes it a local with no value yet, ${outcome}` : `\`${name}\` is read before it has a value, ${outcome}`,
      help: hidesGlobal ? `declare \`global ${name}\`, or give the local another name` : "give it a value first"
    };
  }
};
var VERSION_TEST = /^_*(?:is_?)?py(?:thon)?_?[23]|^version(?:_info)?$|^hexversion$/i;
function isInClass(scope) {
  return scope !== void 0 && (scope.kind === "class" || isInClass(scope.parent));
}
function isProvided({ node: { id }, scope }, { model, options, path }) {
  if (BUILTINS.has(id) || MODULE_GLOBALS.has(id) || options.builtins.includes(id)) return true;
  if (id === "__path__") return /(?:^|\/)__init__\.pyi?$/i.test(path);
  if (id === "__class__") return isInClass(scope.parent);
  if (CLASS_LOCALS.has(id) && scope.kind === "class") return true;
  return model.bodyScope(model.module).hasStarImport || namespaceUse(model).makesGlobals;
}
function isUnderVersionTest(node) {
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    const test = outer.kind === "If" ? outer.branches[0].test : outer.kind === "IfExp" ? outer.test : void 0;
    const asksVersion = (inner) => (inner.kind === "Name" || inner.kind === "Attribute") && VERSION_TEST.test(lastName(inner));
    if (test && someOwn(test, asksVersion)) return true;
  }
  return false;
}
function isHarmless2(node, model) {
  const quoted = enclosing(node, "Str");
  if (quoted && typePosition(quoted, model) === "maybe") return true;
  if (PYTHON_2_BUILTINS.has(node.id) && isUnderVersionTest(node)) return true;
  return isCaught(node, ["NameError", "UnboundLocalError"], model);
}
function outlivesHandler({ variable, scope }, model) {
  const { node } = scope.frame;
  if (!variable || variable.scope.frame === scope.frame || node.kind !== "FunctionDef") return false;
  if (!variable.bindings.every(({ kind }) => kind === "except") || node.decorators.length > 0) return false;
  const holder = model.bindingOf(node)?.variable;
  if (holder?.scope !== variable.scope) return false;
  return !holder.references.some((use) => variable.bindings.some((handler) => contains(handler.node, use.node)));
}
function hasNoValue(reference, model) {
  const { variable, fallback } = reference;
  if (!variable) return true;
  if (!model.isUnbound(reference)) return outlivesHandler(reference, model);
  const declarations = (fallback ?? variable).bindings;
  if (model.isStub || reference.postponed) return declarations.every(({ kind }) => kind === "del");
  return !model.inTypeCheckingBlock(declarations[0].node);
}
var undefinedName = {
  code: "F821",
  name: "undefined-name",
  level: "error",
  summary: "A name that has no value where it is read.",
  explanation: `The line raises \`NameError\` or \`UnboundLocalError\`, but only when it runs, which for an error path may be months later. The rule reports a name that nothing binds, and one that no path has given a value: read before its assignment, after its \`del\`, or after the \`except \u2026 as\` that bound it.

It is silent in a file with a star import or with globals made under computed names, where \`NameError\` is caught, and on Python 2 builtins under a version test. An annotation may name something that is defined further down. List names that a framework injects in the \`builtins\` setting.`,
  bad: "def total(prices):\n    return sum(price)\n",
  good: "def total(prices):\n    return sum(prices)\n",
  on: {
    Module(_module, context) {
      const { model } = context;
      const explainer = new Explainer(model);
      for (const reference of model.references) {
        const { node, variable, fallback } = reference;
        if (!hasNoValue(reference, model)) continue;
        const isLocal = (fallback ?? variable)?.scope.kind === "function";
        if (!isLocal && isProvided(reference, context) || isHarmless2(node, model)) continue;
        context.report({
          at: node,
          ...explainer.explain(reference),
          subject: node.id,
          suspect: { removed: "binding", name: node.id }
        });
      }
    }
  }
};
function pathsFrom(node) {
  let path = node.id;
  return [path, ...attributesOn(node).map(({ attr }) => path += `.${attr.id}`)];
}
function prefixesOf(dotted) {
  return dotted.split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."));
}
function moduleOf({ node }) {
  return node.kind === "Alias" ? node.name.id : "";
}
function unusedSubmodules(variable, imports) {
  const known = new Set(imports.flatMap((binding) => prefixesOf(moduleOf(binding))));
  const passedThrough = /* @__PURE__ */ new Set();
  const leftAt = /* @__PURE__ */ new Set();
  const lastOfEach = new Map(imports.map((binding) => [moduleOf(binding), binding]));
  for (const { node } of variable.references) {
    const written = pathsFrom(node);
    const paths = written.filter((path) => known.has(path));
    for (const path of paths) passedThrough.add(path);
    const takesMember = paths.length < written.length && lastOfEach.has(paths.at(-1));
    if (!takesMember) leftAt.add(paths.at(-1));
  }
  return [...lastOfEach].filter(([module2]) => !passedThrough.has(module2) && !prefixesOf(module2).some((prefix) => leftAt.has(prefix))).map(([, binding]) => binding);
}
function unreadImports(variable, model) {
  if (!variable.bindings.some(({ kind }) => kind === "import")) return [];
  const bindings = variable.bindings.filter(givesValue);
  if (bindings.length > 1 && bindings.every(isPackageImport) && bindings.some(isSubmoduleImport))
    return unusedSubmodules(variable, bindings);
  const last = bindings.at(-1);
  const isUnread = last.kind === "import" && !bindings.some((binding) => model.isRead(binding));
  return isUnread ? [last] : [];
}
function reportUnused(statement, unused, hidden, context) {
  statement.names.forEach((alias, index) => {
    const binding = unused.get(alias);
    if (!binding) return;
    const { name, references } = binding.variable;
    const mayServePackage = isSubmoduleImport(binding) && references.length > 0;
    const safe = !hidden.isHub && !mayServePackage && !hidden.mayRunInString(name);
    const imported = importedName(alias);
    context.report({
      at: alias.asname ?? alias.name,
      message: `\`${imported}\` is imported${alias.asname ? ` as \`${name}\`` : ""} and never used`,
      help: "remove the import; if it is meant for other modules, name it in `__all__`",
      subject: `${alias.name.id} ${name}`,
      suspect: { removed: "use", name },
      fix: { title: "Remove the import", safe, edits: [removeImport(alias, statement, index, context)] }
    });
  });
}
var unusedImport = {
  code: "F401",
  name: "unused-import",
  level: "error",
  summary: "An import that nothing uses.",
  explanation: `The module is still loaded, and still has to be installed. Often the import is what is left of code that was deleted, or a sign that another name was used by mistake.

These count as uses: \`__all__\`, \`import a as a\`, quoted annotations, type comments, \`del\`, a pytest fixture that a test asks for, and an import that is tried to see whether it fails. In \`__init__.py\` and \`conftest.py\`, top-level imports from outside the standard library are taken to be there for other modules. Mark an import that is only there for its side effects with \`# noqa: F401\`.`,
  bad: "import json\nimport math\n\nprint(math.pi)\n",
  good: "import math\n\nprint(math.pi)\n",
  fix: "Removes the name, or the whole statement. Unsafe in `__init__.py` and `conftest.py`, for a submodule of a package that is still used, and for a name in a doctest or in a string that may be executed.",
  on: {
    Module(_module, context) {
      const { model } = context;
      const hidden = new HiddenUses(context);
      const unused = /* @__PURE__ */ new Map();
      for (const scope of model.scopes) {
        for (const variable of scope.variables.values()) {
          for (const binding of unreadImports(variable, model)) {
            if (binding.node.kind !== "Alias" || hidden.covers(binding)) continue;
            if (scope.kind === "module" || !isReadDynamically(variable.name, scope, model))
              unused.set(binding.node, binding);
          }
        }
      }
      for (const statement of new Set([...unused.keys()].map(({ parent }) => parent))) {
        if (statement?.kind === "Import" || statement?.kind === "ImportFrom")
          reportUnused(statement, unused, hidden, context);
      }
    }
  }
};
var EQUALS = /[ \t]*:?=(?:[ \t]|\\\r?\n|\\\r)*/y;
function isInert(node) {
  if (node.kind === "List" || node.kind === "Tuple") return node.elts.every(isInert);
  if (node.kind === "Dict") return node.entries.every(({ key, value }) => key && isInert(key) && isInert(value));
  if (node.kind === "UnaryOp") return node.operand.kind === "Num";
  return node.kind === "Name" || node.kind === "Num" || node.kind === "Str" || node.kind === "Constant";
}
function removeThroughEquals({ start, end }, { source }) {
  EQUALS.lastIndex = end;
  return EQUALS.test(source.text) ? replace({ start, end: EQUALS.lastIndex }, "") : void 0;
}
function removeAssignment(statement, target, context) {
  const isOnlyTarget = statement.kind === "AnnAssign" || statement.targets.length === 1;
  if (isOnlyTarget && statement.value && isInert(statement.value)) return removeStatement(statement, context);
  const end = statement.kind === "AnnAssign" ? statement.annotation.end : target.end;
  return removeThroughEquals({ start: target.start, end }, context);
}
function removeAs(from, name, { source }) {
  const clause = /[ \t]*\bas[ \t]+$/.exec(source.text.slice(from, name.start));
  return clause ? replace({ start: from + clause.index, end: name.end }, "") : void 0;
}
function fixFor({ node, site }, context) {
  const { parent } = node;
  let edit;
  if (node.kind === "ExceptHandler") edit = removeAs(node.type.end, site, context);
  else if (parent?.kind === "WithItem") edit = removeAs(parent.context.end, site, context);
  else if (parent?.kind === "NamedExpr") edit = removeThroughEquals(site, context);
  else if (parent?.kind === "Assign" || parent?.kind === "AnnAssign") edit = removeAssignment(parent, node, context);
  return edit && { title: "Remove the variable", safe: node.kind === "ExceptHandler", edits: [edit] };
}
function storesOneValue({ kind, node }) {
  if (kind === "with") return node.parent?.kind === "WithItem";
  return kind === "assignment" || kind === "walrus" || kind === "capture";
}
function unreadStores(variable, { model }) {
  const { bindings, scope } = variable;
  const caught = bindings.filter((binding) => binding.kind === "except" && !model.isRead(binding));
  const sinceDeletion = bindings.slice(bindings.findLastIndex(({ kind }) => kind === "del") + 1);
  if (scope.kind !== "function" || sinceDeletion.some((binding) => model.isRead(binding))) return caught;
  const last = sinceDeletion.findLast(({ kind }) => kind !== "annotation" && kind !== "except");
  return last && storesOneValue(last) && !variable.isNonlocal ? [last, ...caught] : caught;
}
function reportUnused2(binding, context) {
  const { name } = binding.variable;
  const isCapture = binding.kind === "capture";
  context.report({
    at: binding.site,
    message: isCapture ? `\`${name}\` captures any value here, without comparing it, and is never read` : `\`${name}\` is stored and never read`,
    help: isCapture ? "compare with a dotted name or in a guard, or write `_` to match anything" : `use the value, remove the variable, or name it \`_${name}\``,
    subject: name,
    suspect: { removed: "use", name },
    fix: fixFor(binding, context)
  });
}
var unusedVariable = {
  code: "F841",
  name: "unused-variable",
  level: "error",
  summary: "A local variable that is stored and never read.",
  explanation: `The value goes nowhere. The usual causes are a misspelt name, a missing \`return\`, and a missing \`global\` or \`self.\`, which makes a new local in place of the variable that was meant.

Names that start with \`_\`, unpacking and loop targets are left alone. So is a function that hands its variables to \`locals()\` or \`eval\`, and a variable that a pandas \`query\` string names.`,
  bad: "def total(prices, tax):\n    taxed = sum(prices) * (1 + tax)\n    return sum(prices)\n",
  good: "def total(prices, tax):\n    taxed = sum(prices) * (1 + tax)\n    return taxed\n",
  fix: "Removes the variable and keeps any call. Unsafe, because the value may be what was meant or may keep an object alive; safe for `except \u2026 as name`.",
  on: {
    Module(_module, context) {
      for (const scope of context.model.scopes) {
        for (const variable of scope.variables.values()) {
          if (variable.name.startsWith("_")) continue;
          for (const binding of unreadStores(variable, context)) {
            if (!isReadDynamically(variable.name, scope, context.model)) reportUnused2(binding, context);
          }
        }
      }
    }
  }
};
var NAME_RULES = [undefinedName, unusedImport, unusedVariable, redefinedWhileUnused];
var NAMED_TYPES = new Map([
  ...["bool", "int", "float", "complex", "str", "bytes", "list", "tuple", "dict", "set", "frozenset"].map(
    (type) => [`builtins.${type}`, type]
  ),
  ["typing.Dict", "dict"],
  ["typing.FrozenSet", "frozenset"],
  ["typing.List", "list"],
  ["typing.Set", "set"],
  ["typing.Tuple", "tuple"]
]);
var PROMOTED = {
  int: ["bool"],
  float: ["bool", "int"],
  complex: ["bool", "int", "float"]
};
function namedType(member, model) {
  return isNone(member) ? "None" : NAMED_TYPES.get(typeName(member, model));
}
function allowsNone(annotation, model) {
  return model.typeMembers(annotation).some(isNone);
}
function isOwnClass(member, model) {
  const owner = model.definitionOf(member);
  return owner?.kind === "ClassDef" && owner.bases.length + owner.keywords.length === 0 && isFullyKnown(owner, model);
}
function excludes(annotation, type, model) {
  return model.typeMembers(annotation).every((member) => {
    const named = namedType(member, model);
    return named ? named !== type && !PROMOTED[named]?.includes(type) : isOwnClass(member, model);
  });
}
function declaredTypeOf(node, model) {
  const parameter = parameterOf(node, model);
  if (!parameter?.annotation || isTypeTested(node, model)) return model.typeOf(node);
  const [member, other] = model.typeMembers(parameter.annotation);
  return model.typeOf(node) ?? (member && !other && !isNone(parameter.default) ? namedType(member, model) : void 0);
}
var NUMBER_CLASSES = /* @__PURE__ */ new Set([
  "builtins.float",
  "builtins.int",
  "decimal.Decimal",
  "fractions.Fraction"
]);
function operationOf(node) {
  return node.kind === "BinOp" ? node : { left: node.target, op: node.op, right: node.value };
}
function isRealType(type) {
  return type === "int" || type === "float";
}
function isNumberClass(type, model) {
  return NUMBER_CLASSES.has(typeName(type, model) ?? "");
}
function numberOf(node, model) {
  const origin = model.resolve(node);
  const isWrapped = origin.kind === "Call" && origin.args.length === 1 && isNumberClass(origin.func, model);
  const literal = model.literalOf(isWrapped ? origin.args[0] : origin);
  const value = isWrapped && typeof literal === "string" ? Number.parseFloat(literal) : literal;
  return typeof value === "number" && !Number.isNaN(value) ? value : void 0;
}
function isNumber(node, model) {
  if (isRealType(model.typeOf(node))) return true;
  const origin = model.resolve(node);
  if (origin.kind === "Call") return isNumberClass(origin.func, model);
  const parameter = parameterOf(origin, model);
  if (!parameter?.annotation || parameter.role === "vararg" || parameter.role === "kwarg") return false;
  return model.typeMembers(parameter.annotation).every((member) => isNumberClass(member, model));
}
var COLLECTION_TYPE = /\.(?:list|tuple|dict|(?:frozen)?set|(?:mutable)?(?:sequence|mapping)|iterable|collection)$/i;
function isEmptyValue(node, model) {
  const value = model.resolve(node);
  if (value.kind === "Constant") return value.value === "False";
  if (value.kind === "Str") return value.value === "";
  if (value.kind === "Dict") return value.entries.length === 0;
  if (value.kind === "Call" && value.args.length + value.keywords.length === 0)
    return model.typeOf(value) !== void 0 && model.qualifiedName(value.func)?.startsWith("builtins.") === true;
  return "elts" in value ? value.elts.length === 0 : numberOf(value, model) === 0;
}
function kindOfType(member, model) {
  if (isNumberClass(member, model)) return "number";
  const type = namedType(member, model);
  if (type === "bool") return "flag";
  if (type === "str" || type === "bytes") return "text";
  const name = typeName(member, model) ?? "";
  if (name === "typing.Any" || name === "builtins.object") return "anything";
  return COLLECTION_TYPE.test(name) ? "collection" : "object";
}
function kindOfValue(value, model) {
  if (isNumber(value, model)) return "number";
  const type = model.typeOf(value);
  if (!type || type === "None") return "anything";
  if (type === "bool") return "flag";
  return type === "str" || type === "bytes" ? "text" : "collection";
}
function usesAsNumber(read, model) {
  const { parent } = read;
  if (parent?.kind === "BinOp" && parent.op === "-") return true;
  if (parent?.kind === "BinOp")
    return parent.op !== "*" && isNumber(parent.left === read ? parent.right : parent.left, model);
  if (parent?.kind === "Compare") return parent.operands.slice(0, 3).some((operand) => isNumber(operand, model));
  return parent?.kind === "Slice" || parent?.kind === "Call" && model.qualifiedName(parent.func) === "builtins.range";
}
function findKind(parameter, model) {
  if (parameter.annotation) {
    const members = model.typeMembers(parameter.annotation).filter(({ kind }) => kind !== "Constant");
    const kinds2 = new Set(members.map((member) => kindOfType(member, model)));
    return kinds2.size === 1 ? [...kinds2][0] : "object";
  }
  const references = model.bindingOf(parameter)?.variable.references ?? [];
  if (references.some(({ node }) => usesAsNumber(node, model))) return "number";
  const passed = valuesPassedFor(parameter, model).map((value) => kindOfValue(value, model));
  return passed.includes("number") ? "number" : "anything";
}
var kinds = /* @__PURE__ */ new WeakMap();
function kindOfParameter(parameter, model) {
  if (!kinds.has(parameter)) kinds.set(parameter, findKind(parameter, model));
  return kinds.get(parameter);
}
var QUANTITY = /\b(?:age|amount|balance|count|delay|discount|limit|number|price|quantity|qty|retries|score|temperature|timeout)$/;
var NEEDS_ONE = /(?:size|width|height|length|step|stride|workers|threads|processes|forks|jobs|samples|fps|interval)$|\b(?:id|day|month|year|port|base|page(?: num\w*)?)$/;
var COUNTS_FROM_ZERO = /\b(?:tokens|offset|skip\w*|start|index|idx|version|flags|priority|preference|ttl|weeks|days|hours|minutes|seconds)\b/;
function namesNumber(name) {
  return QUANTITY.test(wordsOfName(name));
}
function isZeroUseless(name) {
  return NEEDS_ONE.test(wordsOfName(name));
}
function isZeroWhenAbsent(name) {
  return COUNTS_FROM_ZERO.test(wordsOfName(name));
}
var GENERIC_NAME = /^(?:\w+_)?(?:data|value|val|payload)$/;
var HOW_MANY = /^(?:[nk]$|(?:n|num|max|top|first)(?:_|$))/;
var SAYS_MISSING = /\b(?:missing|provided|given|supplied|specified|passed)\b|\bno data\b/i;
var SAYS_NONE = new RegExp(`${SAYS_MISSING.source}|\\bno(?:ne|thing)?\\b`, "i");
var LOST = {
  number: "0",
  flag: "False",
  collection: "an empty collection",
  anything: "0 or an empty value"
};
function says(block, words2) {
  const has = (pattern) => someOwn(block, (node) => node.kind === "Str" && pattern.test(node.value));
  return block.every(({ kind }) => kind === "Expr" || kind === "Return") && has(words2) && !has(/empty/i);
}
function emptyArgument(parameter, model) {
  return valuesPassedFor(parameter, model).find((value) => isEmptyValue(value, model));
}
function isListOfWords(node) {
  return "elts" in node && node.elts.every(({ kind }) => kind === "Str");
}
function returnsEmptyValue(block, model) {
  const last = block.at(-1);
  return last?.kind === "Return" && (last.value ? isEmptyValue(last.value, model) : block.length === 1);
}
function lostKind(parameter, response, model) {
  const { replacement, block = [], isDropped } = response;
  if (replacement && (isEmptyValue(replacement, model) || isNone(replacement))) return void 0;
  const declared = kindOfParameter(parameter, model);
  const { id } = parameter.name;
  const guessed = replacement ? kindOfValue(replacement, model) : namesNumber(id) && "number";
  const kind = declared === "anything" && guessed ? guessed : declared;
  if (kind === "text" || kind === "object" || isZeroUseless(id)) return void 0;
  if (isDropped) return kind === "number" ? kind : void 0;
  const mayBeZero = kind === "number" || kind === "anything" && GENERIC_NAME.test(id);
  if (replacement) {
    if (mayBeZero || kind === "flag") return kind;
    return isListOfWords(model.resolve(replacement)) ? "collection" : void 0;
  }
  if (kind === "flag") return void 0;
  const givesUp2 = !model.canFinish(block) && !returnsEmptyValue(block, model);
  return mayBeZero && givesUp2 || says(block, emptyArgument(parameter, model) ? SAYS_NONE : SAYS_MISSING) ? kind : void 0;
}
function isKnownToBeGiven(test, id) {
  const statement = statementOf(test);
  const outer = statement?.parent?.kind === "IfBranch" ? statement.parent.test : void 0;
  if (outer?.kind !== "Compare" || outer.operators[0].op !== "is not") return false;
  return keyOf(outer.operands[0]) === id && isNone(outer.operands[1]);
}
function check6(test, value, response, { model, report: report2 }) {
  const parameter = parameterOf(value, model);
  const kind = parameter && isNone(parameter.default) ? lostKind(parameter, response, model) : void 0;
  if (!parameter || !kind || isKnownToBeGiven(test, parameter.name.id)) return;
  const { id } = parameter.name;
  const passed = emptyArgument(parameter, model);
  report2({
    at: test,
    message: `a caller that passes ${LOST[kind]} for \`${id}\` is treated as if it had passed nothing`,
    help: `test \`${id} is None\` instead`,
    subject: id,
    related: passed ? [{ start: passed.start, end: passed.end, label: "a falsy value is passed here" }] : []
  });
}
function negated(test) {
  return test.kind === "UnaryOp" && test.op === "not" ? test.operand : void 0;
}
function storedBy([statement, next]) {
  return statement?.kind === "Assign" && !next && statement.targets[0].kind === "Attribute" ? statement.value : void 0;
}
function stores(block, id) {
  const stored = storedBy(block);
  return stored?.kind === "Name" && stored.id === id;
}
function replacementIn(block, other, { id }) {
  const assignments2 = block.filter((statement) => statement.kind === "Assign");
  const own = assignments2.find(({ targets }) => targets.some((target) => keyOf(target) === id));
  return own?.value ?? (stores(other, id) ? storedBy(block) : void 0);
}
function truncates([statement, next], { id }) {
  if (!namesNumber(id) && !HOW_MANY.test(id)) return false;
  const value = !next && (statement?.kind === "Assign" || statement?.kind === "Return") ? statement.value : null;
  const slice = value?.kind === "Subscript" ? value.slice : void 0;
  return slice?.kind === "Slice" && !slice.lower && slice.upper?.kind === "Name" && slice.upper.id === id;
}
function checkIf({ branches, orelse }, context) {
  const { test, body } = branches[0];
  const operand = negated(test);
  const value = operand ?? test;
  if (value.kind !== "Name" || !operand && branches.length > 1) return;
  const [block, other] = operand ? [body, orelse] : [orelse, body];
  const replacement = replacementIn(block, other, value);
  if (block.length === 0 && stores(other, value.id)) check6(test, value, { isDropped: true }, context);
  else if (!operand && truncates(body, value)) check6(test, value, { isDropped: true }, context);
  else if (operand || replacement || says(block, SAYS_MISSING)) check6(test, value, { replacement, block }, context);
}
function checkFallback(test, value, fallback, context) {
  if (value.kind === "Name" && numberOf(fallback, context.model))
    check6(test, value, { replacement: fallback }, context);
}
var falsyCheckOnOptional = {
  code: "FG103",
  name: "falsy-check-on-optional",
  level: "warning",
  summary: "A truth test on a parameter that defaults to `None` also takes `0` or an empty value for missing.",
  explanation: `\`if not retries:\` is meant to ask whether the caller left the argument out, but it is also true for \`0\`, \`False\` and an empty collection. A caller that asks for no retries gets the default instead. Test with \`is None\`.

The rule reports a number, a flag or a list that is replaced by a different default, also with \`or\`; a number that is stored, or used to cut a sequence off, only if it is true; and a value that is then reported as missing. It leaves alone a replacement that is itself empty (\`if not items: items = []\`), strings, types that are never falsy, and quantities for which 0 makes no sense, such as a chunk size.`,
  bad: `def attempts(retries=None):
    if not retries:
        retries = 3
    return 1 + retries


print(attempts(retries=0))
`,
  good: `def attempts(retries=None):
    if retries is None:
        retries = 3
    return 1 + retries


print(attempts(retries=0))
`,
  on: {
    If: checkIf,
    IfExp({ test, body, orelse }, context) {
      const operand = negated(test);
      const [value, kept, fallback] = operand ? [operand, orelse, body] : [test, body, orelse];
      if (keyOf(kept) === keyOf(value)) checkFallback(test, value, fallback, context);
    },
    BoolOp(node, context) {
      if (node.op === "or" && node.values.length === 2) checkFallback(node, node.values[0], node.values[1], context);
    }
  }
};
var MAX_STEPS5 = 200;
function literalKey(node, model) {
  const isSetting = node.kind === "Name" && node.id !== node.id.toUpperCase() && model.referenceOf(node)?.variable?.scope.frame !== model.scopeOf(node).frame;
  return isSetting ? void 0 : model.literalOf(node);
}
var knownEntries = /* @__PURE__ */ new WeakMap();
function readEntries(node, model) {
  let pairs;
  if (node.kind === "Dict") {
    pairs = node.entries.map(({ key, value }) => [key ? literalKey(key, model) : void 0, value]);
  } else if (node.kind === "Call" && node.args.length === 0 && model.qualifiedName(node.func) === "builtins.dict") {
    pairs = node.keywords.map(({ name, value }) => [name?.id, value]);
  } else return void 0;
  return pairs.every((pair) => pair[0] !== void 0) ? new Map(pairs) : void 0;
}
function entriesOf(node, model) {
  if (node.kind !== "Dict" && node.kind !== "Call") return void 0;
  if (!knownEntries.has(node)) knownEntries.set(node, readEntries(node, model));
  return knownEntries.get(node);
}
function itemsOf(container, key, model) {
  if (container.kind === "List" || container.kind === "Tuple") return key?.kind === "Slice" ? [] : container.elts;
  const entries = key && entriesOf(container, model);
  if (!entries || entries.size > MAX_STEPS5) return [];
  const literal = literalKey(key, model);
  return literal === void 0 ? [...entries.values()] : [entries.get(literal) ?? []].flat();
}
function makersOf2(root, model) {
  let steps = 0;
  const follow = (node) => {
    if (++steps > MAX_STEPS5) return [node];
    const sources = originsInCallers(node, model).flatMap((origin) => sourcesOf(origin, model));
    return sources.flatMap((source) => {
      if (source.kind === "Attribute") return soleValue(source, model) ?? source;
      const container = source.kind === "Subscript" ? source.value : collectionBehind(source, model);
      const key = source.kind === "Subscript" ? source.slice : void 0;
      const items = container ? follow(container).map((maker) => itemsOf(maker, key, model)) : [];
      const isKnown = items.length > 0 && items.every(({ length }) => length > 0 && length < MAX_STEPS5);
      return isKnown ? items.flat().flatMap(follow) : source;
    });
  };
  const makers = follow(root);
  return steps > MAX_STEPS5 ? [] : makers;
}
var MAX_STEPS6 = 500;
var ChangeSearch = class {
  #read;
  #key;
  #model;
  #steps = 0;
  /** The dict outlives one run of the function that reads it, so a store after the read comes before the next. */
  #isShared = false;
  constructor(read, key, model) {
    this.#read = read;
    this.#key = key;
    this.#model = model;
  }
  isHarmless(node, depth) {
    const { parent } = node;
    if (!parent || ++this.#steps > MAX_STEPS6) return false;
    if (node === this.#read.value && depth === 0) return true;
    switch (parent.kind) {
      case "Assign":
        return parent.targets.every((target) => this.#stored(target, depth));
      case "AnnAssign":
        return this.#stored(parent.target, depth);
      case "For":
      case "Comprehension":
        return depth === 0 || this.#stored(parent.target, depth - 1);
      case "Subscript":
        return this.#indexed(parent, depth);
      case "Attribute":
        return depth === 0 && this.#method(parent);
      case "Dict":
      case "List":
      case "Tuple":
        return this.isHarmless(parent, depth + 1);
      case "IfExp":
      case "BoolOp":
      case "Await":
        return this.isHarmless(parent, depth);
      case "Call":
        return this.#passed(node, parent, depth);
      case "Keyword":
        return parent.name ? parent.parent?.kind === "Call" && this.#passed(node, parent.parent, depth) : depth === 0;
      case "Return":
        return this.#returned(parent, depth);
      default:
        return /^(?:Compare|FormattedValue|IfBranch|While|UnaryOp|Assert|Expr)$/.test(parent.kind);
    }
  }
  #stored(target, depth) {
    const model = this.#model;
    if (target.kind === "Attribute") {
      this.#isShared = true;
      const reads = soleValue(target, model) && attributeReads(target.attr.id, model);
      return reads?.every((read) => this.isHarmless(read, depth)) ?? false;
    }
    const binding = target.kind === "Name" || target.kind === "Parameter" ? model.bindingOf(target) : void 0;
    const { references = [], scope } = binding?.variable ?? {};
    if (!binding || scope?.kind === "class" || references.length > MAX_STEPS6) return false;
    this.#isShared ||= scope?.kind === "module" && scope !== model.scopeOf(this.#read).frame;
    return references.every(
      ({ node }) => model.reaching(node)?.includes(binding) === false || scope?.frame === model.scopeOf(node).frame && this.#comesAfterRead(node) || this.isHarmless(node, depth)
    );
  }
  #comesAfterRead(node) {
    const [read, model] = [this.#read, this.#model];
    const isSameRun = model.scopeOf(node).frame === model.scopeOf(read).frame;
    const isOwnDict = read.value.kind === "Name" && model.scopeOf(model.resolve(read.value)) === model.scopeOf(read);
    if (!isSameRun || !isOwnDict || this.#isShared) return false;
    let last = statementOf(read);
    for (let loop = enclosing(read, "For", "While"); loop; loop = enclosing(loop, "For", "While")) last = loop;
    return node.start >= (last?.end ?? 0);
  }
  #isOtherKey(key) {
    const literal = key && literalKey(key, this.#model);
    return literal !== void 0 && literal !== this.#key;
  }
  #indexed(subscript, depth) {
    const { ctx, slice, parent } = subscript;
    if (depth > 0) return ctx === "load" && slice.kind !== "Slice" && this.isHarmless(subscript, depth - 1);
    if (ctx !== "store" || parent?.kind === "AugAssign" || this.#isOtherKey(slice)) return true;
    return parent?.kind === "Assign" && this.#read.parent?.kind === "BinOp" && this.#read.parent === parent.value;
  }
  #method({ attr, parent: call }) {
    if (DICT_READERS.has(attr.id)) return true;
    if (call?.kind !== "Call") return false;
    if (attr.id === "setdefault") return this.#isOtherKey(call.args[0]);
    return attr.id === "update" && call.args.every((added) => entriesOf(added, this.#model)?.has(this.#key) === false) && call.keywords.every(({ name }) => name && name.id !== this.#key);
  }
  #passed(node, call, depth) {
    const { func } = call;
    const name = this.#model.qualifiedName(func) ?? "";
    if (PRINTERS.has(name) || depth === 0 && ARGUMENT_READERS.has(name)) return true;
    if (func.kind === "Attribute" && /^_?log(?:ger|ging)?$/i.test(lastName(func.value) ?? "")) return true;
    const parameter = receivingParameter(node, call, this.#model);
    return parameter !== void 0 && this.#stored(parameter, depth);
  }
  #returned(statement, depth) {
    const definition = enclosing(statement, "FunctionDef");
    const calls = definition && callsOf(definition, this.#model);
    return calls !== void 0 && calls.length > 0 && calls.every((call) => this.isHarmless(call, depth));
  }
};
function mayGainKey(literal, read, key, model) {
  return !new ChangeSearch(read, key, model).isHarmless(literal, 0);
}
var FlowState = class {
  constructor() {
    this.reachable = true;
    this.now = { changes: 0, tests: 0 };
    this.#histories = /* @__PURE__ */ new Map();
    this.#changed = [];
  }
  #histories;
  #changed;
  get(key, moment = this.now) {
    const history = this.#histories.get(key);
    const status = history?.statuses[countUpTo(history.times, moment.changes) - 1];
    return typeof status === "object" && (status.doubtedAt ?? moment.tests) < moment.tests ? "safe" : status;
  }
  set(key, status) {
    let history = this.#histories.get(key);
    if (history?.statuses.at(-1) === status) return;
    if (!history) this.#histories.set(key, history = { times: [], statuses: [] });
    this.now = { changes: this.#changed.push(key), tests: this.now.tests };
    history.times.push(this.now.changes);
    history.statuses.push(status);
  }
  passTest() {
    this.now = { changes: this.now.changes, tests: this.now.tests + 1 };
  }
  changedSince(moment) {
    return this.#changed.slice(moment.changes);
  }
};
var Junction = class {
  #state;
  /** Only the keys that changed after the first arrival. */
  #merged = /* @__PURE__ */ new Map();
  #disputed = /* @__PURE__ */ new Set();
  #lastArrival;
  constructor(state) {
    this.#state = state;
  }
  /** One path leads here from the present point. */
  arrive() {
    if (!this.#state.reachable) return;
    for (const key of this.#catchUp()) {
      const earlier = this.#merged.get(key);
      const latest = this.#state.get(key);
      if (earlier === latest) continue;
      const hazard = [earlier, latest].find((status) => typeof status === "object");
      this.#merged.set(key, hazard);
      const isUnanimous = [earlier, latest].every((status) => typeof status === "object" && !("doubtedAt" in status));
      if (hazard && !isUnanimous) this.#disputed.add(key);
    }
    this.#lastArrival = this.#state.now;
  }
  /** The present path leads here and nowhere else. */
  jump() {
    this.arrive();
    this.#state.reachable = false;
  }
  /** Goes on from here, with what holds on all the paths that arrived. The present path is dropped. */
  resume() {
    const state = this.#state;
    state.reachable = this.#lastArrival !== void 0;
    this.#catchUp();
    for (const [key, status] of this.#merged) {
      const isDoubted = typeof status === "object" && this.#disputed.has(key);
      state.set(key, isDoubted ? { cause: status.cause, doubtedAt: state.now.tests } : status);
    }
  }
  /** The present path falls in with the others, and the walk goes on from here. */
  join() {
    this.arrive();
    this.resume();
  }
  #catchUp() {
    const since = this.#lastArrival;
    if (!since) return [];
    const keys = this.#state.changedSince(since);
    for (const key of keys) if (!this.#merged.has(key)) this.#merged.set(key, this.#state.get(key, since));
    return keys;
  }
};
var GuardWalk = class {
  constructor(model, concern) {
    this.state = new FlowState();
    this.moments = /* @__PURE__ */ new Map();
    this.#evaluate = (node) => {
      if (!this.state.reachable) return;
      switch (node.kind) {
        case "Name":
          this.moments.set(node, this.state.now);
          return node.ctx === "load" ? this.#secure(this.#concern.provenBy(node)) : this.#bind(node);
        case "Call":
        case "Subscript":
          this.moments.set(node, this.state.now);
          forEachChild(node, this.#evaluate);
          return this.#secure(this.#concern.provenBy(node));
        case "NamedExpr":
          this.#evaluate(node.value);
          return this.#bind(node.target);
        case "BoolOp": {
          const end = this.#junction();
          for (const value of node.values.slice(0, -1)) this.#assume(value, node.op === "and", end);
          this.#evaluate(node.values.at(-1));
          return end.join();
        }
        case "IfExp": {
          const [other, end] = [this.#junction(), this.#junction()];
          this.#assume(node.test, true, other);
          this.#evaluate(node.body);
          end.jump();
          other.resume();
          this.#evaluate(node.orelse);
          return end.join();
        }
        case "ListComp":
        case "SetComp":
        case "DictComp":
        case "GeneratorExp":
          return this.#comprehend(node);
        case "Lambda":
          return;
        case "Alias":
        case "MatchAs":
        case "MatchStar":
        case "MatchMapping":
          forEachChild(node, this.#evaluate);
          return this.#bind(node);
        default:
          return forEachChild(node, this.#evaluate);
      }
    };
    this.#model = model;
    this.#concern = concern;
  }
  #model;
  #concern;
  #loopExit;
  run({ node }) {
    if (node.kind === "FunctionDef" || node.kind === "Lambda") node.parameters.forEach((each2) => this.#bind(each2));
    if (node.kind === "Lambda") this.#evaluate(node.body);
    else if ("body" in node) this.#block(node.body);
  }
  #junction() {
    return new Junction(this.state);
  }
  #secure(keys) {
    for (const key of keys) this.state.set(key, "safe");
  }
  /** For a test that is not understood: whatever it reads counts as checked. */
  #trust(test) {
    this.#secure([...mentionedKeys(test), ...keysBehindFlags(test, this.#model)]);
  }
  #bind(node) {
    const binding = this.#model.bindingOf(node);
    if (!binding || binding.kind === "annotation") return;
    const cause = this.#concern.causeOf(binding, this.#model);
    const doubt = cause && this.#concern.isConditional?.(cause) ? { doubtedAt: this.state.now.tests } : {};
    this.state.set(binding.variable.name, cause ? { cause, ...doubt } : "safe");
  }
  #block(block) {
    for (const statement of block) if (this.state.reachable) this.#execute(statement);
  }
  #execute(statement) {
    switch (statement.kind) {
      case "If":
        return this.#if(statement);
      case "For":
      case "While":
        return this.#loop(statement);
      case "Try":
        return this.#try(statement);
      case "Match":
        return this.#match(statement);
      case "With":
        statement.items.forEach((item) => this.#evaluate(item));
        return this.#block(statement.body);
      case "FunctionDef":
        return this.#bind(statement);
      case "ClassDef":
        this.#aside(() => this.#block(statement.body));
        return this.#bind(statement);
      case "Assert":
        return this.#assume(statement.test, true, this.#junction());
      case "Assign":
        this.#evaluate(statement.value);
        return statement.targets.forEach((target) => this.#evaluate(target));
      case "AnnAssign":
      case "AugAssign":
        if (statement.value) this.#evaluate(statement.value);
        return this.#evaluate(statement.target);
      case "Expr": {
        this.#evaluate(statement.value);
        const call = callOf(statement.value);
        if (call && this.#model.neverReturns(call)) this.state.reachable = false;
        else if (call && checksArguments(call, this.#model)) this.#trust(call);
        return;
      }
      case "Break":
        return this.#loopExit?.jump();
      case "Return":
      case "Raise":
      case "Continue":
        this.#evaluate(statement);
        this.state.reachable = false;
        return;
      default:
        return this.#evaluate(statement);
    }
  }
  /** Runs code whose effects do not outlast it. */
  #aside(code) {
    const before = this.#junction();
    before.arrive();
    code();
    before.resume();
  }
  #if({ branches, orelse }) {
    const end = this.#junction();
    for (const { test, body } of branches) {
      const next = this.#junction();
      this.#assume(test, true, next);
      this.#block(body);
      if (mayStop(body)) this.#trust(test);
      end.jump();
      next.resume();
    }
    this.#block(orelse);
    if (mayStop(orelse)) branches.forEach(({ test }) => this.#trust(test));
    end.join();
  }
  #loop(loop) {
    const [done, exit, outerExit] = [this.#junction(), this.#junction(), this.#loopExit];
    if (loop.kind === "For") {
      this.#evaluate(loop.iter);
      if (!runsAtLeastOnce(loop, this.#model)) done.arrive();
      this.#forgetRebound(loop);
      done.arrive();
      this.#iterate(loop);
    } else {
      this.#forgetRebound(loop);
      this.#assume(loop.test, true, done);
    }
    this.#loopExit = exit;
    this.#block(loop.body);
    this.#loopExit = outerExit;
    done.resume();
    this.#block(loop.orelse);
    exit.join();
  }
  /** The body is walked once, and may count on an earlier iteration to have replaced a value. */
  #forgetRebound(loop) {
    walkOwn(loop.body, (node) => {
      if (node.kind === "Name" && node.ctx === "store") this.#secure([node.id]);
    });
  }
  #iterate(loop) {
    this.state.passTest();
    this.#evaluate(loop.target);
    this.#secure(this.#concern.provenBy(loop));
  }
  #try({ body, handlers, orelse, finalbody }) {
    const [raised, end] = [this.#junction(), this.#junction()];
    for (const statement of body) {
      raised.arrive();
      this.#block([statement]);
    }
    this.#block(orelse);
    end.jump();
    raised.resume();
    for (const handler of handlers) {
      this.#aside(() => {
        this.#bind(handler);
        this.#block(handler.body);
        if (!mayStop(handler.body)) end.jump();
      });
    }
    end.resume();
    this.#block(finalbody);
  }
  #match(match) {
    const end = this.#junction();
    this.#evaluate(match.subject);
    this.#trust(match.subject);
    this.state.passTest();
    for (const { pattern, guard, body } of match.cases) {
      this.#aside(() => {
        this.#evaluate(pattern);
        if (guard) this.#assume(guard, true, this.#junction());
        this.#block(body);
        end.jump();
      });
    }
    if (!this.#model.isExhaustive(match)) end.arrive();
    end.resume();
  }
  /** Goes on where `test` has the `expected` truth, and sends the other outcome to `otherwise`. */
  #assume(test, expected, otherwise2) {
    if (test.kind === "UnaryOp" && test.op === "not") return this.#assume(test.operand, !expected, otherwise2);
    if (test.kind === "BoolOp") {
      const needsAll = test.op === "and" === expected;
      if (needsAll) return test.values.forEach((value) => this.#assume(value, expected, otherwise2));
      const met = this.#junction();
      for (const value of test.values) this.#assume(value, !expected, met);
      otherwise2.jump();
      return met.resume();
    }
    if (test.kind === "Constant" || test.kind === "Num") {
      const truth = test.value !== 0 && test.value !== "False" && test.value !== "None";
      return truth === expected ? void 0 : otherwise2.jump();
    }
    this.#evaluate(test);
    this.state.passTest();
    this.#secure(keysBehindFlags(test, this.#model));
    const { whenTrue, whenFalse } = this.#concern.proofOf(test, this.#model);
    this.#aside(() => {
      this.#secure(expected ? whenFalse : whenTrue);
      otherwise2.arrive();
    });
    this.#secure(expected ? whenTrue : whenFalse);
  }
  #comprehend(node) {
    this.#evaluate(node.generators[0].iter);
    this.#aside(() => {
      for (const [index, generator] of node.generators.entries()) {
        if (index > 0) this.#evaluate(generator.iter);
        this.#iterate(generator);
        for (const test of generator.ifs) this.#assume(test, true, this.#junction());
      }
      for (const part of node.kind === "DictComp" ? [node.key, node.value] : [node.elt]) this.#evaluate(part);
    });
  }
  #evaluate;
};
var Guards = class {
  #concern;
  #walks = /* @__PURE__ */ new WeakMap();
  constructor(concern) {
    this.#concern = concern;
  }
  /** Why the variable may be bad at this read. */
  causeAt(read, model) {
    const status = this.#status(read.id, read, model);
    return typeof status === "object" ? status.cause : void 0;
  }
  /** Every path to `at`, which is a name, a call or a subscript, has checked the value. */
  isChecked(value, at, model) {
    return this.isProven(keyOf(value) ?? "", at, model);
  }
  isProven(key, at, model) {
    return this.#status(key, at, model) === "safe";
  }
  #status(key, at, model) {
    const { frame } = model.scopeOf(at);
    let walk2 = this.#walks.get(frame);
    if (!walk2) {
      this.#walks.set(frame, walk2 = new GuardWalk(model, this.#concern));
      walk2.run(frame);
    }
    const moment = walk2.moments.get(at);
    return moment ? walk2.state.get(key, moment) : "safe";
  }
};
var NEED_AN_ITEM = /* @__PURE__ */ new Set(["max", "min"]);
function shownToHaveItems(node) {
  switch (node.kind) {
    case "For":
    case "Comprehension":
      return mentionedKeys(node.iter);
    case "Subscript":
      return node.slice.kind === "Slice" ? [] : keysOf(node.value);
    case "Call": {
      const { func, args, keywords } = node;
      if (func.kind === "Attribute" && func.attr.id === "append") return keysOf(func.value);
      const needsItem = func.kind === "Name" && NEED_AN_ITEM.has(func.id) && args.length === 1 && keywords.length === 0;
      return needsItem ? keysOf(args[0]) : [];
    }
    default:
      return [];
  }
}
var SIZE_GUARDS = new Guards({
  causeOf: () => true,
  proofOf(test) {
    const keys = mentionedKeys(test);
    return { whenTrue: keys, whenFalse: keys };
  },
  provenBy: shownToHaveItems
});
function conditionOf(exit) {
  const outer = enclosing(exit, "IfBranch", "FunctionDef");
  return outer?.kind === "IfBranch" ? outer.test : void 0;
}
function finalCondition({ body }) {
  const last = body.at(-1);
  return last?.kind === "If" && last.branches.length === 1 ? last.branches[0].test : void 0;
}
function endsInLoop(body) {
  const last = body.at(-1);
  return last?.kind === "For" || last?.kind === "While";
}
function readsName(test, passes) {
  return someOwn(test, (node) => node.kind === "Name" && passes(node));
}
function isSwitched(test, model) {
  return test !== void 0 && readsName(test, (name) => parameterOf(name, model)?.default?.kind === "Constant");
}
function raisesInstead({ body }, model) {
  return someOwn(body, (node) => {
    if (node.kind !== "Raise") return false;
    const test = conditionOf(node);
    if (test?.kind === "Name" && isSwitched(test, model)) return true;
    return endsInLoop(body) && node.start > body.at(-1).start && enclosing(node, "ExceptHandler") !== void 0;
  });
}
function isAboutSelf(test, { parameters }, model) {
  if (!test) return false;
  return parameters.slice(1).every((each2) => each2.default) || !readsName(test, (name) => !model.receiverClass(name));
}
function isPresent(value, model) {
  const test = value.kind === "Name" ? conditionOf(value) : void 0;
  return test !== void 0 && keyOf(test) === keyOf(value) || (model.typeOf(value) ?? "None") !== "None";
}
function isDispatch(last, definition, model) {
  if (last?.kind !== "If" || last.branches.length < 2 || last.orelse.length > 0) return false;
  const isArgument = (name) => model.referenceOf(name)?.variable?.scope.node === definition;
  return last.branches.every(
    ({ test }) => test.kind === "Call" && lastName(test.func) === "isinstance" || !readsName(test, isArgument)
  );
}
function coversItsCallers(definition, model) {
  const { body } = definition;
  return isInternal(definition) && (endsInLoop(body) || isDispatch(body.at(-1), definition, model));
}
function givesUp(statement) {
  const last = statement?.kind === "If" ? statement.orelse.at(-1) : statement;
  return last?.kind === "Expr" && reportsFailure(last.value);
}
function subjectOf(test, model) {
  if (test?.kind === "UnaryOp" && test.op === "not") return { needs: parameterOf(test.operand, model) };
  if (test?.kind !== "Compare") return {};
  const [value, other] = [test.operands[0], test.operands[1]];
  const { op } = test.operators[0];
  if (op === "is" && isNone(other)) return { echoes: parameterOf(value, model) };
  const items = value.kind === "Call" && lastName(value.func) === "len" ? value.args[0] : void 0;
  return items && op === "==" && model.literalOf(other) === 0 ? { needs: parameterOf(items, model) } : {};
}
function returnedParameter(values, model) {
  const parameters = values.flatMap((value) => model.origins(value)).map((origin) => parameterOf(origin, model));
  return parameters.find((each2) => each2?.annotation && allowsNone(each2.annotation, model));
}
function isSearchResult(value, model) {
  const variable = value.kind === "Name" ? model.referenceOf(value)?.variable : void 0;
  if (variable?.scope !== model.scopeOf(value) || variable.references.at(-1)?.node !== value) return false;
  const [first, ...later] = variable.bindings;
  const isInLoop = ({ node }) => enclosing(node, "For", "FunctionDef")?.kind === "For";
  return isNone(first?.value) && later.length > 0 && [...later, ...variable.references.slice(0, -1)].every(isInLoop);
}
function lacksModule(exit) {
  const handler = enclosing(exit, "ExceptHandler", "FunctionDef");
  const type = handler?.kind === "ExceptHandler" ? handler.type : null;
  return type !== null && /^(?:Import|ModuleNotFound)Error$/.test(lastName(type) ?? "");
}
function findExit(definition, model) {
  const { returns, isGenerator } = model.bodyScope(definition);
  if (isGenerator || model.bindingOf(definition)?.variable.bindings.some(isOverload)) return void 0;
  const name = `\`${definition.name.id}\``;
  const values = returns.flatMap(({ value }) => value && !isNone(value) ? value : []);
  if (values.length === 0 && definition.parent?.kind === "ClassDef") return void 0;
  const fallsOff = model.fallsOffEnd(definition) && !coversItsCallers(definition, model) && !givesUp(definition.body.at(-1));
  const conditions = returns.filter(
    (exit) => (!exit.value || isNone(exit.value)) && !lacksModule(exit) && !givesUp(blockOf(exit)[indexInBlock(exit) - 1])
  ).map(conditionOf);
  if (fallsOff) conditions.push(finalCondition(definition));
  if (conditions.length > 0 && conditions.every((test) => isSwitched(test, model))) return void 0;
  if (raisesInstead(definition, model)) return void 0;
  const subject = conditions.length === 1 && !fallsOff ? subjectOf(conditions[0], model) : {};
  const returnsNone = { kind: "function", when: `when ${name} returns None`, ...subject };
  if (definition.returns && allowsNone(definition.returns, model)) {
    if (conditions.length > 0) return returnsNone;
    const raisesLast = definition.body.at(-1)?.kind === "Raise";
    const isNeverNone = values.length > 0 && (raisesLast || values.every((value) => isPresent(value, model)));
    return isNeverNone ? void 0 : { ...returnsNone, echoes: returnedParameter(values, model) };
  }
  const dependsOnSelf = conditions.every((test) => isAboutSelf(test, definition, model));
  if (fallsOff) {
    const when = values.length > 0 ? `when ${name} ends without a \`return\`` : `because ${name} returns nothing`;
    return { kind: "falls-off", when, dependsOnSelf };
  }
  if (definition.returns) return void 0;
  if (conditions.length > 0) return { ...returnsNone, dependsOnSelf };
  return values.some((value) => isSearchResult(value, model)) ? returnsNone : void 0;
}
var exits = /* @__PURE__ */ new WeakMap();
var modes = /* @__PURE__ */ new WeakMap();
function modesOf(definition) {
  let found = modes.get(definition);
  if (!found) {
    const tests = definition.body.flatMap((statement) => statement.kind === "If" ? statement.branches : []);
    const pairs = tests.flatMap(({ test }) => {
      const [name, text] = test.kind === "Compare" && test.operators[0].op === "==" ? test.operands : [];
      return name?.kind === "Name" && text?.kind === "Str" ? `${name.id}=${text.value}` : [];
    });
    modes.set(definition, found = new Set(pairs));
  }
  return found;
}
function selectsBranch({ keywords }, definition) {
  return keywords.some(
    ({ name, value }) => value.kind === "Str" && modesOf(definition).has(`${name?.id}=${value.value}`)
  );
}
function openingQuestion({ func }, { body }, model) {
  const opening = body[0]?.kind === "Expr" ? body[1] : body[0];
  const test = opening?.kind === "If" ? opening.branches[0].test : void 0;
  const question = test?.kind === "UnaryOp" ? test.operand : test;
  if (question?.kind !== "Call" || question.args.length + question.keywords.length > 0) return void 0;
  if (question.func.kind === "Name") return keyOf(question);
  if (question.func.kind !== "Attribute" || !model.receiverClass(question.func.value)) return void 0;
  const receiver = func.kind === "Attribute" ? keyOf(func.value) : void 0;
  return receiver && `${receiver}.${question.func.attr.id}()`;
}
function noneExitOf(definition, model) {
  if (!exits.has(definition)) exits.set(definition, findExit(definition, model));
  return exits.get(definition);
}
var MAX_LOOKS = 32;
function mentionsOf(definition, model) {
  if (definition.parent?.kind === "ClassDef") return attributeReads(definition.name.id, model).slice(0, MAX_LOOKS);
  return (model.bindingOf(definition)?.variable.references ?? []).slice(0, MAX_LOOKS).map(({ node }) => node);
}
function isAlwaysPassed(parameter, definition, model) {
  const mentions = mentionsOf(definition, model);
  const calls = mentions.flatMap(
    (node) => node.parent?.kind === "Call" && node.parent.func === node ? node.parent : []
  );
  if (mentions.length === 0 || calls.length > 0 && !isInternal(definition)) return false;
  const callee = { definition, isBound: definition.parent?.kind === "ClassDef" };
  return calls.every((call) => {
    const passed = passedFor(parameter, call, calleeOf(call, model) ?? callee);
    return passed ? !model.origins(passed).some(isNone) : hasUnpacking(call);
  });
}
function isPassedToSuper(parameter, model) {
  return (model.bindingOf(parameter)?.variable.references ?? []).some(({ node: { parent } }) => {
    const call = parent?.kind === "Keyword" ? parent.parent : parent;
    const receiver = call?.kind === "Call" && call.func.kind === "Attribute" ? call.func.value : void 0;
    return receiver?.kind === "Call" && lastName(receiver.func) === "super";
  });
}
function sharesSignature(parameter, { name, parent: owner }, model) {
  if (owner?.kind !== "ClassDef") return false;
  if (name.id === "__init__") return isPassedToSuper(parameter, model);
  const ancestors = lineageOf(owner, model).slice(1);
  return name.id === "__get__" || isOverridden(owner, name.id, model) || ancestors.some((ancestor) => model.bodyScope(ancestor).variables.has(name.id)) || foreignBases(owner, model).some((base) => base !== "builtins.object");
}
function isFilledWithAnother(parameter, model) {
  const filling = model.bindingOf(parameter)?.variable.bindings[1];
  const branch = filling && enclosing(filling.node, "IfBranch", "FunctionDef");
  if (branch?.kind !== "IfBranch" || branch.test.kind !== "Compare" || !isNone(branch.test.operands[1])) return false;
  const other = parameterOf(branch.test.operands[0], model);
  return branch.test.operators[0].op === "is" && other !== parameter && isNone(other?.default);
}
var injectedNames = perModel((model) => {
  const isInjected = (parameter) => {
    const read = isNone(parameter.default) ? model.bindingOf(parameter)?.variable.references[0] : void 0;
    return read?.node.parent?.kind === "Attribute";
  };
  const parameters = model.scopes.flatMap(
    ({ kind, node }) => kind === "function" && node.kind === "FunctionDef" && !isUndecorated(node, model) ? node.parameters : []
  );
  return new Set(parameters.filter(isInjected).map(({ name }) => name.id));
});
function isNominalDefault(parameter, model) {
  const definition = parameter.parent;
  if (definition?.kind !== "FunctionDef") return false;
  if (!isUndecorated(definition, model) || injectedNames(model).has(parameter.name.id)) return true;
  if (isFilledWithAnother(parameter, model)) return true;
  return sharesSignature(parameter, definition, model) || isAlwaysPassed(parameter, definition, model);
}
function findCause(parameter, model) {
  const { annotation, default: fallback, role, name } = parameter;
  if (role === "vararg" || role === "kwarg") return void 0;
  const isAllowed = annotation !== null && allowsNone(annotation, model);
  if (!isAllowed && (!isNone(fallback) || isNominalDefault(parameter, model))) return void 0;
  const when = isNone(fallback) ? "when the caller leaves it out" : "when the caller passes None, as its annotation allows";
  return { kind: "parameter", origin: void 0, when, site: name };
}
var causes = /* @__PURE__ */ new WeakMap();
function causeOfParameter(parameter, model) {
  if (!causes.has(parameter)) causes.set(parameter, findCause(parameter, model));
  return causes.get(parameter);
}
function asksForMode(test, own, model) {
  const isOther = (node) => {
    const parameter = node && parameterOf(node.kind === "Attribute" ? node.value : node, model);
    return parameter !== void 0 && parameter !== own;
  };
  if (test.kind === "Call") return /^(?:isinstance|callable)$/.test(lastName(test.func) ?? "") && isOther(test.args[0]);
  if (test.kind === "Compare") {
    const [subject, mode] = test.operands;
    return /^(?:==|in)$/.test(test.operators[0].op) && !isNone(mode) && isOther(subject);
  }
  const fallback = parameterOf(test, model)?.default;
  return fallback?.kind === "Constant" && fallback.value === "False";
}
function belongsToMode(read, model) {
  const parameter = parameterOf(read, model);
  if (!parameter || !isNone(parameter.default)) return false;
  let node = read;
  for (let looks = 0; looks < MAX_LOOKS; looks++) {
    const branch = enclosing(node, "IfBranch", "FunctionDef");
    if (branch?.kind !== "IfBranch") break;
    if (inBlock(branch.body, read) && asksForMode(branch.test, parameter, model)) return true;
    node = branch;
  }
  return false;
}
var STATEMENTS_TO_EXECUTE = 6;
var ONE_ROW_QUERY = /\b(?:count|sum|min|max|avg|exists)\s*\(|\b(?:returning|pragma|show|explain|from dual)\b|\bfrom \w+\(/i;
function firstText(query, model) {
  const [first, second] = query.kind === "Name" && model.referenceOf(query)?.variable?.bindings || [];
  return second?.kind === "augmented" && first?.value || model.resolve(query);
}
function precedingQuery(fetch, model) {
  const statement = statementOf(fetch);
  if (!statement) return void 0;
  const index = indexInBlock(statement);
  const earlier = blockOf(statement).slice(Math.max(0, index - STATEMENTS_TO_EXECUTE), index);
  let query;
  const note = (node) => {
    if (node.kind === "Call" && lastName(node.func) === "execute") query = node.args[0];
    return "headerEnd" in node ? "skip" : void 0;
  };
  walkOwn(earlier, note);
  walkOwn(fetch, note);
  if (!query) return void 0;
  const pieces = [];
  walkOwn(firstText(query, model), (node) => {
    if (node.kind === "Str") pieces.push(node.value);
    if (node.kind === "Attribute" && lastName(node.value) === "func") pieces.push(`${node.attr.id}(`);
    if (node.kind === "FString") pieces.push(node.parts.filter((part) => typeof part === "string").join(" "));
  });
  return pieces.join(" ");
}
var seededValues = perModel((model) => {
  const values = /* @__PURE__ */ new Set();
  for (const call of model.nodes) {
    if (call.kind !== "Call" || lastName(call.func) !== "execute") continue;
    const [query, row] = call.args;
    if (query?.kind !== "Str" || !/^\s*insert\s/i.test(query.value)) continue;
    for (const [, word] of query.value.matchAll(/'(\w+)'/g)) values.add(word);
    for (const item of row && "elts" in row ? row.elts : []) if (item.kind === "Str") values.add(item.value);
  }
  return values;
});
function readsSeededRow(query, model) {
  const wanted = /\bwhere \w+ ?= ?'(\w+)';?$/i.exec(query.trim())?.[1];
  return wanted !== void 0 && seededValues(model).has(wanted);
}
function canFindNoRow(fetch, model) {
  const query = precedingQuery(fetch, model);
  if (!query) return true;
  if (!/\bfrom\b/i.test(query) || readsSeededRow(query, model)) return false;
  return !ONE_ROW_QUERY.test(query) || /\bgroup\s+by\b/i.test(query);
}
var TYPE_TESTS = /* @__PURE__ */ new Set(["isinstance", "callable", "hasattr", "bool"]);
var NEED_A_COLLECTION = /* @__PURE__ */ new Set(["len", "sorted", "sum", "enumerate", "reversed", "list"]);
var NEED_A_NUMBER = /* @__PURE__ */ new Set(["int", "float", "abs", "round", "range"]);
var ATTRIBUTES_OF_NONE = /^__(?:class|doc|eq|ne|hash|repr|str|bool|format|sizeof|dir|reduce|reduce_ex|init|new)__$/;
var MAX_COMPARISONS = 8;
function useOf(node) {
  const { parent } = node;
  switch (parent?.kind) {
    case "Attribute":
      return ATTRIBUTES_OF_NONE.test(parent.attr.id) ? void 0 : "attribute";
    case "Subscript":
      return parent.value === node ? "index" : void 0;
    case "Call":
      if (parent.func === node) return "call";
      if (parent.func.kind !== "Name" || parent.args[0] !== node) return void 0;
      if (NEED_A_NUMBER.has(parent.func.id)) return "conversion";
      return NEED_A_COLLECTION.has(parent.func.id) ? "collection" : void 0;
    case "BinOp":
    case "AugAssign": {
      const isRight = (parent.kind === "BinOp" ? parent.right : parent.value) === node;
      return parent.op === "|" || parent.op === "%" && isRight ? void 0 : "arithmetic";
    }
    case "UnaryOp":
      return parent.op === "not" ? void 0 : "arithmetic";
    case "Compare":
      if (parent.operators.length <= MAX_COMPARISONS && parent.operators.every(({ op }) => /[<>]/.test(op)))
        return "ordering";
      return parent.operators[0].op.endsWith("in") && parent.operands[1] === node ? "collection" : void 0;
    case "For":
    case "Comprehension":
      return parent.iter === node ? "collection" : void 0;
    case "Assign":
      return parent.value === node && parent.targets[0].kind === "Tuple" ? "collection" : void 0;
    default:
      return void 0;
  }
}
function mentionsNone(node) {
  return someOwn(
    node,
    (part) => part.kind === "Constant" && isNone(part) || part.kind === "Name" && part.id === "NoneType"
  );
}
function spellings(node, model) {
  const same = node.kind === "NamedExpr" ? [node.value] : assignedValues(node, model);
  return keysOf(node, ...same);
}
function proofOfComparison({ operands, operators }, model) {
  const [left, right, third] = operands;
  if (!left || !right || third) return void 0;
  const { op } = operators[0];
  const holds = (keys, whenEqual) => whenEqual === (op === "==" || op === "is" || op === "in") ? { whenTrue: keys, whenFalse: [] } : { whenTrue: [], whenFalse: keys };
  if (op.endsWith("in")) {
    const entry = entryKey(keyedCollection(right), left) ?? [];
    return holds(spellings(left, model).concat(entry, keysOf(left).map(memberKey)), !mentionsNone(right));
  }
  if (/[<>]/.test(op)) return void 0;
  const [value, other] = isNone(left) ? [right, left] : [left, right];
  if (isNone(other)) return holds(spellings(value, model), false);
  return other.kind === "Str" || other.kind === "Num" ? holds(spellings(value, model), true) : void 0;
}
function proofOfKnownTest(test, model) {
  if (test.kind === "Compare") return proofOfComparison(test, model);
  if (test.kind === "Name" || test.kind === "NamedExpr") return { whenTrue: spellings(test, model), whenFalse: [] };
  if (test.kind !== "Call" || !test.args[0] || !TYPE_TESTS.has(lastName(test.func) ?? "")) return void 0;
  return mentionsNone(test) ? void 0 : { whenTrue: spellings(test.args[0], model), whenFalse: [] };
}
function proofOfValue(test, model) {
  const { whenTrue, whenFalse } = proofOfKnownTest(test, model) ?? { whenTrue: [], whenFalse: [] };
  const understood = /* @__PURE__ */ new Set([...whenTrue, ...whenFalse]);
  const others = mentionedKeys(test).filter((key) => !understood.has(key));
  return { whenTrue: [...whenTrue, ...others], whenFalse: [...whenFalse, ...others] };
}
function valuesProvenBy(node) {
  let entry;
  if (node.kind === "For" || node.kind === "Comprehension") {
    const key = node.target.kind === "Tuple" ? node.target.elts[0] : node.target;
    entry = key && entryKey(keyedCollection(node.iter), key);
  } else if (node.kind === "Call" && node.func.kind === "Attribute" && node.func.attr.id === "setdefault") {
    entry = node.args[0] && entryKey(node.func.value, node.args[0]);
  } else if (node.kind === "Subscript" || useOf(node)) return keysOf(node);
  return entry ? [entry] : [];
}
var FIELDS_OF_A_RECORD = 4;
function isUsedUnchecked(call, model) {
  const target = call.parent?.kind === "Assign" ? call.parent.targets[0] : void 0;
  const first = target?.kind === "Name" ? model.bindingOf(target)?.variable.references[0]?.node : void 0;
  return useOf(first ?? call) !== void 0;
}
function uncheckedFields({ references }, model) {
  return references.flatMap(({ node }) => {
    const call = node.parent?.parent;
    if (call?.kind !== "Call") return [];
    const lookup = lookupOf(call, model);
    const isField = lookup?.mapping === node && !lookup.fallback && lookup.key.kind === "Str";
    return isField && isUsedUnchecked(call, model) ? call : [];
  });
}
var laterFields = /* @__PURE__ */ new WeakMap();
function isLaterField(call, mapping, model) {
  const variable = mapping.kind === "Name" ? model.referenceOf(mapping)?.variable : void 0;
  if (!variable || model.resolve(mapping).kind !== "Call" || model.typeOf(mapping) === "dict") return false;
  if (!laterFields.has(variable)) {
    const fields = uncheckedFields(variable, model);
    laterFields.set(variable, new Set(fields.length < FIELDS_OF_A_RECORD ? [] : fields.slice(1)));
  }
  return laterFields.get(variable).has(call);
}
var MAX_PATTERN_LENGTH = 200;
var MAX_PATTERN_CHOICES = 16;
var MAX_CONJUNCTS = 8;
function alwaysMatches(pattern, method) {
  const choices = pattern.match(/[|?*{]/g)?.length ?? 0;
  if (method === "fullmatch" || pattern.length > MAX_PATTERN_LENGTH) return false;
  if (choices > MAX_PATTERN_CHOICES || /\{\d{3}/.test(pattern)) return false;
  const takesAnyLine = /^\^?\(?\.\+\??\)?\(.*\)\?\$?$/.test(pattern);
  const isAnchored = !takesAnyLine && (method === "match" || /(?<!\[)\^|\\A/.test(pattern));
  if (isAnchored && pattern.endsWith("$") && !/(?:\.\*\??\)?|\|)\$$/.test(pattern)) return false;
  try {
    return new RegExp(pattern.replaceAll("(?P<", "(?<").replace(/^\(\?[a-z]+\)/, "")).test(takesAnyLine ? "\0" : "");
  } catch {
    return false;
  }
}
function isRegexFunction(func, model) {
  return REGEX_MODULES.has(model.qualifiedName(func)?.replace(/\.\w+$/, "") ?? "");
}
function hasKnownShape(subject, model) {
  if (lastName(subject) === "__version__") return true;
  const source = keyedCollection(model.resolve(collectionBehind(subject, model) ?? subject));
  return source.kind === "Call" && /^(?:group|groups|findall)$/.test(lastName(source.func) ?? "");
}
function markerIn(test, subject) {
  let marker, searched;
  if (test.kind === "Compare" && test.operators[0].op === "in") [marker, searched] = test.operands;
  else if (test.kind === "Call" && test.func.kind === "Attribute" && /^(?:starts|ends)with$/.test(test.func.attr.id))
    [marker, searched] = [test.args[0], test.func.value];
  const key = searched && keyOf(searched);
  return key && key === keyOf(subject) && marker?.kind === "Str" ? marker.value : void 0;
}
function isRecognised(subject, pattern) {
  const branch = enclosing(subject, "IfBranch", "FunctionDef");
  if (branch?.kind !== "IfBranch" || !inBlock(branch.body, subject)) return false;
  const { test } = branch;
  const conjuncts = test.kind === "BoolOp" && test.op === "and" ? test.values.slice(0, MAX_CONJUNCTS) : [test];
  return conjuncts.some((conjunct) => {
    const marker = markerIn(conjunct, subject);
    return !!marker && pattern.includes(marker);
  });
}
function isRouted(subject, pattern, model) {
  if (lastName(subject) !== "url" || pattern.kind !== "Attribute") return false;
  const owner = model.receiverClass(pattern.value) ?? model.definitionOf(pattern.value);
  return owner?.kind === "ClassDef" && !isFullyKnown(owner, model);
}
function canFailToMatch(call, model) {
  const { func } = call;
  let maker = call;
  if (!isRegexFunction(func, model)) {
    if (func.kind !== "Attribute") return false;
    maker = heldValue(func.value, model);
    if (maker.kind !== "Call") {
      const annotation = model.annotationOf(func.value);
      return /^(?:re|typing)\.Pattern$/.test((annotation && typeName(annotation, model)) ?? "");
    }
    if (lastName(maker.func) !== "compile" || !isRegexFunction(maker.func, model)) return false;
  }
  const subject = argument(call, maker === call ? 1 : 0, "string");
  if (subject && hasKnownShape(subject, model)) return false;
  const given = argument(maker, 0, "pattern");
  if (subject && given && isRouted(subject, given, model)) return false;
  const pattern = given && model.resolve(given);
  if (pattern?.kind !== "Str") return true;
  return !alwaysMatches(pattern.value, lastName(func)) && !(subject && isRecognised(subject, pattern.value));
}
function holdsKey(mapping, key, model) {
  const wanted = model.literalOf(key);
  return wanted !== void 0 && entriesOf(heldValue(mapping, model), model)?.has(wanted) === true;
}
function isOwnEntry(mapping, key, model) {
  const isOwn = (node) => node.kind === "Attribute" && !!model.receiverClass(node.value);
  return isOwn(mapping) && isOwn(key) && entriesOf(heldValue(mapping, model), model)?.size === 0;
}
function mayLackKey(call, { mapping, key }, model) {
  if (!mapping) return !SYSTEM_VARIABLES.has(String(model.literalOf(key)).toUpperCase());
  if (!isKnownMapping(mapping, model) || holdsKey(mapping, key, model)) return false;
  return !isOwnEntry(mapping, key, model) && !isLaterField(call, mapping, model);
}
function libraryCause(call, model) {
  const { func, args } = call;
  const cause = (when2, kind = "library") => ({
    kind,
    origin: call,
    when: when2,
    site: func
  });
  const lookup = lookupOf(call, model);
  if (lookup) {
    const { mapping, fallback } = lookup;
    if (fallback && !isNone(fallback) || !mayLackKey(call, lookup, model)) return void 0;
    return cause(mapping ? "when the key is missing" : "when the environment variable is not set", "lookup");
  }
  const qualified = model.qualifiedName(func) ?? "";
  const name = (func.kind === "Name" ? qualified.split(".").at(-1) : lastName(func)) ?? "";
  if (REGEX_SEARCHES.has(name))
    return canFailToMatch(call, model) ? cause("when the pattern does not match") : void 0;
  if (name === "fetchone") return canFindNoRow(call, model) ? cause("when the query finds no row") : void 0;
  if (qualified === "builtins.next" && isNone(args[1])) return cause("when there is no item");
  if (IN_PLACE_METHODS.has(name) && func.kind === "Attribute" && model.typeOf(func.value)) {
    return cause(`because \`${name}\` works in place and returns nothing`);
  }
  const when = NONE_WHEN.get(qualified);
  return when ? cause(`when ${when}`) : void 0;
}
function isPreparation(statement) {
  return statement.kind === "Expr" || statement.kind === "Assign" && statement.targets[0].kind === "Name";
}
function passesNoneOn(definition, model) {
  const { body, returns: annotation } = definition;
  const last = body.at(-1);
  const value = last?.kind === "Return" && !annotation ? last.value : null;
  return value?.kind === "Call" && body.slice(0, -1).every(isPreparation) && libraryCause(value, model) ? { kind: "function", when: `when \`${definition.name.id}\` returns None` } : void 0;
}
function isOpenlyOptional(node, model) {
  const parameter = parameterOf(node, model);
  if (parameter) return causeOfParameter(parameter, model) !== void 0;
  const lookup = node.kind === "Call" ? lookupOf(node, model) : void 0;
  return lookup ? !lookup.fallback : isNone(node);
}
function noneResult(call, model) {
  const callee = calleeOf(call, model);
  if (!callee) return libraryCause(call, model);
  const { definition } = callee;
  if (definition.kind !== "FunctionDef" || definition.isAsync !== (call.parent?.kind === "Await")) return void 0;
  const exit = noneExitOf(definition, model) ?? passesNoneOn(definition, model);
  if (!exit || selectsBranch(call, definition) || exit.dependsOnSelf && callsOwnMethod(call, model)) return void 0;
  const echoed = exit.echoes && passedFor(exit.echoes, call, callee);
  if (echoed && !model.origins(echoed).some((origin) => isOpenlyOptional(origin, model))) return void 0;
  const emptyArgument2 = exit.needs && passedFor(exit.needs, call, callee);
  return { kind: exit.kind, when: exit.when, origin: call, site: definition.name, emptyArgument: emptyArgument2 };
}
var MAX_NAMESAKES = 8;
function causeOfBinding({ node, value }, model) {
  return node.kind === "Parameter" ? causeOfParameter(node, model) : value && mayBeNone(value, model);
}
var VALUE_GUARDS = new Guards({
  causeOf: causeOfBinding,
  isConditional: (cause) => cause.isConditional === true,
  proofOf: proofOfValue,
  provenBy: valuesProvenBy
});
function looksOptional({ node, value }, model) {
  if (node.kind === "Parameter") return causeOfParameter(node, model) !== void 0;
  if (value?.kind === "Await") value = value.value;
  if (value?.kind === "Call") return noneResult(value, model) !== void 0;
  return isNone(value) || /^(?:Name|NamedExpr|IfExp|BoolOp)$/.test(value?.kind ?? "");
}
function isTestedInOwnLoop({ node }, model) {
  const isTest = /^(?:Compare|UnaryOp|IfBranch)$/.test(node.parent?.kind ?? "") && !useOf(node);
  const loop = isTest ? enclosing(node, "For", "FunctionDef") : void 0;
  return loop?.kind === "For" && !parameterOf(loop.iter, model);
}
var profiles = /* @__PURE__ */ new WeakMap();
function profileOf(variable, model) {
  let profile = profiles.get(variable);
  if (!profile) {
    const { bindings, references, scope } = variable;
    profile = {
      looksOptional: bindings.every((each2) => each2.scope.frame === scope.frame) && bindings.some((each2) => looksOptional(each2, model)),
      isNeverTested: bindings.length === 1 && references.every(({ node }) => useOf(node) || node.parent?.kind === "FormattedValue"),
      isAccumulator: isNone(bindings[0]?.value) && references.some((each2) => isTestedInOwnLoop(each2, model))
    };
    profiles.set(variable, profile);
  }
  return profile;
}
function causeOfName(read, model) {
  const reference = model.referenceOf(read);
  const variable = reference?.variable;
  if (!variable || reference.postponed || !profileOf(variable, model).looksOptional) return void 0;
  if (variable.scope.frame !== reference.scope.frame) {
    const binding = variable.bindings[0];
    const isDirect = binding.kind === "parameter" || binding.value?.kind === "Call";
    return isDirect && profileOf(variable, model).isNeverTested ? causeOfBinding(binding, model) : void 0;
  }
  const cause = VALUE_GUARDS.causeAt(read, model);
  if (cause?.kind === "literal" && profileOf(variable, model).isAccumulator) return void 0;
  if (cause?.kind === "parameter" && belongsToMode(read, model)) return void 0;
  return cause?.origin && VALUE_GUARDS.isChecked(cause.origin, read, model) ? void 0 : cause;
}
function causeOfAttribute(read, model) {
  const [value] = storedValues(read.attr.id, model);
  if (!value || !(isNone(value) || value.kind === "Call")) return void 0;
  const reads = attributeReads(read.attr.id, model);
  const first = reads.slice(0, MAX_NAMESAKES).find((each2) => !model.qualifiedName(each2));
  if (first !== read || soleValue(read, model) !== value || !reads.every(useOf)) return void 0;
  if (value.kind === "Call") return mayBeNone(value, model);
  return { kind: "literal", origin: void 0, when: "unless another file sets it", site: value };
}
function isVetted(call, { kind, emptyArgument: emptyArgument2 }, model) {
  if (kind !== "function" && kind !== "falls-off") return false;
  if (emptyArgument2 && SIZE_GUARDS.isChecked(emptyArgument2, call, model)) return true;
  const definition = calledFunction(call, model);
  const question = definition && openingQuestion(call, definition, model);
  if (question && VALUE_GUARDS.isProven(question, call, model)) return true;
  return keysOf(...call.args).some((key) => VALUE_GUARDS.isProven(memberKey(key), call, model));
}
function mayBeNone(node, model) {
  switch (node.kind) {
    case "Name":
      return causeOfName(node, model);
    case "Attribute":
      return causeOfAttribute(node, model);
    case "Call": {
      const cause = noneResult(node, model);
      if (!cause || VALUE_GUARDS.isChecked(node, node, model)) return void 0;
      return isVetted(node, cause, model) ? void 0 : cause;
    }
    case "Constant":
      return isNone(node) ? { kind: "literal", origin: void 0, when: "when nothing has replaced its first value", site: node } : void 0;
    case "Await":
      return node.value.kind === "Call" ? mayBeNone(node.value, model) : void 0;
    case "NamedExpr":
      return mayBeNone(node.value, model);
    case "BoolOp":
    case "IfExp": {
      const arms = node.kind === "IfExp" ? [node.body, node.orelse] : node.values.slice(-1);
      const cause = arms.map((arm) => mayBeNone(arm, model)).find(Boolean);
      return cause && { ...cause, isConditional: true };
    }
    default:
      return void 0;
  }
}
function enclosingTest(node, path) {
  let definition = isTestPath(path) ? enclosing(node, "FunctionDef") : void 0;
  while (definition && !definition.name.id.startsWith("test")) definition = enclosing(definition, "FunctionDef");
  return definition;
}
function isTestProp(node, path) {
  const test = enclosingTest(node, path);
  return test !== void 0 && enclosing(node, "FunctionDef", "Lambda") !== test;
}
var MAX_SUGGESTIONS = 200;
function check7(read, { model, path, source, report: report2 }) {
  if (read.ctx === "store" && read.parent?.kind !== "AugAssign") return;
  const key = literalKey(read.slice, model);
  if (key === void 0) return;
  const makers = makersOf2(read.value, model);
  const [literal] = makers;
  const entries = literal && entriesOf(literal, model);
  if (!entries || !makers.every((maker) => entriesOf(maker, model)?.has(key) === false)) return;
  const isLocal = model.scopeOf(literal).frame === model.scopeOf(read).frame;
  if (entries.size === 0 && !isLocal) return;
  if (entries.size === 0 && literal === read.value || isTestProp(read, path)) return;
  if (makers.some((maker) => mayGainKey(maker, read, key, model))) return;
  if (isCaught(read, ["KeyError", "LookupError", ...ANY_ERROR], model)) return;
  if (VALUE_GUARDS.isChecked(read, read, model)) return;
  const names = entries.size > MAX_SUGGESTIONS ? [] : [...entries.keys()].filter((each2) => typeof each2 === "string");
  const near = typeof key === "string" ? nearest(key, names) : void 0;
  report2({
    at: read,
    message: `\`${excerpt(read.value, source)}\` has no key \`${excerpt(read.slice, source)}\`, so this raises KeyError`,
    help: near ? `did you mean \`${JSON.stringify(near)}\`?` : "add the key, or use `.get` if it is optional",
    related: [{ start: literal.start, end: literal.start + 1, label: "the dict is made here" }]
  });
}
var missingDictKey = {
  code: "FG105",
  name: "missing-dict-key",
  level: "error",
  summary: "A key is read from a dict literal that does not have it.",
  explanation: `The read raises \`KeyError\` as soon as it runs, which in a rare branch may be long after the commit. Mend the spelling, add the key, or use \`.get\`.

The rule follows a dict from its literal through variables, \`self.attribute\`, nested literals, loops and functions of the same file. It is silent once anything can have added the key: a store, \`update\`, or handing the dict to code that it cannot see. It also leaves alone \`defaultdict\`, a read behind an \`in\` test, and one whose \`KeyError\` is handled.`,
  bad: `config = {"host": "localhost", "port": 5432}
print(config["prot"])
`,
  good: `config = {"host": "localhost", "port": 5432}
print(config["port"])
`,
  on: { Subscript: check7 }
};
var OPTIONS = /^kw(?:args|ds)?$|(?:params|options|opts|cache)$/;
function isDoubtfulLookup(node, number, model) {
  const lookup = node.kind === "Call" ? lookupOf(node, model) : void 0;
  if (lookup?.method !== "get" || !lookup.mapping || lookup.fallback && !isNone(lookup.fallback)) return false;
  const key = String(model.literalOf(lookup.key) ?? lastName(lookup.key) ?? "");
  if (isZeroUseless(key)) return false;
  return number !== 0 || !(isZeroWhenAbsent(key) || OPTIONS.test(lastName(lookup.mapping) ?? ""));
}
function hasOtherPurpose(node, number, model) {
  const { parent } = node;
  if (parent?.kind === "Call" && isNumberClass(parent.func, model)) return true;
  if (parent?.kind === "Tuple" && parent.parent?.kind === "BinOp" && parent.parent.op === "%") return number === 0;
  if (parent?.kind === "Compare") return parent.operands.some((operand) => numberOf(operand, model) === number);
  const holder = enclosing(node, "Lambda", "GeneratorExp")?.parent;
  if (holder?.kind === "Keyword") return holder.name?.id === "key";
  return holder?.kind === "Call" && lastName(holder.func) === "max";
}
function startsTally({ parent, values }) {
  const statement = parent?.kind === "BinOp" && parent.op === "+" ? parent.parent : void 0;
  const key = keyOf(values[0]);
  return statement?.kind === "Assign" && key !== void 0 && keyOf(statement.targets[0]) === key;
}
function isTestedNext({ parent }) {
  if (parent?.kind !== "Assign") return false;
  const next = blockOf(parent)[indexInBlock(parent) + 1];
  const test = next?.kind === "If" && !next.orelse[0] ? next.branches[0].test : void 0;
  return test?.kind === "Name" && test.id === keyOf(parent.targets[0]);
}
function maskedResult(value, shown, model) {
  const call = originsInCallers(value, model).flatMap((origin) => callOf(origin) ?? []).find((each2) => noneResult(each2, model)?.kind === "falls-off");
  const definition = call && calledFunction(call, model);
  if (!definition) return void 0;
  return {
    message: `\`${definition.name.id}\` can end without a \`return\`, and \`or ${shown}\` passes that off as a real ${shown}`,
    help: `make \`${definition.name.id}\` return or raise on every path, or test its result with \`is None\``,
    related: [{ start: definition.name.start, end: definition.name.end, label: "this can return None" }]
  };
}
function check8(node, { model, source, report: report2 }) {
  if (node.op !== "or") return;
  const [value, fallback] = [node.values.at(-2), node.values.at(-1)];
  const number = fallback.kind === "Constant" && fallback.value === "True" ? 1 : numberOf(fallback, model);
  if (number === void 0) return;
  const shown = excerpt(fallback, source, String(number));
  const masked = maskedResult(value, shown, model);
  if (masked) return report2({ at: node, ...masked });
  if (node.values.length > 2 || number < 0 || hasOtherPurpose(node, number, model)) return;
  if (number === 0 && (startsTally(node) || isTestedNext(node))) return;
  if (!sourcesOf(value, model).every((origin) => isDoubtfulLookup(origin, number, model))) return;
  const falsy = fallback.kind === "Constant" ? "False" : "0";
  report2({
    at: node,
    message: number === 0 ? `\`or ${shown}\` makes a missing or None value look like a real ${shown}` : `\`or ${shown}\` replaces a stored ${falsy} as well as a missing value`,
    help: `test the value with \`is None\`, or pass \`${shown}\` as the default of \`get\` if the key is optional`
  });
}
var noneMaskedByOr = {
  code: "FG101",
  name: "none-masked-by-or",
  level: "warning",
  summary: "`or` with a number hides the difference between a missing value and zero.",
  explanation: `\`value or 0\` gives the same answer for \`None\` and for a real \`0\`, so a misspelt key or a forgotten \`return\` becomes a plausible number and flows on into totals. With another number, as in \`options.get("retries") or 3\`, a real \`0\` is lost as well. Test with \`is None\`, and decide what a missing value means.

The rule reports a value that comes from \`.get(key)\`, or from a function of the same file that can run off its end. It leaves alone other fallbacks (\`name or "anonymous"\`, \`items or []\`), environment variables, text that is being parsed (\`int(form.get("n") or 0)\`), sort keys, caches, a tally that starts at zero, keys such as \`offset\` whose absence means zero, and functions that return \`None\` on purpose.`,
  bad: `def find_discount(kind):
    if kind == "student":
        return 0.25


rate = find_discount("studnet")
print(100 * (1 - (rate or 0)))
`,
  good: `def find_discount(kind):
    if kind == "student":
        return 0.25
    raise ValueError(f"unknown kind: {kind}")


rate = find_discount("studnet")
print(100 * (1 - rate))
`,
  on: { BoolOp: check8 }
};
var TYPE_CHECKER_WAIVER = /#\s*(?:type|pyright|ty):\s*ignore/;
function isWaivedForTypeCheckers({ start, end }, source) {
  return [start, end].some((at) => TYPE_CHECKER_WAIVER.test(source.lineText(source.lineAt(at))));
}
var FAILURES = {
  attribute: "reading its attribute raises AttributeError",
  index: "indexing it raises TypeError",
  call: "calling it raises TypeError",
  arithmetic: "arithmetic on it raises TypeError",
  ordering: "ordering it raises TypeError",
  collection: "using it as a collection raises TypeError",
  conversion: "making a number of it raises TypeError"
};
function nameOf(node, { source }) {
  if (node.kind === "NamedExpr") return node.target.id;
  const func = callOf(node)?.func;
  return excerpt(node, source, func ? `${excerpt(func, source, lastName(func))}(\u2026)` : "\u2026");
}
function isInThunk(node) {
  const outer = enclosing(node, "Lambda", "FunctionDef");
  return outer?.kind === "Lambda" && outer.parameters.length === 0 && outer.parent?.kind === "Call";
}
function check9(node, context) {
  const { model } = context;
  const use = useOf(node);
  const cause = use && mayBeNone(node, model);
  if (!cause || isCaught(node, [use === "attribute" ? "AttributeError" : "TypeError", ...ANY_ERROR], model)) return;
  if (isTestFile(context.path, model) || isWaivedForTypeCheckers(node, context.source)) return;
  if (isInThunk(node)) return;
  const name = nameOf(node, context);
  const { start, end } = cause.site;
  context.report({
    at: node,
    message: `\`${name}\` is None ${cause.when}, and then ${FAILURES[use]}`,
    help: node.kind === "Name" ? `handle \`${name} is None\` first` : "store the result, and handle None first",
    related: start === node.start ? [] : [{ start, end, label: "None comes from here" }],
    suspect: { removed: "guard", within: { start: enclosing(node, "FunctionDef")?.start ?? 0, end: node.end } }
  });
}
var optionalNotChecked = {
  code: "FG104",
  name: "optional-not-checked",
  level: "warning",
  summary: "A value that may be `None` is used without a check.",
  explanation: `The code works until the first input that gives \`None\`, and then fails with \`'NoneType' object has no attribute \u2026\`, often far from the cause. Handle \`None\` before using the value.

The rule follows the results of \`re.match\`, \`re.search\`, \`fetchone()\`, \`os.getenv\` and one-argument \`.get\` on a known dict; parameters that are annotated optional or default to \`None\`; functions of the same file that can return \`None\`; and a \`self.attribute\` that is set once and never tested. It reports the first attribute, index, call, arithmetic or iteration on the value.

Any narrowing silences it: \`if\`, \`while\`, \`assert\`, \`match\`, an early exit, \`and\`, \`or\`, a walrus, a conditional expression, \`isinstance\`, an \`in\` test for the key, a helper that raises, or a handler for the error. So do a pattern that matches everything and a query such as \`SELECT COUNT(*)\` that always has a row. Test files and lines marked \`# type: ignore\` are left alone.

It is also silent where the file shows that \`None\` does not arrive: a default that every caller of a private function overrides, that only fits an inherited signature, or that one mode of the function alone reads; a call whose argument rules \`None\` out or has been vetted; and a text that has already been recognised by a part of the pattern, or routed to a plug-in by all of it. Of four or more unchecked fields of one loaded document, it reports the first.`,
  bad: `import re

match = re.match(r"v(\\d+)", "latest")
print(match.group(1))
`,
  good: `import re

match = re.match(r"v(\\d+)", "latest")
print(match.group(1) if match else "no version")
`,
  on: { Name: check9, Attribute: check9, Call: check9, Await: check9, NamedExpr: check9 }
};
var { posix } = require("node:path");
var CREDENTIAL = /(?:^| )(?:password|passwd|passphrase|secret|token|dsn|(?:db|smtp|admin|mail) (?:pass|pwd))$/;
var SECRET_KEY = /(?:^| )(?:api|secret|private|access|signing|encryption|jwt|auth|stripe|openai|app|master|license) ?key(?: id)?$/;
var DATABASE = /(?:^| )database$|^db$|(?:^| )(?:database|db) ?(?:name|url|uri|host|connection|conn)$|(?:^| )connection string$/;
var DATABASE_SERVER = /(?:^| )(?:postgres|postgresql|pg|mysql|mongo|mongodb) ?(?:db|url|uri|password)$/;
var NOT_A_SECRET = /^(?:is|has|use|show|hide|ask|needs?|requires?|allow) |(?:bos|eos|pad|unk|sep|cls|mask|start|end|stop|next|page|last|per) token$/;
function isRequiredKey(key) {
  const words2 = wordsOfName(key);
  return [CREDENTIAL, SECRET_KEY, DATABASE, DATABASE_SERVER].some((kind) => kind.test(words2)) && !NOT_A_SECRET.test(words2);
}
var DATABASE_OPTION = /^(?:db|database)\.(?:db_?)?(?:host|port|user|username|password|name|url|uri|path|engine)$/i;
var SETTINGS_NAME = /conf|cfg|setting|opt|env|secret|cred/i;
var NO_VALUE = /^(?:|none|null|n\/a|unknown|not set|<.*>|[-*?]+)$/i;
function isMadeUp(fallback, isListed2, model) {
  const origin = model.resolve(fallback);
  if (origin.kind === "Str") return !NO_VALUE.test(origin.value);
  return origin.kind === "FString" || isListed2 && model.literalOf(origin) !== void 0;
}
function namesService(key, fallback, model) {
  return wordsOfName(key) === `${model.literalOf(fallback)} api key`;
}
function fillsRequest(at, { method, mapping, fallback }, key, model) {
  if (!mapping) return false;
  if (method === "setdefault") {
    const isOwnCredential = fallback?.kind === "Name" && fallback.id === key.toUpperCase();
    return isOwnCredential && parameterOf(mapping, model)?.role === "kwarg";
  }
  const isReply = model.resolve(mapping).kind === "Call" && !SETTINGS_NAME.test(lastName(mapping) ?? "");
  return key === "token" && isReply && enclosing(at, "Dict", "FunctionDef")?.kind === "Dict";
}
function readsSection(mapping, name, fallback, model) {
  if (mapping.kind === "Subscript" || isKnownMapping(mapping, model)) return false;
  return model.importedPackages.has("configparser") || DATABASE_OPTION.test(`${name}.${model.literalOf(fallback)}`);
}
function check10(at, lookup, fallback, context) {
  const { mapping, key } = lookup;
  const { model, options, source } = context;
  const name = model.literalOf(key);
  if (typeof name !== "string" || mapping && readsSection(mapping, name, fallback, model)) return;
  const isListed2 = options.requiredKeys.some((listed2) => listed2.toLowerCase() === name.toLowerCase());
  if (!(isListed2 || isRequiredKey(name)) || !isMadeUp(fallback, isListed2, model)) return;
  if (!isListed2 && (namesService(name, fallback, model) || fillsRequest(at, lookup, name, model))) return;
  if (at.parent?.kind === "Compare" || enclosingTest(at, context.path)) return;
  if (!mapping && isTestPath(`${posix.dirname(context.path)}/`)) return;
  const read = `${mapping ? excerpt(mapping, source) : "os.environ"}[${excerpt(key, source)}]`;
  context.report({
    at,
    // The fallback may be a secret, which must not reach a log.
    message: `if \`${excerpt(key, source)}\` is missing, the program carries on with a made-up value`,
    help: `read it with \`${read}\`, so that a missing setting fails at once`,
    subject: name
  });
}
var requiredKeyDefault = {
  code: "FG102",
  name: "required-key-default",
  level: "warning",
  summary: "A setting that has no sensible default is given a made-up one.",
  explanation: `With a fallback for a database, a password, a secret, a token or an API key, a deployment that forgot the setting starts all the same: it writes to the wrong database, or signs with a key that anyone can read in the source. Index the mapping, so that the mistake shows at start-up.

The rule covers \`.get\`, \`.pop\`, \`.setdefault\` and \`os.getenv\`, with the fallback as an argument or after \`or\`. The \`required-keys\` setting adds keys of your own. It leaves alone other keys (\`config.get("timeout", 30)\`, \`"token_lifetime"\`), a fallback of \`None\` or \`""\`, one that is computed, a token or key that is only passed on in a request, and the settings of tests.`,
  bad: `import os

secret = os.getenv("SECRET_KEY", "dev")
print("signing with", secret)
`,
  good: `import os

secret = os.environ["SECRET_KEY"]
print("signing with", secret)
`,
  on: {
    Call(call, context) {
      const lookup = lookupOf(call, context.model);
      if (lookup?.fallback) check10(call, lookup, lookup.fallback, context);
    },
    BoolOp(node, context) {
      const value = node.op === "or" ? context.model.resolve(node.values.at(-2)) : void 0;
      const lookup = value?.kind === "Call" ? lookupOf(value, context.model) : void 0;
      if (lookup && (!lookup.fallback || isNone(lookup.fallback))) check10(node, lookup, node.values.at(-1), context);
    }
  }
};
var NONE_RULES = [
  noneMaskedByOr,
  requiredKeyDefault,
  falsyCheckOnOptional,
  optionalNotChecked,
  missingDictKey
];
var BINDERS = [
  "Name",
  "Parameter",
  "FunctionDef",
  "ClassDef",
  "ExceptHandler",
  "MatchAs",
  "MatchStar",
  "MatchMapping",
  "TypeAlias"
];
var mentionsByScope = /* @__PURE__ */ new WeakMap();
function findMentions(scope, model) {
  const mentions = { first: /* @__PURE__ */ new Map(), nonlocal: /* @__PURE__ */ new Set() };
  const mention = (name, node) => {
    if (!mentions.first.has(name)) mentions.first.set(name, node.start);
  };
  walk(scope.node, (node) => {
    if (node.kind === "Nonlocal" && model.scopeOf(node) === scope) {
      for (const { id } of node.names) mentions.nonlocal.add(id);
    }
    const reference = node.kind === "Name" ? model.referenceOf(node) : void 0;
    if (reference?.scope === scope && !reference.postponed) mention(reference.node.id, node);
    const binding = isKind(node, BINDERS) ? model.bindingOf(node) : void 0;
    if (binding?.scope === scope) mention(binding.variable.name, node);
  });
  mentionsByScope.set(scope, mentions);
  return mentions;
}
function hasOuterVariable(name, scope) {
  if (name.startsWith("__")) return scope.kind !== "module";
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (outer.kind === "function" && outer.variables.has(name)) return true;
  }
  return false;
}
function checkDeclaration(node, { model, report: report2 }) {
  const scope = model.scopeOf(node);
  const { first, nonlocal } = mentionsByScope.get(scope) ?? findMentions(scope, model);
  const word = node.kind.toLowerCase();
  for (const at of node.names) {
    const refuse = (fault, help) => report2({ at, message: `\`${at.id}\` ${fault}`, help, subject: at.id });
    const mention = first.get(at.id) ?? Infinity;
    if (scope.node.kind === "FunctionDef" && mention < scope.node.headerEnd) {
      refuse(`is a parameter, so it cannot be \`${word}\``, "rename the parameter, or remove the declaration");
    } else if (mention < node.start) {
      refuse(`is used before this \`${word}\` declaration`, "move the declaration above the first use");
    } else if (node.kind === "Global" && nonlocal.has(at.id)) {
      refuse("is declared both `global` and `nonlocal`", "remove one of the declarations");
    } else if (node.kind === "Nonlocal" && !hasOuterVariable(at.id, scope)) {
      const help = "assign it in the enclosing function, or write `global` for a variable of the module";
      refuse("is `nonlocal`, but no enclosing function has such a variable", help);
    }
  }
}
function checkAnnotated({ start, target }, { model, report: report2 }) {
  const binding = target.kind === "Name" && target.start === start ? model.bindingOf(target) : void 0;
  if (!binding || binding.scope === binding.variable.scope) return;
  const message = `\`${binding.variable.name}\` is annotated here, but belongs to an outer scope`;
  report2({ at: target, message, help: "annotate it where it is defined instead" });
}
function inComprehension(scope, test) {
  return scope.kind === "comprehension" && (test(scope) || inComprehension(scope.parent, test));
}
function checkWalrus(node, { model, report: report2 }) {
  const { target } = node;
  const refuse = (fault, help) => report2({ at: target, message: `\`:=\` cannot ${fault}`, help });
  for (let outer = holderOf(node); outer && !isStatement(outer); outer = holderOf(outer)) {
    if (outer.kind === "Comprehension" && contains(outer.iter, node)) {
      return refuse("stand in the iterable of a comprehension", "assign the value before the comprehension");
    }
  }
  const scope = model.bindingOf(target).scope;
  if (inComprehension(scope, ({ variables }) => variables.has(target.id))) {
    refuse(`rebind \`${target.id}\`, the variable of a comprehension`, "choose another name");
  } else if (inComprehension(scope, ({ parent }) => parent?.kind === "class")) {
    refuse("stand in a comprehension in a class body", "write a `for` loop, or move it into a function");
  }
}
function refuseRepeats(names, what, { report: report2 }) {
  if (names.length < 2) return;
  const seen = /* @__PURE__ */ new Set();
  for (const at of names) {
    if (!at) continue;
    if (seen.has(at.id)) {
      report2({ at, message: `the ${what} \`${at.id}\` is given twice`, help: "rename or remove one", subject: at.id });
    }
    seen.add(at.id);
  }
}
function checkParameters({ parameters }, context) {
  refuseRepeats(
    parameters.map(({ name }) => name),
    "parameter",
    context
  );
}
function checkKeywords({ keywords }, context) {
  if (keywords.length > 1)
    refuseRepeats(
      keywords.map(({ name }) => name),
      "keyword argument",
      context
    );
}
function checkTypeParameters({ typeParams }, context) {
  refuseRepeats(
    typeParams.map(({ name }) => name),
    "type parameter",
    context
  );
  const late = typeParams.find((each2, index) => !each2.default && typeParams[index - 1]?.default);
  if (!late) return;
  const message = `\`${late.name.id}\` has no default, but follows a type parameter that has one`;
  context.report({ at: late.name, message, help: "give it a default, or move it before those that have one" });
}
function checkDebugBindings(_, { model, report: report2 }) {
  for (const { variables } of model.scopes) {
    for (const { kind, site } of variables.get("__debug__")?.bindings ?? []) {
      if (kind === "del" || kind === "augmented") continue;
      report2({ at: site, message: "Python cannot assign to `__debug__`", help: "choose another name" });
    }
  }
}
function catchAllOf(pattern) {
  if (pattern.kind === "MatchAs") return pattern.pattern ? catchAllOf(pattern.pattern) : pattern;
  return pattern.kind === "MatchOr" ? catchAllOf(pattern.patterns.at(-1)) : void 0;
}
function refuseCatchAll(pattern, { source, report: report2 }) {
  const at = catchAllOf(pattern);
  if (!at) return;
  const name = source.slice(at);
  const help = name === "_" ? "move it last" : "to compare with a constant, write a dotted name; else move it last";
  report2({ at, message: `\`${name}\` matches anything, so the patterns after it can never match`, help });
}
function capturesOf(pattern) {
  const names = [];
  walk(pattern, (node) => {
    if (node.kind === "MatchOr") {
      for (const name2 of capturesOf(node.patterns[0])) names.push(name2);
      return "skip";
    }
    const name = node.kind === "MatchMapping" ? node.rest : (node.kind === "MatchAs" || node.kind === "MatchStar") && node.name;
    if (name) names.push(name);
    return void 0;
  });
  return names.sort((a, b) => a.start - b.start);
}
function checkCases({ cases }, context) {
  for (const each2 of cases) {
    if (!each2.guard && each2 !== cases.at(-1)) refuseCatchAll(each2.pattern, context);
    refuseRepeats(capturesOf(each2.pattern), "capture", context);
  }
}
function checkAlternatives({ patterns }, context) {
  for (const pattern of patterns.slice(0, -1)) refuseCatchAll(pattern, context);
  const bound = patterns.map(
    (pattern) => capturesOf(pattern).map(({ id }) => id).sort().join()
  );
  const at = patterns.find((_, index) => bound[index] !== bound[0]);
  const help = "capture the same names in each, or write separate cases";
  if (at) context.report({ at, message: "the alternatives of this pattern capture different names", help });
}
function checkAttributes({ kwdAttrs }, context) {
  refuseRepeats(kwdAttrs, "attribute", context);
}
function checkKeys({ keys }, context) {
  const spelled = (key) => key.kind === "Str" ? (key.isBytes ? "b" : "") + JSON.stringify(key.value) : context.source.slice(key);
  const literals = keys.filter(({ kind }) => kind === "Str" || kind === "Num" || kind === "Constant");
  refuseRepeats(
    literals.map((key) => ({ start: key.start, end: key.end, id: spelled(key) })),
    "key",
    context
  );
}
var LOOPS = ["For", "While"];
var INDENT_IT = "move it into a function, or correct its indentation";
function keywordOf({ start }, word) {
  return { start, end: start + word.length };
}
function isCoroutine({ kind, node }) {
  return kind === "function" && node.kind === "FunctionDef" && node.isAsync;
}
function mayAwait(scope) {
  if (scope.kind !== "comprehension") return isCoroutine(scope);
  return scope.node.kind === "GeneratorExp" || mayAwait(scope.parent);
}
function isInAnnotation(node) {
  const statement = statementOf(node);
  return statement?.kind === "AnnAssign" && contains(statement.annotation, node);
}
function requireCoroutine(node, word, { model, report: report2 }) {
  if (mayAwait(model.scopeOf(node)) || isInAnnotation(node)) return;
  const message = `\`${word}\` stands outside an \`async def\``;
  report2({
    at: keywordOf(node, word.split(" ")[0]),
    message,
    help: "make the function `async`, or move this into one that is"
  });
}
function checkAwait(node, context) {
  requireCoroutine(node, "await", context);
}
function checkAsync(node, context) {
  if (node.isAsync) requireCoroutine(node, node.kind === "With" ? "async with" : "async for", context);
}
function checkYield(node, { model, report: report2 }) {
  const scope = model.scopeOf(node);
  const at = keywordOf(node, "yield");
  if (scope.kind === "comprehension") {
    report2({ at, message: "`yield` cannot stand in a comprehension", help: "write a `for` loop" });
  } else if (scope.kind !== "function") {
    report2({ at, message: "`yield` stands outside a function", help: INDENT_IT });
  } else if (node.isFrom && isCoroutine(scope)) {
    report2({ at, message: "`yield from` cannot stand in an `async def`", help: "loop over the items and yield each" });
  }
}
function barrierOf(jump) {
  for (let outer = jump.parent; outer; outer = outer.parent) {
    if (outer.kind === "FunctionDef" || outer.kind === "ClassDef") return outer;
    if (outer.kind === "ExceptHandler" && outer.parent?.kind === "Try" && outer.parent.isStar) return outer;
    if (isKind(outer, LOOPS) && jump.kind !== "Return" && inBlock(outer.body, jump)) return outer;
  }
  return void 0;
}
function checkJump2(node, { model, report: report2 }) {
  const barrier = barrierOf(node);
  const refuse = (fault, help) => {
    const word = node.kind.toLowerCase();
    report2({ at: keywordOf(node, word), message: `\`${word}\` ${fault}`, help });
  };
  if (barrier?.kind === "ExceptHandler") {
    refuse("cannot leave an `except*` block", "set a flag, and act on it after the `try`");
  } else if (node.kind !== "Return") {
    if (barrier && isKind(barrier, LOOPS)) return;
    refuse("stands outside a loop", "move it into a loop, or correct its indentation");
  } else if (barrier?.kind !== "FunctionDef") {
    refuse("stands outside a function", INDENT_IT);
  } else if (node.value && barrier.isAsync && model.bodyScope(barrier).isGenerator) {
    refuse("cannot have a value in an async generator", "yield the value, then write a bare `return`");
  }
}
var FUTURE_FEATURES = /* @__PURE__ */ new Set([
  "absolute_import",
  "annotations",
  "barry_as_FLUFL",
  "division",
  "generator_stop",
  "generators",
  "nested_scopes",
  "print_function",
  "unicode_literals",
  "with_statement"
]);
function isFutureImport2(node) {
  return node.kind === "ImportFrom" && node.module === "__future__" && node.level === 0;
}
function mayPrecedeFutureImport(node, index) {
  return isFutureImport2(node) || index === 0 && node.kind === "Expr" && node.value.kind === "Str" && !node.value.isBytes;
}
function checkImport2(node, { model, report: report2 }) {
  if (node.names[0].name.id === "*" && model.scopeOf(node).kind !== "module") {
    const help = "import the names that you need, or move it to the top level";
    report2({ at: node.names[0], message: "`import *` cannot stand in a function or class", help });
  }
  if (!isFutureImport2(node)) return;
  const { module: module2 } = model;
  const firstCode = module2.body.find((each2, index) => !mayPrecedeFutureImport(each2, index));
  if (firstCode && firstCode.start < node.start) {
    const message = "a `__future__` import must come before all other code";
    return report2({ at: node, message, help: "move it to the top of the file, right below the docstring" });
  }
  for (const { name } of node.names) {
    if (FUTURE_FEATURES.has(name.id)) continue;
    report2({
      at: name,
      message: `\`__future__\` has no feature \`${name.id}\``,
      help: "correct the name, or remove it"
    });
  }
}
function checkHandlers({ handlers }, { report: report2 }) {
  const bare = handlers.find(({ type }) => !type);
  if (!bare || bare === handlers.at(-1)) return;
  const at = { start: bare.start, end: bare.headerEnd };
  report2({ at, message: "a bare `except` must be the last handler", help: "move it below the others" });
}
var syntaxError = {
  code: "E999",
  name: "syntax-error",
  level: "error",
  summary: "Code that no supported Python (3.8 to 3.14) compiles.",
  explanation: `Python refuses the whole file, so nothing in it runs. Conflict markers, broken indentation and Python 2 statements are the usual causes.

In a file that does not parse, only the first error is shown, and only the rules that read raw text run. A file that parses but does not compile (\`return\` outside a function, a repeated parameter, a \`nonlocal\` without its variable) is still checked in full.`,
  bad: 'print "total"\n',
  good: 'print("total")\n',
  on: {
    Module: checkDebugBindings,
    FunctionDef(node, context) {
      checkTypeParameters(node, context);
      checkParameters(node, context);
    },
    ClassDef(node, context) {
      checkTypeParameters(node, context);
      checkKeywords(node, context);
    },
    TypeAlias: checkTypeParameters,
    Lambda: checkParameters,
    Call: checkKeywords,
    Global: checkDeclaration,
    Nonlocal: checkDeclaration,
    AnnAssign: checkAnnotated,
    NamedExpr: checkWalrus,
    Return: checkJump2,
    Break: checkJump2,
    Continue: checkJump2,
    Yield: checkYield,
    Await: checkAwait,
    For: checkAsync,
    With: checkAsync,
    Comprehension: checkAsync,
    ImportFrom: checkImport2,
    Try: checkHandlers,
    Match: checkCases,
    MatchOr: checkAlternatives,
    MatchClass: checkAttributes,
    MatchMapping: checkKeys
  }
};
var unreadableFile = {
  code: "E902",
  name: "unreadable-file",
  level: "error",
  summary: "A file that cannot be read or decoded, or that is past a limit.",
  explanation: `No rule could run on the file, so it must not look clean. The message names the cause: UTF-16, bytes that are not in the file's encoding, a NUL byte, an unknown codec, or size or nesting past Footgun's limits.

Save the file as UTF-8, or declare its encoding on line 1 or 2. Put a generated file that is too large in \`extend-exclude\`.`,
  bad: "# coding: utf-42\nprice = 3\n",
  good: "# coding: utf-8\nprice = 3\n"
};
function isDunder(name) {
  return name.startsWith("__") && name.endsWith("__");
}
function isPublicModule(path) {
  return path.replace(/\.\w+$/, "").split("/").every((name) => !name.startsWith("_") || isDunder(name));
}
function isExported(name, model) {
  if (!model.bodyScope(model.module).variables.has("__all__")) return true;
  return exportedNames(model).has(name);
}
function isPublic(definition, context) {
  const name = definition.name.id;
  const owner = enclosing(definition, "FunctionDef", "ClassDef");
  if (name.startsWith("_") && !(owner && isDunder(name))) return false;
  if (definition.decorators.some((each2) => /^(?:setter|deleter)$/.test(lastName(each2) ?? ""))) return false;
  if (owner) return owner.kind === "ClassDef" && isPublic(owner, context);
  return isPublicModule(context.path) && isExported(name, context.model);
}
function isMethod(definition, model) {
  return model.scopeOf(definition).kind === "class";
}
function isOverride(definition, model) {
  return hasDecorator(definition, model, "typing.override");
}
function isOverload2(definition, model) {
  return hasDecorator(definition, model, "typing.overload");
}
function implementsOverloads(definition, model) {
  const first = model.bindingOf(definition)?.variable.bindings[0]?.node;
  return first?.kind === "FunctionDef" && isOverload2(first, model) && !isOverload2(definition, model);
}
function isAny(member, annotation, model) {
  return model.qualifiedName(member) === "typing.Any" && contains(annotation, model.resolve(member));
}
var anyType = {
  code: "ANN401",
  name: "any-type",
  level: "off",
  summary: "A parameter or a result that is annotated `Any`.",
  explanation: `\`Any\` switches type checking off for the value, and for all that is computed from it.

Name the real type, or \`object\` if every value will do. \`Any\` inside another type, as in \`list[Any]\`, and methods marked \`@override\` are left alone.`,
  bad: "from typing import Any\n\n\ndef show(value: Any) -> None:\n    print(value)\n",
  good: "def show(value: object) -> None:\n    print(value)\n",
  on: {
    FunctionDef(definition, { model, report: report2 }) {
      if (isOverride(definition, model) || implementsOverloads(definition, model)) return;
      const result = { name: definition.name, annotation: definition.returns };
      for (const { name, annotation } of [...definition.parameters, result]) {
        if (!annotation || !model.typeMembers(annotation).some((member) => isAny(member, annotation, model))) continue;
        report2({
          at: annotation,
          message: `\`Any\` switches type checking off for \`${name.id}\``,
          help: "name the real type, or `object`",
          subject: name.id
        });
      }
    }
  }
};
var PRESCRIBED = words(`
  setUp tearDown setUpClass tearDownClass setUpModule tearDownModule asyncSetUp asyncTearDown setUpTestData
  failureException longMessage maxDiff
`);
function breaksLowerCase(name) {
  return new RegExp("\\p{Lu}", "u").test(name) && !PRESCRIBED.has(name);
}
function reportNotLowerCase(noun, { id, start, end }, { report: report2 }) {
  report2({
    at: { start, end },
    message: `the ${noun} \`${id}\` has capitals, which Python keeps for classes and constants`,
    help: `rename it to \`${id.replace(new RegExp("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "gu"), "_").toLowerCase()}\``,
    subject: id
  });
}
var invalidArgumentName = {
  code: "N803",
  name: "invalid-argument-name",
  alias: "non-lowercase-parameter-name",
  level: "off",
  summary: "A parameter whose name has capitals.",
  explanation: `Python names parameters in \`snake_case\`. A method marked \`@override\` has to keep the names of its base, and is left alone.`,
  bad: "def tax(netPrice):\n    return netPrice * 0.2\n",
  good: "def tax(net_price):\n    return net_price * 0.2\n",
  on: {
    Parameter({ name, parent }, context) {
      if (!breaksLowerCase(name.id) || parent?.kind === "FunctionDef" && isOverride(parent, context.model)) return;
      reportNotLowerCase("parameter", name, context);
    }
  }
};
var invalidClassName = {
  code: "N801",
  name: "invalid-class-name",
  alias: "non-camel-case-class-name",
  level: "off",
  summary: "A class whose name is not in `CapWords`.",
  explanation: `Readers take a lower-case name for a function or a variable. Underscores at either end are allowed.`,
  bad: "class shopping_cart:\n    pass\n",
  good: "class ShoppingCart:\n    pass\n",
  on: {
    ClassDef({ name }, { report: report2 }) {
      if (new RegExp("^_*\\p{Lu}[^_]*_*$", "u").test(name.id)) return;
      report2({
        at: name,
        message: `\`${name.id}\` does not look like the name of a class`,
        help: "start each word with a capital, and leave out the underscores between them",
        subject: name.id
      });
    }
  }
};
var DISPATCHERS = [
  { base: /^Node(?:Visitor|Transformer)$/, prefix: "visit_" },
  { base: /HTTPRequestHandler$/, prefix: "do_" }
];
function isDispatchedTo({ name, parent }, model) {
  const dispatcher = DISPATCHERS.find(({ prefix }) => name.id.startsWith(prefix));
  if (!dispatcher || parent?.kind !== "ClassDef") return false;
  return lineageOf(parent, model).some(({ bases }) => bases.some((base) => dispatcher.base.test(lastName(base) ?? "")));
}
var invalidFunctionName = {
  code: "N802",
  name: "invalid-function-name",
  alias: "non-lowercase-function-name",
  level: "off",
  summary: "A function whose name has capitals.",
  explanation: `Python names functions in \`snake_case\`. Names that are chosen elsewhere are left alone: \`setUp\` and its like, \`@override\` methods, \`visit_Name\` of an \`ast.NodeVisitor\`, and \`do_GET\` of an HTTP handler.`,
  bad: "def addItem(cart, item):\n    cart.append(item)\n",
  good: "def add_item(cart, item):\n    cart.append(item)\n",
  on: {
    FunctionDef(definition, context) {
      const { model } = context;
      if (!breaksLowerCase(definition.name.id)) return;
      if (isOverride(definition, model) || isOverload2(definition, model) || isDispatchedTo(definition, model)) return;
      reportNotLowerCase("function", definition.name, context);
    }
  }
};
var lambdaAssignment = {
  code: "E731",
  name: "lambda-assignment",
  level: "off",
  summary: "A lambda that is assigned to a name.",
  explanation: `The function is called \`<lambda>\` in every traceback, and cannot be pickled.

Write a \`def\`. An annotated class attribute, such as the field of a dataclass, is left alone.`,
  bad: "double = lambda number: number * 2\n",
  good: "def double(number):\n    return number * 2\n",
  on: {
    Lambda({ parent, start }, { model, report: report2 }) {
      if (parent?.kind !== "Assign" && parent?.kind !== "AnnAssign") return;
      const [target, other] = parent.kind === "Assign" ? parent.targets : [parent.target];
      if (target?.kind !== "Name" || other) return;
      if (parent.kind === "AnnAssign" && model.scopeOf(parent).kind === "class") return;
      report2({
        at: { start: parent.start, end: start + "lambda".length },
        message: `\`${target.id}\` will be called \`<lambda>\` in tracebacks`,
        help: `write \`def ${target.id}(...):\``,
        subject: target.id
      });
    }
  }
};
var missingReturnTypeUndocumentedPublicFunction = {
  code: "ANN201",
  name: "missing-return-type-undocumented-public-function",
  alias: "missing-return-annotation-for-public-function",
  level: "off",
  summary: "A public function or method with no return annotation.",
  explanation: `A type checker cannot check what callers do with the result.

Private and nested functions, special methods, and static and class methods are left alone.`,
  bad: "def double(number: int):\n    return number * 2\n",
  good: "def double(number: int) -> int:\n    return number * 2\n",
  on: {
    FunctionDef(definition, context) {
      const { model, report: report2 } = context;
      const { name, returns } = definition;
      if (returns || isDunder(name.id) || !isPublic(definition, context)) return;
      if (isMethod(definition, model) && hasDecorator(definition, model, "builtins.staticmethod", "builtins.classmethod"))
        return;
      if (implementsOverloads(definition, model)) return;
      report2({
        at: name,
        message: `\`${name.id}\` has no return annotation, so a type checker cannot check its callers`,
        help: "annotate it, with `-> None` if it returns nothing",
        subject: name.id
      });
    }
  }
};
var missingTypeFunctionArgument = {
  code: "ANN001",
  name: "missing-type-function-argument",
  alias: "unannotated-parameter",
  level: "off",
  summary: "A parameter with no annotation.",
  explanation: `A type checker accepts any argument for it, and checks nothing that the body does with it.

\`self\`, \`cls\`, \`*args\`, \`**kwargs\` and the implementation of \`@overload\` signatures are left alone.`,
  bad: "def double(number) -> int:\n    return number * 2\n",
  good: "def double(number: int) -> int:\n    return number * 2\n",
  on: {
    FunctionDef(definition, { model, report: report2 }) {
      if (implementsOverloads(definition, model)) return;
      const hasReceiver = isMethod(definition, model) && !hasDecorator(definition, model, "builtins.staticmethod");
      for (const { name, role, annotation } of definition.parameters.slice(hasReceiver ? 1 : 0)) {
        if (annotation || role === "vararg" || role === "kwarg") continue;
        report2({
          at: name,
          message: `\`${name.id}\` has no annotation, so a type checker accepts anything for it`,
          help: "annotate it",
          subject: name.id
        });
      }
    }
  }
};
var multipleImportsOnOneLine = {
  code: "E401",
  name: "multiple-imports-on-one-line",
  level: "off",
  summary: "An `import` of several modules.",
  explanation: `With one module a line, a diff shows which one came or went. \`from module import a, b\` is left alone.`,
  bad: "import os, sys\n\nprint(os.name, sys.argv)\n",
  good: "import os\nimport sys\n\nprint(os.name, sys.argv)\n",
  fix: "Writes one `import` for each module. Safe. A comment at the end of the line is repeated on each new line if it is a `noqa`.",
  on: {
    Import(statement, { source, layout, report: report2 }) {
      if (statement.names.length < 2) return;
      const hasOwnLine = startsLine(statement.start, source, layout) && endsLine(statement.end, source);
      const rest = source.text.slice(statement.end, source.lineEnd(source.lineAt(statement.end)));
      const separator = hasOwnLine ? (/^\s*#\s*noqa/i.test(rest) ? rest : "") + source.newline + indentationAt(statement.start, source) : "; ";
      const text = statement.names.map((alias) => `import ${source.slice(alias)}`).join(separator);
      report2({
        at: statement,
        message: "several modules share one `import`",
        help: "give each its own line",
        fix: { title: "Split the import", safe: true, edits: [replace(statement, text)] }
      });
    }
  }
};
var TYPE_MAKERS = qualify({
  collections: "namedtuple",
  typing: "NamedTuple TypedDict TypeVar NewType",
  "django.utils.module_loading": "import_string"
});
function holdsType({ value, annotation }, model) {
  if (annotation && model.qualifiedName(annotation) === "typing.TypeAlias") return true;
  if (value?.kind !== "Call") return false;
  return TYPE_MAKERS.has(model.qualifiedName(value.func) ?? "") || lastName(value.func) === "get_model";
}
var nonLowercaseVariableInFunction = {
  code: "N806",
  name: "non-lowercase-variable-in-function",
  level: "off",
  summary: "A local variable whose name has capitals.",
  explanation: `Python names variables in \`snake_case\`. Globals are left alone, and so are types that \`namedtuple\`, \`TypeVar\`, Django's \`get_model\` and their like return.`,
  bad: "def tax(price):\n    taxRate = 0.2\n    return price * taxRate\n",
  good: "def tax(price):\n    tax_rate = 0.2\n    return price * tax_rate\n",
  on: {
    Name(node, context) {
      if (node.ctx !== "store" || !breaksLowerCase(node.id)) return;
      const binding = context.model.bindingOf(node);
      if (binding?.scope.kind !== "function" || binding.variable.scope.kind === "module") return;
      if (!holdsType(binding, context.model)) reportNotLowerCase("variable", node, context);
    }
  }
};
var MAX_DEPTH3 = 5;
var BLOCKS = ["If", "For", "While", "With", "Try"];
function depthOf(node, inFunction) {
  const isBlock2 = isKind(node, BLOCKS);
  let deepest = isBlock2 && inFunction ? 0 : -Infinity;
  forEachChild(node, (child) => {
    if (!isStatement(child) && !isKind(child, ["IfBranch", "ExceptHandler", "MatchCase"])) return;
    deepest = Math.max(deepest, depthOf(child, "decorators" in node ? node.kind === "FunctionDef" : inFunction));
  });
  return deepest + Number(isBlock2);
}
function checkBlock(block, { model, report: report2 }) {
  if (enclosing(block, ...BLOCKS)) return;
  const depth = depthOf(block, model.scopeOf(block).kind === "function");
  if (depth <= MAX_DEPTH3) return;
  report2({
    at: { start: block.start, end: (block.kind === "If" ? block.branches[0] : block).headerEnd },
    message: `blocks nest ${depth} deep here, and more than ${MAX_DEPTH3} are hard to follow`,
    help: "return early, or move the inner part into a function"
  });
}
var tooManyNestedBlocks = {
  code: "PLR1702",
  name: "too-many-nested-blocks",
  level: "off",
  summary: `More than ${MAX_DEPTH3} blocks inside one another in a function.`,
  explanation: `Each level is one more condition to keep in mind, and one more path that no test takes.

Return early, or move the inner part into a function. The finding stands at the outermost block.`,
  bad: `def show(orders):
    for order in orders:
        if order.paid:
            for item in order.items:
                if item.in_stock:
                    for part in item.parts:
                        if part.fragile:
                            print(part)
`,
  good: `def show(orders):
    items = (item for order in orders if order.paid for item in order.items if item.in_stock)
    for item in items:
        for part in item.parts:
            if part.fragile:
                print(part)
`,
  on: Object.fromEntries(BLOCKS.map((kind) => [kind, checkBlock]))
};
var undocumentedPublicFunction = {
  code: "D103",
  name: "undocumented-public-function",
  level: "off",
  summary: "A public function with no docstring.",
  explanation: `\`help()\` and editors have nothing to say about what the function does.

Methods, nested functions, \`@overload\` signatures, stub files, and functions that a leading \`_\` or \`__all__\` makes private are left alone.`,
  bad: "def tax(price):\n    return price * 0.2\n",
  good: 'def tax(price):\n    """Return the tax on a net price."""\n    return price * 0.2\n',
  on: {
    FunctionDef(definition, context) {
      const { model, report: report2 } = context;
      if (docstringOf(definition.body) || model.isStub || isMethod(definition, model)) return;
      if (!isPublic(definition, context) || isOverload2(definition, model)) return;
      report2({
        at: definition.name,
        message: `\`${definition.name.id}\` has no docstring`,
        help: "start its body with a line on what it does",
        subject: definition.name.id
      });
    }
  }
};
var undocumentedPublicModule = {
  code: "D100",
  name: "undocumented-public-module",
  level: "off",
  summary: "A public module with no docstring.",
  explanation: `\`help()\` and editors have nothing to say about what the module is for.

Start the file with a docstring. \`__init__.py\`, stub files, and modules under a name that starts with \`_\` are left alone.`,
  bad: "RATE = 0.2\n",
  good: '"""Tax rates."""\n\nRATE = 0.2\n',
  on: {
    Module({ body }, { path, model, report: report2 }) {
      if (docstringOf(body) || model.isStub || !isPublicModule(path) || /(?:^|\/)__init__\.py$/.test(path)) return;
      report2({
        at: { start: 0, end: 0 },
        message: "the module has no docstring",
        help: "start the file with a line on what it is for"
      });
    }
  }
};
function isImport(statement) {
  return statement.kind === "Import" || statement.kind === "ImportFrom";
}
function importBlocks({ model, source, layout }) {
  const directives = layout.comments.flatMap((comment) => {
    const word = /^# (?:ruff: )?isort: ?(skip_file|split|off|on)\s*$/.exec(source.slice(comment))?.[1];
    return word ? [{ word, start: comment.start }] : [];
  });
  if (directives.some(({ word }) => word === "skip_file")) return [];
  const splits = directives.filter(({ word }) => word === "split").map(({ start }) => start);
  const switches = directives.filter(({ word }) => word !== "split");
  const switchStarts = switches.map(({ start }) => start);
  const isSkipped = ({ start, end }) => switches[countUpTo(switchStarts, start) - 1]?.word === "off" || commentsIn({ start, end: source.lineEnd(source.lineAt(end)) }, layout).some(
    (comment) => /isort: ?skip/.test(source.slice(comment))
  );
  const blocks = [];
  for (const body of new Set(model.nodes.filter(isImport).map(blockOf))) {
    let statements = [];
    const finish = (next) => {
      if (statements.length > 0) blocks.push({ statements, next });
      statements = [];
    };
    for (const statement of body) {
      const first = statements[0];
      if (first && countUpTo(splits, startWithDecorators(statement)) > countUpTo(splits, first.start))
        finish(statement);
      if (isImport(statement) && !isSkipped(statement)) statements.push(statement);
      else finish(statement);
    }
    finish();
  }
  return blocks;
}
function noComments() {
  return { above: [], beside: [], after: [] };
}
function endsWithComma(statement, { source }) {
  return source.text.slice(statement.names.at(-1).end, statement.end).replace(/#.*/g, "").includes(",");
}
function entriesOf2(statements, context) {
  const { source, layout } = context;
  const lineEnd = (offset) => source.lineEnd(source.lineAt(offset));
  let taken = statements[0].start;
  const takeUpTo = (end, into) => {
    for (const comment of commentsIn({ start: taken, end }, layout)) into.push(source.slice(comment));
    taken = Math.max(taken, end);
  };
  const entries = /* @__PURE__ */ new Map();
  const place = (module2, { name, asname }) => {
    const text = asname ? `${name.id} as ${asname.id}` : name.id;
    const key = module2 === void 0 || asname || name.id === "*" ? `${module2 ?? ""} ${text}` : module2;
    const entry = entries.get(key) ?? { module: module2, members: /* @__PURE__ */ new Map(), isExploded: false, ...noComments() };
    const member = entry.members.get(text) ?? { name: name.id, text, ...noComments() };
    entries.set(key, entry);
    entry.members.set(text, member);
    return [entry, member];
  };
  for (const statement of statements) {
    const module2 = statement.kind === "Import" ? void 0 : ".".repeat(statement.level) + statement.module;
    const placed = statement.names.map((alias) => place(module2, alias));
    const [first] = placed[0];
    takeUpTo(statement.start, first.above);
    if (statement.kind === "Import") {
      takeUpTo(lineEnd(statement.end), first.beside);
      continue;
    }
    if (placed.length > 1 || statement.names[0].start > lineEnd(statement.start))
      takeUpTo(lineEnd(statement.start), first.beside);
    const isExploded = endsWithComma(statement, context);
    statement.names.forEach((alias, index) => {
      const [entry, member] = placed[index];
      entry.isExploded ||= isExploded;
      takeUpTo(alias.start, member.above);
      takeUpTo(lineEnd(alias.end), member.beside);
    });
    takeUpTo(statement.end, placed.at(-1)[1].after);
    takeUpTo(lineEnd(statement.end), first.after);
  }
  return [...entries.values()];
}
var SECTIONS = ["future", "standard", "third-party", "first-party", "relative"];
function natural(text) {
  return text.replace(/\d+/g, (digits) => digits.startsWith("0") ? `0 ${digits}` : `0${digits.padStart(20, "0")}`);
}
function sortedBy(items, keyOf2) {
  const compare = (left, right) => {
    const index = left.findIndex((part, position) => part !== right[position]);
    return index < 0 ? 0 : left[index] < right[index] ? -1 : 1;
  };
  return [...items].map((item) => ({ item, key: keyOf2(item) })).sort((left, right) => compare(left.key, right.key)).map(({ item }) => item);
}
function memberKey2({ name, text }) {
  const isConstant = name.length > 1 && new RegExp("\\p{Lu}", "u").test(name) && !new RegExp("\\p{Ll}", "u").test(name);
  const rank = name === "*" ? 0 : isConstant ? 1 : new RegExp("^\\p{Lu}", "u").test(name) ? 2 : 3;
  return [rank, natural(name.toLowerCase()), natural(name), natural(text)];
}
function sortedMembers({ members }) {
  return sortedBy(members.values(), memberKey2);
}
function moduleOf2({ module: module2, members }) {
  return module2 ?? [...members.values()][0].name;
}
function sectionOf(entry, firstParty) {
  const top = moduleOf2(entry).split(".")[0];
  if (top === "") return "relative";
  if (top === "__future__") return "future";
  if (top === "__main__") return "first-party";
  if (STANDARD_MODULES.has(top)) return "standard";
  return firstParty.includes(top) ? "first-party" : "third-party";
}
function entryKey2(entry) {
  const module2 = moduleOf2(entry);
  const name = module2.replace(/^\.+/, "");
  const style = entry.module === void 0 ? 0 : 1;
  const place = [style, name.length - module2.length, natural(name.toLowerCase()), natural(name)];
  return [...place, ...memberKey2(sortedMembers(entry)[0])];
}
function sortedSections(entries, firstParty) {
  const sorted = sortedBy(entries, entryKey2);
  return SECTIONS.map((section) => sorted.filter((entry) => sectionOf(entry, firstParty) === section)).filter(
    (section) => section.length > 0
  );
}
var LINE_LENGTH = 88;
var TAB = "    ";
var PRAGMA = /\s*#\s*(?:noqa|nosec|isort|(?:type|pyright|pyrefly|pylint|flake8|ruff|ty):).*/i;
function withComments(code, comments) {
  return [code, ...comments].join("  ");
}
function commentsOf({ above, beside, after }) {
  return [...above, ...beside, ...after];
}
function printEntry(entry, { indent, step }) {
  const members = sortedMembers(entry);
  const names = members.map(({ text }) => text).join(", ");
  if (entry.module === void 0) return [withComments(`import ${names}`, entry.beside)];
  const head = `from ${entry.module} import`;
  const memberComments = members.flatMap(commentsOf);
  const line = withComments(`${head} ${names}`, [...entry.beside, ...memberComments, ...entry.after]);
  const fits = indent.replaceAll("	", TAB).length + line.replace(PRAGMA, "").length <= LINE_LENGTH;
  if (names === "*" || fits && !entry.isExploded && (members.length === 1 || memberComments.length === 0))
    return [line];
  const rows = members.flatMap(({ above, text, beside, after }) => [
    ...above,
    withComments(`${text},`, beside),
    ...after
  ]);
  return [withComments(`${head} (`, entry.beside), ...rows.map((row) => step + row), withComments(")", entry.after)];
}
function printSections(sections, indentation) {
  return sections.flatMap(
    (section, sectionIndex) => section.flatMap((entry, index) => {
      const needsGap = index === 0 ? sectionIndex > 0 : entry.above.length > 0;
      return [...needsGap ? [""] : [], ...entry.above, ...printEntry(entry, indentation)];
    })
  );
}
function blankLinesBefore(next, from, { source, model }) {
  if (model.isStub || !("decorators" in next)) return 1;
  const between = source.text.slice(from, source.lineStart(source.lineAt(startWithDecorators(next))));
  return /^[ \t]*#.*\r?\n[ \t]*\r?\n/m.test(between) ? 1 : 2;
}
function isOrderFree({ statements }, model) {
  const meanings = /* @__PURE__ */ new Map();
  return statements.every(
    ({ names }) => names.every((alias) => {
      const binding = model.bindingOf(alias);
      if (!binding) return false;
      const { name } = binding.variable;
      const meaning = isPackageImport(binding) ? name : importedName(alias);
      return meaning === (meanings.get(name) ?? meanings.set(name, meaning).get(name));
    })
  );
}
function sortingFix(block, step, context) {
  const { source, model, options } = context;
  const { statements, next } = block;
  const firstLine = source.lineAt(statements[0].start);
  let lastLine = source.lineAt(statements.at(-1).end);
  const indent = indentationAt(statements[0].start, source);
  const lines = printSections(sortedSections(entriesOf2(statements, context), options.firstParty ?? []), {
    indent,
    step
  });
  if (next?.parent === model.module) {
    lines.push(...Array(blankLinesBefore(next, source.lineEnd(lastLine), context)).fill(""));
    while (source.lineText(lastLine + 1).trim() === "") lastLine++;
  }
  const isInOrder = lines.length === lastLine - firstLine + 1 && lines.every((line, index) => line.trimStart() === source.lineText(firstLine + index).trimStart());
  if (isInOrder) return void 0;
  const span = { start: source.lineStart(firstLine), end: source.lineEnd(lastLine) };
  const text = lines.map((line) => line && indent + line).join(source.newline);
  return { title: "Sort the imports", safe: isOrderFree(block, model), edits: [replace(span, text)] };
}
var unsortedImports = {
  code: "I001",
  name: "unsorted-imports",
  level: "off",
  summary: "A block of imports that is not sorted and laid out as isort would have it.",
  explanation: `A fixed order makes an import easy to find, and keeps two branches from conflicting over where to add one.

The order is that of Ruff's default settings: \`__future__\`, the standard library, other packages, your own (those in the \`src\` folders), and relative imports, in lines of at most 88 columns. \`# isort: skip\`, \`skip_file\`, \`split\`, \`off\` and \`on\` are honoured.`,
  bad: "import sys\nimport os\n\nprint(os.name, sys.argv)\n",
  good: "import os\nimport sys\n\nprint(os.name, sys.argv)\n",
  fix: "Sorts the block, and keeps its comments. Safe, unless a star import or a name that is imported from two places makes the order matter. Not offered where other code shares a line with the block.",
  on: {
    Module(_module, context) {
      const { source, layout, report: report2 } = context;
      const step = fileIndentStep(context);
      for (const block of importBlocks(context)) {
        const first = block.statements[0];
        const hasOwnLines = startsLine(first.start, source, layout) && endsLine(block.statements.at(-1).end, source);
        const fix = hasOwnLines ? sortingFix(block, step, context) : void 0;
        if (hasOwnLines && !fix) continue;
        report2({
          at: { start: first.start, end: Math.min(first.end, source.lineEnd(source.lineAt(first.start))) },
          message: "the imports that start here are not in the standard order and layout",
          help: fix ? "sort them with `--fix`" : "give the imports lines of their own",
          fix
        });
      }
    }
  }
};
var unusedLoopControlVariable = {
  code: "B007",
  name: "unused-loop-control-variable",
  level: "off",
  summary: "A loop variable that the body does not use.",
  explanation: `The body may be using another variable by mistake, such as that of an outer loop.

If the value is not needed, start its name with \`_\`.`,
  bad: 'for attempt in range(3):\n    print("retrying")\n',
  good: 'for _ in range(3):\n    print("retrying")\n',
  on: {
    For({ target, body }, { report: report2 }) {
      const mentioned = /* @__PURE__ */ new Set();
      walk(body, (node) => void (node.kind === "Name" && mentioned.add(node.id)));
      walk(target, (node) => {
        if (node.kind !== "Name" || node.ctx !== "store" || node.id.startsWith("_") || mentioned.has(node.id)) return;
        report2({
          at: node,
          message: `the body of the loop never uses \`${node.id}\``,
          help: `use it, or rename it to \`_${node.id}\``,
          subject: node.id
        });
      });
    }
  }
};
var STYLE_RULES = [
  anyType,
  invalidArgumentName,
  invalidClassName,
  invalidFunctionName,
  lambdaAssignment,
  missingReturnTypeUndocumentedPublicFunction,
  missingTypeFunctionArgument,
  multipleImportsOnOneLine,
  nonLowercaseVariableInFunction,
  tooManyNestedBlocks,
  undocumentedPublicFunction,
  undocumentedPublicModule,
  unsortedImports,
  unusedLoopControlVariable
];
var noqaWithoutReason = {
  code: "FG001",
  name: "noqa-without-reason",
  level: "off",
  summary: "A `noqa` comment has no code, or no reason after its codes.",
  explanation: `A \`noqa\` without a code hides every finding that its line will ever have. One without a reason leaves
the next reader unable to tell a decision from a shortcut. Name the rule, and say why it does not apply.

The reason may be a comment of its own after the codes. Another tool's marker, such as \`# type: ignore\`, is no reason.`,
  bad: "import readline  # noqa: F401\n",
  good: "import readline  # noqa: F401 gives input() line editing\n"
};
var unusedNoqa = {
  code: "RUF100",
  name: "unused-noqa",
  alias: "unused-suppression-comment",
  level: "off",
  summary: "A `noqa` comment silences nothing.",
  explanation: `A \`noqa\` that has outlived its finding hides the next one on that line. Remove it.

Codes that Footgun does not know belong to other tools and are left alone, as are \`# ruff:\` and \`# flake8:\` comments.
The code of a rule that is turned off counts as used if that rule would report the line. FG502 is never called unused.

Some of Footgun's rules are narrower than Ruff's of the same code. If you run both, leave this rule to Ruff.`,
  bad: "import os  # noqa: F401\n\nprint(os.sep)\n",
  good: "import os\n\nprint(os.sep)\n",
  fix: "Removes the unused codes, or the comment. Unsafe if a reason goes with it, or if it has no codes, since another tool may need it."
};
var SUPPRESSION_RULES = [unusedNoqa, noqaWithoutReason];
function byName(names) {
  const entries = Object.entries(names);
  return new Map(entries.flatMap(([type, text]) => [...words(text)].map((name) => [name, type])));
}
var FUNCTION_RESULTS = byName({
  str: `builtins.str builtins.repr builtins.ascii builtins.input builtins.format builtins.chr builtins.hex builtins.bin
    builtins.oct json.dumps os.getcwd getpass.getpass time.strftime`,
  int: "builtins.int builtins.len builtins.ord builtins.id builtins.hash os.getpid random.randint random.randrange time.time_ns",
  float: `builtins.float time.time time.monotonic time.perf_counter random.random random.uniform math.sqrt math.log
    math.exp math.sin math.cos math.tan math.pow math.fsum`,
  bool: "builtins.bool builtins.isinstance builtins.issubclass builtins.hasattr builtins.callable builtins.any builtins.all",
  complex: "builtins.complex",
  bytes: "builtins.bytes",
  list: "builtins.list builtins.sorted builtins.dir os.listdir glob.glob re.findall re.split",
  tuple: "builtins.tuple",
  dict: "builtins.dict builtins.dict.fromkeys",
  set: "builtins.set",
  frozenset: "builtins.frozenset",
  None: "builtins.print"
});
var METHOD_RESULTS = {
  str: byName({
    str: `capitalize casefold center expandtabs format format_map join ljust lower lstrip removeprefix removesuffix
      replace rjust rstrip strip swapcase title translate upper zfill`,
    list: "split rsplit splitlines",
    tuple: "partition rpartition",
    bytes: "encode",
    int: "count find index rfind rindex",
    bool: "startswith endswith isalnum isalpha isdecimal isdigit islower isnumeric isspace isupper"
  }),
  bytes: byName({ str: "decode hex", bytes: "join lower lstrip replace rstrip strip upper", list: "split splitlines" }),
  list: byName({ list: "copy", int: "count index", None: "append clear extend insert remove reverse sort" }),
  dict: byName({ dict: "copy", None: "clear update" }),
  set: byName({
    set: "copy difference intersection symmetric_difference union",
    None: "add clear discard remove update"
  })
};
var INPUT_FUNCTIONS = /* @__PURE__ */ new Set([
  "builtins.input",
  "getpass.getpass",
  "sys.stdin.read",
  "sys.stdin.readline"
]);
var MAX_STEPS7 = 64;
var TextSearch = class {
  #model;
  #steps = 0;
  constructor(model) {
    this.#model = model;
  }
  /** Every source of the value must be outside text. */
  find(node, shape) {
    let first;
    for (const origin of originsInCallers(node, this.#model)) {
      for (const source of sourcesOf(origin, this.#model)) {
        const text = ++this.#steps > MAX_STEPS7 ? void 0 : this.#read(source, shape);
        if (!text) return void 0;
        first ??= text;
      }
    }
    return first;
  }
  #read(node, shape) {
    const model = this.#model;
    if (shape === "list" && model.qualifiedName(node) === "sys.argv")
      return { channel: "the command line", read: node };
    if (node.kind === "Call" && node.func.kind === "Attribute" && METHOD_RESULTS.str?.get(node.func.attr.id) === shape) {
      return this.find(node.func.value, "str");
    }
    if (node.kind === "Subscript" && node.slice.kind === "Slice") return this.find(node.value, shape);
    const held = node.kind === "Attribute" ? heldValue(node, model) : node;
    if (held !== node) return this.find(held, shape);
    return shape === "str" ? this.#readString(node) : void 0;
  }
  #readString(node) {
    const model = this.#model;
    switch (node.kind) {
      case "Call": {
        if (INPUT_FUNCTIONS.has(model.qualifiedName(node.func) ?? "")) return { channel: "input", read: node };
        const lookup = lookupOf(node, model);
        if (!lookup || lookup.mapping) return void 0;
        return { channel: "the environment", read: node, fallback: lookup.fallback };
      }
      case "Subscript":
        if (isEnvironment(node.value, model)) return { channel: "the environment", read: node };
        return this.find(node.value, "list") ?? this.find(node.value, "str");
      case "BoolOp": {
        const text = node.op === "or" && node.values.length === 2 ? this.find(node.values[0], "str") : void 0;
        return text && { ...text, fallback: node.values[1] };
      }
      default: {
        const collection = collectionBehind(node, model);
        return collection && (this.find(collection, "list") ?? this.find(collection, "str"));
      }
    }
  }
};
function outsideText(node, model) {
  return new TextSearch(model).find(node, "str");
}
var MEANS_NO = /^(?:false|no|off|n|0|0\.0|none|disabled)$/i;
var MEANS_YES = /^(?:true|yes|on|y|1|enabled)$/i;
var ASKS_YES_OR_NO = /\b(?:y(?:es)?|true|1)\b.{1,6}\b(?:no?|false|0)\b/i;
var SMARTER_PARSERS = ["flask_restful", "flask_restx", "flask_restplus", "jsonargparse", "simple_parsing", "tap"];
function spells(meaning, node, model) {
  const literal = node && model.literalOf(node);
  return typeof literal === "string" && meaning.test(literal);
}
function isWordForNo(value, model) {
  const words2 = makersOf2(value, model).map((each2) => each2.kind === "Call" ? lookupOf(each2, model)?.fallback : each2);
  return words2.some((word) => spells(MEANS_NO, word, model)) && words2.every((word) => spells(MEANS_NO, word, model) || spells(MEANS_YES, word, model));
}
function isAnswer(value, model) {
  const text = outsideText(value, model);
  if (!text) return false;
  const { read } = text;
  const fallback = text.fallback && (parameterOf(text.fallback, model)?.default ?? text.fallback);
  if (fallback) {
    const isTrue = fallback.kind === "Constant" ? fallback.value === "True" : model.literalOf(fallback) === 1;
    return isTrue || spells(MEANS_NO, fallback, model) || spells(MEANS_YES, fallback, model);
  }
  if (read.kind === "Call" && text.channel === "the environment") return false;
  if (read.kind === "Subscript" && VALUE_GUARDS.isChecked(read, read, model)) return false;
  if (read.kind === "Call" && spells(ASKS_YES_OR_NO, read.args[0], model)) return true;
  let holder = value;
  while (holder.kind === "Call" && holder.func.kind === "Attribute") holder = holder.func.value;
  const uses = holder.kind === "Name" ? model.referenceOf(holder)?.variable : void 0;
  return !uses || model.qualifiedName(holder) !== void 0 || uses.references.length <= uses.bindings.length;
}
function checkCall(call, { model, report: report2 }) {
  const [value] = call.args;
  if (!value || call.func.kind !== "Name" || model.qualifiedName(call.func) !== "builtins.bool") return;
  if (statementOf(call)?.kind === "Assert" || isTypeTested(value, model)) return;
  if (!isWordForNo(value, model) && !isAnswer(value, model)) return;
  report2({
    at: call,
    message: '`bool()` is True for every string but the empty one, even for "False" and "0"',
    help: 'compare the text instead: `text.lower() in ("1", "true", "yes")`'
  });
}
function checkOption(keyword, { model, report: report2 }) {
  const call = keyword.parent;
  if (keyword.name?.id !== "type" || call?.kind !== "Call" || call.func.kind !== "Attribute") return;
  if (!/^add(?:_argument|option)$/.test(lastName(call.func) ?? "") || calleeOf(call, model)) return;
  if (model.qualifiedName(keyword.value) !== "builtins.bool") return;
  const action = keywordArgument(call, "action");
  if (action && !spells(/^(?:store|append)$/, action, model)) return;
  if (SMARTER_PARSERS.some((name) => model.importedPackages.has(name))) return;
  report2({
    at: keyword,
    message: '`type=bool` turns every word into True, even "False" and "0"',
    help: 'use `action="store_true"` or `action=argparse.BooleanOptionalAction`'
  });
}
var boolOfString = {
  code: "FG202",
  name: "bool-of-string",
  level: "error",
  summary: '`bool()` is used to parse a word such as "False".',
  explanation: `\`bool()\` does not read a string: it only asks whether it is empty. \`bool("False")\`, \`bool("0")\` and \`bool("no")\` are all \`True\`, so a flag parsed this way cannot be turned off. Compare the text with the words that you accept.

The rule reports \`bool()\` of such a word, of \`input()\`, of \`sys.argv[\u2026]\` or \`os.environ[\u2026]\`, and of a lookup whose default is such a word. It also reports argparse's \`type=bool\`. It leaves alone a test of presence, such as \`bool(os.getenv("CI"))\`.`,
  bad: `import os

debug = bool(os.getenv("DEBUG", "false"))
print(debug)
`,
  good: `import os

debug = os.getenv("DEBUG", "false").lower() in ("1", "true", "yes")
print(debug)
`,
  on: { Call: checkCall, Keyword: checkOption }
};
var HANDLED_AS = ["ZeroDivisionError", "ArithmeticError", ...ANY_ERROR];
function builtinArgument(node, name, model) {
  return node.kind === "Call" && model.qualifiedName(node.func) === `builtins.${name}` ? node.args[0] : void 0;
}
function zeroDivisor(divisor, { model, source }) {
  const isZero2 = (value) => sourcesOf(value, model).every((each2) => numberOf(each2, model) === 0);
  const parameter = parameterOf(divisor, model);
  const zero = parameter ? valuesPassedFor(parameter, model).find((value) => isZero2(value) && !isCaught(value, HANDLED_AS, model)) : [divisor].find(isZero2);
  if (!zero || divisor.kind === "Name" && SIZE_GUARDS.isChecked(divisor, divisor, model)) return void 0;
  const { start, end } = model.resolve(zero);
  return {
    message: `\`${excerpt(divisor, source)}\` ${parameter ? "is passed as" : "is"} zero, so this raises ZeroDivisionError`,
    help: "correct the divisor, or handle zero before dividing",
    related: start === divisor.start ? [] : [{ start, end, label: "the zero comes from here" }]
  };
}
function readsLocal(node, model) {
  const isLocal = (name) => model.referenceOf(name)?.variable?.scope.kind === "function";
  return someOwn(node, (part) => part.kind === "Name" && isLocal(part) && !parameterOf(part, model));
}
function emptyDivisor(divisor, { model }) {
  const count = builtinArgument(divisor, "float", model) ?? divisor;
  const items = builtinArgument(model.resolve(count), "len", model);
  const parameter = items && parameterOf(model.resolve(items), model);
  if (!parameter || items.kind !== "Name" || model.receiverClass(items)) return void 0;
  if (parameter.default && !isNone(parameter.default) && !isEmptyValue(parameter.default, model)) return void 0;
  if (enclosing(divisor, "FunctionDef", "Lambda") !== parameter.parent || parameter.parent?.kind === "Lambda")
    return void 0;
  if (loopsAround(divisor).some(({ iter }) => readsLocal(iter, model))) return void 0;
  if ([count, items, model.resolve(items)].some((value) => SIZE_GUARDS.isChecked(value, count, model)))
    return void 0;
  return {
    message: `an empty \`${items.id}\` makes this raise ZeroDivisionError`,
    help: `handle \`not ${items.id}\` before dividing`
  };
}
function raisesOnPurpose(node, model) {
  if (node.kind !== "BinOp" || node.left.kind !== "Num" || node.right.kind !== "Num") return false;
  const { parent, left } = node;
  if (parent?.kind === "Lambda" || parent?.kind === "Expr") return left.value === 1 || parent.parent?.kind !== "Module";
  const [target, other] = parent?.kind === "Assign" && left.value === 1 ? parent.targets : [];
  const binding = target?.kind === "Name" && !other ? model.bindingOf(target) : void 0;
  if (!binding || model.isRead(binding)) return false;
  return binding.variable.name === "_" || binding.variable.scope.kind === "function";
}
function mayBeArray(dividend, model) {
  if (!ARRAY_PACKAGES.some((name) => model.importedPackages.has(name))) return false;
  return !isNumber(dividend, model) && !builtinArgument(model.resolve(dividend), "sum", model);
}
function check11(node, divisor, context) {
  const cycles = node.kind !== "Call" && node.op === "%" && divisor.kind === "Name";
  const hazard = zeroDivisor(divisor, context) ?? (cycles ? void 0 : emptyDivisor(divisor, context));
  if (!hazard || isCaught(node, HANDLED_AS, context.model) || enclosingTest(node, context.path)) return;
  const within = { start: enclosing(node, "FunctionDef")?.start ?? 0, end: node.end };
  context.report({ at: node, ...hazard, suspect: { removed: "guard", within } });
}
function checkOperator(node, context) {
  const { left, op, right } = operationOf(node);
  const divides = op === "%" ? node.parent?.kind === "Subscript" || isNumber(left, context.model) || isBareRemainder(left, context.model) : op === "/" || op === "//";
  if (divides && !raisesOnPurpose(node, context.model) && !mayBeArray(left, context.model)) check11(node, right, context);
}
function isBareRemainder(left, model) {
  if (left.kind === "BinOp") return isNumber(left.right, model) && left.op !== "%" && left.op !== "*";
  const parameter = parameterOf(left, model);
  return parameter !== void 0 && !parameter.annotation && !/fmt|format|template|msg|message/i.test(parameter.name.id);
}
var divisionByZero2 = {
  code: "FG203",
  name: "division-by-zero",
  level: "warning",
  summary: "A divisor is zero, or is the length of a parameter that may be empty.",
  explanation: `An average works on every test input, and raises \`ZeroDivisionError\` on the first day with no data. Decide what an empty input means, and handle it before dividing.

The rule covers \`/\`, \`//\`, \`%\` and \`divmod\`, and follows the divisor through variables and functions of the same file. It is silent after any test of the divisor or the collection, inside a loop over the collection, where the error is handled, on \`index % size\` with a stored length, in test functions, on what may be a NumPy or pandas array, and on a \`1 / 0\` whose value is never used, which raises on purpose.`,
  bad: `def average(scores):
    return sum(scores) / len(scores)


print(average([]))
`,
  good: `def average(scores):
    if not scores:
        return None
    return sum(scores) / len(scores)


print(average([]))
`,
  on: {
    BinOp: checkOperator,
    AugAssign: checkOperator,
    Call(call, context) {
      const divisor = call.args[1];
      if (divisor && call.func.kind === "Name" && builtinArgument(call, "divmod", context.model))
        check11(call, divisor, context);
    }
  }
};
function isNegative(node, model) {
  return sourcesOf(node, model).every((source) => {
    if (source.kind !== "BinOp" || source.op !== "-") return (numberOf(source, model) ?? 0) < 0;
    return (numberOf(source.left, model) ?? Infinity) < (numberOf(source.right, model) ?? -Infinity);
  });
}
function check12(node, { model, report: report2 }) {
  const { left, op, right } = operationOf(node);
  if (op !== "//" && op !== "%") return;
  const isCeiling = op === "//" && node.parent?.kind === "UnaryOp" && node.parent.op === "-";
  if (isCeiling || !(isNegative(left, model) || isNegative(right, model))) return;
  if (op === "%" && !isNumber(left, model) && !isNegative(left, model) && !parameterOf(left, model)) return;
  report2(
    op === "//" ? {
      at: node,
      message: "`//` rounds down, not towards zero: `-7 // 2` is -4",
      help: "use `int(a / b)` to round towards zero"
    } : {
      at: node,
      message: "`%` takes the sign of the divisor: `-7 % 2` is 1",
      help: "use `math.fmod(a, b)` to keep the sign of `a`"
    }
  );
}
var negativeFloorDivision = {
  code: "FG204",
  name: "negative-floor-division",
  level: "off",
  summary: "`//` or `%` has an operand that is known to be negative.",
  explanation: `Python rounds down where C, Java and JavaScript cut towards zero: \`-7 // 2\` is \`-4\`, and \`-7 % 2\` is \`1\`. Code that was ported from them is off by one for negative numbers. Use \`int(a / b)\` and \`math.fmod\` to get their results.

Rounding down is often what is meant, so the rule is off by default. It leaves alone the ceiling idiom \`-(-a // b)\`.`,
  bad: `balance = -7
print(balance // 2)
`,
  good: `balance = -7
print(int(balance / 2))
`,
  on: { BinOp: check12, AugAssign: check12 }
};
var MAX_ALTERNATIVES = 16;
function isRunningTotal(node, model) {
  const bindings = node.kind === "Name" && model.reaching(node) || [];
  const starts = bindings.filter(({ kind }) => kind !== "augmented");
  return starts.length > 0 && starts.every(({ value }) => value?.kind === "Num");
}
function isNumeric(node, model) {
  if (isNumber(heldValue(node, model), model) || isRunningTotal(node, model)) return true;
  return originsInCallers(node, model).every(
    (origin) => sourcesOf(origin, model).every((each2) => isNumber(each2, model))
  );
}
function holdsOnlyNumbers(node, model) {
  const collection = model.resolve(node);
  if (collection.kind === "Call") return model.qualifiedName(collection.func) === "builtins.range";
  if (collection.kind === "Dict") {
    return collection.entries.length > 0 && collection.entries.every(({ key }) => key?.kind === "Num");
  }
  return "elts" in collection && collection.elts.length > 0 && collection.elts.every((item) => isNumber(item, model));
}
function textIn(node, marker, model) {
  const origins2 = model.origins(node);
  const isPlaceholder2 = (origin) => isNone(origin) || model.literalOf(origin) !== void 0;
  const texts = origins2.filter((origin) => !isPlaceholder2(origin)).map((origin) => outsideText(origin, model));
  const [text] = texts;
  if (!text || texts.includes(void 0) || isTypeTested(node, model)) return void 0;
  const placeholders = origins2.filter(isPlaceholder2);
  if (placeholders.some((origin) => (enclosing(origin, "If", "Match")?.start ?? 0) > text.read.end)) return void 0;
  const isDefault = (value) => value !== void 0 && marker !== void 0 && keyOf(model.resolve(value)) === keyOf(model.resolve(marker));
  return [text.fallback, ...placeholders].some(isDefault) ? void 0 : text;
}
function alsoComparesText({ parent }, value, model) {
  if (parent?.kind !== "BoolOp" || parent.values.length > MAX_ALTERNATIVES) return false;
  return parent.values.some(
    (test) => test.kind === "Compare" && keyOf(test.operands[0]) === keyOf(value) && /^\d/.test(String(model.literalOf(test.operands[1]))) && model.typeOf(test.operands[1]) === "str"
  );
}
function report(at, value, text, outcome, context) {
  const shown = excerpt(value, context.source, "the value");
  const { start, end } = text.read;
  context.report({
    at,
    message: `\`${shown}\` is a string from ${text.channel}, so ${outcome}`,
    help: "convert it with `int()` or `float()` first",
    related: at.start <= start && end <= at.end ? [] : [{ start, end, label: "read as a string here" }]
  });
}
function checkPair(node, value, op, other, context) {
  const { model } = context;
  if (!(op.endsWith("in") ? holdsOnlyNumbers(other, model) : isNumeric(other, model))) return false;
  const isOrdering = /[<>]/.test(op);
  const isLoopTest = node.parent?.kind === "While";
  const text = textIn(value, isOrdering || isLoopTest && op === "!=" ? void 0 : other, model);
  if (!text || (isOrdering ? isCaught(node, ["TypeError"], model) : alsoComparesText(node, value, model))) return false;
  const outcome = isOrdering ? `\`${op}\` with a number raises TypeError` : "it never equals a number";
  report(node, value, text, outcome, context);
  return true;
}
function matchesNumber(pattern, model) {
  if (pattern.kind === "MatchOr") return pattern.patterns.every((each2) => matchesNumber(each2, model));
  return pattern.kind === "MatchValue" && isNumber(pattern.value, model);
}
function checkMatch({ subject, cases }, context) {
  const { model } = context;
  const numeric = cases.find(({ pattern }) => matchesNumber(pattern, model))?.pattern;
  const text = numeric && textIn(subject, numeric.kind === "MatchValue" ? numeric.value : void 0, model);
  if (text) report(subject, subject, text, "it never matches a `case` with a number", context);
}
var strComparedToNumber = {
  code: "FG201",
  name: "str-compared-to-number",
  level: "error",
  summary: "Text from `input()`, the environment or the command line is compared with a number.",
  explanation: `\`input()\`, \`os.getenv\`, \`os.environ[\u2026]\` and \`sys.argv[\u2026]\` give strings, and \`"7"\` is not \`7\`: \`==\` is always false, \`!=\` is always true, and \`<\` raises \`TypeError\`. Convert the text with \`int()\` or \`float()\` first.

The rule follows the text through variables, string methods such as \`strip\` and \`split\`, and functions of the same file. It also covers \`in\` with a collection of numbers, and \`match\`. It is silent if any path converts the value, or if the code tests its type.`,
  bad: `secret = 7
guess = input()
print("right" if guess == secret else "wrong")
`,
  good: `secret = 7
guess = int(input())
print("right" if guess == secret else "wrong")
`,
  on: {
    Compare(node, context) {
      for (const [index, { op }] of node.operators.entries()) {
        const [left, right] = [node.operands[index], node.operands[index + 1]];
        if (op.startsWith("is")) continue;
        if (checkPair(node, left, op, right, context)) return;
        if (!op.endsWith("in") && checkPair(node, right, op, left, context)) return;
      }
    },
    Match: checkMatch
  }
};
var MAX_SLOTS = 255;
var SIGNATURE_ATTRIBUTES = ["__code__", "__defaults__", "__kwdefaults__"];
function isPlaceholder(method) {
  return method.kind === "FunctionDef" && method.body.at(-1)?.kind === "Raise" && isStubBody(method.body);
}
function ofFunction(definition, isBound, model) {
  if (definition.parameters.length > MAX_SLOTS) return void 0;
  if (SIGNATURE_ATTRIBUTES.some((name) => isEverStored(name, model))) return void 0;
  if (definition.parameters.some(({ name }) => name.id.startsWith("__"))) return void 0;
  const slots = definition.parameters.map(({ name, role, default: fallback }) => ({
    name: name.id,
    role,
    isRequired: !fallback && role !== "vararg" && role !== "kwarg"
  }));
  return { definition, slots, isBound };
}
function option(call, name, fallback) {
  if (call?.kind !== "Call") return fallback;
  if (call.keywords.some((keyword) => !keyword.name)) return void 0;
  const value = keywordArgument(call, name);
  if (!value) return fallback;
  return value.kind === "Constant" ? value.value === "True" : void 0;
}
function dataclassDecorator(owner, model) {
  return owner.decorators[decoratorNames(owner, model).indexOf("dataclasses.dataclass")];
}
function annotatedFields(owner, model) {
  const fields = owner.body.filter((statement) => statement.kind === "AnnAssign");
  const bindings = [...model.bodyScope(owner).variables.values()].flatMap((variable) => variable.bindings);
  return bindings.filter(({ annotation }) => annotation).length > fields.length ? void 0 : fields;
}
function addFields(slots, owner, model) {
  const fields = annotatedFields(owner, model);
  let keywordOnly = option(dataclassDecorator(owner, model), "kw_only", false);
  for (const { target, annotation, value } of fields ?? []) {
    if (target.kind !== "Name" || target.id.startsWith("__")) return false;
    if (annotation.kind === "Name" && model.reaching(annotation)?.some(({ kind }) => kind === "loop")) return false;
    const type = (annotation.kind === "Str" ? model.quotedType(annotation) : void 0) ?? annotation;
    const marker = typeName(type, model)?.split(".").at(-1) ?? lastName(type.kind === "Subscript" ? type.value : type);
    if (marker === "KW_ONLY") keywordOnly = true;
    if (marker === "ClassVar") slots.delete(target.id);
    if (marker === "KW_ONLY" || marker === "ClassVar") continue;
    const maker = value?.kind === "Call" ? value : void 0;
    const field = maker && model.qualifiedName(maker.func) === "dataclasses.field" ? maker : void 0;
    if (maker && !field && /field/i.test(lastName(maker.func) ?? "")) return false;
    const isTaken = option(field, "init", true);
    const isKeywordOnly = keywordOnly === void 0 ? void 0 : option(field, "kw_only", keywordOnly);
    if (isTaken === void 0 || isKeywordOnly === void 0) return false;
    const hasDefault = field ? field.keywords.some(({ name }) => name?.id.startsWith("default")) : lineageOf(owner, model).some(
      (each2) => model.bodyScope(each2).variables.get(target.id)?.bindings.some(({ kind }) => kind !== "annotation")
    );
    const role = isKeywordOnly ? "keyword-only" : "positional";
    if (isTaken) slots.set(target.id, { name: target.id, role, isRequired: !hasDefault });
    else slots.delete(target.id);
  }
  return fields !== void 0;
}
function ofFields(definition, holders, model) {
  const slots = /* @__PURE__ */ new Map();
  const isKnown = holders.toReversed().every((holder) => addFields(slots, holder, model));
  return isKnown && slots.size <= MAX_SLOTS ? { definition, slots: [...slots.values()], isBound: false } : void 0;
}
function ofClass(owner, model) {
  if (!isFullyKnown(owner, model) || isEverStored("__init__", model)) return void 0;
  const lineage = lineageOf(owner, model);
  const defines = (each2, name) => model.bodyScope(each2).variables.has(name);
  if (lineage.some((each2) => defines(each2, "__new__"))) return void 0;
  const parentsOf = (each2) => each2.bases.filter((base) => !/^(?:typing\.Generic|abc\.ABC)$/.test(typeName(base, model) ?? "")).length;
  const isChain = lineage.every((each2) => parentsOf(each2) <= 1);
  for (const [index, each2] of lineage.entries()) {
    const decorator = dataclassDecorator(each2, model);
    const generatesInit = decorator ? option(decorator, "init", true) : false;
    if (generatesInit === void 0) return void 0;
    if (defines(each2, "__init__")) {
      const initializer = generatesInit ? void 0 : methodOf(each2, "__init__", model);
      return initializer?.decorators.length === 0 ? ofFunction(initializer, true, model) : void 0;
    }
    if (!isChain) return void 0;
    if (generatesInit) {
      const holders = lineage.slice(index).filter((holder) => dataclassDecorator(holder, model));
      return ofFields(each2, holders, model);
    }
  }
  if (foreignBases(owner, model).includes("typing.NamedTuple"))
    return ofFields(lineage.at(-1), lineage.slice(-1), model);
  return inheritsConstructor(owner, model) ? void 0 : { definition: owner, slots: [], isBound: false };
}
var classSignatures = /* @__PURE__ */ new WeakMap();
function signatureOf({ definition, owner, isBound }, model) {
  if (definition.kind !== "ClassDef") {
    const isKnown = !owner || isFullyKnown(owner, model) && !isPlaceholder(definition);
    return isKnown ? ofFunction(definition, isBound, model) : void 0;
  }
  if (!classSignatures.has(definition)) classSignatures.set(definition, ofClass(definition, model));
  return classSignatures.get(definition);
}
var MAX_LISTED = 6;
function listed(names) {
  const shown = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  return shown.join(", ") + (names.length > MAX_LISTED ? ", \u2026" : "");
}
function unknownKeyword(keyword, { keywords }, { slots, isBound }) {
  const given = new Set(keywords.map(({ name }) => name?.id));
  const free = slots.slice(Number(isBound)).filter(({ name, role }) => (role === "positional" || role === "keyword-only") && !given.has(name)).map(({ name }) => name);
  const near = nearest(keyword, free) ?? free.find((name) => name.startsWith(keyword) || keyword.startsWith(`${name}_`));
  const remedy = free.length > 0 ? `remove it, or use one of ${listed(free)}` : "remove it";
  return { message: `has no parameter \`${keyword}\``, help: near ? `did you mean \`${near}\`?` : remedy };
}
function surplus({ args }, { slots, isBound }) {
  const most = slots.filter(isPositional).length - Number(isBound);
  if (most < 0) return { message: "has no parameter for `self`", help: "add `self`, or make it a `@staticmethod`" };
  const keywordOnly = slots.filter(({ role }) => role === "keyword-only").map(({ name }) => name);
  const lacksSelf = isBound && args.length === most + 1 && !/self|cls/.test(slots[0].name);
  const remedy = keywordOnly.length > 0 ? `pass ${listed(keywordOnly)} by name` : "remove the extra arguments";
  return {
    message: `takes at most ${most} positional argument${most === 1 ? "" : "s"} and is given ${args.length}`,
    help: lacksSelf ? "add `self` as its first parameter" : remedy
  };
}
function describe(mismatch, call, signature) {
  switch (mismatch.kind) {
    case "unknown":
      return unknownKeyword(mismatch.keyword.id, call, signature);
    case "repeated":
      return { message: `is given \`${mismatch.keyword.id}\` both by position and by name`, help: "pass it once" };
    case "positional-only":
      return {
        message: `takes \`${mismatch.keyword.id}\` by position only`,
        help: `remove \`${mismatch.keyword.id}=\``
      };
    case "surplus":
      return surplus(call, signature);
    case "missing": {
      const names = listed(mismatch.slots.map(({ name }) => name));
      return { message: `is called without ${names}`, help: `pass ${names}` };
    }
  }
}
function check13(call, { model, report: report2 }) {
  const callee = hasUnpacking(call) ? void 0 : calleeOf(call, model) ?? constructedByCls(call, model);
  const signature = callee && signatureOf(callee, model);
  const mismatch = signature && mismatchOf(call, signature);
  if (!mismatch || isCaught(call, ["TypeError"], model)) return;
  const { message, help } = describe(mismatch, call, signature);
  const { definition } = signature;
  const { start, end } = definition.kind === "Lambda" ? definition : definition.name;
  report2({
    at: call.func,
    message: `\`${lastName(call.func) ?? "lambda"}\` ${message}, so the call raises TypeError`,
    help,
    subject: "keyword" in mismatch ? mismatch.keyword.id : mismatch.kind,
    related: [{ start, end, label: "defined here" }]
  });
}
var wrongCallArguments = {
  code: "FG205",
  name: "wrong-call-arguments",
  level: "error",
  summary: "A call does not fit the parameters of a function, method or class of the same file.",
  explanation: `Python checks arguments only when the call runs, so a misspelt keyword, or a caller that was missed when a parameter changed, waits in a rare branch and then raises \`TypeError\`.

The rule knows defaults, keyword-only and positional-only parameters, instance, class and static methods, inheritance within the file, dataclasses and named tuples. It is silent where it cannot see the whole signature: a decorator, base class or metaclass from elsewhere, a method that is overridden or replaced, and a call with \`*\` or \`**\`. It also leaves alone a call whose \`TypeError\` is expected.`,
  bad: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timout=5))
`,
  good: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timeout=5))
`,
  on: { Call: check13 }
};
var MOST_STEPS5 = 64;
function origins(node, model) {
  if (node.kind !== "Name" && node.kind !== "NamedExpr" && node.kind !== "IfExp") return [node];
  if (node.kind === "Name" && !model.reaching(node)?.some(({ value }) => value)) return [node];
  const found = [];
  const seen = /* @__PURE__ */ new Set([node]);
  for (const next of seen) {
    if (seen.size > MOST_STEPS5) return [node];
    if (next.kind === "NamedExpr") seen.add(next.value);
    else if (next.kind === "IfExp") seen.add(next.body).add(next.orelse);
    else {
      const bindings = next.kind === "Name" && model.reaching(next) || [];
      for (const { value } of bindings) if (value) seen.add(value);
      if (bindings.length === 0 || bindings.some(({ value }) => !value)) found.push(next);
    }
  }
  return found.length > 0 ? found : [node];
}
function literalOf(node, model) {
  let origin = model.resolve(node);
  let sign = 1;
  if (origin.kind === "Str") return origin.isBytes ? void 0 : origin.value;
  if (origin.kind === "UnaryOp" && (origin.op === "-" || origin.op === "+")) {
    sign = origin.op === "-" ? -1 : 1;
    origin = model.resolve(origin.operand);
  }
  return origin.kind === "Num" && origin.type !== "complex" ? sign * origin.value : void 0;
}
var NUMBERS = ["bool", "int", "float", "complex"];
var SEQUENCES = ["str", "bytes", "list", "tuple"];
function resultOf(left, op, right) {
  if (op === "%" && (left === "str" || left === "bytes")) return left;
  if (NUMBERS.includes(left) && NUMBERS.includes(right)) {
    if (op === "**") return void 0;
    if (left === "bool" && right === "bool" && "&|^".includes(op)) return "bool";
    return NUMBERS[Math.max(NUMBERS.indexOf(left), NUMBERS.indexOf(right), op === "/" ? 2 : 1)];
  }
  if (op === "*" && (left === "int" || right === "int")) return [left, right].find((type) => SEQUENCES.includes(type));
  if (left !== right) return void 0;
  return (SEQUENCES.includes(left) ? op === "+" : left !== "None") ? left : void 0;
}
var Types = class {
  #model;
  #known = /* @__PURE__ */ new Map();
  #depth = 0;
  constructor(model) {
    this.#model = model;
  }
  of(node) {
    switch (node.kind) {
      case "Str":
        return node.isBytes ? "bytes" : "str";
      case "FString":
        return node.isTemplate ? void 0 : "str";
      case "Num":
        return node.type;
      case "Constant":
        if (node.value === "...") return void 0;
        return node.value === "None" ? "None" : "bool";
      case "List":
      case "ListComp":
        return "list";
      case "Dict":
      case "DictComp":
        return "dict";
      case "Set":
      case "SetComp":
        return "set";
      case "Tuple":
        return "tuple";
      default:
        return this.#remember(node, () => this.#ofComputed(node));
    }
  }
  #remember(key, find) {
    if (!this.#known.has(key) && this.#depth < MOST_STEPS5) {
      this.#known.set(key, void 0);
      this.#depth++;
      this.#known.set(key, find());
      this.#depth--;
    }
    return this.#known.get(key);
  }
  #shared(items, typeOf) {
    const type = items[0] && typeOf(items[0]);
    return type && items.every((item) => typeOf(item) === type) ? type : void 0;
  }
  #ofComputed(node) {
    switch (node.kind) {
      case "Name":
        return this.#ofName(node);
      case "NamedExpr":
        return this.of(node.value);
      case "IfExp":
      case "BoolOp":
        return this.#shared(node.kind === "IfExp" ? [node.body, node.orelse] : node.values, (value) => this.of(value));
      case "UnaryOp":
        return node.op === "not" ? "bool" : resultOf("int", "-", this.of(node.operand));
      case "BinOp":
        return resultOf(this.of(node.left), node.op, this.of(node.right));
      case "Compare": {
        const isPlain = node.operators.every(({ op }) => /^(?:is|not|in)/.test(op)) || node.operands.every((operand) => this.of(operand));
        return isPlain ? "bool" : void 0;
      }
      case "Subscript": {
        const type = this.of(node.value);
        return type === "str" || node.slice.kind === "Slice" && SEQUENCES.includes(type) ? type : void 0;
      }
      case "Call":
        return this.#ofCall(node);
      default:
        return void 0;
    }
  }
  #ofName(node) {
    return this.#shared(this.#model.reaching(node) ?? [], (binding) => {
      const { node: target, value } = binding;
      if (value) return this.of(value);
      if (target.kind === "Parameter" && target.role === "vararg") return "tuple";
      if (target.kind === "Parameter" && target.role === "kwarg") return "dict";
      const statement = target.parent;
      if (target.kind !== "Name" || statement?.kind !== "AugAssign") return void 0;
      return this.#remember(binding, () => resultOf(this.#ofName(target), statement.op, this.of(statement.value)));
    });
  }
  #ofCall({ func }) {
    const name = this.#model.qualifiedName(func);
    if (name || func.kind !== "Attribute") return FUNCTION_RESULTS.get(name ?? "");
    const receiver = this.of(func.value);
    return receiver && METHOD_RESULTS[receiver]?.get(func.attr.id);
  }
};
var MAX_DEPTH4 = 5;
function typeOfOperation({ left, op, right }, model, depth) {
  const [first, second] = [left, right].map((operand) => typeOfSource(model.resolve(operand), model, depth + 1));
  const isSum2 = left.kind === "Call" && model.qualifiedName(left.func) === "builtins.sum";
  return isSum2 && op === "/" && isRealType(second) ? "float" : resultOf(first, op, second);
}
function typeOfSource(node, model, depth = 0) {
  if (node.kind === "BinOp" && depth < MAX_DEPTH4) return model.typeOf(node) ?? typeOfOperation(node, model, depth);
  if (node.kind !== "Call" || node.func.kind !== "Attribute") return declaredTypeOf(node, model);
  const receiver = declaredTypeOf(node.func.value, model);
  return receiver ? METHOD_RESULTS[receiver]?.get(node.func.attr.id) : model.typeOf(node);
}
function wrongType(value, annotation, model) {
  if (value.kind === "IfExp")
    return wrongType(value.body, annotation, model) ?? wrongType(value.orelse, annotation, model);
  if (isTypeTested(value, model)) return void 0;
  const known = model.typeOf(value);
  const types = known ? [known] : sourcesOf(value, model).map((source) => typeOfSource(source, model));
  if (types.includes("None") && sourcesOf(value, model).some((source) => model.scopeOf(source) !== model.scopeOf(value))) {
    return void 0;
  }
  return types.every((type) => type && excludes(annotation, type, model)) ? types[0] : void 0;
}
function check14(definition, { model, source, report: report2 }) {
  const { returns: annotation, name } = definition;
  const { returns, isGenerator } = model.bodyScope(definition);
  if (!annotation || isGenerator) return;
  for (const statement of returns) {
    const { value } = statement;
    const type = value && wrongType(value, annotation, model);
    if (!type || isWaivedForTypeCheckers(statement, source)) continue;
    const declared = excerpt(annotation, source, "");
    const actual = type === "None" ? type : `${type === "int" ? "an" : "a"} \`${type}\``;
    report2({
      at: value,
      message: `\`${name.id}\` promises its callers ${declared ? `\`${declared}\`` : "another type"}, and gives them ${actual} here`,
      help: type === "None" ? "raise an error instead, or add `| None` to the annotation" : "convert the value, or correct the annotation",
      related: [{ start: annotation.start, end: annotation.end, label: "declared here" }]
    });
  }
}
var wrongReturnType = {
  code: "FG206",
  name: "wrong-return-type",
  level: "error",
  summary: "A function returns a builtin type that its annotation excludes.",
  explanation: `Python does not enforce annotations. A function that promises \`int\` and returns \`"1"\` runs without complaint, and its caller then repeats a string where it meant to multiply, or fails far from the cause.

The rule reports a value whose builtin type is certain, also through variables and functions of the same file. It accepts \`int\` for \`float\` and \`bool\` for \`int\`, and is silent on protocols, type variables, types from other modules, generators, and a line marked \`# type: ignore\`.`,
  bad: `def parse_quantity(text: str) -> int:
    return text.strip()


print(parse_quantity(" 2 ") * 3)
`,
  good: `def parse_quantity(text: str) -> int:
    return int(text)


print(parse_quantity(" 2 ") * 3)
`,
  on: { FunctionDef: check14 }
};
var VALUE_RULES = [
  strComparedToNumber,
  boolOfString,
  divisionByZero2,
  negativeFloorDivision,
  wrongCallArguments,
  wrongReturnType
];
var RULES = [
  syntaxError,
  unreadableFile,
  ...NAME_RULES,
  ...EXCEPTION_RULES,
  ...FUNCTION_RULES,
  ...COMPARISON_RULES,
  ...HYGIENE_RULES,
  ...NONE_RULES,
  ...VALUE_RULES,
  ...CONTROL_RULES,
  ...ENVIRONMENT_RULES,
  ...CONCURRENCY_RULES,
  ...STYLE_RULES,
  ...SUPPRESSION_RULES
];
function findRule(codeOrName) {
  return RULES.find((rule) => rule.code === codeOrName || rule.name === codeOrName || rule.alias === codeOrName);
}
