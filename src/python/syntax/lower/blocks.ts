import type { Block, ExceptHandler, Expression, IfBranch, MatchCase, Module, Statement } from '../../ast.ts';
import type { Span } from '../../../text/span.ts';
import { refuse } from '../fault.ts';
import { unexpected } from '../grammar/explain.ts';
import { CLASS, DEF, FOR } from '../grammar/forms.ts';
import type { Reader } from '../grammar/phrase.ts';
import { Token } from '../scan/token.ts';
import type { Tokens } from '../scan/tokens.ts';
import { callArguments } from './arguments.ts';
import { bareExpression } from './displays.ts';
import { expressions, optionalExpression } from './expressions.ts';
import { caught, condition, headerColon, withItems } from './headers.ts';
import { defParameters, typeParameters } from './parameters.ts';
import { casePattern } from './patterns.ts';
import { simpleStatement } from './simple-statements.ts';
import { target } from './targets.ts';
import { trimmed } from '../../lists.ts';

export function lowerModule(reader: Reader): Module {
  const body = new BlockBuilder(reader).statements();
  return { kind: 'Module', start: 0, end: reader.tokens.source.length, parent: null, body };
}

/** Lowers tokens that hold one definition, which may be indented. */
export function lowerDefinition(reader: Reader): Statement | undefined {
  return new BlockBuilder(reader, reader.tokens.kind(1) === Token.Indent ? 2 : 1).statements()[0];
}

/** Goes through the logical lines, has each one parsed, and nests them as their indentation says. */
class BlockBuilder {
  private readonly reader: Reader;
  private readonly tokens: Tokens;
  /** The first token not yet lowered. */
  private next: number;
  /** Where the last statement ended. */
  private end = 0;

  constructor(reader: Reader, first = 1) {
    this.next = first;
    this.reader = reader;
    this.tokens = reader.tokens;
  }

  private at(kind: Token): boolean {
    return this.tokens.kind(this.next) === kind;
  }

  private atSoftKeyword(word: string): boolean {
    return this.at(Token.Name) && this.tokens.text(this.next) === word;
  }

  /** Lowers up to the end of the block, and passes it. */
  statements(): Statement[] {
    const body: Statement[] = [];
    while (!this.at(Token.Dedent) && !this.at(Token.End)) {
      const compound = this.compoundStatement();
      if (compound) body.push(compound);
      else this.simpleStatements(body);
    }
    this.next++;
    return trimmed(body);
  }

  private simpleStatements(body: Statement[]): Statement[] {
    const { reader, tokens } = this;
    let first = this.next;
    do {
      let limit = first;
      while (tokens.kind(limit) !== Token.Newline && tokens.kind(limit) !== Token.Semicolon) {
        limit = tokens.closer(limit) + 1;
      }
      if (limit === first) unexpected(tokens, limit);
      body.push(simpleStatement(reader, first, limit));
      this.end = tokens.end(limit - 1);
      first = tokens.kind(limit) === Token.Semicolon ? limit + 1 : limit;
    } while (tokens.kind(first) !== Token.Newline);
    reader.refuseUnclaimed();
    this.next = first + 1;
    return body;
  }

  private compoundStatement(): Statement | undefined {
    const { tokens, next } = this;
    const isAsync = this.at(Token.Async);
    switch (tokens.kind(isAsync ? next + 1 : next)) {
      case Token.Def:
        return this.functionDef([]);
      case Token.For:
        return this.forLoop(isAsync);
      case Token.With:
        return this.withBlock(isAsync);
    }
    switch (tokens.kind(next)) {
      case Token.If:
        return this.ifChain();
      case Token.While:
        return this.whileLoop();
      case Token.Try:
        return this.tryBlock();
      case Token.Class:
        return this.classDef([]);
      case Token.At:
        return this.decorated();
      case Token.Name:
        return this.atMatch() ? this.match() : undefined;
      case Token.Fault:
        return unexpected(tokens, next);
      case Token.Indent:
        return refuse(
          tokens.span(next + 1),
          'this line is indented, but no block opens here',
          'line it up with the code above',
        );
      case Token.Elif:
      case Token.Else:
      case Token.Except:
      case Token.Finally: {
        const help = 'line it up with the statement that it belongs to, and keep the clauses in order';
        return refuse(tokens.span(next), `this \`${tokens.text(next)}\` continues no statement`, help);
      }
      default:
        return undefined;
    }
  }

