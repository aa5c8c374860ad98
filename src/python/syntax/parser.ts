import type { Expression } from '../ast.ts';
import { linkTree } from '../tree.ts';
import { conflictMarker } from './conflicts.ts';
import { Refusal, unlessRefused } from './fault.ts';
import { loadBackend } from './grammar/backend.ts';
import { Reader } from './grammar/phrase.ts';
import { Shapes } from './grammar/shapes.ts';
import { listImports } from './imports.ts';
import { lowerModule } from './lower/blocks.ts';
import { bareExpression } from './lower/displays.ts';
import { parseOutline } from './outline.ts';
import type { Parsed, PythonParser } from './parsed.ts';
import { scan } from './scan/scanner.ts';

function parse(text: string, shapes: Shapes): Parsed {
  const { tokens, layout, fault, soundUntil } = scan(text);
  if (fault?.overLimit) return { layout, fault };
  try {
    const module = lowerModule(new Reader(tokens, shapes));
    return { layout, module, nodes: linkTree(module) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const first = fault && error.fault.start >= soundUntil ? fault : error.fault;
    return { layout, fault: conflictMarker(text, layout) ?? first };
  }
}

function parseExpression(text: string, offset: number, shapes: Shapes): Expression | undefined {
  const { tokens, fault } = scan(`(${text}\n)`, offset - 1);
  const opener = 1;
  const closer = tokens.closer(opener);
  if (fault || closer === opener + 1 || tokens.start(closer) <= offset + text.length) return undefined;
  return unlessRefused(() => {
    const reader = new Reader(tokens, shapes);
    const expression = bareExpression(reader, opener, closer);
    reader.refuseUnclaimed();
    return expression;
  });
}

const loaded = new Map<string | undefined, Promise<PythonParser>>();

async function createParser(choice: string | undefined): Promise<PythonParser> {
  const backend = await loadBackend(choice);
  const shapes = new Shapes(backend);
  return {
    backend: backend.name,
    parse: (text) => parse(text, shapes),
    parseOutline: (text) => parseOutline(text, shapes),
    listImports,
    parseExpression: (text, offset) => parseExpression(text, offset, shapes),
  };
}

/** Loads the parser once. `choice` forces a back end: `native` or `wasm`. */
export function loadParser(choice: string | undefined = process.env['FOOTGUN_PARSER']): Promise<PythonParser> {
  if (!loaded.has(choice)) loaded.set(choice, createParser(choice));
  return loaded.get(choice)!;
}
