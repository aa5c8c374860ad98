// Runs another tool, and words its failures.
import { type ChildProcess, spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { UserError } from '../errors.ts';
import type { Environment } from '../workspace/git/process.ts';

export interface ToolOutput {
  readonly status: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The tool refuses the code, as mypy does at a syntax error. An old side may be so, and the change may mend it. */
export class RefusedCode extends UserError {}

const SHOWN_LINES = 30;
const SHOWN_LINE_LENGTH = 500;
const MAX_PROCESSES = 8;

function ownWords({ stdout, stderr }: ToolOutput): string {
  const lines = `${stderr}\n${stdout}`.split(/\r?\n/).filter((line) => line.trim() !== '');
  // A traceback ends with its cause.
  if (lines.length > SHOWN_LINES) lines.splice(SHOWN_LINES / 2, lines.length - SHOWN_LINES, '...');
  return lines.map((line) => `\n  ${line.slice(0, SHOWN_LINE_LENGTH)}`).join('');
}

export function failureOf(output: ToolOutput, what = `exited with status ${output.status}`): UserError {
  const words = ownWords(output);
  return new UserError(`it ${output.signal ? `was killed by ${output.signal}` : what}${words && ':'}${words}`);
}

/**
 * The findings of a tool that exits with 0, or with 1 if it has some. `read` may throw for output of any other shape,
 * and gives the levels that are no findings as undefined.
 */
export function readFindings<T>(output: ToolOutput, read: (stdout: string) => readonly (T | undefined)[]): T[] {
  if (output.status !== 0 && output.status !== 1) throw failureOf(output);
  let findings;
  try {
    findings = read(output.stdout);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
    throw failureOf(output, `exited with status ${output.status}, and printed no report that can be read`);
  }
  if (output.status === 1 && findings.length === 0) throw failureOf(output);
  return findings.filter((finding) => finding !== undefined);
}

/** Does the work for each item, a few at a time. */
export async function inParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const drain = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(2 * availableParallelism(), MAX_PROCESSES) }, drain));
  return results;
}

/** An executable, with the folder and the variables that it runs with. */
export class Executable {
  readonly path: string;
  readonly #cwd: string;
  readonly #env: Environment;
  readonly #running = new Set<ChildProcess>();
  #isStopped = false;

  constructor(path: string, cwd: string, env: Environment) {
    this.path = path;
    this.#cwd = cwd;
    this.#env = { ...env, PWD: cwd };
  }

  run(args: readonly string[], input = ''): Promise<ToolOutput> {
    return new Promise((resolve, reject) => {
      if (this.#isStopped) throw new UserError('it was stopped');
      // A launcher may start the real tool, and only a process group of their own can be ended as one.
      const detached = process.platform !== 'win32';
      const child = spawn(this.path, args, { cwd: this.#cwd, env: this.#env, detached, windowsHide: true });
      this.#running.add(child);
      const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
      child.on('error', (error) => reject(new UserError(`it could not be started: ${error.message}`)));
      child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
      child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
      // A tool that fails may never read its input. Its status tells.
      child.stdin.on('error', () => {}).end(input);
      child.on('close', (status, signal) => {
        this.#running.delete(child);
        resolve({ status, signal, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() });
      });
    });
  }

  stop(): void {
    this.#isStopped = true;
    for (const child of this.#running) {
      try {
        if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
      } catch {
        // The group has ended, or this is Windows, which has none.
        child.kill('SIGKILL');
      }
    }
  }
}
