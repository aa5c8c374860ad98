import type { Project } from '../../project/project.ts';
import type { Call } from '../../python/ast.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { perModel } from '../../python/model/per-model.ts';
import { declaredTypeOf } from '../../python/values/declared-types.ts';
import { insert } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { positionalCount } from './brace-template.ts';
import { counted } from './known-text.ts';
import { insideQuotes } from './literals.ts';
import { loggerOf, loggingCallOf, percentStyleLoggers } from './logging-calls.ts';
import { parsePercentTemplate } from './percent-template.ts';

/** The project makes `getLogger` give loggers of its own, which may well fill braces. */
const customizesLoggers = perModel(
  (_, { snapshot }: Project): boolean =>
    snapshot.search(['setLoggerClass', 'loggerClass', 'setLogRecordFactory']).length > 0,
);

/** For a message that was written as for `print`. */
function addPlaceholders(call: Call, count: number): Fix | undefined {
  const message = call.args.at(-count - 1)!;
  if (message.kind !== 'Str' || /[%{]/.test(message.value)) return undefined;
  const text = (/(?:^|[\s=])$/.test(message.value) ? '' : ' ') + Array(count).fill('%s').join(' ');
  const edits = [insert(insideQuotes(message.literals.at(-1)!).end, text)];
  return { title: 'Add a `%s` for each value', safe: false, edits };
}

function check(call: Call, context: Context): void {
  const logged = call.args.length > 1 ? loggingCallOf(call, context) : undefined;
  const template = logged && parsePercentTemplate(logged.message.text);
  if (!template) return;
  const { model, report } = context;
  const { message, values } = logged;
  if (values.length <= template.count || isCaught(call, ['TypeError'], model)) return;
  if (values.length === 1 && (template.keys.length > 0 || declaredTypeOf(values[0]!, model) === 'dict')) return;
  const hasBraces = template.count === 0 && positionalCount(message.text) > 0;
  const usesPercent = (): boolean =>
    call.func.kind === 'Attribute' && percentStyleLoggers(model).has(lastName(call.func.value));
  const logger = loggerOf(call, context);
  if (!logger || (logger === 'likely' && !usesPercent())) return;
  if (hasBraces && logger === 'likely' && model.importedPackages.has('loguru')) return;
  if (hasBraces && !usesPercent() && customizesLoggers(model, context.project)) return;
  report({
    at: call.func,
    message: `the message has ${counted(template.count, '`%` placeholder')} for ${counted(values.length, 'value')}, so logging prints a TypeError in place of the record`,
    help: hasBraces ? 'write `%s` for each value: logging does not fill `{}`' : 'give each value a `%s` in the message',
    // A parameter may bring placeholders of its own.
    doubtful: logger === 'likely' || message.isReplaceable || message.gaps.some((gap) => parameterOf(gap, model)),
    dependsOn: message.dependsOn,
    fix: addPlaceholders(call, values.length),
  });
}

export const loggingTooManyArguments: SyntaxRule = {
  code: 'PLE1205',
  name: 'logging-too-many-arguments',
  level: 'error',
  warns: 'where the class of the logger cannot be seen, or a parameter may bring placeholders',
  summary: 'A logging call has more values than its message has placeholders.',
  explanation: `A logger does not join its arguments as \`print\` does: it computes \`message % values\`. With a value too many the record is lost, and a traceback goes to standard error. Nothing shows while the level is switched off.

The rule follows the logger and the message through variables, attributes and imports. It leaves alone loggers of other libraries, and one mapping as the only value.`,
  bad: 'import logging\n\nport = 8080\nlogging.warning("closed", port)\n',
  good: 'import logging\n\nport = 8080\nlogging.warning("closed %s", port)\n',
  fix: 'Adds a `%s` for each value to a message that has no placeholder. Unsafe, since the record is then logged.',
  on: { Call: check },
};
