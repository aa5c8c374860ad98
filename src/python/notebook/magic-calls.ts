// In the tree, a magic is a call of an unknown function that is given the names which the magic may read or bind.
// So scopes, flow and types need know nothing of magics.
import type { Call, ExpressionContext, Expression, Name, Node } from '../ast.ts';
import type { Span } from '../../text/span.ts';
import { KEYWORDS } from '../syntax/scan/token.ts';
import type { MagicEffect } from './magics.ts';
import type { Magic } from './mask.ts';

const WORD = /(?<!\p{ID_Continue})[\p{ID_Start}_]\p{ID_Continue}*/gu;
const EXPANSION = /\$[\p{ID_Start}_]\p{ID_Continue}*|\{[^{}]*\}/gu;

function namesIn(text: string, { start, end }: Span, ctx: ExpressionContext): Name[] {
  const names = new Map<string, Name>();
  for (const { 0: word, index } of text.slice(start, end).matchAll(WORD)) {
    const id = word.normalize('NFKC');
    const place = { start: start + index, end: start + index + word.length };
    if (!KEYWORDS.has(id) && !names.has(id))
      names.set(id, { kind: 'Name', ...place, parent: null, id, ctx, reference: undefined, binding: undefined });
  }
  return [...names.values()];
}

function namesRead(text: string, part: Span & MagicEffect): Name[] {
  if (part.reads === 'all') return namesIn(text, part, 'load');
  return [...text.slice(part.start, part.end).matchAll(EXPANSION)].flatMap(({ 0: found, index }) =>
    namesIn(text, { start: part.start + index, end: part.start + index + found.length }, 'load'),
  );
}

function shellCall({ start, end }: Span, args: readonly Expression[]): Call {
  const func: Name = {
    kind: 'Name',
    start,
    end: start,
    parent: null,
    id: '%',
    ctx: 'load',
    reference: undefined,
    binding: undefined,
  };
  return { kind: 'Call', start, end, parent: null, func, args, keywords: [] };
}

function callOf(text: string, magic: Magic): Call {
  const bindings = magic.parts
    .flatMap((part) => (part.binds ? namesIn(text, part, 'store') : []))
    .map((target): Expression => {
      const { start, end } = target;
      return { kind: 'NamedExpr', start, end, parent: null, target, value: shellCall(target, []) };
    });
  return shellCall(magic, [...magic.parts.flatMap((part) => namesRead(text, part)), ...bindings]);
}

/** Puts a call in place of each magic's placeholder. The tree must be linked again. */
export function insertMagicCalls(text: string, nodes: readonly Node[], magics: readonly Magic[]): void {
  const byStart = new Map(magics.map((magic) => [magic.start, magic]));
  for (const { kind, start, parent } of nodes) {
    const magic = kind === 'List' ? byStart.get(start) : undefined;
    if (magic && parent && 'value' in parent) Object.assign(parent, { value: callOf(text, magic) });
  }
}
