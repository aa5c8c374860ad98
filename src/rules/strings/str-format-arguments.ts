import type { Call } from '../../python/ast.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { argumentsTaken, parseBraceTemplate } from './brace-template.ts';
import { counted, knownText } from './known-text.ts';
import { isString } from './literals.ts';
import { evidentPlaceholder } from './percent-template.ts';

function check(call: Call, context: Context): void {
  const { func, args, keywords } = call;
  if (func.kind !== 'Attribute' || func.attr.id !== 'format') return;
  const known = knownText(func.value, context);
  const fields = known && parseBraceTemplate(known.text);
  if (!fields || (known.gaps.length > 0 && func.value.kind !== 'FString')) return;
  const { model, report } = context;
  const taken = new Set(argumentsTaken(fields));
  const names = new Set(keywords.map(({ name }) => name?.id));
  const isCounted = args.every(({ kind }) => kind !== 'Starred');
  const missing = [...taken].find((each) =>
    typeof each === 'number' ? isCounted && each >= args.length : !names.has(undefined) && !names.has(each),
  );
  if (missing !== undefined) {
    if (known.gaps.length > 0 || isCaught(call, ['IndexError', 'KeyError', 'LookupError'], model)) return;
    const field = /^\w+$/.test(String(missing)) ? `the field \`{${missing}}\`` : 'a field';
    return report({
      at: call,
      message: `no value is given for ${field}, so this raises ${typeof missing === 'number' ? 'IndexError' : 'KeyError'}`,
      help: 'pass the value, or write `{{` and `}}` for braces that are text',
      dependsOn: known.dependsOn,
      doubtful: known.isReplaceable,
    });
  }
  // A template that is chosen elsewhere need not show all that it is offered, nor one that picks by number.
  if (!isCounted || fields.some(({ expression }) => /^\d/.test(expression))) return;
  const unused =
    args.filter((_, index) => !taken.has(index)).length +
    (fields.length + known.gaps.length === 0 ? keywords.length : 0);
  const placeholder = fields.length === 0 ? evidentPlaceholder(known.text) : undefined;
  if (unused === 0 || (!isString(func.value) && !placeholder) || isCaught(call, [], model)) return;
  report({
    at: call,
    message: `the template has no field for ${counted(unused, 'value')}, which the text then lacks`,
    help: placeholder
      ? `write \`{}\` in place of \`${placeholder}\``
      : 'add a `{}` for each value, or remove the value',
    doubtful: !placeholder,
  });
}

export const strFormatArguments: SyntaxRule = {
  code: 'F524',
  name: 'str-format-missing-arguments',
  level: 'error',
  warns:
    'about a value without a field, unless the template was written for `%`, and where a subclass may replace the template',
  summary: 'The fields of a template and the values given to `format` disagree.',
  explanation: `A field without a value raises \`IndexError\` or \`KeyError\`. The rule follows the template through variables, attributes and imports.

A value without a field is dropped in silence.`,
  bad: 'host, port = "db", 5432\nprint("{}:{}".format(host))\n',
  good: 'host, port = "db", 5432\nprint("{}:{}".format(host, port))\n',
  on: { Call: check },
};
