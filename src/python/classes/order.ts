import type { ClassDef, Expression } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { perModel } from '../model/per-model.ts';
import { linearize } from './linearize.ts';

/** A class of the file, or the expression that names one from elsewhere. */
type Ancestor = ClassDef | Expression;

/** These give a class no member that code looks for. */
const EMPTY_BASE = /^(?:object|Generic|Protocol|ABC)$/;
/** A longer chain of subclasses is cut off, which keeps it off the stack. */
const MAX_DEPTH = 40;

const ordersIn = perModel(() => new Map<ClassDef, readonly Ancestor[]>());

export function withoutArguments(base: Expression): Expression {
  return base.kind === 'Subscript' ? base.value : base;
}

/** The method resolution order, as far as one file shows it. The project layer continues it into other files. */
export function orderInFile(owner: ClassDef, model: Model, depth = 0): readonly Ancestor[] {
  const orders = ordersIn(model);
  if (!orders.has(owner)) {
    const unresolved = [owner, ...owner.bases];
    orders.set(owner, unresolved);
    const baseOrders = (depth < MAX_DEPTH ? owner.bases : []).map(withoutArguments).flatMap((base) => {
      const definition = model.definitionOf(base);
      if (definition?.kind === 'ClassDef' && definition !== owner) return [orderInFile(definition, model, depth + 1)];
      return EMPTY_BASE.test(lastName(base) ?? '') ? [] : [[base]];
    });
    if (baseOrders.length > 0 || depth < MAX_DEPTH)
      orders.set(owner, linearize<Ancestor>(owner, baseOrders) ?? unresolved);
  }
  return orders.get(owner)!;
}
