import type { Span } from '../../text/span.ts';
import { replace } from '../edits/text.ts';
import type { TextContext, TextRule } from '../rule.ts';

const ZERO_WIDTH_SPACE = '\u200B';

/** The offsets of the zero-width spaces in one string literal at which an escape means the same. */
function escapableOffsets(literal: Span, { source }: TextContext): number[] {
  const text = source.slice(literal);
  const prefix = /^[a-z]*/i.exec(text)![0];
  if (!text.includes(ZERO_WIDTH_SPACE) || /[rb]/i.test(prefix)) return [];
  const hasFields = /[ft]/i.test(prefix);
  const offsets: number[] = [];
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === ZERO_WIDTH_SPACE && depth === 0) offsets.push(literal.start + index);
    else if (character === '\\' && text[index + 1] !== '{') index++;
    else if (!hasFields) continue;
    else if (character === '{' && depth === 0 && text[index + 1] === '{') index++;
    else if (character === '{') depth++;
    else if (character === '}' && depth > 0) depth--;
    else if (depth > 0 && (character === '"' || character === "'")) {
      // A string nested in a field may hold braces of its own.
      index = text.indexOf(character, index + 1);
      if (index < 0) break;
    }
  }
  return offsets;
}

export const invalidCharacterZeroWidthSpace: TextRule = {
  code: 'PLE2515',
  name: 'invalid-character-zero-width-space',
  alias: 'unescaped-zero-width-space-character',
  level: 'error',
  summary: 'A zero-width space in a string or in code.',
  explanation: `The character cannot be seen, and mostly arrives with text pasted from a web page. A string that holds one looks equal to another and is not, so keys and comparisons fail.

Delete it, or write \`\\u200b\` where it is meant. Comments are left alone. The rule also runs on a file that does not parse.`,
  bad: 'role = "admin\u200B"\n',
  good: 'role = "admin"\n',
  fix: 'Writes the escape `\\u200b`. Safe. Not offered in a raw string, in a field of an f-string, or after a backslash.',
  onText(context) {
    const { source, layout, report } = context;
    let offset = source.text.indexOf(ZERO_WIDTH_SPACE);
    if (offset < 0) return;
    const escapable = new Set(layout.strings.flatMap((literal) => escapableOffsets(literal, context)));
    for (let comment = 0; offset >= 0; offset = source.text.indexOf(ZERO_WIDTH_SPACE, offset + 1)) {
      while ((layout.comments[comment]?.end ?? Infinity) <= offset) comment++;
      if ((layout.comments[comment]?.start ?? Infinity) <= offset) continue;
      const at = { start: offset, end: offset + 1 };
      report({
        at,
        message: 'an invisible zero-width space makes this text differ from what it looks like',
        help: 'delete it, or write `\\u200b` if a string needs it',
        fix: escapable.has(offset)
          ? { title: 'Write it as an escape', safe: true, edits: [replace(at, '\\u200b')] }
          : undefined,
      });
    }
  },
};
