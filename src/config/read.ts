import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { UserError } from '../errors.ts';
import { nearest } from '../suggest.ts';
import type { SettingsFiles } from './files.ts';
import { isKey, type Options } from './keys.ts';
import { lineAt, lineOf } from './locate.ts';
import { checkOptions, isTable, missingRules, type Reject, type Table } from './validate.ts';

export interface SettingsFile {
  readonly options: Options;
  readonly reject: Reject;
  readonly notices: readonly string[];
}

export function readText(files: SettingsFiles, path: string, shown: string): string | undefined {
  try {
    return files.read(path)?.replace(/\r\n?/g, '\n');
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    throw new UserError(`${shown}: cannot read the settings: ${error.message}`, 'Mend the file, or pass --isolated.');
  }
}

/** The file that `extend` names in the file `path`. */
export function extendedPath(path: string, extend: string): string {
  return resolve(
    dirname(path),
    extend.replace(/^~(?=[\\/])/, () => homedir()),
  );
}

function resemblesFootgun(name: string): boolean {
  return /^f/i.test(name) && nearest(name, ['footgun']) !== undefined;
}

/** Whether a pyproject.toml may hold our section. One that does not is never parsed, so its faults are not ours. */
function mayHoldSettings(text: string): boolean {
  if (/^[ \t]*(?:tool\b.*footgun|["']?footgun["']?[ \t]*(?:\.|=[ \t]*\{))/im.test(text)) return true;
  const headers = text.matchAll(/^[ \t]*\[[[ \t"']*(?:tools?[ \t"']*[.:][ \t"']*)?([\w-]+)/gim);
  return [...headers].some((header) => resemblesFootgun(header[1]!));
}

export async function parseToml(text: string, shown: string): Promise<Table> {
  const undecodable = text.replaceAll('\uFFFD', '\0').indexOf('\0');
  if (undecodable >= 0) {
    throw new UserError(`${shown}:${lineAt(text, undecodable)}: this line is not UTF-8`, 'Save the file as UTF-8.');
  }
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]!.replace('Invalid TOML document: ', '');
    const found = text.split('\n')[error.line - 1]?.charAt(error.column - 1) ?? '';
    const remedy = found > '~' ? `Outside a string TOML takes only plain ASCII, and \`${found}\` is not.` : undefined;
    throw new UserError(`${shown}:${error.line}:${error.column}: invalid TOML: ${cause}`, remedy);
  }
}

/** Settings under a misspelt header would be ignored in silence. */
function rejectStraySections(document: Table, reject: Reject): void {
  const owners = Object.keys(document).filter((name) => /^tools?$/i.test(name));
  for (const owner of [undefined, ...owners]) {
    const tables = owner === undefined ? document : document[owner];
    for (const [name, table] of Object.entries(isTable(tables) ? tables : {})) {
      const place = owner === undefined ? [name] : [owner, name];
      if (place.join('.') === 'tool.footgun' || !isTable(table)) continue;
      if (name.toLowerCase() === 'footgun' || (resemblesFootgun(name) && Object.keys(table).some(isKey))) {
        reject(place, `settings under \`[${place.join('.')}]\` are not read`, 'Did you mean `[tool.footgun]`?');
      }
    }
  }
}

function noticesOn(options: Options, shown: string): string[] {
  const codes = missingRules(options).join(', ');
  return codes ? [`${shown}: Footgun has no rule for Ruff's ${codes}, so naming it there has no effect`] : [];
}

/** Undefined if there is no such file, or it is a pyproject.toml without our section. `shown` names it in errors. */
export async function readSettingsFile(
  files: SettingsFiles,
  path: string,
  shown: string,
): Promise<SettingsFile | undefined> {
  const text = readText(files, path, shown);
  if (text === undefined) return undefined;
  const isPyproject = basename(path) === 'pyproject.toml';
  if (isPyproject && !mayHoldSettings(text)) return undefined;

  const rejectUnder =
    (...section: string[]): Reject =>
    (place, cause, remedy) => {
      throw new UserError(`${shown}:${lineOf(text, [...section, ...place])}: ${cause}`, remedy);
    };
  const document = await parseToml(text, shown);
  if (!isPyproject) {
    const reject = rejectUnder();
    checkOptions(document, 'at the top of this file, with no header: `[tool.footgun]` is for pyproject.toml', reject);
    return { options: document, reject, notices: noticesOn(document, shown) };
  }

  rejectStraySections(document, rejectUnder());
  const options = isTable(document.tool) ? document.tool.footgun : undefined;
  if (options === undefined) return undefined;
  const reject = rejectUnder('tool', 'footgun');
  if (!isTable(options)) return reject([], '`tool.footgun` is not a table', 'Write its header as `[tool.footgun]`.');
  checkOptions(options, 'directly under `[tool.footgun]`', reject);
  return { options, reject, notices: noticesOn(options, shown) };
}
