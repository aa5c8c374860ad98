import type { RuleSettings } from '../rules/rule.ts';
import type { Severity } from '../blame/diagnostic.ts';

/** All that the analysis of one file depends on, besides its path and content. Plain data. */
export interface FileSettings extends RuleSettings {
  /** The rules to run, by code. */
  readonly rules: Readonly<Record<string, Severity>>;
  /** The codes that the settings give a severity, which then holds for all their findings. */
  readonly graded?: readonly string[];
  /** False where only the touched files may be parsed. */
  readonly crossFile?: boolean;
  /** Comments for Pylint, Bandit and the type checkers silence nothing. */
  readonly ignoresOtherTools?: boolean;
  /** A file is checked even if its header says that it is generated. */
  readonly checksGenerated?: boolean;
  /** The codes whose fixes are withheld. */
  readonly unfixable: readonly string[];
}
