// Where a path comes from, and what that says about its file.
import type { Expression, Node } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { creationOf } from '../../python/values/effects.ts';
import { LISTS_FOLDER, MAKES_PRIVATE_PATH, PATH_CLASSES } from '../../python/knowledge/effects.ts';
import { PATH_LISTERS } from '../../python/knowledge/text-files.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import type { ExistenceTest } from './existence-tests.ts';

const SYSTEM_PATH = /^\/(?:etc|proc|sys|usr|dev)(?:\/|$)/;
const LOCK = /(?:^|_|[a-z](?=L))(?:lock|Lock|LOCK|mutex)$/;
/** How many variables and joins a path is followed through. */
const MOST_STEPS = 4;

/** The path is built from a name or an attribute that passes `test`. */
function isBuiltFrom(path: Expression, test: (part: Expression) => boolean, model: Model): boolean {
  const seen = new Set<Expression>();
  const search = (root: Expression, steps: number): boolean =>
    someOwn(root, (node) => {
      if (node.kind !== 'Name' && node.kind !== 'Attribute') return false;
      if (test(node)) return true;
      const value = steps < MOST_STEPS ? heldValue(node, model) : node;
      return value !== node && !seen.has(value) && seen.add(value) && search(value, steps + 1);
    });
  return search(path, 0);
}

/** The path leads into the package itself, so the file is there wherever the module is. */
export function isPackaged(path: Expression, model: Model): boolean {
  const isOfPackage = (part: Expression): boolean =>
    /^__(?:file|path)__$/.test(lastName(part)!) || /^(?:importlib|pkg_resources)/.test(model.qualifiedName(part) ?? '');
  return isBuiltFrom(path, isOfPackage, model);
}

/** The path takes its name from a loop over the entries of a folder. */
export function isListed(path: Expression, model: Model): boolean {
  const lists = (node: Node): boolean =>
    node.kind === 'Call' &&
    (LISTS_FOLDER.has(model.qualifiedName(node.func) ?? '') || PATH_LISTERS.has(lastName(node.func) ?? ''));
  const isEntry = (part: Expression): boolean => {
    const loop = part.kind === 'Name' ? model.reaching(part)?.[0]?.node.parent : undefined;
    return loop?.kind === 'For' && someOwn(model.resolve(loop.iter), lists);
  };
  return isBuiltFrom(path, isEntry, model);
}

/** The first part of a path that is joined from several. */
function rootOf(path: Expression, model: Model, steps = 0): Expression {
  const value = heldValue(path, model);
  const maker = value.kind === 'Call' ? (model.qualifiedName(value.func) ?? '') : '';
  const joins = maker === 'os.path.join' || PATH_CLASSES.has(maker);
  const first = value.kind === 'BinOp' ? value.left : value.kind === 'Call' && joins ? value.args[0] : undefined;
  return first && steps < MOST_STEPS ? rootOf(first, model, steps + 1) : value;
}

/** It is part of the system, it lies under a temporary name that this code made, or a lock is held. */
export function isStable({ call, path }: ExistenceTest, model: Model): boolean {
  const holdsLock = enclosing(call, 'With')?.items.some(({ context }) =>
    LOCK.test(lastName(withoutCall(context)) ?? ''),
  );
  if (holdsLock) return true;
  const root = rootOf(path, model);
  const maker = creationOf(root.kind === 'Attribute' && root.attr.id === 'name' ? root.value : root, model)?.func;
  const isPrivate = maker !== undefined && MAKES_PRIVATE_PATH.has(model.qualifiedName(maker) ?? '');
  return isPrivate || SYSTEM_PATH.test(String(model.literalOf(root)));
}
