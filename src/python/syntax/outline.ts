import type { FunctionDef, Module, Node } from '../ast.ts';
import type { Span } from '../../text/span.ts';
import { linkTree } from '../tree.ts';
import { unlessRefused } from './fault.ts';
import { Reader } from './grammar/phrase.ts';
import type { Shapes } from './grammar/shapes.ts';
import { lowerDefinition, lowerModule } from './lower/blocks.ts';
import type { Outline } from './parsed.ts';
import { scan, scanOutline } from './scan/scanner.ts';

/** Keeps the text and the tree, and no token. */
class ModuleOutline implements Outline {
  readonly module: Module;
  readonly nodes: readonly Node[];
  private readonly text: string;
  private readonly shapes: Shapes;
  /** The text to parse for each function, by the function's start. */
  private readonly functions = new Map<number, Span>();

  constructor(text: string, shapes: Shapes, module: Module, firstLines: ReadonlyMap<number, number>) {
    this.text = text;
    this.shapes = shapes;
    this.module = module;
    this.nodes = linkTree(module);
    for (const { kind, start, end } of this.nodes) {
      if (kind === 'FunctionDef') this.functions.set(start, { start: firstLines.get(start)!, end });
    }
  }

  readonly parseFunction = (start: number): FunctionDef | undefined => {
    const span = this.functions.get(start);
    if (!span) return undefined;
    const { tokens, fault } = scan(this.text.slice(span.start, span.end), span.start);
    const definition = fault ? undefined : unlessRefused(() => lowerDefinition(new Reader(tokens, this.shapes)));
    return definition?.kind === 'FunctionDef' ? definition : undefined;
  };
}

export function parseOutline(text: string, shapes: Shapes): Outline | undefined {
  const scanned = scanOutline(text);
  const module = scanned && unlessRefused(() => lowerModule(new Reader(scanned.tokens, shapes)));
  return module && new ModuleOutline(text, shapes, module, scanned.firstLines);
}
