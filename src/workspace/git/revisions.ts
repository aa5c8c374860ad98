import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../errors.ts';
import { nearest } from '../../suggest.ts';
import { GitError, git, linesOf, tryGit } from './process.ts';
import type { Repository } from './repository.ts';

const OBJECT_ID = /^[\da-f]{40,64}$/;
export const DEEPEN =
  'Fetch the history: `git fetch --unshallow`, `fetch-depth: 0` on GitHub Actions, `GIT_DEPTH: 0` on GitLab';

/** `HEAD`, or the empty tree before the first commit. */
export async function headOrEmptyTree(repository: Repository): Promise<string> {
  if (repository.head) return repository.head;
  // A damaged branch also names no commit, and must not pass for a new one.
  const [tree] = await Promise.all([emptyTree(repository), git(repository, ['symbolic-ref', 'HEAD'])]);
  return tree;
}

export async function emptyTree(repository: Repository): Promise<string> {
  return (await git(repository, ['hash-object', '-t', 'tree', '--stdin'], { input: Buffer.alloc(0) }))
    .toString()
    .trim();
}

function commitsBeingMerged({ gitDir, env }: Repository): string[] {
  const mergeHead = join(gitDir, 'MERGE_HEAD');
  if (!existsSync(mergeHead)) {
    // `git merge` runs its pre-merge-commit hook before it writes the file, but names each commit in a variable.
    return Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/.exec(name)?.[1] ?? []);
  }
  const merged = linesOf(readFileSync(mergeHead));
  if (merged.every((id) => OBJECT_ID.test(id))) return merged;
  throw new UserError(`${mergeHead} is damaged`, 'Start the merge again, after `git merge --abort`');
}

/** The commit whose code a cherry-pick or a revert brings. Without a conflict, these run no hook at all. */
async function commitsBeingReplayed(repository: Repository): Promise<string[]> {
  const has = (name: string): boolean => existsSync(join(repository.gitDir, name));
  const sources = { CHERRY_PICK_HEAD: '', REVERT_HEAD: '^' };
  const refs = Object.entries(sources).flatMap(([ref, step]) => (has(ref) || has('reftable') ? ref + step : []));
  if (refs.length === 0) return [];
  return (await lookUpCommits(repository, refs)).filter((id) => OBJECT_ID.test(id) && id !== repository.head);
}

/** What the next commit is compared with: `HEAD`, and each commit whose code is being merged, picked or restored. */
export async function nextParents(repository: Repository): Promise<string[]> {
  const others = [...commitsBeingMerged(repository), ...(await commitsBeingReplayed(repository))];
  return [await headOrEmptyTree(repository), ...new Set(others)];
}

export function isShallow(repository: Repository): boolean {
  return existsSync(join(repository.commonDir, 'shallow'));
}

