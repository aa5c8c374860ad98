import type {
  BinaryOperator,
  CompareOperator,
  Comparison,
  Constant,
  ExpressionContext,
  Expression,
  Name,
  UnaryOp,
} from '../../ast.ts';
import { refuse } from '../fault.ts';
import { unexpected } from '../grammar/explain.ts';
import { PARENTHESES } from '../grammar/forms.ts';
import { type Phrase, type Reader, mapItems } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import { callArguments } from './arguments.ts';
import { braces, brackets, parentheses, subscriptIndex } from './displays.ts';
import { number, strings } from './literals.ts';
import { lambdaParameters } from './parameters.ts';

/** The scanner has checked the token's spelling, which the type system cannot see. */
function spelling<Text extends string>(phrase: Phrase, token: number): Text {
  return phrase.tokens.text(token) as Text;
}

function name(reader: Reader, token: number, ctx: ExpressionContext): Name {
  const { tokens } = reader;
  return {
    kind: 'Name',
    start: tokens.start(token),
    end: tokens.end(token),
    parent: null,
    id: reader.name(token),
    ctx,
    reference: undefined,
    binding: undefined,
  };
}

function atom(phrase: Phrase, token: number, ctx: ExpressionContext): Expression {
  const { reader, tokens } = phrase;
  switch (tokens.kind(token)) {
    case Token.Name:
      return name(reader, token, ctx);
    case Token.String:
    case Token.FStringOpen:
      return strings(reader, token);
    case Token.Number:
      return number(tokens, token);
    case Token.Constant:
    case Token.Ellipsis: {
      const value = spelling<Constant['value']>(phrase, token);
      return { kind: 'Constant', start: tokens.start(token), end: tokens.end(token), parent: null, value };
    }
    case Token.OpenParen:
      return parentheses(reader, token, ctx);
    case Token.OpenBracket:
      return brackets(reader, token, ctx);
    case Token.OpenBrace:
      return braces(reader, token);
    default:
      return unexpected(tokens, token);
  }
}

export function expression(phrase: Phrase, shape: Shape, ctx: ExpressionContext = 'load'): Expression {
  switch (shape.type) {
    case 'identifier':
      return atom(phrase, phrase.first(shape), ctx);
    case 'attribute':
      return attributeOrSubscript(phrase, shape, ctx);
    case 'call':
      return call(phrase, shape);
    case 'binary_operator':
      return binary(phrase, shape, expression(phrase, shape.children[0]!), phrase.start(shape));
    case 'comparison_operator':
      return comparison(phrase, shape);
    case 'boolean_operator':
      return boolean(phrase, shape);
    case 'not_operator':
    case 'unary_operator':
      return unary(phrase, shape);
    case 'conditional_expression':
      return conditional(phrase, shape);
    case 'lambda':
      return lambda(phrase, shape);
    case 'await':
      return awaited(phrase, shape);
    case 'type':
      return expression(phrase, shape.children[0]!);
    case 'yield':
      return refuse(phrase.span(shape), '`yield` cannot stand here without parentheses', 'put it in parentheses');
    default:
      return shape.type === 'as_pattern' || shape.type === 'named_expression'
        ? unexpected(phrase.tokens, phrase.after(shape.children[0]!))
        : phrase.reject(shape);
  }
}

export function optionalExpression(phrase: Phrase, shape: Shape | undefined): Expression | null {
  return shape ? expression(phrase, shape) : null;
}

/** An expression that may be `name := value`. */
export function namedExpression(phrase: Phrase, shape: Shape, ctx: ExpressionContext = 'load'): Expression {
  if (!phrase.claim(shape, Token.Walrus)) return expression(phrase, shape, ctx);
  const target = name(phrase.reader, phrase.first(shape) - 2, 'store');
  const value = expression(phrase, shape);
  return { kind: 'NamedExpr', start: target.start, end: phrase.end(shape), parent: null, target, value };
}

