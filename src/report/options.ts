export const OUTPUT_FORMATS = ['text', 'concise', 'json', 'github', 'gitlab', 'sarif'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface RenderOptions {
  readonly format: OutputFormat;
  /** The absolute path that `text` and `concise` show paths from. */
  readonly cwd: string;
  readonly color?: boolean;
  /** The terminal's width, to which `text` trims source lines and wraps the rest. */
  readonly columns?: number | undefined;
  /** Counts by rule in place of the findings: as JSON for the `json` format, else as a table. */
  readonly statistics?: boolean | undefined;
  /** Leaves the closing line out. */
  readonly quiet?: boolean | undefined;
  /** Adds GitHub's annotations to `text`. */
  readonly annotate?: boolean;
}

type Environment = Readonly<Record<string, string | undefined>>;

/** Whether to colour a stream. `FORCE_COLOR` wins over `NO_COLOR`, as it does in Node. */
export function wantsColor(isTerminal: boolean | undefined, env: Environment): boolean {
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return !env.NO_COLOR && isTerminal === true && env.TERM !== 'dumb';
}
