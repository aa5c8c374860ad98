import type { Finding } from '../blame/types.ts';
import type { Overrides } from '../config/resolver.ts';
import { analyzeOne } from './analyzer.ts';
import { conclude } from './conclude.ts';
import { inMemory } from './job.ts';
import { projectIn } from './session.ts';
import type { CheckResult } from './result.ts';

/** Checks one file's content as a whole, with no settings file and no other file. */
export async function checkContent(
  path: string,
  content: string | Uint8Array,
  overrides: Overrides,
): Promise<CheckResult> {
  const project = projectIn(undefined, { cwd: '.', isolated: true, overrides: { ...overrides, scope: 'files' } });
  const settings = await project.settings.forFile(path);
  const { source, analysis } = await analyzeOne({ path, content: inMemory(content), settings });
  return conclude(project, {
    files: [{ path, settings, source, analysis }],
    findings: analysis.diagnostics.map((diagnostic): Finding => ({ ...diagnostic, path, reason: 'existing' })),
    notices: [],
    excluded: 0,
    whenEmpty: '',
  });
}
