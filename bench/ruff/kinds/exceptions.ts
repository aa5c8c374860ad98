import type { ExceptHandler, Node } from '../../../src/python/ast.ts';
import { isNone, keywordArgument } from '../../../src/python/calls.ts';
import { someOwn } from '../../../src/python/tree.ts';
import type { Kind, Place } from '../kind.ts';
import { calleeOf, nearest } from './syntax.ts';

function handlerHas(test: (node: Node, handler: ExceptHandler) => boolean): Kind['test'] {
  return ({ node }) => {
    const handler = nearest(node, 'ExceptHandler');
    return handler !== undefined && someOwn(handler.body, (inner) => test(inner, handler));
  };
}

/** The caught exception as a whole is assigned, returned, or passed to something that does not just print it. */
function passesObjectOn(node: Node, { name }: ExceptHandler): boolean {
  if (node.kind !== 'Name' || node.id !== name?.id || node.ctx !== 'load') return false;
  let user = node.parent!;
  while (/^(?:Keyword|Tuple|List|Dict)$/.test(user.kind)) user = user.parent!;
  if (user.kind !== 'Call') return /^(?:Assign|AnnAssign|Return|Yield)$/.test(user.kind);
  return !/^(?:print|str|repr|format|type|isinstance|debug|info|warn|warning|error|critical)$/.test(calleeOf(user));
}

function loggingCall({ node }: Place) {
  return nearest(node, 'Call');
}

export const EXCEPTION_KINDS: readonly Kind[] = [
  {
    codes: ['E722'],
    title: 're-raises in a nested block',
    only: 'ruff',
    test: handlerHas((node) => node.kind === 'Raise' && !node.exc),
  },
  {
    codes: ['BLE001'],
    title: 'raises another exception',
    only: 'ruff',
    test: handlerHas((node) => node.kind === 'Raise' && !isNone(node.cause)),
  },
  {
    codes: ['BLE001'],
    title: 'records the traceback in another way',
    only: 'ruff',
    test: handlerHas(
      (node) =>
        /^(?:exception|exc_info|handleError|(?:print|format|capture)_exc(?:eption)?)$/.test(calleeOf(node)) ||
        (node.kind === 'Keyword' && node.name?.id === 'exc_info') ||
        (node.kind === 'Attribute' && node.attr.id === '__traceback__'),
    ),
  },
  { codes: ['BLE001'], title: 'hands the exception on', only: 'ruff', test: handlerHas(passesObjectOn) },
  {
    codes: ['TRY400'],
    title: '`exc_info` is an expression',
    only: 'ruff',
    test: (place) => {
      const call = loggingCall(place);
      const value = call && keywordArgument(call, 'exc_info');
      return value !== undefined && value.kind !== 'Constant';
    },
  },
  {
    codes: ['TRY400'],
    title: 'a logger that is imported, or named `_log`',
    only: 'footgun',
    test: (place) => {
      const receiver = /(\w+)\s*\.error$/.exec(place.source.slice(loggingCall(place)!.func))?.[1] ?? '';
      const isImported = place.nodes.some(
        (node) => node.kind === 'Alias' && (node.asname ?? node.name).id === receiver,
      );
      return receiver === '_log' || (isImported && /^_?log(?:ger)?$/i.test(receiver));
    },
  },
];
