import { reportsUncheckedFile } from '../config/selection.ts';
import type { Module } from '../python/ast.ts';
import { lineName, shownLineOf } from '../text/cells.ts';
import type { SourceText } from '../text/source-text.ts';
import type { Layout } from '../python/syntax/parsed.ts';
import { findRule, RULES } from '../rules/index.ts';
import type { Report } from '../rules/rule.ts';
import { unexplainedReport, unusedReport } from './audit.ts';
import { codesThatSilence, Coverage, lists } from './coverage.ts';
import { coversFile, mayHoldDirective, readDirectives, type Directive } from './directives.ts';
import { Lines } from './lines.ts';
import { mayWaive, OtherToolsComments } from './other-tools.ts';

export interface CodedReport {
  readonly code: string;
  readonly report: Report;
}

export interface SuppressInput {
  readonly source: SourceText;
  /** Undefined for a Dockerfile. */
  readonly layout: Layout | undefined;
  /** Undefined if the file does not parse, and for a Dockerfile. */
  readonly module: Module | undefined;
  /** The enabled rules, by code. */
  readonly rules: Readonly<Record<string, unknown>>;
  readonly reports: readonly CodedReport[];
  readonly ignoresOtherTools?: boolean | undefined;
  /** Runs rules that are not enabled, so that RUF100 can tell whether a `noqa` for one of them is still needed. */
  readonly probe?: (codes: readonly string[]) => readonly CodedReport[];
}

export interface Suppressed {
  /** Those that no comment silences, and those of RUF100 and FG001. */
  readonly reports: readonly CodedReport[];
  /** Each starts with `line N:`. */
  readonly notices: readonly string[];
}

/** Whether this stage sees the rule's findings. Those of FG502 come later, from the import graph. */
function canJudge(code: string): boolean {
  return !['FG502', 'RUF100', 'FG001'].includes(code) && !reportsUncheckedFile(code) && findRule(code) !== undefined;
}

function findUnused(
  input: SuppressInput,
  directives: readonly Directive[],
  coverage: Coverage,
): Map<Directive, Report> {
  const { source, rules, reports, probe } = input;
  const ours = directives.filter(({ verb, tool }) => verb === 'noqa' && (tool ?? 'footgun') === 'footgun');
  // A `noqa` without codes is not taken to be meant for a rule that nobody has turned on.
  const idle = RULES.filter(({ code, level }) =>
    ours.some((each) => (each.codes ? lists(each, code) : level !== 'off')),
  )
    .map(({ code }) => code)
    .filter((code) => !(code in rules) && canJudge(code));
  const used = new Map(ours.map((directive) => [directive, new Set<string>()]));
  for (const { code, report } of [...reports, ...((idle.length > 0 && probe?.(idle)) || [])]) {
    for (const directive of coverage.silencers(code, source.lineAt(report.at.start))) used.get(directive)?.add(code);
  }
  const found = new Map<Directive, Report>();
  for (const [directive, silenced] of used) {
    const standsFor = new Set([...silenced].flatMap(codesThatSilence));
    const unused = directive.codes?.filter(
      ({ code }) => !standsFor.has(code) && canJudge(code) && (probe !== undefined || code in rules),
    );
    const mayHideCycle = coversFile(directive) || /^\s*(?:from|import)\b/.test(source.lineText(directive.line));
    if (unused ? unused.length > 0 : silenced.size === 0 && !('FG502' in rules && mayHideCycle)) {
      found.set(directive, unusedReport(source, directive, unused ?? []));
    }
  }
  return found;
}

/** RUF100 and FG001. A `noqa` without codes cannot silence the finding about itself. */
function audit(input: SuppressInput, directives: readonly Directive[], coverage: Coverage): CodedReport[] {
  const { source, layout, module, rules } = input;
  const found: CodedReport[] = [];
  const add = (code: string, directive: Directive, report: Report | undefined): void => {
    if (!report || lists(directive, code) || coverage.isDisabled(code, directive.line)) return;
    const silencers = coverage.silencers(code, directive.line);
    if (!silencers.some((other) => other !== directive && (other.codes || coversFile(other))))
      found.push({ code, report });
  };
  // In a file that does not parse, most rules have not run.
  if ('RUF100' in rules && (module || !layout)) {
    for (const [directive, report] of findUnused(input, directives, coverage)) add('RUF100', directive, report);
  }
  if ('FG001' in rules) {
    for (const each of directives) if (each.verb === 'noqa') add('FG001', each, unexplainedReport(source, each));
  }
  return found;
}

/** A faulty comment is worth a word only if it seems meant for a finding that is left. */
function explainFaults(faulty: readonly Directive[], reports: readonly CodedReport[], lines: Lines): string[] {
  if (faulty.length === 0 || reports.length === 0) return [];
  const reported = new Set(reports.map(({ report }) => lines.commentLine(lines.source.lineAt(report.at.start))));
  return faulty
    .filter(({ tool, line }) => tool !== undefined || reported.has(line))
    .map(({ line, fault }) => `line ${lineName(shownLineOf(lines.source, line))}: ${fault}, so it silences nothing`);
}

/** Applies a file's suppression comments to its findings. */
export function suppress(input: SuppressInput): Suppressed {
  const { source, layout, module, rules, reports } = input;
  const audits = 'RUF100' in rules || 'FG001' in rules;
  const heedsOthers = reports.length > 0 && !input.ignoresOtherTools && layout !== undefined && mayWaive(source.text);
  if (!heedsOthers && ((reports.length === 0 && !audits) || !mayHoldDirective(source.text)))
    return { reports, notices: [] };

  const lines = new Lines(source, layout, module);
  const directives = lines.layout.comments.flatMap((comment) => readDirectives(source, comment));
  const sound = directives.filter(({ fault }) => fault === undefined);
  const faulty = directives.filter(({ fault }) => fault !== undefined);
  const coverage = new Coverage(sound, lines, layout === undefined);
  const others = heedsOthers ? new OtherToolsComments(lines) : undefined;
  const kept = reports.filter(({ code, report }) => {
    const line = source.lineAt(report.at.start);
    return (
      !coverage.isDisabled(code, line) && coverage.silencers(code, line).length === 0 && !others?.silences(code, report)
    );
  });
  return { reports: [...kept, ...audit(input, sound, coverage)], notices: explainFaults(faulty, kept, lines) };
}
