import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../errors.ts';
import { errorCode } from '../../workspace/git/disk.ts';

const PREFIX = 'footgun-snapshot-';
const LONGEST_RUN_MS = 24 * 60 * 60 * 1000;

export function removeFolder(path: string): void {
  // A tool that was just killed may still finish a write.
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

/** A run that got SIGKILL could not remove its own folder. */
function sweep(parent: string): void {
  try {
    for (const name of readdirSync(parent).filter((each) => each.startsWith(PREFIX))) {
      const { uid, mtimeMs } = lstatSync(join(parent, name));
      if (uid === (process.getuid?.() ?? uid) && Date.now() - mtimeMs > LONGEST_RUN_MS)
        removeFolder(join(parent, name));
    }
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
  }
}

/** A new temporary folder that only this user can read. Tools report real paths, so this is one. */
export function makeScratchFolder(): string {
  try {
    const parent = realpathSync.native(tmpdir());
    sweep(parent);
    return mkdtempSync(join(parent, PREFIX));
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw new UserError(
      `a type checker needs a temporary folder, and none can be made in ${tmpdir()} (${code})`,
      'Set `TMPDIR` to a folder that can be written',
    );
  }
}
