import { closeSync, constants, fstatSync, lstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { type Content, PREVIEW_BYTES } from './blobs.ts';
import { diskPath } from './paths.ts';

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Reads a working file as `readBlobs` would a blob. Gives nothing for a path that is gone or no regular file. */
export function readWorkingFile(root: string, path: string, limit: number): Content | undefined {
  const location = diskPath(root, path);
  let descriptor: number;
  try {
    if (!lstatSync(location, { throwIfNoEntry: false })?.isFile()) return undefined;
    descriptor = openSync(location, constants.O_RDONLY);
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
  try {
    const { size } = fstatSync(descriptor);
    if (size <= limit) {
      const bytes = readFileSync(descriptor);
      return { bytes, size: bytes.length };
    }
    const preview = Buffer.alloc(Math.min(PREVIEW_BYTES, limit));
    return { bytes: preview.subarray(0, readSync(descriptor, preview)), size };
  } finally {
    closeSync(descriptor);
  }
}
