import { execFileSync } from 'node:child_process';

const AUTHOR = { NAME: 'Recall', EMAIL: 'recall@example.invalid', DATE: '2020-01-01T00:00:00Z' };
const IDENTITY = Object.entries(AUTHOR).flatMap(([field, value]) => [
  [`GIT_AUTHOR_${field}`, value],
  [`GIT_COMMITTER_${field}`, value],
]);
const env = { ...process.env, ...Object.fromEntries(IDENTITY) };

export function git(cwd: string, args: readonly string[], input = ''): string {
  return execFileSync('git', ['-c', 'core.quotePath=false', ...args], { cwd, env, input, maxBuffer: 2 ** 29 })
    .toString()
    .trimEnd();
}
