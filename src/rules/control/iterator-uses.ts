// What code does with an iterator that can be walked only once.
import { sole } from '../../project/types/value.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import type { Block, Expression, For } from '../../python/ast.ts';
import {
  FULL_CONSUMER_METHODS,
  FULL_CONSUMERS,
  ONE_SHOT_ITERATORS,
  ONE_SHOT_METHODS,
} from '../../python/knowledge/iterators.ts';
import type { Model } from '../../python/model/model.ts';
import { walkOwn } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

/** `drains` takes every item, `searches` takes them up to a hit, and `walks` may stop anywhere. */
export type IteratorUse = 'drains' | 'searches' | 'walks' | 'tests';

export function makesIterator(value: Expression, { model, types }: Context): boolean {
  if (value.kind !== 'Call') return value.kind === 'GeneratorExp';
  const name = model.qualifiedName(value.func) ?? '';
  // A file can be rewound under its reader.
  if (ONE_SHOT_ITERATORS.has(name)) return !name.startsWith('csv.') || attributeReads('seek', model).length === 0;
  const callee = sole(types.of(value.func), 'function')?.function;
  if (!callee) return false;
  if (callee.module.isStandard)
    return /^(?:pathlib|re)\b/.test(callee.module.name) && ONE_SHOT_METHODS.has(callee.name);
  return callee.isGenerator && !callee.isDecoratedAs('context-manager');
}

function breaks(body: Block): boolean {
  let found = false;
  walkOwn(body, (node) => {
    found ||= node.kind === 'Break' || ((node.kind === 'For' || node.kind === 'While') && breaks(node.orelse));
    return found || node.kind === 'For' || node.kind === 'While' ? 'skip' : undefined;
  });
  return found;
}

function useByLoop(loop: For): IteratorUse {
  return breaks(loop.body) ? 'walks' : 'drains';
}

/** What becomes of the items that a lazy wrapper passes on. */
function useThrough(wrapper: Expression, model: Model): IteratorUse | undefined {
  const use = useOfIterator(wrapper, model);
  return use === 'tests' ? undefined : use;
}

export function isTested(node: Expression): boolean {
  const { parent } = node;
  if (parent?.kind === 'BoolOp') return parent.values.at(-1) !== node || isTested(parent);
  if (parent?.kind === 'UnaryOp') return parent.op === 'not';
  return parent !== null && 'test' in parent && parent.test === node;
}

export function useOfIterator(node: Expression, model: Model): IteratorUse | undefined {
  const { parent } = node;
  switch (parent?.kind) {
    case 'For':
      return parent.iter === node ? useByLoop(parent) : undefined;
    case 'Comprehension': {
      const owner = parent.parent as Expression;
      if (parent.iter !== node) return 'tests';
      return owner.kind === 'GeneratorExp' ? useThrough(owner, model) : 'drains';
    }
    case 'Starred':
    case 'Yield':
      return parent.kind === 'Starred' || parent.isFrom ? 'drains' : undefined;
    case 'Compare':
      return parent.operands[1] === node && parent.operators[0]!.op.endsWith('in') ? 'searches' : undefined;
    case 'Call': {
      const { func, args } = parent;
      const name = model.qualifiedName(func) ?? '';
      if (/^builtins\.(?:map|filter)$/.test(name) && args.length === 2 && args[1] === node)
        return useThrough(parent, model);
      if (args[0] !== node) return undefined;
      if (name === 'builtins.enumerate') return useThrough(parent, model);
      if (name === 'builtins.any' || name === 'builtins.all') return 'searches';
      if (name === 'builtins.bool') return 'tests';
      if (/^builtins\.m(?:in|ax)$/.test(name) && args.length > 1) return undefined;
      const isMethod = !name && func.kind === 'Attribute' && FULL_CONSUMER_METHODS.has(func.attr.id);
      return FULL_CONSUMERS.has(name) || (isMethod && args.length === 1) ? 'drains' : undefined;
    }
    default:
      return isTested(node) ? 'tests' : undefined;
  }
}
