const TOKEN = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*|[\w-]+|[[\]{}=\n]/g;

interface Word {
  readonly text: string;
  readonly offset: number;
}

/** The keys and values of each header and assignment, after the keys of the header above it. */
function* statements(toml: string): Generator<Word[]> {
  let header: Word[] = [];
  let words: Word[] = [];
  let depth = 0;
  let assigns = false;
  for (const { 0: token, index: offset } of `${toml}\n`.matchAll(TOKEN)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (token === '=') assigns = true;
    else if (token === '\n') {
      if (depth > 0 || words.length === 0) continue;
      yield assigns ? [...header, ...words] : (header = words);
      words = [];
      assigns = false;
    } else if (!token.startsWith('#')) words.push({ text: token.replace(/^["']+|["']+$/g, ''), offset });
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The line of a valid TOML document that comes closest to `place`. The TOML parser keeps no positions. */
export function lineOf(toml: string, place: readonly string[]): number {
  let best = { matched: 0, offset: 0 };
  for (const words of statements(toml)) {
    let matched = 0;
    for (const { text, offset } of words) {
      // Only the items of a value may be passed over: the leading keys must follow each other.
      if (text !== place[matched] && matched < Math.min(place.length, place[0] === 'tool' ? 3 : 1)) break;
      if (text === place[matched] && ++matched > best.matched) best = { matched, offset };
    }
  }
  return lineAt(toml, best.offset);
}
