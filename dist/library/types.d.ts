/** Each is the flag of that name, and takes codes, prefixes, names or `ALL`. */
export interface RuleOptions {
    readonly select?: readonly string[] | undefined;
    readonly extendSelect?: readonly string[] | undefined;
    readonly ignore?: readonly string[] | undefined;
    /** Warnings block too. */
    readonly strict?: boolean | undefined;
}
export interface SourceOptions extends RuleOptions {
    /** The name to report, which is never read. It matters for `__init__.py`, `*.pyi`, tests and Dockerfiles. */
    readonly path?: string | undefined;
}
export interface RepositoryOptions extends RuleOptions {
    /** A folder of the repository. By default, the current one. */
    readonly cwd?: string | undefined;
    /** By default `range` if there is a `base`, and else `staged`. `files` checks whole files, also outside git. */
    readonly mode?: 'staged' | 'range' | 'worktree' | 'files' | undefined;
    /** For `range` and `worktree`: the change starts at the merge base with this ref. */
    readonly base?: string | undefined;
    /** For `range`: the commit to check. By default, `HEAD`. */
    readonly head?: string | undefined;
    /** Only these files and folders, relative to `cwd`. */
    readonly paths?: readonly string[] | undefined;
    readonly scope?: 'changed' | 'new' | 'lines' | 'files' | undefined;
    /** False parses only the files that are checked. */
    readonly crossFile?: boolean | undefined;
    /** Other tools to run, in place of those that the settings name. */
    readonly with?: readonly string[] | undefined;
    /** A settings file to use in place of the nearest ones. */
    readonly config?: string | undefined;
    /** Read no settings file. */
    readonly isolated?: boolean | undefined;
}
/** A finding as the `json` format prints it. Lines and columns start at 1, and columns count code points. */
export interface PublicFinding {
    /** The other tool that reported it. Absent for Footgun's own findings. */
    readonly tool?: string;
    readonly code: string;
    readonly name: string;
    readonly severity: 'error' | 'warning';
    readonly reason: 'introduced' | 'caused' | 'touched' | 'carried' | 'existing';
    readonly message: string;
    readonly help: string;
    /** Relative to the repository's root, with `/`. */
    readonly path: string;
    /** In a notebook, the cell that the lines count in. The first is 1, and cells without code count too. */
    readonly cell?: number;
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    /** Exclusive. */
    readonly endColumn: number;
    /** For a `caused` finding: the edit behind it, and its `path` if that is another file's. */
    readonly cause?: {
        readonly message: string;
        readonly path?: string;
    };
    /** The places in other files that the finding depends on. */
    readonly related?: readonly {
        readonly message: string;
        readonly path: string;
        readonly line: number;
        readonly column: number;
    }[];
    readonly fix?: {
        readonly title: string;
        readonly safe: boolean;
    };
}
export interface Result {
    /** Sorted by path, line, column and code. */
    readonly findings: readonly PublicFinding[];
    readonly summary: {
        /** How many files were checked. */
        readonly files: number;
        readonly errors: number;
        readonly warnings: number;
        /** How many old findings were left alone. */
        readonly hidden: number;
    };
    /** The command would exit with 1. */
    readonly blocked: boolean;
    /** What the command would say on standard error, such as that nothing was staged. */
    readonly notices: readonly string[];
}
/** The check could not be made, or not in full: the command would exit with 2. */
export declare class FootgunError extends Error {
    readonly name = "FootgunError";
    readonly remedy: string | undefined;
    constructor(message: string, remedy?: string);
}
