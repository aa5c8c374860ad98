import { syntaxFault } from '../fault.ts';
import { Char, isLineBreak, matchEnd, pastLineBreak } from './characters.ts';
import { unterminatedString } from './lexical-faults.ts';
import type { Scanner } from './scanner.ts';
import { Token } from './token.ts';

export const STRING_PREFIX = /^(?:[ubft]|r[bft]?|[bft]r)$/i;

const PLAIN_TEXT = /[^'"\\\r\n]*/y;
const TRIPLE_QUOTED_TEXT = /[^'"\\]*/y;
const FSTRING_TEXT = /[^'"\\\r\n{}]*/y;
const NAMED_ESCAPE = /\\N\{[^}'"\r\n]*\}/y;
const SELF_DOCUMENTING = /=(?!=)\s*/y;
const CONVERSION = /![sra](?!\w)/y;
/** How deep fields may nest in format specs. */
const MAX_SPEC_DEPTH = 2;

interface FString {
  readonly start: number;
  readonly quote: string;
  readonly isRaw: boolean;
}

/** Scans the literal whose prefix starts at `start` and whose quotes start at the scanner's offset. */
export function scanString(scanner: Scanner, start: number, prefix: string): void {
  const { text, offset } = scanner;
  const mark = text[offset]!;
  const quote = text[offset + 1] === mark && text[offset + 2] === mark ? text.slice(offset, offset + 3) : mark;
  const content = offset + quote.length;
  const isNested = scanner.fStringDepth > 0;
  scanner.offset = content;
  if (prefix && !scanner.fault && /[ft]/i.test(prefix)) {
    scanFString(scanner, { start, quote, isRaw: /r/i.test(prefix) });
    // A broken field could run to the end of the file, so the layout takes the literal for a plain one.
    if (!isNested && isBroken(scanner)) {
      scanner.rewind(content);
      scanPlain(scanner, start, quote);
    }
  } else {
    scanPlain(scanner, start, quote);
  }
  if (!isNested) scanner.strings.push({ start, end: scanner.offset });
}

function isBroken({ fault }: Scanner): boolean {
  return fault !== undefined && !fault.overLimit;
}

function pastEscape(text: string, backslash: number): number {
  return Math.min(pastLineBreak(text, backslash + 1), text.length);
}

function scanPlain(scanner: Scanner, start: number, quote: string): void {
  const { text } = scanner;
  const ordinary = quote.length === 1 ? PLAIN_TEXT : TRIPLE_QUOTED_TEXT;
  let offset = scanner.offset;
  for (;;) {
    offset = matchEnd(ordinary, text, offset);
    if (text.startsWith(quote, offset)) {
      offset += quote.length;
      break;
    }
    if (offset === text.length || isLineBreak(text.charCodeAt(offset))) {
      scanner.report(unterminatedString({ start, end: scanner.offset }, quote));
      break;
    }
    offset = text.charCodeAt(offset) === Char.Backslash ? pastEscape(text, offset) : offset + 1;
  }
  scanner.offset = offset;
  scanner.tokens.add(Token.String, start, offset);
}

function scanFString(scanner: Scanner, literal: FString): void {
  const { tokens } = scanner;
  const opener = tokens.add(Token.FStringOpen, literal.start, scanner.offset);
  scanner.fStringDepth++;
  scanParts(scanner, literal, 0);
  scanner.fStringDepth--;
  if (scanner.fault) return;
  if (scanner.text.startsWith(literal.quote, scanner.offset)) {
    tokens.pair(opener, scanner.take(Token.FStringClose, literal.quote.length));
  } else {
    scanner.report(unterminatedString(tokens.span(opener), literal.quote));
  }
}

/** Scans text and fields, up to the end of the literal or of the format spec. */
function scanParts(scanner: Scanner, literal: FString, specDepth: number): void {
  while (!scanner.fault) {
    const length = textEnd(scanner, literal, specDepth > 0) - scanner.offset;
    if (length > 0) scanner.take(Token.FStringText, length);
    const char = scanner.text.charCodeAt(scanner.offset);
    if (char === Char.CloseBrace && specDepth === 0) {
      scanner.reportHere('a single `}` in an f-string closes no field', 'write `}}` for a literal brace');
    }
    if (char !== Char.OpenBrace) return;
    scanField(scanner, literal, specDepth);
  }
}

function textEnd(scanner: Scanner, { quote, isRaw }: FString, inSpec: boolean): number {
  const { text } = scanner;
  let offset = scanner.offset;
  for (;;) {
    offset = matchEnd(FSTRING_TEXT, text, offset);
    if (offset === text.length || text.startsWith(quote, offset)) return offset;
    const char = text.charCodeAt(offset);
    const next = text.charCodeAt(offset + 1);
    if (char === Char.OpenBrace || char === Char.CloseBrace) {
      if (inSpec || next !== char) return offset;
      offset += 2;
    } else if (char === Char.Backslash && next !== Char.OpenBrace && next !== Char.CloseBrace) {
      offset = Math.max(pastEscape(text, offset), isRaw ? 0 : matchEnd(NAMED_ESCAPE, text, offset));
    } else if (isLineBreak(char) && quote.length === 1) {
      return offset;
    } else {
      offset++;
    }
  }
}

function endsFieldExpression(text: string, offset: number): boolean {
  const char = text.charCodeAt(offset);
  if (char === Char.Colon || char === Char.CloseBrace) return true;
  if (char === Char.Bang) return text.charCodeAt(offset + 1) !== Char.Equals;
  return char === Char.Equals && matchEnd(SELF_DOCUMENTING, text, offset) > offset;
}

function scanField(scanner: Scanner, literal: FString, specDepth: number): void {
  const { text, tokens, brackets } = scanner;
  if (specDepth > MAX_SPEC_DEPTH) {
    return scanner.reportHere('fields nest too deeply in this format spec', 'build the spec in a variable first');
  }
  const opener = scanner.open(Token.FieldOpen);
  const depth = brackets.length;
  for (;;) {
    scanner.skipSpace();
    if (scanner.fault || scanner.offset >= text.length) break;
    if (brackets.length === depth && endsFieldExpression(text, scanner.offset)) break;
    scanner.scanToken();
  }
  scanFieldOption(scanner, SELF_DOCUMENTING, Token.FieldEquals);
  scanFieldOption(scanner, CONVERSION, Token.FieldConversion);
  if (text[scanner.offset] === '!') {
    scanner.reportHere('an f-string knows no such conversion', 'write `!r`, `!s` or `!a`');
  } else if (text[scanner.offset] === ':') {
    scanner.take(Token.FieldColon, 1);
    scanParts(scanner, literal, specDepth + 1);
    scanner.skipSpace();
  }
  scanner.chain.close();
  brackets.length = Math.min(brackets.length, depth - 1);
  if (text[scanner.offset] === '}') return tokens.pair(opener, scanner.take(Token.FieldClose, 1));
  const help = 'add the `}`, or write `{{` for a literal brace';
  scanner.report(syntaxFault(tokens.span(opener), 'this f-string field is never closed', help));
}

function scanFieldOption(scanner: Scanner, pattern: RegExp, kind: Token): void {
  const length = matchEnd(pattern, scanner.text, scanner.offset) - scanner.offset;
  if (length === 0) return;
  scanner.take(kind, length);
  scanner.skipSpace();
}
