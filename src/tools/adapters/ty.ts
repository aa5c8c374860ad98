import type { ToolReport, TypeChecker } from '../adapter.ts';
import type { Point } from '../../text/columns.ts';
import { failureOf, readFindings } from '../process.ts';

interface TyFinding {
  readonly check_name: string;
  readonly description: string;
  readonly severity: string;
  readonly location: { readonly path: string; readonly positions: { readonly begin: Point; readonly end: Point } };
}

function toReport({ check_name: code, description, severity, location }: TyFinding): ToolReport | undefined {
  if (severity === 'info') return undefined;
  return {
    path: location.path,
    start: location.positions.begin,
    end: location.positions.end,
    code,
    severity: severity === 'minor' && code !== 'unknown-rule' ? 'warning' : 'error',
    message: description.startsWith(`${code}: `) ? description.slice(`${code}: `.length) : description,
  };
}

export const ty: TypeChecker = {
  kind: 'type checker',
  name: 'ty',
  programs: () => ['ty'],
  columns: 'code point',
  settingsFiles: { 'ty.toml': /^/, 'pyproject.toml': /\btool\.ty\b/ },
  async check(program) {
    // It finds the environment by `VIRTUAL_ENV`, unless its settings name one.
    const output = await program.run(['check', '--output-format=gitlab']);
    if (/^(?:WARN|ERROR) A fatal error/m.test(output.stderr)) throw failureOf(output, 'did not check every file');
    return readFindings(output, (stdout) => (JSON.parse(stdout) as TyFinding[]).map(toReport));
  },
};
