import { fstatSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { CheckResult } from '../blame/result.ts';
import { checkUnsaved, unsavedFile } from '../engine/check-unsaved.ts';
import type { CheckRequest } from '../engine/request.ts';
import { openSession } from '../engine/session.ts';
import { UserError } from '../errors.ts';
import { LeftAlone } from '../fix/disk.ts';
import { patchFor } from '../fix/patch.ts';
import { fixUnsaved } from '../fix/unsaved.ts';
import type { CheckOptions } from './check-options.ts';
import { noting, printPatch } from './fix.ts';
import { print } from './output.ts';
import { printVerdict } from './print-result.ts';
import { tuneFor } from './tuning.ts';

const STDIN = 0;

async function readInput(): Promise<Buffer> {
  // Tuning may hand the command to a child process, which must still find the input.
  tuneFor(0);
  if (fstatSync(STDIN).isDirectory()) throw new UserError('standard input is a folder', 'Name it as a path instead');
  const bytes = await buffer(process.stdin);
  tuneFor(bytes.length);
  return bytes;
}

/** `footgun -`. With `--fix` the mended source goes to standard output, and no file is written. */
export async function runOnInput(
  request: CheckRequest,
  name: string,
  options: CheckOptions,
  report: (result: CheckResult) => Promise<number>,
): Promise<number> {
  const bytes = await readInput();
  const session = await openSession(request);
  const file = await unsavedFile(session, name, bytes);
  const notices = bytes.length === 0 ? ['nothing was checked: standard input is empty'] : [];
  const found = await checkUnsaved(session, file);
  if (!options.fix && !options.diff) return report(noting(found, notices));

  const fixed = await fixUnsaved(session, file, bytes, found.findings).catch((error: unknown) => {
    if (!(error instanceof LeftAlone)) throw error;
    notices.push(`${name}: not fixed: ${error.message}`);
    return bytes;
  });
  const isChanged = !bytes.equals(fixed);
  if (options.diff) {
    if (isChanged) await printPatch(patchFor(file.path, bytes, fixed));
    else notices.push('nothing to fix');
    return printVerdict(noting({ ...found, blocked: found.blocked || isChanged }, notices));
  }
  const left = isChanged ? await checkUnsaved(session, await unsavedFile(session, name, fixed)) : found;
  await print(fixed);
  const blocked = left.blocked || (isChanged && options['exit-non-zero-on-fix'] === true);
  return report(noting({ ...left, blocked }, notices));
}
