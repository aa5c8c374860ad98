// Patterns that hide the ones after them, or that bind or test one thing twice.
import type { Expression, Identifier, Match, MatchClass, MatchMapping, MatchOr, Pattern } from '../../../python/ast.ts';
import { walk } from '../../../python/tree.ts';
import type { Context } from '../../rule.ts';
import { refuseRepeats } from './names.ts';

/** The capture or wildcard that lets the pattern match anything. */
function catchAllOf(pattern: Pattern): Pattern | undefined {
  if (pattern.kind === 'MatchAs') return pattern.pattern ? catchAllOf(pattern.pattern) : pattern;
  return pattern.kind === 'MatchOr' ? catchAllOf(pattern.patterns.at(-1)!) : undefined;
}

function refuseCatchAll(pattern: Pattern, { source, report }: Context): void {
  const at = catchAllOf(pattern);
  if (!at) return;
  const name = source.slice(at);
  const help = name === '_' ? 'move it last' : 'to compare with a constant, write a dotted name; else move it last';
  report({ at, message: `\`${name}\` matches anything, so the patterns after it can never match`, help });
}

/** Of several alternatives, only the first is counted. */
function capturesOf(pattern: Pattern): Identifier[] {
  const names: Identifier[] = [];
  walk(pattern, (node) => {
    if (node.kind === 'MatchOr') {
      for (const name of capturesOf(node.patterns[0]!)) names.push(name);
      return 'skip';
    }
    const name =
      node.kind === 'MatchMapping' ? node.rest : (node.kind === 'MatchAs' || node.kind === 'MatchStar') && node.name;
    if (name) names.push(name);
    return undefined;
  });
  return names.sort((a, b) => a.start - b.start);
}

export function checkCases({ cases }: Match, context: Context): void {
  for (const each of cases) {
    if (!each.guard && each !== cases.at(-1)) refuseCatchAll(each.pattern, context);
    refuseRepeats(capturesOf(each.pattern), 'capture', context);
  }
}

export function checkAlternatives({ patterns }: MatchOr, context: Context): void {
  for (const pattern of patterns.slice(0, -1)) refuseCatchAll(pattern, context);
  const bound = patterns.map((pattern) =>
    capturesOf(pattern)
      .map(({ id }) => id)
      .sort()
      .join(),
  );
  const at = patterns.find((_, index) => bound[index] !== bound[0]);
  const help = 'capture the same names in each, or write separate cases';
  if (at) context.report({ at, message: 'the alternatives of this pattern capture different names', help });
}

export function checkAttributes({ kwdAttrs }: MatchClass, context: Context): void {
  refuseRepeats(kwdAttrs, 'attribute', context);
}

export function checkKeys({ keys }: MatchMapping, context: Context): void {
  const spelled = (key: Expression): string =>
    key.kind === 'Str' ? (key.isBytes ? 'b' : '') + JSON.stringify(key.value) : context.source.slice(key);
  const literals = keys.filter(({ kind }) => kind === 'Str' || kind === 'Num' || kind === 'Constant');
  refuseRepeats(
    literals.map((key) => ({ start: key.start, end: key.end, id: spelled(key) })),
    'key',
    context,
  );
}
