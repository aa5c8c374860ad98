import type { FString, Str } from '../../python/ast.ts';
import { isTestFile } from '../../python/entry-points.ts';
import type { Span } from '../../text/span.ts';
import type { Context, SyntaxRule } from '../rule.ts';

/** Nothing below this code point changes under NFC. */
const MAY_CHANGE = /[\u0300-\uffff]/;
/** A character with the marks and Hangul vowels and finals that follow it. */
const CLUSTER = /[^][\p{M}\u1160-\u11ff]*/gu;

function escaped(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const digits = character.codePointAt(0)!.toString(16);
    return digits.length > 4 ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`;
  });
}

/** A docstring is only read by people, and what a test or `normalize` is given is unnormalised on purpose. */
function isHarmless({ parent }: Str | FString, { model, path }: Context): boolean {
  return (
    isTestFile(path, model) ||
    parent?.kind === 'Expr' ||
    (parent?.kind === 'Call' && (model.qualifiedName(parent.func) ?? '').startsWith('unicodedata.'))
  );
}

function check(node: Str | FString, context: Context): void {
  const { source, report } = context;
  const ownText = node.kind === 'Str' ? node.value : node.parts.filter((part) => typeof part === 'string').join(' ');
  if (!MAY_CHANGE.test(ownText) || ownText === ownText.normalize('NFC') || isHarmless(node, context)) return;
  const isFaulty = (span: Span): boolean => source.slice(span) !== source.slice(span).normalize('NFC');
  const literal = node.literals.find(isFaulty);
  const cluster =
    literal &&
    source
      .slice(literal)
      .match(CLUSTER)
      ?.find((each) => each !== each.normalize('NFC'));
  if (!literal || !cluster) return;
  const [written, usual] = [cluster, cluster.normalize('NFC')].map((text) => escaped(text.slice(0, 8)));
  report({
    at: literal,
    message: `this string holds \`${written}\` where typed text has \`${usual}\`, so the two look alike but are not equal`,
    help: 'retype it, or write the characters as escapes if they are meant',
    subject: written!,
  });
}

export const unnormalizedText: SyntaxRule = {
  code: 'FG402',
  name: 'unnormalized-text',
  level: 'warning',
  summary: 'A string literal whose text is not in Unicode normal form C.',
  explanation: `An accented letter can be one character, or a letter and a combining mark. Both look the same, but they are not equal, differ in length and are different dict keys. Keyboards give the composed form (NFC); the other arrives by pasting from a PDF or a macOS file name.

Retype the text, and pass text from outside through \`unicodedata.normalize("NFC", …)\`. The rule leaves alone escapes such as \`"e\\u0301"\`, docstrings, tests, and a literal that is handed to \`unicodedata\`.`,
  bad: 'print("cafe\u0301" == "caf\\u00e9")\n',
  good: 'print("caf\u00e9" == "caf\\u00e9")\n',
  on: { Str: check, FString: check },
};
