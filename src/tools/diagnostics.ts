// Turns a tool's reports into the same diagnostics that Footgun's rules give, so that blame can pair them.
import type { Diagnostic, Identity } from '../blame/diagnostic.ts';
import { createIdentifier } from '../blame/identity/identify.ts';
import type { Parsed } from '../python/syntax/parsed.ts';
import type { Edit } from '../rules/rule.ts';
import { splitCells } from '../text/cells.ts';
import type { SourceText } from '../text/source-text.ts';
import type { Span } from '../text/span.ts';
import type { Tool, ToolEdit, ToolRange, ToolReport } from './adapter.ts';
import { offsetAt, type Point } from '../text/columns.ts';

const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/gu;
const QUOTED = /`[^`]*`|"[^"]*"/g;
const MAX_SEARCHED_SITE = 10_000;

/**
 * Tells apart the findings of one code at one place: the names that the message quotes from the site. The rest of a
 * message may hold a line, a path, a count or the name of a type, and none of these makes an old finding new.
 */
function subjectOf(message: string, site: string, identity: Identity): string {
  // Such a site holds a block, in which any edit may bring a name.
  if (identity.site === '' && identity.body !== undefined) return '';
  const written = new Set(site.slice(0, MAX_SEARCHED_SITE).match(NAME));
  const quoted = message.match(QUOTED)?.join().match(NAME) ?? [];
  return [...new Set(quoted)].filter((name) => written.has(name)).join(' ');
}

export function diagnosticsOf(
  tool: Tool,
  reports: readonly ToolReport[],
  source: SourceText,
  parsed: Parsed,
): Diagnostic[] {
  const identify = createIdentifier(source, parsed);
  const cells = reports.some(({ cell }) => cell) ? splitCells(source.text) : [];
  const spanOf = (range: ToolRange, cell?: number): Span => {
    const above = cell ? source.lineAt(cells[cell - 1]?.start ?? 0) - 1 : 0;
    const offsetOf = ({ line, column }: Point): number =>
      offsetAt(source, { line: above + Math.max(1, line), column }, tool.columns);
    const start = offsetOf(range.start);
    if (range.end) return { start, end: Math.max(start, offsetOf(range.end)) };
    const word = /^(?:\p{ID_Continue}+|\S)?/u.exec(source.text.slice(start, source.lineEnd(source.lineAt(start))))![0];
    return { start, end: start + word.length };
  };
  // Many findings may share one long list of edits.
  const editLists = new Map<readonly ToolEdit[], Edit[]>();
  const editsOf = (edits: readonly ToolEdit[]): Edit[] => {
    if (!editLists.has(edits))
      editLists.set(
        edits,
        edits.map((edit) => ({ ...spanOf(edit), text: edit.text })),
      );
    return editLists.get(edits)!;
  };

  return reports.map((report): Diagnostic => {
    const { code, name = code, severity, message, help = '', lacks, fix } = report;
    const at = spanOf(report, report.cell);
    const identity = identify({ at, message, help });
    const end = source.positionAt(at.end);
    return {
      tool: tool.name,
      code,
      name,
      severity,
      message,
      help,
      at,
      ...source.positionAt(at.start),
      endLine: end.line,
      endColumn: end.column,
      identity,
      subject: subjectOf(message, source.slice(at), identity),
      ...(lacks && { suspect: { removed: lacks, name: source.slice(at) } }),
      ...(fix && { fix: { ...fix, edits: editsOf(fix.edits) } }),
    };
  });
}
