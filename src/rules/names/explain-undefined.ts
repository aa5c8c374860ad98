import { BUILTINS } from '../../python/knowledge/builtins.ts';
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import type { Model } from '../../python/model/model.ts';
import { mangling } from '../../python/model/private-names.ts';
import type { Reference, Scope, Variable } from '../../python/model/scope.ts';
import { nearest } from '../../suggest.ts';
import type { Report } from '../rule.ts';
import { memoize } from '../../project/memo.ts';
import { countUpTo } from '../../text/source-text.ts';

type Explanation = Pick<Report, 'message' | 'help' | 'related'>;

/** Each search compares with every name in sight, so a file gets a fixed number of them. */
const MOST_SEARCHES = 30;
/** Any short name is a few edits from some other. */
const SHORTEST_MISSPELLING = 4;

function* namesInSight(from: Scope): Generator<string> {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope === from || scope.kind !== 'class') yield* scope.variables.keys();
  }
  yield* BUILTINS;
}

/** Says why a name has no value, and what would give it one. */
export class Explainer {
  readonly #model: Model;
  #searches = 0;

  /** One `del` may name a variable thousands of times. */
  readonly #inSourceOrder = memoize((variable: Variable) => {
    const bindings = variable.bindings.toSorted((first, second) => first.site.end - second.site.end);
    return { bindings, ends: bindings.map(({ site }) => site.end) };
  });

  constructor(model: Model) {
    this.#model = model;
  }

  explain(reference: Reference): Explanation {
    const variable = reference.fallback ?? reference.variable;
    if (variable) return this.#explainUnbound(reference, variable);
    const { id } = reference.node;
    return { message: `\`${id}\` is not defined, so this raises \`NameError\``, help: this.#remedy(reference) };
  }

  #remedy({ node, scope }: Reference): string {
    const { id, parent } = node;
    if (STANDARD_MODULES.has(id) && parent?.kind === 'Attribute') return `add \`import ${id}\``;
    const owner = scope.frame.parent;
    if (owner?.kind === 'class' && owner.variables.has(id))
      return `a method does not see its class's names: write \`self.${id}\``;
    const mangled = mangling(id, scope);
    if (mangled) return `inside a class it means \`${mangled.name}\`: give it one leading underscore`;
    const maySearch = id.length >= SHORTEST_MISSPELLING && this.#searches++ < MOST_SEARCHES;
    const near = maySearch && nearest(id, namesInSight(scope));
    return near ? `did you mean \`${near}\`? If not, define or import it` : 'define or import it';
  }

  #explainUnbound({ node }: Reference, variable: Variable): Explanation {
    const { name, scope } = variable;
    const isLocal = scope.kind === 'function';
    const outcome = `so this raises \`${isLocal ? 'UnboundLocalError' : 'NameError'}\``;
    const { bindings, ends } = this.#inSourceOrder(variable);
    const earlier = bindings[countUpTo(ends, node.start) - 1];
    if (earlier?.kind === 'except') {
      return {
        message: `\`${name}\` is deleted when its \`except\` block ends, ${outcome}`,
        help: 'copy the exception to another name inside the block',
        related: [{ ...earlier.site, label: 'bound for the block alone' }],
      };
    }
    if (earlier?.kind === 'del') {
      return {
        message: `\`${name}\` has been deleted, ${outcome}`,
        help: 'read it before the `del`, or give it a new value',
        related: [{ ...earlier.site, label: 'deleted here' }],
      };
    }
    const hidesGlobal = isLocal && this.#model.bodyScope(this.#model.module).variables.has(name);
    return {
      message: hidesGlobal
        ? `\`${name}\` is assigned in this function, which makes it a local with no value yet, ${outcome}`
        : `\`${name}\` is read before it has a value, ${outcome}`,
      help: hidesGlobal ? `declare \`global ${name}\`, or give the local another name` : 'give it a value first',
    };
  }
}
