/** An escape, a class, a comment group, or one other character. */
const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|[^]/g;
/** Python's `\w` takes in the letters of every script. */
const WORD = '\\w\\u00c0-\\uffff';
const RESPELT: Readonly<Record<string, string>> = {
  '\\w': `[${WORD}]`,
  '\\A': '^',
  '\\Z': '$',
  '\\z': '$',
  '(?P<': '(?<',
};

function respeltClass(token: string): string {
  return token.replace(/^(\[\^?)\]/, '$1\\]').replace(/\\./g, (escape) => (escape === '\\w' ? WORD : escape));
}

/** Compiles a pattern of Python's `re` that is meant for paths. Throws a `SyntaxError` if it cannot. */
export function compilePythonRegex(pattern: string): RegExp {
  let flags = '';
  const body = pattern.replace(/(?<!\\)\(\?([aimsux]+)\)/g, (_, letters: string) => ((flags += letters), ''));
  const isVerbose = flags.includes('x') || body.trimStart().startsWith('(?x:');
  let source = '';
  for (const line of body.replace('(?x:', '(?:').split(/(?<=\n)/)) {
    for (const [token] of line.matchAll(TOKEN)) {
      if (isVerbose && token === '#') break;
      if ((isVerbose && /^\s$/.test(token)) || token.startsWith('(?#')) continue;
      source += token.startsWith('[')
        ? respeltClass(token)
        : (RESPELT[token] ?? token.replace(/^\(\?P=(\w+)\)$/, '\\k<$1>'));
    }
  }
  return new RegExp(source, flags.includes('i') ? 'i' : '');
}