  /** The colon of the header that starts at the next token. */
  private colon(): number {
    const { tokens, next } = this;
    const colon = headerColon(tokens, next);
    if (tokens.kind(colon) === Token.Colon) return colon;
    return refuse(
      tokens.span(colon - 1),
      `this \`${tokens.text(next)}\` line lacks its colon`,
      'end the header with `:`',
    );
  }

  /** The first code from `token` on or else the end of the last line. */
  private codeFrom(token: number): Span {
    const { tokens } = this;
    let found = token;
    while (tokens.kind(found) === Token.Dedent || tokens.kind(found) === Token.Indent) found++;
    if (tokens.kind(found) !== Token.End) return tokens.span(found);
    const end = tokens.source.replace(/\r?\n$|\r$/, '').length;
    return { start: end, end };
  }

  private enterBlock(colon: number): void {
    const { tokens } = this;
    if (tokens.kind(colon + 2) !== Token.Indent) {
      refuse(
        this.codeFrom(colon + 2),
        `an indented block must follow the \`${tokens.text(this.next)}\` line`,
        'indent its body, or add `pass`',
      );
    }
    this.next = colon + 3;
  }

  private body(colon: number): Block {
    this.reader.refuseUnclaimed();
    if (this.tokens.kind(colon + 1) === Token.Newline) {
      this.enterBlock(colon);
      return this.statements();
    }
    this.next = colon + 1;
    return trimmed(this.simpleStatements([]));
  }

  /** The body of an `else`, `try` or `finally`, if that comes next. */
  private bareClause(keyword: Token): Block {
    if (!this.at(keyword)) return [];
    const { tokens, next } = this;
    if (tokens.kind(next + 1) === Token.If)
      refuse(tokens.span(next, next + 1), 'Python has no `else if`', 'write `elif`');
    const colon = this.colon();
    return colon === next + 1 ? this.body(colon) : unexpected(tokens, next + 1);
  }

  private ifChain(): Statement {
    const { reader, tokens } = this;
    const branches: IfBranch[] = [];
    do {
      const start = tokens.start(this.next);
      const colon = this.colon();
      const test = condition(reader, this.next, colon);
      const body = this.body(colon);
      branches.push({ kind: 'IfBranch', start, end: this.end, parent: null, headerEnd: tokens.end(colon), test, body });
    } while (this.at(Token.Elif));
    const orelse = this.bareClause(Token.Else);
    return { kind: 'If', start: branches[0]!.start, end: this.end, parent: null, branches: trimmed(branches), orelse };
  }

  private whileLoop(): Statement {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const test = condition(reader, next, colon);
    const body = this.body(colon);
    const orelse = this.bareClause(Token.Else);
    const headerEnd = tokens.end(colon);
    return { kind: 'While', start: tokens.start(next), end: this.end, parent: null, headerEnd, test, body, orelse };
  }

  private forLoop(isAsync: boolean): Statement {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const header = reader.read(FOR, isAsync ? next + 1 : next, colon);
    const bound = target(header, header.shape.children[0]!);
    const iter = expressions(header, header.shape.children[1]!);
    const body = this.body(colon);
    const orelse = this.bareClause(Token.Else);
    const start = tokens.start(next);
    const headerEnd = tokens.end(colon);
    return { kind: 'For', start, end: this.end, parent: null, headerEnd, isAsync, target: bound, iter, body, orelse };
  }

  private withBlock(isAsync: boolean): Statement {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const items = withItems(reader, isAsync ? next + 1 : next, colon);
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return { kind: 'With', start: tokens.start(next), end: this.end, parent: null, headerEnd, isAsync, items, body };
  }

  private tryBlock(): Statement {
    const { tokens, next } = this;
    const body = this.bareClause(Token.Try);
    const isStar = this.at(Token.Except) && tokens.kind(this.next + 1) === Token.Star;
    const handlers: ExceptHandler[] = [];
    while (this.at(Token.Except)) handlers.push(this.handler(isStar));
    const orelse = handlers.length > 0 ? this.bareClause(Token.Else) : [];
    const finalbody = this.bareClause(Token.Finally);
    if (handlers.length + finalbody.length === 0) {
      const at = this.codeFrom(this.next);
      refuse(at, 'a `try` block must be followed by `except` or `finally`', 'add one, lined up with the `try`');
    }
    const start = tokens.start(next);
    const headerEnd = tokens.end(next + 1);
    return { kind: 'Try', start, end: this.end, parent: null, headerEnd, isStar, body, handlers, orelse, finalbody };
  }

