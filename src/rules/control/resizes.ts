// Code that adds items to a collection or takes them out.
import type { Call, Expression, FunctionNode, Node } from '../../python/ast.ts';
import { words } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import { walkOwn } from '../../python/tree.ts';
import { calleeOf, passedFor } from '../../python/callables/callees.ts';

const REMOVING_METHODS = words('remove pop popleft popitem discard clear difference_update');
const ADDING_METHODS = words('append appendleft extend insert add update setdefault');

export interface Resize {
  readonly site: Expression;
  readonly collection: Expression;
  readonly effect: 'removes' | 'adds';
  /** The method's name, or else `del`, `+=` or `=`. */
  readonly how: string;
  /** The key, index or value that is added or removed. */
  readonly item: Expression | undefined;
}

/** An assignment to `x[key]` counts, although it adds nothing if the key is there. */
export function resizeOf(node: Node): Resize | undefined {
  if (node.kind === 'Call' && node.func.kind === 'Attribute') {
    const how = node.func.attr.id;
    if (!REMOVING_METHODS.has(how) && !ADDING_METHODS.has(how)) return undefined;
    const effect = REMOVING_METHODS.has(how) ? 'removes' : 'adds';
    return { site: node, collection: node.func.value, effect, how, item: node.args[0] };
  }
  if (node.kind === 'AugAssign' && node.op === '+' && node.value.kind === 'List') {
    return { site: node.target, collection: node.target, effect: 'adds', how: '+=', item: node.value.elts[0] };
  }
  if (node.kind === 'AugAssign' && node.op === '|' && (node.value.kind === 'Set' || node.value.kind === 'Dict')) {
    return { site: node.target, collection: node.target, effect: 'adds', how: 'update', item: node.value };
  }
  if (node.kind === 'AugAssign' && node.op === '-' && node.value.kind === 'Set') {
    return { site: node.target, collection: node.target, effect: 'removes', how: 'discard', item: node.value.elts[0] };
  }
  if (node.kind !== 'Subscript' || node.ctx === 'load' || node.parent?.kind === 'AugAssign') return undefined;
  const change =
    node.ctx === 'del' ? ({ effect: 'removes', how: 'del' } as const) : ({ effect: 'adds', how: '=' } as const);
  return { site: node, collection: node.value, item: node.slice, ...change };
}

/** A function that removes from more collections than this is not followed further. */
const MOST_REMOVALS = 16;
const removalsByFunction = new WeakMap<FunctionNode, readonly Resize[]>();

function removalsIn(definition: FunctionNode): readonly Resize[] {
  const known = removalsByFunction.get(definition);
  if (known) return known;
  const removals: Resize[] = [];
  walkOwn(definition.body, (node) => {
    const resize = resizeOf(node);
    if (resize?.effect === 'removes' && removals.length < MOST_REMOVALS) removals.push(resize);
  });
  removalsByFunction.set(definition, removals);
  return removals;
}

/** What a same-file function removes from its arguments, from globals or from `self`, in the caller's terms. */
export function removalsByCall(call: Call, model: Model): Resize[] {
  const callee = calleeOf(call, model);
  if (!callee || callee.definition.kind === 'ClassDef') return [];
  const { definition } = callee;
  const scope = model.bodyScope(definition);
  if (scope.isGenerator || (definition.kind === 'FunctionDef' && definition.isAsync && call.parent?.kind !== 'Await'))
    return [];

  const inCallersTerms = (collection: Expression): Expression | undefined => {
    if (collection.kind === 'Attribute') {
      const isOnSelf = call.func.kind === 'Attribute' && model.receiverClass(call.func.value);
      return isOnSelf && model.receiverClass(collection.value) ? collection : undefined;
    }
    const variable = collection.kind === 'Name' ? model.referenceOf(collection)?.variable : undefined;
    if (variable?.bindings.length !== 1) return undefined;
    if (variable.scope !== scope) return collection;
    const { node } = variable.bindings[0]!;
    return node.kind === 'Parameter' ? passedFor(node, call, callee) : undefined;
  };
  return removalsIn(definition).flatMap((removal) => {
    const collection = inCallersTerms(removal.collection);
    return collection ? { ...removal, site: call, collection, item: undefined } : [];
  });
}
