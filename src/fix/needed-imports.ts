import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import type { UnsavedFile } from '../engine/check-unsaved.ts';
import type { Session } from '../engine/session.ts';
import { namedObjectFinder } from './named-objects.ts';
import { ReExports } from './re-exports.ts';

/** For the findings of one file: gives the other file, if any, that needs the import which a fix would remove. */
export function importNeedFinder(
  place: Pick<Session, 'root' | 'repository'>,
  { path, settings, snapshot }: UnsavedFile,
  findings: readonly Finding[],
): (finding: Diagnostic) => Promise<string | undefined> {
  const reExports = new ReExports(snapshot, findings);
  const namerOf = namedObjectFinder(place, [path]);
  return async (finding) => (await reExports.importerOf(path, finding, settings)) ?? namerOf(path, finding);
}
