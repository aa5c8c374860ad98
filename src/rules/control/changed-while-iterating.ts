import type { Expression, Name, Node, Str } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { isKnownMapping } from '../../python/values/lookups.ts';
import { loopsAround } from '../../python/flow/loops.ts';
import { removalsByCall, type Resize, resizeOf } from './resizes.ts';
import { collectionBehind } from '../../python/values/sources.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import type { Model } from '../../python/model/model.ts';
import { contains } from '../../text/span.ts';
import { enclosing, someOwn, statementOf } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { goesOnAfter, isReadFirst, type IteratingLoop, type Walked, walkOver } from './walked.ts';

/** How far above a loop its dict literal is looked for. */
const MOST_CHARACTERS = 2000;
const WORK_LIST = /queue|stack|todo|to_(?:do|visit|process|check)|work|pending|frontier|^q$|bfs/i;

/** Appending to a list so that the loop reaches the new items too is a sound way to walk a tree or a graph. */
function feedsWorkList({ site, collection, how, item }: Resize, loop: IteratingLoop, model: Model): boolean {
  if (how === 'insert') {
    const added = site.kind === 'Call' ? site.args[1] : undefined;
    const isNextPlace = item?.kind === 'BinOp' && item.op === '+' && loop.target.kind === 'Tuple';
    return isNextPlace && added?.kind === 'Name' && loop.target.elts.every((own) => keyOf(own) !== keyOf(added));
  }
  if (WORK_LIST.test(lastName(collection) ?? '') || enclosing(site, 'For', 'While') !== loop) return true;
  const added = item && model.resolve(item);
  if (how === 'extend' && added?.kind !== 'List') return true;
  if (statementOf(site)?.parent === loop) return false;
  const isMembershipTest = (node: Node): boolean => node.kind === 'Compare' && node.operators[0]!.op === 'not in';
  const guard = enclosing(site, 'IfBranch');
  if (guard && contains(loop, guard) && someOwn(guard.test, isMembershipTest)) return true;
  return added?.kind === 'Attribute' || added?.kind === 'Subscript';
}

/** The dict was written out without the key, and the file has not named the key since. */
function lacksKey(mapping: Expression, key: Str, { model, source }: Context): boolean {
  const literal = model.resolve(mapping);
  if (literal.kind !== 'Dict' || key.start - literal.start > MOST_CHARACTERS) return false;
  const isWrittenOut = literal.entries.length > 0 && literal.entries.every((entry) => entry.key?.kind === 'Str');
  return isWrittenOut && !source.text.slice(literal.start, key.start).includes(key.value);
}

/** The loop counts the key up, and the dict was written out with text for keys. */
function isCounter(key: Name, loop: IteratingLoop, model: Model): boolean {
  const bindings = model.reaching(key) ?? [];
  const literal = key.parent?.kind === 'Subscript' ? model.resolve(key.parent.value) : undefined;
  if (literal?.kind !== 'Dict' || literal.entries.some((entry) => entry.key?.kind !== 'Str')) return false;
  return model.typeOf(key) !== 'str' && bindings.some(({ kind, node }) => kind === 'augmented' && contains(loop, node));
}

/** The key is built from the loop's own, as in `name.lower()` or `f"{name}_old"`, or is the value. */
function isNewKey(key: Expression, loop: IteratingLoop, context: Context): boolean {
  const own = loop.target.kind === 'Tuple' ? loop.target.elts : [loop.target];
  const value = context.model.resolve(key);
  const isPairs = loop.iter.kind === 'Call' && lastName(loop.iter.func) === 'items';
  if (value.kind === 'Name' && isCounter(value, loop, context.model)) return true;
  if (value.kind === 'Name') return isPairs && own[1]?.kind === 'Name' && own[1].id === value.id;
  if (value.kind === 'Str') return key.parent?.kind === 'Subscript' && lacksKey(key.parent.value, value, context);
  return (
    value.kind === 'BinOp' || value.kind === 'FString' || (value.kind === 'Call' && value.func.kind === 'Attribute')
  );
}

/** A dict would fail on every run of this loop, so what an unknown call made must have a `keys` that copies. */
function emptiesUnknownMapping({ site, collection }: Resize, loop: IteratingLoop, model: Model): boolean {
  const isOverKeys = loop.iter.kind === 'Call' && lastName(loop.iter.func) === 'keys';
  if (!isOverKeys || statementOf(site)?.parent !== loop || isKnownMapping(collection, model)) return false;
  return model.origins(collection).every((origin) => origin.kind === 'Call' && !model.definitionOf(origin.func));
}

