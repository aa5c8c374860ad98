// Follows a dotted name on both sides of a change.
import type { PyClass } from '../../project/class.ts';
import type { Resolution } from '../../project/imports/resolver.ts';
import type { PyModule } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import type { Definition } from '../../project/summary/summary.ts';
import { sole, type Type } from '../../project/types/value.ts';
import { BUILTINS } from '../../python/knowledge/standard-names.ts';
import { isProvidedByFramework } from '../attributes/framework-attributes.ts';
import { hasAttribute, hasComputedAttributes } from '../attributes/hidden-attributes.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Dependency, ManifestContext } from '../rule.ts';
import { homeBehindStar, isSkippedOnImport, mayGetName } from './hidden-names.ts';
import { adviceOnName, successorOf } from './successors.ts';
import { isInstalled } from './unprefixed-sibling.ts';

/** The part of a dotted name that the change took away. */
export interface Loss {
  readonly dependsOn: Dependency;
  readonly help: string;
}

/** What the whole name meant before. `value` is any other variable, and `imported` what its module only imports. */
export type Target = 'module' | 'definition' | 'value' | 'imported';

export type Owner = PyModule | PyClass;

export function ownerIn(type: Type | undefined): Owner | undefined {
  return type && (sole(type, 'module')?.module ?? sole(type, 'class')?.class);
}

function isClass(owner: Owner): owner is PyClass {
  return 'lineage' in owner;
}

function memberOf(owner: Owner, name: string): Type | undefined {
  return isClass(owner) ? owner.member(name)?.owner.ownMember(name) : owner.attribute(name);
}

function bindingsOf(owner: Owner, name: string): readonly Definition[] | undefined {
  return isClass(owner) ? owner.member(name)?.definitions : owner.definitions.get(name);
}

function lossInClass(before: PyClass, after: PyClass, name: string, { project }: ManifestContext): Loss | undefined {
  const home = before.member(name)?.owner;
  if (home?.module.path === undefined || hasAttribute(after, name) || hasComputedAttributes(after)) return undefined;
  if (after.module.text?.mayStore(name) && mentionsOf(name, project).match(String.raw`\b${after.name}\.${name} = `))
    return undefined;
  if (isProvidedByFramework(after, name)) return undefined;
  // What the class overrode, a base that cannot be read still has. A method that was renamed overrode nothing.
  const added = [...after.definitions.keys()].filter((each) => !before.definitions.has(each));
  if ((after.hasUnreadableBase || after.isCustomized) && added.length === 0) return undefined;
  return {
    dependsOn: { path: home.module.path, name: `${home.summary.localName}.${name}` },
    help: added.length === 1 ? `did you mean \`${added[0]}\`?` : `use a name that \`${after.name}\` has`,
  };
}

function lossOfModule(oldPath: string, project: Project): Loss {
  const successor = successorOf(oldPath, project);
  const help = successor
    ? `the module is \`${project.imports.moduleName(successor)}\` now`
    : 'put the module back, or name another';
  return { dependsOn: { path: oldPath, name: '' }, help };
}

/** `before` had the name, and `after` certainly has not. */
export function lossIn(before: Owner, after: Owner, name: string, context: ManifestContext): Loss | undefined {
  if (isClass(before) || isClass(after))
    return isClass(before) && isClass(after) ? lossInClass(before, after, name, context) : undefined;
  // `mock.patch` supplies a builtin that the module does not bind.
  const isSkipped = (module: PyModule): boolean => isSkippedOnImport(module, name, context.project);
  if (after.isStandard || BUILTINS.has(name) || (after.attribute(name) && (!isSkipped(after) || isSkipped(before))))
    return undefined;
  const path = before.definitions.has(name) ? before.path : homeBehindStar(before, name);
  if (path === undefined || mayGetName(after, name, true, context)) return undefined;
  return { dependsOn: { path, name }, help: adviceOnName(after, name, context.project) };
}

function targetOf(owner: Owner, names: readonly string[]): Target | undefined {
  let target: Target = 'module';
  let holder: Owner | undefined = owner;
  for (const name of names) {
    // What lies behind an import from outside cannot be checked.
    if (!holder) return target === 'imported' ? target : undefined;
    const type = memberOf(holder, name);
    if (!type) return undefined;
    const isDefinition = type.every(({ kind }) => kind === 'class' || kind === 'function');
    const kinds = bindingsOf(holder, name)?.map(({ kind }) => kind) ?? [];
    const isOwn =
      !isDefinition ||
      type.every(
        (value) =>
          (value.kind === 'class' ? value.class : value.kind === 'function' ? value.function : undefined)?.module
            .isStandard === false,
      );
    if (kinds.includes('import') && !(isDefinition && isOwn)) target = 'imported';
    else target = isDefinition || kinds.includes('function') ? 'definition' : 'value';
    holder = ownerIn(type);
  }
  return target;
}

/** Undefined unless the name meant first-party code before the change, and means nothing now. */
export function findLoss(dotted: string, context: ManifestContext): (Loss & { readonly target: Target }) | undefined {
  const { path, project } = context;
  const { previous } = project;
  const parts = dotted.split(/[.:]/);
  const requestOf = (length: number): { level: 0; module: string } => ({
    level: 0,
    module: parts.slice(0, length).join('.'),
  });
  let old = previous?.imports.resolve(path, requestOf(1));
  if (!previous || old?.kind !== 'first-party') return undefined;
  let length = 1;
  for (; length < parts.length && old.folder !== undefined; length++) {
    const isListed: boolean = [old.folder, ...(old.portions ?? [])].some((folder) =>
      previous.imports.modulesIn(folder).includes(parts[length]!),
    );
    const child: Resolution | undefined = isListed ? previous.imports.submodule(old, parts[length]!) : undefined;
    if (child?.kind !== 'first-party') break;
    old = child;
  }
  const names = parts.slice(length);
  const now = project.imports.resolve(path, requestOf(length));
  if (old.path === undefined || now.kind === 'unknown') return undefined;
  const newPath = now.kind === 'first-party' ? now.path : undefined;
  const isUntouched = newPath === old.path && project.snapshot.read(newPath) === previous.snapshot.read(newPath);
  if (now.kind === 'first-party' && (names.length === 0 || (isUntouched && names.length === 1))) return undefined;

  const module = previous.moduleAt(old.path);
  const target = module && targetOf(module, names);
  if (!target) return undefined;
  if (now.kind !== 'first-party') {
    const parent =
      length > 1 ? ownerIn(project.typeOf(project.imports.resolve(path, requestOf(length - 1)))) : undefined;
    const isAliased =
      parent && !isClass(parent) && (parent.global(parts[length - 1]!) || parent.definitions.has('__getattr__'));
    return isAliased || (!parent && isInstalled(parts[0]!, path, project.imports))
      ? undefined
      : { ...lossOfModule(old.path, project), target };
  }
  let [before, after]: (Owner | undefined)[] = [module, newPath === undefined ? undefined : project.moduleAt(newPath)];
  for (const name of names) {
    if (!before || !after) return undefined;
    const loss = lossIn(before, after, name, context);
    if (loss) return { ...loss, target };
    [before, after] = [ownerIn(memberOf(before, name)), ownerIn(memberOf(after, name))];
  }
  return undefined;
}
