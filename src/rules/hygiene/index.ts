import type { Rule } from '../rule.ts';
import { bidirectionalUnicode } from './bidirectional-unicode.ts';
import { invalidCharacterZeroWidthSpace } from './invalid-character-zero-width-space.ts';
import { undefinedLocalWithImportStar } from './undefined-local-with-import-star.ts';

export const HYGIENE_RULES: readonly Rule[] = [
  bidirectionalUnicode,
  invalidCharacterZeroWidthSpace,
  undefinedLocalWithImportStar,
];
