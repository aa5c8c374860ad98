// Whether a branch that does not set a variable can really be taken.
import type { If, Node, Statement } from '../../../python/ast.ts';
import { parameterOf } from '../../../python/callables/arguments.ts';
import { isInternal } from '../../../python/callables/callees.ts';
import { isTestFile } from '../../../python/entry-points.ts';
import type { BasicBlock } from '../../../python/flow/graph.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding } from '../../../python/model/scope.ts';
import { SIZE_GUARDS } from '../../../python/narrowing/emptiness.ts';
import { mentionedKeys } from '../../../python/narrowing/value-keys.ts';
import { enclosing, someOwn } from '../../../python/tree.ts';
import { contains } from '../../../text/span.ts';
import { coversEveryCase } from '../../control/branch-coverage.ts';
import type { Context } from '../../rule.ts';
import { asksNamespace, entriesOf, type Gap, isInLoop, type Route } from './route.ts';

/** Earlier code has looked at what the branches test, and may have ruled the other cases out. */
function isVettedEarlier({ branches }: If, model: Model): boolean {
  return someOwn(
    branches[0]!.test,
    (node) => node.kind === 'Name' && !model.qualifiedName(node) && SIZE_GUARDS.isChecked(node, node, model),
  );
}

/** The last `if` on the path that sets the variable in another of its branches. */
function decidingIf(path: readonly BasicBlock[], bindings: readonly Binding[], setter: Statement): If | undefined {
  return entriesOf(path, 'outcome')
    .flatMap(({ test }) => (contains(setter, test) && enclosing(test, 'If')) || [])
    .findLast((choice) => bindings.some(({ node }) => contains(choice, node)));
}

/** A chain of `elif` lists the values that are known to come, unless any caller can pass another. */
function listsKnownValues(choice: If, { model, path }: Context): boolean {
  const definition = enclosing(choice, 'FunctionDef');
  const readsArgument = (node: Node): boolean =>
    node.kind === 'Name' && !model.receiverClass(node) && parameterOf(node, model) !== undefined;
  // A decorator may supply or validate the arguments.
  const isPublic = definition && !isInternal(definition) && definition.decorators.length === 0;
  const isOpen = isPublic && !isTestFile(path, model) && someOwn(choice.branches[0]!.test, readsArgument);
  return choice.branches.length > 1 && choice.orelse.length === 0 && !isOpen;
}

export function branchGap({ path, bindings, isGuarded }: Route, setter: Statement, context: Context): Gap | undefined {
  const { model } = context;
  const choice = decidingIf(path, bindings, setter);
  if (!choice && setter.kind === 'Match' && !isGuarded && !isInLoop(bindings[0]!))
    return { kind: 'branch', binding: bindings[0]!, isCertain: false };
  if (!choice || isGuarded || isInLoop(bindings[0]!) || mentionedKeys(choice.branches[0]!.test).some(asksNamespace))
    return undefined;
  if (listsKnownValues(choice, context) || coversEveryCase(choice, context) || isVettedEarlier(choice, model))
    return undefined;
  return { kind: 'branch', binding: bindings.find(({ node }) => contains(choice, node))!, isCertain: false };
}
