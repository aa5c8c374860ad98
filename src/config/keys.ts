import type { Severity } from '../blame/diagnostic.ts';
import { SCOPES } from '../blame/scope.ts';
import type { BlameScope } from '../blame/types.ts';
import { TOOL_NAMES, type ToolName } from './tool-names.ts';

const SEVERITIES: readonly Severity[] = ['error', 'warning'];

export type ValueShape =
  | { readonly kind: 'boolean' | 'text' | 'selector' }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
  | { readonly kind: 'list'; readonly items: ValueShape }
  | { readonly kind: 'table'; readonly keys: ValueShape; readonly values: ValueShape };

/** What one settings file, or the command line, sets. */
export interface Options {
  readonly extend?: string;
  readonly select?: readonly string[];
  readonly 'extend-select'?: readonly string[];
  readonly ignore?: readonly string[];
  readonly 'per-file-ignores'?: Readonly<Record<string, readonly string[]>>;
  readonly exclude?: readonly string[];
  readonly 'extend-exclude'?: readonly string[];
  readonly severity?: Readonly<Record<string, Severity>>;
  readonly strict?: boolean;
  readonly scope?: BlameScope;
  readonly fixable?: readonly string[];
  readonly unfixable?: readonly string[];
  readonly 'unsafe-fixes'?: boolean;
  readonly builtins?: readonly string[];
  readonly 'required-keys'?: readonly string[];
  readonly 'cross-file'?: boolean;
  readonly 'respect-waivers'?: boolean;
  readonly src?: readonly string[];
  readonly with?: readonly ToolName[];
}

export interface SettingsKey {
  readonly shape: ValueShape;
  readonly description: string;
  /** A value in TOML, shown when the given one has the wrong type. */
  readonly example: string;
}

const BOOLEAN: ValueShape = { kind: 'boolean' };
const TEXT: ValueShape = { kind: 'text' };
const SELECTOR: ValueShape = { kind: 'selector' };
const TEXTS: ValueShape = { kind: 'list', items: TEXT };
const SELECTORS: ValueShape = { kind: 'list', items: SELECTOR };

/** The one source of the validator and the JSON schema. */
export const KEYS: Readonly<Record<keyof Options, SettingsKey>> = {
  extend: { shape: TEXT, description: 'A settings file to inherit from.', example: '"../footgun.toml"' },
  select: { shape: SELECTORS, description: 'The rules to run, in place of the default set.', example: '["F", "B006"]' },
  'extend-select': { shape: SELECTORS, description: 'Rules to run as well.', example: '["I001"]' },
  ignore: { shape: SELECTORS, description: 'Rules not to run.', example: '["A001"]' },
  'per-file-ignores': {
    shape: { kind: 'table', keys: TEXT, values: SELECTORS },
    description: 'Rules not to run on the files that a pattern matches.',
    example: '{ "tests/*" = ["S608"] }',
  },
  exclude: { shape: TEXTS, description: 'Patterns of files and folders to leave out.', example: '["vendor"]' },
  'extend-exclude': {
    shape: TEXTS,
    description: 'Patterns to leave out besides the inherited ones.',
    example: '["*_pb2.py"]',
  },
  severity: {
    shape: { kind: 'table', keys: SELECTOR, values: { kind: 'choice', choices: SEVERITIES } },
    description: 'Whether a rule blocks (error) or is only shown (warning).',
    example: '{ B008 = "error" }',
  },
  strict: { shape: BOOLEAN, description: 'Whether warnings block too.', example: 'true' },
  scope: {
    shape: { kind: 'choice', choices: SCOPES },
    description: 'Which findings a change is blamed for.',
    example: '"new"',
  },
  fixable: { shape: SELECTORS, description: 'The rules that may be fixed. All, by default.', example: '["F401"]' },
  unfixable: { shape: SELECTORS, description: 'Rules that are never fixed.', example: '["F841"]' },
  'unsafe-fixes': {
    shape: BOOLEAN,
    description: 'Whether to apply fixes that may change behaviour.',
    example: 'true',
  },
  builtins: { shape: TEXTS, description: 'Names that are defined in every file.', example: '["_"]' },
  'required-keys': {
    shape: TEXTS,
    description: 'More keys that must have no made-up fallback (FG102).',
    example: '["tenant_id"]',
  },
  'cross-file': {
    shape: BOOLEAN,
    description: 'Whether to read other files than those that are checked.',
    example: 'false',
  },
  'respect-waivers': {
    shape: BOOLEAN,
    description: 'Whether to leave alone what other tools are told to, and generated and vendored files.',
    example: 'false',
  },
  src: { shape: TEXTS, description: 'The folders that hold first-party packages.', example: '[".", "src"]' },
  with: {
    shape: { kind: 'list', items: { kind: 'choice', choices: TOOL_NAMES } },
    description: 'Other tools to run, whose findings are blamed in the same way.',
    example: '["ruff", "mypy"]',
  },
};

export function isKey(name: string): name is keyof Options {
  return Object.hasOwn(KEYS, name);
}
