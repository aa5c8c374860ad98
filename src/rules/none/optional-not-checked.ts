import type { Attribute, Await, Call, Expression, Name, NamedExpr } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { isTestFile } from '../../python/entry-points.ts';
import type { Use } from '../../python/narrowing/none-tests.ts';
import { uncheckedUse } from './optional.ts';
import { enclosing } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isWaivedForTypeCheckers } from '../waivers.ts';

const FAILURES: Readonly<Record<Use, string>> = {
  attribute: 'reading its attribute raises AttributeError',
  index: 'indexing it raises TypeError',
  call: 'calling it raises TypeError',
  arithmetic: 'arithmetic on it raises TypeError',
  ordering: 'ordering it raises TypeError',
  collection: 'using it as a collection raises TypeError',
  conversion: 'making a number of it raises TypeError',
};

function nameOf(node: Expression, { source }: Context): string {
  if (node.kind === 'NamedExpr') return node.target.id;
  const func = callOf(node)?.func;
  return excerpt(node, source, func ? `${excerpt(func, source, lastName(func))}(…)` : '…');
}

/** `attempt(lambda: …)` leaves the error to the function that runs the lambda. */
function isInThunk(node: Expression): boolean {
  const outer = enclosing(node, 'Lambda', 'FunctionDef');
  return outer?.kind === 'Lambda' && outer.parameters.length === 0 && outer.parent?.kind === 'Call';
}

function check(node: Name | Attribute | Call | Await | NamedExpr, context: Context): void {
  const { model } = context;
  // In a test, the error only makes the test fail, as it should.
  if (isTestFile(context.path, model)) return;
  const { use, cause } = uncheckedUse(node, context) ?? {};
  if (!use || !cause || isWaivedForTypeCheckers(node, context.source) || isInThunk(node)) return;
  const name = nameOf(node, context);
  const {
    site: { start, end },
    definedIn,
  } = cause;
  const elsewhere = definedIn && definedIn.path !== context.path ? { path: definedIn.path } : undefined;
  const label = cause.kind === 'tested' ? 'this test expects None' : 'None comes from here';
  context.report({
    at: node,
    message: `\`${name}\` is None ${cause.when}, and then ${FAILURES[use]}`,
    help: node.kind === 'Name' ? `handle \`${name} is None\` first` : 'store the result, and handle None first',
    related: start === node.start && !elsewhere ? [] : [{ start, end, label, ...elsewhere }],
    ...(definedIn && { dependsOn: definedIn }),
    suspect: { removed: 'guard', within: { start: enclosing(node, 'FunctionDef')?.start ?? 0, end: node.end } },
  });
}

export const optionalNotChecked: SyntaxRule = {
  code: 'FG104',
  name: 'optional-not-checked',
  level: 'warning',
  summary: 'A value that may be `None` is used without a check.',
  explanation: `The code works until the first input that gives \`None\`, and then fails with \`'NoneType' object has no attribute …\`, often far from the cause. Handle \`None\` before using the value.

The rule follows the results of \`re.match\`, \`re.search\`, \`fetchone()\`, \`os.getenv\` and one-argument \`.get\` on a known dict; parameters that are annotated optional or default to \`None\`; functions, methods and properties of the project or the standard library that can return \`None\`; optional fields that no method fills in; a \`self.attribute\` that is set once and never tested; and a value on the path where a test has just found it to be \`None\`. It reports the first attribute, index, call, arithmetic or iteration on the value.

Any narrowing silences it: \`if\`, \`while\`, \`assert\`, \`match\`, an early exit, \`and\`, \`or\`, a walrus, a conditional expression, \`isinstance\`, an \`in\` test for the key, a helper that raises, or a handler for the error. So do a pattern that matches everything and a query such as \`SELECT COUNT(*)\` that always has a row. Test files and lines marked \`# type: ignore\` are left alone.

It is also silent where the file shows that \`None\` does not arrive: a default that every caller of a private function overrides, that only fits an inherited signature, or that one mode of the function alone reads; a call whose argument rules \`None\` out or has been vetted; and a text that has already been recognised by a part of the pattern, or routed to a plug-in by all of it. Of four or more unchecked fields of one loaded document, it reports the first.`,
  bad: `import re

match = re.match(r"v(\\d+)", "latest")
print(match.group(1))
`,
  good: `import re

match = re.match(r"v(\\d+)", "latest")
print(match.group(1) if match else "no version")
`,
  on: { Name: check, Attribute: check, Call: check, Await: check, NamedExpr: check },
};
