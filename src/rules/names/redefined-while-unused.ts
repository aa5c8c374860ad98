import type { Expression, Node } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { HiddenUses } from './hidden-uses.ts';
import { REGISTERING_DECORATOR } from '../../python/knowledge/registering-decorators.ts';
import { swallowsExceptions } from '../../python/flow/certainties.ts';
import { isOverload } from '../../python/model/definitions.ts';
import { importedName, isPackageImport, isSubmoduleImport } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Scope, type Variable } from '../../python/model/scope.ts';
import { countUpTo } from '../../text/source-text.ts';
import { blockOf, statementOf } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';

function isDefinition({ kind }: Binding): boolean {
  return kind === 'import' || kind === 'function' || kind === 'class';
}

/** A `with` block that expects an error is one: what it defines is there to fail. */
function isBranch(owner: Node): boolean {
  if (owner.kind === 'With') return swallowsExceptions(owner);
  return owner.kind !== 'For' && owner.kind !== 'While';
}

/** The innermost branch that holds this node. */
function branchOf(node: Node): unknown {
  let statement = statementOf(node)!;
  while (!isBranch(statement.parent!)) statement = statementOf(statement.parent!)!;
  return blockOf(statement);
}

function decoratorsOf({ node }: Binding): readonly Expression[] {
  return 'decorators' in node ? node.decorators : [];
}

/** A decorator keeps the first definition, as a route, a handler or one signature of several. */
function isKept(first: Binding, second: Binding, { source }: Context): boolean {
  if (isOverload(first)) return true;
  const others = new Set(decoratorsOf(second).map((each) => source.slice(each)));
  return decoratorsOf(first).some((each) => {
    const name = lastName(withoutCall(each)) ?? '';
    return REGISTERING_DECORATOR.test(name) && !(each.kind === 'Call' && others.has(source.slice(each)));
  });
}

/** `import a.b` adds to `a`, and hides nothing but itself. */
function addsUp(first: Binding, second: Binding): boolean {
  if (first.node.kind !== 'Alias' || second.node.kind !== 'Alias')
    return first.kind === 'assignment' && isSubmoduleImport(second);
  return isPackageImport(first) && isPackageImport(second) && first.node.name.id !== second.node.name.id;
}

function isSameImport({ node: first }: Binding, { node: second }: Binding): boolean {
  return first.kind === 'Alias' && second.kind === 'Alias' && importedName(first) === importedName(second);
}

/** Where the variable's own frame uses a function or class that reads it, in order. */
function indirectReads({ references, scope: home }: Variable, model: Model): number[] {
  const readers = new Set<Variable | undefined>();
  for (const reference of references) {
    if (reference.scope.frame === home.frame) continue;
    let scope: Scope = reference.scope;
    while (scope.parent && scope.parent !== home) scope = scope.parent;
    const { node } = scope;
    if (node.kind === 'FunctionDef' || node.kind === 'ClassDef') readers.add(model.bindingOf(node)?.variable);
  }
  return [...readers]
    .flatMap((reader) => reader?.references.filter(({ scope }) => scope.frame === home.frame) ?? [])
    .map(({ node }) => node.start)
    .sort((a, b) => a - b);
}

/** A `TYPE_CHECKING` block imports what the module has already imported, and not yet used. */
function repeatsForTypeChecker(first: Binding, second: Binding, model: Model): boolean {
  if (first.node.parent?.parent !== model.module || !isSameImport(first, second)) return false;
  const isUsedBefore = (): boolean => first.variable.references.some(({ node }) => node.start < second.node.start);
  return model.inTypeCheckingBlock(second.node) && !isUsedBefore();
}

/** A notebook's cell often repeats an import to stand alone, or refines an earlier draft. */
function isInLaterCell(first: Binding, second: Binding, { notebook }: Context): boolean {
  return notebook?.isScript === false && !notebook.inSameCell(first.site, second.site);
}

