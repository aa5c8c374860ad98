import { missingAttribute } from './attributes/missing-attribute.ts';
import { sharedClassAttribute } from './attributes/shared-class-attribute.ts';
import { CALL_RULES } from './calls/index.ts';
import { COMPARISON_RULES } from './comparisons/index.ts';
import { CONCURRENCY_RULES } from './concurrency/index.ts';
import { CONTROL_RULES } from './control/index.ts';
import { ENVIRONMENT_RULES } from './environment/index.ts';
import { EXCEPTION_RULES } from './exceptions/index.ts';
import { EXPRESSION_RULES } from './expressions/index.ts';
import { FUNCTION_RULES } from './functions/index.ts';
import { HYGIENE_RULES } from './hygiene/index.ts';
import { IMPORT_RULES } from './imports/index.ts';
import { NAME_RULES } from './names/index.ts';
import { NONE_RULES } from './none/index.ts';
import { RESULT_RULES } from './results/index.ts';
import type { Rule } from './rule.ts';
import { syntaxError } from './source/syntax-error.ts';
import { unreadableFile } from './source/unreadable-file.ts';
import { STRING_RULES } from './strings/index.ts';
import { STYLE_RULES } from './style/index.ts';
import { SUPPRESSION_RULES } from './suppressions/index.ts';
import { VALUE_RULES } from './values/index.ts';

export const RULES: readonly Rule[] = [
  syntaxError,
  unreadableFile,
  ...NAME_RULES,
  ...IMPORT_RULES,
  ...EXCEPTION_RULES,
  ...FUNCTION_RULES,
  ...COMPARISON_RULES,
  ...HYGIENE_RULES,
  ...NONE_RULES,
  ...VALUE_RULES,
  ...CALL_RULES,
  missingAttribute,
  sharedClassAttribute,
  ...STRING_RULES,
  ...EXPRESSION_RULES,
  ...RESULT_RULES,
  ...CONTROL_RULES,
  ...ENVIRONMENT_RULES,
  ...CONCURRENCY_RULES,
  ...STYLE_RULES,
  ...SUPPRESSION_RULES,
];

export function findRule(codeOrName: string): Rule | undefined {
  return RULES.find((rule) => rule.code === codeOrName || rule.name === codeOrName || rule.alias === codeOrName);
}
