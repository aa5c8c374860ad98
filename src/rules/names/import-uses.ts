import type { Name } from '../../python/ast.ts';
import { attributesOn, isPackageImport, isSubmoduleImport } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Variable } from '../../python/model/scope.ts';

/** `a`, `a.b` and `a.b.c`, for the name `a` in `a.b.c`. */
function pathsFrom(node: Name): string[] {
  let path = node.id;
  return [path, ...attributesOn(node).map(({ attr }) => (path += `.${attr.id}`))];
}

function prefixesOf(dotted: string): string[] {
  return dotted.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}

function moduleOf({ node }: Binding): string {
  return node.kind === 'Alias' ? node.name.id : '';
}

/** Of `import a.b` and `import a.c`, those whose submodule no read of `a` can reach. */
function unusedSubmodules(variable: Variable, imports: readonly Binding[]): Binding[] {
  const known = new Set(imports.flatMap((binding) => prefixesOf(moduleOf(binding))));
  const passedThrough = new Set<string>();
  // Unless a read takes a member of an imported module, any module below where it stops may be what makes it work.
  const leftAt = new Set<string>();
  const lastOfEach = new Map(imports.map((binding) => [moduleOf(binding), binding]));
  for (const { node } of variable.references) {
    const written = pathsFrom(node);
    const paths = written.filter((path) => known.has(path));
    for (const path of paths) passedThrough.add(path);
    const takesMember = paths.length < written.length && lastOfEach.has(paths.at(-1)!);
    if (!takesMember) leftAt.add(paths.at(-1)!);
  }
  return [...lastOfEach]
    .filter(([module]) => !passedThrough.has(module) && !prefixesOf(module).some((prefix) => leftAt.has(prefix)))
    .map(([, binding]) => binding);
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
