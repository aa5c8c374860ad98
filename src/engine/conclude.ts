import { join, relative } from 'node:path';
import type { Analysis } from '../blame/diagnostic.ts';
import { inScope } from '../blame/scope.ts';
import type { Finding } from '../blame/types.ts';
import { reportsUncheckedFile } from '../config/selection.ts';
import { onePerHandler } from '../rules/exceptions/overlaps.ts';
import type { SourceText } from '../text/source-text.ts';
import { lineName } from '../text/cells.ts';
import type { DependantsJudgement } from './dependants.ts';
import type { CheckedFile, Judgement } from './judge.ts';
import type { Session } from './session.ts';
import { type CheckResult, describeWaived } from '../blame/result.ts';

/** All that a run has learnt. */
export interface Evidence extends Judgement {
  readonly dependants?: DependantsJudgement;
  readonly notices: readonly string[];
  readonly toolNotices?: readonly string[];
  readonly failures?: readonly string[];
  /** How many files the settings exclude. */
  readonly excluded: number;
  /** How many of those a waiver excludes. */
  readonly waived?: number;
  /** Code of the changed files was left unanalysed. */
  readonly skipsCode?: boolean;
  /** Why nothing was checked, should that be so. */
  readonly whenEmpty: string;
}

/** What the analysis gives, without the host's words. */
export type OwnEvidence = Omit<Evidence, 'notices' | 'whenEmpty'>;

interface FileVerdict extends CheckedFile {
  readonly reported: readonly Finding[];
  readonly blocks: boolean;
  readonly failures: readonly string[];
}

const SHOWN_UNCHECKED = 3;

const GAPS = {
  unparsable: { code: 'E999', now: 'does not parse', before: 'did not parse before this change either' },
  unreadable: { code: 'E902', now: 'cannot be read', before: 'could not be read before this change either' },
};

export function shownPath({ root, cwd }: Session, path: string): string {
  return relative(cwd, join(root, path));
}

/** A file that could not be checked must never look clean, whatever keeps its E999 or E902 from being reported. */
function gapNotice(name: string, { analysis, settings }: CheckedFile, findings: readonly Finding[]): string[] {
  const { brokenCells = [] } = analysis;
  if (
    brokenCells.length > 0 &&
    !findings.some(({ code, reason }) => code === 'E999' && inScope(reason, settings.scope))
  ) {
    const cells = brokenCells.length === 1 ? `cell ${brokenCells[0]} does` : `cells ${brokenCells.join(', ')} do`;
    return [`${name} was not fully checked: ${cells} not parse`];
  }
  if (analysis.status === 'foreign') return [`${name} was skipped: ${analysis.why}`];
  if (analysis.status === 'checked' || analysis.status === 'generated') return [];
  if (analysis.status === 'lfs-pointer') return [`${name} was skipped: it is a Git LFS pointer`];
  if (analysis.status === 'encrypted')
    return [`${name} was skipped: a git filter encrypts it, so name it alone to check it whole`];
  const { code, now, before } = GAPS[analysis.status];
  const finding = findings.find((each) => each.code === code);
  if (!finding) return [`${name} was not fully checked: it ${now}, and ${code} is ignored`];
  if (inScope(finding.reason, settings.scope)) return [];
  return [
    `${name} was not fully checked: it ${inScope(finding.reason, 'new') ? now : before} (line ${lineName(finding.inCell ?? finding)}: ${finding.message})`,
  ];
}

function crashReports(name: string, { crashes }: Pick<Analysis, 'crashes'>): string[] {
  return crashes.map(
    ({ code, line, detail }) => `${name}:${line}: ${code} crashed, which is a bug in Footgun\n${detail}`,
  );
}

function byPath(first: { path: string }, second: { path: string }): number {
  return first.path < second.path ? -1 : Number(first.path > second.path);
}

export function groupByPath(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!groups.get(finding.path)?.push(finding)) groups.set(finding.path, [finding]);
  }
  return groups;
}

function uncheckedNotice(session: Session, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const names = paths.slice(0, SHOWN_UNCHECKED).map((path) => shownPath(session, path));
  const more = paths.length > names.length ? ` and ${paths.length - names.length} more` : '';
  return [`a use of what changed may have been missed in ${names.join(', ')}${more}, which cannot be read or parsed`];
}

/** Of an untouched file only what the change caused is told, and nothing is counted. */
function concludeDependants(session: Session, { files, findings }: Judgement): FileVerdict[] {
  const groups = groupByPath(findings);
  return files.map((file) => verdictOn(session, file, groups.get(file.path) ?? []));
}

