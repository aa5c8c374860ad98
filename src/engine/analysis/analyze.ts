import type { Project } from '../../project/project.ts';
import { memorySnapshot } from '../../workspace/snapshots/memory-snapshot.ts';
import { type DocumentContent, openDocument } from '../../workspace/documents/document.ts';
import type { Unreadable } from '../../workspace/documents/decode.ts';
import { SourceText } from '../../text/source-text.ts';
import type { Parsed, PythonParser } from '../../python/syntax/parsed.ts';
import { RULES } from '../../rules/index.ts';
import { syntaxError } from '../../rules/source/syntax-error.ts';
import { unreadableFile } from '../../rules/source/unreadable-file.ts';
import { suppress } from '../../suppress/suppress.ts';
import { type ParsedFile, parseFile } from '../../python/notebook/parse.ts';
import { cellLineOf } from '../../text/cells.ts';
import { withCellPlaces } from './cells.ts';
import { toDiagnostics } from './diagnostics.ts';
import type { Analysis } from '../../blame/diagnostic.ts';
import { isManifest } from '../../workspace/documents/language.ts';
import { projectOf } from './projects.ts';
import { describeCrash, runRules, type Subject } from './run-rules.ts';
import { hasGeneratedHeader } from '../../config/waivers/generated-header.ts';
import type { FileSettings } from '../../config/file-settings.ts';
import type { Span } from '../../text/span.ts';

export interface AnalysisInput {
  /** Relative to the root, with `/`. Any name but a Dockerfile's or a manifest's is taken for Python. */
  readonly path: string;
  /** The file's bytes, or text that is already decoded. */
  readonly content: Uint8Array | DocumentContent;
  readonly settings: FileSettings;
  /** Without one, the file is checked alone. */
  readonly project?: Project | undefined;
  /** Statements on which nothing is reported, but for a fault that keeps the file from parsing. In order. */
  readonly skipped?: readonly Span[] | undefined;
}

export interface Analyzed {
  /** Empty if the file could not be decoded. */
  readonly source: SourceText;
  readonly analysis: Analysis;
}

const NOTHING_FOUND: Analysis = { diagnostics: [], status: 'checked', crashes: [], notices: [] };

/** The analysis of a file that could not be read or decoded. */
function unreadable(cause: Unreadable, settings: FileSettings): Analyzed {
  const source = new SourceText('');
  const report = { at: { start: 0, end: 0 }, message: cause.message, help: cause.help };
  const diagnostics = toDiagnostics([{ code: unreadableFile.code, report }], source, undefined, settings);
  return { source, analysis: { ...NOTHING_FOUND, status: 'unreadable', diagnostics, hasConflict: cause.hasConflict } };
}

function statusOf(parsed: Parsed | undefined): Analysis['status'] {
  if (!parsed?.fault) return 'checked';
  return parsed.fault.overLimit ? 'unreadable' : 'unparsable';
}

/** `parser` is undefined for a Dockerfile or a manifest. */
function analyzeSource(
  path: string,
  source: SourceText,
  settings: FileSettings,
  parser: PythonParser | undefined,
  project: Project | undefined,
  skipped: readonly Span[],
): Analysis {
  const file = parser && parseFile(source.text, parser);
  const { parsed, notebook } = file ?? {};
  const subject: Subject = {
    path,
    source,
    options: settings,
    layout: parsed?.layout,
    project,
    notebook,
    skipped,
  };
  if (!parsed?.module || !project) return applyRules(subject, file, settings);
  return project.open(path, source.text, parsed, (model, types) =>
    applyRules({ ...subject, model, types }, file, settings),
  );
}

function applyRules(subject: Subject, file: ParsedFile | undefined, settings: FileSettings): Analysis {
  const { source } = subject;
  const { parsed, cellFaults = [] } = file ?? {};
  const enabled = parsed?.fault?.overLimit ? [] : RULES.filter(({ code }) => code in settings.rules);
  const { reports, crashes } = runRules(enabled, subject);
  for (const { start, end, message, help, overLimit } of parsed?.fault ? [parsed.fault] : cellFaults) {
    reports.push({
      code: (overLimit ? unreadableFile : syntaxError).code,
      report: { at: { start, end }, message, help },
    });
  }

  const kept = suppress({
    source,
    layout: parsed?.layout,
    module: parsed?.module,
    rules: settings.rules,
    reports,
    ignoresOtherTools: settings.ignoresOtherTools,
    probe(codes) {
      const idle = RULES.filter(({ code }) => codes.includes(code));
      const outcome = runRules(idle, subject);
      crashes.push(...outcome.crashes);
      return outcome.reports;
    },
  });
  const diagnostics = toDiagnostics(kept.reports, source, parsed, settings);
  const brokenCells = cellFaults.map(({ start }) => cellLineOf(source, source.lineAt(start))!.cell);
  return {
    diagnostics,
    status: statusOf(parsed),
    crashes,
    notices: kept.notices,
    ...(brokenCells.length > 0 && { brokenCells }),
  };
}

/** Checks one file's content: decodes and parses it, runs the rules and applies its suppression comments. */
export function analyze(
  { path, content, settings, project, skipped = [] }: AnalysisInput,
  parser: PythonParser,
): Analyzed {
  const document = openDocument(
    path,
    content instanceof Uint8Array ? { bytes: content, size: content.length } : content,
  );
  if (document.kind === 'unreadable') return unreadable(document, settings);
  if (document.kind !== 'text')
    return {
      source: new SourceText(''),
      analysis: { ...NOTHING_FOUND, status: document.kind, ...('why' in document && { why: document.why }) },
    };

  const { source, language } = document;
  if (!settings.checksGenerated && hasGeneratedHeader(source.text))
    return { source, analysis: { ...NOTHING_FOUND, status: 'generated' } };
  project ??= projectOf(memorySnapshot(new Map([[path, source.text]])).partial, undefined, settings, parser);
  try {
    const isPython = language !== 'dockerfile' && !isManifest(path);
    const analysis = analyzeSource(path, source, settings, isPython ? parser : undefined, project, skipped);
    return { source, analysis: { ...analysis, diagnostics: withCellPlaces(analysis.diagnostics, document) } };
  } catch (error) {
    return { source, analysis: { ...NOTHING_FOUND, crashes: [describeCrash('analysis', 1, error)] } };
  }
}
