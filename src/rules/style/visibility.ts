import type { ClassDef, FunctionDef } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { hasDecorator } from '../../python/definitions.ts';
import { exportedNames } from '../../python/model/exports.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

export function isDunder(name: string): boolean {
  return name.startsWith('__') && name.endsWith('__');
}

/** Neither the module nor a package around it has a name such as `_internal`. */
export function isPublicModule(path: string): boolean {
  return path
    .replace(/\.\w+$/, '')
    .split('/')
    .every((name) => !name.startsWith('_') || isDunder(name));
}

function isExported(name: string, model: Model): boolean {
  if (!model.bodyScope(model.module).variables.has('__all__')) return true;
  return exportedNames(model).has(name);
}

/** Other modules are meant to use it, going by underscores and `__all__`. A property counts once, by its getter. */
export function isPublic(definition: FunctionDef | ClassDef, context: Context): boolean {
  const name = definition.name.id;
  const owner = enclosing(definition, 'FunctionDef', 'ClassDef');
  if (name.startsWith('_') && !(owner && isDunder(name))) return false;
  if (definition.decorators.some((each) => /^(?:setter|deleter)$/.test(lastName(each) ?? ''))) return false;
  if (owner) return owner.kind === 'ClassDef' && isPublic(owner, context);
  return isPublicModule(context.path) && isExported(name, context.model);
}

export function isMethod(definition: FunctionDef, model: Model): boolean {
  return model.scopeOf(definition).kind === 'class';
}

/** Its name and signature are those of a base class. */
export function isOverride(definition: FunctionDef, model: Model): boolean {
  return hasDecorator(definition, model, 'typing.override');
}

export function isOverload(definition: FunctionDef, model: Model): boolean {
  return hasDecorator(definition, model, 'typing.overload');
}

/** The `@overload` definitions above it hold its types. */
export function implementsOverloads(definition: FunctionDef, model: Model): boolean {
  const first = model.bindingOf(definition)?.variable.bindings[0]?.node;
  return first?.kind === 'FunctionDef' && isOverload(first, model) && !isOverload(definition, model);
}
