import type { Diagnostic } from '../blame/diagnostic.ts';
import type { BlameScope } from '../blame/types.ts';
import type { SourceText } from '../text/source-text.ts';
import { overlapTest, type Rewrite } from './edits.ts';

/** A finding, followed from one pass of fixes to the next. */
export interface Tracked {
  readonly diagnostic: Diagnostic;
  /** What it was before any fix. Undefined if a fix brought it to light. */
  readonly origin: Diagnostic | undefined;
  /** Whether the scope reports it. */
  readonly reported: boolean;
}

export interface Analysed {
  readonly source: SourceText;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Draft {
  readonly source: SourceText;
  readonly findings: readonly Tracked[];
}

/** Pairs each of `later` with the first unpaired one of `earlier` that has its key. */
function pair(
  pairs: Map<Diagnostic, Tracked>,
  earlier: readonly (readonly [string, Tracked])[],
  later: readonly (readonly [string, Diagnostic])[],
): void {
  const paired = new Set(pairs.values());
  const waiting = new Map<string, Tracked[]>();
  for (const [key, tracked] of earlier.toReversed()) {
    if (paired.has(tracked)) continue;
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)!.push(tracked);
  }
  for (const [key, diagnostic] of later) {
    const tracked = pairs.has(diagnostic) ? undefined : waiting.get(key)?.pop();
    if (tracked) pairs.set(diagnostic, tracked);
  }
}

function keyOf({ code, subject }: Diagnostic, place: string | number): string {
  return `${code}\0${subject}\0${place}`;
}

/** Blames the findings of a rewritten text as `scope` would, were the fixes part of the change. */
export function follow(
  before: Draft,
  rewrite: Rewrite,
  after: Analysed,
  scope: BlameScope,
): { findings: Tracked[]; gone: Tracked[] } {
  const pairs = new Map<Diagnostic, Tracked>();
  pair(
    pairs,
    before.findings.map((each) => [keyOf(each.diagnostic, rewrite.moved(each.diagnostic.at.start)), each]),
    after.diagnostics.map((each) => [keyOf(each, each.at.start), each]),
  );
  // What is left was inside rewritten text, such as a sorted block of imports.
  pair(
    pairs,
    before.findings.map((each) => [keyOf(each.diagnostic, each.diagnostic.identity.scope), each]),
    after.diagnostics.map((each) => [keyOf(each, each.identity.scope), each]),
  );

  const isWritten = overlapTest(rewrite.written);
  const isTouched = (old: Diagnostic, now: Diagnostic): boolean =>
    (scope === 'lines' || (scope === 'changed' && old.identity.statement !== now.identity.statement)) &&
    before.source.lineText(old.line) !== after.source.lineText(now.line);
  const findings = after.diagnostics.map((diagnostic) => {
    const old = pairs.get(diagnostic);
    const reported = old
      ? old.reported || isTouched(old.diagnostic, diagnostic)
      : scope !== 'lines' || isWritten(diagnostic.at);
    return { diagnostic, origin: old?.origin, reported };
  });
  const survivors = new Set(pairs.values());
  return { findings, gone: before.findings.filter((each) => !survivors.has(each)) };
}
