import type { Expression, Identifier, WithItem } from '../../ast.ts';
import { refuse } from '../fault.ts';
import { unexpected } from '../grammar/explain.ts';
import { CONDITION, EXCEPT, WITH } from '../grammar/forms.ts';
import type { Reader } from '../grammar/phrase.ts';
import { Token } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { expression, namedExpression } from './expressions.ts';
import { target } from './targets.ts';

/** The colon that ends the header begun at `keyword`, or the end of the line if there is none. */
export function headerColon(tokens: Tokens, keyword: number): number {
  let openLambdas = 0;
  for (let token = keyword; ; token = tokens.closer(token) + 1) {
    const kind = tokens.kind(token);
    if (kind === Token.Newline || (kind === Token.Colon && openLambdas-- === 0)) return token;
    if (kind === Token.Lambda) openLambdas++;
  }
}

/** The test or decorator between two tokens. */
export function condition(reader: Reader, opener: number, closer: number): Expression {
  const phrase = reader.read(CONDITION, opener, closer);
  return namedExpression(phrase, phrase.shape);
}

/** Whether parentheses hold the items of a `with`, rather than one expression. */
function enclosesItems(tokens: Tokens, opener: number, colon: number): boolean {
  const closer = colon - 1;
  if (tokens.kind(opener) !== Token.OpenParen || tokens.closer(opener) !== closer || closer === opener + 1)
    return false;
  for (let token = opener + 1; token < closer; token = tokens.closer(token) + 1) {
    const kind = tokens.kind(token);
    if (kind === Token.For || kind === Token.Yield || kind === Token.Walrus) return false;
    if (kind === Token.Star && (token === opener + 1 || tokens.kind(token - 1) === Token.Comma)) return false;
  }
  return true;
}

export function withItems(reader: Reader, keyword: number, colon: number): WithItem[] {
  const { tokens } = reader;
  if (tokens.kind(colon - 1) === Token.Comma) unexpected(tokens, colon);
  const isEnclosed = enclosesItems(tokens, keyword + 1, colon);
  const phrase = isEnclosed ? reader.readBracket(WITH, keyword + 1) : reader.read(WITH, keyword, colon);
  const parts = phrase.shape.children.map((item) => item.children[0]!);
  const items: WithItem[] = [];
  for (let index = 0; index < parts.length; index++) {
    const first = parts[index]!;
    const context = expression(phrase, first);
    const isBound = tokens.kind(phrase.after(first)) === Token.As;
    const last = isBound ? (parts[++index] ?? unexpected(tokens, phrase.after(first))) : first;
    if (isBound && tokens.kind(phrase.after(last)) === Token.As) unexpected(tokens, phrase.after(last));
    const bound = isBound ? target(phrase, last) : null;
    items.push({
      kind: 'WithItem',
      start: phrase.start(first),
      end: phrase.end(last),
      parent: null,
      context,
      target: bound,
    });
  }
  return items;
}

export interface Caught {
  readonly type: Expression | null;
  readonly name: Identifier | null;
}

/** What stands between `except` or `except*` and the colon. */
export function caught(reader: Reader, opener: number, colon: number): Caught {
  const { tokens } = reader;
  if (colon === opener + 1) return { type: null, name: null };
  const as = tokens.find(Token.As, opener + 1, colon);
  const hasLastComma = tokens.kind(colon - 1) === Token.Comma && colon > opener + 2;
  const phrase = reader.read(EXCEPT, opener, hasLastComma ? colon - 1 : colon);
  const { children } = phrase.shape;
  if (as < colon) {
    if (children.length > 2 || hasLastComma) {
      const message = 'several exception types need parentheses before `as`';
      refuse(tokens.span(opener + 1, as), message, 'write `except (A, B) as error:`');
    }
    return { type: expression(phrase, children[0]!), name: phrase.identifier(children[1]!) };
  }
  const elts = children.map((type) => expression(phrase, type));
  if (elts.length === 1 && !hasLastComma) return { type: elts[0]!, name: null };
  // Python 3.14 reads `except A, B:` as a tuple.
  const { start, end } = tokens.span(opener + 1, colon - 1);
  return { type: { kind: 'Tuple', start, end, parent: null, elts }, name: null };
}
