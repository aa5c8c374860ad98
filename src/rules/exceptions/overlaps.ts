/** The rules that object to one and the same handler, the most telling first. */
const HANDLER_RULES: readonly string[] = ['E722', 'S110', 'S112', 'BLE001'];

interface Placed {
  readonly code: string;
  readonly line: number;
  readonly severity: string;
}

function rank({ code, severity }: Placed): number {
  return HANDLER_RULES.indexOf(code) + (severity === 'error' ? 0 : HANDLER_RULES.length);
}

/** Of one file's findings, keeps for each handler the gravest. */
export function onePerHandler<T extends Placed>(findings: readonly T[]): T[] {
  const best = new Map<number, T>();
  for (const finding of findings) {
    const rival = best.get(finding.line);
    if (HANDLER_RULES.includes(finding.code) && (!rival || rank(finding) < rank(rival)))
      best.set(finding.line, finding);
  }
  return findings.filter((finding) => !HANDLER_RULES.includes(finding.code) || best.get(finding.line) === finding);
}
