import type { Attribute, Call } from '../../python/ast.ts';
import { argument, hasUnpacking, lastName } from '../../python/calls.ts';
import { creationOf } from '../../python/values/effects.ts';
import { isPath } from '../../python/values/paths.ts';
import { type Opener, OPENERS, PATH_OPENERS } from '../../python/knowledge/text-files.ts';
import type { Model } from '../../python/model/model.ts';
import { appendArgument } from '../edits/arguments.ts';
import type { SyntaxRule } from '../rule.ts';

/** On an object of unknown type, only `read_text`, `write_text` and `open("w")` are telling enough. */
function isPathMethod(call: Call, { value, attr }: Attribute, model: Model): boolean {
  if (isPath(value, model)) return true;
  const maker = creationOf(value, model)?.func;
  if (model.receiverClass(value) || (maker && /^_*[A-Z]/.test(lastName(maker) ?? ''))) return false;
  // An imported name in lower case is a module, such as `importlib.resources`.
  const imported = model.qualifiedName(value);
  if (imported && imported === imported.toLowerCase()) return false;
  const [first, second] = call.args;
  return attr.id !== 'open' || (first?.kind === 'Str' && !second && /^[rwax][t+]{0,2}$/.test(first.value));
}

function openerOf(call: Call, model: Model): Opener | undefined {
  const { func } = call;
  const opener = OPENERS.get(model.qualifiedName(func) ?? '');
  if (opener || func.kind !== 'Attribute') return opener;
  const method = PATH_OPENERS.get(func.attr.id);
  return method && isPathMethod(call, func, model) ? method : undefined;
}

function opensText(call: Call, { mode: position, textMode }: Opener, model: Model): boolean {
  if (position === undefined || !textMode) return true;
  const mode = argument(call, position, 'mode');
  if (!mode) return textMode.test('');
  return model.origins(mode).every((origin) => origin.kind === 'Str' && textMode.test(origin.value));
}

export const unspecifiedEncoding: SyntaxRule = {
  code: 'PLW1514',
  name: 'unspecified-encoding',
  level: 'warning',
  summary: 'A text file that is opened with no `encoding`.',
  explanation: `Python then uses the encoding of the machine's locale. A file that reads well on Linux turns \`é\` into \`Ã©\` on Windows, or raises \`UnicodeDecodeError\`.

Pass \`encoding="utf-8"\`. The rule knows \`open\`, the methods of \`Path\`, and the openers of \`io\`, \`tempfile\` and \`gzip\`. Binary modes, modes that it cannot work out, and calls with \`*\` or \`**\` are left alone.`,
  bad: 'def load(path):\n    with open(path) as file:\n        return file.read()\n',
  good: 'def load(path):\n    with open(path, encoding="utf-8") as file:\n        return file.read()\n',
  fix: 'Adds `encoding="utf-8"`. Unsafe, because the file may be in the locale\'s encoding.',
  on: {
    Call(call, context) {
      const { model, report } = context;
      const opener = openerOf(call, model);
      if (!opener || hasUnpacking(call) || argument(call, opener.encoding, 'encoding')) return;
      if (!opensText(call, opener, model)) return;
      const edit = appendArgument(call, 'encoding="utf-8"', context);
      report({
        at: call.func,
        message: `\`${lastName(call.func)}\` uses the locale's encoding, so the text differs from machine to machine`,
        help: 'pass `encoding="utf-8"`',
        fix: edit && { title: 'Add `encoding="utf-8"`', safe: false, edits: [edit] },
      });
    },
  },
};
