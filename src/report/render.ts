import type { CheckResult } from '../blame/result.ts';
import { renderConcise } from './concise.ts';
import { printableJson } from './escape.ts';
import { toJsonReport } from './json.ts';
import type { RenderOptions } from './options.ts';
import { renderClosing, renderFindings } from './text.ts';

export { OUTPUT_FORMATS, type OutputFormat, type RenderOptions, wantsColor } from './options.ts';

/** All that goes to standard output. The result's notices and failures are the caller's to print. */
export async function render(result: CheckResult, options: RenderOptions): Promise<string> {
  if (options.statistics) return (await import('./statistics.ts')).renderStatistics(result, options);
  switch (options.format) {
    case 'text': {
      const annotations = options.annotate ? await render(result, { ...options, format: 'github' }) : '';
      return renderFindings(result, options) + annotations + renderClosing(result, options);
    }
    case 'concise':
      return renderConcise(result, options);
    case 'json':
      return printableJson(toJsonReport(result));
    case 'github':
      return (await import('./github.ts')).renderGithub(result);
    case 'gitlab':
      return (await import('./gitlab.ts')).renderGitlab(result.findings);
    case 'sarif':
      return (await import('./sarif.ts')).renderSarif(result);
  }
}
