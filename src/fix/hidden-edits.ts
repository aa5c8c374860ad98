// While their hooks run, some managers take the unstaged edits out of the working files, and put them back afterwards.
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import type { Diagnostic } from '../blame/diagnostic.ts';
import { addedLinesOf } from '../workspace/git/patch.ts';
import type { Environment } from '../workspace/git/process.ts';
import type { Repository } from '../workspace/git/repository.ts';
import { isIndexStashed } from '../workspace/git/stage.ts';
import { isRunning } from './processes.ts';

export interface HiddenEdits {
  /** Who hid them. */
  readonly manager: string;
  /** For each edited file, the lines that the edits add. */
  readonly added: ReadonlyMap<string, string>;
  /** Whether a change to the working file could keep the edits from coming back, or put them in the wrong place. */
  isFrozen(path: string): boolean;
}

/** These patches have no lines of context, so they go by line numbers alone. Each lies in the git folder. */
const BARE_PATCHES = {
  lefthook: 'info/lefthook-unstaged.patch',
  'lint-staged': 'lint-staged_unstaged.patch',
  'nano-staged': 'nano-staged_partial.patch',
};

/** An older patch was left behind by a run that was killed. */
const LONGEST_RUN_MS = 60 * 60 * 1000;

function isRecent(file: string): boolean {
  return Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) < LONGEST_RUN_MS;
}

/** pre-commit and prek keep every patch in their caches, named after the time and their process. */
function frameworkPatches(env: Environment): string[] {
  const cache = env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const prek = env.PREK_HOME || join((process.platform === 'win32' && env.LOCALAPPDATA) || cache, 'prek');
  return [env.PRE_COMMIT_HOME || join(cache, 'pre-commit'), join(prek, 'patches')]
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder).flatMap((name) => {
        const pid = /^(?:patch)?\d+-(\d+)(?:\.patch)?$/.exec(name)?.[1];
        return pid && isRecent(join(folder, name)) && isRunning(Number(pid)) ? join(folder, name) : [];
      }),
    );
}

function addedBy(patches: readonly string[]): Map<string, string> {
  return addedLinesOf(Buffer.concat(patches.map((file) => readFileSync(file))));
}

export async function findHiddenEdits(repository: Repository): Promise<HiddenEdits | undefined> {
  const { gitDir, commonDir, env } = repository;
  for (const [manager, name] of Object.entries(BARE_PATCHES)) {
    // Newer versions of lefthook name the patch of a linked worktree after it.
    const named = join(
      commonDir,
      name.replace(/patch$/, () => `${basename(gitDir)}.patch`),
    );
    const patch = [named, join(gitDir, name), join(commonDir, name)].find(isRecent);
    if (!patch) continue;
    const added = addedBy([patch]);
    // The other two undo all that a command did if it blocks, as it must while the index holds the findings.
    return { manager, added, isFrozen: (path) => manager !== 'lefthook' || added.has(path) };
  }
  // If a fix is in the way of its patch, the framework undoes the fix.
  if (env.PRE_COMMIT === '1') {
    return { manager: 'the pre-commit framework', added: addedBy(frameworkPatches(env)), isFrozen: () => false };
  }
  // Git gives its hooks this variable. A stash holds the staged change too, so any fix stops `git stash pop`.
  if (env.GIT_INDEX_FILE && (await isIndexStashed(repository))) {
    return { manager: '`git stash --keep-index`', added: new Map(), isFrozen: () => true };
  }
  return undefined;
}

/** Whether a hidden line may use the name that a finding calls unused: in its file, or through its module's name. */
export function mayNeed({ added }: HiddenEdits, path: string, { suspect }: Diagnostic): boolean {
  if (suspect?.removed !== 'use') return false;
  const name = suspect.name.split('.')[0]!;
  const module = /([^/]+?)(?:\/__init__)?(?:\.\w+)?$/.exec(path)![1]!;
  return [...added].some(([file, lines]) => {
    if (!lines.includes(name)) return false;
    const words = new Set(lines.match(/[\p{L}\p{N}_]+/gu));
    return words.has(name) && (file === path || words.has(module) || /^\s*from\s+\.+\s/m.test(lines));
  });
}
