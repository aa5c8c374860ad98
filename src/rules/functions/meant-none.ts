// What shows that the None of a function is meant, or that nobody wants its result.
import { sole } from '../../project/types/value.ts';
import type { Call, Expression, FunctionDef } from '../../python/ast.ts';
import { dottedName, isNone, lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { MAX_READS } from '../expressions/value-uses.ts';
import { functionEndedBy } from '../results/getters.ts';
import { readsOf, useOf, type ValueUse } from '../results/uses.ts';
import type { Context } from '../rule.ts';

function spellingOf({ func }: Call): string | undefined {
  return dottedName(func) ?? lastName(func);
}

/** What the file calls as a statement, where no `return` can be missing. */
const calledForEffect = perModel(({ nodes }): ReadonlySet<string | undefined> => {
  const spellings = nodes.flatMap((node) => {
    const call = node.kind === 'Expr' ? callOf(node.value) : undefined;
    return (call && node.kind === 'Expr' && !functionEndedBy(node) && spellingOf(call)) || [];
  });
  return new Set(spellings);
});

/** `return reply("no")` only leaves early, where `reply` is called for its effect or gives nothing. */
function onlyLeavesEarly(definition: FunctionDef, { model, types }: Context): boolean {
  return model.bodyScope(definition).returns.every(({ value }) => {
    if (!value || isNone(value)) return true;
    const call = callOf(value);
    if (!call || model.definitionOf(call.func) === definition) return false;
    return calledForEffect(model).has(spellingOf(call)) || sole(types.of(value), 'none') !== undefined;
  });
}

/** It says `return None`, leaves with a bare `return` more than once, or its docstring speaks of None. */
function saysNone(definition: FunctionDef, model: Model): boolean {
  const { returns } = model.bodyScope(definition);
  const [first] = definition.body;
  return (
    returns.some(({ value }) => isNone(value)) ||
    returns.filter(({ value }) => !value).length > 1 ||
    (first?.kind === 'Expr' && first.value.kind === 'Str' && /\bNone\b/.test(first.value.value))
  );
}

/** What the file's calls of the function do with its result. */
function usesOfResult(definition: FunctionDef, model: Model): ValueUse[] {
  const mentions: readonly Expression[] =
    definition.parent?.kind === 'ClassDef'
      ? attributeReads(definition.name.id, model).slice(0, MAX_READS)
      : (model.bindingOf(definition)?.variable.references ?? []).slice(0, MAX_READS).map(({ node }) => node);
  return mentions.flatMap((mention) => {
    const call = mention.parent!;
    if (call.kind !== 'Call' || call.func !== mention || model.definitionOf(mention) !== definition) return [];
    return useOf(call.parent?.kind === 'Await' ? call.parent : call);
  });
}

/** `or 0` is no test: it passes the None off as a value. */
function isTest(use: ValueUse): boolean {
  if (use.kind === 'compared') return isNone(use.other);
  const outer = use.node.parent!;
  return use.kind === 'tested' && (outer.kind !== 'BoolOp' || outer.op === 'and' || useOf(outer).kind === 'tested');
}

/** A caller in the file asks whether it got a value. */
function isTestedByCaller(definition: FunctionDef, model: Model): boolean {
  return usesOfResult(definition, model).some((use) => {
    if (use.kind !== 'assigned') return isTest(use);
    const { certain, all = certain } = readsOf(use.target, model);
    return all.some(isTest);
  });
}

export function isNoneMeant(definition: FunctionDef, context: Context): boolean {
  const { model } = context;
  return saysNone(definition, model) || isTestedByCaller(definition, model) || onlyLeavesEarly(definition, context);
}

export const MEANT_NONE =
  'Unless the `None` does harm, the rule is also silent where the code shows that it is meant: a caller tests for it, the function says `return None`, has several bare `return`s or documents it, or it only leaves early with a call, as in `return reply("no")`.';
