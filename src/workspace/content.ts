import type { Content } from './git/blobs.ts';
import { errorCode, readWorkingFile } from './git/disk.ts';

/** With a `fault`, the file is there but could not be read, and has no bytes. */
export interface FileContent extends Content {
  readonly fault?: string;
  /** A git filter encrypts the file, so that its change cannot be read. */
  readonly isEncrypted?: boolean;
}

export function faultOf(error: unknown): string {
  if (!(error instanceof Error) || errorCode(error) === undefined) throw error;
  // "EACCES: permission denied, open '/path'"
  return /^\w+: ([^,]+),/.exec(error.message)?.[1] ?? error.message;
}

/** Gives nothing for a path that is gone or no regular file. */
export function readFromDisk(root: string, path: string, limit: number): FileContent | undefined {
  try {
    return readWorkingFile(root, path, limit);
  } catch (error) {
    return { bytes: new Uint8Array(), size: 0, fault: faultOf(error) };
  }
}
