// Finds a believable path on which a read comes before any value.
import type { ExceptHandler, Expression, Name, Node, Statement } from '../../../python/ast.ts';
import { conditionsAround } from '../../../python/flow/conditions.ts';
import type { BasicBlock } from '../../../python/flow/graph.ts';
import { pathTo, type PathVerdict } from '../../../python/flow/paths.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding, Variable } from '../../../python/model/scope.ts';
import { keysBehindFlags, mentionedKeys } from '../../../python/narrowing/value-keys.ts';
import { enclosing, holderOf, inBlock, isStatement, walk } from '../../../python/tree.ts';
import { contains } from '../../../text/span.ts';
import type { Context } from '../../rule.ts';
import { asksNamespace, entriesOf, type Gap, isInLoop, returnsOrNot } from './route.ts';
import { branchGap } from './branch-gaps.ts';
import { failureGap } from './failure-gaps.ts';

/** The outermost statement around the binding that is over, or has failed, by the time of the read. */
function setterOf({ node }: Binding, read: Name): Statement | undefined {
  let setter: Statement | undefined;
  for (let outer: Node | null = node; outer; outer = holderOf(outer)) {
    if (!isStatement(outer)) continue;
    const holdsRead = contains(outer, read);
    if (holdsRead && outer.kind === 'Try') {
      const part = [outer.body, outer.orelse, outer.finalbody, ...outer.handlers.map(({ body }) => body)].find(
        (block) => inBlock(block, read),
      );
      if (part && !inBlock(part, node) && part !== outer.orelse) return outer;
    }
    if (holdsRead) break;
    setter = outer;
  }
  return setter;
}

/** The bindings lie in two statements of one block, and the second may make up for the first. */
function areSpread(bindings: readonly Binding[], setter: Statement): boolean {
  const starts = new Map<Node, Statement>();
  for (const { node } of bindings) {
    for (let outer: Node | null = node; outer && outer !== setter; outer = holderOf(outer)) {
      if (outer.kind !== 'If' && outer.kind !== 'Match') continue;
      if ((starts.get(outer.parent!) ?? outer) !== outer) return true;
      starts.set(outer.parent!, outer);
    }
  }
  return false;
}

function pathWithout(variable: Variable, read: Name, setter: Statement, model: Model): BasicBlock[] | undefined {
  const start = model.graphOf(variable.scope.frame).before.get(setter)!;
  const atStep = (step: Node): PathVerdict =>
    model.bindingOf(step as Name)?.variable === variable && model.bindingOf(step as Name)!.kind !== 'annotation'
      ? 'blocked'
      : undefined;
  const atBlock = (block: BasicBlock): PathVerdict => {
    const { entry } = block;
    if (block.index <= start.index) return block === start ? 'start' : 'blocked';
    if (entry?.kind === 'unmatched' && contains(setter, entry.match)) return 'blocked';
    const mayLeave = entry?.kind === 'returned' && entry.endsBlock && contains(setter, entry.call);
    return mayLeave && returnsOrNot(entry.call, model) === false ? 'blocked' : undefined;
  };
  return pathTo(read, { atStep, atBlock }, model);
}

const namesByStatement = new WeakMap<Statement, ReadonlySet<string>>();

/** The variables that a statement reads or sets. A later test of one may tell which way the statement went. */
function variablesIn(statement: Statement, model: Model): ReadonlySet<string> {
  const known = namesByStatement.get(statement);
  if (known) return known;
  const names = new Set<string>();
  walk(statement, (node) => {
    if (node.kind === 'Name' && !model.qualifiedName(node)) names.add(node.id);
  });
  namesByStatement.set(statement, names);
  return names;
}

/** The tests after the setter that can keep control from the read: those around it, and those of early exits. */
function guardsOf(read: Name, setter: Statement, path: readonly BasicBlock[], model: Model): Expression[] {
  const isEarlyExit = (test: Expression): boolean => {
    const outer = enclosing(test, 'If', 'Assert', 'FunctionDef');
    if (outer?.kind !== 'If') return outer?.kind === 'Assert';
    return !model.canFinish(outer.orelse) || outer.branches.some(({ body }) => !model.canFinish(body));
  };
  const after = setter.kind === 'Try' && contains(setter, read) ? setter.body.at(-1)!.end : setter.end;
  const passed = entriesOf(path, 'outcome').flatMap(({ test }) =>
    test.start >= after && isEarlyExit(test) ? test : [],
  );
  return [...conditionsAround(read, setter), ...passed];
}

/** `except … as name` deletes the name, even if it had a value before. */
function deletionOn(variable: Variable, read: Name, model: Model): Gap | undefined {
  const isOwn = (handler: ExceptHandler): boolean => model.bindingOf(handler)?.variable === variable;
  const path = pathTo(
    read,
    {
      atStep: (step) => (model.bindingOf(step as Name)?.variable === variable ? 'blocked' : undefined),
      atBlock: ({ entry }) => (entry?.kind === 'handled' && isOwn(entry.handler) ? 'start' : undefined),
    },
    model,
  );
  const handler = path && entriesOf(path, 'handled')[0]?.handler;
  if (!handler) return undefined;
  const isCertain = guardsOf(read, handler.parent as Statement, path, model).length === 0;
  return isCertain ? { kind: 'deletion', binding: model.bindingOf(handler)!, isCertain } : undefined;
}

export function gapBefore(read: Name, variable: Variable, context: Context): Gap | undefined {
  const { model } = context;
  const reaching = model.reaching(read) ?? [];
  const earlier = reaching.filter(({ site }) => site.start < read.start);
  const deletion = reaching.length > 0 && deletionOn(variable, read, model);
  if (deletion) return deletion;
  const setter = earlier[0] && setterOf(earlier[0], read);
  if (!setter || !/^(?:If|Try|With|Match)$/.test(setter.kind) || areSpread(earlier, setter)) return undefined;
  if (earlier.some((binding) => setterOf(binding, read) !== setter || isInLoop(binding, setter))) return undefined;
  // An augmented assignment is no step that reads its target.
  const step = read.parent?.kind === 'AugAssign' && read.parent.target === read ? read.parent : read;
  const path = pathWithout(variable, step as Name, setter, model);
  if (!path) return undefined;

  const guards = guardsOf(read, setter, path, model);
  const related = variablesIn(setter, model);
  const tellsPath = (key: string): boolean => related.has(key) || asksNamespace(key);
  if (guards.some((test) => [...mentionedKeys(test), ...keysBehindFlags(test, model)].some(tellsPath)))
    return undefined;

  const route = { read, path, bindings: earlier, isGuarded: guards.length > 0 };
  const failure = entriesOf(path, 'raised').find(({ catcher }) => earlier.some(({ node }) => contains(catcher, node)));
  return failure ? failureGap(route, failure.catcher, context) : branchGap(route, setter, context);
}
