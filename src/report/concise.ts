import type { CheckResult } from '../blame/result.ts';
import { escapeText } from './escape.ts';
import type { RenderOptions } from './options.ts';
import { painter } from './style.ts';
import { headlineOf, pathFrom, placeOf } from './wording.ts';

export function renderConcise({ findings, root }: CheckResult, { cwd, color }: RenderOptions): string {
  const paint = painter(color);
  return findings
    .map((finding) => {
      const parts = [
        `${paint('bold', placeOf(finding, root, cwd))}:`,
        paint(finding.severity, escapeText(finding.code)),
        finding.fix && paint('hint', '[*]'),
        escapeText(headlineOf(finding, (path) => pathFrom(cwd, root, path))),
      ];
      return `${parts.filter(Boolean).join(' ')}\n`;
    })
    .join('');
}
