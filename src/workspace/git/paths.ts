import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';

/** As in Python, each high byte of a name that is not UTF-8 becomes the lone surrogate at this offset. */
const ESCAPE_OFFSET = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const escape = (byte: string): string => String.fromCharCode(ESCAPE_OFFSET + byte.charCodeAt(0));
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, escape);
}

export function encodePath(path: string): Buffer {
  if (!ESCAPED_BYTE.test(path)) return Buffer.from(path);
  const bytesOf = (character: string): Buffer =>
    ESCAPED_BYTE.test(character) ? Buffer.of(character.charCodeAt(0) - ESCAPE_OFFSET) : Buffer.from(character);
  return Buffer.concat(Array.from(path, bytesOf));
}

/** What `node:fs` needs to reach a path that is relative to the root, even if its name is not UTF-8. */
export function diskPath(root: string, path: string): string | Buffer {
  const joined = join(root, path);
  return ESCAPED_BYTE.test(joined) ? encodePath(joined) : joined;
}

/** The fields of git's `-z` output. */
export function splitFields(output: Buffer): string[] {
  if (isUtf8(output)) return output.toString().split('\0').slice(0, -1);
  const fields = output.toString('latin1').split('\0').slice(0, -1);
  return fields.map((field) => decodePath(Buffer.from(field, 'latin1')));
}

const C_ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Reads a name as git prints it in a patch: in double quotes with C escapes, if it has an unusual byte. */
export function unquotePath(quoted: string): string {
  if (!quoted.startsWith('"')) return quoted;
  const bytes = quoted
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_escape, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (C_ESCAPES[code] ?? code),
    );
  return decodePath(Buffer.from(bytes, 'latin1'));
}

/** Well under the 32,767 characters that Windows allows a command line. */
const PATHSPEC_BUDGET = 4000;
const ENDING_LENGTH = '.ipynb'.length;

function exactly(path: string): string {
  if (!ESCAPED_BYTE.test(path)) return `:(literal)${path}`;
  // An argument can hold only UTF-8, so let a wildcard stand for the other bytes.
  return `:()${path.replace(/[^\w./-]+/g, '*')}`;
}

function byEnding(path: string): string {
  const ending = /\.?\w+$/.exec(path.slice(-ENDING_LENGTH));
  return ending ? `:()*${ending[0]}` : exactly(path);
}

/** Arguments that limit a command to these paths, or to more where naming them all would make a long command line. */
export function pathspecsCovering(paths: readonly string[]): string[] {
  for (const describe of [exactly, byEnding]) {
    const pathspecs = new Set<string>();
    let length = 0;
    const fits = (pathspec: string): boolean => {
      if (!pathspecs.has(pathspec)) length += pathspec.length + 1;
      pathspecs.add(pathspec);
      return length <= PATHSPEC_BUDGET;
    };
    if (paths.every((path) => fits(describe(path)))) return ['--', ...pathspecs];
  }
  return ['--'];
}
