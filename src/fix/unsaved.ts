import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import type { UnsavedFile } from '../engine/check-unsaved.ts';
import type { Session } from '../engine/session.ts';
import { openForEditing } from './bytes.ts';
import { fixText } from './fixer.ts';
import { importerFinder } from './needed-imports.ts';
import { ReExports } from './re-exports.ts';

/** Fixes content that is in no file. Throws `LeftAlone` if it cannot be written back as it came. */
export async function fixUnsaved(
  session: Session,
  { path, settings, snapshot }: UnsavedFile,
  bytes: Uint8Array,
  findings: readonly Finding[],
): Promise<Uint8Array> {
  const file = openForEditing(path, bytes);
  const importerOf = importerFinder(session, [path], [new ReExports(snapshot, findings)]);
  const neededBy = (finding: Diagnostic): Promise<string | undefined> => importerOf(path, finding, settings);
  return file.bytesFor((await fixText({ path, text: file.text, settings, snapshot, neededBy })).text);
}
