import type { AnnAssign, Expression } from '../../python/ast.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { replace } from '../edits/text.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';

/** No type is written this way. */
function isValue(annotation: Expression, statement: AnnAssign, { model }: Context): boolean {
  switch (annotation.kind) {
    case 'Num':
    case 'FString':
    case 'Await':
    case 'Compare':
    case 'ListComp':
    case 'DictComp':
      return true;
    case 'Constant':
      return annotation.value === 'True' || annotation.value === 'False';
    case 'List':
      return annotation.elts.length === 0;
    case 'Dict':
      return annotation.entries.length === 0;
    case 'Call':
      // Libraries build the types of fields with calls.
      return statement.parent?.kind !== 'ClassDef' && model.typeOf(annotation) !== undefined;
    case 'Name':
      if (parameterOf(annotation, model)) return statement.target.kind === 'Attribute';
      // A string may be the alias of a type.
      return ![undefined, 'None', 'str'].includes(model.typeOf(annotation));
    default:
      return false;
  }
}

function isType(annotation: Expression, { model }: Context): boolean {
  return model.typeMembers(annotation).some((member) => {
    const head = member.kind === 'Subscript' ? member.value : member;
    return (
      /^(?:builtins|typing)\./.test(model.qualifiedName(head) ?? '') ||
      (/^_?[A-Z].*[a-z]/.test(lastName(head) ?? '') && annotation.kind !== 'Str')
    );
  });
}

function check(statement: AnnAssign, context: Context): void {
  const { target, annotation, value } = statement;
  const { model, source, report } = context;
  if (value || model.isStub) return;
  const isDeclarable = target.kind === 'Name' || (target.kind === 'Attribute' && model.receiverClass(target.value));
  const isSlip =
    isValue(annotation, statement, context) ||
    (!isDeclarable && ((target.kind === 'Subscript' && target.value.kind !== 'List') || !isType(annotation, context)));
  if (!isSlip || isCaught(statement, [], model)) return;
  const colon = { start: target.end, end: annotation.start };
  report({
    at: statement,
    message: `\`:\` makes this an annotation, so nothing is stored in \`${excerpt(target, source)}\``,
    help: 'write `=` in place of `:`',
    // An annotation of a bare name is recorded, and some code reads it.
    doubtful: target.kind === 'Name',
    fix:
      source.slice(colon).trim() === ':'
        ? { title: 'Write `=`', safe: false, edits: [replace(colon, ' = ')] }
        : undefined,
  });
}

export const annotationForAssignment: SyntaxRule = {
  code: 'B032',
  name: 'unintentional-type-annotation',
  level: 'error',
  warns: 'about a bare name',
  summary: 'A statement has `:` where `=` was meant.',
  explanation: `\`page["title"]: "Welcome"\` is a valid annotation, and stores nothing.

The rule reports an annotation of an item, of another object's attribute, and one that is plainly a value, such as \`self.size: size\`. It leaves alone a declaration with a type.`,
  bad: 'page = {}\npage["size"]: 20\nprint(page)\n',
  good: 'page = {}\npage["size"] = 20\nprint(page)\n',
  fix: 'Writes `=`. Unsafe, since the value is then stored.',
  on: { AnnAssign: check },
};
