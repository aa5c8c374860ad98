// Seeded edits that leave a file's syntax whole, and may break code far from them.
import { isStatement } from '../../src/python/tree.ts';
import { parser } from './analysis.ts';

const VALUES = ['None', '[]', '"text"', '0', '(1, 2)', 'iter([])'];

/** The ways to edit one node, each as a span and its new text. */
function editsOf(node, draw) {
  const edits = [];
  const before = (start, text) => edits.push([{ start, end: start }, text]);
  if (isStatement(node))
    edits.push([{ start: (node.decorators?.[0]?.start ?? node.start + 1) - 1, end: node.end }, 'pass']);
  if (isStatement(node) && node.value) edits.push([node.value, VALUES[draw(VALUES.length)]]);
  if (node.name?.id) before(node.name.end, '_too');
  if (node.kind === 'Attribute' && node.ctx === 'store') before(node.end, '_too');
  if (node.kind === 'ClassDef' && node.bases.length > 0) edits.push([node.bases[0], 'object']);
  if (node.kind === 'FunctionDef') {
    if (!node.isAsync) before(node.start, 'async ');
    if (node.parameters.length > 0) before(node.parameters[0].start, 'extra, ');
    if (node.returns) edits.push([node.returns, ['None', 'int | None', 'str'][draw(3)]]);
    if (node.decorators.length > 0) edits.push([node.decorators[0], ['property', 'staticmethod'][draw(2)]]);
    edits.push([node.body.at(-1), ['raise ValueError', 'yield 1', 'return'][draw(3)]]);
  }
  return edits;
}

/** The text with one such edit, unless it does not parse. */
export function withSlip(text, draw) {
  const { nodes = [] } = parser.parse(text);
  const isOuter = ({ parent }) => parent?.kind === 'Module' || parent?.kind === 'ClassDef';
  const edits = (draw(2) === 0 ? nodes.filter(isOuter) : nodes).flatMap((node) => editsOf(node, draw));
  if (edits.length === 0) return undefined;
  const [{ start, end }, replacement] = edits[draw(edits.length)];
  return text.slice(0, start) + replacement + text.slice(end);
}
