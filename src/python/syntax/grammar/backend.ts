import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type NativeParser from 'tree-sitter';
import { UserError } from '../../../errors.ts';
import type { PythonParser } from '../parsed.ts';

/** What both of tree-sitter's bindings offer. */
export interface Cursor {
  readonly nodeType: string;
  readonly nodeIsNamed: boolean;
  readonly nodeIsMissing: boolean;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

export interface Backend {
  readonly name: PythonParser['backend'];
  /** Parses `text`, and lends the tree to `read`. */
  parse<Result>(text: string, read: (cursor: Cursor, hasError: boolean) => Result): Result;
}

const load = createRequire(import.meta.url);

function loadNative(): Backend {
  // Only npm installs it. From a wheel in a project's `.venv`, Node would find that project's own `tree-sitter`.
  const isNpmPackage = import.meta.url.endsWith('.ts') || existsSync(new URL('../package.json', import.meta.url));
  if (!isNpmPackage) throw new Error('it comes only with the npm package');
  const Parser: typeof NativeParser = load('tree-sitter');
  const parser = new Parser();
  // From the node types the binding would generate a class for each, which takes long and serves no cursor.
  parser.setLanguage(Object.assign(load('tree-sitter-python'), { nodeTypeInfo: [] }));
  return {
    name: 'native',
    parse(text, read) {
      const root = parser.parse(text, undefined, { bufferSize: text.length + 2 }).rootNode;
      return read(root.walk(), root.hasError);
    },
  };
}

/** The bundle carries its WebAssembly beside it; the source finds it in its packages. */
function readWasm(path: string): Uint8Array {
  const beside = new URL(basename(path), import.meta.url);
  return readFileSync(existsSync(beside) ? beside : load.resolve(path));
}

async function loadWasm(): Promise<Backend> {
  const { Language, Parser } = await import('web-tree-sitter');
  // Optimising the grammar's huge lexer takes longer than any run gains from it, and holds up the exit.
  process.getBuiltinModule('node:v8').setFlagsFromString('--liftoff-only');
  await Parser.init({ wasmBinary: readWasm('web-tree-sitter/web-tree-sitter.wasm') });
  const parser = new Parser();
  parser.setLanguage(await Language.load(readWasm('tree-sitter-python/tree-sitter-python.wasm')));
  return {
    name: 'wasm',
    parse(text, read) {
      const tree = parser.parse(text)!;
      const cursor = tree.walk();
      try {
        return read(cursor, tree.rootNode.hasError);
      } finally {
        cursor.delete();
        tree.delete();
      }
    },
  };
}

function firstLine(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split('\n')[0]!;
}

/** The native binding where it loads, else WebAssembly. `choice` forces one. */
export async function loadBackend(choice: string | undefined): Promise<Backend> {
  if (choice && choice !== 'native' && choice !== 'wasm') {
    throw new UserError(
      `FOOTGUN_PARSER is \`${choice}\`, which is no parser`,
      'Set it to `native` or `wasm`, or unset it',
    );
  }
  try {
    if (choice !== 'wasm') return loadNative();
  } catch (error) {
    if (choice) {
      const remedy = 'Unset FOOTGUN_PARSER, or install Footgun with npm and a C++ compiler at hand';
      throw new UserError(`The native parser cannot load: ${firstLine(error)}`, remedy);
    }
  }
  try {
    return await loadWasm();
  } catch (error) {
    throw new UserError(`The WebAssembly parser cannot load: ${firstLine(error)}`, 'Install Footgun again');
  }
}
