import type { BinaryOperator, Expression, Statement } from '../../ast.ts';
import { refuse } from '../fault.ts';
import { unexpected } from '../grammar/explain.ts';
import { STATEMENT, TYPE_ALIAS } from '../grammar/forms.ts';
import type { Phrase, Reader } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import { bareTuple, expression, expressions, optionalExpression, yieldOrExpressions } from './expressions.ts';
import { importStatement } from './imports.ts';
import { typeParameters } from './parameters.ts';
import { checkTarget, singleTarget, target } from './targets.ts';
import { trimmed } from '../../lists.ts';

function assignedValue(phrase: Phrase, shape: Shape): Expression {
  if (shape.type === 'assignment' || shape.type === 'augmented_assignment') {
    unexpected(phrase.tokens, phrase.after(shape.children[0]!));
  }
  return yieldOrExpressions(phrase, shape);
}

function isPlainAssignment(shape: Shape): boolean {
  return shape.type === 'assignment' && shape.children[1]!.type !== 'type';
}

function expressionStatement(phrase: Phrase, start: number, end: number): Statement {
  const { shape, tokens } = phrase;
  let inner = shape.children[0]!;
  if (isPlainAssignment(inner)) {
    const targets: Expression[] = [];
    for (; isPlainAssignment(inner); inner = inner.children[1]!) targets.push(target(phrase, inner.children[0]!));
    return { kind: 'Assign', start, end, parent: null, targets: trimmed(targets), value: assignedValue(phrase, inner) };
  }
  if (inner.type === 'assignment') {
    const [left, type, right] = inner.children;
    const bound = singleTarget(phrase, left!);
    const annotation = expression(phrase, type!);
    const value = right ? assignedValue(phrase, right) : null;
    return { kind: 'AnnAssign', start, end, parent: null, target: bound, annotation, value };
  }
  if (inner.type === 'augmented_assignment') {
    const [left, right] = inner.children;
    const bound = singleTarget(phrase, left!);
    const op = tokens.text(phrase.after(left!)).slice(0, -1) as BinaryOperator;
    return { kind: 'AugAssign', start, end, parent: null, target: bound, op, value: assignedValue(phrase, right!) };
  }
  const isTuple = tokens.kind(phrase.after(inner)) === Token.Comma;
  const value = isTuple ? bareTuple(phrase, shape, 'load') : yieldOrExpressions(phrase, inner);
  return { kind: 'Expr', start, end, parent: null, value };
}

function deleteTargets(phrase: Phrase, shape: Shape): Expression[] {
  return (shape.type === 'expression_list' ? shape.children : [shape]).map((item) => {
    const node = expression(phrase, item, 'del');
    checkTarget(node, 'del');
    return node;
  });
}

function raise(phrase: Phrase, start: number, end: number): Statement {
  const [exc, cause] = phrase.shape.children;
  if (exc?.type === 'expression_list') {
    refuse({ start, end }, '`raise Error, message` is Python 2 syntax', 'write `raise Error(message)`');
  }
  if (phrase.tokens.kind(phrase.words[2]!) === Token.From) unexpected(phrase.tokens, phrase.words[2]!);
  return {
    kind: 'Raise',
    start,
    end,
    parent: null,
    exc: optionalExpression(phrase, exc),
    cause: optionalExpression(phrase, cause),
  };
}

function typeAlias(reader: Reader, first: number, limit: number): Statement {
  const phrase = reader.read(TYPE_ALIAS, first, limit);
  const { start, end } = reader.tokens.span(first, limit - 1);
  const [left, right] = phrase.shape.children;
  const name = phrase.identifier(left!);
  const typeParams = typeParameters(reader, first + 1);
  return { kind: 'TypeAlias', start, end, parent: null, name, typeParams, value: expression(phrase, right!) };
}

function startsImport(kind: Token): boolean {
  return kind === Token.Import || kind === Token.From;
}

/** The statement without a body whose tokens run from `first` to just before `limit`. */
export function simpleStatement(reader: Reader, first: number, limit: number): Statement {
  const { tokens } = reader;
  const kind = tokens.kind(first);
  if (startsImport(kind)) return importStatement(reader, first, limit, false);
  if (kind === Token.Name && startsImport(tokens.kind(first + 1)) && tokens.text(first) === 'lazy') {
    return importStatement(reader, first + 1, limit, true);
  }
  if (kind === Token.Name && tokens.kind(first + 1) === Token.Name && tokens.text(first) === 'type') {
    return typeAlias(reader, first, limit);
  }
  const phrase = reader.read(STATEMENT, first - 1, limit);
  const { type, children } = phrase.shape;
  const start = tokens.start(first);
  const end = tokens.end(limit - 1);
  switch (type) {
    case 'expression_statement':
      return expressionStatement(phrase, start, end);
    case 'return_statement':
      return { kind: 'Return', start, end, parent: null, value: children[0] ? expressions(phrase, children[0]) : null };
    case 'raise_statement':
      return raise(phrase, start, end);
    case 'assert_statement':
      if (children.length > 2) phrase.reject(children[2]!);
      return {
        kind: 'Assert',
        start,
        end,
        parent: null,
        test: expression(phrase, children[0]!),
        msg: optionalExpression(phrase, children[1]),
      };
    case 'pass_statement':
      return { kind: 'Pass', start, end, parent: null };
    case 'break_statement':
      return { kind: 'Break', start, end, parent: null };
    case 'continue_statement':
      return { kind: 'Continue', start, end, parent: null };
    case 'delete_statement':
      return { kind: 'Delete', start, end, parent: null, targets: deleteTargets(phrase, children[0]!) };
    case 'global_statement':
      return { kind: 'Global', start, end, parent: null, names: children.map((name) => phrase.identifier(name)) };
    case 'nonlocal_statement':
      return { kind: 'Nonlocal', start, end, parent: null, names: children.map((name) => phrase.identifier(name)) };
    default:
      return phrase.reject(phrase.shape);
  }
}
