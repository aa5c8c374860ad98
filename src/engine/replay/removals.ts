// Finds out which of a past commit's findings are gone by the newest commit, and which commit removed each.
import { blame, inScope } from '../../blame/blame.ts';
import type { Diagnostic } from '../../blame/diagnostic.ts';
import type { Finding } from '../../blame/types.ts';
import { type Commit, laterCommits, renamesBetween } from '../../workspace/git/history.ts';
import type { Repository } from '../../workspace/git/repository.ts';
import { CommitStore } from '../../workspace/snapshots/commit-store.ts';
import { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import type { Analyzer } from '../analysis/analyzer.ts';
import type { Change } from '../changes/change.ts';
import { groupByPath } from '../conclude.ts';
import type { CheckedFile } from '../judge.ts';
import { limitedTo } from '../old-sides.ts';
import { hunksBetween } from '../changes/text-edits.ts';

export interface Removal {
  /** Undefined where none can be singled out, as when a merge removed the finding. */
  readonly by: Commit | undefined;
}

export interface CheckedCommit {
  readonly commit: Commit;
  readonly change: Change;
  readonly files: readonly CheckedFile[];
  /** Those that were reported. */
  readonly findings: readonly Finding[];
}

/** One file of a past commit, to be compared with its later versions. */
interface Followed {
  readonly file: CheckedFile;
  /** Its path then, and its later ones. */
  readonly paths: readonly string[];
  readonly findings: readonly Finding[];
  /** What came before the past commit: some rules compare a file with that. */
  readonly previous: LayeredSnapshot;
}

function keyOf({ code, at, subject }: Diagnostic): string {
  return [code, at.start, at.end, subject].join('\0');
}

/** Tells which findings a later commit lacks: those that would be new if that commit had come first. */
async function goneIn(
  store: CommitStore,
  followed: Followed,
  analyzer: Analyzer,
): Promise<(finding: Finding) => boolean> {
  const { file, paths, findings, previous } = followed;
  const snapshot = new LayeredSnapshot(store);
  const path = paths.find((each) => store.idOf(each));
  if (path === undefined) return () => true;
  const settings = limitedTo((code) => findings.some((finding) => finding.code === code), file.settings);
  const later = { path, ...(await analyzer.runOne({ path, settings, snapshot, previous })) };
  const blamed = blame([{ before: later, after: file, hunks: hunksBetween(later.source.text, file.source.text) }]);
  const gone = new Set(blamed.filter(({ reason }) => inScope(reason, 'new')).map(keyOf));
  return (finding) => gone.has(keyOf(finding));
}

export class RemovalFinder {
  readonly #repository: Repository;
  readonly #head: CommitStore;

  constructor(repository: Repository, head: string) {
    this.#repository = repository;
    this.#head = new CommitStore(repository, head);
  }

  async find({ commit, change, files, findings }: CheckedCommit, analyzer: Analyzer): Promise<Map<Finding, Removal>> {
    const removals = new Map<Finding, Removal>();
    const head = this.#head.address.commit;
    const groups = groupByPath(commit.id === head ? [] : findings.filter(({ reason }) => inScope(reason, 'changed')));
    let renames: Map<string, string> | undefined;
    for (const file of files.filter(({ path }) => groups.has(path))) {
      const { path } = file;
      if (!this.#head.idOf(path)) renames ??= await renamesBetween(this.#repository, commit.id, head);
      const renamed = renames?.get(path);
      const paths = renamed === undefined ? await this.#namesSince(commit.id, path) : [path, renamed];
      const followed = { file, paths, findings: groups.get(path)!, previous: change.parents[0]!.snapshot };
      const gone = followed.findings.filter(await goneIn(this.#head, followed, analyzer));
      if (gone.length === 0) continue;
      const causes = gone.flatMap(({ dependsOn, cause }) => [dependsOn?.path ?? [], cause?.path ?? []].flat());
      const candidates = await laterCommits(this.#repository, commit.id, head, [...paths, ...causes]);
      await this.#bisect(gone, candidates, undefined, { followed, analyzer, removals });
    }
    return removals;
  }

  /** A file that was renamed and also much edited shows as a rename only in the commit that renamed it. */
  async #namesSince(commit: string, path: string): Promise<string[]> {
    if (this.#head.idOf(path)) return [path];
    const last = (await laterCommits(this.#repository, commit, this.#head.address.commit, [path])).at(-1);
    const next = last && (await renamesBetween(this.#repository, `${last.id}^`, last.id)).get(path);
    return next ? [path, ...(await this.#namesSince(last.id, next))] : [path];
  }

  /** Finds for each finding the first candidate that lacks it. `latest` comes after them all, and lacks each. */
  async #bisect(
    findings: readonly Finding[],
    candidates: readonly Commit[],
    latest: Commit | undefined,
    search: { followed: Followed; analyzer: Analyzer; removals: Map<Finding, Removal> },
  ): Promise<void> {
    if (findings.length === 0 || candidates.length === 0) {
      for (const finding of findings) search.removals.set(finding, { by: latest });
      return;
    }
    const half = (candidates.length - 1) >> 1;
    const middle = candidates[half]!;
    const isGone = await goneIn(new CommitStore(this.#repository, middle.id), search.followed, search.analyzer);
    await this.#bisect(findings.filter(isGone), candidates.slice(0, half), middle, search);
    await this.#bisect(
      findings.filter((each) => !isGone(each)),
      candidates.slice(half + 1),
      latest,
      search,
    );
  }
}
