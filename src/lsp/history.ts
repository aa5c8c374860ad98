import { statSync } from 'node:fs';
import { join } from 'node:path';
import { combineParents } from '../blame/blame.ts';
import type { Finding, Side } from '../blame/types.ts';
import { tryGit } from '../workspace/git/process.ts';
import { indexFile, openRepository, type Repository } from '../workspace/git/repository.ts';
import { nextParents } from '../workspace/git/revisions.ts';
import { Baseline, type Surroundings } from './baseline.ts';

/** What a repository's next commit will be compared with. It follows commits, checkouts and merges. */
export class History {
  readonly #repository: Repository;
  readonly #ignored = new Map<string, boolean>();
  #baselines: Baseline[] = [];
  #loadedAt: string | undefined;

  constructor(repository: Repository) {
    this.#repository = repository;
  }

  /** Changes whenever git does something that may move `HEAD`. It costs a few `stat` calls and no process. */
  stamp(): string {
    const inGitDir = ['HEAD', join('logs', 'HEAD'), 'MERGE_HEAD', 'reftable'];
    const paths = [indexFile(this.#repository), ...inGitDir.map((name) => join(this.#repository.gitDir, name))];
    const stats = paths.map((path) => statSync(path, { throwIfNoEntry: false }));
    return stats.map((stat) => stat && `${stat.ino} ${stat.mtimeMs} ${stat.size}`).join();
  }

  forgetDisk(): void {
    this.#ignored.clear();
    for (const baseline of this.#baselines) baseline.forgetDisk();
  }

  async ignores(path: string): Promise<boolean> {
    await this.#catchUp();
    if (!this.#ignored.has(path)) {
      const input = Buffer.from(`./${path}\0`);
      const { status } = await tryGit(this.#repository, ['check-ignore', '--stdin', '-z'], { input });
      this.#ignored.set(path, status === 0);
    }
    return this.#ignored.get(path)!;
  }

  /** The file's bytes in the first parent. */
  async committed(path: string): Promise<Uint8Array | undefined> {
    await this.#catchUp();
    return this.#baselines[0]?.contentOf(path);
  }

  async blame(side: Side, surroundings: Surroundings): Promise<Finding[]> {
    await this.#catchUp();
    const perParent: Finding[][] = [];
    for (const baseline of this.#baselines) perParent.push(await baseline.blame(side, surroundings));
    return combineParents(perParent);
  }

  async #catchUp(): Promise<void> {
    const stamp = this.stamp();
    if (stamp === this.#loadedAt) return;
    const repository = await openRepository(this.#repository.root);
    this.#baselines = (await nextParents(repository)).map(
      (commit) => this.#baselines.find((known) => known.commit === commit) ?? new Baseline(repository, commit),
    );
    this.forgetDisk();
    this.#loadedAt = stamp;
  }
}
