// Mines the commits that may be fixes, and puts them in a seeded order.
import { createHash } from 'node:crypto';
import { type Commit, type Hunk, sizeOf, smallCommits } from './history.ts';
import { type Group, PROJECTS } from './projects.ts';
import { shapeOf, tokensOf } from './shapes.ts';

export const SETS = ['crashes', 'silent'] as const;
export type BugSet = (typeof SETS)[number];

export interface Candidate {
  readonly project: string;
  readonly commit: Commit;
  /** The hunks that made it a candidate, each with its shape if it has one. */
  readonly hunks: readonly (Hunk & { readonly shape?: string })[];
}

const SEED = '1';
const MOST_LINES_OF_CRASH_FIX = 12;
const THING = '(import|arg|argument|param|parameter|attribute|variable|var|method|function|name|self|call)s?';
const CRASH = new RegExp(
  [
    '(Name|Attribute|Type|Import|ModuleNotFound|UnboundLocal) ?Error',
    'typo|undefined|not defined|unbound|before assignment|no attribute|unexpected keyword',
    String.raw`\b(missing|missed|forgot\w*|wrong|incorrect|bad|broken|invalid) (\S+ ){0,2}${THING}\b`,
    String.raw`\bfix\w* (\S+ ){0,2}(import|(variable|var|method|function|attribute|argument|parameter) name)s?\b`,
  ].join('|'),
  'i',
);

function changesCode({ removed, added }: Hunk): boolean {
  const isProse = (line: string): boolean =>
    /\b[a-z]+( (?!(i[fsn]|not|and|or|for|else|as|import)\b)[a-z]+){3}/.test(line.replace(/["'#].*/, ''));
  const code = (lines: readonly string[]): string =>
    tokensOf(lines.filter((line) => !isProse(line)))
      .filter((token) => token[0] !== '"')
      .join(' ');
  return code(removed) !== code(added);
}

const SUSPECTS: Record<BugSet, (commit: Commit) => Candidate['hunks']> = {
  crashes: ({ message, hunks }) =>
    CRASH.test(message) && sizeOf(hunks) <= MOST_LINES_OF_CRASH_FIX && hunks.some(changesCode) ? hunks : [],
  silent: ({ hunks }) => hunks.map((hunk) => ({ ...hunk, shape: shapeOf(hunk) })).filter(({ shape }) => shape),
};

/** A candidate's place depends on the seed and its commit id alone. A fix that was cherry-picked is drawn once. */
export function draw(set: BugSet, group: Group, clones: string, cache: string): Candidate[] {
  const rank = ({ commit }: Candidate): string => createHash('sha256').update(`${SEED} ${commit.id}`).digest('hex');
  const seen = new Set<string>();
  return PROJECTS.filter((project) => project.group === group && (set === 'silent' || !project.silentOnly))
    .flatMap((project) =>
      smallCommits(project, clones, cache).map((commit) => ({
        project: project.name,
        commit,
        hunks: SUSPECTS[set](commit),
      })),
    )
    .filter(({ hunks }) => hunks.length > 0)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .filter(({ hunks }) => {
      const text = JSON.stringify(hunks.map(({ path, removed, added }) => [path, removed, added]));
      return !seen.has(text) && seen.add(text);
    });
}
