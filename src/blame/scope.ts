import type { Reason, Scope } from './types.ts';

export const SCOPES: readonly Scope[] = ['changed', 'new', 'lines', 'files'];

const REPORTED: Readonly<Record<Scope, readonly Reason[]>> = {
  changed: ['introduced', 'caused', 'touched'],
  new: ['introduced', 'caused'],
  lines: ['introduced', 'touched', 'carried'],
  files: ['introduced', 'caused', 'touched', 'carried', 'existing'],
};

export function inScope(reason: Reason, scope: Scope): boolean {
  return REPORTED[scope].includes(reason);
}
