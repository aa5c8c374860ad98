import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Diagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  DiagnosticTag,
  type Position,
  type Range,
} from 'vscode-languageserver';
import type { Finding } from '../blame/types.ts';
import type { SourceText } from '../text/source-text.ts';
import type { Span } from '../text/span.ts';
import { paragraphsOf } from '../report/wording.ts';
import type { DocumentVerdict } from './workspace.ts';

const SOURCE = 'footgun';
/** Editors slow down with more, and nobody reads them. New findings are sent first. */
const MAX_DIAGNOSTICS = 1000;
const ABOUT_UNUSED_CODE = new Set(['F401', 'F841', 'RUF100']);
const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** A diagnostic about the whole file. One that was not checked must not look clean. */
export function fileDiagnostic(message: string, severity: DiagnosticSeverity = DiagnosticSeverity.Error): Diagnostic {
  return { range: TOP, severity, source: SOURCE, message };
}

function isAfter(first: Position, second: Position): boolean {
  return (first.line - second.line || first.character - second.character) > 0;
}

/** The protocol ends lines where Python does, and counts UTF-16 units as offsets do. */
function rangeIn(source: SourceText, { start, end }: Span, hasByteOrderMark: boolean): Range {
  const positionAt = (offset: number): Position => {
    const line = source.lineAt(offset);
    return { line: line - 1, character: offset - source.lineStart(line) + Number(hasByteOrderMark && line === 1) };
  };
  return { start: positionAt(start), end: positionAt(end) };
}

/** The verdict on one version of a document, in the protocol's terms. */
export class DocumentReport {
  readonly uri: string;
  readonly version: number;
  readonly verdict: DocumentVerdict;
  readonly #hasByteOrderMark: boolean;

  constructor(document: { uri: string; version: number; hasByteOrderMark: boolean }, verdict: DocumentVerdict) {
    this.uri = document.uri;
    this.version = document.version;
    this.#hasByteOrderMark = document.hasByteOrderMark;
    this.verdict = verdict;
  }

  rangeOf(span: Span): Range {
    return rangeIn(this.verdict.side.source, span, this.#hasByteOrderMark);
  }

  findingsIn({ start, end }: Range): Finding[] {
    return this.verdict.findings.filter(({ at }) => {
      const site = this.rangeOf(at);
      return !isAfter(site.start, end) && !isAfter(start, site.end);
    });
  }

  diagnostics(): Diagnostic[] {
    const { side, findings, leftAlone } = this.verdict;
    const { crashes, notices } = side.analysis;
    const ordered = [...findings.filter((finding) => !leftAlone.has(finding)), ...leftAlone];
    const unsent = ordered.length - MAX_DIAGNOSTICS;
    const remarks = unsent > 0 ? [...notices, `${unsent} more findings are not shown`] : notices;
    return [
      ...crashes.map(({ code, line }) => fileDiagnostic(`Not fully checked: a bug in Footgun (${code}, line ${line})`)),
      ...remarks.map((remark) => fileDiagnostic(remark, DiagnosticSeverity.Information)),
      ...ordered.slice(0, MAX_DIAGNOSTICS).map((finding) => this.diagnosticOf(finding)),
    ];
  }

  diagnosticOf(finding: Finding): Diagnostic {
    const { at, code, severity } = finding;
    const relatedInformation = this.#relatedInformation(finding);
    const level = severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return {
      range: this.rangeOf(at),
      severity: this.verdict.leftAlone.has(finding) ? DiagnosticSeverity.Hint : level,
      source: SOURCE,
      code,
      message: paragraphsOf(finding).join('\n'),
      ...(ABOUT_UNUSED_CODE.has(code) && { tags: [DiagnosticTag.Unnecessary] }),
      ...(relatedInformation.length > 0 && { relatedInformation }),
    };
  }

  #relatedInformation({ related = [], cause }: Finding): DiagnosticRelatedInformation[] {
    const { root, snapshot } = this.verdict;
    const uriOf = (path: string): string => pathToFileURL(join(root, path)).href;
    const places = related.flatMap(({ path, label: message, ...span }) => {
      if (path === undefined) return { location: { uri: this.uri, range: this.rangeOf(span) }, message };
      const source = snapshot.document(path)?.source;
      return source ? { location: { uri: uriOf(path), range: rangeIn(source, span, false) }, message } : [];
    });
    if (cause?.path === undefined || cause.edit?.kind !== 'added') return places;
    const { line, text } = cause.edit;
    const range = { start: { line: line - 1, character: 0 }, end: { line: line - 1, character: text.length } };
    return [...places, { location: { uri: uriOf(cause.path), range }, message: cause.message }];
  }
}
