import type { Assign, Call, Expression, GeneratorExp, Name, Node } from '../../python/ast.ts';
import { receivingParameter, valuesPassedFor } from '../../python/callables/arguments.ts';
import { lastName } from '../../python/calls.ts';
import { conditionsAround } from '../../python/flow/conditions.ts';
import { pathTo, type PathVerdict } from '../../python/flow/paths.ts';
import type { Model } from '../../python/model/model.ts';
import type { Binding, Variable } from '../../python/model/scope.ts';
import { enclosing, inBlock, someOwn, statementOf } from '../../python/tree.ts';
import { contains } from '../../text/span.ts';
import { insert, replace } from '../edits/text.ts';
import { soleReadsOf } from '../expressions/value-uses.ts';
import { calledFunction, mayBeOverridden } from '../results/definitions.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { isTested, makesIterator, useOfIterator } from './iterator-uses.ts';

/** Each use is compared with the others, so a variable with more is left alone. */
const MOST_USES = 16;

/** An assertion about an iterator is often there to show that it is used up. */
function isAsserted(node: Name): boolean {
  const statement = statementOf(node)!;
  const call = statement.kind === 'Expr' && statement.value.kind === 'Call' ? statement.value : undefined;
  return statement.kind === 'Assert' || (call !== undefined && lastName(call.func)?.startsWith('assert') === true);
}

function isTest(condition: Expression): boolean {
  return (
    condition.parent?.kind !== 'For' &&
    !(condition.parent?.kind === 'Comprehension' && condition.parent.iter === condition)
  );
}

/** The two may be under conditions that exclude each other. */
function mayBeExclusive(first: Name, second: Name): boolean {
  return conditionsAround(first, second).some(isTest) && conditionsAround(second, first).some(isTest);
}

/** A use inside the loop that walks the iterator takes the items that follow, on purpose. */
function isInsideWalk(use: Name, walk: Name): boolean {
  const loop = enclosing(walk, 'For');
  return loop !== undefined && contains(loop.iter, walk) && inBlock(loop.body, use);
}

function leadsTo(first: Name, second: Name, variable: Variable, model: Model): boolean {
  const atStep = (step: Node): PathVerdict => {
    if (step === first) return 'start';
    return model.bindingOf(step as Name)?.variable === variable ? 'blocked' : undefined;
  };
  // After an exception the first use may have items left.
  const path = pathTo(
    second,
    { atStep, atBlock: ({ entry }) => (entry?.kind === 'raised' ? 'blocked' : undefined), followsBackEdges: true },
    model,
  );
  return path !== undefined;
}

function keepItems(value: Expression): Fix {
  const { start, end, parent } = value;
  const fix = { title: 'Keep the items in a list', safe: false };
  if (value.kind !== 'GeneratorExp') return { ...fix, edits: [insert(start, 'list('), insert(end, ')')] };
  // As a call's only argument, it shares the call's parentheses.
  const [opening, closing] = parent?.kind === 'Call' && parent.end === end ? ['([', '])'] : ['[', ']'];
  return { ...fix, edits: [replace({ start, end: start + 1 }, opening), replace({ start: end - 1, end }, closing)] };
}

/** It is returned, or given to a function of this file, whose code will want its items. */
function isHandedOn(node: Name, model: Model): boolean {
  const { parent } = node;
  if (parent?.kind !== 'Call') return parent?.kind === 'Return';
  const parameter = receivingParameter(node, parent, model);
  const reads = (parameter && model.bindingOf(parameter)?.variable.references) ?? [];
  return reads.length === 1 && useOfIterator(reads[0]!.node, model) !== undefined;
}

/** An iterator that a caller in this file passes for a parameter which the function walks more than once. */
function iteratorPassedFor({ node, variable }: Binding, context: Context): Expression | undefined {
  const { model } = context;
  if (node.kind !== 'Parameter' || variable.bindings.length > 1 || variable.references.length < 2) return undefined;
  const walks = variable.references.filter((each) => useOfIterator(each.node, model) === 'drains');
  return walks.length > 1 ? valuesPassedFor(node, model).find((value) => makesIterator(value, context)) : undefined;
}

