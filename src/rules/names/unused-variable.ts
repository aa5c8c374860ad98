import type { AnnAssign, Assign, Expression, Node } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { blockOf, indexInBlock } from '../../python/tree.ts';
import { isReadDynamically } from './namespaces.ts';
import type { Binding, Variable } from '../../python/model/scope.ts';
import type { Span } from '../../text/span.ts';
import { removeStatement } from '../edits/remove-statement.ts';
import { replace } from '../edits/text.ts';
import type { Context, Edit, Fix, SyntaxRule } from '../rule.ts';

const EQUALS = /[ \t]*:?=(?:[ \t]|\\\r?\n|\\\r)*/y;

/** Evaluating it does nothing, and cannot fail in a way that the program relies on. */
function isInert(node: Expression): boolean {
  if (node.kind === 'List' || node.kind === 'Tuple') return node.elts.every(isInert);
  if (node.kind === 'Dict') return node.entries.every(({ key, value }) => key && isInert(key) && isInert(value));
  if (node.kind === 'UnaryOp') return node.operand.kind === 'Num';
  return node.kind === 'Name' || node.kind === 'Num' || node.kind === 'Str' || node.kind === 'Constant';
}

function removeThroughEquals({ start, end }: Span, { source }: Context): Edit | undefined {
  EQUALS.lastIndex = end;
  return EQUALS.test(source.text) ? replace({ start, end: EQUALS.lastIndex }, '') : undefined;
}

function removeAssignment(statement: Assign | AnnAssign, target: Node, context: Context): Edit | undefined {
  const isOnlyTarget = statement.kind === 'AnnAssign' || statement.targets.length === 1;
  if (isOnlyTarget && statement.value && isInert(statement.value)) return removeStatement(statement, context);
  const end = statement.kind === 'AnnAssign' ? statement.annotation.end : target.end;
  return removeThroughEquals({ start: target.start, end }, context);
}

/** Removes the `as name` that lies between `from` and the end of the name. */
function removeAs(from: number, name: Span, { source }: Context): Edit | undefined {
  const clause = /[ \t]*\bas[ \t]+$/.exec(source.text.slice(from, name.start));
  return clause ? replace({ start: from + clause.index, end: name.end }, '') : undefined;
}

function fixFor({ node, site }: Binding, context: Context): Fix | undefined {
  const { parent } = node;
  let edit: Edit | undefined;
  if (node.kind === 'ExceptHandler') edit = removeAs(node.type!.end, site, context);
  else if (parent?.kind === 'WithItem') edit = removeAs(parent.context.end, site, context);
  else if (parent?.kind === 'NamedExpr') edit = removeThroughEquals(site, context);
  else if (parent?.kind === 'Assign' || parent?.kind === 'AnnAssign') edit = removeAssignment(parent, node, context);
  return edit && { title: 'Remove the variable', safe: node.kind === 'ExceptHandler', edits: [edit] };
}

function storesOneValue({ kind, node }: Binding): boolean {
  if (kind === 'with') return node.parent?.kind === 'WithItem';
  return kind === 'assignment' || kind === 'walrus' || kind === 'capture';
}

/** The last store of a function's variable that nothing reads, and each exception name that its handler ignores. */
function unreadStores(variable: Variable, { model }: Context): Binding[] {
  const { bindings, scope } = variable;
  const caught = bindings.filter((binding) => binding.kind === 'except' && !model.isRead(binding));
  const sinceDeletion = bindings.slice(bindings.findLastIndex(({ kind }) => kind === 'del') + 1);
  if (scope.kind !== 'function' || sinceDeletion.some((binding) => model.isRead(binding))) return caught;
  const last = sinceDeletion.findLast(({ kind }) => kind !== 'annotation' && kind !== 'except');
  return last && storesOneValue(last) && !variable.isNonlocal ? [last, ...caught] : caught;
}

/** A variable that other paths read gets a value just before a `return` that does not use it. */
function isLostAtReturn(binding: Binding, { model }: Context): boolean {
  const { kind, node, value, variable } = binding;
  const statement = node.parent;
  if (kind !== 'assignment' || statement?.kind !== 'Assign' || variable.scope.kind !== 'function') return false;
  // Storing None lets go of an object.
  if (isNone(value) || variable.isNonlocal || blockOf(statement)[indexInBlock(statement) + 1]?.kind !== 'Return')
    return false;
  return !model.isRead(binding) && model.isReachable(node);
}

function reportUnused(binding: Binding, isReadElsewhere: boolean, context: Context): void {
  const { name } = binding.variable;
  const isCapture = binding.kind === 'capture';
  context.report({
    at: binding.site,
    message: isCapture
      ? `\`${name}\` captures any value here, without comparing it, and is never read`
      : `\`${name}\` is stored and ${isReadElsewhere ? 'the function returns without reading it' : 'never read'}`,
    help: isCapture
      ? 'compare with a dotted name or in a guard, or write `_` to match anything'
      : `use the value, remove the variable, or name it \`_${name}\``,
    subject: name,
    suspect: { removed: 'use', name },
    doubtful: isReadElsewhere,
    fix: fixFor(binding, context),
  });
}

export const unusedVariable: SyntaxRule = {
  code: 'F841',
  name: 'unused-variable',
  level: 'error',
  summary: 'A local variable that is stored and never read.',
  explanation: `The value goes nowhere. The usual causes are a misspelt name, a missing \`return\`, and a missing \`global\` or \`self.\`, which makes a new local in place of the variable that was meant.

Names that start with \`_\`, unpacking and loop targets are left alone. So is a function that hands its variables to \`locals()\` or \`eval\`, and a variable that a pandas \`query\` or DuckDB's SQL names.`,
  warns: 'for a value that is stored just before a `return`, in a variable that other paths read',
  bad: 'def total(prices, tax):\n    taxed = sum(prices) * (1 + tax)\n    return sum(prices)\n',
  good: 'def total(prices, tax):\n    taxed = sum(prices) * (1 + tax)\n    return taxed\n',
  fix: 'Removes the variable and keeps any call. Unsafe, because the value may be what was meant or may keep an object alive; safe for `except … as name`.',
  on: {
    Module(_module, context) {
      for (const scope of context.model.scopes) {
        if (scope.parent && context.isSkipped(scope.node)) continue;
        for (const variable of scope.variables.values()) {
          if (variable.name.startsWith('_')) continue;
          const unread = unreadStores(variable, context);
          const lost = unread.length > 0 ? [] : variable.bindings.filter((each) => isLostAtReturn(each, context));
          for (const binding of [...unread, ...lost]) {
            if (!isReadDynamically(variable.name, scope, context.model))
              reportUnused(binding, lost.length > 0, context);
          }
        }
      }
    },
  },
};
