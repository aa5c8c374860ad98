import type { CheckResult } from '../blame/result.ts';
import { escapeLines, escapeText } from '../report/escape.ts';
import { type OutputFormat, wantsColor } from '../report/options.ts';
import { print, printError } from './output.ts';

export interface OutputChoice {
  /** By default `text`, with annotations on GitHub Actions. */
  readonly format?: OutputFormat | undefined;
  readonly statistics?: boolean | undefined;
  readonly quiet?: boolean | undefined;
}

/** The findings, as they suit the stream. Without one they are for a file, and have no colour or width. */
export async function findingsText(
  result: CheckResult,
  choice: OutputChoice,
  stream: NodeJS.WriteStream | undefined,
): Promise<string> {
  const { format } = choice;
  // The text of a check of nothing is empty, and not worth loading the formats for.
  if (format === undefined && result.files === 0 && result.findings.length === 0) return '';
  const { render } = await import('../report/render.ts');
  const { env } = process;
  return render(result, {
    ...choice,
    format: format ?? 'text',
    cwd: process.cwd(),
    color: stream !== undefined && wantsColor(stream.isTTY, env),
    columns: stream && (stream.columns || (/^[1-9]\d{0,3}$/.test(env.COLUMNS ?? '') ? Number(env.COLUMNS) : undefined)),
    annotate: format === undefined && env.GITHUB_ACTIONS === 'true',
  });
}

/** Prints a result's notices and failures, and gives its exit status. */
export async function printVerdict({
  notices,
  failures,
  blocked,
}: Pick<CheckResult, 'notices' | 'failures' | 'blocked'>): Promise<number> {
  const lines = [...notices.map(escapeText), ...failures.map(escapeLines)];
  if (lines.length > 0) await printError(lines.map((line) => `footgun: ${line}\n`).join(''));
  if (failures.length > 0) return 2;
  return blocked ? 1 : 0;
}

/** Prints a result's findings, then its verdict. */
export async function printResult(result: CheckResult, choice: OutputChoice): Promise<number> {
  await print(await findingsText(result, choice, process.stdout));
  return printVerdict(result);
}