/** `*value`, if a star stands before the shape. */
export function starred(phrase: Phrase, shape: Shape, ctx: ExpressionContext = 'load'): Expression | undefined {
  if (!phrase.claim(shape, Token.Star)) return undefined;
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: 'Starred', start, end: phrase.end(shape), parent: null, value: expression(phrase, shape, ctx) };
}

const LOOSE_TYPES: ReadonlySet<string> = new Set([
  'comparison_operator',
  'not_operator',
  'boolean_operator',
  'conditional_expression',
  'lambda',
]);

/** Outside calls and subscripts, only an arithmetic expression can be unpacked without parentheses. */
export function requireTight(phrase: Phrase, shape: Shape): void {
  if (LOOSE_TYPES.has(shape.type)) {
    refuse(phrase.span(shape), 'this cannot be unpacked without parentheses', 'put it in parentheses');
  }
}

/** An item of a tuple, list or set. */
export function element(phrase: Phrase, shape: Shape, ctx: ExpressionContext, mayBeNamed: boolean): Expression {
  const unpacked = starred(phrase, shape, ctx);
  if (!unpacked) return mayBeNamed ? namedExpression(phrase, shape, ctx) : expression(phrase, shape, ctx);
  requireTight(phrase, shape);
  return unpacked;
}

/** The shape's children, as a tuple without parentheses. */
export function bareTuple(phrase: Phrase, shape: Shape, ctx: ExpressionContext): Expression {
  const lower = (part: Phrase, item: Shape): Expression => element(part, item, ctx, false);
  const elts = shape.children.map((item) => lower(phrase, item));
  const rest = ctx === 'load' ? phrase.rest(PARENTHESES) : undefined;
  return {
    kind: 'Tuple',
    start: Math.min(elts[0]!.start, phrase.start(shape)),
    end: rest ? phrase.tokens.end(phrase.closer - 1) : phrase.end(shape),
    parent: null,
    elts: rest ? elts.concat(mapItems(rest, lower)) : elts,
  };
}

/** One expression, or several with commas. */
export function expressions(phrase: Phrase, shape: Shape, ctx: ExpressionContext = 'load'): Expression {
  const isList = shape.type === 'expression_list' || shape.type === 'pattern_list';
  return isList ? bareTuple(phrase, shape, ctx) : expression(phrase, shape, ctx);
}

/** What may stand to the right of `=`. */
export function yieldOrExpressions(phrase: Phrase, shape: Shape): Expression {
  if (shape.type !== 'yield') return expressions(phrase, shape);
  const isFrom = phrase.tokens.kind(phrase.first(shape) + 1) === Token.From;
  const operand = shape.children[0];
  const value = operand ? (isFrom ? expression : expressions)(phrase, operand) : null;
  return { kind: 'Yield', start: phrase.start(shape), end: phrase.end(shape), parent: null, isFrom, value };
}

/** An operand that the grammar lets be a lambda or a conditional, and Python does not. */
export function disjunction(phrase: Phrase, shape: Shape): Expression {
  if (shape.type === 'lambda' || shape.type === 'conditional_expression') {
    refuse(phrase.span(shape), 'this expression cannot stand here without parentheses', 'put it in parentheses');
  }
  return expression(phrase, shape);
}

function attributeOrSubscript(phrase: Phrase, shape: Shape, ctx: ExpressionContext): Expression {
  const { reader, tokens } = phrase;
  const value = expression(phrase, shape.children[0]!);
  const start = phrase.start(shape);
  const token = phrase.words[shape.last]!;
  if (tokens.kind(token) === Token.OpenBracket && tokens.kind(token - 1) !== Token.Dot) {
    const slice = subscriptIndex(reader, token);
    return { kind: 'Subscript', start, end: tokens.end(tokens.closer(token)), parent: null, value, slice, ctx };
  }
  const attr = reader.identifier(token);
  return { kind: 'Attribute', start, end: attr.end, parent: null, value, attr, ctx };
}

