import type { Call } from '../../python/ast.ts';
import { hasUnpacking, lastName } from '../../python/calls.ts';
import { isPositional, type Mismatch, mismatchOf } from '../../python/callables/arguments.ts';
import { calleeOf, constructedByCls } from '../../python/callables/callees.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { type Signature, signatureOf } from '../../python/callables/signatures.ts';
import { nearest } from '../../suggest.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';

const MAX_LISTED = 6;

/** `message` follows the callee's name. */
type Wording = Pick<Report, 'message' | 'help'>;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `\`${name}\``);
  return shown.join(', ') + (names.length > MAX_LISTED ? ', …' : '');
}

function unknownKeyword(keyword: string, { keywords }: Call, { slots, isBound }: Signature): Wording {
  const given = new Set(keywords.map(({ name }) => name?.id));
  const free = slots
    .slice(Number(isBound))
    .filter(({ name, role }) => (role === 'positional' || role === 'keyword-only') && !given.has(name))
    .map(({ name }) => name);
  const near =
    nearest(keyword, free) ?? free.find((name) => name.startsWith(keyword) || keyword.startsWith(`${name}_`));
  const remedy = free.length > 0 ? `remove it, or use one of ${listed(free)}` : 'remove it';
  return { message: `has no parameter \`${keyword}\``, help: near ? `did you mean \`${near}\`?` : remedy };
}

function surplus({ args }: Call, { slots, isBound }: Signature): Wording {
  const most = slots.filter(isPositional).length - Number(isBound);
  if (most < 0) return { message: 'has no parameter for `self`', help: 'add `self`, or make it a `@staticmethod`' };
  const keywordOnly = slots.filter(({ role }) => role === 'keyword-only').map(({ name }) => name);
  const lacksSelf = isBound && args.length === most + 1 && !/self|cls/.test(slots[0]!.name);
  const remedy = keywordOnly.length > 0 ? `pass ${listed(keywordOnly)} by name` : 'remove the extra arguments';
  return {
    message: `takes at most ${most} positional argument${most === 1 ? '' : 's'} and is given ${args.length}`,
    help: lacksSelf ? 'add `self` as its first parameter' : remedy,
  };
}

function describe(mismatch: Mismatch, call: Call, signature: Signature): Wording {
  switch (mismatch.kind) {
    case 'unknown':
      return unknownKeyword(mismatch.keyword.id, call, signature);
    case 'repeated':
      return { message: `is given \`${mismatch.keyword.id}\` both by position and by name`, help: 'pass it once' };
    case 'positional-only':
      return {
        message: `takes \`${mismatch.keyword.id}\` by position only`,
        help: `remove \`${mismatch.keyword.id}=\``,
      };
    case 'surplus':
      return surplus(call, signature);
    case 'missing': {
      const names = listed(mismatch.slots.map(({ name }) => name));
      return { message: `is called without ${names}`, help: `pass ${names}` };
    }
  }
}

function check(call: Call, { model, report }: Context): void {
  const callee = hasUnpacking(call) ? undefined : (calleeOf(call, model) ?? constructedByCls(call, model));
  const signature = callee && signatureOf(callee, model);
  const mismatch = signature && mismatchOf(call, signature);
  if (!mismatch || isCaught(call, ['TypeError'], model)) return;
  const { message, help } = describe(mismatch, call, signature);
  const { definition } = signature;
  const { start, end } = definition.kind === 'Lambda' ? definition : definition.name;
  report({
    at: call.func,
    message: `\`${lastName(call.func) ?? 'lambda'}\` ${message}, so the call raises TypeError`,
    help,
    subject: 'keyword' in mismatch ? mismatch.keyword.id : mismatch.kind,
    related: [{ start, end, label: 'defined here' }],
  });
}

export const wrongCallArguments: SyntaxRule = {
  code: 'FG205',
  name: 'wrong-call-arguments',
  level: 'error',
  summary: 'A call does not fit the parameters of a function, method or class of the same file.',
  explanation: `Python checks arguments only when the call runs, so a misspelt keyword, or a caller that was missed when a parameter changed, waits in a rare branch and then raises \`TypeError\`.

The rule knows defaults, keyword-only and positional-only parameters, instance, class and static methods, inheritance within the file, dataclasses and named tuples. It is silent where it cannot see the whole signature: a decorator, base class or metaclass from elsewhere, a method that is overridden or replaced, and a call with \`*\` or \`**\`. It also leaves alone a call whose \`TypeError\` is expected.`,
  bad: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timout=5))
`,
  good: `def connect(host, *, timeout=10):
    return f"{host} within {timeout} s"


print(connect("db", timeout=5))
`,
  on: { Call: check },
};
