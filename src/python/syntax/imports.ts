// Following imports may reach hundreds of modules. Reading them off the tokens spares the parser nearly all of those.
import type { ImportListing } from './parsed.ts';
import { scanOutline } from './scan/scanner.ts';
import { Token } from './scan/token.ts';
import type { Tokens } from './scan/tokens.ts';

const NEVER_ON_IMPORT = /^(?:(?:\w+\.)?TYPE_CHECKING|__name__ == ["']__main__["'])$/;

function endsStatement(kind: Token): boolean {
  return kind === Token.Newline || kind === Token.Semicolon || kind === Token.End;
}

/** The last token of the `if` at `first`, where its block cannot run on import. Else `first` itself. */
function endOfIdleBlock(tokens: Tokens, first: number): number {
  let token = first + 1;
  while (tokens.kind(token) !== Token.Colon && !endsStatement(tokens.kind(token))) token++;
  const test = tokens.slice(tokens.start(first + 1), tokens.start(token));
  if (tokens.kind(token + 2) !== Token.Indent || !NEVER_ON_IMPORT.test(test)) return first;
  token += 2;
  for (let depth = 1; depth > 0;) {
    const kind = tokens.kind(++token);
    depth += kind === Token.Indent ? 1 : kind === Token.Dedent ? -1 : 0;
  }
  return token;
}

/** The dotted names after the `import` at `keyword`, without their `as`. */
function namesAfter(tokens: Tokens, keyword: number): string[] {
  const names = [''];
  for (let token = keyword + 1; !endsStatement(tokens.kind(token)); token++) {
    const kind = tokens.kind(token);
    if (kind === Token.As) token++;
    else if (kind === Token.Comma) names.push('');
    else if (kind !== Token.OpenParen && kind !== Token.Close) names[names.length - 1] += tokens.text(token);
  }
  return names.filter(Boolean);
}

/** What stands between `from` and the `import` at `keyword`. Undefined where the statement has no `from`. */
function sourceBefore(tokens: Tokens, keyword: number): string | undefined {
  let source = '';
  for (let token = keyword - 1; ; token--) {
    const kind = tokens.kind(token);
    if (kind === Token.From) return source;
    if (kind !== Token.Name && kind !== Token.Dot && kind !== Token.Ellipsis) return undefined;
    source = tokens.text(token) + source;
  }
}

export function listImports(text: string): ImportListing[] {
  const tokens = scanOutline(text, text.lastIndexOf('import'))?.tokens;
  const listings: ImportListing[] = [];
  for (let token = 0; tokens && token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.If) token = endOfIdleBlock(tokens, token);
    if (kind !== Token.Import) continue;
    const [source, names] = [sourceBefore(tokens, token), namesAfter(tokens, token)];
    const module = source?.replace(/^\.+/, '');
    if (module === undefined) listings.push(...names.map((name) => ({ level: 0, module: name, names: [] })));
    else listings.push({ level: source!.length - module.length, module, names });
  }
  return listings;
}
