import type { Expression } from '../ast.ts';
import { isNone, lastName, withoutCall } from '../calls.ts';
import { PATH_CLASSES } from '../knowledge/effects.ts';
import { PATH_DERIVERS, PATH_LISTERS } from '../knowledge/text-files.ts';
import type { Model } from '../model/model.ts';
import { heldValue } from '../classes/classes.ts';

const MAX_STEPS = 16;

function isPathClass(node: Expression, model: Model): boolean {
  return PATH_CLASSES.has(model.qualifiedName(node) ?? '');
}

function isDeclaredPath(node: Expression, model: Model): boolean {
  const annotation = model.annotationOf(node);
  const members = annotation ? model.typeMembers(annotation).filter((member) => !isNone(member)) : [];
  return members.some((member) => isPathClass(member, model));
}

/** `folder`, for the variable of a loop over `folder.glob(...)` or `sorted(folder.iterdir())`. */
function listedFolder(node: Expression, model: Model): Expression | undefined {
  const loop = node.kind === 'Name' ? model.reaching(node)?.[0]?.node.parent : undefined;
  if (loop?.kind !== 'For' && loop?.kind !== 'Comprehension') return undefined;
  let listing = model.resolve(loop.iter);
  if (listing.kind === 'Call' && /^(?:sorted|list)$/.test(lastName(listing.func) ?? ''))
    listing = listing.args[0] ?? listing;
  const method = listing.kind === 'Call' ? listing.func : undefined;
  return method?.kind === 'Attribute' && PATH_LISTERS.has(method.attr.id) ? method.value : undefined;
}

/** The value is a `pathlib.Path`, by its annotation or by how it was made. */
export function isPath(start: Expression, model: Model): boolean {
  let node: Expression | undefined = start;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    if (isDeclaredPath(node, model)) return true;
    const value: Expression = heldValue(node, model);
    if (value.kind === 'BinOp') return value.op === '/';
    const maker: Expression = withoutCall(value);
    if (isPathClass(maker, model)) return value !== start || value.kind === 'Call';
    node = maker.kind === 'Attribute' && PATH_DERIVERS.has(maker.attr.id) ? maker.value : listedFolder(value, model);
  }
  return false;
}
