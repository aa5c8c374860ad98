import type { Comprehension, ExpressionContext, DictEntry, Expression, GeneratorExp } from '../../ast.ts';
import { refuse } from '../fault.ts';
import { BRACES, BRACKETS, PARENTHESES, SUBSCRIPT } from '../grammar/forms.ts';
import { type Phrase, type Reader, mapItems } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import {
  disjunction,
  element,
  expression,
  namedExpression,
  requireTight,
  starred,
  yieldOrExpressions,
} from './expressions.ts';
import { target } from './targets.ts';

function generators(phrase: Phrase): Comprehension[] {
  const clauses = phrase.shape.children;
  const result: Comprehension[] = [];
  for (let index = 1; index < clauses.length;) {
    const clause = clauses[index++]!;
    const bound = target(phrase, clause.children[0]!);
    const source = clause.children[1]!;
    if (source.last < clause.last) {
      const help = 'put the generator, or the tuple that it loops over, in parentheses';
      refuse(phrase.span(source), 'a comma cannot follow the iterable of a comprehension', help);
    }
    const iter = disjunction(phrase, source);
    const ifs: Expression[] = [];
    for (; clauses[index]?.type === 'if_clause'; index++) {
      const test = clauses[index]!.children[0]!;
      // Python 3.8 takes a lambda here.
      ifs.push((test.type === 'lambda' ? expression : disjunction)(phrase, test));
    }
    const isAsync = phrase.tokens.kind(phrase.first(clause)) === Token.Async;
    const start = phrase.start(clause);
    const end = phrase.end(clauses[index - 1]!);
    result.push({ kind: 'Comprehension', start, end, parent: null, isAsync, target: bound, iter, ifs });
  }
  return result;
}

function comprehension<Kind extends 'ListComp' | 'SetComp' | 'GeneratorExp'>(
  kind: Kind,
  phrase: Phrase,
): Omit<GeneratorExp, 'kind'> & { kind: Kind } {
  const { shape } = phrase;
  const item = shape.children[0]!;
  // Like a call's argument, a generator may unpack any expression.
  const elt = (kind === 'GeneratorExp' && starred(phrase, item)) || element(phrase, item, 'load', true);
  return {
    kind,
    start: phrase.start(shape),
    end: phrase.end(shape),
    parent: null,
    elt,
    generators: generators(phrase),
  };
}

export function generator(phrase: Phrase): GeneratorExp {
  return comprehension('GeneratorExp', phrase);
}

function elements(list: Phrase, ctx: ExpressionContext): Expression[] {
  return mapItems(list, (phrase, item) => element(phrase, item, ctx, true));
}

function enclosed(phrase: Phrase, start: number, end: number, ctx: ExpressionContext): Expression {
  const { type, children } = phrase.shape;
  if (type === 'generator_expression') return generator(phrase);
  if (type === 'tuple') return { kind: 'Tuple', start, end, parent: null, elts: elements(phrase, ctx) };
  const inner = children[0]!;
  return inner.type === 'yield' ? yieldOrExpressions(phrase, inner) : namedExpression(phrase, inner, ctx);
}

export function parentheses(reader: Reader, opener: number, ctx: ExpressionContext): Expression {
  const { tokens } = reader;
  return enclosed(
    reader.readBracket(PARENTHESES, opener),
    tokens.start(opener),
    tokens.end(tokens.closer(opener)),
    ctx,
  );
}

/** What could stand in parentheses, between two tokens that are no part of it. */
export function bareExpression(reader: Reader, opener: number, closer: number): Expression {
  const { tokens } = reader;
  return enclosed(reader.read(PARENTHESES, opener, closer), tokens.start(opener + 1), tokens.end(closer - 1), 'load');
}

export function brackets(reader: Reader, opener: number, ctx: ExpressionContext): Expression {
  const { tokens } = reader;
  const phrase = reader.readBracket(BRACKETS, opener);
  if (phrase.shape.type === 'list_comprehension') return comprehension('ListComp', phrase);
  const end = tokens.end(tokens.closer(opener));
  return { kind: 'List', start: tokens.start(opener), end, parent: null, elts: elements(phrase, ctx) };
}

function entry(phrase: Phrase, shape: Shape): DictEntry {
  const { type, children } = shape;
  if (type === 'pair') return { key: expression(phrase, children[0]!), value: expression(phrase, children[1]!) };
  if (type !== 'dictionary_splat') phrase.reject(shape);
  requireTight(phrase, children[0]!);
  return { key: null, value: expression(phrase, children[0]!) };
}

export function braces(reader: Reader, opener: number): Expression {
  const { tokens } = reader;
  const phrase = reader.readBracket(BRACES, opener);
  const start = tokens.start(opener);
  const end = tokens.end(tokens.closer(opener));
  switch (phrase.shape.type) {
    case 'dictionary':
      return { kind: 'Dict', start, end, parent: null, entries: mapItems(phrase, entry) };
    case 'set':
      return { kind: 'Set', start, end, parent: null, elts: elements(phrase, 'load') };
    case 'set_comprehension': {
      const item = phrase.shape.children[0]!;
      if (!phrase.claim(item, Token.DoubleStar)) return comprehension('SetComp', phrase);
      const value = expression(phrase, item);
      return { kind: 'DictComp', start, end, parent: null, key: null, value, generators: generators(phrase) };
    }
    default: {
      const { key, value } = entry(phrase, phrase.shape.children[0]!);
      return { kind: 'DictComp', start, end, parent: null, key, value, generators: generators(phrase) };
    }
  }
}

function slice(phrase: Phrase, shape: Shape): Expression {
  const bounds: [Expression | null, Expression | null, Expression | null] = [null, null, null];
  // Between the bounds there are only colons, one word each.
  let position = 0;
  let next = shape.first;
  for (const bound of shape.children) {
    position += bound.first - next;
    bounds[position] = expression(phrase, bound);
    next = bound.last + 1;
  }
  const [lower, upper, step] = bounds;
  return { kind: 'Slice', start: phrase.start(shape), end: phrase.end(shape), parent: null, lower, upper, step };
}

function index(phrase: Phrase, shape: Shape): Expression {
  return shape.type === 'slice' ? slice(phrase, shape) : (starred(phrase, shape) ?? namedExpression(phrase, shape));
}

export function subscriptIndex(reader: Reader, opener: number): Expression {
  const { tokens } = reader;
  const elts = mapItems(reader.readBracket(SUBSCRIPT, opener), index);
  const last = tokens.closer(opener) - 1;
  if (elts.length === 1 && elts[0]!.kind !== 'Starred' && tokens.kind(last) !== Token.Comma) return elts[0]!;
  return { kind: 'Tuple', start: tokens.start(opener + 1), end: tokens.end(last), parent: null, elts };
}
