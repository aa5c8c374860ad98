import type { Finding } from '../blame/types.ts';
import type { CheckResult } from '../blame/result.ts';
import { escapeText } from './escape.ts';
import { relatedPlaces, type Sources } from './related.ts';
import { lineOf, paragraphsOf } from './wording.ts';

/** GitHub cuts a longer message. */
const MAX_MESSAGE = 4096;

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

/** GitHub finds a file only by its real name, so only what would steer a terminal or a runner is shown escaped. */
function escapeProperty(text: string): string {
  const encoded = escapeData(text).replace(/[:,]/g, encodeURIComponent);
  return encoded.replace(/(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|##(?:vso)?\[/gu, escapeText);
}

function annotation(finding: Finding, sources: Sources): string {
  const { severity, path, column, endColumn, code, name, inFile } = finding;
  const { line, endLine } = inFile ?? finding;
  const properties = {
    file: path,
    line,
    endLine,
    ...(line === endLine && !inFile && { col: column, endColumn }),
    title: [code, name === code ? '' : name].filter(Boolean).join(' ') || 'Footgun',
  };
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  // The log shows the message alone, and past ten annotations the log is all there is.
  const place = escapeText(`${path}:${lineOf(finding)}:${column}: ${code}`.trimEnd());
  const message = `${place} ${paragraphsOf(finding, relatedPlaces(finding, sources)).join('\n')}`;
  const fitted = message.length > MAX_MESSAGE ? `${message.slice(0, MAX_MESSAGE - 3)}...` : message;
  return `::${severity} ${list.join(',')}::${escapeData(fitted)}\n`;
}

export function renderGithub({ findings, sources }: CheckResult): string {
  return findings.map((finding) => annotation(finding, sources)).join('');
}
