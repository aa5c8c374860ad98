import { accessSync, appendFileSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CheckResult } from '../blame/result.ts';
import { renderSummary } from '../report/summary.ts';
import { faultOf } from '../workspace/content.ts';
import { replaceFile } from './replace-file.ts';

/** Runs a write, and gives why it failed, if it did. */
function failureOf(path: string, write: () => void): string[] {
  try {
    write();
    return [];
  } catch (error) {
    return [`could not write ${path}: ${faultOf(error)}`];
  }
}

function replaceReport(path: string, text: string): void {
  if (!existsSync(path)) return replaceFile(path, Buffer.from(text));
  const stats = statSync(path);
  // A pipe or a device cannot be replaced, and `/dev/stdout` may lead to a log that others write to.
  if (!stats.isFile() || /^\/dev\/(?:std|fd\/)/.test(resolve(path))) return appendFileSync(path, text);
  accessSync(path, constants.W_OK);
  replaceFile(realpathSync.native(path), Buffer.from(text), stats.mode & 0o7777);
}

/** Writes all of the report, or leaves the file as it was and gives the failure. */
export function writeReport(path: string, text: string): string[] {
  return failureOf(path, () => replaceReport(path, text));
}

export function appendSummary(path: string, result: CheckResult): string[] {
  return failureOf(path, () => appendFileSync(path, renderSummary(result)));
}
