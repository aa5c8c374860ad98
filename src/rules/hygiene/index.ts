import type { Rule } from '../rule.ts';
import { bidirectionalUnicode } from './bidirectional-unicode.ts';
import { builtinArgumentShadowing } from './builtin-argument-shadowing.ts';
import { builtinVariableShadowing } from './builtin-variable-shadowing.ts';
import { debuggerRule } from './debugger.ts';
import { hardcodedSqlExpression } from './hardcoded-sql-expression.ts';
import { invalidCharacterZeroWidthSpace } from './invalid-character-zero-width-space.ts';
import { undefinedLocalWithImportStar } from './undefined-local-with-import-star.ts';
import { unspecifiedEncoding } from './unspecified-encoding.ts';

export const HYGIENE_RULES: readonly Rule[] = [
  bidirectionalUnicode,
  builtinArgumentShadowing,
  builtinVariableShadowing,
  debuggerRule,
  hardcodedSqlExpression,
  invalidCharacterZeroWidthSpace,
  undefinedLocalWithImportStar,
  unspecifiedEncoding,
];
