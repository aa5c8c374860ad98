import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../errors.ts';
import { languageOf } from '../workspace/documents/language.ts';
import type { CheckArguments, CheckOptions } from './check-options.ts';

type Flag = keyof CheckOptions;

const CONFLICTS: readonly (readonly [Flag, Flag])[] = [
  ['staged', 'base'],
  ['staged', 'worktree'],
  ['staged', 'all'],
  ['all', 'base'],
  ['all', 'worktree'],
  ['worktree', 'head'],
  ['strict', 'no-strict'],
  ['unsafe-fixes', 'no-unsafe-fixes'],
  ['stdin-filename', 'with'],
  ['diff', 'statistics'],
  ['diff', 'output-file'],
  ['diff', 'summary-file'],
  ['show-settings', 'output-file'],
  ['exit-zero', 'exit-non-zero-on-fix'],
];
const NOT_WITH_INPUT: readonly Flag[] = ['staged', 'base', 'worktree', 'all', 'stage'];

function rejectBadPaths({ options, operands }: CheckArguments): void {
  const reports = [options['output-file'], options['summary-file']];
  if ([...operands, ...reports, options['stdin-filename']].includes(''))
    throw new UserError('a path is empty', 'If it came from a variable, that variable is not set');
  // As in `footgun --output-file *.py`.
  const source = reports.find((path) => path !== undefined && languageOf(basename(path)) && existsSync(path));
  if (source) throw new UserError(`the report would be written over ${source}`, 'Give the report a name of its own');
}

function rejectWithInput({ options, operands }: CheckArguments): void {
  const flag = NOT_WITH_INPUT.find((each) => options[each] !== undefined);
  const other = flag ? `--${flag}` : operands.find((operand) => operand !== '-');
  if (other) throw new UserError(`standard input is checked whole and alone, so ${other} does not go with it`);
}

/** Throws if the command line contradicts itself. */
export function rejectConflicts(given: CheckArguments): void {
  const { options } = given;
  const conflict = CONFLICTS.find((flags) => flags.every((flag) => options[flag] !== undefined));
  if (conflict) throw new UserError(`--${conflict[0]} and --${conflict[1]} do not go together`, 'Give one of them');
  if (options.stage && !options.fix) throw new UserError('--stage needs --fix', 'Did you mean `--staged`?');
  if (options.head !== undefined && options.base === undefined) {
    throw new UserError('--head needs --base', 'Name what to compare it with, such as `--base origin/main`');
  }
  rejectBadPaths(given);
  if (options['stdin-filename'] !== undefined) rejectWithInput(given);
}
