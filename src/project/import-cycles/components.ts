/** Finds the strongly connected components of a graph that is explored bit by bit, by Tarjan's method. */
export class Components<Vertex> {
  readonly #successorsOf: (vertex: Vertex) => Iterable<Vertex>;
  readonly #found = new Map<Vertex, ReadonlySet<Vertex>>();

  constructor(successorsOf: (vertex: Vertex) => Iterable<Vertex>) {
    this.#successorsOf = successorsOf;
  }

  /** The vertices that `start` reaches and that reach it, itself included. */
  of(start: Vertex): ReadonlySet<Vertex> {
    const open: Vertex[] = [];
    const positions = new Map<Vertex, number>();
    const path: { position: number; lowest: number; successors: Iterator<Vertex> }[] = [];
    const enter = (vertex: Vertex): void => {
      const position = open.push(vertex) - 1;
      positions.set(vertex, position);
      path.push({ position, lowest: position, successors: this.#successorsOf(vertex)[Symbol.iterator]() });
    };
    if (!this.#found.has(start)) enter(start);
    for (let top; (top = path.at(-1));) {
      const { done, value } = top.successors.next();
      if (!done) {
        if (this.#found.has(value)) continue;
        if (positions.has(value)) top.lowest = Math.min(top.lowest, positions.get(value)!);
        else enter(value);
        continue;
      }
      path.pop();
      if (top.lowest < top.position) path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, top.lowest);
      else {
        const component = new Set(open.splice(top.position));
        for (const vertex of component) this.#found.set(vertex, component);
      }
    }
    return this.#found.get(start)!;
  }
}
