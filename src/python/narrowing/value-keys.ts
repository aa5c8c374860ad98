// A key is the spelling under which a value is followed from a test to a use: `row`, `cache[name]`, `find(user)`.
import type { Expression, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { walk } from '../tree.ts';
import { heldValue } from '../classes/classes.ts';

const MAX_DEPTH = 6;
const MAX_SOURCES = 24;
const MAX_BINDINGS = 4;
const MAX_ITEMS = 4;
/** Each call gives another value, so a test of one says nothing about the next. */
const CONSUMING_CALLS: ReadonlySet<string> = new Set(['fetchone', 'next', 'pop']);

/** `d[k]`, `d.get(k)` and `k in d` share this key. */
export function entryKey(mapping: Expression, entry: Expression, depth = 0): string | undefined {
  const [outer, inner] = [keyOf(mapping, depth + 1), keyOf(entry, depth + 1)];
  if (!outer || !inner) return undefined;
  return outer === 'os.environ' || outer === 'environ' ? `getenv[${inner}]` : `${outer}[${inner}]`;
}

/** Stands for the fact that a value has been found in some collection. */
export function memberKey(key: string): string {
  return `${key} in`;
}

export function keyOf(node: Expression, depth = 0): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (node.kind) {
    case 'Name':
      return node.id;
    case 'NamedExpr':
      return node.target.id;
    case 'Str':
    case 'Num':
    case 'Constant':
      return JSON.stringify(node.value);
    case 'Await':
      return keyOf(node.value, depth + 1);
    case 'Attribute': {
      const owner = keyOf(node.value, depth + 1);
      return owner && `${owner}.${node.attr.id}`;
    }
    case 'Tuple':
      if (node.elts.length > MAX_ITEMS) return undefined;
      return `(${node.elts.map((item) => keyOf(item, depth + 1) ?? '?').join()})`;
    case 'Subscript':
      return entryKey(node.value, node.slice, depth);
    case 'Call': {
      const { func, args, keywords } = node;
      const name = lastName(func);
      if (!name || CONSUMING_CALLS.has(name)) return undefined;
      if (name === 'get' && func.kind === 'Attribute' && args[0]) return entryKey(func.value, args[0], depth);
      const passed = [...args, ...keywords.map(({ value }) => value)].map((part) => keyOf(part, depth + 1) ?? '?');
      return name === 'getenv' ? `getenv[${passed[0]}]` : `${keyOf(func, depth + 1) ?? '?'}(${passed.join()})`;
    }
    default:
      return undefined;
  }
}

/** `a`, for `a` and for a short chain such as `a.b.c`. */
export function rootOf(node: Expression): string | undefined {
  for (let depth = 0; node.kind === 'Attribute' && depth < MAX_DEPTH; depth++) node = node.value;
  return node.kind === 'Name' ? node.id : undefined;
}

export function keysOf(...nodes: readonly (Expression | undefined)[]): string[] {
  return nodes.flatMap((node) => (node && keyOf(node)) ?? []);
}

/** `d`, for `d`, `d.keys()`, `sorted(d)` and the like. */
export function keyedCollection(node: Expression): Expression {
  while (node.kind === 'Call') {
    const { func, args } = node;
    if (func.kind === 'Attribute' && (func.attr.id === 'keys' || func.attr.id === 'items')) return func.value;
    if (func.kind !== 'Name' || !args[0]) break;
    node = args[0];
  }
  return node;
}

/** The keys of all the values that an expression reads. */
export function mentionedKeys(root: Node): string[] {
  const keys: string[] = [];
  walk(root, (node) => {
    if (node.kind === 'Name' || node.kind === 'Attribute' || node.kind === 'Call' || node.kind === 'Subscript')
      keys.push(...keysOf(node));
    if (node.kind !== 'Compare' || !node.operators[0]!.op.endsWith('in')) return;
    const entry = entryKey(keyedCollection(node.operands[1]!), node.operands[0]!);
    if (entry) keys.push(entry);
  });
  return keys;
}

/** The expressions that a variable was last given. */
export function assignedValues(node: Expression, model: Model): Expression[] {
  const bindings = node.kind === 'Name' ? model.reaching(node) : undefined;
  return bindings && bindings.length <= MAX_BINDINGS ? bindings.flatMap(({ value }) => value ?? []) : [];
}

const sourcesOfValues = new WeakMap<Expression, readonly string[]>();

function sourcesOf(value: Expression, model: Model): readonly string[] {
  let keys = sourcesOfValues.get(value);
  if (!keys) {
    const direct = mentionedKeys(value);
    walk(value, (node) => {
      if (node.kind !== 'Name' || direct.length > MAX_SOURCES) return;
      for (const earlier of assignedValues(node, model)) direct.push(...ownKeys(earlier));
    });
    const own = keyOf(value);
    keys = [...new Set(direct)].filter((key) => key !== own).slice(0, MAX_SOURCES);
    sourcesOfValues.set(value, keys);
  }
  return keys;
}

const keysOfValues = new WeakMap<Expression, readonly string[]>();

function ownKeys(value: Expression): readonly string[] {
  let keys = keysOfValues.get(value);
  if (!keys) keysOfValues.set(value, (keys = mentionedKeys(value).slice(0, MAX_SOURCES)));
  return keys;
}

/** The keys that the variables of a test were computed from: a test of `found` may be one of `match`. */
export function keysBehindFlags(test: Expression, model: Model): string[] {
  const keys: string[] = [];
  walk(test, (node) => {
    const held = node.kind === 'Attribute' ? heldValue(node, model) : undefined;
    if (held !== node) keys.push(...keysOf(held));
    if (node.kind !== 'Name') return;
    for (const value of assignedValues(node, model))
      keys.push(...sourcesOf(value, model).filter((key) => key !== node.id));
  });
  return keys;
}
