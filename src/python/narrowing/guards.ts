import type { Expression, Name } from '../ast.ts';
import type { Model } from '../model/model.ts';
import type { Scope } from '../model/scope.ts';
import type { Status } from './flow-state.ts';
import { type Concern, GuardWalk } from './guard-walk.ts';
import { keyOf } from './value-keys.ts';

/** Answers what the tests on the way to a node have ruled out. A function is walked once, when first asked about. */
export class Guards<Cause> {
  readonly #concern: Concern<Cause>;
  readonly #walks = new WeakMap<Scope, GuardWalk<Cause>>();

  constructor(concern: Concern<Cause>) {
    this.#concern = concern;
  }

  /** Why the variable may be bad at this read. */
  causeAt(read: Name, model: Model): Cause | undefined {
    const status = this.#status(read.id, read, model);
    return typeof status === 'object' ? status.cause : undefined;
  }

  /** Every path to `at`, which is a name, a call or a subscript, has checked the value. */
  isChecked(value: Expression, at: Expression, model: Model): boolean {
    return this.isProven(keyOf(value) ?? '', at, model);
  }

  isProven(key: string, at: Expression, model: Model): boolean {
    return this.#status(key, at, model) === 'safe';
  }

  #status(key: string, at: Expression, model: Model): Status<Cause> {
    const { frame } = model.scopeOf(at);
    let walk = this.#walks.get(frame);
    if (!walk) {
      // Stored before it runs, because the cause of one binding may depend on the reads before it.
      this.#walks.set(frame, (walk = new GuardWalk(model, this.#concern)));
      walk.run(frame);
    }
    const moment = walk.moments.get(at);
    return moment ? walk.state.get(key, moment) : 'safe';
  }
}
