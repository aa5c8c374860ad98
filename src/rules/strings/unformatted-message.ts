import { isFullyKnownType, sole } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isParenthesized } from '../edits/parentheses.ts';
import { commentsIn, insert, replace } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { positionalCount } from './brace-template.ts';
import { knownText } from './known-text.ts';
import { evidentPlaceholder, parsePercentTemplate } from './percent-template.ts';

/** Code that fills a template which is not written on the spot, or hands its values to other code that may. */
const MAY_FORMAT = /[\w)\]](?: % |%[\w(]{2}| ?%=)|[\w)\]]\.v?format|(?<!__init__|__new__)\((?:\w+, )*\*\w/;

function showsAsGiven({ func }: Call, { model }: Context): boolean {
  const name = model.qualifiedName(func);
  return name === 'builtins.print' || name === 'warnings.warn';
}

/** A cheap test, before any class is looked up. */
function mayBeException({ func, parent }: Call): boolean {
  return parent?.kind === 'Raise' || /^_?[A-Z]/.test(lastName(func) ?? '');
}

/** `unknown` is an exception whose class cannot be read. Undefined for what may format, or is no exception. */
function kindOfException(call: Call, { types }: Context): 'plain' | 'unknown' | undefined {
  const type = types.of(call.func);
  const unknown = call.parent?.kind === 'Raise' ? 'unknown' : undefined;
  const owner = sole(type, 'class')?.class;
  if (!owner) return isFullyKnownType(type) ? undefined : unknown;
  const own = owner.lineage.filter(({ module }) => !module.isStandard);
  if (own.some(({ methods }) => methods.some((method) => method.mentions(MAY_FORMAT)))) return undefined;
  if (owner.hasUnreadableBase || owner.isCustomized) return unknown;
  return owner.inheritsFrom('builtins.BaseException') ? 'plain' : undefined;
}

function formatFix({ args }: Call, isPercent: boolean, context: Context): Fix | undefined {
  const [message, first, last] = [args[0]!, args[1]!, args.at(-1)!];
  const comma = { start: message.end, end: first.start };
  if (message.kind !== 'Str' || commentsIn(comma, context.layout).length > 0) return undefined;
  if ([message, first, last].some((each) => isParenthesized(each, context))) return undefined;
  // The value may itself be a tuple.
  const closing = isPercent && args.length === 2 ? ',)' : ')';
  const edits = [replace(comma, isPercent ? ' % (' : '.format('), insert(last.end, closing)];
  return { title: 'Format the message', safe: false, edits };
}

/** `ValueError("no such key: ", key)`, as if it joined its arguments like `print`. */
function checkJoined(call: Call, text: string, { model, report }: Context): void {
  const isBuiltin = /^builtins\.\w*(?:Error|Exception)$/.test(model.qualifiedName(call.func) ?? '');
  if (!isBuiltin || call.args.length < 2 || !/\S(?:: ?| |=)$/.test(text)) return;
  report({
    at: call,
    message: 'an exception does not join its arguments, so this message shows as a tuple',
    help: 'write the message as an f-string',
    doubtful: true,
  });
}

function check(call: Call, context: Context): void {
  const { args } = call;
  if (args.length < 2 && call.parent?.kind !== 'Raise') return;
  if (!args[0] || args.some(({ kind }) => kind === 'Starred')) return;
  const isShown = showsAsGiven(call, context);
  const known = isShown || mayBeException(call) ? knownText(args[0], context) : undefined;
  if (!known) return;
  const placeholder = evidentPlaceholder(known.text);
  const count = placeholder ? parsePercentTemplate(known.text)!.count : positionalCount(known.text);
  if (!isShown && count === 0) checkJoined(call, known.text, context);
  const isBare = args.length === 1;
  // Without values, a message that was formatted already or that has braces may be about templates.
  if (isBare ? !placeholder || count === 0 || known.gaps.length > 0 : count !== args.length - 1) return;
  const kind = isShown ? 'plain' : kindOfException(call, context);
  if (!kind || (isBare && kind === 'unknown')) return;
  context.report({
    at: call,
    message: `nothing formats this message, so it shows \`${placeholder ?? '{}'}\` in place of the value`,
    help: 'write the message as an f-string',
    doubtful: isBare || kind === 'unknown',
    fix: isBare ? undefined : formatFix(call, placeholder !== undefined, context),
  });
}

export const unformattedMessage: SyntaxRule = {
  code: 'FG210',
  name: 'unformatted-message',
  level: 'error',
  warns:
    'where the class cannot be read, where a message is written as for `print`, and where a raised message has a placeholder and no value',
  summary: 'An exception, a warning or `print` is given a template and its values, as if it were a logger.',
  explanation: `Only loggers fill in their message. \`ValueError("no %s", name)\` keeps both arguments, and shows as \`('no %s', 'mint')\`.

The rule leaves alone a class whose own code formats.`,
  bad: 'flavour = "mint"\nprint(ValueError("no %s today", flavour))\n',
  good: 'flavour = "mint"\nprint(ValueError(f"no {flavour} today"))\n',
  fix: 'Formats the message with `%` or `format`. Unsafe, since the exception then has one argument.',
  on: { Call: check },
};
