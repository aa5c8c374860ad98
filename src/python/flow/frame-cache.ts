import type { Scope } from '../model/scope.ts';

/** More functions than a file has that people write. */
const KEPT_FOR_GOOD = 2000;
/** Working out a frame with more source again and again would not be linear. */
const LARGE_FRAME = 20_000;
/** So few that they are collected while they are young, which costs nothing. */
const GENERATION = 32;

/** What has been worked out for each function. A graph takes more memory than its tree, so a huge file keeps few. */
export class FrameCache<Value> {
  readonly #kept = new Map<Scope, Value>();
  #recent: Map<Scope, Value> | undefined;
  #older: Map<Scope, Value> | undefined;

  get(frame: Scope): Value | undefined {
    const known = this.#kept.get(frame) ?? this.#recent?.get(frame);
    if (known !== undefined) return known;
    const older = this.#older?.get(frame);
    return older === undefined ? undefined : this.keep(frame, older);
  }

  keep(frame: Scope, value: Value): Value {
    if (this.#kept.size < KEPT_FOR_GOOD || frame.node.end - frame.node.start > LARGE_FRAME) {
      this.#kept.set(frame, value);
    } else {
      if (!this.#recent || this.#recent.size >= GENERATION) [this.#older, this.#recent] = [this.#recent, new Map()];
      this.#recent.set(frame, value);
    }
    return value;
  }
}
