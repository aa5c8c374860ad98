import type { Finding } from '../blame/types.ts';
import type { Overrides } from '../config/resolver.ts';
import { MAX_FILE_BYTES } from '../python/source/decode.ts';
import { analyzeOne } from './analyzer.ts';
import { conclude } from './conclude.ts';
import type { Job } from './job.ts';
import { projectIn } from './project.ts';
import type { CheckResult } from './result.ts';

function contentOf(source: string | Uint8Array): Job['content'] {
  if (typeof source !== 'string') return { bytes: source.subarray(0, MAX_FILE_BYTES), size: source.length };
  const size = Buffer.byteLength(source);
  return size > MAX_FILE_BYTES ? { bytes: new Uint8Array(), size } : source;
}

/** Checks one file's content as a whole, with no settings file and no other file. */
export async function checkContent(
  path: string,
  content: string | Uint8Array,
  overrides: Overrides,
): Promise<CheckResult> {
  const project = projectIn(undefined, { cwd: '.', isolated: true, overrides: { ...overrides, scope: 'files' } });
  const settings = await project.settings.forFile(path);
  const { source, analysis } = await analyzeOne({ path, content: contentOf(content), settings });
  return conclude(project, {
    files: [{ path, settings, source, analysis }],
    findings: analysis.diagnostics.map((diagnostic): Finding => ({ ...diagnostic, path, reason: 'existing' })),
    notices: [],
    excluded: 0,
    whenEmpty: '',
  });
}
