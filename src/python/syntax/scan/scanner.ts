import type { Span } from '../../../text/span.ts';
import { limitFault, syntaxFault } from '../fault.ts';
import { MAX_BRACKET_DEPTH, MAX_CHAIN_LENGTH } from '../limits.ts';
import type { Layout, SyntaxFault } from '../parsed.ts';
import { skipBody } from './bodies.ts';
import { Char, isAsciiNamePart, isDigit, isLineBreak, matchEnd, pastLineBreak } from './characters.ts';
import { Chain } from './chain.ts';
import { Indentation } from './indentation.ts';
import { badNumber, strayCharacter } from './lexical-faults.ts';
import { STRING_PREFIX, scanString } from './strings.ts';
import { KEYWORDS, OPERATOR, OPERATORS, Token } from './token.ts';
import { Tokens } from './tokens.ts';

const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER = /0(?:x[\da-f_]+|o[0-7_]+|b[01_]+)|(?:\d[\d_]*\.?|\.)(?:\d[\d_]*)?(?:e[-+]?\d[\d_]*)?j?/iy;
const MALFORMED_NUMBER = /^0x.*_(?![\da-f])|^(?!0x).*_(?!\d)|^0[0_]*[1-9][\d_]*$/i;
/** `1if x else 2` is deprecated, but compiles. */
const KEYWORD_AFTER_NUMBER = /and|else|for|i[fns]|not|or/y;
const WORD = /\w*/y;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

let unicodeName: RegExp | undefined;

export interface Scan {
  readonly tokens: Tokens;
  readonly layout: Layout;
  /** The first fault. The tokens are sound only before the logical line that holds it. */
  readonly fault: SyntaxFault | undefined;
  /** Where that line's code starts. */
  readonly soundUntil: number;
}

/** Splits source into tokens as CPython does. `origin` is added to the tokens' offsets. */
export function scan(text: string, origin = 0): Scan {
  const scanner = new Scanner(text, origin);
  scanner.scanFile();
  const { tokens, comments, strings, continuations, fault, soundUntil } = scanner;
  return { tokens, layout: { comments, strings, continuations }, fault, soundUntil };
}

export interface OutlineScan {
  readonly tokens: Tokens;
  /** For the start of each function, where the line of its first decorator starts, or else its own line. */
  readonly firstLines: ReadonlyMap<number, number>;
}

/**
 * Like `scan`, but each function's body is one `pass` that spans it. Undefined where a fault is met.
 * Lines that start after `until` are left out.
 */
export function scanOutline(text: string, until = Infinity): OutlineScan | undefined {
  const firstLines = new Map<number, number>();
  const scanner = new Scanner(text, 0, firstLines);
  scanner.scanFile(until);
  return scanner.fault ? undefined : { tokens: scanner.tokens, firstLines };
}

export class Scanner {
  readonly text: string;
  readonly tokens: Tokens;
  readonly comments: Span[] = [];
  readonly strings: Span[] = [];
  readonly continuations: number[] = [];
  /** The opening token of each unclosed bracket or field. */
  readonly brackets: number[] = [];
  offset = 0;
  fStringDepth = 0;
  fault: SyntaxFault | undefined = undefined;
  soundUntil = Infinity;
  private readonly indentation = new Indentation();
  readonly chain = new Chain();
  /** The current line's indentation, with tabs of 8 and of 1. */
  column = 0;
  private indentLength = 0;
  /** Filled in an outline only. */
  private readonly firstLines: Map<number, number> | undefined;
  private decoratorsStart: number | undefined = undefined;

  constructor(text: string, origin: number, firstLines?: Map<number, number>) {
    this.firstLines = firstLines;
    this.text = text;
    this.tokens = new Tokens(text, origin);
  }

  report(fault: SyntaxFault): void {
    this.fault ??= fault;
  }

  /** Past a limit, nothing more is read. */
  private giveUp(token: number, message: string): void {
    this.report(limitFault(this.tokens.span(token), message));
    this.offset = this.text.length;
  }

  reportHere(message: string, help: string, length = 1): void {
    this.fault ??= syntaxFault({ start: this.offset, end: this.offset + length }, message, help);
  }

  take(kind: Token, length: number): number {
    return this.tokens.add(kind, this.offset, (this.offset += length));
  }

  /** Goes back, and forgets the layout that was seen from there on. */
  rewind(offset: number): void {
    this.offset = offset;
    while ((this.comments.at(-1)?.start ?? -1) >= offset) this.comments.pop();
    while ((this.continuations.at(-1) ?? -1) >= offset) this.continuations.pop();
  }

  scanFile(until = Infinity): void {
    const { text, tokens } = this;
    // Like every other statement, the first has a token before it.
    tokens.add(Token.Newline, 0, 0);
    while (this.offset < text.length && this.offset <= until && !this.fault?.overLimit) this.scanLine();
    for (let depth = this.indentation.depth; depth > 0; depth--) this.take(Token.Dedent, 0);
    this.take(Token.End, 0);
  }

