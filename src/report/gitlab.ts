import type { Finding } from '../blame/types.ts';
import { escapeText, printableJson } from './escape.ts';
import { fingerprintsOf } from './fingerprints.ts';
import { cellNote } from './wording.ts';

export function renderGitlab(findings: readonly Finding[]): string {
  const fingerprints = fingerprintsOf(findings);
  return printableJson(
    findings.map((finding, index) => {
      const { code, message, cause, severity, path, tool } = finding;
      const { line, endLine } = finding.inFile ?? finding;
      const notes = [tool, cellNote(finding), cause?.message].flatMap((note) => (note ? ` (${note})` : []));
      return {
        description: escapeText((code ? `${code}: ` : '') + message + notes.join('')),
        check_name: code || 'footgun',
        tool,
        fingerprint: fingerprints[index],
        severity: severity === 'error' ? 'major' : 'minor',
        location: { path, lines: { begin: line, end: endLine } },
      };
    }),
  );
}
