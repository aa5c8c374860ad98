/** One finding of another tool. */
export interface ToolFinding {
  /** As the tool wrote it. */
  readonly path: string;
  readonly line: number;
  readonly column: number | undefined;
  endLine: number;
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
const RUFF_ARROW = new RegExp(String.raw`^ *--> ${PLACE}$`, 's');

const LEVEL = /^(error|warning|note|information|info|hint)(?:\[([\w-]+)\]:?|:)(?: |$)/;
const LEADING_CODE = /^(?:\[?([A-Z]+\d+)[\]:]?|([a-z][a-z\d]*(?:-[a-z\d]+)*|SyntaxError):) (?:\[\*\] )?/;
const TRAILING_CODE = / (?:\[([a-z][a-z\d-]*)\]|\((report[A-Za-z]+)\))$/;
const UNPARSED_CODES = new Set(['invalid-syntax', 'SyntaxError', 'E999', 'E902', 'io-error']);

function toEntry(place: Partial<Record<string, string>>, rest: string, text: string): ToolFinding {
  const level = LEVEL.exec(rest);
  const leading = level ? null : LEADING_CODE.exec(rest);
  const body = rest.slice((level ?? leading)?.[0].length ?? 0);
  const trailing = leading ? null : TRAILING_CODE.exec(body);
  const code = level?.[2] ?? leading?.[1] ?? leading?.[2] ?? trailing?.[1] ?? trailing?.[2];
  const word = level?.[1] ?? 'error';
  const line = place.cell ? 1 : Math.max(1, Number(place.line));
  return {
    path: place.path ?? '',
    line,
    column: place.column && !place.cell ? Math.max(1, Number(place.column)) : undefined,
    endLine: Math.max(line, Number(place.endLine ?? line)),
    wholeFile: place.cell !== undefined || UNPARSED_CODES.has(code ?? ''),
    level: word === 'error' || word === 'warning' ? word : 'note',
    code,
    message: body.slice(0, trailing?.index).trimEnd(),
    details: [],
    text,
  };
}

/** Reads `path:line[:column]: message`, or Pyright's `  path:line:column - error: message`. */
export function parseLocated(line: string): ToolFinding | undefined {
  const plain = LOCATED.exec(line)?.groups;
  const pyright = !plain || plain.rest?.startsWith('- ') ? PYRIGHT.exec(line)?.groups : undefined;
  const place = pyright ?? plain;
  return place && toEntry(place, (place.rest ?? '').trimStart(), line);
}

/** Reads Ruff's default format, which has the place on the line after the message. */
export function parseRuffHeader(line: string, next: string): ToolFinding | undefined {
  const place = /^\S/.test(line) ? RUFF_ARROW.exec(next)?.groups : undefined;
  return place && toEntry(place, line, `${line}\n${next}`);
}

/** Pyright puts the rule at the end of a message's last line. */
export function withTrailingCode(entry: ToolFinding): ToolFinding {
  const last = entry.details.at(-1) ?? '';
  const match = entry.code === undefined ? TRAILING_CODE.exec(last) : null;
  if (!match?.[2]) return entry;
  return { ...entry, code: match[2], details: entry.details.with(-1, last.slice(0, match.index)) };
}
