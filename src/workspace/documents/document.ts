import { hasCells } from '../../text/cells.ts';
import { SourceText } from '../../text/source-text.ts';
import type { FileContent } from '../content.ts';
import { isWhole } from '../git/blobs.ts';
import { type Decoded, type DecodedText, decode, MAX_FILE_BYTES, NOTEBOOK_TOO_LARGE, TOO_LARGE } from './decode.ts';
import { type Language, languageOf } from './language.ts';
import { decodeNotebook, type ForeignNotebook, type NotebookFile } from './notebook.ts';

/** A file's text, as the rules see it. */
export interface Document {
  readonly kind: 'text';
  readonly language: Language;
  /** Of a notebook, its cells' sources, joined. */
  readonly source: SourceText;
  /** The way back to a notebook's file. */
  readonly notebook?: NotebookFile;
}

/** A document, or why a file gives none. */
export type Opened = Document | Exclude<Decoded, DecodedText> | ForeignNotebook | { readonly kind: 'encrypted' };

/** A file's bytes, or text that an editor or a caller has already decoded. */
export type DocumentContent = FileContent | string;

/** An entry lives as long as the bytes do. */
const opened = new WeakMap<FileContent, { language: Language; result: Opened }>();

function fromText(text: string, language: Language): Document {
  return { kind: 'text', language, source: new SourceText(text) };
}

function fromNotebook(bytes: Uint8Array): Opened {
  const notebook = decodeNotebook(bytes);
  return notebook.kind === 'notebook' ? { ...fromText(notebook.text, 'notebook'), notebook } : notebook;
}

function fromBytes(content: FileContent, language: Language): Opened {
  if (content.isEncrypted) return { kind: 'encrypted' };
  if (content.fault !== undefined) {
    const help = 'mend its permissions, or put it in `extend-exclude`';
    return { kind: 'unreadable', message: `the file cannot be read: ${content.fault}`, help };
  }
  if (language === 'notebook') return isWhole(content) ? fromNotebook(content.bytes) : NOTEBOOK_TOO_LARGE;
  const decoded = isWhole(content) ? decode(content.bytes, language) : TOO_LARGE;
  return decoded.kind === 'text' ? fromText(decoded.text, language) : decoded;
}

/** The language that the name and the first line show. */
export function languageOfFile(path: string, content: DocumentContent): Language | undefined {
  return languageOf(path, typeof content === 'string' ? Buffer.from(content.split('\n', 1)[0]!) : content.bytes);
}

/** The one place where a file becomes text. A name that shows no language is taken for Python's. */
export function openDocument(path: string, content: DocumentContent): Opened {
  const language = languageOf(path) ?? 'python';
  if (typeof content === 'string') {
    if (language === 'notebook' && content !== '' && !hasCells(content)) return fromNotebook(Buffer.from(content));
    if (Buffer.byteLength(content) > MAX_FILE_BYTES) return TOO_LARGE;
    return fromText(content.startsWith('\uFEFF') ? content.slice(1) : content, language);
  }
  const known = opened.get(content);
  if (known?.language === language) return known.result;
  const result = fromBytes(content, language);
  opened.set(content, { language, result });
  return result;
}

export function sizeOf(content: DocumentContent): number {
  return typeof content === 'string' ? content.length : content.size;
}
