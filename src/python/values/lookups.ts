import type { Call, Expression } from '../ast.ts';
import { argument, hasUnpacking, lastName } from '../calls.ts';
import { DOCUMENT_LOADERS, MAPPING_TYPES } from '../knowledge/mappings.ts';
import type { Model } from '../model/model.ts';
import { heldValue } from '../classes/classes.ts';

/** A call that reads one key, and gives a fallback or None if it is absent. */
export interface Lookup {
  readonly method: string;
  /** Undefined for the environment. */
  readonly mapping: Expression | undefined;
  readonly key: Expression;
  readonly fallback: Expression | undefined;
}

export function isEnvironment(node: Expression, model: Model): boolean {
  return model.qualifiedName(node) === 'os.environ';
}

/** `get`, `pop` and `setdefault` count on any object: ask `isKnownMapping` where that matters. */
export function lookupOf(call: Call, model: Model): Lookup | undefined {
  const { func } = call;
  const count = call.args.length + call.keywords.length;
  if (count === 0 || count > 2) return undefined;
  const key = argument(call, 0, 'key');
  const fallback = argument(call, 1, 'default');
  if (!key || (count === 2 && !fallback) || hasUnpacking(call)) return undefined;

  const method = lastName(func);
  if (func.kind === 'Attribute' && (method === 'get' || method === 'setdefault' || (method === 'pop' && fallback))) {
    return { method, mapping: isEnvironment(func.value, model) ? undefined : func.value, key, fallback };
  }
  if (!model.importedPackages.has('os') || (func.kind !== 'Name' && method !== 'getenv')) return undefined;
  const name = model.qualifiedName(func);
  return name === 'os.getenv' || name === 'os.environ.get'
    ? { method: 'get', mapping: undefined, key, fallback }
    : undefined;
}

/** The qualified name of a type, without its arguments. */
export function typeName(type: Expression, model: Model): string | undefined {
  return model.qualifiedName(type.kind === 'Subscript' ? type.value : type);
}

export function isKnownMapping(node: Expression, model: Model): boolean {
  const value = heldValue(node, model);
  if (model.typeOf(value) === 'dict') return true;
  if (value.kind === 'Call') {
    const name = model.qualifiedName(value.func) ?? '';
    return MAPPING_TYPES.has(name) || DOCUMENT_LOADERS.has(name);
  }
  const annotation = model.annotationOf(node);
  const members = annotation ? model.typeMembers(annotation).filter(({ kind }) => kind !== 'Constant') : [];
  return members.length > 0 && members.every((member) => MAPPING_TYPES.has(typeName(member, model) ?? ''));
}
