import type { Span } from '../../../text/span.ts';
import { Char, isAsciiNamePart, isLineBreak, matchEnd, pastLineBreak } from './characters.ts';
import type { Scanner } from './scanner.ts';
import { STRING_PREFIX, scanString } from './strings.ts';

const ORDINARY = String.raw`[^'"#\\()[\]{}\r\n]`;
/** Code that opens no string, comment or line, and leaves no bracket open. The bound keeps the matcher's stack small. */
const CLOSED_CODE = new RegExp(String.raw`(?:${ORDINARY}+|[([{]${ORDINARY}*[)\]}]){0,100}`, 'y');

/**
 * Passes over the body that follows a header's colon, and keeps none of its tokens. The header is indented to
 * `column`. Gives the span of the body's code, or undefined if there is none.
 */
export function skipBody(scanner: Scanner, column: number): Span | undefined {
  const { text, tokens } = scanner;
  const { count } = tokens;
  scanner.skipSpace();
  const isInline = scanner.atCode();
  let start = isInline ? scanner.offset : undefined;
  let end = isInline ? skipLogicalLine(scanner) : 0;
  const indents: number[] = [];
  while (!isInline && !scanner.fault && scanner.offset < text.length) {
    const lineBreak = scanner.offset;
    scanner.offset = pastLineBreak(text, lineBreak);
    scanner.skipIndentation();
    if (!scanner.atCode()) continue;
    if (scanner.column <= column) {
      scanner.rewind(lineBreak);
      break;
    }
    // A method that has slipped into the body above it would otherwise look as if its class had lost it.
    const isDedent = scanner.column < (indents.at(-1) ?? 0);
    while (scanner.column < (indents.at(-1) ?? 0)) indents.pop();
    if (scanner.column !== indents.at(-1)) {
      if (isDedent) scanner.reportHere('this indentation matches no enclosing block', 'indent it like its block');
      indents.push(scanner.column);
    }
    start ??= scanner.offset;
    end = skipLogicalLine(scanner);
  }
  tokens.count = count;
  return start === undefined ? undefined : { start, end };
}

/** Stops at the line break, and gives the end of the line's last statement. */
export function skipLogicalLine(scanner: Scanner): number {
  const { text } = scanner;
  let depth = 0;
  let end = scanner.offset;
  while (!scanner.fault) {
    const from = scanner.offset;
    const offset = (scanner.offset = matchEnd(CLOSED_CODE, text, from));
    const char = text.charCodeAt(offset);
    if (char === Char.Quote || char === Char.DoubleQuote) {
      const prefix = prefixBefore(text, offset);
      scanString(scanner, offset - prefix.length, prefix);
      end = scanner.offset;
    } else if (char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace) {
      depth++;
      scanner.offset++;
    } else if (char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace) {
      depth--;
      end = ++scanner.offset;
    } else if (depth > 0 && isLineBreak(char)) {
      scanner.offset++;
    } else {
      end = codeEnd(text, from, offset) ?? end;
      if (offset === text.length || isLineBreak(char)) break;
      scanner.skipSpace();
    }
  }
  if (depth !== 0) scanner.reportHere('the brackets of this line do not match', 'close each one that it opens');
  return end;
}

function prefixBefore(text: string, quote: number): string {
  let start = quote;
  while (isAsciiNamePart(text.charCodeAt(start - 1))) start--;
  const word = text.slice(start, quote);
  return word && STRING_PREFIX.test(word) ? word : '';
}

/** Where the code between two offsets ends, without its last blanks and semicolon. */
function codeEnd(text: string, from: number, to: number): number | undefined {
  for (let end = to; end > from; end--) {
    const char = text.charCodeAt(end - 1);
    if (char > Char.Space && char !== Char.Semicolon) return end;
  }
  return undefined;
}
