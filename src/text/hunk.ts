/** A run of changed lines with no context, numbered as git does: an empty side starts at the line before it. */
export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
}
