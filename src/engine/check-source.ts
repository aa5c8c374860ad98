import type { Overrides } from '../config/resolver.ts';
import { memorySnapshot } from '../workspace/snapshots/memory-snapshot.ts';
import { withAnalyzer } from './analysis/analyzer.ts';
import { conclude } from './conclude.ts';
import { judgeWholeFiles } from './judge.ts';
import type { CheckResult } from '../blame/result.ts';
import { sessionIn } from './session.ts';

/** Checks one file's content as a whole, with no settings file and no other file. */
export async function checkContent(
  path: string,
  source: string | Uint8Array,
  overrides: Overrides,
): Promise<CheckResult> {
  const session = sessionIn(undefined, { cwd: '.', isolated: true, overrides: { ...overrides, scope: 'files' } });
  const chosen = [{ path, settings: { ...(await session.settings.forFile(path)), ignoresOtherTools: false } }];
  const content = typeof source === 'string' ? source : { bytes: source, size: source.length };
  const snapshot = memorySnapshot(new Map([[path, content]])).partial;
  const judgement = await withAnalyzer({}, (analyzer) => judgeWholeFiles(analyzer, snapshot, chosen));
  return conclude(session, { ...judgement, notices: [], excluded: 0, whenEmpty: '' });
}
