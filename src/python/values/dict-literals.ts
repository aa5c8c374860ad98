// Which dict literals a value may be, and which keys they are written with.
import type { Expression } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { soleValue } from '../classes/classes.ts';
import { collectionBehind, originsInCallers, sourcesOf } from './sources.ts';

export type Key = string | number;
type Entries = ReadonlyMap<Key, Expression>;

const MAX_STEPS = 200;

/** The value of a key. A lower-case variable of an outer scope is a setting, which other code may replace. */
export function literalKey(node: Expression, model: Model): Key | undefined {
  const isSetting =
    node.kind === 'Name' &&
    node.id !== node.id.toUpperCase() &&
    model.referenceOf(node)?.variable?.scope.frame !== model.scopeOf(node).frame;
  return isSetting ? undefined : model.literalOf(node);
}

const knownEntries = new WeakMap<Expression, Entries | undefined>();

function readEntries(node: Expression, model: Model): Entries | undefined {
  let pairs: [Key | undefined, Expression][];
  if (node.kind === 'Dict') {
    pairs = node.entries.map(({ key, value }) => [key ? literalKey(key, model) : undefined, value]);
  } else if (node.kind === 'Call' && node.args.length === 0 && model.qualifiedName(node.func) === 'builtins.dict') {
    pairs = node.keywords.map(({ name, value }) => [name?.id, value]);
  } else return undefined;
  return pairs.every((pair): pair is [Key, Expression] => pair[0] !== undefined) ? new Map(pairs) : undefined;
}

/** The entries of `{…}` or `dict(name=…)`, if all of its keys are literals. */
export function entriesOf(node: Expression, model: Model): Entries | undefined {
  if (node.kind !== 'Dict' && node.kind !== 'Call') return undefined;
  if (!knownEntries.has(node)) knownEntries.set(node, readEntries(node, model));
  return knownEntries.get(node);
}

function itemsOf(container: Expression, key: Expression | undefined, model: Model): readonly Expression[] {
  if (container.kind === 'List' || container.kind === 'Tuple') return key?.kind === 'Slice' ? [] : container.elts;
  const entries = key && entriesOf(container, model);
  if (!entries || entries.size > MAX_STEPS) return [];
  const literal = literalKey(key, model);
  return literal === undefined ? [...entries.values()] : [entries.get(literal) ?? []].flat();
}

/** The expressions that make the value, also where it is an item of a literal. Empty where there are too many. */
export function makersOf(root: Expression, model: Model): Expression[] {
  let steps = 0;
  const follow = (node: Expression): Expression[] => {
    if (++steps > MAX_STEPS) return [node];
    const sources = originsInCallers(node, model).flatMap((origin) => sourcesOf(origin, model));
    return sources.flatMap((source) => {
      if (source.kind === 'Attribute') return soleValue(source, model) ?? source;
      const container = source.kind === 'Subscript' ? source.value : collectionBehind(source, model);
      const key = source.kind === 'Subscript' ? source.slice : undefined;
      const items = container ? follow(container).map((maker) => itemsOf(maker, key, model)) : [];
      const isKnown = items.length > 0 && items.every(({ length }) => length > 0 && length < MAX_STEPS);
      return isKnown ? items.flat().flatMap(follow) : source;
    });
  };
  const makers = follow(root);
  return steps > MAX_STEPS ? [] : makers;
}
