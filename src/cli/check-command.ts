import { check } from '../check/check.ts';
import type { CheckRequest } from '../check/request.ts';
import type { CheckResult } from '../check/result.ts';
import type { CheckArguments } from './check-options.ts';
import { print } from './output.ts';
import { printResult } from './print-result.ts';
import { withProgress } from './progress.ts';
import { requestOf } from './request.ts';

async function parse(args: readonly string[]): Promise<CheckArguments | undefined> {
  // The hooks' own command lines need no parser, which takes a while to load.
  if (args.length === 0) return { options: {}, operands: [] };
  if (args.length === 1 && args[0] === '--staged') return { options: { staged: true }, operands: [] };
  return (await import('./check-options.ts')).parseCheckArguments(args);
}

function checkWithProgress(request: CheckRequest): Promise<CheckResult> {
  return withProgress((onProgress) => check({ ...request, onProgress }));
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

  const report = (result: CheckResult): Promise<number> =>
    printResult(result, { format: options['output-format'], statistics: options.statistics });
  return report(await checkWithProgress(request));
}
