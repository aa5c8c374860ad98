// Node's own zlib may give other bytes on another processor, and the table must be reproducible.
import { deflateSync } from 'fflate';
import { HEADER_BYTES, type StoredDefinitions, type TableIndex } from '../../src/project/standard-library.ts';
import type { Definition, ModuleSummary } from '../../src/project/summary/summary.ts';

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

function linesOf(summary: ModuleSummary): string[] {
  const lines = [''];
  const store = (definitions: readonly Definition[]): StoredDefinitions => {
    const firstLine = lines.length;
    lines.length += definitions.length;
    for (const [index, { name: _name, end: _end, value, ...rest }] of definitions.entries()) {
      const stored =
        value?.kind === 'class'
          ? { ...value, summary: { ...value.summary, definitions: store(value.summary.definitions) } }
          : value;
      lines[firstLine + index] = JSON.stringify({ ...rest, value: stored });
    }
    return { names: definitions.map(({ name }) => name), firstLine };
  };
  lines[0] = JSON.stringify({ ...summary, definitions: store(summary.definitions) });
  return lines;
}

export function packTable(modules: ReadonlyMap<string, ModuleSummary>): Buffer {
  const index: TableIndex = {};
  let offset = 0;
  const packed = [...modules.keys()].sort().map((name) => {
    const text = Buffer.from(linesOf(withRanksForOffsets(modules.get(name)!)).join('\n'));
    const bytes = deflateSync(text, { level: 9 });
    index[name] = [offset, bytes.length, text.length];
    offset += bytes.length;
    return bytes;
  });
  const indexBytes = Buffer.from(JSON.stringify(index));
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(indexBytes.length);
  return Buffer.concat([header, indexBytes, ...packed]);
}
