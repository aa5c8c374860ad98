import type { ClassDef, Expression, FunctionNode } from '../ast.ts';
import { lastName } from '../calls.ts';
import { orderInFile } from '../classes/order.ts';
import type { Model } from './model.ts';
import { type Binding, givesValue } from './scope.ts';

type Definition = FunctionNode | ClassDef;

/** How many aliases one question may follow. It also ends cycles. */
const MOST_STEPS = 40;

export function receiverClass(node: Expression, model: Model): ClassDef | undefined {
  const bindings = node.kind === 'Name' ? model.referenceOf(node)?.variable?.bindings : undefined;
  const parameter = bindings?.length === 1 ? bindings[0]!.node : undefined;
  const method = parameter?.parent;
  if (parameter?.kind !== 'Parameter' || method?.kind !== 'FunctionDef' || method.parameters[0] !== parameter)
    return undefined;
  if (!parameter.role.startsWith('positional')) return undefined;
  if (method.decorators.some((decorator) => lastName(decorator) === 'staticmethod')) return undefined;
  const owner = model.scopeOf(method).node;
  return owner.kind === 'ClassDef' ? owner : undefined;
}

/** One search for what the file itself defines. */
export class DefinitionSearch {
  readonly #model: Model;
  #steps = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  definitionOf(node: Expression): Definition | undefined {
    if (++this.#steps > MOST_STEPS) return undefined;
    if (node.kind === 'Lambda') return node;
    if (node.kind === 'Name') return this.#definedBy(this.#model.reaching(node));
    if (node.kind !== 'Attribute') return undefined;
    const owner = receiverClass(node.value, this.#model) ?? this.definitionOf(node.value);
    return owner?.kind === 'ClassDef' ? this.#definedBy(this.member(owner, node.attr.id)) : undefined;
  }

  member(owner: ClassDef, name: string): readonly Binding[] | undefined {
    for (const ancestor of orderInFile(owner, this.#model)) {
      // A base from elsewhere comes first, and may have the name too.
      if (ancestor.kind !== 'ClassDef') return undefined;
      const bindings = this.#model.bodyScope(ancestor).variables.get(name)?.bindings;
      if (bindings) return bindings;
    }
    return undefined;
  }

  #definedBy(bindings: readonly Binding[] | undefined): Definition | undefined {
    if (!bindings || bindings.length > MOST_STEPS) return undefined;
    const [only, ...others] = bindings.filter((binding) => givesValue(binding) && !isOverload(binding));
    if (!only || others.length > 0) return undefined;
    if (only.node.kind === 'FunctionDef' || only.node.kind === 'ClassDef') return only.node;
    return only.value && this.definitionOf(only.value);
  }
}

export function isOverload({ node }: Binding): boolean {
  return node.kind === 'FunctionDef' && node.decorators.some((decorator) => lastName(decorator) === 'overload');
}
