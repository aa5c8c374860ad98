// Reads the small commits of a project's history, from which both kinds of fix are mined.
import { join } from 'node:path';
import parseDiff from 'parse-diff';
import { cached } from './cache.ts';
import { git } from './git.ts';
import type { Project } from './projects.ts';

/** Older code is mostly Python 2. */
const SINCE = '2016-01-01T00:00:00Z';
const MOST_FILES = 3;
const MOST_LINES = 40;
const BATCH = 2000;

export interface Hunk {
  readonly path: string;
  /** The first removed line or, where none is, the line above the added ones. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export interface Commit {
  readonly id: string;
  readonly message: string;
  readonly hunks: readonly Hunk[];
}

function hunksOf(patch: string): Hunk[] {
  return parseDiff(patch).flatMap(({ from, chunks }) =>
    chunks.map(({ oldStart, changes }) => {
      const lines = (sign: string): string[] =>
        changes.filter(({ content }) => content.startsWith(sign)).map(({ content }) => content.slice(1));
      return { path: from ?? '', line: oldStart, removed: lines('-'), added: lines('+') };
    }),
  );
}

export function sizeOf(hunks: readonly Hunk[]): number {
  return hunks.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0);
}

/** The commits that edit a few Python files, and neither add nor delete one. */
function editsOfFewFiles(clone: string, head: string): string[] {
  const options = ['--no-merges', '--full-history', '--no-renames', '--name-status', `--since-as-filter=${SINCE}`];
  return git(clone, ['log', ...options, '--format=%x00%H', head, '--', '*.py'])
    .split('\0')
    .map((entry) => entry.split('\n').filter(Boolean))
    .filter(([, ...files]) => files.length > 0 && files.length <= MOST_FILES && files.every((row) => row[0] === 'M'))
    .map(([id]) => id);
}

export function smallCommits({ name, head }: Project, clones: string, cache: string): Commit[] {
  return cached(join(cache, 'history', `${name}-${head}.json`), () => {
    const clone = join(clones, name);
    const ids = editsOfFewFiles(clone, head);
    const commits: Commit[] = [];
    for (let start = 0; start < ids.length; start += BATCH) {
      const show = ['diff-tree', '--stdin', '-p', '-U0', '--format=%x00%x00%H%x00%B%x00', '--', '*.py'];
      const text = git(clone, show, `${ids.slice(start, start + BATCH).join('\n')}\n`);
      for (const entry of text.split('\0\0').slice(1)) {
        const [id, message, patch] = entry.split('\0');
        // Each changed line brings at most one header, so a longer patch need not be parsed.
        if (patch.split('\n').length > 2 * MOST_LINES + 5 * MOST_FILES) continue;
        const hunks = hunksOf(patch);
        if (sizeOf(hunks) <= MOST_LINES) commits.push({ id, message, hunks });
      }
    }
    return commits;
  });
}
