import type { Block, Expr, FunctionDef, Statement } from './ast.ts';
import { lastName, withoutCall } from './calls.ts';
import type { Model } from './model/model.ts';

export function docstringOf(body: Block): Expr | undefined {
  const first = body[0];
  return first?.kind === 'Expr' && first.value.kind === 'Str' && !first.value.isBytes ? first : undefined;
}

export function hasDecorator(definition: FunctionDef, model: Model, ...names: string[]): boolean {
  return definition.decorators.some((decorator) => names.includes(model.qualifiedName(withoutCall(decorator)) ?? ''));
}

/** The statement's first token, or the expression of its first decorator. */
export function startWithDecorators(statement: Statement): number {
  return ('decorators' in statement ? (statement.decorators[0] ?? statement) : statement).start;
}

/** The body only holds a place: a docstring, `pass`, `...` or `raise NotImplementedError`. */
export function isStubBody(body: Block): boolean {
  return body.every((statement) => {
    if (statement.kind === 'Expr') return statement.value.kind === 'Str' || statement.value.kind === 'Constant';
    if (statement.kind !== 'Raise' || !statement.exc) return statement.kind === 'Pass';
    return lastName(withoutCall(statement.exc))?.startsWith('NotImplemented');
  });
}
