import type { Block, Call, Expression, For, FunctionDef, Statement, While, With } from '../ast.ts';
import { lastName, withoutCall } from '../calls.ts';
import {
  ENDLESS_ITERATORS,
  NEVER_RETURNING_FUNCTIONS,
  NEVER_RETURNING_METHODS,
  NEVER_RETURNING_NAME,
  SWALLOWING_MANAGERS,
} from '../knowledge/exits.ts';
import { isStatement, walkOwn } from '../tree.ts';
import type { Model } from './model.ts';

function constantTruth(node: Expression): boolean | undefined {
  if (node.kind === 'Constant') return node.value === 'True' || node.value === '...';
  if (node.kind === 'Num' || node.kind === 'Str') return Boolean(node.value);
  const operand = node.kind === 'UnaryOp' && node.op === 'not' ? constantTruth(node.operand) : undefined;
  return operand === undefined ? undefined : !operand;
}

/** Only a `break`, `return` or exception leaves it. */
export function isEndless(loop: For | While, model: Model): boolean {
  if (loop.kind === 'While') return constantTruth(loop.test) === true;
  return loop.iter.kind === 'Call' && ENDLESS_ITERATORS.has(model.qualifiedName(loop.iter.func) ?? '');
}

export function swallowsExceptions(node: With): boolean {
  return node.items.some(
    ({ context }) => context.kind === 'Call' && SWALLOWING_MANAGERS.has(lastName(context.func) ?? ''),
  );
}

function breaks(body: Block): boolean {
  let found = false;
  walkOwn(body, (node) => {
    if (node.kind === 'For' || node.kind === 'While') {
      found ||= breaks(node.orelse);
      return 'skip';
    }
    found ||= node.kind === 'Break';
    return found || (isStatement(node) && !('body' in node || node.kind === 'If' || node.kind === 'Match'))
      ? 'skip'
      : undefined;
  });
  return found;
}

/** The body only holds a place: a docstring, `pass`, `...` or `raise NotImplementedError`. */
export function isStubBody(body: Block): boolean {
  return body.every((statement) => {
    if (statement.kind === 'Expr') return statement.value.kind === 'Str' || statement.value.kind === 'Constant';
    if (statement.kind !== 'Raise' || !statement.exc) return statement.kind === 'Pass';
    return lastName(withoutCall(statement.exc))?.startsWith('NotImplemented');
  });
}

/** Whether control can run past a statement or a call. */
export class Completion {
  readonly #model: Model;
  readonly #finishes = new Map<Block, boolean>();
  readonly #neverReturns = new Map<FunctionDef, boolean>();

  constructor(model: Model) {
    this.#model = model;
  }

  block(block: Block): boolean {
    let finishes = this.#finishes.get(block);
    if (finishes === undefined) {
      finishes = block.every(
        (statement, index) => this.statement(statement) || (statement.kind === 'With' && index + 1 < block.length),
      );
      this.#finishes.set(block, finishes);
    }
    return finishes;
  }

  statement(node: Statement): boolean {
    switch (node.kind) {
      case 'Return':
      case 'Raise':
      case 'Break':
      case 'Continue':
        return false;
      case 'Expr': {
        const call = node.value.kind === 'Await' ? node.value.value : node.value;
        return call.kind !== 'Call' || !this.neverReturns(call);
      }
      case 'Assert':
        return constantTruth(node.test) !== false;
      case 'If':
        return this.block(node.orelse) || node.branches.some(({ body }) => this.block(body));
      case 'For':
      case 'While':
        return (!isEndless(node, this.#model) && this.block(node.orelse)) || breaks(node.body);
      case 'With':
        return swallowsExceptions(node) || this.block(node.body);
      case 'Try':
        if (!this.block(node.finalbody)) return false;
        return (this.block(node.body) && this.block(node.orelse)) || node.handlers.some(({ body }) => this.block(body));
      case 'Match':
        return node.cases.some(({ body }) => this.block(body)) || !this.#model.isExhaustive(node);
      default:
        return true;
    }
  }

  neverReturns(call: Call): boolean {
    const { func } = call;
    const definition = this.#model.definitionOf(func);
    if (definition) {
      return (
        definition.kind === 'FunctionDef' &&
        definition.isAsync === (call.parent?.kind === 'Await') &&
        this.#neverReturning(definition)
      );
    }
    if (NEVER_RETURNING_FUNCTIONS.has(this.#model.qualifiedName(func) ?? '')) return true;
    if (NEVER_RETURNING_NAME.test(lastName(func) ?? '')) return true;
    return (
      func.kind === 'Attribute' && NEVER_RETURNING_METHODS.get(func.attr.id)?.test(lastName(func.value) ?? '') === true
    );
  }

  #neverReturning(definition: FunctionDef): boolean {
    let never = this.#neverReturns.get(definition);
    if (never === undefined) {
      // The placeholder ends a recursion.
      this.#neverReturns.set(definition, false);
      const { returns, isGenerator } = this.#model.bodyScope(definition);
      const declared = definition.returns ? this.#model.typeMembers(definition.returns).map(lastName) : [];
      const isWrapped = definition.decorators.some(
        (decorator) => !/^(?:static|class)method$/.test(lastName(decorator) ?? ''),
      );
      never =
        declared[0] === 'NoReturn' ||
        declared[0] === 'Never' ||
        (returns.length === 0 &&
          !isGenerator &&
          !isWrapped &&
          !isStubBody(definition.body) &&
          !this.block(definition.body));
      this.#neverReturns.set(definition, never);
    }
    return never;
  }
}
