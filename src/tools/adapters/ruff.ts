import { isInStandardLibrary, registersOnImport } from '../../python/knowledge/import-effects.ts';
import { hasCells, splitCells } from '../../text/cells.ts';
import type { LintedFile, Linter, ToolReport } from '../adapter.ts';
import type { Point } from '../../text/columns.ts';
import { failureOf, inParallel, type ToolOutput, readFindings } from '../process.ts';

interface RuffRange {
  readonly location: { readonly row: number; readonly column: number };
  readonly end_location: RuffRange['location'];
}

interface RuffFinding extends RuffRange {
  readonly filename: string;
  readonly cell?: number | null;
  readonly code: string | null;
  readonly name?: string;
  readonly severity?: string;
  readonly message: string;
  readonly url: string | null;
  readonly fix: {
    readonly applicability: string;
    readonly message: string | null;
    readonly edits: readonly (RuffRange & { readonly content: string })[];
  } | null;
}

/** The settings may ask for fixes, which Ruff would write. */
const CHECK = ['check', '--no-cache', '--no-fix', '--no-fix-only', '--force-exclude', '--output-format=json'];
/** Keeps a command line within what Windows allows. */
const FILES_PER_RUN = 150;
const UNFINISHED = /^(?:warning|error): (?:Failed to|Encountered error|.*panick)/m;
const LACKS: Readonly<Record<string, ToolReport['lacks']>> = { F401: 'use', F841: 'use', F821: 'binding' };

function rangeOf({ location: start, end_location: end }: RuffRange): { start: Point; end: Point } {
  return { start: { line: start.row, column: start.column }, end: { line: end.row, column: end.column } };
}

/**
 * Ruff calls the removal of any import safe, even of one that connects signals. Footgun's own F401 stands in wherever it
 * can show that a removal is harmless, so of the rest only the standard library's are.
 */
function mayLoseEffect({ code, message }: RuffFinding): boolean {
  const name = /^`([\w.]+)`/.exec(message)?.[1] ?? '';
  return code === 'F401' && (!isInStandardLibrary(name) || registersOnImport(name));
}

/** One fix removes all the unused names of a statement, also those that are old or that another file needs. */
function sharedRemovals(findings: readonly RuffFinding[]): (finding: RuffFinding) => boolean {
  const placeOf = ({ filename, fix }: RuffFinding): string => JSON.stringify([filename, fix?.edits[0]?.location]);
  const counts = new Map<string, number>();
  for (const each of findings)
    if (each.code === 'F401') counts.set(placeOf(each), (counts.get(placeOf(each)) ?? 0) + 1);
  return (finding) => finding.code === 'F401' && counts.get(placeOf(finding))! > 1;
}

function toReport(finding: RuffFinding, isShared: boolean): ToolReport {
  const { filename, cell, name, severity = 'error', message, url, fix } = finding;
  const code = finding.code ?? name ?? 'invalid-syntax';
  const isApplicable = fix && !cell && ['safe', 'unsafe'].includes(fix.applicability);
  return {
    ...rangeOf(finding),
    path: filename,
    cell: cell ?? undefined,
    code,
    name: name ?? url?.split('/').at(-1),
    severity: ['error', 'fatal'].includes(severity) ? 'error' : 'warning',
    message,
    help: (!isApplicable && fix?.message) || url || '',
    lacks: LACKS[code],
    fix: isApplicable
      ? {
          title: fix.message ?? "Apply Ruff's fix",
          safe: fix.applicability === 'safe' && !isShared && !mayLoseEffect(finding),
          edits: fix.edits.map((edit) => ({ ...rangeOf(edit), text: edit.content })),
        }
      : undefined,
  };
}

function read(output: ToolOutput): ToolReport[] {
  if (UNFINISHED.test(output.stderr)) throw failureOf({ ...output, stdout: '' }, 'did not check every file');
  return readFindings(output, (stdout) => {
    const findings = JSON.parse(stdout) as RuffFinding[];
    const isShared = sharedRemovals(findings);
    return findings.map((finding) => toReport(finding, isShared(finding)));
  });
}

/** Of a notebook only the cells' code is kept, and on the old side they are in their new order. */
function inputOf({ source: { text } }: LintedFile): string {
  if (!hasCells(text)) return text;
  const cell = { cell_type: 'code', execution_count: null, metadata: {}, outputs: [] };
  const cells = splitCells(text).map(({ source }) => ({ ...cell, source }));
  return JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 4 });
}

export const ruff: Linter = {
  kind: 'linter',
  checksNotebooks: true,
  name: 'ruff',
  programs: () => ['ruff'],
  columns: 'code point',
  settingsFiles: { '.ruff.toml': /^/, 'ruff.toml': /^/, 'pyproject.toml': /\btool\.ruff\b/ },
  async lint(program, files) {
    const onDisk = files.flatMap(({ path, isOnDisk }) => (isOnDisk ? path : []));
    const runs = files
      .filter(({ isOnDisk }) => !isOnDisk)
      .map((file) => ({ args: [`--stdin-filename=${file.path}`, '-'], input: inputOf(file) }));
    while (onDisk.length > 0)
      runs.push({ args: ['--', ...onDisk.splice(0, FILES_PER_RUN).map((path) => `./${path}`)], input: '' });
    return (
      await inParallel(runs, async ({ args, input }) => read(await program.run([...CHECK, ...args], input)))
    ).flat();
  },
};
