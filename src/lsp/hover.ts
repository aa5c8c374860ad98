import { type ClientCapabilities, type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { ruleAsMarkdown, ruleAsText } from '../report/rule-doc.ts';
import { painter } from '../report/style.ts';
import { findRule } from '../rules/index.ts';
import type { DocumentReport } from './report.ts';

/** The word under the cursor, if that stands in a suppression comment. */
function suppressedAt({ verdict }: DocumentReport, { line, character }: Position): string | undefined {
  const text = verdict.side.source.lineText(line + 1);
  const comment = /#\s*(?:noqa|(?:footgun|ruff|flake8):).*/i.exec(text);
  if (!comment) return undefined;
  const column = character - comment.index;
  const words = [...comment[0].matchAll(/[\w-]+/g)];
  return words.find(({ 0: word, index }) => index <= column && column < index + word.length)?.[0];
}

/** Explains the rules that fire at a position, or the rule that a suppression comment names there. */
export function hover(report: DocumentReport, position: Position, client: ClientCapabilities): Hover | null {
  const findings = report.findingsIn({ start: position, end: position });
  const codes = new Set([suppressedAt(report, position) ?? '', ...findings.map(({ code }) => code)]);
  const rules = [...codes].flatMap((code) => findRule(code) ?? []);
  if (rules.length === 0) return null;
  const contents = client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: rules.map(ruleAsMarkdown).join('\n') }
    : { kind: MarkupKind.PlainText, value: rules.map((rule) => ruleAsText(rule, painter(false))).join('\n') };
  return { contents, ...(findings[0] && { range: report.rangeOf(findings[0].at) }) };
}
