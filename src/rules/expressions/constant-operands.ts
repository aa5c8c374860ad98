// The ways in which `and` and `or` come out the same whatever the values.
import { sole } from '../../project/types/value.ts';
import type { BoolOp, Compare, Expression, Node } from '../../python/ast.ts';
import { dottedName, isNone, lastName } from '../../python/calls.ts';
import { isTruthTested } from '../comparisons/truth.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, Report } from '../rule.ts';
import { hasText } from '../strings/literals.ts';
import { isRepeatable, structureOf } from './structure.ts';

/** Only the truth of its value is used. */
export function isCondition(node: Node): boolean {
  return node.parent?.kind === 'BoolOp' ? isCondition(node.parent) : isTruthTested(node);
}

function isSimple(node: Expression | undefined): node is Compare {
  return node?.kind === 'Compare' && node.operators.length === 1;
}

function isLiteral(node: Expression): boolean {
  return node.kind === 'Str' || node.kind === 'Num' || isNone(node);
}

function isConstantName(node: Expression): boolean {
  return /^[A-Z][A-Z\d_]*$/.test(lastName(node) ?? '');
}

/** The operand is another value of the kind that the comparison before it tests for. */
function isAlternative(
  operand: Expression,
  { operands: [, compared], operators }: Compare,
  { model, types }: Context,
): boolean {
  if (!/^(?:==|!=|is|is not)$/.test(operators[0]!.op)) return false;
  if (isLiteral(operand))
    return isLiteral(compared!) && (operand.kind === compared!.kind || isNone(operand) || isNone(compared));
  const isBuiltinClass = (node: Expression): boolean =>
    node.kind === 'Name' && model.qualifiedName(node) === `builtins.${node.id}` && node.id !== '__debug__';
  if (isBuiltinClass(operand)) return isBuiltinClass(compared!);
  if (!isConstantName(operand) || !isConstantName(compared!)) return false;
  if (operand.kind === 'Attribute' && compared!.kind === 'Attribute')
    return dottedName(operand.value) === dottedName(compared!.value) && /^[A-Z]/.test(lastName(operand.value) ?? '');
  const [first, second] = [operand, compared!].map(
    (each) => model.literalOf(each) ?? sole(types.of(each), 'instance')?.literal,
  );
  return Boolean(first) && typeof first === 'string' && typeof second === 'string';
}

/** `x == "a" or "b"`, and `"a" or "b"`. */
export function constantOperand(node: BoolOp, context: Context): Report | undefined {
  const { model, source } = context;
  const { values, op } = node;
  for (const [index, operand] of values.entries()) {
    const [previous, next] = [values[index - 1], values[index + 1]];
    const text = (): string => excerpt(operand, source, 'this value');
    if (
      isSimple(previous) &&
      isAlternative(operand, previous, context) &&
      (isCondition(node) || (op === 'or' && previous.operators[0]!.op === '==' && Boolean(model.literalOf(operand))))
    ) {
      return {
        at: node,
        message: `\`${text()}\` is not compared with anything: only its own truth counts, which never changes`,
        help: 'test for all the values with `in (…)` or `not in (…)`',
      };
    }
    const isAmongNumbers = operand.kind === 'Num' && next?.kind === 'Num' && node.parent?.kind === 'Compare';
    if (
      next
        ? hasText(operand) || isAmongNumbers
        : hasText(operand) && isCondition(node) && (op === 'or' || node.parent?.kind !== 'BoolOp')
    ) {
      const effect =
        op === 'and' ? 'it tests nothing' : next ? 'what follows `or` is never used' : 'the condition always holds';
      return {
        at: node,
        message: `\`${text()}\` is ${isAmongNumbers ? 'constant' : 'always true'}, so ${effect}`,
        help: 'write out the test for each value',
      };
    }
  }
  return undefined;
}

/** `except KeyError or ValueError`, and `isinstance(x, int or float)`. */
export function alternativeClasses(node: BoolOp, { types, source }: Context): Report | undefined {
  const { parent, values } = node;
  const isClassTest =
    parent?.kind === 'Call' && parent.args[1] === node && /^is(?:instance|subclass)$/.test(lastName(parent.func) ?? '');
  if (!isClassTest && parent?.kind !== 'ExceptHandler') return undefined;
  // A variable may hold None or an empty tuple, with a class as its fallback.
  const [first] = types.of(values[0]!).length === 1 ? types.of(values[0]!) : [];
  if (first?.kind !== 'external' && !(first?.kind === 'class' && first.isExact)) return undefined;
  const counted = excerpt(node.op === 'or' ? values[0]! : values.at(-1)!, source, 'one class');
  return {
    at: node,
    message: `a class is always true, so \`${node.op}\` gives \`${counted}\` alone`,
    help: 'list the classes in a tuple',
  };
}

/** `x != "a" or x != "b"`, and `x == "a" and x == "b"`. */
export function exclusiveComparisons(node: BoolOp, { model, source }: Context): Report | undefined {
  const operator = node.op === 'or' ? '!=' : '==';
  const compared = new Map<string, string | number>();
  for (const operand of node.values) {
    if (!isSimple(operand) || operand.operators[0]!.op !== operator) continue;
    const [subject, other] = operand.operands;
    const value = other!.kind === 'Name' && !isConstantName(other!) ? undefined : model.literalOf(other!);
    if (value === undefined || !isRepeatable(subject!)) continue;
    const key = structureOf(subject!, source);
    if (typeof compared.get(key) === typeof value && compared.get(key) !== value) {
      return {
        at: node,
        message: `\`${excerpt(subject!, source)}\` cannot equal both values, so this is always ${node.op === 'or'}`,
        help: `write \`${node.op === 'or' ? 'and' : 'or'}\` in place of \`${node.op}\``,
      };
    }
    compared.set(key, value);
  }
  return undefined;
}
