import { dirname, join } from 'node:path';
import { pathWithin } from '../patterns.ts';
import { isTable, type Table } from '../validate.ts';
import type { PerFileWaiver, WaiverPattern } from './linter.ts';
import { compilePythonRegex } from './python-regex.ts';
import type { WaiverReader } from './reader.ts';

const FILES: readonly string[] = ['prek.toml', '.pre-commit-config.yaml', '.pre-commit-config.yml'];
const FILTER = /\b(?:exclude|exclude_types|files)["']?[ \t]*[:=]/;
const LINTER_HOOK = /^(?:ruff|ruff-check|flake8)$/;
const IGNORE_FLAG = /--(?:extend-)?ignore(?:=|\s+)([\w,]+)/g;
/** Most such flags are for rules of layout, which Footgun lacks. */
const MAY_IGNORE =
  /--(?:extend-)?ignore(?![\w-])(?![=\s"',-]*(?:(?:E[1-35]|W)\d+[\s,]*)+["']?[ \t]*(?:\]|,\s*["']?--|\n))/;
/** The framework's names for the kinds of file that Footgun checks besides plain Python. */
const FILE_TYPES: Readonly<Record<string, RegExp>> = {
  jupyter: /\.ipynb$/,
  pyi: /\.pyi$/,
  dockerfile: /dockerfile[^/]*$/i,
};
/** The `repos` key of a file in the usual layout, with all that lies under it. */
const REPOS = /^repos:[ \t]*\n(?:[ \t#-].*|\n)*/m;

/** Most of a file is about other hooks, and is not worth parsing. Its lines are kept, for the numbers in a fault. */
function withoutOtherHooks(text: string): string {
  return text.replace(REPOS, (repos) => {
    const isNeeded = (entry: string): boolean =>
      (entry.includes('footgun') && FILTER.test(entry)) || (/ruff|flake8/.test(entry) && MAY_IGNORE.test(entry));
    const hasAnchors = /(?:^|[\s[])[&*]\w/.test(repos);
    return hasAnchors || repos.split(/^[ \t]*-[ \t]+repo:/m).some(isNeeded) ? repos : repos.replace(/.+/g, '');
  });
}

async function parseYaml(reader: WaiverReader, path: string, text: string): Promise<unknown> {
  const { parseYaml } = await import('./yaml.ts');
  try {
    return parseYaml(text);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return reader.fault(path, `invalid YAML: ${error.message.split('\n', 1)[0]}`);
  }
}

/** A regular expression, or for prek a table of globs. */
function filterOf(reader: WaiverReader, path: string, key: string, value: unknown): WaiverPattern | undefined {
  const origin = reader.shown(path);
  const folder = dirname(path);
  if (value === undefined || value === null) return undefined;
  if (isTable(value) && value.glob !== undefined) {
    const globs = (reader.strings(path, key, [value.glob].flat()) ?? []).map((glob) =>
      reader.pattern(path, `./${glob}`, folder),
    );
    const matches = async (file: string): Promise<boolean> =>
      (await Promise.all(globs.map((glob) => glob.matches(file)))).includes(true);
    return { text: `${key}: ${[value.glob].flat().join(', ')}`, origin, matches };
  }
  if (typeof value !== 'string') return reader.fault(path, `\`${key}\` is not a string`);
  try {
    const pattern = compilePythonRegex(value);
    const matches = async (file: string): Promise<boolean> => pattern.test(pathWithin(folder, file) ?? '');
    return { text: `${key}: ${value.trim().replace(/\s+/g, ' ')}`, origin, matches };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return reader.fault(path, `\`${key}\` is no regular expression that Footgun can read`);
  }
}

/** The patterns of the files that `exclude` and `files` leave out. */
function leftOutBy(reader: WaiverReader, path: string, table: Table): WaiverPattern[] {
  const exclude = filterOf(reader, path, 'exclude', table.exclude);
  const files = filterOf(reader, path, 'files', table.files);
  const others = files && { ...files, matches: async (file: string) => !(await files.matches(file)) };
  const types = (reader.strings(path, 'exclude_types', table.exclude_types) ?? []).map((type) => ({
    text: `exclude_types: ${type}`,
    origin: reader.shown(path),
    matches: async (file: string) => Object.hasOwn(FILE_TYPES, type) && FILE_TYPES[type]!.test(file),
  }));
  return [exclude, others, ...types].filter((each) => each !== undefined);
}

function tablesIn(value: unknown): Table[] {
  return Array.isArray(value) ? value.filter(isTable) : [];
}

function runsFootgun({ id, entry }: Table): boolean {
  return [id, entry].some((each) => typeof each === 'string' && /\bfootgun\b/.test(each));
}

/** The codes that a linter's hook ignores by its `args`, in the files that it is given. */
function ignoresOf(reader: WaiverReader, path: string, hook: Table): PerFileWaiver | [] {
  const { id, args } = hook;
  if (typeof id !== 'string' || !LINTER_HOOK.test(id) || !Array.isArray(args)) return [];
  // YAML splits `[--ignore=F401,F841]` at the comma.
  const line = args
    .join(' ')
    .replace(/[\s,]+(?=[A-Z]+\d*\b)/g, ',')
    .replace(/ignore,/g, 'ignore=');
  const selectors = [...line.matchAll(IGNORE_FLAG)].flatMap(([, codes]) => codes!.split(','));
  if (selectors.length === 0) return [];
  const leftOut = leftOutBy(reader, path, hook);
  const matches = async (file: string): Promise<boolean> =>
    !(await Promise.all(leftOut.map((each) => each.matches(file)))).includes(true);
  return { text: `hook ${id}`, origin: reader.shown(path), selectors, matches };
}

/** Each list stands for one hook, or for the top of the file. A file is left out if every list has a pattern for it. */
type HookFilters = readonly (readonly WaiverPattern[])[];

export interface HookWaivers {
  /** Those at the top of the file, and those on Footgun's hooks. */
  readonly filters: readonly HookFilters[];
  readonly ignores: readonly PerFileWaiver[];
}

export async function readPreCommit(reader: WaiverReader, root: string): Promise<HookWaivers> {
  for (const name of FILES) {
    const path = join(root, name);
    const whole = reader.text(path);
    if (whole === undefined) continue;
    const text = withoutOtherHooks(whole);
    if (!FILTER.test(text) && !MAY_IGNORE.test(text)) break;
    const document = await (name.endsWith('.toml') ? reader.toml(path, text) : parseYaml(reader, path, text));
    if (!isTable(document)) break;
    const hooks = tablesIn(document.repos).flatMap((repo) => tablesIn(repo.hooks));
    const own = hooks.filter(runsFootgun).map((hook) => leftOutBy(reader, path, hook));
    return {
      filters: [[leftOutBy(reader, path, document)], own],
      ignores: hooks.flatMap((hook) => ignoresOf(reader, path, hook)),
    };
  }
  return { filters: [], ignores: [] };
}
