import { baseNameOf, foldersAround, parentOf } from '../../workspace/relative-paths.ts';
import type { ImportRequest, ModuleLocation } from '../../project/imports/resolver.ts';
import { moduleMakerOf } from '../../project/imports/sourceless.ts';
import type { Project } from '../../project/project.ts';
import type { Import, ImportFrom } from '../../python/ast.ts';
import { IMPORT_ERRORS } from '../../python/flow/caught.ts';
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import { isOneSlip, nearest } from '../../suggest.ts';
import type { Span } from '../../text/span.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { editsSearchPath, isExcused, isSurelyOwn } from './guards.ts';
import { mayGetName } from './hidden-names.ts';
import { successorOf } from './successors.ts';
import { isInstalled, unprefixedSibling } from './unprefixed-sibling.ts';
import { memoizePer } from '../../project/memo.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { perModel } from '../../python/model/per-model.ts';

interface Absence {
  readonly help: string;
  /** The file that the import found before the change. */
  readonly oldPath?: string;
  readonly doubtful?: boolean;
}

const PATCHES_MODULES = /(?:patch\.dict|setitem)\(\s*["']?sys\.modules/;

function spelling({ level, module }: ImportRequest): string {
  return '.'.repeat(level) + module;
}

function fileOf(request: ImportRequest, path: string, project: Project | undefined): string | undefined {
  const found = project?.imports.resolve(path, request);
  return found?.kind === 'first-party' ? found.path : undefined;
}

function submoduleRequest({ level, module }: ImportRequest, name: string): ImportRequest {
  return { level, module: module ? `${module}.${name}` : name };
}

/** Before the change, `from package import name` meant a module. */
export function wasSubmodule(node: ImportFrom, name: string, { path, project: { previous } }: Context): boolean {
  const found = previous?.imports.resolve(path, node);
  if (found?.kind !== 'first-party' || found.folder === undefined) return false;
  const isListed = [found.folder, ...(found.portions ?? [])].some((folder) =>
    previous!.imports.modulesIn(folder).includes(name),
  );
  return isListed && fileOf(submoduleRequest(node, name), path, previous) !== undefined;
}

/** The innermost first-party package on the way, and the part of the name that it lacks. */
function deadEnd(
  request: ImportRequest,
  { path, project }: Context,
): { parent: ModuleLocation; index: number } | undefined {
  const parts = request.module.split('.');
  for (let index = parts.length - 1; index >= (request.level > 0 ? 0 : 1); index--) {
    const parent = project.imports.resolve(path, { level: request.level, module: parts.slice(0, index).join('.') });
    if (parent.kind === 'first-party') return { parent, index };
  }
  return undefined;
}

function nearModule(request: ImportRequest, context: Context): string | undefined {
  const { path, project } = context;
  const { level, module } = request;
  const parts = module.split('.');
  const end = deadEnd(request, context);
  const near =
    end?.parent.folder === undefined
      ? undefined
      : nearest(parts[end.index]!, project.imports.modulesIn(end.parent.folder));
  const otherLevels = level > 0 ? [level + 1, level - 1, level + 2].map((each) => ({ level: each, module })) : [];
  const guesses = [...otherLevels, ...(near ? [{ level, module: parts.with(end!.index, near).join('.') }] : [])];
  const guess = guesses.find((each) => (each.level > 0 || each.module) && fileOf(each, path, project) !== undefined);
  return guess && spelling(guess);
}

function misspelt(request: ImportRequest, context: Context): Absence {
  const near = nearModule(request, context);
  return { help: near ? `did you mean \`${near}\`?` : 'correct the name, or add the module' };
}

/** The folder from which the file would have this dotted name. */
function rootFor(path: string, name: string): string {
  return foldersAround(path.replace('/__init__.py', ''))[name.split('.').length - 1] ?? '';
}

/** The change took the module away. Unless the rest of its package is here, an installed one may have replaced it. */
function removal(oldPath: string, isCertain: boolean, { path, project }: Context): Absence {
  const successor = successorOf(oldPath, project);
  const [name, oldName] = [
    successor && project.imports.moduleName(successor),
    project.previous!.imports.moduleName(oldPath),
  ];
  // Its new folder may have been put on Python's path in a way that no file shows.
  const mayKeepName =
    name !== undefined &&
    `.${name}`.endsWith(`.${oldName}`) &&
    !project.snapshot.list(rootFor(successor!, oldName)).has('__init__.py');
  const isReplaced =
    !successor && project.imports.manifests.addsDependencyTo(project.previous!.imports.manifests, path);
  const advice = mayKeepName
    ? `it is in ${successor} now: if Python finds it there, name its root in the \`src\` setting`
    : `it is \`${name}\` now`;
  return {
    help: name ? advice : 'import what replaced it, or put the module back',
    oldPath,
    doubtful: !isCertain && (mayKeepName || isReplaced),
  };
}

/** A part of a package whose name an installed one may share. */
function absenceInSharedPackage(request: ImportRequest, context: Context): Absence | undefined {
  const { imports, snapshot } = context.project;
  const end = deadEnd(request, context);
  if (end?.parent.folder === undefined) return undefined;
  const parts = request.module.split('.');
  const { folder, path } = end.parent;
  if (imports.manifests.declaresDependency(context.path, parts.slice(0, end.index + 1).join('.'))) return undefined;
  if (imports.resolve(`${folder}/__init__.py`, { level: 1, module: parts[end.index]! }).kind !== 'missing')
    return undefined;
  const isSlip = imports.modulesIn(folder).some((name) => isOneSlip(parts[end.index]!, name));
  const isOwn = isSurelyOwn(parts[0]!, context);
  // The folders that distributions share hold nothing but packages.
  const holdsModules = [...snapshot.list(folder).keys()].some((name) => name.endsWith('.py'));
  if (!isSlip && !(isOwn && holdsModules)) return undefined;
  return { ...misspelt(request, context), doubtful: !isOwn || (path === undefined && !isSlip) };
}

/** The dots climb out of the outermost package, to the root of the repository. */
function absenceAboveTop({ level, module }: ImportRequest, { path, project }: Context): Absence | undefined {
  const folders = foldersAround(path);
  const root = project.snapshot.list('');
  const climbsOut =
    level > 1 &&
    level === folders.length &&
    !root.has('__init__.py') &&
    project.snapshot.list(folders.at(-2)!).has('__init__.py');
  const help = `the dots lead out of the top-level package: write ${module ? `\`from ${module} import\`` : 'a plain `import`'}`;
  return climbsOut ? { help, doubtful: !root.has('pyproject.toml') && !root.has('setup.py') } : undefined;
}

function absenceOf(node: Import | ImportFrom, request: ImportRequest, context: Context): Absence | undefined {
  const { path, project } = context;
  const { kind } = project.imports.resolve(path, request);
  if (kind === 'first-party') return absenceAboveTop(request, context);
  const top = request.module.split('.')[0]!;
  if (kind === 'unknown' || (kind === 'external' && STANDARD_MODULES.has(top))) return undefined;
  const oldPath = fileOf(request, path, project.previous);
  if (kind === 'missing') {
    if (oldPath !== undefined) return removal(oldPath, true, context);
    return request.level === 0 && editsSearchPath(context) ? undefined : misspelt(request, context);
  }
  if (oldPath !== undefined) {
    const isCertain = deadEnd(request, context) !== undefined;
    const isServed =
      isInstalled(request.module, path, project.imports) ||
      (!isCertain && (isInstalled(top, path, project.imports) || editsSearchPath(context)));
    return isServed ? undefined : removal(oldPath, isCertain, context);
  }
  const sibling = unprefixedSibling(node, request, context);
  const name = sibling && project.imports.moduleName(sibling);
  const absence = name
    ? {
        help: `inside a package it needs its full name: \`${name}\``,
        doubtful: !isSurelyOwn(name.split('.')[0]!, context),
      }
    : absenceInSharedPackage(request, context);
  return absence && !editsSearchPath(context) ? absence : undefined;
}

