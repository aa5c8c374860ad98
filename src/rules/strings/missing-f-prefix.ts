import { memoize } from '../../project/memo.ts';
import type { Call, FString, FunctionDef, Str } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Variable } from '../../python/model/scope.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { type UnfilledLiteral, unfilledLiterals } from './f-string-fields.ts';
import { addPrefix } from './literals.ts';
import { usesOf } from './string-uses.ts';

const FILLS_TEMPLATE = /[\w)\]]\.(?:v?format|format_map)\(/;
const VISITS_PATH = /^(?:open|Path|exists|makedirs|remove|redirect|get|post|put|patch|delete)$/;
const NAMED_FIELD = /(?<!\{)\{[a-z_][\w.]*[!:}]/i;

/** The names of the functions that this file gives fields which nothing in scope could fill. */
const templateTakers = perModel((model, context: Context): ReadonlySet<string | undefined> => {
  const names = new Set<string | undefined>();
  for (const node of model.nodes) {
    if (node.kind !== 'Str' || !NAMED_FIELD.test(node.value)) continue;
    const call = node.parent?.kind === 'Keyword' ? node.parent.parent : node.parent;
    if (call?.kind === 'Call' && !unfilledLiterals(node, context)) names.add(lastName(call.func));
  }
  return names;
});

/** The file gives the same function other templates, or its code fills one. */
function takesTemplates({ func }: Call, context: Context): boolean {
  if (templateTakers(context.model, context).has(lastName(func))) return true;
  return context.types.of(func).some((value) => {
    const code =
      value.kind === 'function'
        ? [value.function]
        : value.kind === 'class'
          ? value.class.lineage.flatMap(({ methods }) => methods)
          : [];
    return code.some((each) => each.mentions(FILLS_TEMPLATE));
  });
}

/** The fields that the file looks for in a text, or replaces there. Its messages may well speak of them. */
const searchedFields = perModel(({ nodes }): ReadonlySet<string> => {
  const isSearch = ({ parent }: Str): boolean =>
    parent?.kind === 'Compare' || (parent?.kind === 'Call' && lastName(parent.func) === 'replace');
  return new Set(
    nodes.flatMap((node) => (node.kind === 'Str' && /^\{\w+\}$/.test(node.value) && isSearch(node) ? node.value : [])),
  );
});

const filledResults = perModel((_model, { project: { snapshot } }: Context) =>
  memoize((name: string): boolean => {
    const call = `\\b${name}(?:\\(.*\\))?`;
    const fills = new RegExp(`${call}\\.format|(\\w+) = (?:[\\w.]+\\.)?${call}(?:\\r?\\n.*){1,5}?\\b\\1\\.format`);
    return snapshot.search([name]).some((path) => fills.test(snapshot.read(path) ?? ''));
  }),
);

/** Another module formats what the function returns. It searches the project. */
function isFilledByCaller({ name }: FunctionDef, context: Context): boolean {
  return !name.id.startsWith('__') && filledResults(context.model, context)(name.id);
}

/** The variable was set for this string's sake: nothing else reads it. */
function isOtherwiseUnread({ scope, references, bindings }: Variable): boolean {
  return scope.frame.kind === 'function' && references.length === 0 && bindings[0]!.kind !== 'parameter';
}

function verdictOn(
  string: Str | FString,
  unfilled: readonly UnfilledLiteral[],
  context: Context,
): 'sure' | 'doubtful' | undefined {
  const { model } = context;
  const variables = unfilled.flatMap((each) => each.variables);
  const { isTemplate, isShown, receivers, returners } = usesOf(
    string,
    new Set(variables.map(({ name }) => name)),
    model,
  );
  if (isTemplate || unfilled.some(({ field }) => searchedFields(model).has(field))) return undefined;
  if (string.kind === 'Str' && returners.some((each) => isFilledByCaller(each, context))) return undefined;

  const isInFunction = model.scopeOf(string).frame.kind === 'function';
  const isLocal = variables.some(({ scope }) => scope.frame.kind === 'function' || scope.kind === 'comprehension');
  const text = string.kind === 'Str' ? string.value : '';
  const isRouteOrShell = text.includes('${') || (/^\/\S*$/.test(text) && !isVisited(string));
  if (isShown && receivers.length === 0)
    return isRouteOrShell || (!isLocal && isInFunction && !isShownAtOnce(string)) ? 'doubtful' : 'sure';
  if (receivers.some((call) => takesTemplates(call, context))) return undefined;
  const hasEvidence =
    string.kind === 'FString' || unfilled.some(({ needsFString }) => needsFString) || variables.some(isOtherwiseUnread);
  if (hasEvidence) return text.includes('${') ? undefined : 'sure';
  const isConstant = variables.every(({ name }) => name === name.toUpperCase());
  const readsAttribute = unfilled.some(({ field }) => /^\{\w+\./.test(field));
  return (isLocal || isConstant || isShown) && (readsAttribute || !isRouteOrShell) ? 'doubtful' : undefined;
}

/** The path is opened or requested. A route comes with its handler, or decorates one. */
function isVisited({ parent: call }: Str | FString): boolean {
  if (call?.kind !== 'Call' || !VISITS_PATH.test(lastName(call.func) ?? '')) return false;
  return call.args.slice(1).every(({ kind }) => kind === 'Str') && call.parent?.kind !== 'Call';
}

function isShownAtOnce({ parent }: Str | FString): boolean {
  return parent?.kind === 'Call' || parent?.kind === 'Assert';
}

function check(string: Str | FString, context: Context): void {
  const hasBrace = string.kind === 'Str' ? string.value.includes('{') : string.literals.length > 1;
  if (!hasBrace || string.parent?.kind === 'Expr') return;
  const unfilled = unfilledLiterals(string, context) ?? [];
  const verdict = unfilled.length > 0 && verdictOn(string, unfilled, context);
  if (!verdict) return;
  for (const { literal, field, variables } of unfilled) {
    context.report({
      at: literal,
      message: `this string has no \`f\`, so ${field.includes('`') ? 'its field' : `\`${field}\``} stays in the text as it is written`,
      help: 'put an `f` before the opening quote',
      subject: variables[0]!.name,
      doubtful: verdict === 'doubtful',
      fix: { title: 'Add the `f`', safe: false, edits: [addPrefix(literal, 'f')] },
    });
  }
}

export const missingFPrefix: SyntaxRule = {
  code: 'RUF027',
  name: 'possibly-missing-f-string-prefix',
  alias: 'missing-f-string-syntax',
  level: 'error',
  warns: 'where the string goes to code that cannot be read, and nothing else shows that the `f` is missing',
  summary: 'A string has fields that name variables in scope, and no `f`.',
  explanation: `Without the \`f\`, the braces and the name stay in the text, and the value never appears.

The rule follows the string to where it is used. It blocks where the text is printed, logged, raised or returned, where a field is one that only an f-string can evaluate, where another part of the same string has its \`f\`, and where nothing else reads the variable. It leaves alone a template that is formatted later, translated, or handed on together with its values, and routes, docstrings and defaults.`,
  bad: 'folder = "backups"\nprint("Saving to {folder}")\n',
  good: 'folder = "backups"\nprint(f"Saving to {folder}")\n',
  fix: 'Adds the `f`. Unsafe, since the text changes.',
  on: { Str: check, FString: check },
};
