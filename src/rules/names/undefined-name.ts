import type { Name, Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { namespaceUse } from './namespaces.ts';
import { BUILTINS, CLASS_LOCALS, MODULE_GLOBALS, PYTHON_2_BUILTINS } from '../../python/knowledge/builtins.ts';
import { isInjectedByTool } from '../../python/knowledge/idioms.ts';
import type { Model } from '../../python/model/model.ts';
import { typePosition } from '../../python/model/quoted-types.ts';
import type { Reference, Scope } from '../../python/model/scope.ts';
import { contains } from '../../text/span.ts';
import { enclosing, holderOf, someOwn } from '../../python/tree.ts';
import { homeBehindStar, starsLack } from '../imports/hidden-names.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isInjectedByLoader } from './injected-globals.ts';
import { isInstalledByProject } from './installed-builtins.ts';
import { explainEagerAnnotation } from './eager-annotations.ts';
import { Explainer } from './explain-undefined.ts';

const VERSION_TEST = /^_*(?:is_?)?py(?:thon)?_?[23]|^version(?:_info)?$|^hexversion$/i;

function isInClass(scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.kind === 'class' || isInClass(scope.parent));
}

/** Python, the settings or code that the model cannot see gives the name a value. */
export function isProvided({ node: { id }, scope }: Reference, context: Context): boolean {
  const { model, options, path, notebook } = context;
  if (BUILTINS.has(id) || MODULE_GLOBALS.has(id) || options.builtins.includes(id)) return true;
  if (notebook?.provides(id) || isInjectedByTool(id, path)) return true;
  if (id === '__path__') return /(?:^|\/)__init__\.pyi?$/i.test(path);
  if (id === '__class__') return isInClass(scope.parent);
  if (CLASS_LOCALS.has(id) && scope.kind === 'class') return true;
  return (model.bodyScope(model.module).hasStarImport && !starsLack(id, context)) || namespaceUse(model).makesGlobals;
}

function isUnderVersionTest(node: Node): boolean {
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    const test = outer.kind === 'If' ? outer.branches[0]!.test : outer.kind === 'IfExp' ? outer.test : undefined;
    const asksVersion = (inner: Node): boolean =>
      (inner.kind === 'Name' || inner.kind === 'Attribute') && VERSION_TEST.test(lastName(inner)!);
    if (test && someOwn(test, asksVersion)) return true;
  }
  return false;
}

/** The read is meant to fail, or never runs. */
function isHarmless(node: Name, model: Model): boolean {
  const quoted = enclosing(node, 'Str');
  if (quoted && typePosition(quoted, model) === 'maybe') return true;
  if (PYTHON_2_BUILTINS.has(node.id) && isUnderVersionTest(node)) return true;
  return isCaught(node, ['NameError', 'UnboundLocalError'], model);
}

/** A function reads an exception's name, which Python deletes when the handler ends, and no handler uses that function. */
function outlivesHandler({ variable, scope }: Reference, model: Model): boolean {
  const { node } = scope.frame;
  if (!variable || variable.scope.frame === scope.frame || node.kind !== 'FunctionDef') return false;
  if (!variable.bindings.every(({ kind }) => kind === 'except') || node.decorators.length > 0) return false;
  const holder = model.bindingOf(node)?.variable;
  if (holder?.scope !== variable.scope) return false;
  return !holder.references.some((use) => variable.bindings.some((handler) => contains(handler.node, use.node)));
}

function hasNoValue(reference: Reference, model: Model): boolean {
  const { variable, fallback } = reference;
  if (!variable) return true;
  if (!model.isUnbound(reference)) return outlivesHandler(reference, model);
  // A stub runs nothing, and a declaration for the type checker stands for a value from elsewhere.
  const declarations = (fallback ?? variable).bindings;
  if (model.isStub || reference.postponed) return declarations.every(({ kind }) => kind === 'del');
  return !model.inTypeCheckingBlock(declarations[0]!.node);
}

export const undefinedName: SyntaxRule = {
  code: 'F821',
  name: 'undefined-name',
  level: 'error',
  summary: 'A name that has no value where it is read.',
  explanation: `The line raises \`NameError\` or \`UnboundLocalError\`, but only when it runs, which for an error path may be months later. The rule reports a name that nothing binds, and one that no path has given a value: read before its assignment, after its \`del\`, or after the \`except … as\` that bound it.

It is silent in a file with a star import from outside the project or with globals made under computed names, where \`NameError\` is caught, and on Python 2 builtins under a version test. An annotation may name something that is defined further down or under \`if TYPE_CHECKING:\`, unless Python evaluates it on the spot: without quotes or \`from __future__ import annotations\`, in a project whose \`requires-python\` or \`.python-version\` is below 3.14. It knows the names that \`gettext.install\` or a store into \`builtins\` provides, and those of Sphinx's and Jupyter's settings files. List others that a framework injects in the \`builtins\` setting.`,
  bad: 'def total(prices):\n    return sum(price)\n',
  good: 'def total(prices):\n    return sum(prices)\n',
  fix: 'Puts such an annotation in quotes. Unsafe, because code that reads annotations then gets a string.',
  on: {
    Module(_module, context) {
      const { model } = context;
      const explainer = new Explainer(model);
      for (const reference of model.references) {
        const { node, variable, fallback } = reference;
        if (context.isSkipped(node)) continue;
        const isUndefined = hasNoValue(reference, model);
        const eager = isUndefined ? undefined : explainEagerAnnotation(reference, context);
        if (!isUndefined && !eager) continue;
        const isLocal = (fallback ?? variable)?.scope.kind === 'function';
        if ((!isLocal && isProvided(reference, context)) || isHarmless(node, model)) continue;
        if (!isLocal && isInstalledByProject(node.id, context.project)) continue;
        if (!variable && isInjectedByLoader(node.id, context)) continue;
        const before = model.bodyScope(model.module).hasStarImport ? context.types.module.previous : undefined;
        const oldHome = before && homeBehindStar(before, node.id);
        context.report({
          at: node,
          ...(oldHome && { dependsOn: { path: oldHome, name: node.id } }),
          ...(eager ?? explainer.explain(reference)),
          subject: node.id,
          suspect: { removed: 'binding', name: node.id },
        });
      }
    },
  },
};
