import type { Expression, Match, MatchCase, Pattern, Statement } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { starIndex, valueKey } from '../../python/facts/patterns.ts';
import { keyOf } from '../../python/facts/value-keys.ts';
import { alternatives, isIrrefutable } from '../../python/model/exhaustiveness.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, indexInBlock, someOwn, statementOf } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';

const MOST_COMBINATIONS = 64;
const ORDERINGS: Readonly<Record<string, string>> = {
  '<': '<',
  '<=': '<=',
  '==': '=',
  '!=': '<>',
  '>=': '>=',
  '>': '>',
};

/** The keys of the few values that a truth value or a remainder can have. */
function possibleValues(subject: Expression, model: Model): string[] | undefined {
  const value = model.resolve(subject);
  const annotation = model.annotationOf(subject);
  const isBool = annotation
    ? lastName(annotation) === 'bool'
    : value.kind === 'Compare' || model.typeOf(value) === 'bool';
  if (isBool) return ['True', 'False'];
  const divisor = value.kind === 'BinOp' && value.op === '%' ? model.literalOf(value.right) : undefined;
  if (typeof divisor !== 'number' || divisor > MOST_COMBINATIONS) return undefined;
  return Array.from({ length: divisor }, (_, remainder) => String(remainder));
}

function accepts(pattern: Pattern, key: string): boolean {
  return alternatives(pattern).some((option) =>
    option.kind === 'MatchValue' ? valueKey(option.value) === key : isIrrefutable(option),
  );
}

/** Each row holds one pattern for each of the subjects. */
function coversCombinations(
  subjects: readonly Expression[],
  rows: readonly (readonly Pattern[])[],
  model: Model,
): boolean {
  let groups = [rows];
  for (const [column, subject] of subjects.entries()) {
    const isFlag = rows.some((row) => accepts(row[column]!, 'True') && !isIrrefutable(row[column]!));
    const values = possibleValues(subject, model) ?? (isFlag && subjects.length > 1 ? ['True', 'False'] : ['']);
    if (groups.length * values.length > MOST_COMBINATIONS) return false;
    groups = groups.flatMap((group) => values.map((key) => group.filter((row) => accepts(row[column]!, key))));
  }
  return groups.every((group) => group.length > 0);
}

/** As in `case []` and `case [first, *rest]`. */
function coversLengths(patterns: readonly Pattern[]): boolean {
  const lengths = new Set<number>();
  let openFrom = Infinity;
  for (const pattern of patterns) {
    if (pattern.kind !== 'MatchSequence') continue;
    if (!pattern.patterns.every((item) => item.kind === 'MatchStar' || isIrrefutable(item))) continue;
    if (starIndex(pattern) < 0) lengths.add(pattern.patterns.length);
    else openFrom = Math.min(openFrom, pattern.patterns.length - 1);
  }
  return [...lengths].filter((length) => length < openFrom).length === openFrom;
}

/** As in `case n if n < 0`, `case 0` and `case n if n > 0`. */
function coversOrderings(cases: readonly MatchCase[]): boolean {
  const seen = new Map<string | undefined, string>();
  const add = (bound: string | undefined, signs = ''): unknown => seen.set(bound, (seen.get(bound) ?? '') + signs);
  for (const { pattern, guard } of cases) {
    if (!guard && pattern.kind === 'MatchValue') add(valueKey(pattern.value), '=');
    if (guard?.kind === 'Compare' && guard.operators.length === 1 && isIrrefutable(pattern))
      add(valueKey(guard.operands[1]!), ORDERINGS[guard.operators[0]!.op]);
  }
  return [...seen].some(([bound, signs]) => bound !== undefined && new Set(signs).size === 3);
}

