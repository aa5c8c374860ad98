import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Answer {
  /** Absent if the file compiles. */
  readonly error?: string;
  readonly line?: number | null;
  readonly nodes?: readonly string[] | null;
}

const SCRIPT = fileURLToPath(new URL('cpython.py', import.meta.url));

/** Has one Python compile each file. Trees need Python 3.10, and those with f-strings 3.12. */
export function ask(python: string, files: readonly Buffer[], withTrees = false): Answer[] {
  if (files.length === 0) return [];
  const input = JSON.stringify(files.map((bytes) => bytes.toString('base64')));
  const args = [SCRIPT, ...(withTrees ? ['--tree'] : [])];
  return JSON.parse(execFileSync(python, args, { input, encoding: 'utf8', maxBuffer: Infinity }));
}

/** The first Python's answer on each file, and the next one's for as long as they refuse it. */
export function askInTurn(pythons: readonly string[], files: readonly Buffer[], withTrees = false): Answer[][] {
  const answers = files.map((): Answer[] => []);
  let open = [...files.keys()];
  for (const [rank, python] of pythons.entries()) {
    const asked = open.map((index) => files[index]!);
    ask(python, asked, withTrees && rank === 0).forEach((answer, at) => answers[open[at]!]!.push(answer));
    open = open.filter((index) => answers[index]!.at(-1)!.error !== undefined);
  }
  return answers;
}
