import type { Backend, Cursor } from './backend.ts';
import { shapeInTable } from './shape-table.ts';

/** A named node of tree-sitter's tree for a skeleton. `first` and `last` count the skeleton's words. */
export interface Shape {
  readonly type: string;
  readonly first: number;
  readonly last: number;
  readonly children: readonly Shape[];
}

const MAX_REMEMBERED = 8000;
const MAX_REMEMBERED_LENGTH = 400;

/** The word that each character belongs to. */
function wordIndexes(skeleton: string): number[] {
  const indexes: number[] = [];
  for (let offset = 0, word = 0; offset <= skeleton.length; offset++) {
    indexes.push(word);
    if (skeleton[offset] === ' ') word++;
  }
  return indexes;
}

/** One cursor walk, without recursion: a chain of operators is as deep as it is long. */
function copyTree(cursor: Cursor, words: readonly number[]): Shape {
  const top: Shape[] = [];
  const outer: Shape[][] = [];
  let siblings = top;
  for (;;) {
    if (cursor.nodeIsNamed) {
      const children: Shape[] = [];
      const { nodeType: type, startIndex, endIndex } = cursor;
      const last = words[endIndex - 1]!;
      // A header's empty block, and the names in a form's opening word, stand for nothing in the source.
      if (last > 0 && type !== 'block') siblings.push({ type, first: words[startIndex]!, last, children });
      if (type !== 'identifier' && cursor.gotoFirstChild()) {
        outer.push(siblings);
        siblings = children;
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return top[0]!;
      siblings = outer.pop()!;
    }
  }
}

/** Parses skeletons with tree-sitter. Most code repeats a few hundred of them, so each is parsed once. */
export class Shapes {
  private readonly backend: Backend;
  private readonly table: string;
  private readonly known = new Map<string, Shape>();

  constructor(backend: Backend, table = '') {
    this.backend = backend;
    this.table = table;
  }

  /** The skeleton's `module` node, unless the grammar rejects it. */
  of(skeleton: string): Shape | undefined {
    return this.known.get(skeleton) ?? this.parse(skeleton);
  }

  private parse(skeleton: string): Shape | undefined {
    const shape =
      shapeInTable(this.table, skeleton) ??
      this.backend.parse(`${skeleton}\n`, (cursor, hasError) =>
        hasError ? undefined : copyTree(cursor, wordIndexes(skeleton)),
      );
    if (this.known.size >= MAX_REMEMBERED) this.known.clear();
    if (shape && skeleton.length <= MAX_REMEMBERED_LENGTH) this.known.set(skeleton, shape);
    return shape;
  }
}
