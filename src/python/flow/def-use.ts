import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { type Binding, givesValue, type Reference, type Scope, type Variable } from '../model/scope.ts';
import type { Entry } from './graph.ts';
import { isPossible } from './reachability.ts';
import { alternativesOf, type Held, MOST_STEPS, Phi, ReachingDefinitions } from './reaching-definitions.ts';
import { FrameCache } from './frame-cache.ts';

function bindingsIn(held: Held): Binding[] | undefined {
  if (!(held instanceof Phi)) return held ? [held] : [];
  const bindings = alternativesOf(held)?.filter((each) => each !== undefined) as Binding[] | undefined;
  return bindings?.sort((a, b) => a.site.start - b.site.start);
}

/** Every binding that gives the variable a value, wherever it runs. */
export function possibleBindings(variable: Variable | undefined): Binding[] | undefined {
  if (!variable) return [];
  return variable.bindings.length > MOST_STEPS ? undefined : variable.bindings.filter(givesValue);
}

/** A parameter that is never bound again needs no graph. */
function isPlainParameter({ bindings }: Variable): boolean {
  return bindings.length === 1 && bindings[0]!.kind === 'parameter';
}

function remembered<Key, Answer>(answers: Map<Key, Answer>, key: Key, find: () => Answer): Answer {
  return answers.get(key) ?? answers.set(key, find()).get(key)!;
}

/** Which bindings reach which reads. A function is analysed when it is first asked about. */
export class DefUse {
  readonly #model: Model;
  readonly #onAnyPath = new FrameCache<ReachingDefinitions>();
  readonly #onForeseenPaths = new FrameCache<ReachingDefinitions>();
  readonly #foreign = new Map<Variable, Binding[]>();
  readonly #readInFrame = new FrameCache<Map<Variable, Set<Held>>>();
  readonly #readAnyTime = new Map<Variable, boolean>();

  constructor(model: Model) {
    this.#model = model;
  }

  reaching(reference: Reference): readonly Binding[] | undefined {
    const { variable, fallback, postponed, scope } = reference;
    if (!variable) return [];
    if (isPlainParameter(variable)) return variable.bindings;
    if (variable.scope.frame !== scope.frame && !fallback) return possibleBindings(variable);
    // Quoted types and dead code are in no block that runs. In a class they mean the outer name, not the field.
    if (!this.#definitions(scope.frame).variable.has(reference)) return possibleBindings(fallback ?? variable);
    let bindings = this.#seenBy(reference, 'variable');
    if (fallback && bindings?.length === 0) bindings = this.#seenBy(reference, 'fallback');
    if (bindings?.length !== 0) return bindings;
    return postponed || runsLazily(reference) ? possibleBindings(fallback ?? variable) : bindings;
  }

  mayBeUnbound(reference: Reference): boolean {
    const { variable, fallback, postponed, scope } = reference;
    if (!variable || fallback || postponed || variable.scope.frame !== scope.frame) return false;
    if (isPlainParameter(variable)) return false;
    const lacksValue = ({ variable: seen }: ReachingDefinitions): boolean => {
      const held = seen.get(reference);
      return held instanceof Phi ? alternativesOf(held)?.includes(undefined) === true : !held && seen.has(reference);
    };
    if (!lacksValue(this.#definitions(scope.frame))) return false;
    if (runsLazily(reference) || this.#foreignBindings(variable).length > 0) return false;
    const isForeseen = (entry: Entry): boolean => entry.kind !== 'interrupted' && isPossible(entry, this.#model);
    const foreseen =
      this.#onForeseenPaths.get(scope.frame) ??
      this.#onForeseenPaths.keep(scope.frame, this.#analyse(scope.frame, isForeseen));
    return lacksValue(foreseen);
  }

  isUnboundInPlace(reference: Reference): boolean {
    const seen = this.#definitions(reference.scope.frame);
    return (['variable', 'fallback'] as const).every((role) => {
      const variable = reference[role];
      if (!variable) return true;
      return seen[role].has(reference) && !seen[role].get(reference) && this.#foreignBindings(variable).length === 0;
    });
  }

  isReadInFrame(binding: Binding): boolean {
    const { variable } = binding;
    const { frame } = variable.scope;
    const known = this.#readInFrame.get(frame) ?? this.#readInFrame.keep(frame, new Map());
    return remembered(known, variable, () => this.#findRead(variable)).has(binding);
  }

  isRead(binding: Binding): boolean {
    const { variable } = binding;
    if (variable.references.length === 0) return false;
    if (binding.scope.frame !== variable.scope.frame || isPlainParameter(variable)) return true;
    return (
      this.isReadInFrame(binding) ||
      remembered(this.#readAnyTime, variable, () =>
        variable.references.some((each) => this.#runsAnyTime(each, variable)),
      )
    );
  }

  #analyse(frame: Scope, admits: (entry: Entry) => boolean): ReachingDefinitions {
    return new ReachingDefinitions(this.#model, frame, admits).run(this.#model.graphOf(frame));
  }

  /** Code under `if False:` counts, since it is there to be switched on or for a type checker to read. */
  #definitions(frame: Scope): ReachingDefinitions {
    let definitions = this.#onAnyPath.get(frame);
    if (!definitions) {
      definitions = this.#analyse(
        frame,
        (entry) => entry.kind === 'disabled' || isPossible(entry, this.#model.lexical),
      );
      this.#onAnyPath.keep(frame, definitions);
    }
    return definitions;
  }

  /** Bindings made from another frame, through `global` or `nonlocal`: they may run at any time. */
  #foreignBindings(variable: Variable): readonly Binding[] {
    if (variable.scope.kind !== 'module' && !variable.isNonlocal) return [];
    return remembered(this.#foreign, variable, () =>
      variable.bindings.filter((binding) => binding.scope.frame !== variable.scope.frame && givesValue(binding)),
    );
  }

  #seenBy(reference: Reference, role: 'variable' | 'fallback'): Binding[] | undefined {
    const variable = reference[role]!;
    const seen = this.#definitions(reference.scope.frame)[role];
    if (!seen.has(reference)) return possibleBindings(variable);
    const own = bindingsIn(seen.get(reference));
    const foreign = this.#foreignBindings(variable);
    if (!own || foreign.length === 0) return own;
    return foreign.length > MOST_STEPS ? undefined : [...own, ...foreign];
  }

  /** A class body has its own value for the name, and does not read the outer variable. */
  #isShadowed(reference: Reference, variable: Variable): boolean {
    if (reference.fallback !== variable || reference.postponed) return false;
    const held = this.#definitions(reference.scope.frame).variable.get(reference);
    return held !== undefined && !(held instanceof Phi);
  }

  #findRead(variable: Variable): Set<Held> {
    const read = new Set<Held>();
    let isReadByDeadCode = false;
    for (const reference of variable.references) {
      if (reference.scope.frame !== variable.scope.frame || this.#isShadowed(reference, variable)) continue;
      const seen = this.#definitions(variable.scope.frame)[reference.fallback === variable ? 'fallback' : 'variable'];
      read.add(seen.get(reference));
      isReadByDeadCode ||= !seen.has(reference) && !reference.postponed;
    }
    if (isReadByDeadCode) return new Set(variable.bindings);
    for (const held of read) if (held instanceof Phi) for (const input of held.inputs) read.add(input);
    return read;
  }

  #runsAnyTime(reference: Reference, variable: Variable): boolean {
    const isElsewhere = reference.postponed || reference.scope.frame !== variable.scope.frame || runsLazily(reference);
    return isElsewhere && !this.#isShadowed(reference, variable);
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
