import { isInstanceOf, sole } from '../../project/types/value.ts';
import type { BoolOp, Expression } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { calledFunction } from '../../python/callables/callees.ts';
import { lookupOf } from '../../python/values/lookups.ts';
import { noneResult } from '../../python/optional/none-results.ts';
import { isNumberClass, numberOf } from '../../python/values/numbers.ts';
import { originsInCallers, sourcesOf } from '../../python/values/sources.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import { isZeroUseless, isZeroWhenAbsent } from '../../python/knowledge/quantities.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, enclosing, indexInBlock } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import { isCondition } from '../expressions/constant-operands.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';
import { declarationOf, falsyValueOf } from './optional-numbers.ts';

/** Mappings whose keys are optional by nature, and caches. */
const OPTIONS = /^kw(?:args|ds)?$|(?:params|options|opts|cache)$/;

/** A `get` with no default, for which a missing key is not simply the way to say zero. */
function isDoubtfulLookup(node: Expression, number: number, model: Model): boolean {
  const lookup = node.kind === 'Call' ? lookupOf(node, model) : undefined;
  if (lookup?.method !== 'get' || !lookup.mapping || (lookup.fallback && !isNone(lookup.fallback))) return false;
  const key = String(model.literalOf(lookup.key) ?? lastName(lookup.key) ?? '');
  if (isZeroUseless(key)) return false;
  return number !== 0 || !(isZeroWhenAbsent(key) || OPTIONS.test(lastName(lookup.mapping) ?? ''));
}

/** The `or` is there for an empty string, as in `int(text or 0)`, to fill a `%` template, or to sort or compare None. */
function hasOtherPurpose(node: BoolOp, number: number, model: Model): boolean {
  const { parent } = node;
  if (parent?.kind === 'Call' && isNumberClass(parent.func, model)) return true;
  if (parent?.kind === 'Tuple' && parent.parent?.kind === 'BinOp' && parent.parent.op === '%') return number === 0;
  if (parent?.kind === 'Compare') return parent.operands.some((operand) => numberOf(operand, model) === number);
  const holder = enclosing(node, 'Lambda', 'GeneratorExp')?.parent;
  if (holder?.kind === 'Keyword') return holder.name?.id === 'key';
  return holder?.kind === 'Call' && lastName(holder.func) === 'max';
}

/** `seen[word] = (seen.get(word) or 0) + 1`: the sum starts at zero. */
function startsTally({ parent, values }: BoolOp): boolean {
  const statement = parent?.kind === 'BinOp' && parent.op === '+' ? parent.parent : undefined;
  const key = keyOf(values[0]!);
  return statement?.kind === 'Assign' && key !== undefined && keyOf(statement.targets[0]!) === key;
}

/** The next statement only acts on a true result, so zero stands for "none" and is not taken for a real value. */
function isTestedNext({ parent }: BoolOp): boolean {
  if (parent?.kind !== 'Assign') return false;
  const next = blockOf(parent)[indexInBlock(parent) + 1];
  const test = next?.kind === 'If' && !next.orelse[0] ? next.branches[0]!.test : undefined;
  return test?.kind === 'Name' && test.id === keyOf(parent.targets[0]!);
}

function maskedResult(value: Expression, shown: string, model: Model): Omit<Report, 'at'> | undefined {
  const call = originsInCallers(value, model)
    .flatMap((origin) => callOf(origin) ?? [])
    .find((each) => noneResult(each, model)?.kind === 'falls-off');
  const definition = call && calledFunction(call, model);
  if (!definition) return undefined;
  return {
    message: `\`${definition.name.id}\` can end without a \`return\`, and \`or ${shown}\` passes that off as a real ${shown}`,
    help: `make \`${definition.name.id}\` return or raise on every path, or test its result with \`is None\``,
    related: [{ start: definition.name.start, end: definition.name.end, label: 'this can return None' }],
  };
}

/** `job.retries or settings.retries`, where the fallback is a number that is never None. */
function checkDeclaredFallback(node: BoolOp, context: Context): void {
  const [value, fallback, third] = node.values;
  if (third || value!.kind !== 'Attribute' || !/^(?:Name|Attribute)$/.test(fallback!.kind)) return;
  // Another field of the same object is a second source, not a default.
  if (
    fallback!.kind === 'Attribute' &&
    keyOf(fallback!.value) === keyOf(value!.value) &&
    !/default|fallback/i.test(fallback!.attr.id)
  )
    return;
  if (isNone(parameterOf(fallback!, context.model)?.default)) return;
  if (isCondition(node) || falsyValueOf(value!, context) !== '0') return;
  const type = context.types.of(fallback!);
  if (!isInstanceOf(type, 'builtins.int', 'builtins.float') || sole(type, 'instance')?.literal === 0) return;
  context.report({
    at: node,
    message: `\`or ${excerpt(fallback!, context.source)}\` replaces a real 0 as well as None`,
    help: 'test the value with `is None`',
    ...declarationOf(value!, context),
  });
}

function check(node: BoolOp, context: Context): void {
  const { model, source, report } = context;
  if (node.op !== 'or') return;
  const [value, fallback] = [node.values.at(-2)!, node.values.at(-1)!];
  const number = fallback.kind === 'Constant' && fallback.value === 'True' ? 1 : numberOf(fallback, model);
  if (number === undefined) return checkDeclaredFallback(node, context);
  const shown = excerpt(fallback, source, String(number));
  const masked = maskedResult(value, shown, model);
  if (masked) return report({ at: node, ...masked });
  if (node.values.length > 2 || number < 0 || hasOtherPurpose(node, number, model)) return;
  if (number === 0 && (startsTally(node) || isTestedNext(node))) return;
  const falsy = fallback.kind === 'Constant' ? 'False' : '0';
  if (!sourcesOf(value, model).every((origin) => isDoubtfulLookup(origin, number, model))) {
    // A parameter that defaults to None is FG103's.
    if (number === 0 || isNone(parameterOf(value, model)?.default) || falsyValueOf(value, context) !== falsy) return;
    return report({
      at: node,
      message: `\`or ${shown}\` replaces a real ${falsy} as well as None`,
      help: 'test the value with `is None`',
      ...declarationOf(value, context),
    });
  }
  report({
    at: node,
    message:
      number === 0
        ? `\`or ${shown}\` makes a missing or None value look like a real ${shown}`
        : `\`or ${shown}\` replaces a stored ${falsy} as well as a missing value`,
    help: `test the value with \`is None\`, or pass \`${shown}\` as the default of \`get\` if the key is optional`,
  });
}

export const noneMaskedByOr: SyntaxRule = {
  code: 'FG101',
  name: 'none-masked-by-or',
  level: 'warning',
  summary: '`or` with a number hides the difference between a missing value and zero.',
  explanation: `\`value or 0\` gives the same answer for \`None\` and for a real \`0\`, so a misspelt key or a forgotten \`return\` becomes a plausible number and flows on into totals. With another number, as in \`options.get("retries") or 3\`, a real \`0\` is lost as well. Test with \`is None\`, and decide what a missing value means.

The rule reports a value that comes from \`.get(key)\`, or from a function of the same file that can run off its end, and a number other than 0 in the place of a field, attribute or result that is declared an optional number. It leaves alone other fallbacks (\`name or "anonymous"\`, \`items or []\`), environment variables, text that is being parsed (\`int(form.get("n") or 0)\`), sort keys, caches, a tally that starts at zero, keys such as \`offset\` whose absence means zero, and functions that return \`None\` on purpose.`,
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
  on: { BoolOp: check },
};
