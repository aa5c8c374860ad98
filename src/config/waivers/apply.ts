import { RULES } from '../../rules/index.ts';
import type { Layer, Settings } from '../profile.ts';
import { namesExactly } from '../selection.ts';
import type { FileWaivers } from './waivers.ts';

export interface Waived {
  readonly settings: Settings;
  /** Where each rule that a waiver turned off is ignored, by code. */
  readonly origins: ReadonlyMap<string, string>;
}

/** A rule that Footgun's own settings or flags name by its code stays on. */
export function applyWaivers(settings: Settings, layers: readonly Layer[], waivers: FileWaivers): Waived {
  const named = layers.flatMap(({ options }) => [
    ...(options.select ?? []),
    ...(options['extend-select'] ?? []),
    ...Object.keys(options.severity ?? {}),
  ]);
  const origins = new Map<string, string>();
  for (const rule of RULES) {
    const origin = rule.code in settings.rules && waivers.ignoredIn(rule);
    if (origin && !namesExactly(named, rule)) origins.set(rule.code, origin);
  }
  const fixable = layers.flatMap(({ options }) => options.fixable ?? []);
  const unfixable = RULES.filter((rule) => rule.fix && waivers.isUnfixable(rule) && !namesExactly(fixable, rule));
  return {
    origins,
    settings: {
      ...settings,
      rules: Object.fromEntries(Object.entries(settings.rules).filter(([code]) => !origins.has(code))),
      unfixable: [...settings.unfixable, ...unfixable.map(({ code }) => code)],
      builtins: [...settings.builtins, ...waivers.builtins.flatMap(({ names }) => names)],
      ...(waivers.excludedBy && !settings.excluded && { excluded: true, waived: true }),
    },
  };
}
