import type { BinOp, Expression } from '../../python/ast.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Model } from '../../python/model/model.ts';
import { declaredTypeOf } from '../../python/values/declared-types.ts';
import { entriesOf } from '../../python/values/dict-literals.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { counted, knownText } from './known-text.ts';
import { parsePercentTemplate, type PercentTemplate } from './percent-template.ts';

interface Fault {
  readonly message: string;
  readonly help: string;
  readonly doubtful?: boolean;
}

function valueCount(values: Expression, model: Model): number | undefined {
  const origin = model.resolve(values);
  if (origin.kind === 'Tuple')
    return origin.elts.some(({ kind }) => kind === 'Starred') ? undefined : origin.elts.length;
  const type = declaredTypeOf(values, model);
  return type && type !== 'tuple' ? 1 : undefined;
}

/** How many items or arguments follow the operation, as `b` does in `f("%s %s" % a, b)`. */
function followers(node: BinOp): number {
  const parent = node.parent!;
  const siblings = parent.kind === 'Call' ? parent.args : parent.kind === 'Tuple' ? parent.elts : [];
  return siblings[0] === node ? siblings.length - 1 : 0;
}

function faultOfKeys({ right }: BinOp, { keys }: PercentTemplate, model: Model): Fault | undefined {
  if (model.resolve(right).kind === 'Tuple')
    return { message: 'named placeholders take a mapping, so this tuple raises TypeError', help: 'pass a dict' };
  // A dict in a variable may have gained keys since.
  const entries = entriesOf(right, model);
  const missing = entries && keys.find((key) => !entries.has(key));
  if (missing === undefined || !/^\w+$/.test(missing)) return undefined;
  return {
    message: `no value is given for \`%(${missing})\`, so this raises KeyError`,
    help: 'add the key, or correct its spelling',
  };
}

function faultOfCount(node: BinOp, { count }: PercentTemplate, model: Model): Fault | undefined {
  const given = valueCount(node.right, model);
  const lacksParentheses =
    count > 1 && followers(node) === count - 1 && node.right.kind !== 'Tuple' && node.right.kind !== 'Call';
  if (given === count || (given === undefined && count > 0 && !lacksParentheses)) return undefined;
  // `%` takes whatever has keys or indexes for a mapping, which need not be used.
  if (count === 0 && ['dict', 'list'].includes(declaredTypeOf(node.right, model) ?? '')) return undefined;
  if (given === undefined && count === 0 && (node.left.kind !== 'Str' || node.right.kind === 'Call')) return undefined;
  return {
    message: `the template has ${counted(count, 'placeholder')} for ${counted(given ?? 1, 'value')}, so this raises TypeError`,
    help: lacksParentheses ? 'put the values in parentheses' : 'give each placeholder one value',
    doubtful: given === undefined,
  };
}

function check(node: BinOp, context: Context): void {
  const known = node.op === '%' ? knownText(node.left, context) : undefined;
  const template = known?.gaps.length === 0 ? parsePercentTemplate(known.text) : undefined;
  if (!known || !template || (known.isReplaceable && template.placeholders.length === 0)) return;
  const { model, report } = context;
  const fault = (template.keys.length > 0 ? faultOfKeys : faultOfCount)(node, template, model);
  if (!fault || isCaught(node, ['TypeError', 'KeyError'], model)) return;
  report({ at: node, ...fault, dependsOn: known.dependsOn, doubtful: fault.doubtful || known.isReplaceable });
}

export const percentFormatCount: SyntaxRule = {
  code: 'F507',
  name: 'percent-format-positional-count-mismatch',
  level: 'error',
  warns:
    'where one value of unknown type may be a tuple, as in `f("%s %s" % a, b)`, or a subclass may replace the template',
  summary: '`%` is given more or fewer values than its template has placeholders.',
  explanation: `The operation raises \`TypeError\`, or \`KeyError\` for a named placeholder. It often lies on an error path, where it hides the error that was to be reported.

The rule follows the template and the values through variables, attributes and imports.`,
  bad: 'host, port = "db", 5432\nprint("%s:%s" % (host,))\n',
  good: 'host, port = "db", 5432\nprint("%s:%s" % (host, port))\n',
  on: { BinOp: check },
};
