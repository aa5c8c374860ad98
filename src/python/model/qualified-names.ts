import type { Expression, Name } from '../ast.ts';
import { isNone } from '../calls.ts';
import { BUILTINS } from '../knowledge/builtins.ts';
import { enclosing } from '../tree.ts';
import { importedName, isPackageImport } from './imports.ts';
import type { Model } from './model.ts';
import { type Binding, givesValue, type Variable } from './scope.ts';

/** No library name is longer, and the limit keeps a long chain of attributes linear. */
const MOST_PARTS = 12;

/** Resolves names through imports and aliases. */
export class QualifiedNames {
  readonly #model: Model;
  readonly #starModules: readonly string[];
  readonly #known = new Map<Binding | Variable, string | undefined>();
  #lastNode: Expression | undefined;
  #lastName: string | undefined;

  constructor(model: Model, starModules: readonly string[]) {
    this.#model = model;
    this.#starModules = starModules;
  }

  /** A dozen rules ask about each call in turn, so the last answer is kept. */
  of(node: Expression): string | undefined {
    if (node !== this.#lastNode) {
      this.#lastName = this.#ofChain(node);
      this.#lastNode = node;
    }
    return this.#lastName;
  }

  #ofChain(node: Expression): string | undefined {
    let attributes = '';
    for (let parts = 0; node.kind === 'Attribute'; node = node.value) {
      if (++parts > MOST_PARTS) return undefined;
      attributes = `.${node.attr.id}${attributes}`;
    }
    const base = node.kind === 'Name' ? this.#ofName(node) : undefined;
    return base && base + attributes;
  }

  #ofName(node: Name): string | undefined {
    const reference = this.#model.referenceOf(node);
    if (!reference) return undefined;
    const { variable } = reference;
    if (!variable) return this.#ofUnbound(node.id);
    if (variable.bindings.length === 1 && variable.bindings[0]!.kind === 'parameter') return undefined;
    const bindings = this.#model.reaching(node);
    if (!bindings) return this.#remember(variable, () => this.#agreedBy(variable.bindings.filter(givesValue)));
    if (bindings.length > 0) return this.#agreedBy(bindings);
    return variable.scope.kind === 'function' ? undefined : this.#ofUnbound(node.id);
  }

  #ofUnbound(name: string): string | undefined {
    if (BUILTINS.has(name)) return `builtins.${name}`;
    return this.#starModules.length === 1 ? this.#starModules[0] + name : undefined;
  }

  /** A stand-in for an import that failed does not change what the name means. */
  #agreedBy(bindings: readonly Binding[]): string | undefined {
    if (bindings.length > 1 && bindings.some(({ kind }) => kind === 'import')) {
      const main = bindings.filter(({ node, value }) => !isNone(value) && !enclosing(node, 'ExceptHandler'));
      if (main.length > 0) bindings = main;
    }
    const name = bindings[0] && this.#ofBinding(bindings[0]);
    return name && bindings.every((binding) => this.#ofBinding(binding) === name) ? name : undefined;
  }

  #ofBinding(binding: Binding): string | undefined {
    const { node, value } = binding;
    if (node.kind === 'Alias') {
      return this.#remember(binding, () =>
        (isPackageImport(binding) ? binding.variable.name : importedName(node)).replace(
          /^typing_extensions\b/,
          'typing',
        ),
      );
    }
    return value?.kind === 'Name' || value?.kind === 'Attribute'
      ? this.#remember(binding, () => this.of(value))
      : undefined;
  }

  #remember(key: Binding | Variable, find: () => string | undefined): string | undefined {
    if (!this.#known.has(key)) {
      // The placeholder ends a cycle of aliases.
      this.#known.set(key, undefined);
      const name = find();
      if (name && name.split('.').length <= MOST_PARTS) this.#known.set(key, name);
    }
    return this.#known.get(key);
  }
}
