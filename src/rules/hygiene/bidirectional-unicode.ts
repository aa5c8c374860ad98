import type { TextRule } from '../rule.ts';

export const bidirectionalUnicode: TextRule = {
  code: 'PLE2502',
  name: 'bidirectional-unicode',
  level: 'error',
  summary: 'An invisible character that changes the direction of text.',
  explanation: `These characters make an editor show a line in another order than Python reads it, so that code can pose as a comment or as part of a string.

Delete the character, or write it as an escape such as \`\\u202e\` where a string needs it. The rule also runs on a file that does not parse, and reports a line once.`,
  bad: 'role = "user\u202E"\n',
  good: 'role = "user\\u202e"\n',
  onText({ source, report }) {
    const control = /[\u061C\u200F\u202A-\u202E\u2066-\u2069]/g;
    for (let match = control.exec(source.text); match; match = control.exec(source.text)) {
      const hex = match[0].charCodeAt(0).toString(16).padStart(4, '0');
      report({
        at: { start: match.index, end: match.index + 1 },
        message: `the invisible U+${hex.toUpperCase()} can show this line in another order than Python reads it`,
        help: `delete it, or write \`\\u${hex}\` if a string needs it`,
        subject: hex,
      });
      control.lastIndex = source.lineEnd(source.lineAt(match.index));
    }
  },
};
