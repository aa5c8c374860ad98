import type { FileTypes } from '../project/file-types.ts';
import type { Project } from '../project/project.ts';
import type { Kind, NodeOf } from '../python/ast.ts';
import type { Model } from '../python/model/model.ts';
import type { Notebook } from '../python/notebook/notebook.ts';
import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';
import type { Layout } from '../python/syntax/parsed.ts';

/** `off` runs only when selected, and then as an error. */
export type Level = 'error' | 'warning' | 'off';

/** Replaces a span of the decoded text. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  /** An imperative phrase: "Remove the import". */
  readonly title: string;
  /** False if the program may behave differently afterwards, or lose a comment. */
  readonly safe: boolean;
  /** They do not overlap, and are applied all or none. */
  readonly edits: readonly Edit[];
}

/** Which removed line would explain a finding on a line that the change did not touch. */
export type Suspect =
  | { readonly removed: 'use' | 'binding'; readonly name: string }
  /** A `return`, `raise`, `break` or other guard that stood inside `within`. */
  | { readonly removed: 'exit' | 'guard'; readonly within: Span };

/** A definition that a finding depends on. An edit to it explains a finding that the change did not touch. */
export interface Dependency {
  /** The file that defines it, or that did. */
  readonly path: string;
  /** Dotted within that module, as `User.save`. Empty for the module itself. */
  readonly name: string;
}

/** Another place that the finding depends on. */
export interface Related extends Span {
  /** The file that it lies in, unless that is the finding's own. */
  readonly path?: string;
  /** A phrase with no line number: "first defined here". */
  readonly label: string;
}

export interface Report {
  /** The site: the few tokens that the finding is about. */
  readonly at: Span;
  /** What goes wrong at run time, in one line with no line number and no full stop. Code stands in backticks. */
  readonly message: string;
  /** How to mend it, in the same style. */
  readonly help: string;
  /** What tells this finding from the rule's others in the same statement or function: often the name at fault. */
  readonly subject?: string;
  readonly related?: readonly Related[];
  readonly suspect?: Suspect;
  readonly dependsOn?: Dependency | undefined;
  /** The code leaves room for doubt: the finding is a warning, unless the settings give its rule a severity. */
  readonly doubtful?: boolean;
  readonly fix?: Fix | undefined;
}

/** The settings that rules read. */
export interface RuleSettings {
  readonly builtins: readonly string[];
  readonly requiredKeys: readonly string[];
  /** Folders that hold first-party packages, relative to the root, with `/`. The root itself is `''`. */
  readonly src: readonly string[];
  /** The names of the modules and packages in those folders. Looked up only where imports are sorted. */
  readonly firstParty?: readonly string[];
  /** Which findings of a change are shown. A costly rule need not look for those that are not. */
  readonly scope?: string;
}

export interface FileContext {
  /** Relative to the root, with `/`. */
  readonly path: string;
  readonly source: SourceText;
  readonly options: RuleSettings;
  report(report: Report): void;
}

export interface ManifestContext extends FileContext {
  readonly project: Project;
}

export interface TextContext extends FileContext {
  readonly layout: Layout;
}

export interface Context extends TextContext {
  readonly model: Model;
  /** Present where the code runs cell by cell. */
  readonly notebook?: Notebook | undefined;
  readonly project: Project;
  readonly types: FileTypes;
  /** The change cannot affect the code there. Its nodes reach no handler, and a report on it is dropped. */
  isSkipped(span: Span): boolean;
}

export type Handlers = { readonly [K in Kind]?: (node: NodeOf<K>, context: Context) => void };

/** The one source for `footgun rule`, SARIF, the editor and the rule reference. */
export interface RuleDoc {
  readonly code: string;
  readonly name: string;
  /** The name that newer releases of Ruff give the rule. It is accepted wherever `name` is. */
  readonly alias?: string;
  readonly level: Level;
  /** One sentence. */
  readonly summary: string;
  /** Markdown: what goes wrong, the remedy, and what the rule leaves alone. */
  readonly explanation: string;
  /** Whole files. The rule fires on `bad` and is silent on `good`. */
  readonly bad: string;
  readonly good: string;
  /** For a rule that compares the two sides of a change: the file as it was before both examples. */
  readonly before?: string;
  /** When its findings are doubtful. It completes "It only warns …": "where a comment gives the reason". */
  readonly warns?: string;
  /** What the fix does, and when it is unsafe. Absent if the rule has none. */
  readonly fix?: string;
  /** It may read many other files, so it runs on an old side only where the new side has one of its findings. */
  readonly isCostly?: boolean;
}

/** Runs on Python that parses. A rule that looks at the whole file handles `Module`. */
export interface SyntaxRule extends RuleDoc {
  readonly on: Handlers;
  /** Its findings depend on the order of a module's statements, so it reports on skipped code too. */
  readonly reportsOnSkipped?: boolean;
  /** Runs on a `pyproject.toml` or `setup.cfg` that the search for a change's dependants has named. */
  readonly onManifest?: (context: ManifestContext) => void;
}

/** Runs on Python text, whether or not it parses. */
export interface TextRule extends RuleDoc {
  readonly onText: (context: TextContext) => void;
}

export interface DockerfileRule extends RuleDoc {
  readonly onDockerfile: (context: FileContext) => void;
}

/** A bare `RuleDoc` is reported by the stage that knows of it: decoding, parsing, suppression or the import graph. */
export type Rule = SyntaxRule | TextRule | DockerfileRule | RuleDoc;
