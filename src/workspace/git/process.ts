import { spawnSync } from 'node:child_process';
import type { Readable } from 'node:stream';
import { simpleGit } from 'simple-git';
import { UserError } from '../../errors.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Where git runs, and with which variables. */
export interface GitContext {
  readonly cwd: string;
  readonly env: Environment;
}

export interface GitOptions {
  readonly input?: Buffer;
  /** `key=value` pairs that hold for this command alone. */
  readonly config?: readonly string[];
  /** Takes standard output as it arrives, in place of the result's `stdout`. Returning false ends the command. */
  readonly onOutput?: (chunk: Buffer) => boolean;
}

export interface GitResult {
  /** Null if a signal ended git, and negative if it could not start. */
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** Git failed. The message has git's own words. */
export class GitError extends UserError {
  constructor(command: string, result: GitResult, remedy?: string) {
    super(`git ${command} failed: ${complaint(result)}`, remedy ?? remedyFor(result.stderr));
  }
}

export class GitMissingError extends UserError {
  constructor() {
    super('git is not on PATH', 'Install git, or check whole files without it: `footgun --all`');
  }
}

const SHOWN_COMPLAINTS = 3;

function complaint({ status, stderr }: GitResult): string {
  const lines = stderr.split(/\r?\n/).filter((line) => line.trim() !== '');
  const errors = lines.filter((line) => /^(?:fatal|error):/.test(line));
  const words = errors.length > 0 ? [...new Set(errors)].slice(-SHOWN_COMPLAINTS) : lines.slice(0, SHOWN_COMPLAINTS);
  return words.join('; ') || (status === null ? 'it was killed' : `exit status ${status}`);
}

function remedyFor(stderr: string): string | undefined {
  const trust = /git config --global --add safe\.directory .*/.exec(stderr);
  if (trust) return `If you trust the repository, run \`${trust[0]}\``;
  if (/promisor remote|lazy fetch/.test(stderr)) return 'This is a partial clone: its remote must be reachable';
  if (/\.lock'?: File exists/.test(stderr)) return 'Wait for the other git process to end, then try again';
  if (/corrupt|bad (?:tree )?object|unable to (?:read|unpack)|inflate|index file/.test(stderr)) {
    return 'Run `git fsck` to see what is damaged';
  }
  return undefined;
}

/** A file-system monitor is a program or a daemon, and nothing that we ask of git needs one. */
const NO_MONITOR = 'core.fsmonitor=';

function watch(stdout: Readable, onOutput: GitOptions['onOutput']): void {
  if (onOutput) {
    // Left in place, simple-git's own listener would keep a second copy of everything.
    stdout.removeAllListeners('data').on('data', (chunk: Buffer) => {
      if (!stdout.destroyed && !onOutput(chunk)) stdout.destroy();
    });
  }
  // simple-git sleeps for 50 ms after a command whose streams gave no data, so give it some.
  stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
}

/** Runs git and returns whatever its status: simple-git would take a silent failure for success. */
export async function tryGit(place: GitContext, args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  let result: GitResult | undefined;
  await simpleGit({
    baseDir: place.cwd,
    // simple-git takes long to vet a setting, and the first command of every run needs none.
    config: args[0] === 'rev-parse' ? [] : [NO_MONITOR, ...(options.config ?? [])],
    completion: { onClose: true, onExit: false },
    input: () => options.input,
    // These variables and settings are the user's own, and git must see what it would see without us.
    allowEnvironment: Object.keys(place.env),
    allowConfig: ['*'],
    unsafe: { allowUnsafeConfigEnvCount: true },
    errors: (_error, { exitCode, stdOut, stdErr }) => {
      result = { status: exitCode, stdout: Buffer.concat(stdOut), stderr: Buffer.concat(stdErr).toString() };
      return undefined;
    },
  })
    .env(place.env)
    .outputHandler((_command, stdout) => watch(stdout as Readable, options.onOutput))
    .raw([...args]);
  if (!result) throw new Error(`simple-git gave no result for git ${args[0]}`);
  if (result.status !== null && result.status < 0 && /ENOENT|EACCES/.test(result.stderr)) throw new GitMissingError();
  return result;
}

/** Runs git, which must succeed, for its standard output. */
export async function git(place: GitContext, args: readonly string[], options?: GitOptions): Promise<Buffer> {
  const result = await tryGit(place, args, options);
  if (result.status !== 0) throw new GitError(args[0]!, result);
  return result.stdout;
}

/** simple-git starts a command some turns after it is asked to. Wait for that before keeping this thread busy. */
export function commandsStarted(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export function linesOf(output: Buffer): string[] {
  return output.toString().split(/\r?\n/).filter(Boolean);
}

export interface SyncGitOptions {
  readonly input?: Buffer;
  /** Git is ended once it has printed about this much. */
  readonly maxOutput?: number;
}

/**
 * The one way to git that passes simple-git by, which has no synchronous form. A rule learns only while it runs which
 * module it needs next, and cannot wait for a promise.
 */
export function tryGitSync(place: GitContext, args: readonly string[], options: SyncGitOptions = {}): GitResult {
  const { input, maxOutput: maxBuffer = Infinity } = options;
  const { status, stdout, stderr, error } = spawnSync('git', ['-c', NO_MONITOR, ...args], {
    cwd: place.cwd,
    env: place.env,
    input,
    maxBuffer,
    windowsHide: true,
  });
  if (error && !stdout) throw /ENOENT|EACCES/.test(error.message) ? new GitMissingError() : error;
  return { status, stdout, stderr: stderr.toString() };
}

export function gitSync(place: GitContext, args: readonly string[]): Buffer {
  const result = tryGitSync(place, args);
  if (result.status !== 0) throw new GitError(args[0]!, result);
  return result.stdout;
}
