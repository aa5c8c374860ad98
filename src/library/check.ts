import { check } from '../check/check.ts';
import type { CheckResult } from '../check/result.ts';
import { UserError } from '../errors.ts';
import { toJsonReport } from '../report/json.ts';
import { modeOf, REPOSITORY_OPTIONS, validateOptions } from './options.ts';
import { FootgunError, type RepositoryOptions, type Result } from './types.ts';

async function publicResult(run: () => Promise<CheckResult>): Promise<Result> {
  try {
    const result = await run();
    if (result.failures.length > 0) throw new FootgunError(result.failures.join('\n'));
    const { findings, summary } = toJsonReport(result);
    return { findings, summary, blocked: result.blocked, notices: result.notices };
  } catch (error) {
    throw error instanceof UserError ? new FootgunError(error.message, error.remedy) : error;
  }
}

/** Checks a change, or whole files, as the command does. */
export function checkRepository(options: RepositoryOptions = {}): Promise<Result> {
  return publicResult(() => {
    validateOptions(options, REPOSITORY_OPTIONS);
    const { cwd = process.cwd(), paths, config, isolated, select, extendSelect, ignore, strict, scope } = options;
    const overrides = { select, extendSelect, ignore, strict, scope };
    return check({ cwd, mode: modeOf(options), paths, configFile: config, isolated, overrides });
  });
}
