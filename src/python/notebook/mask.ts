// Turns a cell into Python of the same length, so that every offset holds. A magic becomes a pair of brackets.
import type { Span } from '../../text/span.ts';
import { skipLogicalLine } from '../syntax/scan/bodies.ts';
import { matchEnd, pastLineBreak } from '../syntax/scan/characters.ts';
import { Scanner } from '../syntax/scan/scanner.ts';
import {
  ANY_EFFECT,
  bindsUnknownNames,
  type MagicEffect,
  effectOfCellBody,
  effectOfLineMagic,
  EXPANDS_NAMES,
  isAutomagic,
  isDatabricksCellMagic,
  READS_NAMES,
  takesCode,
} from './magics.ts';

/** Text that is not Python, and what it may do to names. The spans of `parts` lie within it. */
export interface Magic extends Span {
  readonly parts: readonly (Span & MagicEffect)[];
}

/** Its offsets are those of the cell's own text. */
export interface MaskedCell {
  readonly code: string;
  readonly magics: readonly Magic[];
  /** Lines whose start has been blanked, and the start of a magic that must stay first in its cell. */
  readonly fixed: readonly Span[];
  readonly bindsUnknownNames: boolean;
  /** It ends inside a string or a bracket, or has another fault that the scanner sees. */
  readonly isBroken: boolean;
}

export interface MaskOptions {
  /** The cell of a script: it may continue a block, and has no automagic. */
  readonly inScript: boolean;
  readonly isDatabricks: boolean;
  parses(code: string): boolean;
}

