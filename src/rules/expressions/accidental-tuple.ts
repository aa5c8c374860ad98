import type { AnnAssign, Assign, Call, ClassDef, Expression, Statement, Str, Tuple } from '../../python/ast.ts';
import { keywordArgument, lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { SEQUENCE_OPTION } from '../../python/knowledge/library-calls.ts';
import type { Model } from '../../python/model/model.ts';
import { indexInBlock, statementOf } from '../../python/tree.ts';
import { declaredTypeOf, excludes } from '../../python/values/declared-types.ts';
import { isParenthesized } from '../edits/parentheses.ts';
import { insert, replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isCondition } from './constant-operands.ts';
import { isUsedAsCollection, MAX_READS, soleReadsOf } from './value-uses.ts';

const TAKES_SCALAR =
  /^(?:builtins\.(?:int|float|open|range|round|abs)|time\.sleep|pathlib\.Path|os\.path\.(?!common)\w+)$/;

function isScalar(node: Expression, model: Model): boolean {
  return ![undefined, 'tuple', 'None'].includes(model.typeOf(node));
}

/** With a tuple, the code around the read fails or always comes out the same. */
function rejectsTuple(read: Expression, model: Model): boolean {
  const parent = read.parent!;
  switch (parent.kind) {
    case 'Attribute':
      return !/^(?:count|index|__\w+__)$/.test(parent.attr.id);
    case 'Call':
      return parent.func === read || TAKES_SCALAR.test(model.qualifiedName(parent.func) ?? '');
    case 'Subscript':
      return parent.value === read && (parent.ctx !== 'load' || parent.slice.kind === 'Str');
    case 'BinOp':
      if (parent.op === '+') return isScalar(parent.left, model) || isScalar(parent.right, model);
      return /^(?:-|\/|\/\/|\*\*)$/.test(parent.op);
    case 'AugAssign':
      return parent.target === read && parent.op !== '*' && isScalar(parent.value, model);
    case 'Compare':
      return !parent.operators[0]!.op.endsWith('in') && parent.operands.some((each) => isScalar(each, model));
    case 'Await':
    case 'WithItem':
      return true;
    default:
      return false;
  }
}

function expectsTuple(read: Expression): boolean {
  const parent = read.parent!;
  if (parent.kind === 'Dict')
    return parent.entries.length <= MAX_READS && parent.entries.some(({ key }) => key === read);
  return (
    isUsedAsCollection(read) || parent.kind === 'Subscript' || parent.kind === 'BinOp' || parent.kind === 'AugAssign'
  );
}

/** An enum unpacks the tuple, a base class may read it, or the line above is a longer tuple. */
function mayWantTuple(owner: ClassDef, statement: Statement, name: string, model: Model): boolean {
  if (SEQUENCE_OPTION.test(name)) return true;
  const above = owner.body[indexInBlock(statement) - 1];
  if (above?.kind === 'Assign' && above.value.kind === 'Tuple' && above.value.elts.length > 1) return true;
  return (
    owner.bases.some((base) => /(?:Enum|Flag)$/.test(lastName(base) ?? '')) ||
    attributeReads(name, model).slice(0, MAX_READS).some(expectsTuple)
  );
}

/** Nothing proves the comma stray, but nothing wants a tuple either, and the statement reads as a plain one. */
function looksStray(target: Expression, tuple: Tuple, reads: readonly Expression[], model: Model): boolean {
  const item = tuple.elts[0];
  const name = lastName(target) ?? '';
  if (name.startsWith('__') || reads.some(expectsTuple)) return false;
  const owner = tuple.parent?.parent;
  if (owner?.kind === 'ClassDef' && mayWantTuple(owner, statementOf(tuple)!, name, model)) return false;
  if (reads.some((read) => isCondition(read) || read.parent?.kind === 'FormattedValue')) return true;
  // A plural name is the one hint that a collection is meant.
  return !/s$/i.test(name) || name.replace(/^_/, '') === lastName(item!);
}

function isDeclaredOtherwise(annotation: Expression, item: Expression, isBare: boolean, model: Model): boolean {
  if (!excludes(annotation, 'tuple', model)) return false;
  // A tuple in parentheses under the annotation of another collection is meant, if ill declared.
  const isCollection = (['list', 'set', 'frozenset'] as const).some((type) => !excludes(annotation, type, model));
  return isBare || !isCollection || !excludes(annotation, model.typeOf(item) ?? 'tuple', model);
}

function checkTuple(statement: Assign | AnnAssign, target: Expression, tuple: Tuple, context: Context): void {
  const { model, source, report } = context;
  const item = tuple.elts[0]!;
  const annotation = statement.kind === 'AnnAssign' ? statement.annotation : model.annotationOf(target);
  const reads = soleReadsOf(target, model);
  const misuse = reads.find(
    (read) => rejectsTuple(read, model) && !isCaught(read, ['TypeError', 'AttributeError'], model),
  );
  const isBare = source.text[tuple.end - 1] === ',';
  const isSure = Boolean(misuse ?? (annotation && isDeclaredOtherwise(annotation, item, isBare, model)));
  // A formatter puts parentheses around a stray comma, as in `self.name = (name,)`.
  const isCopy =
    target.kind === 'Attribute' &&
    statement.parent?.kind === 'FunctionDef' &&
    item.kind === 'Name' &&
    item.id === target.attr.id;
  if (!isSure && (!(isBare || isCopy) || annotation || !looksStray(target, tuple, reads, model))) return;
  const comma = item.end + source.text.slice(item.end, tuple.end).search(/,\s*\)?$/);
  report({
    at: tuple,
    message: `the trailing comma makes \`${excerpt(target, source)}\` a tuple that holds the value`,
    help: isSure ? 'remove the comma' : 'remove the comma, or put parentheses around a tuple that is meant',
    related: misuse ? [{ start: misuse.start, end: misuse.end, label: 'used as the value itself here' }] : [],
    doubtful: !isSure,
    fix:
      comma < item.end
        ? undefined
        : { title: 'Remove the comma', safe: false, edits: [replace({ start: comma, end: comma + 1 }, '')] },
  });
}

