import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import type { UnsavedFile } from '../engine/check-unsaved.ts';
import type { Session } from '../engine/session.ts';
import { openForEditing } from './bytes.ts';
import { fixText } from './fixer.ts';
import { namedObjectFinder } from './named-objects.ts';
import { ReExports } from './re-exports.ts';

/** Fixes content that is in no file. Throws `LeftAlone` if it cannot be written back as it came. */
export async function fixUnsaved(
  session: Session,
  { path, settings, snapshot }: UnsavedFile,
  bytes: Uint8Array,
  findings: readonly Finding[],
): Promise<Uint8Array> {
  const file = openForEditing(path, bytes);
  const reExports = new ReExports(snapshot, findings);
  const namerOf = namedObjectFinder(session, [path]);
  const neededBy = async (finding: Diagnostic): Promise<string | undefined> =>
    (await reExports.importerOf(path, finding, settings)) ?? namerOf(path, finding);
  return file.bytesFor((await fixText({ path, text: file.text, settings, snapshot, neededBy })).text);
}
