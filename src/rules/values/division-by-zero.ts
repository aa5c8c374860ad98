import type { AugAssign, BinOp, Call, Expression, Name } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { parameterOf, valuesPassedFor } from '../../python/callables/arguments.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { SIZE_GUARDS } from '../../python/narrowing/emptiness.ts';
import { isEmptyValue } from '../../python/values/falsy-values.ts';
import { loopsAround } from '../../python/flow/loops.ts';
import { isNumber, numberOf, operationOf } from '../../python/values/numbers.ts';
import { sourcesOf } from '../../python/values/sources.ts';
import { enclosingTest } from '../../python/test-code.ts';
import { ARRAY_PACKAGES } from '../../python/knowledge/operator-libraries.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';

const HANDLED_AS = ['ZeroDivisionError', 'ArithmeticError', ...ANY_ERROR];

type Wording = Pick<Report, 'message' | 'help' | 'related'>;

function builtinArgument(node: Expression, name: string, model: Model): Expression | undefined {
  return node.kind === 'Call' && model.qualifiedName(node.func) === `builtins.${name}` ? node.args[0] : undefined;
}

function zeroDivisor(divisor: Expression, { model, source }: Context): Wording | undefined {
  const isZero = (value: Expression): boolean => sourcesOf(value, model).every((each) => numberOf(each, model) === 0);
  const parameter = parameterOf(divisor, model);
  const zero = parameter
    ? valuesPassedFor(parameter, model).find((value) => isZero(value) && !isCaught(value, HANDLED_AS, model))
    : [divisor].find(isZero);
  if (!zero || (divisor.kind === 'Name' && SIZE_GUARDS.isChecked(divisor, divisor, model))) return undefined;
  const { start, end } = model.resolve(zero);
  return {
    message: `\`${excerpt(divisor, source)}\` ${parameter ? 'is passed as' : 'is'} zero, so this raises ZeroDivisionError`,
    help: 'correct the divisor, or handle zero before dividing',
    related: start === divisor.start ? [] : [{ start, end, label: 'the zero comes from here' }],
  };
}

function readsLocal(node: Expression, model: Model): boolean {
  const isLocal = (name: Name): boolean => model.referenceOf(name)?.variable?.scope.kind === 'function';
  return someOwn(node, (part) => part.kind === 'Name' && isLocal(part) && !parameterOf(part, model));
}

function emptyDivisor(divisor: Expression, { model }: Context): Wording | undefined {
  const count = builtinArgument(divisor, 'float', model) ?? divisor;
  const items = builtinArgument(model.resolve(count), 'len', model);
  const parameter = items && parameterOf(model.resolve(items), model);
  if (!parameter || items.kind !== 'Name' || model.receiverClass(items)) return undefined;
  // A caller that replaces a default such as `"0123456789"` has chosen items of its own.
  if (parameter.default && !isNone(parameter.default) && !isEmptyValue(parameter.default, model)) return undefined;
  // A lambda has no room for a check, and an inner function may rely on one made outside it.
  if (enclosing(divisor, 'FunctionDef', 'Lambda') !== parameter.parent || parameter.parent?.kind === 'Lambda')
    return undefined;
  // A loop over what was made from it does not run if it is empty.
  if (loopsAround(divisor).some(({ iter }) => readsLocal(iter, model))) return undefined;
  if ([count, items, model.resolve(items)].some((value) => SIZE_GUARDS.isChecked(value, count, model)))
    return undefined;
  return {
    message: `an empty \`${items.id}\` makes this raise ZeroDivisionError`,
    help: `handle \`not ${items.id}\` before dividing`,
  };
}

/** `1 / 0` with no use for its result is a short way to raise. */
function raisesOnPurpose(node: BinOp | AugAssign, model: Model): boolean {
  if (node.kind !== 'BinOp' || node.left.kind !== 'Num' || node.right.kind !== 'Num') return false;
  const { parent, left } = node;
  if (parent?.kind === 'Lambda' || parent?.kind === 'Expr') return left.value === 1 || parent.parent?.kind !== 'Module';
  const [target, other] = parent?.kind === 'Assign' && left.value === 1 ? parent.targets : [];
  const binding = target?.kind === 'Name' && !other ? model.bindingOf(target) : undefined;
  if (!binding || model.isRead(binding)) return false;
  return binding.variable.name === '_' || binding.variable.scope.kind === 'function';
}

/** Dividing an array by zero gives `inf` or `nan`, and does not raise. */
function mayBeArray(dividend: Expression, model: Model): boolean {
  if (!ARRAY_PACKAGES.some((name) => model.importedPackages.has(name))) return false;
  return !isNumber(dividend, model) && !builtinArgument(model.resolve(dividend), 'sum', model);
}

function check(node: BinOp | AugAssign | Call, divisor: Expression, context: Context): void {
  // `index % size` goes round a ring whose size the code has already taken and counts on.
  const cycles = node.kind !== 'Call' && node.op === '%' && divisor.kind === 'Name';
  const hazard = zeroDivisor(divisor, context) ?? (cycles ? undefined : emptyDivisor(divisor, context));
  if (!hazard || isCaught(node, HANDLED_AS, context.model) || enclosingTest(node, context.path)) return;
  const within = { start: enclosing(node, 'FunctionDef')?.start ?? 0, end: node.end };
  context.report({ at: node, ...hazard, suspect: { removed: 'guard', within } });
}

function checkOperator(node: BinOp | AugAssign, context: Context): void {
  const { left, op, right } = operationOf(node);
  // `%` also formats, so it needs a sign that it is arithmetic.
  const divides =
    op === '%'
      ? node.parent?.kind === 'Subscript' || isNumber(left, context.model) || isBareRemainder(left, context.model)
      : op === '/' || op === '//';
  if (divides && !raisesOnPurpose(node, context.model) && !mayBeArray(left, context.model)) check(node, right, context);
}

function isBareRemainder(left: Expression, model: Model): boolean {
  if (left.kind === 'BinOp') return isNumber(left.right, model) && left.op !== '%' && left.op !== '*';
  const parameter = parameterOf(left, model);
  return (
    parameter !== undefined && !parameter.annotation && !/fmt|format|template|msg|message/i.test(parameter.name.id)
  );
}

export const divisionByZero: SyntaxRule = {
  code: 'FG203',
  name: 'division-by-zero',
  level: 'warning',
  summary: 'A divisor is zero, or is the length of a parameter that may be empty.',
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
      if (divisor && call.func.kind === 'Name' && builtinArgument(call, 'divmod', context.model))
        check(call, divisor, context);
    },
  },
};
