import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { posix, resolve } from 'node:path';
import { pathWithin } from '../config/patterns.ts';
import { UserError } from '../errors.ts';
import { errorCode } from '../workspace/git/disk.ts';
import { decodePath, diskPath } from '../workspace/git/paths.ts';
import { byteLimitOf } from '../workspace/documents/decode.ts';
import { isRunning } from './processes.ts';

const TEMPORARY = /^\.footgun-(\d+)-[\da-f]+\.tmp$/;

export const LEADS_OUT = 'its path leads out of the working tree';

/** Why a file is not ours to fix. Unlike a failed write, this is no fault. */
export class LeftAlone extends Error {}

function realPath(root: string, path: string): string {
  return decodePath(fs.realpathSync.native(diskPath(root, path), 'buffer'));
}

function statOwnFile(root: string, path: string): fs.Stats {
  let stats: fs.Stats;
  try {
    stats = fs.lstatSync(diskPath(root, path));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTDIR') throw error;
    throw new LeftAlone('it is not in the working tree');
  }
  if (!stats.isFile())
    throw new LeftAlone(`it is ${stats.isSymbolicLink() ? 'a symbolic link' : 'not a regular file'}`);
  const real = pathWithin(realPath(root, '.'), realPath(root, path));
  // A file outside the root is checked only if the user named it.
  if (pathWithin(root, resolve(root, path)) !== undefined && (real === undefined || /(?:^|\/)\.git\//i.test(real))) {
    throw new LeftAlone(LEADS_OUT);
  }
  return stats;
}

export function readOwnFile(root: string, path: string): Buffer {
  if (statOwnFile(root, path).size > byteLimitOf(path)) throw new LeftAlone('the working file is too large');
  return fs.readFileSync(diskPath(root, path));
}

/** A rename would replace a read-only file, and the superuser passes every access check, so the mode is read too. */
function isWritable(file: fs.PathLike, { mode }: fs.Stats): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function fill(descriptor: number, bytes: Uint8Array, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    const made = fs.fstatSync(descriptor);
    if (made.uid !== uid || made.gid !== gid) fs.fchownSync(descriptor, uid, gid);
    if (made.mode !== mode) fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } catch (error) {
    throw errorCode(error) === 'EPERM' ? new UserError('its owner and mode cannot be kept') : error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Replaces a file in one step, provided that it still holds `before`. */
export function replaceFile(root: string, path: string, before: Uint8Array, after: Uint8Array): void {
  const file = diskPath(root, path);
  const stats = statOwnFile(root, path);
  if (!isWritable(file, stats)) throw new UserError('it is read-only');
  // Two containers that share a folder may well share a process id too.
  const name = `.footgun-${process.pid}-${randomBytes(4).toString('hex')}.tmp`;
  const temporary = diskPath(root, posix.join(posix.dirname(path), name));
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    fill(descriptor, after, stats);
    const current = readOwnFile(root, path);
    if (current.equals(before)) fs.renameSync(temporary, file);
    else if (!current.equals(after)) throw new UserError('it changed while Footgun was running');
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function isAnotherRun(pid: number): boolean {
  return pid !== process.pid && isRunning(pid);
}

/** Removes what a killed run left in a folder. */
export function sweep(root: string, folder: string): void {
  for (const entry of fs.readdirSync(diskPath(root, folder), { withFileTypes: true })) {
    const pid = TEMPORARY.exec(entry.name)?.[1];
    if (!pid || !entry.isFile() || isAnotherRun(Number(pid))) continue;
    fs.rmSync(diskPath(root, posix.join(folder, entry.name)), { force: true });
  }
}

/** Holds back Ctrl-C and the like until `work` is done, so that it can clean up after itself. */
export async function uninterrupted(work: () => void): Promise<void> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of signals) process.on(signal, hold);
  try {
    work();
  } finally {
    // A signal that came during synchronous work is delivered by the next full turn of the event loop.
    await new Promise((done) => setImmediate(() => setImmediate(done)));
    for (const signal of signals) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
