import type { Rule } from '../rule.ts';

export const NONE_RULES: readonly Rule[] = [];
