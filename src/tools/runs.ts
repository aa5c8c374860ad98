// Runs each tool for each project, on either side of a change.
import { mkdirSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { pathWithin } from '../config/patterns.ts';
import type { ToolName } from '../config/tool-names.ts';
import { UserError } from '../errors.ts';
import type { SourceText } from '../text/source-text.ts';
import { isNotebook } from '../workspace/documents/language.ts';
import type { Repository } from '../workspace/git/repository.ts';
import { fromRoot } from '../workspace/places.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { LintedFile, Linter, Tool, ToolReport, TypeChecker } from './adapter.ts';
import { TOOLS } from './adapters/index.ts';
import { withCleanup } from './cleanup.ts';
import { ProjectEnvironment } from './environment.ts';
import { Executable, RefusedCode } from './process.ts';
import { projectFinder, type ToolProject } from './projects.ts';
import { workingBytes } from './snapshots/contents.ts';
import { SnapshotCopy } from './snapshots/copy.ts';
import { makeScratchFolder, removeFolder } from './snapshots/scratch.ts';
import { makeStandIn, searchPathInCopy } from './snapshots/stand-in.ts';

/** By path from the root. */
export type Reports = ReadonlyMap<string, readonly ToolReport[]>;

export interface OldFile {
  readonly oldPath: string;
  /** Absent if the change deletes the file. */
  readonly path?: string | undefined;
}

/** One tool in one project. Its methods throw a `UserError` if the tool fails. */
export interface ToolRun {
  readonly tool: Tool;
  onNewSide(): Promise<Reports>;
  /** By old path, and undefined if the tool refuses that code. Every run must be done with the side before. */
  onOldSide(before: LayeredSnapshot, files: readonly OldFile[]): Promise<Reports | undefined>;
  /** A linter's findings in another text for one of its files. */
  onText?(file: LintedFile): Promise<readonly ToolReport[] | undefined>;
}

export interface ToolsRequest {
  readonly root: string;
  readonly repository: Repository | undefined;
  /** The new side. */
  readonly snapshot: LayeredSnapshot;
  /** The changed files, deleted ones too, each with the tools that its settings name. */
  readonly files: readonly { readonly path: string; readonly tools: readonly ToolName[] }[];
}

interface Assignment<T extends Tool> {
  readonly tool: T;
  readonly project: ToolProject;
  readonly paths: string[];
  readonly isOwn: (path: string) => boolean;
}

function assignmentsOf({ root, snapshot, files }: ToolsRequest): Assignment<Tool>[] {
  return Object.values(TOOLS).flatMap((tool) => {
    const projectOf = projectFinder(tool, snapshot, root);
    const byProject = new Map<ToolProject, string[]>();
    for (const { path, tools } of files) {
      if (!tools.includes(tool.name) || (tool.kind === 'type checker' && isNotebook(path))) continue;
      if (!byProject.get(projectOf(path))?.push(path)) byProject.set(projectOf(path), [path]);
    }
    return Array.from(byProject, ([project, paths]) => ({
      tool,
      project,
      paths,
      isOwn: (path) => projectOf(path) === project,
    }));
  });
}

function byPath(
  reports: readonly ToolReport[],
  pathOf: (report: ToolReport) => string | undefined,
): Map<string, ToolReport[]> {
  const groups = new Map<string, ToolReport[]>();
  for (const report of reports) {
    const { path: named, start, code, message } = report;
    if (![named, code, message].every((text) => typeof text === 'string') || !Number.isInteger(start?.line)) {
      throw new UserError(`it printed a finding that cannot be read: ${JSON.stringify(report)}`);
    }
    const path = pathOf(report);
    if (path !== undefined && !groups.get(path)?.push(report)) groups.set(path, [report]);
  }
  return groups;
}

/** A run that could not be set up fails when it is asked for findings, as any other does. */
function failedRun(tool: Tool, error: unknown): ToolRun {
  if (!(error instanceof UserError)) throw error;
  return { tool, onNewSide: () => Promise.reject(error), onOldSide: () => Promise.reject(error) };
}

class Runner {
  readonly #request: ToolsRequest;
  readonly #programs: Executable[] = [];
  readonly #environments = new Map<string, ProjectEnvironment>();
  #scratch: string | undefined;

  constructor(request: ToolsRequest) {
    this.#request = request;
  }

  async prepare(): Promise<ToolRun[]> {
    const assignments = assignmentsOf(this.#request);
    const checks = assignments.filter((each): each is Assignment<TypeChecker> => each.tool.kind === 'type checker');
    const linters = assignments.flatMap(({ tool, ...rest }) =>
      tool.kind === 'linter' ? this.#linterRun({ ...rest, tool }) : [],
    );
    return [...linters, ...(checks.length > 0 ? await this.#checkerRuns(checks) : [])];
  }

  close(): void {
    for (const program of this.#programs) program.stop();
    if (this.#scratch !== undefined) removeFolder(this.#scratch);
  }

  #environmentOf({ folder }: ToolProject): ProjectEnvironment {
    const { root } = this.#request;
    if (!this.#environments.has(folder))
      this.#environments.set(folder, new ProjectEnvironment(root, join(root, folder)));
    return this.#environments.get(folder)!;
  }

  #program(...parts: ConstructorParameters<typeof Executable>): Executable {
    this.#programs.push(new Executable(...parts));
    return this.#programs.at(-1)!;
  }

  #linterRun({ tool, project, paths }: Assignment<Linter>): ToolRun {
    const { root, snapshot } = this.#request;
    const environment = this.#environmentOf(project);
    let program: Executable;
    try {
      program = this.#program(environment.find(tool.programs(project.settings)), root, environment.variables);
    } catch (error) {
      return failedRun(tool, error);
    }
    const lint = async (files: readonly LintedFile[]): Promise<Reports> =>
      byPath(await tool.lint(program, files), ({ path }) => fromRoot(root, resolve(root, path)));
    const isOnDisk = (path: string, { text }: SourceText): boolean => {
      const bytes = workingBytes(root, path);
      return bytes !== undefined && Buffer.from(text).equals(bytes);
    };
    return {
      tool,
      onNewSide: () =>
        lint(
          paths.flatMap((path) => {
            const source = snapshot.document(path)?.source;
            return source ? { path, source, isOnDisk: isOnDisk(path, source) } : [];
          }),
        ),
      onText: async (file) => (paths.includes(file.path) ? (await lint([file])).get(file.path) : undefined),
      // Some rules go by a file's name, and a rename alone must bring no finding. So the old text gets the new name.
      async onOldSide(before, files) {
        const reports = await lint(
          files.flatMap(({ oldPath, path = oldPath }) => {
            const source = before.document(oldPath)?.source;
            return source ? { path, source } : [];
          }),
        );
        return new Map(files.map(({ oldPath, path = oldPath }) => [oldPath, reports.get(path) ?? []]));
      },
    };
  }

  async #checkerRuns(assignments: readonly Assignment<TypeChecker>[]): Promise<ToolRun[]> {
    const { root, repository, snapshot } = this.#request;
    const scratch = (this.#scratch = makeScratchFolder());
    const folder = join(scratch, 'project');
    const standIns = new Map<string, string>();
    const checks = await Promise.all(
      assignments.map((assignment, index) =>
        this.#checkOf(assignment, join(scratch, String(index)), folder, standIns).catch((error: unknown) =>
          failedRun(assignment.tool, error),
        ),
      ),
    );
    const copy = await SnapshotCopy.of(snapshot, {
      root,
      repository,
      folder,
      standIns,
      wantsAll: assignments.some(({ tool, project }) => tool.runsCode?.test(project.settings)),
      settingsPaths: assignments.flatMap(({ project }) => project.settingsPath ?? []),
    });
    return checks.map((check, index) => {
      if (typeof check !== 'function') return check;
      const oldSides = new Map<LayeredSnapshot, Promise<Reports | undefined>>();
      const checkOld = (before: LayeredSnapshot): Promise<Reports | undefined> => {
        copy.turnInto(before);
        return check().catch((error: unknown) => (error instanceof RefusedCode ? undefined : Promise.reject(error)));
      };
      return {
        tool: assignments[index]!.tool,
        onNewSide: check,
        onOldSide: (before) => oldSides.get(before) ?? oldSides.set(before, checkOld(before)).get(before)!,
      };
    });
  }

  /** Gives the function that checks whichever side is in `copy`. The tool may write to the folder `own`. */
  async #checkOf(
    { tool, project, isOwn }: Assignment<TypeChecker>,
    own: string,
    copy: string,
    standIns: Map<string, string>,
  ): Promise<() => Promise<Reports>> {
    const { root } = this.#request;
    const environment = this.#environmentOf(project);
    const { prefix, variables } = environment;
    const executable = environment.find(tool.programs(project.settings));
    const [home, cwd] = [join(root, project.folder), join(copy, project.folder)];
    for (const folder of [own, cwd]) mkdirSync(folder, { recursive: true });
    const real = environment.python(executable);
    const standIn = real && (await makeStandIn(this.#program(real, root, variables), join(own, 'venv'), root, copy));
    if (standIn && prefix) standIns.set(prefix, dirname(dirname(standIn)));
    const program = this.#program(executable, cwd, {
      ...variables,
      VIRTUAL_ENV: standIn ? dirname(dirname(standIn)) : prefix === variables.CONDA_PREFIX ? undefined : prefix,
      PYTHONPATH: searchPathInCopy(variables.PYTHONPATH, root, copy),
      MYPYPATH: searchPathInCopy(variables.MYPYPATH, root, copy),
      TMPDIR: own,
    });
    const python = standIn ?? (prefix && real);
    const inProject = (text: string): string => text.replaceAll(copy + sep, '').replaceAll(copy, root);
    const pathOf = ({ path, severity, message }: ToolReport): string | undefined => {
      const location = resolve(cwd, path);
      const found = pathWithin(copy, location) ?? pathWithin(root, location);
      if (/\.(?:pyi?|ipynb)$/.test(path)) return found !== undefined && isOwn(found) ? found : undefined;
      // What is about no source is about the run: a file that could not be read, or the settings.
      if (severity === 'error') throw new UserError(`it did not check everything: ${path && `${path}: `}${message}`);
      return undefined;
    };
    return async () => {
      try {
        const reports = await tool.check(program, {
          settings: project.settings,
          home,
          cache: join(own, 'cache'),
          python,
        });
        return new Map(
          Array.from(byPath(reports, pathOf), ([path, group]) => [
            path,
            group.map((each) => ({ ...each, message: inProject(each.message), help: inProject(each.help ?? '') })),
          ]),
        );
      } catch (error) {
        if (error instanceof UserError) error.message = inProject(error.message);
        throw error;
      }
    };
  }
}

/** However the work ends, no tool is left running, and the temporary folder is removed. */
export function withToolRuns<T>(request: ToolsRequest, work: (runs: readonly ToolRun[]) => Promise<T>): Promise<T> {
  const runner = new Runner(request);
  return withCleanup(
    () => runner.close(),
    async () => work(await runner.prepare()),
  );
}
