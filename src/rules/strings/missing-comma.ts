import type { Expression, FString, Node, Str, StringLiteral } from '../../python/ast.ts';
import { isParenthesized } from '../edits/parentheses.ts';
import { insert } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { insideQuotes, isString } from './literals.ts';

/** The narrowest line that style guides ask for. Text that fits in it was not split for want of room. */
const LINE_WIDTH = 79;
const WORD = /^[-.]{0,2}_*\d*\p{L}[\p{L}\d_.-]*(?<![.-])$/u;
const URL = /^[a-z]+:\/\/\S+$/;

/** How the other items of a collection are written. */
interface Neighbours {
  /** How many are one literal. */
  readonly plain: number;
  /** The marks or the first words that those start with, and the marks that they end with. */
  readonly openings: ReadonlySet<string>;
  readonly closings: ReadonlySet<string>;
  /** How many are several literals. */
  readonly joined: number;
  readonly hasTuples: boolean;
}

function openingOf(text: string): string {
  return /^(?:[^\p{L}\d]|\p{L}+[^\p{L}\d])/u.exec(text)?.[0] ?? '';
}

function neighboursIn(items: readonly Expression[], { source }: Context): Neighbours {
  const strings = items.filter(isString);
  const texts = strings.flatMap(({ literals }) =>
    literals.length === 1 ? source.slice(insideQuotes(literals[0]!)) : [],
  );
  return {
    plain: texts.length,
    openings: new Set(texts.map(openingOf).filter(Boolean)),
    closings: new Set(texts.map((text) => text.slice(-1))),
    joined: strings.length - texts.length,
    hasTuples: items.some(({ kind }) => kind === 'Tuple'),
  };
}

type Verdict = 'sure' | 'doubtful' | undefined;

function verdictOnJoint(
  first: StringLiteral,
  second: StringLiteral,
  holder: Node,
  neighbours: Neighbours,
  { source }: Context,
): Verdict {
  const [left, right] = [source.slice(insideQuotes(first)), source.slice(insideQuotes(second))];
  if (!left || first.quote.length > 1 || second.quote.length > 1) return undefined;
  const isOnOneLine = source.lineAt(first.start) === source.lineAt(second.start);
  // An empty string adds nothing to its neighbour, so it was meant to stand alone.
  if (!right) return isOnOneLine && second.start > first.end && WORD.test(left) ? 'sure' : undefined;
  // White space, an escape or a backslash at the joint shows one text that goes on.
  if (/(?:\s|\\[nrt0]|\\[xuU][\da-fA-F]+)$/.test(left) || /^(?:\s|\\[nrtxuU0])/.test(right)) return undefined;
  if (/^\s*\\/.test(source.text.slice(first.end, second.start))) return undefined;
  const { plain, openings, closings, joined } = neighbours;
  const endsWhole =
    /[\p{L}\d]$/u.test(left) ||
    (closings.has(left.slice(-1)) && !/^\S*\.$/.test(left)) ||
    (/[)\]}*]$/.test(left) && plain > 1);
  const opening = openingOf(right);
  const opensAlike = opening !== '' && (openings.has(opening) || opening === openingOf(left));
  if (!endsWhole || !(opensAlike || /^[\p{L}\d_]|^--?\p{L}/u.test(right))) return undefined;
  const indentation = first.start - source.lineStart(source.lineAt(first.start));
  const fits = isOnOneLine || indentation + left.length + right.length + '"",'.length <= LINE_WIDTH;
  const areWords = WORD.test(left) && WORD.test(right);
  if (holder.kind === 'Call' || plain === 0)
    return areWords && fits && left.length < LINE_WIDTH / 2 ? 'sure' : undefined;
  if (areWords && (fits || opensAlike)) return 'sure';
  if (joined > plain) return undefined;
  if (URL.test(left) && URL.test(right) && !left.endsWith('=')) return 'sure';
  const isProse = /\s/.test(left) || /\s/.test(right);
  // A formatter puts wrapped text back on one line where there is room.
  if (isProse && isOnOneLine && left.length + right.length > LINE_WIDTH / 2) return undefined;
  if (fits && (plain > 1 || opensAlike))
    return joined === 1 && (!isProse || plain > 2) && first.prefix === second.prefix ? 'sure' : 'doubtful';
  if (fits && !isProse && !isOnOneLine) return 'doubtful';
  return plain > 1 && (opensAlike || (isProse && joined === 1)) ? 'doubtful' : undefined;
}

function checkItem(item: Str | FString, holder: Node, neighbours: Neighbours, context: Context): void {
  const { literals } = item;
  // Among tuples, parentheses around two literals were meant to make one more.
  if (!neighbours.hasTuples && isParenthesized(item, context)) return;
  const verdicts = literals
    .slice(1)
    .map((second, index) => verdictOnJoint(literals[index]!, second, holder, neighbours, context));
  // Many parts in a row are one long text, unless each is plainly an item.
  if (verdicts.includes(undefined) || (verdicts.length > 1 && verdicts.includes('doubtful'))) return;
  const [first, second] = literals.map((literal) => excerpt(literal, context.source));
  context.report({
    at: { start: item.start, end: literals[1]!.end },
    message: `no comma stands between \`${first}\` and \`${second}\`, so Python joins them into one string`,
    help: 'add the comma, or put parentheses around a string that is meant to be one',
    doubtful: verdicts.includes('doubtful'),
    fix: { title: 'Add the comma', safe: false, edits: literals.slice(0, -1).map(({ end }) => insert(end, ',')) },
  });
}

function checkItems(holder: Node, items: readonly Expression[], context: Context): void {
  let neighbours: Neighbours | undefined;
  for (const item of items) {
    if (!isString(item) || item.literals.length === 1) continue;
    checkItem(item, holder, (neighbours ??= neighboursIn(items, context)), context);
  }
}

export const missingComma: SyntaxRule = {
  code: 'ISC004',
  name: 'implicit-string-concatenation-in-collection-literal',
  level: 'error',
  warns: 'where the parts are long or are prose, but resemble their neighbours',
  summary: 'A comma is missing between two strings of a list, tuple, set or call.',
  explanation: `Python joins strings that stand side by side, so two items become one that matches neither.

The rule blocks where both parts look like whole items and there was no need to wrap them. It leaves alone wrapped text, which has a space, a line break or a joining mark where the parts meet, and a string in parentheses of its own.`,
  bad: 'HERBS = [\n    "basil",\n    "thyme"\n    "sage",\n]\nprint("sage" in HERBS)\n',
  good: 'HERBS = [\n    "basil",\n    "thyme",\n    "sage",\n]\nprint("sage" in HERBS)\n',
  fix: 'Adds the comma. Unsafe, since the collection gains an item.',
  on: {
    List: (node, context) => checkItems(node, node.elts, context),
    Tuple: (node, context) => checkItems(node, node.elts, context),
    Set: (node, context) => checkItems(node, node.elts, context),
    Call: (node, context) => checkItems(node, node.args, context),
  },
};
