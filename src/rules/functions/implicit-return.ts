import { startWithDecorators } from '../../python/definitions.ts';
import type { FunctionDef } from '../../python/ast.ts';
import type { Entry } from '../../python/flow/graph.ts';
import { sole } from '../../project/types/value.ts';
import { mayStop, reportsFailure } from '../../python/narrowing/assertions.ts';
import { enclosing } from '../../python/tree.ts';
import { coversEveryCase, valuesTestedBy } from '../control/branch-coverage.ts';
import { coversEveryValue } from '../control/match-coverage.ts';
import { casesOf, coversType, dependencyOn, missingMembers } from '../control/type-coverage.ts';
import { appendToBody } from '../edits/body.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';
import { EARLY_EXITS, onlyLeavesEarly } from './early-exits.ts';
import { leavesOnLastTurn } from './retry-loops.ts';
import { evidenceOfHarm, isDeclaredOptional, WITHOUT_EVIDENCE } from './returned-none.ts';
import { firstValueReturn, relatedReturn } from './returns.ts';

/** The graph has this way to the function's end, but no value takes it. */
function isRuledOut(entry: Entry, context: Context): boolean {
  if (entry.kind === 'unmatched') {
    const { match } = entry;
    return coversEveryValue(match, context.model) || coversType(match.subject, casesOf(match), context);
  }
  if (entry.kind === 'repeat' || entry.kind === 'no-items')
    return entry.loop.kind === 'For' && leavesOnLastTurn(entry.loop, context);
  // `check.failed(…)` says what it does, even where its code cannot be read.
  if (entry.kind === 'returned') return mayNotReturn(entry, context) && reportsFailure(entry.call);
  if (entry.kind !== 'outcome') return false;
  const { test, truth } = entry;
  const holder = enclosing(test, 'If', 'While');
  const whole = holder?.kind === 'If' ? holder.branches.at(-1)!.test : holder?.test;
  // Only the last part of the test decides that it has failed as a whole.
  if (!holder || test.end !== whole!.end || test.start < whole!.start) return false;
  if (truth !== (test.parent?.kind === 'UnaryOp')) return false;
  return holder.kind === 'If' ? coversEveryCase(holder, context) : leavesOnLastTurn(holder, context);
}

/** A branch ends in a call whose code cannot be read, and which may always raise. */
function mayNotReturn(entry: Entry, { types }: Context): boolean {
  if (entry.kind !== 'returned' || !entry.endsBlock || !mayStop(entry.call)) return false;
  return !sole(types.of(entry.call.func), 'function');
}

/** The enum whose members the last statement lists, all but some. */
function enumBehind({ body }: FunctionDef, context: Context): Pick<Report, 'dependsOn'> {
  const last = body.at(-1)!;
  const values = last.kind === 'Match' ? casesOf(last).values : last.kind === 'If' ? valuesTestedBy(last, context) : [];
  return dependencyOn(missingMembers(values, context));
}

export const implicitReturn: SyntaxRule = {
  code: 'RET503',
  name: 'implicit-return',
  level: 'error',
  summary: 'A function that returns a value on one path and runs off its end on another.',
  explanation: `A path with no \`return\` gives the caller \`None\`, which fails later and somewhere else. The usual causes are an \`if\` with no \`else\`, a search loop that finds nothing, a \`match\` with no wildcard and an \`except\` block that only logs.

End the function with a \`return\` or a \`raise\`. Calls that never return, endless loops, a retry loop that raises on its last turn, branches or cases that cover an enum or another type, generators and functions whose annotation allows \`None\` are left alone. ${EARLY_EXITS}`,
  warns: WITHOUT_EVIDENCE,
  bad: 'def discount(total):\n    if total > 100:\n        return 10\n',
  good: 'def discount(total):\n    if total > 100:\n        return 10\n    return 0\n',
  fix: 'Adds `return None` at the end. Unsafe, because it hides the finding where a real value was forgotten.',
  on: {
    FunctionDef(definition, context) {
      const { model, report } = context;
      if (definition.body.at(-1)!.kind === 'Return') return;
      if (model.bodyScope(definition).returns.length === 0 || !model.fallsOffEnd(definition)) return;
      const valued = firstValueReturn(definition, model);
      if (!valued || isDeclaredOptional(definition, context)) return;
      if (!model.canFinish(definition.body, (entry) => isRuledOut(entry, context))) return;
      const isCertain = model.canFinish(
        definition.body,
        (entry) => isRuledOut(entry, context) || mayNotReturn(entry, context),
      );
      const evidence = isCertain ? evidenceOfHarm(definition, context) : undefined;
      if (!evidence && onlyLeavesEarly(definition, context)) return;
      const edit = appendToBody(definition, 'return None', context);
      report({
        // Ruff reports the line of the first decorator, so that is where a `noqa` stands.
        at: { start: startWithDecorators(definition), end: definition.name.end },
        message: `\`${definition.name.id}\` returns a value on one path, and \`None\` when it runs off its end`,
        help: 'end it with a `return` or a `raise`; write `return None` if that is the answer',
        subject: definition.name.id,
        related: [relatedReturn(valued), ...(evidence ?? [])],
        doubtful: !evidence,
        ...enumBehind(definition, context),
        suspect: { removed: 'exit', within: { start: definition.start, end: definition.end } },
        fix: edit && { title: 'Add `return None`', safe: false, edits: [edit] },
      });
    },
  },
};
