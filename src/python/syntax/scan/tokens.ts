import type { Span } from '../../../text/span.ts';
import type { Token } from './token.ts';

const FIELDS = 4;
const START = 1;
const END = 2;
const CLOSER = 3;

/** A file's tokens, known by their index and packed in one array. */
export class Tokens {
  readonly source: string;
  count = 0;
  /** Added to every offset handed out, for source that is a piece of a larger file. */
  private readonly origin: number;
  private table: Int32Array;

  constructor(source: string, origin: number) {
    this.source = source;
    this.origin = origin;
    this.table = new Int32Array(FIELDS * (4 + (source.length >> 2)));
  }

  add(kind: Token, start: number, end: number): number {
    const row = this.count * FIELDS;
    if (row + FIELDS >= this.table.length) this.grow();
    const table = this.table;
    table[row] = kind;
    table[row + START] = start;
    table[row + END] = end;
    table[row + CLOSER] = this.count;
    return this.count++;
  }

  private grow(): void {
    const table = new Int32Array(this.table.length * 2);
    table.set(this.table);
    this.table = table;
  }

  setKind(token: number, kind: Token): void {
    this.table[token * FIELDS] = kind;
  }

  pair(opener: number, closer: number): void {
    this.table[opener * FIELDS + CLOSER] = closer;
  }

  kind(token: number): Token {
    return this.table[token * FIELDS]!;
  }

  /** The token that closes this bracket, f-string or field. Any other token closes itself. */
  closer(token: number): number {
    return this.table[token * FIELDS + CLOSER]!;
  }

  start(token: number): number {
    return this.table[token * FIELDS + START]! + this.origin;
  }

  end(token: number): number {
    return this.table[token * FIELDS + END]! + this.origin;
  }

  span(first: number, last: number = first): Span {
    return { start: this.start(first), end: this.end(last) };
  }

  text(token: number): string {
    return this.source.slice(this.table[token * FIELDS + START], this.table[token * FIELDS + END]);
  }

  slice(start: number, end: number): string {
    return this.source.slice(start - this.origin, end - this.origin);
  }

  /** The first token of this kind from `first` on that is outside brackets, or `limit`. */
  find(kind: Token, first: number, limit: number): number {
    let token = first;
    while (token < limit && this.kind(token) !== kind) token = this.closer(token) + 1;
    return token;
  }
}
