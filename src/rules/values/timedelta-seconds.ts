import { isInstanceOf, sole } from '../../project/types/value.ts';
import type { Attribute, Expression } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { attributeReads, heldValue } from '../../python/classes/classes.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Scope } from '../../python/model/scope.ts';
import { replace } from '../edits/text.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const SECONDS_A_DAY = 86_400;
const UNITS: Readonly<Record<string, number>> = { hours: 3600, minutes: 60, seconds: 1, milliseconds: 1e-3 };

/** The functions that see to the days. */
const framesThatCountDays = perModel(
  (model): ReadonlySet<Scope> => new Set(attributeReads('days', model).map((read) => model.scopeOf(read).frame)),
);

/** `timedelta(minutes=5)`. */
function isUnderOneDay(value: Expression, model: Model): boolean {
  if (value.kind !== 'Call' || lastName(value.func) !== 'timedelta' || value.args.length > 0) return false;
  const parts = value.keywords.map(
    ({ name, value: count }) => (UNITS[name?.id ?? ''] ?? NaN) * Number(model.literalOf(count)),
  );
  const total = parts.reduce((sum, part) => sum + part, 0);
  return total >= 0 && total < SECONDS_A_DAY;
}

/** `span.seconds % 60` and `span.seconds // 60 % 60` are the same for any number of days. */
function isWithinDay(node: Expression): boolean {
  const { parent } = node;
  if (parent?.kind !== 'BinOp' || parent.left !== node || parent.right.kind !== 'Num') return false;
  const outer = parent.parent;
  return parent.op === '%' || (outer?.kind === 'BinOp' && outer.op === '%' && outer.left === parent);
}

function check(node: Attribute, { model, types, report }: Context): void {
  if (node.attr.id !== 'seconds' || node.ctx !== 'load' || isWithinDay(node)) return;
  if (framesThatCountDays(model).has(model.scopeOf(node).frame)) return;
  const value = heldValue(node.value, model);
  const type = types.of(node.value);
  // Arrow, pandas and their like give a `timedelta` for a difference too.
  const isDifference = value.kind === 'BinOp' && value.op === '-' && sole(type, 'unknown') !== undefined;
  if ((!isDifference && !isInstanceOf(type, 'datetime.timedelta')) || isUnderOneDay(value, model)) return;
  report({
    at: node,
    message: '`.seconds` leaves out whole days: it is 0 for one day, and 86399 for minus one second',
    help: 'write `.total_seconds()`',
    fix: { title: 'Use `total_seconds()`', safe: false, edits: [replace(node.attr, 'total_seconds()')] },
  });
}

export const timedeltaSeconds: SyntaxRule = {
  code: 'FG213',
  name: 'timedelta-seconds',
  level: 'warning',
  summary: '`.seconds` of a time difference whose `.days` is not read.',
  explanation: `A \`timedelta\` keeps its days apart, and \`.seconds\` is only what is left over. An age of a day and a minute reads as 60 seconds, so what expired yesterday looks fresh.

Use \`total_seconds()\`. The rule leaves alone a function that reads \`.days\` too, a remainder such as \`.seconds % 60\`, and a duration that is written out and is shorter than a day.`,
  fix: 'Writes `total_seconds()`. Unsafe, since that gives a float.',
  bad: 'from datetime import datetime\n\nage = datetime(2024, 5, 2, 0, 1) - datetime(2024, 5, 1)\nprint("stale" if age.seconds > 600 else "fresh")\n',
  good: 'from datetime import datetime\n\nage = datetime(2024, 5, 2, 0, 1) - datetime(2024, 5, 1)\nprint("stale" if age.total_seconds() > 600 else "fresh")\n',
  on: { Attribute: check },
};
