import { words } from './words.ts';

/** Where a call that can open a text stream takes its mode and its encoding. */
export interface Opener {
  /** Absent if the stream is always text. */
  readonly mode?: number;
  readonly encoding: number;
  /** What the mode must match to mean text. An omitted mode is tested as the empty string. */
  readonly textMode?: RegExp;
}

const UNLESS_BINARY = /^[^b]*$/;
const IF_GIVEN = /^[^b]+$/;
const OPEN: Opener = { mode: 1, encoding: 3, textMode: UNLESS_BINARY };
const TEMPORARY: Opener = { mode: 0, encoding: 2, textMode: IF_GIVEN };
const COMPRESSED: Opener = { mode: 1, encoding: 3, textMode: /t/ };

export const OPENERS: ReadonlyMap<string, Opener> = new Map([
  ['builtins.open', OPEN],
  ['io.open', OPEN],
  ['aiofiles.open', OPEN],
  ['codecs.open', { ...OPEN, encoding: 2 }],
  ['io.TextIOWrapper', { encoding: 1 }],
  ['tempfile.TemporaryFile', TEMPORARY],
  ['tempfile.NamedTemporaryFile', TEMPORARY],
  ['tempfile.SpooledTemporaryFile', { ...TEMPORARY, mode: 1, encoding: 3 }],
  ['gzip.open', COMPRESSED],
  ['bz2.open', COMPRESSED],
  ['lzma.open', COMPRESSED],
]);

export const PATH_OPENERS: ReadonlyMap<string, Opener> = new Map<string, Opener>([
  ['open', { mode: 0, encoding: 2, textMode: UNLESS_BINARY }],
  ['read_text', { encoding: 0 }],
  ['write_text', { encoding: 1 }],
]);

/** The methods and properties of a path that give another path. */
export const PATH_DERIVERS = words(
  'absolute cwd expanduser home joinpath parent relative_to resolve with_name with_stem with_suffix',
);
export const PATH_LISTERS = words('glob iterdir rglob');
