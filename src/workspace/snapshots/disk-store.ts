import { type Dirent, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { type FileContent, readFromDisk } from '../content.ts';
import { byteLimitOf } from '../documents/decode.ts';
import { errorCode } from '../git/disk.ts';
import { decodePath, diskPath } from '../git/paths.ts';
import type { Repository } from '../git/repository.ts';
import { isSparse, listWorkingFiles } from '../git/worktree.ts';
import { isEnvironment, outsideEnvironments } from '../places.ts';
import type { EntryKind } from '../snapshot.ts';
import { ContentCache } from './content-cache.ts';
import { ignoreTest } from './ignored.ts';
import type { Store } from './store.ts';
import { isSearchedNotebook, mayBePython, WordSearch } from './word-search.ts';

/** Outside git the root may be a home folder, and no project. A search gives up after this many folders. */
const MAX_SEARCHED_FOLDERS = 5000;

function kindOf(entry: Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  return entry.isDirectory() ? 'folder' : 'other';
}

/** The files on disk, those that git ignores too. */
export class DiskStore implements Store {
  readonly address: { readonly kind: 'disk'; readonly root: string; readonly repository: Repository | undefined };
  readonly words: WordSearch;
  readonly notebookWords: WordSearch;
  readonly ignoresAny: (paths: readonly string[]) => boolean;
  /** Smaller than a commit's: reading a file again needs no process. */
  readonly #cache = new ContentCache(4);
  #files: readonly string[] | undefined;
  #isSparse: boolean | undefined;

  constructor(root: string, repository: Repository | undefined) {
    this.address = { kind: 'disk', root, repository };
    this.ignoresAny = ignoreTest(repository);
    const searchOf = (isSearched: (path: string) => boolean): WordSearch =>
      new WordSearch({
        paths: () => (this.#files ??= this.#ownFiles()).filter(isSearched),
        content: (path) => this.content(path),
      });
    this.words = searchOf(mayBePython);
    this.notebookWords = searchOf((path) => isSearchedNotebook(root, path));
  }

  get hasGaps(): boolean {
    const { repository } = this.address;
    return (this.#isSparse ??= repository !== undefined && isSparse(repository));
  }

  list(folder: string): ReadonlyMap<string, EntryKind> {
    try {
      // Latin-1 keeps the bytes of a name that is not UTF-8.
      const entries = readdirSync(diskPath(this.address.root, folder), { withFileTypes: true, encoding: 'latin1' });
      const visible = entries.filter(({ name }) => name !== '.git');
      return new Map(visible.map((entry) => [decodePath(Buffer.from(entry.name, 'latin1')), kindOf(entry)]));
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
      return new Map();
    }
  }

  content(path: string): FileContent | undefined {
    const content = this.#cache.get(path);
    if (content) return content;
    const read = readFromDisk(this.address.root, path, byteLimitOf(path));
    return read && this.#cache.keep(path, read);
  }

  #ownFiles(): string[] {
    const { root, repository } = this.address;
    if (repository) return outsideEnvironments(root, listWorkingFiles(repository));
    const files: string[] = [];
    const folders = [''];
    for (let index = 0; index < Math.min(folders.length, MAX_SEARCHED_FOLDERS); index++) {
      for (const [name, kind] of this.list(folders[index]!)) {
        const path = posix.join(folders[index]!, name);
        if (kind === 'file') files.push(path);
        else if (kind === 'folder' && !name.startsWith('.') && !isEnvironment(root, path)) folders.push(path);
      }
    }
    return files;
  }
}
