import { basename, dirname, join, relative, resolve } from 'node:path';
import type { BlameScope } from '../blame/types.ts';
import { UserError } from '../errors.ts';
import { diskFiles, type SettingsFiles } from './files.ts';
import type { Options } from './keys.ts';
import { pathWithin } from './patterns.ts';
import { buildProfile, lastToSet, withoutRules } from './profile.ts';
import type { Layer, PathPattern, PerFileIgnore, Profile, Settings } from './profile.ts';
import { extendedPath, readSettingsFile, type SettingsFile } from './read.ts';
import { allSelectors, selectorRemedy } from './selection.ts';
import { TOOL_NAMES, type ToolName } from './tool-names.ts';
import { applyWaivers } from './waivers/apply.ts';
import { WaiverReader } from './waivers/reader.ts';
import { Waivers, type Exclusion, type FileWaivers } from './waivers/waivers.ts';

export type { Settings } from './profile.ts';

/** In one folder, the first of these that holds settings is the one that counts. */
const SETTINGS_FILES: readonly string[] = ['.footgun.toml', 'footgun.toml', 'pyproject.toml'];

/** What flags set. An item of a list may hold several selectors, separated by commas. */
export interface Overrides {
  readonly select?: readonly string[] | undefined;
  readonly extendSelect?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
  readonly strict?: boolean | undefined;
  readonly scope?: BlameScope | undefined;
  readonly unsafeFixes?: boolean | undefined;
  readonly crossFile?: boolean | undefined;
  readonly with?: readonly string[] | undefined;
}

export interface ResolverOptions {
  /** Absolute. The paths of files are relative to it. */
  readonly root: string;
  /** Absolute. `configFile`, the patterns in it and the paths in messages are relative to it. */
  readonly cwd: string;
  readonly overrides?: Overrides | undefined;
  readonly configFile?: string | undefined;
  readonly isolated?: boolean | undefined;
  /** By default the disk. `configFile`, and what it extends, are always read from the disk. */
  readonly files?: SettingsFiles | undefined;
}

/** A file's settings, and what they are made of. */
export interface ExplainedSettings {
  readonly settings: Settings;
  readonly layers: readonly Layer[];
  readonly excludedBy: Exclusion | undefined;
  readonly ignoredBy: readonly PerFileIgnore[];
  /** Absent where waivers are not respected. */
  readonly waivers?: FileWaivers;
  /** Where each rule that a waiver turned off is ignored, by code. */
  readonly waivedIn?: ReadonlyMap<string, string>;
}

interface FolderSettings {
  readonly profile: Profile;
  readonly excludedBy?: PathPattern | undefined;
}

function flagSelectors(flag: string, items: readonly string[] | undefined): string[] | undefined {
  const selectors = items?.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  const unknown = selectors?.find((selector) => !allSelectors().includes(selector));
  if (unknown !== undefined) throw new UserError(`unknown rule \`${unknown}\` in ${flag}`, selectorRemedy(unknown));
  return selectors;
}

/** `none` turns off those that the settings name. */
function flagTools(items: readonly string[]): ToolName[] {
  const names = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  const remedy = `The tools are ${TOOL_NAMES.join(', ')}. \`none\` runs none.`;
  if (names.length === 0) throw new UserError('--with names no tool', remedy);
  return names.flatMap((name) => {
    const tool = TOOL_NAMES.find((each) => each === name);
    if (!tool && name !== 'none') throw new UserError(`unknown tool \`${name}\` in --with`, remedy);
    return tool ?? [];
  });
}

function flagOptions(overrides: Overrides): Options {
  const { select, extendSelect, ignore, strict, scope, unsafeFixes, crossFile } = overrides;
  const selected = flagSelectors('--select', select);
  // An unset variable in `--select "$RULES"` must not pass for a clean check.
  if (selected?.length === 0 && !extendSelect?.length) {
    throw new UserError('--select names no rule', 'Give it codes, prefixes, names or ALL.');
  }
  return {
    select: selected,
    'extend-select': flagSelectors('--extend-select', extendSelect),
    ignore: flagSelectors('--ignore', ignore),
    strict,
    scope,
    'unsafe-fixes': unsafeFixes,
    'cross-file': crossFile,
    with: overrides.with && flagTools(overrides.with),
  };
}

function respectsWaivers({ layers }: Profile): boolean {
  return lastToSet(layers, 'respect-waivers')?.options['respect-waivers'] ?? true;
}

function absence(path: string): string {
  return basename(path) === 'pyproject.toml' ? 'is missing, or has no `[tool.footgun]`' : 'is missing, or is a folder';
}

/** Finds the settings of each file, reading each folder's once. Every fault is a `UserError`. */
export class SettingsResolver {
  readonly #options: ResolverOptions;
  readonly #flags: Layer;
  readonly #files: SettingsFiles;
  readonly #ownFiles: SettingsFiles;
  readonly #waiverReader: WaiverReader;
  readonly #waivers: Waivers;
  readonly #notices = new Set<string>();
  readonly #folders = new Map<string, Promise<FolderSettings>>();

  /** Throws if a flag is wrong. Reads nothing. */
  constructor(options: ResolverOptions) {
    if (options.isolated && options.configFile !== undefined) {
      throw new UserError('--config and --isolated contradict each other', 'Give one of them.');
    }
    this.#options = options;
    this.#files = options.files ?? diskFiles;
    this.#ownFiles = options.configFile === undefined ? this.#files : diskFiles;
    const flags = { ...flagOptions(options.overrides ?? {}), ...(options.isolated && { 'respect-waivers': false }) };
    this.#flags = { origin: 'the command line', base: options.cwd, options: flags };
    this.#waiverReader = new WaiverReader(this.#files, options.cwd);
    this.#waivers = new Waivers(this.#waiverReader, options.root);
  }

