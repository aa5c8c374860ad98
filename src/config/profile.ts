import { join } from 'node:path';
import type { Severity } from '../blame/diagnostic.ts';
import type { FileSettings } from './file-settings.ts';
import type { BlameScope } from '../blame/types.ts';
import { RULES } from '../rules/index.ts';
import type { RuleDoc } from '../rules/rule.ts';
import { unsortedImports } from '../rules/style/unsorted-imports.ts';
import type { SettingsFiles } from './files.ts';
import { modulesIn } from './first-party.ts';
import type { Options } from './keys.ts';
import { compilePattern, expandFolders, pathWithin, type Matcher } from './patterns.ts';
import { isChosen, specificity } from './selection.ts';
import type { ToolName } from './tool-names.ts';

export interface Settings extends FileSettings {
  readonly excluded: boolean;
  /** It is excluded by a waiver, and not by Footgun's own settings. */
  readonly waived?: boolean;
  readonly strict: boolean;
  readonly scope: BlameScope;
  readonly unsafeFixes: boolean;
  /** The other tools to run. Absent if there is none. */
  readonly tools?: readonly ToolName[];
}

/** One settings file, or the command line. */
export interface Layer {
  /** Where the options are from, in the user's terms. */
  readonly origin: string;
  /** The folder that its paths and patterns start from. */
  readonly base: string;
  readonly options: Options;
}

export interface PathPattern {
  readonly text: string;
  readonly origin: string;
  readonly matches: Matcher;
}

export interface PerFileIgnore extends PathPattern {
  readonly selectors: readonly string[];
}

/** What a stack of layers comes to, before the path of a file is known. */
export interface Profile {
  /** A later layer overrides an earlier one. */
  readonly layers: readonly Layer[];
  readonly settings: Settings;
  readonly excludes: readonly PathPattern[];
  readonly perFileIgnores: readonly PerFileIgnore[];
}

export function lastToSet(layers: readonly Layer[], key: keyof Options): Layer | undefined {
  return layers.findLast(({ options }) => options[key] !== undefined);
}

function givenSeverity(rule: RuleDoc, layers: readonly Layer[]): Severity | undefined {
  let result: Severity | undefined;
  for (const { options } of layers) {
    let closest = 0;
    for (const [selector, severity] of Object.entries(options.severity ?? {})) {
      const closeness = specificity([selector], rule);
      if (closeness > closest) [closest, result] = [closeness, severity];
    }
  }
  return result;
}

function severityOf(rule: RuleDoc, layers: readonly Layer[]): Severity {
  return givenSeverity(rule, layers) ?? (rule.level === 'warning' ? 'warning' : 'error');
}

function compileExcludes(layers: readonly Layer[]): Promise<PathPattern[]> {
  const replacing = lastToSet(layers, 'exclude');
  return Promise.all(
    layers.flatMap((layer) => {
      const { origin, base, options } = layer;
      const texts = [...((layer === replacing && options.exclude) || []), ...(options['extend-exclude'] ?? [])];
      return texts.map(async (text) => ({ text, origin, matches: await compilePattern(text, base) }));
    }),
  );
}

async function compilePerFileIgnores(layer: Layer | undefined): Promise<PerFileIgnore[]> {
  if (!layer) return [];
  return Promise.all(
    Object.entries(layer.options['per-file-ignores'] ?? {}).map(async ([text, selectors]) => {
      const negated = text.startsWith('!');
      const matches = await compilePattern(negated ? text.slice(1) : text, layer.base);
      return { text, origin: layer.origin, selectors, matches: (path: string) => matches(path) !== negated };
    }),
  );
}

async function sourceFolders(layers: readonly Layer[], root: string, files: SettingsFiles): Promise<string[]> {
  const layer = lastToSet(layers, 'src');
  const nearestFile = layers.at(-2)?.base ?? root;
  const project = pathWithin(root, nearestFile) === undefined ? root : nearestFile;
  const folders = layer?.options.src
    ? (await Promise.all(layer.options.src.map((pattern) => expandFolders(pattern, layer.base, files)))).flat()
    : [project, join(project, 'src')];
  return folders.flatMap((folder) => pathWithin(root, folder) ?? []);
}

/** The last layer is the command line's. */
export async function buildProfile(layers: readonly Layer[], root: string, files: SettingsFiles): Promise<Profile> {
  const all = layers.map(({ options }) => options);
  const value = <K extends keyof Options>(key: K): Options[K] | undefined => lastToSet(layers, key)?.options[key];
  const selections = all.map((each) => ({ only: each.select, add: each['extend-select'], remove: each.ignore }));
  const fixables = all.map((each) => ({ only: each.fixable, remove: each.unfixable }));
  const selected = RULES.filter((rule) => isChosen(rule, rule.level !== 'off', selections));
  const graded = selected.filter((rule) => givenSeverity(rule, layers)).map(({ code }) => code);
  const src = await sourceFolders(layers, root, files);
  return {
    layers,
    excludes: await compileExcludes(layers),
    perFileIgnores: await compilePerFileIgnores(lastToSet(layers, 'per-file-ignores')),
    settings: {
      rules: Object.fromEntries(selected.map((rule) => [rule.code, severityOf(rule, layers)])),
      ...(graded.length > 0 && { graded }),
      unfixable: RULES.filter((rule) => !isChosen(rule, true, fixables)).map(({ code }) => code),
      builtins: value('builtins') ?? [],
      requiredKeys: value('required-keys') ?? [],
      src,
      ...(selected.includes(unsortedImports) && {
        firstParty: modulesIn(
          src.map((folder) => join(root, folder)),
          files,
        ),
      }),
      ...(value('cross-file') === false && { crossFile: false }),
      ...(value('respect-waivers') === false && { ignoresOtherTools: true, checksGenerated: true }),
      ...(value('with')?.length && { tools: value('with') }),
      excluded: false,
      strict: value('strict') ?? false,
      scope: value('scope') ?? 'changed',
      unsafeFixes: value('unsafe-fixes') ?? false,
    },
  };
}

export function withoutRules(settings: Settings, selectors: readonly string[]): Settings {
  const kept = RULES.filter((rule) => rule.code in settings.rules && isChosen(rule, true, [{ remove: selectors }]));
  return { ...settings, rules: Object.fromEntries(kept.map(({ code }) => [code, settings.rules[code]!])) };
}