/** The index comes from `range(i + 1, …)`, so the items that shift are ones that the loop has yet to reach. */
function removesAhead({ item }: Resize, { target }: IteratingLoop, model: Model): boolean {
  const range = item && collectionBehind(item, model);
  const start = range?.kind === 'Call' && lastName(range.func) === 'range' ? range.args[0] : undefined;
  const position = target.kind === 'Tuple' ? target.elts[0] : undefined;
  return !!position && start?.kind === 'BinOp' && start.op === '+' && keyOf(start.left) === keyOf(position);
}

function disturbs(resize: Resize, { container, order }: Walked, loop: IteratingLoop, context: Context): boolean {
  const { model } = context;
  const { effect, how, item } = resize;
  const isKeyed = container === 'dict' || container === 'set' || how === 'add' || how === 'discard';
  if (order === 'by-index') return effect === 'removes' && !!item && !isKeyed && removesAtIndex(item, loop, model);
  if (order === 'reversed' && !isKeyed) return false;
  if (effect === 'removes') return !emptiesUnknownMapping(resize, loop, model) && !removesAhead(resize, loop, model);
  if (how === '=' && isReadFirst(resize.site, loop, model)) return false;
  if (how === '=' || how === 'setdefault') return container === 'dict' && !!item && isNewKey(item, loop, context);
  if (how === 'update') {
    const keys = item?.kind === 'Dict' ? item.entries.flatMap(({ key }) => key ?? []) : [];
    return container === 'set' || (container === 'dict' && keys.some((key) => isNewKey(key, loop, context)));
  }
  if (how === 'add') return container !== 'dict' && (!item || keyOf(item) !== keyOf(loop.target));
  return container === 'deque' || !feedsWorkList(resize, loop, model);
}

function removesAtIndex(item: Expression, { target }: IteratingLoop, model: Model): boolean {
  const value = model.resolve(item);
  return keyOf(value.kind === 'Subscript' ? value.slice : value) === keyOf(target);
}

function consequence({ effect, how }: Resize, { container, order }: Walked): string {
  if (order === 'by-index') return 'skips items and then runs past the end';
  if ((container && container !== 'list') || how === 'add' || how === 'discard') return 'raises `RuntimeError`';
  if (effect === 'adds') return 'walks the new items too, and may never end';
  return container ? 'skips the next item' : 'skips the next item or raises `RuntimeError`';
}

function check(node: Node, context: Context): void {
  const { model, source, report } = context;
  const own = resizeOf(node);
  if (!own && node.kind !== 'Call') return;
  const loops = loopsAround(node);
  if (loops.length === 0) return;
  const resizes = [...(own ? [own] : []), ...(node.kind === 'Call' ? removalsByCall(node, model) : [])];
  for (const resize of resizes) {
    for (const loop of loops) {
      const walked = walkOver(loop, resize.collection, model);
      if (!walked || !disturbs(resize, walked, loop, context) || !goesOnAfter(node, loop, model)) continue;
      if (isCaught(loop, ['RuntimeError'], model)) return;
      const name = excerpt(walked.collection, source, 'items');
      const statement = statementOf(node)!;
      const verb = resize.effect === 'adds' ? 'adds to' : 'removes from';
      return report({
        at: { start: statement.kind === 'Delete' ? statement.start : node.start, end: resize.site.end },
        message: `this ${verb} \`${name}\` while the loop walks it, so the loop ${consequence(resize, walked)}`,
        help: `loop over a copy, such as \`list(${excerpt(walked.order === 'by-index' ? walked.collection : loop.iter, source, name)})\`, or build a new collection`,
        related: [{ start: loop.iter.start, end: loop.iter.end, label: 'the loop walks it here' }],
        suspect: { removed: 'exit', within: loop },
      });
    }
  }
}

export const changedWhileIterating: SyntaxRule = {
  code: 'FG305',
  name: 'changed-while-iterating',
  level: 'error',
  summary: 'Removing from or adding to the list, dict or set that the loop walks.',
  explanation: `A loop over a list keeps a position. Removing an item shifts the rest down, so the next one is skipped without an error; adding items can keep the loop going for ever. A dict or set raises \`RuntimeError\`, but only on the runs where the change happens.

IteratingLoop over a copy, or build a new collection. The rule leaves alone a change that a \`break\` or \`return\` follows, a new value for a key that exists, removal in a \`reversed\` loop, and a work list that is extended on purpose to walk a tree or a graph.`,
  bad: 'scores = [40, 45, 90]\nfor score in scores:\n    if score < 50:\n        scores.remove(score)\nprint(scores)\n',
  good: 'scores = [40, 45, 90]\nscores = [score for score in scores if score >= 50]\nprint(scores)\n',
  on: { Call: check, Subscript: check, AugAssign: check },
};
