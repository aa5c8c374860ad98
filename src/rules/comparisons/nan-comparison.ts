import { sole } from '../../project/types/value.ts';
import type { Compare, Expression } from '../../python/ast.ts';
import { dottedName, lastName, withoutCall } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import type { Model } from '../../python/model/model.ts';
import { statementOf } from '../../python/tree.ts';
import type { Spelling } from '../edits/add-import.ts';
import { spellImported } from '../edits/add-import.ts';
import { commentsIn, replaceWords } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { constantIn, importedDefinition } from './constants.ts';
import { isTruthTested } from './truth.ts';

const NAN_CONSTANT = /^(?:(?:math|cmath|torch)\.nan|numpy\.(?:nan|NaN|NAN))$/;
const NAN_CONSTRUCTOR = /^(?:builtins\.float|numpy\.float(?:16|32|64))$/;

function isNanCall(node: Expression, model: Model): boolean {
  if (node.kind !== 'Call' || node.args.length !== 1) return false;
  const [text] = node.args;
  if (text?.kind !== 'Str' || !/^[+-]?nan$/i.test(text.value.trim())) return false;
  return NAN_CONSTRUCTOR.test(model.qualifiedName(node.func) ?? '');
}

/** Also through a constant of another module or of a class. */
function holdsNan(node: Expression, { model, types }: Context): boolean {
  const origin = model.resolve(node);
  if (isNanCall(origin, model) || NAN_CONSTANT.test(model.qualifiedName(origin) ?? '')) return true;
  if (origin.kind !== 'Name' && origin.kind !== 'Attribute') return false;
  const type = types.of(origin);
  return Number.isNaN(constantIn(type)?.literal) || NAN_CONSTANT.test(sole(type, 'external')?.name ?? '');
}

function isNan(node: Expression, context: Context): boolean {
  const { model } = context;
  if (node.kind === 'Call') return isNanCall(node, model);
  const name = lastName(node);
  if (!name) return false;
  if (NAN_CONSTANT.test(model.qualifiedName(node) ?? '')) return true;
  // A variable that merely holds NaN is the value under test; a constant is what it is tested against.
  return (name === name.toUpperCase() || /nan/i.test(name)) && holdsNan(node, context);
}

/** `x != x` asks whether a value is NaN. Of one that is known to be, it asks nothing. */
function checkSelfComparison(compare: Compare, name: Expression, op: string, context: Context): void {
  if ((op !== '==' && op !== '!=') || statementOf(compare)?.kind === 'Assert' || isTestPath(context.path)) return;
  if (!holdsNan(name, context)) return;
  context.report({
    at: name,
    message: `this is NaN, which does not even equal itself, so \`${op}\` is always ${op === '!='}`,
    help: `test with \`math.isnan(${excerpt(name, context.source, 'value')})\``,
    doubtful: op === '!=',
  });
}

/** A library may use one NaN object as a marker, which it keeps in an attribute and its tests assert. */
function seeksSentinel(compare: Compare, nan: Expression, other: Expression): boolean {
  return statementOf(compare)?.kind === 'Assert' || (nan.kind !== 'Call' && other.kind === 'Attribute');
}

/** NumPy's own `isnan` also takes arrays, so it replaces a comparison with NumPy's NaN. */
function spellIsNan(nan: Expression, context: Context): Spelling | undefined {
  const origin = context.model.resolve(nan);
  const qualified = context.model.qualifiedName(withoutCall(origin));
  const module = /^(?:numpy|torch|cmath)\b/.exec(qualified ?? '')?.[0] ?? 'math';
  if (nan.kind === 'Attribute' && dottedName(nan)) return { text: `${dottedName(nan.value)}.isnan`, edits: [] };
  return spellImported({ module, member: 'isnan', form: 'import' }, nan, context);
}

function fixWithIsNan(compare: Compare, nan: Expression, other: Expression, context: Context): Fix | undefined {
  const { source, layout, model } = context;
  const { op } = compare.operators[0]!;
  if (compare.operators.length > 1 || !/^(?:[=!]=|is|is not)$/.test(op)) return undefined;
  if (other.kind === 'Yield' || isNan(other, context) || commentsIn(compare, layout).length > 0) return undefined;
  const isNegated = op === '!=' || op === 'is not';
  const isnan = spellIsNan(nan, context);
  // `not` fails on an array and `~` is wrong for a bool, and the operand may be either.
  if (
    !isnan ||
    (isNegated && /^(?:numpy|torch)\./.test(model.qualifiedName(model.resolve(nan)) ?? '') && !isTruthTested(compare))
  )
    return undefined;
  const text = `${isNegated ? 'not ' : ''}${isnan.text}(${source.slice(other)})`;
  return { title: `Use \`${isnan.text}\``, safe: false, edits: [...isnan.edits, replaceWords(compare, text, source)] };
}

export const nanComparison: SyntaxRule = {
  code: 'PLW0177',
  name: 'nan-comparison',
  level: 'error',
  summary: 'A comparison with NaN, which has the same answer for every value.',
  explanation: `NaN equals nothing, not even itself. \`x == math.nan\` is always false, \`x != math.nan\` is always true, and \`case math.nan\` never matches.

Use \`math.isnan\`, or \`numpy.isnan\` for arrays. \`is\` and \`in\` find only that very object. They are left alone where that is likely meant: in an \`assert\`, and against an attribute such as \`dtype.na_value\`. So is the idiom \`x != x\`, unless \`x\` is known to be NaN.`,
  bad: 'import math\n\n\ndef is_missing(reading):\n    return reading == math.nan\n',
  good: 'import math\n\n\ndef is_missing(reading):\n    return math.isnan(reading)\n',
  warns: 'about `x != x` where `x` is known to be NaN',
  fix: 'Calls `isnan`, and imports `math` if needed. Unsafe, because the test starts to work, and raises on a value that is no number.',
  on: {
    Compare(compare, context) {
      const { source, report } = context;
      compare.operators.forEach(({ op }, index) => {
        const left = compare.operands[index]!;
        const right = compare.operands[index + 1]!;
        if (left.kind === 'Name' && right.kind === 'Name' && left.id === right.id)
          return checkSelfComparison(compare, left, op, context);
        const nan = (op.endsWith('in') ? [left] : [right, left]).find((operand) => isNan(operand, context));
        if (!nan) return;
        const other = nan === right ? left : right;
        const findsObject = /^(?:is|in|not)/.test(op);
        if (findsObject && seeksSentinel(compare, nan, other)) return;
        report({
          at: nan,
          message: findsObject
            ? `\`${op}\` knows only this very NaN object, and not one that was computed or read`
            : `\`${op}\` with NaN is always ${op === '!='}, even when the other side is NaN`,
          help: `test with \`math.isnan(${op.endsWith('in') ? 'item' : excerpt(other, source, 'value')})\``,
          dependsOn: importedDefinition(nan, context),
          fix: fixWithIsNan(compare, nan, other, context),
        });
      });
    },
    MatchValue({ value }, context) {
      if (!isNan(value, context)) return;
      context.report({
        at: value,
        message: 'this pattern never matches, because NaN equals nothing',
        help: 'use a guard: `case float(value) if math.isnan(value):`',
      });
    },
  },
};
