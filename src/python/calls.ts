import type { Call, Expression } from './ast.ts';

export function keywordArgument(call: Call, name: string): Expression | undefined {
  return call.keywords.find((keyword) => keyword.name?.id === name)?.value;
}

/** The argument passed at this position or under this name. */
export function argument(call: Call, position: number, name?: string): Expression | undefined {
  const isShifted = call.args.slice(0, position + 1).some((passed) => passed.kind === 'Starred');
  return (isShifted ? undefined : call.args[position]) ?? (name ? keywordArgument(call, name) : undefined);
}

/** The call has `*` or `**` arguments, so not all of its arguments are known. */
export function hasUnpacking(call: Call): boolean {
  return call.args.some((passed) => passed.kind === 'Starred') || call.keywords.some((keyword) => !keyword.name);
}

/** `f`, for both `f` and `f(…)`. */
export function withoutCall(node: Expression): Expression {
  return node.kind === 'Call' ? node.func : node;
}

/** The last word of a name or an attribute: `c` in `a.b.c`. */
export function lastName(node: Expression): string | undefined {
  if (node.kind === 'Name') return node.id;
  return node.kind === 'Attribute' ? node.attr.id : undefined;
}

/** `a.b.c` as it is spelled, for a chain of plain names. */
export function dottedName(node: Expression): string | undefined {
  let path = '';
  for (; node.kind === 'Attribute'; node = node.value) path = `.${node.attr.id}${path}`;
  return node.kind === 'Name' ? node.id + path : undefined;
}

export function isNone(node: Expression | null | undefined): boolean {
  return node?.kind === 'Constant' && node.value === 'None';
}
