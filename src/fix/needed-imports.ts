import type { Session } from '../engine/session.ts';
import { namedObjectFinder } from './named-objects.ts';
import type { ReExports } from './re-exports.ts';

/** Gives another file that would break without the finding's import. */
export type ImporterOf = ReExports['importerOf'];

/** Asks the Python files of each snapshot in turn, and then the files of other kinds, about the modules at `paths`. */
export function importerFinder(
  place: Pick<Session, 'root' | 'repository'>,
  paths: readonly string[],
  reExports: readonly ReExports[],
): ImporterOf {
  const namerOf = namedObjectFinder(place, paths);
  return async (path, finding, settings) => {
    for (const each of reExports) {
      const importer = await each.importerOf(path, finding, settings);
      if (importer !== undefined) return importer;
    }
    return namerOf(path, finding);
  };
}
