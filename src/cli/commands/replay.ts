import { replay } from '../../engine/replay/replay.ts';
import { UserError } from '../../errors.ts';
import { wantsColor } from '../../report/options.ts';
import { renderReplayJson, renderReplayText, shortId } from '../../report/replay.ts';
import { parseArguments } from '../arguments.ts';
import { SETTINGS_OPTIONS } from '../check-options.ts';
import { print } from '../output.ts';
import { printVerdict } from '../print-result.ts';
import { withProgress } from '../progress.ts';
import { settingsOf } from '../request.ts';
import { tuneForLongRun } from '../tuning.ts';

const DEFAULT_COMMITS = 100;

const COMMAND = {
  name: 'footgun replay',
  usage: `footgun replay [--commits N] [--head REF]

Shows which recent commits the hook would have blocked, by what, and which of those findings a later commit removed. Each commit is checked under its own settings, and nothing is written.`,
  options: {
    commits: { type: 'string', describe: `How many commits to replay, merges apart (${DEFAULT_COMMITS})` },
    head: { type: 'string', describe: 'The newest commit, in place of HEAD' },
    'output-format': { choices: ['text', 'json'], describe: 'One of text, json' },
    ...SETTINGS_OPTIONS,
  },
  epilogue: 'Exit status: 0 every commit was replayed, blocked or not; 2 one could not be checked.',
} as const;

function countOf(typed = String(DEFAULT_COMMITS)): number {
  if (/^[1-9]\d{0,8}$/.test(typed)) return Number(typed);
  throw new UserError(`\`${typed}\` is no value of \`--commits\``, 'Give a whole number above zero');
}

export async function run(args: string[]): Promise<number> {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const { 'output-format': format, commits, ...options } = parsed.options;
  const request = { cwd: process.cwd(), count: countOf(commits), head: options.head, ...settingsOf(options) };
  tuneForLongRun();
  const outcome = await withProgress('replaying', 'commits', (onProgress) => replay({ ...request, onProgress }));
  const color = wantsColor(process.stdout.isTTY, process.env);
  await print(format === 'json' ? renderReplayJson(outcome) : renderReplayText(outcome, color));
  const failures = outcome.commits.flatMap(({ commit, result }) =>
    result.failures.map((each) => `${shortId(commit)}: ${each}`),
  );
  return printVerdict({ notices: outcome.notices, failures, blocked: false });
}
