import type { ColumnUnit } from '../../text/columns.ts';

/** Lines of a module, which is all that Pylint says of where duplicate code is. */
export interface ModuleLines {
  readonly module: string;
  readonly line: number;
  readonly endLine: number;
}

/** One finding of another tool. */
export interface ToolFinding {
  /** As the tool wrote it. */
  readonly path: string;
  readonly line: number;
  readonly column: number | undefined;
  readonly columnUnit: ColumnUnit;
  endLine: number;
  /** The code that it is about, where its own place is arbitrary. */
  copies?: readonly ModuleLines[];
  /** It holds for any change to its file: the tool could not parse the file, or counts lines by notebook cell. */
  readonly wholeFile: boolean;
  readonly level: 'error' | 'warning' | 'note';
  readonly code: string | undefined;
  readonly message: string;
  /** Its continuation lines and notes. */
  readonly details: string[];
  /** The line that it was read from. */
  readonly text: string;
}

const PLACE = String.raw`(?<path>\S.{0,4095}?)(?<cell>:cell \d+)?:(?<line>\d{1,9})(?::(?<column>\d{1,9}))?`;
const PYRIGHT = new RegExp(String.raw`^ *${PLACE} - (?<rest>(?:error|warning|information): .*)$`, 's');
const LOCATED = new RegExp(String.raw`^${PLACE}(?::(?<endLine>\d{1,9}):\d{1,9})?(?::| |$)(?<rest>.*)$`, 's');
const ARROW = new RegExp(String.raw`^ *--> ${PLACE}$`, 's');

const PYREFLY_LEVEL = /^(ERROR| ?WARN| ?INFO) (.*)$/s;
const PYREFLY_LINE = new RegExp(String.raw`^${PLACE}(?:-(?:(?<endLine>\d{1,9}):)?\d{1,9})?: (?<rest>.*)$`, 's');
const PYREFLY_LEVELS: Readonly<Record<string, string>> = { ERROR: 'error', WARN: 'warning', INFO: 'info' };
const PYLINT_CODE = /^[CEFIRW]\d{4}: /;

const LEVEL = /^(error|warning|note|information|info|hint)(?:\[([\w-]+)\]:?|:)(?: |$)/;
const LEADING_CODE =
  /^(?:\[?([A-Z]+\d+)(?:[\]:]|\([\w-]+\), [\w.]*\])?|([a-z][a-z\d]*(?:-[a-z\d]+)*|SyntaxError):) (?:\[\*\] )?/;
const TRAILING_CODE = / (?:\[([a-z][a-z\d-]*)\]|\((report[A-Za-z]+)\))$/;
const UNPARSED_CODES = new Set([
  'invalid-syntax',
  'SyntaxError',
  'E999',
  'E902',
  'io-error',
  'parse-error',
  'E0001',
  'F0010',
]);

function toEntry(place: Partial<Record<string, string>>, rest: string, text: string, isPyright = false): ToolFinding {
  const level = LEVEL.exec(rest);
  const leading = level ? null : LEADING_CODE.exec(rest);
  const body = rest.slice((level ?? leading)?.[0].length ?? 0);
  const trailing = leading ? null : TRAILING_CODE.exec(body);
  const code = level?.[2] ?? leading?.[1] ?? leading?.[2] ?? trailing?.[1] ?? trailing?.[2];
  const word = level?.[1] ?? 'error';
  const line = place.cell ? 1 : Math.max(1, Number(place.line));
  // Pylint counts bytes from 0, except where it passes on Python's own syntax error.
  const isPylint = PYLINT_CODE.test(rest) && code !== 'E0001';
  return {
    path: place.path ?? '',
    line,
    column: place.column && !place.cell ? Math.max(1, Number(place.column) + Number(isPylint)) : undefined,
    columnUnit: isPylint ? 'UTF-8' : isPyright ? 'UTF-16' : 'code point',
    endLine: Math.max(line, Number(place.endLine ?? line)),
    wholeFile: place.cell !== undefined || UNPARSED_CODES.has(code ?? ''),
    level: word === 'error' || word === 'warning' ? word : 'note',
    code,
    message: body.slice(0, trailing?.index).trimEnd(),
    details: [],
    text,
  };
}

/** Pyrefly puts its level first, in capitals. Gives that as the others write it, and the rest. */
function splitPyreflyLevel(line: string): [string, string] | undefined {
  const [, level, rest] = PYREFLY_LEVEL.exec(line) ?? [];
  return level === undefined ? undefined : [`${PYREFLY_LEVELS[level.trim()]}: `, rest!];
}

/** Reads `path:line[:column]: message`, Pyright's `  path:line:column - error: message`, or Pyrefly's one line. */
export function parseLocated(line: string): ToolFinding | undefined {
  const [level, located] = splitPyreflyLevel(line) ?? [];
  const pyrefly = located === undefined ? undefined : PYREFLY_LINE.exec(located)?.groups;
  if (pyrefly) return toEntry(pyrefly, level + pyrefly.rest!, line);
  const plain = LOCATED.exec(line)?.groups;
  const pyright = !plain || plain.rest?.startsWith('- ') ? PYRIGHT.exec(line)?.groups : undefined;
  const place = pyright ?? plain;
  return place && toEntry(place, (place.rest ?? '').trimStart(), line, pyright !== undefined);
}

/** Reads the default format of Ruff, ty and Pyrefly, which has the place on the line after the message. */
export function parseHeader(line: string, next: string): ToolFinding | undefined {
  const header = splitPyreflyLevel(line)?.join('') ?? line;
  const place = /^\S/.test(header) ? ARROW.exec(next)?.groups : undefined;
  return place && toEntry(place, header, `${line}\n${next}`);
}

/** Pyright puts the rule at the end of a message's last line. An error of no rule is one of syntax. */
export function withTrailingCode(entry: ToolFinding): ToolFinding {
  const last = entry.details.at(-1) ?? '';
  const match = entry.code === undefined ? TRAILING_CODE.exec(last) : null;
  const isPyrightError = entry.columnUnit === 'UTF-16' && entry.level === 'error';
  if (!match?.[2]) return isPyrightError && entry.code === undefined ? { ...entry, wholeFile: true } : entry;
  return { ...entry, code: match[2], details: entry.details.with(-1, last.slice(0, match.index)) };
}
