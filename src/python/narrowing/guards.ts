import type { Expression, Node } from '../ast.ts';
import type { Model } from '../model/model.ts';
import { Narrowing, type NarrowingRules, type Status } from './narrowing.ts';
import { keyOf } from './value-keys.ts';
import { FrameCache } from '../flow/frame-cache.ts';

/** Answers what the tests on the way to a node have ruled out. A function is analysed once, when first asked about. */
export class Guards<Cause> {
  readonly #rules: NarrowingRules<Cause>;
  readonly #analyses = new WeakMap<Model, FrameCache<Narrowing<Cause>>>();

  constructor(rules: NarrowingRules<Cause>) {
    this.#rules = rules;
  }

  /** Why the variable or attribute may be bad at this read. */
  causeAt(read: Expression, model: Model): Cause | undefined {
    const status = this.statusAt(keyOf(read) ?? '', read, model);
    return typeof status === 'object' ? status.cause : undefined;
  }

  /** Every path to `at`, which is a step of the flow graph, has checked the value. */
  isChecked(value: Expression, at: Node, model: Model): boolean {
    return this.isProven(keyOf(value) ?? '', at, model);
  }

  isProven(key: string, at: Node, model: Model): boolean {
    return this.statusAt(key, at, model) === 'safe';
  }

  statusAt(key: string, at: Node, model: Model): Status<Cause> {
    const { frame } = model.scopeOf(at);
    const analyses =
      this.#analyses.get(model.lexical) ?? this.#analyses.set(model.lexical, new FrameCache()).get(model.lexical)!;
    let analysis = analyses.get(frame);
    if (!analysis) {
      // Stored before it runs, because the cause of one binding may depend on the reads before it.
      analyses.keep(frame, (analysis = new Narrowing(model, this.#rules)));
      analysis.run(model.graphOf(frame));
    }
    return analysis.statusAt(key, at);
  }
}
