import { type Stats, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { withImportCycles } from './analysis/import-cycles.ts';
import { languageOf } from '../workspace/documents/language.ts';
import type { Finding } from '../blame/types.ts';
import type { Settings } from '../config/resolver.ts';
import { UserError } from '../errors.ts';
import { PREVIEW_BYTES } from '../workspace/git/blobs.ts';
import { diskSnapshot } from '../workspace/git/snapshots.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { SourceText } from '../text/source-text.ts';
import { type Task, withAnalyzer } from './analyzer.ts';
import { type CheckedFile, conclude, shownPath } from './conclude.ts';
import { type FileContent, faultOf, readFromDisk } from '../workspace/content.ts';
import { fromRoot } from '../workspace/places.ts';
import { type Project, openProject } from './session.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from './result.ts';
import { Walk } from './walk.ts';

const NO_SOURCE = new SourceText('');
const GONE: FileContent = { bytes: new Uint8Array(), size: 0, fault: 'it was removed during the check' };

/** A symbolic link that is named stands for its target. */
function locate(cwd: string, typed: string): { location: string; stats: Stats } {
  try {
    const location = realpathSync.native(resolve(cwd, typed));
    return { location, stats: statSync(location) };
  } catch (error) {
    throw new UserError(`${typed}: ${faultOf(error)}`, 'Name a file or a folder, or see `footgun --help`');
  }
}

async function findFiles(project: Project, paths: readonly string[]): Promise<{ walk: Walk; named: Set<string> }> {
  const walk = new Walk(project);
  const named = new Set<string>();
  for (const typed of paths) {
    const { location, stats } = locate(project.cwd, typed);
    if (stats.isDirectory()) await walk.add(location);
    else if (stats.isFile()) named.add(fromRoot(project.root, location));
    else throw new UserError(`${typed} is neither a file nor a folder`, 'Save its content to a file first');
  }
  return { walk, named };
}

/** Checks files on disk as any linter does. */
export async function checkWholeFiles(request: CheckRequest): Promise<CheckResult> {
  const project = await openProject(request);
  const { root } = project;
  await project.settings.forFolder(project.cwd);
  const { walk, named } = await findFiles(project, request.paths?.length ? request.paths : ['.']);

  const tasks: (Task & { readonly settings: Settings })[] = [];
  const notices: string[] = [];
  let excluded = 0;
  for (const path of new Set([...named, ...walk.files])) {
    const start = readFromDisk(root, path, languageOf(path) ? 0 : PREVIEW_BYTES);
    if (!start || !languageOf(path, start.bytes)) {
      if (named.has(path))
        notices.push(`${shownPath(project, path)} was skipped: it is neither Python nor a Dockerfile`);
      continue;
    }
    const settings = await project.settings.forFile(path);
    if (settings.excluded && (request.forceExclude || !named.has(path))) excluded++;
    else {
      const read = (): FileContent => readFromDisk(root, path, MAX_FILE_BYTES) ?? GONE;
      // With nothing to compare with, every finding is old, and is reported all the same.
      tasks.push({ path, size: start.size, settings: { ...settings, scope: 'files' }, read });
    }
  }

  const analyzed: CheckedFile[] = [];
  await withAnalyzer(request, (analyzer) =>
    analyzer.run(tasks, ({ path, settings }, { source, analysis }) => {
      analyzed.push({ path, settings, analysis, source: analysis.diagnostics.length > 0 ? source : NO_SOURCE });
    }),
  );
  const files = await withImportCycles(analyzed, diskSnapshot(root, MAX_FILE_BYTES));
  const findings = files.flatMap(({ path, analysis }) =>
    analysis.diagnostics.map((diagnostic): Finding => ({ ...diagnostic, path, reason: 'existing' })),
  );
  return conclude(project, {
    files,
    findings,
    notices,
    failures: walk.failures,
    excluded,
    whenEmpty: 'no Python file was found',
  });
}
