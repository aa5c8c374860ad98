// Calls that hand a message and its values to a logger.
import { type Value, withoutNone } from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { hasUnpacking, lastName, withoutCall } from '../../python/calls.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { qualify, words } from '../../python/knowledge/words.ts';
import { perModel } from '../../python/model/per-model.ts';
import { makersOf } from '../../python/values/effects.ts';
import { loggingMethod } from '../exceptions/logging.ts';
import type { Context } from '../rule.ts';
import { type KnownText, knownText } from './known-text.ts';
import { evidentPlaceholder } from './percent-template.ts';

export interface LoggingCall {
  readonly message: KnownText;
  readonly values: readonly Expression[];
}

export const LOGGING_METHODS = words('debug info warning warn error exception critical fatal log');
const STANDARD_KEYWORDS = words('exc_info stack_info stacklevel extra');
/** What libraries that cannot be read offer as loggers of the `logging` module. */
const STANDARD_LOGGERS = qualify({
  'celery.utils.log': 'get_logger get_task_logger',
  flask: 'current_app.logger',
  'sphinx.util.logging': 'getLogger',
});
const OTHER_LIBRARY = /^(?:loguru|logbook|twisted)\./;
/** A subclass with one of these may build its messages in its own way. */
const FORMATTING_METHODS = ['log', '_log', 'process', 'makeRecord', 'handle'];

type LoggerKind = 'standard' | 'other' | 'unknown';

function kindOfValue(value: Value, method: string): LoggerKind {
  if (value.kind === 'module') return value.module.isStandard && value.module.name === 'logging' ? 'standard' : 'other';
  if (value.kind === 'external') return OTHER_LIBRARY.test(value.name) ? 'other' : 'unknown';
  if (value.kind !== 'instance') return value.kind === 'class' ? 'other' : 'unknown';
  const owner = value.class;
  const isLogger = owner.inheritsFrom('logging.Logger') || owner.inheritsFrom('logging.LoggerAdapter');
  const isPlain = [method, ...FORMATTING_METHODS].every(
    (name) => owner.member(name)?.owner.module.isStandard !== false,
  );
  return isLogger && isPlain ? 'standard' : 'other';
}

function kindOfLogger(node: Expression, method: string, { model, types }: Context): LoggerKind {
  const maker = model.qualifiedName(withoutCall(heldValue(node, model))) ?? '';
  if (STANDARD_LOGGERS.has(maker)) return 'standard';
  if (OTHER_LIBRARY.test(maker)) return 'other';
  if (node.kind === 'Attribute' && node.attr.id === 'logger' && makersOf(node.value, model).includes('flask.Flask'))
    return 'standard';
  const kinds = withoutNone(types.of(node)).map((value) => kindOfValue(value, method));
  return kinds.includes('other') ? 'other' : kinds.includes('standard') ? 'standard' : 'unknown';
}

function methodOf(call: Call, { model }: Context): string | undefined {
  const { func } = call;
  const method = func.kind === 'Name' ? /^logging\.(\w+)$/.exec(model.qualifiedName(func) ?? '')?.[1] : lastName(func);
  return method && LOGGING_METHODS.has(method) ? method : undefined;
}

/** The file gives `%` placeholders their values through this logger's methods, by the name of the logger. */
export const percentStyleLoggers = perModel((model): ReadonlySet<string | undefined> => {
  const names = new Set<string | undefined>();
  for (const node of model.nodes) {
    if (node.kind !== 'Call' || node.func.kind !== 'Attribute' || !LOGGING_METHODS.has(node.func.attr.id)) continue;
    const [message, value] = node.args;
    if (value && message?.kind === 'Str' && evidentPlaceholder(message.value)) names.add(lastName(node.func.value));
  }
  return names;
});

/** Undefined unless the message is known and every value can be counted. */
export function loggingCallOf(call: Call, context: Context): LoggingCall | undefined {
  const method = methodOf(call, context);
  if (!method || call.args.some(({ kind }) => kind === 'Starred')) return undefined;
  const [written, ...values] = call.args.slice(Number(method === 'log'));
  const message = written && knownText(written, context);
  return message && { message, values };
}

/**
 * `likely` is a logger by its name and its arguments alone. Undefined for one that does not format with `%`.
 * It may read other modules, so ask only about a call that looks wrong.
 */
export function loggerOf(call: Call, context: Context): 'standard' | 'likely' | undefined {
  const { func } = call;
  const kind = func.kind === 'Attribute' ? kindOfLogger(func.value, func.attr.id, context) : 'standard';
  if (kind !== 'unknown') return kind === 'standard' ? kind : undefined;
  const looksStandard = !hasUnpacking(call) && call.keywords.every(({ name }) => STANDARD_KEYWORDS.has(name!.id));
  return looksStandard && lastName(func) !== 'log' && loggingMethod(call, context.model) ? 'likely' : undefined;
}
