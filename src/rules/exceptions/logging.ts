import type { Call } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';

const LOGGER_NAME = /^(?:log|LOG)|(?:logger|logging|LOGGER|LOGGING|_log|_LOG)$/;

/** The method that a call uses on the `logging` module or on a logger, such as `error`. */
export function loggingMethod({ func }: Call, model: Model): string | undefined {
  const qualified = /^logging\.(\w+)$/.exec(model.qualifiedName(func) ?? '');
  if (qualified) return qualified[1];
  if (func.kind !== 'Attribute') return undefined;
  const origin = model.resolve(func.value);
  const isLogger =
    (origin.kind === 'Call' && lastName(origin.func) === 'getLogger') || LOGGER_NAME.test(lastName(func.value) ?? '');
  return isLogger ? func.attr.id : undefined;
}

/** The call has an `exc_info` argument that is not switched off. */
export function passesExcInfo(call: Call): boolean {
  const value = keywordArgument(call, 'exc_info');
  if (value?.kind === 'Constant') return value.value === 'True';
  return value?.kind === 'Num' ? value.value !== 0 : value !== undefined;
}
