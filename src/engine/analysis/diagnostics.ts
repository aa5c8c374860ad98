import type { SourceText } from '../../text/source-text.ts';
import type { Parsed } from '../../python/syntax/parsed.ts';
import { findRule } from '../../rules/index.ts';
import type { CodedReport } from '../../suppress/suppress.ts';
import type { Diagnostic } from '../../blame/diagnostic.ts';
import { createIdentifier } from '../../blame/identity/identify.ts';
import type { FileSettings } from '../../config/file-settings.ts';

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return a.at.start - b.at.start || Number(a.code > b.code) - Number(a.code < b.code);
}

/** Turns the reports of enabled rules into plain, sorted data that holds no syntax node. */
export function toDiagnostics(
  reports: readonly CodedReport[],
  source: SourceText,
  parsed: Parsed | undefined,
  settings: FileSettings,
): Diagnostic[] {
  if (reports.length === 0) return [];
  const identify = createIdentifier(source, parsed);
  const diagnostics: Diagnostic[] = [];
  for (const { code, report } of reports) {
    const severity = settings.rules[code];
    if (!severity) continue;
    const { at, message, help, subject, related, suspect, dependsOn, fix } = report;
    const isGraded = settings.graded?.includes(code);
    const end = source.positionAt(at.end);
    diagnostics.push({
      code,
      name: findRule(code)!.name,
      severity: report.doubtful && !isGraded ? 'warning' : severity,
      ...(isGraded && { isGraded }),
      message,
      help,
      at: { start: at.start, end: at.end },
      ...source.positionAt(at.start),
      endLine: end.line,
      endColumn: end.column,
      identity: identify(report),
      ...(subject !== undefined && { subject }),
      ...(related && {
        related: related.map(({ start, end, label, path }) => ({
          start,
          end,
          label,
          ...(path !== undefined && { path }),
        })),
      }),
      ...(dependsOn && { dependsOn: { path: dependsOn.path, name: dependsOn.name } }),
      ...(suspect && {
        suspect:
          'within' in suspect
            ? { ...suspect, within: { start: suspect.within.start, end: suspect.within.end } }
            : suspect,
      }),
      ...(fix && !settings.unfixable.includes(code) && { fix }),
    });
  }
  return diagnostics.sort(byPlace);
}