function call(phrase: Phrase, shape: Shape): Expression {
  const func = expression(phrase, shape.children[0]!);
  const { args, keywords } = callArguments(phrase.reader, phrase.words[shape.last]!);
  return { kind: 'Call', start: phrase.start(shape), end: phrase.end(shape), parent: null, func, args, keywords };
}

function binary(phrase: Phrase, shape: Shape, left: Expression, start: number): Expression {
  const op = spelling<BinaryOperator>(phrase, phrase.after(shape.children[0]!));
  const right = expression(phrase, shape.children[1]!);
  return { kind: 'BinOp', start, end: phrase.end(shape), parent: null, left, op, right };
}

function unary(phrase: Phrase, shape: Shape): Expression {
  const op = spelling<UnaryOp['op']>(phrase, phrase.first(shape));
  const operand = disjunction(phrase, shape.children[0]!);
  return { kind: 'UnaryOp', start: phrase.start(shape), end: phrase.end(shape), parent: null, op, operand };
}

/** The grammar reads `await x ** y` as `await (x ** y)`. */
function awaited(phrase: Phrase, shape: Shape): Expression {
  const start = phrase.start(shape);
  const inner = shape.children[0]!;
  const operand = inner.type === 'binary_operator' ? inner.children[0]! : inner;
  if (operand.type === 'unary_operator' || operand.type === 'await') phrase.reject(operand);
  const node: Expression = {
    kind: 'Await',
    start,
    end: phrase.end(operand),
    parent: null,
    value: expression(phrase, operand),
  };
  return operand === inner ? node : binary(phrase, inner, node, start);
}

function comparison(phrase: Phrase, shape: Shape): Expression {
  const { tokens } = phrase;
  const operands = shape.children.map((operand) => expression(phrase, operand));
  const operators: Comparison[] = [];
  for (let index = 1; index < operands.length; index++) {
    const first = phrase.after(shape.children[index - 1]!);
    const last = phrase.first(shape.children[index]!) - 1;
    const twoWords = tokens.kind(first) === Token.Is ? 'is not' : 'not in';
    const op = first === last ? spelling<CompareOperator>(phrase, first) : twoWords;
    operators.push({ start: tokens.start(first), end: tokens.end(last), op });
  }
  return { kind: 'Compare', start: phrase.start(shape), end: phrase.end(shape), parent: null, operands, operators };
}

function boolean(phrase: Phrase, shape: Shape): Expression {
  const operatorOf = (link: Shape): Token => phrase.tokens.kind(phrase.after(link.children[0]!));
  const operator = operatorOf(shape);
  const operands: Shape[] = [];
  let link = shape;
  for (; link.type === 'boolean_operator' && operatorOf(link) === operator; link = link.children[0]!) {
    operands.push(link.children[1]!);
  }
  operands.push(link);
  const values = operands.reverse().map((operand) => disjunction(phrase, operand));
  const op = operator === Token.And ? 'and' : 'or';
  return { kind: 'BoolOp', start: phrase.start(shape), end: phrase.end(shape), parent: null, op, values };
}

function conditional(phrase: Phrase, shape: Shape): Expression {
  const body = disjunction(phrase, shape.children[0]!);
  const test = disjunction(phrase, shape.children[1]!);
  const orelse = expression(phrase, shape.children[2]!);
  return { kind: 'IfExp', start: phrase.start(shape), end: phrase.end(shape), parent: null, test, body, orelse };
}

function lambda(phrase: Phrase, shape: Shape): Expression {
  const { children } = shape;
  return {
    kind: 'Lambda',
    start: phrase.start(shape),
    end: phrase.end(shape),
    parent: null,
    parameters: children.length > 1 ? lambdaParameters(phrase, children[0]!) : [],
    body: expression(phrase, children[children.length - 1]!),
  };
}
