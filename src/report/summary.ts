// A job summary. It is HTML with no blank line, inside which Markdown gives no character a meaning.
import type { CheckResult } from '../blame/result.ts';
import type { Finding } from '../blame/types.ts';
import { escapeText } from './escape.ts';
import { painter } from './style.ts';
import { closingLine, lineOf, paragraphsOf } from './wording.ts';

/** GitHub drops a summary of more than a mebibyte. */
const MAX_SECTION_BYTES = 300_000;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.codePointAt(0)};`);
}

function prose(text: string): string {
  return escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}

function rowOf(finding: Finding): string {
  const cells = [
    finding.severity,
    `<code>${escapeHtml(escapeText(`${finding.path}:${lineOf(finding)}`))}</code>`,
    escapeHtml(escapeText(finding.code)),
    paragraphsOf(finding).map(prose).join('<br>'),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

function fitting(lines: readonly string[]): string[] {
  let room = MAX_SECTION_BYTES;
  return lines.filter((line) => (room -= Buffer.byteLength(line)) >= 0);
}

export function renderSummary(result: CheckResult): string {
  const errorsFirst = result.findings.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const messages = [closingLine(result, painter(false)).trim(), ...result.failures, ...result.notices].filter(Boolean);
  const paragraphs = fitting(messages.map((message) => `<p>${prose(escapeText(message))}</p>`));
  const rows = fitting(errorsFirst.map(rowOf));
  const head = '<tr><th>Level</th><th>Place</th><th>Rule</th><th>Finding</th></tr>';
  const rest = messages.length + errorsFirst.length - paragraphs.length - rows.length;
  const lines = [
    '<h2>Footgun</h2>',
    ...paragraphs,
    ...(rows.length > 0 ? ['<table>', head, ...rows, '</table>'] : []),
    ...(rest > 0 ? [`<p>The log has ${rest} more.</p>`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}
