import type { DocumentContent } from '../documents/document.ts';
import { LayeredSnapshot, NO_FILES } from './layered-snapshot.ts';

/** A snapshot of files that are already in memory, by path. */
export function memorySnapshot(files: ReadonlyMap<string, DocumentContent>): LayeredSnapshot {
  return new LayeredSnapshot(
    NO_FILES,
    new Map(Array.from(files, ([path, content]) => [path, { kind: 'file', content }])),
  );
}
