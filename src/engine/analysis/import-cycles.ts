// FG502 is the one rule that reads other files, so it runs after the files have been analysed one by one.
import type { Snapshot } from '../../workspace/git/snapshot.ts';
import { findFailingCycles, type Subject } from '../../project/import-cycles/cycles.ts';
import { idOfPath } from '../../project/import-cycles/module-ids.ts';
import { Project, type ReadTexts } from '../../project/import-cycles/project.ts';
import { defersAnnotations } from '../../project/import-cycles/python-version.ts';
import type { Failure } from '../../project/import-cycles/replay.ts';
import { decode } from '../../workspace/documents/decode.ts';
import { SourceText } from '../../text/source-text.ts';
import type { PythonParser } from '../../python/syntax/parsed.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import { circularImport, describeCycle } from '../../rules/environment/circular-import.ts';
import type { Report } from '../../rules/rule.ts';
import { suppress } from '../../suppress/suppress.ts';
import type { Analyzed } from './analyze.ts';
import { byPlace, toDiagnostics } from './diagnostics.ts';
import type { Analysis, Diagnostic } from '../../blame/diagnostic.ts';
import type { FileSettings } from '../../config/file-settings.ts';

/** An analysed file. An empty `source` is read again from the snapshot. */
export interface CycleQuery extends Analyzed {
  readonly path: string;
  readonly settings: FileSettings;
}

/** The content of each path before the change. For a file that is listed, only new cycles are looked for. */
export type OldContents = ReadonlyMap<string, Uint8Array>;

const DIRECTIVE = /#\s*(?:noqa|(?:footgun|ruff|flake8)\s*:)[^\r\n]*/gi;

export function isCycle({ code }: Diagnostic): boolean {
  return code === circularImport.code;
}

async function textOf(bytes: Uint8Array | undefined): Promise<string | undefined> {
  const decoded = bytes && (await decode(bytes));
  return decoded?.kind === 'text' ? decoded.text : undefined;
}

function createReader(snapshot: Snapshot): ReadTexts {
  return async (paths) => {
    const texts = new Map<string, string>();
    for (const [path, bytes] of paths.length > 0 ? await snapshot.read(paths) : []) {
      const text = await textOf(bytes);
      if (text !== undefined) texts.set(path, text);
    }
    return texts;
  };
}

/** An old cycle comes to light when the comment that silenced it goes. */
function keepsDirectives(before: string, after: string): boolean {
  return before.match(DIRECTIVE)?.join() === after.match(DIRECTIVE)?.join();
}

async function subjectsOf(queries: readonly CycleQuery[], project: Project, old: OldContents): Promise<Subject[]> {
  for (const { path, source } of queries) if (source.text) project.add(path, source.text);
  await project.find(queries.flatMap(({ path, source }) => (source.text ? [] : idOfPath(path))));
  const subjects: Subject[] = [];
  for (const { path, source } of queries) {
    const file = project.file(idOfPath(path));
    const oldText = await textOf(old.get(path));
    const isComparable = oldText !== undefined && keepsDirectives(oldText, source.text);
    if (file?.path === path) subjects.push({ file, oldText: isComparable ? oldText : undefined });
  }
  return subjects;
}

async function onProjectsPython(failures: readonly Failure[], read: ReadTexts): Promise<readonly Failure[]> {
  const inAnnotations = failures.flatMap(({ use, cycle }) => (use?.isAnnotation ? cycle.at(-1)!.id : []));
  const areDeferred = inAnnotations.length > 0 && (await defersAnnotations(inAnnotations, read));
  return areDeferred ? failures.filter(({ use }) => !use?.isAnnotation) : failures;
}

/** One report for each import that is part of a failing cycle, by path and offset. */
function reportsOf(failures: readonly Failure[], project: Project): Map<string, Map<number, Report>> {
  const reports = new Map<string, Map<number, Report>>();
  for (const failure of failures) {
    for (const link of failure.cycle) {
      const { path } = project.file(link.id)!;
      const own = reports.get(path) ?? reports.set(path, new Map()).get(path)!;
      if (!own.has(link.step.start)) own.set(link.step.start, describeCycle(failure, link, project));
    }
  }
  return reports;
}

function withReports(
  { source, analysis, settings }: CycleQuery,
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

/** The queries share their `src` setting. Gives those that have a failing cycle. */
async function checkProject<Query extends CycleQuery>(
  queries: readonly Query[],
  read: ReadTexts,
  old: OldContents,
): Promise<Query[]> {
  const parser = await loadParser();
  const project = new Project(queries[0]!.settings.src, read);
  const failures = await findFailingCycles(await subjectsOf(queries, project, old), project, parser);
  const reports = reportsOf(await onProjectsPython(failures, read), project);
  const faulty = queries.filter(({ path }) => reports.has(path));
  const texts = await read(faulty.flatMap(({ path, source }) => (source.text ? [] : path)));
  return faulty.map((query) => {
    const source = query.source.text ? query.source : new SourceText(texts.get(query.path) ?? '');
    const analysis = withReports({ ...query, source }, reports.get(query.path)!.values(), parser);
    return { ...query, source, analysis };
  });
}

/** The same files in the same order, with their failing import cycles among their diagnostics. */
export async function withImportCycles<Query extends CycleQuery>(
  queries: readonly Query[],
  snapshot: Snapshot,
  old: OldContents = new Map(),
): Promise<Query[]> {
  const projects = new Map<string, Query[]>();
  for (const query of queries) {
    const { path, settings, analysis } = query;
    if (!(circularImport.code in settings.rules) || analysis.status !== 'checked' || !path.endsWith('.py')) continue;
    const key = settings.src.join('\0');
    if (!projects.get(key)?.push(query)) projects.set(key, [query]);
  }
  const faulty = new Map<string, Query>();
  for (const group of projects.values())
    for (const query of await checkProject(group, createReader(snapshot), old)) faulty.set(query.path, query);
  return queries.map((query) => faulty.get(query.path) ?? query);
}
