import { analyze } from '../analysis/analyze.ts';
import type { FileSettings } from '../analysis/settings.ts';
import type { Side } from '../blame/types.ts';
import { loadParser } from '../python/syntax/parser.ts';

export type Content = string | Uint8Array;

/** Remembers the last analysis of each path. Bytes count as the same only if they are the same object. */
export class Sides {
  readonly #last = new Map<string, { content: Content; settings: string; side: Side }>();

  async of(path: string, content: Content, fileSettings: FileSettings): Promise<Side> {
    const settings = JSON.stringify(fileSettings);
    const last = this.#last.get(path);
    if (last?.content === content && last.settings === settings) return last.side;
    const side = { path, ...(await analyze({ path, content, settings: fileSettings }, await loadParser())) };
    this.#last.set(path, { content, settings, side });
    return side;
  }

  forget(path: string): void {
    this.#last.delete(path);
  }
}
