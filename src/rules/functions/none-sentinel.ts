import type { Expression, FunctionDef, Parameter } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { isStubBody } from '../../python/definitions.ts';
import type { Model } from '../../python/model/model.ts';
import { contains } from '../../text/span.ts';
import { walk } from '../../python/tree.ts';
import { hasPostponedAnnotations, spellImported } from '../edits/add-import.ts';
import { bodyIndentation, prependToBody } from '../edits/body.ts';
import { indentationAt, insert, replace } from '../edits/text.ts';
import type { Context, Edit, Fix } from '../rule.ts';

/** Evaluated in the body at each call, the default would read the same variables, with the same values. */
function isMovable(value: Expression, definition: FunctionDef, model: Model): boolean {
  const locals = model.bodyScope(definition).variables;
  let movable = true;
  walk(value, (node) => {
    if (node.kind === 'NamedExpr' || node.kind === 'Await' || node.kind === 'Yield') movable = false;
    if (node.kind !== 'Name' || node.ctx !== 'load') return;
    const variable = model.referenceOf(node)?.variable;
    if (variable && contains(value, variable.scope.node)) return;
    const isSettled =
      !variable ||
      (variable.scope.kind !== 'class' && variable.bindings.length === 1 && variable.bindings[0]!.kind !== 'loop');
    if (locals.has(node.id) || !isSettled) movable = false;
  });
  return movable;
}

/** Lets an annotation admit None, in a form that Python 3.8 can evaluate. */
function admitNone(annotation: Expression, context: Context): readonly Edit[] | undefined {
  const { model } = context;
  if (
    annotation.kind === 'Subscript' &&
    annotation.slice.kind === 'Tuple' &&
    model.qualifiedName(annotation.value) === 'typing.Annotated'
  )
    return admitNone(annotation.slice.elts[0]!, context);
  if (model.typeMembers(annotation).some((member) => isNone(member) || model.qualifiedName(member) === 'typing.Any'))
    return [];
  if (annotation.kind === 'BinOp' || (annotation.kind !== 'Str' && hasPostponedAnnotations(model)))
    return [insert(annotation.end, ' | None')];
  const optional = spellImported({ module: 'typing', member: 'Optional', form: 'from' }, annotation, context);
  return optional && [...optional.edits, replace(annotation, `${optional.text}[${context.source.slice(annotation)}]`)];
}

/** The default's text with its later lines moved to `indent`, unless a string that spans lines would change. */
function reindented(value: Expression, indent: string, { source }: Context): string {
  const text = source.slice(value);
  if (/^[[{]\s*[\]}]$/.test(text)) return text.replace(/\s+/, '');
  if (/"""|'''|\\[\r\n]/.test(text)) return text;
  const old = indentationAt(value.start, source);
  return text.replace(/(\r\n?|\n)([ \t]*)(?=\S)/g, (_, newline: string, own: string) =>
    own.startsWith(old) ? newline + indent + own.slice(old.length) : newline + indent,
  );
}

/** Makes None the default, and builds the old default in the body. */
export function noneSentinelFix(parameter: Parameter, value: Expression, context: Context): Fix | undefined {
  const definition = parameter.parent;
  if (definition?.kind !== 'FunctionDef' || !isMovable(value, definition, context.model)) return undefined;
  const annotationEdits = parameter.annotation ? admitNone(parameter.annotation, context) : [];
  if (!annotationEdits) return undefined;
  const edits = [...annotationEdits, replace(value, 'None')];
  if (!isStubBody(definition.body)) {
    const { indent, step } = bodyIndentation(definition, context);
    const name = context.source.slice(parameter.name);
    const code = reindented(value, indent + step, context);
    // Outside the signature's parentheses, an operator cannot span lines.
    const needsParentheses =
      /[\r\n]/.test(code) && (value.kind === 'BinOp' || value.kind === 'IfExp' || !/^[\w.]*[[{(]/.test(code));
    const guard = prependToBody(
      definition,
      [`if ${name} is None:`, `${step}${name} = ${needsParentheses ? `(${code})` : code}`],
      context,
    );
    if (!guard) return undefined;
    edits.push(guard);
  }
  return { title: 'Default to `None`, and build the value in the body', safe: false, edits };
}
