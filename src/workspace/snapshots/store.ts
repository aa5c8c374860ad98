import type { FileContent } from '../content.ts';
import type { Repository } from '../git/repository.ts';
import type { EntryKind } from '../snapshot.ts';
import type { WordSearch } from './word-search.ts';

/** Where a store's files lie. Plain data, from which a worker thread opens the same store. */
export type StoreAddress =
  | { readonly kind: 'commit'; readonly repository: Repository; readonly commit: string }
  | { readonly kind: 'disk'; readonly root: string; readonly repository: Repository | undefined }
  | { readonly kind: 'nowhere' };

/** The files under a snapshot's changes: a commit's, or the disk's. Several snapshots may share one. */
export interface Store {
  readonly address: StoreAddress;
  readonly words: WordSearch;
  readonly notebookWords: WordSearch;
  /** Some of the project's files are not there, as in a sparse checkout. */
  readonly hasGaps?: boolean;
  list(folder: string): ReadonlyMap<string, EntryKind>;
  /** `id` names a blob that stands in place of the store's own file. */
  content(path: string, id?: string): FileContent | undefined;
  /** Makes `content` give a file that a partial clone lacks. Throws if git cannot fetch it. */
  fetch?(path: string, id?: string): void;
  ignoresAny(paths: readonly string[]): boolean;
}
