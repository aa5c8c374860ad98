// Which bindings each read of one function or module may see. The result is in static single-assignment form.
import type { Name, Node } from '../ast.ts';
import { isPackageImport, isSubmoduleImport } from '../model/imports.ts';
import type { Model } from '../model/model.ts';
import type { Binding, BindingNode, Reference, Scope, Variable } from '../model/scope.ts';
import { type Arrival, Dataflow } from './dataflow.ts';
import type { BasicBlock, Entry } from './graph.ts';

/** Past this many bindings or merges, a read is not followed: it keeps each question constant in time. */
export const MOST_STEPS = 100;

/** A place where paths meet: the variable holds any of the inputs. */
export class Phi {
  readonly inputs: Held[];

  constructor(inputs: Held[]) {
    this.inputs = inputs;
  }
}

/** What a variable holds at one point of a run. Undefined is no value. */
export type Held = Binding | Phi | undefined;

/** All that `held` may be, with every merge but `keep` opened. Undefined where there is too much to follow. */
export function alternativesOf(held: Held, keep?: Held): Held[] | undefined {
  const found: Held[] = [];
  const seen = new Set<Held>([held]);
  for (const next of seen) {
    if (next instanceof Phi && next !== keep) {
      if (seen.size + next.inputs.length > MOST_STEPS) return undefined;
      for (const input of next.inputs) seen.add(input);
    } else found.push(next);
  }
  return found;
}

export class ReachingDefinitions extends Dataflow<Variable, Binding | Phi> {
  /** What each read within reach sees of the frame's own variables. */
  readonly variable = new Map<Reference, Held>();
  readonly fallback = new Map<Reference, Held>();
  readonly #model: Model;
  readonly #frame: Scope;
  readonly #admits: (entry: Entry) => boolean;
  readonly #loopHeads = new Map<BasicBlock, Map<Variable, Phi>>();

  constructor(model: Model, frame: Scope, admits: (entry: Entry) => boolean) {
    super();
    this.#model = model;
    this.#frame = frame;
    this.#admits = admits;
  }

  protected admits(entry: Entry): boolean {
    return this.#admits(entry);
  }

  protected merge(arrivals: readonly Arrival<Binding | Phi>[]): Phi {
    return new Phi(arrivals.map(({ value }) => value));
  }

  protected afterFinally(onPath: Held, atStart: Held, atEnd: Held): Held {
    const inputs = onPath !== atStart && atEnd instanceof Phi && alternativesOf(atEnd, atStart);
    return inputs ? new Phi(inputs.map((input) => (input === atStart ? onPath : input))) : atEnd;
  }

  protected transfer(block: BasicBlock): void {
    const { entry, steps } = block;
    if (entry?.kind === 'loop') this.#openLoop(block, entry.bindings);
    else if (entry?.kind === 'repeat') {
      for (const [variable, phi] of this.#loopHeads.get(entry.head)!) phi.inputs.push(this.get(variable));
    } else if (entry?.kind === 'handled') {
      const caught = this.#model.bindingOf(entry.handler)?.variable;
      if (this.#owns(caught)) this.set(caught, undefined);
    }
    for (let index = 0; index < steps.length; index++) this.#step(steps[index]!);
  }

  #owns(variable: Variable | undefined): variable is Variable {
    return variable?.scope.frame === this.#frame;
  }

  #openLoop(head: BasicBlock, bindings: readonly Binding[]): void {
    const phis = new Map<Variable, Phi>();
    for (const { variable } of bindings) {
      if (phis.has(variable) || !this.#owns(variable) || variable.scope.kind === 'comprehension') continue;
      const phi = new Phi([this.get(variable)]);
      phis.set(variable, phi);
      this.set(variable, phi);
    }
    this.#loopHeads.set(head, phis);
  }

  #step(node: Node): void {
    switch (node.kind) {
      case 'Name':
        if (node.ctx !== 'store') this.#read(node);
        if (node.ctx !== 'load') this.#bind(node);
        return;
      case 'Attribute':
      case 'Call':
      case 'Subscript':
      case 'Lambda':
      case 'For':
      case 'Comprehension':
      case 'Match':
        return;
      case 'AugAssign':
        return this.#read(node.target as Name);
      default:
        return this.#bind(node as BindingNode);
    }
  }

  #read(node: Name): void {
    const reference = this.#model.referenceOf(node);
    if (!reference) return;
    const { variable, fallback } = reference;
    if (this.#owns(variable)) this.variable.set(reference, this.get(variable));
    if (this.#owns(fallback)) this.fallback.set(reference, this.get(fallback));
  }

  #bind(node: BindingNode): void {
    const binding = this.#model.bindingOf(node);
    if (!binding || binding.kind === 'annotation' || !this.#owns(binding.variable)) return;
    if (binding.kind === 'del') return this.set(binding.variable, undefined);
    // `import a.b` and `import a.c` add up: neither hides the other.
    const before = isPackageImport(binding) ? this.get(binding.variable) : undefined;
    const addsUp = before && (isSubmoduleImport(binding) || before instanceof Phi || isSubmoduleImport(before));
    this.set(binding.variable, addsUp ? new Phi([before, binding]) : binding);
  }
}
