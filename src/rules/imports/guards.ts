// What shows that a file reckons with an import or a name that is not there, or that it means another one.
import { childOf, foldersAround } from '../../workspace/relative-paths.ts';
import type { ImportRequest } from '../../project/imports/resolver.ts';
import type { Project } from '../../project/project.ts';
import type { Import, ImportFrom, Node } from '../../python/ast.ts';
import { ANY_ERROR, IMPORT_ERRORS, isCaught } from '../../python/flow/caught.ts';
import { lastName } from '../../python/calls.ts';
import { conditionsAround } from '../../python/flow/conditions.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { isVersionDependent } from '../../python/narrowing/version-tests.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

const EDITS_SEARCH_PATH =
  /\bpath(?:\.(?:insert|append|extend)\(|\[[^\]]*\]\s*=|\s*\+=)|\bsys\.path\s*=|\baddsitedir\(|\bsyspath_prepend\(/;

function isProbedFirst(node: Node): boolean {
  return conditionsAround(node).some((test) =>
    someOwn(test, (each) => each.kind === 'Call' && lastName(each.func) === 'find_spec'),
  );
}

/** The code expects the error, or never runs. A broad handler or a version test excuses only what was never there. */
export function isExcused(node: Node, errors: readonly string[], wasThere: boolean, model: Model): boolean {
  if (isCaught(node, errors, model) || !model.isReachable(node)) return true;
  const handler = enclosing(node, 'ExceptHandler', 'FunctionDef');
  const isFallback =
    handler?.kind === 'ExceptHandler' &&
    (errors === IMPORT_ERRORS || (handler.type !== null && errors.includes(lastName(handler.type) ?? '')));
  return (
    !wasThere && (isFallback || isCaught(node, ANY_ERROR, model) || isVersionDependent(node) || isProbedFirst(node))
  );
}

/** A kernel imports from its working folder, which a cell may change or fill. */
const SETS_UP_MODULES = /^[ \t]*%*cd\b|\bchdir\(|%%(?:write)?file\b|\bgit clone\b|\bpip install\b/m;

const fileEditsSearchPath = perModel((_model, { path, source, notebook, project: { snapshot } }: Context): boolean => {
  if (notebook && SETS_UP_MODULES.test(source.text)) return true;
  const earlier = foldersAround(path).flatMap((folder) =>
    ['__init__.py', '__main__.py', 'conftest.py'].flatMap((name) =>
      snapshot.list(folder).has(name) ? childOf(folder, name) : [],
    ),
  );
  return [source.text, ...earlier.map((each) => snapshot.read(each) ?? '')].some((text) =>
    EDITS_SEARCH_PATH.test(text),
  );
});

/** The file, or one that runs before it, changes where Python looks for modules. */
export function editsSearchPath(context: Context): boolean {
  return fileEditsSearchPath(context.model, context);
}

export function requestsOf(node: Import | ImportFrom): ImportRequest[] {
  return node.kind === 'Import' ? node.names.map(({ name }) => ({ level: 0, module: name.id })) : [node];
}

export const importsIn = perModel((model) =>
  model.nodes.filter((node) => node.kind === 'Import' || node.kind === 'ImportFrom'),
);

/** A module of the package imports another of them by its full name. */
function importsItself(folder: string, name: string, { imports, parser, snapshot }: Project): boolean {
  const modules = imports.modulesIn(folder);
  return modules.some((own) =>
    parser.listImports(snapshot.read(childOf(folder, `${own}.py`)) ?? '').some(({ level, module }) => {
      const [top, child = own] = module.split('.');
      return level === 0 && top === name && child !== own && modules.includes(child);
    }),
  );
}

/** The top-level name means the project's own package: no installed one can have it, or imports find things in ours. */
export function isSurelyOwn(top: string, { path, model, project }: Context): boolean {
  const found = project.imports.resolve(path, { level: 0, module: top });
  if (found.kind !== 'first-party' || found.sharedName === undefined) return true;
  if (found.folder !== undefined && importsItself(found.folder, top, project)) return true;
  return importsIn(model).some((node) =>
    requestsOf(node).some((request) => {
      const target =
        request.level === 0 && request.module.split('.')[0] === top && project.imports.resolve(path, request);
      if (!target || target.kind !== 'first-party') return false;
      if (target.path !== undefined && request.module !== top) return true;
      const module = target.path === undefined ? undefined : project.moduleAt(target.path);
      const isThere = (name: string): boolean =>
        module?.definitions.has(name) || project.imports.submodule(target, name).kind === 'first-party';
      return node.kind === 'ImportFrom' && node.names.some(({ name }) => isThere(name.id));
    }),
  );
}
