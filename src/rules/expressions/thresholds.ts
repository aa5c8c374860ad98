// Tests such as `score > 50`, of which one may take every case of another.
import type { Expression } from '../../python/ast.ts';
import type { Context } from '../rule.ts';
import { structureOf } from './structure.ts';

interface Threshold {
  readonly test: Expression;
  /** What is compared, and in which direction. */
  readonly key: string;
  /** The higher it is, the fewer values pass. */
  readonly bound: number;
  readonly isStrict: boolean;
}

function thresholdOf(test: Expression, { model, source }: Context): Threshold | undefined {
  if (test.kind !== 'Compare' || test.operators.length > 1) return undefined;
  const { op } = test.operators[0]!;
  const [subject, limit] = test.operands;
  // A named limit may be tuned until the branch can run.
  const number = /^[<>]/.test(op) && /^(?:Num|UnaryOp)$/.test(limit!.kind) ? model.literalOf(limit!) : undefined;
  if (typeof number !== 'number') return undefined;
  const key = op[0] + structureOf(subject!, source);
  return { test, key, bound: op[0] === '>' ? number : -number, isStrict: op.length === 1 };
}

/** The loosest thresholds of the branches so far. */
export class Thresholds {
  readonly #loosest = new Map<string, Threshold>();

  /** Adds the test, and returns an earlier one that takes all its cases. */
  add(test: Expression, context: Context): Expression | undefined {
    const next = thresholdOf(test, context);
    if (!next) return undefined;
    const earlier = this.#loosest.get(next.key);
    const isLooser =
      !earlier || next.bound < earlier.bound || (next.bound === earlier.bound && earlier.isStrict && !next.isStrict);
    if (!isLooser) return earlier.test;
    this.#loosest.set(next.key, next);
    return undefined;
  }

  clear(): void {
    this.#loosest.clear();
  }
}
