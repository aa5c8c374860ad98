// Node's own zlib may give other bytes on another processor, and the table must be reproducible.
import { deflateSync } from 'fflate';
import { HEADER_BYTES, type StoredModule, type TableIndex } from '../../src/project/standard-library.ts';
import type { ModuleSummary } from '../../src/project/summary/summary.ts';

const OFFSET_KEYS: ReadonlySet<string> = new Set(['start', 'nameStart', 'end', 'owner']);

/** No stub's text is ever shown, so offsets need only keep their order. Small ones that repeat compress better. */
function withRanksForOffsets(summary: ModuleSummary): ModuleSummary {
  const starts = new Set<number>();
  const isOffset = (key: string, value: unknown): value is number => OFFSET_KEYS.has(key) && typeof value === 'number';
  const json = JSON.stringify(summary, (key, value) => {
    if (key === 'start' && isOffset(key, value)) starts.add(value);
    return value;
  });
  const ranks = new Map([...starts].sort((first, second) => first - second).map((start, rank) => [start, rank]));
  return JSON.parse(json, (key, value) => {
    if (!isOffset(key, value)) return value;
    return key === 'start' || key === 'owner' ? ranks.get(value) : 0;
  });
}

function packModule(summary: ModuleSummary): Uint8Array {
  const parts: object[] = [];
  const definitions = summary.definitions.map((definition) => {
    const { value, ...rest } = definition;
    return value?.kind === definition.kind && 'summary' in value
      ? { ...rest, line: parts.push(value.summary) }
      : definition;
  });
  const stored: StoredModule = { ...summary, definitions };
  return deflateSync(Buffer.from([stored, ...parts].map((part) => JSON.stringify(part)).join('\n')), { level: 9 });
}

export function packTable(modules: ReadonlyMap<string, ModuleSummary>): Buffer {
  const index: TableIndex = {};
  let offset = 0;
  const packed = [...modules.keys()].sort().map((name) => {
    const bytes = packModule(withRanksForOffsets(modules.get(name)!));
    index[name] = [offset, bytes.length];
    offset += bytes.length;
    return bytes;
  });
  const indexBytes = Buffer.from(JSON.stringify(index));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(indexBytes.length);
  return Buffer.concat([header, indexBytes, ...packed]);
}
