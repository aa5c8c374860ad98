// Decorators of the project's own that leave a function's parameters as they are.
import type { FunctionDef, Name, Node } from '../python/ast.ts';
import { dottedName, lastName } from '../python/calls.ts';
import { DECORATOR_EFFECTS } from '../python/knowledge/decorators.ts';
import { enclosing, linkTree } from '../python/tree.ts';
import type { PyFunction } from './function.ts';
import { memoizePer } from './memo.ts';
import { sole } from './types/value.ts';

/** The inner function that all of this one's `return` statements give, or the name of what else they give. */
function resultOf(definition: FunctionDef, nodes: readonly Node[]): FunctionDef | string | undefined {
  const [name, other] = new Set(
    nodes.flatMap((node) =>
      node.kind === 'Return' && enclosing(node, 'FunctionDef') === definition
        ? [node.value?.kind === 'Name' ? node.value.id : '']
        : [],
    ),
  );
  if (!name || other !== undefined) return undefined;
  if (nodes.some((node) => node.kind === 'Name' && node.id === name && node.ctx !== 'load')) return undefined;
  const inner = nodes.filter((node): node is FunctionDef => node.kind === 'FunctionDef' && node.name.id === name);
  return inner.length > 1 ? undefined : (inner[0] ?? name);
}

/** The wrapper takes `*args, **kwargs`, and does nothing with them or the wrapped function but call it with them. */
function forwardsAll(wrapper: FunctionDef, wrapped: string, nodes: readonly Node[]): boolean {
  const [args, kwargs, other] = wrapper.parameters;
  if (args?.role !== 'vararg' || kwargs?.role !== 'kwarg' || other) return false;
  if (!wrapper.decorators.every((each) => each.kind === 'Call' && lastName(each.func) === 'wraps')) return false;
  const readsOf = (name: string): Name[] =>
    nodes.filter(
      (node): node is Name =>
        node.kind === 'Name' && node.id === name && node.start >= wrapper.headerEnd && node.end <= wrapper.end,
    );
  const isForwarding = (node: Node | null | undefined): boolean =>
    node?.kind === 'Call' &&
    dottedName(node.func) === wrapped &&
    node.args.length === 1 &&
    node.args[0]!.kind === 'Starred' &&
    dottedName(node.args[0]!.value) === args.name.id &&
    node.keywords.length === 1 &&
    !node.keywords[0]!.name &&
    dottedName(node.keywords[0]!.value) === kwargs.name.id;
  const uses = readsOf(wrapped).filter(({ parent }) => parent!.kind !== 'Attribute');
  return (
    uses.length > 0 &&
    uses.every(({ parent }) => isForwarding(parent)) &&
    [args, kwargs].every(({ name }) => readsOf(name.id).every(({ parent }) => isForwarding(parent!.parent)))
  );
}

/** With `isCalled`, the function makes the decorator, as in `@retry(3)`. */
const isTransparent = memoizePer((isCalled: boolean, { module, summary }: PyFunction): boolean => {
  const tree = module.text?.parseFunction(summary.start);
  if (!tree) return false;
  const nodes = linkTree(tree);
  const decorator = isCalled ? resultOf(tree, nodes) : tree;
  if (typeof decorator !== 'object' || (isCalled && decorator.decorators.length > 0)) return false;
  const wrapped = decorator.parameters[0]?.name.id;
  const result = resultOf(decorator, nodes);
  if (!wrapped || nodes.some((node) => node.kind === 'Name' && node.id === wrapped && node.ctx !== 'load'))
    return false;
  return typeof result === 'object' ? forwardsAll(result, wrapped, nodes) : result === wrapped;
});

/** A call of the decorated name must fit the function as it is written. It parses the decorators' bodies. */
export function keepsParameters({ decorators, summary, module }: PyFunction): boolean {
  return summary.decorators.every((term, index) => {
    if (DECORATOR_EFFECTS.has(decorators[index]!)) return true;
    const decorator = sole(module.evaluate(term.kind === 'call' ? term.callee : term), 'function');
    return decorator !== undefined && !decorator.isBound && isTransparent(term.kind === 'call', decorator.function);
  });
}
