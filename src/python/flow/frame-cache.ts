import type { Scope } from '../model/scope.ts';

/** More functions than any file has that people write. */
const GENERATION = 2000;
/** A frame with more source is kept for good, because working it out again and again would not be linear. */
const LARGE_FRAME = 20_000;

/** What has been worked out for each function. A graph takes more memory than its tree, so a huge file keeps a few. */
export class FrameCache<Value> {
  readonly #large = new Map<Scope, Value>();
  #recent = new Map<Scope, Value>();
  #older: Map<Scope, Value> | undefined;

  get(frame: Scope): Value | undefined {
    const known = this.#recent.get(frame) ?? this.#large.get(frame);
    if (known !== undefined) return known;
    const older = this.#older?.get(frame);
    return older === undefined ? undefined : this.keep(frame, older);
  }

  keep(frame: Scope, value: Value): Value {
    if (this.#recent.size >= GENERATION) [this.#older, this.#recent] = [this.#recent, new Map()];
    (frame.node.end - frame.node.start > LARGE_FRAME ? this.#large : this.#recent).set(frame, value);
    return value;
  }
}
