import { isUtf8 } from 'node:buffer';

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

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
  readonly line?: number;
}

export type Decoded = DecodedText | { readonly kind: 'lfs-pointer' } | Unreadable;

export async function decode(bytes: Uint8Array, _language: 'python' | 'dockerfile' = 'python'): Promise<Decoded> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isUtf8(buffer)) return { kind: 'unreadable', message: 'The file is not valid UTF-8', help: 'Save it as UTF-8' };
  const text = buffer.toString();
  const bom = text.startsWith('\uFEFF');
  return { kind: 'text', text: bom ? text.slice(1) : text, encoding: 'utf-8', bom };
}

export async function encode(text: string, decoded: DecodedText): Promise<Uint8Array> {
  return Buffer.from(decoded.bom ? `\uFEFF${text}` : text);
}
