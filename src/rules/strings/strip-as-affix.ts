import type { Attribute, Call, Expression } from '../../python/ast.ts';
import { calleeOf } from '../../python/callables/callees.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import { replace } from '../edits/text.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { knownText } from './known-text.ts';

type Side = 'prefix' | 'suffix';

/** A longer condition is not searched again for each call. */
const MAX_TEST_LENGTH = 400;

/** The side that the nearest condition tests for the same text, with `startswith` or `endswith`. */
function testedSide(call: Call, affix: Expression): Side | undefined {
  const test = enclosing(call, 'IfBranch', 'IfExp')?.test;
  const key = keyOf(affix);
  const tests = (method: string): boolean =>
    someOwn(
      test!,
      (node) =>
        node.kind === 'Call' &&
        node.func.kind === 'Attribute' &&
        node.func.attr.id === method &&
        node.args.length === 1 &&
        keyOf(node.args[0]!) === key,
    );
  if (!test || !key || test.end - test.start > MAX_TEST_LENGTH) return undefined;
  return tests('startswith') ? 'prefix' : tests('endswith') ? 'suffix' : undefined;
}

/** Letters that are listed as a set: in the order of the alphabet, or each in both cases. */
function isAlphabet(letters: string): boolean {
  const lower = letters.toLowerCase();
  const hasBothCases = [...lower].every((letter) => letters.includes(letter) && letters.includes(letter.toUpperCase()));
  return hasBothCases || /abc|xyz|aeiou/.test(lower);
}

function verdictOn(text: string): 'sure' | 'doubtful' | undefined {
  const letters = text.replace(/[^a-z]/gi, '');
  if (text === '0x' || text === '0b') return 'doubtful';
  if (/^(?:[a-z\d]+:\/\/|```[a-z]+)$/.test(text)) return 'sure';
  if (!/[a-z]{2}/i.test(text) || isAlphabet(letters) || /0123|[\t\r]/.test(text)) return undefined;
  const marks = text.replace(/[a-z\d]/gi, '');
  const repeatsLetter = new Set(letters).size < letters.length;
  if (repeatsLetter || /^[._/-]\w+$|^\w+(?:[._/:= -]|:\/\/|: )$|^<\/?\w+>$|^\w+(?:[._/-]\w+)+\/?$/.test(text))
    return 'sure';
  if (!/[aeiouy]/i.test(letters) || letters.length < (marks ? 3 : 4) || new Set(marks).size > 3) return undefined;
  // Capitals alone are often codes of one letter each, as of bases or units.
  return letters.length > 4 && !/^[A-Z]+$/.test(text) ? 'sure' : 'doubtful';
}

function sideOf({ attr }: Attribute): Side | undefined {
  return attr.id === 'lstrip' ? 'prefix' : attr.id === 'rstrip' ? 'suffix' : undefined;
}

function check(call: Call, context: Context): void {
  const { func, args } = call;
  if (func.kind !== 'Attribute' || args.length !== 1 || !/^[lr]?strip$/.test(func.attr.id)) return;
  const { model, report } = context;
  // With both texts in sight, the author has seen the result.
  if (func.value.kind === 'Str' || calleeOf(call, model) || model.qualifiedName(func.value) === 'builtins.str') return;
  const known = knownText(args[0]!, context);
  const tested = testedSide(call, args[0]!);
  const isOneCharacter = known?.gaps.length === 0 && new Set(known.text).size < 2;
  const verdict =
    (known && verdictOn(known.text)) ??
    (tested && !isOneCharacter && (known || args[0]!.kind === 'Name') && !/^\W+$/.test(known?.text ?? '')
      ? 'doubtful'
      : undefined);
  if (!verdict) return;
  const side = sideOf(func) ?? tested;
  report({
    at: call,
    message: `\`${func.attr.id}\` takes a set of characters, so it also removes any of them that stand next to the ${side ?? 'prefix or suffix'}`,
    help: side ? `call \`remove${side}\`` : 'call `removeprefix` or `removesuffix`',
    doubtful: verdict === 'doubtful' && !(tested && known),
    fix: side && { title: `Call \`remove${side}\``, safe: false, edits: [replace(func.attr, `remove${side}`)] },
  });
}

export const stripAsAffix: SyntaxRule = {
  code: 'FG212',
  name: 'strip-as-affix',
  level: 'error',
  warns: 'about a short word, and about a text that is not known',
  summary: '`strip`, `lstrip` or `rstrip` is used to remove a prefix or a suffix.',
  explanation: `These methods remove every leading or trailing character that occurs in their argument, in any order. \`"docs.csv".rstrip(".csv")\` is \`"do"\`. Most inputs come out right, so the slip passes tests.

The rule blocks where the argument reads as an extension, a scheme or a word, or was just tested with \`startswith\` or \`endswith\`. It leaves alone punctuation, digits, and letters that are listed as a set.`,
  bad: 'for name in ["docs.csv"]:\n    print(name.rstrip(".csv"))\n',
  good: 'for name in ["docs.csv"]:\n    print(name.removesuffix(".csv"))\n',
  fix: 'Calls `removeprefix` or `removesuffix`. Unsafe: the result changes, and they need Python 3.9.',
  on: { Call: check },
};
