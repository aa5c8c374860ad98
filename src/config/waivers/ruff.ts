import { basename, dirname, join } from 'node:path';
import { extendedPath } from '../read.ts';
import { isTable, type Table } from '../validate.ts';
import { type LinterSettings, type PerFileWaiver, type WaiverPattern } from './linter.ts';
import type { WaiverReader } from './reader.ts';

const FILES: readonly string[] = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];
const MAY_HOLD_SECTION = /^[ \t["']*(?:tool[ \t"']*\.[ \t"']*)?ruff[ \t"']*(?:[.\]]|=[ \t]*\{)/m;
const MAY_WAIVE = /ignore|select|exclude|builtins|fixable|unsafe-fixes|extend[ \t"']*=/;

interface RuffFile {
  readonly path: string;
  /** Keys under `lint` take the place of those at the top, where they stood before Ruff 0.2. */
  readonly options: Table;
  readonly lintExclude: unknown;
}

/** Blanks the tables of other tools, which are most of a pyproject.toml. Its lines are kept, for the numbers in a fault. */
function withoutOtherTools(pyproject: string): string {
  const tables = pyproject.split(/^(?=\[\[?[\w.-]+\]\]?[ \t]*$)/m);
  // What looks like a header may stand in a string of several lines.
  if (tables.some((table) => (table.match(/"""|'''/g)?.length ?? 0) % 2 === 1)) return pyproject;
  return tables.map((table) => (MAY_HOLD_SECTION.test(table) ? table : table.replace(/.+/g, ''))).join('');
}

async function readFile(reader: WaiverReader, path: string): Promise<RuffFile | undefined> {
  const text = reader.text(path);
  const isPyproject = basename(path) === 'pyproject.toml';
  if (text === undefined || (isPyproject && !MAY_HOLD_SECTION.test(text))) return undefined;
  const empty = { path, options: {}, lintExclude: undefined };
  const own = isPyproject ? withoutOtherTools(text) : text;
  const document = MAY_WAIVE.test(own) ? await reader.toml(path, own) : undefined;
  if (!document) return empty;
  const top = isPyproject ? isTable(document.tool) && document.tool.ruff : document;
  if (!isTable(top)) return undefined;
  const lint = isTable(top.lint) ? top.lint : {};
  return { path, options: { ...top, ...lint, exclude: top.exclude }, lintExclude: lint.exclude };
}

/** The file and those that it extends, the furthest first. */
async function inherit(reader: WaiverReader, file: RuffFile): Promise<RuffFile[]> {
  const chain = [file];
  for (let heir = file; typeof heir.options.extend === 'string'; chain.unshift(heir)) {
    const path = extendedPath(heir.path, heir.options.extend);
    const parent = await readFile(reader, path);
    if (!parent || chain.some((each) => reader.files.realPath(each.path) === reader.files.realPath(path))) {
      reader.fault(
        heir.path,
        `\`extend\` names ${reader.shown(path)}, which ${parent ? 'makes a loop' : 'is missing'}`,
      );
      break;
    }
    heir = parent;
  }
  return chain;
}

function combine(reader: WaiverReader, chain: readonly RuffFile[]): LinterSettings {
  const list = ({ path, options }: RuffFile, key: string): string[] => reader.strings(path, key, options[key]) ?? [];
  const last = (key: string): RuffFile[] => chain.filter(({ options }) => options[key] !== undefined).slice(-1);
  const patterns = ({ path }: RuffFile, texts: readonly string[]): WaiverPattern[] =>
    texts.filter((text) => !text.startsWith('!')).map((text) => reader.pattern(path, text, dirname(path)));
  const perFile = ({ path, options }: RuffFile, key: string): PerFileWaiver[] => {
    const table = options[key] ?? {};
    if (!isTable(table)) return reader.fault(path, `\`${key}\` is not a table`) ?? [];
    return Object.entries(table).map(([text, codes]) => ({
      ...reader.pattern(path, text, dirname(path)),
      selectors: reader.strings(path, key, codes) ?? [],
    }));
  };
  const linted = chain.findLast(({ lintExclude }) => lintExclude !== undefined);
  return {
    selections: chain.map((file) => ({
      origin: reader.shown(file.path),
      select: [...list(file, 'select'), ...list(file, 'extend-select')],
      ignore: [...list(file, 'ignore'), ...list(file, 'extend-ignore')],
    })),
    perFile: [
      ...last('per-file-ignores').flatMap((file) => perFile(file, 'per-file-ignores')),
      ...chain.flatMap((file) => perFile(file, 'extend-per-file-ignores')),
    ],
    excludes: [
      ...last('exclude').flatMap((file) => patterns(file, list(file, 'exclude'))),
      ...chain.flatMap((file) => patterns(file, list(file, 'extend-exclude'))),
      ...(linted ? patterns(linted, reader.strings(linted.path, 'exclude', linted.lintExclude) ?? []) : []),
    ],
    fixes: chain.map((file) => ({
      only: reader.strings(file.path, 'fixable', file.options.fixable),
      add: list(file, 'extend-fixable'),
      remove: ['unfixable', 'extend-unfixable', 'extend-unsafe-fixes'].flatMap((key) => list(file, key)),
    })),
    builtins: last('builtins').map((file) => ({ origin: reader.shown(file.path), names: list(file, 'builtins') }))[0],
  };
}

/** Undefined if the folder holds no settings of Ruff's. */
export async function readRuff(reader: WaiverReader, folder: string): Promise<LinterSettings | undefined> {
  for (const name of FILES) {
    const file = await readFile(reader, join(folder, name));
    if (file) return combine(reader, await inherit(reader, file));
  }
  return undefined;
}
