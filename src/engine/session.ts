import { realpathSync } from 'node:fs';
import type { SettingsFiles } from '../config/files.ts';
import { SettingsResolver } from '../config/resolver.ts';
import { type Repository, findRepository } from '../workspace/git/repository.ts';
import { DiskStore } from '../workspace/snapshots/disk-store.ts';
import { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { CheckRequest } from './request.ts';

/** Where a check takes place. Both paths are absolute, and free of symbolic links. */
export interface Session {
  /** The repository's root, or outside git the current folder. */
  readonly root: string;
  readonly cwd: string;
  readonly repository: Repository | undefined;
  readonly settings: SettingsResolver;
}

type SessionRequest = Pick<CheckRequest, 'cwd' | 'overrides' | 'configFile' | 'isolated'>;

export function sessionIn(repository: Repository | undefined, request: SessionRequest, files?: SettingsFiles): Session {
  const { overrides, configFile, isolated } = request;
  const cwd = realpathSync.native(request.cwd);
  const root = repository?.root ?? cwd;
  return {
    root,
    cwd,
    repository,
    settings: new SettingsResolver({ root, cwd, overrides, configFile, isolated, files }),
  };
}

export async function openSession(request: SessionRequest): Promise<Session> {
  return sessionIn(await findRepository(request.cwd), request);
}

/** The files on disk, as they are when each is first read. */
export function diskSnapshotOf({ root, repository }: Session): LayeredSnapshot {
  return new LayeredSnapshot(new DiskStore(root, repository));
}
