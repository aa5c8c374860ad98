// tree-sitter is given a skeleton of the source: one bracket level of one statement, with every name, literal and
// inner bracket reduced to a placeholder. Skeletons repeat, so few need parsing, and the forms that the grammar
// rejects or gives a wrong tree are spelled as others that it gets right. The lowering reads the truth from the tokens.
import { MAX_UNLISTED_WORDS } from '../limits.ts';
import { KEYWORDS, OPERATORS, Token, isString, startsAtom } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { BRACES, CLASS, DEF, EXCEPT, type Form, IMPORT, STATEMENT, TYPE_ALIAS, WITH } from './forms.ts';

export interface Skeleton {
  /** Words, separated by single spaces. */
  readonly text: string;
  /** The first token of each word. The last entry is where the skeleton stopped. */
  readonly words: readonly number[];
}

/** From this many items on, a tuple without parentheses is parsed like a list, which bounds tree-sitter's memory. */
const LONG_TUPLE = 100;

const SPELLINGS: string[] = Array.from({ length: Token.Yield + 1 }, () => ' ?');
for (const [text, kind] of [...KEYWORDS, ...OPERATORS]) SPELLINGS[kind] = ` ${text}`;
SPELLINGS[Token.AugmentedEquals] = ' +=';
// The grammar has the precedence of these two the wrong way round.
SPELLINGS[Token.Ampersand] = ' ^';
SPELLINGS[Token.Caret] = ' &';

/** The last token of the word that starts at `token`: a bracket runs to its closer, a string through its neighbours. */
export function lastOfWord(tokens: Tokens, token: number): number {
  let last = tokens.closer(token);
  if (isString(tokens.kind(token))) while (isString(tokens.kind(last + 1))) last = tokens.closer(last + 1);
  return last;
}

/** In an import, brackets and stars are plain punctuation. */
function importSkeleton(tokens: Tokens, opener: number, closer: number): Skeleton {
  const words = [opener];
  let text = '';
  for (let token = opener + 1; token < closer && words.length <= MAX_UNLISTED_WORDS; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.Name) text += ' a';
    else if (kind === Token.OpenParen || kind === Token.Close) text += ` ${tokens.text(token)}`;
    else text += SPELLINGS[kind];
    words.push(token);
  }
  words.push(closer);
  return { text: text + IMPORT.close, words };
}

/**
 * Spells the tokens between `opener` and `closer`. A prefix `*` or `**` and a `name :=`, which the grammar binds too
 * tightly, are left out and added to `prefixes`, for the lowering to claim where Python allows them.
 */
export function skeletonOf(
  tokens: Tokens,
  form: Form,
  opener: number,
  closer: number,
  prefixes: Set<number>,
): Skeleton {
  if (form === IMPORT) return importSkeleton(tokens, opener, closer);
  const words = [opener];
  let text = form.open;
  let afterOperand = false;
  let openLambdas = 0;
  let commas = 0;
  let mayCut = form.isList;
  let token = opener + 1;
  for (; token < closer && words.length <= MAX_UNLISTED_WORDS; token++) {
    const kind = tokens.kind(token);
    if (startsAtom(kind)) {
      if (kind === Token.Name && tokens.kind(token + 1) === Token.Walrus && tokens.kind(token - 1) !== Token.Dot) {
        prefixes.add(++token);
        continue;
      }
      if (
        kind === Token.OpenBracket &&
        token === opener + 2 &&
        (form === DEF || form === CLASS || form === TYPE_ALIAS)
      ) {
        // Type parameters are read apart: the grammar knows no defaults.
        token = tokens.closer(token);
        continue;
      }
      words.push(token);
      if (afterOperand && kind === Token.OpenParen) text += ' ()';
      // Spelled as an attribute, a subscript escapes the grammar's narrower rules for annotations.
      else text += afterOperand && kind === Token.OpenBracket ? ' .a' : ' a';
      if (kind >= Token.String) token = lastOfWord(tokens, token);
      afterOperand = true;
      continue;
    }
    if (!afterOperand && isPrefixStar(tokens, token, form === BRACES && openLambdas === 0, opener)) {
      prefixes.add(token);
      continue;
    }
    words.push(token);
    // The grammar attaches `as` to the last operand; as a comma it separates whole expressions.
    text += kind === Token.As && (form === WITH || form === EXCEPT) ? ' ,' : SPELLINGS[kind];
    afterOperand = false;
    if (kind === Token.Comma) {
      if (form === STATEMENT && ++commas === LONG_TUPLE) mayCut = endsInTuple(tokens, opener, token, closer);
      if (mayCut && openLambdas === 0 && token + 1 < closer) break;
    } else if (kind === Token.Lambda) openLambdas++;
    else if (kind === Token.Colon && openLambdas > 0) openLambdas--;
    else if (kind === Token.For || kind === Token.Yield) mayCut = false;
  }
  words.push(Math.min(token, closer));
  return { text: text + form.close, words };
}

/** Whether `comma` lies in the statement's value, and all that follows it are plain items. */
function endsInTuple(tokens: Tokens, opener: number, comma: number, closer: number): boolean {
  const lacks = (kind: Token, from: number): boolean => tokens.find(kind, from, closer) === closer;
  const first = tokens.kind(opener + 1);
  if ((first !== Token.Return && !startsAtom(first)) || !lacks(Token.Yield, opener + 1)) return false;
  return [Token.Equals, Token.AugmentedEquals, Token.Colon].every((kind) => lacks(kind, comma));
}

function opensComprehension(tokens: Tokens, opener: number): boolean {
  const closer = tokens.closer(opener);
  return tokens.find(Token.For, opener + 1, closer) < closer;
}

function isPrefixStar(tokens: Tokens, token: number, inDict: boolean, opener: number): boolean {
  const kind = tokens.kind(token);
  if (kind === Token.DoubleStar) return !inDict || (token === opener + 1 && opensComprehension(tokens, opener));
  const next = tokens.kind(token + 1);
  return kind === Token.Star && next !== Token.Comma && next !== Token.Close;
}
