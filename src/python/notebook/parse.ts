// Parses a notebook, or a script with cells, as one program.
import { hasCells, splitCells } from '../../text/cells.ts';
import type { Span } from '../../text/span.ts';
import type { Parsed, PythonParser, SyntaxFault } from '../syntax/parsed.ts';
import { linkTree } from '../tree.ts';
import { insertMagicCalls } from './magic-calls.ts';
import { bindsUnknownNames, type Platform } from './magics.ts';
import { hideCell, type MaskedCell, maskCell, type MaskOptions } from './mask.ts';
import { Notebook } from './notebook.ts';

export interface ParsedFile {
  readonly parsed: Parsed;
  readonly notebook?: Notebook;
  /** One for each cell of a notebook that does not parse. The other cells are checked without them. */
  readonly cellFaults?: readonly SyntaxFault[];
}

interface PlacedCell extends Span {
  masked: MaskedCell;
}

const DATABRICKS_HEADER = /^# Databricks notebook source\b/;
const DATABRICKS_MARKER = /^# COMMAND -{3,}.*/gm;
const SCRIPT_MARKER = /^# ?(?:%%(?!\w+[ \t]*$)|In\[[ \d]*\]:|<codecell>).*/gm;
/** Jupytext's header, whose cells may have no marker, and that of a notebook from Microsoft Fabric. */
const EXPORT_HEADER = /^(?:#.*\r?\n){0,3}# (?:---\r?\n# jupyter:|(Fabric) notebook source\b)/;
const FABRIC_MARKER = /^# (?:PARAMETERS )?CELL \*{3,}.*/gm;
const COMMENTED_MAGIC = /^[ \t]*# ?(?:MAGIC |!)?(%\w.*)/gm;
const MARKERS = { databricks: DATABRICKS_MARKER, spark: FABRIC_MARKER, ipython: SCRIPT_MARKER };
const PYTHON_MAGIC = /^# MAGIC %(?:python|%\w+|time\w*)\b/;

function shifted<Part extends Span>(span: Part, by: number): Part {
  return { ...span, start: span.start + by, end: span.end + by };
}

/** `gap` gives the code for the text between two cells. */
function parseCells(
  text: string,
  cells: readonly PlacedCell[],
  parser: PythonParser,
  gap: (text: string) => string,
): Parsed {
  const code = cells.map(({ start, masked }, index) => gap(text.slice(cells[index - 1]?.end, start)) + masked.code);
  const parsed = parser.parse(code.join(''));
  const magics = cells.flatMap(({ start, masked }) =>
    masked.magics.map((magic) => ({
      ...shifted(magic, start),
      parts: magic.parts.map((part) => shifted(part, start)),
    })),
  );
  if (!parsed.module || magics.length === 0) return parsed;
  insertMagicCalls(text, parsed.nodes, magics);
  return { ...parsed, nodes: linkTree(parsed.module) };
}

function notebookOf(
  cells: readonly PlacedCell[],
  kind: 'notebook' | 'export' | 'script',
  platform: Platform,
  runsOtherCode = false,
): Notebook {
  const headers = cells.map(({ start }, index) => ({ start: (cells[index - 1]?.end ?? 0) - 1, end: start }));
  return new Notebook({
    isScript: kind === 'script',
    platform,
    cellStarts: cells.map(({ start }) => start),
    magics: cells.flatMap(({ start, masked }) => masked.magics.map((magic) => shifted(magic, start))),
    fixed: [
      ...cells.flatMap(({ start, masked }) => masked.fixed.map((span) => shifted(span, start))),
      ...(kind === 'notebook' ? headers.map(({ start, end }) => ({ start: start + 1, end })) : []),
    ],
    bindsUnknownNames: runsOtherCode || cells.some(({ masked }) => masked.bindsUnknownNames),
  });
}

function optionsFor(parser: PythonParser, platform: Platform, inScript: boolean): MaskOptions {
  return { inScript, isDatabricks: platform === 'databricks', parses: (code) => !parser.parse(code).fault };
}

function parseNotebook(text: string, parser: PythonParser): ParsedFile {
  const sources = splitCells(text);
  const traits = new Set(sources.flatMap((cell) => cell.traits));
  const platform = traits.has('databricks') ? 'databricks' : traits.has('spark') ? 'spark' : 'ipython';
  const options = optionsFor(parser, platform, false);
  const cells = sources.map(({ start, end, traits: own }): PlacedCell => {
    const source = text.slice(start, end);
    return { start, end, masked: own.includes('raises') ? hideCell(source) : maskCell(source, options) };
  });
  const parseAll = (): Parsed => parseCells(text, cells, parser, (header) => header.replace(/[^\n]/g, ' '));
  const whole = cells.some(({ masked }) => masked.isBroken) ? undefined : parseAll();
  if (whole && (whole.module || whole.fault.overLimit))
    return { parsed: whole, notebook: notebookOf(cells, 'notebook', platform) };

  const cellFaults = cells.flatMap((cell) => {
    const { fault } = parser.parse(cell.masked.code);
    if (fault) cell.masked = hideCell(text.slice(cell.start, cell.end));
    return fault ? shifted(fault, cell.start) : [];
  });
  return { parsed: parseAll(), notebook: notebookOf(cells, 'notebook', platform), cellFaults };
}

/** Databricks exports a cell that starts with a magic as comments, even if it runs Python. */
function isCommentedPython(source: string): boolean {
  const lines = source.split(/[\r\n]+/).filter((line) => line.trim() && !line.startsWith('# DBTITLE'));
  return PYTHON_MAGIC.test(lines[0] ?? '') && lines.every((line) => line.startsWith('#'));
}

function parseScript(
  text: string,
  markers: readonly RegExpExecArray[],
  platform: Platform,
  parser: PythonParser,
): ParsedFile {
  const isDatabricks = platform === 'databricks';
  const options = optionsFor(parser, platform, !isDatabricks);
  const starts = [0, ...markers.map(({ 0: line, index }) => index + line.length)];
  const cells = starts.map((start, index): PlacedCell => {
    const end = markers[index]?.index ?? text.length;
    const source = text.slice(start, end);
    return {
      start,
      end,
      masked: isDatabricks && isCommentedPython(source) ? hideCell(source) : maskCell(source, options),
    };
  });
  const runsOtherCode = [...text.matchAll(COMMENTED_MAGIC)].some(([, magic]) => bindsUnknownNames(magic!));
  const parsed = parseCells(text, cells, parser, (marker) => marker);
  return { parsed, notebook: notebookOf(cells, isDatabricks ? 'export' : 'script', platform, runsOtherCode) };
}

/** Parses any Python text, with IPython's syntax where the text has cells. */
export function parseFile(text: string, parser: PythonParser): ParsedFile {
  if (hasCells(text)) return parseNotebook(text, parser);
  const header = EXPORT_HEADER.exec(text);
  const platform = DATABRICKS_HEADER.test(text) ? 'databricks' : header?.[1] ? 'spark' : 'ipython';
  const isExport = header !== null || platform === 'databricks';
  const candidates = [...text.matchAll(MARKERS[platform])];
  if (!isExport && candidates.length === 0) return { parsed: parser.parse(text) };
  // A line of a string is no marker.
  const plain = parser.parse(text);
  const comments = new Set(plain.layout.comments.map(({ start }) => start));
  const markers = plain.fault ? candidates : candidates.filter(({ index }) => comments.has(index));
  return isExport || markers.length > 0 ? parseScript(text, markers, platform, parser) : { parsed: plain };
}
