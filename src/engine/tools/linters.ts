// For `--fix`, which asks again after each pass: the linters' findings in a text that is in no snapshot.
import type { Diagnostic } from '../../blame/diagnostic.ts';
import type { Analyzed } from '../analysis/analyze.ts';
import { parseFile } from '../../python/notebook/parse.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import { TOOLS } from '../../tools/adapters/index.ts';
import { diagnosticsOf } from '../../tools/diagnostics.ts';
import { withoutDuplicates } from '../../tools/duplicates.ts';
import { type ToolsRequest, withToolRuns } from '../../tools/runs.ts';
import { byPlace } from '../analysis/diagnostics.ts';

/** Gives Footgun's findings in a text together with the linters'. */
export type Lint = (path: string, own: Analyzed) => Promise<Diagnostic[]>;

export function withLinters<T>(request: ToolsRequest, work: (lint: Lint) => Promise<T>): Promise<T> {
  const files = request.files.map(({ path, tools }) => ({
    path,
    tools: tools.filter((name) => TOOLS[name].kind === 'linter'),
  }));
  return withToolRuns({ ...request, files }, (runs) =>
    work(async (path, { source, analysis }) => {
      const reports = await Promise.all(runs.map(async (run) => (await run.onText?.({ path, source })) ?? []));
      if (reports.every(({ length }) => length === 0)) return [...analysis.diagnostics];
      const { parsed } = parseFile(source.text, await loadParser());
      const others = runs.flatMap(({ tool }, index) => diagnosticsOf(tool, reports[index]!, source, parsed));
      return withoutDuplicates(analysis.diagnostics, others).sort(byPlace);
    }),
  );
}
