import { existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { withRealFolders } from '../../workspace/places.ts';
import { pathWithin } from '../../config/patterns.ts';
import { UserError } from '../../errors.ts';
import { hooksFolder, openRepository } from '../../workspace/git/repository.ts';
import { replaceFile } from '../replace-file.ts';
import { HookFile } from './hook-file.ts';
import { managerAdvice } from './managers.ts';
import type { Advice } from './managers.ts';
import { nodePaths, scriptPaths } from './programs.ts';
import { COPY_FOLDER, copyPathsText, PATHS_FILE, pathsText, userName } from './script.ts';
import { isFromWheel, isInCache, keepCopy, launcherPath, removeCopy } from './wheel.ts';

/** Absolute paths. */
interface Folders {
  readonly root: string;
  /** The git folder that all worktrees have in common. */
  readonly common: string;
  /** Where git looks for hooks. */
  readonly hooks: string;
}

interface Target {
  readonly hook: string;
  readonly husky: boolean;
  readonly place: 'git-folder' | 'worktree' | 'shared';
}

export async function findFolders(cwd: string): Promise<Folders> {
  const repository = await openRepository(cwd);
  return { root: repository.root, common: repository.commonDir, hooks: await hooksFolder(repository) };
}

function locate({ root, common, hooks }: Folders): Target {
  // Husky regenerates the hooks in `.husky/_`, and they run the scripts of the same name in `.husky`.
  const husky = basename(hooks) === '_' && (basename(dirname(hooks)) === '.husky' || existsSync(join(hooks, 'h')));
  const folder = husky ? dirname(hooks) : hooks;
  const hook = join(folder, 'pre-commit');
  const real = withRealFolders(hook);
  const within = (outer: string): boolean => pathWithin(realpathSync(outer), real) !== undefined;
  const place = within(common) ? 'git-folder' : within(root) ? 'worktree' : 'shared';
  if (place === 'shared' && pathWithin(root, folder) !== undefined && pathWithin(common, folder) === undefined) {
    throw new UserError(
      `${folder} leads out of the repository through a symbolic link`,
      'If you trust where it leads, set `core.hooksPath` to that folder itself',
    );
  }
  return { hook, husky, place };
}

function shown(path: string, { root }: Folders): string {
  return pathWithin(root, path) === undefined ? path : relative(process.cwd(), path);
}

/** Sets up the hook to run `script` with this Node, and returns what to tell the user. */
export function install(folders: Folders, script: string): Advice {
  const { root, common, hooks } = folders;
  if (existsSync(hooks) && !statSync(hooks).isDirectory()) {
    throw new UserError(
      `git runs no hooks here, because ${hooks} is not a folder`,
      'See where that is set with `git config --show-origin core.hooksPath`',
    );
  }
  const { hook, husky, place } = locate(folders);
  const file = new HookFile(hook);
  const isWheel = isFromWheel(script);
  const advice = file.block ? undefined : managerAdvice(root, hook, hooks === join(common, 'hooks'), isWheel);
  if (advice) return advice;

  const users = place === 'shared' ? [...new Set([...(file.block?.users ?? []), userName(common)])] : [];
  const needsCopy = isWheel && isInCache(script);
  if (needsCopy) keepCopy(common, script);
  const origin = file.add({ husky, users });
  const paths = needsCopy
    ? copyPathsText(basename(process.execPath))
    : pathsText(nodePaths(), scriptPaths(script), isWheel ? launcherPath(script) : undefined);
  replaceFile(join(common, PATHS_FILE), Buffer.from(paths), 0o644);
  if (!needsCopy && pathWithin(realpathSync(common), script) === undefined) removeCopy(common);

  const lines = [`Footgun is ${file.block ? 'already' : 'now'} installed in ${shown(hook, folders)}.`];
  if (!file.block) {
    if (origin === 'inserted') lines.push('The commands that were there run first, as before.');
    if (origin === 'wrapped')
      lines.push(`The hook that was there is now ${shown(file.setAside, folders)}, and works as before.`);
    if (place === 'worktree')
      lines.push('It holds no path of this machine: commit it, and other worktrees and clones get it too.');
  }
  if (needsCopy)
    lines.push(`It was run from a cache, so the hook uses a copy in ${shown(join(common, COPY_FOLDER), folders)}.`);
  if (place === 'shared')
    lines.push('Other repositories may share that folder: Footgun runs only in those where you install it.');
  if (husky && !existsSync(join(hooks, 'pre-commit'))) {
    lines.push('Husky is not set up in this worktree, so no hook runs yet: run `npm install`.');
  } else if (place === 'git-folder' && existsSync(join(root, '.husky'))) {
    lines.push('Setting up husky in this clone will switch that hook off: run `footgun install` again afterwards.');
  }
  return { message: lines.join('\n') };
}

/** Undoes `install`, and returns what to tell the user. */
export function uninstall(folders: Folders): string {
  const { root, common, hooks } = folders;
  const target = locate(folders);
  const defaultHook = join(common, 'hooks', 'pre-commit');
  // A manager set up since may have pointed git elsewhere, or renamed our hook as pre-commit and lefthook do.
  const paths = new Set([target.hook, defaultHook, `${defaultHook}.legacy`, `${defaultHook}.old`]);
  const lines: string[] = [];
  for (const path of paths) {
    if (!existsSync(path)) continue;
    const file = new HookFile(path);
    if (!file.block) continue;
    const others = file.block.users.filter((user) => user !== userName(common));
    if (others.length > 0) {
      file.add({ husky: target.husky, users: others });
      lines.push(`Footgun no longer runs in this repository. Others still use it through ${shown(path, folders)}.`);
    } else {
      file.remove();
      lines.push(`Removed Footgun from ${shown(path, folders)}.`);
    }
  }
  rmSync(join(common, PATHS_FILE), { force: true });
  removeCopy(common);
  if (lines.length > 0) return lines.join('\n');
  const listed = managerAdvice(root, target.hook, hooks === dirname(defaultHook));
  const hint = listed && !listed.lines ? ' Your hook manager lists Footgun: remove it from those settings.' : '';
  return `No hook written by \`footgun install\` is here, so nothing was changed.${hint}`;
}
