import { isCycle, withImportCycles } from '../engine/analysis/import-cycles.ts';
import { inScope } from '../blame/scope.ts';
import type { Side } from '../blame/types.ts';
import type { Settings } from '../config/resolver.ts';
import type { Snapshot } from '../workspace/git/snapshot.ts';
import { diskSnapshot } from '../workspace/git/snapshots.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import type { History } from './history.ts';

/** The lines that are not indented, or that import. */
const OUTLINE = /^\S.*|^.*\bimport\b.*/gm;

/** Adds import cycles to the analysis of a buffer. Following imports is too slow to repeat for every key. */
export class Cycles {
  readonly #root: string;
  readonly #history: History | undefined;
  /** By path: the outline and settings with which no cycle was found. */
  readonly #cleared = new Map<string, string>();

  constructor(root: string, history: History | undefined) {
    this.#root = root;
    this.#history = history;
  }

  forgetDisk(): void {
    this.#cleared.clear();
  }

  async add(side: Side, settings: Settings, buffers: ReadonlyMap<string, string>): Promise<Side> {
    const { path, source, analysis } = side;
    const outline = JSON.stringify([source.text.match(OUTLINE), settings]);
    if (analysis.status !== 'checked' || this.#cleared.get(path) === outline) return side;
    // As in the hook, only the imports that were disturbed are followed, unless the scope reports old cycles too.
    const old = inScope('carried', settings.scope) ? undefined : await this.#history?.committed(path);
    const [found = side] = await withImportCycles(
      [{ ...side, settings }],
      this.#diskUnder(buffers),
      old && new Map([[path, old]]),
    );
    if (!found.analysis.diagnostics.some(isCycle)) this.#cleared.set(path, outline);
    return found;
  }

  #diskUnder(buffers: ReadonlyMap<string, string>): Snapshot {
    return {
      read: async (paths) => {
        const files = await diskSnapshot(this.#root, MAX_FILE_BYTES).read(paths);
        for (const path of paths) if (buffers.has(path)) files.set(path, Buffer.from(buffers.get(path)!));
        return files;
      },
    };
  }
}
