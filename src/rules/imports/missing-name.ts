import { childOf, parentOf } from '../../workspace/relative-paths.ts';
import type { ModuleLocation } from '../../project/imports/resolver.ts';
import type { PyModule } from '../../project/module.ts';
import { sole, withoutNone } from '../../project/types/value.ts';
import type { Attribute, ImportFrom, Node } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { IMPORT_ERRORS } from '../../python/flow/caught.ts';
import { isOneSlip } from '../../suggest.ts';
import type { Span } from '../../text/span.ts';
import { isProvidedHere } from '../attributes/hidden-attributes.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { editsSearchPath, importsIn, isExcused, isSurelyOwn, requestsOf } from './guards.ts';
import { homeBehindStar, isSkippedOnImport, mayGetName } from './hidden-names.ts';
import { wasSubmodule } from './missing-module.ts';
import { adviceOnName } from './successors.ts';

/** Python and its tools give a module many such names. These few come only from its own code. */
const SPECIAL_NAME = /^__(?!(?:version|author)\w*__$)\w+__$/;
/** Programs, freezers and debuggers keep names of their own in these, and others are replaced by what is installed. */
const OPEN_STANDARD_MODULE = /^(?:builtins|__main__|sys|site|distutils|typing_extensions|_\w+)(?:\.|$)/;

interface Use {
  readonly node: Node;
  readonly at: Span;
  readonly module: PyModule;
  readonly name: string;
  readonly error: 'ImportError' | 'AttributeError';
  /** The dotted name by which an absolute import found the module. */
  readonly spelling: string | undefined;
  readonly isForTypeChecker: boolean;
}

function isSlipIn(module: PyModule, name: string): boolean {
  return [...module.definitions.keys()].some((each) => isOneSlip(name, each));
}

function lacksStandardName({ module, name, isForTypeChecker }: Use, context: Context): boolean {
  if (name.startsWith('_') || isForTypeChecker) return false;
  if (OPEN_STANDARD_MODULE.test(module.name) && !(module.name === 'sys' && isSlipIn(module, name))) return false;
  return !mentionsOf(name, context.project).isStoredOnOthers;
}

function lacksOwnName({ module, name, spelling }: Use, wasBound: boolean, context: Context): boolean {
  // A namespace package has no names, and FG801 speaks of its modules.
  if (module.path === undefined) return false;
  const mayBeAnother =
    spelling !== undefined && (!isSurelyOwn(spelling.split('.')[0]!, context) || editsSearchPath(context));
  return (wasBound || !mayBeAnother || isSlipIn(module, name)) && !mayGetName(module, name, wasBound, context);
}

function check(use: Use, context: Context): void {
  const { node, at, module, name, error, isForTypeChecker } = use;
  const before = module.previous;
  const isSkipped = isSkippedOnImport(module, name, context.project);
  const wasBound =
    before?.global(name) !== undefined && !(isSkipped && isSkippedOnImport(before, name, context.project));
  if ((SPECIAL_NAME.test(name) && !wasBound) || (isSkipped && isForTypeChecker)) return;
  if (isExcused(node, error === 'ImportError' ? IMPORT_ERRORS : [error], wasBound, context.model)) return;
  if (!(module.isStandard ? lacksStandardName(use, context) : lacksOwnName(use, wasBound, context))) return;
  const outcome = isForTypeChecker ? 'a type checker cannot follow this' : `this raises \`${error}\``;
  const lost = wasBound && !before.definitions.has(name) ? homeBehindStar(before, name) : undefined;
  context.report({
    at,
    message: `${outcome}: ${isSkipped ? 'once imported, ' : ''}\`${use.spelling ?? module.name}\` ${wasBound ? 'no longer has' : 'has no'} \`${name}\``,
    help: adviceOnName(lost ? (context.project.moduleAt(lost) ?? module) : module, name, context.project),
    subject: name,
    doubtful: isForTypeChecker && !wasBound,
    ...(module.path !== undefined && { dependsOn: { path: lost ?? module.path, name } }),
  });
}

function hasName(module: PyModule, name: string, { project }: Context): boolean {
  // A binding is enough: its type may take other modules to work out.
  return (
    (module.definitions.has(name) || module.attribute(name) !== undefined) && !isSkippedOnImport(module, name, project)
  );
}

/** Most imports are plainly sound, and are seen to be so without parsing the other module. */
function plainlyHas({ path, folder }: ModuleLocation, name: string, { project, path: importer }: Context): boolean {
  if (folder !== undefined && project.imports.sourceAt(childOf(folder, name)) !== undefined) return true;
  const text = path === undefined || path === importer ? '' : (project.snapshot.read(path) ?? '');
  if (text.includes('\ndel ')) return false;
  const definitions = [`def ${name}(`, `class ${name}(`, `class ${name}:`, `${name} = `];
  if (definitions.some((start) => text.includes(`\n${start}`))) return true;
  const reExport = new RegExp(
    String.raw`^from [\w.]+ import (?:\([\w\s,]*?|[\w ,]*?)(?<!\w)${name}(?:,|\s*$|\s*\))`,
    'm',
  );
  return reExport.test(text);
}

