// Footgun as pip or uv installs it: `site-packages/footgun/dist/`, with a Node of its own.
import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { COPY_FOLDER } from './script.ts';

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export function isFromWheel(executable: string): boolean {
  return existsSync(join(executable, '..', '..', 'launcher.py'));
}

/** The command that the wheel put in its environment. Unlike `site-packages`, its path names no version of Python. */
export function launcherPath(executable: string): string | undefined {
  const command = process.platform === 'win32' ? join('Scripts', 'footgun.exe') : join('bin', 'footgun');
  return foldersAbove(executable)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

/** `uvx` and `pipx run` work in a cache, which may be cleared at any time. Lasting environments carry the tag too. */
export function isInCache(executable: string): boolean {
  return foldersAbove(executable).some(
    (folder) => existsSync(join(folder, 'CACHEDIR.TAG')) && !existsSync(join(folder, 'pyvenv.cfg')),
  );
}

/** A hard link takes no room, but cannot cross file systems. */
function linkOrCopy(source: string, target: string): void {
  try {
    linkSync(realpathSync(source), target);
  } catch {
    copyFileSync(source, target);
  }
}

export function removeCopy(gitFolder: string): void {
  rmSync(join(gitFolder, COPY_FOLDER), { recursive: true, force: true });
}

/** Puts the program and this Node in the git folder. A failure leaves an earlier copy in place. */
export function keepCopy(gitFolder: string, executable: string): void {
  const draft = join(gitFolder, `.footgun-${randomUUID()}`);
  const dist = dirname(executable);
  try {
    mkdirSync(join(draft, 'dist'), { recursive: true });
    linkOrCopy(process.execPath, join(draft, basename(process.execPath)));
    for (const name of readdirSync(dist)) linkOrCopy(join(dist, name), join(draft, 'dist', name));
    removeCopy(gitFolder);
    renameSync(draft, join(gitFolder, COPY_FOLDER));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
