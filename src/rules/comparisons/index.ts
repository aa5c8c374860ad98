import type { Rule } from '../rule.ts';

export const COMPARISON_RULES: readonly Rule[] = [];
