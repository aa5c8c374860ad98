// Follows a dict forward from its literal, to see whether anything can give it a key.
import type { Attribute, Call, Expression, Node, Return, Subscript } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { ARGUMENT_READERS, DICT_READERS, PRINTERS } from '../../python/knowledge/mappings.ts';
import type { Model } from '../../python/model/model.ts';
import type { BindingNode } from '../../python/model/scope.ts';
import { enclosing, statementOf } from '../../python/tree.ts';
import { callsOf, receivingParameter } from '../../python/callables/arguments.ts';
import { attributeReads, soleValue } from '../../python/classes/classes.ts';
import { entriesOf, type Key, literalKey } from '../../python/values/dict-literals.ts';

/** A dict that is used in more places than this is taken to change. */
const MAX_STEPS = 500;

/** Each method tells whether a use is harmless. `depth` counts the containers between the used value and the dict. */
class ChangeSearch {
  readonly #read: Subscript;
  readonly #key: Key;
  readonly #model: Model;
  #steps = 0;
  /** The dict outlives one run of the function that reads it, so a store after the read comes before the next. */
  #isShared = false;

  constructor(read: Subscript, key: Key, model: Model) {
    this.#read = read;
    this.#key = key;
    this.#model = model;
  }

  isHarmless(node: Expression, depth: number): boolean {
    const { parent } = node;
    if (!parent || ++this.#steps > MAX_STEPS) return false;
    if (node === this.#read.value && depth === 0) return true;
    switch (parent.kind) {
      case 'Assign':
        return parent.targets.every((target) => this.#stored(target, depth));
      case 'AnnAssign':
        return this.#stored(parent.target, depth);
      case 'For':
      case 'Comprehension':
        return depth === 0 || this.#stored(parent.target, depth - 1);
      case 'Subscript':
        return this.#indexed(parent, depth);
      case 'Attribute':
        return depth === 0 && this.#method(parent);
      case 'Dict':
      case 'List':
      case 'Tuple':
        return this.isHarmless(parent, depth + 1);
      case 'IfExp':
      case 'BoolOp':
      case 'Await':
        return this.isHarmless(parent, depth);
      case 'Call':
        return this.#passed(node, parent, depth);
      case 'Keyword':
        return parent.name ? parent.parent?.kind === 'Call' && this.#passed(node, parent.parent, depth) : depth === 0;
      case 'Return':
        return this.#returned(parent, depth);
      default:
        return /^(?:Compare|FormattedValue|IfBranch|While|UnaryOp|Assert|Expr)$/.test(parent.kind);
    }
  }

  #stored(target: Expression | BindingNode, depth: number): boolean {
    const model = this.#model;
    if (target.kind === 'Attribute') {
      this.#isShared = true;
      const reads = soleValue(target, model) && attributeReads(target.attr.id, model);
      return reads?.every((read) => this.isHarmless(read, depth)) ?? false;
    }
    const binding = target.kind === 'Name' || target.kind === 'Parameter' ? model.bindingOf(target) : undefined;
    const { references = [], scope } = binding?.variable ?? {};
    if (!binding || scope?.kind === 'class' || references.length > MAX_STEPS) return false;
    this.#isShared ||= scope?.kind === 'module' && scope !== model.scopeOf(this.#read).frame;
    return references.every(
      ({ node }) =>
        model.reaching(node)?.includes(binding) === false ||
        (scope?.frame === model.scopeOf(node).frame && this.#comesAfterRead(node)) ||
        this.isHarmless(node, depth),
    );
  }

  #comesAfterRead(node: Node): boolean {
    const [read, model] = [this.#read, this.#model];
    const isSameRun = model.scopeOf(node).frame === model.scopeOf(read).frame;
    const isOwnDict = read.value.kind === 'Name' && model.scopeOf(model.resolve(read.value)) === model.scopeOf(read);
    if (!isSameRun || !isOwnDict || this.#isShared) return false;
    let last: Node | undefined = statementOf(read);
    for (let loop = enclosing(read, 'For', 'While'); loop; loop = enclosing(loop, 'For', 'While')) last = loop;
    return node.start >= (last?.end ?? 0);
  }

  #isOtherKey(key: Expression | undefined): boolean {
    const literal = key && literalKey(key, this.#model);
    return literal !== undefined && literal !== this.#key;
  }

  #indexed(subscript: Subscript, depth: number): boolean {
    const { ctx, slice, parent } = subscript;
    if (depth > 0) return ctx === 'load' && slice.kind !== 'Slice' && this.isHarmless(subscript, depth - 1);
    if (ctx !== 'store' || parent?.kind === 'AugAssign' || this.#isOtherKey(slice)) return true;
    // `d[key] = d[key] + 1` fails before it stores.
    return parent?.kind === 'Assign' && this.#read.parent?.kind === 'BinOp' && this.#read.parent === parent.value;
  }

  #method({ attr, parent: call }: Attribute): boolean {
    if (DICT_READERS.has(attr.id)) return true;
    if (call?.kind !== 'Call') return false;
    if (attr.id === 'setdefault') return this.#isOtherKey(call.args[0]);
    return (
      attr.id === 'update' &&
      call.args.every((added) => entriesOf(added, this.#model)?.has(this.#key) === false) &&
      call.keywords.every(({ name }) => name && name.id !== this.#key)
    );
  }

  #passed(node: Expression, call: Call, depth: number): boolean {
    const { func } = call;
    const name = this.#model.qualifiedName(func) ?? '';
    if (PRINTERS.has(name) || (depth === 0 && ARGUMENT_READERS.has(name))) return true;
    if (func.kind === 'Attribute' && /^_?log(?:ger|ging)?$/i.test(lastName(func.value) ?? '')) return true;
    const parameter = receivingParameter(node, call, this.#model);
    return parameter !== undefined && this.#stored(parameter, depth);
  }

  #returned(statement: Return, depth: number): boolean {
    const definition = enclosing(statement, 'FunctionDef');
    const calls = definition && callsOf(definition, this.#model);
    return calls !== undefined && calls.length > 0 && calls.every((call) => this.isHarmless(call, depth));
  }
}

/** Something in this file may have put the key into the dict that `literal` makes, by the time of the read. */
export function mayGainKey(literal: Expression, read: Subscript, key: Key, model: Model): boolean {
  return !new ChangeSearch(read, key, model).isHarmless(literal, 0);
}
