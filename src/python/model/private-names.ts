import type { ClassDef } from '../ast.ts';
import type { Scope } from './scope.ts';

/** Inside a class, Python reads `__name` as `_Class__name`. Undefined for a name that it leaves as it is. */
export function mangling(name: string, from: Scope): { name: string; owner: ClassDef } | undefined {
  if (!name.startsWith('__') || name.endsWith('__')) return undefined;
  let scope: Scope | undefined = from;
  while (scope && scope.kind !== 'class') scope = scope.parent;
  if (scope?.node.kind !== 'ClassDef') return undefined;
  const prefix = scope.node.name.id.replace(/^_+/, '');
  return prefix ? { name: `_${prefix}${name}`, owner: scope.node } : undefined;
}
