const WIDTH = 16;

/**
 * An array that is never changed: `set` gives another, which shares most of this one. A branch therefore costs what it
 * changes, however many names a function has.
 */
export class Slots<Value> {
  readonly #values: readonly (Value | undefined)[];
  /** The slots from `WIDTH` on, dealt out by their remainder. */
  readonly #children: readonly (Slots<Value> | undefined)[];

  constructor(values: readonly (Value | undefined)[] = [], children: readonly (Slots<Value> | undefined)[] = []) {
    this.#values = values;
    this.#children = children;
  }

  get(slot: number): Value | undefined {
    return slot < WIDTH ? this.#values[slot] : this.#children[slot % WIDTH]?.get(Math.floor(slot / WIDTH) - 1);
  }

  set(slot: number, value: Value | undefined): Slots<Value> {
    if (this.get(slot) === value) return this;
    if (slot < WIDTH) {
      const values = this.#values.slice();
      values[slot] = value;
      return new Slots(values, this.#children);
    }
    const children = this.#children.slice();
    children[slot % WIDTH] = (children[slot % WIDTH] ?? new Slots<Value>()).set(Math.floor(slot / WIDTH) - 1, value);
    return new Slots(this.#values, children);
  }

  /** The slots in which the two differ. What they share is not looked at. */
  differences(other: Slots<Value>): number[] {
    const slots: number[] = [];
    if (this.#values !== other.#values) {
      for (let slot = Math.max(this.#values.length, other.#values.length) - 1; slot >= 0; slot--)
        if (this.#values[slot] !== other.#values[slot]) slots.push(slot);
    }
    if (this.#children === other.#children) return slots;
    for (let remainder = 0; remainder < WIDTH; remainder++) {
      const ours = this.#children[remainder];
      const theirs = other.#children[remainder];
      if (ours === theirs) continue;
      for (const inner of (ours ?? new Slots<Value>()).differences(theirs ?? new Slots()))
        slots.push((inner + 1) * WIDTH + remainder);
    }
    return slots;
  }
}