const makerAt = memoizePer((path: string, snapshot: Snapshot): ((name: string) => boolean) => {
  const text = snapshot.read(path) ?? '';
  return PATCHES_MODULES.test(text) ? () => true : moduleMakerOf(text);
});

const ownMaker = perModel((_model, text: string) => moduleMakerOf(text));

/** This file, or one that spells the module's name out, may put it into `sys.modules`. */
function isMadeByHand({ level, module }: ImportRequest, { source, model, project: { snapshot } }: Context): boolean {
  const parts = module.split('.');
  if (parts.some((part) => ownMaker(model, source.text)(part))) return true;
  const name = parts.at(-1)!;
  // The package's part of the key may be computed.
  const key = new RegExp(`(?:["']${level === 0 ? module : `[\\w.]*\\.${module}`}|["'}]\\.${name})["']`);
  return snapshot.search([name]).some((path) => makerAt(path, snapshot)(name) && key.test(snapshot.read(path) ?? ''));
}

/** A package of nothing but a star import is what build tools write around a compiled module, whose source is elsewhere. */
function wrapsCompiledModule(node: Import | ImportFrom, { path, project }: Context): boolean {
  if (node.kind !== 'ImportFrom' || node.level !== 1 || node.names[0]!.name.id !== '*') return false;
  const sources = [...project.snapshot.list(parentOf(path))].filter(
    ([name, kind]) => kind === 'folder' || name.endsWith('.py'),
  );
  return sources.length === 1 && baseNameOf(path) === '__init__.py';
}

