import type { CheckRequest, Mode } from '../engine/request.ts';
import type { CheckArguments, CheckOptions } from './check-options.ts';

function modeOf({ options: { staged, worktree, all, base, head }, operands }: CheckArguments): Mode {
  if (staged) return { kind: 'staged' };
  if (worktree) return { kind: 'worktree', base };
  if (base !== undefined) return { kind: 'range', base, head };
  if (all || operands.length > 0) return { kind: 'files' };
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_REMOTE_NAME: remote } = process.env;
  return from ? { kind: 'range', base: from, head: to || undefined, remote: remote || undefined } : { kind: 'staged' };
}

/** What the flags say about the settings. */
export function settingsOf(options: CheckOptions): Pick<CheckRequest, 'configFile' | 'isolated' | 'overrides'> {
  return {
    configFile: options.config,
    isolated: options.isolated,
    overrides: {
      select: options.select,
      extendSelect: options['extend-select'],
      ignore: options.ignore,
      scope: options.scope,
      with: options.with,
      crossFile: options['no-cross-file'] ? false : undefined,
      strict: options['no-strict'] ? false : options.strict,
      unsafeFixes: options['no-unsafe-fixes'] ? false : options['unsafe-fixes'],
    },
  };
}

/** What the command line asks to have checked. */
export function requestOf(given: CheckArguments): CheckRequest {
  const { options, operands } = given;
  return {
    cwd: process.cwd(),
    mode: modeOf(given),
    paths: operands,
    // A hook manager names every file to `footgun --all`, whether or not the settings exclude it.
    forceExclude: options.all,
    ...settingsOf(options),
  };
}
