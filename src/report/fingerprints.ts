import { createHash } from 'node:crypto';
import type { Finding } from '../blame/types.ts';

/** One for each finding: distinct for twins, and the same after its code shifts or is reformatted. */
export function fingerprintsOf(findings: readonly Finding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ path, code, identity, subject }) => {
    const key = [path, code, identity.scope, identity.statement, identity.site, subject].join('\0');
    const twins = seen.get(key) ?? 0;
    seen.set(key, twins + 1);
    return createHash('sha256').update(`${key}\0${twins}`).digest('hex').slice(0, 32);
  });
}
