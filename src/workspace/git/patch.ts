import parseDiff from 'parse-diff';
import type { Hunk } from '../../text/hunk.ts';
import { type DiffTarget, runDiff } from './changes.ts';
import { pathspecsCovering, unquotePath } from './paths.ts';
import type { Repository } from './repository.ts';

/** How a file that was edited or renamed differs. */
export interface FilePatch {
  readonly oldPath: string;
  /** Parsed on demand: most files have no finding to place. */
  hunks(): Hunk[];
}

/** Pairing costs the product of the files added and deleted, so past this many of each git pairs only equal files. */
const RENAME_LIMIT = 2000;

const NO_NOTEBOOKS = ':(exclude,icase)*.ipynb';

const PATCH_OPTIONS = [
  '--patch',
  '--unified=0',
  '--inter-hunk-context=0',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--find-renames',
  `-l${RENAME_LIMIT}`,
  '--diff-filter=MR',
  '--text',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--src-prefix=a/',
  '--dst-prefix=b/',
];

function headerPath(header: string, label: string): string | undefined {
  // Git ends a name that holds a space with a tab. A tab inside a name is always escaped.
  const quoted = new RegExp(`^${label} ([^\\t\\n]+)`, 'm').exec(header)?.[1];
  return quoted === undefined ? undefined : unquotePath(quoted);
}

function parseHunks(body: string): Hunk[] {
  const chunks = parseDiff(body)[0]?.chunks ?? [];
  return chunks.map(({ oldStart, oldLines, newStart, newLines }) => ({ oldStart, oldLines, newStart, newLines }));
}

/** The files of a patch. The names are read here because parse-diff does not unquote them. */
function* sectionsOf(patch: Buffer): Generator<{ path: string; oldPath: string; body: string }> {
  // Every line of content has a prefix, so none can pass for the start of a file. Latin-1 accepts any bytes.
  for (const section of patch.toString('latin1').split('\ndiff --git ')) {
    const bodyStart = section.indexOf('\n@@ ') + 1 || section.length;
    const header = section.slice(0, bodyStart);
    const path = headerPath(header, 'rename to') ?? headerPath(header, '\\+\\+\\+')?.slice('b/'.length);
    if (path === undefined) continue;
    yield { path, oldPath: headerPath(header, 'rename from') ?? path, body: section.slice(bodyStart) };
  }
}

function parsePatch(patch: Buffer): Map<string, FilePatch> {
  return new Map(
    Array.from(sectionsOf(patch), ({ path, oldPath, body }) => [path, { oldPath, hunks: () => parseHunks(body) }]),
  );
}

/** The lines that a patch adds to each file. */
export function addedLinesOf(patch: Buffer): Map<string, string> {
  const added = new Map<string, string>();
  for (const { path, body } of sectionsOf(patch)) {
    const changes = parseDiff(body)[0]?.chunks.flatMap((chunk) => chunk.changes) ?? [];
    const lines = changes.flatMap(({ type, content }) => (type === 'add' ? `${content.slice(1)}\n` : []));
    added.set(path, (added.get(path) ?? '') + Buffer.from(lines.join(''), 'latin1').toString());
  }
  return added;
}

export interface PatchRequest {
  readonly base: string;
  readonly target: DiffTarget;
  /** A rename is found only if both of its paths are here. The result may hold other files too. */
  readonly paths: readonly string[];
  /** Files that git must not load. */
  readonly oversized?: readonly string[];
  /** Git would compare their outputs. */
  readonly skipsNotebooks?: boolean;
}

export async function readPatch(
  repository: Repository,
  { base, target, paths, oversized = [], skipsNotebooks = false }: PatchRequest,
): Promise<Map<string, FilePatch>> {
  if (paths.length === 0) return new Map();
  const pathspecs = [
    ...pathspecsCovering(paths),
    ...(skipsNotebooks ? [NO_NOTEBOOKS] : []),
    ...oversized.map((path) => `:(exclude,literal)${path}`),
  ];
  return parsePatch(await runDiff(repository, base, target, PATCH_OPTIONS, pathspecs));
}
