// Reads the table of the standard library, which scripts/typeshed makes from typeshed's stubs.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import type { Definition, ModuleSummary, Term } from './summary/summary.ts';

/** The table starts with the length of its index, in this many bytes. The index follows, and then the modules. */
export const HEADER_BYTES = 4;

/** Where each module lies after the index, and its size once inflated, by its dotted name. */
export type TableIndex = Record<string, readonly [offset: number, length: number, size: number]>;

/**
 * A module is deflated lines of JSON. The first is its summary. There and in each class, this stands in place of the
 * definitions: each of them has a line of its own, which is parsed only if it is asked for.
 */
export interface StoredDefinitions {
  readonly names: readonly string[];
  readonly firstLine: number;
}

interface Table {
  readonly file: URL;
  readonly index: TableIndex;
  readonly modulesStart: number;
}

let table: Table | undefined;
const loaded = new Map<string, ModuleSummary>();

function readBytes(file: URL, offset: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  const descriptor = openSync(file, 'r');
  try {
    if (readSync(descriptor, bytes, 0, length, offset) < length) throw new Error(`${file.pathname} is cut short`);
  } finally {
    closeSync(descriptor);
  }
  return bytes;
}

/** The bundle has the table beside it; the source finds it in dist/. */
function openTable(): Table {
  const beside = new URL('typeshed.bin', import.meta.url);
  const file = existsSync(beside) ? beside : new URL('../../dist/typeshed.bin', import.meta.url);
  const indexLength = readBytes(file, 0, HEADER_BYTES).readUInt32LE();
  const index: TableIndex = JSON.parse(readBytes(file, HEADER_BYTES, indexLength).toString());
  return { file, index, modulesStart: HEADER_BYTES + indexLength };
}

class StoredDefinition implements Definition {
  readonly name: string;
  readonly #lines: readonly string[];
  readonly #line: number;
  #parsed: Definition | undefined;

  constructor(name: string, lines: readonly string[], line: number) {
    this.name = name;
    this.#lines = lines;
    this.#line = line;
  }

  get kind(): Definition['kind'] {
    return this.#whole.kind;
  }

  get start(): number {
    return this.#whole.start;
  }

  get end(): number {
    return this.start;
  }

  get value(): Term | undefined {
    return this.#whole.value;
  }

  get annotation(): Term | undefined {
    return this.#whole.annotation;
  }

  get isConditional(): boolean | undefined {
    return this.#whole.isConditional;
  }

  get #whole(): Definition {
    if (!this.#parsed) {
      const definition = JSON.parse(this.#lines[this.#line]!);
      if (definition.value?.kind === 'class') openDefinitions(definition.value.summary, this.#lines);
      this.#parsed = definition as Definition;
    }
    return this.#parsed;
  }
}

function openDefinitions(holder: { definitions: unknown }, lines: readonly string[]): void {
  const { names, firstLine } = holder.definitions as StoredDefinitions;
  holder.definitions = names.map((name, index) => new StoredDefinition(name, lines, firstLine + index));
}

function unpackModule(packed: Uint8Array, size: number): ModuleSummary {
  const { inflateRawSync, constants } = process.getBuiltinModule('node:zlib');
  const lines = inflateRawSync(packed, { chunkSize: size + constants.Z_MIN_CHUNK })
    .toString()
    .split('\n');
  const summary = JSON.parse(lines[0]!);
  openDefinitions(summary, lines);
  return summary;
}

/** The summary of a module of the standard library, by its dotted name: what any supported Python has on any platform. */
export function standardModule(name: string): ModuleSummary | undefined {
  const { file, index, modulesStart } = (table ??= openTable());
  if (!loaded.has(name) && Object.hasOwn(index, name)) {
    const [offset, length, size] = index[name]!;
    loaded.set(name, unpackModule(readBytes(file, modulesStart + offset, length), size));
  }
  return loaded.get(name);
}

/** The dotted name of every module that `standardModule` knows. */
export function standardModuleNames(): string[] {
  return Object.keys((table ??= openTable()).index);
}
