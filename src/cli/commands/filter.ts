import { buffer } from 'node:stream/consumers';
import { UserError } from '../../errors.ts';
import { filterFindings } from '../../tools/filter/filter.ts';
import { readToolOutput, withoutColor } from '../../tools/filter/read.ts';
import { openRepository } from '../../workspace/git/repository.ts';
import { decodeMarkedText } from '../../marked-text.ts';
import { escapeLines } from '../../report/escape.ts';
import { OUTPUT_FORMATS } from '../../report/options.ts';
import { parseArguments } from '../arguments.ts';
import { printError } from '../output.ts';
import { printResult } from '../print-result.ts';

const COMMAND = {
  name: 'footgun filter',
  usage: `TOOL | footgun filter [--base REF]

Reads the output of mypy, Pyright, ty, Pyrefly, Ruff, Pylint or any tool that prints path:line[:column], and keeps the findings on the working tree's changed lines.`,
  options: {
    base: { type: 'string', describe: 'Compare with the merge base with this ref, in place of HEAD' },
    scope: { choices: ['lines', 'files'], describe: 'Keep what is on changed lines (the default), or all' },
    'allow-empty': { type: 'boolean', describe: 'Take no input at all for a clean run' },
    'output-format': { choices: OUTPUT_FORMATS, describe: 'How to print the findings' },
    statistics: { type: 'boolean', describe: 'Count the findings by rule' },
  },
  epilogue: 'Exit status: 0 nothing is kept, 1 something is, 2 the input cannot be trusted.',
} as const;

async function readInput(allowEmpty: boolean): Promise<string> {
  if (process.stdin.isTTY) throw new UserError('the filter reads a pipe', 'For example: `mypy . | footgun filter`');
  const input = decodeMarkedText(await buffer(process.stdin));
  if (allowEmpty || /\S/.test(input)) return input;
  throw new UserError(
    'the tool printed nothing, so it may have crashed or be missing',
    'If it is silent when it finds nothing, run `TOOL 2>&1 | footgun filter --allow-empty`',
  );
}

export async function run(args: string[]): Promise<number> {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const { base, scope, statistics, 'allow-empty': allowEmpty = false, 'output-format': format } = parsed.options;
  const input = await readInput(allowEmpty);
  const cwd = process.cwd();
  const request = { repository: await openRepository(cwd), cwd, base, keepAll: scope === 'files' };
  const result = await filterFindings(readToolOutput(input), request);
  if (result.failures.length > 0) await printError(`${escapeLines(withoutColor(input).trimEnd())}\n`);
  return printResult(result, { format, statistics });
}
