// Import cycles on both sides of a change, each read from its own snapshot.
import { type CycleQuery, isCycle, withImportCycles } from './analysis/import-cycles.ts';
import { inScope } from '../blame/scope.ts';
import { isWhole } from '../workspace/git/blobs.ts';
import type { Snapshot } from '../workspace/git/snapshot.ts';
import { targetSnapshot } from '../workspace/git/snapshots.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import type { Comparison } from './comparison.ts';
import type { CheckedFile } from './conclude.ts';
import type { Versions } from './edits.ts';

/** Where the scope hides old findings, only the imports that the change has disturbed are followed. */
export function withNewSideCycles(
  files: readonly CheckedFile[],
  { repository, target }: Comparison,
  { before }: Versions,
): Promise<CheckedFile[]> {
  const oldContents = new Map<string, Uint8Array>();
  for (const { path, settings } of files) {
    const content = before.get(path)?.content;
    if (content && isWhole(content) && !inScope('carried', settings.scope)) oldContents.set(path, content.bytes);
  }
  return withImportCycles(files, targetSnapshot(repository, target, MAX_FILE_BYTES), oldContents);
}

/** A file that was only renamed shares its analysis with its new side, whose cycles it need not have had. */
export function withOldSideCycles(sides: readonly CycleQuery[], parent: Snapshot): Promise<CycleQuery[]> {
  const queries = sides.map(({ analysis, ...side }) => {
    const diagnostics = analysis.diagnostics.filter((diagnostic) => !isCycle(diagnostic));
    return { ...side, analysis: { ...analysis, diagnostics } };
  });
  return withImportCycles(queries, parent);
}
