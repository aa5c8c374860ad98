// Which calls may return None, before any test is taken into account.
import type { Call, Expression, FunctionDef, Node, Statement } from '../ast.ts';
import { argument, isNone, lastName } from '../calls.ts';
import { IN_PLACE_METHODS, NONE_WHEN, REGEX_MODULES, REGEX_SEARCHES } from '../knowledge/none-results.ts';
import type { Model } from '../model/model.ts';
import type { Span } from '../source/span.ts';
import { blockOf, indexInBlock, statementOf, walkOwn } from '../tree.ts';
import { calleeOf, callsOwnMethod } from './callees.ts';
import { heldValue } from './classes.ts';
import { entriesOf } from './dict-literals.ts';
import { isKnownMapping, lookupOf, typeName } from './lookups.ts';
import { type NoneExit, noneExitOf, selectsBranch } from './none-exits.ts';

/** Why a value may be None. */
export interface NoneCause {
  readonly kind: 'literal' | 'parameter' | 'library' | 'lookup' | 'falls-off' | 'function';
  /** The call or the literal that gives the value; for a parameter, its name. */
  readonly origin: Expression | undefined;
  /** Completes "it is None …". */
  readonly when: string;
  readonly site: Span;
  /** It was assigned under a condition, which a later test may repeat. */
  readonly isConditional?: boolean;
}

const MAX_PATTERN_LENGTH = 200;
const MAX_PATTERN_CHOICES = 16;
const STATEMENTS_TO_EXECUTE = 6;
const ONE_ROW_QUERY =
  /\b(?:count|sum|min|max|avg|exists)\s*\(|\b(?:returning|pragma|show|explain|from dual)\b|\bfrom \w+\(/i;

/** A pattern such as `\s*` matches the empty string, and so at the start of any other. */
function alwaysMatches(pattern: string): boolean {
  const choices = pattern.match(/[|?*{]/g)?.length ?? 0;
  if (pattern.length > MAX_PATTERN_LENGTH || choices > MAX_PATTERN_CHOICES || /\{\d{3}/.test(pattern)) return false;
  try {
    const portable = pattern.replaceAll('(?P<', '(?<').replace(/^\(\?[a-z]+\)/, '');
    return (!pattern.endsWith('$') || /(?:\.\*\??\)?|\|)\$$/.test(pattern)) && new RegExp(portable).test('');
  } catch {
    return false;
  }
}

function isRegexFunction(func: Expression, model: Model): boolean {
  return REGEX_MODULES.has(model.qualifiedName(func)?.replace(/\.\w+$/, '') ?? '');
}

function canFailToMatch(call: Call, model: Model): boolean {
  const { func } = call;
  let maker: Expression = call;
  if (!isRegexFunction(func, model)) {
    if (func.kind !== 'Attribute') return false;
    maker = heldValue(func.value, model);
    if (maker.kind !== 'Call') {
      const annotation = model.annotationOf(func.value);
      return /^(?:re|typing)\.Pattern$/.test((annotation && typeName(annotation, model)) ?? '');
    }
    if (lastName(maker.func) !== 'compile' || !isRegexFunction(maker.func, model)) return false;
  }
  const pattern = argument(maker, 0, 'pattern');
  const text = pattern && model.literalOf(pattern);
  return typeof text !== 'string' || lastName(func) === 'fullmatch' || !alwaysMatches(text);
}

/** The text of the last query that was run just before this fetch. */
function precedingQuery(fetch: Call, model: Model): string | undefined {
  const statement = statementOf(fetch);
  if (!statement) return undefined;
  const index = indexInBlock(statement);
  const earlier = blockOf(statement).slice(Math.max(0, index - STATEMENTS_TO_EXECUTE), index);
  let query: Expression | undefined;
  const note = (node: Node): 'skip' | void => {
    if (node.kind === 'Call' && lastName(node.func) === 'execute') query = node.args[0];
    return 'headerEnd' in node ? 'skip' : undefined;
  };
  walkOwn(earlier, note);
  walkOwn(fetch, note);
  if (!query) return undefined;
  const pieces: string[] = [];
  walkOwn(model.resolve(query), (node) => {
    if (node.kind === 'Str') pieces.push(node.value);
    // SQLAlchemy's `func.count(…)`.
    if (node.kind === 'Attribute' && lastName(node.value) === 'func') pieces.push(`${node.attr.id}(`);
    if (node.kind === 'FString') pieces.push(node.parts.filter((part) => typeof part === 'string').join(' '));
  });
  return pieces.join(' ');
}

function canFindNoRow(fetch: Call, model: Model): boolean {
  const query = precedingQuery(fetch, model);
  if (!query) return true;
  return /\bfrom\b/i.test(query) && (!ONE_ROW_QUERY.test(query) || /\bgroup\s+by\b/i.test(query));
}

function holdsKey(mapping: Expression, key: Expression, model: Model): boolean {
  const wanted = model.literalOf(key);
  return wanted !== undefined && entriesOf(heldValue(mapping, model), model)?.has(wanted) === true;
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
    const { mapping, key, fallback } = lookup;
    if (fallback && !isNone(fallback)) return undefined;
    if (!mapping) return cause('when the environment variable is not set', 'lookup');
    return isKnownMapping(mapping, model) && !holdsKey(mapping, key, model)
      ? cause('when the key is missing', 'lookup')
      : undefined;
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
  const when = NONE_WHEN.get(qualified);
  return when ? cause(`when ${when}`) : undefined;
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

/** Why the result of the call, or of awaiting it, may be None. */
export function noneResult(call: Call, model: Model): NoneCause | undefined {
  const definition = calleeOf(call, model)?.definition;
  if (!definition) return libraryCause(call, model);
  if (definition.kind !== 'FunctionDef' || definition.isAsync !== (call.parent?.kind === 'Await')) return undefined;
  const exit = noneExitOf(definition, model) ?? passesNoneOn(definition, model);
  if (!exit || selectsBranch(call, definition) || (exit.dependsOnSelf && callsOwnMethod(call, model))) return undefined;
  return { kind: exit.kind, when: exit.when, origin: call, site: definition.name };
}
