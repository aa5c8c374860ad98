import type { Expression, Identifier, Parameter, TypeParam } from '../../ast.ts';
import type { Span } from '../../../text/span.ts';
import { refuse } from '../fault.ts';
import { PARAMETERS } from '../grammar/forms.ts';
import { type Phrase, type Reader, mapItems } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { Token } from '../scan/token.ts';
import { expression, starred } from './expressions.ts';
import { trimmed } from '../../lists.ts';

/** What parameters and type parameters have in common: `*name: annotation = value`. */
interface Declaration extends Span {
  readonly stars: TypeParam['stars'];
  readonly name: Identifier;
  readonly annotation: Expression | null;
  readonly value: Expression | null;
}

function declaration(phrase: Phrase, shape: Shape): Declaration {
  const { reader, tokens } = phrase;
  const token = phrase.first(shape);
  if (tokens.kind(token) === Token.OpenParen) {
    refuse(phrase.span(shape), 'a parameter cannot be a tuple: that is Python 2 syntax', 'unpack it in the body');
  }
  const stars = phrase.claim(shape, Token.Star) ? '*' : phrase.claim(shape, Token.DoubleStar) ? '**' : '';
  const name = reader.identifier(token);
  let annotation: Expression | null = null;
  let value: Expression | null = null;
  for (let index = 1; index < shape.children.length; index++) {
    const part = shape.children[index]!;
    const node = (stars === '*' && starred(phrase, part)) || expression(phrase, part);
    if (part.type === 'type') annotation = node;
    else value = node;
  }
  return {
    start: stars ? tokens.start(token - 1) : name.start,
    end: phrase.end(shape),
    stars,
    name,
    annotation,
    value,
  };
}

function misplaced(at: Span, what: string): never {
  return refuse(at, `${what} cannot stand here`, 'keep the order `a, /, b, *args, c, **kwargs`, with each marker once');
}

export function defParameters(reader: Reader, opener: number): Parameter[] {
  return parameters(mapItems(reader.readBracket(PARAMETERS, opener), (phrase, item) => ({ phrase, item })));
}

export function lambdaParameters(phrase: Phrase, list: Shape): Parameter[] {
  return parameters(list.children.map((item) => ({ phrase, item })));
}

function parameters(list: readonly { phrase: Phrase; item: Shape }[]): Parameter[] {
  const result: Parameter[] = [];
  const slash = list.findIndex(({ item }) => item.type === 'positional_separator');
  let section: Parameter['role'] = slash > 0 ? 'positional-only' : 'positional';
  let bareStar: Span | undefined;
  for (const { phrase, item } of list) {
    if (section === 'kwarg') misplaced(phrase.span(item), 'after `**`, a parameter');
    if (item.type === 'positional_separator') {
      if (section !== 'positional-only') misplaced(phrase.span(item), '`/`');
      section = 'positional';
      continue;
    }
    if (item.type === 'keyword_separator') {
      if (section === 'keyword-only') misplaced(phrase.span(item), 'a second `*`');
      section = 'keyword-only';
      bareStar = phrase.span(item);
      continue;
    }
    const declared = declaration(phrase, item);
    const { start, end, stars, name, annotation, value } = declared;
    checkDefault(declared, section === 'keyword-only' ? undefined : result.at(-1));
    if (stars === '*' && section === 'keyword-only') misplaced(declared, 'a second `*`');
    const role: Parameter['role'] = stars === '*' ? 'vararg' : stars === '**' ? 'kwarg' : section;
    if (stars) section = stars === '*' ? 'keyword-only' : 'kwarg';
    else bareStar = undefined;
    result.push({ kind: 'Parameter', start, end, parent: null, role, name, annotation, default: value });
  }
  if (bareStar) refuse(bareStar, 'a named parameter must follow a bare `*`', 'add one, or remove the `*`');
  return trimmed(result);
}

function checkDefault({ stars, name, value }: Declaration, previous: Parameter | undefined): void {
  if (stars && value) refuse(value, `\`${stars}${name.id}\` cannot have a default`, 'remove the default');
  if (!stars && !value && previous?.default) {
    const message = `\`${name.id}\` has no default, but follows a parameter that has one`;
    refuse(name, message, 'give it a default, or move it before those that have one');
  }
}

/** The type parameters after the name at `nameToken`, if it has any. */
export function typeParameters(reader: Reader, nameToken: number): TypeParam[] {
  const opener = nameToken + 1;
  if (reader.tokens.kind(opener) !== Token.OpenBracket) return [];
  const list = reader.readBracket(PARAMETERS, opener);
  if (list.shape.children.length === 0) {
    refuse(reader.tokens.span(opener, opener + 1), 'a list of type parameters cannot be empty', 'remove the brackets');
  }
  return mapItems(list, (phrase, item) => {
    const { start, end, stars, name, annotation: bound, value } = declaration(phrase, item);
    if (stars && bound) refuse(bound, `\`${stars}${name.id}\` cannot have a bound`, 'remove the bound');
    return { kind: 'TypeParam', start, end, parent: null, stars, name, bound, default: value };
  });
}
