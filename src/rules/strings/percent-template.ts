// Reads a template as the `%` operator does.
import type { Span } from '../../text/span.ts';

export interface Placeholder extends Span {
  /** `name` in `%(name)s`. */
  readonly key: string | undefined;
  readonly conversion: string;
}

export interface PercentTemplate {
  readonly placeholders: readonly Placeholder[];
  /** How many values it takes by position. A `*` for a width or a precision takes one too. */
  readonly count: number;
  readonly keys: readonly string[];
}

const PLACEHOLDER =
  /%(?:\(((?:[^()]|\([^()]*\))*)\))?[-#0 +]*(\*|[1-9]\d*)?(?:\.(\*|\d*))?[hlL]?([diouxXeEfFgGcrsab%])/y;

/** Undefined if Python refuses the template. */
export function parsePercentTemplate(text: string): PercentTemplate | undefined {
  const placeholders: Placeholder[] = [];
  let count = 0;
  for (let start = text.indexOf('%'); start >= 0; start = text.indexOf('%', PLACEHOLDER.lastIndex)) {
    PLACEHOLDER.lastIndex = start;
    const [whole, key, width, precision, conversion = '%'] = PLACEHOLDER.exec(text) ?? [];
    if (whole === '%%') continue;
    if (conversion === '%') return undefined;
    placeholders.push({ start, end: PLACEHOLDER.lastIndex, key, conversion });
    count += Number(key === undefined) + Number(width === '*') + Number(precision === '*');
  }
  return { placeholders, count, keys: placeholders.flatMap(({ key }) => key ?? []) };
}

/** The first placeholder that cannot be mistaken for a percentage or for an escape in a URL. */
export function evidentPlaceholder(text: string): string | undefined {
  for (const { start, end } of parsePercentTemplate(text)?.placeholders ?? []) {
    const written = text.slice(start, end);
    const isUsual = /^%(?:\(\w+\))?(?:-?\d*[sr]|[di]|0\d+d|f|\d*\.\d+f)$/.test(written);
    if (isUsual && !/\d/.test(text.charAt(start - 1)) && !/[a-z\d]/i.test(text.charAt(end))) return written;
  }
  return undefined;
}