async function remedyForUnknown(repository: Repository, ref: string): Promise<string> {
  if (/^0+$/.test(ref)) {
    return 'A pipeline gives all zeros for the first push of a branch: name the target instead, such as `origin/main`';
  }
  if (ref === '') return 'Name a branch, such as `origin/main`; if it came from a variable, that variable is not set';
  if (!repository.head && ref === 'HEAD') return 'There is no commit yet: check the index with `footgun --staged`';
  const [base, head] = ref.split(/\.{2,3}/);
  if (head !== undefined) return `Give a range as two options: \`--base ${base || 'HEAD'} --head ${head || 'HEAD'}\``;
  const names = linesOf(await git(repository, ['for-each-ref', '--format=%(refname:lstrip=2)']));
  const known = names.find((name) => name.endsWith(`/${ref}`)) ?? nearest(ref, names);
  const branch = ref.replace(/^origin\//, '');
  const fetch =
    /^\w[\w./-]*$/.test(branch) && !OBJECT_ID.test(branch)
      ? `origin ${branch}:refs/remotes/origin/${branch}`
      : 'origin';
  const otherwise = isShallow(repository) ? DEEPEN : `Check the name, or fetch it: \`git fetch ${fetch}\``;
  return known === undefined ? otherwise : `Did you mean \`${known}\`? ${otherwise}`;
}

/** A search by message takes all that follows for its pattern, and finds only commits. */
function commitQuery(ref: string): string {
  return `${ref.replace(/[\r\n\0]/g, '?')}${ref.startsWith(':/') ? '' : '^{commit}'}\n`;
}

/** The names go through standard input, where none can be read as an option or a path. */
async function lookUpCommits(repository: Repository, refs: readonly string[]): Promise<string[]> {
  const input = Buffer.from(refs.map(commitQuery).join(''));
  const result = await tryGit(repository, ['cat-file', '--batch-check=%(objectname)'], { input });
  if (result.status !== 0 || /corrupt|unable to unpack/.test(result.stderr)) throw new GitError('cat-file', result);
  return linesOf(result.stdout);
}

export async function resolveCommits(repository: Repository, refs: readonly string[]): Promise<string[]> {
  const ids = await lookUpCommits(repository, refs);
  const unknown = refs.find((_ref, index) => !OBJECT_ID.test(ids[index] ?? ''));
  if (unknown === undefined) return ids;
  throw new UserError(`git knows no commit \`${unknown}\``, await remedyForUnknown(repository, unknown));
}

/** The first of the refs that names a commit. */
export async function firstKnown(repository: Repository, refs: readonly string[]): Promise<string | undefined> {
  const ids = await lookUpCommits(repository, refs);
  return refs.find((_ref, index) => OBJECT_ID.test(ids[index] ?? ''));
}

/** The ref that `--base` stands for. */
export async function baseRef(repository: Repository, base: string): Promise<string> {
  return base === 'auto' ? (await import('./auto-base.ts')).findBase(repository) : base;
}

export interface Range {
  /** One commit, unless merges that cross each other leave several equally good ones. */
  readonly mergeBases: readonly string[];
  readonly head: string;
}

export async function resolveRange(repository: Repository, base: string, head = 'HEAD'): Promise<Range> {
  const ids = await resolveCommits(repository, [base, head]);
  const result = await tryGit(repository, ['merge-base', '--all', ...ids]);
  if (result.status === 0) return { mergeBases: linesOf(result.stdout), head: ids[1]! };
  if (result.status !== 1 || /^(?:error|fatal):/m.test(result.stderr)) throw new GitError('merge-base', result);
  const cause = `\`${base}\` and \`${head}\` have no merge base`;
  if (isShallow(repository)) throw new UserError(`${cause} in this shallow clone`, DEEPEN);
  throw new UserError(`${cause}: their histories are unrelated`, 'Name the branch that this one was started from');
}

/**
 * What a push of `head` over `base` is compared with: the newest commits under it that the remote has, on any branch.
 * After a rebase, the branch as it was pushed before counts too. So does what a fork's `upstream` has.
 */
export async function resolvePush(repository: Repository, remote: string, base: string, head = 'HEAD'): Promise<Range> {
  const [pushed, tip] = (await resolveCommits(repository, [base, head])) as [string, string];
  const commits = linesOf(
    await git(repository, [
      'rev-list',
      '--boundary',
      tip,
      '--not',
      pushed,
      `--remotes=${remote}`,
      '--remotes=upstream',
      '--',
    ]),
  );
  if (commits.length === 0) return { mergeBases: [tip], head: tip };
  const under = commits.flatMap((line) => (line.startsWith('-') ? line.slice(1) : []));
  if (under.length === 0) return resolveRange(repository, base, head);
  const newest = async (ids: string[]): Promise<string[]> =>
    ids.length === 1 ? ids : linesOf(await git(repository, ['merge-base', '--independent', ...ids]));
  const [bases, withPushed] = await Promise.all([newest(under), newest([...new Set([...under, pushed])])]);
  return { mergeBases: [...new Set([...bases, ...withPushed])], head: tip };
}
