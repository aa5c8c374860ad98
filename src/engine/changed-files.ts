import { combineParents } from '../blame/blame.ts';
import type { Settings } from '../config/resolver.ts';
import { commandsStarted } from '../workspace/git/process.ts';
import { storedSnapshot } from '../workspace/git/snapshots.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { type Analyzer, withAnalyzer } from './analyzer.ts';
import type { Comparison } from './comparison.ts';
import { type CheckedFile, conclude } from './conclude.ts';
import { withNewSideCycles } from './cycles.ts';
import { type Version, type Versions, readEdits } from './edits.ts';
import { type ParentBlame, blameAgainst, taskFor } from './parent-blame.ts';
import { type Project, projectIn } from './session.ts';
import type { CheckRequest } from './request.ts';
import type { CheckResult } from './result.ts';

interface Chosen {
  readonly version: Version;
  readonly settings: Settings;
}

async function withSettings(
  project: Project,
  candidates: readonly string[],
  versions: readonly Versions[],
): Promise<Chosen[]> {
  const chosen: Chosen[] = [];
  for (const path of candidates) {
    const [version, ...others] = versions.map(({ after }) => after.get(path));
    if (version && others.every(Boolean)) chosen.push({ version, settings: await project.settings.forFile(path) });
  }
  return chosen;
}

async function analyzeNewSides(analyzer: Analyzer, chosen: readonly Chosen[]): Promise<CheckedFile[]> {
  const files = new Map<string, CheckedFile>();
  const tasks = chosen.map(({ version, settings }) => ({ ...taskFor(version, settings), settings }));
  await commandsStarted();
  await analyzer.run(tasks, ({ path, settings }, analyzed) => files.set(path, { path, settings, ...analyzed }));
  return tasks.map(({ path }) => files.get(path)!);
}

/** Checks the files that a change touches, and blames their findings on it. */
export async function checkChangedFiles(
  request: CheckRequest,
  comparison: Comparison,
  versions: readonly Versions[],
): Promise<CheckResult> {
  const { repository, parents, candidates, changedPaths, notices, whenEmpty } = comparison;
  const project = projectIn(repository, request);
  await project.settings.forFolder(project.cwd);
  for (const path of changedPaths) if (path.endsWith('.toml')) await project.settings.forFile(path);
  if (candidates.length === 0) return conclude(project, { files: [], findings: [], notices, excluded: 0, whenEmpty });

  const found = await withSettings(project, candidates, versions);
  const chosen = found.filter(({ settings }) => !settings.excluded);

  return withAnalyzer(request, async (analyzer) => {
    const [edits, files] = await Promise.all([
      Promise.all(parents.map((parent, index) => readEdits(comparison, parent, versions[index]!))),
      analyzeNewSides(analyzer, chosen).then((analyzed) => withNewSideCycles(analyzed, comparison, versions[0]!)),
    ]);
    const run = { project, analyzer, checked: new Map(files.map((file) => [file.path, file])) };
    const blames: ParentBlame[] = [];
    for (const [index, { base }] of parents.entries()) {
      blames.push(await blameAgainst(run, edits[index]!, storedSnapshot(repository, base, MAX_FILE_BYTES)));
    }
    const excluded = found.length - chosen.length;
    return conclude(project, {
      files,
      findings: combineParents(blames.map(({ findings }) => findings)),
      oldSides: blames.flatMap(({ oldSides }) => oldSides),
      notices,
      excluded,
      whenEmpty,
    });
  });
}
