import type { Finding } from '../blame/types.ts';
import type { UnsavedFile } from '../engine/check-unsaved.ts';
import type { Session } from '../engine/session.ts';
import { openForEditing } from './bytes.ts';
import { fixText } from './fixer.ts';
import { importNeedFinder } from './needed-imports.ts';

/** Fixes content that is in no file. Throws `LeftAlone` if it cannot be written back as it came. */
export async function fixUnsaved(
  session: Session,
  { path, settings, snapshot }: UnsavedFile,
  bytes: Uint8Array,
  findings: readonly Finding[],
): Promise<Uint8Array> {
  const file = openForEditing(path, bytes);
  const neededBy = importNeedFinder(session, { path, settings, snapshot }, findings);
  return file.bytesFor((await fixText({ path, text: file.text, settings, snapshot, neededBy })).text);
}
