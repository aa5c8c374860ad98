import type { Identifier } from '../../ast.ts';
import type { Span } from '../../../text/span.ts';
import { Refusal, limitFault, refuse } from '../fault.ts';
import { MAX_UNLISTED_WORDS } from '../limits.ts';
import { Token, isKeyword } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { explainRejection, unexpected } from './explain.ts';
import type { Form } from './forms.ts';
import type { Shape, Shapes } from './shapes.ts';
import { lastOfWord, skeletonOf } from './skeleton.ts';
import { trimmed } from '../../lists.ts';

/** Has stretches of one file's tokens parsed. */
export class Reader {
  readonly tokens: Tokens;
  private readonly shapes: Shapes;
  /** The `*`, `**` and `:=` tokens that were left out of a skeleton and are not claimed yet. */
  private readonly prefixes = new Set<number>();
  /** One string for each spelling saves memory, and is hashed only once. */
  private readonly names = new Map<string, string>();

  constructor(tokens: Tokens, shapes: Shapes) {
    this.tokens = tokens;
    this.shapes = shapes;
  }

  /** Parses the tokens between `opener` and `closer`. */
  read(form: Form, opener: number, closer: number): Phrase {
    const { text, words } = skeletonOf(this.tokens, form, opener, closer, this.prefixes);
    if (words.length > MAX_UNLISTED_WORDS) {
      const message = `one statement has more than ${MAX_UNLISTED_WORDS.toLocaleString('en')} names, values and commas in a row`;
      throw new Refusal(limitFault(this.tokens.span(words[1]!), message));
    }
    let shape = this.shapes.of(text);
    for (let level = 0; level < form.depth; level++) shape = shape?.children[0];
    return new Phrase(
      this,
      form,
      words,
      closer,
      shape ?? explainRejection(this.tokens, form, words, (limit) => this.accepts(form, opener, limit)),
    );
  }

  private accepts(form: Form, opener: number, closer: number): boolean {
    return this.shapes.of(skeletonOf(this.tokens, form, opener, closer, new Set()).text) !== undefined;
  }

  /** Parses what stands in the bracket that `opener` opens. */
  readBracket(form: Form, opener: number): Phrase {
    return this.read(form, opener, this.tokens.closer(opener));
  }

  /** Takes `token` if it is a left-out prefix of this kind. */
  claim(token: number, kind: Token): boolean {
    return this.tokens.kind(token) === kind && this.prefixes.delete(token);
  }

  /** A prefix that no construct has claimed stands where Python allows none. */
  refuseUnclaimed(): void {
    if (this.prefixes.size === 0) return;
    for (const token of this.prefixes) {
      const at = this.tokens.span(token);
      if (this.tokens.kind(token) === Token.Walrus) {
        refuse(at, '`:=` cannot stand here without parentheses', 'put the assignment in parentheses, or write `=`');
      }
      refuse(
        at,
        `nothing can be unpacked with \`${this.tokens.text(token)}\` here`,
        'remove it, or put it in a list, tuple or call',
      );
    }
  }

  /** The name that this token spells, as Python compares names. */
  name(token: number): string {
    const text = this.tokens.text(token);
    let name = this.names.get(text);
    if (name === undefined) this.names.set(text, (name = /[^\0-\x7f]/.test(text) ? text.normalize('NFKC') : text));
    return name;
  }

  identifier(token: number): Identifier {
    const { tokens } = this;
    const kind = tokens.kind(token);
    if (kind === Token.Name) return { start: tokens.start(token), end: tokens.end(token), id: this.name(token) };
    if (!isKeyword(kind)) return refuse(tokens.span(token), 'a name must stand here', 'write a plain name');
    return refuse(
      tokens.span(token),
      `\`${tokens.text(token)}\` is a keyword and cannot be a name`,
      'choose another name',
    );
  }
}

/** A parsed stretch of tokens: tree-sitter's shape, and the tokens that its words stand for. */
export class Phrase {
  readonly reader: Reader;
  readonly tokens: Tokens;
  readonly shape: Shape;
  readonly words: readonly number[];
  private readonly form: Form;
  readonly closer: number;

  constructor(reader: Reader, form: Form, words: readonly number[], closer: number, shape: Shape) {
    this.reader = reader;
    this.tokens = reader.tokens;
    this.shape = shape;
    this.words = words;
    this.form = form;
    this.closer = closer;
  }

  first(shape: Shape): number {
    return this.words[shape.first]!;
  }

  /** The token that follows the shape. */
  after(shape: Shape): number {
    return this.words[shape.last + 1]!;
  }

  start(shape: Shape): number {
    return this.tokens.start(this.words[shape.first]!);
  }

  end(shape: Shape): number {
    return this.tokens.end(lastOfWord(this.tokens, this.words[shape.last]!));
  }

  span(shape: Shape): Span {
    return { start: this.start(shape), end: this.end(shape) };
  }

  identifier(shape: Shape): Identifier {
    return shape.first === shape.last ? this.reader.identifier(this.first(shape)) : this.reject(shape);
  }

  /** Takes the left-out prefix of this kind before the shape, if there is one. */
  claim(shape: Shape, kind: Token): boolean {
    return this.reader.claim(this.first(shape) - 1, kind);
  }

  /** Refuses a shape that the grammar accepts and Python does not. */
  reject(shape: Shape): never {
    return unexpected(this.tokens, this.first(shape));
  }

  /** The next item of a list. */
  rest(form = this.form): Phrase | undefined {
    const stop = this.words[this.words.length - 1]!;
    return stop === this.closer ? undefined : this.reader.read(form, stop, this.closer);
  }
}

/** Lowers each item of a bracketed list. */
export function mapItems<Item>(list: Phrase, lower: (phrase: Phrase, item: Shape) => Item): Item[] {
  const items: Item[] = [];
  for (let phrase: Phrase | undefined = list; phrase; phrase = phrase.rest()) {
    // The grammar lets a comma stand alone.
    if (list.tokens.kind(phrase.words[1]!) === Token.Comma) unexpected(list.tokens, phrase.words[1]!);
    for (const item of phrase.shape.children) items.push(lower(phrase, item));
  }
  return trimmed(items);
}
