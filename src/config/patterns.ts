import { basename, isAbsolute, join, parse, relative, resolve, sep } from 'node:path';
import type { SettingsFiles } from './files.ts';

/** Takes an absolute path. */
export type Matcher = (path: string) => boolean;

const WILDCARD = /[*?[{]/;

/** The path below `folder`, with `/`. Undefined if it lies outside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const inner = relative(folder, path);
  const parts = inner.split(sep);
  return parts[0] === '..' || isAbsolute(inner) ? undefined : parts.join('/');
}

/** As in Ruff, `*` also matches `/` and a leading dot, and only `*?[]{}` are special. */
async function compileGlob(glob: string): Promise<(text: string) => boolean> {
  if (!WILDCARD.test(glob)) return (text) => text === glob;
  const { default: picomatch } = await import('picomatch');
  const options = { bash: true, dot: true, posix: true, noextglob: true, nonegate: true, fastpaths: false, flags: 's' };
  const pattern = picomatch.makeRe(glob.replace(/[()|+"]/g, '\\$&'), options);
  return (text) => text === glob || pattern.test(text);
}

/** Splits a pattern into the folder that it starts from and a glob with `/` below that. */
function anchor(pattern: string, base: string): { folder: string; glob: string } {
  const { root } = parse(pattern);
  let folder = resolve(base, root);
  const parts: string[] = [];
  for (const part of pattern.slice(root.length).split(/[\\/]/)) {
    if (part !== '..') parts.push(...(part === '' || part === '.' ? [] : [part]));
    else if (parts.pop() === undefined) folder = resolve(folder, '..');
  }
  return { folder, glob: parts.join('/') || '*' };
}

/** Matches a path, or a folder above it, from `base`. A pattern with no `/` also matches a name at any depth. */
export async function compilePattern(pattern: string, base: string): Promise<Matcher> {
  const { folder, glob } = anchor(pattern, base);
  const matches = await compileGlob(glob);
  const matchesNames = !/[\\/]|^\.\.?$/.test(pattern);
  return (path) => {
    const parts = pathWithin(folder, path)?.split('/');
    if (!parts) return matchesNames && matches(basename(path));
    return parts.some((name, index) => (matchesNames && matches(name)) || matches(parts.slice(0, index + 1).join('/')));
  };
}

/** As in `.gitattributes`: `*` stops at `/`, and a pattern with no `/` matches a file's name at any depth. */
export async function compileGitPattern(pattern: string, base: string): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch');
  const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
  const options = { dot: true, posix: true, nobrace: true, noextglob: true, nonegate: true };
  const compiled = picomatch.makeRe(glob.replace(/[()|+"]/g, '\\$&'), options);
  return (path) => compiled.test(pathWithin(base, path) ?? '');
}

/** False if the path lacks one of the pattern's plain parts. It saves loading the glob library. */
export function mayMatch(pattern: string, path: string): boolean {
  const parts = pattern.replace(/\{.*\}|\[.*\]/, '*').split(/[*?/\\]/);
  return parts.every((part) => part === '.' || path.includes(part)) || pattern.includes('..');
}

function subfolders(folder: string, files: SettingsFiles): string[] {
  return [...files.list(folder)].flatMap(([name, kind]) => (kind === 'folder' ? [name] : [])).sort();
}

/** The absolute paths that `packages/*` and the like stand for. */
export async function expandFolders(pattern: string, base: string, files: SettingsFiles): Promise<string[]> {
  if (!WILDCARD.test(pattern)) return [resolve(base, pattern)];
  const { folder, glob } = anchor(pattern, base);
  let folders = [folder];
  for (const part of glob.split('/')) {
    const matches = await compileGlob(part);
    folders = folders.flatMap((outer) =>
      subfolders(outer, files)
        .filter(matches)
        .map((name) => join(outer, name)),
    );
  }
  return folders;
}
