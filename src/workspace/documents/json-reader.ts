import type { Span } from '../../text/span.ts';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
/** Printed output is long lists of short strings. The bounds keep the matcher's stack small. */
const LISTED_STRINGS = /(?:[ \t\r\n]*"[^"\\]{0,1000}(?:\\.[^"\\]{0,1000}){0,100}",){0,100}/y;
const BACKSLASH = 0x5c;
const MAX_DEPTH = 1000;

export class JsonFault extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super('invalid JSON');
    this.offset = offset;
  }
}

/**
 * Walks JSON and tells where each value lies in the bytes. Unlike `JSON.parse`, it builds nothing for a value that is
 * skipped, so a notebook's outputs cost little more than a search for their quotes.
 */
export class JsonReader {
  readonly #bytes: Buffer;
  /** One character a byte. */
  readonly #text: string;
  #offset: number;
  #depth = 0;

  constructor(bytes: Buffer, offset: number) {
    this.#bytes = bytes;
    this.#text = bytes.toString('latin1');
    this.#offset = offset;
  }

  /** The first character of the next value, or nothing at the end. */
  peek(): string | undefined {
    if (this.#text.charCodeAt(this.#offset) <= 0x20) {
      SPACE.lastIndex = this.#offset;
      SPACE.test(this.#text);
      this.#offset = SPACE.lastIndex;
    }
    return this.#text[this.#offset];
  }

  get offset(): number {
    return this.#offset;
  }

  /** `readItem` must read or skip one value. */
  items(readItem: () => void): void {
    this.#list('[', ']', readItem);
  }

  /** `readValue` must read or skip one value. */
  members(readValue: (key: string) => void): void {
    this.#list('{', '}', () => readValue(String(this.parse(this.#key()))));
  }

  skip(): Span {
    const first = this.peek();
    const start = this.#offset;
    if (first === '"') this.#skipString();
    else if (first === '[') this.items(() => this.#skipItems());
    else if (first === '{') this.#list('{', '}', () => this.#key() && this.skip());
    else {
      SCALAR.lastIndex = start;
      if (!SCALAR.test(this.#text)) throw new JsonFault(start);
      this.#offset = SCALAR.lastIndex;
    }
    return { start, end: this.#offset };
  }

  parse({ start, end }: Span): unknown {
    try {
      return JSON.parse(this.#bytes.toString('utf8', start, end));
    } catch {
      throw new JsonFault(start);
    }
  }

  expectEnd(): void {
    if (this.peek() !== undefined) throw new JsonFault(this.#offset);
  }

  #takes(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.#offset++;
    return true;
  }

  #expect(mark: string): void {
    if (!this.#takes(mark)) throw new JsonFault(this.#offset);
  }

  #key(): Span {
    if (this.peek() !== '"') throw new JsonFault(this.#offset);
    const key = this.skip();
    this.#expect(':');
    return key;
  }

  #list(opener: string, closer: string, readItem: () => unknown): void {
    this.#expect(opener);
    if (this.#takes(closer)) return;
    if (++this.#depth > MAX_DEPTH) throw new JsonFault(this.#offset);
    do readItem();
    while (this.#takes(','));
    this.#depth--;
    this.#expect(closer);
  }

  #skipItems(): void {
    LISTED_STRINGS.lastIndex = this.#offset;
    LISTED_STRINGS.test(this.#text);
    this.#offset = LISTED_STRINGS.lastIndex;
    this.skip();
  }

  #skipString(): void {
    const text = this.#text;
    for (let quote = text.indexOf('"', this.#offset + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
      let backslashes = 0;
      while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
      if (backslashes % 2 > 0) continue;
      this.#offset = quote + 1;
      return;
    }
    throw new JsonFault(text.length);
  }
}
