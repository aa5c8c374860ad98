import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { UserError } from '../../errors.ts';
import { type Environment, GitError, GitMissingError, type GitContext, git, tryGit } from './process.ts';

/** A working tree and its git folder. Git runs at its root. */
export interface Repository extends GitContext {
  /** Absolute, like the other paths. */
  readonly root: string;
  readonly gitDir: string;
  /** What linked worktrees share: objects, refs and hooks. */
  readonly commonDir: string;
  /** The commit that `HEAD` named when the repository was opened. Absent before the first commit. */
  readonly head: string | undefined;
}

class NoRepositoryError extends UserError {}

/** Variables that would change a diff, or how a path is matched. */
const STEERING = /^GIT_(?:DIFF_OPTS|EXTERNAL_DIFF|(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS|CONFIG)$/i;

function gitEnvironment(): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !STEERING.test(name));
  // Without optional locks `git status` leaves the index alone. Messages are matched, so they stay in English.
  return { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: '0', LANGUAGE: 'en' };
}

function withoutLocation(env: Environment): Environment {
  const { GIT_DIR: _gitDir, GIT_WORK_TREE: _workTree, ...rest } = env;
  return rest;
}

/** For asking git about a folder that need not belong to the repository that the environment names. */
export function placeAt(cwd: string): GitContext {
  const { GIT_INDEX_FILE: _index, ...env } = withoutLocation(gitEnvironment());
  return { cwd, env };
}

async function locate(cwd: string, env: Environment): Promise<Repository> {
  const questions = ['--git-common-dir', '--show-toplevel', '--absolute-git-dir', '--verify', '--quiet', 'HEAD'];
  const result = await tryGit({ cwd, env }, ['rev-parse', ...questions]);
  if (/not a git repository|must be run in a work tree/.test(result.stderr)) {
    throw new NoRepositoryError(
      new GitError('rev-parse', result).message,
      "Run Footgun inside a repository's working tree, or check whole files: `footgun --all`",
    );
  }
  // Status 1 says only that there is no commit yet.
  if (result.status !== 0 && result.status !== 1) throw new GitError('rev-parse', result);
  const answers = result.stdout.toString().slice(0, -1);
  const pathsEnd = result.status === 0 ? answers.lastIndexOf('\n') : answers.length;
  // A folder's name may hold a line break, so split only where an absolute path begins.
  const [commonDir, root, gitDir] = answers.slice(0, pathsEnd).split(/\n(?=\/|[A-Za-z]:\/)/);
  if (commonDir === undefined || root === undefined || gitDir === undefined) {
    throw new GitError('rev-parse', result, 'Footgun needs a working tree, and git 2.25 or later');
  }
  if (!existsSync(root)) throw new UserError(`the path of the repository is not UTF-8: ${root}`, 'Rename the folder');
  return {
    cwd: resolve(root),
    env: env.GIT_DIR ? { ...env, GIT_DIR: gitDir, GIT_WORK_TREE: root } : withoutLocation(env),
    root: resolve(root),
    gitDir: resolve(gitDir),
    commonDir: resolve(cwd, commonDir),
    head: answers.slice(pathsEnd + 1) || undefined,
  };
}

/**
 * Git gives some hooks a `GIT_DIR` that is right only at the root. After `cd sub` it takes `sub` for the root, or
 * finds no repository. Where a search from the folder leads to the same git folder, trust the search.
 */
async function rediscover(cwd: string, env: Environment): Promise<Repository | undefined> {
  if (!env.GIT_DIR || isAbsolute(env.GIT_WORK_TREE ?? '')) return undefined;
  try {
    const found = await locate(cwd, withoutLocation(env));
    const named = resolve(found.root, env.GIT_DIR);
    return existsSync(named) && realpathSync.native(named) === realpathSync.native(found.gitDir) ? found : undefined;
  } catch (error) {
    if (error instanceof NoRepositoryError) return undefined;
    throw error;
  }
}

export async function openRepository(folder: string): Promise<Repository> {
  const cwd = realpathSync.native(folder);
  const env = gitEnvironment();
  return (await rediscover(cwd, env)) ?? locate(cwd, env);
}

/** Like `openRepository`, but gives nothing outside a repository or without git. */
export async function findRepository(folder: string): Promise<Repository | undefined> {
  try {
    return await openRepository(folder);
  } catch (error) {
    if (error instanceof NoRepositoryError || error instanceof GitMissingError) return undefined;
    throw error;
  }
}

/** The index that git uses. It reads a relative `GIT_INDEX_FILE` from the root, wherever it was started. */
export function indexFile({ root, gitDir, env }: Repository): string {
  return env.GIT_INDEX_FILE ? resolve(root, env.GIT_INDEX_FILE) : resolve(gitDir, 'index');
}

/** The absolute path of the folder whose hooks git runs, with `core.hooksPath` applied. It need not exist. */
export async function hooksFolder(repository: Repository): Promise<string> {
  const output = await git(repository, ['rev-parse', '--git-path', 'hooks']);
  return resolve(repository.root, output.toString().slice(0, -1));
}
