import { isUtf8 } from 'node:buffer';
import type * as Encodings from './encodings.ts';
import { findCodec } from './codecs.ts';
import { conflictIn } from './conflicts.ts';
import { isNotebook, type Language } from './language.ts';
import { SourceText } from '../../text/source-text.ts';

const MAX_FILE_MEBIBYTES = 16;
export const MAX_FILE_BYTES = MAX_FILE_MEBIBYTES * 1024 * 1024;

/** The limit on a file holds for a notebook's sources. This one is on the whole notebook, with its outputs. */
const MAX_NOTEBOOK_MEBIBYTES = 500;

/** The most that is read of this file. */
export function byteLimitOf(path: string): number {
  return isNotebook(path) ? MAX_NOTEBOOK_MEBIBYTES * 1024 * 1024 : MAX_FILE_BYTES;
}

export interface DecodedText {
  readonly kind: 'text';
  /** Without the byte-order mark, and with the file's own line endings. */
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
}

export interface Unreadable {
  readonly kind: 'unreadable';
  readonly message: string;
  readonly help: string;
  readonly hasConflict?: boolean;
}

export type Decoded = DecodedText | { readonly kind: 'lfs-pointer' } | Unreadable;

export const TOO_LARGE = unreadable(
  `the file is larger than ${MAX_FILE_MEBIBYTES} MiB, so it was not checked`,
  'if it is generated, put it in `extend-exclude`',
);

export const NOTEBOOK_TOO_LARGE = unreadable(
  `the notebook is larger than ${MAX_NOTEBOOK_MEBIBYTES} MiB, so it was not checked`,
  'clear its outputs',
);

const UTF_8 = 'utf-8';
const BOM = Buffer.from('\uFEFF');
const SAVE_AS_UTF_8 = 'save the file as UTF-8';
const MAX_LFS_POINTER_BYTES = 1024;
const LFS_POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n[^]*oid sha256:\w+\r?\nsize \d+\s*$/;
/** PEP 263: a comment on line 1, or on line 2 if line 1 holds no code. */
const DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
/** The only spellings that Python allows after a byte-order mark. */
const PLAIN_UTF_8 = /^utf[-_]8(?:[-_]|$)/i;
const ESCAPE = 0x1b;

function unreadable(message: string, help: string): Unreadable {
  return { kind: 'unreadable', message, help };
}

function loadIconv(): typeof Encodings {
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return load(import.meta.url.endsWith('.ts') ? 'iconv-lite' : './encodings.cjs') as typeof Encodings;
}

function lineAt(text: string, offset: number): number {
  return new SourceText(text.slice(0, offset)).lineCount;
}

/** UTF-16 and UTF-32 show in their byte-order marks, or in the zeros around their first characters. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 8);
  if (/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF|(?:[^\0]\0{3}){2}|(?:\0{3}[^\0]){2})/.test(start)) return 'UTF-32';
  return /^(?:\xFF\xFE|\xFE\xFF|(?:[^\0]\0){3}|(?:\0[^\0]){3})/.test(start) ? 'UTF-16' : undefined;
}

function refuseBinary(bytes: Buffer): Unreadable | undefined {
  const wide = wideEncoding(bytes);
  if (wide) return unreadable(`the file is saved as ${wide}, which cannot be read as source code`, SAVE_AS_UTF_8);
  const nul = bytes.indexOf(0);
  if (nul < 0) return undefined;
  const line = lineAt(bytes.toString('latin1', 0, nul), nul);
  return unreadable(`line ${line} holds a NUL byte`, 'delete it; in a string, write `\\0`');
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const secondLineFeed = bytes.indexOf('\n', bytes.indexOf('\n') + 1);
  return DECLARATION.exec(bytes.toString('latin1', 0, secondLineFeed < 0 ? bytes.length : secondLineFeed))?.[1];
}

function decodeUtf8(bytes: Buffer, bom: boolean): Decoded {
  if (isUtf8(bytes)) return { kind: 'text', text: bytes.toString(), encoding: UTF_8, bom };
  const repaired = Buffer.from(bytes.toString());
  const offset = bytes.findIndex((byte, index) => byte !== repaired[index]);
  const line = lineAt(bytes.toString('latin1'), offset < 0 ? bytes.length : offset);
  const help = `${SAVE_AS_UTF_8}, or declare its real encoding on line 1, as in \`# coding: latin-1\``;
  return unreadable(`line ${line} is not valid UTF-8`, help);
}

function decodeDeclared(bytes: Buffer, declared: string): Decoded {
  const codec = findCodec(declared);
  if (!codec) {
    const help = `${SAVE_AS_UTF_8} and delete the declaration, or correct the name`;
    return unreadable(`the file declares \`${declared}\`, which is no encoding that Python reads source code in`, help);
  }
  const { encoding, isComplete } = codec;
  if (encoding === UTF_8) return decodeUtf8(bytes, false);
  const text = loadIconv().decode(bytes, encoding, { stripBOM: false });
  const invalid = text.indexOf('\uFFFD');
  // The ISO 2022 encodings leave ASCII through an escape character.
  if (!isComplete && (invalid >= 0 || bytes.includes(ESCAPE))) {
    return unreadable(
      `Footgun cannot read the encoding \`${declared}\``,
      `${SAVE_AS_UTF_8} and delete the declaration`,
    );
  }
  if (invalid < 0) return { kind: 'text', text, encoding, bom: false };
  const message = `line ${lineAt(text, invalid)} is not valid \`${declared}\`, the encoding that the file declares`;
  return unreadable(message, 'declare its real encoding, or save the file as UTF-8 and delete the declaration');
}

export function isLfsPointer(bytes: Buffer): boolean {
  return bytes.length < MAX_LFS_POINTER_BYTES && LFS_POINTER.test(bytes.toString());
}

/** Reads a file's bytes as Python, or Docker, would. */
export function decode(content: Uint8Array, language: Language = 'python'): Decoded {
  if (content.length > MAX_FILE_BYTES) return TOO_LARGE;
  const whole = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (isLfsPointer(whole)) return { kind: 'lfs-pointer' };
  const decoded = decodeSource(whole, language);
  // A row of `=` may underline a heading in a docstring.
  return (decoded.kind === 'unreadable' && conflictIn(whole, '<>')) || decoded;
}

function decodeSource(whole: Buffer, language: Language): Decoded {
  const refusal = refuseBinary(whole);
  if (refusal) return refusal;

  const bom = BOM.equals(whole.subarray(0, BOM.length));
  const bytes = bom ? whole.subarray(BOM.length) : whole;
  if (language === 'dockerfile') {
    // Docker passes over bytes that are not UTF-8.
    return isUtf8(bytes)
      ? decodeUtf8(bytes, bom)
      : { kind: 'text', text: bytes.toString('latin1'), encoding: 'latin-1', bom };
  }
  const declared = declaredEncoding(bytes);
  if (declared === undefined || PLAIN_UTF_8.test(declared)) return decodeUtf8(bytes, bom);
  if (!bom) return decodeDeclared(bytes, declared);
  const message = `the file starts with a UTF-8 byte-order mark, but declares \`${declared}\``;
  return unreadable(message, 'declare `utf-8`, or save the file without the mark');
}

/** Writes `text` in the encoding of the file that was `decoded`, with its byte-order mark. */
export function encode(text: string, { encoding, bom }: DecodedText): Uint8Array {
  const bytes = encoding === UTF_8 ? Buffer.from(text) : loadIconv().encode(text, encoding);
  return bom ? Buffer.concat([BOM, bytes]) : bytes;
}
