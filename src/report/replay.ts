import type { Finding } from '../blame/types.ts';
import type { ReplayedCommit, ReplayResult } from '../engine/replay/replay.ts';
import type { Commit } from '../workspace/git/history.ts';
import { escapeText, printableJson } from './escape.ts';
import { toJsonFinding } from './json.ts';
import { painter } from './style.ts';
import { counted, headlineOf, lineOf } from './wording.ts';

const SHORT_ID = 10;
const MAX_SHOWN_FINDINGS = 10;

export function shortId({ id }: Commit): string {
  return id.slice(0, SHORT_ID);
}

/** A commit that is blocked with no error is blocked by its warnings. */
function blockers({ result: { blocked, findings } }: ReplayedCommit): readonly Finding[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  return blocked && errors.length === 0 ? findings : errors;
}

function summaryOf(
  commits: readonly ReplayedCommit[],
): Record<'commits' | 'checked' | 'blocked' | 'findings' | 'removed', number> {
  return {
    commits: commits.length,
    checked: commits.filter(({ result }) => result.files > 0 || result.findings.length > 0).length,
    blocked: commits.filter(({ result }) => result.blocked).length,
    findings: commits.flatMap(blockers).length,
    removed: commits.flatMap((each) => blockers(each).filter((finding) => each.removals.has(finding))).length,
  };
}

export function renderReplayJson({ commits }: ReplayResult): string {
  const entries = commits.map(({ commit: { id, date, subject }, result, removals }) => ({
    commit: id,
    date,
    subject,
    blocked: result.blocked,
    files: result.files,
    findings: result.findings.map((finding) => {
      const by = removals.get(finding)?.by;
      return {
        ...toJsonFinding(finding, result.sources),
        removed: removals.has(finding),
        ...(by && { removedBy: by.id }),
      };
    }),
    ...(result.failures.length > 0 && { failures: result.failures }),
  }));
  return printableJson({ version: 1, commits: entries, summary: summaryOf(commits) });
}

/** The commits that would have been blocked, each with what blocked it, and then the totals. */
export function renderReplayText({ commits }: ReplayResult, color: boolean): string {
  const paint = painter(color);
  const sections = commits
    .filter(({ result }) => result.blocked)
    .map((replayed) => {
      const { commit, removals } = replayed;
      const findings = blockers(replayed);
      const rows = findings.slice(0, MAX_SHOWN_FINDINGS).flatMap((finding) => {
        const { path, column, code, severity } = finding;
        const row = `  ${escapeText(path)}:${lineOf(finding)}:${column}: ${paint(severity, code)} ${escapeText(headlineOf(finding))}`;
        const removal = removals.get(finding);
        const by = removal?.by ? `by ${shortId(removal.by)} ${escapeText(removal.by.subject)}` : 'later';
        return removal ? [row, `    ${paint('good', `removed ${by}`)}`] : row;
      });
      const rest = findings.length - MAX_SHOWN_FINDINGS;
      const title = paint('bold', `${shortId(commit)} ${commit.date} ${escapeText(commit.subject)}`);
      return `${[title, ...rows, ...(rest > 0 ? [`  and ${rest} more`] : [])].join('\n')}\n\n`;
    });
  const summary = summaryOf(commits);
  const replayed = `Replayed ${counted(summary.commits, 'commit')}, ${summary.checked} with files to check.`;
  const verdict =
    summary.blocked === 0
      ? 'None would have been blocked.'
      : `${summary.blocked} would have been blocked, by ${counted(summary.findings, 'finding')}, of which later commits removed ${summary.removed}.`;
  return `${sections.join('')}${replayed} ${verdict}\n`;
}
