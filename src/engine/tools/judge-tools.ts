// Runs the tools that `with` names beside Footgun's own analysis, and adds their findings to it.
import { combineParents, inScope } from '../../blame/blame.ts';
import type { Finding } from '../../blame/types.ts';
import { hasGeneratedHeader } from '../../config/waivers/generated-header.ts';
import { UserError } from '../../errors.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import { withoutDuplicates } from '../../tools/duplicates.ts';
import type { Reports, ToolRun } from '../../tools/run.ts';
import { notebookNotices, withToolRuns } from '../../tools/runs.ts';
import { languageOf } from '../../workspace/documents/language.ts';
import { commandsStarted } from '../../workspace/git/process.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { byPlace } from '../analysis/diagnostics.ts';
import type { Parent } from '../changes/change.ts';
import { type Evidence, groupByPath, type OwnEvidence } from '../conclude.ts';
import { reportsCausedFindings } from '../dependants.ts';
import { type CheckedFile, type ChosenFile, choose } from '../judge.ts';
import type { Session } from '../session.ts';
import { blameRun, sideOf } from './blame-run.ts';
import { withoutNeededComments } from './needed-comments.ts';

export interface ToolsSubject {
  readonly snapshot: LayeredSnapshot;
  /** None where whole files are checked. */
  readonly parents: readonly Parent[];
  /** Those that are checked, and those that the change deletes. */
  readonly files: readonly ChosenFile[];
}

interface Verdicts {
  readonly findings: readonly Finding[];
  readonly notices: readonly string[];
  readonly failures: readonly string[];
}

/** One tool's failure costs neither Footgun's own findings nor another tool's. */
async function judgeRuns({ snapshot, parents, files }: ToolsSubject, runs: readonly ToolRun[]): Promise<Verdicts> {
  const failures = new Map<ToolRun, string>();
  const notices = new Set<string>();
  async function attempt<T>(run: ToolRun, where: string, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return failures.has(run) ? undefined : await work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.set(run, `${run.tool.name} could not check ${where}: ${error.message}`);
      return undefined;
    }
  }

  const reports = await Promise.all(runs.map((run) => attempt(run, 'the code', () => run.onNewSide())));
  const parser = await loadParser();
  const perParent: Finding[][][] = runs.map(() => []);
  for (const parent of parents) {
    const step = { before: parent.snapshot, after: snapshot, edits: await parent.edits() };
    const blameOne = async (run: ToolRun, index: number): Promise<void> => {
      const { findings, isRefused } = await blameRun(run, reports[index]!, step, parser);
      if (isRefused) notices.add(`${run.tool.name} stops early on the old code, so it was held to the changed lines`);
      perParent[index]!.push(findings);
    };
    await Promise.all(runs.map((run, index) => attempt(run, 'the code before the change', () => blameOne(run, index))));
  }
  const asOld = ({ tool }: ToolRun, found: Reports): Finding[] =>
    files.flatMap(({ path }) =>
      found.has(path)
        ? sideOf(tool, snapshot, path, found.get(path), parser).analysis.diagnostics.map((diagnostic): Finding => ({
            ...diagnostic,
            path,
            reason: 'existing',
          }))
        : [],
    );
  return {
    findings: runs.flatMap((run, index) => {
      if (failures.has(run)) return [];
      return parents.length === 0 ? asOld(run, reports[index]!) : combineParents(perParent[index]!);
    }),
    notices: [...notices],
    failures: [...new Set(runs.flatMap((run) => failures.get(run) ?? []))],
  };
}

/** A finding that the scope leaves alone must not stand for one that it reports. */
function joined({ settings }: ChosenFile, own: readonly Finding[], others: readonly Finding[]): Finding[] {
  const asked = others
    .filter(({ tool }) => settings.tools?.some((name) => name === tool))
    .map((finding) => (settings.unfixable.includes(finding.code) ? { ...finding, fix: undefined } : finding));
  return [true, false]
    .flatMap((isReported) => {
      const isAlike = ({ reason }: Finding): boolean => inScope(reason, settings.scope) === isReported;
      return withoutDuplicates(own.filter(isAlike), asked.filter(isAlike));
    })
    .sort(byPlace);
}

function addTo<T extends Pick<Evidence, 'files' | 'findings'>>(
  judgement: T,
  snapshot: LayeredSnapshot,
  added: ReadonlyMap<string, Finding[]>,
): T {
  const own = groupByPath(judgement.findings);
  return {
    ...judgement,
    // The text of a file in which Footgun found nothing was not kept.
    files: judgement.files.map((file) =>
      added.has(file.path) ? { ...file, source: snapshot.document(file.path)?.source ?? file.source } : file,
    ),
    findings: judgement.files.flatMap((file) => joined(file, own.get(file.path) ?? [], added.get(file.path) ?? [])),
  };
}

/** The untouched files that only a tool found to be broken. */
async function moreDependants(session: Session, snapshot: LayeredSnapshot, paths: string[]): Promise<CheckedFile[]> {
  return (await choose(session.settings, paths)).filter(reportsCausedFindings).flatMap((file): CheckedFile | [] => {
    const source = snapshot.document(file.path)?.source;
    if (!source || (!file.settings.checksGenerated && hasGeneratedHeader(source.text))) return [];
    return { ...file, source, analysis: { diagnostics: [], status: 'checked', crashes: [], notices: [] } };
  });
}

export function judgeWithTools(
  session: Session,
  subject: ToolsSubject,
  judgeOwn: () => Promise<OwnEvidence>,
): Promise<OwnEvidence> {
  const { snapshot } = subject;
  const files = subject.files.flatMap(({ path, settings: { tools = [] } }) =>
    languageOf(path) === 'dockerfile' ? [] : { path, tools },
  );
  return withToolRuns({ ...session, snapshot, files }, async (runs) => {
    const [verdicts, own] = await Promise.all([judgeRuns(subject, runs), commandsStarted().then(judgeOwn)]);
    const added = groupByPath(verdicts.findings);
    for (const { path, settings } of own.files) {
      const findings = added.get(path);
      if (findings) added.set(path, await withoutNeededComments(findings, { path, settings, snapshot }));
    }
    const checked = new Set(own.files.map(({ path }) => path));
    const caused = groupByPath(
      verdicts.findings.filter(({ path, reason }) => reason === 'caused' && !checked.has(path)),
    );
    const known = own.dependants?.files ?? [];
    const unknown = [...caused.keys()].filter((path) => !known.some((file) => file.path === path));
    const dependants = own.dependants && {
      ...own.dependants,
      files: [...known, ...(await moreDependants(session, snapshot, unknown))],
    };
    return {
      ...addTo(own, snapshot, added),
      ...(dependants && { dependants: addTo(dependants, snapshot, caused) }),
      toolNotices: [...verdicts.notices, ...notebookNotices(files)],
      failures: verdicts.failures,
    };
  });
}
