// Whether `match`, `search` or `fullmatch` may find nothing.
import type { Call, Expression } from '../ast.ts';
import { argument, lastName } from '../calls.ts';
import { REGEX_MODULES } from '../knowledge/none-results.ts';
import type { Model } from '../model/model.ts';
import { enclosing, inBlock } from '../tree.ts';
import { heldValue, isFullyKnown } from '../classes/classes.ts';
import { typeName } from '../values/lookups.ts';
import { collectionBehind } from '../values/sources.ts';
import { keyedCollection, keyOf } from '../narrowing/value-keys.ts';

const MAX_PATTERN_LENGTH = 200;
const MAX_PATTERN_CHOICES = 16;
const MAX_CONJUNCTS = 8;

/** A pattern such as `\s*` matches the empty string, and so at the start of any other. A search also tries the end. */
function alwaysMatches(pattern: string, method: string | undefined): boolean {
  const choices = pattern.match(/[|?*{]/g)?.length ?? 0;
  if (method === 'fullmatch' || pattern.length > MAX_PATTERN_LENGTH) return false;
  if (choices > MAX_PATTERN_CHOICES || /\{\d{3}/.test(pattern)) return false;
  // With all that follows `.+` optional, only an empty text fails.
  const takesAnyLine = /^\^?\(?\.\+\??\)?\(.*\)\?\$?$/.test(pattern);
  const isAnchored = !takesAnyLine && (method === 'match' || /(?<!\[)\^|\\A/.test(pattern));
  if (isAnchored && pattern.endsWith('$') && !/(?:\.\*\??\)?|\|)\$$/.test(pattern)) return false;
  try {
    return new RegExp(pattern.replaceAll('(?P<', '(?<').replace(/^\(\?[a-z]+\)/, '')).test(takesAnyLine ? '\0' : '');
  } catch {
    return false;
  }
}

function isRegexFunction(func: Expression, model: Model): boolean {
  return REGEX_MODULES.has(model.qualifiedName(func)?.replace(/\.\w+$/, '') ?? '');
}

/** The text is the program's own version, or a piece that another pattern has cut out. */
function hasKnownShape(subject: Expression, model: Model): boolean {
  if (lastName(subject) === '__version__') return true;
  const source = keyedCollection(model.resolve(collectionBehind(subject, model) ?? subject));
  return source.kind === 'Call' && /^(?:group|groups|findall)$/.test(lastName(source.func) ?? '');
}

/** The text that `subject.startswith("…")` or `"…" in subject` looks for. */
function markerIn(test: Expression, subject: Expression): string | undefined {
  let marker: Expression | undefined, searched: Expression | undefined;
  if (test.kind === 'Compare' && test.operators[0]!.op === 'in') [marker, searched] = test.operands;
  else if (test.kind === 'Call' && test.func.kind === 'Attribute' && /^(?:starts|ends)with$/.test(test.func.attr.id))
    [marker, searched] = [test.args[0], test.func.value];
  const key = searched && keyOf(searched);
  return key && key === keyOf(subject) && marker?.kind === 'Str' ? marker.value : undefined;
}

/** The branch around the call has already recognised the text by a part of the pattern. */
function isRecognised(subject: Expression, pattern: string): boolean {
  const branch = enclosing(subject, 'IfBranch', 'FunctionDef');
  if (branch?.kind !== 'IfBranch' || !inBlock(branch.body, subject)) return false;
  const { test } = branch;
  const conjuncts = test.kind === 'BoolOp' && test.op === 'and' ? test.values.slice(0, MAX_CONJUNCTS) : [test];
  return conjuncts.some((conjunct) => {
    const marker = markerIn(conjunct, subject);
    return !!marker && pattern.includes(marker);
  });
}

/** A plug-in matches its own pattern against a URL, and its framework chose it by that very pattern. */
function isRouted(subject: Expression, pattern: Expression, model: Model): boolean {
  if (lastName(subject) !== 'url' || pattern.kind !== 'Attribute') return false;
  const owner = model.receiverClass(pattern.value) ?? model.definitionOf(pattern.value);
  return owner?.kind === 'ClassDef' && !isFullyKnown(owner, model);
}

/** False also for a method of that name on something that is not known to be a pattern. */
export function canFailToMatch(call: Call, model: Model): boolean {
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
  const subject = argument(call, maker === call ? 1 : 0, 'string');
  if (subject && hasKnownShape(subject, model)) return false;
  const given = argument(maker, 0, 'pattern');
  if (subject && given && isRouted(subject, given, model)) return false;
  const pattern = given && model.resolve(given);
  if (pattern?.kind !== 'Str') return true;
  return !alwaysMatches(pattern.value, lastName(func)) && !(subject && isRecognised(subject, pattern.value));
}
