import { posix } from 'node:path';
import type { Finding } from '../blame/types.ts';
import type { ToolName } from '../config/tool-names.ts';
import type { Lint } from '../engine/tools/linters.ts';
import { groupByPath } from '../engine/conclude.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import { diskSnapshotOf, type Session } from '../engine/session.ts';
import type { CheckResult } from '../blame/result.ts';
import { UserError } from '../errors.ts';
import { errorCode } from '../workspace/git/disk.ts';
import { SourceText } from '../text/source-text.ts';
import { writeBoundary } from './boundary.ts';
import { openForEditing } from './bytes.ts';
import { type Carried, carryFixes, type CarryRequest } from './carry.ts';
import { LEADS_OUT, LeftAlone, readOwnFile, replaceFile, sweep, uninterrupted } from './disk.ts';
import { mayApply } from './fixer.ts';
import { type HiddenEdits, mayNeed } from './hidden-edits.ts';
import { importerFinder, type ImporterOf } from './needed-imports.ts';
import { ReExports } from './re-exports.ts';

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
  readonly session: Session;
  /** The paths that the user typed. */
  readonly named: readonly string[];
  /** False for whole files, in which every finding is reported. */
  readonly compared: boolean;
  readonly write: boolean;
  readonly hidden: HiddenEdits | undefined;
  readonly lint?: Lint;
}

function explain(path: string, error: unknown): UnfixedFile {
  if (error instanceof LeftAlone) return { path, reason: error.message, failed: false };
  if (error instanceof RangeError) return { path, reason: 'its code is nested too deeply', failed: true };
  if (error instanceof UserError) return { path, reason: error.message, failed: true };
  // The rest of a system error's message names our temporary file.
  if (error instanceof Error && errorCode(error)) return { path, reason: error.message.split(',')[0]!, failed: true };
  throw error;
}

async function workOut(
  { result, session, compared, hidden, lint }: FixRunRequest,
  path: string,
  findings: readonly Finding[],
  importerOf: ImporterOf,
  snapshot: LayeredSnapshot,
): Promise<FixedFile> {
  if (hidden?.isFrozen(path)) {
    throw new LeftAlone(`${hidden.manager} has put unstaged edits aside; run \`footgun --fix\` yourself`);
  }
  const file = openForEditing(path, readOwnFile(session.root, path));
  const settings = await session.settings.forFile(path);
  const request: CarryRequest = {
    path,
    settings,
    snapshot,
    lint,
    findings: compared ? findings : undefined,
    checked: result.sources.get(path)!,
    working: new SourceText(file.text),
    async neededBy(finding) {
      if (hidden && mayNeed(hidden, path, finding)) return path;
      return importerOf(path, finding, settings);
    },
  };
  const carried = await carryFixes(request);
  return { ...carried, path, before: file.bytes, after: file.bytesFor(carried.working.text) };
}

async function fixableByPath({ result, session }: FixRunRequest): Promise<Map<string, Finding[]>> {
  const groups = groupByPath(result.findings);
  for (const [path, findings] of groups) {
    const settings = await session.settings.forFile(path);
    if (!findings.some(({ fix }) => mayApply(fix, settings))) groups.delete(path);
  }
  return groups;
}

/** Works out every file's fixes. A file comes after those whose fixes it waited for. */
async function plan(request: FixRunRequest): Promise<FixRun> {
  const groups = await fixableByPath(request);
  const mayWrite = writeBoundary(request.session, request.named);
  const snapshot = diskSnapshotOf(request.session);
  const findings = [...groups.values()].flat();
  // Neither the working files nor what is about to be committed may break.
  const onDisk = new ReExports(snapshot, findings);
  const asChecked = request.result.snapshot && new ReExports(request.result.snapshot, findings);
  const importerOf = importerFinder(request.session, [...groups.keys()], asChecked ? [onDisk, asChecked] : [onDisk]);
  const planned = new Map<string, FixedFile>();
  const unfixed: UnfixedFile[] = [];
  for (let due = [...groups.keys()]; due.length > 0;) {
    const changed = new Set<string>();
    for (const path of due) {
      const earlier = planned.get(path);
      planned.delete(path);
      try {
        if (!mayWrite(path)) throw new LeftAlone(LEADS_OUT);
        const file = await workOut(request, path, groups.get(path)!, importerOf, snapshot);
        planned.set(path, file);
        if (file.working.text !== earlier?.working.text) changed.add(path);
        onDisk.update(path, file.working.text);
        asChecked?.update(path, file.checked.text);
      } catch (error) {
        unfixed.push(explain(path, error));
      }
    }
    // A file that needed another's import may have lost that need to a fix of its own.
    const mayBeFreed = ({ working }: FixedFile): boolean =>
      [...working.withheld.values()].some((by) => changed.has(by));
    due = [...planned.values()].filter(mayBeFreed).map(({ path }) => path);
  }
  return { fixed: [...planned.values()], unfixed };
}

/** After a tool has failed, only those that gave findings are asked again. */
async function planWithLinters(request: FixRunRequest): Promise<FixRun> {
  const { result, session } = request;
  const files: { path: string; tools: readonly ToolName[] }[] = [];
  for (const [path, findings] of await fixableByPath(request)) {
    const tools = (await session.settings.forFile(path)).tools?.filter(
      (name) => result.failures.length === 0 || findings.some(({ tool }) => tool === name),
    );
    if (tools?.length) files.push({ path, tools });
  }
  if (files.length === 0) return plan(request);
  const { withLinters } = await import('../engine/tools/linters.ts');
  return withLinters({ ...session, snapshot: diskSnapshotOf(session), files }, (lint) => plan({ ...request, lint }));
}

/** Fixes a check's findings in the working files. One file's trouble does not stop the others. */
export async function fixFiles(request: FixRunRequest): Promise<FixRun> {
  const planned = await planWithLinters(request);
  if (!request.write) return planned;
  const { root } = request.session;
  const fixed: FixedFile[] = [];
  const unfixed = [...planned.unfixed];
  const swept = new Set<string>();
  for (const file of planned.fixed) {
    const { path, before, after } = file;
    try {
      if (after !== before) {
        const folder = posix.dirname(path);
        if (!swept.has(folder)) sweep(root, folder);
        swept.add(folder);
        await uninterrupted(() => replaceFile(root, path, before, after));
      }
      fixed.push(file);
    } catch (error) {
      unfixed.push(explain(path, error));
    }
  }
  return { fixed, unfixed };
}
