import type { FileSettings } from '../config/file-settings.ts';
import type { Side } from '../blame/types.ts';
import { analyzeOne } from '../engine/analyzer.ts';
import { inMemory } from '../engine/job.ts';

export type Content = string | Uint8Array;

/** Remembers the last analysis of each path. Bytes count as the same only if they are the same object. */
export class Sides {
  readonly #last = new Map<string, { content: Content; settings: string; side: Side }>();

  async of(path: string, content: Content, fileSettings: FileSettings): Promise<Side> {
    const settings = JSON.stringify(fileSettings);
    const last = this.#last.get(path);
    if (last?.content === content && last.settings === settings) return last.side;
    const side = { path, ...(await analyzeOne({ path, content: inMemory(content), settings: fileSettings })) };
    this.#last.set(path, { content, settings, side });
    return side;
  }

  forget(path: string): void {
    this.#last.delete(path);
  }
}