  private scanLine(): void {
    const { text, tokens } = this;
    const lineStart = this.offset;
    const hasCode = this.scanIndentation();
    const first = tokens.count;
    if (hasCode) {
      this.chain.reset();
      if (this.firstLines) this.outlineLine(lineStart, this.firstLines);
      while (this.atCode()) {
        this.scanToken();
        this.skipSpace();
      }
      this.reportUnclosed();
    }
    if (hasCode || this.fault) this.take(Token.Newline, 0);
    if (this.fault && this.soundUntil === Infinity) {
      tokens.setKind(first, Token.Fault);
      this.soundUntil = tokens.start(first);
    }
    if (this.offset < text.length) this.offset = pastLineBreak(text, this.offset);
  }

  /** After `skipSpace`, whether the logical line goes on. */
  atCode(): boolean {
    return this.offset < this.text.length && !isLineBreak(this.text.charCodeAt(this.offset));
  }

  /** Takes the line's first token; of a function, its header and a `pass` in place of its body. */
  private outlineLine(lineStart: number, firstLines: Map<number, number>): void {
    const { tokens, column, offset: start } = this;
    const firstLine = this.decoratorsStart ?? lineStart;
    let kind = this.scanSpacedToken();
    this.decoratorsStart = kind === Token.At ? firstLine : undefined;
    if (kind === Token.Async && this.atCode()) kind = this.scanSpacedToken();
    if (kind !== Token.Def) return;
    firstLines.set(start, firstLine);
    for (let colons = 1; colons > 0 && this.atCode();) {
      kind = this.scanSpacedToken();
      if (this.brackets.length > 0) continue;
      if (kind === Token.Lambda) colons++;
      else if (kind === Token.Colon) colons--;
    }
    const body = kind === Token.Colon ? skipBody(this, column) : undefined;
    if (body) tokens.add(Token.Pass, body.start, body.end);
  }

  private scanSpacedToken(): Token {
    this.scanToken();
    this.skipSpace();
    return this.tokens.kind(this.tokens.count - 1);
  }

  private reportUnclosed(): void {
    const opener = this.brackets.at(-1);
    if (opener === undefined) return;
    const bracket = this.tokens.text(opener);
    this.report(
      syntaxFault(this.tokens.span(opener), `this \`${bracket}\` is never closed`, `add its \`${CLOSERS[bracket]}\``),
    );
  }

  /** Measures the line's indentation, and goes to its code or else to its end. */
  skipIndentation(): void {
    const { text } = this;
    let column = 0;
    let length = 0;
    let offset = this.offset;
    for (; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (char === Char.Space || char === Char.Tab) {
        column += char === Char.Space ? 1 : 8 - (column % 8);
        length++;
      } else if (char === Char.FormFeed) {
        column = length = 0;
      } else if (char === Char.Backslash && column === 0 && isLineBreak(text.charCodeAt(offset + 1))) {
        this.offset = offset;
        this.scanContinuation();
        offset = this.offset - 1;
      } else break;
    }
    this.offset = offset;
    this.column = column;
    this.indentLength = length;
    this.skipSpace();
  }

  /** False for a line without code. */
  private scanIndentation(): boolean {
    const { indentation } = this;
    this.skipIndentation();
    if (!this.atCode()) return false;
    const before = indentation.depth;
    const fault = indentation.moveTo(this.column, this.indentLength, this.offset);
    if (fault) this.report(fault);
    if (indentation.depth > before) this.take(Token.Indent, 0);
    for (let depth = indentation.depth; depth < before; depth++) this.take(Token.Dedent, 0);
    return true;
  }

  /** Passes over blanks, comments, continuations, and line breaks inside brackets. */
  skipSpace(): void {
    const { text } = this;
    while (this.offset < text.length) {
      const char = text.charCodeAt(this.offset);
      if (char > Char.Hash) {
        if (char !== Char.Backslash) return;
        this.scanContinuation();
      } else if (char === Char.Space || char === Char.Tab || char === Char.FormFeed) {
        this.offset++;
      } else if (char === Char.Hash) {
        this.comments.push({ start: this.offset, end: (this.offset = matchEnd(REST_OF_LINE, text, this.offset)) });
      } else if (this.brackets.length > 0 && isLineBreak(char)) {
        this.offset++;
      } else return;
    }
  }

  private scanContinuation(): void {
    const { text, offset } = this;
    if (!isLineBreak(text.charCodeAt(offset + 1))) {
      this.reportHere(
        'a backslash outside a string must be the last character of its line',
        'delete it, or what follows it',
      );
      this.offset++;
      return;
    }
    const next = pastLineBreak(text, offset + 1);
    if (next === text.length) this.reportHere('this backslash continues past the end of the file', 'delete it');
    this.continuations.push(offset);
    this.offset = next;
  }

