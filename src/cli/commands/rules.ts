import { printableJson } from '../../report/escape.ts';
import { wantsColor } from '../../report/options.ts';
import { ruleAsJson, sortedByCode } from '../../report/rule-doc.ts';
import { type Paint, painter } from '../../report/style.ts';
import { RULES } from '../../rules/index.ts';
import type { RuleDoc } from '../../rules/rule.ts';
import { parseArguments } from '../arguments.ts';
import { print } from '../output.ts';

const COMMAND = {
  name: 'footgun rules',
  usage: `footgun rules

Lists the rules with their default levels. [*] marks those with a fix. \`footgun rule CODE\` explains one.`,
  options: { 'output-format': { choices: ['text', 'json'], describe: 'How to print them (default: text)' } },
} as const;

function table(rules: readonly RuleDoc[], paint: Paint): string {
  const codeWidth = Math.max(...rules.map(({ code }) => code.length));
  const nameWidth = Math.max(...rules.map(({ name }) => name.length));
  const rows = rules.map(({ code, name, level, summary, fix }) => [
    paint('bold', code.padEnd(codeWidth)),
    name.padEnd(nameWidth),
    paint(level === 'off' ? 'frame' : level, level.padEnd('warning'.length)),
    fix ? paint('hint', '[*]') : '   ',
    summary,
  ]);
  return rows.map((cells) => `${cells.join(' ')}\n`).join('');
}

export async function run(args: string[]): Promise<number> {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const rules = sortedByCode(RULES);
  const paint = painter(wantsColor(process.stdout.isTTY, process.env));
  await print(parsed.options['output-format'] === 'json' ? printableJson(rules.map(ruleAsJson)) : table(rules, paint));
  return 0;
}
