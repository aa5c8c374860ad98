import { parentOf } from '../relative-paths.ts';
import { posix } from 'node:path';
import { type FileContent, readFromDisk } from '../content.ts';
import { byteLimitOf } from '../documents/decode.ts';
import { languageOf } from '../documents/language.ts';
import { hasBlobId, listMissingObjects, readBlobsSync } from '../git/blobs.ts';
import { type ChangedPath, ON_DISK } from '../git/changes.ts';
import { grepWords } from '../git/grep.ts';
import type { Repository } from '../git/repository.ts';
import { Tree } from '../git/tree.ts';
import type { EntryKind } from '../snapshot.ts';
import { ContentCache } from './content-cache.ts';
import { ignoreTest } from './ignored.ts';
import type { LayerEntry } from './layered-snapshot.ts';
import type { Store } from './store.ts';
import { isLargeBinary, isSearchedNotebook, mayBePython, WordSearch } from './word-search.ts';

/** A git process costs as much as reading this many small blobs. */
const NEIGHBOURS = 60;

/** By blob id, so that the commits of one repository share what they have in common. */
const caches = new WeakMap<Repository, ContentCache>();

/** The files of one commit. */
export class CommitStore implements Store {
  readonly address: { readonly kind: 'commit'; readonly repository: Repository; readonly commit: string };
  readonly words: WordSearch;
  readonly notebookWords: WordSearch;
  readonly ignoresAny: (paths: readonly string[]) => boolean;
  readonly #cache: ContentCache;
  #tree: Tree | undefined;
  #missing: ReadonlySet<string> | undefined;

  constructor(repository: Repository, commit: string) {
    this.address = { kind: 'commit', repository, commit };
    this.ignoresAny = ignoreTest(repository);
    this.#cache = caches.get(repository) ?? new ContentCache(16);
    caches.set(repository, this.#cache);
    this.words = this.#searchOf((path) => mayBePython(path) && !isLargeBinary(repository.root, path));
    this.notebookWords = this.#searchOf((path) => isSearchedNotebook(repository.root, path));
  }

  #searchOf(isSearched: (path: string) => boolean): WordSearch {
    const { repository, commit } = this.address;
    let searched: readonly string[] | undefined;
    const paths = (): readonly string[] => (searched ??= this.#listing.files().filter(isSearched));
    return new WordSearch({
      paths,
      content: (path) => this.content(path),
      // In a partial clone git would fetch each blob that it lacks, one at a time.
      grep: (words) => (this.#missingBlobs.size > 0 ? undefined : grepWords(repository, commit, words, paths())),
    });
  }

  /** Lists the commit while this thread does other work, which the first question would have to wait for. */
  async prefetch(): Promise<void> {
    this.#tree ??= await Tree.read(this.address.repository, this.address.commit);
  }

  list(folder: string): ReadonlyMap<string, EntryKind> {
    return new Map(Array.from(this.#listing.entries(folder), ([name, { kind }]) => [name, kind]));
  }

  content(path: string, id = this.idOf(path)): FileContent | undefined {
    if (id === undefined) return undefined;
    return this.#cache.get(id) ?? this.#fromWorkingFile(path, id) ?? this.#fromGit(path, id);
  }

  /** Takes a blob that has been read already. */
  remember(id: string, content: FileContent): void {
    this.#cache.keep(id, content);
  }

  fetch(path: string, id = this.idOf(path)): void {
    if (id === undefined || this.content(path, id)) return;
    this.#cache.keep(id, readBlobsSync(this.address.repository, [id], byteLimitOf(path)).get(id)!);
  }

  get #listing(): Tree {
    return (this.#tree ??= Tree.readSync(this.address.repository, this.address.commit));
  }

  get #missingBlobs(): ReadonlySet<string> {
    return (this.#missing ??= listMissingObjects(this.address.repository, this.address.commit));
  }

  idOf(path: string): string | undefined {
    return this.#listing.entries(parentOf(path)).get(posix.basename(path))?.id;
  }

  /** Most files are on disk as they were committed, and reading them there needs no process. */
  #fromWorkingFile(path: string, id: string): FileContent | undefined {
    const content = readFromDisk(this.address.repository.root, path, byteLimitOf(path));
    return content && !content.fault && hasBlobId(content, id) ? this.#cache.keep(id, content) : undefined;
  }

  /** The modules beside a file are likely to be read next. */
  #fromGit(path: string, id: string): FileContent | undefined {
    if (this.#missingBlobs.has(id)) return undefined;
    const neighbours = [...this.#listing.entries(parentOf(path))].flatMap(([name, { id: other }]) =>
      other && languageOf(name) === 'python' && !this.#cache.get(other) && !this.#missingBlobs.has(other) ? other : [],
    );
    const start = neighbours.length > NEIGHBOURS ? Math.max(0, neighbours.indexOf(id)) : 0;
    const ids = [id, ...neighbours.slice(start, start + NEIGHBOURS)];
    const blobs = readBlobsSync(this.address.repository, ids, byteLimitOf(path));
    for (const [each, content] of blobs) this.#cache.keep(each, content);
    return blobs.get(id);
  }
}

/** What a change puts over the commit that it was listed against. */
export function layerEntryOf({ after, isLink }: ChangedPath): LayerEntry {
  if (after === undefined) return { kind: isLink ? 'other' : 'deleted' };
  return { kind: 'file', id: after === ON_DISK ? undefined : after };
}
