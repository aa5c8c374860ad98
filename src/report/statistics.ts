import type { Finding } from '../blame/types.ts';
import type { CheckResult } from '../blame/result.ts';
import { escapeText, printableJson } from './escape.ts';
import type { RenderOptions } from './options.ts';
import { painter } from './style.ts';
import { renderClosing } from './text.ts';

interface RuleCount {
  readonly tool?: string;
  readonly code: string;
  readonly name: string;
  count: number;
  fixable: number;
}

/** The most frequent rule first. */
function countByRule(findings: readonly Finding[]): RuleCount[] {
  const counts = new Map<string, RuleCount>();
  for (const { tool, code, name, fix } of findings) {
    const key = `${tool} ${code}`;
    const entry = counts.get(key) ?? { ...(tool && { tool }), code, name, count: 0, fixable: 0 };
    entry.count++;
    if (fix) entry.fixable++;
    counts.set(key, entry);
  }
  return [...counts.values()].sort((a, b) => b.count - a.count || (a.code < b.code ? -1 : 1));
}

export function renderStatistics(result: CheckResult, options: RenderOptions): string {
  const { format, color } = options;
  const counts = countByRule(result.findings);
  if (format === 'json') return printableJson({ version: 1, statistics: counts });

  const paint = painter(color);
  const countWidth = String(counts[0]?.count).length;
  const codeWidth = Math.max(0, ...counts.map(({ code }) => escapeText(code).length));
  const rows = counts.map(({ tool, code, name, count, fixable }) => {
    const cells = [
      paint('bold', String(count).padStart(countWidth)),
      paint('error', escapeText(code).padEnd(codeWidth)),
      fixable > 0 ? paint('hint', '[*]') : '   ',
      escapeText(tool ? `${name} (${tool})` : name),
    ];
    return `${cells.join('  ').trimEnd()}\n`;
  });
  return rows.join('') + (format === 'text' ? renderClosing(result, options) : '');
}
