import type { Rule } from '../rule.ts';
import { floatEqualityComparison } from './float-equality-comparison.ts';
import { isLiteral } from './is-literal.ts';
import { nanComparison } from './nan-comparison.ts';
import { noneComparison } from './none-comparison.ts';

export const COMPARISON_RULES: readonly Rule[] = [floatEqualityComparison, isLiteral, nanComparison, noneComparison];