function checkAssignment(statement: Assign | AnnAssign, context: Context): void {
  const { value } = statement;
  if (value?.kind !== 'Tuple' || value.elts.length !== 1 || value.elts[0]!.kind === 'Starred') return;
  const target = statement.kind === 'Assign' ? statement.targets[0]! : statement.target;
  if (!('elts' in target)) checkTuple(statement, target, value, context);
}

function isSearchedForItem(read: Expression): boolean {
  const parent = read.parent!;
  return isUsedAsCollection(read) && (parent.kind !== 'Compare' || parent.operands[0]!.kind !== 'Str');
}

function checkString(string: Str, context: Context): void {
  const parent = string.parent!;
  const target =
    parent.kind === 'Assign'
      ? parent.targets[0]
      : parent.kind === 'AnnAssign' && parent.value === string
        ? parent.target
        : undefined;
  if ((!target && !isSearchedForItem(string)) || !isParenthesized(string, context)) return;
  const { model, source, report } = context;
  // Parentheses also serve to wrap a long text, and a run of marks or digits is a set of characters.
  if (!/^[\w.:/-]*[a-z]{2}[\w.:/-]*$/i.test(string.value) || /abc|0123|aeiou/i.test(string.value)) return;
  const isWrapped = source.text[string.start - 1] !== '(';
  const name = (target && lastName(target)) ?? '';
  const isOption =
    parent.parent?.kind === 'ClassDef' && !isWrapped && (SEQUENCE_OPTION.test(name) || name.endsWith('fields'));
  const isSearched = !target || name === '__all__' || soleReadsOf(target, model).some(isSearchedForItem);
  if (!isSearched && (!isOption || string.value === '__all__')) return;
  report({
    at: string,
    message: 'without a comma these parentheses make no tuple, so the string is searched or walked letter by letter',
    help: 'add a comma after each string',
    doubtful: !isSearched || (isWrapped && string.literals.length === 1),
    fix: { title: 'Add the comma', safe: false, edits: string.literals.map(({ end }) => insert(end, ',')) },
  });
}

/** The argument that holds the values of a query, or those of a thread's function. */
function sequenceArgument(call: Call): Expression | undefined {
  const name = lastName(call.func);
  if (name === 'Thread' || name === 'Process') return keywordArgument(call, 'args');
  const [query, values] = call.args;
  return name === 'execute' && query?.kind === 'Str' && /\?|%s/.test(query.value) ? values : undefined;
}

function checkCall(call: Call, context: Context): void {
  const passed = sequenceArgument(call);
  if (!passed || !/^(?:Name|Attribute|Str|Num)$/.test(passed.kind) || !isParenthesized(passed, context)) return;
  const type = declaredTypeOf(passed, context.model);
  if (type === 'tuple' || type === 'list' || type === 'dict') return;
  context.report({
    at: passed,
    message: 'without a comma these parentheses make no tuple, so the value itself is taken for the list of values',
    help: 'add a comma after it',
    // Some drivers take a single value too.
    doubtful: !type || lastName(call.func) === 'execute',
    fix: { title: 'Add the comma', safe: false, edits: [insert(passed.end, ',')] },
  });
}

export const accidentalTuple: SyntaxRule = {
  code: 'FG211',
  name: 'accidental-tuple',
  level: 'error',
  warns:
    'about a trailing comma without parentheses, where nothing shows whether a tuple is wanted, and about `execute(query, (value))`',
  summary: 'A stray comma makes a tuple, or a missing one fails to.',
  explanation: `The comma makes a tuple, not the parentheses. \`verbose = False,\` is a tuple, which is true. \`level in ("trace")\` searches a string, and also finds \`"race"\` and \`""\`.

A trailing comma blocks where the annotation allows no tuple, or the variable or attribute is then used as a tuple cannot be. The rule leaves alone unpacking, and sets of characters.`,
  bad: 'verbose: bool = False,\nprint("loud" if verbose else "quiet")\n',
  good: 'verbose: bool = False\nprint("loud" if verbose else "quiet")\n',
  fix: 'Removes or adds the comma. Unsafe, since the value changes.',
  on: { Assign: checkAssignment, AnnAssign: checkAssignment, Str: checkString, Call: checkCall },
};
