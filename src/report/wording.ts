import { join, relative } from 'node:path';
import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import { type CheckResult, describeWaived } from '../blame/result.ts';
import { lineName } from '../text/cells.ts';
import { escapeText } from './escape.ts';
import type { RelatedPlace } from './related.ts';
import type { Paint } from './style.ts';

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function countSeverities(findings: readonly Finding[]): { errors: number; warnings: number } {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return { errors, warnings: findings.length - errors };
}

export function pathFrom(cwd: string, root: string, path: string): string {
  return relative(cwd, join(root, path));
}

/** What follows a path: `4`, or in a notebook `cell 2:4`. */
export function lineOf({ line, inCell }: Diagnostic): string {
  return inCell ? `cell ${inCell.cell}:${inCell.line}` : String(line);
}

/** `path:line:column`, from the current directory. */
export function placeOf(finding: Finding, root: string, cwd: string): string {
  return escapeText(`${pathFrom(cwd, root, finding.path)}:${lineOf(finding)}:${finding.column}`);
}

/** The message, and with it the edit in another file that caused the finding. `show` spells that file's path. */
export function headlineOf({ message, cause, tool }: Finding, show = (path: string): string => path): string {
  if (tool) message += ` (${tool})`;
  if (cause?.path === undefined) return message;
  const edit = cause.message.slice(cause.path.length);
  const topic = /`[^`]+`$/.exec(message)?.[0];
  const isAboutTopic = topic !== undefined && /^\S* \w+ (`[^`]+`)/.exec(edit)?.[1] === topic;
  return `${message}; ${show(cause.path)}${isAboutTopic ? edit.replace(topic, 'it') : edit}`;
}

/** Why a finding that the user did not just write is reported, unless its headline says so. */
export function whyReported({ reason, cause }: Finding): string | undefined {
  if (cause) return cause.path === undefined ? `this line did not change, but ${cause.message}` : undefined;
  return reason === 'touched' ? 'this finding is old, but the change edits its statement' : undefined;
}

/** For the formats that point to a line of a notebook's file, the place as its reader knows it. */
export function cellNote({ inCell }: Finding): string | undefined {
  return inCell && `in line ${lineName(inCell)}`;
}

/** The message with its cause, the places in other files and its help, for the formats that have one piece of text. */
export function paragraphsOf(finding: Finding, related: readonly RelatedPlace[] = []): string[] {
  const distant = related.filter(({ path }) => path !== finding.path);
  const notes = [whyReported(finding) ?? [], distant.map(({ path, line, message }) => `${path}:${line}: ${message}`)];
  const help = finding.help ? `help: ${finding.help}`.split('\n') : [];
  return [headlineOf(finding), ...notes.flat().map((note) => `note: ${note}`), ...help].map(escapeText);
}

function fixHint(findings: readonly Finding[]): string | undefined {
  const safe = findings.filter(({ fix }) => fix?.safe).length;
  const unsafe = findings.filter(({ fix }) => fix && !fix.safe).length;
  if (unsafe === 0) return safe === 0 ? undefined : `${safe} fixable with \`--fix\``;
  if (safe === 0) return `${unsafe} fixable with \`--fix --unsafe-fixes\``;
  return `${safe} fixable with \`--fix\`, ${unsafe} more with \`--unsafe-fixes\``;
}

/** Counts what was found and what was left alone. Empty if nothing was checked: the notices say why. */
export function closingLine(
  { findings, files, hidden, skipsCode, waived = 0, blocked, failures }: CheckResult,
  paint: Paint,
): string {
  if (files === 0 && findings.length === 0) return '';
  const { errors, warnings } = countSeverities(findings);
  const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean);
  const verdict =
    counts.length > 0
      ? paint(blocked ? 'error' : 'warning', `Found ${counts.join(' and ')}`)
      : paint(
          failures.length > 0 ? 'warning' : 'good',
          `No ${hidden > 0 || skipsCode ? 'new ' : ''}findings in ${counted(files, 'file')}`,
        );
  const fixes = fixHint(findings);
  const sentences = [
    failures.length > 0 && paint('error', 'The check is incomplete'),
    fixes ? `${verdict} (${fixes})` : verdict,
    skipsCode
      ? 'Any old findings were left alone; see them with `--scope files`'
      : hidden > 0 &&
        `${counted(hidden, 'old finding')} left alone; see ${hidden === 1 ? 'it' : 'them'} with \`--scope files\``,
    waived > 0 && describeWaived(waived),
  ];
  return `${sentences.filter(Boolean).join('. ')}.\n`;
}
