import { join } from 'node:path';
import { compileGitPattern } from '../patterns.ts';
import type { WaiverPattern } from './linter.ts';
import type { WaiverReader } from './reader.ts';

export interface GeneratedMark extends WaiverPattern {
  readonly isGenerated: boolean;
}

const LINE = /^[ \t]*(?:"([^"]+)"|([^\s#!]\S*))[ \t](?:.*[ \t])?([-!]?)linguist-generated(?:=(\S*))?(?!\S)/gm;

/** The lines of a folder's `.gitattributes` that set or unset `linguist-generated`. The last that matches counts. */
export function readGeneratedMarks(reader: WaiverReader, folder: string): GeneratedMark[] {
  const path = join(folder, '.gitattributes');
  const text = reader.text(path);
  if (!text?.includes('linguist-generated')) return [];
  return [...text.matchAll(LINE)].map(([, quoted, plain, unset, value]) => ({
    ...reader.pattern(path, quoted ?? plain!, folder, compileGitPattern),
    isGenerated: !unset && value !== 'false',
  }));
}
