import type { Rule } from '../rule.ts';
import { noqaWithoutReason } from './noqa-without-reason.ts';
import { unusedNoqa } from './unused-noqa.ts';

export const SUPPRESSION_RULES: readonly Rule[] = [unusedNoqa, noqaWithoutReason];
