/**
 * Deals out items among threads. Neighbours in the list go to the same thread, since the files of one folder use the
 * same modules. A thread that has finished takes from the far end of the longest share.
 */
export class Shares<Item extends { readonly size: number }> {
  readonly #items: readonly Item[];
  readonly #ranges: { next: number; end: number }[];

  constructor(items: readonly Item[], count: number) {
    this.#items = items;
    this.#ranges = Array.from({ length: count }, () => ({ next: 0, end: 0 }));
    const total = items.reduce((sum, { size }) => sum + size + 1, 0);
    let before = 0;
    for (const [index, { size }] of items.entries()) {
      const range = this.#ranges[Math.floor((before / total) * count)]!;
      if (range.end === 0) range.next = index;
      range.end = index + 1;
      before += size + 1;
    }
  }

  take(share: number): Item | undefined {
    const own = this.#ranges[share]!;
    if (own.next < own.end) return this.#items[own.next++];
    const longest = this.#ranges.reduce((best, each) => (each.end - each.next > best.end - best.next ? each : best));
    return longest.next < longest.end ? this.#items[--longest.end] : undefined;
  }
}
