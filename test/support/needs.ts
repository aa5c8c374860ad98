// Options for a test that needs more than Node and git. Without it the test is skipped, except in CI, where it fails.
import { spawnSync } from 'node:child_process';
import { loadParser } from '../../src/python/syntax/parser.ts';

export function needsProgram(name) {
  return { skip: spawnSync(name, ['--version']).error !== undefined && !process.env.CI && `needs ${name}` };
}

export async function needsNativeParser() {
  const native = await loadParser('native').catch(() => undefined);
  return { skip: !native && !process.env.CI && 'needs the native parser' };
}
