import type { Expression, FunctionDef, Module, Node } from '../ast.ts';
import type { Span } from '../../text/span.ts';

/** What the scanner saw. In a file that does not parse, it goes on past the error as well as it can. */
export interface Layout {
  /** From each `#` to the end of its line, in order. */
  readonly comments: readonly Span[];
  /** Every string literal that is not nested in another, in order. */
  readonly strings: readonly Span[];
  /** The offset of each backslash that continues a line outside a string, in order. */
  readonly continuations: readonly number[];
}

export interface SyntaxFault extends Span {
  readonly message: string;
  readonly help: string;
  /** The code nests past a stated limit, so it is refused rather than wrong. */
  readonly overLimit: boolean;
}

export type Parsed =
  /** `nodes` is every node of the linked tree, parents first. */
  | { readonly layout: Layout; readonly module: Module; readonly nodes: readonly Node[]; readonly fault?: undefined }
  | { readonly layout: Layout; readonly module?: undefined; readonly fault: SyntaxFault };

/** A module without its functions' bodies, which are parsed only on demand. */
export interface Outline {
  /** A linked tree with true offsets, in which each function's body is one `Pass` that spans the real body. */
  readonly module: Module;
  /** Every node of that tree, parents first. */
  readonly nodes: readonly Node[];
  /**
   * A fresh, unlinked tree of the outline's function that starts at `start`, with its decorators and its body.
   * Undefined if none starts there, or if its body does not parse.
   */
  parseFunction(start: number): FunctionDef | undefined;
}

/** What an import statement asks for. `names` is empty for `import module`. */
export interface ImportListing {
  readonly level: number;
  readonly module: string;
  readonly names: readonly string[];
}

export interface PythonParser {
  readonly backend: 'native' | 'wasm';
  parse(text: string): Parsed;
  /** Undefined if the text does not parse. Most faults inside a function's body go unseen. */
  parseOutline(text: string): Outline | undefined;
  /** The imports that may run when the module is imported. Far cheaper than an outline. */
  listImports(text: string): ImportListing[];
  /** Parses a quoted annotation into an unlinked tree whose offsets start at `offset`. */
  parseExpression(text: string, offset: number): Expression | undefined;
}
