// Reads a plain literal as if it had an `f`.
import type { Expression, FString, Str, StringLiteral } from '../../python/ast.ts';
import { BUILTINS, MODULE_GLOBALS } from '../../python/knowledge/builtins.ts';
import type { Variable } from '../../python/model/scope.ts';
import { givesValue } from '../../python/model/scope.ts';
import { walk } from '../../python/tree.ts';
import { variableAt } from '../edits/add-import.ts';
import type { Context } from '../rule.ts';
import { type Field, parseBraceTemplate } from './brace-template.ts';
import { insideQuotes } from './literals.ts';

export interface UnfilledLiteral {
  readonly literal: StringLiteral;
  /** The first field, as written. */
  readonly field: string;
  readonly variables: readonly Variable[];
  /** A field has a call, a quoted key or `=`, which `format` cannot evaluate. */
  readonly needsFString: boolean;
}

const FORMAT_SPEC = /^(?:.?[<>=^])?[-+ ]?z?#?(?:\d+|\{.+?\})?[,_]?(?:\.(?:\d+|\{.+?\}))?[bcdeEfFgGnosxX%]?$|^%[a-zA-Z]/;
/** What braces follow in TeX, in Epytext, in `\N{…}` and in the templates of other languages. */
const OTHER_MARKUP = /(?:\\[a-zA-Z]{2,}\*?|\\[NpP]|(?<![\w\\])[BCEILMU]|[%@])$/;
/** A subscript or a superscript in a formula, as in `$x_{i}$`. */
const TEX_SCRIPT = /\$[^$]*[_^]$/;
const MAX_FIELD_LENGTH = 200;

function expressionOf({ expression, spec, start }: Field, text: string, { project }: Context): Expression | undefined {
  if (expression.length > MAX_FIELD_LENGTH || /^\s|^$|[\r\n]/.test(expression) || !FORMAT_SPEC.test(spec))
    return undefined;
  if (OTHER_MARKUP.test(text.slice(Math.max(0, start - 30), start))) return undefined;
  if (TEX_SCRIPT.test(text.slice(Math.max(0, start - 30), start)) && text.includes('$', start)) return undefined;
  const parsed = project.parser.parseExpression(expression.replace(/\s*=\s*$/, ''), 0);
  // In braces of their own, a tuple or a sum is the source of a set.
  const isWhole = expression.length + '{}'.length === text.length;
  return parsed?.kind === 'Tuple' || (isWhole && parsed?.kind === 'BinOp') ? undefined : parsed;
}

/** The variables that the expression reads. Undefined if it would fail here, or is not worth showing. */
function variablesOf(expression: Expression, string: Str | FString, { model }: Context): Variable[] | undefined {
  const [read, bound] = [new Set<string>(), new Set<string>()];
  walk(expression, (node) => {
    if (node.kind === 'Name') (node.ctx === 'load' ? read : bound).add(node.id);
  });
  const { frame } = model.scopeOf(string);
  const variables: Variable[] = [];
  for (const name of [...read].filter((each) => !bound.has(each))) {
    const variable = variableAt(name, string, model);
    if (!variable && (BUILTINS.has(name) || MODULE_GLOBALS.has(name))) continue;
    const first = variable?.bindings.find(givesValue);
    if (!variable || !first) return undefined;
    const isSetLater =
      first.scope.frame === frame &&
      first.scope.kind !== 'comprehension' &&
      (first.value ?? first.site).end > string.start;
    const isDefinition = first.kind === 'function' || first.kind === 'class' || first.kind === 'import';
    // Nobody prints a function or a module, so a field that has the name of one means something else.
    if (isSetLater || (isDefinition && expression.kind === 'Name' && name !== name.toUpperCase())) return undefined;
    variables.push(variable);
  }
  return variables.length > 0 ? variables : undefined;
}

/** The literals that have fields and no `f`. Undefined if some field could not be filled from what is in scope. */
export function unfilledLiterals(string: Str | FString, context: Context): UnfilledLiteral[] | undefined {
  const found: UnfilledLiteral[] = [];
  for (const literal of string.literals) {
    if (/[fbt]/.test(literal.prefix)) continue;
    const text = context.source.slice(insideQuotes(literal));
    const fields = parseBraceTemplate(text);
    // The text may be Python code with an f-string of its own.
    if (!fields || /(?<![\w\\%:.])(?:r?f|fr)\\?["']/.test(text)) return undefined;
    const variables: Variable[] = [];
    for (const field of fields) {
      const expression = expressionOf(field, text, context);
      const read = expression && variablesOf(expression, string, context);
      if (!read) return undefined;
      variables.push(...read);
    }
    if (!fields[0]) continue;
    const needsFString = fields.some(({ expression }) => /[)=]\s*$|\[["']/.test(expression));
    found.push({ literal, field: text.slice(fields[0].start, fields[0].end), variables, needsFString });
  }
  return found;
}
