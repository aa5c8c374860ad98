/** Bounds the depth of a statement's tree: it counts operators, and of a list's items only the longest. */
export class Chain {
  length = 0;
  /** The length at which the open list's items start, and the greatest that one has reached. */
  private base = 0;
  private peak = 0;
  private readonly outer: number[] = [];

  reset(): void {
    this.length = this.base = this.peak = 0;
  }

  open(): void {
    this.outer.push(this.base, this.peak);
    this.base = this.peak = this.length;
  }

  /** The commas of a lambda's parameters end no item. */
  holdItem(): void {
    this.base = this.length;
  }

  nextItem(): void {
    this.peak = Math.max(this.peak, this.length);
    this.length = this.base;
  }

  close(): void {
    this.length = Math.max(this.peak, this.length);
    this.peak = this.outer.pop() ?? 0;
    this.base = this.outer.pop() ?? 0;
  }
}