  /** What is amiss, short of an error, in the files that have been read so far. */
  get notices(): string[] {
    return [...this.#notices, ...this.#waiverReader.notices];
  }

  /** `path` is absolute, or relative to the root. The file need not exist. */
  async forFile(path: string): Promise<Settings> {
    return (await this.explain(path)).settings;
  }

  /** A folder's settings, less `per-file-ignores`. It shows a faulty settings file even with nothing to check. */
  async forFolder(path: string): Promise<Settings> {
    const { profile, excludedBy } = await this.#folder(resolve(this.#options.root, path));
    return { ...profile.settings, excluded: excludedBy !== undefined };
  }

  async explain(path: string): Promise<ExplainedSettings> {
    const file = resolve(this.#options.root, path);
    const folder = await this.#folder(dirname(file));
    const { layers, excludes, perFileIgnores } = folder.profile;
    const excludedBy = folder.excludedBy ?? excludes.find(({ matches }) => matches(file));
    const ignoredBy = perFileIgnores.filter(({ matches }) => matches(file));
    let { settings } = folder.profile;
    for (const { selectors } of ignoredBy) settings = withoutRules(settings, selectors);
    if (excludedBy) settings = { ...settings, excluded: true };
    if (!respectsWaivers(folder.profile)) return { settings, layers, excludedBy, ignoredBy };
    const waivers = await this.#waivers.forFile(file);
    const waived = applyWaivers(settings, layers, waivers);
    return {
      settings: waived.settings,
      layers,
      excludedBy: excludedBy ?? waivers.excludedBy,
      ignoredBy,
      waivers,
      waivedIn: waived.origins,
    };
  }

  #folder(folder: string): Promise<FolderSettings> {
    let found = this.#folders.get(folder);
    if (!found) this.#folders.set(folder, (found = this.#resolveFolder(folder)));
    return found;
  }

  async #resolveFolder(folder: string): Promise<FolderSettings> {
    const { root, isolated, configFile } = this.#options;
    const searches = !isolated && configFile === undefined;
    if (!pathWithin(root, folder)) {
      if (!searches) return folder === root ? { profile: await this.#givenProfile() } : this.#folder(root);
      const profile = await this.#profileIn(folder);
      if (profile) return { profile };
      return dirname(folder) === folder ? { profile: await this.#profile([]) } : this.#folder(dirname(folder));
    }
    const outer = await this.#folder(dirname(folder));
    const excludedBy = outer.excludedBy ?? outer.profile.excludes.find(({ matches }) => matches(folder));
    try {
      return { profile: (searches && (await this.#profileIn(folder))) || outer.profile, excludedBy };
    } catch (error) {
      // The faults of an excluded folder's own settings, such as a vendored project's, are not this project's.
      if (!(error instanceof UserError)) throw error;
      const isWaived = respectsWaivers(outer.profile) && (await this.#waivers.excludesFolder(folder));
      if (!excludedBy && !isWaived) throw error;
      return { profile: outer.profile, excludedBy };
    }
  }

  async #givenProfile(): Promise<Profile> {
    const { cwd, configFile } = this.#options;
    if (configFile === undefined) return this.#profile([]);
    const path = resolve(cwd, configFile);
    const file = await this.#read(path);
    if (!file) throw new UserError(`--config: ${configFile} ${absence(path)}`, 'Name a file that holds settings.');
    return this.#profile(await this.#inherit(path, file));
  }

  async #profileIn(folder: string): Promise<Profile | undefined> {
    for (const name of SETTINGS_FILES) {
      const path = join(folder, name);
      const file = await this.#read(path);
      if (file) return this.#profile(await this.#inherit(path, file));
    }
    return undefined;
  }

  /** The layers of a file and of those that it extends, the furthest first. */
  async #inherit(path: string, { options, reject }: SettingsFile, heirs: readonly string[] = []): Promise<Layer[]> {
    const { cwd, configFile } = this.#options;
    const layer = { origin: this.#shown(path), base: configFile === undefined ? dirname(path) : cwd, options };
    if (options.extend === undefined) return [layer];
    const parentPath = extendedPath(path, options.extend);
    const parent = await this.#read(parentPath);
    if (!parent) {
      const cause = `\`extend\` names ${this.#shown(parentPath)}, which ${absence(parentPath)}`;
      return reject(['extend'], cause, 'The path is relative to this file.');
    }
    const chain = [...heirs, path];
    if (chain.some((heir) => this.#ownFiles.realPath(heir) === this.#ownFiles.realPath(parentPath))) {
      const loop = [...chain, parentPath].map((each) => this.#shown(each)).join(' extends ');
      return reject(['extend'], `\`extend\` makes a loop: ${loop}`, 'Remove one of them.');
    }
    return [...(await this.#inherit(parentPath, parent, chain)), layer];
  }

  #profile(layers: readonly Layer[]): Promise<Profile> {
    return buildProfile([...layers, this.#flags], this.#options.root, this.#files);
  }

  async #read(path: string): Promise<SettingsFile | undefined> {
    const file = await readSettingsFile(this.#ownFiles, path, this.#shown(path));
    for (const notice of file?.notices ?? []) this.#notices.add(notice);
    return file;
  }

  #shown(path: string): string {
    return relative(this.#options.cwd, path);
  }
}
