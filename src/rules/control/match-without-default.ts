import type { Expression, Match, Statement } from '../../python/ast.ts';
import { isNone, lastName, withoutCall } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import { alternatives, subjectType } from '../../python/model/exhaustiveness.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, indexInBlock, someOwn, statementOf } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';
import { coversEveryValue } from './match-coverage.ts';
import { casesOf, coversType, dependencyOn, type MissingMembers, missingMembers } from './type-coverage.ts';

/** Types and constants that are known to have more values than any `match` lists. */
const OPEN_ENDED = /^(?:builtins|typing|collections|http)\./;
/** Each `match` looks through this many uses of an enum's member, so that time stays linear. */
const MOST_READS = 32;

function isForeign(node: Expression, model: Model): boolean {
  const name = model.qualifiedName(node);
  return name !== undefined && !OPEN_ENDED.test(name);
}

/** The cases may well be all the members of an enum, a `Literal` or a union that another file defines. */
function mayCoverForeignType({ subject, cases }: Match, model: Model): boolean {
  const type = subjectType(subject, model);
  if (type && model.typeMembers(type).some((member) => isForeign(member, model))) return true;
  return cases
    .flatMap(({ pattern }) => alternatives(pattern))
    .every((pattern) => {
      if (pattern.kind === 'MatchClass') return isForeign(pattern.cls, model);
      return pattern.kind === 'MatchValue' && (isNone(pattern.value) || isForeign(pattern.value, model));
    });
}

function setsFlag(statement: Statement): boolean {
  return statement.kind === 'Assign' && statement.value.kind === 'Constant' && statement.value.value === 'True';
}

/** It looks for some names among the pairs of a mapping. */
function picksKeys({ subject, parent }: Match): boolean {
  if (parent?.kind !== 'For' || parent.target.kind !== 'Tuple' || !parent.target.elts[0]) return false;
  const key = keyOf(parent.target.elts[0]);
  const pairs = lastName(withoutCall(parent.iter)) ?? '';
  return (
    /^(?:items|fields|headers)$/.test(pairs) && someOwn(subject, (node) => node.kind === 'Name' && keyOf(node) === key)
  );
}

/** As in `data.get("extra", {})`: the code itself supplies an empty value, which no shape is meant to fit. */
function isOptional(subject: Expression): boolean {
  if (subject.kind !== 'Call' || !/^(?:get|getattr)$/.test(lastName(subject.func) ?? '')) return false;
  const fallback = subject.args.at(-1);
  return fallback?.kind === 'Dict' && !someOwn(fallback, (node) => node !== fallback);
}

/** It picks out a few values, as an `if` would: to reject them, to note them, or to take data of some shape. */
function isProbe({ subject, cases, parent }: Match, model: Model): boolean {
  const bodies = cases.map(({ body }) => body);
  if (bodies.every((body) => body.every(setsFlag)) || bodies.every((body) => body.at(-1)!.kind === 'Raise'))
    return true;
  const patterns = cases.flatMap(({ pattern }) => alternatives(pattern));
  // Within a filter over the items of a loop, it only narrows the choice.
  const outer = parent?.kind === 'MatchCase' ? parent.parent : undefined;
  if (
    outer?.kind === 'Match' &&
    outer.parent?.kind === 'For' &&
    outer.cases.every(({ pattern }) => pattern.kind === 'MatchMapping')
  )
    return true;
  if (patterns.some(({ kind }) => kind === 'MatchValue')) return false;
  const visitsSyntax = patterns.some(
    (each) => each.kind === 'MatchClass' && model.qualifiedName(each.cls)?.startsWith('ast.'),
  );
  return cases.length === 1 || parent?.kind === 'For' || visitsSyntax || isOptional(subject);
}

function valuesIn({ cases }: Match): Expression[] {
  return cases
    .flatMap(({ pattern }) => alternatives(pattern))
    .flatMap((each) => (each.kind === 'MatchValue' ? each.value : []));
}

/** Each member of the enum that has no case is compared with elsewhere in the function. */
function testsOtherMembers(match: Match, { names }: MissingMembers, model: Model): boolean {
  const subject = keyOf(match.subject);
  const testsSubject = (read: Expression): boolean =>
    read.parent?.kind === 'Compare' &&
    keyOf(read.parent.operands[0]!) === subject &&
    model.scopeOf(read) === model.scopeOf(match);
  return (
    subject !== undefined && names.every((name) => attributeReads(name, model).slice(0, MOST_READS).some(testsSubject))
  );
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
  if (!next) return false;
  if (!model.canFinish(next) || match.cases.every(({ body }) => !model.canFinish(body))) return true;
  // A scanner skips the items that it has dealt with, and passes on all others.
  const subject = keyOf(match.subject);
  return (
    match.cases.some(({ body }) => someOwn(body, ({ kind }) => kind === 'Continue')) &&
    someOwn(next, (node) => node.kind === 'Name' && node.id === subject)
  );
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

End with \`case _:\` and raise there, or write \`case _: pass\` to say that other values are ignored on purpose. The rule leaves alone a \`match\` that covers every member of an enum, a \`Literal\` or a \`bool\`, or every constant that its variable is given, one whose function tests for the other members, and one whose default stands next to it: a \`raise\` or \`return\` after it, a use of the value that some case skips with \`continue\`, or a check or a preset value before it. It is also silent on an enum from outside the project and on types or classes from another module, where it cannot see whether there are more, on tests, and on a \`match\` that serves as an \`if\`: one that only raises or sets flags, looks for some keys of a mapping, or picks out a shape with its only case, from an optional mapping or from the items of a loop.`,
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
    Match(match, context) {
      const { model, source, path, report } = context;
      if (coversEveryValue(match, model) || isHandledAfter(match, model) || isHandledBefore(match, model)) return;
      if (isProbe(match, model) || picksKeys(match) || isTestFile(path, model)) return;
      if (coversType(match.subject, casesOf(match), context)) return;
      const missing = missingMembers(valuesIn(match), context);
      const place = missing?.owner.place;
      if (missing && testsOtherMembers(match, missing, model)) return;
      if (!place && mayCoverForeignType(match, model)) return;
      const subject = excerpt(match.subject, source, '');
      const example = place && missing.names[0] ? `, as for \`${missing.owner.name}.${missing.names[0]}\`` : '';
      report({
        at: { start: match.start, end: match.headerEnd },
        message: `if ${subject ? `\`${subject}\`` : 'the value'} fits no \`case\`, this \`match\` does nothing and raises nothing${example}`,
        help: 'end with `case _:` and raise an error there, or `pass` if other values are meant to be ignored',
        related: place && place.path !== path ? [{ ...place, label: 'its members are listed here' }] : [],
        ...dependencyOn(missing),
      });
    },
  },
};
