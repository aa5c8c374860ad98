import type { Reason, BlameScope } from './types.ts';

export const SCOPES: readonly BlameScope[] = ['changed', 'new', 'lines', 'files'];

const REPORTED: Readonly<Record<BlameScope, readonly Reason[]>> = {
  changed: ['introduced', 'caused', 'touched'],
  new: ['introduced', 'caused'],
  lines: ['introduced', 'touched', 'carried'],
  files: ['introduced', 'caused', 'touched', 'carried', 'existing'],
};

export function inScope(reason: Reason, scope: BlameScope): boolean {
  return REPORTED[scope].includes(reason);
}
