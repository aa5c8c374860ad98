import type { Expression, Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { valueKey } from '../../python/facts/patterns.ts';
import { IN_PLACE_METHODS, MUTABLE_CONSTRUCTORS } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import type { Variable } from '../../python/model/scope.ts';
import type { SyntaxRule } from '../rule.ts';

const FROM_KEYS = /^(?:builtins\.dict|collections\.(?:OrderedDict|defaultdict))\.fromkeys$/;
const BLANK_ARRAY = /^numpy\.(?:zeros|ones|empty|full)$/;

/** What becomes of the repeated items. `kept` means that they live on where this file cannot follow them. */
type Fate = 'changed' | 'kept' | 'replaced' | 'read';

interface Item {
  readonly noun: string;
  /** It is empty or filled with one value, so it is there to be filled in. */
  readonly isBlank: boolean;
}

function isBlank(value: Expression): boolean {
  if (value.kind === 'List')
    return new Set(value.elts.map(valueKey)).size <= 1 && !value.elts.some(({ kind }) => kind === 'Name');
  if (value.kind === 'Dict')
    return value.entries.every((entry) => /^(?:0|None|False|")$/.test(valueKey(entry.value) ?? '0'));
  if (value.kind === 'BinOp') return value.op === '*';
  return value.kind === 'Call' ? value.args.length === 0 || lastName(value.func) !== 'list' : value.kind === 'ListComp';
}

function mutableItem(node: Expression, model: Model): Item | undefined {
  const value = model.resolve(node);
  const isRepeatedList =
    value.kind === 'BinOp' && value.op === '*' && [value.left, value.right].some(({ kind }) => kind === 'List');
  const type = isRepeatedList ? 'list' : model.typeOf(value);
  if (type === 'list' || type === 'dict' || type === 'set') return { noun: type, isBlank: isBlank(value) };
  if (value.kind !== 'Call') return undefined;
  const name = model.qualifiedName(value.func) ?? '';
  if (MUTABLE_CONSTRUCTORS.has(name)) return { noun: lastName(value.func)!, isBlank: true };
  if (BLANK_ARRAY.test(name)) return { noun: 'array', isBlank: true };
  return model.definitionOf(value.func)?.kind === 'ClassDef' ? { noun: 'object', isBlank: false } : undefined;
}

/** As in `row[0] = 1`, `row.append(1)` and `row += [1]`, at any depth. */
function isChanged(item: Node): boolean {
  const { parent } = item;
  if (parent?.kind === 'AugAssign') return parent.target === item;
  if ((parent?.kind !== 'Subscript' && parent?.kind !== 'Attribute') || parent.value !== item) return false;
  return (
    parent.ctx !== 'load' || (parent.kind === 'Attribute' && IN_PLACE_METHODS.has(parent.attr.id)) || isChanged(parent)
  );
}

const fates = new WeakMap<Variable, Fate>();

function fateOfVariable(variable: Variable, model: Model): Fate {
  if (!fates.has(variable)) {
    // The placeholder ends a cycle of assignments.
    fates.set(variable, 'read');
    const found = new Set(variable.references.map(({ node }) => fateOf(node, model)));
    const isUnknown = found.size === 0 || variable.scope.kind !== 'function';
    fates.set(
      variable,
      (['changed', 'replaced', 'kept'] as const).find((fate) => found.has(fate)) ?? (isUnknown ? 'kept' : 'read'),
    );
  }
  return fates.get(variable)!;
}

function fateOfTarget(target: Expression, model: Model): Fate {
  const variable = target.kind === 'Name' ? model.bindingOf(target)?.variable : undefined;
  if (variable) return fateOfVariable(variable, model);
  return target.kind === 'Subscript' ? 'read' : 'kept';
}

function fateOf(rows: Expression, model: Model): Fate {
  const parent = rows.parent!;
  switch (parent.kind) {
    case 'Assign':
      return fateOfTarget(parent.targets[0]!, model);
    case 'AnnAssign':
    case 'NamedExpr':
      return fateOfTarget(parent.target, model);
    case 'AugAssign':
      return parent.value === rows ? fateOfTarget(parent.target, model) : 'read';
    case 'Subscript':
      if (isChanged(parent)) return 'changed';
      if (parent.ctx === 'store') return 'replaced';
      return parent.parent?.kind === 'Assign' && changesThrough(parent.parent.targets[0]!, model) ? 'changed' : 'read';
    case 'For':
      return changesThrough(parent.target, model) ? 'changed' : 'read';
    case 'BinOp':
    case 'IfExp':
    case 'BoolOp':
    case 'List':
    case 'ListComp':
      return fateOf(parent, model);
    case 'Call':
      return model.definitionOf(parent.func) || lastName(parent.func) === 'print' ? 'kept' : 'read';
    case 'Expr':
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
  const variable = target.kind === 'Name' ? model.bindingOf(target)?.variable : undefined;
  if (!variable) return false;
  if (!changedVariables.has(variable))
    changedVariables.set(
      variable,
      variable.references.some(({ node }) => isChanged(node)),
    );
  return changedVariables.get(variable)!;
}

function sharedItem(rows: Expression, item: Expression, model: Model): Item | undefined {
  const found = mutableItem(item, model);
  const fate = found && fateOf(rows, model);
  return fate === 'changed' || (fate === 'kept' && found?.isBlank) ? found : undefined;
}

export const aliasedRows: SyntaxRule = {
  code: 'FG304',
  name: 'aliased-rows',
  level: 'error',
  summary: 'One list, dict or set repeated with `*` or `dict.fromkeys`, where separate ones were meant.',
  explanation: `\`[row] * 3\` does not copy \`row\`: it holds the same object three times, so a change to one row shows in all of them. \`dict.fromkeys(keys, [])\` gives every key the same list.

Build each item in a comprehension. The rule leaves alone immutable items, and repeated data that is only read or handed to a library, as in \`numpy.array([[0] * 3] * 3)\`.`,
  bad: 'grid = [[0] * 3] * 3\ngrid[0][0] = 1\nprint(grid)\n',
  good: 'grid = [[0] * 3 for _ in range(3)]\ngrid[0][0] = 1\nprint(grid)\n',
  on: {
    BinOp(node, { model, report }) {
      if (node.op !== '*') return;
      const isDisplay = ({ kind }: Expression): boolean => kind === 'List' || kind === 'Tuple';
      const [display, count] = isDisplay(node.left) ? [node.left, node.right] : [node.right, node.left];
      if ((display.kind !== 'List' && display.kind !== 'Tuple') || [0, 1].some((few) => model.literalOf(count) === few))
        return;
      for (const element of display.elts) {
        const item = sharedItem(node, element, model);
        if (!item) continue;
        return report({
          at: node,
          message: `\`*\` repeats one ${item.noun} without copying it, so a change to one item shows in all of them`,
          help: 'build each item on its own: `[… for _ in range(count)]`',
        });
      }
    },
    Call(node, { model, report }) {
      const { func, args } = node;
      if (func.kind !== 'Attribute' || func.attr.id !== 'fromkeys' || !args[1]) return;
      if (!FROM_KEYS.test(model.qualifiedName(func) ?? '') && model.typeOf(func.value) !== 'dict') return;
      const item = sharedItem(node, args[1], model);
      if (!item) return;
      report({
        at: node,
        message: `\`fromkeys\` gives every key the same ${item.noun}, so a change under one key shows under all of them`,
        help: 'build each value on its own: `{key: … for key in keys}`',
      });
    },
  },
};
