// Reads the table of the standard library, which scripts/typeshed makes from typeshed's stubs.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import type { ClassSummary, Definition, FunctionSummary, ModuleSummary, Term } from './summary/summary.ts';

/** The table starts with the length of its index, in this many bytes. The index follows, and then the modules. */
export const HEADER_BYTES = 4;

/** Where each module lies after the index, by its dotted name. */
export type TableIndex = Record<string, readonly [offset: number, length: number]>;

/**
 * A module is deflated lines of JSON. The first is its summary, without its classes and functions: each of those has a
 * line of its own, which is parsed only if it is asked for.
 */
export interface StoredModule extends Omit<ModuleSummary, 'definitions'> {
  readonly definitions: readonly (Definition & { readonly line?: number })[];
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

function termOnDemand(kind: string, json: string): Term {
  let summary: ClassSummary | FunctionSummary | undefined;
  return {
    kind,
    get summary() {
      return (summary ??= JSON.parse(json));
    },
  } as Term;
}

function unpackModule(packed: Uint8Array): ModuleSummary {
  const text = process.getBuiltinModule('node:zlib').inflateRawSync(packed, { chunkSize: 2 ** 18 });
  const lines = text.toString().split('\n');
  const stored: StoredModule = JSON.parse(lines[0]!);
  for (const definition of stored.definitions) {
    const { kind, line } = definition;
    if (line !== undefined) Object.assign(definition, { value: termOnDemand(kind, lines[line]!) });
  }
  return stored;
}

/** The summary of a module of the standard library, by its dotted name: what any supported Python has on any platform. */
export function standardModule(name: string): ModuleSummary | undefined {
  const { file, index, modulesStart } = (table ??= openTable());
  if (!loaded.has(name) && Object.hasOwn(index, name)) {
    const [offset, length] = index[name]!;
    loaded.set(name, unpackModule(readBytes(file, modulesStart + offset, length)));
  }
  return loaded.get(name);
}

/** The dotted name of every module that `standardModule` knows. */
export function standardModuleNames(): string[] {
  return Object.keys((table ??= openTable()).index);
}
