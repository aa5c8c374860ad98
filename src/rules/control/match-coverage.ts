// Whether the cases of a `match` leave no value out.
import type { Expression, Match, MatchCase, Pattern } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { starIndex, valueKey } from './patterns.ts';
import { alternatives, isIrrefutable, subjectType } from '../../python/model/exhaustiveness.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Variable } from '../../python/model/scope.ts';

const MOST_COMBINATIONS = 64;
const ORDERINGS: Readonly<Record<string, string>> = {
  '<': '<',
  '<=': '<=',
  '==': '=',
  '!=': '<>',
  '>=': '>=',
  '>': '>',
};

const constantsOfVariables = new WeakMap<Variable, string[] | undefined>();

/** The keys of a state variable's values: it is given several strings or numbers, and nothing else. */
function constantsOf(subject: Expression, model: Model): string[] | undefined {
  const variable = subject.kind === 'Name' ? model.referenceOf(subject)?.variable : undefined;
  if (!variable) return undefined;
  if (!constantsOfVariables.has(variable)) {
    const keys = variable.bindings.flatMap(({ kind, value }) =>
      kind === 'assignment' && (value?.kind === 'Str' || value?.kind === 'Num') ? (valueKey(value) ?? []) : [],
    );
    const isState = keys.length > 1 && keys.length === variable.bindings.length;
    constantsOfVariables.set(variable, isState ? [...new Set(keys)] : undefined);
  }
  return constantsOfVariables.get(variable);
}

/** The keys of the few values that a truth value, a remainder or a state variable can have. */
function possibleValues(subject: Expression, model: Model): string[] | undefined {
  const value = model.resolve(subject);
  const annotation = model.annotationOf(subject);
  const isBool = annotation
    ? lastName(annotation) === 'bool'
    : value.kind === 'Compare' || model.typeOf(value) === 'bool';
  if (isBool) return ['True', 'False'];
  const constants = constantsOf(subject, model);
  if (constants) return constants;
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

function keyOfAll(values: readonly Expression[]): string {
  return JSON.stringify(values.map(valueKey).sort());
}

const literalTypes = perModel((model): ReadonlySet<string> => {
  const keys = model.nodes.flatMap((node) =>
    node.kind === 'Subscript' && node.slice.kind === 'Tuple' && model.qualifiedName(node.value) === 'typing.Literal'
      ? keyOfAll(node.slice.elts)
      : [],
  );
  return new Set(keys);
});

/** The cases list just the values of a `Literal` of this file, which is then taken for the subject's type. */
function listsLiteral(patterns: readonly Pattern[], model: Model): boolean {
  return literalTypes(model).has(keyOfAll(patterns.flatMap((each) => (each.kind === 'MatchValue' ? each.value : []))));
}

export function coversEveryValue(match: Match, model: Model): boolean {
  if (model.isExhaustive(match) || coversOrderings(match.cases)) return true;
  const patterns = match.cases.flatMap(({ pattern, guard }) => (guard ? [] : alternatives(pattern)));
  if (patterns.some((each) => each.kind === 'MatchClass' && lastName(each.cls) === 'object')) return true;
  const { subject } = match;
  if (!subjectType(subject, model) && listsLiteral(patterns, model)) return true;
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
