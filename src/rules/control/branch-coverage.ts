// Whether the branches of an `if` with no `else` leave no value out.
import type { CompareOperator, Expression, If } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { blockOf, indexInBlock } from '../../python/tree.ts';
import type { Context } from '../rule.ts';
import { coversType } from './type-coverage.ts';

/** How many `if` statements just above are taken into account. */
const MOST_EARLIER = 16;

/** The outcomes that each comparison accepts, out of three. */
const OUTCOMES: Readonly<Record<CompareOperator, string>> = {
  '<': '<',
  '<=': '<=',
  '==': '=',
  '!=': '<>',
  '>=': '>=',
  '>': '>',
  is: '=',
  'is not': '<>',
  in: '=',
  'not in': '<>',
};

function alternativesOf(test: Expression): Expression[] {
  return test.kind === 'BoolOp' && test.op === 'or' ? test.values.flatMap(alternativesOf) : [test];
}

/** The tests that have failed when control passes the statement by: its own, and those of the early exits above it. */
function failedTests(choice: If, { model }: Context): Expression[] {
  const index = indexInBlock(choice);
  const above = blockOf(choice).slice(Math.max(0, index - MOST_EARLIER), index);
  const exits = above.flatMap((statement) =>
    statement.kind === 'If' && statement.branches.every(({ body }) => !model.canFinish(body)) ? statement.branches : [],
  );
  return [...exits, ...choice.branches].flatMap(({ test }) => alternativesOf(test));
}

/** As in `ready` and `not ready`, or `n < 0`, `n == 0` and `n > 0`. */
function areComplementary(tests: readonly Expression[], { source }: Context): boolean {
  const seen = new Map<string, string>();
  const add = (key: string, outcomes: string): boolean => {
    const all = (seen.get(key) ?? '') + outcomes;
    seen.set(key, [...new Set(all)].join(''));
    return seen.get(key)!.length === 3;
  };
  return tests.some((test) => {
    if (test.kind === 'UnaryOp' && test.op === 'not') return add(source.slice(test.operand), '=');
    if (add(source.slice(test), '<>')) return true;
    if (test.kind !== 'Compare' || test.operators.length > 1) return false;
    const [left, right] = test.operands.map((operand) => source.slice(operand)) as [string, string];
    const outcomes = OUTCOMES[test.operators[0]!.op];
    const mirrored = outcomes.replace(/[<>]/g, (sign) => (sign === '<' ? '>' : '<'));
    return add(`${left}\n${right}`, outcomes) || add(`${right}\n${left}`, mirrored);
  });
}

function itemsOf(node: Expression): readonly Expression[] {
  if (node.kind === 'BinOp' && node.op === '|') return [...itemsOf(node.left), node.right];
  return 'elts' in node ? node.elts : [node];
}

interface Question {
  readonly subject: Expression;
  readonly values: Expression[];
  readonly classes: Expression[];
}

function questionOf(test: Expression): Question | undefined {
  if (test.kind === 'Call' && lastName(test.func) === 'isinstance' && test.args[1])
    return { subject: test.args[0]!, values: [], classes: [...itemsOf(test.args[1])] };
  if (test.kind !== 'Compare' || test.operators.length > 1) return undefined;
  const { op } = test.operators[0]!;
  const [subject, other] = test.operands as [Expression, Expression];
  if (op === 'in') return 'elts' in other ? { subject, values: [...other.elts], classes: [] } : undefined;
  return op === '==' || op === 'is' ? { subject, values: [other], classes: [] } : undefined;
}

export function coversEveryCase(choice: If, context: Context): boolean {
  const tests = failedTests(choice, context);
  if (areComplementary(tests, context)) return true;
  const bySubject = new Map<string, Question>();
  for (const question of tests.flatMap((test) => questionOf(test) ?? [])) {
    const key = context.source.slice(question.subject);
    const earlier = bySubject.get(key);
    earlier?.values.push(...question.values);
    earlier?.classes.push(...question.classes);
    if (!earlier) bySubject.set(key, question);
  }
  return [...bySubject.values()].some((question) => coversType(question.subject, question, context));
}

/** The values that the tests compare something with. */
export function valuesTestedBy(choice: If, context: Context): Expression[] {
  return failedTests(choice, context).flatMap((test) => questionOf(test)?.values ?? []);
}
