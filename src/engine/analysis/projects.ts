import type { FileSettings } from '../../config/file-settings.ts';
import { Outlines } from '../../project/outlines.ts';
import { Project } from '../../project/project.ts';
import type { PythonParser } from '../../python/syntax/parsed.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';

/**
 * Summaries take about eight times the memory of their source. Past this many characters all are dropped, and made
 * again as they are needed: files are analysed in the order of their paths, so few are.
 */
const MAX_OUTLINED = 5_000_000;

interface KnownProject {
  readonly src: string;
  readonly project: Project;
  readonly outlines: Outlines;
}

/** A project lives as long as its snapshot, and with it all that it has learnt. */
const projects = new WeakMap<LayeredSnapshot, readonly KnownProject[]>();

/** By repository, or outside any by snapshot. */
const shared = new WeakMap<object, Outlines>();

function outlinesOf(snapshot: LayeredSnapshot): Outlines {
  const { address } = snapshot.store;
  const owner = address.kind === 'nowhere' ? snapshot : (address.repository ?? snapshot.store);
  if ((shared.get(owner)?.characters ?? Infinity) > MAX_OUTLINED) shared.set(owner, new Outlines());
  return shared.get(owner)!;
}

/** The one project of a snapshot under these settings. `previous` is the snapshot before the change, if any. */
export function projectOf(
  snapshot: LayeredSnapshot,
  previous: LayeredSnapshot | undefined,
  settings: Pick<FileSettings, 'src' | 'crossFile'>,
  parser: PythonParser,
): Project {
  const visible = settings.crossFile === false ? snapshot.partial : snapshot;
  const before = previous && projectOf(previous, undefined, settings, parser);
  const src = settings.src.join('\0');
  const outlines = outlinesOf(visible);
  const known = projects.get(visible) ?? [];
  const found = known.find(
    (each) => each.src === src && each.outlines === outlines && each.project.previous === before,
  );
  if (found) return found.project;
  const isPartial = visible.isPartial || visible.store.hasGaps;
  const project = new Project({
    snapshot: visible,
    parser,
    src: settings.src,
    isPartial,
    previous: before,
    outlines,
    imports: known.find((each) => each.src === src)?.project.imports,
  });
  projects.set(visible, [...known.filter((each) => each.outlines === outlines), { src, project, outlines }]);
  return project;
}
