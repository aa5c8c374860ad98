// tree-sitter says that a skeleton is wrong, but neither where nor why. The usual mistakes show in its tokens.
import { refuse } from '../fault.ts';
import { Token, isKeyword, isString, startsAtom } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { ARGUMENTS, DEF, FOR, type Form, IMPORT, PARAMETERS, STATEMENT, TYPE_ALIAS } from './forms.ts';

export const ASSIGNMENT_HELP = 'assign to a name, an attribute or an item; `==` compares';

/** How many starts of a rejected skeleton are tried. */
const MAX_TRIALS = 200;

const FOREIGN_OPERATORS: Readonly<Record<string, string>> = {
  '<>': '!=',
  '&&': 'and',
  '||': 'or',
  '===': '==',
  '!==': '!=',
  '=>': '>=',
  '=<': '<=',
  '++': '+= 1',
  '--': '-= 1',
};

/** Keywords that an expression can hold. */
const EXPRESSION_KEYWORDS: ReadonlySet<Token> = new Set([
  Token.And,
  Token.As,
  Token.Async,
  Token.Await,
  Token.Constant,
  Token.Else,
  Token.For,
  Token.From,
  Token.If,
  Token.In,
  Token.Is,
  Token.Lambda,
  Token.Not,
  Token.Or,
  Token.Yield,
]);

export function unexpected(tokens: Tokens, token: number): never {
  const kind = tokens.kind(token);
  if (kind === Token.Newline) {
    return refuse(
      tokens.span(token - 1),
      'the statement ends too early',
      'complete it; to go on in the next line, use parentheses',
    );
  }
  const at = tokens.span(token);
  if (kind === Token.Equals) refuse(at, '`=` cannot assign here', 'write `==` to compare');
  const what = isString(kind) ? 'a string' : kind === Token.Number ? 'a number' : `\`${tokens.text(token)}\``;
  return refuse(at, `${what} cannot stand here`, 'remove it, or add what is missing before it');
}

function refusePython2Statement(tokens: Tokens, first: number): void {
  const word = tokens.text(first);
  const next = tokens.kind(first + 1);
  if ((word !== 'print' && word !== 'exec') || !startsAtom(next) || next === Token.OpenParen) return;
  refuse(tokens.span(first), `\`${word}\` without parentheses is Python 2 syntax`, `write \`${word}(…)\``);
}

function refuseForeignOperator(tokens: Tokens, token: number): void {
  const at = tokens.span(token - 1, token);
  const spelled = tokens.slice(at.start, at.end);
  if (!Object.hasOwn(FOREIGN_OPERATORS, spelled)) return;
  const message = spelled === '<>' ? '`<>` is Python 2 syntax' : `\`${spelled}\` is not an operator in Python`;
  refuse(at, message, `write \`${FOREIGN_OPERATORS[spelled]}\``);
}

/** `item` starts the list item or statement that `token` cannot continue. */
function refuseNeighbours(tokens: Tokens, item: number, token: number, isListed: boolean): never {
  if (isString(tokens.kind(token)) && tokens.text(token - 1).toLowerCase() === 'ur') {
    refuse(tokens.span(token - 1), 'the `ur` prefix is Python 2 syntax', 'write `r`');
  }
  if (isListed) refuse(tokens.span(item, token - 1), 'a comma or an operator is missing after this', 'add it');
  return refuse(tokens.span(token), 'an operator, a comma or a line break is missing before this', 'add it');
}

function refuseKeywordAsName(tokens: Tokens, token: number): void {
  const kind = tokens.kind(token);
  if (!isKeyword(kind) || kind === Token.Constant) return;
  if (tokens.kind(token + 1) === Token.Equals || tokens.kind(token - 1) === Token.Dot) {
    refuse(tokens.span(token), `\`${tokens.text(token)}\` is a keyword and cannot be a name`, 'choose another name');
  }
}

function takesTwoOperands(kind: Token): boolean {
  if (kind >= Token.Dot && kind <= Token.Comparison) return kind !== Token.Sign && kind !== Token.Tilde;
  return (
    kind === Token.And ||
    kind === Token.Or ||
    kind === Token.Is ||
    kind === Token.In ||
    kind === Token.If ||
    kind === Token.Else ||
    kind === Token.As
  );
}

function needsOperandAfter(kind: Token): boolean {
  return (
    takesTwoOperands(kind) ||
    kind === Token.Sign ||
    kind === Token.Tilde ||
    kind === Token.Not ||
    kind === Token.Await ||
    kind === Token.For
  );
}

