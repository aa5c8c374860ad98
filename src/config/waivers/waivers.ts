import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { RuleDoc } from '../../rules/rule.ts';
import { pathWithin } from '../patterns.ts';
import { isChosen } from '../selection.ts';
import { readGeneratedMarks, type GeneratedMark } from './attributes.ts';
import { readFlake8 } from './flake8.ts';
import { ignoredIn, type LinterSettings, type WaiverPattern } from './linter.ts';
import { readPreCommit, type HookWaivers } from './pre-commit.ts';
import type { WaiverReader } from './reader.ts';
import { readRuff } from './ruff.ts';

const COPIES: ReadonlySet<string> = new Set(['_vendor', '_vendored', 'site-packages', '.ipynb_checkpoints']);

/** Why a file is left out. */
export interface Exclusion {
  readonly text: string;
  readonly origin: string;
}

/** What a project has told other tools about one file. */
export interface FileWaivers {
  readonly excludedBy: Exclusion | undefined;
  readonly builtins: readonly NonNullable<LinterSettings['builtins']>[];
  /** Where the rule is ignored, if it is. */
  ignoredIn(rule: RuleDoc): string | undefined;
  /** Ruff has the rule too, and is told not to fix it. */
  isUnfixable(rule: RuleDoc): boolean;
}

interface FolderWaivers {
  readonly ruff?: LinterSettings | undefined;
  readonly flake8?: LinterSettings | undefined;
  readonly hooks: HookWaivers;
  /** The nearest first. */
  readonly marks: readonly GeneratedMark[];
  readonly excludedBy?: Exclusion | undefined;
}

const NONE: FolderWaivers = { hooks: { filters: [], ignores: [] }, marks: [] };

async function matching<T extends WaiverPattern>(patterns: readonly T[], path: string): Promise<T[]> {
  const found: T[] = [];
  for (const pattern of patterns) if (await pattern.matches(path)) found.push(pattern);
  return found;
}

function lintersOf({ ruff, flake8 }: FolderWaivers): LinterSettings[] {
  return [ruff, flake8].filter((each) => each !== undefined);
}

async function linterExclusion(folder: FolderWaivers, path: string): Promise<Exclusion | undefined> {
  const excludes = lintersOf(folder).flatMap((linter) => linter.excludes);
  return folder.excludedBy ?? (await matching(excludes, path))[0];
}

async function hookExclusion({ hooks }: FolderWaivers, file: string): Promise<Exclusion | undefined> {
  for (const filters of hooks.filters) {
    const found = await Promise.all(filters.map(async (patterns) => (await matching(patterns, file))[0]));
    if (found.length > 0 && found.every(Boolean)) return found[0];
  }
  return undefined;
}

async function generatedMark({ marks }: FolderWaivers, file: string): Promise<Exclusion | undefined> {
  const [mark] = await matching(marks, file);
  return mark?.isGenerated ? { text: `${mark.text} linguist-generated`, origin: mark.origin } : undefined;
}

/** Finds each file's waivers, reading each folder's once. Paths are absolute. */
export class Waivers {
  readonly #reader: WaiverReader;
  readonly #root: string;
  readonly #folders = new Map<string, Promise<FolderWaivers>>();

  constructor(reader: WaiverReader, root: string) {
    this.#reader = reader;
    this.#root = root;
  }

  async forFile(file: string): Promise<FileWaivers> {
    const folder = await this.#folder(dirname(file));
    const linters = lintersOf(folder);
    const perFile = await matching([...linters.flatMap((linter) => linter.perFile), ...folder.hooks.ignores], file);
    const fixes = folder.ruff?.fixes ?? [];
    return {
      excludedBy:
        (await linterExclusion(folder, file)) ??
        (await hookExclusion(folder, file)) ??
        (await generatedMark(folder, file)),
      builtins: linters.flatMap(({ builtins }) => builtins ?? []),
      ignoredIn: (rule) =>
        [[], ...linters.map(({ selections }) => selections)]
          .map((each) => ignoredIn(rule, each, perFile))
          .find(Boolean),
      isUnfixable: (rule) => !rule.code.startsWith('FG') && !isChosen(rule, true, fixes),
    };
  }

  async excludesFolder(folder: string): Promise<boolean> {
    return (await this.#folder(folder)).excludedBy !== undefined;
  }

  #folder(folder: string): Promise<FolderWaivers> {
    let found = this.#folders.get(folder);
    if (!found) this.#folders.set(folder, (found = this.#read(folder)));
    return found;
  }

  async #read(folder: string): Promise<FolderWaivers> {
    const isBelowRoot = Boolean(pathWithin(this.#root, folder));
    // What lies above a repository is not the team's.
    const isRepository = !isBelowRoot && existsSync(join(folder, '.git'));
    const outer = isRepository || dirname(folder) === folder ? NONE : await this.#folder(dirname(folder));
    const name = basename(folder);
    if (isBelowRoot) {
      const excludedBy = COPIES.has(name)
        ? { text: name, origin: 'the folders of copies' }
        : await linterExclusion(outer, folder);
      if (excludedBy) return { ...outer, excludedBy: outer.excludedBy ?? excludedBy };
    }
    const reader = this.#reader;
    return {
      ruff: (await readRuff(reader, folder)) ?? outer.ruff,
      flake8: (await readFlake8(reader, folder)) ?? outer.flake8,
      hooks: isRepository || folder === this.#root ? await readPreCommit(reader, folder) : outer.hooks,
      marks: [...readGeneratedMarks(reader, folder).toReversed(), ...outer.marks],
    };
  }
}
