import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodePath, diskPath } from '../workspace/git/paths.ts';
import { GitError, GitMissingError } from '../workspace/git/process.ts';
import { placeAt } from '../workspace/git/repository.ts';
import { listIgnored } from '../workspace/git/worktree.ts';
import { shownPath } from './conclude.ts';
import { faultOf } from '../workspace/content.ts';
import { enclosingRepository, fromRoot, isEnvironment, mayBeChecked } from '../workspace/places.ts';
import type { Session } from './session.ts';

/** Finds the files under folders that may be checked. Paths are relative to the project's root. */
export class Walk {
  readonly files = new Set<string>();
  readonly failures: string[] = [];
  readonly #session: Session;
  readonly #ignored = new Map<string, ReadonlySet<string> | undefined>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** `folder` is absolute. It is entered even if git ignores it. */
  async add(folder: string): Promise<void> {
    const top = enclosingRepository(folder);
    const ignored = top === undefined ? undefined : await this.#ignoredIn(top);
    await this.#visit(fromRoot(this.#session.root, folder), ignored);
  }

  /** Gives nothing if git is not there, or finds no repository after all. */
  async #ignoredIn(top: string): Promise<ReadonlySet<string> | undefined> {
    if (this.#ignored.has(top)) return this.#ignored.get(top);
    const { root, repository } = this.#session;
    const isOurs = repository !== undefined && top === root;
    let ignored: Set<string> | undefined;
    try {
      const paths = await listIgnored(isOurs ? repository : placeAt(top));
      ignored = new Set(paths.map((path) => fromRoot(root, join(top, path))));
    } catch (error) {
      if (isOurs || !(error instanceof GitError || error instanceof GitMissingError)) throw error;
    }
    this.#ignored.set(top, ignored);
    return ignored;
  }

  #list(folder: string): { path: string; isFolder: boolean }[] {
    try {
      // Latin-1 keeps the bytes of a name that is not UTF-8.
      return readdirSync(diskPath(this.#session.root, folder), { withFileTypes: true, encoding: 'latin1' })
        .filter((entry) => (entry.isFile() || entry.isDirectory()) && entry.name !== '.git')
        .map((entry) => ({
          path: posix.join(folder, decodePath(Buffer.from(entry.name, 'latin1'))),
          isFolder: entry.isDirectory(),
        }));
    } catch (error) {
      this.failures.push(`the folder ${shownPath(this.#session, folder) || '.'} cannot be read: ${faultOf(error)}`);
      return [];
    }
  }

  /** `ignored` is absent outside a repository. */
  async #visit(folder: string, ignored: ReadonlySet<string> | undefined): Promise<void> {
    const { root } = this.#session;
    for (const { path, isFolder } of this.#list(folder)) {
      if (ignored?.has(path)) continue;
      if (!isFolder) {
        if (mayBeChecked(path)) this.files.add(path);
      } else if (isEnvironment(root, path)) continue;
      else if (!existsSync(diskPath(root, `${path}/.git`))) await this.#visit(path, ignored);
      // A repository inside a repository is a submodule.
      else if (!ignored) await this.add(join(root, path));
    }
  }
}
