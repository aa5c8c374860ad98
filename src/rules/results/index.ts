import type { Rule } from '../rule.ts';
import { functionNotCalled } from './function-not-called.ts';
import { missingAwait } from './missing-await.ts';
import { noneResultUsed } from './none-result-used.ts';
import { resultDropped } from './result-dropped.ts';

export const RESULT_RULES: readonly Rule[] = [missingAwait, functionNotCalled, resultDropped, noneResultUsed];
