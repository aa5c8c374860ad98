import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';
import { findRule } from '../rules/index.ts';

/** A code or rule name as it is written. A name is given as its code. */
export interface Listed extends Span {
  readonly code: string;
}

/** One instruction in a comment. It runs from its `#` to the end of its codes. */
export interface Directive extends Span {
  readonly verb: 'noqa' | 'ignore' | 'file-ignore' | 'disable' | 'enable';
  /** Undefined in a plain `# noqa`. */
  readonly tool: string | undefined;
  /** Undefined if it silences every rule. */
  readonly codes: readonly Listed[] | undefined;
  readonly comment: Span;
  readonly line: number;
  /** Undefined if code stands before the comment. */
  readonly indent: string | undefined;
  /** Why it silences nothing. */
  readonly fault: string | undefined;
}

const OPENING =
  /#\s*(?:(?:(footgun|ruff|flake8)\s*:\s*)?noqa(?![\w-])(\s*:)?|ruff\s*:\s*(ignore|file-ignore|disable|enable)\s*\[)/gi;
const ITEM = /[\s,]*(?:([A-Z]+\d+)(?![a-z\d_])|([a-z]+(?:-[a-z]+)*)(?![\w-]))/y;
/** Each directive of a comment is weighed against the others. */
const MAX_PER_COMMENT = 16;
const BRACKET_VERBS = ['ignore', 'file-ignore', 'disable', 'enable'] as const;

export function mayHoldDirective(text: string): boolean {
  return /noqa|ruff\s*:/i.test(text);
}

/** Reads from `index` of a comment's text, up to the first word of the reason. */
function readCodes(text: string, index: number, offset: number, bracketed: boolean): Listed[] {
  const codes: Listed[] = [];
  ITEM.lastIndex = index;
  for (let item = ITEM.exec(text); item; item = ITEM.exec(text)) {
    const word = item[1] ?? item[2]!;
    // After a code, a name needs its comma: `# noqa: F401 debugger needs it` lists one rule.
    const isName = item[2] !== undefined && (codes.length === 0 || item[0].includes(','));
    const code = item[1] ?? (isName ? findRule(word)?.code : undefined) ?? (bracketed ? word : undefined);
    if (code === undefined) break;
    codes.push({ code, start: offset + ITEM.lastIndex - word.length, end: offset + ITEM.lastIndex });
  }
  return codes;
}

function faultOf({ verb, tool, codes, indent }: Omit<Directive, 'fault'>, closed: boolean): string | undefined {
  const name = `\`# ${tool ? `${tool}: ` : ''}${verb}\``;
  if (codes?.length === 0) return `${name} lists no rule code such as F401`;
  if (!closed) return `${name} needs codes separated by commas, then \`]\``;
  if (tool && verb !== 'ignore' && indent === undefined) return `${name} must stand on a line of its own`;
  if (verb === 'file-ignore' && indent !== '') return `${name} must not be indented`;
  return undefined;
}

export function readDirectives(source: SourceText, comment: Span): Directive[] {
  const text = source.slice(comment);
  if (!mayHoldDirective(text)) return [];
  const line = source.lineAt(comment.start);
  const before = source.text.slice(source.lineStart(line), comment.start);
  const indent = /\S/.test(before) ? undefined : before;
  return [...text.matchAll(OPENING)]
    .slice(0, MAX_PER_COMMENT)
    .map(({ 0: opening, 1: tool, 2: colon, 3: word, index }) => {
      const verb = BRACKET_VERBS.find((each) => each === word?.toLowerCase()) ?? 'noqa';
      const bracketed = verb !== 'noqa';
      const codes = colon || bracketed ? readCodes(text, index + opening.length, comment.start, bracketed) : undefined;
      const start = comment.start + index;
      const end = codes?.at(-1)?.end ?? start + opening.length;
      const directive: Omit<Directive, 'fault'> = {
        verb,
        tool: bracketed ? 'ruff' : tool?.toLowerCase(),
        codes,
        start,
        end,
        comment,
        line,
        indent,
      };
      const closed = !bracketed || /^[\s,]*\]/.test(source.text.slice(end, comment.end));
      return { ...directive, fault: faultOf(directive, closed) };
    });
}

export function coversFile({ verb, tool }: Directive): boolean {
  return verb === 'file-ignore' || (verb === 'noqa' && tool !== undefined);
}
