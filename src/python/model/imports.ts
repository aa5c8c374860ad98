import type { Alias, Attribute, Name } from '../ast.ts';
import type { Binding } from './scope.ts';

/** The dotted name that an import names: `a.b` for `import a.b`, `.a.b` for `from .a import b`. */
export function importedName(alias: Alias): string {
  const statement = alias.parent;
  if (statement?.kind !== 'ImportFrom') return alias.name.id;
  return '.'.repeat(statement.level) + (statement.module && `${statement.module}.`) + alias.name.id;
}

/** `import a` or `import a.b`, with no `as`: it binds the top package. */
export function isPackageImport({ node }: Binding): boolean {
  return node.kind === 'Alias' && node.parent?.kind === 'Import' && !node.asname;
}

export function isSubmoduleImport({ node }: Binding): boolean {
  return node.kind === 'Alias' && !node.asname && node.name.id.includes('.');
}

/** `a.b` and `a.b.c`, for the name `a` in `a.b.c`. */
export function attributesOn(name: Name): Attribute[] {
  const attributes: Attribute[] = [];
  for (let outer = name.parent; outer?.kind === 'Attribute'; outer = outer.parent) attributes.push(outer);
  return attributes;
}
