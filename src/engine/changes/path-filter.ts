import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { UserError } from '../../errors.ts';
import { fromRoot, isAtOrUnder, withRealFolders } from '../../workspace/places.ts';
import { spellingsAmong } from '../../workspace/spelling.ts';
import type { CheckRequest } from '../request.ts';

function isOnDisk(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** A path that names nothing must not pass for a clean check. */
function limitFor(typed: string, cwd: string, root: string, changed: readonly string[]): string {
  const given = resolve(cwd, typed);
  const isFolder = existsSync(given) && statSync(given).isDirectory();
  const limit = fromRoot(root, isFolder ? realpathSync.native(given) : withRealFolders(given));
  if (isAtOrUnder('..', limit) || isAbsolute(limit)) {
    throw new UserError(`${typed} is outside the repository at ${root}`, 'Run Footgun from inside its own repository');
  }
  if (!isOnDisk(given) && !changed.some((path) => isAtOrUnder(limit, path))) {
    throw new UserError(`${typed} does not exist, and is not part of the change`, 'Check the path');
  }
  return limit;
}

function withFoldersAbove(path: string): string[] {
  return path.split('/').map((_name, index, names) => names.slice(0, index + 1).join('/'));
}

/** Turns the paths that were asked for into a test of a path from the root. */
export function pathFilter(
  { cwd, paths = [] }: Pick<CheckRequest, 'cwd' | 'paths'>,
  root: string,
  changed: readonly string[],
): (path: string) => boolean {
  if (paths.length === 0) return () => true;
  const asked = paths.map((typed) => limitFor(typed, cwd, root, changed));
  const spellingsOf = spellingsAmong(root, changed.flatMap(withFoldersAbove));
  const limits = new Set([...asked, ...asked.flatMap(spellingsOf)]);
  const matches = (path: string): boolean =>
    limits.has(path) || (path !== '' && matches(path.slice(0, Math.max(0, path.lastIndexOf('/')))));
  return matches;
}
