import type { Expression, Str } from '../ast.ts';
import { walk } from '../tree.ts';
import { perModel } from './per-model.ts';
import type { Scope } from './scope.ts';

/** The strings that are put in the module's `__all__`, by assignment, `+=`, `append` or `extend`. */
export function findExports(module: Scope): Str[] {
  const variable = module.variables.get('__all__');
  if (!variable) return [];
  const values: Expression[] = [];
  for (const { node, value } of variable.bindings) {
    if (value) values.push(value);
    else if (node.parent?.kind === 'AugAssign') values.push(node.parent.value);
  }
  for (const { node } of variable.references) {
    const [method, call] = [node.parent, node.parent?.parent];
    if (method?.kind !== 'Attribute' || call?.kind !== 'Call') continue;
    if (/^(?:append|extend|insert)$/.test(method.attr.id)) values.push(...call.args);
  }

  const exports: Str[] = [];
  const followed = new Set<string>(['__all__']);
  for (const value of values) {
    walk(value, (node) => {
      if (node.kind === 'Str') exports.push(node);
      if (node.kind === 'Name' && !followed.has(node.id)) {
        followed.add(node.id);
        for (const binding of module.variables.get(node.id)?.bindings ?? [])
          if (binding.value) values.push(binding.value);
      }
      const isCopy = node.kind === 'Call' && node.func.kind === 'Name' && /^(?:list|tuple|sorted)$/.test(node.func.id);
      return isCopy || /^(?:List|Tuple|Set|BinOp|Starred)$/.test(node.kind) ? undefined : 'skip';
    });
  }
  return exports;
}

export const exportedNames = perModel((model): ReadonlySet<string> => new Set(model.exports.map(({ value }) => value)));
