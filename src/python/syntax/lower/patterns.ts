import type { Expression, Identifier, Pattern } from '../../ast.ts';
import type { Span } from '../../../text/span.ts';
import { refuse } from '../fault.ts';
import { ARGUMENTS, BRACES, BRACKETS, PARENTHESES } from '../grammar/forms.ts';
import { type Phrase, type Reader, mapItems } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import { expression } from './expressions.ts';
import { refuseSecondStar } from './targets.ts';

// Patterns are parsed as expressions, which they resemble: the grammar's own rules for them misplace `as`.

function notPattern(at: Span): never {
  return refuse(at, 'this is not a pattern', 'match a literal, a dotted name or a class, or test it in an `if` guard');
}

function isDottedName(node: Expression): boolean {
  return node.kind === 'Name' || (node.kind === 'Attribute' && isDottedName(node.value));
}

function isSignedNumber(node: Expression): boolean {
  return node.kind === 'Num' || (node.kind === 'UnaryOp' && '+-'.includes(node.op) && node.operand.kind === 'Num');
}

function isMatchable(node: Expression): boolean {
  switch (node.kind) {
    case 'Str':
      return true;
    case 'Constant':
      return node.value !== '...';
    case 'Attribute':
      return isDottedName(node);
    case 'BinOp':
      return (
        '+-'.includes(node.op) &&
        isSignedNumber(node.left) &&
        node.right.kind === 'Num' &&
        node.right.type === 'complex'
      );
    default:
      return isSignedNumber(node);
  }
}

function matchable(phrase: Phrase, shape: Shape): Expression {
  const node = expression(phrase, shape);
  return isMatchable(node) ? node : notPattern(node);
}

function capture(phrase: Phrase, shape: Shape): Identifier | null {
  const name = phrase.identifier(shape);
  return name.id === '_' ? null : name;
}

function namedCapture(phrase: Phrase, shape: Shape): Identifier {
  return (
    capture(phrase, shape) ??
    refuse(phrase.span(shape), '`_` cannot be bound here', 'choose another name, or remove it')
  );
}

function sequenceItem(phrase: Phrase, shape: Shape): Pattern {
  if (!phrase.claim(shape, Token.Star)) return pattern(phrase, shape);
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: 'MatchStar', start, end: phrase.end(shape), parent: null, name: capture(phrase, shape) };
}

function sequence(list: Phrase, { start, end }: Span): Pattern {
  const { type, children } = list.shape;
  if (type === 'parenthesized_expression') return pattern(list, children[0]!);
  const patterns = mapItems(list, sequenceItem);
  refuseSecondStar(patterns.filter(({ kind }) => kind === 'MatchStar'));
  return { kind: 'MatchSequence', start, end, parent: null, patterns };
}

function mapping(list: Phrase, { start, end }: Span): Pattern {
  const keys: Expression[] = [];
  const patterns: Pattern[] = [];
  let rest: Identifier | null = null;
  mapItems(list, (phrase, item) => {
    if (rest || (item.type !== 'pair' && item.type !== 'dictionary_splat')) notPattern(phrase.span(item));
    if (item.type === 'pair') {
      keys.push(matchable(phrase, item.children[0]!));
      patterns.push(pattern(phrase, item.children[1]!));
    } else {
      rest = namedCapture(phrase, item.children[0]!);
    }
  });
  return { kind: 'MatchMapping', start, end, parent: null, keys, patterns, rest };
}

function instance(outer: Phrase, shape: Shape): Pattern {
  const cls = expression(outer, shape.children[0]!);
  if (!isDottedName(cls)) notPattern(cls);
  const patterns: Pattern[] = [];
  const kwdAttrs: Identifier[] = [];
  const kwdPatterns: Pattern[] = [];
  mapItems(outer.reader.readBracket(ARGUMENTS, outer.words[shape.last]!), (phrase, item) => {
    if (item.type === 'keyword_argument') {
      kwdAttrs.push(phrase.identifier(item.children[0]!));
      kwdPatterns.push(pattern(phrase, item.children[1]!));
    } else if (kwdAttrs.length > 0) {
      refuse(phrase.span(item), 'a positional pattern cannot follow a keyword pattern', 'move it first, or name it');
    } else {
      patterns.push(pattern(phrase, item));
    }
  });
  return {
    kind: 'MatchClass',
    start: cls.start,
    end: outer.end(shape),
    parent: null,
    cls,
    patterns,
    kwdAttrs,
    kwdPatterns,
  };
}

function isAlternation(phrase: Phrase, shape: Shape): boolean {
  return shape.type === 'binary_operator' && phrase.tokens.kind(phrase.after(shape.children[0]!)) === Token.Bar;
}

function alternatives(phrase: Phrase, shape: Shape): Pattern[] {
  const shapes: Shape[] = [];
  let link = shape;
  for (; isAlternation(phrase, link); link = link.children[0]!) shapes.push(link.children[1]!);
  shapes.push(link);
  return shapes.reverse().map((alternative) => pattern(phrase, alternative));
}

function pattern(phrase: Phrase, shape: Shape): Pattern {
  const { reader, tokens } = phrase;
  const span = phrase.span(shape);
  const { start, end } = span;
  if (shape.type === 'call') return instance(phrase, shape);
  if (isAlternation(phrase, shape))
    return { kind: 'MatchOr', start, end, parent: null, patterns: alternatives(phrase, shape) };
  if (shape.type === 'as_pattern') {
    const inner = pattern(phrase, shape.children[0]!);
    return {
      kind: 'MatchAs',
      start,
      end,
      parent: null,
      pattern: inner,
      name: namedCapture(phrase, shape.children[1]!),
    };
  }
  const token = phrase.first(shape);
  switch (shape.type === 'identifier' && tokens.kind(token)) {
    case Token.Name:
      return { kind: 'MatchAs', start, end, parent: null, pattern: null, name: capture(phrase, shape) };
    case Token.OpenParen:
      return sequence(reader.readBracket(PARENTHESES, token), span);
    case Token.OpenBracket:
      return sequence(reader.readBracket(BRACKETS, token), span);
    case Token.OpenBrace:
      return mapping(reader.readBracket(BRACES, token), span);
    default:
      return { kind: 'MatchValue', start, end, parent: null, value: matchable(phrase, shape) };
  }
}

/** The pattern between `case` and the `if` or colon after it. */
export function casePattern(reader: Reader, opener: number, closer: number): Pattern {
  if (closer === opener + 1) notPattern(reader.tokens.span(opener, closer));
  return sequence(reader.read(PARENTHESES, opener, closer), reader.tokens.span(opener + 1, closer - 1));
}
