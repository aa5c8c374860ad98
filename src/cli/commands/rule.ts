import { UserError } from '../../errors.ts';
import { printableJson } from '../../report/escape.ts';
import { wantsColor } from '../../report/options.ts';
import { ruleAsJson, ruleAsText } from '../../report/rule-doc.ts';
import { painter } from '../../report/style.ts';
import { findRule, RULES } from '../../rules/index.ts';
import type { Rule } from '../../rules/rule.ts';
import { nearest } from '../../suggest.ts';
import { parseArguments } from '../arguments.ts';
import { print } from '../output.ts';

const COMMAND = {
  name: 'footgun rule',
  usage: 'footgun rule CODE|NAME\n\nExplains a rule, with a bad and a good example.',
  options: { 'output-format': { choices: ['text', 'json'], describe: 'How to print it (default: text)' } },
  maxOperands: 1,
} as const;

const SEE_LIST = '`footgun rules` lists the rules';

function ruleNamed(word: string | undefined): Rule {
  if (word === undefined) throw new UserError('name a rule, as in `footgun rule B006`', SEE_LIST);
  const rule = findRule(word.toUpperCase()) ?? findRule(word.toLowerCase());
  if (rule) return rule;
  const known = RULES.flatMap(({ code, name }) => [code, name]);
  const guess = nearest(word, known) ?? known.find((name) => word.length > 3 && name.includes(word));
  throw new UserError(`unknown rule \`${word}\``, guess ? `Did you mean \`${guess}\`? ${SEE_LIST}` : SEE_LIST);
}

export async function run(args: string[]): Promise<number> {
  const parsed = await parseArguments(COMMAND, args);
  if (!parsed) return 0;
  const rule = ruleNamed(parsed.operands[0]);
  const paint = painter(wantsColor(process.stdout.isTTY, process.env));
  await print(parsed.options['output-format'] === 'json' ? printableJson(ruleAsJson(rule)) : ruleAsText(rule, paint));
  return 0;
}
