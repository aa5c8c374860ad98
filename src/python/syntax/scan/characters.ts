export const enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Comma = 44,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Equals = 61,
  UpperA = 65,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  LowerA = 97,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
  FirstNonAscii = 128,
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

export function isAsciiNamePart(char: number): boolean {
  if (char >= Char.LowerA) return char <= Char.LowerZ;
  if (char >= Char.UpperA) return char <= Char.UpperZ || char === Char.Underscore;
  return char >= Char.Zero && char <= Char.Nine;
}

/** Where a match of the sticky `pattern` at `offset` ends; `offset` itself if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** Past the LF, CRLF or lone CR at `offset`. */
export function pastLineBreak(text: string, offset: number): number {
  return text.charCodeAt(offset) === Char.Return && text.charCodeAt(offset + 1) === Char.LineFeed
    ? offset + 2
    : offset + 1;
}
