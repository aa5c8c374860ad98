import { posix } from 'node:path';
import type { BoolOp, Call, Expression } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { isKnownMapping, type Lookup, lookupOf } from '../../python/values/lookups.ts';
import { enclosingTest } from '../../python/test-code.ts';
import { isRequiredKey } from '../../python/knowledge/required-keys.ts';
import { wordsOfName } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing } from '../../python/tree.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const DATABASE_OPTION = /^(?:db|database)\.(?:db_?)?(?:host|port|user|username|password|name|url|uri|path|engine)$/i;
const SETTINGS_NAME = /conf|cfg|setting|opt|env|secret|cred/i;
const NO_VALUE = /^(?:|none|null|n\/a|unknown|not set|<.*>|[-*?]+)$/i;

function isMadeUp(fallback: Expression, isListed: boolean, model: Model): boolean {
  const origin = model.resolve(fallback);
  if (origin.kind === 'Str') return !NO_VALUE.test(origin.value);
  return origin.kind === 'FString' || (isListed && model.literalOf(origin) !== undefined);
}

/** A server that checks no key is given its own name for one, since its client insists on some key. */
function namesService(key: string, fallback: Expression, model: Model): boolean {
  return wordsOfName(key) === `${model.literalOf(fallback)} api key`;
}

/** `kwargs.setdefault("api_key", API_KEY)` or `{"token": reply.get("token", …)}` builds a request, and reads no setting. */
function fillsRequest(at: Call | BoolOp, { method, mapping, fallback }: Lookup, key: string, model: Model): boolean {
  if (!mapping) return false;
  if (method === 'setdefault') {
    const isOwnCredential = fallback?.kind === 'Name' && fallback.id === key.toUpperCase();
    return isOwnCredential && parameterOf(mapping, model)?.role === 'kwarg';
  }
  const isReply = model.resolve(mapping).kind === 'Call' && !SETTINGS_NAME.test(lastName(mapping) ?? '');
  return key === 'token' && isReply && enclosing(at, 'Dict', 'FunctionDef')?.kind === 'Dict';
}

/** `ConfigParser.get(section, option)` has the shape of a lookup with a fallback. */
function readsSection(mapping: Expression, name: string, fallback: Expression, model: Model): boolean {
  if (mapping.kind === 'Subscript' || isKnownMapping(mapping, model)) return false;
  return model.importedPackages.has('configparser') || DATABASE_OPTION.test(`${name}.${model.literalOf(fallback)}`);
}

function check(at: Call | BoolOp, lookup: Lookup, fallback: Expression, context: Context): void {
  const { mapping, key } = lookup;
  const { model, options, source } = context;
  const name = model.literalOf(key);
  if (typeof name !== 'string' || (mapping && readsSection(mapping, name, fallback, model))) return;
  const isListed = options.requiredKeys.some((listed) => listed.toLowerCase() === name.toLowerCase());
  if (!(isListed || isRequiredKey(name)) || !isMadeUp(fallback, isListed, model)) return;
  if (!isListed && (namesService(name, fallback, model) || fillsRequest(at, lookup, name, model))) return;
  // A comparison only asks what was set.
  if (at.parent?.kind === 'Compare' || enclosingTest(at, context.path)) return;
  // A test suite's settings let the environment override their throwaway values.
  if (!mapping && isTestPath(`${posix.dirname(context.path)}/`)) return;
  const read = `${mapping ? excerpt(mapping, source) : 'os.environ'}[${excerpt(key, source)}]`;
  context.report({
    at,
    // The fallback may be a secret, which must not reach a log.
    message: `if \`${excerpt(key, source)}\` is missing, the program carries on with a made-up value`,
    help: `read it with \`${read}\`, so that a missing setting fails at once`,
    subject: name,
  });
}

export const requiredKeyDefault: SyntaxRule = {
  code: 'FG102',
  name: 'required-key-default',
  level: 'warning',
  summary: 'A setting that has no sensible default is given a made-up one.',
  explanation: `With a fallback for a database, a password, a secret, a token or an API key, a deployment that forgot the setting starts all the same: it writes to the wrong database, or signs with a key that anyone can read in the source. Index the mapping, so that the mistake shows at start-up.

The rule covers \`.get\`, \`.pop\`, \`.setdefault\` and \`os.getenv\`, with the fallback as an argument or after \`or\`. The \`required-keys\` setting adds keys of your own. It leaves alone other keys (\`config.get("timeout", 30)\`, \`"token_lifetime"\`), a fallback of \`None\` or \`""\`, one that is computed, a token or key that is only passed on in a request, and the settings of tests.`,
  bad: `import os

secret = os.getenv("SECRET_KEY", "dev")
print("signing with", secret)
`,
  good: `import os

secret = os.environ["SECRET_KEY"]
print("signing with", secret)
`,
  on: {
    Call(call, context) {
      const lookup = lookupOf(call, context.model);
      if (lookup?.fallback) check(call, lookup, lookup.fallback, context);
    },
    BoolOp(node, context) {
      const value = node.op === 'or' ? context.model.resolve(node.values.at(-2)!) : undefined;
      const lookup = value?.kind === 'Call' ? lookupOf(value, context.model) : undefined;
      if (lookup && (!lookup.fallback || isNone(lookup.fallback))) check(node, lookup, node.values.at(-1)!, context);
    },
  },
};
