import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Puts the whole new file in place or none of it. `makeRoom` runs once the new content is safely on disk. */
export function replaceFile(path: string, content: Uint8Array, mode?: number, makeRoom?: () => void): void {
  mkdirSync(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.footgun-${randomUUID()}`);
  try {
    writeFileSync(temporary, content, { flag: 'wx' });
    if (mode !== undefined) chmodSync(temporary, mode);
    makeRoom?.();
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
