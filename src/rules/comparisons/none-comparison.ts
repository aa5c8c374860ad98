import type { Compare, Expression, Node } from '../../python/ast.ts';
import { dottedName, isNone, lastName } from '../../python/calls.ts';
import { ARRAY_PACKAGES, CONDITION_TAKERS, QUERY_PACKAGES } from '../../python/knowledge/operator-libraries.ts';
import type { Model } from '../../python/model/model.ts';
import { replaceWords } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { SyntaxRule } from '../rule.ts';
import { isTruthTested } from './truth.ts';

const MAX_STEPS = 12;

/** The result is used as only a query or a mask can be: `a & b`, `rows[mask]`, `.any()`, `.where(...)`. */
function isUsedAsCondition(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'BinOp':
      return parent.op === '&' || parent.op === '|';
    case 'UnaryOp':
    case 'Attribute':
    case 'Subscript':
      return true;
    case 'Call':
      return CONDITION_TAKERS.test(lastName(parent.func) ?? '');
    case 'Keyword':
      return CONDITION_TAKERS.test(parent.name?.id ?? '') || isUsedAsCondition(parent);
    case 'List':
    case 'Tuple':
    case 'Starred':
    case 'IfExp':
    case 'ListComp':
    case 'GeneratorExp':
      return isUsedAsCondition(parent);
    default:
      return false;
  }
}

/** The value is made by, or declared as a type of, a library that overloads `==`. */
function comesFromLibrary(operand: Expression, model: Model): boolean {
  let node = operand;
  for (let step = 0; step < MAX_STEPS; step++) {
    const library = model.qualifiedName(node)?.split('.')[0];
    if (library) return QUERY_PACKAGES.includes(library) || ARRAY_PACKAGES.includes(library);
    if (node.kind === 'Call') node = node.func;
    else if (node.kind === 'BinOp') node = node.left;
    else if (node.kind === 'Subscript') node = node.value;
    else if (node.kind === 'Attribute') node = model.annotationOf(node) ?? node.value;
    else if (node.kind === 'Name') node = model.annotationOf(node) ?? model.resolve(node);
    else break;
  }
  return false;
}

/** `User.email` or `users.c.email`: models are mostly imported from the project, so only the spelling tells. */
function looksLikeColumn(operand: Expression, model: Model): boolean {
  if (operand.kind !== 'Attribute') return false;
  if (/^(?:[A-Z][A-Za-z\d]*[a-z]\w*|c|columns)$/.test(lastName(operand.value) ?? '')) return true;
  return dottedName(operand.value) !== undefined && QUERY_PACKAGES.some((name) => model.importedPackages.has(name));
}

function isOverloaded(compare: Compare, operand: Expression, model: Model): boolean {
  if (isTruthTested(compare)) return false;
  return isUsedAsCondition(compare) || looksLikeColumn(operand, model) || comesFromLibrary(operand, model);
}

export const noneComparison: SyntaxRule = {
  code: 'E711',
  name: 'none-comparison',
  level: 'error',
  summary: 'A comparison with `None` by `==` or `!=`.',
  explanation: `\`==\` asks the object's own \`__eq__\`, which may answer anything: an array gives an array, and \`mock.ANY\` says yes. \`is None\` always tests for \`None\` itself.

SQLAlchemy filters and NumPy or pandas expressions are left alone, because there \`==\` builds a query or a mask and \`is\` would break it.`,
  bad: 'def greet(user):\n    if user == None:\n        print("hello, stranger")\n',
  good: 'def greet(user):\n    if user is None:\n        print("hello, stranger")\n',
  fix: 'Writes `is` or `is not`. Unsafe, because the object may overload `==` on purpose.',
  on: {
    Compare(compare, { model, source, report }) {
      compare.operators.forEach((operator, index) => {
        if (operator.op !== '==' && operator.op !== '!=') return;
        const left = compare.operands[index]!;
        const right = compare.operands[index + 1]!;
        const [none, other] = isNone(right) ? [right, left] : [left, right];
        if (!isNone(none) || isOverloaded(compare, other, model)) return;
        const identity = operator.op === '==' ? 'is' : 'is not';
        const value = excerpt(other, source, 'value');
        // CPython warns about `is` with a literal.
        const isLiteral = other.kind === 'Num' || other.kind === 'Str';
        report({
          at: none,
          message: `\`${operator.op} None\` lets \`${value}\` decide the answer through its \`__eq__\``,
          help: `write \`${value} ${identity} None\``,
          fix: isLiteral
            ? undefined
            : { title: `Use \`${identity}\``, safe: false, edits: [replaceWords(operator, identity, source)] },
        });
      });
    },
  },
};
