import type { Finding } from '../blame/types.ts';
import { escapeText, printableJson } from './escape.ts';
import { fingerprintsOf } from './fingerprints.ts';

export function renderGitlab(findings: readonly Finding[]): string {
  const fingerprints = fingerprintsOf(findings);
  return printableJson(
    findings.map(({ code, message, cause, severity, path, line, endLine }, index) => ({
      description: escapeText((code ? `${code}: ` : '') + message + (cause ? ` (${cause.message})` : '')),
      check_name: code || 'footgun',
      fingerprint: fingerprints[index],
      severity: severity === 'error' ? 'major' : 'minor',
      location: { path, lines: { begin: line, end: endLine } },
    })),
  );
}
