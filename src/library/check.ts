import { statSync } from 'node:fs';
import { isUint8Array } from 'node:util/types';
import { check } from '../engine/check.ts';
import type { CheckResult } from '../blame/result.ts';
import { checkContent } from '../engine/check-source.ts';
import { UserError } from '../errors.ts';
import { toJsonReport } from '../report/json.ts';
import { modeOf, REPOSITORY_OPTIONS, SOURCE_OPTIONS, validateOptions } from './options.ts';
import { FootgunError, type RepositoryOptions, type Result, type SourceOptions } from './types.ts';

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

/** Checks one file's content: text, or bytes to decode as Python would. It reads no settings and no other file. */
export function checkSource(source: string | Uint8Array, options: SourceOptions = {}): Promise<Result> {
  return publicResult(() => {
    if (typeof source !== 'string' && !isUint8Array(source))
      throw new UserError('the source must be a string or bytes');
    validateOptions(options, SOURCE_OPTIONS);
    const { path = 'source.py', ...overrides } = options;
    return checkContent(path, source, overrides);
  });
}

/** Checks a change, or whole files, as the command does. */
export function checkRepository(options: RepositoryOptions = {}): Promise<Result> {
  return publicResult(() => {
    validateOptions(options, REPOSITORY_OPTIONS);
    const {
      cwd = process.cwd(),
      paths,
      config,
      isolated,
      select,
      extendSelect,
      ignore,
      strict,
      scope,
      crossFile,
    } = options;
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`\`cwd\` is no folder: ${cwd}`);
    const overrides = { select, extendSelect, ignore, strict, scope, crossFile, with: options.with };
    return check({ cwd, mode: modeOf(options), paths, configFile: config, isolated, overrides });
  });
}
