import { type Analyzed, analyze, unreadable } from './analysis/analyze.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { isWhole } from '../workspace/git/blobs.ts';
import type { PythonParser } from '../python/syntax/parsed.ts';
import type { FileContent } from '../workspace/content.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from '../workspace/documents/decode.ts';

/** Content that is already in memory, whole. */
export function inMemory(content: string | Uint8Array): Job['content'] {
  return typeof content === 'string' ? content : { bytes: content.subarray(0, MAX_FILE_BYTES), size: content.length };
}

/** One file to analyse. Plain data, so that it crosses threads. */
export interface Job {
  readonly path: string;
  /** Or text that is already decoded. */
  readonly content: FileContent | string;
  readonly settings: FileSettings;
}

export async function runJob({ path, content, settings }: Job, parser: PythonParser): Promise<Analyzed> {
  if (typeof content === 'string') {
    if (Buffer.byteLength(content) > MAX_FILE_BYTES) return unreadable(TOO_LARGE, settings);
    return analyze({ path, content, settings }, parser);
  }
  if (content.fault !== undefined) {
    const help = 'mend its permissions, or put it in `extend-exclude`';
    return unreadable({ message: `the file cannot be read: ${content.fault}`, help }, settings);
  }
  if (!isWhole(content)) return unreadable(TOO_LARGE, settings);
  return analyze({ path, content: content.bytes, settings }, parser);
}
