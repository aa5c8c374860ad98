import type { CheckResult } from '../blame/result.ts';
import type { CheckOptions } from './check-options.ts';
import { print, printError } from './output.ts';
import { findingsText, printVerdict } from './print-result.ts';

/** It tells nothing to someone who commits other files. Every other notice may mean that code went unchecked. */
const ROUTINE_NOTICE = 'nothing was checked: no Python file is staged';

/** Prints a result where and how the flags ask, and gives its exit status. */
export async function printAsAsked(result: CheckResult, options: CheckOptions): Promise<number> {
  const { 'output-file': file, 'summary-file': summary, 'output-format': format, statistics, quiet } = options;
  const choice = { format, statistics, quiet };
  const failures = [...result.failures];
  // Under `--fix -`, standard output is taken by the mended source.
  const usesStderr = options.fix && options['stdin-filename'] !== undefined;
  const [stream, show] = usesStderr ? [process.stderr, printError] : [process.stdout, print];
  if (file === undefined) await show(await findingsText(result, choice, stream));
  else {
    const text = await findingsText(result, { ...choice, format: format ?? 'text' }, undefined);
    const failure = (await import('./report-files.ts')).writeReport(file, text);
    failures.push(...failure.map((each) => `${each}; the report was printed instead`));
    if (failure.length > 0) await show(text);
  }
  if (summary !== undefined)
    failures.push(...(await import('./report-files.ts')).appendSummary(summary, { ...result, failures }));
  const notices = result.notices.filter((notice) => !(quiet && notice === ROUTINE_NOTICE));
  return printVerdict({ ...result, notices, failures });
}
