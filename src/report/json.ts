import type { Location, Severity } from '../blame/diagnostic.ts';
import type { Cause, Finding, Reason } from '../blame/types.ts';
import type { CheckResult } from '../blame/result.ts';
import { type RelatedPlace, relatedPlaces, type Sources } from './related.ts';
import { countSeverities } from './wording.ts';

/** The public shape of a finding. Fields may be added, never removed or redefined. */
export interface JsonFinding extends Location {
  /** The other tool that reported it. Absent for Footgun's own findings. */
  readonly tool?: string;
  readonly code: string;
  readonly name: string;
  readonly severity: Severity;
  readonly reason: Reason;
  readonly message: string;
  readonly path: string;
  /** In a notebook, the cell that the lines count in. The first is 1, and cells without code count too. */
  readonly cell?: number;
  readonly help: string;
  readonly cause?: Cause;
  /** The places in other files that the finding depends on. */
  readonly related?: readonly RelatedPlace[];
  readonly fix?: { readonly title: string; readonly safe: boolean };
}

export interface JsonReport {
  readonly version: 1;
  readonly findings: readonly JsonFinding[];
  readonly summary: {
    readonly files: number;
    readonly errors: number;
    readonly warnings: number;
    readonly hidden: number;
    /** Present only when a waiver left files out. */
    readonly waived?: number;
  };
  /** Present only when the check is incomplete. */
  readonly failures?: readonly string[];
}

export function toJsonFinding(finding: Finding, sources: Sources): JsonFinding {
  const related = relatedPlaces(finding, sources).filter((place) => place.path !== finding.path);
  const { code, name, severity, reason, message, path, column, endColumn, help, cause, fix, inCell } = finding;
  const { line, endLine } = inCell ?? finding;
  return {
    ...(finding.tool && { tool: finding.tool }),
    code,
    name,
    severity,
    reason,
    message,
    path,
    ...(inCell && { cell: inCell.cell }),
    line,
    column,
    endLine,
    endColumn,
    help,
    ...(cause && { cause }),
    ...(related.length > 0 && { related }),
    ...(fix && { fix: { title: fix.title, safe: fix.safe } }),
  };
}

export function toJsonReport({ findings, sources, files, hidden, waived = 0, failures }: CheckResult): JsonReport {
  return {
    version: 1,
    findings: findings.map((finding) => toJsonFinding(finding, sources)),
    summary: { files, ...countSeverities(findings), hidden, ...(waived > 0 && { waived }) },
    ...(failures.length > 0 && { failures }),
  };
}
