import { withoutFormatting } from '../text/formatting.ts';
import { Causes } from './cause.ts';
import { DistantCauses } from './distant-causes.ts';
import { match } from './match.ts';
import { diffOf, type FileDiff, type Site, sitesOf } from './sites.ts';
import { createTouchedSeverity } from './touched.ts';
import type { FileChange, Finding, Reason } from './types.ts';

export { combineParents } from './merge.ts';
export { createMoveFilter, mayHaveMended, needsOldSide } from './old-sides.ts';
export { inScope, SCOPES } from './scope.ts';

const NOT_CHECKED = new Set(['E999', 'E902']);
const CONFLICT_MARKER = /^(?:<{7,}|\|{7,}|={7,}|>{7,})(?!\S)/;

/** Every finding of the new sides, in the order given, each with what the change has to do with it. */
export function blame(changes: readonly FileChange[], distant = new DistantCauses([])): Finding[] {
  const files = changes.map(diffOf);
  const olds = files.flatMap((file) => sitesOf(file, 'before'));
  const currents = files.map((file) => sitesOf(file, 'after'));
  match(olds, currents.flat());
  const swapped = misalignedTwins(olds, currents.flat());
  const touchedSeverity = createTouchedSeverity(olds);

  return files.flatMap((file) => {
    const { after } = file;
    if (!after) return [];
    const causes = new Causes(file, after, distant);
    const reasonOf = file.before && file.before.analysis.status !== 'checked' ? reasonsAfterUnchecked(file) : reasonFor;
    return currents[file.index]!.map((site): Finding => {
      const reason = swapped.get(site) ?? reasonOf(site);
      const finding = { ...site.diagnostic, path: after.path, reason };
      if (reason === 'touched') return { ...finding, severity: touchedSeverity(site) };
      return reason === 'caused' ? { ...finding, cause: causes.of(site.diagnostic) } : finding;
    });
  });
}

function reasonFor({ diagnostic, file, hunk, partner }: Site): Reason {
  if (!partner) return hunk !== undefined || file.after?.analysis.status === 'unreadable' ? 'introduced' : 'caused';
  if (hunk === undefined) return 'existing';
  return partner.diagnostic.identity.statement === diagnostic.identity.statement ? 'carried' : 'touched';
}

/** The old side could not be checked, so its findings are unknown, and only new code can be blamed. */
function reasonsAfterUnchecked(file: FileDiff): (site: Site) => Reason {
  const removed = new Set(file.removed.changedLines().map(({ text }) => withoutFormatting(text)));
  const wasThere = new Set(
    file.added.changedLines().flatMap(({ number, text }) => (removed.has(withoutFormatting(text)) ? number : [])),
  );
  const markers = (side: FileDiff['added']): number =>
    side.changedLines().filter(({ text }) => CONFLICT_MARKER.test(text)).length;
  const addsConflict = markers(file.added) > markers(file.removed);
  const hadConflict = file.before!.analysis.hasConflict || /^(?:<{7}|>{7})/m.test(file.before!.source.text);
  return (site) => {
    if (file.after!.analysis.hasConflict && !hadConflict) return 'introduced';
    // A file has one E999, which stands at its first marker.
    if (
      addsConflict &&
      site.diagnostic.code === 'E999' &&
      CONFLICT_MARKER.test(file.after!.source.slice(site.diagnostic.at))
    )
      return 'introduced';
    if (site.hunk === undefined) return 'existing';
    return NOT_CHECKED.has(site.diagnostic.code) || wasThere.has(site.line) ? 'carried' : reasonFor(site);
  };
}

/** Where git took an added twin's line for the old one's, the two trade the reasons that their lines suggest. */
function misalignedTwins(olds: readonly Site[], currents: readonly Site[]): Map<Site, Reason> {
  const displaced = new Map<string | undefined, Site>();
  for (const { place, partner } of olds) if (place && partner && partner.place !== place) displaced.set(place, partner);

  const reasons = new Map<Site, Reason>();
  for (const site of currents) {
    const original = site.partner ? undefined : displaced.get(site.place);
    if (original) reasons.set(site, 'introduced').set(original, 'existing');
  }
  return reasons;
}
