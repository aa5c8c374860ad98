import type { Compare, CompareOperator, Expression, Match, Pattern } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { isNumber } from '../../python/values/numbers.ts';
import { type OutsideText, outsideText } from './outside-text.ts';
import { originsInCallers, sourcesOf } from '../../python/values/sources.ts';
import { isTypeTested } from '../../python/narrowing/type-tests.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import type { Model } from '../../python/model/model.ts';
import type { Span } from '../../text/span.ts';
import { enclosing } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const MAX_ALTERNATIVES = 16;

/** It starts as a number, and is then only changed by `+=` and the like. */
function isRunningTotal(node: Expression, model: Model): boolean {
  const bindings = (node.kind === 'Name' && model.reaching(node)) || [];
  const starts = bindings.filter(({ kind }) => kind !== 'augmented');
  return starts.length > 0 && starts.every(({ value }) => value?.kind === 'Num');
}

function isNumeric(node: Expression, model: Model): boolean {
  if (isNumber(heldValue(node, model), model) || isRunningTotal(node, model)) return true;
  return originsInCallers(node, model).every((origin) =>
    sourcesOf(origin, model).every((each) => isNumber(each, model)),
  );
}

function holdsOnlyNumbers(node: Expression, model: Model): boolean {
  const collection = model.resolve(node);
  if (collection.kind === 'Call') return model.qualifiedName(collection.func) === 'builtins.range';
  if (collection.kind === 'Dict') {
    return collection.entries.length > 0 && collection.entries.every(({ key }) => key?.kind === 'Num');
  }
  return 'elts' in collection && collection.elts.length > 0 && collection.elts.every((item) => isNumber(item, model));
}

/** The text that the value may be. Its other origins may only be first values and defaults, never conversions. */
function textIn(node: Expression, marker: Expression | undefined, model: Model): OutsideText | undefined {
  const origins = model.origins(node);
  const isPlaceholder = (origin: Expression): boolean => isNone(origin) || model.literalOf(origin) !== undefined;
  const texts = origins.filter((origin) => !isPlaceholder(origin)).map((origin) => outsideText(origin, model));
  const [text] = texts;
  if (!text || texts.includes(undefined) || isTypeTested(node, model)) return undefined;
  const placeholders = origins.filter(isPlaceholder);
  // `if level == "high": level = 2` converts by hand.
  if (placeholders.some((origin) => (enclosing(origin, 'If', 'Match')?.start ?? 0) > text.read.end)) return undefined;
  // `os.getenv("N", 0) == 0` asks whether the default is still there.
  const isDefault = (value: Expression | undefined): boolean =>
    value !== undefined && marker !== undefined && keyOf(model.resolve(value)) === keyOf(model.resolve(marker));
  return [text.fallback, ...placeholders].some(isDefault) ? undefined : text;
}

/** `flag == 1 or flag == "1"` is ready for both. */
function alsoComparesText({ parent }: Compare, value: Expression, model: Model): boolean {
  if (parent?.kind !== 'BoolOp' || parent.values.length > MAX_ALTERNATIVES) return false;
  return parent.values.some(
    (test) =>
      test.kind === 'Compare' &&
      keyOf(test.operands[0]!) === keyOf(value) &&
      /^\d/.test(String(model.literalOf(test.operands[1]!))) &&
      model.typeOf(test.operands[1]!) === 'str',
  );
}

function report(at: Span, value: Expression, text: OutsideText, outcome: string, context: Context): void {
  const shown = excerpt(value, context.source, 'the value');
  const { start, end } = text.read;
  context.report({
    at,
    message: `\`${shown}\` is a string from ${text.channel}, so ${outcome}`,
    help: 'convert it with `int()` or `float()` first',
    related: at.start <= start && end <= at.end ? [] : [{ start, end, label: 'read as a string here' }],
  });
}

function checkPair(
  node: Compare,
  value: Expression,
  op: CompareOperator,
  other: Expression,
  context: Context,
): boolean {
  const { model } = context;
  if (!(op.endsWith('in') ? holdsOnlyNumbers(other, model) : isNumeric(other, model))) return false;
  const isOrdering = /[<>]/.test(op);
  const isLoopTest = node.parent?.kind === 'While';
  const text = textIn(value, isOrdering || (isLoopTest && op === '!=') ? undefined : other, model);
  if (!text || (isOrdering ? isCaught(node, ['TypeError'], model) : alsoComparesText(node, value, model))) return false;
  const outcome = isOrdering ? `\`${op}\` with a number raises TypeError` : 'it never equals a number';
  report(node, value, text, outcome, context);
  return true;
}

function matchesNumber(pattern: Pattern, model: Model): boolean {
  if (pattern.kind === 'MatchOr') return pattern.patterns.every((each) => matchesNumber(each, model));
  return pattern.kind === 'MatchValue' && isNumber(pattern.value, model);
}

function checkMatch({ subject, cases }: Match, context: Context): void {
  const { model } = context;
  const numeric = cases.find(({ pattern }) => matchesNumber(pattern, model))?.pattern;
  const text = numeric && textIn(subject, numeric.kind === 'MatchValue' ? numeric.value : undefined, model);
  if (text) report(subject, subject, text, 'it never matches a `case` with a number', context);
}

export const strComparedToNumber: SyntaxRule = {
  code: 'FG201',
  name: 'str-compared-to-number',
  level: 'error',
  summary: 'Text from `input()`, the environment or the command line is compared with a number.',
  explanation: `\`input()\`, \`os.getenv\`, \`os.environ[…]\` and \`sys.argv[…]\` give strings, and \`"7"\` is not \`7\`: \`==\` is always false, \`!=\` is always true, and \`<\` raises \`TypeError\`. Convert the text with \`int()\` or \`float()\` first.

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
        const [left, right] = [node.operands[index]!, node.operands[index + 1]!];
        if (op.startsWith('is')) continue;
        if (checkPair(node, left, op, right, context)) return;
        if (!op.endsWith('in') && checkPair(node, right, op, left, context)) return;
      }
    },
    Match: checkMatch,
  },
};
