import manifest from '../../package.json' with { type: 'json' };
import type { Location } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import type { CheckResult } from '../blame/result.ts';
import { findRule } from '../rules/index.ts';
import { escapeText, printableJson } from './escape.ts';
import { fingerprintsOf } from './fingerprints.ts';
import { relatedPlaces, type Sources } from './related.ts';
import { cellNote, paragraphsOf } from './wording.ts';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub's limit. */
const MAX_DESCRIPTION = 1024;

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]').replace(/[{}]/g, '$&$&') };
}

function ruleIdOf({ code }: Finding): string {
  return code || 'unknown';
}

function describeRule(finding: Finding): object {
  const id = ruleIdOf(finding);
  const rule = findRule(id);
  if (rule?.code !== id) {
    const description = { text: `${escapeText(id)}, reported by another tool` };
    return { id, shortDescription: description, fullDescription: description, help: description };
  }
  const opening = rule.explanation.trim().split('\n\n')[0]!.replaceAll('\n', ' ');
  const example = (title: string, code: string): string => `${title}:\n\n\`\`\`python\n${code.trim()}\n\`\`\``;
  return {
    id,
    name: rule.name,
    shortDescription: { text: rule.summary },
    fullDescription: { text: opening.length > MAX_DESCRIPTION ? rule.summary : opening },
    help: {
      text: rule.explanation,
      markdown: [rule.explanation.trim(), example('Bad', rule.bad), example('Good', rule.good)].join('\n\n'),
    },
    defaultConfiguration: { level: rule.level === 'warning' ? 'warning' : 'error' },
  };
}

/** A notebook's columns count in its cell, so they are left out. */
function physicalLocation(
  path: string,
  { line, column, endLine, endColumn }: Pick<Location, 'line' | 'endLine'> & Partial<Location>,
): object {
  // Going through bytes replaces a lone surrogate, on which `encodeURIComponent` throws.
  const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column, endLine, endColumn } };
}

function relatedLocations(finding: Finding, sources: Sources): object[] {
  const { path, edit, message = '' } = finding.cause ?? {};
  // A removed line has no place in the checked files.
  const cause = path !== undefined &&
    edit?.kind === 'added' && {
      path,
      message,
      line: edit.line,
      column: 1,
      endLine: edit.line,
      endColumn: [...edit.text].length + 1,
    };
  return [...relatedPlaces(finding, sources), ...(cause ? [cause] : [])].map((place, id) => ({
    id,
    message: { text: escapeText(place.message) },
    physicalLocation: physicalLocation(place.path, place),
  }));
}

export function renderSarif({ findings, sources, failures }: CheckResult): string {
  const byRule = new Map(findings.map((finding) => [ruleIdOf(finding), finding]));
  const ruleIds = [...byRule.keys()];
  const fingerprints = fingerprintsOf(findings);
  const results = findings.map((finding, index) => {
    const related = relatedLocations(finding, sources);
    const note = cellNote(finding);
    return {
      ruleId: ruleIdOf(finding),
      ruleIndex: ruleIds.indexOf(ruleIdOf(finding)),
      level: finding.severity,
      message: messageOf([...paragraphsOf(finding), ...(note ? [`note: ${note}`] : [])].join('\n')),
      locations: [{ physicalLocation: physicalLocation(finding.path, finding.inFile ?? finding) }],
      ...(related.length > 0 && { relatedLocations: related }),
      partialFingerprints: { 'footgun/v1': fingerprints[index] },
      properties: { reason: finding.reason, cell: finding.inCell?.cell, tool: finding.tool },
    };
  });
  const run = {
    tool: { driver: { name: 'Footgun', version: manifest.version, rules: [...byRule.values()].map(describeRule) } },
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: messageOf(text) })),
      },
    ],
    columnKind: 'unicodeCodePoints',
    results,
  };
  return printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}