const BLANK_LINES = /(?:[ \t\f]*(?:\r\n?|\n))*/y;
const COMMENT_LINES = /(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n)){0,1000}/y;
const INDENT = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const CELL_MAGIC = /[ \t]*(%%?)([\w!-]+)/y;
const LINE_MAGIC = /%+[ \t]*([\w.-]*)[ \t]*/y;
const HELP = /(?:[\p{ID_Continue}.*%]|\[-?\d+\])+\?\??[ \t]*(?=[\r\n]|$)/uy;
const MAGIC_ASSIGNMENT =
  /[\p{ID_Continue}([*](?:[^=#\r\n"']|"[^"\r\n]*"|'[^'\r\n]*'){0,200}=(?:[ \t]|\\\r?\n)*(?=%\w|![^=])/uy;
const AUTOMAGIC = /^\s*(\w+)(?:[ \t]+[^\s=,([][^\r\n]*)?\s*$/d;
const PROMPT = /(?:[ \t]*>>>|\.\.\.:?|In \[\d+\]:| +\.\.\.+:)(?: |(?=[\r\n]|$))/y;
const FIRST_PROMPT = /^(?:>>>|In \[\d+\]:) /m;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** A form feed sets the indentation back to nothing. */
function blank(length: number, indent = ''): string {
  return `${' '.repeat(length - indent.length - 1)}\f${indent}`;
}

/** An expression as long as the text, with the same line breaks. */
export function placeholder(text: string): string {
  return text.length < 2 ? '0' : `[${text.slice(1, -1).replace(/[^\r\n]/g, ' ')}]`;
}

class CellMasker {
  readonly #text: string;
  readonly #options: MaskOptions;
  readonly #scanner: Scanner;
  readonly #magics: Magic[] = [];
  readonly #fixed: Span[] = [];
  #code = '';
  #bindsUnknownNames = false;
  /** The indentation of the first line, which IPython takes off every line. */
  #margin = '';
  #hasPrompts = false;
  /** One search to the end of the cell is enough. */
  #hasOpenMagic = false;

  constructor(text: string, options: MaskOptions) {
    this.#text = text;
    this.#options = options;
    this.#scanner = new Scanner(text, 0);
  }

  mask(): MaskedCell {
    const text = this.#text;
    const scanner = this.#scanner;
    scanner.offset = this.#maskHeader();
    if (!this.#options.inScript) {
      const first = matchEnd(COMMENT_LINES, text, scanner.offset);
      this.#margin = text.slice(first, matchEnd(INDENT, text, first));
      this.#hasPrompts = FIRST_PROMPT.test(text);
    }
    while (scanner.offset < text.length && !scanner.fault) {
      this.#maskLine();
      scanner.offset = pastLineBreak(text, scanner.offset);
    }
    return {
      code: this.#code + text.slice(this.#code.length),
      magics: this.#magics,
      fixed: this.#fixed,
      bindsUnknownNames: this.#bindsUnknownNames,
      isBroken: scanner.fault !== undefined,
    };
  }

  #write(start: number, replacement: string): void {
    this.#code += this.#text.slice(this.#code.length, start) + replacement;
  }

  #hide(start: number, end: number, parts: Magic['parts']): number {
    const magic = this.#text.slice(start, end);
    this.#write(start, placeholder(magic));
    this.#magics.push({ start, end, parts });
    this.#bindsUnknownNames ||= bindsUnknownNames(magic);
    return end;
  }

  /** Hides the cell magics at the top, with the body if it is not Python. Gives where the Python starts. */
  #maskHeader(): number {
    const text = this.#text;
    const { inScript, isDatabricks } = this.#options;
    const end = text.trimEnd().length;
    for (let offset = 0; ;) {
      const lineStart = matchEnd(COMMENT_LINES, text, offset);
      const [whole = '', marks, name = ''] = matchAt(CELL_MAGIC, text, lineStart) ?? [];
      const start = lineStart + whole.length - name.length - (marks?.length ?? 0);
      const lineEnd = Math.min(end, matchEnd(REST_OF_LINE, text, start));
      const standsAlone = lineEnd < end && text.slice(lineStart + whole.length, lineEnd).trim() === '';
      const isLanguage =
        marks === '%' && (isDatabricks || standsAlone) && (name === 'python' || isDatabricksCellMagic(name));
      if (marks !== '%%' && !isLanguage) return offset > 0 || inScript ? offset : this.#maskAutomagic();
      if (start > lineStart) this.#write(lineStart, blank(start - lineStart));
      this.#fixed.push({ start: lineStart - 1, end: start + 1 });
      const body = isLanguage ? (name === 'python' ? 'python' : EXPANDS_NAMES) : effectOfCellBody(name);
      const header = { start: lineStart + whole.length, end: lineEnd, ...(isLanguage ? EXPANDS_NAMES : ANY_EFFECT) };
      if (body !== 'python') {
        this.#hide(start, end, body === 'none' ? [header] : [header, { start: lineEnd, end, ...body }]);
        return text.length;
      }
      offset = pastLineBreak(text, this.#hide(start, lineEnd, [header]));
    }
  }

  /** `pip install rich`, alone in its cell. */
  #maskAutomagic(): number {
    const text = this.#text;
    const lineStart = matchEnd(BLANK_LINES, text, 0);
    const match = AUTOMAGIC.exec(text);
    if (!match || !isAutomagic(match[1]!)) return 0;
    const [start, nameEnd] = match.indices![1]!;
    const end = text.trimEnd().length;
    if (start > lineStart) this.#write(lineStart, blank(start - lineStart));
    this.#fixed.push({ start: lineStart - 1, end: end + 1 });
    // A variable of the magic's name wins over it, and then the line is Python.
    const isAlsoPython = this.#options.parses(text.slice(start));
    const effect = isAlsoPython ? READS_NAMES : effectOfLineMagic(match[1]!);
    const bindsUnknown = this.#bindsUnknownNames;
    this.#hide(start, end, [{ start: isAlsoPython ? start : nameEnd, end, ...effect }]);
    if (isAlsoPython) this.#bindsUnknownNames = bindsUnknown;
    return text.length;
  }

  /** Leaves the scanner at the end of the logical line. */
  #maskLine(): void {
    const text = this.#text;
    const scanner = this.#scanner;
    const lineStart = scanner.offset;
    const afterMargin = text.startsWith(this.#margin, lineStart) ? lineStart + this.#margin.length : lineStart;
    const indentStart = this.#hasPrompts ? matchEnd(PROMPT, text, afterMargin) : afterMargin;
    const indentEnd = matchEnd(INDENT, text, indentStart);
    const start = this.#pastTime(indentEnd);
    if (indentStart > lineStart || start > indentEnd) {
      this.#write(lineStart, blank(start - lineStart, text.slice(indentStart, indentEnd)));
      this.#fixed.push({ start: lineStart - 1, end: matchEnd(REST_OF_LINE, text, start) + 1 });
    }
    scanner.offset = start;
    scanner.skipSpace();
    if (!scanner.atCode()) return;
    const end = this.#maskMagic(scanner.offset, indentEnd === indentStart);
    if (end === undefined) skipLogicalLine(scanner);
    else scanner.offset = end;
  }

  /** `%time` runs the statement after it as if it stood alone. */
  #pastTime(start: number): number {
    const text = this.#text;
    const [prefix = '', name] = matchAt(LINE_MAGIC, text, start) ?? [];
    const statement = name === 'time' ? text.slice(start + prefix.length, this.#codeEnd(start + prefix.length)) : '';
    return /^[^#]/.test(statement) && this.#options.parses(statement) ? start + prefix.length : start;
  }

  #magicEnd(start: number): number {
    const text = this.#text;
    let end = matchEnd(REST_OF_LINE, text, start);
    while (text[end - 1] === '\\' && matchEnd(REST_OF_LINE, text, pastLineBreak(text, end)) > pastLineBreak(text, end))
      end = matchEnd(REST_OF_LINE, text, pastLineBreak(text, end));
    return end;
  }

  /** The end of the logical line, if the scanner can follow it. */
  #codeEnd(start: number): number {
    const scanner = this.#scanner;
    const end = this.#magicEnd(start);
    if (this.#hasOpenMagic) return end;
    scanner.offset = start;
    skipLogicalLine(scanner);
    const isFollowed = scanner.fault === undefined;
    scanner.fault = undefined;
    this.#hasOpenMagic = !isFollowed && scanner.offset > end;
    return isFollowed ? Math.max(end, scanner.offset) : end;
  }

  /** Gives the end of the magic, shell line or request for help that starts the line, if one does. */
  #maskMagic(lineStart: number, isTopLevel: boolean): number | undefined {
    const text = this.#text;
    const start = matchEnd(MAGIC_ASSIGNMENT, text, lineStart);
    const mark = text[start]!;
    if (!'%!?,;/'.includes(mark) && matchEnd(HELP, text, start) === start) return undefined;
    const [prefix = '', name = ''] = matchAt(LINE_MAGIC, text, start) ?? [];
    const end = takesCode(name) ? this.#codeEnd(start + prefix.length) : this.#magicEnd(start);
    const effect = mark === '!' ? EXPANDS_NAMES : mark === '%' ? effectOfLineMagic(name) : READS_NAMES;
    // In a function, a name that it might bind would become a local one.
    const binds = effect.binds && isTopLevel && start === lineStart;
    return this.#hide(start, end, [{ start: start + prefix.length, end, reads: effect.reads, binds }]);
  }
}

export function maskCell(text: string, options: MaskOptions): MaskedCell {
  return new CellMasker(text, options).mask();
}

/** A cell that cannot be checked may do anything with the names that it mentions. */
export function hideCell(text: string): MaskedCell {
  const end = text.trimEnd().length;
  const start = Math.min(end, matchEnd(BLANK_LINES, text, 0));
  return {
    code:
      end === 0
        ? text
        : text.slice(0, start) + placeholder(text.slice(start, end)) + text.slice(end).replace(/[^\r\n]/g, ' '),
    magics: end === 0 ? [] : [{ start, end, parts: [{ start, end, ...ANY_EFFECT }] }],
    fixed: [{ start: start - 1, end: end + 1 }],
    bindsUnknownNames:
      /\bimport[ \t]+\*/.test(text) || text.split('\n').some((line) => line.startsWith('%') && bindsUnknownNames(line)),
    isBroken: false,
  };
}
