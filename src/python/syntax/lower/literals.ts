import type { FString, FormattedValue, Num, Str, StringLiteral } from '../../ast.ts';
import { refuse } from '../fault.ts';
import type { Reader } from '../grammar/phrase.ts';
import { Token, isString } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { bareExpression } from './displays.ts';
import { stringValue } from './escapes.ts';

type Part = string | FormattedValue;

export function number(tokens: Tokens, token: number): Num {
  const start = tokens.start(token);
  const end = tokens.end(token);
  const text = tokens.text(token);
  if (/^\d+$/.test(text)) return { kind: 'Num', start, end, parent: null, type: 'int', value: Number(text) };
  const type = /j$/i.test(text) ? 'complex' : /^[\d_]*[.e]/i.test(text) ? 'float' : 'int';
  return { kind: 'Num', start, end, parent: null, type, value: Number(text.replace(/[_j]/gi, '')) };
}

function stringLiteral(tokens: Tokens, token: number): StringLiteral {
  const text = tokens.text(token);
  let length = 0;
  while (text[length] !== '"' && text[length] !== "'") length++;
  const mark = text[length]!;
  return {
    start: tokens.start(token),
    end: tokens.end(tokens.closer(token)),
    prefix: length === 0 ? '' : text.slice(0, length).toLowerCase(),
    quote: text[length + 1] === mark && text[length + 2] === mark ? (mark === '"' ? '"""' : "'''") : mark,
  };
}

function plainValue(tokens: Tokens, literal: StringLiteral): string {
  const { start, end, prefix, quote } = literal;
  return stringValue(tokens.slice(start + prefix.length + quote.length, end - quote.length), literal);
}

function addText(parts: Part[], text: string): void {
  const last = parts.at(-1);
  if (typeof last === 'string') parts[parts.length - 1] = last + text;
  else if (text) parts.push(text);
}

function addParts(parts: Part[], reader: Reader, literal: StringLiteral, first: number, limit: number): void {
  const { tokens } = reader;
  for (let token = first; token < limit; token = tokens.closer(token) + 1) {
    if (tokens.kind(token) === Token.FieldOpen) parts.push(field(reader, literal, token));
    else addText(parts, stringValue(tokens.text(token).replace(/([{}])\1/g, '$1'), literal));
  }
}

function field(reader: Reader, literal: StringLiteral, opener: number): FormattedValue {
  const { tokens } = reader;
  const closer = tokens.closer(opener);
  const { start, end } = tokens.span(opener, closer);
  const colon = tokens.find(Token.FieldColon, opener + 1, closer);
  let stop = colon;
  const letter = tokens.kind(stop - 1) === Token.FieldConversion ? tokens.text(--stop)[1] : '';
  const conversion = letter === 's' || letter === 'r' || letter === 'a' ? letter : '';
  const text = tokens.kind(stop - 1) === Token.FieldEquals ? tokens.slice(start + 1, tokens.end(--stop)) : '';
  if (stop === opener + 1) {
    refuse(
      { start, end },
      'this f-string field is empty',
      'put an expression in it, or write `{{}}` for literal braces',
    );
  }
  const value = bareExpression(reader, opener, stop);
  const spec: Part[] = [];
  addParts(spec, reader, literal, colon + 1, closer);
  return { kind: 'FormattedValue', start, end, parent: null, value, text, conversion, spec };
}

function family({ prefix }: StringLiteral): string {
  return prefix.includes('b') ? 'bytes' : prefix.includes('t') ? 'a t-string' : 'text';
}

/** Joins the adjacent literals from `first` on. */
export function strings(reader: Reader, first: number): Str | FString {
  const { tokens } = reader;
  const literals = [stringLiteral(tokens, first)];
  let isFormatted = tokens.kind(first) === Token.FStringOpen;
  const kind = family(literals[0]!);
  for (let token = tokens.closer(first) + 1; isString(tokens.kind(token)); token = tokens.closer(token) + 1) {
    const literal = stringLiteral(tokens, token);
    if (family(literal) !== kind) {
      const message = `adjacent literals cannot join ${kind} and ${family(literal)}`;
      refuse(literal, message, 'give them the same prefix, or put a comma between them');
    }
    literals.push(literal);
    isFormatted ||= tokens.kind(token) === Token.FStringOpen;
  }
  const start = tokens.start(first);
  const end = literals[literals.length - 1]!.end;
  if (!isFormatted) {
    let value = '';
    for (const literal of literals) value += plainValue(tokens, literal);
    return { kind: 'Str', start, end, parent: null, isBytes: kind === 'bytes', value, literals };
  }
  const parts: Part[] = [];
  let token = first;
  for (const literal of literals) {
    if (tokens.kind(token) === Token.String) addText(parts, plainValue(tokens, literal));
    else addParts(parts, reader, literal, token + 1, tokens.closer(token));
    token = tokens.closer(token) + 1;
  }
  return { kind: 'FString', start, end, parent: null, isTemplate: kind === 'a t-string', parts, literals };
}
