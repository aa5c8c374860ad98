import type { FileTypes } from '../../project/file-types.ts';
import { UserError } from '../../errors.ts';
import { isManifest } from '../../workspace/documents/language.ts';
import type { Project } from '../../project/project.ts';
import type { Kind, Node } from '../../python/ast.ts';
import type { Notebook } from '../../python/notebook/notebook.ts';
import type { Model } from '../../python/model/model.ts';
import type { SourceText } from '../../text/source-text.ts';
import type { Layout } from '../../python/syntax/parsed.ts';
import type { Context, Report, Rule, RuleSettings } from '../../rules/rule.ts';
import type { CodedReport } from '../../suppress/suppress.ts';
import type { Crash } from '../../blame/diagnostic.ts';
import { outsideMagics } from './cells.ts';
import { type Span, withinAny } from '../../text/span.ts';

/** One file, as far as it could be understood. A Dockerfile has no layout; Python that does not parse has no model. */
export interface Subject {
  readonly path: string;
  readonly source: SourceText;
  readonly options: RuleSettings;
  readonly project?: Project | undefined;
  readonly types?: FileTypes | undefined;
  readonly layout?: Layout | undefined;
  readonly model?: Model | undefined;
  readonly notebook?: Notebook | undefined;
  readonly skipped: readonly Span[];
}

export interface Outcome {
  readonly reports: CodedReport[];
  readonly crashes: Crash[];
}

interface Listener {
  readonly code: string;
  readonly handle: (node: Node, context: Context) => void;
  readonly context: Context;
}

/** A stack overflow is no bug: it goes on to the caller, who can try again with a larger stack. Nor is a fault of git's. */
export function describeCrash(code: string, line: number, error: unknown): Crash {
  if (error instanceof UserError) throw error;
  if (error instanceof RangeError && error.message.includes('call stack')) throw error;
  return { code, line, detail: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}

/** A related place has a path only if it lies in another file. */
function withOwnPlaces(report: Report, ownPath: string): Report {
  if (!report.related?.some(({ path }) => path === ownPath)) return report;
  return {
    ...report,
    related: report.related.map((place) => (place.path === ownPath ? { ...place, path: undefined } : place)),
  };
}

/** The hottest loop of a run. It counts, because `for…of` is slow until V8 has optimised it. */
function dispatch(
  nodes: readonly Node[],
  listeners: ReadonlyMap<Kind, readonly Listener[]>,
  noteCrash: (code: string, offset: number, error: unknown) => void,
): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const waiting = listeners.get(node.kind);
    for (let turn = 0; waiting && turn < waiting.length; turn++) {
      const { code, handle, context } = waiting[turn]!;
      try {
        handle(node, context);
      } catch (error) {
        noteCrash(code, node.start, error);
      }
    }
  }
}

/** Runs the rules that apply to the file, all syntax rules in one pass. A rule that throws does not stop the others. */
export function runRules(
  rules: readonly Rule[],
  { path, source, options, layout, model, project, types, notebook, skipped }: Subject,
): Outcome {
  const isSkipped = withinAny(skipped);
  const reports: CodedReport[] = [];
  const crashes = new Map<string, Crash>();
  const noteCrash = (code: string, offset: number, error: unknown): void => {
    if (!crashes.has(code)) crashes.set(code, describeCrash(code, source.lineAt(offset), error));
  };

  const listeners = new Map<Kind, Listener[]>();
  for (const rule of rules) {
    const { code } = rule;
    const report = (found: Report): void => {
      if ('reportsOnSkipped' in rule || !isSkipped(found.at))
        reports.push({ code, report: withOwnPlaces(found, path) });
    };
    try {
      if ('onManifest' in rule && isManifest(path) && project)
        rule.onManifest?.({ path, source, options, report, project });
      if ('onDockerfile' in rule && !layout && !isManifest(path)) rule.onDockerfile({ path, source, options, report });
      if ('onText' in rule && layout) rule.onText({ path, source, options, report, layout });
    } catch (error) {
      noteCrash(code, 0, error);
    }
    if (!('on' in rule) || !layout || !model || !project || !types) continue;
    const context: Context = { path, source, options, report, layout, model, project, types, notebook, isSkipped };
    // `Handlers` ties each kind to its node type, which a loop over the keys cannot say.
    for (const [kind, handle] of Object.entries(rule.on) as [Kind, Listener['handle']][]) {
      const listener = { code, handle, context };
      if (!listeners.get(kind)?.push(listener)) listeners.set(kind, [listener]);
    }
  }

  const nodes = listeners.size > 0 ? model!.nodes : [];
  dispatch(skipped.length > 0 ? nodes.filter((node) => !node.parent || !isSkipped(node)) : nodes, listeners, noteCrash);
  return { reports: notebook ? outsideMagics(reports, notebook) : reports, crashes: [...crashes.values()] };
}
