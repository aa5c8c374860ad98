import { withoutFormatting } from '../text/formatting.ts';
import { haveAlikeLines, wasRewritten } from './likeness.ts';
import type { Site } from './sites.ts';

/** One thing that two sites must have in common. A site with no value for it sits the pass out. */
type Trait = (site: Site) => string | number | undefined;

interface Pass {
  readonly same: readonly Trait[];
  /** They must also share one of the statements around them. */
  readonly nextToSame?: true;
  /** Which old findings take part. */
  readonly from?: (old: Site) => boolean;
  readonly accept?: (old: Site, current: Site) => boolean;
}

const place: Trait = (site) => site.place;
const file: Trait = (site) => site.file.index;
const hunk: Trait = (site) => (site.hunk === undefined ? undefined : `${site.file.index}.${site.hunk}`);
const changed: Trait = (site) => (site.hunk === undefined && !site.contested ? undefined : '');
const subject: Trait = ({ diagnostic }) => withoutFormatting(diagnostic.subject ?? '');
const namedSubject: Trait = (site) => subject(site) || undefined;
const expression: Trait = ({ diagnostic }) => diagnostic.identity.site || undefined;
const tokens: Trait = (site) => `${site.diagnostic.identity.site} ${subject(site)}`;
const statement: Trait = (site) => `${site.diagnostic.identity.statement} ${tokens(site)}`;
const scope: Trait = ({ diagnostic }) => diagnostic.identity.scope;
const namedScope: Trait = (site) => scope(site) || undefined;
const body: Trait = ({ diagnostic }) => diagnostic.identity.body;
/** A definition is known by its name, and any other header by its body. */
const bodyIfAny: Trait = (site) => (site.diagnostic.identity.commonplace && body(site)) || '';
const neighbours: Trait = ({ diagnostic }) => diagnostic.identity.neighbours?.join() || undefined;
const distinctive: Trait = ({ diagnostic }) => (diagnostic.identity.commonplace ? undefined : '');

const notMended = (old: Site): boolean => !wasRewritten(old);

/** From the strongest evidence to the weakest. */
const PASSES: readonly Pass[] = [
  // Git may align the lines of one twin with the other's, so its word is final only where the surroundings agree.
  { same: [place, subject, scope, bodyIfAny] },
  { same: [file, statement, scope, bodyIfAny, neighbours] },
  { same: [hunk, statement, scope, bodyIfAny] },
  { same: [file, statement, scope, body] },
  { same: [file, statement, scope, bodyIfAny], from: notMended },
  { same: [changed, statement, namedScope, bodyIfAny, neighbours] },
  { same: [changed, statement, namedScope, bodyIfAny], from: notMended },
  { same: [place, subject] },
  // The subject may be the name of a definition that was renamed.
  { same: [place], accept: (old, current) => scope(old) !== scope(current) },

  // The same statement, in surroundings that changed too.
  { same: [hunk, statement, scope] },
  { same: [file, statement, scope], nextToSame: true },
  { same: [changed, statement, scope, bodyIfAny, neighbours] },
  { same: [file, statement, body] },
  { same: [changed, statement, body] },
  { same: [hunk, statement], nextToSame: true },
  { same: [changed, file, statement], nextToSame: true, from: notMended },
  { same: [changed, statement], nextToSame: true, from: notMended },
  { same: [hunk, statement, distinctive] },
  { same: [changed, file, statement, distinctive], from: notMended },
  { same: [changed, statement, distinctive], from: notMended },

  // An edited statement.
  { same: [hunk, scope, tokens], accept: haveAlikeLines },
  { same: [hunk, scope, subject], accept: haveAlikeLines },
  { same: [hunk, scope, expression], accept: haveAlikeLines },
  {
    same: [hunk, tokens],
    accept: (old, current) => statement(old) !== statement(current) && haveAlikeLines(old, current),
  },
  { same: [hunk, scope, namedSubject] },
  { same: [hunk, scope, subject, body] },
  { same: [changed, scope, tokens], nextToSame: true, accept: haveAlikeLines },

  // A finding about a name, such as an unused variable, passes to another statement when the first one goes.
  {
    same: [file, scope, namedSubject],
    accept: (old, current) => old.hunk !== undefined && current.hunk === undefined,
  },
];

/** How many candidates `accept` may turn down for one finding. Without a bound, a pass would be quadratic. */
const MAX_CANDIDATES = 8;

function keysOf(site: Site, pass: Pass): string[] {
  let key = site.diagnostic.code;
  for (const trait of pass.same) {
    const value = trait(site);
    if (value === undefined) return [];
    key += `\0${value}`;
  }
  return pass.nextToSame ? (site.diagnostic.identity.neighbours ?? []).map((hash) => `${key}\0${hash}`) : [key];
}

function run(pass: Pass, olds: readonly Site[], currents: readonly Site[]): void {
  // Each stack has its first site on top, so that twins pair off in order.
  const stacks = new Map<string, Site[]>();
  for (const old of olds.toReversed()) {
    const keys = keysOf(old, pass);
    if (keys.length === 0 || pass.from?.(old) === false) continue;
    for (const key of keys) {
      const stack = stacks.get(key);
      if (stack) stack.push(old);
      else stacks.set(key, [old]);
    }
  }
  if (stacks.size === 0) return;

  for (const current of currents) {
    for (const key of keysOf(current, pass)) {
      const stack = stacks.get(key) ?? [];
      while (stack.at(-1)?.partner) stack.pop();
      const old = stack
        .slice(-MAX_CANDIDATES)
        .findLast((site) => !site.partner && (pass.accept?.(site, current) ?? true));
      if (!old) continue;
      stack.splice(stack.lastIndexOf(old), 1);
      old.partner = current;
      current.partner = old;
      break;
    }
  }
}

function markContested(olds: readonly Site[], currents: readonly Site[]): void {
  const byPlace = new Map(olds.map((old) => [old.place, old]));
  for (const current of currents) {
    const old = current.place && byPlace.get(current.place);
    if (old && scope(old) !== scope(current)) old.contested = current.contested = true;
  }
}

/** Sets `partner` on each finding that was there before, and on the old finding that it continues. */
export function match(olds: readonly Site[], currents: readonly Site[]): void {
  markContested(olds, currents);
  for (const pass of PASSES) {
    olds = olds.filter((site) => !site.partner);
    currents = currents.filter((site) => !site.partner);
    if (olds.length === 0 || currents.length === 0) return;
    run(pass, olds, currents);
  }
}