function replaces(first: Binding, second: Binding, context: Context): boolean {
  const isStore = ({ kind }: Binding): boolean => kind === 'assignment' || kind === 'with';
  if (!isDefinition(first) ? !(isStore(first) && isDefinition(second)) : !(isDefinition(second) || isStore(second)))
    return false;
  if (first.node.parent?.kind === 'ImportFrom' && first.node.parent.module === '__future__') return false;
  if (first.scope !== second.scope || isInLaterCell(first, second, context)) return false;
  if (repeatsForTypeChecker(first, second, context.model)) return true;
  if (context.model.isReadInFrame(first)) return false;
  return branchOf(first.node) === branchOf(second.node) && !addsUp(first, second) && !isKept(first, second, context);
}

function reportRedefinition(first: Binding, second: Binding, { report }: Context): void {
  const { name } = second.variable;
  const what = first.kind === 'import' ? 'import' : 'definition';
  report({
    at: second.site,
    message: isSameImport(first, second)
      ? `\`${name}\` is imported again before its first import is used`
      : `\`${name}\` hides an earlier ${what} that is never used`,
    help: isSameImport(first, second)
      ? 'remove one of the two imports'
      : 'rename one of the two, or remove the one that is not meant',
    subject: name,
    related: [{ start: first.site.start, end: first.site.end, label: `the earlier ${what}` }],
    suspect: { removed: 'use', name },
    doubtful: first.scope !== second.scope && isSameImport(first, second),
  });
}

function checkSequence(variable: Variable, context: Context): void {
  const bindings = variable.bindings.filter(({ kind }) => kind !== 'annotation');
  let calls: number[] | undefined;
  for (let index = 1; index < bindings.length; index++) {
    const [first, second] = [bindings[index - 1]!, bindings[index]!];
    if (!replaces(first, second, context)) continue;
    calls ??= indirectReads(variable, context.model);
    const isCalledBetween = countUpTo(calls, statementOf(second.node)!.end) > countUpTo(calls, first.node.end);
    if (!isCalledBetween || isSameImport(first, second)) reportRedefinition(first, second, context);
  }
}

/** A function imports or defines a name that the module imports and never uses. */
function checkHidingOfImport({ name, bindings }: Variable, hidden: HiddenUses, context: Context): void {
  const { model } = context;
  const inner = bindings[0]!;
  const outer = isDefinition(inner) && model.bodyScope(model.module).variables.get(name);
  const imported = outer && outer.references.length === 0 && outer.bindings.findLast(givesValue);
  if (!imported || imported.kind !== 'import' || addsUp(imported, inner)) return;
  if (isInLaterCell(imported, inner, context)) return;
  if (!model.inTypeCheckingBlock(imported.node) && !hidden.covers(imported))
    reportRedefinition(imported, inner, context);
}

export const redefinedWhileUnused: SyntaxRule = {
  code: 'F811',
  name: 'redefined-while-unused',
  level: 'error',
  summary: 'A definition or import that hides an earlier one which was never used.',
  explanation: `Python keeps the last one without a word. A copied test that kept its name means that the first test never runs; a second method of one name replaces the first.

The rule leaves alone \`@overload\`, property setters, functions that a decorator registers, definitions in different branches, and the name \`_\`.`,
  bad: 'def test_total():\n    assert sum([1, 2]) == 3\n\n\ndef test_total():\n    assert sum([]) == 0\n',
  good: 'def test_total():\n    assert sum([1, 2]) == 3\n\n\ndef test_empty_total():\n    assert sum([]) == 0\n',
  warns: 'where a function imports the same thing as its module',
  on: {
    Module(_module, context) {
      const hidden = new HiddenUses(context);
      for (const scope of context.model.scopes) {
        for (const variable of scope.variables.values()) {
          if (variable.bindings.length > 1 && !/^_+$/.test(variable.name)) checkSequence(variable, context);
          if (scope.kind === 'function') checkHidingOfImport(variable, hidden, context);
        }
      }
    },
  },
};
