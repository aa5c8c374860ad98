import type { ClassDef, Expression } from '../ast.ts';
import type { Model } from './model.ts';

/** How many aliases one type may be opened through. It also ends a recursive alias. */
const MOST_ALIASES = 20;
const WRAPPERS = /^typing\.(?:Annotated|Final|ClassVar|Required|NotRequired|ReadOnly)$/;

function unquoted(node: Expression, model: Model): Expression {
  return (node.kind === 'Str' && model.quotedType(node)) || node;
}

function aliasedType(node: Expression, model: Model): Expression | undefined {
  const bindings = node.kind === 'Name' ? model.reaching(node) : undefined;
  if (bindings?.length !== 1) return undefined;
  const { node: definition, value } = bindings[0]!;
  if (definition.kind === 'TypeAlias') return definition.value;
  return value?.kind === 'Subscript' || value?.kind === 'BinOp' || value?.kind === 'Name' ? value : undefined;
}

export function typeMembers(annotation: Expression, model: Model): Expression[] {
  const members: Expression[] = [];
  let aliases = 0;
  const open = (type: Expression): void => {
    const node = unquoted(type, model);
    if (node.kind === 'BinOp' && node.op === '|') return [node.left, node.right].forEach(open);
    if (node.kind === 'Subscript') {
      const generic = model.qualifiedName(node.value) ?? '';
      const items = node.slice.kind === 'Tuple' ? node.slice.elts : [node.slice];
      if (generic === 'typing.Union') return items.forEach(open);
      if (WRAPPERS.test(generic) && items[0]) return open(items[0]);
      if (generic === 'typing.Optional') {
        items.forEach(open);
        members.push({ kind: 'Constant', value: 'None', start: node.start, end: node.end, parent: node });
        return;
      }
    }
    const aliased = aliasedType(node, model);
    if (aliased && ++aliases <= MOST_ALIASES) open(aliased);
    else members.push(node);
  };
  open(annotation);
  return members;
}

/** Finds the declared types of names and attributes. */
export class Declarations {
  readonly #model: Model;
  #attributes: Map<ClassDef, Map<string, Expression>> | undefined;
  readonly #variables = new Map<object, Expression | undefined>();

  constructor(model: Model) {
    this.#model = model;
  }

  of(node: Expression): Expression | undefined {
    const model = this.#model;
    let annotation: Expression | undefined;
    if (node.kind === 'Name') {
      const variable = (model.referenceOf(node) ?? model.bindingOf(node))?.variable;
      if (variable && !this.#variables.has(variable))
        this.#variables.set(variable, variable.bindings.find((binding) => binding.annotation)?.annotation);
      annotation = variable && this.#variables.get(variable);
    } else if (node.kind === 'Attribute') {
      const owner = model.receiverClass(node.value);
      annotation =
        owner &&
        (model.member(owner, node.attr.id)?.[0]?.annotation ?? this.#assignedOnSelf().get(owner)?.get(node.attr.id));
    }
    return annotation && unquoted(annotation, model);
  }

  /** The annotations of the form `self.name: T = …`. */
  #assignedOnSelf(): Map<ClassDef, Map<string, Expression>> {
    if (this.#attributes) return this.#attributes;
    const attributes = new Map<ClassDef, Map<string, Expression>>();
    for (const node of this.#model.nodes) {
      if (node.kind !== 'AnnAssign' || node.target.kind !== 'Attribute') continue;
      const owner = this.#model.receiverClass(node.target.value);
      if (owner)
        attributes.set(
          owner,
          (attributes.get(owner) ?? new Map<string, Expression>()).set(node.target.attr.id, node.annotation),
        );
    }
    return (this.#attributes = attributes);
  }
}
