// Sets up one run for each tool and project, and ends them all.
import { join } from 'node:path';
import type { ToolName } from '../config/tool-names.ts';
import { memoize } from '../project/memo.ts';
import { isNotebook } from '../workspace/documents/language.ts';
import type { Tool } from './adapter.ts';
import { TOOLS } from './adapters/index.ts';
import { checkerRuns } from './checker-runs.ts';
import { withCleanup } from './cleanup.ts';
import { ProjectEnvironment } from './environment.ts';
import { linterRun } from './linter-run.ts';
import type { Executable } from './process.ts';
import { projectFinder, type ToolProject } from './projects.ts';
import type { Assignment, ToolRun, Workplace } from './run.ts';
import { makeScratchFolder, removeFolder } from './snapshots/scratch.ts';

export interface ToolsRequest extends Omit<Workplace, 'adopt'> {
  /** The changed files, deleted ones too, each with the tools that its settings name. */
  readonly files: readonly { readonly path: string; readonly tools: readonly ToolName[] }[];
}

function assignmentsOf({ root, snapshot, files }: ToolsRequest): Assignment<Tool>[] {
  const environmentOf = memoize((folder: string) => new ProjectEnvironment(root, join(root, folder)));
  return Object.values(TOOLS).flatMap((tool) => {
    const projectOf = projectFinder(tool, snapshot, root);
    const byProject = new Map<ToolProject, Set<string>>();
    for (const { path, tools } of files) {
      if (!tools.includes(tool.name) || (isNotebook(path) && !tool.checksNotebooks)) continue;
      byProject.set(projectOf(path), (byProject.get(projectOf(path)) ?? new Set<string>()).add(path));
    }
    return Array.from(byProject, ([project, paths]) => ({
      tool,
      project,
      environment: environmentOf(project.folder),
      paths,
      isOwn: (path) => projectOf(path) === project,
    }));
  });
}

/** A notebook that a tool was asked for, and is not given, must not look clean. */
export function notebookNotices(files: ToolsRequest['files']): string[] {
  const asked = new Set(files.flatMap(({ path, tools }) => (isNotebook(path) ? tools : [])));
  const idle = Object.values(TOOLS).filter(({ name, checksNotebooks }) => asked.has(name) && !checksNotebooks);
  return idle.length === 0 ? [] : [`notebooks were not checked with ${idle.map(({ name }) => name).join(', ')}`];
}

/** However the work ends, no tool is left running, and the temporary folder is removed. */
export function withToolRuns<T>(request: ToolsRequest, work: (runs: readonly ToolRun[]) => Promise<T>): Promise<T> {
  const executables: Executable[] = [];
  let scratch: string | undefined;
  function adopt(executable: Executable): Executable {
    executables.push(executable);
    return executable;
  }
  function cleanUp(): void {
    for (const executable of executables) executable.stop();
    if (scratch !== undefined) removeFolder(scratch);
  }
  return withCleanup(cleanUp, async () => {
    const workplace = { ...request, adopt };
    const assignments = assignmentsOf(request);
    const linters = assignments.flatMap(({ tool, ...rest }) =>
      tool.kind === 'linter' ? linterRun(workplace, { ...rest, tool }) : [],
    );
    const checks = assignments.flatMap(({ tool, ...rest }) => (tool.kind === 'type checker' ? { ...rest, tool } : []));
    if (checks.length === 0) return work(linters);
    scratch = makeScratchFolder();
    return work([...linters, ...(await checkerRuns(workplace, checks, scratch))]);
  });
}
