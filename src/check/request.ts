/** What is checked, and what it is compared with. */
export type Mode =
  /** The index, against `HEAD` and whatever is being merged. */
  | { readonly kind: 'staged' }
  /** The commit `head` (by default `HEAD`), against its merge base with `base`. */
  | { readonly kind: 'range'; readonly base: string; readonly head?: string | undefined }
  /** Files on disk, against `HEAD` or its merge base with `base`. */
  | { readonly kind: 'worktree'; readonly base?: string | undefined }
  /** Whole files on disk, against nothing. */
  | { readonly kind: 'files' };
