import type { Subscript } from '../../python/ast.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { mayGainKey } from './dict-changes.ts';
import { mayBeFilledElsewhere } from './filled-elsewhere.ts';
import { entriesOf, literalKey, makersOf } from '../../python/values/dict-literals.ts';
import { valueGuards } from './optional.ts';
import { isTestProp } from '../../python/test-code.ts';
import { nearest } from '../../suggest.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const MAX_SUGGESTIONS = 200;

function check(read: Subscript, context: Context): void {
  const { model, path, source, report } = context;
  if (read.ctx === 'store' && read.parent?.kind !== 'AugAssign') return;
  const key = literalKey(read.slice, model);
  if (key === undefined) return;
  const makers = makersOf(read.value, model);
  const [literal] = makers;
  const entries = literal && entriesOf(literal, model);
  if (!entries || !makers.every((maker) => entriesOf(maker, model)?.has(key) === false)) return;

  const isLocal = model.scopeOf(literal).frame === model.scopeOf(read).frame;
  // An empty dict that functions share is a registry, which other modules fill.
  if (entries.size === 0 && !isLocal) return;
  // `{}[key]` is a short way to raise.
  if ((entries.size === 0 && literal === read.value) || isTestProp(read, path)) return;
  if (makers.some((maker) => mayGainKey(maker, read, key, model))) return;
  if (isCaught(read, ['KeyError', 'LookupError', ...ANY_ERROR], model)) return;
  if (valueGuards(context).isChecked(read, read, model)) return;
  // Another module can step in only before a function runs.
  if (!isLocal && mayBeFilledElsewhere(literal, String(key), context)) return;

  const names = entries.size > MAX_SUGGESTIONS ? [] : [...entries.keys()].filter((each) => typeof each === 'string');
  const near = typeof key === 'string' ? nearest(key, names) : undefined;
  report({
    at: read,
    message: `\`${excerpt(read.value, source)}\` has no key \`${excerpt(read.slice, source)}\`, so this raises KeyError`,
    help: near ? `did you mean \`${JSON.stringify(near)}\`?` : 'add the key, or use `.get` if it is optional',
    related: [{ start: literal.start, end: literal.start + 1, label: 'the dict is made here' }],
  });
}

export const missingDictKey: SyntaxRule = {
  code: 'FG105',
  name: 'missing-dict-key',
  level: 'error',
  summary: 'A key is read from a dict literal that does not have it.',
  explanation: `The read raises \`KeyError\` as soon as it runs, which in a rare branch may be long after the commit. Mend the spelling, add the key, or use \`.get\`.

The rule follows a dict from its literal through variables, \`self.attribute\`, nested literals, loops and functions of the same file. It is silent once anything can have added the key: a store, in this module or another, \`update\`, or handing the dict to code that it cannot see. It also leaves alone \`defaultdict\`, a read behind an \`in\` test, and one whose \`KeyError\` is handled.`,
  bad: `config = {"host": "localhost", "port": 5432}
print(config["prot"])
`,
  good: `config = {"host": "localhost", "port": 5432}
print(config["port"])
`,
  on: { Subscript: check },
};
