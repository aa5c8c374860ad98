import { type Session, openSession } from '../engine/session.ts';
import type { CheckRequest, Mode } from '../engine/request.ts';
import type { CheckResult } from '../blame/result.ts';
import { UserError } from '../errors.ts';
import { among } from '../fix/carry.ts';
import { type FixedFile, fixFiles } from '../fix/files.ts';
import { findHiddenEdits, type HiddenEdits } from '../fix/hidden-edits.ts';
import { patchFor } from '../fix/patch.ts';
import { stageFixes } from '../fix/staging.ts';
import { isNothingStaged, stagingObstacle } from '../workspace/git/stage.ts';
import { printablePatch } from '../report/patch.ts';
import { counted } from '../report/wording.ts';
import { fixFailures, showFrom, skipNotices, tally, whatToAdd } from './fix-notices.ts';
import { print } from './output.ts';
import { printVerdict } from './print-result.ts';
import { checkWithProgress } from './progress.ts';

export interface FixFlags {
  readonly diff: boolean;
  readonly stage: boolean;
  readonly quiet: boolean;
  readonly exitNonZeroOnFix: boolean;
}

function validate({ diff, stage }: FixFlags, mode: Mode): void {
  if (stage && diff) throw new UserError('--diff writes nothing, so it cannot go with --stage', 'Give one of them.');
  if (stage && mode.kind !== 'staged') {
    throw new UserError('--stage works only on staged changes', 'Drop it, or check the index with --staged.');
  }
}

export function noting(result: CheckResult, notices: readonly string[], failures: readonly string[] = []): CheckResult {
  return { ...result, notices: [...result.notices, ...notices], failures: [...result.failures, ...failures] };
}

function summary(verb: string, changed: readonly FixedFile[]): string[] {
  return changed.length === 0 ? [] : [`${verb} ${tally(changed.map(({ working }) => working.fixed))}`];
}

export async function printPatch(patch: Buffer): Promise<void> {
  const isGithubLog = process.env.GITHUB_ACTIONS === 'true';
  await print(printablePatch(patch, { isTerminal: process.stdout.isTTY, isGithubLog }));
}

/** Prints the patch, which stands in for the findings. */
async function preview(
  result: CheckResult,
  fixed: readonly FixedFile[],
  changed: readonly FixedFile[],
): Promise<CheckResult> {
  const patch = Buffer.concat(changed.map(({ path, before, after }) => patchFor(path, before, after)));
  const left = result.findings.length - fixed.reduce((sum, { checked }) => sum + checked.resolved.length, 0);
  const notices = [
    ...(changed.length > 0 ? summary('would fix', changed) : ['nothing to fix']),
    ...(left > 0 ? [`${counted(left, 'finding')} would be left: run without --diff for the list`] : []),
  ];
  await printPatch(patch);
  return noting({ ...result, blocked: result.blocked || patch.length > 0 }, notices);
}

/** The index or the commit still holds the findings, but there is nothing left for `--fix` to offer. */
function withFixesSpent(result: CheckResult, files: readonly FixedFile[]): CheckResult {
  const resolvedIn = new Map(files.map(({ path, checked }) => [path, among(checked.resolved)]));
  const findings = result.findings.map((each) =>
    resolvedIn.get(each.path)?.(each)
      ? { ...each, fix: undefined, help: 'this is already fixed in the working file' }
      : each,
  );
  return { ...result, findings };
}

/** The verdict once the working files are fixed. It is always about what the mode checks. */
async function verdict(
  request: CheckRequest,
  session: Session,
  { stage, hidden }: { readonly stage: boolean; readonly hidden: HiddenEdits | undefined },
  result: CheckResult,
  fixed: readonly FixedFile[],
): Promise<CheckResult> {
  const { mode } = request;
  const files = fixed.filter(({ checked }) => checked.fixed.length > 0);
  if (files.length === 0) return result;
  if (mode.kind === 'files' || mode.kind === 'worktree') return checkWithProgress(request);

  const stillThere = withFixesSpent(result, files);
  if (mode.kind === 'range') return noting(stillThere, ['the fixes are in the working tree only: commit them']);
  const unstaged = noting(stillThere, [`the fixes are not staged: ${whatToAdd(files, showFrom(session))}`]);
  const { repository } = session;
  if (!stage || !repository) return unstaged;

  const obstacle = hidden ? `${hidden.manager} needs the index to stay as it is` : stagingObstacle(repository);
  if (obstacle) return noting({ ...unstaged, blocked: true }, [`skipped --stage: ${obstacle}`]);
  try {
    await stageFixes(repository, files, result.sources);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return noting(
      unstaged,
      [],
      [`could not stage the fixes: ${error.message}${error.remedy ? `. ${error.remedy}` : ''}`],
    );
  }
  const staged = `staged the fixes in ${counted(files.length, 'file')}`;
  // Git looks for an empty commit in the index as it was before its hook ran.
  if (repository.env.GIT_INDEX_FILE && (await isNothingStaged(repository))) {
    return noting({ ...(await checkWithProgress(request)), notices: [], blocked: true }, [
      `${staged}, which leaves nothing to commit`,
    ]);
  }
  return noting(await checkWithProgress(request), [staged]);
}

/** `--fix` and `--diff`. `report` prints a result, and gives its exit status. */
export async function runFix(
  request: CheckRequest,
  flags: FixFlags,
  report: (result: CheckResult) => Promise<number>,
): Promise<number> {
  const { mode } = request;
  validate(flags, mode);
  const session = await openSession(request);
  const found = await checkWithProgress(request);
  const hidden = session.repository && !flags.diff ? await findHiddenEdits(session.repository) : undefined;
  const run = await fixFiles({
    result: found,
    session,
    named: request.paths ?? [],
    compared: mode.kind !== 'files',
    write: !flags.diff,
    hidden,
  });
  const changed = run.fixed.filter(({ before, after }) => after !== before);
  const show = showFrom(session);
  const skips = skipNotices(run, show, mode.kind === 'staged' ? 'unstaged' : 'uncommitted');
  const failures = fixFailures(run, show);
  if (flags.diff) return printVerdict(await preview(noting(found, skips, failures), run.fixed, changed));

  const result = await verdict(request, session, { stage: flags.stage, hidden }, found, run.fixed);
  return report({
    ...result,
    blocked: result.blocked || (flags.exitNonZeroOnFix && changed.length > 0),
    notices: [...skips, ...(flags.quiet ? [] : summary('fixed', changed)), ...result.notices],
    failures: [...result.failures, ...failures],
  });
}
