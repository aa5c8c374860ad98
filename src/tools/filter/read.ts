// Reads the ordinary output of mypy, Pyright, Ruff and other tools that print `path:line[:column]`.
import { stripVTControlCharacters } from 'node:util';
import { parseLocated, parseRuffHeader, withTrailingCode } from './entry.ts';
import type { ToolFinding } from './entry.ts';
import { classify } from './remarks.ts';

export interface Reading {
  readonly entries: readonly ToolFinding[];
  /** The tool's warnings about itself. */
  readonly remarks: readonly string[];
  /** Lines that are not understood, or that say the tool did not finish. Any of them rules out a pass. */
  readonly trouble: readonly string[];
}

/** Ruff's and mypy's pictures of the source. Every format of ours draws its own. */
const GUTTER = /^ *(?:\d+ +)?\||^ *(?:\d+ +)?[-+](?: |$)|^ *\.\.\.$|^-{20,}$|^ *(?:::: |--> )/;
const CARETS = /^ +\^[~^]*(?:\.\.\.)?$/;
const RUFF_ADVICE = /^(?: *= )?(?:(?:help|note|info): )/;
const MOST_WRAPPED_LINES = 200;

class Reader {
  readonly entries: ToolFinding[] = [];
  readonly remarks: string[] = [];
  readonly trouble: string[] = [];
  readonly #lines: readonly string[];
  #next = 0;
  /** Where the entries start that no summary has counted yet. */
  #uncounted = 0;

  constructor(lines: readonly string[]) {
    this.#lines = lines;
  }

  read(): void {
    while (this.#next < this.#lines.length) {
      const line = this.#take();
      if (line.trim() === '' || this.#readRemark(line)) continue;
      const ruff = parseRuffHeader(line, this.#peek());
      if (ruff) this.#next++;
      const entry = ruff ?? parseLocated(line + this.#takeWrapped(line));
      if (entry) this.#readEntry(entry);
      else if (!this.#isPyrightHeading(line)) this.trouble.push(line);
    }
    // With no summary to say otherwise, a syntax error means that mypy checked no file at all.
    const fatal = this.entries.slice(this.#uncounted).find(({ code }) => code === 'syntax');
    if (fatal) this.trouble.push(fatal.text);
  }

  #peek(ahead = 0): string {
    return this.#lines[this.#next + ahead] ?? '';
  }

  #take(): string {
    return this.#lines[this.#next++] ?? '';
  }

  #readRemark(line: string): boolean {
    const remark = classify(line);
    if (!remark) return false;
    if (remark.kind === 'warning') this.remarks.push(line);
    if (remark.kind === 'unfinished') this.trouble.push(line);
    if (remark.kind === 'summary') {
      const read = this.entries.slice(this.#uncounted).filter(({ level }) => level !== 'note').length;
      if (read < remark.count) this.trouble.push(line);
      this.#uncounted = this.entries.length;
    }
    return true;
  }

  #isPyrightHeading(line: string): boolean {
    return this.#peek().startsWith(`  ${line.trim()}:`) && parseLocated(this.#peek()) !== undefined;
  }

  /** `mypy --pretty` wraps a message with no indentation; only the source and carets after it show where it ends. */
  #takeWrapped(line: string): string {
    if (!/:\d+: error:/.test(line)) return '';
    let count = 0;
    while (count < MOST_WRAPPED_LINES && /^ ?\S/.test(this.#peek(count)) && !parseLocated(this.#peek(count))) count++;
    if (!this.#peek(count).startsWith('    ') || !CARETS.test(this.#peek(count + 1))) return '';
    const wrapped = this.#lines.slice(this.#next, this.#next + count);
    this.#next += count + 2;
    return wrapped.map((part) => ` ${part}`).join('');
  }

  #readEntry(entry: ToolFinding): void {
    this.#readContinuation(entry);
    const last = this.entries.at(-1);
    if (entry.level === 'note' && last && explains(entry, last)) last.details.push(entry.message, ...entry.details);
    else this.entries.push(withTrailingCode(entry));
  }

  #readContinuation(entry: ToolFinding): void {
    let pictured = entry.line;
    let inFirstPicture = true;
    for (; ; this.#next++) {
      const line = this.#peek();
      if (GUTTER.test(line)) {
        pictured = Number(/^ *(\d+) /.exec(line)?.[1] ?? pictured);
        // Ruff closes a site of several lines with `|____^` under the last of them.
        if (inFirstPicture && !entry.wholeFile && /^ +\| [ |]*\|_+\^/.test(line)) {
          entry.endLine = Math.max(entry.line, pictured);
          inFirstPicture = false;
        }
      } else if (RUFF_ADVICE.test(line)) {
        inFirstPicture = false;
        if (/^(?: *= )?(help|info): /.test(line)) entry.details.push(line.replace(RUFF_ADVICE, ''));
      } else if (/^\s+\S/.test(line) && !parseLocated(line) && !classify(line)) {
        if (!CARETS.test(line)) entry.details.push(line.replaceAll('\u00a0', ' ').replace(/^ {1,4}/, ''));
      } else return;
    }
  }
}

/** mypy explains an error in notes at the same place, or at the definition that it is about. */
function explains(note: ToolFinding, entry: ToolFinding): boolean {
  if (note.message.endsWith(' defined here')) return true;
  return note.path === entry.path && note.line === entry.line && !note.text.startsWith(' ');
}

export function withoutColor(output: string): string {
  // mypy ends a colour with `ESC ( B`, which selects a character set; Ruff may wrap a code in a hyperlink.
  return stripVTControlCharacters(output.replace(/\x1b\(B|\x1b\]8;[^\x07\x1b\n]*(?:\x07|\x1b\\)/g, ''));
}

export function readToolOutput(output: string): Reading {
  const reader = new Reader(
    withoutColor(output)
      .split(/\r\n?|\n/)
      .map((line) => line.trimEnd()),
  );
  reader.read();
  return reader;
}
