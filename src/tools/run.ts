import { UserError } from '../errors.ts';
import type { Repository } from '../workspace/git/repository.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { LintedFile, Tool, ToolReport } from './adapter.ts';
import type { ProjectEnvironment } from './environment.ts';
import type { Executable } from './process.ts';
import type { ToolProject } from './projects.ts';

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

/** What a run is to check. */
export interface Assignment<T extends Tool> {
  readonly tool: T;
  readonly project: ToolProject;
  readonly environment: ProjectEnvironment;
  /** The changed files of the project. */
  readonly paths: ReadonlySet<string>;
  readonly isOwn: (path: string) => boolean;
}

/** What all runs share. */
export interface Workplace {
  readonly root: string;
  readonly repository: Repository | undefined;
  /** The new side. */
  readonly snapshot: LayeredSnapshot;
  /** Has the executable stopped when the work ends. */
  readonly adopt: (executable: Executable) => Executable;
}

/** Groups a tool's reports, less those that `pathOf` gives no path. */
export function reportsByPath(
  reports: readonly ToolReport[],
  pathOf: (report: ToolReport) => string | undefined,
): Reports {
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
export function failedRun(tool: Tool, error: unknown): ToolRun {
  if (!(error instanceof UserError)) throw error;
  const fail = (): Promise<never> => Promise.reject(error);
  return { tool, onNewSide: fail, onOldSide: fail, onText: fail };
}
