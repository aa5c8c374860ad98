import type { Expression } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { valueKey } from './patterns.ts';
import { MUTABLE_CONSTRUCTORS } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import type { SyntaxRule } from '../rule.ts';
import { itemUseOf } from './item-uses.ts';

const FROM_KEYS = /^(?:builtins\.dict|collections\.(?:OrderedDict|defaultdict))\.fromkeys$/;
const BLANK_ARRAY = /^numpy\.(?:zeros|ones|empty|full)$/;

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
  // A tuple cannot change, but what it holds can.
  const held = value.kind === 'Tuple' ? value.elts.filter(({ kind }) => kind !== 'Name') : [];
  if (held.length > 0) return held.map((item) => mutableItem(item, model)).find(Boolean);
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

function sharedItem(rows: Expression, item: Expression, model: Model): Item | undefined {
  const found = mutableItem(item, model);
  const usage = found && itemUseOf(rows, model);
  return usage === 'changed' || (usage === 'kept' && found?.isBlank) ? found : undefined;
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
