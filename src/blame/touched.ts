import type { Severity } from './diagnostic.ts';
import { withoutFormatting } from '../text/formatting.ts';
import type { Site } from './sites.ts';

function statementOf({ file, hunk, diagnostic: { identity } }: Site): string {
  return `${file.index} ${hunk} ${identity.scope} ${identity.statement}`;
}

function siteChanged(old: Site, current: Site): boolean {
  const [was, is] = [old.diagnostic, current.diagnostic];
  if (is.identity.site !== '' && was.identity.site === is.identity.site) return false;
  return (
    withoutFormatting(old.file.before!.source.slice(was.at)) !==
    withoutFormatting(current.file.after!.source.slice(is.at))
  );
}

/** A `touched` finding blocks only if the edit changed its own site, and mended no other finding in its statement. */
export function createTouchedSeverity(olds: readonly Site[]): (current: Site) => Severity {
  const mended = new Set(olds.filter(({ partner }) => !partner).map((old) => statementOf(old)));
  return (current) => {
    const old = current.partner!;
    const { severity, isGraded } = current.diagnostic;
    return isGraded || (siteChanged(old, current) && !mended.has(statementOf(old))) ? severity : 'warning';
  };
}
