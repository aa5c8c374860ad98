import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { languageOf } from '../workspace/documents/language.ts';
import type { Finding } from '../blame/types.ts';
import { reportsUncheckedFile } from '../config/selection.ts';
import { importerFinder } from '../fix/needed-imports.ts';
import { ReExports } from '../fix/re-exports.ts';
import type { Layout } from '../python/syntax/parsed.ts';
import { loadParser } from '../python/syntax/parser.ts';
import type { Edit } from '../rules/rule.ts';
import { suppressionEdit } from '../suppress/edit.ts';
import type { DocumentReport } from './report.ts';

/** The protocol cannot ask for text, so the user types over this. */
const REASON = 'TODO: say why';
/** A selection of a whole legacy file should not open a menu of hundreds. */
const MAX_FINDINGS = 25;
/** A `noqa` is no answer to a finding about a `noqa`. */
const ABOUT_COMMENTS = new Set(['RUF100', 'FG001']);

function workspaceEdit(report: DocumentReport, edits: readonly Edit[], client: ClientCapabilities): WorkspaceEdit {
  const { uri, version } = report;
  const textEdits = edits.map((edit) => ({ range: report.rangeOf(edit), newText: edit.text }));
  // With a version, the editor refuses an edit to text that has changed since.
  if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: textEdits } };
  return { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] };
}

async function layoutOf({ verdict: { side } }: DocumentReport): Promise<Layout | undefined> {
  return languageOf(side.path) === 'dockerfile' ? undefined : (await loadParser()).parse(side.source.text).layout;
}

async function quickFixes(
  report: DocumentReport,
  findings: readonly Finding[],
  client: ClientCapabilities,
): Promise<CodeAction[]> {
  if (findings.length === 0) return [];
  const action = (finding: Finding, title: string, edits: readonly Edit[]): CodeAction => ({
    title: `${finding.code}: ${title}`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [report.diagnosticOf(finding)],
    edit: workspaceEdit(report, edits, client),
  });
  const { root, snapshot, side } = report.verdict;
  const { address } = snapshot.store;
  const repository = address.kind === 'nowhere' ? undefined : address.repository;
  const importerOf = importerFinder({ root, repository }, [side.path], [new ReExports(snapshot, findings)]);
  const fixes: CodeAction[] = [];
  for (const finding of findings) {
    const { fix } = finding;
    if (!fix) continue;
    const other = await importerOf(side.path, finding, side.settings);
    const caveat = other !== undefined ? ` (unsafe: ${other} needs it)` : fix.safe ? '' : ' (unsafe)';
    fixes.push({ ...action(finding, fix.title + caveat, fix.edits), isPreferred: caveat === '' });
  }
  const layout = await layoutOf(report);
  const suppressions = findings
    .filter(({ code }) => !reportsUncheckedFile(code) && !ABOUT_COMMENTS.has(code))
    .map((finding) => {
      const request = { code: finding.code, offset: finding.at.start, reason: REASON };
      return action(finding, 'Suppress with a reason', [suppressionEdit(report.verdict.side.source, layout, request)]);
    });
  // Two findings of one line may share their fix or their comment.
  const byEffect = new Map([...fixes, ...suppressions].map((each) => [JSON.stringify(each.edit), each]));
  return [...byEffect.values()];
}

export async function codeActions(
  report: DocumentReport,
  { range, context: { only } }: CodeActionParams,
  client: ClientCapabilities,
): Promise<CodeAction[]> {
  if (only && !only.includes(CodeActionKind.QuickFix)) return [];
  // The cursor is often on the finding's line without being on its few tokens.
  const lines = { start: { ...range.start, character: 0 }, end: { ...range.end, character: Infinity } };
  const exact = report.findingsIn(range);
  return quickFixes(report, (exact.length > 0 ? exact : report.findingsIn(lines)).slice(0, MAX_FINDINGS), client);
}
