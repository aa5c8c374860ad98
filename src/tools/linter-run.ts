import { resolve } from 'node:path';
import { fromRoot } from '../workspace/places.ts';
import type { LintedFile, Linter } from './adapter.ts';
import { Executable } from './process.ts';
import { type Assignment, failedRun, type Reports, reportsByPath, type ToolRun, type Workplace } from './run.ts';
import { workingBytes } from './snapshots/contents.ts';

export function linterRun(
  { root, snapshot, adopt }: Workplace,
  { tool, project, environment, paths }: Assignment<Linter>,
): ToolRun {
  let program: Executable;
  try {
    program = adopt(new Executable(environment.find(tool.programs(project.settings)), root, environment.variables));
  } catch (error) {
    return failedRun(tool, error);
  }
  const lint = async (files: readonly LintedFile[]): Promise<Reports> =>
    reportsByPath(await tool.lint(program, files), ({ path }) => fromRoot(root, resolve(root, path)));
  const newSideOf = (path: string): LintedFile | [] => {
    const source = snapshot.document(path)?.source;
    const bytes = source && workingBytes(root, path);
    return source ? { path, source, isOnDisk: bytes !== undefined && Buffer.from(source.text).equals(bytes) } : [];
  };
  return {
    tool,
    onNewSide: () => lint([...paths].flatMap(newSideOf)),
    onText: async (file) => (paths.has(file.path) ? (await lint([file])).get(file.path) : undefined),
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
