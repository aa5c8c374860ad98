import { baseNameOf, childOf, foldersAround } from '../../workspace/relative-paths.ts';
import { type ImportRequest, type ImportResolver, seemsToImport } from '../../project/imports/resolver.ts';
import type { Import, ImportFrom } from '../../python/ast.ts';
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import type { Context } from '../rule.ts';

const RUNS_AS_SCRIPT = /^#!|^if\b.*["']__main__["']/m;

/** What the statement takes from the module, or the file reads of it. */
function namesTaken(node: Import | ImportFrom, { module }: ImportRequest, { model }: Context): string[] {
  if (node.kind === 'ImportFrom') return node.names.map(({ name }) => name.id);
  return model.nodes.flatMap((each) =>
    each.kind === 'Attribute' && model.qualifiedName(each.value) === module ? each.attr.id : [],
  );
}

/** The package's folder is on Python's path after all: its files run as scripts, or import each other so throughout. */
function isRunFromInside(folder: string, { path, source, notebook, project: { snapshot, imports } }: Context): boolean {
  if (notebook || RUNS_AS_SCRIPT.test(source.text)) return true;
  const names = imports.modulesIn(folder);
  return names.some((own) => {
    const other = childOf(folder, `${own}.py`);
    const text = other === path ? undefined : snapshot.read(other);
    if (text === undefined) return false;
    const isPlainImport = (name: string): boolean =>
      name !== own && text.includes(name) && seemsToImport(text, name) && !isInstalled(name, other, imports);
    return (
      names.some(isPlainImport) ||
      (RUNS_AS_SCRIPT.test(text) && !/^from \./m.test(text) && !seemsToImport(text, baseNameOf(folder)))
    );
  });
}

export function isInstalled(name: string, importer: string, { manifests }: ImportResolver): boolean {
  return STANDARD_MODULES.has(name) || manifests.declaresDependency(importer, name);
}

/** The file in the importer's own package that an absolute import is plainly meant for, and cannot reach. */
export function unprefixedSibling(
  node: Import | ImportFrom,
  request: ImportRequest,
  context: Context,
): string | undefined {
  const { path, project } = context;
  const { imports, snapshot } = project;
  const top = request.module.split('.')[0]!;
  const folders = foldersAround(path);
  const level = 1 + folders.findIndex((folder) => imports.sourceAt(childOf(folder, top)) !== undefined);
  const folder = folders[level - 1];
  if (!folder || !snapshot.list(folder).has('__init__.py') || isInstalled(top, path, imports)) return undefined;
  const found = imports.resolve(path, { level, module: request.module });
  const module =
    found.kind === 'first-party' && found.path !== undefined && found.path !== path
      ? project.moduleAt(found.path)
      : undefined;
  // A wrapper is often named after the library that it wraps, and has the same names.
  if (
    !module ||
    seemsToImport(module.text!.content, top) ||
    (request.module !== top && path.startsWith(`${childOf(folder, top)}/`))
  )
    return undefined;
  const names = namesTaken(node, request, context);
  const isMeant =
    names.length > 0 && names.every((name) => module.definitions.get(name)?.some(({ kind }) => kind !== 'import'));
  return isMeant && !isRunFromInside(folder, context) ? module.path : undefined;
}
