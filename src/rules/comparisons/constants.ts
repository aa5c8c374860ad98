import { type InstanceValue, sole, type Type } from '../../project/types/value.ts';
import type { Expression } from '../../python/ast.ts';
import type { Context, Dependency } from '../rule.ts';

/** Where another first-party module defines the constant. */
export function importedDefinition(node: Expression, { model, types }: Context): Dependency | undefined {
  if (node.kind === 'Attribute') {
    const path = sole(types.of(node.value), 'module')?.module.path;
    return path === undefined ? undefined : { path, name: node.attr.id };
  }
  const alias = node.kind === 'Name' ? model.reaching(node)?.[0]?.node : undefined;
  if (alias?.kind !== 'Alias' || alias.parent?.kind !== 'ImportFrom') return undefined;
  const { level, module } = alias.parent;
  const path = sole(types.module.import({ level, module }), 'module')?.module.path;
  return path === undefined ? undefined : { path, name: alias.name.id };
}

/** The one number or text that a constant holds. What a subclass may put in its place is left aside. */
export function constantIn(type: Type): InstanceValue | undefined {
  const value = sole(
    type.filter(({ kind }) => kind !== 'unknown'),
    'instance',
  );
  const isPlain = value?.class.module.name === 'builtins' && !value.isDeclared;
  return isPlain && value.literal !== undefined && typeof value.literal !== 'boolean' ? value : undefined;
}
