import type { Node, Statement } from '../../python/ast.ts';
import { docstringOf, startWithDecorators } from '../../python/definitions.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Scope, Variable } from '../../python/model/scope.ts';
import type { Context, Edit } from '../rule.ts';
import { endsLine, insert, insertLinesAfter, startsLine } from './text.ts';

/** How to write a name at some place, and the import that this needs. */
export interface Spelling {
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** The variable that a name would mean if it were written at `place`. */
export function variableAt(name: string, place: Node, model: Model): Variable | undefined {
  const own = model.scopeOf(place);
  for (let scope: Scope | undefined = own; scope; scope = scope.parent) {
    const variable = scope.variables.get(name);
    if (variable && (scope === own || scope.kind !== 'class')) return variable;
  }
  return undefined;
}

/** The variables that only unconditional, top-level imports bind, by the qualified name that they hold. */
const topLevelImports = perModel((model): ReadonlyMap<string, Variable> => {
  const imports = new Map<string, Variable>();
  for (const variable of model.bodyScope(model.module).variables.values()) {
    const alias = variable.bindings[0]?.node;
    const statement = alias?.parent;
    if (alias?.kind !== 'Alias' || statement?.parent !== model.module) continue;
    if (variable.bindings.some(({ kind }) => kind !== 'import')) continue;
    if (statement.kind === 'Import') imports.set(alias.asname ? alias.name.id : variable.name, variable);
    else if (statement.kind === 'ImportFrom' && !statement.level)
      imports.set(`${statement.module}.${alias.name.id}`, variable);
  }
  return imports;
});

function isFutureImport(statement: Statement): boolean {
  return statement.kind === 'ImportFrom' && statement.module === '__future__';
}

export function hasPostponedAnnotations(model: Model): boolean {
  return topLevelImports(model).has('__future__.annotations');
}

/** A shebang, an encoding declaration and the like must stay on the first lines. */
const HEADER_COMMENT = /^#!|coding[:=]|copyright|licen[sc]e|^# \/\/\//i;

function addImport(line: string, { model, source, layout }: Context): Edit | undefined {
  const { body } = model.module;
  const docstring = docstringOf(body);
  const index = body.findIndex((statement) => statement !== docstring && !isFutureImport(statement));
  const first = body[index]!;
  const start = startWithDecorators(first);
  const isImport = first.kind === 'Import' || first.kind === 'ImportFrom';
  if (isImport && startsLine(start, source, layout)) return insert(start, line + source.newline);
  const previous = body[index - 1];
  if (previous) return endsLine(previous.end, source) ? insertLinesAfter(previous.end, [line], source) : undefined;

  const codeLine = source.lineAt(start);
  // A decorator in parentheses starts above its expression.
  if (start !== first.start && !source.lineText(codeLine).startsWith('@')) return undefined;
  let top = codeLine;
  while (top > 1 && source.lineText(top - 1).startsWith('#') && !HEADER_COMMENT.test(source.lineText(top - 1))) top--;
  const endsHeader = top > 1 && source.lineText(top - 1).startsWith('#');
  return insert(source.lineStart(endsHeader ? codeLine : top), line + source.newline);
}

/**
 * Spells `module.member` at `place` through an import that the file has, or else adds one of the given form.
 * Undefined where the name that it needs is taken.
 */
export function spellImported(
  { module, member, form }: { module: string; member: string; form: 'import' | 'from' },
  place: Node,
  context: Context,
): Spelling | undefined {
  const { model } = context;
  for (const [qualified, suffix] of [
    [`${module}.${member}`, ''],
    [module, `.${member}`],
  ] as const) {
    const variable = topLevelImports(model).get(qualified);
    if (
      variable &&
      variable.bindings[0]!.site.end < place.start &&
      variableAt(variable.name, place, model) === variable
    )
      return { text: variable.name + suffix, edits: [] };
  }
  if (variableAt(form === 'from' ? member : module, place, model)) return undefined;
  const edit = addImport(form === 'from' ? `from ${module} import ${member}` : `import ${module}`, context);
  return edit && { text: form === 'from' ? member : `${module}.${member}`, edits: [edit] };
}
