import { constants, cpSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CheckedProject, ToolReport, TypeChecker } from '../adapter.ts';
import { failureOf, readFindings, RefusedCode } from '../process.ts';
import { unlessMissing } from '../snapshots/contents.ts';

interface MypyFinding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly end_line?: number | null;
  readonly end_column?: number | null;
  readonly code: string | null;
  readonly severity: string;
  readonly message: string;
  readonly hint: string | null;
}

/** The settings may ask mypy to install stubs, which would write to the environment. */
const FLAGS = ['--output=json', '--no-error-summary', '--no-pretty', '--no-install-types', '--interactive'];
const NAMES_TARGETS = /^\s*(?:files|packages|modules)\s*[=:]/m;
/** mypy goes on without the settings that it cannot read. */
const SETTINGS_FAULT = /^\S+\.(?:toml|ini|cfg):(?! note:)/m;
const NO_SOURCES = /^(?:mypy: error: )?There are no \.py\[i\] files in directory '\.'/m;
const CLASH = /Duplicate module named|Source file found twice/;
const REFUSAL = /"severity": "error"|: error: (?!INTERNAL)|Can(?:'t|not) (?:read|find)/i;

function toReport(line: string): ToolReport | undefined {
  const { file, column, end_line: endLine, end_column: endColumn, ...finding } = JSON.parse(line) as MypyFinding;
  if (finding.severity === 'note') return undefined;
  return {
    path: file,
    start: { line: finding.line, column: column + 1 },
    end: endLine && endColumn && column >= 0 ? { line: endLine, column: endColumn + 1 } : undefined,
    code: finding.code ?? 'misc',
    severity: 'error',
    message: finding.message,
    help: finding.hint ?? '',
  };
}

/** Other tools have keys of the same names in a file that they share. */
function ownSection(settings: string): string {
  return /^\[(?:tool\.)?mypy\][^]*?(?=^\[|(?![^]))/m.exec(settings)?.[0] ?? '';
}

function excluding(folder: string): string {
  return `--exclude=^${folder.replace(/[^\w/\u0080-\uffff]/g, '\\$&')}/`;
}

/** A copy of the project's cache spares mypy most of its work. */
function seedCache({ home, cache }: CheckedProject, section: string): void {
  const named = /^\s*cache_dir\s*[=:]\s*["']?([^"'\r\n]+)/m.exec(section)?.[1];
  const own = resolve(home, process.env.MYPY_CACHE_DIR || named || '.mypy_cache');
  if (existsSync(cache) || !existsSync(resolve(own, 'CACHEDIR.TAG'))) return;
  unlessMissing(() => cpSync(own, cache, { recursive: true, dereference: true, mode: constants.COPYFILE_FICLONE }));
}

export const mypy: TypeChecker = {
  kind: 'type checker',
  name: 'mypy',
  programs: () => ['mypy'],
  columns: 'UTF-8',
  settingsFiles: { 'mypy.ini': /^/, '.mypy.ini': /^/, 'pyproject.toml': /\btool\.mypy\b/, 'setup.cfg': /^\[mypy\]/m },
  runsCode: /^\s*plugins\s*[=:]/m,
  async check(program, project) {
    const section = ownSection(project.settings);
    const namesTargets = NAMES_TARGETS.test(section);
    seedCache(project, section);
    const output = await program.run([
      ...FLAGS,
      `--cache-dir=${project.cache}`,
      ...(project.python && !/^\s*python_executable\b/m.test(section) ? [`--python-executable=${project.python}`] : []),
      ...(namesTargets ? [] : [...project.inner.map(excluding), '.']),
    ]);
    if (SETTINGS_FAULT.test(output.stderr)) throw failureOf(output, 'found a fault in its settings');
    if (output.status === 2 && NO_SOURCES.test(output.stderr + output.stdout)) return [];
    if (
      output.status === 2 &&
      !output.stderr.includes('INTERNAL ERROR') &&
      REFUSAL.test(output.stdout + output.stderr)
    ) {
      const words = output.stdout.replace(/^\{.*\}$/gm, (line) => {
        const { file, line: number, message } = JSON.parse(line) as MypyFinding;
        return `${file}${number > 0 ? `:${number}` : ''}: ${message}`;
      });
      const advice =
        !namesTargets && CLASH.test(words)
          ? "\nIt was given `.`: name what it should check with `files` in mypy's settings"
          : '';
      throw new RefusedCode(failureOf({ ...output, stdout: words }, 'stopped early').message + advice);
    }
    // A note about the settings is plain text.
    const isFinding = (line: string): boolean => line.trim() !== '' && !/^\S+: note: /.test(line);
    return readFindings(output, (stdout) => stdout.split('\n').filter(isFinding).map(toReport));
  },
};
