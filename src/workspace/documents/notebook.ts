// Reads the cells of a Jupyter notebook, and where their sources lie in the file.
import { isUtf8 } from 'node:buffer';
import { type CellSource, type CellTrait, CELL_MARK, joinCells, splitCells } from '../../text/cells.ts';
import { countUpTo } from '../../text/source-text.ts';
import type { Span } from '../../text/span.ts';
import { conflictIn, fileLinesAt } from './conflicts.ts';
import { type Unreadable, isLfsPointer, MAX_FILE_BYTES, TOO_LARGE } from './decode.ts';
import { JsonFault, JsonReader } from './json-reader.ts';

/** One JSON string of a cell's source. The span is in bytes, and includes the quotes. */
export interface SourcePiece extends Span {
  readonly text: string;
}

export interface NotebookCell extends CellSource {
  /** The bytes of the `source` value: a string, or a list of them. */
  readonly value: Span;
  readonly pieces: readonly SourcePiece[];
}

export interface NotebookFile {
  readonly kind: 'notebook';
  readonly bytes: Buffer;
  readonly cells: readonly NotebookCell[];
  /** The cells' sources, joined. */
  readonly text: string;
}

/** A sound notebook that holds no Python 3. */
export interface ForeignNotebook {
  readonly kind: 'foreign';
  readonly why: string;
}

interface RawCell {
  type?: unknown;
  metadata?: unknown;
  value?: Span;
  pieces: SourcePiece[];
}

interface RawNotebook {
  cells?: RawCell[];
  metadata?: unknown;
  hasWorksheets?: boolean;
}

const BOM = Buffer.from('\uFEFF');
const DATABRICKS = 'application/vnd.databricks.v1+notebook';
const PYTHON = /^(?:i?python|pyspark)/i;
/** Kernels that some tools save without their language. */
const OTHER_KERNEL = /^(?:ir$|julia)/;
const MEND_JSON = 'mend the JSON, or restore the notebook from git';

class NotANotebook extends Error {}

function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (inner instanceof Object ? Reflect.get(inner, key) : undefined), value);
}

function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = at(value, ...keys);
  return typeof found === 'string' && found ? found : undefined;
}

function readSource(reader: JsonReader, cell: RawCell): void {
  const readPiece = (): void => {
    const span = reader.skip();
    const text = reader.parse(span);
    if (typeof text !== 'string') throw new NotANotebook("a cell's `source` is not text");
    cell.pieces.push({ ...span, text });
  };
  const isList = reader.peek() === '[';
  const start = reader.offset;
  cell.pieces = [];
  if (isList) reader.items(readPiece);
  else readPiece();
  cell.value = { start, end: reader.offset };
}

function readCell(reader: JsonReader): RawCell {
  const cell: RawCell = { pieces: [] };
  reader.members((key) => {
    if (key === 'source') readSource(reader, cell);
    else if (key === 'cell_type') cell.type = reader.parse(reader.skip());
    else if (key === 'metadata') cell.metadata = readMetadata(reader, ['tags', 'vscode']);
    else reader.skip();
  });
  return cell;
}

/** Only the wanted keys: the state of widgets can be as large as any output. */
function readMetadata(reader: JsonReader, keys: readonly string[]): unknown {
  if (reader.peek() !== '{') return void reader.skip();
  const metadata: Record<string, unknown> = {};
  reader.members((key) => {
    const span = reader.skip();
    if (keys.includes(key)) metadata[key] = reader.parse(span);
  });
  return metadata;
}

function readNotebook(reader: JsonReader): RawNotebook {
  const notebook: RawNotebook = {};
  // Editors take an empty file for a new notebook.
  if (reader.peek() === undefined) return { cells: [] };
  reader.members((key) => {
    notebook.hasWorksheets ||= key === 'worksheets';
    if (key === 'cells' && reader.peek() === '[') {
      const cells: RawCell[] = (notebook.cells = []);
      reader.items(() => cells.push(readCell(reader)));
    } else if (key === 'metadata') {
      notebook.metadata = readMetadata(reader, ['kernelspec', 'language_info', 'notebookId', DATABRICKS]);
    } else reader.skip();
  });
  reader.expectEnd();
  return notebook;
}

