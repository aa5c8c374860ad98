import type { Expression, FunctionDef, Node, Parameter } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { COPIES_DEFAULTS } from '../../python/knowledge/idioms.ts';
import type { Model } from '../../python/model/model.ts';
import { someOwn } from '../../python/tree.ts';

function isRoute(decorator: Expression): boolean {
  return (
    decorator.kind === 'Call' &&
    decorator.func.kind === 'Attribute' &&
    COPIES_DEFAULTS.routes.has(decorator.func.attr.id)
  );
}

function isDependency(definition: FunctionDef, model: Model): boolean {
  const owner =
    definition.name.id === '__init__' && definition.parent?.kind === 'ClassDef' ? definition.parent : definition;
  return !!model
    .bindingOf(owner)
    ?.variable.references.some(
      ({ node: { parent } }) =>
        parent?.kind === 'Call' && COPIES_DEFAULTS.dependencies.has(lastName(parent.func) ?? ''),
    );
}

/** A web framework calls the function, and gives each request its own copy of the default. */
export function isCopiedForEachCall({ parent, annotation }: Parameter, model: Model): boolean {
  if (parent?.kind !== 'FunctionDef' || !model.importedPackages.has(COPIES_DEFAULTS.package)) return false;
  const isMarker = (node: Node): boolean =>
    node.kind === 'Call' && model.qualifiedName(node.func)?.startsWith(`${COPIES_DEFAULTS.package}.`) === true;
  return (
    parent.decorators.some(isRoute) ||
    (annotation !== null && someOwn(annotation, isMarker)) ||
    isDependency(parent, model)
  );
}
