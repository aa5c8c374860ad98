import { wordPattern } from '../../project/dependants/importers.ts';
import { isInstanceOf } from '../../project/types/value.ts';
import type { Compare, Expression } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { isPureCall } from '../../python/knowledge/pure-calls.ts';
import { statementOf } from '../../python/tree.ts';
import { commentsIn, replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import { MAX_READS } from '../expressions/value-uses.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { constantIn, importedDefinition } from './constants.ts';

const FRESH_KINDS: ReadonlySet<string> = new Set(['FString', 'List', 'Set', 'Dict', 'ListComp', 'SetComp', 'DictComp']);

const LARGEST_SHARED_INT = 256;

function isLiteralValue(node: Expression): boolean {
  if (node.kind === 'UnaryOp') return node.op !== 'not' && node.operand.kind === 'Num';
  return node.kind === 'Num' || node.kind === 'Str' || node.kind === 'Tuple' || FRESH_KINDS.has(node.kind);
}

/** A constant, or a variable that can hold only one literal. */
function namesLiteral(node: Expression, { model, types }: Context): boolean {
  const name = lastName(node);
  if (name === undefined) return false;
  if (name !== name.toUpperCase()) return node.kind === 'Name' && model.literalOf(node) !== undefined;
  const constant = constantIn(types.of(node));
  return constant !== undefined && !Number.isNaN(constant.literal);
}

/** It makes new text or a new number, which cannot be the object that a constant holds. */
function isComputed(node: Expression, { model, types }: Context): boolean {
  const value = model.resolve(node);
  if (value.kind === 'BinOp' || value.kind === 'FString') return true;
  if (value.kind !== 'Call') return false;
  if (value.func.kind === 'Attribute' && isPureCall(`builtins.str.${value.func.attr.id}`)) return true;
  const isConversion = /^builtins\.(?:str|int|float|len|input|sum)$/.test(model.qualifiedName(value.func) ?? '');
  return (
    isConversion || (value.func.kind === 'Attribute' && isInstanceOf(types.of(value.func.value), 'builtins.bytes'))
  );
}

/** It is assigned, returned or a default somewhere in the file, so the very object may come back, as a marker does. */
function isHandedAround(constant: Expression, { model }: Context): boolean {
  const reads =
    constant.kind === 'Attribute'
      ? attributeReads(constant.attr.id, model)
      : constant.kind === 'Name'
        ? (model.referenceOf(constant)?.variable?.references ?? []).slice(0, MAX_READS).map(({ node }) => node)
        : [];
  return reads.slice(0, MAX_READS).some(({ parent }) => parent?.kind !== 'Compare');
}

/** An imported constant that CPython does not share, and that its own module never hands out. */
function isOnlyDefined(constant: Expression, context: Context): boolean {
  const home = importedDefinition(constant, context);
  const value = constantIn(context.types.of(constant))?.literal;
  if (!home || (typeof value === 'number' && value <= LARGEST_SHARED_INT)) return false;
  const text = context.project.snapshot.read(home.path) ?? '';
  return text.split(wordPattern([home.name])).length === 2;
}

/** The operand that names a literal, where the other is not bound to be that same object. */
function namedLiteral(
  compare: Compare,
  [left, right]: readonly [Expression, Expression],
  context: Context,
): { literal: Expression; doubtful: boolean } | undefined {
  const { model, types, path } = context;
  const isAboutIdentity = isTestPath(path) || statementOf(compare)?.kind === 'Assert';
  if (left.kind === 'Constant' || right.kind === 'Constant' || isAboutIdentity) return undefined;
  const literal = [right, left].find((operand) => namesLiteral(operand, context));
  if (!literal) return undefined;
  const other = literal === right ? left : right;
  const isOtherLiteral = model.literalOf(other) !== undefined && model.resolve(other) !== model.resolve(literal);
  if (isOtherLiteral || isComputed(other, context)) return { literal, doubtful: false };
  // The annotation allows any text or number, not only the constant's own object.
  const isAnyValue = isInstanceOf(types.of(other), 'builtins.str', 'builtins.int', 'builtins.float', 'builtins.bytes');
  const isLookup =
    other.kind === 'Subscript' ||
    (other.kind === 'Name' && literal.kind === 'Name' && model.literalOf(literal) !== undefined);
  const isUnknown = types.of(other).every(({ kind }) => kind === 'unknown');
  const mayBeEqual = isAnyValue || isLookup || (isUnknown && isOnlyDefined(literal, context));
  return mayBeEqual && !isHandedAround(literal, context) ? { literal, doubtful: true } : undefined;
}

export const isLiteral: SyntaxRule = {
  code: 'F632',
  name: 'is-literal',
  level: 'error',
  summary: 'A comparison with a literal by `is` or `is not`.',
  explanation: `\`is\` asks whether two values are one object. CPython happens to share small integers and some strings, so \`code is 200\` passes a quick test while \`code is 404\` fails in production. A list, set or dict display is a new object each time, so nothing is ever identical to it.

Compare with \`==\`. \`None\`, \`True\`, \`False\` and \`...\` are singletons and are left alone. A name that holds a number or text counts as that literal, also when it is imported, unless it serves as a marker.`,
  bad: 'def is_missing(code):\n    return code is 404\n',
  good: 'def is_missing(code):\n    return code == 404\n',
  fix: 'Writes `==` or `!=`. Safe, unless the literal stands behind a name, which may be a marker.',
  warns: 'where a constant is compared with a value that may have come from it',
  on: {
    Compare(compare, context) {
      const { source, layout, report } = context;
      compare.operators.forEach((operator, index) => {
        if (operator.op !== 'is' && operator.op !== 'is not') return;
        const right = compare.operands[index + 1]!;
        const left = compare.operands[index]!;
        const written = [right, left].find(isLiteralValue);
        const { literal, doubtful = false } = written
          ? { literal: written }
          : (namedLiteral(compare, [left, right], context) ?? {});
        if (!literal) return;
        const equality = operator.op === 'is' ? '==' : '!=';
        const text = excerpt(literal, source, '...');
        const edits = [replace(operator, equality)];
        report({
          at: { start: compare.start, end: index === compare.operators.length - 1 ? compare.end : right.end },
          message: `\`${operator.op} ${text}\` compares identity, and an equal value can be another object`,
          help: `write \`${equality} ${text}\``,
          doubtful,
          dependsOn: importedDefinition(literal, context),
          fix:
            commentsIn(operator, layout).length > 0
              ? undefined
              : { title: `Use \`${equality}\``, safe: written !== undefined, edits },
        });
      });
    },
  },
};
