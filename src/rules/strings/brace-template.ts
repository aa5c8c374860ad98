// Finds the fields of a template for `str.format`, or of the text of an f-string.
import type { Span } from '../../text/span.ts';

export interface Field extends Span {
  /** What stands before the conversion and the format specification. */
  readonly expression: string;
  readonly spec: string;
}

/** Python allows fields in a specification, and none in theirs. */
const MAX_DEPTH = 2;

function endOfExpression(text: string, start: number): number {
  let brackets = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at]!;
    if (character === '(' || character === '[') brackets++;
    else if (character === ')' || character === ']') brackets--;
    else if (brackets <= 0 && ('{}:'.includes(character) || (character === '!' && text[at + 1] !== '='))) return at;
  }
  return text.length;
}

/** Adds the field that opens at `start`, then those in its specification, and returns its end. */
function readField(text: string, start: number, fields: Field[], depth: number): number | undefined {
  const stop = endOfExpression(text, start + 1);
  const colon = /^![rsa]/.test(text.slice(stop, stop + 2)) ? stop + 2 : stop;
  if (depth > MAX_DEPTH || (text[colon] !== ':' && text[colon] !== '}')) return undefined;
  const nested: Field[] = [];
  let at: number | undefined = colon;
  while (text[at] !== '}') {
    at = text[at] === '{' ? readField(text, at, nested, depth + 1) : at + 1;
    if (at === undefined || at >= text.length) return undefined;
  }
  fields.push({ start, end: at + 1, expression: text.slice(start + 1, stop), spec: text.slice(colon + 1, at) });
  for (const field of nested) fields.push(field);
  return at + 1;
}

/** Undefined if the braces do not pair up. */
export function parseBraceTemplate(text: string): Field[] | undefined {
  const fields: Field[] = [];
  const braces = /\{\{|\}\}|[{}]/g;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    if (match[0].length === 2) continue;
    const end = match[0] === '{' ? readField(text, match.index, fields, 1) : undefined;
    if (end === undefined) return undefined;
    braces.lastIndex = end;
  }
  return fields;
}

/** The argument of `format` that each field takes: a position or a keyword. */
export function argumentsTaken(fields: readonly Field[]): (number | string)[] {
  let next = 0;
  return fields.map(({ expression }) => {
    const name = /^[^.[]*/.exec(expression)![0];
    if (name === '') return next++;
    return /^\d+$/.test(name) ? Number(name) : name;
  });
}

/** How many values `format` must be given by position. */
export function positionalCount(text: string): number {
  const taken = argumentsTaken(parseBraceTemplate(text) ?? []);
  return taken.reduce<number>((count, each) => (typeof each === 'number' ? Math.max(count, each + 1) : count), 0);
}
