// Which code of a change's files need not be analysed, because its findings are the same on both sides.
import type { PythonParser } from '../../python/syntax/parsed.ts';
import type { Span } from '../../text/span.ts';
import { languageOf } from '../../workspace/documents/language.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import type { DependantsSearch } from '../dependants.ts';
import type { Change, FileEdit } from '../changes/change.ts';
import type { ChosenFile } from '../judge.ts';
import type { ParentStep } from '../old-sides.ts';
import { affectedParts, namesEditedIn } from './affected-parts.ts';
import { type OutlinedSide, pairParts, type PartsOfFile, untouchedParts } from './edited-parts.ts';
import { classOf, type Part, partsOf, wordsIn } from './parts.ts';
import { projectOf } from '../analysis/projects.ts';

/** The same statements, as they lie on each side. Each list is in order, and its spans do not overlap. */
export type Skip = Readonly<Record<'before' | 'after', readonly Span[]>>;

/** By path. */
export type Skips = ReadonlyMap<string, Skip>;

/** Outlines are read on one thread, and all held at once. Past this, threads do better without them. */
const MAX_CHARACTERS = 3_000_000;
/** These bear on how every import is resolved. */
const PROJECT_FILE = /(?:^|\/)(?:setup\.py|Pipfile|\.python-version|[^/]*requirements[^/]*|[^/]*\.(?:toml|cfg))$/;

function outlined(snapshot: LayeredSnapshot, path: string | undefined, parser: PythonParser): OutlinedSide | undefined {
  const source = path !== undefined && languageOf(path) === 'python' ? snapshot.document(path)?.source : undefined;
  const outline = source && parser.parseOutline(source.text);
  return outline && { source, outline };
}

function partsOfEdit({ before, after }: ParentStep, edit: FileEdit, parser: PythonParser): PartsOfFile {
  const [old, now] = [outlined(before, edit.oldPath, parser), outlined(after, edit.path, parser)];
  if (old && now && edit.path === edit.oldPath) return pairParts(old, now, edit.hunks());
  const edited = [old, now].flatMap((side) => (side ? partsOf(side.outline.module, side.source.text) : []));
  return { kept: new Map(), edited, editedText: '', isSweeping: true };
}

/** A file that comes or goes changes what an import of its name, or of a folder around it, means. */
function namesOfMovedFiles({ before, after, edits }: ParentStep): string[] {
  const edited = new Set(edits.flatMap(({ oldPath, path }) => (oldPath === path ? [path] : [])));
  const others = [...after.layer.keys(), ...edits.flatMap(({ oldPath, path }) => [oldPath ?? [], path ?? []].flat())];
  return [...new Set(others)].flatMap((path) => {
    if (edited.has(path)) return [];
    const names = path.split('/');
    const isOnOneSide = (name: string, index: number): boolean => {
      const folder = names.slice(0, index).join('/');
      const isPackageNow = names[index + 1]?.startsWith('__init__.') === true;
      return isPackageNow || before.list(folder).get(name) !== after.list(folder).get(name);
    };
    return names.filter(isOnOneSide).flatMap((name) => wordsIn(name.split('.', 1)[0]!));
  });
}

/** A class is skipped whole, or else its header is analysed: rules judge the members from there. */
function skipOf({ kept, edited }: PartsOfFile, affected: ReadonlySet<Part>): Skip {
  const needed = new Set<Part>();
  for (const part of [...edited, ...[...kept.keys()].filter((each) => affected.has(each))])
    for (let each: Part | undefined = part; each; each = each.owner) needed.add(each);
  const extentOf = (part: Part): Span => ({
    start: part.start,
    end: part.node.kind === 'ClassDef' ? classOf(part).end : part.end,
  });
  const isNeeded = (part: Part): boolean => needed.has(part) || needed.has(kept.get(part)!);
  const skipped = [...kept].filter(([part]) => !isNeeded(part) && (!part.owner || isNeeded(part.owner)));
  return { before: skipped.map(([, old]) => extentOf(old)), after: skipped.map(([part]) => extentOf(part)) };
}

/** An unused `noqa` may stand anywhere. Only the search for dependants tells whose results have changed. */
function maySkipIn({ path, settings }: ChosenFile): boolean {
  const isSearched = settings.crossFile !== false && path.endsWith('.py');
  return isSearched && settings.scope !== 'files' && !('RUF100' in settings.rules);
}

/** For those of the files, changed or not, that have code to skip. */
export async function findSkips(
  { snapshot, parents: [parent, otherParent] }: Change,
  files: readonly ChosenFile[],
  { changedNames, reaches }: DependantsSearch,
): Promise<Skips> {
  if (!parent || otherParent || reaches.some(({ unfollowed }) => unfollowed.length > 0)) return new Map();
  const step = { before: parent.snapshot, after: snapshot, edits: await parent.edits() };
  try {
    return skipsOf(step, files, changedNames, await loadParser());
  } catch (error) {
    // Code that nests too deeply for this thread's stack is analysed whole, on another.
    if (error instanceof RangeError) return new Map();
    throw error;
  }
}

function skipsOf(
  step: ParentStep,
  files: readonly ChosenFile[],
  changedNames: readonly string[],
  parser: PythonParser,
): Skips {
  const { after, edits } = step;
  const wanted = new Set(files.filter(maySkipIn).map(({ path }) => path));
  const paths = new Set([...edits.flatMap(({ path }) => path ?? []), ...wanted]);
  if (wanted.size === 0 || [...after.layer.keys()].some((path) => PROJECT_FILE.test(path))) return new Map();
  let characters = 0;
  for (const path of paths) if ((characters += after.read(path)?.length ?? 0) > MAX_CHARACTERS) return new Map();

  const parts = new Map(edits.map((edit) => [edit.path ?? edit.oldPath!, partsOfEdit(step, edit, parser)]));
  for (const path of wanted) {
    const side = parts.has(path) ? undefined : outlined(after, path, parser);
    if (side) parts.set(path, untouchedParts(side));
  }
  const editedGlobals = [...parts.values()].flatMap(namesEditedIn).filter((name) => !name.startsWith('.'));
  const changed = { names: [...changedNames, ...editedGlobals], modules: new Set(namesOfMovedFiles(step)) };
  const skips = files.flatMap(({ path, settings }): [string, Skip][] => {
    const file = wanted.has(path) ? parts.get(path) : undefined;
    const module = file && !file.isSweeping && projectOf(after, step.before, settings, parser).moduleAt(path);
    return module ? [[path, skipOf(file, affectedParts(file, module, changed))]] : [];
  });
  return new Map(skips.filter(([, skip]) => skip.after.length > 0));
}
