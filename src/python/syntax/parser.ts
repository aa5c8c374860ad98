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
import type { Outline, Parsed, PythonParser } from './parsed.ts';
import { scan } from './scan/scanner.ts';
import { readShapeTable } from './grammar/shape-table.ts';

const REMEMBERED_CHARACTERS = 1_000_000;

export function parse(text: string, shapes: Shapes): Parsed {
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

/** A change's files are outlined for their summaries, for what may be skipped and for their imports. */
function withRecent(parse: PythonParser['parseOutline']): PythonParser['parseOutline'] {
  const recent = new Map<string, Outline | undefined>();
  let characters = 0;
  return (text) => {
    if (recent.has(text)) return recent.get(text);
    const outline = parse(text);
    recent.set(text, outline);
    characters += text.length;
    for (const oldest of recent.keys()) {
      if (characters <= REMEMBERED_CHARACTERS) break;
      recent.delete(oldest);
      characters -= oldest.length;
    }
    return outline;
  };
}

const loaded = new Map<string | undefined, Promise<PythonParser>>();

async function createParser(choice: string | undefined): Promise<PythonParser> {
  const backend = await loadBackend(choice);
  const shapes = new Shapes(backend, readShapeTable());
  return {
    backend: backend.name,
    parse: (text) => parse(text, shapes),
    parseOutline: withRecent((text) => parseOutline(text, shapes)),
    listImports,
    parseExpression: (text, offset) => parseExpression(text, offset, shapes),
  };
}

/** Loads the parser once. `choice` forces a back end: `native` or `wasm`. */
export function loadParser(choice: string | undefined = process.env['FOOTGUN_PARSER']): Promise<PythonParser> {
  if (!loaded.has(choice)) loaded.set(choice, createParser(choice));
  return loaded.get(choice)!;
}
