import type { Location, Severity } from '../blame/diagnostic.ts';
import type { Cause, Finding, Reason } from '../blame/types.ts';
import type { CheckResult } from '../engine/result.ts';
import { countSeverities } from './wording.ts';

/** The public shape of a finding. Fields may be added, never removed or redefined. */
export interface JsonFinding extends Location {
  readonly code: string;
  readonly name: string;
  readonly severity: Severity;
  readonly reason: Reason;
  readonly message: string;
  readonly path: string;
  readonly help: string;
  readonly cause?: Cause;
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

export function toJsonFinding(finding: Finding): JsonFinding {
  const { code, name, severity, reason, message, path, line, column, endLine, endColumn, help, cause, fix } = finding;
  return {
    code,
    name,
    severity,
    reason,
    message,
    path,
    line,
    column,
    endLine,
    endColumn,
    help,
    ...(cause && { cause }),
    ...(fix && { fix: { title: fix.title, safe: fix.safe } }),
  };
}

export function toJsonReport({ findings, files, hidden, waived = 0, failures }: CheckResult): JsonReport {
  return {
    version: 1,
    findings: findings.map(toJsonFinding),
    summary: { files, ...countSeverities(findings), hidden, ...(waived > 0 && { waived }) },
    ...(failures.length > 0 && { failures }),
  };
}
