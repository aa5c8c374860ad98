// Before Python 3.14 an annotation is evaluated where it stands, so it cannot name what comes later.
import type { Name } from '../../python/ast.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Reference } from '../../python/model/scope.ts';
import { enclosing } from '../../python/tree.ts';
import { contains } from '../../text/span.ts';
import { insert } from '../edits/text.ts';
import type { Context, Report } from '../rule.ts';
import { typingOnlyBinding } from './typing-only.ts';

const FIRST_LAZY_MINOR = 14;

const postponesAnnotations = perModel((model) =>
  model.module.body.some(
    (statement) =>
      statement.kind === 'ImportFrom' &&
      statement.module === '__future__' &&
      statement.names.some(({ name }) => name.id === 'annotations'),
  ),
);

function isEvaluated(node: Name, model: Model): boolean {
  const holder = enclosing(node, 'Str', 'TypeParam', 'TypeAlias', 'AnnAssign', 'FunctionDef');
  if (holder?.kind === 'FunctionDef') return true;
  if (holder?.kind !== 'AnnAssign' || model.scopeOf(holder).kind === 'function') return false;
  // The value is stored before the annotation is evaluated.
  return !(holder.value && holder.target.kind === 'Name' && holder.target.id === node.id);
}

/** What is wrong with a name in an annotation that has no value yet when Python evaluates it. */
export function explainEagerAnnotation(reference: Reference, context: Context): Omit<Report, 'at'> | undefined {
  const { model, project, path } = context;
  const { node, variable, fallback, postponed } = reference;
  if (!postponed || !variable || model.isStub || postponesAnnotations(model)) return undefined;
  const skipped = fallback ? undefined : typingOnlyBinding(variable, model);
  if (!skipped && !model.isUnboundInPlace(reference)) return undefined;
  if (!isEvaluated(node, model) || model.inTypeCheckingBlock(node) || !model.isReachable(node)) return undefined;
  const oldest = project.imports.manifests.oldestPythonMinor(path);
  if (oldest === undefined || oldest >= FIRST_LAZY_MINOR) return undefined;
  const { site, node: definition } = (fallback ?? variable).bindings[0]!;
  const reason = skipped
    ? 'exists only for the type checker'
    : `is not defined ${contains(definition, node) ? 'until its own body has run' : 'yet'}`;
  const isWhole = /^(?:Parameter|FunctionDef|AnnAssign)$/.test(node.parent!.kind);
  return {
    message: `\`${node.id}\` ${reason}, so this annotation raises \`NameError\` on Python 3.${oldest}`,
    help: 'put the annotation in quotes, or add `from __future__ import annotations`',
    related: [{ start: site.start, end: site.end, label: 'defined here' }],
    fix: isWhole
      ? { title: 'Put it in quotes', safe: false, edits: [insert(node.start, '"'), insert(node.end, '"')] }
      : undefined,
  };
}
