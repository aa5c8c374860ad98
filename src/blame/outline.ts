// Blame has each side's text but not its tree. This reads enough of the text to tell which definition a line is in,
// and which line used or bound a name.

const TOKEN =
  /#[^\n]*|\\\r?\n|\n|([a-z]{0,2})("""|'''|"|')((?:\\[^]|[^\\])*?)\2|[\p{ID_Continue}]+|[:=!<>+\-*/%&|^@]=|\S/giu;
const NAME = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
/** A string that may be an entry of `__all__` or a quoted annotation. */
const NAMES_IN_QUOTES = /^[\w.]+(?:\[.*\])?(?: ?\| ?[\w.]+)*$/;

interface Token {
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

function namesInString(prefix: string, content: string, line: number, depth: number): Token[] {
  if (!/[ft]/i.test(prefix)) {
    const names = NAMES_IN_QUOTES.test(content) ? content.match(/(?<![\w.])\w+/g) : [];
    return (names ?? []).map((text) => ({ text, line, depth, quoted: true }));
  }
  return content.split('\n').flatMap((part, step) => {
    const fields = part.replaceAll('{{', '').match(/\{[^{}]*/g) ?? [];
    return (fields.join().match(/(?<![\w.'"!:])\w+/g) ?? []).map((text) => ({
      text,
      line: line + step,
      depth: depth + 1,
    }));
  });
}

function* tokenLines(text: string): Generator<{ indent: number; tokens: Token[] }> {
  let [line, lineStart, depth, indent] = [1, 0, 0, 0];
  let tokens: Token[] = [];
  for (const { 0: token, 1: prefix, 3: content, index } of `${text}\n`.matchAll(TOKEN)) {
    if (tokens.length === 0) indent = index - lineStart;
    if (token === '\n' && depth === 0) {
      if (tokens.length > 0) yield { indent, tokens };
      [tokens, lineStart] = [[], index + 1];
    } else if (content !== undefined) {
      tokens.push({ text: '"', line, depth });
      for (const name of namesInString(prefix!, content, line, depth)) tokens.push(name);
    } else if (!/^[#\\\n]/.test(token)) {
      if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
      tokens.push({ text: token, line, depth });
      if ('([{'.includes(token)) depth++;
    }
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

function importedNames(tokens: readonly Token[]): Token[] {
  const names: Token[] = [];
  for (let index = tokens.findIndex(({ text }) => text === 'import') + 1; index < tokens.length; index++) {
    const before = tokens[index - 1]?.text ?? '';
    if (before === 'as') names.pop();
    if (['import', ',', '(', 'as'].includes(before)) names.push(tokens[index]!);
  }
  return names.filter(({ text }) => text === '*' || NAME.test(text));
}

function mentionsIn(tokens: readonly Token[], keyword: string, outer: string, inner: string): Mention[] {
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
    if (keyword === 'def' && depth === 1 && '(,*'.includes(before))
      return { name, line, role: 'binding', scope: inner };
    if (after === '=' && depth > 0 && '(,'.includes(before)) return [];
    const isTarget = index < targetsEnd && depth === 0 && before !== ':' && [',', '=', ':', 'in'].includes(after);
    const binds = isTarget || after === ':=' || ['def', 'class', 'as'].includes(before);
    return { name, line, role: binds ? 'binding' : 'use', scope: outer };
  });
}

/** The logical lines of Python text that parses. */
export function outline(text: string): LogicalLine[] {
  const open: { indent: number; scope: string }[] = [];
  return Array.from(tokenLines(text), ({ indent, tokens }) => {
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
