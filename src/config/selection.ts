import { RULES } from '../rules/index.ts';
import type { RuleDoc } from '../rules/rule.ts';
import { nearest } from '../suggest.ts';

const EXACT = Number.MAX_SAFE_INTEGER;

/** These say that a file was not checked, so only their own code or name turns them off. */
export function reportsUncheckedFile(code: string): boolean {
  return code === 'E999' || code === 'E902';
}

/** From the widest to the narrowest. A prefix holds all of a code's letters, so `F` does not take in `FG101`. */
function prefixesOf(code: string): string[] {
  const prefixes = code.startsWith('PL') ? ['ALL', 'PL'] : ['ALL'];
  for (let length = code.search(/\d/); length < code.length; length++) prefixes.push(code.slice(0, length));
  return prefixes;
}

/** How closely the closest of the selectors names the rule: 0 if none does. */
export function specificity(
  selectors: readonly string[],
  { code, name, alias = name }: Pick<RuleDoc, 'code' | 'name' | 'alias'>,
): number {
  if (selectors.length === 0) return 0;
  if ([code, name, alias].some((word) => selectors.includes(word))) return EXACT;
  return prefixesOf(code).findLastIndex((prefix) => selectors.includes(prefix)) + 1;
}

/** The selectors give the rule's own code or name, and not only a prefix. */
export function namesExactly(selectors: readonly string[], rule: RuleDoc): boolean {
  return specificity(selectors, rule) === EXACT;
}

export function allSelectors(): string[] {
  return [...new Set(RULES.flatMap(({ code, name, alias = name }) => [code, name, alias, ...prefixesOf(code)]))];
}

/** What to say about a word that selects no rule. */
export function selectorRemedy(word: string): string {
  if (/\w[\s,]+\w/.test(word)) return 'Give each rule as an item of its own.';
  // The first of equally near ones wins, and a whole code is a likelier wish than its prefix.
  const near = nearest(word, [...RULES.map(({ code }) => code), ...allSelectors()]);
  return `${near ? `Did you mean \`${near}\`? ` : ''}\`footgun rules\` lists the rules; other linters' codes do not apply.`;
}

export interface Choice {
  /** Starts again from these rules. */
  readonly only?: readonly string[] | undefined;
  readonly add?: readonly string[] | undefined;
  readonly remove?: readonly string[] | undefined;
}

/** A later choice overrides an earlier one. Within one, the more specific selector wins, and `remove` wins a tie. */
export function isChosen(rule: RuleDoc, byDefault: boolean, choices: readonly Choice[]): boolean {
  const protectedRule = reportsUncheckedFile(rule.code);
  let chosen = byDefault;
  for (const { only, add = [], remove = [] } of choices) {
    const wanted = specificity([...(only ?? []), ...add], rule);
    const unwanted = specificity(remove, rule);
    if (wanted > unwanted) chosen = true;
    else if (protectedRule ? unwanted === EXACT : unwanted > 0 || only) chosen = false;
  }
  return chosen;
}
