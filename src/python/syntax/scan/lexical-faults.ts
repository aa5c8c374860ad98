import type { Span } from '../../../text/span.ts';
import { syntaxFault } from '../fault.ts';
import type { SyntaxFault } from '../parsed.ts';

export function strayCharacter(at: Span, character: string): SyntaxFault {
  if (character === '`') return syntaxFault(at, 'backticks are Python 2 syntax', 'call `repr()` instead');
  if (character === '!') return syntaxFault(at, '`!` is not an operator in Python', 'write `not`, or `!=`');
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\p{C}\p{Z}\p{M}]/u.test(character)) {
    const message = `the invisible character ${code} cannot stand outside a string or comment`;
    return syntaxFault(at, message, 'delete it, or type an ordinary space');
  }
  const help = /[‘’“”]/.test(character) ? 'type a straight quote' : 'delete it, or put it in a string';
  return syntaxFault(at, `\`${character}\` (${code}) cannot stand outside a string or comment`, help);
}

export function badNumber(at: Span, text: string): SyntaxFault {
  if (/^(?:\d+|0x[\da-f]+)l$/i.test(text)) {
    return syntaxFault(at, 'the `L` suffix is Python 2 syntax', 'remove it: an `int` has no size limit');
  }
  if (/^0[\d_]*\d$/.test(text)) {
    const help = 'write `0o` before an octal number, or drop the zeros from a decimal one';
    return syntaxFault(at, 'an integer cannot start with a zero', help);
  }
  return syntaxFault(at, 'this is neither a number nor a name', 'correct the number; a name cannot start with a digit');
}

export function unterminatedString(at: Span, quote: string): SyntaxFault {
  const help = quote.length === 1 ? `add the closing \`${quote}\` on this line` : `add the closing \`${quote}\``;
  return syntaxFault(at, 'this string is never closed', help);
}
