import type { Comprehension, For, Name } from '../../python/ast.ts';
import { IN_PLACE_METHODS } from '../../python/knowledge/immutables.ts';
import { indexedSequence } from '../../python/flow/loops.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import type { Model } from '../../python/model/model.ts';
import { someOwn, walk } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';

function readsItem(index: Name, sequence: string): boolean {
  const { parent } = index;
  return (
    parent?.kind === 'Subscript' && parent.slice === index && parent.ctx === 'load' && keyOf(parent.value) === sequence
  );
}

/** A search that breaks out leaves its answer in the index. */
function isReadAfter(index: Name, loop: For, model: Model): boolean {
  if (!someOwn(loop.body, ({ kind }) => kind === 'Break')) return false;
  const binding = model.bindingOf(index)!;
  const next = binding.variable.references.find(({ node }) => node.start > loop.end);
  return next !== undefined && (model.reaching(next.node)?.includes(binding) ?? true);
}

function check(loop: For | Comprehension, { model, source, report }: Context): void {
  const { target, iter } = loop;
  const sequence = indexedSequence(loop, model);
  const key = sequence && keyOf(sequence);
  if (!key || target.kind !== 'Name' || model.typeOf(sequence) === 'dict') return;
  // A class that loops over its own indices may be the very code that makes it iterable.
  if (model.receiverClass(sequence) || (loop.kind === 'For' && isReadAfter(target, loop, model))) return;

  const repeated = loop.kind === 'For' ? loop.body : loop.parent!;
  const uses: Name[] = [];
  walk(repeated, (node) => {
    if (node.kind === 'Name' && node.id === target.id && node !== target) uses.push(node);
  });
  if (uses.length === 0 || !uses.every((use) => readsItem(use, key))) return;
  const changesSequence = someOwn(repeated, (node) => {
    if (node.kind === 'Attribute' && IN_PLACE_METHODS.has(node.attr.id)) return keyOf(node.value) === key;
    return (node.kind === 'Name' || node.kind === 'Attribute') && node.ctx !== 'load' && keyOf(node) === key;
  });
  if (changesSequence) return;

  const name = excerpt(sequence, source, 'items');
  report({
    at: iter,
    message: `\`${target.id}\` is only used to read \`${name}[${target.id}]\`, which fails on a set, a dict or a generator`,
    help: `loop over the items themselves: \`for item in ${name}\``,
  });
}

export const rangeLenLoop: SyntaxRule = {
  code: 'FG303',
  name: 'range-len-loop',
  level: 'off',
  summary: 'A loop over `range(len(x))` that only reads `x[i]`.',
  explanation: `Counting positions only to look each item up invites off-by-one mistakes, and works on sequences alone: a set, a dict's keys or a generator raises \`TypeError\`.

Loop over the items. A loop that assigns to \`x[i]\`, changes \`x\`, or uses the index for anything else is left alone.`,
  bad: 'def greet(names):\n    for i in range(len(names)):\n        print("Hello", names[i])\n',
  good: 'def greet(names):\n    for name in names:\n        print("Hello", name)\n',
  on: { For: check, Comprehension: check },
};
