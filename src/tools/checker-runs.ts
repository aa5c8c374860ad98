// Type checkers read a whole project, so they run in a copy of the snapshot, which they share.
import { mkdirSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { pathWithin } from '../config/patterns.ts';
import { UserError } from '../errors.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { ToolReport, TypeChecker } from './adapter.ts';
import { Executable, RefusedCode } from './process.ts';
import { type Assignment, failedRun, type Reports, reportsByPath, type ToolRun, type Workplace } from './run.ts';
import { SnapshotCopy } from './snapshots/copy.ts';
import { makeStandIn, searchPathInCopy } from './snapshots/stand-in.ts';

/** Checks whichever side is in the copy. */
type Check = (copy: SnapshotCopy) => Promise<Reports>;

interface Folders {
  readonly copy: string;
  /** For the tool to write to. */
  readonly own: string;
  /** Gains the project's environment, if another stands in for it. */
  readonly standIns: Map<string, string>;
}

async function prepareCheck(
  { root, adopt }: Workplace,
  { tool, project, environment, paths, isOwn }: Assignment<TypeChecker>,
  { copy, own, standIns }: Folders,
): Promise<Check> {
  const stray = [...paths].find((path) => path.startsWith('../'));
  if (stray) throw new UserError(`${stray} lies outside the project, so run Footgun in its folder`);
  const { prefix, variables } = environment;
  const path = environment.find(tool.programs(project.settings));
  const [home, cwd] = [join(root, project.folder), join(copy, project.folder)];
  for (const folder of [own, cwd]) mkdirSync(folder, { recursive: true });
  const real = environment.python(path);
  const standIn =
    real && (await makeStandIn(adopt(new Executable(real, root, variables)), join(own, 'venv'), root, copy));
  const standInPrefix = standIn && dirname(dirname(standIn));
  if (standInPrefix && prefix) standIns.set(prefix, standInPrefix);
  const program = new Executable(path, cwd, {
    ...variables,
    VIRTUAL_ENV: standInPrefix ?? (prefix === variables.CONDA_PREFIX ? undefined : prefix),
    PYTHONPATH: searchPathInCopy(variables.PYTHONPATH, root, copy),
    MYPYPATH: searchPathInCopy(variables.MYPYPATH, root, copy),
    TMPDIR: own,
  });
  adopt(program);
  const checked = { settings: project.settings, home, cache: join(own, 'cache'), python: standIn ?? (prefix && real) };

  const inProject = (text = ''): string => text.replaceAll(copy + sep, '').replaceAll(copy, root);
  const pathOf = ({ path: named, severity, message }: ToolReport): string | undefined => {
    const found = pathWithin(copy, resolve(cwd, named)) ?? pathWithin(root, resolve(cwd, named));
    if (/\.(?:pyi?|ipynb)$/.test(named)) return found !== undefined && isOwn(found) ? found : undefined;
    // What is about no source is about the run: a file that could not be read, or the settings.
    if (severity === 'error') throw new UserError(`it found a fault: ${named && `${named}: `}${message}`);
    return undefined;
  };
  return async ({ paths: copied }) => {
    // Their findings would be dropped, and their modules may clash with this project's.
    const inner = [...copied]
      .filter((file) => Object.hasOwn(tool.settingsFiles, posix.basename(file)) && !isOwn(file))
      .flatMap((file) => pathWithin(home, join(root, dirname(file))) || []);
    try {
      const reports = [...reportsByPath(await tool.check(program, { ...checked, inner }), pathOf)];
      const reworded = (each: ToolReport): ToolReport => ({
        ...each,
        message: inProject(each.message),
        help: inProject(each.help),
      });
      return new Map(reports.map(([file, group]) => [file, group.map(reworded)]));
    } catch (error) {
      if (error instanceof UserError) error.message = inProject(error.message);
      throw error;
    }
  };
}

function runOf(tool: TypeChecker, check: Check, copy: SnapshotCopy): ToolRun {
  const oldSides = new Map<LayeredSnapshot, Promise<Reports | undefined>>();
  const checkOld = (before: LayeredSnapshot): Promise<Reports | undefined> => {
    copy.turnInto(before);
    return check(copy).catch((error: unknown) => (error instanceof RefusedCode ? undefined : Promise.reject(error)));
  };
  return {
    tool,
    onNewSide: () => check(copy),
    onOldSide: (before) => oldSides.get(before) ?? oldSides.set(before, checkOld(before)).get(before)!,
  };
}

export async function checkerRuns(
  workplace: Workplace,
  assignments: readonly Assignment<TypeChecker>[],
  scratch: string,
): Promise<ToolRun[]> {
  const { root, repository, snapshot } = workplace;
  const folder = join(scratch, 'project');
  const standIns = new Map<string, string>();
  const checks = await Promise.allSettled(
    assignments.map((each, index) =>
      prepareCheck(workplace, each, { copy: folder, own: join(scratch, String(index)), standIns }),
    ),
  );
  const copy = await SnapshotCopy.of(snapshot, {
    root,
    repository,
    folder,
    standIns,
    wantsAll: assignments.some(({ tool, project }) => tool.runsCode?.test(project.settings)),
    settingsPaths: assignments.flatMap(({ project: { settingsPath } }) =>
      settingsPath === undefined || settingsPath.startsWith('../') ? [] : settingsPath,
    ),
  });
  return checks.map((check, index) => {
    const { tool } = assignments[index]!;
    return check.status === 'fulfilled' ? runOf(tool, check.value, copy) : failedRun(tool, check.reason);
  });
}
