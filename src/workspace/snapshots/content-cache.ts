import type { FileContent } from '../content.ts';

/** Remembers the files that were read last. */
export class ContentCache {
  #recent = new Map<string, FileContent>();
  #older = new Map<string, FileContent>();
  #bytes = 0;
  readonly #generationBytes: number;

  /** Each of its two generations holds this much, and about as much again once it is decoded. */
  constructor(mebibytes: number) {
    this.#generationBytes = mebibytes * 1024 * 1024;
  }

  get(key: string): FileContent | undefined {
    const older = this.#recent.has(key) ? undefined : this.#older.get(key);
    return older ? this.keep(key, older) : this.#recent.get(key);
  }

  keep(key: string, content: FileContent): FileContent {
    if (this.#bytes > this.#generationBytes) [this.#older, this.#recent, this.#bytes] = [this.#recent, new Map(), 0];
    this.#recent.set(key, content);
    this.#bytes += content.bytes.length;
    return content;
  }
}
