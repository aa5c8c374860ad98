import type { Diagnostic } from '../blame/diagnostic.ts';
import { equivalentsOf } from '../config/waivers/equivalents.ts';

const SYNTAX_CODES = ['invalid-syntax', 'syntax'];

function meansTheSame(own: Diagnostic, { tool, code }: Diagnostic): boolean {
  if (tool === 'ruff')
    return [own.code, ...equivalentsOf(own.code, 'codes'), ...equivalentsOf(own.code, 'noqa')].includes(code);
  return (tool === 'ty' || tool === 'mypy' || tool === 'pyright') && equivalentsOf(own.code, tool).includes(code);
}

function overlap({ at: first }: Diagnostic, { at: second }: Diagnostic): boolean {
  return first.start <= second.end && second.start <= first.end;
}

/**
 * Footgun's findings in one file, and those of the tools that say something else. One that stands for a tool's error is
 * an error, unless the settings give its rule a severity.
 */
export function withoutDuplicates<T extends Diagnostic>(own: readonly T[], others: readonly T[]): T[] {
  const byLine = new Map<number, T[]>();
  for (const finding of own) {
    for (let { line } = finding; line <= finding.endLine; line++) {
      if (!byLine.get(line)?.push(finding)) byLine.set(line, [finding]);
    }
  }
  const twins = new Map<T, T[]>();
  const pairOff = (findings: readonly T[], isNear: (first: T, second: T) => boolean): T[] =>
    findings.filter((other) => {
      const isFree = (finding: T): boolean => !twins.get(finding)?.some(({ tool }) => tool === other.tool);
      const near = [other.line, other.endLine].flatMap((line) => byLine.get(line) ?? []);
      const twin = near.find((each) => isNear(each, other) && meansTheSame(each, other) && isFree(each));
      if (twin) twins.set(twin, [...(twins.get(twin) ?? []), other]);
      return !twin;
    });
  // After one syntax error, a parser's others say little.
  const isUnparsable = own.some(({ code }) => code === 'E999');
  const candidates = others.filter(({ code }) => !(isUnparsable && SYNTAX_CODES.includes(code)));
  const distinct = pairOff(pairOff(candidates, overlap), (first, second) => first.line === second.line);
  const graded = own.map((finding) =>
    !finding.isGraded && twins.get(finding)?.some(({ severity }) => severity === 'error')
      ? { ...finding, severity: 'error' as const }
      : finding,
  );
  return [...graded, ...distinct];
}
