import type { Dict, DictEntry, Expression } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { structureOf } from './structure.ts';

const MAX_DEPTH = 4;

/** Equal for keys that a dict takes for the same, as it does `1`, `1.0` and `True`. */
function identityOf(written: Expression, context: Context, depth = 0): string | undefined {
  const { model, source } = context;
  const isConstant = written.kind === 'Name' && written.id === written.id.toUpperCase();
  const origin = isConstant ? model.resolve(written) : written;
  const key = origin.kind === 'Str' || origin.kind === 'Num' ? origin : written;
  if (key.kind === 'Str') return (key.isBytes ? 'b"' : '"') + key.value;
  if (key.kind === 'Constant') return key.value === 'True' ? '1' : key.value === 'False' ? '0' : key.value;
  if (key.kind === 'Num')
    return key.type !== 'complex' && key.value <= Number.MAX_SAFE_INTEGER ? String(key.value) : source.slice(key);
  if (depth > MAX_DEPTH) return undefined;
  if (key.kind === 'UnaryOp' && key.operand.kind === 'Num') return key.op + identityOf(key.operand, context, depth + 1);
  if (key.kind !== 'Tuple') return dottedName(key);
  const items = key.elts.map((item) => identityOf(item, context, depth + 1));
  return items.includes(undefined) ? undefined : JSON.stringify(items);
}

function check({ entries }: Dict, context: Context): void {
  if (entries.length < 2) return;
  const { source, report } = context;
  const seen = new Map<string, DictEntry>();
  for (const entry of entries) {
    const { key, value } = entry;
    const identity = key && identityOf(key, context);
    if (!key || !identity) continue;
    const earlier = seen.get(identity);
    seen.set(identity, entry);
    if (!earlier) continue;
    const isHarmless = structureOf(earlier.value, source) === structureOf(value, source);
    // Two names may stand for one value on purpose.
    const isRespelled = structureOf(earlier.key!, source) !== structureOf(key, source);
    if (isHarmless && isRespelled) continue;
    report({
      at: key,
      message: `the key \`${excerpt(key, source)}\` is repeated, so ${isHarmless ? 'the dict has one entry fewer than it shows' : 'its earlier value is lost'}`,
      help: 'correct one of the keys, or remove one entry',
      subject: identity,
      related: [{ start: earlier.key!.start, end: earlier.key!.end, label: 'first given here' }],
      doubtful: isHarmless || isRespelled,
    });
  }
}

export const repeatedKey: SyntaxRule = {
  code: 'F601',
  name: 'multi-value-repeated-key-literal',
  level: 'error',
  warns: 'where both values are the same, or the keys are equal but written differently',
  summary: 'A dict is written with the same key twice.',
  explanation: `The last value wins, and the others are lost without a word.

The rule compares literals, tuples, names and attributes, and follows constants. It leaves alone a key that overrides what \`**\` brought.`,
  bad: 'limits = {\n    "low": 1,\n    "low": 9,\n}\nprint(limits)\n',
  good: 'limits = {\n    "low": 1,\n    "high": 9,\n}\nprint(limits)\n',
  on: { Dict: check },
};
