// The import graph may reach hundreds of modules. Cutting each down to the code that runs on import, and reading its
// imports off that text, spares the parser nearly all of them.
import type { Span } from '../../text/span.ts';
import { countUpTo } from '../../text/source-text.ts';

/** What an import statement asks for. `names` is empty for `import module`. */
export interface Request {
  readonly level: number;
  readonly module: string;
  readonly names: readonly string[];
}

const quoted = (mark: string): string =>
  String.raw`${mark}{3}[^${mark}\\]*(?:(?:\\[^]|${mark}(?!${mark}{2}))[^${mark}\\]*)*${mark}{3}|${mark}[^${mark}\\\r\n]*(?:\\(?:\r\n|[^])[^${mark}\\\r\n]*)*${mark}?`;
const STRING_OR_COMMENT = String.raw`${quoted('"')}|${quoted("'")}|#[^\r\n]*`;
/** A string, a comment, a continuation, a bracket, or a line break and the indentation of the code after it. */
const TOKEN = new RegExp(String.raw`${STRING_OR_COMMENT}|\\(?:\r\n?|\n)|[()[\]{}]|[\r\n][ \t\f]*(?=[^\s#])`, 'g');
const RUNS_LATER = /(?:async\s+)?def\s|if (?:(?:\w+\.)?TYPE_CHECKING|__name__ == ["']__main__["']):/y;
/** A function's header that reads no name. */
const INERT_HEADER = /^def (\w+)\([\w\s,*]*(?:=(?:None|True|False|\d+)(?:,[\w\s,*]*)?){0,20}\):\s*$/;
const GLOBAL = /\bglobal[ \t]+([^\r\n;#]+)/g;
const NAME = String.raw`[\w.\x80-\uffff]`;
const IMPORT = new RegExp(
  String.raw`(?:^|[;:])[ \t]*(?:from[ \t]*(\.*)[ \t]*(${NAME}*)(?:[ \t]|\\\s+)*)?\bimport\b[ \t]*(\([^()]*\)|(?:\\\r?\n|[^;\r\n])*)`,
  'gm',
);

/** The body of the statement at this offset does not run on import. */
function runsLater(text: string, offset: number): boolean {
  RUNS_LATER.lastIndex = offset;
  return RUNS_LATER.test(text);
}

const blockPieces = new Map<number, RegExp>();

/**
 * The line break before the next code with at most this indentation. Brackets are not counted, for speed: a line that
 * stands too far left inside them ends the block early, and the module then fails to parse and is left alone.
 */
function endOfBlock(text: string, start: number, indent: number): number {
  let pieces = blockPieces.get(indent);
  if (!pieces) {
    const innerBreak = String.raw`[\r\n](?![ \t\f]{0,${indent}}[^\s#)\]}])`;
    // The bound keeps the matcher's own stack small.
    pieces = new RegExp(String.raw`(?:[^"'#\\\r\n]+|${innerBreak}|${STRING_OR_COMMENT}|\\(?:\r\n|[^])?){1,500}`, 'y');
    blockPieces.set(indent, pieces);
  }
  let end = (pieces.lastIndex = start);
  while (pieces.test(text)) end = pieces.lastIndex;
  return end;
}

/**
 * A module's text without its comments, long strings, function bodies and `TYPE_CHECKING` blocks. A definition that does
 * nothing but bind its name becomes an assignment, which is quicker to parse.
 */
export class TopLevelCode {
  readonly text: string;
  readonly #original: string;
  #globals: readonly string[] | undefined;
  /** Where each kept piece starts, here and in the whole text. */
  readonly #starts: number[] = [0];
  readonly #originalStarts: number[] = [0];

  /** Statements that start after the offset `until` are left out. */
  constructor(original: string, until = Infinity) {
    let text = '';
    const cut = (start: number, end: number, replacement: string): void => {
      text += original.slice(this.#originalStarts.at(-1), start) + replacement;
      this.#starts.push(text.length);
      this.#originalStarts.push(end);
    };
    let depth = 0;
    let lineStart = 0;
    let isDecorated = false;
    let headerIndent = runsLater(original, 0) ? 0 : Infinity;
    const cutBody = (start: number): number => {
      const end = endOfBlock(original, start, headerIndent);
      const name = isDecorated ? undefined : INERT_HEADER.exec(original.slice(lineStart, start))?.[1];
      if (name) cut(lineStart, lineStart + 'def '.length, '');
      cut(name ? lineStart + `def ${name}`.length : start, end, name ? '=0' : '...');
      return end;
    };
    TOKEN.lastIndex = 0;
    for (let match; (match = TOKEN.exec(original));) {
      const { 0: token, index } = match;
      const first = token.charAt(0);
      const end = TOKEN.lastIndex;
      if (first === '(' || first === '[' || first === '{') depth++;
      else if (first === ')' || first === ']' || first === '}') depth--;
      else if (first === '#') cut(index, end, '');
      else if (first === '"' || first === "'") {
        if (token.startsWith(first.repeat(3))) cut(index, end, '""');
      } else if (first !== '\\' && depth === 0) {
        const indent = token.length - 1;
        if (end > until) cut(index, (TOKEN.lastIndex = original.length), '');
        else if (indent > headerIndent) TOKEN.lastIndex = cutBody(end);
        else {
          isDecorated = original[lineStart] === '@';
          lineStart = end;
          headerIndent = runsLater(original, end) ? indent : Infinity;
        }
      }
    }
    this.#original = original;
    this.text = text + original.slice(this.#originalStarts.at(-1));
  }

  /** The names that its functions declare `global`, and so may bind at any time. */
  get globals(): readonly string[] {
    return (this.#globals ??= [...this.#original.matchAll(GLOBAL)].flatMap(([, names]) =>
      names!.split(',').map((name) => name.trim()),
    ));
  }

  /** Where a span of this text stands in the whole one. */
  originalSpan({ start, end }: Span): Span {
    const original = (offset: number): number => {
      const piece = countUpTo(this.#starts, offset) - 1;
      return this.#originalStarts[piece]! + offset - this.#starts[piece]!;
    };
    return { start: original(start), end: original(end - 1) + 1 };
  }
}

/** Every import that may run when the module does. Most of a module comes after its last import, and is not scanned. */
export function requestsOf(original: string): Request[] {
  const { text } = new TopLevelCode(original, [...original.matchAll(/\bimport\b/g)].at(-1)?.index ?? 0);
  return [...text.matchAll(IMPORT)].flatMap(([, dots, module, list]): Request | Request[] => {
    const names = list!.split(',').flatMap((item) => /[^\s()\\]+/.exec(item)?.[0] ?? []);
    if (dots !== undefined) return { level: dots.length, module: module!, names };
    return names.map((name) => ({ level: 0, module: name, names: [] }));
  });
}
