import { sole } from '../../project/types/value.ts';
import type { Attribute, Expression, Node } from '../../python/ast.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { dottedName, keywordArgument, lastName, withoutCall } from '../../python/calls.ts';
import { isEverStored } from '../../python/classes/classes.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { words } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { creationOf } from '../../python/values/effects.ts';
import { replace } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';

/** The assertions of a mock, without their `assert_`. */
const WITHOUT_ARGUMENTS = words('called called_once not_called awaited awaited_once not_awaited');
const WITH_ARGUMENTS = words(
  'called_with called_once_with any_call has_calls awaited_with awaited_once_with any_await has_awaits',
);
/** Other objects have attributes of these names. */
const LIKELY_PROPERTIES = words('called called_once called_with awaited');
const MOCK_MAKER = /(?:^|\.)(?:\w*Mock|create_autospec|patch(?:\.object)?|mocker\.(?:spy|stub))$/;
const MAX_DEPTH = 8;

const definedNames = perModel(
  (model): ReadonlySet<string> =>
    new Set(model.scopes.flatMap(({ kind, variables }) => (kind === 'class' ? [...variables.keys()] : []))),
);

function makesMock(node: Expression, model: Model): boolean {
  const func = withoutCall(node);
  return MOCK_MAKER.test(model.qualifiedName(func) ?? dottedName(func) ?? '');
}

/** Each `@patch` of a test passes it a mock, before any other argument. */
function isPatchedIn(node: Expression, model: Model): boolean {
  const parameter = parameterOf(node, model);
  const test = parameter?.parent;
  if (test?.kind !== 'FunctionDef') return false;
  const position = test.parameters.indexOf(parameter!) - Number(test.parent?.kind === 'ClassDef');
  return position >= 0 && position < test.decorators.filter((each) => makesMock(each, model)).length;
}

/** `lenient` is a mock that was told to allow such names. */
function kindOfReceiver(receiver: Expression, model: Model): 'mock' | 'lenient' | 'unknown' {
  let node = receiver;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const creation = creationOf(node, model);
    if (creation && makesMock(creation, model)) return keywordArgument(creation, 'unsafe') ? 'lenient' : 'mock';
    if (isPatchedIn(node, model)) return 'mock';
    if (node.kind !== 'Attribute' && node.kind !== 'Call') break;
    node = node.kind === 'Call' ? node.func : node.value;
  }
  return 'unknown';
}

/** Its own name says that it is a mock, and the file does not use the library whose mocks have such properties. */
function isCalledMock(receiver: Expression, model: Model): boolean {
  return (
    /mock(?!er)/i.test(lastName(receiver) ?? '') &&
    !model.importedPackages.has('requests_mock') &&
    lastName(receiver) !== 'requests_mock'
  );
}

/** It is the whole of a statement, or its truth is what a test checks. */
function standsAsCheck(node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'UnaryOp' || parent.kind === 'BoolOp') return standsAsCheck(parent);
  if (parent.kind === 'Call')
    return parent.args[0] === node && /^assert(?:True|False|_)$/.test(lastName(parent.func) ?? '');
  return parent.kind === 'Expr' || (parent.kind === 'Assert' && parent.test === node);
}

function fixOf(node: Attribute, use: Expression, assertion: string): Fix | undefined {
  const statement = use.parent!;
  const isWhole = (statement.kind === 'Expr' || statement.kind === 'Assert') && statement.end === use.end;
  const takesArguments = use.kind === 'Call' ? use.args.length + use.keywords.length > 0 : false;
  if (!isWhole || (WITH_ARGUMENTS.has(assertion) ? use === node : takesArguments)) return undefined;
  const edits = [replace(node.attr, `assert_${assertion}${use === node ? '()' : ''}`)];
  if (statement.kind === 'Assert') edits.unshift(replace({ start: statement.start, end: use.start }, ''));
  return { title: `Call \`assert_${assertion}\``, safe: false, edits };
}

function check(node: Attribute, { model, types, report }: Context): void {
  const name = node.attr.id;
  const hasPrefix = name.startsWith('assert_');
  const assertion = hasPrefix ? name.slice('assert_'.length) : name;
  if (!WITHOUT_ARGUMENTS.has(assertion) && !WITH_ARGUMENTS.has(assertion)) return;
  const use = node.parent?.kind === 'Call' && node.parent.func === node ? node.parent : node;
  if ((hasPrefix && use !== node) || !standsAsCheck(use)) return;
  // `called` is a real attribute, and only to drop it is a slip.
  if (name === 'called' && (use !== node || use.parent?.kind !== 'Expr')) return;
  if (
    (!hasPrefix && definedNames(model).has(name)) ||
    isEverStored(name, model) ||
    isCaught(use, ['AttributeError'], model)
  )
    return;
  const owner = sole(types.of(node.value), 'instance')?.class;
  if (!hasPrefix && owner && !owner.module.isStandard && (owner.member(name) || owner.stores(name).length > 0)) return;
  const receiver = kindOfReceiver(node.value, model);
  // Other libraries of test doubles have properties such as `called_once`.
  const mayBeProperty = receiver === 'unknown' && !hasPrefix && use === node;
  if (receiver === 'lenient' || (mayBeProperty && LIKELY_PROPERTIES.has(name) && !isCalledMock(node.value, model)))
    return;
  report({
    at: node,
    message:
      hasPrefix || name === 'called'
        ? `\`${name}\` is only looked up here, so it checks nothing`
        : `a mock has no \`${name}\`: this checks nothing, or raises AttributeError from Python 3.12 on`,
    help: `call \`assert_${assertion}(…)\` as a statement`,
    doubtful: mayBeProperty,
    fix: fixOf(node, use, assertion),
  });
}

export const invalidMockAccess: SyntaxRule = {
  code: 'PGH005',
  name: 'invalid-mock-access',
  level: 'error',
  warns: 'where the object may come from a library in which `called_once` is a property',
  summary: 'A check of a mock that cannot fail.',
  explanation: `A mock makes up any attribute that it is asked for, so \`assert bell.called_once_with(3)\` passes whatever happened; from Python 3.12 on, some of these names raise instead. An assertion method that is named and not called does nothing either.

The rule leaves alone a class that defines such a name.`,
  bad: 'from unittest.mock import Mock\n\nbell = Mock()\nbell.ring.assert_called_once\n',
  good: 'from unittest.mock import Mock\n\nbell = Mock()\nbell.ring.assert_called_once()\n',
  fix: 'Calls the assertion method. Unsafe, since the test can then fail.',
  on: { Attribute: check },
};
