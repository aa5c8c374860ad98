// Text that enters a program from the keyboard, the environment or the command line.
import type { Expression } from '../../python/ast.ts';
import { METHOD_RESULTS } from '../../python/knowledge/result-types.ts';
import type { Model } from '../../python/model/model.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { isEnvironment, lookupOf } from '../../python/values/lookups.ts';
import { collectionBehind, originsInCallers, sourcesOf } from '../../python/values/sources.ts';

export interface OutsideText {
  readonly channel: 'input' | 'the environment' | 'the command line';
  /** The expression that reads it. */
  readonly read: Expression;
  /** What stands in for an environment variable that is not set. */
  readonly fallback?: Expression | undefined;
}

const INPUT_FUNCTIONS: ReadonlySet<string> = new Set([
  'builtins.input',
  'getpass.getpass',
  'sys.stdin.read',
  'sys.stdin.readline',
]);
const MAX_STEPS = 64;

/** One string, or a list of them. */
type Shape = 'str' | 'list';

class TextSearch {
  readonly #model: Model;
  #steps = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  /** Every source of the value must be outside text. */
  find(node: Expression, shape: Shape): OutsideText | undefined {
    let first: OutsideText | undefined;
    for (const origin of originsInCallers(node, this.#model)) {
      for (const source of sourcesOf(origin, this.#model)) {
        const text = ++this.#steps > MAX_STEPS ? undefined : this.#read(source, shape);
        if (!text) return undefined;
        first ??= text;
      }
    }
    return first;
  }

  #read(node: Expression, shape: Shape): OutsideText | undefined {
    const model = this.#model;
    if (shape === 'list' && model.qualifiedName(node) === 'sys.argv')
      return { channel: 'the command line', read: node };
    if (
      node.kind === 'Call' &&
      node.func.kind === 'Attribute' &&
      METHOD_RESULTS.str?.get(node.func.attr.id) === shape
    ) {
      return this.find(node.func.value, 'str');
    }
    if (node.kind === 'Subscript' && node.slice.kind === 'Slice') return this.find(node.value, shape);
    const held = node.kind === 'Attribute' ? heldValue(node, model) : node;
    if (held !== node) return this.find(held, shape);
    return shape === 'str' ? this.#readString(node) : undefined;
  }

  #readString(node: Expression): OutsideText | undefined {
    const model = this.#model;
    switch (node.kind) {
      case 'Call': {
        if (INPUT_FUNCTIONS.has(model.qualifiedName(node.func) ?? '')) return { channel: 'input', read: node };
        const lookup = lookupOf(node, model);
        if (!lookup || lookup.mapping) return undefined;
        return { channel: 'the environment', read: node, fallback: lookup.fallback };
      }
      case 'Subscript':
        if (isEnvironment(node.value, model)) return { channel: 'the environment', read: node };
        return this.find(node.value, 'list') ?? this.find(node.value, 'str');
      case 'BoolOp': {
        const text = node.op === 'or' && node.values.length === 2 ? this.find(node.values[0]!, 'str') : undefined;
        return text && { ...text, fallback: node.values[1] };
      }
      default: {
        const collection = collectionBehind(node, model);
        return collection && (this.find(collection, 'list') ?? this.find(collection, 'str'));
      }
    }
  }
}

/** Where the value comes from, if it is such text and nothing has converted it. */
export function outsideText(node: Expression, model: Model): OutsideText | undefined {
  return new TextSearch(model).find(node, 'str');
}
