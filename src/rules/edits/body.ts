import type { FunctionDef } from '../../python/ast.ts';
import { docstringOf, startWithDecorators } from '../../python/definitions.ts';
import type { Context, Edit } from '../rule.ts';
import { endsLine, indentationAt, insertLinesAfter, replace } from './text.ts';

/** One level of indentation, as the file's first indented block has it. */
export function fileIndentStep({ model, source }: Context): string {
  for (const statement of model.module.body) {
    const block = statement.kind === 'If' ? statement.branches[0] : statement;
    if (!block || !('body' in block)) continue;
    const step = indentationAt(startWithDecorators(block.body[0]!), source);
    if (step && endsLine(block.headerEnd, source)) return step;
  }
  return '    ';
}

/** The indentation of a function's body, and one level of it. A body on the header's line gets a level of its own. */
export function bodyIndentation(definition: FunctionDef, context: Context): { indent: string; step: string } {
  const outer = indentationAt(definition.start, context.source);
  if (!endsLine(definition.headerEnd, context.source)) {
    const step = outer.includes('\t') ? '\t' : fileIndentStep(context);
    return { indent: outer + step, step };
  }
  const indent = indentationAt(startWithDecorators(definition.body[0]!), context.source);
  return { indent, step: indent.startsWith(outer) ? indent.slice(outer.length) : '\t' };
}

/** Moves a body from the header's line to below `lines`. */
function moveBodyDown(definition: FunctionDef, lines: readonly string[], context: Context): Edit {
  const { indent } = bodyIndentation(definition, context);
  const text = [...lines, indent].map((line) => context.source.newline + line).join('');
  return replace({ start: definition.headerEnd, end: definition.body[0]!.start }, text);
}

/** Adds lines at the start of a function, after its docstring. Undefined where code shares the docstring's line. */
export function prependToBody(definition: FunctionDef, lines: readonly string[], context: Context): Edit | undefined {
  const { source } = context;
  const { indent } = bodyIndentation(definition, context);
  const indented = lines.map((line) => indent + line);
  const docstring = docstringOf(definition.body);
  if (!endsLine(definition.headerEnd, source))
    return docstring ? undefined : moveBodyDown(definition, indented, context);
  const anchor = docstring?.end ?? definition.headerEnd;
  return endsLine(anchor, source) ? insertLinesAfter(anchor, indented, source) : undefined;
}

/** Adds a line at the end of a function whose body has lines of its own. */
export function appendToBody(definition: FunctionDef, line: string, context: Context): Edit | undefined {
  const { source } = context;
  if (!endsLine(definition.headerEnd, source) || !endsLine(definition.end, source)) return undefined;
  return insertLinesAfter(definition.end, [bodyIndentation(definition, context).indent + line], source);
}
