import { SCOPES } from '../blame/scope.ts';
import { TOOL_NAMES } from '../config/tool-names.ts';
import { OUTPUT_FORMATS } from '../report/options.ts';
import { type ParsedArguments, parseArguments } from './arguments.ts';

const USAGE = `Footgun finds the Python bugs that run without an error, in the change that you are about to commit.

Usage:
  footgun [--staged] [PATH...]                The index, against HEAD
  footgun --base REF [--head REF] [PATH...]   Commits, against the merge base
  footgun --worktree [--base REF] [PATH...]   Files on disk, against HEAD or the merge base
  footgun PATH... | --all                     Whole files on disk
  footgun - [--stdin-filename PATH]           Standard input, as that file of the project`;

const EPILOGUE = `Commands:
  footgun check                The same as footgun
  footgun install, uninstall   Set up or remove the git hook
  footgun rules, rule CODE     List the rules, or explain one
  footgun replay               Show which recent commits would have been blocked
  footgun filter               Keep another tool's findings on changed lines
  footgun server               Run the language server

Exit status: 0 nothing blocks, 1 a finding blocks, 2 the check could not be made.`;

const WHAT = 'What to check:';
const RULES = 'Rules and settings:';
const FIXES = 'Fixes:';
const OUTPUT = 'Output:';
const OTHER = 'Other:';

/** Those that `footgun replay` takes too. */
export const SETTINGS_OPTIONS = {
  scope: { group: WHAT, choices: SCOPES, describe: `Which findings to report: ${SCOPES.join(', ')}` },
  'no-cross-file': { group: WHAT, type: 'boolean', describe: 'Parse only the files that are checked' },

  select: { group: RULES, type: 'array', string: true, describe: 'Run only these: codes, prefixes, names or ALL' },
  'extend-select': { group: RULES, type: 'array', string: true, describe: 'Run these rules too' },
  ignore: { group: RULES, type: 'array', string: true, describe: 'Do not run these rules' },
  strict: { group: RULES, type: 'boolean', describe: 'Let warnings block too' },
  'no-strict': { group: RULES, type: 'boolean', hidden: true },
  config: { group: RULES, type: 'string', describe: 'Use this settings file for every file' },
  isolated: { group: RULES, type: 'boolean', describe: 'Read no settings file, and heed no waiver' },
} as const;

const OPTIONS = {
  staged: { group: WHAT, type: 'boolean', describe: 'The index: what would be committed (the default)' },
  base: { group: WHAT, type: 'string', describe: 'The commits since the merge base with this ref, or auto' },
  head: { group: WHAT, type: 'string', describe: 'The last commit for --base, in place of HEAD' },
  worktree: { group: WHAT, type: 'boolean', describe: 'Changed files on disk, untracked ones too' },
  all: { group: WHAT, type: 'boolean', describe: 'Whole files on disk, compared with nothing' },
  'stdin-filename': { group: WHAT, type: 'string', describe: 'The file that standard input stands for' },
  ...SETTINGS_OPTIONS,
  with: { group: RULES, type: 'array', string: true, describe: `Run these too: ${TOOL_NAMES.join(', ')}` },
  'show-settings': { group: RULES, type: 'string', describe: 'Print the settings of this file, and their origins' },

  fix: { group: FIXES, type: 'boolean', describe: 'Apply the safe fixes of the reported findings' },
  'unsafe-fixes': { group: FIXES, type: 'boolean', describe: 'Also those that may change behaviour' },
  'no-unsafe-fixes': { group: FIXES, type: 'boolean', hidden: true },
  diff: { group: FIXES, type: 'boolean', describe: 'Print the fixes as a patch, and write nothing' },
  stage: { group: FIXES, type: 'boolean', describe: 'With --fix, put the fixes in the index too' },
  'exit-non-zero-on-fix': { group: FIXES, type: 'boolean', describe: 'Exit with 1 if anything was fixed' },

  'output-format': { group: OUTPUT, choices: OUTPUT_FORMATS, describe: `One of ${OUTPUT_FORMATS.join(', ')}` },
  statistics: { group: OUTPUT, type: 'boolean', describe: 'Count the findings by rule' },
  'output-file': { group: OUTPUT, type: 'string', alias: 'o', describe: 'Write the findings to this file' },
  'summary-file': { group: OUTPUT, type: 'string', describe: 'Also append a job summary to this file' },
  quiet: { group: OUTPUT, type: 'boolean', alias: 'q', describe: 'Print only findings, and what went unchecked' },
  'exit-zero': { group: OUTPUT, type: 'boolean', alias: 'e', describe: 'Exit with 0 even if a finding blocks' },

  'no-cache': { group: OTHER, type: 'boolean', describe: 'Neither read nor write the cache of compiled code' },
  version: { group: OTHER, type: 'boolean', alias: 'V', describe: 'Show the version' },
} as const;

export type CheckOptions = Partial<ParsedArguments<typeof OPTIONS>['options']>;

export interface CheckArguments {
  readonly options: CheckOptions;
  readonly operands: readonly string[];
}

/** Gives nothing if it has printed the help instead. */
export async function parseCheckArguments(args: readonly string[]): Promise<CheckArguments | undefined> {
  const given = await parseArguments(
    { name: 'footgun', usage: USAGE, epilogue: EPILOGUE, options: OPTIONS, maxOperands: Infinity },
    args,
  );
  if (!given?.operands.includes('-')) return given;
  return { ...given, options: { ...given.options, 'stdin-filename': given.options['stdin-filename'] ?? '-' } };
}
