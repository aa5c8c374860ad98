// Blames one tool's findings, as `old-sides.ts` does Footgun's own.
import { blame, createMoveFilter } from '../../blame/blame.ts';
import type { Analysis } from '../../blame/diagnostic.ts';
import type { FileChange, Finding, Side } from '../../blame/types.ts';
import { parseFile } from '../../python/notebook/parse.ts';
import type { PythonParser } from '../../python/syntax/parsed.ts';
import { SourceText } from '../../text/source-text.ts';
import type { Tool, ToolReport } from '../../tools/adapter.ts';
import { diagnosticsOf } from '../../tools/diagnostics.ts';
import type { Reports, ToolRun } from '../../tools/run.ts';
import { languageOf } from '../../workspace/documents/language.ts';
import { commandsStarted } from '../../workspace/git/process.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { withCellPlaces } from '../analysis/cells.ts';
import { byPlace } from '../analysis/diagnostics.ts';
import type { FileEdit } from '../changes/change.ts';
import { distantCausesOf, type ParentStep } from '../old-sides.ts';

const CLEAN: Analysis = { diagnostics: [], status: 'checked', crashes: [], notices: [] };

/** A file with what a tool reports in it. `reports` is undefined if the tool refused that side. */
export function sideOf(
  tool: Tool,
  snapshot: LayeredSnapshot,
  path: string,
  reports: readonly ToolReport[] | undefined,
  parser: PythonParser,
): Side {
  const document = snapshot.document(path);
  if (!document) return { path, source: new SourceText(''), analysis: { ...CLEAN, status: 'unreadable' } };
  const { source } = document;
  if (!reports) return { path, source, analysis: { ...CLEAN, status: 'unparsable' } };
  const { parsed } = parseFile(source.text, parser);
  const diagnostics = withCellPlaces(diagnosticsOf(tool, reports, source, parsed), document).sort(byPlace);
  return { path, source, analysis: { ...CLEAN, diagnostics, status: parsed.fault ? 'unparsable' : 'checked' } };
}

function placesOf(reports: readonly ToolReport[] = []): string {
  return reports
    .map(({ code, start }) => `${code} ${start.line}:${start.column}`)
    .sort()
    .join();
}

/** `isRefused` says that the tool would not check the old side, so that only changed lines were blamed. */
export async function blameRun(
  run: ToolRun,
  reports: Reports,
  step: ParentStep,
  parser: PythonParser,
): Promise<{ findings: Finding[]; isRefused: boolean }> {
  const { before, after } = step;
  const onOldSide = (edits: readonly FileEdit[]): Promise<Reports | undefined> => {
    const files = edits.flatMap(({ oldPath, path }) => (oldPath === undefined ? [] : { oldPath, path }));
    return files.length === 0 ? Promise.resolve(new Map()) : run.onOldSide(before, files);
  };
  const newSideOf = ({ path }: FileEdit): Side | undefined =>
    path === undefined ? undefined : sideOf(run.tool, after, path, reports.get(path) ?? [], parser);
  const changeOf = (edit: FileEdit, old: Reports | undefined, now = newSideOf(edit)): FileChange => {
    const { oldPath } = edit;
    const was =
      oldPath === undefined ? undefined : sideOf(run.tool, before, oldPath, old && (old.get(oldPath) ?? []), parser);
    return { before: was, after: now, hunks: edit.hunks() };
  };

  const edits = new Map(step.edits.map((edit) => [edit.path, edit]));
  const suspects = Array.from(reports.keys(), (path) => edits.get(path) ?? { oldPath: path, path, hunks: () => [] });
  const [old, edited] = await Promise.all([
    onOldSide(suspects),
    commandsStarted().then(
      () => new Map(suspects.flatMap((edit) => (edits.has(edit.path) ? [[edit, newSideOf(edit)]] : []))),
    ),
  ]);
  // A type checker reports on every file, and most need no parsing to see that nothing is new.
  const changes = suspects
    .filter((edit) => edited.has(edit) || (old && placesOf(reports.get(edit.path!)) !== placesOf(old.get(edit.path!))))
    .map((edit) => changeOf(edit, old, edited.get(edit)));
  const distant = distantCausesOf(step);
  const findings = blame(changes, distant);

  const mayBeOrigin = createMoveFilter(changes, findings);
  const origins = step.edits.filter((edit) => {
    const { oldPath, path } = edit;
    if (!mayBeOrigin || oldPath === undefined || edited.has(edit) || languageOf(oldPath) === 'dockerfile') return false;
    const source = before.document(oldPath)?.source;
    return source && mayBeOrigin(source, path === undefined ? 'deleted' : edit.hunks());
  });
  if (origins.length === 0) return { findings, isRefused: !old };
  const inOrigins = await onOldSide(origins);
  return {
    findings: blame([...changes, ...origins.map((edit) => changeOf(edit, inOrigins))], distant),
    isRefused: !old,
  };
}