function coversEveryValue(match: Match, model: Model): boolean {
  if (model.isExhaustive(match) || coversOrderings(match.cases)) return true;
  const patterns = match.cases.flatMap(({ pattern, guard }) => (guard ? [] : alternatives(pattern)));
  if (patterns.some((each) => each.kind === 'MatchClass' && lastName(each.cls) === 'object')) return true;
  const { subject } = match;
  if (subject.kind !== 'Tuple' && subject.kind !== 'List') {
    return (
      coversLengths(patterns) ||
      coversCombinations(
        [subject],
        patterns.map((each) => [each]),
        model,
      )
    );
  }
  const rows = patterns.flatMap((each) =>
    each.kind === 'MatchSequence' && each.patterns.length === subject.elts.length ? [each.patterns] : [],
  );
  return coversLengths(patterns) || coversCombinations(subject.elts, rows, model);
}

/** What runs after the statement, short of the end of a loop's or a function's body. */
function nextStatement(statement: Statement): Statement | undefined {
  const next = blockOf(statement)[indexInBlock(statement) + 1];
  if (next) return next;
  const owner = statementOf(statement.parent!);
  return owner && ['If', 'With', 'Try', 'Match'].includes(owner.kind) ? nextStatement(owner) : undefined;
}

/** The code after the `match` is its default. */
function isHandledAfter(match: Match, model: Model): boolean {
  const next = nextStatement(match);
  return !!next && (!model.canFinish(next) || match.cases.every(({ body }) => !model.canFinish(body)));
}

/** The statement before the `match` sets a default that every case overrides, or turns other values away. */
function isHandledBefore(match: Match, model: Model): boolean {
  const previous = blockOf(match)[indexInBlock(match) - 1];
  const assigned = (statement: Statement | undefined): string | undefined => {
    if (statement?.kind === 'AnnAssign') return statement.value ? keyOf(statement.target) : undefined;
    return statement?.kind === 'Assign' ? keyOf(statement.targets[0]!) : undefined;
  };
  const preset = assigned(previous);
  if (preset && preset !== keyOf(match.subject))
    return match.cases.every(({ body }) => body.some((statement) => assigned(statement) === preset));

  const branch =
    previous?.kind === 'If' && !model.canFinish(previous.branches[0]!.body) ? previous.branches[0] : undefined;
  const test = previous?.kind === 'Assert' ? previous.test : branch?.test;
  const subject = keyOf(match.subject);
  if (!test || !subject) return false;
  return someOwn(test, (node) => {
    if (node.kind === 'Call')
      return lastName(node.func) === 'isinstance' && !!node.args[0] && keyOf(node.args[0]) === subject;
    return (
      node.kind === 'Compare' &&
      node.operators[0]!.op === (branch ? 'not in' : 'in') &&
      keyOf(node.operands[0]!) === subject
    );
  });
}

export const matchWithoutDefault: SyntaxRule = {
  code: 'FG301',
  name: 'match-without-default',
  level: 'warning',
  summary: 'A `match` that an unexpected value passes through in silence.',
  explanation: `When no case fits, \`match\` does nothing and raises nothing. A typo or a new kind of value is then ignored, and the damage shows somewhere else.

End with \`case _:\` and raise there, or write \`case _: pass\` to say that other values are ignored on purpose. The rule leaves alone a \`match\` that covers every member of a same-file enum, a \`Literal\` or a \`bool\`, and one whose default stands next to it: a \`raise\` or \`return\` after it, or a check or a preset value before it.`,
  bad: `def apply(command, account):
    match command:
        case "open":
            account["open"] = True
        case "close":
            account["open"] = False
`,
  good: `def apply(command, account):
    match command:
        case "open":
            account["open"] = True
        case "close":
            account["open"] = False
        case _:
            raise ValueError(f"unknown command: {command}")
`,
  on: {
    Match(match, { model, source, report }) {
      if (coversEveryValue(match, model) || isHandledAfter(match, model) || isHandledBefore(match, model)) return;
      const subject = excerpt(match.subject, source, '');
      report({
        at: { start: match.start, end: match.headerEnd },
        message: `if ${subject ? `\`${subject}\`` : 'the value'} fits no \`case\`, this \`match\` does nothing and raises nothing`,
        help: 'end with `case _:` and raise an error there, or `pass` if other values are meant to be ignored',
      });
    },
  },
};
