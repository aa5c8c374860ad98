// `--base auto`: what a pipeline's variables, or else the remote, say that the change is to be merged into.
import { readFileSync } from 'node:fs';
import { UserError } from '../../errors.ts';
import { type Environment, git, linesOf, tryGit } from './process.ts';
import type { Repository } from './repository.ts';
import { DEEPEN, firstKnown, isShallow } from './revisions.ts';

/** The parts of GitHub's event that name commits and branches. */
interface GithubEvent {
  readonly pull_request?: { readonly base?: { readonly sha?: string }; readonly head?: { readonly sha?: string } };
  readonly merge_group?: { readonly base_sha?: string };
  readonly repository?: { readonly default_branch?: string };
  readonly before?: string;
}

type Candidate = string | false | undefined;

/** The variables say enough without the event, which a container may not have been given. */
function githubEvent({ GITHUB_EVENT_PATH: path }: Environment): GithubEvent {
  try {
    return (path && JSON.parse(readFileSync(path, 'utf8'))) || {};
  } catch {
    return {};
  }
}

function isGithubRequest(env: Environment): boolean {
  return Boolean(env.GITHUB_BASE_REF) || /^(?:pull_request|merge_group)/.test(env.GITHUB_EVENT_NAME ?? '');
}

export function isPullRequest(env: Environment): boolean {
  const { CI_MERGE_REQUEST_DIFF_BASE_SHA: base, CI_MERGE_REQUEST_TARGET_BRANCH_NAME: target } = env;
  return isGithubRequest(env) || Boolean(base || target || env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA);
}

/** GitHub checks out a merge of the pull request into its target, and the target may have moved on since the event. */
async function githubBases(repository: Repository, remote: string): Promise<Candidate[]> {
  const { env, head } = repository;
  const { pull_request: request, merge_group: group } = githubEvent(env);
  const isOnEventCommit = head !== undefined && head === env.GITHUB_SHA;
  if (isOnEventCommit && env.GITHUB_EVENT_NAME === 'pull_request_target') {
    throw new UserError(
      'the checkout is the target branch, as `pull_request_target` has it, and not the pull request',
      'Run the workflow on `pull_request`',
    );
  }
  const [merged] = linesOf((await tryGit(repository, ['rev-parse', '--verify', '--quiet', 'HEAD^2'])).stdout);
  const isEventMerge = isOnEventCommit && /^refs\/pull\/\d+\/merge$/.test(env.GITHUB_REF ?? '');
  const isTrialMerge = merged !== undefined && (isEventMerge || merged === request?.head?.sha);
  const target = env.GITHUB_BASE_REF && `${remote}/${env.GITHUB_BASE_REF}`;
  return [isTrialMerge && 'HEAD^1', group?.base_sha, target, request?.base?.sha];
}

/** The first is set in a merged results pipeline, whose HEAD holds the target branch's newer commits too. */
function gitlabBases({ env }: Repository, remote: string): Candidate[] {
  const { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: target } = env;
  return [
    env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA,
    target && `${remote}/${target}`,
  ];
}

/** A push to the default branch itself is compared with where that branch was before. */
function defaultBranchBases({ env }: Repository, remote: string): Candidate[] {
  const event = githubEvent(env);
  const branch = event.repository?.default_branch ?? env.CI_DEFAULT_BRANCH;
  if (!branch) return ['HEAD', 'main', 'master'].map((name) => `${remote}/${name}`);
  const isPushedTo = env.GITHUB_REF === `refs/heads/${branch}` || env.CI_COMMIT_BRANCH === branch;
  const before = event.before ?? env.CI_COMMIT_BEFORE_SHA ?? '';
  return [isPushedTo && /[^0]/.test(before) ? before : `${remote}/${branch}`];
}

async function candidatesFor(repository: Repository, remote: string): Promise<Candidate[]> {
  const { env } = repository;
  if (isGithubRequest(env)) return githubBases(repository, remote);
  if (isPullRequest(env)) return gitlabBases(repository, remote);
  // A ref of that name keeps its meaning, unless it is what a pipeline has checked out.
  const isCheckedOut = env.GITHUB_REF === 'refs/heads/auto' || env.CI_COMMIT_BRANCH === 'auto';
  return [!isCheckedOut && 'auto', ...defaultBranchBases(repository, remote)];
}

/** A ref, as the user would name it. Throws if the clone has none that fits. */
export async function findBase(repository: Repository): Promise<string> {
  const { env } = repository;
  const remotes = linesOf(await git(repository, ['remote']));
  const remote = remotes.length === 1 ? remotes[0]! : 'origin';
  const isRequest = isPullRequest(env);
  const candidates = await candidatesFor(repository, remote);
  const base = await firstKnown(
    repository,
    candidates.flatMap((each) => each || []),
  );
  if (base !== undefined) return base;

  const sought = isRequest ? "the pull request's base" : "a base on the remote's default branch";
  if (isShallow(repository)) throw new UserError(`this shallow clone lacks ${sought}`, DEEPEN);
  if (remotes.length === 0) throw new UserError('`--base auto` needs a remote', 'Name a branch, as in `--base main`');
  const fetch = `git fetch ${remote}${isRequest ? '' : ` && git remote set-head ${remote} --auto`}`;
  throw new UserError(`this clone lacks ${sought}`, `Run \`${fetch}\`, or name a ref with \`--base\``);
}
