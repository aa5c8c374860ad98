import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Session } from '../engine/session.ts';
import { pathWithin } from '../config/patterns.ts';

/** Whether the way to an absolute path enters the root, where any link may be the repository's own. */
function passesThrough(root: string, path: string): boolean {
  if (existsSync(path) && pathWithin(root, realpathSync.native(path)) !== undefined) return true;
  return dirname(path) !== path && passesThrough(root, dirname(path));
}

/** Tells, by its path from the root, whether a file may be fixed: one outside must be named, and not through a link. */
export function writeBoundary({ root, cwd }: Session, named: readonly string[]): (path: string) => boolean {
  const outside = named
    .map((typed) => resolve(cwd, typed))
    .filter((path) => existsSync(path) && !passesThrough(root, path));
  const allowed = new Set([root, ...outside.map((path) => realpathSync.native(path))]);
  const isAllowed = (path: string): boolean =>
    allowed.has(path) || (dirname(path) !== path && isAllowed(dirname(path)));
  return (path) => isAllowed(resolve(root, path));
}
