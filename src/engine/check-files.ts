import { type Stats, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Settings } from '../config/resolver.ts';
import { UserError } from '../errors.ts';
import { faultOf, readFromDisk } from '../workspace/content.ts';
import { languageOf } from '../workspace/documents/language.ts';
import { PREVIEW_BYTES } from '../workspace/git/blobs.ts';
import { fromRoot } from '../workspace/places.ts';
import { withAnalyzer } from './analysis/analyzer.ts';
import { conclude, type OwnEvidence, shownPath } from './conclude.ts';
import { type ChosenFile, judgeWholeFiles } from './judge.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from '../blame/result.ts';
import { diskSnapshotOf, openSession, type Session } from './session.ts';
import { Walk } from './walk.ts';

/** A symbolic link that is named stands for its target. */
function locate(cwd: string, typed: string): { location: string; stats: Stats } {
  try {
    const location = realpathSync.native(resolve(cwd, typed));
    return { location, stats: statSync(location) };
  } catch (error) {
    throw new UserError(`${typed}: ${faultOf(error)}`, 'Name a file or a folder, or see `footgun --help`');
  }
}

async function findFiles(session: Session, paths: readonly string[]): Promise<{ walk: Walk; named: Set<string> }> {
  const walk = new Walk(session);
  const named = new Set<string>();
  for (const typed of paths) {
    const { location, stats } = locate(session.cwd, typed);
    if (stats.isDirectory()) await walk.add(location);
    else if (stats.isFile()) named.add(fromRoot(session.root, location));
    else throw new UserError(`${typed} is neither a file nor a folder`, 'Save its content to a file first');
  }
  return { walk, named };
}

/** Checks files on disk as any linter does. */
export async function checkWholeFiles(request: CheckRequest): Promise<CheckResult> {
  const session = await openSession(request);
  const { root } = session;
  await session.settings.forFolder(session.cwd);
  const { walk, named } = await findFiles(session, request.paths?.length ? request.paths : ['.']);

  const chosen: ChosenFile[] = [];
  const notices: string[] = [];
  const excluded: Settings[] = [];
  for (const path of new Set([...named, ...walk.files])) {
    const start = readFromDisk(root, path, languageOf(path) ? 0 : PREVIEW_BYTES);
    if (!start || !languageOf(path, start.bytes)) {
      if (named.has(path))
        notices.push(`${shownPath(session, path)} was skipped: it is neither Python nor a Dockerfile`);
      continue;
    }
    const settings = await session.settings.forFile(path);
    const isInsistedOn = named.has(path) && !request.forceExclude;
    if (settings.excluded && !isInsistedOn) excluded.push(settings);
    // With nothing to compare with, every finding is old, and is reported all the same.
    else
      chosen.push({
        path,
        size: start.size,
        settings: { ...settings, scope: 'files', ...(isInsistedOn && { checksGenerated: true }) },
      });
  }

  const snapshot = diskSnapshotOf(session);
  const judgeOwn = async (): Promise<OwnEvidence> => ({
    ...(await withAnalyzer(request, (analyzer) => judgeWholeFiles(analyzer, snapshot, chosen))),
    excluded: excluded.length,
  });
  const tools = chosen.some(({ settings }) => settings.tools) && (await import('./tools/judge-tools.ts'));
  const evidence = await (tools
    ? tools.judgeWithTools(session, { snapshot, parents: [], files: chosen }, judgeOwn)
    : judgeOwn());
  return conclude(session, {
    ...evidence,
    notices,
    failures: [...walk.failures, ...(evidence.failures ?? [])],
    waived: excluded.filter(({ waived }) => waived).length,
    whenEmpty: 'no Python file was found',
  });
}
