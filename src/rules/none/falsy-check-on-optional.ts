import { sole } from '../../project/types/value.ts';
import type { Block, Expression, If, Name, Node, Parameter, Statement } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { parameterOf, valuesPassedFor } from '../../python/callables/arguments.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { isEmptyValue, kindOfParameter, kindOfValue, type ValueKind } from '../../python/values/falsy-values.ts';
import { numberOf } from '../../python/values/numbers.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import { isZeroUseless, isZeroWhenAbsent, namesNumber } from '../../python/knowledge/quantities.ts';
import type { Model } from '../../python/model/model.ts';
import { someOwn, statementOf } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { declarationOf, falsyValueOf } from './optional-numbers.ts';

/** Names that say nothing of the type, so that any value may come. */
const GENERIC_NAME = /^(?:\w+_)?(?:data|value|val|payload)$/;
/** A name that says how many, where one such as `shorten` is a switch as well. */
const HOW_MANY = /^(?:[nk]$|(?:n|num|max|top|first)(?:_|$))/;
const SAYS_MISSING = /\b(?:missing|provided|given|supplied|specified|passed)\b|\bno data\b/i;
const SAYS_NONE = new RegExp(`${SAYS_MISSING.source}|\\bno(?:ne|thing)?\\b`, 'i');
const SAYS_NOT_FOUND = /\b(?:missing|unknown|not found|no such)\b/i;
const GIVES_POSITION = /\bfor (\w+)(?:, \w+ in enumerate| in range)\([^]{0,400}?\breturn \1\b|\breturn [\w.]+\.index\(/;

/** A longer branch does more than hand a value on. */
const MOST_STATEMENTS = 3;

const LOST: Partial<Record<ValueKind, string>> = {
  number: '0',
  flag: 'False',
  collection: 'an empty collection',
  anything: '0 or an empty value',
};

/** What the code does when it takes the value for missing. */
interface Response {
  readonly replacement?: Expression | undefined;
  readonly block?: Block;
  /** It skips the store or the slice that a value would get. */
  readonly isDropped?: boolean;
}

/** The block does no more than report, in these words, and does not allow for an empty value. */
function says(block: Block, words: RegExp): boolean {
  const has = (pattern: RegExp): boolean => someOwn(block, (node) => node.kind === 'Str' && pattern.test(node.value));
  return block.every(({ kind }) => kind === 'Expr' || kind === 'Return') && has(words) && !has(/empty/i);
}

function emptyArgument(parameter: Parameter, model: Model): Expression | undefined {
  return valuesPassedFor(parameter, model).find((value) => isEmptyValue(value, model));
}

/** Like `["name", "size"]`: a default that a caller may want to switch off. */
function isListOfWords(node: Expression): boolean {
  return 'elts' in node && node.elts.every(({ kind }) => kind === 'Str');
}

function returnsEmptyValue(block: Block, model: Model): boolean {
  const last = block.at(-1);
  return last?.kind === 'Return' && (last.value ? isEmptyValue(last.value, model) : block.length === 1);
}

/** The kind of the falsy value that the response wrongs, if there is one. */
function lostKind(parameter: Parameter, response: Response, model: Model): ValueKind | undefined {
  const { replacement, block = [], isDropped } = response;
  if (replacement && (isEmptyValue(replacement, model) || isNone(replacement))) return undefined;
  const declared = kindOfParameter(parameter, model);
  const { id } = parameter.name;
  const guessed = replacement ? kindOfValue(replacement, model) : namesNumber(id) && 'number';
  const kind = declared === 'anything' && guessed ? guessed : declared;
  if (kind === 'text' || kind === 'object' || isZeroUseless(id)) return undefined;
  if (isDropped) return kind === 'number' ? kind : undefined;
  const mayBeZero = kind === 'number' || (kind === 'anything' && GENERIC_NAME.test(id));
  if (replacement) {
    if (mayBeZero || kind === 'flag') return kind;
    return isListOfWords(model.resolve(replacement)) ? 'collection' : undefined;
  }
  if (kind === 'flag') return undefined;
  const givesUp = !model.canFinish(block) && !returnsEmptyValue(block, model);
  return (mayBeZero && givesUp) || says(block, emptyArgument(parameter, model) ? SAYS_NONE : SAYS_MISSING)
    ? kind
    : undefined;
}

/** It lies in a branch for `name is not None`, so the truth test is about an empty value on purpose. */
function isKnownToBeGiven(test: Expression, id: string): boolean {
  const statement = statementOf(test);
  const outer = statement?.parent?.kind === 'IfBranch' ? statement.parent.test : undefined;
  if (outer?.kind !== 'Compare' || outer.operators[0]!.op !== 'is not') return false;
  return keyOf(outer.operands[0]!) === id && isNone(outer.operands[1]);
}

/** True if it reports. */
function check(test: Expression, value: Expression, response: Response, { model, report }: Context): boolean {
  const parameter = parameterOf(value, model);
  const kind = parameter && isNone(parameter.default) ? lostKind(parameter, response, model) : undefined;
  if (!parameter || !kind || isKnownToBeGiven(test, parameter.name.id)) return false;
  const { id } = parameter.name;
  const passed = emptyArgument(parameter, model);
  report({
    at: test,
    message: `a caller that passes ${LOST[kind]} for \`${id}\` is treated as if it had passed nothing`,
    help: `test \`${id} is None\` instead`,
    subject: id,
    related: passed ? [{ start: passed.start, end: passed.end, label: 'a falsy value is passed here' }] : [],
  });
  return true;
}

function negated(test: Expression): Expression | undefined {
  return test.kind === 'UnaryOp' && test.op === 'not' ? test.operand : undefined;
}

/** The value of a block's only statement, if that assigns to an attribute. */
function storedBy([statement, next]: Block): Expression | undefined {
  return statement?.kind === 'Assign' && !next && statement.targets[0]!.kind === 'Attribute'
    ? statement.value
    : undefined;
}

function stores(block: Block, id: string): boolean {
  const stored = storedBy(block);
  return stored?.kind === 'Name' && stored.id === id;
}

/** What `block` puts in place of the value: in the variable itself, or where `other` would have stored it. */
function replacementIn(block: Block, other: Block, { id }: Name): Expression | undefined {
  const assignments = block.filter((statement) => statement.kind === 'Assign');
  const own = assignments.find(({ targets }) => targets.some((target) => keyOf(target) === id));
  return own?.value ?? (stores(other, id) ? storedBy(block) : undefined);
}

/** The block does no more than cut a sequence off at the value: `rows = rows[:limit]`. */
function truncates([statement, next]: Block, { id }: Name): boolean {
  if (!namesNumber(id) && !HOW_MANY.test(id)) return false;
  const value = !next && (statement?.kind === 'Assign' || statement?.kind === 'Return') ? statement.value : null;
  const slice = value?.kind === 'Subscript' ? value.slice : undefined;
  return slice?.kind === 'Slice' && !slice.lower && slice.upper?.kind === 'Name' && slice.upper.id === id;
}

/** The code reads the value where a 0 would do as well as any other number: it does not divide by it. */
function takesZero(code: Expression, value: Expression): boolean {
  const key = keyOf(value);
  const isSame = (node: Node): boolean => node.kind === value.kind && keyOf(node as Expression) === key;
  const divides = (node: Node): boolean => node.kind === 'BinOp' && /[/%]/.test(node.op) && isSame(node.right);
  return key !== undefined && someOwn(code, isSame) && !someOwn(code, divides);
}

/** The branch puts the value into a mapping or an object, and the other branch leaves it out or gives None. */
function isDroppedIfFalse(value: Expression, present: Block | Expression, missing: Block | Expression): boolean {
  if ('kind' in present) return 'kind' in missing && isNone(missing) && takesZero(present, value);
  const storesIt = (statement: Statement): boolean =>
    statement.kind === 'Assign' && statement.targets[0]!.kind !== 'Name' && holds(statement.value, value);
  return (present.length <= MOST_STATEMENTS && present.some(storesIt)) || (isEmpty(missing) && handsOn(present, value));
}

/** It is the value, as it is or converted. For what is worked out from it, such as a deadline, 0 often means "off". */
function holds(code: Expression, value: Expression): boolean {
  const inner = code.kind === 'Call' && code.func.kind === 'Name' ? (code.args[0] ?? code) : code;
  const isScaled = inner.kind === 'BinOp' && (inner.right.kind === 'Num' || inner.left.kind === 'Num');
  return isScaled || inner.kind === 'FString'
    ? takesZero(inner, value)
    : keyOf(inner) === keyOf(value) && !!keyOf(value);
}

function isEmpty(code: Block | Expression): boolean {
  return !('kind' in code) && code.length === 0;
}

/** The block's only statement gives the value to a setter, as in `rng.seed(seed)`. */
function handsOn([statement, next]: Block, value: Expression): boolean {
  const call = !next && (statement?.kind === 'Expr' || statement?.kind === 'Assign') ? statement.value : undefined;
  if (call?.kind !== 'Call' || call.args.length + call.keywords.length !== 1) return false;
  const passed = call.args[0] ?? call.keywords[0]!.value;
  // To leave out an offset of 0, or a wait of 0, changes nothing.
  const isHarmless = /sleep|wait/.test(lastName(call.func) ?? '') || isZeroWhenAbsent(lastName(value) ?? '');
  return !isHarmless && keyOf(value) !== undefined && keyOf(passed) === keyOf(value);
}

/** The value is what a function has just found: a position, which may be 0, or one that the code then calls missing. */
function isFoundResult(value: Expression, missing: Block | Expression, { model, types }: Context): boolean {
  const call = callOf(model.resolve(value));
  if (!call) return false;
  if (
    !('kind' in missing) &&
    someOwn(missing.slice(0, 1), (node) => node.kind === 'Str' && SAYS_NOT_FOUND.test(node.value))
  )
    return true;
  const callee = sole(types.of(call.func), 'function')?.function;
  return !!callee?.summary.returns && !callee.module.isStandard && callee.mentions(GIVES_POSITION);
}

/** A truth test decides whether a value that is declared an optional number is used, or is replaced by another. */
function checkDeclared(
  test: Expression,
  whenTrue: Block | Expression,
  whenFalse: Block | Expression,
  context: Context,
): void {
  const value = negated(test) ?? test;
  if (!/^(?:Name|Attribute|Call)$/.test(value.kind)) return;
  const [present, missing] = value === test ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  const first = 'kind' in missing ? undefined : missing[0];
  const assigned = first?.kind === 'Assign' && keyOf(first.targets[0]!) === keyOf(value) ? first.value : undefined;
  const replacement = 'kind' in missing ? missing : assigned;
  if (replacement && !isNone(replacement) && isEmptyValue(replacement, context.model)) return;
  const isKept = 'kind' in present && keyOf(present) === keyOf(value);
  // `x if x else None` and `x if x else other` say in so many words that a false value does not count.
  if (isKept && (isNone(replacement) || replacement?.kind === 'Name')) return;
  const isReplaced = replacement !== undefined && (assigned !== undefined || isKept) && !isNone(replacement);
  if (!isReplaced && !isDroppedIfFalse(value, present, missing) && !isFoundResult(value, missing, context)) return;
  const falsy = falsyValueOf(value, context);
  // A switch that is only sent when it is on is usual, but a field that takes it over can never be switched off.
  const isCopied = !('kind' in present) && storedBy(present) !== undefined && value.kind === 'Attribute';
  if (!falsy || (falsy === 'False' && !isReplaced && !isCopied)) return;
  const name = excerpt(value, context.source, 'the value');
  context.report({
    at: test,
    message: `\`${name}\` may be ${falsy} as well as None, and this test takes both for missing`,
    help: `test \`${name} is ${value === test ? 'not ' : ''}None\` instead`,
    subject: name,
    ...declarationOf(value, context),
  });
}

/** True if it reports. */
function checkParameter({ branches, orelse }: If, context: Context): boolean {
  const { test, body } = branches[0]!;
  const operand = negated(test);
  const value = operand ?? test;
  if (value.kind !== 'Name' || (!operand && branches.length > 1)) return false;
  const [block, other] = operand ? [body, orelse] : [orelse, body];
  const replacement = replacementIn(block, other, value);
  if (block.length === 0 && stores(other, value.id)) return check(test, value, { isDropped: true }, context);
  if (!operand && truncates(body, value)) return check(test, value, { isDropped: true }, context);
  if (operand || replacement || says(block, SAYS_MISSING)) return check(test, value, { replacement, block }, context);
  return false;
}

/** In an expression, only a written-out number shows that the value is a quantity with a default. */
function checkFallback(test: Expression, value: Expression, fallback: Expression, context: Context): boolean {
  if (value.kind !== 'Name' || !numberOf(fallback, context.model)) return false;
  return check(test, value, { replacement: fallback }, context);
}

export const falsyCheckOnOptional: SyntaxRule = {
  code: 'FG103',
  name: 'falsy-check-on-optional',
  level: 'warning',
  summary: 'A truth test on an optional value also takes `0` or an empty value for missing.',
  explanation: `\`if not retries:\` is meant to ask whether the caller left the argument out, but it is also true for \`0\`, \`False\` and an empty collection. A caller that asks for no retries gets the default instead. Test with \`is None\`.

The rule reports a number, a flag or a list that is replaced by a different default, also with \`or\`; a number that is stored, or used to cut a sequence off, only if it is true; a value that is then reported as missing; and a field, attribute or result that is declared an optional number, and is replaced, reported as missing, or stored or handed on only if it is true. It leaves alone a replacement that is itself empty (\`if not items: items = []\`), strings, types that are never falsy, and quantities for which 0 makes no sense, such as a chunk size.`,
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
    If(node, context) {
      if (checkParameter(node, context)) return;
      for (const branch of node.branches)
        checkDeclared(branch.test, branch.body, branch === node.branches.at(-1) ? node.orelse : [], context);
    },
    IfExp({ test, body, orelse }, context) {
      const operand = negated(test);
      const [value, kept, fallback] = operand ? [operand, orelse, body] : [test, body, orelse];
      if (keyOf(kept) !== keyOf(value) || !checkFallback(test, value, fallback, context))
        checkDeclared(test, body, orelse, context);
    },
    BoolOp(node, context) {
      if (node.op === 'or' && node.values.length === 2) checkFallback(node, node.values[0]!, node.values[1]!, context);
    },
  },
};
