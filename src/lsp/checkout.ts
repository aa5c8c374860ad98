import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Change, Parent } from '../engine/changes/change.ts';
import { editsBetween } from '../engine/changes/text-edits.ts';
import { readFromDisk } from '../workspace/content.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { isNotebook, languageOf } from '../workspace/documents/language.ts';
import { listChanges } from '../workspace/git/changes.ts';
import { tryGit } from '../workspace/git/process.ts';
import { indexFile, openRepository, type Repository } from '../workspace/git/repository.ts';
import { nextParents } from '../workspace/git/revisions.ts';
import { diskTarget, listUntrackedChanges } from '../workspace/git/worktree.ts';
import { CommitStore, layerEntryOf } from '../workspace/snapshots/commit-store.ts';
import { type FileLayer, type LayerEntry, LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';

/** Besides the open files, at most this many are compared, so that a huge change cannot stall typing. */
const MAX_OTHER_FILES = 200;

/** One parent of the next commit. */
interface Baseline {
  readonly store: CommitStore;
  /** Kept while the same files differ, and with it all that was learnt of the old side. */
  last?: { readonly paths: string; readonly snapshot: LayeredSnapshot };
}

/** How the working tree differs from the parents. */
interface DiskChanges {
  readonly layer: FileLayer;
  /** For each parent, the files to compare with it. */
  readonly paths: readonly (readonly string[])[];
}

/** A working tree as the change that its next commit would make. It follows commits, checkouts and merges. */
export class Checkout {
  readonly #repository: Repository;
  readonly #ignored = new Map<string, boolean>();
  #baselines: Baseline[] = [];
  #disk: DiskChanges | undefined;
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
    this.#disk = undefined;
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

  /** The working tree with the editor's buffers over it. Git is not run again for an edit. */
  async changeWith(buffers: FileLayer): Promise<Change> {
    await this.#catchUp();
    const { layer, paths } = (this.#disk ??= await this.#readDisk());
    const snapshot = new LayeredSnapshot(this.#baselines[0]!.store, new Map([...layer, ...buffers]));
    const parents = this.#baselines.map((baseline, index): Parent => {
      const compared = [...new Set([...buffers.keys(), ...paths[index]!])];
      const before = snapshotOf(baseline, compared);
      const edits = editsBetween(before, snapshot, compared);
      return { snapshot: before, edits: async () => edits };
    });
    return { snapshot, parents };
  }

  async #readDisk(): Promise<DiskChanges> {
    const repository = this.#repository;
    const [target, untracked] = await Promise.all([diskTarget(repository), listUntrackedChanges(repository)]);
    const lists = await Promise.all(
      this.#baselines.map(async ({ store }) => [
        ...(await listChanges(repository, store.address.commit, target)),
        ...untracked,
      ]),
    );
    const paths = lists.map((list) =>
      list.flatMap(({ path }) => (languageOf(path) && !isNotebook(path) ? path : [])).slice(0, MAX_OTHER_FILES),
    );
    const layer = new Map(lists[0]!.map((change): [string, LayerEntry] => [change.path, layerEntryOf(change)]));
    for (const path of paths[0]!) {
      const content = readFromDisk(repository.root, path, MAX_FILE_BYTES);
      if (content) layer.set(path, { kind: 'file', content });
    }
    return { layer, paths };
  }

  async #catchUp(): Promise<void> {
    const stamp = this.stamp();
    if (stamp === this.#loadedAt) return;
    const commits = await nextParents(await openRepository(this.#repository.root));
    this.#baselines = commits.map(
      (commit) =>
        this.#baselines.find(({ store }) => store.address.commit === commit) ?? {
          store: new CommitStore(this.#repository, commit),
        },
    );
    this.forgetDisk();
    this.#loadedAt = stamp;
  }
}

function snapshotOf(baseline: Baseline, paths: readonly string[]): LayeredSnapshot {
  const { store } = baseline;
  const key = paths.toSorted().join('\0');
  if (baseline.last?.paths !== key) {
    const layer = new Map(
      paths.flatMap((path): [string, LayerEntry][] => {
        const id = store.idOf(path);
        return id === undefined ? [] : [[path, { kind: 'file', id }]];
      }),
    );
    baseline.last = { paths: key, snapshot: new LayeredSnapshot(store, layer) };
  }
  return baseline.last.snapshot;
}
