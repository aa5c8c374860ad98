import { decode, encode } from '../workspace/documents/decode.ts';
import { isNotebook } from '../workspace/documents/language.ts';
import { decodeNotebook } from '../workspace/documents/notebook.ts';
import { LeftAlone } from './disk.ts';
import { withSources } from './notebook.ts';

/** A file's text, and the way back to its bytes. */
export interface Editable {
  readonly bytes: Uint8Array;
  readonly text: string;
  /** Keeps the encoding and the byte-order mark. */
  bytesFor(text: string): Uint8Array;
}

function openNotebook(bytes: Uint8Array): Editable {
  const notebook = decodeNotebook(bytes);
  if (notebook.kind !== 'notebook') throw new LeftAlone('the working file cannot be read as a Python notebook');
  return {
    bytes,
    text: notebook.text,
    bytesFor: (text) => (text === notebook.text ? bytes : withSources(notebook, text)),
  };
}

export function openForEditing(path: string, bytes: Uint8Array): Editable {
  if (isNotebook(path)) return openNotebook(bytes);
  const decoded = decode(bytes);
  if (decoded.kind !== 'text') throw new LeftAlone('the working file cannot be read as text');
  return {
    bytes,
    text: decoded.text,
    bytesFor(text: string): Uint8Array {
      if (text === decoded.text) return bytes;
      // Some encodings have two spellings of one character.
      if (Buffer.compare(encode(decoded.text, decoded), bytes) !== 0) {
        throw new LeftAlone(`writing it as ${decoded.encoding} would change other bytes too`);
      }
      const result = encode(text, decoded);
      // A fix can move a comment to where it declares an encoding, or a declaration to where it is a comment.
      const reread = decode(result);
      if (reread.kind !== 'text' || reread.text !== text) throw new LeftAlone('the fix would change its encoding');
      return result;
    },
  };
}
