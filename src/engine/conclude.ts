import { join, relative } from 'node:path';
import type { Analysis } from '../blame/diagnostic.ts';
import { inScope } from '../blame/scope.ts';
import type { Finding, Side } from '../blame/types.ts';
import type { Settings } from '../config/resolver.ts';
import { reportsUncheckedFile } from '../config/selection.ts';
import { onePerHandler } from '../rules/exceptions/overlaps.ts';
import type { Project } from './session.ts';
import type { CheckResult } from './result.ts';

export interface CheckedFile extends Side {
  readonly settings: Settings;
}

/** All that a run has learnt. */
export interface Evidence {
  readonly files: readonly CheckedFile[];
  /** In or out of scope. Those of one file are in order. */
  readonly findings: readonly Finding[];
  readonly oldSides?: readonly Side[];
  readonly notices: readonly string[];
  readonly failures?: readonly string[];
  /** How many files the settings exclude. */
  readonly excluded: number;
  /** Why nothing was checked, should that be so. */
  readonly whenEmpty: string;
}

const GAPS = {
  unparsable: { code: 'E999', now: 'does not parse', before: 'did not parse before this change either' },
  unreadable: { code: 'E902', now: 'cannot be read', before: 'could not be read before this change either' },
};

export function shownPath({ root, cwd }: Project, path: string): string {
  return relative(cwd, join(root, path));
}

/** A file that could not be checked must never look clean, whatever keeps its E999 or E902 from being reported. */
function gapNotice(name: string, { analysis, settings }: CheckedFile, findings: readonly Finding[]): string[] {
  if (analysis.status === 'checked') return [];
  if (analysis.status === 'lfs-pointer') return [`${name} was skipped: it is a Git LFS pointer`];
  const { code, now, before } = GAPS[analysis.status];
  const finding = findings.find((each) => each.code === code);
  if (!finding) return [`${name} was not fully checked: it ${now}, and ${code} is ignored`];
  if (inScope(finding.reason, settings.scope)) return [];
  return [
    `${name} was not fully checked: it ${inScope(finding.reason, 'new') ? now : before} (line ${finding.line}: ${finding.message})`,
  ];
}

function crashReports(name: string, { crashes }: Analysis): string[] {
  return crashes.map(
    ({ code, line, detail }) => `${name}:${line}: ${code} crashed, which is a bug in Footgun\n${detail}`,
  );
}

function byPath(first: Side, second: Side): number {
  return first.path < second.path ? -1 : Number(first.path > second.path);
}

export function groupByPath(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!groups.get(finding.path)?.push(finding)) groups.set(finding.path, [finding]);
  }
  return groups;
}

function emptyNotice({ excluded, whenEmpty }: Evidence): string {
  if (excluded === 0) return `nothing was checked: ${whenEmpty}`;
  return `nothing was checked: the settings exclude ${excluded === 1 ? 'the only Python file' : `all ${excluded} Python files`}`;
}

function noRuleNotice(files: readonly CheckedFile[]): string[] {
  const hasRule = ({ settings }: CheckedFile): boolean =>
    Object.keys(settings.rules).some((code) => !reportsUncheckedFile(code));
  return files.some(hasRule) ? [] : ['nothing but syntax was checked: no other rule is selected for these files'];
}

/** Applies each file's scope and strictness, and puts everything in order. */
export function conclude(project: Project, evidence: Evidence): CheckResult {
  const groups = groupByPath(evidence.findings);
  const files = evidence.files.toSorted(byPath).map((file) => {
    const { path, analysis, settings } = file;
    const all = groups.get(path) ?? [];
    const reported = onePerHandler(all.filter(({ reason }) => inScope(reason, settings.scope)));
    const name = shownPath(project, path);
    return {
      ...file,
      reported,
      hidden: onePerHandler(all).length - reported.length,
      blocks: reported.some(({ severity }) => severity === 'error' || settings.strict),
      notices: [...gapNotice(name, file, all), ...analysis.notices.map((notice) => `${name}: ${notice}`)],
      failures: crashReports(name, analysis),
    };
  });
  const oldFailures = (evidence.oldSides ?? [])
    .filter(({ analysis }) => analysis.crashes.length > 0)
    .sort(byPath)
    .flatMap(({ path, analysis }) => crashReports(`the old version of ${shownPath(project, path)}`, analysis));

  return {
    root: project.root,
    findings: files.flatMap(({ reported }) => reported),
    sources: new Map(files.filter(({ reported }) => reported.length > 0).map(({ path, source }) => [path, source])),
    files: files.filter(({ analysis }) => analysis.status !== 'lfs-pointer').length,
    hidden: files.reduce((sum, { hidden }) => sum + hidden, 0),
    blocked: files.some(({ blocks }) => blocks),
    notices: [
      ...(files.length === 0 ? [emptyNotice(evidence)] : noRuleNotice(files)),
      ...files.flatMap(({ notices }) => notices),
      ...evidence.notices,
    ],
    failures: [...files.flatMap(({ failures }) => failures), ...oldFailures, ...(evidence.failures ?? [])],
  };
}
