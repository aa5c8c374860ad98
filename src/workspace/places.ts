import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { languageOf, needsShebang } from './documents/language.ts';
import { diskPath } from './git/paths.ts';

/** An absolute path as findings and git give it: from the root, with `/`. */
export function fromRoot(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, '/');
}

/** Resolves the symbolic links among the folders above a path, which need not exist. */
export function withRealFolders(path: string): string {
  const folder = dirname(path);
  if (folder === path) return path;
  return join(existsSync(folder) ? realpathSync.native(folder) : withRealFolders(folder), basename(path));
}

/** The nearest folder that holds a `.git`. */
export function enclosingRepository(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : enclosingRepository(dirname(folder));
}

export function isAtOrUnder(folder: string, path: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** By its name alone. The first line may still show that it is no Python script. */
export function mayBeChecked(path: string): boolean {
  return languageOf(path) !== undefined || needsShebang(path);
}

/** Whether a folder holds installed packages: other people's code. */
export function isEnvironment(root: string, folder: string): boolean {
  if (basename(folder) === 'node_modules') return true;
  return ['pyvenv.cfg', 'conda-meta'].some((marker) => existsSync(diskPath(root, `${folder}/${marker}`)));
}

export function outsideEnvironments(root: string, paths: readonly string[]): string[] {
  const verdicts = new Map([['.', false]]);
  function liesInOne(path: string): boolean {
    const folder = dirname(path);
    let verdict = verdicts.get(folder);
    if (verdict === undefined) verdicts.set(folder, (verdict = liesInOne(folder) || isEnvironment(root, folder)));
    return verdict;
  }
  return paths.filter((path) => !liesInOne(path));
}
