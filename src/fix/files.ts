import { posix } from 'node:path';
import type { Finding } from '../blame/types.ts';
import type { Project } from '../check/project.ts';
import type { CheckResult } from '../check/result.ts';
import type { Settings } from '../config/resolver.ts';
import { UserError } from '../errors.ts';
import { errorCode } from '../git/disk.ts';
import { SourceText } from '../python/source/text.ts';
import { loadParser } from '../python/syntax/parser.ts';
import { writeBoundary } from './boundary.ts';
import { openForEditing } from './bytes.ts';
import { type Carried, carryFixes } from './carry.ts';
import { LEADS_OUT, LeftAlone, readOwnFile, replaceFile, sweep, uninterrupted } from './disk.ts';
import { mayApply } from './fixer.ts';

export interface FixedFile extends Carried {
  readonly path: string;
  /** The working file. These are one array if it needed no change. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

export interface UnfixedFile {
  readonly path: string;
  readonly reason: string;
  /** False if the file was left alone on purpose. */
  readonly failed: boolean;
}

export interface FixRun {
  readonly fixed: readonly FixedFile[];
  readonly unfixed: readonly UnfixedFile[];
}

export interface FixRunRequest {
  readonly result: CheckResult;
  readonly project: Project;
  /** The paths that the user typed. */
  readonly named: readonly string[];
  /** False for whole files, in which every finding is reported. */
  readonly compared: boolean;
  readonly write: boolean;
}

function byPath(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!groups.has(finding.path)) groups.set(finding.path, []);
    groups.get(finding.path)!.push(finding);
  }
  return groups;
}

async function workOut(
  { root, sources }: CheckResult,
  path: string,
  settings: Settings,
  findings: readonly Finding[] | undefined,
): Promise<FixedFile> {
  const file = await openForEditing(readOwnFile(root, path));
  const request = { path, settings, findings, checked: sources.get(path)!, working: new SourceText(file.text) };
  const carried = await carryFixes(request, await loadParser());
  return { ...carried, path, before: file.bytes, after: await file.bytesFor(carried.working.text) };
}

function explain(path: string, error: unknown): UnfixedFile {
  if (error instanceof LeftAlone) return { path, reason: error.message, failed: false };
  if (error instanceof RangeError) return { path, reason: 'its code is nested too deeply', failed: true };
  if (error instanceof UserError) return { path, reason: error.message, failed: true };
  // The rest of a system error's message names our temporary file.
  if (error instanceof Error && errorCode(error)) return { path, reason: error.message.split(',')[0]!, failed: true };
  throw error;
}

/** Fixes a check's findings in the working files. One file's trouble does not stop the others. */
export async function fixFiles({ result, project, named, compared, write }: FixRunRequest): Promise<FixRun> {
  const fixed: FixedFile[] = [];
  const unfixed: UnfixedFile[] = [];
  const mayWrite = writeBoundary(project, named);
  const swept = new Set<string>();
  for (const [path, findings] of byPath(result.findings)) {
    const settings = await project.settings.forFile(path);
    if (!findings.some(({ fix }) => mayApply(fix, settings))) continue;
    try {
      if (!mayWrite(path)) throw new LeftAlone(LEADS_OUT);
      const file = await workOut(result, path, settings, compared ? findings : undefined);
      if (write && file.after !== file.before) {
        const folder = posix.dirname(path);
        if (!swept.has(folder)) sweep(result.root, folder);
        swept.add(folder);
        await uninterrupted(() => replaceFile(result.root, path, file.before, file.after));
      }
      fixed.push(file);
    } catch (error) {
      unfixed.push(explain(path, error));
    }
  }
  return { fixed, unfixed };
}
