import { existsSync, lstatSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../../errors.ts';
import { replaceFile } from '../replace-file.ts';
import { blockText, findBlock, insertionPoint, isShellScript, SET_ASIDE } from './script.ts';
import type { HookBlock, FoundBlock, Origin } from './script.ts';

const SHEBANG = '#!/bin/sh\n';
const EXECUTABLE = 0o755;

function isPresent(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** Latin-1 maps bytes to characters one to one, so a script in any encoding is written back as it was. */
export function readScript(path: string): string {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path, 'latin1') : '';
}

/** A pre-commit hook, which may be missing, someone else's, or hold Footgun's block. It never writes through a link. */
export class HookFile {
  readonly path: string;
  readonly setAside: string;
  readonly block: FoundBlock | undefined;
  readonly #script: string;
  readonly #mode: number;
  readonly #isRegular: boolean;

  constructor(path: string) {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    this.path = path;
    this.setAside = join(dirname(path), SET_ASIDE);
    this.#isRegular = stats?.isFile() ?? false;
    this.#mode = (stats?.mode ?? EXECUTABLE) & 0o7777;
    this.#script = this.#isRegular ? readScript(path) : '';
    const block = findBlock(this.#script);
    if (block === 'unknown') {
      throw new UserError(
        `${path} holds a Footgun hook that was edited, or written by a later release`,
        'Use that release, or delete the lines from `>>> footgun hook` to `<<< footgun hook` yourself',
      );
    }
    this.block = block;
  }

  /** Adds the block, or brings it up to date. */
  add(options: Omit<HookBlock, 'origin'>): Origin {
    const origin = this.block?.origin ?? this.#origin(options.husky);
    const block = blockText({ ...options, origin });
    if (this.block) {
      const mode = options.husky || this.#mode & 0o100 ? this.#mode : this.#mode | 0o111;
      this.#write(this.block.before + block + this.block.after, mode);
    } else if (origin === 'inserted') {
      const at = insertionPoint(this.#script);
      this.#write(this.#script.slice(0, at) + block + this.#script.slice(at), this.#mode);
    } else if (origin === 'created') {
      this.#write(SHEBANG + block, EXECUTABLE);
    } else {
      if (isPresent(this.setAside)) {
        throw new UserError(
          `${this.setAside} is left from an earlier install, and ${this.path} has been replaced since`,
          'Remove the one that you no longer want, then run `footgun install` again',
        );
      }
      this.#write(SHEBANG + block, EXECUTABLE, () => renameSync(this.path, this.setAside));
    }
    return origin;
  }

  /** Takes the block out and restores what was there, keeping any lines that were added since. */
  remove(): void {
    if (!this.block) return;
    const { origin, before, after } = this.block;
    const rest = before + after;
    const holdsMore = rest.trim() !== SHEBANG.trim();
    if (origin === 'wrapped' && isPresent(this.setAside)) {
      if (holdsMore) {
        throw new UserError(
          `${this.path} has lines of yours, which restoring ${this.setAside} would overwrite`,
          'Move those lines elsewhere, then run `footgun uninstall` again',
        );
      }
      renameSync(this.setAside, this.path);
    } else if (origin === 'inserted' || holdsMore) this.#write(rest, this.#mode);
    else rmSync(this.path);
  }

  #origin(husky: boolean): Origin {
    if (!isPresent(this.path)) return 'created';
    if (!this.#isRegular) return 'wrapped';
    // Git ignores a hook that is not executable, and it has to stay switched off.
    const runs = process.platform === 'win32' || (this.#mode & 0o100) !== 0;
    return husky || (runs && isShellScript(this.#script)) ? 'inserted' : 'wrapped';
  }

  #write(script: string, mode: number, makeRoom?: () => void): void {
    if (script === this.#script && mode === this.#mode) return;
    replaceFile(this.path, Buffer.from(script, 'latin1'), mode, makeRoom);
  }
}
