import { readFromDisk } from '../content.ts';
import { byteLimitOf } from '../documents/decode.ts';
import { type Document, type DocumentContent, openDocument } from '../documents/document.ts';
import { isNotebook } from '../documents/language.ts';
import type { EntryKind, Snapshot } from '../snapshot.ts';
import type { Store } from './store.ts';
import { mayBePython, WordSearch } from './word-search.ts';

/** What stands at a path in place of the store's own file. A file with no blob and no content is the one on disk. */
export type LayerEntry =
  | { readonly kind: 'file'; readonly id?: string | undefined; readonly content?: DocumentContent | undefined }
  | { readonly kind: 'other' | 'deleted' };

export type FileLayer = ReadonlyMap<string, LayerEntry>;

export const NO_FILES: Store = {
  address: { kind: 'nowhere' },
  words: new WordSearch({ paths: () => [], content: () => undefined }),
  notebookWords: new WordSearch({ paths: () => [], content: () => undefined }),
  list: () => new Map(),
  content: () => undefined,
  ignoresAny: () => false,
};

/** The names in each folder that lead to one of the paths. */
function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (let path of paths) {
    for (let isKnown = false; path !== '' && !isKnown;) {
      const slash = path.lastIndexOf('/');
      const folder = path.slice(0, Math.max(0, slash));
      isKnown = names.has(folder);
      names.set(folder, (names.get(folder) ?? new Set<string>()).add(path.slice(slash + 1)));
      path = folder;
    }
  }
  return names;
}

/**
 * A store with a layer of changes over it. The index, a branch, the working tree and an editor's buffers are each a
 * layer over the commit that they are compared with, so both sides of a change share one listing and one search.
 */
export class LayeredSnapshot implements Snapshot {
  readonly store: Store;
  readonly layer: FileLayer;
  /** Only the layer's files can be seen. */
  readonly isPartial: boolean;
  readonly #words: WordSearch;
  readonly #notebookWords: WordSearch;
  readonly #listings = new Map<string, ReadonlyMap<string, EntryKind>>();
  #layerNames: ReadonlyMap<string, ReadonlySet<string>> | undefined;
  #partial: LayeredSnapshot | undefined;

  constructor(store: Store, layer: FileLayer = new Map(), isPartial = false) {
    this.store = store;
    this.layer = layer;
    this.isPartial = isPartial;
    const searchOf = (isSearched: (path: string) => boolean): WordSearch =>
      new WordSearch({
        paths: () => [...layer].flatMap(([path, { kind }]) => (kind === 'file' && isSearched(path) ? path : [])),
        content: (path) => this.content(path),
      });
    this.#words = searchOf(mayBePython);
    this.#notebookWords = searchOf(isNotebook);
  }

  /** The layer's files alone. */
  get partial(): LayeredSnapshot {
    return this.isPartial ? this : (this.#partial ??= new LayeredSnapshot(this.store, this.layer, true));
  }

  /** For the files that a check cannot do without: one that a partial clone lacks is fetched. */
  get fetching(): Pick<Snapshot, 'list' | 'read'> {
    return {
      list: (folder) => this.list(folder),
      read: (path) => {
        const entry = this.layer.get(path);
        if (!entry || (entry.kind === 'file' && entry.id !== undefined)) this.store.fetch?.(path, entry?.id);
        return this.read(path);
      },
    };
  }

  /** The Python files that may hold a word that was searched for, and cannot be read. */
  get unsearched(): string[] {
    return this.#visible(
      this.#base.words.unreadable((path) => !this.layer.has(path)),
      this.#words.unreadable(),
    );
  }

  list(folder: string): ReadonlyMap<string, EntryKind> {
    let entries = this.#listings.get(folder);
    if (!entries) this.#listings.set(folder, (entries = this.#merged(folder)));
    return entries;
  }

  content(path: string): DocumentContent | undefined {
    const entry = this.layer.get(path);
    if (!entry) return this.#base.content(path);
    if (entry.kind !== 'file') return undefined;
    if (entry.content !== undefined) return entry.content;
    const { address } = this.store;
    if (entry.id !== undefined || address.kind !== 'commit') return this.store.content(path, entry.id);
    return readFromDisk(address.repository.root, path, byteLimitOf(path));
  }

  document(path: string): Document | undefined {
    const content = this.content(path);
    const opened = content === undefined ? undefined : openDocument(path, content);
    return opened?.kind === 'text' ? opened : undefined;
  }

  read(path: string): string | undefined {
    return this.document(path)?.source.text;
  }

  search(words: readonly string[]): readonly string[] {
    return this.#visible(this.#base.words.find(words), this.#words.find(words));
  }

  searchNotebooks(words: readonly string[]): readonly string[] {
    return this.#visible(this.#base.notebookWords.find(words), this.#notebookWords.find(words));
  }

  ignoresAny(paths: readonly string[]): boolean {
    return this.store.ignoresAny(paths);
  }

  get #base(): Store {
    return this.isPartial ? NO_FILES : this.store;
  }

  #visible(inStore: Iterable<string>, inLayer: Iterable<string>): string[] {
    return [...[...inStore].filter((path) => !this.layer.has(path)), ...inLayer].sort();
  }

  #merged(folder: string): ReadonlyMap<string, EntryKind> {
    const names = (this.#layerNames ??= namesByFolder(this.layer.keys())).get(folder);
    if (!names) return this.#base.list(folder);
    const entries = new Map(this.#base.list(folder));
    for (const name of names) {
      const path = folder ? `${folder}/${name}` : name;
      const kind = this.layer.get(path)?.kind;
      if (kind === 'file' || kind === 'other') entries.set(name, kind);
      else if (this.list(path).size > 0) entries.set(name, 'folder');
      else if (kind === 'deleted' || entries.get(name) === 'folder') entries.delete(name);
    }
    return entries;
  }
}
