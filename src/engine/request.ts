import type { Overrides } from '../config/resolver.ts';

/** What is checked, and what it is compared with. */
export type Mode =
  /** The index, against `HEAD` and whatever is being merged, picked or restored. */
  | { readonly kind: 'staged' }
  /** The commit `head` (by default `HEAD`), against its merge base with `base`. */
  | {
      readonly kind: 'range';
      readonly base: string;
      readonly head?: string | undefined;
      /** The range is being pushed to this remote, so what the remote has already is old. */
      readonly remote?: string | undefined;
    }
  /** Files on disk, against `HEAD` or its merge base with `base`. */
  | { readonly kind: 'worktree'; readonly base?: string | undefined }
  /** Whole files on disk, against nothing. */
  | { readonly kind: 'files' };

export interface CheckRequest {
  /** The folder that the repository is found from, and that `paths` and `configFile` are relative to. */
  readonly cwd: string;
  readonly mode: Mode;
  /** Files and folders that the check is limited to. In `files` mode the default is `cwd`. */
  readonly paths?: readonly string[] | undefined;
  /** In `files` mode, `exclude` also holds for a file that `paths` names. In the other modes it always does. */
  readonly forceExclude?: boolean | undefined;
  readonly overrides?: Overrides | undefined;
  readonly configFile?: string | undefined;
  readonly isolated?: boolean | undefined;
  /** False allows a long change to skip the code that it cannot affect, whose findings `hidden` then leaves out. */
  readonly countsOldFindings?: boolean | undefined;
  /** Called before each round of files is analysed, with their size in bytes. */
  readonly onStart?: ((bytes: number) => void) | undefined;
  /** Called after each file. `total` grows when old sides turn out to be needed. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
