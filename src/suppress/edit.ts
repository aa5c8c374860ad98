import type { SourceText } from '../text/source-text.ts';
import type { Layout } from '../python/syntax/parsed.ts';
import type { Edit } from '../rules/rule.ts';
import { coversFile, readDirectives } from './directives.ts';
import { Lines } from './lines.ts';

/**
 * The edit that silences a finding which starts at `offset`. `layout` is undefined for a Dockerfile.
 * A `noqa` that is already there gains the code, and keeps its own reason if it has one.
 */
export function suppressionEdit(
  source: SourceText,
  layout: Layout | undefined,
  { code, offset, reason }: { readonly code: string; readonly offset: number; readonly reason: string },
): Edit {
  const words = reason.replace(/\s+/g, ' ').trim();
  const explained = words ? `${code} - ${words}` : code;
  if (!layout) {
    const start = source.lineStart(source.lineAt(offset));
    return { start, end: start, text: `# noqa: ${explained}${source.newline}` };
  }
  const line = new Lines(source, layout).commentLine(source.lineAt(offset));
  const end = source.lineEnd(line);
  const comment = layout.comments.find((each) => source.lineAt(each.start) === line);
  const noqa = (comment ? readDirectives(source, comment) : []).find(
    (each) => each.verb === 'noqa' && each.codes && !each.fault && !coversFile(each),
  );
  if (noqa) {
    const hasReason = /^[^#]*\p{L}/u.test(source.text.slice(noqa.end, end));
    return { start: noqa.end, end: noqa.end, text: `, ${hasReason ? code : explained}` };
  }
  const start = source.lineStart(line) + source.lineText(line).trimEnd().length;
  return { start, end, text: `  # noqa: ${explained}` };
}
