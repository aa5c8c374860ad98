import type { FileContent } from '../content.ts';

/** Each of the two generations holds this much, and about as much again once it is decoded. */
const GENERATION_BYTES = 16 * 1024 * 1024;

/** Remembers the files that were read last. */
export class ContentCache {
  #recent = new Map<string, FileContent>();
  #older = new Map<string, FileContent>();
  #bytes = 0;

  get(key: string): FileContent | undefined {
    const older = this.#recent.has(key) ? undefined : this.#older.get(key);
    return older ? this.keep(key, older) : this.#recent.get(key);
  }

  keep(key: string, content: FileContent): FileContent {
    if (this.#bytes > GENERATION_BYTES) [this.#older, this.#recent, this.#bytes] = [this.#recent, new Map(), 0];
    this.#recent.set(key, content);
    this.#bytes += content.bytes.length;
    return content;
  }
}
