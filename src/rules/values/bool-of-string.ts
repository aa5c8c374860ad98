import type { Call, Expression, Keyword } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { calleeOf } from '../../python/callables/callees.ts';
import { makersOf } from '../../python/values/dict-literals.ts';
import { lookupOf } from '../../python/values/lookups.ts';
import { valueGuards } from '../none/optional.ts';
import { outsideText } from './outside-text.ts';
import { isTypeTested } from '../../python/narrowing/type-tests.ts';
import type { Model } from '../../python/model/model.ts';
import { statementOf } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const MEANS_NO = /^(?:false|no|off|n|0|0\.0|none|disabled)$/i;
const MEANS_YES = /^(?:true|yes|on|y|1|enabled)$/i;
const ASKS_YES_OR_NO = /\b(?:y(?:es)?|true|1)\b.{1,6}\b(?:no?|false|0)\b/i;
/** Their `add_argument` understands `type=bool`. */
const SMARTER_PARSERS = ['flask_restful', 'flask_restx', 'flask_restplus', 'jsonargparse', 'simple_parsing', 'tap'];

function spells(meaning: RegExp, node: Expression | undefined, model: Model): boolean {
  const literal = node && model.literalOf(node);
  return typeof literal === 'string' && meaning.test(literal);
}

function isWordForNo(value: Expression, model: Model): boolean {
  const words = makersOf(value, model).map((each) => (each.kind === 'Call' ? lookupOf(each, model)?.fallback : each));
  return (
    words.some((word) => spells(MEANS_NO, word, model)) &&
    words.every((word) => spells(MEANS_NO, word, model) || spells(MEANS_YES, word, model))
  );
}

/** The text is an answer to be parsed, and not one of which the code asks only whether it is there. */
function isAnswer(value: Expression, context: Context): boolean {
  const { model } = context;
  const text = outsideText(value, model);
  if (!text) return false;
  const { read } = text;
  const fallback = text.fallback && (parameterOf(text.fallback, model)?.default ?? text.fallback);
  if (fallback) {
    const isTrue = fallback.kind === 'Constant' ? fallback.value === 'True' : model.literalOf(fallback) === 1;
    return isTrue || spells(MEANS_NO, fallback, model) || spells(MEANS_YES, fallback, model);
  }
  if (read.kind === 'Call' && text.channel === 'the environment') return false;
  if (read.kind === 'Subscript' && valueGuards(context).isChecked(read, read, model)) return false;
  if (read.kind === 'Call' && spells(ASKS_YES_OR_NO, read.args[0], model)) return true;
  let holder = value;
  while (holder.kind === 'Call' && holder.func.kind === 'Attribute') holder = holder.func.value;
  const uses = holder.kind === 'Name' ? model.referenceOf(holder)?.variable : undefined;
  return !uses || model.qualifiedName(holder) !== undefined || uses.references.length <= uses.bindings.length;
}

function checkCall(call: Call, context: Context): void {
  const { model, report } = context;
  const [value] = call.args;
  if (!value || call.func.kind !== 'Name' || model.qualifiedName(call.func) !== 'builtins.bool') return;
  if (statementOf(call)?.kind === 'Assert' || isTypeTested(value, model)) return;
  if (!isWordForNo(value, model) && !isAnswer(value, context)) return;
  report({
    at: call,
    message: '`bool()` is True for every string but the empty one, even for "False" and "0"',
    help: 'compare the text instead: `text.lower() in ("1", "true", "yes")`',
  });
}

function checkOption(keyword: Keyword, { model, report }: Context): void {
  const call = keyword.parent;
  if (keyword.name?.id !== 'type' || call?.kind !== 'Call' || call.func.kind !== 'Attribute') return;
  if (!/^add(?:_argument|option)$/.test(lastName(call.func) ?? '') || calleeOf(call, model)) return;
  if (model.qualifiedName(keyword.value) !== 'builtins.bool') return;
  const action = keywordArgument(call, 'action');
  if (action && !spells(/^(?:store|append)$/, action, model)) return;
  if (SMARTER_PARSERS.some((name) => model.importedPackages.has(name))) return;
  report({
    at: keyword,
    message: '`type=bool` turns every word into True, even "False" and "0"',
    help: 'use `action="store_true"` or `action=argparse.BooleanOptionalAction`',
  });
}

export const boolOfString: SyntaxRule = {
  code: 'FG202',
  name: 'bool-of-string',
  level: 'error',
  summary: '`bool()` is used to parse a word such as "False".',
  explanation: `\`bool()\` does not read a string: it only asks whether it is empty. \`bool("False")\`, \`bool("0")\` and \`bool("no")\` are all \`True\`, so a flag parsed this way cannot be turned off. Compare the text with the words that you accept.

The rule reports \`bool()\` of such a word, of \`input()\`, of \`sys.argv[…]\` or \`os.environ[…]\`, and of a lookup whose default is such a word. It also reports argparse's \`type=bool\`. It leaves alone a test of presence, such as \`bool(os.getenv("CI"))\`.`,
  bad: `import os

debug = bool(os.getenv("DEBUG", "false"))
print(debug)
`,
  good: `import os

debug = os.getenv("DEBUG", "false").lower() in ("1", "true", "yes")
print(debug)
`,
  on: { Call: checkCall, Keyword: checkOption },
};
