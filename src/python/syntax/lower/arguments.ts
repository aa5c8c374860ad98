import type { Expression, Keyword } from '../../ast.ts';
import { refuse } from '../fault.ts';
import { ARGUMENTS } from '../grammar/forms.ts';
import { type Phrase, type Reader, mapItems } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import { generator } from './displays.ts';
import { expression, namedExpression, starred } from './expressions.ts';
import { trimmed } from '../../lists.ts';

export interface LoweredArguments {
  readonly args: Expression[];
  readonly keywords: Keyword[];
}

function argument(phrase: Phrase, shape: Shape): Expression | Keyword {
  if (shape.type === 'for_in_clause') {
    refuse(
      phrase.span(phrase.shape.children[0]!),
      'a generator beside other arguments needs its own parentheses',
      'add them',
    );
  }
  if (shape.type === 'keyword_argument') {
    const name = phrase.identifier(shape.children[0]!);
    const value = expression(phrase, shape.children[1]!);
    return { kind: 'Keyword', start: name.start, end: phrase.end(shape), parent: null, name, value };
  }
  if (!phrase.claim(shape, Token.DoubleStar)) return starred(phrase, shape) ?? namedExpression(phrase, shape);
  const start = phrase.tokens.start(phrase.first(shape) - 1);
  return { kind: 'Keyword', start, end: phrase.end(shape), parent: null, name: null, value: expression(phrase, shape) };
}

/** The arguments of a call, or the bases of a class. */
export function callArguments(reader: Reader, opener: number): LoweredArguments {
  const args: Expression[] = [];
  const keywords: Keyword[] = [];
  if (reader.tokens.closer(opener) === opener + 1) return { args, keywords };
  const phrase = reader.readBracket(ARGUMENTS, opener);
  if (phrase.shape.type === 'generator_expression') return { args: [generator(phrase)], keywords };
  let unpacksMapping = false;
  for (const item of mapItems(phrase, argument)) {
    if (item.kind === 'Keyword') {
      keywords.push(item);
      unpacksMapping ||= !item.name;
    } else if (item.kind === 'Starred' ? unpacksMapping : keywords.length > 0) {
      refuse(item, 'a positional argument cannot follow a keyword argument', 'move it before the keywords, or name it');
    } else {
      args.push(item);
    }
  }
  return { args: trimmed(args), keywords: trimmed(keywords) };
}
