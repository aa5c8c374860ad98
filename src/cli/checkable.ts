import { statSync } from 'node:fs';
import { readFromDisk } from '../workspace/content.ts';
import { languageOf } from '../workspace/documents/language.ts';
import { PREVIEW_BYTES } from '../workspace/git/blobs.ts';

/** Whether an entry of the current folder is a folder, or a file that Footgun checks. */
export function isCheckable(name: string): boolean {
  return statSync(name).isDirectory() || languageOf(name, readFromDisk('.', name, PREVIEW_BYTES)?.bytes) !== undefined;
}
