// The shapes in which a handler that drops every error is usually meant.
import type { Block, ExceptHandler, Node, Statement, Try } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { CLEAN_UP_FUNCTIONS, namesCleanUp } from '../../python/knowledge/clean-up.ts';
import { isInStandardLibrary } from '../../python/knowledge/import-effects.ts';
import { importedName } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { blockOf, enclosing, inBlock, indexInBlock, someOwn } from '../../python/tree.ts';
import { commentsIn } from '../edits/text.ts';
import type { Context } from '../rule.ts';

/** What speaks to a tool, as `pragma: no cover` and `type: ignore[misc]` do, or puts the matter off. */
const NO_REASON =
  /#\s*(?:pragma:\s*no ?\w+|noqa\b(?::[A-Z\d, ]+\b)?|[a-z-]+:\s*[\w=-]+(?:,\s*[\w-]+)*(?:\[.*?\])?|(?:TODO|FIXME|XXX)\b[^#]*)/g;
/** The author has answered for the breadth of this handler. */
const ANSWERS_LINTER = /noqa\b.*\b(?:BLE001|E722)\b/i;
const ACCEPTS_FAILURE =
  /best.effort|\bignor|\bswallow|\bsuppress|\b(?:non?|not).(?:critical|fatal|essential)|\b(?:may|might|can) (?:fail|raise)|(?:never|not|n't) (?:\w+ )?(?:break|crash|fail|raise)/i;
const LINES_ABOVE = 3;

function hasReason(handler: ExceptHandler, { source }: Context): boolean {
  // The body is one keyword, so every `#` here starts a comment.
  const text = source.text.slice(handler.headerEnd, source.lineEnd(source.lineAt(handler.end)));
  const comments = text.match(/#.*/g) ?? [];
  return comments.some((comment) => ANSWERS_LINTER.test(comment) || /\p{L}/u.test(comment.replace(NO_REASON, '')));
}

/** A comment stands right above the `except`, or one at the `try` says that a failure does not matter. */
function hasReasonAbove(statement: Try, handler: ExceptHandler, { source, layout }: Context): boolean {
  const first = Math.max(1, source.lineAt(statement.start) - LINES_ABOVE);
  const above = blockOf(statement)[indexInBlock(statement) - 1];
  const start = Math.max(source.lineStart(first), above?.end ?? 0);
  const indentation = handler.start - source.lineStart(source.lineAt(handler.start));
  return commentsIn({ start, end: handler.start }, layout).some((comment) => {
    const text = source.slice(comment).replace(NO_REASON, '');
    const line = source.lineAt(comment.start);
    const headsHandler =
      line + 1 === source.lineAt(handler.start) && comment.start - source.lineStart(line) === indentation;
    return headsHandler ? /\p{L}/u.test(text) : ACCEPTS_FAILURE.test(text);
  });
}

function releases(statement: Statement, model: Model): boolean {
  if (statement.kind === 'Delete') return true;
  if (statement.kind === 'If') return statement.branches.every(({ body }) => cleansUp(body, model));
  if (statement.kind === 'For' || statement.kind === 'With') return cleansUp(statement.body, model);
  if (statement.kind !== 'Expr') return false;
  const call = statement.value.kind === 'Await' ? statement.value.value : statement.value;
  if (call.kind !== 'Call') return false;
  return namesCleanUp(lastName(call.func) ?? '') || CLEAN_UP_FUNCTIONS.has(model.qualifiedName(call.func) ?? '');
}

/** Something is released, and nothing is done before that. */
function cleansUp(block: Block, model: Model): boolean {
  const first = block.find(({ kind }) => kind !== 'Assign');
  return first !== undefined && releases(first, model);
}

/** It runs in a `finally`, while another error is handled, or in a function such as `close` or `__del__`. */
function runsDuringCleanUp(statement: Try): boolean {
  for (let outer: Node | null = statement.parent; outer; outer = outer.parent) {
    if (outer.kind === 'FunctionDef') return namesCleanUp(outer.name.id);
    if (outer.kind === 'ExceptHandler' || (outer.kind === 'Try' && inBlock(outer.finalbody, statement))) return true;
  }
  return false;
}

/** It starts by importing a library that it uses, or does nothing but import and use or record the result. */
function importsOptionally({ body }: Try, model: Model): boolean {
  const isImport = ({ kind }: Statement): boolean => kind === 'Import' || kind === 'ImportFrom';
  const isImportedHere = (node: Node): boolean =>
    node.kind === 'Name' &&
    !!model.referenceOf(node)?.variable?.bindings.some((each) => each.kind === 'import' && inBlock(body, each.node));
  const first = body[0]!;
  const names = first.kind === 'Import' || first.kind === 'ImportFrom' ? first.names : [];
  const startsWithLibrary = names.some((alias) => !isInStandardLibrary(importedName(alias)));
  if (startsWithLibrary && someOwn(body, isImportedHere)) return true;
  return (
    body.some(isImport) &&
    body.every((each) => isImport(each) || each.kind === 'Assign' || someOwn(each, isImportedHere))
  );
}

/** Success leaves, and failure goes on to the loop's next item or to the code below. */
function triesCandidates(statement: Try, handler: ExceptHandler): boolean {
  const skipsRest = handler.body[0]!.kind === 'Continue';
  const next = indexInBlock(statement) + 1;
  const rest = skipsRest ? blockOf(statement).slice(next, next + 1) : [];
  const onSuccess = [...statement.body, ...statement.orelse, ...rest];
  if (!someOwn(onSuccess, ({ kind }) => kind === 'Return' || kind === 'Break')) return false;
  for (let inner: Statement | undefined = statement; inner; inner = enclosing(inner, 'If', 'For', 'While')) {
    if (enclosing(inner, 'FunctionDef') !== enclosing(statement, 'FunctionDef')) break;
    if (inner.kind === 'For' || inner.kind === 'While' || indexInBlock(inner) < blockOf(inner).length - 1) return true;
  }
  return false;
}

export function isSilenceMeant(handler: ExceptHandler, context: Context): boolean {
  const statement = enclosing(handler, 'Try')!;
  return (
    hasReason(handler, context) ||
    hasReasonAbove(statement, handler, context) ||
    cleansUp(statement.body, context.model) ||
    runsDuringCleanUp(statement) ||
    importsOptionally(statement, context.model) ||
    triesCandidates(statement, handler)
  );
}
