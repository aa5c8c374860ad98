// FG502 is the one rule that reads other files, so it runs after the files have been analysed one by one.
import type { Snapshot } from '../git/snapshot.ts';
import { findFailingCycles } from '../python/imports/cycles.ts';
import type { Edit } from '../python/imports/edits.ts';
import { idOfPath } from '../python/imports/module-ids.ts';
import { Project, type ReadTexts } from '../python/imports/project.ts';
import type { Failure } from '../python/imports/replay.ts';
import { decode } from '../python/source/decode.ts';
import { SourceText } from '../python/source/text.ts';
import type { PythonParser } from '../python/syntax/parsed.ts';
import { circularImport, describeCycle } from '../rules/environment/circular-import.ts';
import type { Report } from '../rules/rule.ts';
import { suppress } from '../suppress/suppress.ts';
import type { Analyzed } from './analyze.ts';
import { byPlace, toDiagnostics } from './diagnostics.ts';
import type { Analysis } from './finding.ts';
import type { FileSettings } from './settings.ts';

/** The new side of a hunk, numbered as git does. */
interface ChangedLines {
  readonly newStart: number;
  readonly newLines: number;
  readonly oldLines: number;
}

export interface CycleQuery {
  readonly path: string;
  readonly settings: FileSettings;
  readonly analysis: Analysis;
  /** Read from the snapshot where it is not given. */
  readonly source?: SourceText | undefined;
  /** Where given, other files are read only if one of these touches code that runs on import. */
  readonly hunks?: readonly ChangedLines[] | undefined;
}

function createReader(snapshot: Snapshot): ReadTexts {
  return async (paths) => {
    const texts = new Map<string, string>();
    for (const [path, bytes] of paths.length > 0 ? await snapshot.read(paths) : []) {
      const decoded = await decode(bytes);
      if (decoded.kind === 'text') texts.set(path, decoded.text);
    }
    return texts;
  };
}

function editsOf({ source, hunks }: CycleQuery): Edit[] | undefined {
  // After a lone CR, git's lines are not Python's.
  if (!source || !hunks || source.gitLineAt(source.text.length) !== source.lineCount) return undefined;
  return hunks.map(({ newStart, newLines, oldLines }) => {
    const removes = oldLines > 0;
    if (newLines === 0) return { start: source.lineEnd(newStart), end: source.lineEnd(newStart), removes };
    const indent = source.lineText(newStart).search(/\S|$/);
    return { start: source.lineStart(newStart) + indent, end: source.lineEnd(newStart + newLines - 1), removes };
  });
}

/** One report for each import that is part of a failing cycle, by path. */
function reportsOf(failures: readonly Failure[], project: Project): Map<string, Map<number, Report>> {
  const reports = new Map<string, Map<number, Report>>();
  for (const failure of failures) {
    for (const link of failure.cycle) {
      const { path } = project.file(link.id)!;
      const own = reports.get(path) ?? reports.set(path, new Map()).get(path)!;
      if (!own.has(link.step.start))
        own.set(
          link.step.start,
          describeCycle(failure, link, (id) => project.nameOf(id)),
        );
    }
  }
  return reports;
}

function withReports(
  { analysis, settings }: CycleQuery,
  source: SourceText,
  found: Iterable<Report>,
  parser: PythonParser,
): Analysis {
  const parsed = parser.parse(source.text);
  const { reports } = suppress({
    source,
    layout: parsed.layout,
    module: parsed.module,
    rules: { [circularImport.code]: true },
    reports: Array.from(found, (report) => ({ code: circularImport.code, report })),
  });
  const diagnostics = [...analysis.diagnostics, ...toDiagnostics(reports, source, parsed, settings)];
  return { ...analysis, diagnostics: diagnostics.sort(byPlace) };
}

/** The queries share their `src` setting. */
async function checkProject(
  queries: readonly CycleQuery[],
  read: ReadTexts,
  parser: PythonParser,
): Promise<[string, Analyzed][]> {
  const project = new Project(queries[0]!.settings.src, read);
  for (const { path, source } of queries) if (source) project.add(path, source.text);
  await project.find(queries.flatMap(({ path, source }) => (source ? [] : idOfPath(path))));
  const subjects = queries.flatMap((query) => {
    const file = project.file(idOfPath(query.path));
    return file?.path === query.path ? { file, edits: editsOf(query) } : [];
  });

  const reports = reportsOf(await findFailingCycles(subjects, project, parser), project);
  const faulty = queries.filter(({ path }) => reports.has(path));
  const texts = await read(faulty.flatMap(({ path, source }) => (source ? [] : path)));
  return faulty.flatMap((query): [string, Analyzed][] => {
    const source = query.source ?? new SourceText(texts.get(query.path) ?? '');
    const analysis = withReports(query, source, reports.get(query.path)!.values(), parser);
    return analysis.diagnostics.length > query.analysis.diagnostics.length ? [[query.path, { source, analysis }]] : [];
  });
}

/** Gives, by path, the new source and analysis of just those files that have a failing import cycle. */
export async function withImportCycles(
  queries: readonly CycleQuery[],
  snapshot: Snapshot,
  loadParser: () => Promise<PythonParser>,
): Promise<Map<string, Analyzed>> {
  const projects = new Map<string, CycleQuery[]>();
  for (const query of queries) {
    const { path, settings, analysis } = query;
    if (!(circularImport.code in settings.rules) || analysis.status !== 'checked' || !path.endsWith('.py')) continue;
    const key = settings.src.join('\0');
    if (!projects.get(key)?.push(query)) projects.set(key, [query]);
  }
  const found = new Map<string, Analyzed>();
  for (const group of projects.values())
    for (const [path, analyzed] of await checkProject(group, createReader(snapshot), await loadParser()))
      found.set(path, analyzed);
  return found;
}
