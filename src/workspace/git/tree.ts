import type { EntryKind } from '../snapshot.ts';
import { isRegularFile } from './changes.ts';
import { decodePath, encodePath } from './paths.ts';
import { git, gitSync, type GitContext } from './process.ts';

export interface TreeEntry {
  readonly kind: EntryKind;
  /** The blob of a file. */
  readonly id?: string;
}

const HIGH_BYTE = /[\x80-\xff]/;

function listing(commit: string): string[] {
  return ['ls-tree', '-r', '-z', '--full-tree', commit];
}

function nameOf(bytes: string): string {
  return HIGH_BYTE.test(bytes) ? decodePath(Buffer.from(bytes, 'latin1')) : bytes;
}

function pathIn(row: string): string {
  return row.slice(row.indexOf('\t') + 1);
}

/** The files of a commit. A folder is found by bisection, so that a large repository costs little more than its listing. */
export class Tree {
  /** `mode type id<tab>path`, in the order of the paths' bytes. Latin-1 keeps that order. */
  readonly #rows: readonly string[];
  readonly #folders = new Map<string, Map<string, TreeEntry>>();
  #files: readonly string[] | undefined;

  private constructor(output: Buffer) {
    this.#rows = output.toString('latin1').split('\0').slice(0, -1);
  }

  static async read(place: GitContext, commit: string): Promise<Tree> {
    return new Tree(await git(place, listing(commit)));
  }

  static readSync(place: GitContext, commit: string): Tree {
    return new Tree(gitSync(place, listing(commit)));
  }

  entries(folder: string): ReadonlyMap<string, TreeEntry> {
    let entries = this.#folders.get(folder);
    if (entries) return entries;
    this.#folders.set(folder, (entries = new Map()));
    const prefix = folder && encodePath(`${folder}/`).toString('latin1');
    for (let index = this.#firstFrom(prefix); index < this.#rows.length;) {
      const row = this.#rows[index]!;
      const path = pathIn(row);
      if (!path.startsWith(prefix)) break;
      const slash = path.indexOf('/', prefix.length);
      if (slash < 0) {
        const id = row.slice(row.indexOf(' ', '100644 '.length) + 1, row.indexOf('\t'));
        entries.set(nameOf(path.slice(prefix.length)), isRegularFile(row) ? { kind: 'file', id } : { kind: 'other' });
        index++;
      } else {
        entries.set(nameOf(path.slice(prefix.length, slash)), { kind: 'folder' });
        // `0` is the character after `/`.
        index = this.#firstFrom(`${path.slice(0, slash)}0`);
      }
    }
    return entries;
  }

  /** The path of every regular file. */
  files(): readonly string[] {
    return (this.#files ??= this.#rows.filter(isRegularFile).map((row) => nameOf(pathIn(row))));
  }

  #firstFrom(path: string): number {
    let [low, high] = [0, this.#rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (pathIn(this.#rows[middle]!) < path) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
