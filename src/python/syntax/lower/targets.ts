import type { Expression } from '../../ast.ts';
import type { Span } from '../../../text/span.ts';
import { refuse } from '../fault.ts';
import { ASSIGNMENT_HELP } from '../grammar/explain.ts';
import type { Phrase } from '../grammar/phrase.ts';
import type { Shape } from '../grammar/shapes.ts';
import { expressions } from './expressions.ts';

function describe(node: Expression): string {
  switch (node.kind) {
    case 'Call':
      return 'a call';
    case 'Constant':
      return `\`${node.value}\``;
    case 'Num':
    case 'Str':
    case 'FString':
    case 'Dict':
    case 'Set':
      return 'a literal';
    case 'Starred':
      return 'a starred name';
    default:
      return 'this expression';
  }
}

export function refuseSecondStar([, second]: readonly Span[]): void {
  if (second) refuse(second, 'only one starred name can take the remaining items', 'remove one of the stars');
}

export function checkTarget(node: Expression, ctx: 'store' | 'del'): void {
  if (node.kind === 'Name' || node.kind === 'Attribute' || node.kind === 'Subscript') return;
  if (node.kind === 'Tuple' || node.kind === 'List') {
    for (const item of node.elts) checkTarget(item, ctx);
    return refuseSecondStar(node.elts.filter(({ kind }) => kind === 'Starred'));
  }
  if (node.kind === 'Starred' && ctx === 'store') return checkTarget(node.value, ctx);
  if (ctx === 'del') refuse(node, `Python cannot delete ${describe(node)}`, 'delete a name, an attribute or an item');
  refuse(node, `Python cannot assign to ${describe(node)}`, ASSIGNMENT_HELP);
}

/** What an assignment, a `for` or a `with` binds. */
export function target(phrase: Phrase, shape: Shape): Expression {
  const node = expressions(phrase, shape, 'store');
  checkTarget(node, 'store');
  return node;
}

/** The target of an augmented or annotated assignment. */
export function singleTarget(phrase: Phrase, shape: Shape): Expression {
  const node = target(phrase, shape);
  if (node.kind === 'Name' || node.kind === 'Attribute' || node.kind === 'Subscript') return node;
  return refuse(node, 'this kind of assignment takes only one target', 'write one statement for each target');
}
