/** The files of the index, a commit or the disk. Paths are relative to the root, with `/`. */
export interface Snapshot {
  /** Reads many paths in one round. A path that is not a regular file of the snapshot is left out of the result. */
  read(paths: readonly string[]): Promise<Map<string, Uint8Array>>;
}
