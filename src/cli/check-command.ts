import { printResult } from './print-result.ts';
import { checkWithProgress } from './progress.ts';
import { requestOf } from './request.ts';

/** The command line without a subcommand. */
export async function run(args: string[]): Promise<number> {
  // The hooks' own command lines need no parser, which takes a while to load.
  const isStaged = args.length === 1 && args[0] === '--staged';
  if (args.length > 0 && !isStaged) return (await import('./check-with-flags.ts')).checkWithFlags(args);
  const request = requestOf({ options: isStaged ? { staged: true } : {}, operands: [] });
  return printResult(await checkWithProgress({ ...request, countsOldFindings: false }), {});
}
