import type { Rule } from '../rule.ts';
import { boolOfString } from './bool-of-string.ts';
import { divisionByZero } from './division-by-zero.ts';
import { negativeFloorDivision } from './negative-floor-division.ts';
import { strComparedToNumber } from './str-compared-to-number.ts';
import { timedeltaSeconds } from './timedelta-seconds.ts';
import { wrongReturnType } from './wrong-return-type.ts';

export const VALUE_RULES: readonly Rule[] = [
  strComparedToNumber,
  boolOfString,
  divisionByZero,
  negativeFloorDivision,
  wrongReturnType,
  timedeltaSeconds,
];
