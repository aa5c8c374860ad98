import type { Call } from '../../python/ast.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { counted } from './known-text.ts';
import { type LoggingCall, loggerOf, loggingCallOf } from './logging-calls.ts';
import { evidentPlaceholder, parsePercentTemplate } from './percent-template.ts';

const LOST = 'so logging prints an error in place of the record';

function faultOf({ message: { text, gaps }, values }: LoggingCall): [string, string] | undefined {
  if (values.length === 0) {
    const placeholder = evidentPlaceholder(text);
    if (!placeholder) return undefined;
    return [`no value is given, so \`${placeholder}\` is logged as it stands`, 'pass the value after the message'];
  }
  const template = parsePercentTemplate(text);
  if (!template && gaps.length === 0)
    return [
      `a \`%\` in the message starts no valid placeholder, ${LOST}`,
      'write `%s` for a value, and `%%` for a percent sign',
    ];
  if (!template || template.count <= values.length) return undefined;
  return [
    `the message has ${counted(template.count, 'placeholder')} for ${counted(values.length, 'value')}, ${LOST}`,
    values[0]!.kind === 'Tuple'
      ? 'pass the values one by one, not as a tuple'
      : 'pass a value for each placeholder, and write `%%` for a percent sign',
  ];
}

function check(call: Call, context: Context): void {
  const logged = loggingCallOf(call, context);
  const fault = logged && faultOf(logged);
  if (!fault || isCaught(call, ['TypeError'], context.model)) return;
  const logger = loggerOf(call, context);
  if (!logger || (logger === 'likely' && !evidentPlaceholder(logged.message.text))) return;
  const [message, help] = fault;
  context.report({
    at: call.func,
    message,
    help,
    dependsOn: logged.message.dependsOn,
    doubtful: logger === 'likely' || logged.message.isReplaceable,
  });
}

export const loggingTooFewArguments: SyntaxRule = {
  code: 'PLE1206',
  name: 'logging-too-few-arguments',
  level: 'error',
  warns: 'where the class of the logger cannot be seen',
  summary: 'A logging call has fewer values than its message has placeholders.',
  explanation: `A logger computes \`message % values\`. With a value too few the record is lost, and a traceback goes to standard error. With no values at all, the placeholder itself is logged.

The rule follows the logger and the message through variables, attributes and imports. It leaves alone loggers of other libraries, and a percent sign in a message without values.`,
  bad: 'import logging\n\nport = 8080\nlogging.warning("closed %s")\n',
  good: 'import logging\n\nport = 8080\nlogging.warning("closed %s", port)\n',
  on: { Call: check },
};
