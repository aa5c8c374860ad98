import type { AugAssign, BinaryOperator, BinOp, Expression } from '../ast.ts';
import type { BuiltinType, Model } from '../model/model.ts';
import { parameterOf } from '../callables/arguments.ts';
import { typeName } from './lookups.ts';

const NUMBER_CLASSES: ReadonlySet<string> = new Set([
  'builtins.float',
  'builtins.int',
  'decimal.Decimal',
  'fractions.Fraction',
]);

export interface Operation {
  readonly left: Expression;
  readonly op: BinaryOperator;
  readonly right: Expression;
}

/** `a // b` and `a //= b` in one shape. */
export function operationOf(node: BinOp | AugAssign): Operation {
  return node.kind === 'BinOp' ? node : { left: node.target, op: node.op, right: node.value };
}

export function isRealType(type: BuiltinType | undefined): boolean {
  return type === 'int' || type === 'float';
}

export function isNumberClass(type: Expression, model: Model): boolean {
  return NUMBER_CLASSES.has(typeName(type, model) ?? '');
}

/** The value of a number that is written out, also as `Decimal("0")`, through variables. */
export function numberOf(node: Expression, model: Model): number | undefined {
  const origin = model.resolve(node);
  const isWrapped = origin.kind === 'Call' && origin.args.length === 1 && isNumberClass(origin.func, model);
  const literal = model.literalOf(isWrapped ? origin.args[0]! : origin);
  const value = isWrapped && typeof literal === 'string' ? Number.parseFloat(literal) : literal;
  return typeof value === 'number' && !Number.isNaN(value) ? value : undefined;
}

/** The value is a real number, or a parameter that is declared to be one. */
export function isNumber(node: Expression, model: Model): boolean {
  if (isRealType(model.typeOf(node))) return true;
  const origin = model.resolve(node);
  if (origin.kind === 'Call') return isNumberClass(origin.func, model);
  const parameter = parameterOf(origin, model);
  if (!parameter?.annotation || parameter.role === 'vararg' || parameter.role === 'kwarg') return false;
  return model.typeMembers(parameter.annotation).every((member) => isNumberClass(member, model));
}
