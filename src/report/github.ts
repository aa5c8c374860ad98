import type { Finding } from '../blame/types.ts';
import { escapeText } from './escape.ts';
import { paragraphsOf } from './wording.ts';

/** GitHub cuts a longer message. */
const MAX_MESSAGE = 4096;

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

/** Line breaks are encoded and not shown escaped, so that GitHub finds a file whose name has one. */
function escapeProperty(text: string): string {
  return escapeText(escapeData(text).replace(/[:,]/g, encodeURIComponent));
}

function annotation(finding: Finding): string {
  const { severity, path, line, endLine, column, endColumn, code, name } = finding;
  const properties = {
    file: path,
    line,
    endLine,
    ...(line === endLine && { col: column, endColumn }),
    title: [code, name === code ? '' : name].filter(Boolean).join(' ') || 'Footgun',
  };
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  // The log shows the message alone, and past ten annotations the log is all there is.
  const place = escapeText(`${path}:${line}:${column}: ${code}`.trimEnd());
  const message = `${place} ${paragraphsOf(finding).join('\n')}`;
  const fitted = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE - 3)}...` : message;
  return `::${severity} ${list.join(',')}::${escapeData(fitted)}\n`;
}

export function renderGithub(findings: readonly Finding[]): string {
  return findings.map(annotation).join('');
}
