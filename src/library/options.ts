// Callers may not be typed, and a misspelt option must not pass for a clean check of something else.
import { SCOPES } from '../blame/scope.ts';
import type { Mode } from '../engine/request.ts';
import { UserError } from '../errors.ts';
import { nearest } from '../suggest.ts';
import type { RepositoryOptions, RuleOptions, SourceOptions } from './types.ts';

interface Shape {
  readonly description: string;
  readonly fits: (value: unknown) => boolean;
}

const TEXT: Shape = { description: 'a string', fits: (value) => typeof value === 'string' };
const FLAG: Shape = { description: 'a boolean', fits: (value) => typeof value === 'boolean' };
const LIST: Shape = {
  description: 'an array of strings',
  fits: (value) => Array.isArray(value) && value.every(TEXT.fits),
};

function oneOf(choices: readonly string[]): Shape {
  return { description: `one of ${choices.join(', ')}`, fits: (value) => choices.some((choice) => choice === value) };
}

const RULE_OPTIONS: Record<keyof RuleOptions, Shape> = { select: LIST, extendSelect: LIST, ignore: LIST, strict: FLAG };

export const SOURCE_OPTIONS: Record<keyof SourceOptions, Shape> = { ...RULE_OPTIONS, path: TEXT };

export const REPOSITORY_OPTIONS: Record<keyof RepositoryOptions, Shape> = {
  ...RULE_OPTIONS,
  cwd: TEXT,
  mode: oneOf(['staged', 'range', 'worktree', 'files']),
  base: TEXT,
  head: TEXT,
  paths: LIST,
  scope: oneOf(SCOPES),
  crossFile: FLAG,
  with: LIST,
  config: TEXT,
  isolated: FLAG,
};

export function validateOptions(options: unknown, shapes: Readonly<Record<string, Shape>>): void {
  if (typeof options !== 'object' || options === null) throw new UserError('the options must be an object');
  for (const [key, value] of Object.entries(options)) {
    const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
    if (!shape) {
      const guess = nearest(key, Object.keys(shapes));
      throw new UserError(`unknown option \`${key}\``, guess && `Did you mean \`${guess}\`?`);
    }
    if (value !== undefined && !shape.fits(value)) throw new UserError(`\`${key}\` must be ${shape.description}`);
  }
}

export function modeOf({ base, head, mode = base === undefined ? 'staged' : 'range' }: RepositoryOptions): Mode {
  if (mode === 'range') {
    if (base === undefined) throw new UserError('the mode `range` needs a `base`');
    return { kind: mode, base, head };
  }
  if (head !== undefined) throw new UserError(`the mode \`${mode}\` takes no \`head\``);
  if (mode === 'worktree') return { kind: mode, base };
  if (base !== undefined) throw new UserError(`the mode \`${mode}\` takes no \`base\``);
  return { kind: mode };
}
