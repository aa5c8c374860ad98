// Whether loading a first-party module can be noticed outside it.
import type { Expression, Node } from '../../python/ast.ts';
import { withoutCall } from '../../python/calls.ts';
import { isMainGuard } from '../../python/entry-points.ts';
import {
  isInertLibrary,
  isInStandardLibrary,
  registersOnImport,
  SETS_PROCESS_STATE,
} from '../../python/knowledge/import-effects.ts';
import { buildModel } from '../../python/model/build.ts';
import type { Model } from '../../python/model/model.ts';
import type { ImportListing } from '../../python/syntax/parsed.ts';
import { enclosing } from '../../python/tree.ts';
import type { Project } from '../project.ts';
import { childOf, foldersAround, isWithin } from '../../workspace/relative-paths.ts';

/** Past this many modules, showing that none of them does anything costs more than the answer is worth. */
const MAX_MODULES = 20;

/** It comes from the standard library, or is a class of the same file, which is judged by itself. */
function isPlain(node: Expression, model: Model): boolean {
  const named = node.kind === 'Subscript' ? node.value : withoutCall(node);
  const name = model.qualifiedName(named);
  if (name) return isInStandardLibrary(name) && !SETS_PROCESS_STATE.test(name);
  if (named.kind === 'Attribute') return /^[sg]etter$|^deleter$/.test(named.attr.id);
  return model.definitionOf(named)?.kind === 'ClassDef';
}

function hasEffect(node: Node, model: Model): boolean {
  switch (node.kind) {
    case 'FunctionDef':
      return !node.decorators.every((each) => isPlain(each, model));
    case 'ClassDef':
      // A base class or a metaclass may keep a list of its subclasses, as those of an ORM do.
      return ![...node.decorators, ...node.bases, ...node.keywords.map(({ value }) => value)].every((each) =>
        isPlain(each, model),
      );
    case 'Call':
      return node.parent?.kind === 'Expr' || !isPlain(node, model);
    case 'Attribute':
    case 'Subscript':
      return node.ctx !== 'load';
    default:
      return node.kind === 'AugAssign' || node.kind === 'Raise' || node.kind === 'Assert';
  }
}

export function actsOnImport(text: string, { parser }: Project): boolean {
  const outline = parser.parseOutline(text);
  if (!outline) return true;
  const model = buildModel({ module: outline.module, nodes: outline.nodes, isStub: false, parser });
  const runs = (node: Node): boolean => {
    const branch = enclosing(node, 'IfBranch');
    return !branch || !isMainGuard(branch.test);
  };
  return outline.nodes.some((node) => hasEffect(node, model) && runs(node));
}

/** The first-party files that an import runs, without the importer's own packages. Undefined where it is not known. */
export function filesLoadedBy({ imports }: Project, importer: string, request: ImportListing): string[] | undefined {
  const found = imports.resolve(importer, request);
  if (found.kind !== 'first-party') return found.kind === 'external' ? [] : undefined;
  const submodules = request.names.map((name) => imports.submodule(found, name));
  const packages = foldersAround(found.path ?? childOf(found.folder!, '__init__.py'))
    .filter((folder) => !isWithin(importer, folder))
    .map((folder) => imports.sourceAt(folder));
  const modules = [found, ...submodules].map((each) => (each.kind === 'first-party' ? each.path : undefined));
  const isRunning = (path: string): boolean =>
    path.endsWith('__init__.py') && isWithin(importer, foldersAround(path)[0]!);
  return [...packages, ...modules].filter((path) => path !== undefined).filter((path) => !isRunning(path));
}

/** A library that is not known may do anything when it is loaded. */
function loadsLibraryForEffect({ imports }: Project, importer: string, request: ImportListing): boolean {
  if (imports.resolve(importer, request).kind !== 'external') return false;
  return isInStandardLibrary(request.module) ? registersOnImport(request.module) : !isInertLibrary(request.module);
}

/** Loading these files, and what they import, only defines names. Those in `loaded` run anyway. */
export function onlyDefineNames(project: Project, paths: readonly string[], loaded: ReadonlySet<string>): boolean {
  const due = new Set(paths.filter((path) => !loaded.has(path)));
  for (const path of due) {
    const text = project.snapshot.read(path);
    if (due.size > MAX_MODULES || text === undefined || actsOnImport(text, project)) return false;
    for (const request of project.parser.listImports(text)) {
      const files = filesLoadedBy(project, path, request);
      if (!files || loadsLibraryForEffect(project, path, request)) return false;
      for (const file of files) if (!loaded.has(file)) due.add(file);
    }
  }
  return true;
}