/** False if the module is not known to be missing. */
function check(node: Import | ImportFrom, at: Span, request: ImportRequest, context: Context): boolean {
  const { model } = context;
  const absence = absenceOf(node, request, context);
  if (!absence) return false;
  const { help, oldPath, doubtful } = absence;
  if (isExcused(node, IMPORT_ERRORS, oldPath !== undefined, model) || isMadeByHand(request, context)) return true;
  if (oldPath === undefined && wrapsCompiledModule(node, context)) return true;
  const isForTypeChecker = model.inTypeCheckingBlock(node);
  const outcome = isForTypeChecker ? 'a type checker cannot follow this' : 'this raises `ImportError`';
  context.report({
    at,
    message: `${outcome}: there is ${oldPath === undefined ? 'no' : 'no longer a'} module \`${spelling(request)}\``,
    help,
    subject: spelling(request),
    doubtful: doubtful || (isForTypeChecker && oldPath === undefined),
    ...(oldPath !== undefined && { dependsOn: { path: oldPath, name: '' } }),
  });
  return true;
}

function checkImportFrom(node: ImportFrom, context: Context): void {
  const { path, project, types } = context;
  if (check(node, node, node, context)) return;
  const source = project.imports.resolve(path, node);
  // A folder without `__init__.py` holds nothing but modules.
  const isNamespace = source.kind === 'first-party' && source.path === undefined && source.sharedName === undefined;
  for (const { name } of node.names) {
    const request = submoduleRequest(node, name.id);
    const isModule =
      (isNamespace && name.id !== '*' && !name.id.startsWith('__')) || wasSubmodule(node, name.id, context);
    if (!isModule || fileOf(request, path, project) !== undefined) continue;
    // The package may now bind the name itself.
    const file = fileOf(node, path, project);
    const owner = file === undefined ? undefined : project.moduleAt(file);
    const isBound = owner !== types.module && (owner?.global(name.id) || owner?.definitions.has('__getattr__'));
    if (file === undefined || (owner && !isBound && !mayGetName(owner, name.id, true, context)))
      check(node, name, request, context);
  }
}

function canTell({ model, project }: Context): boolean {
  return !model.isStub && !project.isPartial;
}

export const missingModule: SyntaxRule = {
  code: 'FG801',
  name: 'missing-module',
  level: 'error',
  summary: "An import names a module of the project's own that is not there.",
  explanation: `After a module is renamed, moved or deleted, an import of its old name raises \`ImportError\`. Inside a function it does so only when that is called. The rule also reports a relative import with the wrong number of dots, and a module of the same package that is imported without the package's name.

It leaves alone an import whose \`ImportError\` is caught, a module that is compiled, generated or ignored by git, a declared dependency of that name, the star import of a package that has no other source, and code that edits \`sys.path\` or \`sys.modules\`.`,
  warns:
    'where an installed package may supply the module, and where only a type checker reads an import that never worked',
  bad: `# shop/__init__.py

# shop/prices.py
RATE = 1.25


# main.py
from shop.price import RATE

print(RATE)
`,
  good: `# shop/__init__.py

# shop/prices.py
RATE = 1.25


# main.py
from shop.prices import RATE

print(RATE)
`,
  on: {
    Import(node, context) {
      if (canTell(context))
        for (const { name } of node.names) check(node, name, { level: 0, module: name.id }, context);
    },
    ImportFrom(node, context) {
      if (canTell(context)) checkImportFrom(node, context);
    },
  },
};
