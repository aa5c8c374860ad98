import { lastName } from '../calls.ts';
import type { Binder } from './binder.ts';
import { type Held, Merge } from './flow-state.ts';
import { FlowWalker, type Sightings } from './flow-walker.ts';
import type { Model } from './model.ts';
import { type Binding, givesValue, type Reference, type Variable } from './scope.ts';

/** Past this many bindings or merges, a read is not followed: it keeps each question constant in time. */
const MOST_STEPS = 100;

function bindingsIn(held: Held): Binding[] | undefined {
  if (!(held instanceof Merge)) return held ? [held] : [];
  const bindings: Binding[] = [];
  const seen = new Set<Held>([held]);
  for (const next of seen) {
    if (next instanceof Merge) {
      if (seen.size + next.inputs.length > MOST_STEPS) return undefined;
      for (const input of next.inputs) seen.add(input);
    } else if (next) bindings.push(next);
  }
  return bindings.sort((a, b) => a.site.start - b.site.start);
}

/** Every binding that gives the variable a value, wherever it runs. */
export function possibleBindings(variable: Variable | undefined): Binding[] | undefined {
  if (!variable) return [];
  return variable.bindings.length > MOST_STEPS ? undefined : variable.bindings.filter(givesValue);
}

/** Which bindings reach which reads. */
export class Flow {
  readonly #sightings: Sightings = { variable: new Map(), fallback: new Map(), unreachable: new Set() };
  /** Bindings made from another frame, through `global` or `nonlocal`: they may run at any time. */
  readonly #foreign = new Map<Variable, Binding[]>();
  readonly #readInFrame = new Set<Held>();
  readonly #readAnyTime = new Set<Variable | undefined>();

  constructor(model: Model, binder: Binder) {
    for (const scope of binder.scopes) {
      if (scope.frame === scope) new FlowWalker(model, binder, scope, this.#sightings).run();
    }
    for (const binding of binder.bindingsByNode.values()) {
      const { variable } = binding;
      if (binding.scope.frame === variable.scope.frame || !givesValue(binding)) continue;
      if (!this.#foreign.get(variable)?.push(binding)) this.#foreign.set(variable, [binding]);
    }
    for (const reference of binder.references) this.#markRead(reference);
    for (const held of this.#readInFrame) {
      if (held instanceof Merge) for (const input of held.inputs) this.#readInFrame.add(input);
    }
  }

  #markRead(reference: Reference): void {
    const { variable, fallback, unreachable } = this.#sightings;
    const anyTime = reference.postponed || unreachable.has(reference) || runsLazily(reference);
    const held = variable.get(reference);
    this.#readInFrame.add(held);
    if (anyTime || (!held && !variable.has(reference))) this.#readAnyTime.add(reference.variable);

    const isShadowed = held && !(held instanceof Merge) && !reference.postponed;
    if (!reference.fallback || isShadowed) return;
    this.#readInFrame.add(fallback.get(reference));
    if (anyTime || !fallback.has(reference)) this.#readAnyTime.add(reference.fallback);
  }

  #seenBy(reference: Reference, role: 'variable' | 'fallback'): Binding[] | undefined {
    const variable = reference[role];
    const sightings = this.#sightings[role];
    if (!variable || !sightings.has(reference)) return possibleBindings(variable);
    const own = bindingsIn(sightings.get(reference));
    const foreign = this.#foreign.get(variable);
    if (!own || !foreign) return own;
    return foreign.length > MOST_STEPS ? undefined : [...own, ...foreign];
  }

  reaching(reference: Reference): Binding[] | undefined {
    const { variable, fallback, postponed } = reference;
    // A quoted type in a class means the outer name, not the field that is named after it.
    if (fallback && !this.#sightings.variable.has(reference)) return possibleBindings(fallback);
    let bindings = this.#seenBy(reference, 'variable');
    if (fallback && bindings?.length === 0) bindings = this.#seenBy(reference, 'fallback');
    if (bindings?.length !== 0) return bindings;
    const mayRunLater = postponed || this.#sightings.unreachable.has(reference) || runsLazily(reference);
    return mayRunLater ? possibleBindings(fallback ?? variable) : bindings;
  }

  isReadInFrame(binding: Binding): boolean {
    return this.#readInFrame.has(binding);
  }

  isRead(binding: Binding): boolean {
    const { variable } = binding;
    if (binding.scope.frame !== variable.scope.frame) return variable.references.length > 0;
    return this.#readInFrame.has(binding) || this.#readAnyTime.has(variable);
  }
}

const EAGER_CONSUMERS = /^(?:list|tuple|set|frozenset|dict|sorted|sum|min|max|any|all|next|join|extend|update)$/;

/** The read is in a generator expression that is not used up on the spot. */
function runsLazily(reference: Reference): boolean {
  for (
    let scope = reference.scope;
    scope.kind === 'comprehension' && scope !== reference.variable?.scope;
    scope = scope.parent!
  ) {
    const { kind, parent } = scope.node;
    if (kind === 'GeneratorExp' && !(parent?.kind === 'Call' && EAGER_CONSUMERS.test(lastName(parent.func) ?? '')))
      return true;
  }
  return false;
}