  private handler(isStar: boolean): ExceptHandler {
    const { reader, tokens, next } = this;
    if (isStar !== (tokens.kind(next + 1) === Token.Star)) {
      refuse(
        tokens.span(next),
        'one `try` cannot have both `except` and `except*`',
        'use one kind for all its handlers',
      );
    }
    const colon = this.colon();
    const { type, name } = caught(reader, isStar ? next + 1 : next, colon);
    if (isStar && !type)
      refuse(tokens.span(next, colon), '`except*` needs an exception type', 'name the type to catch');
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return {
      kind: 'ExceptHandler',
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd,
      type,
      name,
      body,
    };
  }

  private decorated(): Statement {
    const { reader, tokens } = this;
    const decorators: Expression[] = [];
    while (this.at(Token.At)) {
      const newline = tokens.find(Token.Newline, this.next, tokens.count);
      decorators.push(condition(reader, this.next, newline));
      this.next = newline + 1;
    }
    if (this.at(Token.Class)) return this.classDef(decorators);
    if (tokens.kind(this.at(Token.Async) ? this.next + 1 : this.next) === Token.Def)
      return this.functionDef(decorators);
    const at = this.codeFrom(this.next);
    return refuse(
      at,
      'a decorator must be followed by a `def` or a `class`',
      'put the definition right below it, lined up',
    );
  }

  private functionDef(decorators: Expression[]): Statement {
    const { reader, tokens, next } = this;
    const isAsync = this.at(Token.Async);
    const keyword = isAsync ? next + 1 : next;
    const colon = this.colon();
    const header = reader.read(DEF, keyword, colon);
    const [, parentheses, annotation] = header.shape.children;
    const name = reader.identifier(keyword + 1);
    const typeParams = typeParameters(reader, keyword + 1);
    const parameters = defParameters(reader, header.first(parentheses!));
    const returns = optionalExpression(header, annotation);
    const body = this.body(colon);
    return {
      kind: 'FunctionDef',
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd: tokens.end(colon),
      isAsync,
      decorators,
      name,
      typeParams,
      parameters,
      returns,
      body,
    };
  }

  private classDef(decorators: Expression[]): Statement {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    const header = reader.read(CLASS, next, colon);
    const name = reader.identifier(next + 1);
    const typeParams = typeParameters(reader, next + 1);
    const parentheses = header.shape.children[1];
    const { args: bases, keywords } = parentheses
      ? callArguments(reader, header.first(parentheses))
      : { args: [], keywords: [] };
    const body = this.body(colon);
    return {
      kind: 'ClassDef',
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd: tokens.end(colon),
      decorators,
      name,
      typeParams,
      bases,
      keywords,
      body,
    };
  }

  /** `match` is a keyword only on a line that ends in a colon. */
  private atMatch(): boolean {
    if (!this.atSoftKeyword('match')) return false;
    const { tokens, next } = this;
    const colon = headerColon(tokens, next);
    return colon > next + 1 && tokens.kind(colon) === Token.Colon && tokens.kind(colon + 1) === Token.Newline;
  }

  private match(): Statement {
    const { reader, tokens, next } = this;
    const colon = this.colon();
    if (tokens.kind(next + 1) === Token.Yield) unexpected(tokens, next + 1);
    const subject = bareExpression(reader, next, colon);
    this.enterBlock(colon);
    const cases: MatchCase[] = [];
    while (!this.at(Token.Dedent)) cases.push(this.matchCase());
    this.next++;
    const headerEnd = tokens.end(colon);
    return { kind: 'Match', start: tokens.start(next), end: this.end, parent: null, headerEnd, subject, cases };
  }

  private matchCase(): MatchCase {
    const { reader, tokens, next } = this;
    if (!this.atSoftKeyword('case')) {
      refuse(
        tokens.span(next),
        'only `case` clauses can stand in a `match` block',
        'move this into a case, or out of the block',
      );
    }
    const colon = this.colon();
    const guardKeyword = tokens.find(Token.If, next, colon);
    const pattern = casePattern(reader, next, guardKeyword);
    const guard = guardKeyword < colon ? condition(reader, guardKeyword, colon) : null;
    const body = this.body(colon);
    const headerEnd = tokens.end(colon);
    return {
      kind: 'MatchCase',
      start: tokens.start(next),
      end: this.end,
      parent: null,
      headerEnd,
      pattern,
      guard,
      body,
    };
  }
}
