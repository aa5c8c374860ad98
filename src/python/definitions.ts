import type { Block, Expr, FunctionDef, Statement } from './ast.ts';
import { withoutCall } from './calls.ts';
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