/** Whether the operator at `token` lacks its left operand. */
function lacksOperand(tokens: Tokens, previous: number | undefined, token: number): boolean {
  const kind = tokens.kind(token);
  if (previous === undefined && kind === Token.Equals) return true;
  const before = previous === undefined ? Token.Comma : tokens.kind(previous);
  if (startsAtom(before) || (before === Token.Not && kind === Token.In)) return false;
  // In a list of parameters, these two stand alone.
  const isMarker = (each: Token): boolean => each === Token.Star || each === Token.Slash;
  if (kind === Token.Comma) return before === Token.Comma || (needsOperandAfter(before) && !isMarker(before));
  if (
    before === Token.Comma &&
    (kind === Token.Equals || kind === Token.In || isMarker(kind) || kind === Token.DoubleStar)
  )
    return false;
  return takesTwoOperands(kind);
}

/** Goes through the words as operands and the operators between them, and refuses the first that does not fit. */
function refuseMisfit(tokens: Tokens, form: Form, words: readonly number[]): void {
  const isListed = form.isList && form !== PARAMETERS;
  let item = words[1]!;
  let inLambda = false;
  for (let index = 1; index < words.length - 1; index++) {
    const token = words[index]!;
    const previous = index > 1 ? words[index - 1] : undefined;
    const kind = tokens.kind(token);
    const afterOperand = previous !== undefined && startsAtom(tokens.kind(previous));
    refuseKeywordAsName(tokens, token);
    if (afterOperand && startsAtom(kind) && kind !== Token.OpenParen && kind !== Token.OpenBracket) {
      refuseNeighbours(tokens, item, token, isListed);
    }
    if (lacksOperand(tokens, previous, token)) {
      refuseForeignOperator(tokens, token);
      unexpected(tokens, token);
    }
    if (isKeyword(kind) && !EXPRESSION_KEYWORDS.has(kind) && (index > 1 || form !== STATEMENT))
      unexpected(tokens, token);
    inLambda ||= kind === Token.Lambda;
    const mayAssign = form === STATEMENT || form === PARAMETERS || form === TYPE_ALIAS || inLambda;
    if (kind === Token.Equals && !mayAssign && (form !== ARGUMENTS || previous !== item)) unexpected(tokens, token);
    if (kind === Token.Comma || kind === Token.Colon || kind === Token.Equals) item = token + 1;
  }
}

function refuseUnfinished(tokens: Tokens, form: Form, words: readonly number[]): void {
  const [last, closer] = [words.at(-2)!, words.at(-1)!];
  if (words.length === 2 || needsOperandAfter(tokens.kind(last))) {
    refuseForeignOperator(tokens, last);
    unexpected(tokens, closer);
  }
  const has = (kind: Token): boolean => words.some((word, index) => index > 0 && tokens.kind(word) === kind);
  const keyword = words.find((word, index) => index > 1 && tokens.kind(word) === Token.If);
  if (keyword !== undefined && !has(Token.Else) && !has(Token.For)) {
    refuse(tokens.span(keyword), 'this `if` expression has no `else`', 'add `else` and the other value');
  }
  if (form === FOR && !has(Token.In))
    refuse(tokens.span(words[0]!), 'this `for` has no `in`', 'write `for item in items:`');
  if (form === DEF && words.length === 3) {
    refuse(tokens.span(last), 'parentheses must follow the name of a function', 'add `()`');
  }
  if (form === STATEMENT && tokens.kind(last) === Token.Colon) {
    const help = 'check the spelling of its first word, or remove the colon';
    refuse(tokens.span(words[1]!, last), 'this line ends in a colon, but opens no block', help);
  }
}

function refuseImport(tokens: Tokens, words: readonly number[]): never {
  const opener = words.findIndex((word) => tokens.kind(word) === Token.OpenParen);
  if (opener > 0) refuseMisfit(tokens, IMPORT, words.slice(opener, words.indexOf(tokens.closer(words[opener]!)) + 1));
  return refuse(
    tokens.span(words[1]!),
    'this import is malformed',
    'write `import module` or `from module import name`',
  );
}

/** Refuses the words of a rejected skeleton. `accepts` asks the grammar about the words before a token. */
export function explainRejection(
  tokens: Tokens,
  form: Form,
  words: readonly number[],
  accepts: (limit: number) => boolean,
): never {
  if (form === STATEMENT) refusePython2Statement(tokens, words[1]!);
  if (form === IMPORT) refuseImport(tokens, words);
  refuseMisfit(tokens, form, words);
  refuseUnfinished(tokens, form, words);
  // Blame the word after the longest start that is sound.
  const culprit = words.slice(2, Math.min(MAX_TRIALS, words.length - 1)).findLast(accepts) ?? words[1]!;
  if (form === STATEMENT && tokens.kind(culprit) === Token.Equals) {
    refuse(tokens.span(words[1]!, culprit - 1), 'Python cannot assign to this expression', ASSIGNMENT_HELP);
  }
  return unexpected(tokens, culprit);
}
