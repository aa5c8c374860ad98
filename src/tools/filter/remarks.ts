// The lines in which a tool speaks of its run rather than of the code.

export type Remark =
  /** It claims this many findings. */
  | { readonly kind: 'summary'; readonly count: number; readonly countsNotes: boolean }
  | { readonly kind: 'unfinished' | 'warning' | 'chatter' };

const UNFINISHED = [
  /^Found \d+ errors? in \d+ files? \(errors prevented further checking\)$/,
  /^(?:\S.*?: )?error: INTERNAL ERROR/,
  /^\S.*?: note: \(Skipping most remaining errors/,
  /^warning: (?:Failed to |No Python files found|Encountered error|Linting panicked)/,
  /^panic: /,
  /^ ?WARN (?:No [Pp]ython files|A fatal error)/,
  /^\S.*?:\d+(?::\d+)?: \[?F000[12][:(]/,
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
  /^(\d+) files? would be reformatted(?:, \d+ files? already formatted)?$/,
  /^\d+ files? already formatted$/,
  /^ ?INFO ([\d,]+) errors?(?: \(.*\))?$/,
  // flake8's `--count`.
  /^(\d+)$/,
];

const TY_SUMMARY = /^Found (\d+) diagnostics?$/;

const WARNINGS = [
  /^warning: /,
  /^ {2}- '[\w.-]+' -> '[\w.-]+'$/,
  /^\S+\.(?:toml|ini|cfg): note: /,
  /^WARNING: there is a new pyright version available/,
  /^WARN ty is pre-release software/,
  /^No `pyrefly\.toml` found/,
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
  /^\*{13} Module \S/,
  /^-{20,}$/,
  /^Your code has been rated at /,
  /^Using config file |^No config file found, using default configuration$/,
  /^Checked \d+ files?\b.*, skipped \d+ files?/,
  /^::(?:error|warning)::\d+ (?:errors?|warnings?)$/,
  /^ ?INFO Checking (?:project configured at|current directory)/,
  /^Run `pyrefly init` to /,
  /^Docs: https:\/\/pyrefly\.org\//,
];

export function classify(line: string): Remark | undefined {
  const matches = (pattern: RegExp): boolean => pattern.test(line);
  if (UNFINISHED.some(matches)) return { kind: 'unfinished' };
  const summary = [...SUMMARIES, TY_SUMMARY].find(matches);
  if (summary) {
    const counts = summary.exec(line)!.slice(1);
    const count = counts.reduce((sum, each) => sum + Number(each.replaceAll(',', '')), 0);
    return { kind: 'summary', count, countsNotes: summary === TY_SUMMARY };
  }
  if (WARNINGS.some(matches)) return { kind: 'warning' };
  return CHATTER.some(matches) ? { kind: 'chatter' } : undefined;
}
