import { isInstanceOf } from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { argument, keywordArgument } from '../../python/calls.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { isParenthesized } from '../edits/parentheses.ts';
import { insert } from '../edits/text.ts';
import { isMisuseExpected } from '../results/probes.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { regexCallOf } from './regex-calls.ts';

const FLAG =
  /^(?:re|regex)\.(?:RegexFlag(?:\.\w+)?|[AILMSUX]|ASCII|IGNORECASE|LOCALE|MULTILINE|DOTALL|UNICODE|VERBOSE)$/;
const MAX_STEPS = 32;

/** The number that each function takes where flags might be expected: its position in the method, and its name. */
const NUMBER_PARAMETERS = new Map<string, readonly [number, string]>([
  ['sub', [2, 'count']],
  ['subn', [2, 'count']],
  ['split', [1, 'maxsplit']],
  ...['search', 'match', 'prefixmatch', 'fullmatch', 'findall', 'finditer'].map((name) => [name, [1, 'pos']] as const),
]);

function isFlag(passed: Expression, { model, types }: Context): boolean {
  const pending = new Set([passed]);
  for (const node of pending) {
    if (FLAG.test(model.qualifiedName(node) ?? '')) return true;
    if (pending.size > MAX_STEPS) break;
    const parameter = parameterOf(node, model);
    const operands = node.kind === 'BinOp' && '|+'.includes(node.op) ? [node.left, node.right] : [];
    const added =
      node.kind === 'Name'
        ? (model.reaching(node) ?? []).map(({ node: { parent } }) =>
            parent?.kind === 'AugAssign' ? parent.value : undefined,
          )
        : [];
    const sources = [...model.origins(node), heldValue(node, model), parameter?.default, parameter?.annotation];
    for (const next of [...sources, ...operands, ...added]) if (next) pending.add(next);
  }
  return isInstanceOf(types.of(passed), 're.RegexFlag');
}

function check(call: Call, context: Context): void {
  const regex = call.args.length + call.keywords.length > 1 ? regexCallOf(call, context) : undefined;
  const [position, parameter] = (regex && NUMBER_PARAMETERS.get(regex.name)) ?? [];
  if (!regex || position === undefined || (parameter === 'pos' && !regex.isMethod)) return;
  const passed = argument(call, position + Number(!regex.isMethod), parameter);
  if (!passed || !isFlag(passed, context) || isMisuseExpected(call, context)) return;
  const isMendable =
    !regex.isMethod &&
    passed === call.args.at(-1) &&
    !keywordArgument(call, 'flags') &&
    !isParenthesized(passed, context);
  const effect =
    parameter === 'pos'
      ? 'skips the start of the text'
      : `limits the number of ${parameter === 'count' ? 'replacements' : 'splits'}`;
  context.report({
    at: call,
    message: `the flag is taken as \`${parameter}\`: it does not apply, and its number ${effect}`,
    help: regex.isMethod ? 'give the flag to `re.compile`' : 'pass it as `flags=`',
    fix: isMendable
      ? { title: 'Pass it as `flags=`', safe: false, edits: [insert(passed.start, 'flags=')] }
      : undefined,
  });
}

export const regexFlagAsCount: SyntaxRule = {
  code: 'B034',
  name: 're-sub-positional-arguments',
  level: 'error',
  summary: 'A regular expression flag is passed where a count or a position belongs.',
  explanation: `\`re.sub\` and \`re.subn\` take \`count\` before \`flags\`, \`re.split\` takes \`maxsplit\`, and the methods of a compiled pattern take no flags at all. A flag is a number, so it is accepted: \`re.IGNORECASE\` means "at most 2".

The rule follows flags through variables, attributes and \`|\`. It leaves a real count alone.`,
  bad: 'import re\n\nprint(re.sub("cat", "*", "Cat cat", re.IGNORECASE))\n',
  good: 'import re\n\nprint(re.sub("cat", "*", "Cat cat", flags=re.IGNORECASE))\n',
  fix: 'Passes the flag as `flags=`. Unsafe, since the flag then applies.',
  on: { Call: check },
};
