import type { Expression, Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { someOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { HOLE, isSql } from './sql-text.ts';

type Piece = string | Expression;

const PARAMETER_MARK = /^[\s,(]*(?:\?|%s)[\s,)]*$/;
const FIELD = /\{[^{}]*\}|%(?:\(\w+\))?[sdrif]/g;

function isSum(node: Node | null): boolean {
  return node?.kind === 'BinOp' && node.op === '+';
}

/** The literal text and the values that an expression joins, in order. */
function piecesOf(root: Expression): Piece[] {
  const pieces: Piece[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'BinOp' && node.op === '+') pending.push(node.right, node.left);
    else if (node.kind === 'Str' && !node.isBytes) pieces.push(node.value);
    else if (node.kind !== 'FString' || node.isTemplate) pieces.push(node);
    else for (const part of node.parts) pieces.push(typeof part === 'string' ? part : part.value);
  }
  return pieces;
}

function textOf(pieces: readonly Piece[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : HOLE)).join('');
}

/** `", ".join("?" * len(ids))` is the way to pass a list as parameters. */
function isParameterList(node: Expression, model: Model): boolean {
  const call = model.resolve(node);
  if (call.kind !== 'Call' || call.func.kind !== 'Attribute' || call.func.attr.id !== 'join') return false;
  const [items] = call.args;
  const item = items && 'elt' in items ? items.elt : items?.kind === 'BinOp' && items.op === '*' ? items : undefined;
  if (!item || (item.kind !== 'Str' && item !== items)) return false;
  return someOwn(item, (inner) => inner.kind === 'Str' && PARAMETER_MARK.test(inner.value));
}

function hasValue(pieces: readonly Piece[], model: Model): boolean {
  return pieces.some((piece) => typeof piece !== 'string' && !isParameterList(piece, model));
}

/** The variable was given the start of a query, to which more may have been added since. */
function holdsQuery(node: Piece | undefined, model: Model): boolean {
  if (typeof node !== 'object' || node.kind !== 'Name') return false;
  const bindings = model.reaching(node) ?? [];
  const first = bindings.find(({ value }) => value?.kind === 'Str') ?? bindings[0]?.variable.bindings[0];
  return first?.value?.kind === 'Str' && isSql(first.value.value + HOLE);
}

function isExecuted({ parent }: Node): boolean {
  return parent?.kind === 'Call' && /^execute(?:many|script)?$/.test(lastName(parent.func) ?? '');
}

function reportQuery(at: Expression, { report }: Context): void {
  report({
    at,
    message: "a value that is pasted into SQL can change the query: `' OR 1=1 --` matches every row",
    help: 'write a placeholder, and pass the value apart: `execute("... WHERE id = ?", (value,))`',
  });
}

function checkJoined(node: Expression, context: Context): void {
  if (isSum(node.parent)) return;
  const { model } = context;
  const pieces = piecesOf(node);
  if (!pieces.some((piece) => typeof piece === 'string')) return;
  if (hasValue(pieces, model) && isSql(textOf(pieces), isExecuted(node))) return reportQuery(node, context);
  const extended = node.parent?.kind === 'AugAssign' ? [node.parent.target, ...pieces] : pieces;
  if (holdsQuery(extended[0], model) && hasValue(extended.slice(1), model)) reportQuery(node, context);
}

function checkFilled(node: Expression, template: Expression, values: readonly Expression[], context: Context): void {
  const { model } = context;
  const origin = model.resolve(template);
  if (origin.kind !== 'Str' || origin.isBytes || !hasValue(values, model)) return;
  const text = origin.value.replace(FIELD, HOLE);
  const extendsQuery = node.parent?.kind === 'AugAssign' && holdsQuery(node.parent.target, model);
  if (/[{%]/.test(origin.value) && (extendsQuery || isSql(text, isExecuted(node)))) reportQuery(node, context);
}

export const hardcodedSqlExpression: SyntaxRule = {
  code: 'S608',
  name: 'hardcoded-sql-expression',
  alias: 'suspicious-sql-string-construction',
  level: 'warning',
  summary: 'SQL that is built with an f-string, `%`, `+` or `format`.',
  explanation: `A value that is pasted into a query becomes part of its code. A quote in a name breaks the query, and a chosen value reads or deletes what it likes.

Write placeholders and pass the values apart. English sentences, strings with nothing pasted in, and lists of placeholders such as \`", ".join("?" * len(ids))\` are left alone.`,
  bad: 'def find(db, name):\n    return db.execute(f"SELECT * FROM users WHERE name = \'{name}\'")\n',
  good: 'def find(db, name):\n    return db.execute("SELECT * FROM users WHERE name = ?", (name,))\n',
  on: {
    FString: checkJoined,
    BinOp(node, context) {
      if (node.op === '+') checkJoined(node, context);
      else if (node.op === '%') checkFilled(node, node.left, [node.right], context);
    },
    Call(call, context) {
      const { func, args, keywords } = call;
      if (func.kind !== 'Attribute' || (func.attr.id !== 'format' && func.attr.id !== 'format_map')) return;
      checkFilled(call, func.value, [...args, ...keywords.map(({ value }) => value)], context);
    },
  },
};
