import type { Hunk } from '../../text/hunk.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';

/** One file that differs, with renames paired. An added file has no `oldPath`, and a deleted one no `path`. */
export interface FileEdit {
  readonly oldPath?: string | undefined;
  readonly path?: string | undefined;
  hunks(): readonly Hunk[];
}

/** A snapshot that the change is compared with. */
export interface Parent {
  readonly snapshot: LayeredSnapshot;
  /** Of every file that may be checked. Git works them out while the new sides are analysed. */
  edits(): Promise<readonly FileEdit[]>;
}

/** What the engine judges: a snapshot, and those that came before it. A merge has several. */
export interface Change {
  readonly snapshot: LayeredSnapshot;
  readonly parents: readonly Parent[];
}