function verdictOn(session: Session, file: CheckedFile, reported: readonly Finding[]): FileVerdict {
  return {
    ...file,
    reported,
    blocks: reported.some(({ severity }) => severity === 'error' || file.settings.strict),
    failures: crashReports(shownPath(session, file.path), file.analysis),
  };
}

function sourcesOf(files: readonly FileVerdict[], { snapshot }: Evidence): Map<string, SourceText> {
  const sources = new Map(files.flatMap(({ path, source, reported }) => (reported.length > 0 ? [[path, source]] : [])));
  for (const { path } of files.flatMap(({ reported }) => reported.flatMap(({ related = [] }) => related))) {
    const source = path === undefined || sources.has(path) ? undefined : snapshot?.document(path)?.source;
    if (source) sources.set(path!, source);
  }
  return sources;
}

function emptyNotice({ excluded, whenEmpty, dependants }: Evidence, waived: number): string {
  if (dependants?.files.length) return 'only the files that may use what changed were checked';
  if (waived > 0) return `nothing was checked: ${describeWaived(waived)}`;
  if (excluded === 0) return `nothing was checked: ${whenEmpty}`;
  return `nothing was checked: the settings exclude ${excluded === 1 ? 'the only Python file' : `all ${excluded} Python files`}`;
}

function noRuleNotice(files: readonly CheckedFile[]): string[] {
  const hasRule = ({ settings }: CheckedFile): boolean =>
    settings.tools !== undefined || Object.keys(settings.rules).some((code) => !reportsUncheckedFile(code));
  return files.some(hasRule) ? [] : ['nothing but syntax was checked: no other rule is selected for these files'];
}

/** Applies each file's scope and strictness, and puts everything in order. */
export function conclude(session: Session, evidence: Evidence): CheckResult {
  const groups = groupByPath(evidence.findings);
  const written = evidence.files.filter(({ analysis }) => analysis.status !== 'generated');
  const waived = (evidence.waived ?? 0) + evidence.files.length - written.length;
  const files = written.toSorted(byPath).map((file) => {
    const { path, analysis, settings } = file;
    const found = groups.get(path) ?? [];
    const reported = onePerHandler(found.filter(({ reason }) => inScope(reason, settings.scope)));
    const name = shownPath(session, path);
    return {
      ...verdictOn(session, file, reported),
      hidden: onePerHandler(found).length - reported.length,
      notices: [...gapNotice(name, file, found), ...analysis.notices.map((notice) => `${name}: ${notice}`)],
    };
  });
  const { dependants } = evidence;
  const all = [...files, ...(dependants ? concludeDependants(session, dependants) : [])].sort(byPath);
  const unfollowed = (dependants?.unfollowed ?? []).map(({ path, crash }) => ({
    name: shownPath(session, path),
    crash,
  }));
  const oldFailures = [...(evidence.oldSides ?? []), ...(dependants?.oldSides ?? [])]
    .filter(({ analysis }) => analysis.crashes.length > 0)
    .sort(byPath)
    .flatMap(({ path, analysis }) => crashReports(`the old version of ${shownPath(session, path)}`, analysis));

  return {
    root: session.root,
    findings: all.flatMap(({ reported }) => reported),
    sources: sourcesOf(all, evidence),
    files: files.filter(({ analysis }) => !['lfs-pointer', 'encrypted', 'foreign'].includes(analysis.status)).length,
    hidden: files.reduce((sum, { hidden }) => sum + hidden, 0),
    skipsCode: evidence.skipsCode,
    waived,
    blocked: all.some(({ blocks }) => blocks),
    notices: [
      ...(files.length === 0 ? [emptyNotice(evidence, waived)] : noRuleNotice(files)),
      ...files.flatMap(({ notices }) => notices),
      ...uncheckedNotice(session, dependants?.unchecked ?? []),
      ...session.settings.notices,
      ...unfollowed.flatMap(({ name, crash }) =>
        crash ? [] : `the files that use ${name} were not checked: some code nests too deeply`,
      ),
      ...evidence.notices,
      ...(evidence.toolNotices ?? []),
    ],
    failures: [
      ...all.flatMap(({ failures }) => failures),
      ...oldFailures,
      ...unfollowed.flatMap(({ name, crash }) => crashReports(name, { crashes: crash ? [crash] : [] })),
      ...(evidence.failures ?? []),
    ],
  };
}
