// Code outside a class that may give its instances attributes, under names that stand nowhere.
import type { PyClass } from '../../project/class.ts';
import { memoizePer } from '../../project/memo.ts';
import type { Project } from '../../project/project.ts';
import { attributeType } from '../../project/types/attributes.ts';
import type { Attribute } from '../../python/ast.ts';
import { isTestPath } from '../../python/entry-points.ts';
import type { Context } from '../rule.ts';
import { objectsWithComputedStores } from './hidden-attributes.ts';
import { mentionsOf } from './mentions.ts';

/** A statement that passes `self` to a function. The group is the function's dotted name. */
const HANDS_OVER_SELF = /^[ \t]+(?!self\.)([\w.]+)\((?:[^()\n]*,\s*)?(?:\w+=)?self\s*[,)]/gm;
const SETS_ANY_NAME = /\bsetattr\(|\.__dict__\b|\bvars\(/;

/** The constructor hands the instance to a library, or to a function that sets computed names. */
function isHandedToSetter({ module, methods }: PyClass): boolean {
  const initializer = methods.findLast(({ name }) => name === '__init__');
  const calls = (initializer && module.text?.slice(initializer.summary).matchAll(HANDS_OVER_SELF)) ?? [];
  return [...calls].some(([, dotted]) => {
    const [first, ...rest] = dotted!.split('.');
    return rest
      .reduce(attributeType, module.lookUp(first!))
      .some((each) => each.kind === 'external' || (each.kind === 'function' && each.function.mentions(SETS_ANY_NAME)));
  });
}

/** Some file sets computed names on a variable that it makes of this class, or declares to be of it. */
function isFilledElsewhere({ name }: PyClass, project: Project): boolean {
  return mentionsOf(name, project).paths.some((path) => {
    const text = isTestPath(path) ? undefined : project.snapshot.read(path);
    return objectsWithComputedStores(text ?? '').some(
      (object) =>
        /^\w+$/.test(object) && new RegExp(String.raw`\b${object}\s*[:=]\s*["']?[\w.]*\b${name}\b`).test(text!),
    );
  });
}

export const isFilledFromOutside = memoizePer(
  (owner: PyClass, project: Project): boolean =>
    owner.lineage.some(isHandedToSetter) || (/^\w+$/.test(owner.name) && isFilledElsewhere(owner, project)),
);

/** The object is a module's variable, for which another module puts in an object of its own. */
export function isReplacedFromOutside({ value }: Attribute, { types, project }: Context): boolean {
  if (value.kind !== 'Attribute' || !types.of(value.value).some(({ kind }) => kind === 'module')) return false;
  return mentionsOf(value.attr.id, project).isStoredOnOthers;
}
