import type { Rule } from '../rule.ts';
import { falsyCheckOnOptional } from './falsy-check-on-optional.ts';
import { missingDictKey } from './missing-dict-key.ts';
import { noneMaskedByOr } from './none-masked-by-or.ts';
import { optionalNotChecked } from './optional-not-checked.ts';
import { requiredKeyDefault } from './required-key-default.ts';

export const NONE_RULES: readonly Rule[] = [
  noneMaskedByOr,
  requiredKeyDefault,
  falsyCheckOnOptional,
  optionalNotChecked,
  missingDictKey,
];
