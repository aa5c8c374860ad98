import { isInstanceOf } from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { argument } from '../../python/calls.ts';
import { REGEX_MODULES } from '../../python/knowledge/none-results.ts';
import { words } from '../../python/knowledge/words.ts';
import { creationOf } from '../../python/values/effects.ts';
import type { Context } from '../rule.ts';

/** A function of `re`, or the same method of a compiled pattern, which takes one argument fewer. */
export interface RegexCall {
  readonly name: string;
  readonly isMethod: boolean;
  readonly pattern: Expression | undefined;
}

const FUNCTIONS = words('compile search match prefixmatch fullmatch split findall finditer sub subn');

function functionOf({ func }: Call, { model }: Context): string | undefined {
  const [module = '', name = '', rest] = model.qualifiedName(func)?.split('.') ?? [];
  return REGEX_MODULES.has(module) && FUNCTIONS.has(name) && !rest ? name : undefined;
}

export function regexCallOf(call: Call, context: Context): RegexCall | undefined {
  const { func } = call;
  const { model } = context;
  if (
    func.kind === 'Attribute'
      ? !FUNCTIONS.has(func.attr.id)
      : !model.importedPackages.has('re') && !model.importedPackages.has('regex')
  )
    return undefined;
  const name = functionOf(call, context);
  if (name) return { name, isMethod: false, pattern: argument(call, 0, 'pattern') };
  if (func.kind !== 'Attribute') return undefined;
  const creation = creationOf(func.value, model);
  const method = { name: func.attr.id, isMethod: true };
  if (creation && functionOf(creation, context) === 'compile')
    return { ...method, pattern: argument(creation, 0, 'pattern') };
  // With only a text, or a text and a number, nothing can be wrong that is worth reading another module for.
  const isWorthAsking = call.args.length > 1 && call.args[1]!.kind !== 'Num';
  return isWorthAsking && isInstanceOf(context.types.of(func.value), 're.Pattern')
    ? { ...method, pattern: undefined }
    : undefined;
}
