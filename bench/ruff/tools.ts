// Runs Ruff and Footgun on the same files, with default settings.
import { execFileSync } from 'node:child_process';
import { join, relative, sep } from 'node:path';
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { SettingsResolver } from '../../src/config/resolver.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { pythonTools } from '../../test/support/tools.ts';
import { pythonFiles } from '../python-files.ts';

export const RUFF_VERSION = '0.17.8';
const RUFF = join(pythonTools('ruff', [`ruff==${RUFF_VERSION}`]), 'ruff');
const FILES_PER_RUN = 300;

export const parser = await loadParser();

export interface Finding {
  readonly code: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

function runRuff(args: readonly string[], cwd?: string): string {
  return execFileSync(RUFF, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 29, stdio: 'pipe' });
}

export function ruffCodes(): Set<string> {
  return new Set(JSON.parse(runRuff(['rule', '--all', '--output-format=json'])).map(({ code }: Finding) => code));
}

function slashed(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/');
}

export function pathsIn(root: string): string[] {
  return pythonFiles(root, /\.pyi?$/).map((file) => slashed(root, file));
}

/** Each path with Ruff's findings, or with undefined if Ruff cannot read or parse the file. */
export function* ruffFindings(
  root: string,
  paths: readonly string[],
  codes: readonly string[],
): Generator<[string, Finding[] | undefined]> {
  const flags = ['--isolated', '--preview', '--no-cache', '--exit-zero', '--target-version=py314'];
  for (let start = 0; start < paths.length; start += FILES_PER_RUN) {
    const batch = paths.slice(start, start + FILES_PER_RUN);
    const found = new Map<string, Finding[] | undefined>(batch.map((path) => [path, []]));
    const output = runRuff(['check', ...flags, `--select=E902,${codes}`, '--output-format=json', '--', ...batch], root);
    for (const { filename, code, location, message } of JSON.parse(output)) {
      const path = slashed(root, filename);
      if (codes.includes(code)) found.get(path)?.push({ code, line: location.row, column: location.column, message });
      else found.set(path, undefined);
    }
    yield* found;
  }
}

export function footgunIn(root: string, codes: readonly string[]) {
  const resolver = new SettingsResolver({ root, cwd: root, isolated: true, overrides: { select: codes } });
  return async (path: string, content: Buffer) =>
    analyze({ path, content, settings: await resolver.forFile(path) }, parser);
}
