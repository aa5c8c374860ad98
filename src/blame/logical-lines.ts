// Blame has each side's text but not its tree. The scanner's tokens are enough to tell which definition a line is in,
// and which line used or bound a name.
import { scan } from '../python/syntax/scan/scanner.ts';
import { Token } from '../python/syntax/scan/token.ts';
import type { SourceText } from '../text/source-text.ts';

const NAME = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
/** A string that may be an entry of `__all__` or a quoted annotation. */
const NAMES_IN_QUOTES = /^[\w.]+(?:\[.*\])?(?: ?\| ?[\w.]+)*$/;

interface Word {
  readonly text: string;
  readonly line: number;
  /** How many brackets are open around it. */
  readonly depth: number;
  readonly quoted?: true;
}

export interface Mention {
  readonly name: string;
  readonly line: number;
  readonly role: 'use' | 'quoted' | 'binding';
  /** As in `Identity.scope`. */
  readonly scope: string;
}

export interface LogicalLine {
  readonly line: number;
  readonly indent: number;
  readonly scope: string;
  /** Its tokens, less strings and comments. */
  readonly words: readonly string[];
  readonly mentions: readonly Mention[];
}

/** The names that a string may stand for. */
function namesInString(literal: string, line: number, depth: number): Word[] {
  const content = literal.replace(/^\w*["']+|["']+$/g, '');
  const names = NAMES_IN_QUOTES.test(content) ? content.match(/(?<![\w.])\w+/g) : [];
  return (names ?? []).map((text) => ({ text, line, depth, quoted: true }));
}

function* wordsByLine(source: SourceText): Generator<{ indent: number; tokens: Word[] }> {
  const { tokens } = scan(source.text);
  let words: Word[] = [];
  let indent = 0;
  const closers: number[] = [];
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (kind <= Token.Dedent) {
      if (words.length > 0) yield { indent, tokens: words };
      words = [];
      continue;
    }
    const start = tokens.start(token);
    if (words.length === 0) indent = start - source.lineStart(source.lineAt(start));
    if (closers.at(-1) === token) closers.pop();
    const [line, depth] = [source.gitLineAt(start), closers.length];
    if (kind === Token.String)
      for (const word of [{ text: '"', line, depth }, ...namesInString(tokens.text(token), line, depth)])
        words.push(word);
    else if (kind === Token.FStringOpen) words.push({ text: '"', line, depth });
    else if (kind < Token.FStringClose || kind > Token.FieldClose)
      words.push({ text: tokens.text(token), line, depth });
    if (tokens.closer(token) > token) closers.push(tokens.closer(token));
  }
}

function importedNames(tokens: readonly Word[]): Word[] {
  const names: Word[] = [];
  for (let index = tokens.findIndex(({ text }) => text === 'import') + 1; index < tokens.length; index++) {
    const before = tokens[index - 1]?.text ?? '';
    if (before === 'as') names.pop();
    if (['import', ',', '(', 'as'].includes(before)) names.push(tokens[index]!);
  }
  return names.filter(({ text }) => text === '*' || NAME.test(text));
}

function mentionsIn(tokens: readonly Word[], keyword: string, outer: string, inner: string): Mention[] {
  if (keyword === 'import' || keyword === 'from') {
    return importedNames(tokens).map(({ text, line }) => ({ name: text, line, role: 'binding', scope: outer }));
  }
  const targetsEnd = tokens.findLastIndex(
    ({ text, depth }) => depth === 0 && text === (keyword === 'for' ? 'in' : '='),
  );
  return tokens.flatMap(({ text: name, line, depth, quoted }, index): Mention | [] => {
    const [before = '', after = ''] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (quoted) return { name, line, role: 'quoted', scope: outer };
    if (!NAME.test(name) || before === '.') return [];
    if (keyword === 'def' && depth === 1 && ['(', ',', '*', '**'].includes(before))
      return { name, line, role: 'binding', scope: inner };
    if (after === '=' && depth > 0 && '(,'.includes(before)) return [];
    const isTarget = index < targetsEnd && depth === 0 && before !== ':' && [',', '=', ':', 'in'].includes(after);
    const binds = isTarget || after === ':=' || ['def', 'class', 'as'].includes(before);
    return { name, line, role: binds ? 'binding' : 'use', scope: outer };
  });
}

/** The logical lines of Python text that parses. */
export function logicalLinesOf(source: SourceText): LogicalLine[] {
  const open: { indent: number; scope: string }[] = [];
  return Array.from(wordsByLine(source), ({ indent, tokens }) => {
    while (indent <= (open.at(-1)?.indent ?? -1)) open.pop();
    const words = tokens.flatMap((token) => (token.quoted ? [] : token.text));
    const [keyword = '', name = ''] = words[0] === 'async' ? words.slice(1, 3) : words;
    const outer = open.at(-1)?.scope ?? '';
    const defines = keyword === 'def' || keyword === 'class';
    const scope = defines ? (outer ? `${outer}.${name}` : name) : outer;
    if (defines) open.push({ indent, scope });
    return { line: tokens[0]!.line, indent, scope, words, mentions: mentionsIn(tokens, keyword, outer, scope) };
  });
}

/** The scope and those around it, innermost first. */
export function scopesAround(scope: string): string[] {
  const names = scope ? scope.split('.') : [];
  return [...names.map((_, index) => names.slice(0, names.length - index).join('.')), ''];
}
