import type { RuleDoc } from '../../rules/rule.ts';
import { type Choice, reportsUncheckedFile, specificity } from '../selection.ts';
import { equivalentsOf } from './equivalents.ts';

/** The files that one entry of another tool's settings is about. */
export interface WaiverPattern {
  readonly text: string;
  readonly origin: string;
  /** Takes an absolute path. */
  readonly matches: (path: string) => Promise<boolean>;
}

export interface PerFileWaiver extends WaiverPattern {
  readonly selectors: readonly string[];
}

export interface Selection {
  readonly origin: string;
  readonly select: readonly string[];
  readonly ignore: readonly string[];
}

/** What a linter has been told to leave alone. */
export interface LinterSettings {
  /** A later one overrides an earlier one. */
  readonly selections: readonly Selection[];
  readonly perFile: readonly PerFileWaiver[];
  readonly excludes: readonly WaiverPattern[];
  /** The rules that it may fix. */
  readonly fixes?: readonly Choice[];
  readonly builtins?: { readonly origin: string; readonly names: readonly string[] } | undefined;
}

/** How closely another tool's selectors name the rule, under its own code or one that means the same. */
function closeness(selectors: readonly string[], rule: RuleDoc): number {
  if (selectors.length === 0) return 0;
  if (reportsUncheckedFile(rule.code)) return Number(selectors.includes(rule.code));
  const others = equivalentsOf(rule.code, 'codes').map((code) => ({ code, name: code }));
  return Math.max(...[rule, ...others].map((each) => specificity(selectors, each)));
}

/** Where the linter is told to ignore the rule, if it is. A rule that it merely does not select is not ignored. */
export function ignoredIn(
  rule: RuleDoc,
  selections: readonly Selection[],
  perFile: readonly PerFileWaiver[],
): string | undefined {
  const entry = perFile.find(({ selectors }) => closeness(selectors, rule) > 0);
  if (entry) return `per-file-ignores "${entry.text}" in ${entry.origin}`;
  let ignored: string | undefined;
  for (const { origin, select, ignore } of selections) {
    const unwanted = closeness(ignore, rule);
    if (!unwanted && !ignored) continue;
    if (closeness(select, rule) > unwanted) ignored = undefined;
    else if (unwanted) ignored = `ignored in ${origin}`;
  }
  return ignored;
}
