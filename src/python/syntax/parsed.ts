import type { Expression, Module, Node } from '../ast.ts';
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

export interface PythonParser {
  readonly backend: 'native' | 'wasm';
  parse(text: string): Parsed;
  /** Parses a quoted annotation into an unlinked tree whose offsets start at `offset`. */
  parseExpression(text: string, offset: number): Expression | undefined;
}
