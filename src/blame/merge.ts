import { inScope } from './scope.ts';
import type { Finding, Reason } from './types.ts';

function keyOf({ path, code, at, subject }: Finding): string {
  return [path, code, at.start, at.end, subject].join('\0');
}

/**
 * Joins the results of blaming one snapshot against each parent of a merge. A finding is new only if it is new against
 * every parent, and its line changed only if it differs from every parent's. A finding that a list lacks lies in a
 * file that equals that parent's. The first list says which findings are returned.
 */
export function combineParents(perParent: readonly (readonly Finding[])[]): Finding[] {
  const [first = [], ...rest] = perParent;
  if (rest.length === 0) return [...first];
  const others = rest.map((findings) => new Map(findings.map((finding) => [keyOf(finding), finding])));
  return first.map((finding) => {
    const views = [finding, ...others.map((findings) => findings.get(keyOf(finding)))];
    const reasons = views.map((view): Reason => view?.reason ?? 'existing');
    if (reasons.every((reason) => inScope(reason, 'new'))) {
      return views.find((view) => view?.reason === 'caused') ?? finding;
    }
    const { cause: _cause, ...old } = finding;
    // Joining two branches' edits of one statement is no edit of the merge's own, so nothing is `touched`.
    return { ...old, reason: reasons.every((reason) => inScope(reason, 'lines')) ? 'carried' : 'existing' };
  });
}
