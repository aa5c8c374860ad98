import { analyze } from '../../src/engine/analysis/analyze.ts';
import type { Diagnostic } from '../../src/blame/diagnostic.ts';
import { parser, settingsFor } from '../../test/support/analysis.ts';

const settings = await settingsFor('E9');

/** Footgun's reasons why Python would refuse the file. */
export async function refusals(content: Buffer): Promise<readonly Diagnostic[]> {
  const { analysis } = await analyze({ path: 'file.py', content, settings }, parser);
  if (analysis.crashes.length > 0) throw new Error(`${analysis.crashes[0]!.detail}\non ${content.toString()}`);
  return analysis.diagnostics;
}
