// A result that its annotation excludes often shows only that the annotation is wrong. This tells when it shows more.
import { allowsType } from '../../project/types/assignable.ts';
import { isInstanceOf, mayBeNone, NONE, sole, type Type, withoutNone } from '../../project/types/value.ts';
import type { Call, Expression, FunctionDef } from '../../python/ast.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import { MAX_READS, soleReadsOf } from '../expressions/value-uses.ts';
import type { Context } from '../rule.ts';
import { isMisused, isNumber, isText } from './misuse.ts';
import { callsInFile } from './tuple-lengths.ts';

function usesOfResult(call: Call, { model }: Context): Expression[] {
  const result = call.parent?.kind === 'Await' ? call.parent : call;
  return result.parent?.kind === 'Assign' ? soleReadsOf(result.parent.targets[0]!, model) : [result];
}

/** Judges the wrong results of one function. */
export class ResultHarm {
  readonly #definition: FunctionDef;
  readonly #declared: Type;
  readonly #context: Context;
  #uses: readonly Expression[] | undefined;
  #hasFittingResult: boolean | undefined;

  constructor(definition: FunctionDef, annotation: Expression, context: Context) {
    this.#definition = definition;
    this.#declared = withoutNone(context.types.declared(annotation));
    this.#context = context;
  }

  isShown(value: Expression, type: Type): boolean {
    const { path, model } = this.#context;
    const declared = this.#declared;
    if (this.#isMisusedHere(type)) return true;
    // Tests hand out stand-ins, and a written None is meant.
    if (isTestFile(path, model) || mayBeNone(type) || this.#isOnlyAnnotatedNow(value)) return false;
    const length = sole(type, 'instance')?.items?.length;
    const promised = sole(declared, 'instance')?.items?.length;
    // `tuple[int]` is often written for a tuple of any length.
    if (length !== undefined && promised !== undefined) return promised > 1 && !this.#isUnpackedAs(length);
    if (isInstanceOf(declared, 'builtins.bool') || isInstanceOf(type, 'builtins.bool')) return false;
    if (isNumber(declared) && isNumber(type)) {
      const source = model.resolve(value);
      return source.kind === 'BinOp' && source.op === '/';
    }
    const isUnconverted = (isText(type) && isNumber(declared)) || (isNumber(type) && isText(declared));
    return isUnconverted || this.#isAnnotationConfirmed();
  }

  #isMisusedHere(type: Type): boolean {
    const { model } = this.#context;
    this.#uses ??= callsInFile(this.#definition, model)
      .slice(0, MAX_READS)
      .flatMap((call) => usesOfResult(call, this.#context));
    if (this.#declared.length === 0 || (isNumber(type) && isNumber(this.#declared))) return false;
    return this.#uses.some((use) => isMisused(use, type) && !(type === NONE && model.isNotNone(use)));
  }

  /** The change gave the function its annotation, and left this result as it was. */
  #isOnlyAnnotatedNow(value: Expression): boolean {
    const { types, source } = this.#context;
    const old = types.functionOf(this.#definition).previous;
    return (
      old !== undefined &&
      !old.summary.returns &&
      old.module.text!.slice(old.summary).includes(source.slice(value.parent!))
    );
  }

  #isUnpackedAs(length: number): boolean {
    const name = this.#definition.name.id;
    const targets = String.raw`^[ \t]*\(?\s*(?:[\w.]+,\s*){${length - 1}}[\w.]+,?\s*\)?`;
    return mentionsOf(name, this.#context.project).match(String.raw`${targets} =[\s\\(]*(?:await )?[\w.]*\b${name}\(`);
  }

  /** Another result fits the annotation, or all of them did before the change. */
  #isAnnotationConfirmed(): boolean {
    const { model, types } = this.#context;
    const fits = (type: Type): boolean => allowsType(this.#declared, withoutNone(type)) === true;
    const { returns } = model.bodyScope(this.#definition);
    return (this.#hasFittingResult ??=
      returns.some(({ value }) => value && fits(types.of(value))) ||
      fits(types.functionOf(this.#definition).previous?.inferredResult ?? []));
  }
}
