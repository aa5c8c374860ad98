// Reads the ordinary output of mypy, Pyright, Ruff, ty, Pyrefly and other tools that print `path:line[:column]`.
import { stripVTControlCharacters } from 'node:util';
import { parseHeader, parseLocated, withTrailingCode } from './entry.ts';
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
const BAR = /^ *(?:\d+ +)?\|/;
/** On GitHub Actions basedpyright repeats each finding as one of these. */
const ANNOTATION = /^::(?:error|warning|notice) file=/;
const FLAKE8_CODE = /^[A-Z]+\d+$/;
const FLAKE8_STATISTIC = /^\d+ +([A-Z]+\d+) /;
const DUPLICATE = /^==(.+):\[(\d+):(\d+)\]$/;
const MOST_WRAPPED_LINES = 200;

class Reader {
  readonly entries: ToolFinding[] = [];
  readonly remarks: string[] = [];
  readonly trouble: string[] = [];
  readonly #lines: readonly string[];
  readonly #codes = new Set<string | undefined>();
  #next = 0;
  /** Where the entries start that no summary has counted yet. */
  #uncounted = 0;

  constructor(lines: readonly string[]) {
    this.#lines = lines;
  }

  read(): void {
    while (this.#next < this.#lines.length) {
      const line = this.#take();
      if (line.trim() === '' || this.#readRemark(line) || this.#skipReport(line)) continue;
      const headed = parseHeader(line, this.#peek());
      if (headed) this.#next++;
      if (!headed && this.#isStatistic(line)) continue;
      const entry = headed ?? parseLocated(line + this.#takeWrapped(line));
      if (entry) this.#readEntry(entry, headed !== undefined);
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
      const read = this.entries
        .slice(this.#uncounted)
        .filter(({ level }) => remark.countsNotes || level !== 'note').length;
      if (read < remark.count) this.trouble.push(line);
      this.#uncounted = this.entries.length;
    }
    return true;
  }

  /** With `reports = yes`, Pylint prints tables between its findings and its rating. */
  #skipReport(line: string): boolean {
    if (line !== 'Report' || this.#peek() !== '======') return false;
    while (this.#next < this.#lines.length && !/^\S.*:\d+:|^Traceback |^Your code /.test(this.#peek())) this.#next++;
    return true;
  }

  /** flake8's `--statistics` count findings that it has printed. */
  #isStatistic(line: string): boolean {
    return this.#codes.has(FLAKE8_STATISTIC.exec(line)?.[1] ?? '');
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

  /** flake8's `--show-source` prints the code as it is, and under it one caret. */
  #skipShownSource(): void {
    const isCaret = (ahead: number): boolean => /^\s*\^$/.test(this.#peek(ahead));
    let count = 1;
    while (count < MOST_WRAPPED_LINES && !isCaret(count) && !parseLocated(this.#peek(count - 1))) count++;
    if (isCaret(count)) this.#next += count + 1;
  }

  /** Pylint lists the copies, and then prints their code as it is, up to the message's name. */
  #readCopies(entry: ToolFinding): void {
    const last = this.#lines.findIndex((line, index) => index >= this.#next && line.endsWith('(duplicate-code)'));
    if (last < 0) return;
    entry.copies = this.#lines.slice(this.#next, last + 1).flatMap((text) => {
      const [, module, before, end] = DUPLICATE.exec(text) ?? [];
      return module === undefined ? [] : { module, line: Number(before) + 1, endLine: Number(end) };
    });
    entry.details.push(...entry.copies.map(({ module, line, endLine }) => `${module}, lines ${line} to ${endLine}`));
    this.#next = last + 1;
  }

  #readEntry(entry: ToolFinding, isHeaded: boolean): void {
    this.#codes.add(entry.code);
    if (DUPLICATE.test(this.#peek())) this.#readCopies(entry);
    else if (!isHeaded && FLAKE8_CODE.test(entry.code ?? '')) this.#skipShownSource();
    this.#readContinuation(entry, isHeaded);
    if (ANNOTATION.test(this.#peek())) this.#next++;
    const last = this.entries.at(-1);
    if (entry.level === 'note' && last && !isHeaded && explains(entry, last))
      last.details.push(entry.message, ...entry.details);
    else this.entries.push(withTrailingCode(entry));
  }

  #readContinuation(entry: ToolFinding, isHeaded: boolean): void {
    let pictured = entry.line;
    let inFirstPicture = true;
    // Outside a picture, `01 - intro/a.py:1:1: …` is the next finding.
    let hasPicture = isHeaded;
    for (; ; this.#next++) {
      const line = this.#peek();
      hasPicture ||= BAR.test(line);
      if (GUTTER.test(line) && (hasPicture || !parseLocated(line))) {
        pictured = Number(/^ *(\d+) /.exec(line)?.[1] ?? pictured);
        // Ruff closes a site of several lines with `|____^` under the last of them.
        if (inFirstPicture && !entry.wholeFile && /^ +\| [ |]*\|_+\^/.test(line)) {
          entry.endLine = Math.max(entry.line, pictured);
          inFirstPicture = false;
        }
      } else if (RUFF_ADVICE.test(line)) {
        inFirstPicture = false;
        if (/^(?: *= )?(help|info): /.test(line)) entry.details.push(line.replace(RUFF_ADVICE, ''));
      } else if (/^\s+\S/.test(line) && !parseLocated(line) && !classify(line) && !parseHeader(line, this.#peek(1))) {
        if (!CARETS.test(line)) entry.details.push(line.replaceAll('\u00a0', ' ').replace(/^ {1,4}/, ''));
      } else return;
    }
  }
}

/** mypy explains an error in notes at the same place, or at the definition that it is about. */
function explains(note: ToolFinding, entry: ToolFinding): boolean {
  if (note.message.endsWith(' defined here')) return true;
  return note.path === entry.path && note.line === entry.line && note.text.includes(': note: ');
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
