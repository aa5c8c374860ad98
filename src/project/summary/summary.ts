// What other modules can learn of a module, as plain data. Offsets are those of its decoded text.
import type { BinaryOperator, Parameter } from '../../python/ast.ts';
import type { BindingKind } from '../../python/model/scope.ts';
import type { NoneExit } from '../../python/optional/none-exits.ts';
import type { Span } from '../../text/span.ts';
import type { ImportRequest } from '../imports/resolver.ts';
import type { Type } from '../types/value.ts';

export type LiteralValue = string | number | boolean;

/** An expression with its local variables followed, ready to be evaluated against a project. */
export type Term =
  | { readonly kind: 'unknown' | 'none' | 'ellipsis' }
  /** A value of a builtin class. `items` are those of a short list or tuple that is written out. */
  | { readonly kind: 'builtin'; readonly type: string; readonly value?: LiteralValue; readonly items?: readonly Term[] }
  /** A global of the module, or a builtin. */
  | { readonly kind: 'name'; readonly name: string }
  /** The module itself, unless `name` is given. */
  | ({ readonly kind: 'import'; readonly name?: string } & ImportRequest)
  | { readonly kind: 'attribute'; readonly of: Term; readonly name: string }
  | { readonly kind: 'subscript'; readonly of: Term; readonly index: Term }
  | CallTerm
  | { readonly kind: 'binary'; readonly left: Term; readonly op: BinaryOperator; readonly right: Term }
  | { readonly kind: 'union'; readonly options: readonly Term[] }
  /** What `await`, `for`, `with` and `except` make of a value, and the value where it is known not to be None. */
  | {
      readonly kind: 'awaited' | 'iterated' | 'iterated-async' | 'entered' | 'entered-async' | 'caught' | 'not-none';
      readonly of: Term;
    }
  | { readonly kind: 'unpacked'; readonly of: Term; readonly index: number; readonly count: number }
  | { readonly kind: 'declared'; readonly annotation: Term; readonly value?: Term }
  /** `self` or `cls`. */
  | { readonly kind: 'receiver'; readonly owner: Term; readonly isClass: boolean }
  | { readonly kind: 'type-variable'; readonly name: string }
  | { readonly kind: 'function'; readonly summary: FunctionSummary }
  | { readonly kind: 'class'; readonly summary: ClassSummary }
  /** A part of the file under analysis, worked out only if it is needed. No summary holds one. */
  | { readonly kind: 'deferred'; readonly type: () => Type };

export interface CallTerm {
  readonly kind: 'call';
  readonly callee: Term;
  readonly args: readonly Term[];
  readonly keywords: readonly KeywordTerm[];
  /** It has `*` or `**` arguments, which are left out, as are the positional ones after a `*`. */
  readonly unpacks?: boolean;
}

export interface KeywordTerm {
  readonly name: string;
  readonly value: Term;
}

/** One binding of a name in a module or a class, or of an attribute on `self`. Its span is the name's. */
export interface Definition extends Span {
  readonly name: string;
  readonly kind: BindingKind;
  readonly value?: Term;
  readonly annotation?: Term;
  /** It stands under an `if`, a `try` or a loop. */
  readonly isConditional?: boolean;
  /** It stands under `TYPE_CHECKING` or the main guard, or the module deletes it again. */
  readonly isSkippedOnImport?: boolean;
}

export interface ParameterSummary {
  readonly name: string;
  readonly role: Parameter['role'];
  readonly annotation?: Term;
  readonly default?: Term;
}

/** The span runs from `def` or `class` to the end of the body. */
interface DefinitionSummary extends Span {
  readonly name: string;
  readonly nameStart: number;
  /** Dotted within the module, as `User.save`. */
  readonly localName: string;
  readonly decorators: readonly Term[];
}

export interface FunctionSummary extends DefinitionSummary {
  readonly isAsync: boolean;
  readonly parameters: readonly ParameterSummary[];
  readonly returns?: Term;
  /** The `start` of the class whose method it is. */
  readonly owner?: number;
}

export interface ClassSummary extends DefinitionSummary {
  readonly bases: readonly Term[];
  readonly keywords: readonly KeywordTerm[];
  readonly typeParameters: readonly string[];
  /** In the order of the source. */
  readonly definitions: readonly Definition[];
}

/** It needs no function body. */
export interface ModuleSummary {
  readonly isPackage: boolean;
  readonly isStub: boolean;
  /** In the order of the source. */
  readonly definitions: readonly Definition[];
  readonly starImports: readonly (ImportRequest & { readonly start: number })[];
  /** The strings of `__all__`, where the module has one. It is complete if it is written out in one place. */
  readonly exports?: { readonly names: readonly string[]; readonly isComplete: boolean };
}

/** The shape of a call of an attribute: `receiver.name(…)`. */
export interface MethodCall {
  readonly name: string;
  readonly receiver: 'self' | 'super' | 'other';
  readonly positional: number;
  readonly keywords: readonly string[];
  readonly unpacks: boolean;
}

/** What only a function's body tells. */
export interface BodySummary {
  readonly isGenerator: boolean;
  /** It only holds a place: a docstring, `pass`, `...` or `raise NotImplementedError`. */
  readonly isStub: boolean;
  /** Its last statement is a `return` or a `raise`. */
  readonly endsInExit: boolean;
  /** One for each `return`, with the statement's span. */
  readonly returns: readonly (Span & { readonly value: Term })[];
  /** One for each `yield`. */
  readonly yields: readonly Term[];
  /** What it stores on `self` or `cls`, from nested functions too. */
  readonly attributes: readonly Definition[];
  readonly methodCalls: readonly MethodCall[];
}

/** How a function may give None, should its annotation allow that. `echoes` and `needs` are names of parameters. */
export type NoneExitSummary = Omit<NoneExit, 'echoes' | 'needs'> & Record<'echoes' | 'needs', string | undefined>;
