import { existsSync } from 'node:fs';
import type { CheckResult } from '../blame/result.ts';
import { rejectConflicts } from './check-conflicts.ts';
import { type CheckArguments, parseCheckArguments } from './check-options.ts';
import { print, printError } from './output.ts';
import { printAsAsked } from './print-as-asked.ts';
import { checkWithProgress } from './progress.ts';
import { requestOf } from './request.ts';

const COMMAND = 'check';

/** `footgun check …` is `footgun …`, unless there is something of that name to check. */
async function withoutCommand(args: readonly string[]): Promise<readonly string[]> {
  if (args[0] !== COMMAND) return args;
  if (!existsSync(COMMAND) || !(await import('./checkable.ts')).isCheckable(COMMAND)) return args.slice(1);
  await printError(`footgun: \`${COMMAND}\` is taken for the path of that name; the command works without the word\n`);
  return args;
}

async function check(given: CheckArguments): Promise<number> {
  const { options } = given;
  rejectConflicts(given);
  const request = requestOf(given);
  const settingsOf = options['show-settings'];
  if (settingsOf !== undefined) return (await import('./show-settings.ts')).showSettings(request, settingsOf);

  const report = (result: CheckResult): Promise<number> => printAsAsked(result, options);
  const input = options['stdin-filename'];
  if (input !== undefined) return (await import('./stdin.ts')).runOnInput(request, input, options, report);
  const { fix, diff = false, stage = false, quiet = false, 'exit-non-zero-on-fix': exitNonZeroOnFix = false } = options;
  const countsOldFindings = options['output-format'] === 'json';
  if (!fix && !diff) return report(await checkWithProgress({ ...request, countsOldFindings }));
  return (await import('./fix.ts')).runFix(request, { diff, stage, quiet, exitNonZeroOnFix }, report);
}

/** A check with any flags or paths. */
export async function checkWithFlags(args: readonly string[]): Promise<number> {
  const given = await parseCheckArguments(await withoutCommand(args));
  if (!given) return 0;
  if (given.options.version) {
    const { default: manifest } = await import('../../package.json', { with: { type: 'json' } });
    await print(`footgun ${manifest.version}\n`);
    return 0;
  }
  const status = await check(given);
  return status === 1 && given.options['exit-zero'] ? 0 : status;
}
