// As much of the shell's syntax as it takes to tell which programs a command line leaves running.

const OPERATOR = /^(?:&&|\|\||[;&|()\n])$/;

function tokenPattern(escape: string, operators: string): RegExp {
  const mark = escape === '`' ? '`' : '\\\\';
  const word = `(?:"(?:[^"${mark}]|${mark}[^])*"?|'[^']*'?|${mark}[^]?|[<>]&|&>|[^\\s"'${mark}${operators}])+`;
  return new RegExp(operators ? `${word}|&&|\\|\\||[${operators}]` : word, 'g');
}

function unquote(word: string): string {
  return word.replace(/["']/g, '');
}

/** The words of an instruction's arguments, without their quotes. */
export function splitWords(text: string, escape: string): string[] {
  return (text.match(tokenPattern(escape, '')) ?? []).map(unquote);
}

/** The words of the commands that a script ends with, or that it pipes or sends to the background. */
export function lastingCommands(script: string): string[][] {
  const lasting: string[][] = [];
  let last: string[] = [];
  let current: string[] = [];
  for (const token of [...(script.match(tokenPattern('\\', ';&|()\\n')) ?? []), ';']) {
    if (!OPERATOR.test(token)) {
      // A word that is quoted as a whole may be a script for `sh -c`, whose inner quotes matter.
      current.push(/^(["'])[^]*\1$/.test(token) ? token.slice(1, -1) : unquote(token));
    } else if (current.length > 0) {
      const runsAlongside = token === '&' || token === '|' || token === '||';
      if (runsAlongside) lasting.push(current);
      last = runsAlongside ? [] : current;
      current = [];
    }
  }
  return last.length > 0 ? [...lasting, last] : lasting;
}
