// The lines in which a tool speaks of its run rather than of the code.

export type Remark =
  /** It claims this many findings. */
  { readonly kind: 'summary'; readonly count: number } | { readonly kind: 'unfinished' | 'warning' | 'chatter' };

const UNFINISHED = [
  /^Found \d+ errors? in \d+ files? \(errors prevented further checking\)$/,
  /^(?:\S.*?: )?error: INTERNAL ERROR/,
  /^\S.*?: note: \(Skipping most remaining errors/,
  /^warning: (?:Failed to |No Python files found|Encountered error|Linting panicked)/,
  /^panic: /,
  /^\S+\.(?:toml|ini|cfg):\d+(?::\d+)?: error: /,
];

/** Each captures the numbers that add up to the count of findings. */
const SUMMARIES = [
  /^Found (\d+) errors? in \d+ files? \(checked \d+ source files?\)$/,
  /^Success: no issues found in \d+ source files?$/,
  /^(\d+) errors?, (\d+) warnings?, \d+ (?:informations?|notes?)$/,
  /^Found (\d+) errors?\.$/,
  /^Found \d+ errors? \(\d+ fixed, (\d+) remaining\)\.$/,
  /^All checks passed!$/,
];

const WARNINGS = [
  /^warning: /,
  /^ {2}- '[\w.-]+' -> '[\w.-]+'$/,
  /^\S+\.(?:toml|ini|cfg): note: /,
  /^WARNING: there is a new pyright version available/,
  /^Please install the new version or set PYRIGHT_PYTHON_FORCE_VERSION/,
];

const CHATTER = [
  /^\[\*\] \d+ fixable with /,
  /^No fixes available \(/,
  /^\d+ (?:hidden|unsafe) fix(?:es)? (?:can be enabled|available) with /,
  /^\S.*?: note: (?:In (?:function|class|member|module imported)\b.*|At top level:|\.\.\. from here[:,])$/,
  /^Found \d+ source files?$/,
  /^pyright \d[\d.]*$/,
  /^Completed in [\d.]+ ?sec$/,
  /^\*{13} Module \S+$/,
  /^-{20,}$/,
  /^Your code has been rated at /,
];

export function classify(line: string): Remark | undefined {
  const matches = (pattern: RegExp): boolean => pattern.test(line);
  if (UNFINISHED.some(matches)) return { kind: 'unfinished' };
  const counts = SUMMARIES.find(matches)?.exec(line)?.slice(1);
  if (counts) return { kind: 'summary', count: counts.reduce((sum, count) => sum + Number(count), 0) };
  if (WARNINGS.some(matches)) return { kind: 'warning' };
  return CHATTER.some(matches) ? { kind: 'chatter' } : undefined;
}
