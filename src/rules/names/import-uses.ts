import { isPackageImport, isSubmoduleImport } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Variable } from '../../python/model/scope.ts';

/** Once `a` is read, `import a.b` may be what makes that work, or be there for what loading it does. */
function unusedSubmodules({ references }: Variable, imports: readonly Binding[]): Binding[] {
  if (references.length > 0) return [];
  return [
    ...new Map(imports.map((binding) => [binding.node.kind === 'Alias' && binding.node.name.id, binding])).values(),
  ];
}

/** The imports of this variable that nothing needs. One that a later binding hides is a redefinition instead. */
export function unreadImports(variable: Variable, model: Model): Binding[] {
  if (!variable.bindings.some(({ kind }) => kind === 'import')) return [];
  const bindings = variable.bindings.filter(givesValue);
  if (bindings.length > 1 && bindings.every(isPackageImport) && bindings.some(isSubmoduleImport))
    return unusedSubmodules(variable, bindings);
  const last = bindings.at(-1)!;
  const isUnread = last.kind === 'import' && !bindings.some((binding) => model.isRead(binding));
  return isUnread ? [last] : [];
}
