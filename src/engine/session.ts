import { realpathSync } from 'node:fs';
import { SettingsResolver } from '../config/resolver.ts';
import { type Repository, findRepository } from '../workspace/git/repository.ts';
import type { CheckRequest } from './request.ts';

/** Where a check takes place. Both paths are absolute, and free of symbolic links. */
export interface Project {
  /** The repository's root, or outside git the current folder. */
  readonly root: string;
  readonly cwd: string;
  readonly repository: Repository | undefined;
  readonly settings: SettingsResolver;
}

type ProjectRequest = Pick<CheckRequest, 'cwd' | 'overrides' | 'configFile' | 'isolated'>;

export function projectIn(repository: Repository | undefined, request: ProjectRequest): Project {
  const { overrides, configFile, isolated } = request;
  const cwd = realpathSync.native(request.cwd);
  const root = repository?.root ?? cwd;
  return { root, cwd, repository, settings: new SettingsResolver({ root, cwd, overrides, configFile, isolated }) };
}

export async function openProject(request: ProjectRequest): Promise<Project> {
  return projectIn(await findRepository(request.cwd), request);
}
