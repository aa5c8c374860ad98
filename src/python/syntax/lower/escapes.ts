import type { StringLiteral } from '../../ast.ts';
import { refuse } from '../fault.ts';

const TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]+\}|[^])/g;
const BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|[^])/g;
const LAST_CODE_POINT = 0x10ffff;

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

function unescape(escape: string, literal: StringLiteral, isBytes: boolean): string {
  const letter = escape[1]!;
  if (letter >= '0' && letter <= '7')
    return String.fromCharCode(parseInt(escape.slice(1), 8) & (isBytes ? 0xff : 0x1ff));
  if (!(isBytes ? 'x' : 'xuUN').includes(letter)) return SIMPLE_ESCAPES[letter] ?? escape;
  if (letter === 'N' && escape.length > 2) return escape;
  const code = parseInt(escape.slice(2), 16);
  if (code <= LAST_CODE_POINT) return String.fromCodePoint(code);
  const message = `this string has a malformed \`\\${letter}\` escape`;
  return refuse(literal, message, 'double the backslash, or make the string raw with an `r` prefix');
}

/** The value of text that stands between a literal's quotes. */
export function stringValue(source: string, literal: StringLiteral): string {
  const isBytes = literal.prefix.includes('b');
  if (isBytes && /[^\0-\x7f]/.test(source)) {
    refuse(
      literal,
      'a bytes literal can hold only ASCII characters',
      'write `\\x` escapes, or call `.encode()` on a string',
    );
  }
  const text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
  if (!text.includes('\\') || literal.prefix.includes('r')) return text;
  return text.replace(isBytes ? BYTES_ESCAPE : TEXT_ESCAPE, (escape) => unescape(escape, literal, isBytes));
}