  scanToken(): void {
    const { text, offset } = this;
    const char = text.charCodeAt(offset);
    switch (char) {
      case Char.OpenParen:
        return void this.open(Token.OpenParen);
      case Char.OpenBracket:
        return void this.open(Token.OpenBracket);
      case Char.OpenBrace:
        return void this.open(Token.OpenBrace);
      case Char.CloseParen:
        return this.close(Token.OpenParen);
      case Char.CloseBracket:
        return this.close(Token.OpenBracket);
      case Char.CloseBrace:
        return this.close(Token.OpenBrace);
      case Char.Comma:
        this.chain.nextItem();
        return void this.take(Token.Comma, 1);
      case Char.Quote:
      case Char.DoubleQuote:
        return scanString(this, offset, '');
      case Char.Dot: {
        const next = text.charCodeAt(offset + 1);
        if (isDigit(next)) return this.scanNumber();
        return next === Char.Dot ? this.scanOperator() : this.link(this.take(Token.Dot, 1));
      }
      default:
        if (isDigit(char)) return this.scanNumber();
        return isAsciiNamePart(char) || char >= Char.FirstNonAscii ? this.scanName() : this.scanOperator();
    }
  }

  open(kind: Token): number {
    const token = this.take(kind, 1);
    this.link(token);
    this.chain.open();
    if (this.brackets.push(token) > MAX_BRACKET_DEPTH)
      this.giveUp(token, `brackets nest more than ${MAX_BRACKET_DEPTH} deep`);
    return token;
  }

  /** Counts a token that can make the tree one level deeper. */
  private link(token: number): void {
    if (++this.chain.length <= MAX_CHAIN_LENGTH) return;
    const limit = MAX_CHAIN_LENGTH.toLocaleString('en');
    this.giveUp(token, `one expression chains more than ${limit} operators, calls and attributes`);
  }

  private close(expected: Token): void {
    const { tokens } = this;
    const opener = this.brackets.pop();
    const closer = this.take(Token.Close, 1);
    this.chain.close();
    if (opener !== undefined && tokens.kind(opener) === expected) return tokens.pair(opener, closer);
    if (this.fault) return;
    const bracket = tokens.text(closer);
    if (opener === undefined) {
      return this.report(
        syntaxFault(tokens.span(closer), `this \`${bracket}\` closes nothing`, 'delete it, or open it'),
      );
    }
    const open = tokens.text(opener);
    const message = `this \`${bracket}\` does not match the open \`${open}\``;
    this.report(syntaxFault(tokens.span(closer), message, `close that with \`${CLOSERS[open]}\` first`));
  }

  private scanName(): void {
    const { text, offset: start } = this;
    let end = start;
    let next = text.charCodeAt(end);
    while (isAsciiNamePart(next)) next = ++end < text.length ? text.charCodeAt(end) : 0;
    if (next >= Char.FirstNonAscii) {
      end = matchEnd((unicodeName ??= /[\p{XID_Start}_]\p{XID_Continue}*/uy), text, start);
      if (end === start) return this.skipStray();
    }
    const word = text.slice(start, end);
    if ((next === Char.Quote || next === Char.DoubleQuote) && STRING_PREFIX.test(word)) {
      this.offset = end;
      return scanString(this, start, word);
    }
    const kind = KEYWORDS.get(word) ?? Token.Name;
    const token = this.take(kind, end - start);
    if (kind >= Token.And) this.link(token);
    if (kind === Token.Lambda) this.chain.holdItem();
  }

  private scanNumber(): void {
    const { text, offset: start } = this;
    const end = matchEnd(NUMBER, text, start);
    const runsOn = isAsciiNamePart(text.charCodeAt(end)) && matchEnd(KEYWORD_AFTER_NUMBER, text, end) === end;
    const token = this.take(Token.Number, (runsOn ? matchEnd(WORD, text, end) : end) - start);
    if (runsOn || (end - start > 1 && MALFORMED_NUMBER.test(this.tokens.text(token)))) {
      this.fault ??= badNumber(this.tokens.span(token), this.tokens.text(token));
    }
  }

  private scanOperator(): void {
    const { text, offset } = this;
    const operator = text.slice(offset, matchEnd(OPERATOR, text, offset));
    if (!operator) return this.skipStray();
    const kind = OPERATORS.get(operator) ?? Token.AugmentedEquals;
    const token = this.take(kind, operator.length);
    if (kind === Token.Semicolon) this.chain.reset();
    else if (kind >= Token.Equals) this.link(token);
  }

  private skipStray(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.offset)!);
    this.fault ??= strayCharacter({ start: this.offset, end: this.offset + character.length }, character);
    this.offset += character.length;
  }
}