function check(binding: Binding, value: Expression, context: Context): void {
  const { model, report } = context;
  const { variable } = binding;
  if (value.kind !== 'Call' && value.kind !== 'GeneratorExp') return;
  // `iter` is called to search in stages, as in `all(letter in rest for letter in word)`.
  const isForStages = value.kind === 'Call' && lastName(value.func) === 'iter';
  const uses = variable.references.flatMap(({ node, scope }) => {
    const use =
      scope.frame === variable.scope.frame && (useOfIterator(node, model) ?? (isHandedOn(node, model) && 'walks'));
    const reaching = (use && model.reaching(node)) || [];
    const holdsIterator = (each: Binding): boolean => {
      const held = each === binding ? value : each.value;
      return held !== undefined && makesIterator(held, context);
    };
    // Other callers may pass a list, which a test is meant for.
    if (!use || reaching[0] !== binding || (use === 'tests' && !binding.value) || !reaching.every(holdsIterator))
      return [];
    return { node, use: isForStages && use === 'searches' ? 'walks' : use };
  });
  if (uses.length === 0) return;
  const made = { start: value.start, end: value.end, label: 'this gives its items only once' };
  const common = { subject: variable.name, help: 'keep its items in a list', fix: keepItems(value) };
  const name = `\`${variable.name}\``;
  for (const { node, use } of uses) {
    if (use === 'tests')
      return report({
        ...common,
        at: node,
        message: `${name} is an iterator, which is true even when it has no items`,
        related: [made],
        // Such a loop works as `while True` does, and leaves in another way.
        doubtful:
          node.parent?.kind === 'While' && someOwn(node.parent.body, (each) => /^(?:Break|Return)$/.test(each.kind)),
      });
    if (isAsserted(node)) continue;
    const first = uses.find(
      (other) =>
        (other.use === 'drains' || other.use === 'searches') &&
        !uses.some((walk) => isInsideWalk(node, walk.node)) &&
        !mayBeExclusive(other.node, node) &&
        leadsTo(other.node, node, variable, model),
    );
    if (!first) continue;
    const isRepeated = first.node === node;
    const amount = first.use === 'drains' ? 'its items' : 'the items that it passed';
    // A use under a test may run only once, and what a search leaves may be just what is wanted.
    const doubtful = isRepeated
      ? use === 'drains' && conditionsAround(node, binding.value ?? binding.node).some(isTest)
      : first.use === 'searches' && use !== 'searches';
    return report({
      ...common,
      at: node,
      message: `${name} is an iterator, and ${isRepeated ? "the loop's first turn" : 'an earlier use'} has used up ${amount}`,
      related: isRepeated ? [made] : [made, { start: first.node.start, end: first.node.end, label: 'used up here' }],
      doubtful,
    });
  }
}

/** An iterator in a global or an attribute outlives the call of a function that searches it. */
function checkKept({ targets: [target], value, parent }: Assign, context: Context): void {
  const { model, report } = context;
  const isMade = value.kind === 'GeneratorExp' || (value.kind === 'Call' && lastName(value.func) !== 'iter');
  if (!isMade || (target!.kind !== 'Attribute' && parent?.kind !== 'Module')) return;
  const { frame } = model.scopeOf(value);
  const isSearch = (read: Expression): boolean =>
    read.parent?.kind === 'Compare' && useOfIterator(read, model) === 'searches' && model.scopeOf(read).frame !== frame;
  const search = soleReadsOf(target!, model).find(isSearch);
  if (!search || !makesIterator(value, context)) return;
  report({
    at: search,
    message: `\`${lastName(target!)}\` is an iterator, and each call uses up the items that its search passes`,
    help: 'keep its items in a list',
    subject: lastName(target!)!,
    related: [{ start: value.start, end: value.end, label: 'this gives its items only once' }],
    fix: keepItems(value),
  });
}

function checkTest(node: Call | GeneratorExp, context: Context): void {
  if (!isTested(node) || !makesIterator(node, context)) return;
  // A subclass may return a list or None in its place.
  const callee = node.kind === 'Call' ? calledFunction(node, context) : undefined;
  if (callee && mayBeOverridden(callee, context)) return;
  // It shows that the object can be iterated.
  if (node.kind === 'Call' && node.parent?.kind === 'Assert' && /^(?:iter|reversed)$/.test(lastName(node.func) ?? ''))
    return;
  context.report({
    at: node,
    message: 'this gives an iterator, which is true even when it has no items',
    help: 'keep its items in a list, or ask `any(…)` or `all(…)`',
    // A list of verdicts is true as well, whatever they are.
    fix: node.kind === 'GeneratorExp' ? undefined : keepItems(node),
  });
}

export const exhaustedIterator: SyntaxRule = {
  code: 'FG307',
  name: 'exhausted-iterator',
  level: 'error',
  summary: 'A generator, `map` or `filter` that is walked twice, searched in a loop, or tested for truth.',
  explanation: `An iterator gives each item once. A second loop over it runs no turn, a second \`in\` misses what the first one passed, and a truth test is always true. Nothing is raised.

Keep the items in a list. The rule leaves alone \`next\`, searches in the result of \`iter\`, a loop that stops with \`break\` and is taken up again, and uses in branches that may exclude each other.`,
  warns: 'where the first use may have stopped early, or a use in a loop stands under a test',
  bad: 'prices = map(int, ["3", "5"])\nprint(sum(prices), len(list(prices)))\n',
  good: 'prices = list(map(int, ["3", "5"]))\nprint(sum(prices), len(prices))\n',
  fix: 'Makes a list of the iterator. Unsafe, because all its items are then made at once.',
  on: {
    Assign: checkKept,
    Call: checkTest,
    GeneratorExp: checkTest,
    Module(_module, context) {
      for (const { kind, node, variables } of context.model.scopes) {
        if (kind === 'function' && context.isSkipped(node)) continue;
        for (const { bindings, references } of variables.values()) {
          if (references.length === 0 || references.length > MOST_USES) continue;
          for (const binding of bindings) {
            const value = binding.value ?? iteratorPassedFor(binding, context);
            if (value) check(binding, value, context);
          }
        }
      }
    },
  },
};