function checkImport(node: ImportFrom, context: Context): void {
  const { path, project, model, types } = context;
  const found = project.imports.resolve(path, node);
  for (const alias of node.names) {
    const name = alias.name.id;
    if (name === '*' || (found.kind === 'first-party' && plainlyHas(found, name, context))) continue;
    const module = sole(project.typeOf(found), 'module')?.module;
    if (!module) return;
    // A package that imports from itself binds the name by that very import.
    const isCircular =
      module === types.module &&
      found.kind === 'first-party' &&
      module.summary.starImports.length === 0 &&
      module.definitions.get(name)?.every(({ start }) => start === alias.start);
    if (isCircular ? project.imports.submodule(found, name).kind !== 'missing' : hasName(module, name, context))
      continue;
    if (wasSubmodule(node, name, context)) continue;
    const spelling = node.level === 0 ? node.module : undefined;
    check(
      {
        node,
        at: alias.name,
        module,
        name,
        error: 'ImportError',
        spelling,
        isForTypeChecker: model.inTypeCheckingBlock(node),
      },
      context,
    );
  }
}

function checkAttribute(node: Attribute, context: Context): void {
  const { model, types } = context;
  const isRead = node.ctx === 'load' || node.parent?.kind === 'AugAssign';
  if (!isRead || (node.value.kind !== 'Name' && node.value.kind !== 'Attribute')) return;
  const module = sole(withoutNone(types.of(node.value)), 'module')?.module;
  const name = node.attr.id;
  if (!module || hasName(module, name, context) || isProvidedHere(node, false, context)) return;
  // The import of a submodule has either made it, or failed and been reported.
  const written = `${dottedName(node)}.`;
  if (
    importsIn(model)
      .flatMap(requestsOf)
      .some((request) => `${request.module}.`.startsWith(written))
  )
    return;
  let root = node.value;
  while (root.kind === 'Attribute' && (root.value.kind === 'Name' || root.value.kind === 'Attribute'))
    root = root.value;
  const isPostponed = root.kind === 'Name' && model.referenceOf(root)?.postponed === true;
  const spelling = model.qualifiedName(node.value)?.match(/^\w.*/)?.[0];
  check(
    {
      node,
      at: node,
      module,
      name,
      error: 'AttributeError',
      spelling,
      isForTypeChecker: isPostponed || model.inTypeCheckingBlock(node),
    },
    context,
  );
}

function checkExports(context: Context): void {
  const { model, types, project, path } = context;
  const { module } = types;
  for (const node of model.exports) {
    const name = node.value;
    if (!/^\w+$/.test(name) || SPECIAL_NAME.test(name) || module.attribute(name)) continue;
    if (/\b__all__\.remove\(/.test(context.source.text) || isExcused(node, [], false, model)) continue;
    if (mayGetName(module, name, module.previous?.global(name) !== undefined, context)) continue;
    const oldPath = module.summary.isPackage
      ? project.previous?.imports.sourceAt(childOf(parentOf(path), name))
      : undefined;
    context.report({
      at: node,
      message: `\`__all__\` names \`${name}\`, which this module does not have, so \`import *\` from it raises \`AttributeError\``,
      help: 'define or import it, or take it off the list',
      subject: name,
      suspect: { removed: 'binding', name },
      ...(oldPath !== undefined && { dependsOn: { path: oldPath, name: '' } }),
    });
  }
}

const unlessStub =
  <Subject>(handle: (node: Subject, context: Context) => void) =>
  (node: Subject, context: Context): void =>
    context.model.isStub ? undefined : handle(node, context);

export const missingName: SyntaxRule = {
  code: 'FG802',
  name: 'missing-name',
  level: 'error',
  summary: 'A name is taken from a module that does not have it.',
  explanation: `A function that was renamed, moved or misspelt makes \`from module import name\` raise \`ImportError\`, and \`module.name\` raise \`AttributeError\` once that line runs. The rule also reports a name in \`__all__\` that the module lacks, and a run-time use of one that it binds only under \`TYPE_CHECKING\` or its main guard.

It knows the project's own modules, and the standard library of every supported Python and platform. It leaves alone a module that has a \`__getattr__\`, writes to \`globals()\` or star-imports what cannot be read, a name that another module sets, and a use that \`hasattr\` or a handler guards.`,
  warns: 'where only a type checker reads the name, unless the change took it away',
  bad: `# prices.py
def net_price(gross):
    return gross / 1.25


# main.py
from prices import net

print(net(5))
`,
  good: `# prices.py
def net_price(gross):
    return gross / 1.25


# main.py
from prices import net_price

print(net_price(5))
`,
  on: {
    ImportFrom: unlessStub(checkImport),
    Attribute: unlessStub(checkAttribute),
    Module: unlessStub((_module, context) => checkExports(context)),
  },
};
