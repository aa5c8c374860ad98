import type { ToolReport, TypeChecker } from '../adapter.ts';
import type { Point } from '../../text/columns.ts';
import { failureOf, readFindings } from '../process.ts';

interface PyrightPosition {
  readonly line: number;
  readonly character: number;
}

interface PyrightFinding {
  readonly file: string;
  readonly severity: string;
  readonly message: string;
  readonly rule?: string;
  readonly range?: { readonly start: PyrightPosition; readonly end: PyrightPosition };
}

/** Pyright goes on without the settings that it cannot read, and only its standard error tells. */
const SETTINGS_FAULT = /^(?:Config|Pyproject|Invalid|Unknown)\b|could not be (?:parsed|read)/m;

function pointOf({ line, character }: PyrightPosition = { line: 0, character: 0 }): Point {
  return { line: line + 1, column: character + 1 };
}

function toReport({ file, severity, message, rule, range }: PyrightFinding): ToolReport | undefined {
  if (severity !== 'error' && severity !== 'warning') return undefined;
  const [headline = '', ...details] = message.replaceAll('\u00a0', ' ').split('\n');
  return {
    path: file,
    start: pointOf(range?.start),
    end: pointOf(range?.end),
    code: rule ?? 'syntax',
    severity,
    message: headline,
    help: details.map((line) => line.replace(/^ {2}/, '')).join('\n'),
  };
}

export const pyright: TypeChecker = {
  kind: 'type checker',
  name: 'pyright',
  programs: (settings) => (/\btool\.basedpyright\b/.test(settings) ? ['basedpyright'] : ['pyright', 'basedpyright']),
  columns: 'UTF-16',
  settingsFiles: { 'pyrightconfig.json': /^/, 'pyproject.toml': /\btool\.(?:based)?pyright\b/ },
  async check(program, { python }) {
    const output = await program.run(['--outputjson', ...(python ? ['--pythonpath', python] : [])]);
    if (SETTINGS_FAULT.test(output.stderr)) throw failureOf({ ...output, stdout: '' }, 'found a fault in its settings');
    return readFindings(output, (stdout) => {
      // The launcher from PyPI may first tell of what it installs.
      const report = JSON.parse(stdout.slice(Math.max(0, stdout.search(/^\{\s*"/m)))) as {
        generalDiagnostics: PyrightFinding[];
      };
      return report.generalDiagnostics.map(toReport);
    });
  },
};
