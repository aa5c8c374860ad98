import type { Span } from '../../text/span.ts';
import { linkTree } from '../tree.ts';
import { unlessRefused } from './fault.ts';
import { Reader } from './grammar/phrase.ts';
import type { Shapes } from './grammar/shapes.ts';
import { lowerDefinition, lowerModule } from './lower/blocks.ts';
import type { Outline } from './parsed.ts';
import { scan, scanOutline } from './scan/scanner.ts';

/** Keeps the text and where each function lies in it, but no token and no tree. */
function functionParser(text: string, shapes: Shapes, functions: ReadonlyMap<number, Span>): Outline['parseFunction'] {
  return (start) => {
    const span = functions.get(start);
    if (!span) return undefined;
    const { tokens, fault } = scan(text.slice(span.start, span.end), span.start);
    const definition = fault ? undefined : unlessRefused(() => lowerDefinition(new Reader(tokens, shapes)));
    return definition?.kind === 'FunctionDef' ? definition : undefined;
  };
}

export function parseOutline(text: string, shapes: Shapes): Outline | undefined {
  const scanned = scanOutline(text);
  const module = scanned && unlessRefused(() => lowerModule(new Reader(scanned.tokens, shapes)));
  if (!module) return undefined;
  const nodes = linkTree(module);
  const functions = new Map<number, Span>();
  for (const { kind, start, end } of nodes) {
    if (kind === 'FunctionDef') functions.set(start, { start: scanned.firstLines.get(start)!, end });
  }
  return { module, nodes, parseFunction: functionParser(text, shapes, functions) };
}
