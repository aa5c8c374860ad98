import type { Call, Expression, StringLiteral } from '../../python/ast.ts';
import { argument, keywordArgument, lastName } from '../../python/calls.ts';
import { heldValue } from '../../python/classes/classes.ts';
import { words } from '../../python/knowledge/words.ts';
import { perModel } from '../../python/model/per-model.ts';
import { collectionBehind } from '../../python/values/sources.ts';
import { insert } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { knownText } from './known-text.ts';
import { addPrefix, insideQuotes, isString } from './literals.ts';
import { regexCallOf } from './regex-calls.ts';

const MAX_STEPS = 200;
const COLUMN_SEARCHES = words('contains count extract extractall findall fullmatch match');
const TAKES_PATTERN = words('RegexValidator RegexField re_path');
/** An escape, or a set of characters, in which `\b` is a backspace to `re` as well. */
const PATTERN_TOKEN = /\\\\[[\]]|\\\d{1,3}|\\[^]|\[(?:\\[^]|[^\]\\[])*\]/g;
const REPLACEMENT_TOKEN = /\\\d{1,3}|\\[^]/g;

/** A literal that several calls use is read once. */
const seenLiterals = perModel(() => new Set<StringLiteral>());

function partsOf(node: Expression, { model }: Context): readonly (Expression | undefined)[] {
  if (node.kind === 'BinOp') return [node.left, node.right];
  if ('elts' in node) return node.elts.slice(0, MAX_STEPS);
  if ('elt' in node) return [node.elt];
  if (node.kind === 'FString') return node.parts.map((part) => (typeof part === 'string' ? undefined : part.value));
  if (node.kind !== 'Call') return [...model.origins(node), heldValue(node, model), collectionBehind(node, model)];
  const builds = node.func.kind === 'Attribute' && /^(?:format|join)$/.test(node.func.attr.id);
  return builds ? [node.func.value, ...node.args] : [];
}

/** The literals that the text is put together from. */
function literalsOf(root: Expression, context: Context): StringLiteral[] {
  const pending = new Set([root]);
  for (const node of pending) {
    if (pending.size > MAX_STEPS) break;
    for (const part of partsOf(node, context)) if (part) pending.add(part);
  }
  return [...pending].filter(isString).flatMap(({ literals }) => literals);
}

function fixOf(literal: StringLiteral, text: string, escapes: readonly RegExpExecArray[]): Fix {
  // These escapes would mean something else in a raw string.
  if (!/\\[\\'"\r\nxuUN0]/.test(text)) return { title: 'Add the `r`', safe: false, edits: [addPrefix(literal, 'r')] };
  const edits = escapes.map(({ index }) => insert(insideQuotes(literal).start + index, '\\'));
  return { title: 'Double the backslash', safe: false, edits };
}

function checkText(root: Expression, isPattern: boolean, hasGroups: () => boolean, context: Context): void {
  const seen = seenLiterals(context.model);
  for (const literal of literalsOf(root, context)) {
    if (literal.prefix.includes('r') || seen.has(literal)) continue;
    seen.add(literal);
    const text = context.source.slice(insideQuotes(literal));
    const escapes = [...text.matchAll(isPattern ? PATTERN_TOKEN : REPLACEMENT_TOKEN)].filter(({ 0: token, index }) =>
      // Any character and then a backspace is how a terminal overstrikes.
      token === '\\b'
        ? isPattern && !/(?:^|[^\\])\.\)?$|^_$/.test(text.slice(Math.max(0, index - 3), index))
        : /^\\[1-9]$/.test(token) && hasGroups(),
    );
    const escape = escapes[0]?.[0];
    if (!escape || (/^\\b\.?$/.test(text) && isString(root))) continue;
    context.report({
      at: literal,
      message: `without an \`r\`, \`${escape}\` is ${escape === '\\b' ? 'a backspace and not a word boundary' : 'a control character and not a group'}`,
      help: 'put an `r` before the opening quote',
      fix: fixOf(literal, text, escapes),
    });
  }
}

/** Only the value of an imported pattern is known, so the backspace must stand where a word begins or ends. */
function checkImported(pattern: Expression, context: Context): void {
  if (!/\cH[a-z(\\]|[a-z)+]\cH/i.test(knownText(pattern, context)?.text.replaceAll('(.)', '') ?? '')) return;
  context.report({
    at: pattern,
    message: 'this pattern was written without an `r`, so its `\\b` is a backspace and not a word boundary',
    help: 'put an `r` before the opening quote, where the pattern is defined',
  });
}

/** The pattern that a library is given: by a test, a validator, a route, or the text methods of pandas. */
function libraryPattern(call: Call): Expression | undefined {
  const name = lastName(call.func) ?? '';
  if (name === 'raises' || name === 'warns') return keywordArgument(call, 'match');
  if (name.startsWith('assert') && name.endsWith('Regex')) return argument(call, 1);
  const regex = keywordArgument(call, 'regex');
  if (regex && regex.kind !== 'Constant') return regex;
  const isOnColumn = call.func.kind === 'Attribute' && lastName(call.func.value) === 'str';
  const isPattern = regex ? regex.value === 'True' : isOnColumn ? COLUMN_SEARCHES.has(name) : TAKES_PATTERN.has(name);
  return isPattern ? argument(call, 0) : undefined;
}

function check(call: Call, context: Context): void {
  const regex = regexCallOf(call, context);
  const pattern = regex ? regex.pattern : libraryPattern(call);
  if (!regex && !pattern) return;
  const hasGroups = (): boolean => /\((?!\?[^P])/.test((pattern && knownText(pattern, context)?.text) ?? '(');
  if (pattern) checkText(pattern, true, hasGroups, context);
  if (pattern && context.model.qualifiedName(pattern)) checkImported(pattern, context);
  const replacement = regex?.name.startsWith('sub') && argument(call, Number(!regex.isMethod), 'repl');
  if (replacement) checkText(replacement, false, hasGroups, context);
}

export const regexControlCharacter: SyntaxRule = {
  code: 'FG403',
  name: 'regex-control-character',
  level: 'error',
  summary: 'A pattern or a replacement has `\\b` or `\\1` in a string that is not raw.',
  explanation: `Python turns \`"\\b"\` into a backspace and \`"\\1"\` into a control character before \`re\` sees them, and gives no warning. The pattern then never matches, or the replacement puts the control character into the text.

The rule follows patterns through variables, attributes, joins and formatting. It leaves alone escapes that mean the same either way, such as \`\\n\`, sets of characters, and \`\\1\` where the pattern has no group.`,
  bad: 'import re\n\nprint(re.findall("\\box\\b", "an ox in a box"))\n',
  good: 'import re\n\nprint(re.findall(r"\\box\\b", "an ox in a box"))\n',
  fix: 'Adds the `r`, or doubles the backslash where other escapes need a plain string. Unsafe, since the pattern changes.',
  on: { Call: check },
};
