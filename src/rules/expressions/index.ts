import type { Rule } from '../rule.ts';
import { accidentalTuple } from './accidental-tuple.ts';
import { annotationForAssignment } from './annotation-for-assignment.ts';
import { constantCondition } from './constant-condition.ts';
import { identicalBranches } from './identical-branches.ts';
import { invalidMockAccess } from './invalid-mock-access.ts';
import { misgroupedOperators } from './misgrouped-operators.ts';
import { repeatedKey } from './repeated-key.ts';
import { uselessComparison } from './useless-comparison.ts';

export const EXPRESSION_RULES: readonly Rule[] = [
  misgroupedOperators,
  accidentalTuple,
  constantCondition,
  repeatedKey,
  annotationForAssignment,
  identicalBranches,
  uselessComparison,
  invalidMockAccess,
];
