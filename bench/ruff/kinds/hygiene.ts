import type { Node } from '../../../src/python/ast.ts';
import { someOwn, walk } from '../../../src/python/tree.ts';
import type { Kind, Place } from '../kind.ts';
import { assignedTo, calleeOf, nearest, outermost } from './syntax.ts';

const OPENS_STATEMENT = /^\W*(?:SELECT|INSERT|REPLACE|UPDATE|DELETE|WITH|select|insert|replace|update|delete|with)\b/;

function builtString(place: Place): Node {
  return outermost(place, 'Str', 'FString', 'BinOp', 'Call') ?? place.node;
}

function literalText(root: Node): string {
  let text = '';
  walk(root, (node) => {
    if (node.kind === 'Str') text += node.value;
    if (node.kind === 'FString') text += node.parts.map((part) => (typeof part === 'string' ? part : '{}')).join('');
  });
  return text;
}

export const HYGIENE_KINDS: readonly Kind[] = [
  {
    codes: ['T100'],
    title: "pytest's and IPython's `set_trace`",
    only: 'footgun',
    test: ({ source, line }) => /pytest\.set_trace|IPython\.core\.debugger/.test(source.lineText(line)),
  },
  {
    codes: ['PLW1514'],
    title: 'a path that is not built on the spot',
    only: 'footgun',
    test: ({ node, source }) => {
      for (let call = nearest(node, 'Call'); call; call = call.parent ? nearest(call.parent, 'Call') : undefined) {
        const name = calleeOf(call);
        if (call.func.kind !== 'Attribute' || !/^(?:read_text|write_text|open)$/.test(name)) continue;
        const isBinary = name === 'open' && /["']\w*b[\w+]*["']/.test(source.text.slice(call.func.end, call.end));
        return !isBinary && call.keywords.every((keyword) => keyword.name && keyword.name.id !== 'encoding');
      }
      return false;
    },
  },
  {
    codes: ['S608'],
    title: 'an English sentence',
    only: 'ruff',
    test: (place) => {
      const text = literalText(builtString(place));
      return !OPENS_STATEMENT.test(text) && /\b(?:the|is|was|please|can't|cannot|does|not found|due to)\b/i.test(text);
    },
  },
  {
    codes: ['S608'],
    title: 'the query is in a variable',
    only: 'footgun',
    test: (place) => {
      const { node } = place;
      const target = nearest(node, 'AugAssign')?.target ?? node;
      return (
        target.kind === 'Name' && assignedTo(target.id, place).some((value) => OPENS_STATEMENT.test(literalText(value)))
      );
    },
  },
  {
    codes: ['S608'],
    title: 'adjacent literals',
    only: 'footgun',
    test: (place) =>
      OPENS_STATEMENT.test(literalText(builtString(place))) &&
      someOwn(builtString(place), (node) => node.kind === 'Str' && node.literals.length > 1),
  },
  {
    codes: ['S608'],
    title: 'no space after `VALUES` or `SET`',
    only: 'footgun',
    test: (place) => /^(?:INSERT|REPLACE|UPDATE) .*\b(?:VALUES|SET)(?:\(|$)/is.test(literalText(place.node)),
  },
];