/** Undefined for Python 3, and where the notebook does not say. */
function otherLanguage(metadata: unknown): string | undefined {
  const kernel = textAt(metadata, 'kernelspec', 'name') ?? '';
  const language =
    textAt(metadata, DATABRICKS, 'language') ??
    textAt(metadata, 'kernelspec', 'language') ??
    textAt(metadata, 'language_info', 'name');
  if (language === undefined ? OTHER_KERNEL.test(kernel) : !PYTHON.test(language)) return language ?? kernel;
  const version = textAt(metadata, 'language_info', 'version');
  return (version ? version.startsWith('2.') : kernel === 'python2') ? 'Python 2' : undefined;
}

function platformTraits(metadata: unknown): CellTrait[] {
  if (at(metadata, DATABRICKS) ?? at(metadata, 'notebookId')) return ['databricks'];
  const names = [textAt(metadata, 'kernelspec', 'name'), textAt(metadata, 'language_info', 'name')];
  return /spark/i.test(names.join()) ? ['spark'] : [];
}

function toCell({ type, metadata, value, pieces }: RawCell, platform: readonly CellTrait[]): NotebookCell {
  const isPython = type === 'code' && PYTHON.test(textAt(metadata, 'vscode', 'languageId') ?? 'python');
  if (!isPython || !value) return { source: '', traits: [], value: { start: 0, end: 0 }, pieces: [] };
  const tags = at(metadata, 'tags');
  const raises = Array.isArray(tags) && tags.includes('raises-exception');
  const source = pieces.map(({ text }) => text).join('');
  return { source, traits: raises ? [...platform, 'raises'] : platform, value, pieces };
}

function describeFault(bytes: Buffer, { offset }: JsonFault): Unreadable {
  const conflict = conflictIn(bytes, '<=>');
  if (conflict) return conflict;
  const [line] = fileLinesAt(bytes, [offset]);
  const where = offset >= bytes.length ? 'it ends too early' : `line ${line} cannot be read`;
  return { kind: 'unreadable', message: `the notebook is not valid JSON: ${where}`, help: MEND_JSON };
}

function interpret(bytes: Buffer, raw: RawNotebook): NotebookFile | ForeignNotebook | Unreadable {
  if (!raw.cells && raw.hasWorksheets) return { kind: 'foreign', why: 'it has a notebook format older than 4' };
  if (!raw.cells) throw new NotANotebook('it has no list of `cells`');
  const language = otherLanguage(raw.metadata);
  if (language) return { kind: 'foreign', why: `its kernel is for ${language.slice(0, 40)}` };
  const platform = platformTraits(raw.metadata);
  const cells = raw.cells.map((cell) => toCell(cell, platform));
  const withNul = cells.findIndex(({ source }) => source.includes(CELL_MARK));
  if (withNul >= 0) {
    const help = 'delete it; in a string, write `\\0`';
    return { kind: 'unreadable', message: `cell ${withNul + 1} holds a NUL character`, help };
  }
  const text = joinCells(cells);
  return text.length > MAX_FILE_BYTES ? TOO_LARGE : { kind: 'notebook', bytes, cells, text };
}

export function decodeNotebook(
  content: Uint8Array,
): NotebookFile | ForeignNotebook | Unreadable | { kind: 'lfs-pointer' } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (isLfsPointer(bytes)) return { kind: 'lfs-pointer' };
  if (!isUtf8(bytes))
    return { kind: 'unreadable', message: 'the notebook is not valid UTF-8', help: 'save it as UTF-8' };
  try {
    return interpret(bytes, readNotebook(new JsonReader(bytes, BOM.equals(bytes.subarray(0, 3)) ? BOM.length : 0)));
  } catch (error) {
    if (error instanceof JsonFault) return describeFault(bytes, error);
    if (!(error instanceof NotANotebook)) throw error;
    return { kind: 'unreadable', message: `the file is not a notebook: ${error.message}`, help: MEND_JSON };
  }
}

/** Gives the line of the file that holds an offset of the notebook's text. */
export function fileLineFinder({ bytes, cells, text }: NotebookFile): (offset: number) => number {
  const starts: number[] = [];
  const offsets: number[] = [];
  for (const [index, cell] of splitCells(text).entries()) {
    let { start } = cell;
    for (const piece of cells[index]!.pieces) {
      starts.push(start);
      offsets.push(piece.start);
      start += piece.text.length;
    }
  }
  const lines = fileLinesAt(bytes, offsets);
  return (offset) => lines[Math.max(0, countUpTo(starts, offset) - 1)] ?? 1;
}
