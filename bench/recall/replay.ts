// Lays out a bug as a repository of two commits, so that the tools see it as its author's hook would have.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { diffArrays } from 'diff';
import { git } from './git.ts';
import type { Bug } from './labels.ts';

/** Python, the sources of compiled modules, and settings. A clone may lack the large files that are neither. */
const KEPT =
  /(\.(pyi?|pyx|pxd|toml|cfg|ini)|[\t/](requirements[\w-]*\.txt|\.(flake8|gitignore|gitattributes|python-version|pre-commit-config\.yaml)))$/;

/** A file and its lines at the head of a repository, whose last commit is the change to check. */
export interface Replay {
  /** Names the two trees and the file. */
  readonly id: string;
  readonly path: string;
  readonly lines: readonly number[];
  /** Makes the repository if need be, and returns its folder. */
  readonly layOut: () => string;
}

interface Tree {
  readonly commit: string;
  readonly without?: string;
}

function layOut(clone: string, folder: string, trees: readonly Tree[]): string {
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  git(draft, ['init', '--quiet', '--template=']);
  const objects = resolve(clone, git(clone, ['rev-parse', '--git-path', 'objects']));
  writeFileSync(join(draft, '.git/objects/info/alternates'), `${objects}\n`);
  let parents: string[] = [];
  for (const { commit, without } of trees) {
    const entries = git(clone, ['ls-tree', '-r', '-z', commit]).split('\0');
    const kept = entries.filter((entry) => KEPT.test(entry) && entry.split('\t')[1] !== without);
    git(draft, ['read-tree', '--empty']);
    git(draft, ['update-index', '-z', '--index-info'], `${kept.join('\0')}\0`);
    parents = ['-p', git(draft, ['commit-tree', git(draft, ['write-tree']), ...parents, '-m', 'Replay'])];
  }
  git(draft, ['reset', '--quiet', '--hard', parents[1]]);
  // Another run may have laid out the same meanwhile.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
  return folder;
}

/** Where lines of one text are in another. A changed line stands for all that replaced it. */
function follow(lines: readonly number[], before: string, after: string): number[] {
  const followed: number[] = [];
  let [oldLine, newLine, isReplacing] = [1, 1, false];
  for (const { added, removed, count } of diffArrays(before.split('\n'), after.split('\n'))) {
    const inside = added ? [] : lines.filter((line) => line >= oldLine && line < oldLine + count);
    if (added && isReplacing) followed.push(...Array.from({ length: count }, (_, index) => newLine + index));
    if (!added && !removed) followed.push(...inside.map((line) => line - oldLine + newLine));
    isReplacing = removed && inside.length > 0;
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return followed;
}

/** The change that brings the bug. A merge is compared with its first parent. */
export function brokenReplay({ project, fix, commit, path, lines }: Bug, clones: string, cache: string): Replay {
  const [base, head] = commit ? [`${commit}^`, commit] : [fix, `${fix}^`];
  const name = commit ? `${project}-${commit}` : `${project}-${fix}-reverted`;
  return {
    id: join(name, path),
    path,
    lines,
    layOut: () => layOut(join(clones, project), join(cache, 'replays', name), [{ commit: base }, { commit: head }]),
  };
}

/** The bug's file as the fix left it. The change adds the whole file, so a diff mode reports all that is still in it. */
export function fixedReplay(bug: Bug, clones: string, cache: string): Replay {
  const { project, fix, commit = `${fix}^`, pathAtFix: path = bug.path } = bug;
  const clone = join(clones, project);
  const name = `${project}-${fix}-fixed`;
  return {
    id: join(name, path),
    path,
    lines: follow(bug.lines, git(clone, ['show', `${commit}:${bug.path}`]), git(clone, ['show', `${fix}:${path}`])),
    layOut: () => layOut(clone, join(cache, 'replays', name), [{ commit: fix, without: path }, { commit: fix }]),
  };
}
