// Objects of libraries that cannot be read, known by what made them or by their annotation.
import { withoutNone } from '../../project/types/value.ts';
import type { Attribute, Expression } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { heldValue, isEverStored } from '../../python/classes/classes.ts';
import { type LibraryMethods, QUERY_METHODS, QUERY_STARTER } from '../../python/knowledge/library-calls.ts';
import type { Model } from '../../python/model/model.ts';
import { creationOf } from '../../python/values/effects.ts';
import type { Context } from '../rule.ts';

const MAX_STEPS = 32;

/** The dotted names of its declared class, of what made it, or of the bases that leave the member to a library. */
function originsOf({ value, attr }: Attribute, { model, types }: Context): string[] {
  const annotation = model.annotationOf(value) ?? model.annotationOf(heldValue(value, model));
  const [declared, other] = annotation ? model.typeMembers(annotation).filter((each) => !isNone(each)) : [];
  if (other) return [];
  const source = declared ?? creationOf(value, model)?.func;
  const bases = withoutNone(types.of(value)).flatMap((each) =>
    each.kind === 'instance' && !each.class.member(attr.id) ? each.class.order : [],
  );
  return [source && model.qualifiedName(source), ...bases].filter((each) => typeof each === 'string');
}

export function isLibraryMethod(node: Expression, table: LibraryMethods, context: Context): boolean {
  if (node.kind !== 'Attribute') return false;
  const rows = table.filter(([, methods]) => methods.has(node.attr.id));
  if (rows.length === 0 || isEverStored(node.attr.id, context.model)) return false;
  return originsOf(node, context).some((origin) => rows.some(([pattern]) => pattern.test(origin)));
}

/** A query of Django's or SQLAlchemy's, through variables and the methods that narrow it. */
export function isQuery(root: Expression, model: Model): boolean {
  const pending = new Set([root]);
  for (const node of pending) {
    if (pending.size > MAX_STEPS) break;
    if (node.kind === 'Name') for (const origin of model.origins(node)) pending.add(origin);
    // Other objects have a plain list of that name.
    if (node.kind === 'Attribute' && node.attr.id === 'objects')
      return /^[A-Z]|^model$/.test(lastName(node.value) ?? '');
    if (node.kind !== 'Call') continue;
    const { func } = node;
    if (QUERY_STARTER.test(model.qualifiedName(func) ?? '')) return true;
    if (func.kind !== 'Attribute') continue;
    if (func.attr.id === 'query' && model.importedPackages.has('sqlalchemy')) return true;
    if (func.attr.id === 'get_queryset') return true;
    if (func.attr.id === 'all' || QUERY_METHODS.has(func.attr.id)) pending.add(func.value);
  }
  return false;
}
