// What a notebook changes about the findings of its rules.
import type { Diagnostic } from '../../blame/diagnostic.ts';
import type { Notebook } from '../../python/notebook/notebook.ts';
import type { CodedReport } from '../../suppress/suppress.ts';
import { cellLineOf } from '../../text/cells.ts';
import type { Document } from '../../workspace/documents/document.ts';
import { fileLineFinder } from '../../workspace/documents/notebook.ts';

/** A magic is not Python, so no rule can judge it, and no fix may rewrite it or the border of a cell. */
export function outsideMagics(reports: readonly CodedReport[], notebook: Notebook): CodedReport[] {
  return reports.flatMap(({ code, report }) => {
    const { fix, ...unfixed } = report;
    if (notebook.inMagic(report.at)) return [];
    return { code, report: fix?.edits.every((edit) => notebook.mayEdit(edit)) ? report : unfixed };
  });
}

export function withCellPlaces(diagnostics: readonly Diagnostic[], { source, notebook }: Document): Diagnostic[] {
  const fileLineAt = notebook && diagnostics.length > 0 ? fileLineFinder(notebook) : () => 1;
  return diagnostics.map((diagnostic) => {
    const { at, line, endLine } = diagnostic;
    const start = cellLineOf(source, line);
    if (!start) return diagnostic;
    const inFile = { line: fileLineAt(at.start), endLine: fileLineAt(Math.max(at.start, at.end - 1)) };
    return { ...diagnostic, inCell: { ...start, endLine: start.line + endLine - line }, inFile };
  });
}
