// Which calls may return None, before any test is taken into account.
import type { Call, Expression, FunctionDef, Statement } from '../ast.ts';
import { isNone, lastName } from '../calls.ts';
import { IN_PLACE_METHODS, REGEX_SEARCHES, SYSTEM_VARIABLES } from '../knowledge/none-results.ts';
import type { Model } from '../model/model.ts';
import type { Span } from '../../text/span.ts';
import { parameterOf } from '../callables/arguments.ts';
import { calleeOf, callsOwnMethod, passedFor } from '../callables/callees.ts';
import { heldValue } from '../classes/classes.ts';
import { entriesOf } from '../values/dict-literals.ts';
import { isKnownMapping, type Lookup, lookupOf } from '../values/lookups.ts';
import { type NoneExit, noneExitOf, selectsBranch } from './none-exits.ts';
import { causeOfParameter } from './none-parameters.ts';
import { canFindNoRow } from './query-results.ts';
import { isLaterField } from './records.ts';
import { canFailToMatch } from './regex-results.ts';

/** Why a value may be None. */
export interface NoneCause {
  readonly kind: 'literal' | 'parameter' | 'library' | 'lookup' | 'falls-off' | 'function' | 'field' | 'tested';
  /** The call or the literal that gives the value; for a parameter, its name. */
  readonly origin: Expression | undefined;
  /** Completes "it is None …". */
  readonly when: string;
  readonly site: Span;
  /** It was assigned under a condition, which a later test may repeat. */
  readonly isConditional?: boolean;
  /** The call gives None only if this argument is empty. */
  readonly emptyArgument?: Expression | undefined;
}

function holdsKey(mapping: Expression, key: Expression, model: Model): boolean {
  const wanted = model.literalOf(key);
  return wanted !== undefined && entriesOf(heldValue(mapping, model), model)?.has(wanted) === true;
}

/** An object looks up its own key in a table that it fills itself. */
function isOwnEntry(mapping: Expression, key: Expression, model: Model): boolean {
  const isOwn = (node: Expression): boolean => node.kind === 'Attribute' && !!model.receiverClass(node.value);
  return isOwn(mapping) && isOwn(key) && entriesOf(heldValue(mapping, model), model)?.size === 0;
}

function mayLackKey(call: Call, { mapping, key }: Lookup, model: Model): boolean {
  if (!mapping) return !SYSTEM_VARIABLES.has(String(model.literalOf(key)).toUpperCase());
  if (!isKnownMapping(mapping, model) || holdsKey(mapping, key, model)) return false;
  return !isOwnEntry(mapping, key, model) && !isLaterField(call, mapping, model);
}

function libraryCause(call: Call, model: Model): NoneCause | undefined {
  const { func, args } = call;
  const cause = (when: string, kind: NoneCause['kind'] = 'library'): NoneCause => ({
    kind,
    origin: call,
    when,
    site: func,
  });
  const lookup = lookupOf(call, model);
  if (lookup) {
    const { mapping, fallback } = lookup;
    if ((fallback && !isNone(fallback)) || !mayLackKey(call, lookup, model)) return undefined;
    return cause(mapping ? 'when the key is missing' : 'when the environment variable is not set', 'lookup');
  }
  const qualified = model.qualifiedName(func) ?? '';
  const name = (func.kind === 'Name' ? qualified.split('.').at(-1) : lastName(func)) ?? '';
  if (REGEX_SEARCHES.has(name))
    return canFailToMatch(call, model) ? cause('when the pattern does not match') : undefined;
  if (name === 'fetchone') return canFindNoRow(call, model) ? cause('when the query finds no row') : undefined;
  if (qualified === 'builtins.next' && isNone(args[1])) return cause('when there is no item');
  if (IN_PLACE_METHODS.has(name) && func.kind === 'Attribute' && model.typeOf(func.value)) {
    return cause(`because \`${name}\` works in place and returns nothing`);
  }
  return undefined;
}

/** It neither tests for an entry nor stores one. */
function isPreparation(statement: Statement): boolean {
  return statement.kind === 'Expr' || (statement.kind === 'Assign' && statement.targets[0]!.kind === 'Name');
}

/** A function such as `def find(key): return TABLE.get(key)`, which only passes a library's result on. */
function passesNoneOn(definition: FunctionDef, model: Model): NoneExit | undefined {
  const { body, returns: annotation } = definition;
  const last = body.at(-1);
  const value = last?.kind === 'Return' && !annotation ? last.value : null;
  return value?.kind === 'Call' && body.slice(0, -1).every(isPreparation) && libraryCause(value, model)
    ? { kind: 'function', when: `when \`${definition.name.id}\` returns None` }
    : undefined;
}

function isOpenlyOptional(node: Expression, model: Model): boolean {
  const parameter = parameterOf(node, model);
  if (parameter) return causeOfParameter(parameter, model) !== undefined;
  const lookup = node.kind === 'Call' ? lookupOf(node, model) : undefined;
  return lookup ? !lookup.fallback : isNone(node);
}

/** Why the result of the call, or of awaiting it, may be None. */
export function noneResult(call: Call, model: Model): NoneCause | undefined {
  const callee = calleeOf(call, model);
  if (!callee) return libraryCause(call, model);
  const { definition } = callee;
  if (definition.kind !== 'FunctionDef' || definition.isAsync !== (call.parent?.kind === 'Await')) return undefined;
  const exit = noneExitOf(definition, model) ?? passesNoneOn(definition, model);
  if (!exit || selectsBranch(call, definition) || (exit.dependsOnSelf && callsOwnMethod(call, model))) return undefined;
  const echoed = exit.echoes && passedFor(exit.echoes, call, callee);
  if (echoed && !model.origins(echoed).some((origin) => isOpenlyOptional(origin, model))) return undefined;
  const emptyArgument = exit.needs && passedFor(exit.needs, call, callee);
  return { kind: exit.kind, when: exit.when, origin: call, site: definition.name, emptyArgument };
}
