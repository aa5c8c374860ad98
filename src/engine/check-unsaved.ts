import { existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CheckResult } from '../blame/result.ts';
import type { Settings } from '../config/resolver.ts';
import { UserError } from '../errors.ts';
import { fromRoot, withRealFolders } from '../workspace/places.ts';
import { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import { withAnalyzer } from './analysis/analyzer.ts';
import { conclude } from './conclude.ts';
import { judgeWholeFiles } from './judge.ts';
import { diskSnapshotOf, type Session } from './session.ts';

/** Content that stands in for one file, in the project as it is on disk. The file need not exist. */
export interface UnsavedFile {
  readonly path: string;
  readonly settings: Settings;
  readonly snapshot: LayeredSnapshot;
}

/** `name` is relative to the current folder. */
export async function unsavedFile(session: Session, name: string, bytes: Uint8Array): Promise<UnsavedFile> {
  const typed = resolve(session.cwd, name);
  const exists = existsSync(typed);
  if (exists && statSync(typed).isDirectory()) throw new UserError(`${name} is a folder`, 'Name the file in it');
  const path = fromRoot(session.root, exists ? realpathSync.native(typed) : withRealFolders(typed));
  const layer = new Map([[path, { kind: 'file', content: { bytes, size: bytes.length } } as const]]);
  return {
    path,
    settings: { ...(await session.settings.forFile(path)), scope: 'files', checksGenerated: true },
    snapshot: new LayeredSnapshot(diskSnapshotOf(session).store, layer),
  };
}

/** Checks it as a whole, like a file that is named on the command line. */
export async function checkUnsaved(session: Session, { snapshot, ...file }: UnsavedFile): Promise<CheckResult> {
  const judgement = await withAnalyzer({}, (analyzer) => judgeWholeFiles(analyzer, snapshot, [file]));
  return conclude(session, { ...judgement, notices: [], excluded: 0, whenEmpty: '' });
}
