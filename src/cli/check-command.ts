import type { CheckResult } from '../blame/result.ts';
import type { CheckArguments } from './check-options.ts';
import { print } from './output.ts';
import { printResult } from './print-result.ts';
import { checkWithProgress } from './progress.ts';
import { requestOf } from './request.ts';

async function parse(args: readonly string[]): Promise<CheckArguments | undefined> {
  // The hooks' own command lines need no parser, which takes a while to load.
  if (args.length === 0) return { options: {}, operands: [] };
  if (args.length === 1 && args[0] === '--staged') return { options: { staged: true }, operands: [] };
  return (await import('./check-options.ts')).parseCheckArguments(args);
}

async function printVersion(): Promise<number> {
  const { default: manifest } = await import('../../package.json', { with: { type: 'json' } });
  await print(`footgun ${manifest.version}\n`);
  return 0;
}

/** The command line without a subcommand. */
export async function run(args: string[]): Promise<number> {
  const given = await parse(args);
  if (!given) return 0;
  const { options } = given;
  if (options.version) return printVersion();
  const request = requestOf(given);

  const settingsOf = options['show-settings'];
  if (settingsOf !== undefined) return (await import('./show-settings.ts')).showSettings(request, settingsOf);

  const report = (result: CheckResult): Promise<number> =>
    printResult(result, { format: options['output-format'], statistics: options.statistics });
  const { fix, diff = false, stage = false, 'exit-non-zero-on-fix': exitNonZeroOnFix = false } = options;
  if (!fix && !diff) return report(await checkWithProgress(request));
  return (await import('./fix.ts')).runFix(request, { diff, stage, exitNonZeroOnFix }, report);
}
