/** `other` is a symbolic link or a submodule: something is there, and what it holds is not known. */
export type EntryKind = 'file' | 'folder' | 'other';

/**
 * The files of a commit, the index, the disk or an editor. Paths are relative to the root, with `/`, and the root is
 * `''`. Answers come at once, because a rule learns only while it runs which module it needs next.
 */
export interface Snapshot {
  /** What lies directly in a folder, by name. Empty for a folder that is not there. */
  list(folder: string): ReadonlyMap<string, EntryKind>;
  /** Undefined for a file that is not there, is too large or cannot be decoded. */
  read(path: string): string | undefined;
  /** The Python files that hold any of these whole words, sorted. It may go through every file, so ask late. */
  search(words: readonly string[]): readonly string[];
  /** The same for notebooks, less those whose outputs would make the search slow. */
  searchNotebooks(words: readonly string[]): readonly string[];
  /** Git ignores one of these paths, so a build may make a file there that no snapshot shows. */
  ignoresAny(paths: readonly string[]): boolean;
}
