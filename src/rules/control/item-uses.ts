// Follows a collection through variables and same-file calls, to see what is done to its items.
import type { Attribute, Call, Expression, Node, Subscript } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { calleeOf, passedFor } from '../../python/callables/callees.ts';
import { IN_PLACE_METHODS } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Variable } from '../../python/model/scope.ts';

/** What becomes of the items. `kept` means that they live on where this file cannot follow them. */
type ItemUse = 'changed' | 'kept' | 'replaced' | 'read';

/** As in `row[0] = 1`, `row.append(1)` and `row += [1]`, at any depth. */
function isChanged(item: Node): boolean {
  const { parent } = item;
  if (parent?.kind === 'AugAssign') return parent.target === item;
  if ((parent?.kind !== 'Subscript' && parent?.kind !== 'Attribute') || parent.value !== item) return false;
  return (
    parent.ctx !== 'load' || (parent.kind === 'Attribute' && IN_PLACE_METHODS.has(parent.attr.id)) || isChanged(parent)
  );
}

/** Items that are replaced one by one were only placeholders, whatever is done to their successors. */
function strongestUse(uses: readonly Expression[], model: Model): ItemUse | undefined {
  const found = new Set(uses.map((use) => itemUseOf(use, model)));
  return (['replaced', 'changed', 'kept'] as const).find((usage) => found.has(usage));
}

/** For each attribute's name, its reads, until the use of its items is known. */
const attributesOf = perModel((model): Map<string, Attribute[] | ItemUse> => {
  const reads = new Map<string, Attribute[]>();
  for (const node of model.nodes) {
    if (node.kind === 'Attribute' && node.ctx === 'load' && !reads.get(node.attr.id)?.push(node))
      reads.set(node.attr.id, [node]);
  }
  return reads;
});

/** Goes by the name alone, on any object. */
function useOfAttribute(name: string, model: Model): ItemUse {
  const known = attributesOf(model);
  const uses = known.get(name) ?? [];
  if (typeof uses === 'string') return uses;
  known.set(name, 'kept');
  const usage = strongestUse(uses, model) ?? 'kept';
  known.set(name, usage);
  return usage;
}

const usages = new WeakMap<Variable, ItemUse>();

function itemUseOfVariable(variable: Variable, model: Model): ItemUse {
  if (!usages.has(variable)) {
    // The placeholder ends a cycle of assignments.
    usages.set(variable, 'read');
    const uses = variable.references.map(({ node }) => node);
    const isUnknown = uses.length === 0 || variable.scope.kind !== 'function';
    usages.set(variable, strongestUse(uses, model) ?? (isUnknown ? 'kept' : 'read'));
  }
  return usages.get(variable)!;
}

function itemUseOfTarget(target: Expression, model: Model): ItemUse {
  const variable = target.kind === 'Name' ? model.bindingOf(target)?.variable : undefined;
  if (variable) return itemUseOfVariable(variable, model);
  if (target.kind === 'Attribute') return useOfAttribute(target.attr.id, model);
  return target.kind === 'Subscript' ? 'read' : 'kept';
}

/** A fixed index replaces one item, and leaves the others as they are. */
function replacesItem(item: Subscript, model: Model): boolean {
  return item.ctx === 'store' && !isChanged(item) && model.literalOf(item.slice) === undefined;
}

function itemUseOfItem(item: Expression, model: Model): ItemUse {
  const { parent } = item;
  return isChanged(item) || (parent?.kind === 'Assign' && changesThrough(parent.targets[0]!, model))
    ? 'changed'
    : 'read';
}

function itemUseOfArgument(rows: Expression, call: Call, model: Model): ItemUse {
  const name = lastName(call.func);
  if (name === 'enumerate' || name === 'zip') return itemUseOf(call, model);
  const callee = calleeOf(call, model);
  if (!callee) return name === 'print' ? 'kept' : 'read';
  if (callee.definition.kind === 'ClassDef') return 'kept';
  const parameter = callee.definition.parameters.find((each) => passedFor(each, call, callee) === rows);
  return parameter ? itemUseOfVariable(model.bindingOf(parameter)!.variable, model) : 'read';
}

export function itemUseOf(rows: Expression, model: Model): ItemUse {
  while (rows.parent?.kind === 'BinOp') rows = rows.parent;
  const parent = rows.parent!;
  switch (parent.kind) {
    case 'Assign':
      return itemUseOfTarget(parent.targets[0]!, model);
    case 'AnnAssign':
    case 'NamedExpr':
      return itemUseOfTarget(parent.target, model);
    case 'AugAssign':
      return parent.value === rows ? itemUseOfTarget(parent.target, model) : 'read';
    case 'Subscript':
      return replacesItem(parent, model) ? 'replaced' : itemUseOfItem(parent, model);
    case 'Attribute':
      if (parent.parent?.kind !== 'Call') return 'read';
      if (parent.attr.id === 'get') return itemUseOfItem(parent.parent, model);
      return parent.attr.id === 'values' || parent.attr.id === 'items' ? itemUseOf(parent.parent, model) : 'read';
    case 'For':
      return changesThrough(parent.target, model) ? 'changed' : 'read';
    case 'IfExp':
    case 'BoolOp':
    case 'List':
    case 'Tuple':
    case 'ListComp':
    case 'Dict':
    case 'DictComp':
      return itemUseOf(parent, model);
    case 'Call':
      return itemUseOfArgument(rows, parent, model);
    case 'Expr':
    case 'FormattedValue':
    case 'Return':
    case 'Lambda':
    case 'Parameter':
      return 'kept';
    default:
      return 'read';
  }
}

const changedVariables = new WeakMap<Variable, boolean>();

/** The target names one of the items, which is then changed under that name. */
function changesThrough(target: Expression, model: Model): boolean {
  if (target.kind === 'Tuple') return target.elts.some((part) => part.kind === 'Name' && changesThrough(part, model));
  const variable = target.kind === 'Name' ? model.bindingOf(target)?.variable : undefined;
  if (!variable) return false;
  if (!changedVariables.has(variable))
    changedVariables.set(
      variable,
      variable.references.some(({ node }) => isChanged(node)),
    );
  return changedVariables.get(variable)!;
}
