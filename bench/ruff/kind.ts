import type { Node } from '../../src/python/ast.ts';
import type { SourceText } from '../../src/text/source-text.ts';

export type Tool = 'ruff' | 'footgun';

/** Where one tool reports and the other does not. It has the syntax tree, and on purpose no semantic model. */
export interface Place {
  readonly path: string;
  readonly source: SourceText;
  /** Every node of the file, parents first. */
  readonly nodes: readonly Node[];
  /** The innermost node at the start of the finding. */
  readonly node: Node;
  readonly line: number;
  readonly message: string;
}

/**
 * A difference that is meant. differences.md has the heading `### CODES: title` for it, with an example that shows it.
 * `test` recognises it from the code alone: it never asks a rule, or the facts that a rule rests on.
 */
export interface Kind {
  readonly codes: readonly string[];
  readonly title: string;
  /** The tool that reports. */
  readonly only: Tool;
  readonly test: (place: Place) => boolean;
}

export function headingOf({ codes, title }: Kind): string {
  return `${codes.join(', ')}: ${title}`;
}
